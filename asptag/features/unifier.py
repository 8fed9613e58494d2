"""The operations of TAG on numbered feature states, each computed once.

A state's ports are a stack: the structures of the nodes that a tree has yet to settle, in the order in
which it will come to them, and last those that it shows when it is finished. These are its root's top,
or for an auxiliary tree its root's top, its foot's bottom and its root's bottom.
"""

from __future__ import annotations

from collections.abc import Sequence

from asptag import limits
from asptag.errors import GrammarError
from asptag.features.states import Cells, Frozen, State, Value, freeze, renumber, thaw, unify


class Unifier:
    """Numbers states, and remembers every result: most of them come up again in the next sentence."""

    def __init__(self) -> None:
        self._numbers: dict[Frozen, int] = {}
        self._states: list[State] = []
        self._guests: dict[int, State] = {}
        self._results: dict[tuple[str, int, int], int | None] = {}
        self.number([], ())

    def __len__(self) -> int:
        return len(self._states) + len(self._results)

    def number(self, cells: Cells, ports: Sequence[Value]) -> int:
        frozen = freeze(cells, ports)
        number = self._numbers.setdefault(frozen, len(self._states))
        if number == len(self._states):
            if len(frozen[1]) > limits.STATE_SIZE:
                del self._numbers[frozen]
                raise GrammarError(f"a feature structure grew past the limit of {limits.STATE_SIZE} values")
            self._states.append(thaw(frozen))
        return number

    def apply(self, operation: str, host: int, guest: int) -> int | None:
        """The host's state after one of the chart's operations, or None if features clash."""
        if operation in ("word", "foot"):
            return host
        key = (operation, host, guest)
        if key not in self._results:
            self._results[key] = self._apply(operation, self._states[host], self._guest(guest))
        return self._results[key]

    def _guest(self, number: int) -> State:
        # Counted from the end of the list, a guest's cells can follow those of any host.
        if number not in self._guests:
            self._guests[number] = renumber(self._states[number], -1, -1)
        return self._guests[number]

    def _apply(self, operation: str, host: State, guest: State) -> int | None:
        mine, theirs = host.ports, guest.ports
        if operation == "adjunction":
            pairs, rest = [(mine[0], theirs[0]), (mine[1], theirs[1])], (mine[0], theirs[2], *mine[2:])
        elif operation == "close":
            pairs, rest = [(mine[0], mine[1])], mine[2:]
        elif operation == "sister":
            pairs, rest = [(mine[0], theirs[0])], mine
        elif operation == "stop":
            pairs, rest = [], mine[1:]
        else:  # A substitution settles one port, and a branch as many as it has.
            pairs, rest = list(zip(mine, theirs, strict=False)), mine[len(theirs) :]
        cells = [*host.cells, *guest.cells]
        return self.number(cells, rest) if unify(cells, pairs) else None
