"""Folding a ground program over a labelled forest.

A ground program with no choice and no recursion is a circuit: its inputs are the vocabulary's atoms, and
its outputs are violated constraints and costs. A gate *fires* if its value differs from the one that it
has when no atom holds. Going up the forest, a node's state has the gates that its derivation has touched
and that the rest of the derivation can still influence. The gates of a local statement are decided within
a step or two, so nodes have few states. If they have many, the statement is not local.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Sequence
from heapq import heappop, heappush
from typing import NamedTuple

from asptag.chart import folds
from asptag.chart.folds import Copies, Costed, CostedEdge
from asptag.solve.labels import Atom, Labelled

STATES = 300
"""The most states that one node may have."""
_EFFORT, _EFFORT_PER_EDGE = 300_000, 60
"""The most steps that a fold may take: so many, and so many more for each edge."""


class NotLocal(Exception):
    """A fold was given up, for the reason that is its argument."""


class Signal(NamedTuple):
    """A truth value: `usual`, unless the gate fires. With no gate, it is constant."""

    gate: int | None
    usual: bool = False

    def __invert__(self) -> Signal:
        return Signal(self.gate, not self.usual)


_State = tuple[tuple[int, int], ...]
"""Gates in order, each with the sum of the weights of its inputs that have fired."""


class Circuit:
    def __init__(self) -> None:
        self.inputs: dict[Atom, int] = {}
        self.fatal: set[int] = set()
        """The gates that must not fire."""
        self.prices = Counter[int]()
        """What each gate costs if it fires."""
        self.base = 0
        """What every derivation costs."""
        self._parts: list[tuple[tuple[int, int], ...]] = []
        self._needs: list[int] = []
        """A gate fires if the weights of those of its parts that fire add up to this, which is positive."""
        self._known: dict[Hashable, int] = {}
        self._repeated: set[int] = set()

    def input(self, atom: Atom) -> Signal:
        if atom not in self.inputs:
            self.inputs[atom] = self._new((), 1)
            if atom[0] == "constituent" and len(atom) == 4:  # No other atom is on two edges of a derivation.
                self._repeated.add(self.inputs[atom])
        return Signal(self.inputs[atom])

    def _new(self, parts: tuple[tuple[int, int], ...], need: int) -> int:
        self._parts.append(parts)
        self._needs.append(need)
        return len(self._needs) - 1

    def at_least(self, bound: int, weighted: Iterable[tuple[Signal, int]]) -> Signal:
        """Return the signal that is true if the weights of the true ones add up to `bound`."""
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
        """Add a constraint. One that holds unless something fires costs 1, and `kept` drops what costs."""
        if signal.usual or signal.gate is None:
            self.charge(signal, 1)
        elif (parts := self._parts[signal.gate]) and min(w for _, w in parts) >= self._needs[signal.gate]:
            for gate, _ in parts:
                self.forbid(Signal(gate))
        else:
            self.fatal.add(signal.gate)

    def kept(self, labelled: Labelled) -> Costed:
        """Return the forest of the derivations that obey the constraints."""
        graph = self.priced(labelled, 1)
        if not (self.prices or self.base) or len(graph) == 1:
            return graph
        regretful, least = folds.regrets(graph)
        return [[]] if least + self.base else folds.cut(regretful, 0)

    def priced(self, labelled: Labelled, scale: int) -> Costed:
        """Return the forest with the prices, times `scale`, added to its edges' costs. `base` is left out."""

        def price(fired: Sequence[int]) -> int | None:
            return scale * sum(map(self.prices.__getitem__, fired)) if self.fatal.isdisjoint(fired) else None

        return labelled.unlabelled(_Fold(self, {*self.fatal, *self.prices}, labelled, price).run())

    def tally(self, labelled: Labelled, outputs: Iterable[int]) -> Counter[int]:
        """Return for each of some gates the number of derivations in which it fires."""
        firings: dict[Sequence[int], int] = {(): 0}
        labelled.graph = [[(*edge[:3], 0) for edge in edges] for edges in labelled.graph]
        graph = _Fold(
            self, set(outputs), labelled, lambda fired: firings.setdefault(fired, len(firings))
        ).run()
        ways, totals = folds.counts(graph), [0] * len(firings)
        for edges, outside in zip(graph, folds.uses(graph, ways), strict=True):
            for host, guest, _, firing in edges:
                if firing:
                    totals[firing] += outside * ways[host] * ways[guest]
        found = Counter[int]()
        for fired, total in zip(firings, totals, strict=True):
            for gate in fired:
                found[gate] += total
        return found


class _Fold:
    """One pass over a forest. A set of inputs is a bit mask, and a node's future has those outside it."""

    def __init__(
        self,
        circuit: Circuit,
        outputs: set[int],
        labelled: Labelled,
        price: Callable[[Sequence[int]], int | None],
    ) -> None:
        self._labelled, self._outputs, self._price = labelled, outputs, price
        self._parts, self._needs, self._inputs = circuit._parts, circuit._needs, circuit.inputs
        self._users: list[list[tuple[int, int]]] = [[] for _ in self._parts]
        for gate in reversed(range(len(self._parts))):
            if gate in outputs or self._users[gate]:
                for part, weight in self._parts[gate]:
                    self._users[part].append((gate, weight))
        self._once = set(self._inputs.values()) - circuit._repeated
        self._masks: list[int] = []
        bit = 1
        for gate, parts in enumerate(self._parts):
            mask = 0
            if not parts and (self._users[gate] or gate not in self._once):
                mask, bit = bit, bit << 1
            for part, _ in parts:
                mask |= self._masks[part]
            self._masks.append(mask)
        self._monotone = [all(weight > 0 for _, weight in parts) for parts in self._parts]
        self._ranges: dict[tuple[int, int], tuple[int, int]] = {}
        self._states: dict[_State, int] = {(): 0}
        self._listed: list[_State] = [()]
        self._effort = _EFFORT + _EFFORT_PER_EDGE * len(labelled.labels)

    def run(self) -> Costed:
        inputs = self._inputs
        raised = [
            tuple([inputs[atom] for atom in atoms if atom in inputs]) if atoms else ()
            for _, atoms, _ in self._labelled.labels
        ]
        futures = iter(self._futures(raised)[1:])
        memos: dict[int, dict[Hashable, tuple[int, int | None]]] = {}

        def expand(edges: Sequence[CostedEdge], copies: Copies) -> Iterable[tuple[int, list[CostedEdge]]]:
            future = next(futures)
            memo = memos.setdefault(future, {})
            by_state: dict[int, list[CostedEdge]] = {}
            for host, guest, label, before in edges:
                self._spend(len(copies[host]) * len(copies[guest]))
                for h, host_state in copies[host]:
                    for g, guest_state in copies[guest]:
                        key = host_state or 0, guest_state or 0, raised[label]
                        if (outcome := memo.get(key)) is None:
                            outcome = memo[key] = self._step(*key, future)
                        if outcome[1] is not None:
                            by_state.setdefault(outcome[0], []).append((h, g, label, before + outcome[1]))
            if len(by_state) > STATES:
                self._spend(self._effort + 1)
            return by_state.items()

        return (
            folds.trim(folds.unfold(self._labelled.graph, expand)) if len(self._labelled.graph) > 1 else [[]]
        )

    def _spend(self, steps: int) -> None:
        self._effort -= steps
        if self._effort < 0:
            raise NotLocal("it relates parts of a derivation that are far apart, in too many ways")

    def _futures(self, raised: Sequence[tuple[int, ...]]) -> list[int]:
        graph, masks = self._labelled.graph, {(): 0}
        for gates in set(raised):
            masks[gates] = sum({self._masks[gate] for gate in gates})  # type: ignore[index]
        own = [masks[gates] for gates in raised]  # type: ignore[index]
        inside, futures = [0], [0] * len(graph)
        for edges in graph[1:]:
            inside.append(0)
            for host, guest, label, _ in edges:
                inside[-1] |= inside[host] | inside[guest] | own[label]
        for node in range(len(graph) - 1, 0, -1):
            for host, guest, label, _ in graph[node]:
                above = futures[node] | own[label]
                futures[host] |= above | inside[guest]
                futures[guest] |= above | inside[host]
        return futures

    def _range(self, gate: int, future: int) -> tuple[int, int]:
        """Return the most and the least that the future alone can add to a gate's sum."""
        future &= self._masks[gate]
        if not (future and self._parts[gate]):
            return int(bool(future)), 0
        if (known := self._ranges.get((gate, future))) is None:
            self._spend(len(self._parts[gate]) // 4)
            weights = [
                weight
                for part, weight in self._parts[gate]
                if future & self._masks[part] and self._range(part, future)[0] >= self._needs[part]
            ]
            most = sum(weight for weight in weights if weight > 0)
            known = self._ranges[gate, future] = most, sum(weights) - most
        return known

    def _step(self, host: int, guest: int, raised: tuple[int, ...], future: int) -> tuple[int, int | None]:
        """Join two states and some inputs, decide the gates that can be, and return the state and the price.

        A gate leaves the state only if the future alone cannot fire it, since the other parts of the
        derivation keep sums of their own for it. So it never fires twice.
        """
        # For each gate: its sum, and what its undecided parts may add beyond `_range`, up and down.
        work: dict[int, list[int]] = {}
        for gate, total in (*self._listed[host], *self._listed[guest], *((gate, 1) for gate in raised)):
            work.setdefault(gate, [0, 0, 0])[0] += total
        queue, state, fired = sorted(work), [], []
        while queue:
            gate = heappop(queue)
            total, up, down = work[gate]
            most, least = (0, 0) if gate in self._once else self._range(gate, future)
            need = self._needs[gate]
            if most + up < need <= total + least + down:
                field = 0
                if gate in self._outputs:
                    fired.append(gate)
            elif max(total, 0) + most + up < need:
                continue
            else:
                if total:
                    state.append((gate, min(total, need) if self._monotone[gate] else total))
                if most >= need:
                    continue
                field = 1
            for user, weight in self._users[gate]:
                if user not in work:
                    work[user] = [0, 0, 0]
                    heappush(queue, user)
                work[user][field and 1 + (weight < 0)] += weight
        self._spend(len(work))
        if (key := tuple(state)) not in self._states:
            self._states[key] = len(self._listed)
            self._listed.append(key)
        return self._states[key], self._price(tuple(fired))
