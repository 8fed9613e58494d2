"""Scoring a written grammar or a trained model against a treebank."""

from __future__ import annotations

import os
from collections.abc import Collection, Container, Iterable, Sequence
from functools import partial
from typing import TYPE_CHECKING

from asptag.errors import AsptagError, Source
from asptag.files import FilePath, several
from asptag.forest import Prefer
from asptag.grammar.grammar import Grammar
from asptag.learning.scoring.brackets import BracketScores, scored
from asptag.parser import Parser
from asptag.runs.limits import Limits
from asptag.treebanks import penn, reading
from asptag.treebanks.gold import golds_of
from asptag.treebanks.sentence import Phrase

if TYPE_CHECKING:
    from asptag.learning.scoring.models import Scores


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
) -> BracketScores | Scores:
    """Score the best parses of a treebank's sentences. The result has `percentages()`, and can be printed.

    Only the sentences whose length is in `tokens`, and whose top label is in `roots`, are scored. `prefer` is
    for a written grammar, and `gold_supertags` for a trained model.
    """
    parser = parser if isinstance(parser, Parser) else Parser(parser)
    wanted = partial(_is_wanted, tokens, roots.replace(",", " ").split() if isinstance(roots, str) else roots)
    if parser.grammar.supertagger:
        from asptag.learning.scoring import models as model_scores

        if prefer is not None or parser.stages.given_start:
            raise AsptagError("--prefer and --start are for written grammars; a model is scored as trained")
        return model_scores.evaluate(
            parser.grammar,
            gold,
            gold_supertags=gold_supertags,
            encoding=encoding,
            limits=limits,
            wanted=wanted,
        )
    if gold_supertags:
        raise AsptagError("--gold-supertags is for trained models")
    golds, notices = [], list[str]()
    for path in several(gold):
        chosen = [each for each in reading.read(path, encoding) if wanted(each.words, each.phrase)]
        if not (found := golds_of(chosen, notices.append)):
            fault = "no sentence has heads to score against" if chosen else "no sentence is of those chosen"
            raise AsptagError(fault, Source(os.fspath(path)))
        golds += found
    prefer = prefer if prefer is None or isinstance(prefer, str) else list(prefer)
    return BracketScores(scored(parser, golds, prefer, limits), tuple(notices))


def _is_wanted(
    tokens: Container[int] | None, roots: Collection[str], words: Sequence[str], phrase: Phrase | None
) -> bool:
    if roots and phrase is None:
        raise AsptagError("--roots is for bracketed trees")
    fits = not (roots and phrase) or penn.split(phrase.children[0].label)[0] in roots
    return fits and (tokens is None or len(words) in tokens)
