"""What every search in one sentence's forest shares."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cached_property
from typing import TYPE_CHECKING

from asptag.chart.derivations import Derivations
from asptag.chart.folds import Costed
from asptag.chart.grounding import Chart
from asptag.errors import RuleError
from asptag.grammar.grammar import Weighed
from asptag.rules.statements import NotLocal, Unit

if TYPE_CHECKING:
    from asptag.rules.local import Grounded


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

    @contextmanager
    def grounded(self, unit: Unit, graph: Costed, levels: Mapping[str, int]) -> Iterator[Grounded]:
        """Ground a unit over a forest. If NotLocal is raised meanwhile, it becomes the unit's obstacle."""
        from asptag.rules.local import Grounded

        try:
            yield Grounded(unit, graph, self, levels)
        except NotLocal as reason:
            self.obstacles[unit] = str(reason)
            raise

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
