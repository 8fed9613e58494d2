"""Optimization statements that are plain sums, and so need no grounding.

A plain sum charges each tree, each constituent or each edge once, and its weight is linear in the numbers
that the vocabulary gives for that one thing. Most preferences are of this form. A statement that is not
recognized here goes through the grounder, which gives the same result more slowly.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from asptag.chart.folds import Weigh
from asptag.chart.packed import NO_TREE, Packed
from asptag.grammar.trees import Operation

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
_VARIABLE = r"[A-Z]\w*"
_ATOM = re.compile(rf"([a-z]\w*)\(((?:{_VARIABLE}|_)(?:,(?:{_VARIABLE}|_))*)\)")
_SUMMAND = re.compile(rf"([+-]?)(?:(\d{{1,6}})(?:\*({_VARIABLE}))?|({_VARIABLE}))(?=[+-]|$)")

EdgeCosts = Callable[[str], Sequence[int]]
"""A function from the name "edge_cost" or "likely_cost" to each link's cost under that predicate."""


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

        def weigh(link: int, host: Any, guest: Any) -> tuple[Hashable, int]:
            if guest is None:
                tree = links[link].tree
                return (host[0] if host else int(tree != NO_TREE and charged[tree]), 0), 0
            operation, node, below = links[link].operation, links[link].node, guest[0]
            if operation == "adjunction":
                return (host[0] + below, host[1] + 1), factor * below * (host[1] + 1)
            return (host[0] + below, 0), 0 if operation == "branch" or node == goal else factor * below

        return weigh

    def _charged(self, packed: Packed) -> list[bool]:
        return [(each.tree.operation is Operation.SUBSTITUTION) in self.kinds for each in packed.trees]


def read(weight: str, level: str, terms: Sequence[str], body: Sequence[str]) -> Sum | None:
    """Return a statement as a plain sum, or None if it is not one. `body` omits the priority/2 literal."""
    roles: dict[str, str] = {}
    names = set()
    for literal in body:
        atom = _ATOM.fullmatch(literal.replace(" ", ""))
        variables = atom[2].split(",") if atom else []
        if not atom or (atom[1], len(variables)) not in _ROLES:
            return None
        names.add(atom[1])
        for variable, role in zip(variables, _ROLES[atom[1], len(variables)], strict=True):
            if role in _SUBJECTS if variable == "_" else roles.setdefault(variable, role) != role:
                return None
    subjects = [variable for variable, role in roles.items() if role in _SUBJECTS]
    if len(subjects) != 1 or subjects[0] not in terms or level in roles:
        return None
    # A node may have several categories, and then as many tuples; a term that is computed may be undefined.
    if any(roles.get(term) == "category" or not re.fullmatch(r'\w+|"[^"]*"', term) for term in terms):
        return None
    subject, factors = roles[subjects[0]], Counter[str]()
    weight = weight.replace(" ", "")
    if _SUMMAND.sub("", weight):
        return None
    for sign, number, times, alone in _SUMMAND.findall(weight):
        role = roles.get(times or alone, "tree") if times or alone else ""
        if role in (*_SUBJECTS, "category") or (role == "length" and subject != "constituent"):
            return None
        factors[role] += int(f"{sign}{number or 1}")
    # Only the edges that cost something have a fact, so an edge's weight must be a multiple of its cost.
    if subject == "edge" and (len(factors) != 1 or names != {"take", *factors}):
        return None
    kinds = {True, False} - {
        kind for kind, name in ((True, "auxiliary"), (False, "initial")) if name in names
    }
    return Sum(subject, frozenset(kinds), dict(factors))
