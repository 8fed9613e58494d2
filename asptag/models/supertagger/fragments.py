"""A lattice that always has a parse: the best fragments, side by side under one node.

Each tree gets a copy that hangs from FRAGMENTS, so every word still has one tree and one head. One fragment
is the root of the derivation, and the others are its sisters.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace
from typing import NamedTuple

from asptag.grammar.anchored import Anchored
from asptag.grammar.equations import Address
from asptag.grammar.lattice import COST_SCALE, FRAGMENTS, Lattice
from asptag.grammar.sites import Sites
from asptag.grammar.trees import Direction, Node, Operation, Tree
from asptag.treebanks.penn import ROOT
from asptag.treebanks.supertags import anchor

_FRAGMENT_COST = 10 * COST_SCALE
_BARE_COST = 10 * COST_SCALE
"""What a word pays, beyond its dearest tree, to stand alone with no tree at all."""


class _Copy(NamedTuple):
    original: Anchored | None
    """None for a bare word."""
    lowered: int
    """By how many levels the original's nodes have moved down."""
    cost: int


def fragments(lattice: Lattice, main: int | None, prior: Callable[[Anchored], int] = lambda _: 0) -> Lattice:
    """`main` is the word that heads the root fragment. With None, the first fragment is the root.

    `prior` is the cost of a tree at the top of a fragment, where no site gives it a probability.
    """
    copies: dict[Anchored, _Copy] = {}
    words: dict[int, list[Anchored]] = {}
    for anchored in lattice.anchored:
        words.setdefault(anchored.position, []).append(anchored)
    for position, own in words.items():
        sides: list[Direction | None] = [None, Direction.RIGHT]
        if main is not None:
            sides = [None if position == main else Direction.LEFT if position < main else Direction.RIGHT]
        costs = {anchored: lattice.sites.cost(anchored) + prior(anchored) for anchored in own}
        cheapest = min(own, key=costs.__getitem__)
        for side in sides:
            copies.update(_copy(a, side, costs[a]) for a in own if a.tree.foot is None)
            word = anchor(cheapest.tree.nodes[cheapest.tree.anchors[0]].category)
            bare = _hung(cheapest, "fragment", (word,), side)
            copies[bare] = _Copy(None, 0, max(costs.values()) + _BARE_COST)
    return Lattice([*lattice.anchored, *copies], _Sites(lattice.sites, copies), (FRAGMENTS,), partial=True)


def _copy(anchored: Anchored, side: Direction | None, cost: int) -> tuple[Anchored, _Copy]:
    tree, root = anchored.tree, anchored.tree.root
    # The root of a sister tree stands for its host, and ROOT for the sentence: a fragment has neither.
    rootless = bool(tree.sister or (root.category == ROOT and root.children))
    copy = _hung(anchored, tree.name, root.children if rootless else (root,), side)
    return copy, _Copy(anchored, int(not rootless), cost)


def _hung(anchored: Anchored, name: str, nodes: tuple[Node, ...], side: Direction | None) -> Anchored:
    tree = Tree(name, Node(FRAGMENTS, children=nodes), sister=side)
    placed = anchored.anchors[0]._replace(address=tree.anchors[0])
    return replace(anchored, tree=tree, anchors=(placed,), relation="dep" if side else "root")


class _Sites:
    weighted = True

    def __init__(self, inner: Sites, copies: dict[Anchored, _Copy]) -> None:
        self._inner, self._copies = inner, copies

    def key(self, anchored: Anchored) -> Hashable:
        return None if anchored in self._copies else self._inner.key(anchored)  # Each copy has its own tree.

    def label(self, anchored: Anchored) -> Hashable:
        return FRAGMENTS if anchored in self._copies else self._inner.label(anchored)

    def site(
        self, anchored: Anchored, address: Address, operation: Operation, side: Direction, place: int
    ) -> Hashable | None:
        if anchored not in self._copies:
            return self._inner.site(anchored, address, operation, side, place)
        if not address:
            outermost = place in (0, len(anchored.tree.root.children))
            return (
                FRAGMENTS
                if operation is Operation.SISTER and outermost and not anchored.tree.sister
                else None
            )
        original, lowered, _ = self._copies[anchored]
        return self._inner.site(original, address[lowered:], operation, side, place) if original else None

    def root(self) -> Hashable:
        return FRAGMENTS

    def candidates(self, state: Hashable) -> Sequence[Hashable] | None:
        return [FRAGMENTS] if state == FRAGMENTS else self._inner.candidates(state)

    def step(self, state: Hashable, label: Hashable) -> tuple[Hashable, int] | None:
        if FRAGMENTS in (state, label):
            return (FRAGMENTS, _FRAGMENT_COST) if state == label else None
        return self._inner.step(state, label)

    def stop(self, state: Hashable) -> int | None:
        return 0 if state == FRAGMENTS else self._inner.stop(state)

    def cost(self, anchored: Anchored) -> int:
        return self._copies[anchored].cost if anchored in self._copies else self._inner.cost(anchored)
