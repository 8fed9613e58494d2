"""The derivations of one chart under some rules and demands: counted, listed or ranked."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import chain, islice, takewhile
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from asptag.chart.grounding import Chart
from asptag.chart.packed import count
from asptag.errors import RuleError
from asptag.grammar.derivation import Decision, Derivation
from asptag.solve import measures
from asptag.solve.bounds import narrow
from asptag.solve.derivations import Derivations
from asptag.solve.measures import KINYON, LIKELY, PROBABILITY, Preference
from asptag.solve.search import SMALL, search
from asptag.solve.solver import Costs, Solver
from asptag.solve.vocabulary import TOP_PRIORITY

if TYPE_CHECKING:
    from asptag.solve.demands import Demand
    from asptag.solve.rules import Rules

T = TypeVar("T")

_SORTABLE = 200_000
"""When all of so many derivations are wanted in order, sorting them beats proving one level after another."""


class Ranked(NamedTuple):
    derivation: Derivation
    costs: Costs


class Answers:
    def __init__(self, chart: Chart, rules: Sequence[Rules] = (), demands: Sequence[Demand] = ()) -> None:
        self.chart, self.rules = chart, rules
        self._tokens = tuple(token.text for token in chart.tokens)
        self._packed = chart.forest
        self._graph = self._packed.graph
        with chart.clock("solve"):
            for demand in demands:
                self._graph = demand.apply(self._graph, self._packed)
            self.size = count(self._graph)
            """The number of derivations before the rules reject any."""
        self.filtered = any(each.filters for each in rules)
        self._ranking: Any = getattr(chart.grammar, "ranking", None)
        self.usual = (PROBABILITY,) if chart.planner.automata.sites.weighted else KINYON
        self.usual = (LIKELY, *KINYON) if self._ranking else self.usual
        """The preferences that hold unless others are chosen."""

    @cached_property
    def _derivations(self) -> Derivations:
        return Derivations(self._packed)

    @cached_property
    def _likely(self) -> Preference:
        if self._ranking is None:
            raise RuleError("the preference 'likely' needs a ranking; make one with `asptag learn`")
        costs = self._ranking.weigh(self._packed, self.chart.tokens).costs
        return replace(LIKELY, measure=lambda _: lambda link, host, guest: ((), costs[link]))

    def _bound(self, preferences: Sequence[Preference]) -> list[Preference]:
        return [self._likely if each is LIKELY else each for each in preferences]

    def _solver(self) -> Solver:
        return Solver(self._graph, self._derivations, self._tokens, self.rules if self.filtered else ())

    @cached_property
    def _counter(self) -> Solver:
        return self._solver()

    def count_up_to(self, most: int | None) -> int | None:
        """The number of derivations, or None if more than `most` would have to be gone through to know it."""
        if not (self.filtered and self.size):
            return self.size
        with self.chart.clock("solve"):
            found = self._counter.count(most and most + 1)
        return None if most and found > most else found

    @cached_property
    def count(self) -> int:
        return self.count_up_to(None) or 0

    def count_best(self, preferences: Sequence[Preference]) -> int:
        """How many derivations tie for the best, rules aside."""
        return count(narrow(self._graph, self._packed, self._bound(preferences), 1).graph)

    def any(self) -> bool:
        return self.count_up_to(1) != 0

    def all(self) -> Iterator[Derivation]:
        return self._timed(lambda: map(self._builder(self.usual), self._solver().all()))

    def ranked(self, preferences: Sequence[Preference], wanted: int) -> Iterator[Ranked]:
        """From the best on. `wanted` is a guess at how many will be asked for."""

        def start() -> Iterator[Ranked]:
            build = self._builder(preferences)
            if SMALL < self.size <= min(wanted, _SORTABLE) and not any(each.ranks for each in self.rules):
                listed = [_costed(build(number), preferences) for number in self._solver().all()]
                return iter(sorted(listed, key=lambda each: list(each.costs.values())))
            found = search(
                self._graph, self._derivations, self._tokens, self.rules, self._bound(preferences), wanted
            )
            return (Ranked(build(number), costs) for number, costs in found)

        return self._timed(start)

    def _builder(self, preferences: Sequence[Preference]) -> Callable[[int], Derivation]:
        packed, derivations = self._packed, self._derivations
        scored = [
            (each, each.measure(packed))
            for each in self._bound((*preferences, *self.usual))
            if each not in KINYON
        ]

        def build(number: int) -> Derivation:
            links = derivations.links(number) if scored else ()
            scores = {each.name: each.figure(measures.total(weigh, packed, links)) for each, weigh in scored}
            tree, grammar = derivations.tree(number), self.chart.grammar
            return Derivation(self._tokens, tree, scores, grammar.start_equations, grammar.semantics)

        return build

    def _timed(self, start: Callable[[], Iterator[T]]) -> Iterator[T]:
        if not self.size:
            return
        with self.chart.clock("solve"):
            items = start()
        while True:
            with self.chart.clock("solve"):
                item = next(items, None)
            if item is None:
                return
            yield item


def _costed(derivation: Derivation, preferences: Sequence[Preference]) -> Ranked:
    figures = derivation.cost
    levels = enumerate(preferences)
    return Ranked(derivation, {TOP_PRIORITY - i: round(figures[each.name] / each.unit) for i, each in levels})


def _differences(first: Costs, second: Costs) -> list[int]:
    return [level for level in first.keys() | second.keys() if first.get(level, 0) != second.get(level, 0)]


def ties(ranked: Iterator[Ranked]) -> Iterator[Ranked]:
    """The first, and those that cost the same."""
    if (best := next(ranked, None)) is not None:
        yield best
        yield from takewhile(lambda each: not _differences(each.costs, best.costs), ranked)


def decide(
    ranked: Iterator[Ranked], preferences: Sequence[Preference]
) -> tuple[Decision | None, Iterator[Ranked]]:
    """What sets the first apart from the second, and all of them again."""
    two = list(islice(ranked, 2))
    return _decision(two[0], two[1], preferences) if len(two) == 2 else None, chain(two, ranked)


def _decision(winner: Ranked, runner_up: Ranked, preferences: Sequence[Preference]) -> Decision:
    level = max(_differences(winner.costs, runner_up.costs), default=None)
    if level is None:
        return Decision(None)
    if 0 <= TOP_PRIORITY - level < len(preferences):
        name = preferences[TOP_PRIORITY - level].name
        if winner.derivation.cost[name] != runner_up.derivation.cost[name]:
            return Decision(name, winner.derivation.cost[name], runner_up.derivation.cost[name])
    return Decision(f"rules@{level}", winner.costs.get(level, 0), runner_up.costs.get(level, 0))
