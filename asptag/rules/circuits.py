"""Circuits: ground programs with no choice and no recursion, read as networks of threshold gates.

The inputs are the vocabulary's atoms, and the outputs are violated constraints and costs. A gate *fires* if
its value differs from the one that it has when no atom holds. So it is enough to look at the atoms that a
derivation has, whatever negations the program contains.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterable
from typing import NamedTuple

from asptag.rules.labels import Atom


class Signal(NamedTuple):
    """A truth value that equals `usual` unless its gate fires. A signal with no gate is constant."""

    gate: int | None
    usual: bool = False

    def __invert__(self) -> Signal:
        return Signal(self.gate, not self.usual)


class Circuit:
    def __init__(self) -> None:
        self.inputs: dict[Atom, int] = {}
        self.fatal: set[int] = set()
        """The gates that must not fire."""
        self.prices = Counter[int]()
        """What each gate costs if it fires."""
        self.base = 0
        """The cost that every derivation has, before the prices of its gates are added."""
        self.parts: list[tuple[tuple[int, int], ...]] = []
        """For each gate, the gates that feed it, with their weights. They come before it."""
        self.needs: list[int] = []
        """For each gate, its positive threshold. It fires if the weights of its firing parts reach that."""
        self._known: dict[Hashable, int] = {}

    def input(self, atom: Atom) -> Signal:
        if atom not in self.inputs:
            self.inputs[atom] = self._new((), 1)
        return Signal(self.inputs[atom])

    def _new(self, parts: tuple[tuple[int, int], ...], need: int) -> int:
        self.parts.append(parts)
        self.needs.append(need)
        return len(self.needs) - 1

    def at_least(self, bound: int, weighted: Iterable[tuple[Signal, int]]) -> Signal:
        """Return a signal that is true if the weights of the true signals add up to at least `bound`."""
        changes = Counter[int]()
        for (gate, usual), weight in weighted:
            bound -= weight * usual
            if gate is not None:
                changes[gate] += -weight if usual else weight
        usual, need, sign = (True, 1 - bound, -1) if bound <= 0 else (False, bound, 1)
        parts = tuple(sorted((gate, sign * change) for gate, change in changes.items() if change))
        if sum(weight for _, weight in parts if weight > 0) < need:
            return Signal(None, usual)
        if len(parts) == 1:
            return Signal(parts[0][0], usual)
        if (parts, need) not in self._known:
            self._known[parts, need] = self._new(parts, need)
        return Signal(self._known[parts, need], usual)

    def any(self, signals: Iterable[Signal]) -> Signal:
        return self.at_least(1, ((signal, 1) for signal in signals))

    def charge(self, signal: Signal, cost: int) -> None:
        self.base += cost * signal.usual
        if signal.gate is not None:
            self.prices[signal.gate] += -cost if signal.usual else cost

    def forbid(self, signal: Signal) -> None:
        """Add the constraint that a signal is false.

        If the signal is true when no gate fires, as for "require this atom", it is charged a cost of 1
        instead. `firing.kept` then drops every derivation that has a cost.
        """
        if signal.usual or signal.gate is None:
            self.charge(signal, 1)
        elif (parts := self.parts[signal.gate]) and min(w for _, w in parts) >= self.needs[signal.gate]:
            for gate, _ in parts:
                self.forbid(Signal(gate))
        else:
            self.fatal.add(signal.gate)
