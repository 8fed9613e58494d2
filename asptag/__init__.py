"""asptag: a parser for Lexicalized Tree-Adjoining Grammar, written as a logic program.

>>> import asptag
>>> asptag.Parser(asptag.load("english")).parse("John saw the man with a telescope").count()
2
"""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING

from asptag.errors import AsptagError, GrammarError, LimitError, RuleError
from asptag.version import __version__

if TYPE_CHECKING:
    from asptag.derivation import Derivation
    from asptag.forest import Forest
    from asptag.grammar.grammar import Grammar
    from asptag.learning.supertagger.training import train
    from asptag.library import (
        ambiguity,
        check,
        compile,
        diff,
        dumps,
        evaluate,
        generate,
        learn,
        loads,
        parse_all,
        show,
        why,
    )
    from asptag.loading import load
    from asptag.parser import Parser
    from asptag.rules.rules import Rules

__all__ = [
    "AsptagError",
    "Derivation",
    "Forest",
    "Grammar",
    "GrammarError",
    "LimitError",
    "Parser",
    "RuleError",
    "Rules",
    "__version__",
    "ambiguity",
    "check",
    "compile",
    "diff",
    "dumps",
    "evaluate",
    "generate",
    "learn",
    "load",
    "loads",
    "parse_all",
    "show",
    "train",
    "why",
]

# These are imported on first use, so that each command pays only for what it needs.
_HOMES = {
    "Derivation": "derivation",
    "Forest": "forest",
    "Grammar": "grammar.grammar",
    "Parser": "parser",
    "Rules": "rules.rules",
    "load": "loading",
    "train": "learning.supertagger.training",
    **dict.fromkeys(("check", "compile", "diff", "dumps", "evaluate", "generate", "learn"), "library"),
    **dict.fromkeys(("ambiguity", "loads", "parse_all", "show", "why"), "library"),
}


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module 'asptag' has no attribute '{name}'")
    return getattr(import_module(f"asptag.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return list(__all__)
