"""The trees of a `family` or `tree` that is made of classes: which there are, and what they are called."""

from __future__ import annotations

from collections.abc import Callable, Container, Hashable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import combinations as pairs

from asptag.formats.tag.combinations import Combination
from asptag.grammar.anchored import resolve
from asptag.grammar.equations import Path, Side
from asptag.grammar.trees import Node, Tree
from asptag.metagrammar.classes import Alternative, Remark
from asptag.metagrammar.description import TreeModel
from asptag.unification.graph import FeatureGraph
from asptag.unification.states import fingerprint, from_graph

_EXAMPLES = 3
"""How many failed combinations are kept to show why something never gives a tree."""


@dataclass
class Distinct:
    """Tells new trees from those that are equal to an earlier one."""

    addressed: Callable[[], Container[str]]
    """Returns the names of nodes that entries and edits use. No other name makes two trees differ."""
    _shapes: dict[Hashable, Tree | set[Hashable]] = field(default_factory=dict)

    def is_new(self, tree: Tree) -> bool:
        shape = (_shape(tree.root), tree.sister, tree.head, tree.weight)
        earlier = self._shapes.setdefault(shape, tree)
        if earlier is tree:
            return True
        if isinstance(earlier, Tree):
            earlier = self._shapes[shape] = {self._content(earlier)}
        size = len(earlier)
        earlier.add(self._content(tree))
        return len(earlier) > size

    def _content(self, tree: Tree) -> Hashable:
        graph, meaning = FeatureGraph(), tree.meaning
        graph.add(resolve([*tree.equations, *(meaning.equations if meaning else ())], tree))
        roots: list[Hashable] = [(None, at, side) for at in tree.nodes for side in (Side.TOP, Side.BOTTOM)]
        roots.append((None, None, Side.INTERFACE))
        if meaning:
            literals = sorted(meaning.literals, key=lambda each: str(isinstance(each[1], str) and each[1]))
            relations = sorted(meaning.relations, key=lambda each: each.name)
            meaning = replace(meaning, literals=tuple(literals), relations=tuple(relations))
            roots += [(None, *each[:2]) for each in meaning.arguments() if isinstance(each, Path)]
        named = frozenset(each for each in tree.names.items() if each[0] in self.addressed())
        return named, meaning.outline() if meaning else (), fingerprint(from_graph(graph, roots))


def _shape(node: Node) -> Hashable:
    return frozenset(node.categories), node.kind, node.admits, node.obligatory, *map(_shape, node.children)


def orders(combination: Combination, models: Sequence[TreeModel]) -> list[str]:
    """Return for each model the end of its tree's name, which lists the nodes whose order is free."""
    if len(models) < 2:
        return [""] * len(models)
    tags = [spot.tag for spot in combination.spots.values()]
    nodes = [list(model.walk()) for model in models]
    mothers = [{each.points[0]: node.points[0] for node in walk for each in node.daughters} for walk in nodes]
    moved = {point for point, mother in mothers[0].items() if any(each[point] != mother for each in mothers)}
    ordered: set[tuple[int, int]] = set()
    for walk, mother in zip(nodes, mothers, strict=True):
        below = (node.points[0] for node in walk[1:])
        ordered |= {(a, b) for a, b in pairs(below, 2) if mother[a] == mother[b] or {a, b} <= moved}
    free = {a for a, b in ordered if (b, a) in ordered}
    words = [list({tags[node.points[0]]: None for node in walk if node.points[0] in free}) for walk in nodes]
    if len(set(map(tuple, words))) < len(words):
        for some, mother in zip(words, mothers, strict=True):
            some += [f"{tags[point]}_in_{tags[mother[point]]}" for point in sorted(moved)]
    return ["".join(f"_{word}" for word in some) for some in words]


def examples(failed: Sequence[Combination]) -> list[Alternative]:
    """Return a few of the combinations, with different reasons."""
    found = (each.alternative() for each in failed[: 2 * _EXAMPLES])
    return list({each.reason and each.reason.summary: each for each in found}.values())[:_EXAMPLES]


def barren(tried: Sequence[Combination]) -> Iterator[tuple[str, Alternative]]:
    """Yield each alternative that gives no tree in any of these combinations, with the reasons."""
    fruitful = {option.source for each in tried if not each.failure for option in each.options}
    failed: dict[tuple[str, Remark], list[Combination]] = {}
    for each in tried:
        # The choices inside an alternative that always fails are not to blame.
        if option := next((o for o in each.options if o.source and o.source not in fruitful), None):
            remark = Remark(f"{option.written} is an alternative here", option.source)
            failed.setdefault((option.written, remark), []).append(each)
    for (name, remark), some in failed.items():
        for trace, description, reason in examples(some):
            assert reason
            yield name, Alternative(trace, description, reason._replace(remarks=(*reason.remarks, remark)))


def explained(alternatives: Sequence[Alternative]) -> str:
    """Return the reasons of some alternatives, as lines to follow a message."""
    lines = []
    for trace, _, reason in alternatives:
        if reason:
            lines.append(f"\n  with {', '.join(trace[1:] or trace)}: {reason.summary}")
            lines += [
                f"\n    {source}: {text}" if source else f"\n    {text}" for text, source in reason.remarks
            ]
    return "".join(lines)
