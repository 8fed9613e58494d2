"""Splitting a forest that was built without features by feature state, keeping each node's cheapest states.

A *fault* is a feature clash or a broken adjunction constraint. A cost is one integer: FAULT for each fault,
plus a much smaller *oddness*, which measures how unnatural the reading is.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from asptag.chart.folds import Copies, Costed, CostedEdge, Edge, Graph, unfold

FAULT = 1 << 40
UNLIMITED = 1 << 20

Step = Callable[[int, int, int, int], tuple[int, int, Sequence[Hashable]] | None]
"""A function that applies a link to its host's and its guest's states, given how many faults are allowed.

It returns the new state, the added cost and the kind of each fault, or None if the link cannot apply.
"""


class Widths(NamedTuple):
    """How many states a node may keep, counted separately for those without and with faults."""

    sound: int = UNLIMITED
    faulty: int = UNLIMITED


@dataclass(eq=False)
class Bounded:
    """The split forest. In place of a link's number, each of its edges has an index into `steps`."""

    graph: Costed = field(default_factory=lambda: [[]])
    steps: list[tuple[int, Sequence[Hashable]]] = field(default_factory=list)
    """An edge's link, and the kind of each of its faults."""
    best: list[int] = field(default_factory=lambda: [0])
    """The least cost of each node."""
    complete: bool = True
    """The beam dropped nothing, so there is no other derivation within the budget."""

    @property
    def found(self) -> bool:
        return len(self.graph) > 1

    @property
    def faults(self) -> int:
        return self.best[-1] // FAULT


def fold(graph: Graph, costs: Sequence[int], step: Step, budget: int, beam: Widths) -> Bounded:
    """Return the derivations with at most `budget` faults. `costs` has each link's cost in any state."""
    result = Bounded()
    best, steps, ceiling = result.best, result.steps, (budget + 1) * FAULT

    def expand(edges: Sequence[Edge], copies: Copies) -> list[tuple[int, list[CostedEdge]]]:
        options = [
            (cost, link, host_state or 0, guest_state or 0, h, g)
            for host, guest, link in edges
            for h, host_state in copies[host]
            for g, guest_state in copies[guest]
            if (cost := best[h] + best[g] + costs[link]) < ceiling
        ]
        options.sort()
        by_state: dict[int, list[CostedEdge]] = {}
        least: dict[int, int] = {}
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
                by_state.setdefault(state, []).append((h, g, len(steps), costs[link] + further))
                steps.append((link, kinds))
                least[state] = min(cost + further, least.get(state, cost + further))
                if further < FAULT:
                    settled[faulty].add(state)
        ranked = sorted((cost, state) for state, cost in least.items())
        if len(ranked) > (room := len(settled[0]) + beam.faulty):
            result.complete = False
            del ranked[room:]
        best.extend(cost for cost, _ in ranked)
        return [(state, by_state[state]) for _, state in ranked]

    result.graph = unfold(graph, expand)
    return result
