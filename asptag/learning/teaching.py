"""Plain text as a treebank: a trained model parses it, and its best parses are taken to be right."""

from __future__ import annotations

import os
from collections.abc import Callable
from functools import partial

from asptag.errors import AsptagError, LimitError, Source
from asptag.files import FilePath
from asptag.formats import sentences
from asptag.formats.treebank_sentence import TreebankSentence
from asptag.grammar.dependencies import dependencies
from asptag.learning.gold import Gold, gold_of
from asptag.parser import Parser
from asptag.progress import Progress
from asptag.runs.limits import Limits
from asptag.runs.pool import each
from asptag.supertagging import constituents
from asptag.supertagging.lattices import supertagger_of


def taught(
    teacher: Parser, path: FilePath, encoding: str | None, limits: Limits, notify: Callable[[str], object]
) -> list[Gold]:
    """Return the teacher's parse of each sentence of a file. Those that get only fragments are left out."""
    source, rows = Source(os.fspath(path)), list(sentences.read(path, encoding))
    golds = []
    with Progress(len(rows)) as progress:
        for found in each(partial(_parsed, teacher, source), rows, limits):
            if isinstance(found, AsptagError) and not isinstance(found, LimitError):
                raise found
            golds += [found] if isinstance(found, Gold) else []
            progress.advance()
    if not golds:
        raise AsptagError("the teacher parses no sentence of this text", source)
    if len(golds) < len(rows):
        notify(
            f"{source}: {len(rows) - len(golds)} of {len(rows)} left out, as the teacher has no full parse"
        )
    return golds


def _parsed(teacher: Parser, source: Source, sentence: str | TreebankSentence) -> Gold | None:
    forest, tagger = teacher.parse(sentence), supertagger_of(teacher.grammar)
    if (best := forest.best()) is None or forest.partial:
        return None
    words = dependencies(best)
    supertags = list(filter(None, (tagger.supertag(word.node.anchored) for word in words)))
    return gold_of(
        TreebankSentence(
            source,
            forest.tokens,
            tags := tuple(each.part_of_speech for each in supertags),
            phrase=None if tagger.model.head_rules is None else constituents.rebuilt(best, supertags),
            heads=tuple(word.head for word in words),
            relations=tuple(word.relation for word in words),
            fine_tags=tags,
        )
    )
