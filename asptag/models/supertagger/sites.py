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
from asptag.models.supertagger.automata import STOP, Automata, SiteState
from asptag.treebanks.supertags import Site, Supertag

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
        self._starts: dict[Hashable, int | None] = {}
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
        key = (anchored.tree, address, operation, side, place)
        if (state := self._starts.get(key, -1)) == -1:
            state = self._starts[key] = self._start(*key)
        return state

    def _start(
        self, tree: Tree, address: Address, operation: Operation, side: Direction, place: int
    ) -> int | None:
        if operation is Operation.ADJUNCTION:
            return None
        number, supertag = self._supertags[tree]
        site = Site(address, side, place) if operation is Operation.SISTER else Site(address)
        return self._number(self._automata.start(number, supertag, site)) if site in supertag.sites else None

    def root(self) -> Hashable:
        return self._number(self._automata.root())

    def candidates(self, state: Hashable) -> None:
        return None

    def step(self, state: Hashable, label: Hashable) -> tuple[Hashable, int]:
        if (step := self._steps.get((state, label))) is None:
            if len(self._steps) >= _REMEMBERED:
                self._steps.clear()
            before, outcome = self._states[cast(int, state)], cast(int, label)
            after = cast(int, state)
            if outcome != STOP:
                after = self._number(self._automata.after(before, outcome))
            step = self._steps[state, label] = after, cost(self._automata.probability(before, outcome))
        return step

    def stop(self, state: Hashable) -> int | None:
        return self.step(state, STOP)[1]

    def cost(self, anchored: Anchored) -> int:
        return 0

    def _number(self, state: SiteState) -> int:
        number = self._numbers.setdefault(state, len(self._states))
        if number == len(self._states):
            self._states.append(state)
        return number


class Offer(NamedTuple):
    """The terms on which a word takes one of its trees."""

    cost: int
    heads: Mapping[int, int] | None = None
    """The cost of each head that it may then have, 0 being the root. None allows any, for nothing."""


_Placed = tuple[int, Hashable]
"""A word's position, and the inner label of its tree."""
_Lane = tuple[int] | tuple[int, str, bool]
"""A site's word. For a model's sisters, also the category and whether they stand on the left."""
_State = tuple[_Lane, int, Hashable]
"""A site, how many sisters it has taken, and the inner state."""
_COUNTED = 3
"""Sisters are counted only so far, since each count is a state."""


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
        self._farther: dict[tuple[_Lane, int], list[_Placed]] = {}
        self._lanes: dict[_Lane, list[_Placed]] | None = None
        """The labels that may attach at each kind of site, the nearest first, in a model's lattice."""
        if inner.weighted and all(offer.heads is not None for offer in offers.values()):
            self._lanes = {}
            for anchored, offer in offers.items():
                position, tree = anchored.position, anchored.tree
                for head in offer.heads or ():
                    lane = (head, tree.root.category, position < head) if tree.sister else (head,)
                    self._lanes.setdefault(lane, []).append(self.label(anchored))
            for (head, *_), labels in self._lanes.items():
                labels.sort(key=lambda label: abs(label[0] - head))

    def key(self, anchored: Anchored) -> Hashable:
        return self._position(anchored), self._inner.key(anchored)

    def label(self, anchored: Anchored) -> _Placed:
        """Trees of one word that have one inner label must be offered with the same heads."""
        return self._position(anchored), self._inner.label(anchored)

    def site(
        self, anchored: Anchored, address: Address, operation: Operation, side: Direction, place: int
    ) -> Hashable | None:
        lane: _Lane = (self._position(anchored),)
        if operation is Operation.SISTER and self._lanes is not None:
            if self._is_idle(anchored, address, side):
                return None
            lane = anchored.position, anchored.tree.nodes[address].category, side is Direction.LEFT
        state = self._inner.site(anchored, address, operation, side, place)
        return None if state is None else (lane, 0, state)

    def root(self) -> Hashable:
        return (0,), 0, self._inner.root()

    def candidates(self, state: Hashable) -> Sequence[Hashable] | None:
        """Sisters attach from the head outward, so after n of them the n nearest words cannot."""
        if self._lanes is None:
            return None
        lane, taken, _ = cast(_State, state)
        labels = self._lanes.get(lane, [])
        if taken and (lane, taken) not in self._farther:
            passed = list(dict.fromkeys(position for position, _ in labels))[:taken]
            self._farther[lane, taken] = [label for label in labels if label[0] not in passed]
        return self._farther[lane, taken] if taken else labels

    def step(self, state: Hashable, label: Hashable) -> tuple[Hashable, int] | None:
        lane, taken, inner = cast(_State, state)
        heads = self._heads[cast(_Placed, label)]
        if heads is not None and lane[0] not in heads:
            return None
        after = self._inner.step(inner, cast(_Placed, label)[1])
        taken += len(lane) > 1 and taken < _COUNTED
        return after and ((lane, taken, after[0]), after[1] + (heads[lane[0]] if heads else 0))

    def stop(self, state: Hashable) -> int | None:
        return self._inner.stop(cast(_State, state)[2])

    def cost(self, anchored: Anchored) -> int:
        if anchored not in self._costs:
            idle = (self._inner.stop(state) or 0 for state in self._idle_states(anchored))
            self._costs[anchored] = self._offers[anchored].cost + self._inner.cost(anchored) + sum(idle)
        return self._costs[anchored]

    def _is_idle(self, anchored: Anchored, address: Address, side: Direction) -> bool:
        """Whether no word could be a sister there. The chart skips such a site, and the tree pays to stop."""
        key = anchored.position, anchored.tree.nodes[address].category, side is Direction.LEFT
        return self._lanes is not None and key not in self._lanes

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
