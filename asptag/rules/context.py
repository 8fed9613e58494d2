"""What every search in one sentence's forest shares."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

from asptag.chart.derivations import Derivations
from asptag.chart.grounding import Chart
from asptag.errors import RuleError
from asptag.grammar.grammar import Weighed
from asptag.rules.statements import Unit


class SentenceContext:
    """A sentence's chart, the numbering of its derivations, and what has been found out about its rules."""

    def __init__(self, chart: Chart, fold: bool = True) -> None:
        self.chart, self.packed, self.fold = chart, chart.forest, fold
        self.derivations = Derivations(self.packed)
        self.notices: dict[str, None] = {}
        """What clingo remarked on while it grounded the user's rules."""
        self.obstacles: dict[Unit, str] = {}
        """The units whose fold was given up, and why."""

    def obstacle(self, unit: Unit) -> str:
        """Return why a unit is left to the solver, or the empty string if it is folded."""
        return unit.obstacle or self.obstacles.get(unit, "" if self.fold else "folding is turned off")

    def edge_costs(self, predicate: str) -> Sequence[int]:
        """Return the cost of each link, as edge_cost/2 or likely_cost/2 gives it."""
        return self._automata_costs if predicate == "edge_cost" else self.weighed.costs

    @cached_property
    def _automata_costs(self) -> list[int]:
        return list(map(self.packed.cost, self.packed.links))

    @cached_property
    def weighed(self) -> Weighed:
        """The forest under the grammar's learned ranking."""
        if (ranking := self.chart.grammar.ranking) is None:
            raise RuleError(
                "the preference 'likely' needs a ranking: make one with `asptag learn`, for --ranking"
            )
        return ranking.weigh(self.packed, self.chart.tokens)
