"""Unification that notes a clash and goes on.

A value that has clashed becomes the empty set, which fits anything: once a value is given up, it is given up
wherever it is shared. For that, states differ in one way from the parser's: a single atom is also a set in a
cell of its own, so that it is known which features share it.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from typing import NamedTuple, TypeVar

from asptag.grammar.anchored import Anchored, resolve
from asptag.grammar.equations import Equation, Path, Side
from asptag.grammar.grammar import Grammar
from asptag.grammar.trees import Tree
from asptag.selection.index import build_index
from asptag.unification import unifier
from asptag.unification.anchoring import Anchorer, Port
from asptag.unification.states import Cells

T = TypeVar("T")
Way = tuple[str, ...]
Ports = dict[Hashable, int]
"""The cell of each structure, by its owner and side."""

_GIVEN_UP: frozenset[str] = frozenset()


class Break(NamedTuple):
    """Two values that do not unify. None stands for a nested structure."""

    way: Way
    left: frozenset[str] | None
    right: frozenset[str] | None


Outcome = tuple[int, tuple[Break, ...]]
"""A state, and the clashes on the way to it: one for each."""


def unify(cells: Cells, first: int, second: int) -> list[Break]:
    breaks = []
    pending: list[tuple[int, int, Way]] = [(first, second, ())]
    for a, b, way in pending:
        while type(left := cells[a]) is int:
            a = left
        while type(right := cells[b]) is int:
            b = right
        if a == b:
            continue
        if left is None:
            cells[a] = b
            continue
        cells[b] = a
        if right is None:
            continue
        if type(left) is dict and type(right) is dict:
            pending += [(cell, right[name], (*way, name)) for name, cell in left.items() if name in right]
            cells[a] = {**right, **left}
        elif left is not right:
            left, right = (None if type(value) is dict else value for value in (left, right))
            cells[a] = common = left & right if left and right else _GIVEN_UP
            if not common and _GIVEN_UP not in (left, right):
                breaks.append(Break(way, left, right))
    return breaks


def by_feature(breaks: Iterable[Break]) -> list[list[Break]]:
    """Where two structures meet, all that goes wrong under one feature is one clash: `agr`, not its parts."""
    groups: dict[Way, list[Break]] = {}
    for each in sorted(breaks, key=lambda each: each.way):
        groups.setdefault(each.way[:1], []).append(each)
    return list(groups.values())


def port(cells: Cells, ports: Ports, key: Hashable) -> int:
    if key not in ports:
        ports[key] = len(cells)
        cells.append(None)
    return ports[key]


def impose(cells: Cells, ports: Ports, equations: Iterable[Equation]) -> list[tuple[Path, Break]]:
    """Add equations. Each break comes with the structure that its way starts from."""
    found = []
    for equation in equations:
        value = len(cells)
        cells.append(None if isinstance(equation.right, Path) else equation.right)
        for owner, side, features in equation.paths():
            top = value
            for name in reversed(features):
                cells.append({name: top})
                top = len(cells) - 1
            for each in unify(cells, port(cells, ports, (owner, side)), top):
                found.append((Path(owner, side), each))
    return found


def meet(operation: str, mine: Sequence[T], theirs: Sequence[T]) -> tuple[list[tuple[T, T]], Sequence[T]]:
    """As in the parser. A slot that is left open gives up its port, as a sisters' site does when it stops."""
    return unifier.meet("stop" if operation == "open" else operation, mine, theirs)


class Lenient:
    """Unifies leniently on numbered states, and remembers the results."""

    def __init__(self, grammar: Grammar, start: Sequence[str]) -> None:
        self.anchorer = Anchorer(grammar.table(build_index).category_classes)
        self.start_equations = [*grammar.start_equations, *self.anchorer.start_equations(start)]
        self.work = 0
        """The number of results computed."""
        self._table = unifier.Unifier()
        self._results: dict[Hashable, Outcome | int] = {}
        self._schemas: dict[Tree, tuple[Cells, Ports, list[tuple[Path, Break]]]] = {}

    def schema_equations(self, tree: Tree) -> list[Equation]:
        return [*resolve(tree.equations, tree), *self.anchorer.category_equations(tree)]

    def anchor(self, anchored: Anchored) -> tuple[Cells, Ports, list[tuple[Path, Break]]]:
        """Return a tree's structures with those of its entry and its words, and what broke."""
        tree = anchored.tree
        if tree not in self._schemas:
            cells: Cells = []
            ports: Ports = {}
            equations = self.schema_equations(tree)
            equations += [Equation(Path(a, Side.TOP), Path(a, Side.BOTTOM)) for a in tree.closed]
            self._schemas[tree] = cells, ports, impose(cells, ports, equations)
        cells, ports, broken = self._schemas[tree]
        cells, ports = list(cells), dict(ports)
        return cells, ports, broken + impose(cells, ports, anchored.lexical_equations())

    def tree(self, anchored: Anchored, shown: tuple[Port, ...]) -> Outcome:
        key = (self.anchorer.key(anchored), shown)
        if not isinstance(known := self._results.get(key), tuple):
            cells, ports, broken = self.anchor(anchored)
            state = self._table.number(cells, [port(cells, ports, each) for each in shown])
            known = self._results[key] = state, _firsts(each for _, each in broken)
        return known

    def branch(self, ports: tuple[Port, ...]) -> int:
        cells = [ports.index(each) for each in ports]
        return self._table.number([None] * len(ports), [*cells, *dict.fromkeys(cells)])

    def sentence(self) -> Outcome:
        cells: Cells = []
        ports: Ports = {}
        broken = impose(cells, ports, self.start_equations)
        return self._table.number(cells, [port(cells, ports, (None, Side.TOP))]), _firsts(
            b for _, b in broken
        )

    def apply(self, operation: str, host: int, guest: int, allowed: int) -> Outcome | None:
        """Return the outcome of an operation, or None if it takes more clashes than are allowed."""
        if operation in ("word", "foot"):
            return host, ()
        key = (operation, host, guest)
        known = self._results.get(key, 0)
        if isinstance(known, tuple):
            return known if len(known[1]) <= allowed else None
        if known > allowed:
            return None
        self.work += 1
        cells, mine, theirs = self._table.together(host, guest)
        pairs, rest = meet(operation, mine, theirs)
        clashes = _firsts([each for pair in pairs for each in unify(cells, *pair)])
        if len(clashes) > allowed:
            self._results[key] = len(clashes)  # The state is the dear part, and may never be wanted.
            return None
        outcome = self._results[key] = self._table.number(cells, rest), clashes
        return outcome


def _firsts(breaks: Iterable[Break]) -> tuple[Break, ...]:
    return tuple([group[0] for group in by_feature(breaks)]) if breaks else ()
