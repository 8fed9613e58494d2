"""Feature structures packed for speed: the form in which the parser unifies them.

A *value* is an atom (a string) or the number of a cell. A cell holds None for a variable, a frozenset
for a choice of atoms, or a dict from features to values. While unifying, it may instead hold the value
that it has become. Cells are never changed in place, so copying the list is all that a unification needs.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from typing import Any, NamedTuple

from asptag.features.graph import Graph

Value = Any
"""str or int. The loops below tell them apart by `type`, which is faster than what mypy can follow."""
Cells = list[Any]


class State(NamedTuple):
    """Some feature structures, the ports, which may share values."""

    ports: tuple[Value, ...]
    cells: tuple[Any, ...]


def from_graph(graph: Graph, roots: Iterable[Hashable]) -> State:
    """The structures at some of a graph's roots."""
    ports = [graph.root(root) for root in roots]
    numbers: dict[int, int] = {}
    order: list[int] = []

    def number(cell: int) -> int:
        cell = graph.find(cell)
        if cell not in numbers:
            numbers[cell] = len(order)
            order.append(cell)
        return numbers[cell]

    packed = [number(port) for port in ports]
    cells: Cells = []
    for cell in order:
        content = graph.content(cell)
        if isinstance(content, dict):
            cells.append({feature: number(below) for feature, below in content.items()})
        else:
            cells.append(next(iter(content)) if content and len(content) == 1 else content)
    return thaw(freeze(cells, packed))


def renumber(state: State, offset: int, sign: int = 1) -> State:
    """The same structures, with cell n known as `offset + sign * n`, to stand beside another state's."""

    def move(value: Value) -> Value:
        return offset + sign * value if type(value) is int else value

    cells = [{f: move(v) for f, v in cell.items()} if type(cell) is dict else cell for cell in state.cells]
    return State(tuple(map(move, state.ports)), tuple(cells[::sign]))


def unify(cells: Cells, pending: list[tuple[Value, Value]]) -> bool:
    """Unify each pair of values, recording the outcome in `cells`."""
    while pending:
        a, b = pending.pop()
        left = right = None
        while type(a) is int:
            left = cells[a]
            if type(left) is not int and type(left) is not str:
                break
            a = left
        while type(b) is int:
            right = cells[b]
            if type(right) is not int and type(right) is not str:
                break
            b = right
        if a == b:
            continue
        if type(a) is str:
            if type(b) is str or (right is not None and (type(right) is dict or a not in right)):
                return False
            cells[b] = a
        elif left is None:
            cells[a] = b
        elif type(b) is str:
            if type(left) is dict or b not in left:
                return False
            cells[a] = b
        elif right is None:
            cells[b] = a
        elif type(left) is not type(right):
            return False
        elif type(left) is dict:
            for feature in left.keys() & right.keys():
                x, y = left[feature], right[feature]
                if x != y:
                    if type(x) is str and type(y) is str:
                        return False
                    pending.append((x, y))
            cells[a], cells[b] = {**left, **right}, a
        elif common := left & right:
            cells[a], cells[b] = common if len(common) > 1 else next(iter(common)), a
        else:
            return False
    return True


Frozen = tuple[tuple[Value, ...], tuple[Any, ...]]
"""A state with tuples for its dicts. Equal structures are equal in this form."""


def freeze(cells: Cells, ports: Sequence[Value]) -> Frozen:
    """What can be reached from the ports, less the variables that link nothing."""
    # First pass: follow every value to its end, and see which variables occur twice.
    top = list(enumerate(ports))
    structures: dict[int, list[tuple[Any, Value]]] = {}
    seen: set[int] = set()
    lone: set[int] = set()
    queue: list[tuple[int | None, Any]] = [(None, top)]
    for owner, items in queue:
        resolved = []
        for feature, value in items:
            while type(value) is int:
                cell = cells[value]
                if type(cell) is int or type(cell) is str:
                    value = cell
                    continue
                if value in seen:
                    lone.discard(value)
                else:
                    seen.add(value)
                    if cell is None:
                        lone.add(value)
                    elif type(cell) is dict:
                        queue.append((value, sorted(cell.items())))
                break
            resolved.append((feature, value))
        if owner is None:
            top = resolved
        else:
            structures[owner] = resolved

    # Second pass: number the cells in the order in which they are met.
    numbers: dict[int, int] = {}
    for _, value in top:
        if type(value) is int and value not in numbers:
            numbers[value] = len(numbers)
    order = list(numbers)
    frozen = []
    for number in order:
        if number not in structures:
            frozen.append(cells[number])
            continue
        kept = []
        for pair in structures[number]:
            feature, value = pair
            if type(value) is str:
                kept.append(pair)
            elif value not in lone:
                if value not in numbers:
                    numbers[value] = len(order)
                    order.append(value)
                kept.append((feature, numbers[value]))
        frozen.append(tuple(kept))
    return tuple([numbers.get(value, value) for _, value in top]), tuple(frozen)


def thaw(frozen: Frozen) -> State:
    return State(frozen[0], tuple([dict(cell) if type(cell) is tuple else cell for cell in frozen[1]]))
