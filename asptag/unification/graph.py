"""Solving path equations: the plain unifier, for whole trees and whole derivations."""

from __future__ import annotations

from collections.abc import Hashable, Iterable

from asptag.grammar.equations import Equation, Path

Content = frozenset[str] | dict[str, int] | None
"""What a cell holds: the atoms that it may be, or features that lead to cells, or nothing yet."""


class FeatureGraph:
    """Feature structures as cells that equations merge. Cycles are allowed."""

    def __init__(self) -> None:
        self.roots: dict[Hashable, int] = {}
        self._parent: list[int] = []
        self._content: list[Content] = []

    def root(self, key: Hashable) -> int:
        """Return the cell of a named structure, which starts out empty."""
        if key not in self.roots:
            self.roots[key] = self._new(None)
        return self.find(self.roots[key])

    def find(self, cell: int) -> int:
        """Return the one cell that stands for all those merged with this."""
        parent = self._parent
        while parent[cell] != cell:
            parent[cell] = parent[parent[cell]]
            cell = parent[cell]
        return cell

    def content(self, cell: int) -> Content:
        return self._content[self.find(cell)]

    def cell(self, path: Path, scope: Hashable = None) -> int | None:
        """Return the cell at a path, made if need be. None if an atom is in the way.

        The structure's key among `roots` is (scope, owner, side); scopes keep several trees apart.
        """
        cell = self.root((scope, path.owner, path.side))
        for feature in path.features:
            content = self._content[cell]
            if content is None:
                content = self._content[cell] = {}
            elif not isinstance(content, dict):
                return None
            if feature not in content:
                content[feature] = self._new(None)
            cell = self.find(content[feature])
        return cell

    def add(self, equations: Iterable[Equation], scope: Hashable = None) -> bool:
        """Impose equations. After False, for a clash, the graph is of no more use."""
        for equation in equations:
            left = self.cell(equation.left, scope)
            value = equation.right
            right = self.cell(value, scope) if isinstance(value, Path) else self._new(value)
            if left is None or right is None or not self.unify(left, right):
                return False
        return True

    def unify(self, first: int, second: int) -> bool:
        pending = [(first, second)]
        while pending:
            a, b = map(self.find, pending.pop())
            if a == b:
                continue
            kept, lost = self._content[a], self._content[b]
            self._parent[b] = a
            if kept is None:
                self._content[a] = lost
            elif isinstance(kept, dict) and isinstance(lost, dict):
                pending += [(kept.setdefault(feature, cell), cell) for feature, cell in lost.items()]
            elif isinstance(kept, frozenset) and isinstance(lost, frozenset) and kept & lost:
                self._content[a] = kept & lost
            elif lost is not None:
                return False
        return True

    def _new(self, content: Content) -> int:
        self._parent.append(len(self._parent))
        self._content.append(content)
        return len(self._parent) - 1
