"""The front door to parsing."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, tee

from asptag import collector
from asptag.chart.features import Features
from asptag.chart.grounding import Chart
from asptag.chart.packed import count
from asptag.chart.plans import Planner
from asptag.errors import GrammarError
from asptag.forest import Attempt, Forest
from asptag.grammar.anchored import Anchored
from asptag.grammar.grammar import Grammar
from asptag.grammar.lattice import Lattice, Wishes
from asptag.grammar.sites import Constraints
from asptag.selection.filters import Filter
from asptag.selection.index import build_index
from asptag.selection.selector import Selector
from asptag.selection.tokens import Token, Tokenizer, check_length
from asptag.timing import Stopwatch

ENOUGH = 10
"""A supertagger's beam widens until the sentence has this many derivations, if it can."""

_REMEMBERED = 300_000
"""Plans, feature states and unifications that are kept from one sentence for the next."""


class Parser:
    """Parses with one grammar. It gets faster as it goes, so keep it; but do not share it between threads.

    `start` is the category of a sentence. `filter` names the first pass's filter, which changes no result.
    """

    def __init__(self, grammar: Grammar, start: str | None = None, filter: str | None = None) -> None:
        self.grammar = grammar
        self.start = start_category(grammar, start)
        self._stages = Stages(grammar, self.start, filter, given_start=start is not None)

    def parse(self, sentence: str | Sequence[str], tokenized: bool = False) -> Forest:
        """Parse typed text, or a list of tokens. With `tokenized`, text is split on spaces alone."""
        stages = self._stages
        with stages.clock("select"):
            tokens, notices = stages.tokenizer.read(sentence, tokenized)
        unknown = tuple(dict.fromkeys(str(token) for token in tokens if not token.known))
        tagger, texts = self.grammar.supertagger, tuple(token.text for token in tokens)
        if tagger is None:
            attempts = iter([] if unknown else [Attempt(stages.chart(tokens))])
            return Forest(texts, unknown, tuple(notices), self.grammar, tee(attempts, 1)[0])

        def guided(wishes: Wishes = frozenset()) -> Iterator[Attempt]:
            return stages.attempts(tokens, tagger.lattices(texts, wishes) if texts else ())

        return Forest(texts, unknown, tuple(notices), self.grammar, tee(_roomy(guided()), 1)[0], guided)

    def parse_lattices(self, tokens: Sequence[str], lattices: Iterable[Lattice]) -> Forest:
        """Parse with trees that were chosen elsewhere. The first lattice that has a parse is used."""
        check_length(len(tokens))
        plain = [Token(text) for text in tokens]
        return Forest(tuple(tokens), (), (), self.grammar, tee(self._stages.attempts(plain, lattices), 1)[0])


def _roomy(attempts: Iterator[Attempt]) -> Iterator[Attempt]:
    """From the first that has ENOUGH derivations, or else the widest that has any.

    Every command then works on the same forest, and `best` is the first of the n best.
    """
    widest: list[Attempt] = []
    for attempt in attempts:
        size = 0 if attempt.partial else count(attempt.chart.forest.graph)
        if attempt.partial or size >= ENOUGH:
            yield from chain(widest if attempt.partial else (), [attempt], attempts)
            return
        widest = [attempt] if size else widest
    yield from widest


class Stages:
    """A parser's working parts, for asptag's own commands that look into them."""

    def __init__(
        self, grammar: Grammar, start: str, filter: str | None = None, given_start: bool = False
    ) -> None:
        self.grammar, self.start, self._given_start = grammar, start, given_start
        self.index = grammar.table(build_index)
        self.clock = Stopwatch()
        self.tokenizer = Tokenizer(grammar)
        self.filter = Filter(grammar, start, filter)
        self._forget()

    def _forget(self) -> None:
        self.selector = Selector(self.grammar)
        self.planner = Planner(self.index, Constraints(self.index.selected))
        self.features = Features(self.grammar)

    def chart(
        self, tokens: Sequence[Token], selected: Sequence[Anchored] | None = None, features: bool = True
    ) -> Chart:
        """The chart of the trees that the first pass leaves, or of those `selected`."""
        if len(self.planner) + self.features.size() > _REMEMBERED:
            self._forget()
        with self.clock("select"), collector.paused():
            if selected is None:
                selected = self.filter(self.selector.select(tokens), tokens)
            unifier = self.features if features else None
            unpinned = self.filter.unpinned(selected)
            return Chart(
                self.grammar, self.planner, unifier, tokens, selected, [self.start], self.clock, unpinned
            )

    def attempts(self, tokens: Sequence[Token], lattices: Iterable[Lattice]) -> Iterator[Attempt]:
        remaining = iter(lattices)
        while True:
            with self.clock("select"):
                if (lattice := next(remaining, None)) is None:
                    return
                planner = Planner(self.index, lattice.sites, every_sister=True)
                start = [self.start] if self._given_start and not lattice.partial else lattice.start
                chart = Chart(
                    self.grammar, planner, Features(self.grammar), tokens, lattice.anchored, start, self.clock
                )
            yield Attempt(chart, lattice.partial)


def stages(parser: Parser) -> Stages:
    return parser._stages


def start_category(grammar: Grammar, chosen: str | None = None) -> str:
    """The one chosen, else the grammar's own, else S, else s."""
    categories = grammar.table(build_index).categories
    start = chosen or grammar.start or ("s" if "s" in categories and "S" not in categories else "S")
    if start not in categories and grammar.trees and (chosen or grammar.supertagger is None):
        known = ", ".join(sorted(categories)[:30]) or "none"
        raise GrammarError(
            f"no initial tree has the start category '{start}'; --start may be one of: {known}"
        )
    return start
