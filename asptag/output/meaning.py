"""Meanings for people: frames as attribute-value matrices, and relations and literals as formulas."""

from __future__ import annotations

import sys
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from asptag.grammar.derivation import BareDerivation
from asptag.output.characters import columns, visible

_NESTING = 4
"""A node that lies deeper than this in a matrix gets a matrix of its own."""


class Matrix(NamedTuple):
    """A frame node, or an atom. A node that is met again has only its tag."""

    tag: str = ""
    types: tuple[str, ...] = ()
    rows: tuple[tuple[str, Matrix], ...] = ()
    atom: str = ""

    @property
    def bracketed(self) -> bool:
        return bool(self.types or self.rows or not (self.tag or self.atom))

    @property
    def heading(self) -> str:
        return " & ".join(self.types)


class Shown(NamedTuple):
    """What there is to draw of a meaning."""

    matrices: Sequence[Matrix] = ()
    formulas: Sequence[str] = ()
    """The relations, the literals and the scope constraints."""


def shown(derivation: BareDerivation) -> Shown:
    """A derivation's meaning. Of a node's types, those that the others imply are left out."""
    if derivation.semantics is None:
        return Shown()
    from asptag.semantics.reading import reading, solved

    if (graph := solved(derivation)) is None:
        return Shown()
    found, specific = reading(derivation, graph), graph.hierarchy.most_specific
    uses = Counter(value for node in found.nodes for value in node.attributes.values())
    linked = {found.cells.index(cell) for cell in found.variables if cell in found.cells}
    named = linked | {value for row in found.relations for value in row[1:]}
    tags: dict[int, str] = {}
    met, deferred = set[int](), list[int]()

    def matrix(value: int | str, depth: int) -> Matrix:
        if isinstance(value, str):
            return Matrix(atom=visible(value))
        types, attributes = found.nodes[value]
        later = depth > _NESTING and bool(attributes) and value not in met
        if later or value in named or uses[value] > bool(depth):
            tags.setdefault(value, f"[{len(tags) + 1}]")
        if later or value in met:
            deferred.append(value)
            return Matrix(tags[value])
        met.add(value)
        rows = tuple((visible(name), matrix(below, depth + 1)) for name, below in attributes.items())
        return Matrix(tags.get(value, ""), tuple(map(visible, specific(frozenset(types)))), rows)

    matrices = []
    for number in range(len(found.nodes)):
        deferred[:] = [number]
        matrices += [matrix(each, 0) for each in deferred if each not in met]

    names = {found.variables.index(found.cells[node]): tags[node] for node in linked}
    for letter, values in (
        ("l", [row[0] for row in found.literals]),
        ("h", [value for pair in found.scopes for value in pair]),
        ("x", [value for row in found.literals for value in row[1:]]),
    ):
        new = dict.fromkeys(value for value in values if isinstance(value, int) and value not in names)
        names.update({value: f"{letter}{number}" for number, value in enumerate(new, 1)})

    def said(rows: Iterable[Sequence[int | str]], known: dict[int, str]) -> list[list[str]]:
        return [[known[value] if isinstance(value, int) else value for value in row] for row in rows]

    lines = formulas(said(found.relations, tags), said(found.literals, names), said(found.scopes, names))
    return Shown([each for each in matrices if each.types or each.rows], lines)


def formulas(*rows: Iterable[Sequence[str]]) -> list[str]:
    """A line for each of some relations, literals and scope constraints, given as three lists."""
    relations, literals, scopes = rows
    lines = [f"{name}({', '.join(arguments)})" for name, *arguments in relations]
    lines += [f"{label}: {name}({', '.join(arguments)})" for label, name, *arguments in literals]
    return list(map(visible, lines + [f"{above} outscopes {below}" for above, below in scopes]))


def lines(derivation: BareDerivation, encoding: str | None = None) -> list[str]:
    """A derivation's meaning as plain text. There are no lines if it has none."""
    return as_text(shown(derivation), encoding)


def as_text(meaning: Shown, encoding: str | None = None) -> list[str]:
    """Return a meaning as lines of text.

    Brackets are ASCII unless the encoding, by default that of standard output, is Unicode.
    """
    pen = (
        "┌┐││└┘"
        if (encoding or getattr(sys.stdout, "encoding", None) or "utf-8").lower().startswith("utf")
        else "[][][]"
    )
    blocks = [
        *(_text(each, pen) for each in meaning.matrices),
        *[list(meaning.formulas)] * bool(meaning.formulas),
    ]
    return [line.rstrip() for block in blocks for line in ("", *block)][1:]


def named_lines(matrices: Sequence[tuple[str, Matrix]], encoding: str | None = None) -> list[str]:
    """Return some matrices one over the other, each after its name, as lines of equal width."""
    block = [
        _padded("" if row else name, len(name) + bool(name)) + line
        for name, matrix in matrices
        for row, line in enumerate(as_text(Shown([matrix]), encoding))
    ]
    return [_padded(line, max(map(columns, block))) for line in block]


def _text(matrix: Matrix, pen: str) -> list[str]:
    if not matrix.bracketed:
        return [" ".join(filter(None, [matrix.tag, matrix.atom]))]
    inner = [matrix.heading] * bool(matrix.types)
    margin = max((columns(name) for name, _ in matrix.rows), default=0) + 2
    for name, value in matrix.rows:
        inner += [_padded("" if i else name, margin) + line for i, line in enumerate(_text(value, pen))]
    width = max(map(columns, inner), default=0)
    if len(inner) < 2:
        drawn = [f"[{''.join(inner) or ' '}]"]
    else:
        edges = [pen[:2], *[pen[2:4]] * (len(inner) - 2), pen[4:]]
        drawn = [
            f"{a} {_padded(line, width)} {b}" for (a, b), line in zip(map(tuple, edges), inner, strict=True)
        ]
    tag = matrix.tag and matrix.tag + " "
    return [_padded("" if i else tag, columns(tag)) + line for i, line in enumerate(drawn)]


def _padded(text: str, width: int) -> str:
    return text + " " * (width - columns(text))
