"""A fold that splits a featureless forest by feature state, and finds the least cost of each node.

A cost is one integer: FAULT for each fault, and below that the oddness of the reading.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from asptag.chart.packed import Graph

FAULT = 1 << 40
UNLIMITED = 1 << 20

Step = Callable[[int, int, int, int], tuple[int, int, Sequence[Hashable]] | None]
"""From a link, its host's and its guest's states, and the faults that may yet be spent:
the new state, the further cost, and the kind of each fault. None if it cannot be done."""


class Way(NamedTuple):
    """An edge between split nodes."""

    host: int
    guest: int
    link: int
    best: int
    """The least cost of its node through it."""
    kinds: Sequence[Hashable]


class Beam(NamedTuple):
    """How many states a node may keep: of those without a fault, and of the others."""

    sound: int = UNLIMITED
    faulty: int = UNLIMITED


@dataclass(eq=False)
class Bounded:
    ways: list[list[Way]] = field(default_factory=lambda: [[]])
    """As in a Graph: children first, and the goal last."""
    best: list[int] = field(default_factory=lambda: [0])
    found: bool = False
    complete: bool = True
    """The beam dropped nothing, so there is no other derivation within the budget."""

    @property
    def faults(self) -> int:
        return self.best[-1] // FAULT

    def regrets(self) -> dict[int, int]:
        """For each node that the goal reaches: what the best derivation with it costs beyond the best."""
        regrets = {len(self.ways) - 1: 0}
        for node in range(len(self.ways) - 1, 0, -1):
            if node in regrets:
                for way in self.ways[node]:
                    regret = regrets[node] + way.best - self.best[node]
                    for part in way[:2]:
                        regrets[part] = min(regret, regrets.get(part, regret))
        return regrets


def fold(graph: Graph, costs: Sequence[int], step: Step, budget: int, beam: Beam) -> Bounded:
    """The derivations with at most `budget` faults. `costs` has what each link costs whatever its states."""
    result = Bounded()
    ceiling = (budget + 1) * FAULT
    copies: list[list[tuple[int, int, int]]] = [[(0, 0, 0)]]  # For each node: cost, state and split node.
    for edges in graph[1:]:
        options = [
            (cost, link, host_state, guest_state, h, g)
            for host, guest, link in edges
            for host_cost, host_state, h in copies[host]
            for guest_cost, guest_state, g in copies[guest]
            if (cost := host_cost + guest_cost + costs[link]) < ceiling
        ]
        options.sort()
        by_state: dict[int, list[Way]] = {}
        settled: tuple[set[int], set[int]] = (set(), set())
        attempts = 0
        for cost, link, host_state, guest_state, h, g in options:
            # The options come cheapest first, so none of the rest can displace a state that is settled.
            faulty = cost >= FAULT
            attempts += faulty
            if len(settled[faulty]) >= beam[faulty] or (attempts > 8 * beam.faulty and by_state):
                result.complete = False
                if faulty or len(settled[0]) >= beam.faulty:
                    break
                continue
            if outcome := step(link, host_state, guest_state, budget - cost // FAULT):
                state, further, kinds = outcome
                by_state.setdefault(state, []).append(Way(h, g, link, cost + further, kinds))
                if further < FAULT:
                    settled[faulty].add(state)
        ranked = sorted((min([way.best for way in ways]), state) for state, ways in by_state.items())
        if len(ranked) > (room := len(settled[0]) + beam.faulty):
            result.complete = False
            del ranked[room:]
        copies.append([(cost, state, len(result.ways) + i) for i, (cost, state) in enumerate(ranked)])
        result.ways += [by_state[state] for _, state in ranked]
        result.best += [cost for cost, _ in ranked]
    result.found = len(graph) > 1 and bool(copies[-1])
    return result
