"""Making a parser from the `.lark` file of a notation."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

import lark

from asptag import resources


def parser(syntax: Path, transformer: object = None) -> lark.Lark:
    """Return an LALR parser that starts from the rule `file`."""
    # Building the parser's tables takes longer than reading a small grammar, so lark keeps them in a file.
    tables: str | bool = False
    with suppress(OSError):
        resources.cache_folder().mkdir(mode=0o700, parents=True, exist_ok=True)
        tables = str(resources.cache_folder() / f"{syntax.parent.name}-syntax")
    rules = syntax.read_text("utf-8")
    return lark.Lark(rules, parser="lalr", lexer="basic", start="file", transformer=transformer, cache=tables)
