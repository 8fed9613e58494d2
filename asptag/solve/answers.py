"""The derivations of one chart under some rules and demands: counted, listed or ranked."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from itertools import chain, islice, takewhile
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from asptag import collector
from asptag.chart import folds
from asptag.chart.folds import Costed
from asptag.chart.grounding import Chart
from asptag.grammar.derivation import BareDerivation, Decision
from asptag.rules.context import SentenceContext
from asptag.rules.preferences import KINYON, Preference, levels, preferences
from asptag.rules.statements import NotLocal, Unit, Units, joined
from asptag.solve.search import Search
from asptag.solve.solver import Costs, Solver

if TYPE_CHECKING:
    from asptag.rules.rules import Rules
    from asptag.solve.demands import Demand

T = TypeVar("T")


class Ranked(NamedTuple):
    derivation: BareDerivation
    costs: Costs
    number: int


class Answers:
    """Without `fold`, clingo's solver gets every statement and demand, and does all counting and ranking."""

    def __init__(self, chart: Chart, rules: Sequence[Rules], demands: Sequence[Demand], fold: bool) -> None:
        self.chart, self.sentence = chart, SentenceContext(chart, fold)
        self._tokens = tuple(token.text for token in chart.tokens)
        self._units = Units()
        with chart.clock("solve"), collector.paused():
            self.size = chart.forest.counts[-1] if chart.forest.links else 0
            """The number of derivations before the rules that are not folded reject any."""
            if rules or not fold:
                from asptag.rules.rules import units_of, unsplit

                units = units_of(tuple(rules))  # This also refuses what has no meaning either way.
                self._units = units if fold else unsplit(rules, [each.statement for each in demands])
            if fold and (demands or self._units.filters):
                self._restrict(demands)
        self._filters = [unit for unit in self._units.filters if self.sentence.obstacle(unit)]

    @cached_property
    def graph(self) -> Costed:
        """The forest of the derivations that meet the demands and the local constraints."""
        return folds.with_costs(self.chart.forest.graph)

    def _restrict(self, demands: Sequence[Demand]) -> None:
        for demand in demands:
            self.graph = demand.apply(self.graph, self.chart) if len(self.graph) > 1 else self.graph
        # One pass for all constraints is quickest, but their states multiply, and one may not be local.
        local = [unit for unit in self._units.filters if not unit.obstacle]
        if not (len(local) > 1 and self._fold(joined(local))):
            for unit in local:
                self._fold(unit)
        self.size = folds.count(self.graph)

    def _fold(self, unit: Unit) -> bool:
        with suppress(NotLocal):
            if len(self.graph) > 1:
                with self.sentence.grounded(unit, self.graph, {}) as ground:
                    self.graph = ground.kept()
            return True
        return False

    @cached_property
    def usual(self) -> tuple[Preference, ...]:
        """The preferences that hold unless others are chosen."""
        if self.chart.planner.automata.sites.weighted:
            return preferences("probability")
        return preferences(KINYON if self.chart.grammar.ranking is None else ("likely", *KINYON))

    def locality(self, preferences: Sequence[Preference] = ()) -> Iterator[str]:
        """Yield a line for each group of statements: it was folded over the forest, or left to the solver.

        The user's statements are always listed, and a preference only if it is not local.
        """
        if not self.sentence.fold:
            yield "folding is turned off, so every statement went to the solver"
            return
        slow = [unit for each in preferences for unit in each.units.costs if self.sentence.obstacle(unit)]
        for unit in (*self._units.filters, *self._units.costs, *slow):
            verdict = "folded over the forest"
            if obstacle := self.sentence.obstacle(unit):
                verdict = f"not local, so it went to the solver: {obstacle}"
                verdict += " (it may share a tuple with the others here)" * (len(unit.statements) > 1)
            yield f"{', '.join(str(each.source) for each in unit.statements)}: {verdict}"

    def _solver(self) -> Solver:
        return Solver(self.graph, self.sentence, joined(self._filters))

    @cached_property
    def _counter(self) -> Solver:
        return self._solver()

    def count_up_to(self, most: int | None) -> int | None:
        """Return the number of derivations, or None if knowing it takes listing more than `most`."""
        if not (self._filters and self.size):
            return self.size
        with self.chart.clock("solve"):
            found = self._counter.count(None if most is None else most + 1)
        return None if most is not None and found > most else found

    @cached_property
    def count(self) -> int:
        return self.count_up_to(None) or 0

    @property
    def exact(self) -> bool:
        """Whether every constraint was folded, so that `graph` has only derivations that obey the rules."""
        return not self._filters

    def count_best(self, preferences: Sequence[Preference]) -> int:
        """Return how many derivations tie for the best."""
        search = self._search(preferences)
        if not search.unfolded:
            best = search.narrowed(1).graph
            if not search.unfolded:
                return folds.count(folds.cut(best, 0))
        return sum(1 for _ in ties(self.ranked(preferences, 1)))

    @cached_property
    def any(self) -> bool:
        return self.count_up_to(1) != 0

    def all(self) -> Iterator[BareDerivation]:
        return self._timed(lambda: map(self._builder(()), self.numbers()))

    def numbers(self) -> Iterator[int]:
        """Yield the number of each derivation, by which `sentence.derivations` knows it."""
        return self._solver().all()

    def ranked(self, preferences: Sequence[Preference], wanted: int) -> Iterator[Ranked]:
        """Yield the derivations in order, the best first. `wanted` estimates how many will be read."""

        def start() -> Iterator[Ranked]:
            search, build = self._search(preferences), self._builder(preferences)
            # The search's cost at a level is the preference's own, unless the user's rules also use it.
            taken = [search.levels(unit) for unit in self._units.costs]
            alone = {
                n: at for n, at in search.named.items() if all(t is not None and at not in t for t in taken)
            }
            for number, costs in search.ranked(wanted):
                known = {name: costs.get(level, 0) for name, level in alone.items()}
                yield Ranked(build(number, known), costs, number)

        return self._timed(start)

    def decided(
        self, preferences: Sequence[Preference], wanted: int
    ) -> tuple[Decision | None, Iterator[Ranked]]:
        """Return what sets the best derivation apart from the next, and the derivations in order."""
        ranked = self.ranked(preferences, wanted)
        two = list(islice(ranked, 2))
        return self._decision(two[0], two[1], preferences) if len(two) == 2 else None, chain(two, ranked)

    def _decision(self, winner: Ranked, runner_up: Ranked, preferences: Sequence[Preference]) -> Decision:
        level = max(_differences(winner.costs, runner_up.costs), default=None)
        if level is None:
            return Decision(None)
        for name in (name for name, own in levels(preferences).items() if own == level):
            figures = winner.derivation.cost[name], runner_up.derivation.cost[name]
            if name == "likely" and self.chart.grammar.ranking and figures[0] != figures[1]:
                links = (self.sentence.derivations.links(each.number) for each in (winner, runner_up))
                return Decision(name, *figures, self.sentence.weighed.reasons(*links))
            if figures[0] != figures[1]:
                return Decision(name, *figures)
        return Decision(f"rules@{level}", winner.costs.get(level, 0), runner_up.costs.get(level, 0))

    def _search(self, preferences: Sequence[Preference]) -> Search:
        ranking = [unit for each in preferences for unit in each.units.costs]
        return Search(
            self.graph, self.sentence, [*self._filters, *self._units.costs, *ranking], levels(preferences)
        )

    def _builder(self, preferences: Sequence[Preference]) -> Callable[..., BareDerivation]:
        derivations, grammar = self.sentence.derivations, self.chart.grammar
        # Kinyon's three figures need no scorer: every derivation computes them from its own tree.
        usual = [each for each in self.usual if each.name not in (*KINYON, *levels(preferences))]
        scorers = [(each, self._scorer(each)) for each in (*preferences, *usual)]

        def build(number: int, known: dict[str, int] | None = None) -> BareDerivation:
            scores: dict[str, float] = {}
            made = BareDerivation(
                self._tokens, derivations.tree(number), scores, grammar.start_equations, grammar.semantics
            )
            for preference, scorer in scorers:
                name = preference.name
                figure = preference.figure(known[name] if known and name in known else scorer(number))
                if name not in KINYON or figure != made.cost[name]:
                    scores[name] = figure
            return made

        return build

    def _scorer(self, preference: Preference) -> Callable[[int], int]:
        """Return the function from a derivation's number to its cost under a preference."""
        sentence, units = self.sentence, preference.units.costs
        if len(units) == 1 and (plain := units[0].sum) and plain.subject == "edge":
            cost = plain.costs(sentence.packed, sentence.edge_costs)
            return lambda number: sum(map(cost, sentence.derivations.links(number)))

        def score(number: int) -> int:
            search = Search(sentence.derivations.graph(number), sentence, units, levels([preference]))
            return sum(next(search.ranked(1))[1].values())

        return score

    def _timed(self, start: Callable[[], Iterator[T]]) -> Iterator[T]:
        if not self.size:
            return
        with self.chart.clock("solve"), collector.paused():
            items = start()
            item = next(items, None)
        while item is not None:
            yield item
            with self.chart.clock("solve"):
                item = next(items, None)


def _differences(first: Costs, second: Costs) -> list[int]:
    return [level for level in first.keys() | second.keys() if first.get(level, 0) != second.get(level, 0)]


def ties(ranked: Iterator[Ranked]) -> Iterator[Ranked]:
    """Yield the first derivation, and those after it that have the same costs."""
    if (best := next(ranked, None)) is not None:
        yield best
        yield from takewhile(lambda each: not _differences(each.costs, best.costs), ranked)
