"""Reading the file of a preference, whose statements get the level that --prefer gives them."""

from __future__ import annotations

import zlib
from functools import lru_cache

import clingo
from clingo import ast

from asptag.errors import RuleError, Source
from asptag.rules import rewriting
from asptag.rules.rewriting import File
from asptag.rules.statements import AspStatement, units
from asptag.rules.vocabulary import LATER, OFFERED, PRIVATE, Signature

parsed = lru_cache(maxsize=32)(File)


def given(file: File) -> frozenset[Signature]:
    """Return the predicates that the parser supplies to a preference's file."""
    return OFFERED | ((LATER | PRIVATE) - file.defined)


def keys(text: str, path: str) -> list[int | str]:
    """Return a file's levels, the strongest first: named ones in file order, then numbers, descending."""
    file = parsed(text, path)
    nodes = file.resolved(file.constants)
    for unit in units([rewriting.statement(n, file.source(n), given(file), "my__") for n in nodes]).filters:
        complaint = "a preference only ranks, but this may reject derivations; give it with --with"
        raise RuleError(complaint, unit.statements[0].source)
    found = dict.fromkeys(_key(file, node) for node in nodes if node.ast_type == ast.ASTType.Minimize)
    if not found:
        raise RuleError("a preference needs a weak constraint, #minimize or #maximize", Source(path))
    numbers = sorted((key for key in found if isinstance(key, int)), reverse=True)
    return [*(key for key in found if isinstance(key, str)), *numbers]


def _key(file: File, node: ast.AST) -> int | str:
    if named := rewriting.priority(node):
        return named[0]
    if (level := rewriting.value_of(node.priority)) is None or level.type != clingo.SymbolType.Number:
        complaint = 'in a preference, a level must be a number, or the Level of priority("name", Level)'
        raise RuleError(complaint, file.source(node))
    return level.number


def statements(text: str, path: str, key: int | str, name: str, guarded: bool) -> list[AspStatement]:
    """Return the file's definitions, and its costs of one level as those of the preference `name`."""
    file, found = parsed(text, path), []
    prefix = f"my_{zlib.crc32(ascii(text).encode())}__"
    for node in file.resolved(file.constants, guarded):
        source = file.source(node)
        if node.ast_type == ast.ASTType.Minimize:
            if _key(file, node) != key:
                continue
            node = _as_preference(node, name)
        found.append(rewriting.statement(node, source, given(file), prefix))
    return found


def _as_preference(node: ast.AST, name: str) -> ast.AST:
    where, body = node.location, list(node.body)
    label = ast.SymbolicTerm(where, clingo.String(name))
    level = ast.Variable(where, "Preference_Level")
    if named := rewriting.priority(node):
        level = node.priority
        del body[named[1]]
    atom = ast.SymbolicAtom(ast.Function(where, "priority", [label, level], 0))
    # The name goes into the tuple, so that no other statement at this level can have the same one.
    return node.update(
        priority=level, terms=[*node.terms, label], body=[ast.Literal(where, ast.Sign.NoSign, atom), *body]
    )
