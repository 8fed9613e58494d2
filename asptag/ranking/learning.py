"""Learning a ranking from treebanks and from chosen readings."""

from __future__ import annotations

import random
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import chain, zip_longest
from typing import NamedTuple

from asptag.chart import folds
from asptag.errors import AsptagError, LimitError, RuleError, Source
from asptag.forest import Forest
from asptag.parser import Parser
from asptag.progress import Progress
from asptag.ranking import reader_training
from asptag.ranking.examples import Example, example
from asptag.ranking.faults import Faults, correspondence
from asptag.ranking.features import ANY_TREE, Describer
from asptag.ranking.fitting import Target, fit
from asptag.ranking.gold import Gold, words_before
from asptag.ranking.model import Learnt
from asptag.ranking.reader import Reader
from asptag.runs.limits import Limits
from asptag.runs.pool import each
from asptag.sources import Attempts

READER_TOKENS = 10_000
"""A reader is trained only on treebanks that have this many tokens together."""

USED, LIMITED = "learnt from", "stopped by a limit"
_UNPARSED, _UNAMBIGUOUS, _GONE = "no parse", "nothing to choose", "reading not found"


class Chosen(NamedTuple):
    """A suite's sentence, with what narrows its forest to the right reading."""

    source: Source
    sentence: str
    narrow: Callable[[Forest], Forest]


@dataclass
class Course:
    """What to learn from."""

    treebanks: list[list[Gold]] = field(default_factory=list)
    readings: list[Chosen] = field(default_factory=list)
    most: int = 4000
    """How many of the treebanks' sentences are parsed."""
    longest: int = 18
    """None of those has more tokens."""


def learn(
    parser: Parser, course: Course, limits: Limits, first: Learnt | None, notice: Callable[[str], None]
) -> tuple[Learnt, Counter[str]]:
    """Return the ranking, and what became of the sentences. It starts from `first`, and keeps its reader."""
    golds = list(chain(*course.treebanks))
    with_reader = not first and sum(len(gold.tokens) for gold in golds) >= READER_TOKENS
    rows: list[Gold | Chosen] = [*sample(course, with_reader), *course.readings]
    examples, outcomes = ground(parser, rows, limits, notice)
    if not examples:
        fates = ", ".join(f"{name}: {number}" for name, number in outcomes.items())
        raise AsptagError(f"there is nothing to learn from ({fates or 'every sentence is too long'})")
    early = reader = first.reader if first else None
    if with_reader:
        early, reader = reader_training.train(golds, [row for row in examples if isinstance(row, Gold)])
    return weigh(examples, early, reader, first), outcomes


def sample(course: Course, with_reader: bool) -> list[Gold]:
    """Return the sentences to parse, taken from each treebank in turn. A reader keeps half to start on."""
    shares = []
    for golds in course.treebanks:
        short = [g for g in golds if len(g.tokens) <= course.longest and words_before(g.tokens)[-1] > 2]
        random.Random(0).shuffle(short)
        shares.append(short[: len(golds) // 2 if with_reader else None])
    return [gold for turn in zip_longest(*shares) for gold in turn if gold][: course.most]


def ground(
    parser: Parser, rows: Sequence[Gold | Chosen], limits: Limits, notice: Callable[[str], None]
) -> tuple[dict[Gold | Chosen, Example], Counter[str]]:
    examples, outcomes = {}, Counter[str]()
    with Progress(len(rows)) as progress:
        for row, found in zip(rows, each(partial(_example, parser), rows, limits), strict=True):
            if isinstance(found, AsptagError) and not isinstance(found, LimitError):
                raise found
            if isinstance(found, Example):
                examples[row], found = found, USED
            elif isinstance(row, Chosen) and found != _UNAMBIGUOUS:
                progress.clear()
                notice(f"{row.source}: left out: {found}")
            outcomes[found.partition(":")[0] if isinstance(found, str) else LIMITED] += 1
            progress.advance()
    return examples, outcomes


def _example(parser: Parser, row: Gold | Chosen) -> Example | str:
    # Parser.parse would go on to look for fragments, which cost much and teach nothing.
    stages = parser.stages
    ways = stages.tokenizer.tokenizations(row.tokens if isinstance(row, Gold) else row.sentence)
    forests = (Forest(way, stages, Attempts(stages.source, way.tokens, stages.clock)) for way in ways)
    forest = next(filter(None, forests), None)
    if forest is None or forest.answers is None:
        return _UNPARSED
    chart = forest.answers.chart
    if isinstance(row, Gold):
        if words_before(token.text for token in chart.tokens)[-1] != words_before(row.tokens)[-1]:
            return _UNPARSED
        return example(chart) if forest.count() > 1 else _UNAMBIGUOUS
    try:
        chosen = row.narrow(forest).answers
    except RuleError as error:
        return f"{_GONE}: {error}"
    if chosen is None:
        return _GONE
    return (
        example(chart, folds.without_costs(chosen.graph)) if chosen.count < forest.count() else _UNAMBIGUOUS
    )


def weigh(
    examples: dict[Gold | Chosen, Example], early: Reader | None, reader: Reader | None, first: Learnt | None
) -> Learnt:
    """Fit the weights to what the `early` reader says of the examples, for use with `reader`."""
    faults = {row: Faults(own, row) for row, own in examples.items() if isinstance(row, Gold)}
    found = correspondence([examples[row] for row in faults], [*faults.values()]) if faults else {}
    classes = first.classes if first else found if reader else {}
    targets = [
        Target(
            own,
            partial(Describer, own.words, own.parts, early, classes),
            faults[row].under(found) if isinstance(row, Gold) else None,
        )
        for row, own in examples.items()
    ]
    # Where the examples say nothing, the derivation with the fewest trees stays the best.
    return Learnt(fit(targets, first.weights if first else {ANY_TREE: -0.5}), reader, classes)
