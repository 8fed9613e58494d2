"""Where a sentence's anchored trees come from: a lexicon, a trained model, or a lattice file.

Every source offers lattices, each wider than the last, and makes a chart of any of them. The rest of the
parser does not ask which kind of source it has.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from copy import copy
from functools import partial
from itertools import chain, islice, tee
from typing import NamedTuple, Protocol

from asptag import collector
from asptag.chart.folds import count
from asptag.chart.grounding import Chart
from asptag.chart.plans import Planner
from asptag.grammar.anchored import Anchored
from asptag.grammar.grammar import Grammar
from asptag.grammar.lattice import Lattice, Supertagger, Wishes
from asptag.grammar.sites import Constraints
from asptag.selection.filters import Filter
from asptag.selection.index import build_index
from asptag.selection.selector import Selector
from asptag.selection.tokens import Token
from asptag.text.tokenizer import ModelTokenizer, Tokenizer
from asptag.timing import Stopwatch
from asptag.unification.features import FeatureStates

_REMEMBERED = 300_000
"""How many plans, feature states and unifications are kept from one sentence for the next."""


class TreeSource(Protocol):
    enough: int
    """A wider lattice is tried until the sentence has this many derivations."""

    def lattices(self, tokens: Sequence[Token], wishes: Wishes = frozenset()) -> Iterator[Lattice]:
        """Yield ever wider choices of trees. The last may be partial: it only strings fragments together."""

    def chart_of(self, tokens: Sequence[Token], lattice: Lattice) -> Chart:
        """Return the chart of one of this source's lattices."""


class Stages:
    """A parser's working parts, which outlive a sentence. It is also the source for a written grammar."""

    enough = 1

    def __init__(
        self,
        grammar: Grammar,
        start: str,
        filter: str | None = None,
        given_start: str | None = None,
        robust: bool = False,
    ) -> None:
        self.grammar, self.start, self.given_start = grammar, start, given_start
        self.index = grammar.table(build_index)
        self.clock = Stopwatch()
        self._filter_name = filter
        tagger = grammar.supertagger
        self.tokenizer = ModelTokenizer(grammar, tagger, robust) if tagger else Tokenizer(grammar, robust)
        self.source: TreeSource = TaggerSource(self, tagger) if tagger else self
        self._forget()

    def _forget(self) -> None:
        self.selector = Selector(self.grammar)
        self.planner = Planner(self.index, Constraints(self.index.selected))
        classes = self.index.category_classes
        quick = FeatureStates(self.grammar, classes, only=self.index.quick_feature)
        self.features = FeatureStates(
            self.grammar, classes, quick=quick if self.index.quick_feature else None
        )
        self.filter = Filter(self.grammar, self.start, quick, self._filter_name)

    def lattices(self, tokens: Sequence[Token], wishes: Wishes = frozenset()) -> Iterator[Lattice]:
        if all(token.known for token in tokens):
            with collector.paused():
                selected = self.selector.select(tokens)
            if any(token.guessed for token in tokens):
                from asptag.text.guessing import adopted

                selected = list(adopted(selected, tokens))
            yield Lattice(selected, self.planner.automata.sites, (self.start,))

    def chart_of(self, tokens: Sequence[Token], lattice: Lattice) -> Chart:
        with collector.paused():
            return self.chart(tokens, self.filter(lattice.anchored, tokens))

    def chart(
        self, tokens: Sequence[Token], selected: Sequence[Anchored] | None = None, features: bool = True
    ) -> Chart:
        """Return the chart of the trees that the first pass leaves, or of those `selected`."""
        if len(self.planner) + self.features.size() > _REMEMBERED:
            self._forget()
        with self.clock("select"), collector.paused():
            if selected is None:
                selected = self.filter(self.selector.select(tokens), tokens)
            unifier = self.features if features else None
            unpinned = self.filter.unpinned(selected)
            kind = Chart
            if features and self.grammar.semantics:
                from asptag.semantics.chart import SemanticChart

                kind = SemanticChart
            return kind(
                self.grammar, self.planner, unifier, tokens, selected, [self.start], self.clock, unpinned
            )


class LatticeSource:
    """Trees that were chosen elsewhere for one sentence, as in a lattice file."""

    enough = 1

    def __init__(self, stages: Stages, lattices: Iterable[Lattice] = ()) -> None:
        self._stages, self._lattices = stages, tee(lattices, 1)[0]

    def lattices(self, tokens: Sequence[Token], wishes: Wishes = frozenset()) -> Iterator[Lattice]:
        return copy(self._lattices)

    def chart_of(self, tokens: Sequence[Token], lattice: Lattice) -> Chart:
        stages = self._stages
        planner = Planner(stages.index, lattice.sites, every_sister=True)
        start = stages.start.split() if stages.given_start and not lattice.partial else lattice.start
        features = FeatureStates(stages.grammar, stages.index.category_classes)
        return Chart(stages.grammar, planner, features, tokens, lattice.anchored, start, stages.clock)


class TaggerSource(LatticeSource):
    """The trees that a trained model's supertagger finds likely."""

    def __init__(self, stages: Stages, tagger: Supertagger) -> None:
        super().__init__(stages)
        self._tagger, self.enough = tagger, tagger.enough

    def lattices(self, tokens: Sequence[Token], wishes: Wishes = frozenset()) -> Iterator[Lattice]:
        if tokens:
            yield from self._tagger.lattices([t.text for t in tokens], wishes, [t.tag for t in tokens])


class Attempt(NamedTuple):
    """The chart of one lattice."""

    chart: Chart
    partial: bool = False


class Attempts:
    """The charts to try for one sentence, in order. Each is built when it is first needed, and only once."""

    def __init__(self, source: TreeSource, tokens: Sequence[Token], clock: Stopwatch) -> None:
        # The generators must not refer to this object. In a cycle, the charts would outlive their sentence
        # until the garbage collector came, which is slow and takes memory.
        self._charts, self._enough = partial(_charts, source, tokens, clock), source.enough
        self._usual = tee(_roomy(self._charts(frozenset()), source.enough), 1)[0]

    def __call__(self, wishes: Wishes = frozenset()) -> Iterator[Attempt]:
        """With `wishes`, the first chart is followed by those whose beam has room for these dependencies."""
        usual = copy(self._usual)
        if not wishes or self._enough == 1:
            return usual
        return chain((each for each in islice(usual, 1) if not each.partial), self._charts(wishes))


def _charts(
    source: TreeSource, tokens: Sequence[Token], clock: Stopwatch, wishes: Wishes
) -> Iterator[Attempt]:
    lattices = source.lattices(tokens, wishes)
    while True:
        with clock("select"):
            if (lattice := next(lattices, None)) is None:
                return
            chart = source.chart_of(tokens, lattice)
        yield Attempt(chart, lattice.partial)


def _roomy(attempts: Iterator[Attempt], enough: int) -> Iterator[Attempt]:
    """Skip the charts that have too few derivations. If none has enough, use the widest one that parses.

    Every command then works on the same forest, and `best` is the first of the n best.
    """
    widest: list[Attempt] = []
    for attempt in attempts if enough > 1 else ():
        size = 0 if attempt.partial else count(attempt.chart.forest.graph)
        if attempt.partial or size >= enough:
            widest = [*widest, attempt] if attempt.partial else [attempt]
            break
        widest = [attempt] if size else widest
    yield from chain(widest, attempts)
