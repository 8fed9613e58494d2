"""Listing derivations from the best on, by solving a narrowed forest and widening it when it runs out."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import groupby
from operator import itemgetter

from asptag.chart import folds
from asptag.chart.folds import Costed
from asptag.rules.context import SentenceContext
from asptag.rules.preferences import built_in
from asptag.rules.statements import NotLocal, Role, Unit, joined
from asptag.solve.bounds import Narrowed, narrow
from asptag.solve.solver import Costs, Solver

_WIDENING = 16
_SORTABLE = 200_000
"""Up to this many derivations, listing and sorting them all is quicker than optimizing again and again."""
_TIE_BREAKER = "right-association"
"""The preference that picks the first of several best derivations. It adds nothing to their costs."""
_LOWEST = 1 - (1 << 31)


@dataclass(frozen=True)
class Search:
    """A forest, the statements that rank it, and those constraints that could not be folded into it."""

    graph: Costed
    sentence: SentenceContext
    units: Sequence[Unit]
    named: Mapping[str, int]
    """The level of each preference in use."""

    def levels(self, unit: Unit) -> set[int] | None:
        """Return the levels of a unit's costs, or None if only the grounder can tell."""
        stated = [each.level for each in unit.statements if each.role is Role.COST]
        if None in stated:
            return None
        levels = (self.named.get(each) if isinstance(each, str) else each for each in stated)
        return {level for level in levels if level is not None}

    @property
    def unfolded(self) -> list[Unit]:
        """The units that are known so far not to be local, and so are left to the solver."""
        return [unit for unit in self.units if self.sentence.obstacle(unit)]

    def narrowed(self, wanted: int | None, beyond: bool = False) -> Narrowed:
        while True:
            with suppress(NotLocal):
                return self._narrowed(wanted, beyond)

    def _narrowed(self, wanted: int | None, beyond: bool) -> Narrowed:
        local: dict[int, list[Unit]] = {}
        floor = float("-inf")  # From this level down, the solver has costs of its own.
        for unit in self.units:
            levels = self.levels(unit)
            if self.sentence.obstacle(unit):
                floor = float("inf") if levels is None else max([floor, *levels])
                continue
            if levels is None:
                with self.sentence.grounded(unit, self.graph, self.named) as ground:
                    levels = set(ground.costs)
            for level in levels:
                local.setdefault(level, []).append(unit)
        return narrow(self.graph, self.sentence, local, self.named, wanted, floor, beyond)

    def ranked(self, wanted: int) -> Iterator[tuple[int, Costs]]:
        """Yield each derivation's number and costs in order. `wanted` is a guess at how many are needed."""
        return self._widening(wanted) if self.sentence.fold else self._by_solver()

    def _by_solver(self) -> Iterator[tuple[int, Costs]]:
        """Have clingo optimize over the whole forest. A lowest level breaks ties, as `_first` does."""
        breaks = self.named and _TIE_BREAKER not in self.named
        breaker = built_in()[_TIE_BREAKER].units.costs if breaks else []
        named = {**self.named, _TIE_BREAKER: _LOWEST} if breaks else self.named
        solver = Solver(self.graph, self.sentence, joined([*self.units, *breaker]), named)
        for costs, ties in groupby(solver.in_order(), key=itemgetter(1)):
            own = {level: cost for level, cost in costs.items() if level != _LOWEST}
            yield from ((number, own) for number in sorted(number for number, _ in ties))

    def _widening(self, wanted: int) -> Iterator[tuple[int, Costs]]:
        listed: set[int] = set()
        size, beyond = wanted, False
        while True:
            forest = self.narrowed(size, beyond)
            least = forest.digits(forest.optimum)
            for number, costs in self._solved(forest, wanted, first=not listed):
                if not forest.within(costs):
                    break  # Something better may lie outside this forest.
                if number not in listed:
                    listed.add(number)
                    yield number, costs | {level: costs.get(level, 0) + cost for level, cost in least.items()}
            if forest.bound is None:
                return
            size, beyond = size * _WIDENING, True

    def _solved(self, forest: Narrowed, wanted: int, first: bool) -> Iterator[tuple[int, Costs]]:
        unfolded = self.unfolded
        if not unfolded and first:
            yield self._first(forest), {}
        size = folds.count(forest.graph)
        if unfolded or size > 1:
            solver = Solver(forest.graph, self.sentence, joined(unfolded), self.named, forest.digits)
            # With rules of the user's, one derivation may have several answer sets, at different costs.
            yield from (
                solver.sorted() if size <= min(wanted, _SORTABLE) and not unfolded else solver.in_order()
            )

    def _first(self, forest: Narrowed) -> int:
        """Return the number of the best derivation, when no rule is left to the solver."""
        ties = folds.cut(forest.graph, 0)
        if self.named and any(len(edges) > 1 for edges in ties):
            breaker = Search(ties, self.sentence, built_in()[_TIE_BREAKER].units.costs, {_TIE_BREAKER: 0})
            ties = folds.cut(breaker.narrowed(None).graph, 0)
        return self.sentence.derivations.firsts(ties)[-1]
