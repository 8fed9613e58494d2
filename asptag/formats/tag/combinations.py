"""The ways through a class's choices, and the trees that each of them describes."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from itertools import count
from typing import Any

from asptag import limits
from asptag.errors import GrammarError, Source
from asptag.formats.structures import fresh
from asptag.formats.tag.parts import PRIVATE, ClassPart, Goal, NodeSpot, PartOption, spelled
from asptag.formats.tag.tokens import Lexeme
from asptag.grammar.equations import Address, Equation, Path, Side
from asptag.grammar.lemmas import rewritten
from asptag.grammar.meaning import Meaning
from asptag.grammar.trees import Kind, Node, Tree
from asptag.metagrammar.classes import Alternative, Reason, Remark, clash
from asptag.metagrammar.description import Description, Point, Tie, TieKind, TreeModel
from asptag.metagrammar.explanation import explain
from asptag.unification.graph import FeatureGraph

_KINDS = {
    **{Kind.INNER: "an inner node", Kind.SLOT: "a slot", Kind.FOOT: "the foot", Kind.ANCHOR: "an anchor"},
    **{Kind.WORD: "a fixed word", Kind.EMPTY: "an empty leaf"},
}


class _DroppedError(Exception):
    """A combination gives no tree. The arguments are those of the `Reason`."""

    def __init__(self, summary: str, *remarks: tuple[str, Source | None]) -> None:
        super().__init__(summary, tuple(Remark(*each) for each in remarks))


def combinations(part: ClassPart, choice: list[PartOption]) -> Iterator[Combination]:
    """Yield each way to add one of these options to a part. One that has failed makes no further choices."""
    stack: list[tuple[Combination, tuple[Goal, ...]]] = [(Combination((part,)), (choice,) if choice else ())]
    for _ in range(limits.CLASS_DESCRIPTIONS):
        if not stack:
            return
        so_far, goals = stack.pop()
        parts, options, barred = so_far.parts, so_far.options, so_far.barred
        while goals:
            goal, rest = goals[0], goals[1:]
            if isinstance(goal, Lexeme):
                barred += (goal,)
            elif isinstance(goal, ClassPart):
                if all(goal.identity != each.identity for each in parts):
                    parts, rest = (*parts, goal), (goal.choice, *rest) if goal.choice else rest
            elif goal[1:]:
                break
            else:
                options, rest = (*options, goal[0]), goal[0].goals + rest
            goals = rest
        found = Combination(parts, options, barred, complete=not goals)
        if not found.consistent() or found.complete:
            yield found
        elif isinstance(goals[0], list):
            stack += [(found, ([option], *goals[1:])) for option in reversed(goals[0])]
    name = part.text.name
    raise name.error(f"'{name.text}' has more combinations than the limit of {limits.CLASS_DESCRIPTIONS:,}")


@dataclass(eq=False)
class Combination:
    """Parts that must all hold."""

    parts: tuple[ClassPart, ...]
    options: tuple[PartOption, ...] = ()
    barred: tuple[Lexeme, ...] = ()
    complete: bool = False
    failure: Callable[[], Reason] | None = None
    """It gives the reason why there is no tree, which is only worked out for whoever asks."""

    @property
    def trace(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(part.text.name.text for part in self.parts))

    @property
    def name(self) -> str:
        stems = [each.label for each in self.options if each.renames] or [self.parts[0].text.name.text]
        labels = (each.label for each in self.options if not each.renames)
        return "_".join(filter(None, [stems[-1], *labels])) or self.parts[0].text.name.text

    def alternative(self) -> Alternative:
        reason = self.failure() if self.failure else None
        return Alternative(self.trace, self.description if "spots" in vars(self) else None, reason)

    def consistent(self) -> bool:
        """Return whether the parts agree in all that does not depend on the shape of the tree."""
        try:
            self._exclusions()
            equations = [each for part in self.parts for each in part.equations]
            equations += [each for part in self.parts if part.meaning for each in part.meaning.equations]
            equations += self._tops_and_bottoms(self.spots)
        except _DroppedError as error:
            self.failure = partial(Reason, *error.args)
            return False
        if not FeatureGraph().add(equations):
            self.failure = partial(_clash, equations)
        return not self.failure

    def _exclusions(self) -> None:
        taken: dict[str, ClassPart] = {}
        for part in self.parts:
            name = part.text.name
            if bar := next((each for each in self.barred if each.text == name.text), None):
                raise _DroppedError(f"{name.text} is used and excluded", (f"!{name.text}", bar.source))
            for group in part.groups:
                if (rival := taken.setdefault(group, part)) is not part:
                    both = (
                        (f"{spelled(each)} is one of {group}", each.text.name.source)
                        for each in (rival, part)
                    )
                    raise _DroppedError(f"{spelled(rival)} and {spelled(part)} exclude each other", *both)
        sisters = {
            part.sister: (f"@sister({part.sister})", part.text.name.source)
            for part in self.parts
            if part.sister
        }
        if len(sisters) > 1:
            raise _DroppedError("it would be a sister tree in two ways", *sisters.values())

    @cached_property
    def spots(self) -> dict[str, NodeSpot]:
        spots: dict[str, NodeSpot] = {}
        for key, spot in (each for part in self.parts for each in part.spots):
            spots[key] = _merged(key, spots[key], spot) if key in spots else spot
        return spots

    def _tops_and_bottoms(self, spots: dict[str, NodeSpot]) -> Iterator[Equation]:
        """Yield the equations that hold anyway: at a node where nothing adjoins, and for the root."""
        for key, spot in spots.items():
            if spot.kind not in (Kind.INNER, Kind.ANCHOR, None) or spot.admits == frozenset():
                yield Equation(Path(key, Side.TOP), Path(key, Side.BOTTOM))
        lower = {link[2] for part in self.parts for link in part.links}
        if self.complete and len(roots := spots.keys() - lower) == 1:
            yield from (
                Equation(Path(None, side), Path(min(roots), side)) for side in (Side.TOP, Side.BOTTOM)
            )

    @cached_property
    def description(self) -> Description:
        numbers = dict(zip(self.spots, count()))
        links = [link for part in self.parts for link in part.links]
        free = {lower for link, _, lower, _ in links if link is TieKind.ANCESTOR}
        points = (
            Point(
                _shown(key, spot),
                spot.label.source,
                leaf=spot.kind not in (Kind.INNER, None),
                hangs_freely=key in free,
            )
            for key, spot in self.spots.items()
        )
        relations = (Tie(link, numbers[a], numbers[b], source) for link, a, b, source in links)
        return Description(tuple(points), tuple(dict.fromkeys(relations)))

    def trees(self, models: Sequence[TreeModel]) -> list[tuple[TreeModel, Tree]]:
        """Return the well-formed trees among the description's models. If there is none, note why."""
        found = []
        failure = partial(explain, self.description)
        for model in models:
            try:
                found.append((model, self._tree(model)))
            except _DroppedError as error:
                failure = partial(Reason, *error.args)
        if not self.spots:
            failure = partial(Reason, "it has no node")
        self.failure = None if found else failure
        return found

    def _tree(self, model: TreeModel) -> Tree:
        keys, spots, text = list(self.spots), self.spots, self.parts[0].text
        addresses: dict[str, Address] = {}

        def node(model: TreeModel, address: Address) -> Node:
            addresses[key := keys[model.points[0]]] = address
            daughters = tuple(node(each, (*address, i)) for i, each in enumerate(model.daughters, 1))
            return _node(key, spots[key], daughters)

        root = node(model, ())
        for token in (token for part in self.parts for token in part.needs if token.text not in spots):
            raise _DroppedError(f"no class gives it the node #{token.text}", ("this needs it", token.source))
        heads = [key for key, spot in spots.items() if spot.head]
        feet = [key for key, spot in spots.items() if spot.kind is Kind.FOOT]
        for what, rivals in (("@head", heads), ("foot", feet)):
            if rivals[1:]:
                both = ((f"{_shown(key, spots[key])} is one", spots[key].label.source) for key in rivals)
                raise _DroppedError(f"it has more than one {what}", *both)
        equations, meaning = self._constraints(addresses)
        sister = next((part.sister for part in self.parts if part.sister), None)
        head, weight = addresses[heads[0]] if heads else None, sum(part.weight for part in self.parts)
        try:
            return Tree(self.name, root, equations, sister, head, weight, text.keyword.source, meaning)
        except GrammarError as error:
            raise _DroppedError(error.message.replace(f"tree '{self.name}'", "it", 1)) from None

    def _constraints(self, addresses: dict[str, Address]) -> tuple[tuple[Equation, ...], Meaning | None]:
        """Return the equations and the meaning. Variables keep their names, with a number if two clash."""
        variables: dict[str, str] = {}

        def placed(path: Any) -> Any:
            if not isinstance(path, Path) or not isinstance(owner := path.owner, str):
                return path
            if path.side is not Side.VARIABLE:
                return Path(addresses[owner], path.side, path.features)
            if owner not in variables:
                variables[owner] = fresh(owner.partition(PRIVATE)[0], variables.values())
            return Path(variables[owner], path.side, path.features)

        def equation(old: Equation) -> Equation:
            return Equation(placed(old.left), placed(old.right), old.source)

        equations = tuple(equation(each) for part in self.parts for each in part.equations)
        meanings = [rewritten(part.meaning, placed, equation) for part in self.parts if part.meaning]
        if not meanings:
            return equations, None
        fields = ("equations", "frames", "relations", "literals", "scopes")
        joined: dict[str, Any] = {
            f: tuple({x: None for m in meanings for x in getattr(m, f)}) for f in fields
        }
        return equations, replace(meanings[0], name=next((m.name for m in meanings if m.name), ""), **joined)


def _shown(key: str, spot: NodeSpot) -> str:
    mark = {Kind.SLOT: "!", Kind.FOOT: "*", Kind.ANCHOR: "+"}.get(spot.kind or Kind.INNER, "")
    return ("|".join(spot.categories) or "_") + mark + f"#{key}" * (PRIVATE not in key)


def _merged(key: str, old: NodeSpot, new: NodeSpot) -> NodeSpot:
    def refuse(describe: Callable[[NodeSpot], str]) -> _DroppedError:
        both = ((f"#{key} is {describe(each)}", each.label.source) for each in (old, new))
        return _DroppedError(f"#{key} cannot be both {describe(old)} and {describe(new)}", *both)

    categories = tuple(each for each in old.categories if each in new.categories)
    if not categories and old.categories and new.categories:
        raise refuse(lambda spot: "|".join(spot.categories))
    if old.kind and new.kind and old.kind is not new.kind:
        raise refuse(lambda spot: _KINDS[spot.kind or Kind.INNER])
    closed = frozenset() in (old.admits, new.admits)
    if closed and (old.obligatory or new.obligatory):
        raise refuse(lambda spot: "@OA" if spot.obligatory else "@NA")
    admits = frozenset() if closed else (old.admits or frozenset()) | (new.admits or frozenset()) or None
    label = old.label if old.categories and (old.kind or not new.kind) else new.label
    categories, kind = categories or old.categories or new.categories, old.kind or new.kind
    return NodeSpot(
        label, categories, kind, admits, old.obligatory or new.obligatory, old.head or new.head, key
    )


def _node(key: str, spot: NodeSpot, daughters: tuple[Node, ...]) -> Node:
    kind = spot.kind or (Kind.INNER if daughters or not spot.label.quoted else Kind.WORD)
    if not spot.categories or (kind is Kind.INNER and not daughters):
        lack = "daughters or a mark" if spot.categories else "a category"
        raise _DroppedError(f"no class gives {_shown(key, spot)} {lack}", ("it is here", spot.label.source))
    category, *others = spot.categories
    name = None if PRIVATE in key else key
    return Node(category, kind, daughters, name, spot.admits, spot.obligatory, tuple(others))


def _clash(equations: list[Equation]) -> Reason:
    """Return the reason that a minimal set of the equations gives."""
    core = equations
    for equation in reversed(equations):
        if not FeatureGraph().add(rest := [each for each in core if each is not equation]):
            core = rest
    valued = [each for each in core if isinstance(each.right, frozenset)]
    values = [Remark("|".join(sorted(map(str, each.right))), each.source) for each in valued]
    shared = [
        Remark("the value is shared here", each.source) for each in core if each not in valued and each.source
    ]
    if len(values) < 2:
        values, shared = [*values, Remark("a structure", core[-1].source)], shared[:-1]
    feature = next((".".join(each.left.features) for each in (*valued, *core) if each.left.features), "")
    reason = clash(feature.replace("\0:", "the type "), values[0], values[-1])
    further = (Remark(f"{feature or 'it'} is {text}", source) for text, source in values[1:-1])
    return reason._replace(remarks=(*reason.remarks, *further, *dict.fromkeys(shared)))
