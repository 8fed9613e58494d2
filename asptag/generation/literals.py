"""A meaning to realise, as flat literals in which every name is a constant."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from asptag import files
from asptag.errors import AsptagError, Source
from asptag.grammar.derivation import BareDerivation
from asptag.semantics import reading
from asptag.semantics.reading import NOT

Name = frozenset[str]
"""A constant, or a choice of them."""

_PIECE = re.compile(r"""\s*(?:([(),:;|\[\]¬])|"([^"]*)"|'([^']*)'(?!\w)|([^\s(),:;|\[\]"¬]+)|(\S))""")


class Literal(NamedTuple):
    label: Name | None
    """None matches any label."""
    predicate: Name
    arguments: tuple[Name, ...]
    negated: bool = False

    def __str__(self) -> str:
        label = f"{_text(self.label)}: " if self.label else ""
        return f"{label}{NOT * self.negated}{_text(self.predicate)}({', '.join(map(_text, self.arguments))})"

    @property
    def names(self) -> tuple[Name | None, ...]:
        return (self.label, self.predicate, *self.arguments)


def _text(name: Name) -> str:
    return "|".join(sorted(name))


def read(text: str) -> list[Literal]:
    """Read literals such as `see(e, a, b), l: cat(a)`. Commas may be left out, and a name may be quoted."""
    return list(_Reader(files.normalize(text)).literals())


class _Reader:
    def __init__(self, text: str) -> None:
        self._text = text
        self._pieces = list(_PIECE.finditer(text))[::-1]

    def _took(self, marks: str) -> bool:
        if found := bool(self._pieces and self._pieces[-1][1] and self._pieces[-1][1] in marks):
            self._pieces.pop()
        return found

    def _error(self, expected: str) -> AsptagError:
        piece = self._pieces[-1] if self._pieces else None
        found = piece[0].strip() if piece else ""
        lines = self._text[: piece.end() - len(found) if piece else None].split("\n")
        said = f"expected {expected}, not " + (f"'{found}'" if found else "the end")
        advice = "; a meaning to realise has only literals" * (found == "outscopes")
        return AsptagError(said + advice, Source("the meaning", len(lines), len(lines[-1]) + 1))

    def _name(self) -> Name:
        names: list[str] = []
        while not names or self._took("|"):
            if not self._pieces or self._pieces[-1].lastindex not in (2, 3, 4):
                raise self._error("a name")
            piece = self._pieces.pop()
            names.append(piece[piece.lastindex or 0])
        return frozenset(names)

    def _negation(self) -> bool:
        if len(self._pieces) > 1 and self._pieces[-1][4] == "not" and not self._pieces[-2][1]:
            return bool(self._pieces.pop())
        return self._took(NOT)

    def literals(self) -> Iterator[Literal]:
        while self._pieces:
            if self._took(",;[]"):
                continue
            label, negated, name = None, self._negation(), self._name()
            if not negated and self._took(":"):
                label, negated, name = name, self._negation(), self._name()
            if not self._took("("):
                raise self._error(f"'(' after '{_text(name)}'")
            arguments: list[Name] = []
            while not self._took(")"):
                if arguments and not self._took(",") and (not self._pieces or self._pieces[-1][1]):
                    raise self._error("',' or ')'")
                arguments.append(self._name())
            yield Literal(label, name, tuple(arguments), negated)


def of(derivation: BareDerivation) -> list[Literal]:
    """Return a derivation's literals, with a new constant for each variable and label."""

    def name(value: reading.Referent) -> Name:
        return frozenset(value.split("|") if isinstance(value, str) else [f"?{value + 1}"])

    found = []
    for label, predicate, *arguments in reading.fields(derivation).get("literals", ()):
        negated = isinstance(predicate, str) and predicate.startswith(NOT)
        said = name(predicate.removeprefix(NOT) if negated else predicate)
        found.append(Literal(name(label), said, tuple(map(name, arguments)), negated))
    return found
