"""Folding a circuit over a labelled forest, which evaluates it for all derivations in one pass.

The pass goes bottom-up and splits each node by state. A state holds the gates that the derivation below the
node has touched and that the rest of the derivation can still influence. The gates of a local statement are
decided within a step or two, so nodes have few states. If they have too many, the statement is not local and
the fold is given up.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Hashable, Iterable, Sequence
from heapq import heappop, heappush

from asptag.chart import folds
from asptag.chart.folds import Copies, Costed, CostedEdge
from asptag.rules.circuits import Circuit
from asptag.rules.labels import Atom, Labelled
from asptag.rules.statements import NotLocal

STATES = 200
"""The most states that one node may have."""
_EFFORT, _EFFORT_PER_EDGE = 300_000, 60
"""A fold may take _EFFORT steps, plus _EFFORT_PER_EDGE for each edge of the forest."""
_MANY, _PATIENCE = 10**6, 4
"""Above _MANY derivations the solver would be slow, so a fold may take _PATIENCE times as many steps."""

_RELATIONS = ("parent", "attach", "depends")

_State = tuple[tuple[tuple[int, int], ...], frozenset[int]]
"""The undecided gates, each with the weight of its parts that have fired; and the flags, see `_Fold`."""


def kept(circuit: Circuit, labelled: Labelled) -> Costed:
    """Return the forest of the derivations that obey a circuit's constraints."""
    graph = priced(circuit, labelled, 1)
    if not (circuit.prices or circuit.base) or len(graph) == 1:
        return graph
    regretful, least = folds.regrets(graph)
    return [[]] if least + circuit.base else folds.cut(regretful, 0)


def priced(circuit: Circuit, labelled: Labelled, scale: int) -> Costed:
    """Return the forest with a circuit's prices, times `scale`, added to its costs. `base` is left out."""

    def price(fired: Sequence[int]) -> int | None:
        return (
            scale * sum(circuit.prices[gate] for gate in fired) if circuit.fatal.isdisjoint(fired) else None
        )

    return labelled.unlabelled(_Fold(circuit, {*circuit.fatal, *circuit.prices}, labelled, price).run())


def firings(circuit: Circuit, labelled: Labelled) -> tuple[Costed, list[list[Atom]]]:
    """Return a forest in which each input fires at most once per derivation, and lists of fired atoms.

    The given forest must have no costs. In the new one, an edge's cost field is the index of the list of
    atoms that the edge fires.
    """
    found: dict[Sequence[int], int] = {(): 0}
    atoms = {gate: atom for atom, gate in circuit.inputs.items()}
    graph = _Fold(circuit, set(atoms), labelled, lambda fired: found.setdefault(fired, len(found))).run()
    return graph, [[atoms[gate] for gate in fired] for fired in found]


class _Fold:
    """One pass of a circuit over a forest.

    A node's *future* is the set of inputs that the rest of a derivation, outside the node, may make true.
    Sets of inputs are bit masks.

    If a gate cannot fire without a certain attachment, that input is its *trigger*, and the gate is not
    examined until the trigger fires. Its other parts leave a *flag* in the state when they fire. Otherwise a
    tree would have to keep a gate undecided for each parent that it might get.
    """

    def __init__(
        self,
        circuit: Circuit,
        outputs: set[int],
        labelled: Labelled,
        price: Callable[[Sequence[int]], int | None],
    ) -> None:
        self._labelled, self._outputs, self._price = labelled, outputs, price
        self._parts, self._needs, self._inputs = circuit.parts, circuit.needs, circuit.inputs
        # Only constituent/3 can be on two edges of one derivation.
        self._once = {
            gate for atom, gate in self._inputs.items() if (atom[0], len(atom)) != ("constituent", 4)
        }
        relations = {gate for atom, gate in self._inputs.items() if atom[0] in _RELATIONS}
        self._users: list[list[tuple[int, int]]] = [[] for _ in self._parts]
        self._triggers: dict[int, int] = {}
        used = set[int]()
        for gate in reversed(range(len(self._parts))):
            parts = self._parts[gate] if gate in outputs or gate in used else ()
            spare = sum(weight for _, weight in parts if weight > 0) - self._needs[gate]
            for part, weight in parts:
                used.add(part)
                if part in relations and weight > spare:
                    self._triggers[gate] = part
            for part, weight in parts:
                if self._triggers.get(gate, part) == part:
                    self._users[part].append((gate, weight))
        self._masks: list[int] = []
        self._awaits: dict[int, int] = {}
        """For each gate that leaves a flag, the mask of the triggers that will need the flag."""
        bit = 1
        for gate, parts in enumerate(self._parts):
            mask = 0
            if not parts and (gate in used or gate not in self._once):
                mask, bit = bit, bit << 1
            for part, _ in parts:
                mask |= self._masks[part]
                if (trigger := self._triggers.get(gate, part)) != part:
                    self._awaits[part] = self._awaits.get(part, 0) | self._masks[trigger]
            self._masks.append(self._masks[self._triggers[gate]] if gate in self._triggers else mask)
        self._monotone = [all(weight > 0 for _, weight in parts) for parts in self._parts]
        self._ranges: dict[tuple[int, int], tuple[int, int]] = {}
        self._listed: list[_State] = [((), frozenset())]
        self._states = {self._listed[0]: 0}
        self._effort = _EFFORT + _EFFORT_PER_EDGE * sum(map(len, labelled.graph))
        self._effort *= _PATIENCE if folds.count(labelled.graph) > _MANY else 1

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
        masks = {gates: sum({self._masks[gate] for gate in gates}) for gates in set(raised)}
        graph, own = self._labelled.graph, [masks[gates] for gates in raised]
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

    def _is_open(self, gate: int, future: int) -> bool:
        """Return whether the future may fire a gate, with no help from the undecided gates of a state."""
        if not future & self._masks[gate]:
            return False
        return gate in self._triggers or self._range(gate, future)[0] >= self._needs[gate]

    def _range(self, gate: int, future: int) -> tuple[int, int]:
        """Return the most and the least that the future can add to a gate's sum."""
        future &= self._masks[gate]
        if not (future and self._parts[gate]):
            return int(bool(future)), 0
        if (known := self._ranges.get((gate, future))) is None:
            self._spend(len(self._parts[gate]) // 4)
            weights = [weight for part, weight in self._parts[gate] if self._is_open(part, future)]
            most = sum(weight for weight in weights if weight > 0)
            known = self._ranges[gate, future] = most, sum(weights) - most
        return known

    def _verdict(
        self, gate: int, flags: Collection[int], undecided: Collection[int], future: int
    ) -> bool | None:
        """Return whether a gate whose trigger has fired fires too, or None if that is not known yet."""
        most = least = 0
        for part, weight in self._parts[gate]:
            if part in flags or part == self._triggers[gate]:
                most, least = most + weight, least + weight
            elif part in undecided or self._is_open(part, future):
                most, least = most + max(weight, 0), least + min(weight, 0)
        return None if least < self._needs[gate] <= most else least >= self._needs[gate]

    def _step(self, host: int, guest: int, raised: tuple[int, ...], future: int) -> tuple[int, int | None]:
        """Combine two states with an edge's inputs, and return the new state and the price of what fired.

        Every gate that can be decided is decided. A gate fires here only if the future alone could not fire
        it, because the other parts of the derivation keep their own sums for it. So no gate fires twice.
        """
        (sums, flags), (other_sums, other_flags) = self._listed[host], self._listed[guest]
        # For each gate: its sum, and what its undecided parts may add beyond `_range`, up and down.
        work: dict[int, list[int]] = {}
        for gate, total in (*sums, *other_sums, *((gate, 1) for gate in raised)):
            work.setdefault(gate, [0, 0, 0])[0] += total
        queue, flagged = sorted(work), {*flags, *other_flags}
        state, fired, undecided, awaited = [], [], set[int](), set[int]()
        while queue:
            gate = heappop(queue)
            (total, up, down), need = work[gate], self._needs[gate]
            if gate in self._triggers:
                fires = self._verdict(gate, flagged, undecided, future)
                if fires is None:
                    awaited.update(part for part, _ in self._parts[gate])
            else:
                most, least = (0, 0) if gate in self._once else self._range(gate, future)
                fires = None if max(total, 0) + most + up >= need else False
                fires = most + up < need <= total + least + down or fires
            if fires is None:
                undecided.add(gate)
                if total:
                    state.append((gate, min(total, need) if self._monotone[gate] else total))
            elif fires:
                fired += [gate] * (gate in self._outputs)
                flagged.add(gate)
            if fires or (fires is None and not self._is_open(gate, future)):
                for user, weight in self._users[gate]:
                    if user not in work:
                        work[user] = [0, 0, 0]
                        heappush(queue, user)
                    work[user][0 if fires else 1 if weight > 0 else 2] += weight
        self._spend(len(work))
        flags = frozenset(gate for gate in flagged if gate in awaited or future & self._awaits.get(gate, 0))
        if (key := (tuple(state), flags)) not in self._states:
            self._states[key] = len(self._listed)
            self._listed.append(key)
        return self._states[key], self._price(tuple(fired))
