"""Functions over clingo's syntax trees. None of them recurses, since a long sum is a deep tree."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from copy import deepcopy
from functools import cache
from typing import NamedTuple

import clingo
from clingo import ast

from asptag import resources

Type = ast.ASTType
DIVISIONS = {ast.BinaryOperator.Division: "divide", ast.BinaryOperator.Modulo: "remainder"}
_SINGLE_VALUED = (Type.SymbolicTerm, Type.UnaryOperation, Type.BinaryOperation, Type.Function)


def children(node: ast.AST) -> Iterator[tuple[str, ast.AST]]:
    for key in node.child_keys:
        child = getattr(node, key)
        yield from ((key, each) for each in ([child] if isinstance(child, ast.AST) else child or ()))


def walk(node: ast.AST) -> list[ast.AST]:
    """Return a node and all those below it, parents first."""
    found = [node]
    for each in found:
        found += [child for _, child in children(each)]
    return found


def rewritten(node: ast.AST, change: Callable[[ast.AST], ast.AST]) -> ast.AST:
    """Return a copy of a node in which `change` has replaced each node below it, children first."""
    node = deepcopy(node)
    for parent in reversed(walk(node)):
        for key in parent.child_keys:
            if (child := getattr(parent, key)) is not None:
                setattr(parent, key, change(child) if isinstance(child, ast.AST) else [*map(change, child)])
    return node


def value_of(term: ast.AST) -> clingo.Symbol | None:
    """Return the value of a constant term, or None if it has variables, several values or no value."""
    if term.ast_type == Type.SymbolicTerm:
        symbol: clingo.Symbol = term.symbol
        return symbol
    parts = walk(term)
    if any(part.ast_type not in _SINGLE_VALUED for part in parts):
        return None
    try:
        for part in filter(is_division, reversed(parts)):
            if _evaluated(part.right) == clingo.Number(0):  # parse_term would kill the process.
                return None
        return _evaluated(term)
    except RuntimeError:
        return None


def _evaluated(term: ast.AST) -> clingo.Symbol:
    return clingo.parse_term(str(term), logger=lambda code, message: None)


def is_division(term: ast.AST) -> bool:
    return term.ast_type == Type.BinaryOperation and term.operator_type in DIVISIONS


def integer(term: ast.AST) -> int | None:
    value = value_of(term)
    return value.number if value is not None and value.type == clingo.SymbolType.Number else None


def string(term: ast.AST) -> str | None:
    value = value_of(term)
    return value.string if value is not None and value.type == clingo.SymbolType.String else None


def variable(term: ast.AST) -> str | None:
    return term.name if term.ast_type == Type.Variable else None


def signature(atom: ast.AST) -> tuple[str, int]:
    return atom.name, len(atom.arguments)


def is_positive(literal: ast.AST) -> bool:
    """Return whether a literal is an atom with no `not` and no condition."""
    return (
        literal.ast_type == Type.Literal
        and literal.sign == ast.Sign.NoSign
        and literal.atom.ast_type == Type.SymbolicAtom
    )


def plain_atom(literal: ast.AST) -> ast.AST | None:
    """Return the atom of a positive literal, unless it is a pool or is classically negated."""
    return (
        literal.atom.symbol
        if is_positive(literal) and literal.atom.symbol.ast_type == Type.Function
        else None
    )


class Occurrence(NamedTuple):
    """An atom in a statement."""

    atom: ast.AST
    heading: bool
    """The statement defines it."""
    denied: bool
    """It stands under `not`, in an aggregate or in a condition."""


def atoms(statement: ast.AST) -> Iterator[Occurrence]:
    """Yield a statement's atoms in order: each alternative of a pool, and without any classical negation."""
    pending = [(statement, False, False)]
    while pending:
        node, heading, denied = pending.pop()
        kind = node.ast_type
        if kind == Type.Function:
            yield Occurrence(node, heading, denied)
            continue
        if kind == Type.Literal and not is_positive(node):
            heading, denied = False, True
        for key, child in reversed(list(children(node))):
            if (kind, key) == (Type.ConditionalLiteral, "condition"):
                pending.append((child, False, True))
            elif key == "head" or (kind, key) == (Type.External, "atom"):
                pending.append((child, True, False))
            elif key in _TOWARDS_ATOMS and kind != Type.SymbolicTerm:
                pending.append((child, heading, denied))


_TOWARDS_ATOMS = {"body", "atom", "symbol", "argument", "arguments", "literal", "condition", "elements"}
"""The children of a node that may be atoms or hold some. The others are terms."""


@cache
def passages(name: str) -> list[tuple[ast.AST, str]]:
    """Return each statement and each comment of `encodings/NAME.lp`, with its lines and blank ones before."""
    text, nodes = resources.encoding(name), list[ast.AST]()
    ast.parse_string(text, nodes.append)
    lines, ends = text.splitlines(keepends=True), [node.location.end.line for node in nodes[1:]]
    return [(node, "".join(lines[a:b])) for node, a, b in zip(nodes[1:], [0, *ends], ends, strict=False)]
