"""Reading the file of a preference, whose statements get the level that --prefer gives them."""

from __future__ import annotations

import zlib
from functools import lru_cache

import clingo
from clingo import ast

from asptag.errors import RuleError, Source
from asptag.rules import compiling, syntax
from asptag.rules.reading import File
from asptag.rules.statements import AspStatement, units
from asptag.rules.syntax import Type
from asptag.rules.vocabulary import LATER, OFFERED, PRIVATE, Signature

parsed = lru_cache(maxsize=32)(File)


def given(file: File) -> frozenset[Signature]:
    """Return the predicates that the parser supplies to a preference's file."""
    return OFFERED | ((LATER | PRIVATE) - file.defined)


def names(file: File) -> list[str]:
    """Return the names that a file's costs give to priority/2."""
    costs = (node for node in file.nodes if node.ast_type == Type.Minimize)
    return [named[0] for named in map(compiling.priority, costs) if named]


def keys(file: File) -> list[int | str]:
    """Check a user's file, and return its levels: named ones in file order, then numbers, descending."""
    nodes = file.checked().resolved()
    for unit in units([compiling.statement(n, file.source(n), given(file), "my__") for n in nodes]).filters:
        complaint = "a preference only ranks, but this may reject derivations; give it with --with"
        raise RuleError(complaint, unit.statements[0].source)
    found = dict.fromkeys(_key(file, node) for node in nodes if node.ast_type == Type.Minimize)
    if not found:
        raise RuleError("a preference needs a weak constraint, #minimize or #maximize", Source(file.name))
    numbers = sorted((key for key in found if isinstance(key, int)), reverse=True)
    return [*(key for key in found if isinstance(key, str)), *numbers]


def _key(file: File, cost: ast.AST) -> int | str:
    if named := compiling.priority(cost):
        return named[0]
    if (level := syntax.integer(cost.priority)) is None:
        complaint = 'in a preference, a level must be a number, or the Level of priority("name", Level)'
        raise RuleError(complaint, file.source(cost))
    return level


def scale(file: File, key: int | str) -> int:
    """Return what the cost of one level is divided by when it is shown."""
    if stated := file.constants.get("figure_scale"):
        if not (number := file.constant("figure_scale")):
            raise RuleError("figure_scale must be an integer other than 0", file.source(stated))
        return number
    pairs = zip(file.nodes, file.resolved(), strict=True)
    own = (written for written, node in pairs if node.ast_type == Type.Minimize and _key(file, node) == key)
    return -1 if all(map(file.maximizes, own)) else 1


def statements(file: File, key: int | str, name: str, guarded: bool) -> list[AspStatement]:
    """Return the file's definitions, and its costs of one level as those of the preference `name`."""
    prefix, found = f"my_{zlib.crc32(ascii(file.code).encode())}__", []
    for node in file.resolved(guarded=guarded):
        if node.ast_type != Type.Minimize or _key(file, node) == key:
            own = _as_preference(node, name) if node.ast_type == Type.Minimize else node
            found.append(compiling.statement(own, file.source(node), given(file), prefix))
    return found


def _as_preference(node: ast.AST, name: str) -> ast.AST:
    where, body = node.location, list(node.body)
    label = ast.SymbolicTerm(where, clingo.String(name))
    level = ast.Variable(where, "Preference_Level")
    if named := compiling.priority(node):
        level = node.priority
        del body[named[1]]
    atom = ast.SymbolicAtom(ast.Function(where, "priority", [label, level], 0))
    # The name goes into the tuple, so that no other statement at this level can have the same one.
    return node.update(
        priority=level, terms=[*node.terms, label], body=[ast.Literal(where, ast.Sign.NoSign, atom), *body]
    )
