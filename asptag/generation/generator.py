"""Answering a query: the sentences in their order, their derivations, and their number."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import cached_property, partial
from itertools import chain, groupby, islice
from random import Random
from typing import Any, TypeVar

from asptag.errors import AsptagError
from asptag.forest import Forest
from asptag.generation import counting, samples
from asptag.generation.chart import Endless
from asptag.generation.query import Query
from asptag.generation.wording import Sentence
from asptag.output.result import Result
from asptag.parser import Parser
from asptag.rules.preferences import preferences
from asptag.runs.limits import Limits
from asptag.runs.pool import Pool

T = TypeVar("T")

SAMPLE = 10
"""The size of a sample, unless the query says otherwise."""
_REJECTED = 2000
"""A sample that may have no end stops when the user's rules have rejected so many sentences in a row."""


class Generator:
    """The work on one query, in this process."""

    def __init__(self, parser: Parser, query: Query) -> None:
        self._parser, self._query = parser, query
        self._form = query.form(parser)
        self._sampled = not query.all and query.bag is None and query.meaning is None and query.like is None
        self._rejected = 0

    def sentences(self) -> Iterator[Sentence]:
        """Yield each sentence once."""
        query = self._query
        most = query.n or (SAMPLE if self._sampled else None)
        found = self._allowed(map(self._form.spelled, self._candidates()))
        if query.prefer is None and not any(rules.ranks for rules in query.rules):
            return islice(found, most)
        groups: Iterable[Iterable[Sentence]] = [islice(found, most if self._sampled else None)]
        if not (self._sampled or self._form.finite):
            groups = (group for _, group in groupby(found, len))
        return islice(chain.from_iterable(sorted(group, key=self._cost) for group in groups), most)

    def _candidates(self) -> Iterator[Sentence]:
        form, query, random = self._form, self._query, Random(self._query.seed)
        if not self._sampled and (query.all or query.seed is None):
            return chain.from_iterable(wording.sentences(length) for wording, length in form.wordings())
        return samples.sample(form, random)

    def _allowed(self, sentences: Iterator[Sentence]) -> Iterator[Sentence]:
        for sentence in sentences:
            if not self._query.rules or any(map(self._form.admits, self._forest(sentence))):
                self._rejected = 0
                yield sentence
                continue
            self._rejected += 1
            if self._rejected == _REJECTED and self._sampled and not self._form.finite:
                raise Endless(f"the rules rejected {_REJECTED} sentences in a row; --all keeps looking")

    def _forest(self, sentence: Sentence) -> Forest:
        return self._parser.parse(sentence).where(*self._query.rules)

    def _cost(self, sentence: Sentence) -> list[tuple[int, int, int]]:
        """Return a key that orders sentences as the preferences would order their best derivations."""
        answers = self._forest(sentence).answers
        assert answers is not None
        ranked = answers.ranked(preferences(self._query.prefer or ()), 1)
        costs = next(each.costs for each in ranked if self._form.admits(each.derivation))
        # A level that is missing costs 0, so it stands between those with a gain and those with a cost.
        signed = ((1 if cost > 0 else -1, level, cost) for level, cost in sorted(costs.items())[::-1] if cost)
        return [*((sign, sign * level, cost) for sign, level, cost in signed), (0, 0, 0)]

    def results(self, limit: int | None = 1) -> Iterator[Result]:
        """Yield each sentence with `limit` of the derivations that were asked for, the best first."""
        for number, sentence in enumerate(self.sentences(), 1):
            forest = self._forest(sentence)
            count = self._count(forest)
            listed = filter(self._form.admits, forest.ranked(None, self._query.prefer))
            yield replace(
                forest.result(0), count=count, derivations=list(islice(listed, limit)), number=number
            )

    def _count(self, forest: Forest) -> int:
        return sum(map(self._form.admits, forest)) if self._form.selective else forest.count()

    def count(self) -> Iterator[int]:
        """Yield the number of derivations. Under rules, each sentence is parsed to find it."""
        try:
            wording = self._form.whole()
        except Endless as error:
            raise AsptagError(f"{error}, so a count needs a length, such as --length 1-6") from None
        if not self._query.rules:
            yield counting.derivations(wording, self._form.workshop.features.anchorer)
            return
        sentences = chain.from_iterable(map(wording.sentences, wording.lengths))
        yield sum(self._count(self._forest(self._form.spelled(each))) for each in sentences)

    def obstacle(self) -> Iterator[str]:
        """Yield why there is no sentence."""
        query = self._query
        for cause, without in (
            ("the rules reject every sentence", replace(query, rules=())),
            ("none of the sentences has that tree", replace(query, tree=())),
            ("none of the sentences has that length", replace(query, length=None)),
        ):
            if without == query or not (query.rules or self._form.finite):
                continue
            if example := next(Generator(self._parser, replace(without, prefer=None)).sentences(), None):
                yield f"{cause}; one is '{' '.join(example)}'"
                return
        yield self._form.obstacle()


class Generation(Iterator[str]):
    """An iterator over a query's sentences, which are found as they are read.

    With a limit on time or memory, the work is done in another process, and LimitError ends the sentences.
    """

    def __init__(self, parser: Parser, query: Query, limits: Limits) -> None:
        self._parser, self._query, self._limits = parser, query, limits
        if query.seed is None and query.bag is query.meaning is query.like is None:
            self._query = replace(query, seed=Random().getrandbits(32))
        self._generator = Generator(parser, self._query)

    def __next__(self) -> str:
        return " ".join(next(self._sentences))

    @cached_property
    def _sentences(self) -> Iterator[Sentence]:
        return self._ask(Generator.sentences)

    def results(self, limit: int | None = 1) -> Iterator[Result]:
        """Yield the same sentences with their `limit` best derivations, for `asptag.dumps`."""
        return self._ask(partial(Generator.results, limit=limit))

    def count(self) -> int:
        """Return the number of derivations, without listing them. A sentence may have several."""
        return sum(self._ask(Generator.count))

    def obstacle(self) -> str:
        """Say why there is no sentence. This is only for when there is none."""
        return "".join(self._ask(Generator.obstacle))

    def _ask(self, question: Callable[[Generator], Iterator[T]]) -> Iterator[T]:
        if not (self._limits.timeout or self._limits.memory):
            yield from question(self._generator)
            return
        with Pool(partial(_answer, self._parser, self._query), self._limits) as pool:
            for reply in pool.run([question], stream=True):
                yield from reply
                if reply.error:
                    raise reply.error


def _answer(parser: Parser, query: Query, question: Callable[[Generator], Iterator[Any]]) -> Iterator[Any]:
    return question(Generator(parser, query))
