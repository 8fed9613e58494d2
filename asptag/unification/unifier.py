"""The operations of TAG on numbered feature states.

A state's ports are a stack: the structures of the nodes that a tree has yet to settle, in the order in
which it will come to them, and last those that it shows when it is finished. These are its root's top,
or for an auxiliary tree its root's top, its foot's bottom and its root's bottom.
"""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import TypeVar

from asptag import limits
from asptag.errors import LimitError
from asptag.unification.states import Cells, State, Value, compact, fingerprint, renumber, unify

T = TypeVar("T")


class Unifier:
    """Gives equal states the same number. State 0 has no ports."""

    def __init__(self) -> None:
        self.states: list[State] = []
        self._numbers: dict[Hashable, int] = {}
        self._guests: dict[int, State] = {}
        self.number([], ())

    def number(self, cells: Cells, ports: Sequence[Value]) -> int:
        state = compact(cells, ports)
        if len(state.cells) > limits.STATE_SIZE:
            raise LimitError(f"a feature structure grew past the limit of {limits.STATE_SIZE} values")
        number = self._numbers.setdefault(fingerprint(state), len(self.states))
        if number == len(self.states):
            self.states.append(state)
        return number

    def size(self, state: int) -> int:
        return len(self.states[state].cells)

    def together(self, host: int, guest: int) -> tuple[Cells, Sequence[Value], Sequence[Value]]:
        """Return the cells of two states in one new list, and the ports of each."""
        # Counted from the end of the list, a guest's cells can follow those of any host.
        if guest not in self._guests:
            self._guests[guest] = renumber(self.states[guest], -1, -1)
        mine, theirs = self.states[host], self._guests[guest]
        return [*mine.cells, *theirs.cells], mine.ports, theirs.ports

    def apply(self, operation: str, host: int, guest: int) -> int | None:
        """Return the host's state after one of the chart's operations, or None if features clash."""
        if operation in ("word", "foot"):
            return host
        cells, mine, theirs = self.together(host, guest)
        pairs, rest = meet(operation, mine, theirs)
        return self.number(cells, rest) if unify(cells, pairs) else None


def meet(operation: str, mine: Sequence[T], theirs: Sequence[T]) -> tuple[list[tuple[T, T]], Sequence[T]]:
    """Return the ports of a host and a guest that an operation unifies, and those that are left."""
    if operation == "adjunction":
        return [(mine[0], theirs[0]), (mine[1], theirs[1])], (mine[0], theirs[2], *mine[2:])
    if operation == "close":
        return [(mine[0], mine[1])], mine[2:]
    if operation == "sister":
        return [(mine[0], theirs[0])], mine
    if operation == "stop":
        return [], mine[1:]
    # A substitution settles one port, a branch as many as it has, and a word or a foot none.
    return list(zip(mine, theirs, strict=False)), mine[len(theirs) :]
