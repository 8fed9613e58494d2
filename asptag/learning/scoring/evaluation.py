"""Scoring a written grammar or a trained model against a treebank."""

from __future__ import annotations

import os
import time
from collections import Counter
from collections.abc import Collection, Container, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from asptag.errors import AsptagError, LimitError, Source
from asptag.files import FilePath, several
from asptag.forest import Prefer
from asptag.grammar.grammar import Grammar
from asptag.learning.scoring.brackets import GrammarScorer
from asptag.learning.scoring.models import ModelScorer
from asptag.parser import Parser
from asptag.progress import Progress
from asptag.runs.limits import Limits, OutOfTime
from asptag.runs.pool import each
from asptag.treebanks import penn, reading
from asptag.treebanks.sentence import TreebankSentence

Scorer = GrammarScorer | ModelScorer


@dataclass(frozen=True)
class Scores:
    counts: Counter[str]
    """Totals over the sentences, such as `parsed` and `limited`. Each can also be read as an attribute."""
    measures: Mapping[str, tuple[str, str]]
    """The two counts whose ratio is each percentage."""
    notices: tuple[str, ...] = ()
    """About the sentences that were left out."""

    def __getattr__(self, name: str) -> int:
        if name not in vars(self).get("counts", ()):
            raise AttributeError(name)
        return self.counts[name]

    def __str__(self) -> str:
        """Return the report of `asptag evaluate`."""
        lines = [f"sentences {self.sentences}", f"tokens {self.tokens}"]
        lines += [f"{name} {percentage:.1f}" for name, percentage in self.percentages().items()]
        if "no-crossing" in self.measures:
            lines.append(f"crossing-brackets {self.counts['crossing'] / max(self.parsed, 1):.2f}")
        return "\n".join([*lines, f"speed {self.speed:.1f} sentences/s"])

    def percentages(self) -> dict[str, float]:
        return {name: 100 * self.counts[a] / max(self.counts[b], 1) for name, (a, b) in self.measures.items()}

    @property
    def speed(self) -> float:
        """Sentences in a second of processor time, from the words to the best derivations."""
        return 1000 * self.sentences / max(self.milliseconds, 1)


def evaluate(
    parser: Parser | Grammar | FilePath,
    gold: FilePath | Iterable[FilePath],
    *,
    prefer: Prefer = None,
    gold_supertags: bool = False,
    tokens: Container[int] | None = None,
    roots: str | Collection[str] = (),
    encoding: str | None = None,
    limits: Limits = Limits(),  # noqa: B008
) -> Scores:
    """Score the best parses of a treebank's sentences. The result has `percentages()`, and can be printed.

    Only the sentences whose length is in `tokens`, and whose top label is in `roots`, are scored. `prefer` is
    for a written grammar, and `gold_supertags` for a trained model.
    """
    parser = parser if isinstance(parser, Parser) else Parser(parser)
    is_model = parser.grammar.supertagger is not None
    if is_model and (prefer is not None or parser.stages.given_start):
        raise AsptagError("--prefer and --start are for written grammars; a model is scored as trained")
    if gold_supertags and not is_model:
        raise AsptagError("--gold-supertags is for trained models")
    prefer = prefer if prefer is None or isinstance(prefer, str) else list(prefer)
    scorer = ModelScorer(parser, gold_supertags) if is_model else GrammarScorer(parser, prefer)
    wanted = partial(_is_wanted, tokens, roots.replace(",", " ").split() if isinstance(roots, str) else roots)
    golds, notices = list[Any](), list[str]()
    for path in several(gold):
        chosen = list(filter(wanted, reading.read(path, encoding)))
        if not (found := scorer.golds(chosen, notices.append)):
            fault = "no sentence has heads to score against" if chosen else "no sentence is of those chosen"
            raise AsptagError(fault, Source(os.fspath(path)))
        golds += found
    return replace(scored(scorer, golds, limits), notices=tuple(notices))


def scored(scorer: Scorer, golds: Sequence[Any], limits: Limits) -> Scores:
    """Parse the sentences that the scorer's `golds` gave. One that a limit stops is scored as unparsed."""
    total = Counter(sentences=len(golds), parsed=0, limited=0, milliseconds=0)
    with Progress(len(golds)) as progress:
        for gold, found in zip(golds, each(partial(_score, scorer), golds, limits), strict=True):
            if isinstance(found, LimitError):
                spent = limits.timeout if limits.timeout and isinstance(found, OutOfTime) else 0
                found = scorer.compared(gold, None, False) | {
                    "limited": 1,
                    "milliseconds": round(1000 * spent),
                }
            elif isinstance(found, AsptagError):
                raise found
            total.update(found)
            progress.advance()
    return Scores(total, {"coverage": ("parsed", "sentences"), **scorer.measures})


def _score(scorer: Scorer, gold: Any) -> dict[str, int]:
    began = time.process_time()
    best = (forest := scorer.parse(gold)).best(scorer.prefer)
    spent = round(1000 * (time.process_time() - began))
    return scorer.compared(gold, best, not forest.partial) | {"milliseconds": spent}


def _is_wanted(tokens: Container[int] | None, roots: Collection[str], sentence: TreebankSentence) -> bool:
    phrase = sentence.phrase
    if roots and phrase is None:
        raise AsptagError("--roots is for bracketed trees")
    fits = not (roots and phrase) or penn.split(phrase.children[0].label)[0] in roots
    return fits and (tokens is None or len(sentence.words) in tokens)
