"""Feature structures packed for speed: the form in which the parser unifies them.

A *value* is an atom (a string) or the number of a cell. A cell holds None for a variable, a frozenset
for a choice of atoms, or a dict from features to values. While unifying, it may instead hold the value
that it has become. Cells are never changed in place, so copying the list is all that a unification needs.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from typing import Any, NamedTuple

from asptag.unification.graph import FeatureGraph

Value = Any
"""str or int. The loops below tell them apart by `type`, which is faster than what mypy can follow."""
Cells = list[Any]


class State(NamedTuple):
    """Some feature structures, the ports, which may share values."""

    ports: tuple[Value, ...]
    cells: tuple[Any, ...]


def from_graph(graph: FeatureGraph, roots: Iterable[Hashable]) -> State:
    """Return the structures at some of a graph's roots."""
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
    return compact(cells, packed)


def renumber(state: State, offset: int, sign: int = 1) -> State:
    """Return the same structures, with cell n known as `offset + sign * n`, to stand beside others."""

    cells = [
        {name: offset + sign * value if type(value) is int else value for name, value in cell.items()}
        if type(cell) is dict
        else offset + sign * cell
        if type(cell) is int
        else cell
        for cell in state.cells[::sign]
    ]
    ports = [offset + sign * port if type(port) is int else port for port in state.ports]
    return State(tuple(ports), tuple(cells))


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


def compact(cells: Cells, ports: Sequence[Value]) -> State:
    """Return what the ports reach, less the variables that link nothing, numbered in a fixed order."""
    top: dict[Any, Value] = {}
    kept: Cells = []
    numbers: dict[int, int] = {}
    variables: dict[int, list[tuple[dict[Any, Value], Any]]] = {}
    queue: list[tuple[dict[Any, Value], Any]] = [(top, enumerate(ports))]
    for copy, items in queue:
        for feature, value in items:
            while type(value) is int:
                cell = cells[value]
                if cell is None:
                    if value in variables:
                        variables[value].append((copy, feature))
                    else:
                        variables[value] = [(copy, feature)]
                    break
                if type(cell) is int or type(cell) is str:
                    value = cell
                    continue
                if value not in numbers:
                    numbers[value] = len(kept)
                    if type(cell) is dict:
                        queue.append(({}, sorted(cell.items())))
                        cell = queue[-1][0]
                    kept.append(cell)
                copy[feature] = numbers[value]
                break
            else:
                copy[feature] = value
    for uses in variables.values():
        if len(uses) > 1 or uses[0][0] is top:
            for copy, feature in uses:
                copy[feature] = len(kept)
            kept.append(None)
    return State(tuple([top[port] for port in range(len(top))]), tuple(kept))


Frozen = tuple[tuple[Value, ...], tuple[Any, ...]]
"""A compact state with its features and then their values in place of each dict. It can be a key."""


def fingerprint(state: State) -> Frozen:
    """Return a key that two compact states share if and only if they are the same structures."""
    return state.ports, tuple(
        [(*cell, *cell.values()) if type(cell) is dict else cell for cell in state.cells]
    )


def freeze(cells: Cells, ports: Sequence[Value]) -> Frozen:
    return fingerprint(compact(cells, ports))


def thaw(frozen: Frozen) -> State:
    def structure(flat: tuple[Any, ...]) -> dict[str, Value]:
        return dict(zip(flat, flat[len(flat) // 2 :], strict=False))

    return State(frozen[0], tuple([structure(cell) if type(cell) is tuple else cell for cell in frozen[1]]))
