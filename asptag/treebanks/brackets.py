"""Labelled brackets, as treebanks and lattices write their trees."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from asptag.errors import AsptagError, Source
from asptag.grammar.walks import preorder

# The invisible marks are those that editors leave between words; joined files have byte-order marks inside.
_TOKEN = re.compile(r"[()]|[^\s()\ufeff\u200b\u200e\u200f][^\s()]*")


@dataclass(slots=True)
class Bracketed:
    """A pair of brackets with its label and contents, or a bare word inside one."""

    label: str
    """As written. It is empty if another bracket comes first, or nothing does."""
    line: int
    column: int
    is_word: bool = False
    children: list[Bracketed] = field(default_factory=list)

    def source(self, name: str) -> Source:
        return Source(name, self.line, self.column)

    def walk(self) -> Iterator[Bracketed]:
        return preorder(self)


def read(
    lines: Iterable[str], start: Source, depth: int, comments: tuple[str, ...] = ()
) -> Iterator[tuple[Bracketed, list[str]]]:
    """Each outermost bracket, with the comment lines before it.

    The text begins at `start`, and may nest `depth` levels. Between trees, a line that begins with one of
    `comments` is a comment.
    """
    opened: list[Bracketed] = []
    remarks: list[str] = []
    for number, line in enumerate(lines, start.line or 1):
        if not opened and line.lstrip().lstrip("\ufeff").startswith(comments):
            remarks.append(line.strip())
            continue
        for match in _TOKEN.finditer(line):
            token, column = match[0], match.start() + (start.column or 1)
            if token == "(":
                if len(opened) >= depth:
                    fault = f"this tree lacks closing brackets, or is deeper than the limit of {depth} levels"
                    raise AsptagError(fault, opened[0].source(start.file))
                opened.append(Bracketed("", number, column))
            elif not opened:
                fault = "')' closes nothing" if token == ")" else f"expected '(' but found '{token[:40]}'"
                raise AsptagError(fault, Source(start.file, number, column))
            elif token == ")":
                closed = opened.pop()
                if opened:
                    opened[-1].children.append(closed)
                else:
                    yield closed, remarks
                    remarks = []
            elif opened[-1].label or opened[-1].children:
                opened[-1].children.append(Bracketed(token, number, column, is_word=True))
            else:
                opened[-1].label = token
    if opened:
        raise AsptagError("this tree is never closed", opened[0].source(start.file))
