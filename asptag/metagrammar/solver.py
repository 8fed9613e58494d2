"""Finding the models of tree descriptions, with the encodings in `encodings/descriptions/`."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

import clingo

from asptag import limits, resources, terms
from asptag.errors import LimitError
from asptag.metagrammar.description import Description, Point, Principle, Tie, TreeModel

_FILES = ("models", "dominance", "precedence", "colours", "rank", "principles")
_BATCH = 3
"""Descriptions in one grounding. Setting clingo up costs about as much as solving one of them."""

Demand = Tie | Principle | Point
"""Something that a description asks of its models. A point stands for its rank."""


class ExplosionError(LimitError):
    """A description has too many models. The caller knows which class to blame."""


class ModelFinder:
    """Solves each distinct description once."""

    def __init__(self) -> None:
        self._solved: dict[Description, tuple[TreeModel, ...]] = {}

    def models(self, descriptions: Sequence[Description]) -> list[tuple[TreeModel, ...]]:
        """Return the models of each description, in a fixed order. Give it many descriptions at a time.

        Raises ExplosionError if they have more than `limits.CLASS_TREES` models in all.
        """
        new = [each for each in dict.fromkeys(descriptions) if each not in self._solved]
        room = limits.CLASS_TREES
        for start in range(0, len(new), _BATCH):
            batch = new[start : start + _BATCH]
            solved = _solve(batch, room)
            room -= sum(map(len, solved))
            self._solved.update(zip(batch, solved, strict=True))
        found = [self._solved[each] for each in descriptions]
        if sum(map(len, found)) > limits.CLASS_TREES:
            raise _too_many()
        return found


def _too_many() -> ExplosionError:
    return ExplosionError(f"has more trees than the limit of {limits.CLASS_TREES:,}")


def grounded(program: Iterable[str]) -> clingo.Control:
    """Return the encodings, grounded with some facts."""
    control = clingo.Control(
        ["0", "--warn=none", "--eq=0", f"--solve-limit={limits.DESCRIPTION_CONFLICTS},umax"]
    )
    control.add("".join([*(resources.encoding(f"descriptions/{name}") for name in _FILES), *program]))
    control.ground()
    return control


def facts(description: Description, start: int = 0) -> Iterator[str]:
    """Yield the facts about a description's points, which are numbered from `start`."""
    properties = _properties(description, start)
    for number, point in enumerate(description.points, start):
        yield f"part_of({number},{start})."
        if point.colour:
            yield f"colour({number},{point.colour})."
        if point.leaf:
            yield f"leaf({number})."
        if point.hangs_freely:
            yield f"hangs_freely({number})."
        yield from (f"has({number},{properties[name]})." for name in point.has & properties.keys())
    yield from (f"compatible({start + a},{start + b})." for a, b in description.compatible)


def demands(description: Description, start: int = 0) -> Iterator[tuple[str, Demand]]:
    """Yield the atom of each relation, rank and principle. Leaving one out never loses a model."""
    for each in description.relations:
        yield f"{each.link}({start + each.first},{start + each.second})", each
    for number, point in enumerate(description.points, start):
        if point.rank is not None:
            yield f"rank({number},{point.rank})", point
    properties = _properties(description, start)
    for principle in description.principles:
        yield f"{principle.name}({','.join(properties[name] for name in principle.properties)})", principle


def _properties(description: Description, start: int) -> dict[str, str]:
    """Return a term for each property that the principles speak of, which no other description has."""
    names = dict.fromkeys(name for principle in description.principles for name in principle.properties)
    return {name: f"({start},{number})" for number, name in enumerate(names)}


def _solve(batch: Sequence[Description], room: int) -> list[tuple[TreeModel, ...]]:
    stride = limits.DESCRIPTION_SIZE
    if any(len(each.points) > stride for each in batch):
        raise ExplosionError(f"has a description with more nodes than the limit of {stride}")
    program: list[str] = []
    for number, description in enumerate(batch):
        program += facts(description, number * stride)
        program += (f"{atom}." for atom, _ in demands(description, number * stride))
    if not program:
        return [()] * len(batch)
    control = grounded(program)
    # The answer sets are only read once it is known that there are not too many.
    with control.solve(yield_=True) as answers:
        shown = []
        for answer in answers:
            shown.append(terms.shown(answer))
            if len(shown) > room:
                raise _too_many()
        if not answers.get().exhausted:
            conflicts = f"{limits.DESCRIPTION_CONFLICTS:,} conflicts"
            raise ExplosionError(f"has a description that is not solved within the limit of {conflicts}")
    found: list[list[TreeModel]] = [[] for _ in batch]
    for atoms in shown:
        number, model = _model(atoms, stride)
        found[number].append(model)
    return [tuple(sorted(models)) for models in found]


def _model(atoms: Iterable[terms.Term], stride: int) -> tuple[int, TreeModel]:
    """Return the number of the description that an answer set solves, and the model."""
    pairs: dict[str, list[list[int]]] = {"root": [], "joins": [], "mother": [], "beside": []}
    for atom in atoms:
        pairs[terms.name(atom)].append([terms.value(each) for each in terms.arguments(atom)])
    following = {pair[0]: pair[1] for pair in pairs["beside"]}
    not_first = set(following.values())
    first = {mother: daughter for mother, daughter in pairs["mother"] if daughter not in not_first}
    joined: dict[int, list[int]] = {}
    for point, node in sorted(pairs["joins"]):
        joined.setdefault(node, []).append(point)

    def below(node: int) -> TreeModel:
        daughters, daughter = [], first.get(node)
        while daughter is not None:
            daughters.append(below(daughter))
            daughter = following.get(daughter)
        return TreeModel(tuple(point % stride for point in (node, *joined.get(node, ()))), tuple(daughters))

    [[root]] = pairs["root"]
    return root // stride, below(root)
