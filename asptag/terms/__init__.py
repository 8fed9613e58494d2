"""Making and reading clingo's terms in bulk.

A Term is a number that stands for a symbol: equal symbols have equal numbers, for as long as the process
lives. A forest has tens of thousands of atoms, and `clingo.Symbol` takes several microseconds over each
argument, so `native` calls the C interface underneath. That interface is private to clingo. If it fails its
check at import, `public` does the same work, more slowly, through the documented API.
"""

from __future__ import annotations

from functools import cache, lru_cache
from typing import TYPE_CHECKING

import clingo

if TYPE_CHECKING:
    from asptag.terms import public as interface
else:
    try:
        from asptag.terms import native as interface

        interface.check()
    except Exception:
        from asptag.terms import public as interface

Term = int

of, symbol, function = interface.of, interface.symbol, interface.function
arguments, each_arguments = interface.arguments, interface.each_arguments
add_facts, ground, atoms, shown = interface.add_facts, interface.ground, interface.atoms, interface.shown


@lru_cache(maxsize=1 << 17)
def number(value: int) -> Term:
    return of(clingo.Number(value))


@lru_cache(maxsize=1 << 17)
def value(term: Term) -> int:
    """Return the integer that a term is."""
    return symbol(term).number


def string(text: str) -> Term:
    return of(clingo.String(text.replace("\0", "\ufffd").encode(errors="replace").decode()))


@cache
def constant(name: str) -> Term:
    return of(clingo.Function(name))


@lru_cache(maxsize=1 << 15)
def name(term: Term) -> str:
    return interface.name(term)
