"""Feature structures in which it is known which features share an atom. The parser's own forget that.

A cell holds None for a variable, a frozenset of atoms, a dict from features to cells' numbers, or the number
of the cell that it has become. No content is changed in place, so a copy of the list is a copy of it all.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

Cells = list[Any]
Frozen = tuple[tuple[int, ...], tuple[Any, ...]]
"""A state with tuples for its dicts. Equal structures are equal in this form."""


class State(NamedTuple):
    """Some feature structures, the ports, which may share values."""

    ports: Sequence[int]
    cells: Cells


def moved(state: State, offset: int, sign: int = 1) -> State:
    """The same structures with cell n known as `offset + sign * n`, to stand beside others."""

    def move(cell: Any) -> Any:
        if type(cell) is dict:
            return {name: offset + sign * below for name, below in cell.items()}
        return offset + sign * cell if type(cell) is int else cell

    return State([move(port) for port in state.ports], [move(cell) for cell in state.cells[::sign]])


def freeze(cells: Cells, ports: Sequence[int]) -> Frozen:
    """What the ports reach, less the variables that link nothing."""

    def end(number: int) -> int:
        while type(cells[number]) is int:
            number = cells[number]
        return number

    tops = [end(port) for port in ports]
    order = list(dict.fromkeys(tops))
    numbers = {cell: number for number, cell in enumerate(order)}
    reached, structures = list(tops), {}
    for cell in reached:
        if type(cells[cell]) is dict and cell not in structures:
            structures[cell] = pairs = sorted([(name, end(below)) for name, below in cells[cell].items()])
            reached += [below for _, below in pairs]
    uses = Counter(reached)
    frozen = []
    for cell in order:
        if cell not in structures:
            frozen.append(cells[cell])
            continue
        kept = []
        for name, below in structures[cell]:
            if below not in numbers:
                if cells[below] is None and uses[below] == 1:
                    continue
                numbers[below] = len(order)
                order.append(below)
            kept.append((name, numbers[below]))
        frozen.append(tuple(kept))
    return tuple([numbers[top] for top in tops]), tuple(frozen)


def thaw(frozen: Frozen) -> State:
    return State(frozen[0], [dict(cell) if type(cell) is tuple else cell for cell in frozen[1]])
