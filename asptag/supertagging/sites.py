"""The parser's view of the probabilities: automata with whole-number costs."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterator, Mapping, Sequence
from typing import NamedTuple, cast

from asptag.grammar.anchored import Anchored
from asptag.grammar.equations import Address
from asptag.grammar.lattice import COST_SCALE
from asptag.grammar.sites import Sites
from asptag.grammar.trees import Direction, Operation, Tree
from asptag.supertagging.automata import STOP, Automata, SiteState
from asptag.supertagging.supertags import Site, Supertag

_REMEMBERED = 200_000
"""Transitions that are kept from one sentence for the next."""


def cost(probability: float) -> int:
    return max(0, round(-COST_SCALE * math.log(max(probability, 1e-300))))


class GrammarSites:
    """The generative grammar alone. A label is a supertag's number; states are numbered as they are met."""

    weighted = True

    def __init__(self, automata: Automata) -> None:
        self._automata = automata
        self._supertags: dict[Tree, tuple[int, Supertag]] = {}
        self._states: list[SiteState] = []
        self._numbers: dict[SiteState, int] = {}
        self._starts: dict[tuple[int, Site], int | None] = {}
        self._steps: dict[tuple[Hashable, Hashable], tuple[int, int]] = {}

    def add(self, tree: Tree, number: int, supertag: Supertag) -> None:
        self._supertags[tree] = number, supertag

    def key(self, anchored: Anchored) -> Hashable:
        return None

    def label(self, anchored: Anchored) -> Hashable:
        return self._supertags[anchored.tree][0]

    def site(
        self, anchored: Anchored, address: Address, operation: Operation, side: Direction, place: int
    ) -> Hashable | None:
        if operation is Operation.ADJUNCTION:
            return None
        number, supertag = self._supertags[anchored.tree]
        site = Site(address, side, place) if operation is Operation.SISTER else Site(address)
        if (number, site) not in self._starts:
            exists = site in supertag.sites
            self._starts[number, site] = (
                self._number(self._automata.start(number, supertag, site)) if exists else None
            )
        return self._starts[number, site]

    def root(self) -> Hashable:
        return self._number(self._automata.root())

    def candidates(self, state: Hashable) -> None:
        return None

    def step(self, state: Hashable, label: Hashable) -> tuple[Hashable, int]:
        if (state, label) not in self._steps:
            if len(self._steps) >= _REMEMBERED:
                self._steps.clear()
            before, outcome = self._states[cast(int, state)], cast(int, label)
            after = before if outcome == STOP else self._automata.after(before, outcome)
            price = cost(self._automata.probability(before, outcome))
            self._steps[state, label] = self._number(after), price
        return self._steps[state, label]

    def stop(self, state: Hashable) -> int | None:
        return self.step(state, STOP)[1]

    def cost(self, anchored: Anchored) -> int:
        return 0

    def _number(self, state: SiteState) -> int:
        if state not in self._numbers:
            self._numbers[state] = len(self._states)
            self._states.append(state)
        return self._numbers[state]


class Offer(NamedTuple):
    """The terms on which a word takes one of its trees."""

    cost: int
    heads: Mapping[int, int] | None = None
    """The cost of each head that it may then have, 0 being the root. None allows any, for nothing."""


class LatticeSites:
    """Other sites, with the costs that a supertagger puts on each word's trees and heads.

    If any word has heads, states and labels carry their word's position. That sounds dear, but a word has few
    likely heads, so the chart is far smaller than it is when anything may attach anywhere.
    """

    weighted = True

    def __init__(self, inner: Sites, offers: Mapping[Anchored, Offer]) -> None:
        self._inner, self._offers = inner, offers
        self._placed = any(offer.heads is not None for offer in offers.values())
        self._heads = {self.label(anchored): offer.heads for anchored, offer in offers.items()}
        self._costs: dict[Anchored, int] = {}
        self._dependents: dict[int, list[Hashable]] = {}
        for label, heads in self._heads.items():
            for head in heads or ():
                self._dependents.setdefault(head, []).append(label)
        self._all_placed = all(offer.heads is not None for offer in offers.values())
        self._wanted: set[tuple[int, str, bool]] | None = None
        if inner.weighted and self._all_placed:
            self._wanted = {
                (head, anchored.tree.root.category, anchored.position < head)
                for anchored, offer in offers.items()
                for head in offer.heads or ()
                if anchored.tree.sister
            }

    def key(self, anchored: Anchored) -> Hashable:
        return self._position(anchored), self._inner.key(anchored)

    def label(self, anchored: Anchored) -> Hashable:
        """Trees of one word that have one inner label must be offered with the same heads."""
        return self._position(anchored), self._inner.label(anchored)

    def site(
        self, anchored: Anchored, address: Address, operation: Operation, side: Direction, place: int
    ) -> Hashable | None:
        if operation is Operation.SISTER and self._is_idle(anchored, address, side):
            return None
        state = self._inner.site(anchored, address, operation, side, place)
        return None if state is None else (self._position(anchored), state)

    def root(self) -> Hashable:
        return 0, self._inner.root()

    def candidates(self, state: Hashable) -> Sequence[Hashable] | None:
        """The labels that may have this state's word as their head. None stands for all."""
        return self._dependents.get(cast(_Placed, state)[0], ()) if self._all_placed else None

    def step(self, state: Hashable, label: Hashable) -> tuple[Hashable, int] | None:
        head, inner = cast(_Placed, state)
        heads = self._heads[label]
        if heads is not None and head not in heads:
            return None
        taken = self._inner.step(inner, cast(_Placed, label)[1])
        return taken and ((head, taken[0]), taken[1] + (heads[head] if heads else 0))

    def stop(self, state: Hashable) -> int | None:
        return self._inner.stop(cast(_Placed, state)[1])

    def cost(self, anchored: Anchored) -> int:
        if anchored not in self._costs:
            idle = (self._inner.stop(state) or 0 for state in self._idle_states(anchored))
            self._costs[anchored] = self._offers[anchored].cost + self._inner.cost(anchored) + sum(idle)
        return self._costs[anchored]

    def _is_idle(self, anchored: Anchored, address: Address, side: Direction) -> bool:
        """Whether no word could be a sister there. The chart skips such a site, and the tree pays to stop."""
        key = anchored.position, anchored.tree.nodes[address].category, side is Direction.LEFT
        return self._wanted is not None and key not in self._wanted

    def _idle_states(self, anchored: Anchored) -> Iterator[Hashable]:
        for address, node in anchored.tree.nodes.items():
            if node.children and node.is_site:
                head = anchored.tree.head_daughter(address)
                for place in range(len(node.children) + 1):
                    side = Direction.LEFT if place < head else Direction.RIGHT
                    if self._is_idle(anchored, address, side):
                        state = self._inner.site(anchored, address, Operation.SISTER, side, place)
                        yield from () if state is None else (state,)

    def _position(self, anchored: Anchored) -> int:
        return anchored.position if self._placed else 0


_Placed = tuple[int, Hashable]
