"""The best fragments of a sentence that a written grammar cannot parse.

A few trees are added to the sentence's own. They string any finished initial trees, and any bare words,
together under one node. Only the derivations with the fewest fragments are kept.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from asptag.chart import folds
from asptag.chart.grounding import Chart
from asptag.chart.packed import NO_TREE, Packed
from asptag.chart.plans import Planner
from asptag.grammar.anchored import Anchored, Placed
from asptag.grammar.equations import Address
from asptag.grammar.lattice import BARE_WORD, FRAGMENT, FRAGMENTS, Lattice, Wishes
from asptag.grammar.sites import Constraints
from asptag.grammar.trees import Direction, Kind, Node, Operation, Tree
from asptag.selection.order import AnchorOrder
from asptag.selection.tokens import Token
from asptag.sources import Stages

_SIDES = (None, Direction.RIGHT)
"""The first fragment is the root of the derivation, and the others are its sisters."""


class FragmentSource:
    enough = 1

    def __init__(self, stages: Stages) -> None:
        self._stages, self._order = stages, AnchorOrder(stages.grammar)
        slots = [Node(category, Kind.SLOT) for category in sorted(stages.index.categories)]
        self._phrases = [_glue(FRAGMENT, slot, side) for slot in slots for side in _SIDES]
        self._words = [_glue(BARE_WORD, Node("X", Kind.ANCHOR, admits=frozenset()), side) for side in _SIDES]

    def lattices(self, tokens: Sequence[Token], wishes: Wishes = frozenset()) -> Iterator[Lattice]:
        for lattice in self._stages.lattices(tokens):
            own = self._order.filter(lattice.anchored, tokens)
            roots = {category for anchored in own for category in anchored.tree.root.categories}
            phrases = [Anchored(tree, (), 0) for tree in self._phrases if tree.nodes[(1,)].category in roots]
            places = [(tree, position) for tree in self._words for position in range(1, len(tokens) + 1)]
            words = [Anchored(tree, (Placed((1,), position),), position) for tree, position in places]
            sites = _GlueSites(self._stages.index.selected, _silent([each.tree for each in own]))
            yield Lattice([*own, *phrases, *words], sites, (FRAGMENTS,), partial=True)

    def chart_of(self, tokens: Sequence[Token], lattice: Lattice) -> Chart:
        stages = self._stages
        index = replace(stages.index, sister_categories=stages.index.sister_categories | {FRAGMENTS})
        planner = Planner(index, lattice.sites)
        return _FewestFragments(
            stages.grammar, planner, stages.features, tokens, lattice.anchored, lattice.start, stages.clock
        )


class _FewestFragments(Chart):
    @cached_property
    def forest(self) -> Packed:
        whole = self.syntactic
        if len(whole.graph) == 1:
            return whole
        # A bare word is dearer than a fragment, so that a word has a tree wherever it can.
        prices = [(3 if each.anchors else 2) * (each.tree.root.category == FRAGMENTS) for each in whole.trees]
        costs = [0 if link.tree == NO_TREE else prices[link.tree] for link in whole.links]
        return whole.rebuilt(folds.cut(folds.regrets(folds.with_costs(whole.graph, costs))[0], 0))


def _glue(name: str, daughter: Node, side: Direction | None) -> Tree:
    return Tree(name, Node(FRAGMENTS, children=(daughter,)), sister=side)


def _silent(trees: Sequence[Tree]) -> set[Tree]:
    """Return the initial trees that can be finished with no word. As fragments they would never end."""
    wordless = {tree for tree in trees if tree.lead is None and tree.operation is Operation.SUBSTITUTION}
    silent: set[Tree] = set()
    while True:
        empty = {category for tree in silent for category in tree.root.categories}
        slots = {tree: [tree.nodes[at].categories for at in tree.addresses(Kind.SLOT)] for tree in wordless}
        more = {tree for tree, own in slots.items() if all(empty.intersection(slot) for slot in own)}
        if more == silent:
            return silent
        silent = more


class _GlueSites(Constraints):
    """The grammar's own sites, and those of the added trees, whose slots refuse silent trees."""

    def __init__(self, selected: frozenset[str], silent: set[Tree]) -> None:
        super().__init__(selected)
        self._silent = silent

    def label(self, anchored: Anchored) -> Hashable:
        return FRAGMENTS if anchored.tree in self._silent else super().label(anchored)

    def site(
        self, anchored: Anchored, address: Address, operation: Operation, side: Direction, place: int
    ) -> Hashable | None:
        if anchored.tree.root.category == FRAGMENTS and operation is Operation.SUBSTITUTION:
            return FRAGMENTS
        if anchored.tree.root.category == FRAGMENTS and operation is Operation.SISTER and not place:
            return None
        return super().site(anchored, address, operation, side, place)

    def step(self, state: Hashable, label: Hashable) -> tuple[Hashable, int] | None:
        if state == FRAGMENTS:
            return None if label == FRAGMENTS else (state, 0)
        return super().step(state, label)
