"""What each item must and must not cover, if it is to be part of a sentence that uses up a stock.

The bounds come from the forest without sets, in which a word or a literal may be used any number of times.
That forest is small and has every derivation of the exact one, so the bounds lose no sentence. They do the
work of GenI's polarity filter, and of the accessibility of indices in Carroll and Oepen (2005).
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

Join = tuple[Hashable, Hashable, Hashable]
"""An item, with the host and the guest that it is made of."""


class Bound(NamedTuple):
    """Sets of the stock's members, as bits."""

    may: int
    """Those that some derivation has."""
    must: int
    """Those that every derivation has, of the members that the stock has only once."""

    def beside(self, other: Bound) -> Bound:
        return Bound(self.may | other.may, self.must | other.must)


def contexts(
    starts: Sequence[tuple[Hashable, Bound]], joins: Sequence[Join], goals: Iterable[Hashable], whole: int
) -> tuple[dict[Hashable, Bound], int]:
    """Return what the rest of a sentence can have for each useful item, and what any sentence can have."""
    goals, reached = list(goals), None
    while True:
        within = _fixpoint(starts, _upward(joins))
        joins = [each for each in joins if each[1] in within and each[2] in within]
        ends = [(goal, Bound(0, 0)) for goal in goals if goal in within]
        if reached is None:
            reached = (
                _fixpoint([(0, within[goal]) for goal, _ in ends], lambda *_: ()).get(0, Bound(0, 0)).may
            )
        around = _fixpoint(ends, _downward(joins, within))

        def fits(item: Hashable, *parts: Bound, around: Mapping[Hashable, Bound] = around) -> bool:
            may, must = around.get(item, (0, -1))
            for part in parts:
                if item not in around or must & part.must:
                    return False
                may, must = may | part.may, must | part.must
            return may == whole

        size = len(starts) + len(joins)
        joins = [each for each in joins if fits(each[0], within[each[1]], within[each[2]])]
        starts = [each for each in starts if fits(*each)]
        if size == len(starts) + len(joins):
            return around, reached


_Step = Callable[[Hashable, Mapping[Hashable, Bound]], Iterable[tuple[Hashable, Bound]]]


def _fixpoint(given: Iterable[tuple[Hashable, Bound]], step: _Step) -> dict[Hashable, Bound]:
    """Spread bounds over a forest that may have cycles. `step` gives what follows from an item's bound."""
    found: dict[Hashable, Bound] = {}
    changed: dict[Hashable, None] = {}

    def offer(bounds: Iterable[tuple[Hashable, Bound]]) -> None:
        for item, new in bounds:
            old = found.get(item)
            if (new := Bound(old.may | new.may, old.must & new.must) if old else new) != old:
                found[item], changed[item] = new, None

    offer(given)
    while changed:
        batch = list(changed)
        changed.clear()
        for item in batch:
            offer(step(item, found))
    return found


def _upward(joins: Sequence[Join]) -> _Step:
    uses = defaultdict(list)
    for item, host, guest in joins:
        uses[host].append((item, guest))
        uses[guest].append((item, host))

    def step(part: Hashable, within: Mapping[Hashable, Bound]) -> Iterator[tuple[Hashable, Bound]]:
        return ((item, within[part].beside(within[other])) for item, other in uses[part] if other in within)

    return step


def _downward(joins: Sequence[Join], within: Mapping[Hashable, Bound]) -> _Step:
    parts: dict[Hashable, list[tuple[Hashable, Bound]]] = defaultdict(list)
    for item, host, guest in joins:
        parts[item] += [(host, within[guest]), (guest, within[host])]
    return lambda item, around: ((part, around[item].beside(other)) for part, other in parts[item])
