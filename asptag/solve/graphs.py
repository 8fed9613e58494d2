"""Forests made from forests. Their edges keep the numbers of the packed forest's links."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from typing import Any

from asptag.chart.packed import Graph, Packed

Weigh = Callable[[int, Any, Any], tuple[Hashable, int]]
"""From a link's number and the states of its host and guest: its node's state, and its cost.

A state is whatever must be known of a node's derivation to tell the cost of the links above it.
It is None for no host or no guest.
"""

Costed = list[list[tuple[int, int, int, int]]]
"""A graph whose edges also have a cost."""


def with_costs(graph: Graph) -> Costed:
    return [[(*edge, 0) for edge in edges] for edges in graph]


def without_costs(costed: Costed) -> Graph:
    return [[edge[:3] for edge in edges] for edges in costed]


def split(costed: Costed, weigh: Weigh) -> Costed:
    """Give a node a copy for each of its states, and add the costs. The goal stays one node."""
    result: Costed = [[]]
    states: list[Hashable] = [None]
    copies: list[Sequence[int]] = [[0]]
    goal = len(costed) - 1
    for node in range(1, len(costed)):
        by_state: dict[Hashable, list[tuple[int, int, int, int]]] = {}
        for host, guest, link, before in costed[node]:
            for h in copies[host]:
                for g in copies[guest]:
                    state, cost = weigh(link, states[h], states[g])
                    by_state.setdefault(state if node < goal else None, []).append(
                        (h, g, link, before + cost)
                    )
        copies.append(range(len(result), len(result) + len(by_state)))
        result += by_state.values()
        states += by_state
    return result


def costless(costed: Costed) -> Graph:
    """The forest of the derivations in which no edge has a cost."""
    built = [True]
    kept: Graph = [[]]
    for edges in costed[1:]:
        kept.append([(h, g, link) for h, g, link, cost in edges if not cost and built[h] and built[g]])
        built.append(bool(kept[-1]))
    reached = {0, len(kept) - 1} if kept[-1] else {0}
    for node in range(len(kept) - 1, 0, -1):
        if node in reached:
            reached.update(part for edge in kept[node] for part in edge[:2])
    numbers = {node: number for number, node in enumerate(sorted(reached))}
    return [[(numbers[host], numbers[guest], link) for host, guest, link in kept[node]] for node in numbers]


def unshare(graph: Graph, packed: Packed) -> tuple[Graph, list[int]]:
    """A copy of each silent node for each place that it is used in, and each new node's original.

    The solver picks one edge for a node, but a derivation can use a node with no word several times.
    """
    silent = [bool(edges) and packed.items[packed.links[edges[0][2]].node].silent for edges in graph]
    if not any(silent):
        return graph, list(range(len(graph)))
    result: Graph = [[]]
    originals, numbers = [0], [0] * len(graph)

    def copy(node: int) -> int:
        hosts, guests = (
            {
                part: copy(part) if silent[part] else numbers[part]
                for part in {edge[role] for edge in graph[node]}
            }
            for role in (0, 1)
        )
        result.append([(hosts[host], guests[guest], link) for host, guest, link in graph[node]])
        originals.append(node)
        return len(result) - 1

    for node in range(1, len(graph)):
        if not silent[node] or node == len(graph) - 1:
            numbers[node] = copy(node)
    return result, originals
