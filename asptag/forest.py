"""All the parses of one sentence."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from copy import copy
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain, islice
from typing import TYPE_CHECKING, NamedTuple

from asptag.chart.grounding import Chart
from asptag.grammar.derivation import Decision, Derivation
from asptag.grammar.grammar import Grammar
from asptag.grammar.lattice import Wishes
from asptag.solve import measures
from asptag.solve.answers import Answers, Ranked, decide, ties
from asptag.solve.measures import Preference

if TYPE_CHECKING:
    from asptag.solve.demands import Demand
    from asptag.solve.rules import Rules

Prefer = str | Iterable[str] | None
"""Preferences by name, the strongest first. None is Kinyon's three, or `probability` where there are any."""


class Attempt(NamedTuple):
    """A chart of the sentence. A supertagger offers several, each wider than the last."""

    chart: Chart
    partial: bool = False


@dataclass(frozen=True, eq=False, repr=False)
class Forest:
    """Iterating gives each derivation once, lazily, in no particular order."""

    tokens: tuple[str, ...]
    unknown: tuple[str, ...]
    """The words that the grammar lacks."""
    notices: tuple[str, ...]
    _grammar: Grammar
    _attempts: Iterator[Attempt]
    """A `tee`, so that its copies share the charts."""
    _guided: Callable[[Wishes], Iterator[Attempt]] | None = None
    """A supertagger's attempts when it is told of dependencies to keep in its beam."""
    _rules: tuple[Rules, ...] = ()
    _demands: tuple[Demand, ...] = ()

    def __repr__(self) -> str:
        return f"<Forest of {' '.join(self.tokens)!r}>"

    def where(self, *rules: Rules, require: Iterable[str] = (), forbid: Iterable[str] = ()) -> Forest:
        """The parses that obey some rules, and have or lack some brackets, dependencies or trees."""
        from asptag.solve.demands import demand

        made = [
            demand(text, required, self.tokens, self._grammar)
            for texts, required in ((require, True), (forbid, False))
            for text in ([texts] if isinstance(texts, str) else texts)
        ]
        return replace(
            self,
            notices=self.notices + tuple(notice for _, notice in made if notice),
            _rules=self._rules + rules,
            _demands=self._demands + tuple(each for each, _ in made),
        )

    def count(self) -> int:
        """The number of derivations. Only under rules that filter does this go through them."""
        return self._answers.count if self._answers else 0

    def __bool__(self) -> bool:
        return self._answers is not None

    def __iter__(self) -> Iterator[Derivation]:
        return self._answers.all() if self._answers else iter(())

    @property
    def partial(self) -> bool:
        """Whether a trained model found no full parse, so that derivations only string fragments together."""
        return self._found is not None and self._found[1]

    def best(self, prefer: Prefer = None) -> Derivation | None:
        """A preferred derivation, or None if there is no parse."""
        return next(self.ranked(1, prefer), None)

    def ties(self, prefer: Prefer = None) -> Iterator[Derivation]:
        """All the preferred derivations."""
        return (each.derivation for each in ties(self._ranked(prefer, 1)))

    def ranked(self, n: int | None = None, prefer: Prefer = None) -> Iterator[Derivation]:
        """The n best derivations in order, or all of them."""
        return (each.derivation for each in islice(self._ranked(prefer, n), n))

    def decision(self, prefer: Prefer = None) -> Decision | None:
        """What sets the best derivation apart from the next. None unless there are two."""
        preferences = self._preferences(prefer)
        return decide(self._ranked([each.name for each in preferences], 2), preferences)[0]

    def program(self, prefer: Prefer = ()) -> str:
        """An ASP program whose answer sets are the derivations, to be ranked by `prefer`."""
        from asptag.solve.program import program

        chart = self._answers.chart if self._answers else next((a.chart for a in copy(self._attempts)), None)
        if chart is None:
            return "% No tree is on offer.\n:- #true.\n"
        return "".join(program(chart, self._rules, self._demands, self._preferences(prefer)))

    @cached_property
    def _found(self) -> tuple[Answers, bool] | None:
        attempts = copy(self._attempts)
        wishes = frozenset().union(*(each.wishes for each in self._rules), *(d.wishes for d in self._demands))
        if wishes and self._guided:
            usual = (attempt for attempt in islice(attempts, 1) if not attempt.partial)
            attempts = chain(usual, self._guided(wishes))
        for chart, partial in attempts:
            answers = Answers(chart, self._rules, self._demands)
            if answers.any():
                return answers, partial
        return None

    @property
    def _answers(self) -> Answers | None:
        return self._found and self._found[0]

    def _preferences(self, prefer: Prefer) -> tuple[Preference, ...]:
        if prefer is not None:
            return measures.preferences(prefer)
        return self._answers.usual if self._answers else ()

    def _ranked(self, prefer: Prefer, wanted: int | None) -> Iterator[Ranked]:
        preferences = self._preferences(prefer)
        return self._answers.ranked(preferences, wanted or self._answers.size) if self._answers else iter(())


def answers(forest: Forest) -> Answers | None:
    """For asptag's own commands: what a forest's methods are made from. None if there is no parse."""
    return forest._answers
