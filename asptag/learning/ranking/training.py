"""Learning a ranking from treebanks and from chosen readings."""

from __future__ import annotations

import os
import random
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import chain, zip_longest
from typing import NamedTuple

from asptag import files
from asptag.chart import folds
from asptag.errors import AsptagError, LimitError, RuleError, Source
from asptag.files import FilePath
from asptag.forest import Forest
from asptag.grammar.grammar import Grammar
from asptag.learning.ranking import reader_training
from asptag.learning.ranking.examples import TrainingForest, example
from asptag.learning.ranking.faults import judge
from asptag.learning.ranking.fitting import Target, fit
from asptag.models.ranking import storage
from asptag.models.ranking.features import Describer
from asptag.models.ranking.model import Learnt, LearntRanking
from asptag.models.ranking.reader import Reader
from asptag.parser import Parser
from asptag.progress import Progress
from asptag.runs.limits import Limits
from asptag.runs.pool import each
from asptag.sources import Attempts
from asptag.treebanks import reading
from asptag.treebanks.gold import Gold, golds_of
from asptag.treebanks.words import words_before
from asptag.workbench import suite
from asptag.workbench.reading import MARK, Reading

SENTENCES, LONGEST, TIMEOUT = 4000, 18, 10
READER_TOKENS = 10_000
"""A reader is trained only if the sentences that are short enough for it have this many tokens."""

USED, LIMITED = "learnt from", "stopped by a limit"
_UNPARSED, _UNAMBIGUOUS, _GONE = "no parse", "nothing to choose", "reading not found"


class Chosen(NamedTuple):
    """A suite's sentence, with the reading that was chosen for it."""

    source: Source
    sentence: str
    reading: Reading


@dataclass(frozen=True)
class LearningReport:
    sentences: int
    outcomes: Counter[str]
    """What became of the sentences that were parsed."""
    weights: int

    def __str__(self) -> str:
        lines = [f"sentences {self.sentences}", f"tried {self.outcomes.total()}"]
        lines += [f"  {outcome} {number}" for outcome, number in self.outcomes.most_common()]
        return "\n".join([*lines, f"weights {self.weights}"])


def learn(
    parser: Parser | Grammar | FilePath,
    golds: FilePath | Iterable[FilePath],
    output: FilePath,
    *,
    sentences: int = SENTENCES,
    longest: int = LONGEST,
    encoding: str | None = None,
    limits: Limits = Limits(timeout=TIMEOUT),  # noqa: B008
    notify: Callable[[str], object] = lambda notice: None,
) -> LearningReport:
    """Learn a ranking from treebanks or suites, and write it to `output`, for `load(..., ranking=output)`.

    Of the treebanks, at most `sentences` are parsed, and none of more than `longest` tokens. If the grammar
    was loaded with a ranking file, learning starts from that. `notify` is told what is left out.
    """
    parser = parser if isinstance(parser, Parser) else Parser(parser)
    grammar = parser.grammar
    if grammar.supertagger:
        raise AsptagError("a trained model has its own probabilities; `learn` is for written grammars")
    paths = [os.fspath(path) for path in files.several(golds)]
    # The output is opened first, so that a bad path wastes no learning.
    with files.guarding(output), files.replacing(output) as stream:
        files.protect(*grammar.files)
        treebanks, readings = _read(paths, encoding, notify)
        first, everything = _first(grammar, bool(treebanks), notify), list(chain(*treebanks))
        readable = (len(gold.tokens) for gold in everything if len(gold.tokens) <= reader_training.LONGEST)
        with_reader = not first and sum(readable) >= READER_TOKENS
        parsed = sample(treebanks, longest, with_reader)[:sentences]
        examples, outcomes = ground(parser, [*parsed, *readings], limits, notify)
        if not examples:
            fates = ", ".join(f"{name}: {number}" for name, number in outcomes.items())
            cause = fates or f"no sentence has a tree, three words or more, and at most {longest} tokens"
            raise AsptagError(f"there is nothing to learn from ({cause})")
        early = reader = first.reader if first else None
        if with_reader:
            early, reader = reader_training.train(everything, parsed)
        learnt = weigh(examples, early, reader, first)
        storage.write(learnt, grammar, [os.path.basename(path) for path in paths], stream.buffer)
    return LearningReport(len(everything) + len(readings), outcomes, len(learnt.weights))


def _read(
    paths: Sequence[str], encoding: str | None, notify: Callable[[str], object]
) -> tuple[list[list[Gold]], list[Chosen]]:
    treebanks, readings = [], []
    for path in paths:
        name, lines = "standard input" if path == "-" else path, list(files.lines(path, encoding))
        marked = any(MARK.fullmatch(cell.strip(' "')) for line in lines for cell in line.split("\t")[1:4])
        if not (marked or path.lower().endswith(".tsv")):
            treebanks.append(golds_of(reading.sentences(lines, name), notify))
            continue
        if not os.path.isfile(path):
            raise AsptagError("a suite must be given as a file", Source(name))
        rows = suite.read(path, encoding).rows
        chosen = [Chosen(Source(name, row.line), row.sentence, row.reading) for row in rows if row.reading]
        if not chosen:
            fault = "no row of this suite has a chosen reading; `asptag serve` and `asptag shell` save them"
            raise AsptagError(fault, Source(name))
        readings += chosen
    return treebanks, readings


def _first(grammar: Grammar, with_treebanks: bool, notify: Callable[[str], object]) -> Learnt | None:
    """A few readings are too little to replace a bundled ranking, but a treebank is meant to."""
    named = grammar.request and grammar.request.ranking
    if not isinstance(grammar.ranking, LearntRanking) or (with_treebanks and not named):
        return None
    notify(f"starting from {named or 'the bundled ranking'}; with --ranking none, learning starts afresh")
    return grammar.ranking.learnt


def sample(treebanks: Sequence[Sequence[Gold]], longest: int, with_reader: bool) -> list[Gold]:
    """Return the sentences to parse, taken from each treebank in turn.

    If a reader is trained, take at most half of each treebank, and leave the rest for it.
    """
    shares = []
    for golds in treebanks:
        short = [gold for gold in golds if len(gold.tokens) <= longest and len(gold.heads) > 2]
        random.Random(0).shuffle(short)
        shares.append(short[: len(golds) // 2 if with_reader else None])
    return [gold for turn in zip_longest(*shares) for gold in turn if gold]


def ground(
    parser: Parser, rows: Sequence[Gold | Chosen], limits: Limits, notify: Callable[[str], object]
) -> tuple[dict[Gold | Chosen, TrainingForest], Counter[str]]:
    examples, outcomes = {}, Counter[str]()
    with Progress(len(rows)) as progress:
        for row, found in zip(rows, each(partial(_example, parser), rows, limits), strict=True):
            if isinstance(found, AsptagError) and not isinstance(found, LimitError):
                raise found
            if isinstance(found, TrainingForest):
                examples[row], found = found, USED
            elif isinstance(row, Chosen) and found != _UNAMBIGUOUS:
                progress.clear()
                notify(f"{row.source}: left out: {found}")
            outcomes[found.partition(":")[0] if isinstance(found, str) else LIMITED] += 1
            progress.advance()
    return examples, outcomes


def _example(parser: Parser, row: Gold | Chosen) -> TrainingForest | str:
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
        chosen = row.reading.of(forest).answers
    except RuleError as error:
        return f"{_GONE}: {error}"
    if chosen is None:
        return _GONE
    return (
        example(chart, folds.without_costs(chosen.graph)) if chosen.count < forest.count() else _UNAMBIGUOUS
    )


def weigh(
    examples: dict[Gold | Chosen, TrainingForest],
    early: Reader | None,
    reader: Reader | None,
    first: Learnt | None,
) -> Learnt:
    """Fit the weights to what the `early` reader says of the examples, for use with `reader`."""
    faults, found = judge({row: own for row, own in examples.items() if isinstance(row, Gold)})
    classes = first.classes if first else found if reader else {}
    targets = [
        Target(own, partial(Describer, own.words, own.parts, early, classes), faults.get(own))
        for own in examples.values()
    ]
    return Learnt(fit(targets, first.weights if first else {}), reader, classes)
