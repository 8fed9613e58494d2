"""Read a treebank, be it CoNLL-U or bracketed trees."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from itertools import chain

from asptag import files
from asptag.errors import AsptagError, Source
from asptag.treebanks import conllu, penn
from asptag.treebanks.sentence import TreebankSentence


def read(path: files.FilePath, encoding: str | None = None) -> Iterator[TreebankSentence]:
    """The sentences of a file, or of standard input for "-", read as they are needed."""
    return sentences(files.lines(path, encoding), "standard input" if path == "-" else os.fspath(path))


def sentences(lines: Iterable[str], name: str) -> Iterator[TreebankSentence]:
    """The sentences in some lines. The first line that is no comment tells the format."""
    seen, remaining = [], iter(lines)
    for line in remaining:
        seen.append(line)
        start = files.normalize(line).lstrip()
        if start.startswith("(") or start[:1].isdigit() or ("\t" in start and "global.columns" in seen[0]):
            found = (penn if start[0] == "(" else conllu).read(chain(seen, remaining), name)
            if first := next(found, None):
                yield from chain([first], found)
                return
        if start and not start.startswith(penn.COMMENTS):
            raise AsptagError("expected a bracketed tree or a row of CoNLL-U", Source(name, len(seen)))
    raise AsptagError("this treebank has no sentence", Source(name))
