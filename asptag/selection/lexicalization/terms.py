"""Reading plain lists of terms, and splitting text into words in the same way."""

from __future__ import annotations

import unicodedata

from asptag import files
from asptag.errors import AsptagError, Source
from asptag.selection.lexicalization.rules import Rule


def words(text: str) -> list[str]:
    """Return a text's words in lower case, without the punctuation around them.

    An underscore counts as a space, as in WordNet.
    """
    pieces = text.lower().replace("_", " ").split()
    return [piece if piece.isalnum() else _bare(piece) or piece for piece in pieces]


def _bare(word: str) -> str:
    return word.strip("".join(mark for mark in word if unicodedata.category(mark).startswith("P")))


def read(path: files.FilePath, encoding: str | None = None) -> dict[str, Rule]:
    """Return the rule of each term in a file.

    A line has a term, optionally followed by a tab and its head word. By default the last word is the head.
    """
    rules: dict[str, Rule] = {}
    for number, line in enumerate(files.lines(path, encoding), 1):
        term, _, head = files.normalize(line).strip().partition("\t")
        if term.startswith("#") or not (found := words(term)):
            continue
        heads = words(head) or found[-1:]
        if len(heads) > 1 or heads[0] not in found:
            raise AsptagError(
                f"after a tab comes the term's head word, but {head.strip()!r} is no word of {term!r}",
                Source(str(path), number),
            )
        rules.setdefault(" ".join(term.split()), Rule(len(found), tuple(dict.fromkeys(heads + found))))
    if not rules:
        raise AsptagError("there is no term in this file", Source(str(path)))
    return rules
