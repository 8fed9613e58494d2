"""From a statement's syntax tree to what it defines and uses, and to whether it may be folded."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from copy import deepcopy
from dataclasses import replace
from functools import lru_cache

from clingo import ast

from asptag.errors import Source
from asptag.rules import sums, syntax
from asptag.rules.statements import OPEN_EXTERNAL, AspStatement, Role
from asptag.rules.syntax import Type, signature, value_of
from asptag.rules.vocabulary import Signature, pattern

_FOLDABLE = {
    *(Type.Rule, Type.Minimize, Type.Literal, Type.ConditionalLiteral),
    *(Type.SymbolicAtom, Type.BooleanConstant, Type.Comparison, Type.Guard),
    *(Type.Aggregate, Type.BodyAggregate, Type.BodyAggregateElement),
    *(Type.SymbolicTerm, Type.Variable, Type.Function, Type.Interval, Type.Pool),
    *(Type.UnaryOperation, Type.BinaryOperation),
}
"""A statement with any other kind of node goes to the solver, and so does one whose head is no literal."""


def statement(node: ast.AST, source: Source, given: Collection[Signature], prefix: str) -> AspStatement:
    """Return a statement in which each predicate that is not `given` by the parser has the prefix."""
    node = deepcopy(node)
    found = list(syntax.atoms(node))
    own = {each.atom.name for each in found if signature(each.atom) not in given}
    # A pool is written with one name, so beside a depends/1 of the user's, depends/2 needs an alias.
    shared = [each.atom for each in found if each.atom.name in own and signature(each.atom) in given]
    for each in found:
        if signature(each.atom) not in given:
            each.atom.name = prefix + each.atom.name
    defines = frozenset(signature(each.atom) for each in found if each.heading)
    uses = frozenset(signature(each.atom) for each in found if not each.heading)
    denies = frozenset(signature(each.atom) for each in found if each.denied)
    aliases = [f"{prefix}{each} :- {each}." for each in (pattern(signature(atom)) for atom in shared)]
    for atom in shared:
        atom.name = prefix + atom.name
    for part in (parts := syntax.walk(node)):
        if part.ast_type == Type.BodyAggregateElement and not str(part):  # `#count { : }` counts one.
            part.condition = [ast.Literal(node.location, ast.Sign.NoSign, ast.BooleanConstant(1))]
    text = "\n".join([*aliases, str(node)])
    made = AspStatement(source, text, *_role(parts, bool(defines)), defines, uses, denies)
    if made.role is not Role.COST:
        return made
    level: int | str | None = syntax.integer(node.priority)
    body = list(node.body)
    if named := priority(node):
        level = named[0]
        del body[named[1]]
    plain = None if level is None else sums.read(node, body)
    if plain:  # clingo's parser has made it a weak constraint, but a sum reads better as #minimize.
        terms, condition = (", ".join(map(str, part)) for part in (node.terms, node.body))
        made = replace(made, text=f"#minimize {{ {node.weight}@{node.priority}, {terms} : {condition} }}.")
    return replace(made, level=level, key=tuple(map(value_of, (node.weight, *node.terms))), sum=plain)


def _role(parts: Sequence[ast.AST], defines: bool) -> tuple[Role, str]:
    """Return a statement's role, and what keeps it from being folded. What is not known may do anything."""
    node, kind, kinds = parts[0], parts[0].ast_type, {part.ast_type for part in parts}
    symbols = (part.symbol for part in parts if part.ast_type == Type.SymbolicAtom)
    negates = defines and any(map(_is_negated, symbols))  # An atom and its negation cannot both hold.
    if kind == Type.External:
        construct = "#external" if str(node.external_type) == "false" else OPEN_EXTERNAL
        return Role.CONDITION if negates else Role.CHOICE, construct
    if negates:
        return Role.CONDITION, "classical negation"
    head = node.head.ast_type if kind == Type.Rule else None
    if head in (Type.Aggregate, Type.HeadAggregate):
        return Role.CONDITION if node.head.left_guard or node.head.right_guard else Role.CHOICE, "a choice"
    if kinds <= _FOLDABLE:
        return Role.COST if kind == Type.Minimize else Role.DEFINITION if defines else Role.CONSTRAINT, ""
    construct = {Type.Edge: "#edge", Type.Disjunction: "a disjunction"}.get(head or kind, "unfamiliar syntax")
    return Role.COST if kind == Type.Minimize else Role.CONDITION, construct


def _is_negated(symbol: ast.AST) -> bool:
    alternatives = symbol.arguments if symbol.ast_type == Type.Pool else [symbol]
    return any(each.ast_type != Type.Function for each in alternatives)


def is_ignored(node: ast.AST) -> bool:
    """Return whether a statement is a cost whose weight or level is a constant, but no number."""
    terms = (node.weight, node.priority) if node.ast_type == Type.Minimize else ()
    return any(value_of(term) is not None and syntax.integer(term) is None for term in terms)


@lru_cache(maxsize=64)
def priority(cost: ast.AST) -> tuple[str, int] | None:
    """Return the name in the priority/2 atom that gives a cost its level, and its index in the body."""
    level = syntax.variable(cost.priority)
    for place, atom in enumerate(map(syntax.plain_atom, cost.body if level else ())):
        if atom and signature(atom) == ("priority", 2):
            name, given = syntax.string(atom.arguments[0]), syntax.variable(atom.arguments[1])
            if name is not None and given == level:
                return name, place
    return None
