"""The `.tag` format, a superset of Alto's tulipac. docs/tag-format.md describes it.

The reader and the writer are imported on first use, so that a cached grammar does not pay for lark.
"""

from __future__ import annotations

import os
from collections.abc import Callable

from asptag.grammar.grammar import Grammar

__all__ = ["dump", "dumps", "load", "loads"]


def load(
    path: str | os.PathLike[str],
    *,
    encoding: str | None = None,
    other_formats: Callable[[str], Grammar | str] | None = None,
) -> Grammar:
    """Read a `.tag` file and the files that it includes. `other_formats` reads those that are not `.tag`."""
    from asptag.formats.tag import reader

    return reader.read(os.fspath(path), None, encoding, other_formats)


def loads(
    text: str, name: str = "<string>", *, other_formats: Callable[[str], Grammar | str] | None = None
) -> Grammar:
    """Read a grammar as if it were the text of the file `name`."""
    from asptag.formats.tag import reader

    return reader.read(name, text, None, other_formats)


def dump(grammar: Grammar, path: str | os.PathLike[str]) -> None:
    """Write a grammar as one `.tag` file."""
    from asptag.formats.tag import writer

    writer.dump(grammar, path)


def dumps(grammar: Grammar) -> str:
    """The text of a grammar as one `.tag` file."""
    from asptag.formats.tag import writer

    return writer.dumps(grammar)
