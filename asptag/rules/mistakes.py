"""Warnings about constants in rules that can never match, which would otherwise pass in silence."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from functools import lru_cache

import clingo
from clingo import ast

from asptag.chart.derivations import OPERATIONS
from asptag.grammar.grammar import Grammar
from asptag.rules import compiling, inventory, preference_files, rules, syntax, vocabulary
from asptag.rules.inventory import ARGUMENTS, NAMES
from asptag.rules.preferences import Preference, built_in
from asptag.rules.reading import File
from asptag.rules.rules import Rules
from asptag.rules.syntax import Type, value_of
from asptag.rules.vocabulary import Signature
from asptag.suggestions import did_you_mean

_Slot = tuple[Signature, int]
"""A predicate and one of its arguments."""

_NUMBERS = {"position": 1, "use": 1, "head": 0, "number": -(1 << 31)}
"""The kinds of argument that are numbers, each with its smallest valid value."""
_EQUALITIES = (ast.ComparisonOperator.Equal, ast.ComparisonOperator.NotEqual)


@lru_cache(maxsize=32)
def mistakes(
    together: tuple[Rules, ...], preferences: tuple[Preference, ...], grammar: Grammar
) -> tuple[str, ...]:
    """Return the warnings for some rule files, and for the files of the user's own preferences."""
    names = {*built_in(), *(each.name for each in preferences)}
    found = list(_warnings(list(rules.resolved(together)), rules.given(together), grammar, names))
    for each in preferences:
        file = preference_files.parsed(each.text, each.file)
        given, nodes = preference_files.given(file), [(file, node) for node in file.resolved()]
        found += [
            *rules.undefined([file], given),
            *_warnings(nodes, given - {("priority", 2)}, grammar, names),
        ]
    return tuple(dict.fromkeys(found))


def _warnings(
    nodes: Sequence[tuple[File, ast.AST]],
    given: Collection[Signature],
    grammar: Grammar,
    names: Collection[str],
) -> Iterator[str]:
    slots = {(name, at): kind for name in given for at, kind in enumerate(ARGUMENTS.get(name, ()))}
    slots |= _lists([node for _, node in nodes], slots)
    for file, node in nodes:
        if compiling.is_ignored(node):
            yield f"{file.source(node)}: {vocabulary.ignored(f'{node.weight}@{node.priority}')}"
        for term, kind, path in _typed(node, slots):
            for each in term.arguments if term.ast_type == Type.Pool else [term]:
                if (value := value_of(each)) is not None and (
                    why := _fault(value, kind, path, grammar, names)
                ):
                    yield f"{file.source(each)}: warning: {value} can never match: {why}"


def _arguments(node: ast.AST) -> Iterator[tuple[_Slot, ast.AST, ast.AST, bool]]:
    """Yield each argument in a statement: its slot, its term, its atom, and whether that is a head."""
    for atom, heading, _ in syntax.atoms(node):
        for at, term in enumerate(atom.arguments):
            yield (syntax.signature(atom), at), term, atom, heading


def _variables(node: ast.AST, slots: dict[_Slot, str]) -> dict[str, str]:
    typed = ((term, slots[slot]) for slot, term, _, _ in _arguments(node) if slot in slots)
    return {term.name: kind for term, kind in typed if term.ast_type == Type.Variable and term.name != "_"}


def _lists(nodes: Sequence[ast.AST], slots: dict[_Slot, str]) -> dict[_Slot, str]:
    """Return the kinds of the user's own arguments that are only ever matched with names of one kind.

    Such a predicate is a list of names, such as lemmas, so its facts can be checked against the grammar too.
    """
    kinds: dict[_Slot, set[str | None]] = {}
    for node in nodes:
        variables = _variables(node, slots)
        for slot, term, _, heading in _arguments(node):
            if slot not in slots and (not heading or term.ast_type == Type.Variable):
                kinds.setdefault(slot, set()).add(variables.get(str(term)))
    heads = {
        slot
        for node in nodes
        for slot, term, _, heading in _arguments(node)
        if heading and value_of(term) is None
    }
    return {
        slot: kind
        for slot, found in kinds.items()
        if len(found) == 1 and (kind := found.pop()) in NAMES and slot not in heads
    }


def _typed(node: ast.AST, slots: dict[_Slot, str]) -> Iterator[tuple[ast.AST, str, str | None]]:
    """Yield each term whose kind is known, with that kind and, for a value, its feature if known."""
    for slot, term, atom, _ in _arguments(node):
        if slot in slots:
            path = syntax.string(atom.arguments[1]) if slot == (("feature", 3), 2) else None
            yield term, slots[slot], path
    variables = _variables(node, slots)
    for part in syntax.walk(node):
        if part.ast_type == Type.Comparison and len(part.guards) == 1:
            sides, equality = (part.term, part.guards[0].term), part.guards[0].comparison in _EQUALITIES
            known = [variables.get(str(side)) for side in sides]
            if part.term.ast_type == Type.BinaryOperation:
                known[0] = "number"
            for kind, other in zip(known, reversed(sides), strict=True):
                silent = other.ast_type == Type.Function and other.name == "silent"
                if kind and (kind in _NUMBERS or equality):
                    yield other, "number" if kind in _NUMBERS and not silent else kind, None


def _fault(
    value: clingo.Symbol, kind: str, path: str | None, grammar: Grammar, names: Collection[str]
) -> str | None:
    is_string, is_number = value.type == clingo.SymbolType.String, value.type == clingo.SymbolType.Number
    text = value.string if is_string else str(value)
    if kind in _NUMBERS:
        if is_number:
            return None if value.number >= _NUMBERS[kind] else "words are counted from 1"
        if kind == "use" and text.startswith("silent("):
            return None
        if kind == "number":
            return "this must be a number" + f"; is '#const {text} = ...' missing?" * (not is_string)
        return f'words and trees go by their position; for a word\'s, write W and word(W, "{text}")'
    if kind == "operation":
        if not is_string and text in OPERATIONS:
            return None
        hint = did_you_mean(text, OPERATIONS, 0.5)
        return f"an operation is one of {', '.join(OPERATIONS)}, with no quotes{hint}"
    if kind == "preference" and text not in names:
        return f"there is no preference '{text}'{did_you_mean(text, names)}"
    if kind == "node":
        return None
    why = inventory.complaint(grammar, kind, text, path) if kind in NAMES else None
    if is_string:
        return why
    return "a name must stand in double quotes" + (f", and {why}" if why else f": {clingo.String(text)}")
