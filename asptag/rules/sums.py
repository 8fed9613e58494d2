"""Optimization statements that are plain sums, and so need no grounding.

A plain sum charges each tree, each constituent or each edge once, and its weight is linear in the numbers
that the vocabulary gives for that one thing. Most preferences are of this form. A statement that is not
recognized here goes through the grounder, which gives the same result more slowly.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from clingo import ast

from asptag.chart.folds import Weigh
from asptag.chart.packed import NO_TREE, Packed
from asptag.grammar.trees import Operation
from asptag.rules import syntax
from asptag.rules.syntax import Type
from asptag.rules.vocabulary import EdgeCosts

_ROLES = {
    **{(name, 1): ("tree",) for name in ("elementary", "initial", "auxiliary")},
    **{(name, 2): ("tree", name) for name in ("weight", "depth")},
    **{(name, 2): ("edge", name) for name in ("edge_cost", "likely_cost")},
    ("take", 1): ("edge",),
    ("constituent", 4): ("category", "first", "last", "constituent"),
    ("length", 1): ("length",),
}
"""What each argument of these predicates stands for."""
_SUBJECTS = {"tree", "edge", "constituent"}
_SIGNS = {ast.BinaryOperator.Plus: 1, ast.BinaryOperator.Minus: -1}
_LARGEST = 10**6
"""A weight with a larger factor is left to the grounder, whose integers may overflow."""


@dataclass(frozen=True)
class Sum:
    subject: str
    """What is charged: tree, constituent or edge."""
    kinds: frozenset[bool]
    """Which trees are charged. It holds True if initial trees are, and False if the other trees are."""
    factors: Mapping[str, int]
    """The factor of each number in the weight, by its name in _ROLES. The constant has the name ""."""

    def costs(self, packed: Packed, edge_costs: EdgeCosts) -> Callable[[int], int]:
        """Return a function that gives the cost of a link, without the part that depends on depth."""
        links, factors = packed.links, Counter(self.factors)
        if self.subject == "edge":
            ((name, factor),) = self.factors.items()
            values = edge_costs(name)
            return values.__getitem__ if factor == 1 else lambda link: factor * values[link]
        if self.subject == "tree":
            trees = [
                charged * (factors[""] + (factors["weight"] and factors["weight"] * anchored.weight))
                for anchored, charged in zip(packed.trees, self._charged(packed), strict=True)
            ]
            trees.append(0)  # NO_TREE is -1.
            return lambda link: trees[links[link].tree]
        items = packed.items
        base, first, last = factors[""] + factors["length"] * items[-1].end, factors["first"], factors["last"]

        def cost(link: int) -> int:
            step, _, start, end = items[links[link].node][:4]
            return base + first * (start + 1) + last * end if step == "site" and start < end else 0

        return cost

    def by_depth(self, packed: Packed, scale: int) -> Weigh | None:
        """Return the part of the cost that depends on depth, times `scale`, if there is such a part.

        Attaching a tree puts every tree in it one level deeper, and the k-th adjunction at a site k levels.
        So a state is the number of charged trees in a node, and the number of adjunctions on it.
        """
        if not (factor := scale * self.factors.get("depth", 0)):
            return None
        links, goal, charged = packed.links, len(packed.graph) - 1, self._charged(packed)
        adjunction = Operation.ADJUNCTION

        def weigh(link: int, host: Any, guest: Any) -> tuple[Hashable, int]:
            if guest is None:
                tree = links[link].tree
                return (host[0] if host else int(tree != NO_TREE and charged[tree]), 0), 0
            operation, node, below = links[link].operation, links[link].node, guest[0]
            if operation == adjunction:
                return (host[0] + below, host[1] + 1), factor * below * (host[1] + 1)
            return (host[0] + below, 0), 0 if operation == "branch" or node == goal else factor * below

        return weigh

    def _charged(self, packed: Packed) -> list[bool]:
        return [(each.tree.operation is Operation.SUBSTITUTION) in self.kinds for each in packed.trees]


def read(cost: ast.AST, body: Sequence[ast.AST]) -> Sum | None:
    """Return a statement as a plain sum, or None if it is not one. `body` omits the priority/2 literal."""
    roles: dict[str, str] = {}
    names = set()
    for atom in map(syntax.plain_atom, body):
        if atom is None or (own := _ROLES.get(syntax.signature(atom))) is None:
            return None
        names.add(atom.name)
        for name, role in zip(map(syntax.variable, atom.arguments), own, strict=True):
            if not name or (role in _SUBJECTS if name == "_" else roles.setdefault(name, role) != role):
                return None
    subjects = [name for name, role in roles.items() if role in _SUBJECTS]
    terms = [syntax.variable(term) for term in cost.terms if term.ast_type != Type.SymbolicTerm]
    if len(subjects) != 1 or subjects[0] not in terms or syntax.variable(cost.priority) in roles:
        return None
    # A node may have several categories, and then as many tuples; a term that is computed may be undefined.
    if any(term is None or roles.get(term) == "category" for term in terms):
        return None
    subject, factors = roles[subjects[0]], _factors(cost.weight, roles)
    unfit = {*_SUBJECTS, "category", *["length"] * (subject != "constituent")}
    if factors is None or not unfit.isdisjoint(factors):
        return None
    # Only the edges that cost something have a fact, so an edge's weight must be a multiple of its cost.
    if subject == "edge" and (len(factors) != 1 or names != {"take", *factors}):
        return None
    kinds = {True, False} - {
        kind for kind, name in ((True, "auxiliary"), (False, "initial")) if name in names
    }
    return Sum(subject, frozenset(kinds), dict(factors))


def _factors(weight: ast.AST, roles: Mapping[str, str]) -> Counter[str] | None:
    """Return the factor of each role in a weight, or None if the weight is not linear in them."""
    factors, pending = Counter[str](), [(weight, 1)]
    for term, factor in pending:
        kind = term.ast_type
        operator = term.operator_type if kind == Type.BinaryOperation else None
        if kind == Type.Variable and term.name in roles:
            factors[roles[term.name]] += factor
        elif kind == Type.SymbolicTerm and (number := syntax.integer(term)) is not None:
            factors[""] += factor * number
        elif kind == Type.UnaryOperation and term.operator_type == ast.UnaryOperator.Minus:
            pending.append((term.argument, -factor))
        elif operator in _SIGNS:
            pending += [(term.left, factor), (term.right, factor * _SIGNS[operator])]
        elif operator == ast.BinaryOperator.Multiplication and (number := syntax.integer(term.left)):
            pending.append((term.right, factor * number))
        else:
            return None
    return factors if max(map(abs, factors.values())) < _LARGEST else None
