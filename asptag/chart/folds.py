"""Dynamic programming over a packed forest: counting it, splitting it by state, and cutting it by regret.

Every forest that is made here keeps the numbers of the packed forest's links on its edges.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import Any, TypeVar

Edge = tuple[int, int, int]
"""One way to build a node: its host, its guest, and the number of the forest's link that it stands for."""

Graph = list[list[Edge]]
"""The edges of each node. Node 0 stands for no host or no guest, children come before their parents,
and the goal is last. A graph of node 0 alone has no derivation."""

CostedEdge = tuple[int, int, int, int]
Costed = list[list[CostedEdge]]
"""A graph whose edges also have a cost."""

AnyGraph = Sequence[Sequence[tuple[int, ...]]]
_AnyEdge = TypeVar("_AnyEdge")

Weigh = Callable[[int, Any, Any], tuple[Hashable, int] | None]
"""From a link's number and the states of its host and guest: its node's state and its cost, or None to
drop the edge. A state is whatever the links above must know of a node's derivation; node 0 has None."""

Copies = list[list[tuple[int, Any]]]
"""For each node that has been split so far, the number and the state of each of its copies."""


def counts(graph: AnyGraph) -> list[int]:
    """Return the number of ways to build each node."""
    ways = [1]
    for edges in graph[1:]:
        total = 0
        for edge in edges:
            total += ways[edge[0]] * ways[edge[1]]
        ways.append(total)
    return ways


def count(graph: AnyGraph) -> int:
    """Return the number of derivations."""
    return counts(graph)[-1] if len(graph) > 1 else 0


def with_costs(graph: Graph, costs: Sequence[int] | None = None) -> Costed:
    """Give each edge the cost of its link, or 0."""
    return [[(h, g, link, costs[link] if costs else 0) for h, g, link in edges] for edges in graph]


def without_costs(costed: Costed) -> Graph:
    return [[edge[:3] for edge in edges] for edges in costed]


def unfold(
    graph: Sequence[Sequence[_AnyEdge]],
    expand: Callable[[Sequence[_AnyEdge], Copies], Iterable[tuple[Any, list[CostedEdge]]]],
    into: Costed | None = None,
) -> Costed:
    """Replace each node, children first, by the copies that `expand` makes: each a state and its edges.

    The goal stays one node. The result may have nodes that the goal does not reach; `trim` removes them.
    The copies are put `into` a graph, to which `expand` may add nodes of its own with `placed`.
    """
    result: Costed = into or [[]]
    copies: Copies = [[(0, None)]]
    for edges in graph[1:-1]:
        copies.append(placed(result, expand(edges, copies)))
    goal = [edge for _, new in expand(graph[-1], copies) for edge in new]
    return [*result, goal] if goal else [[]]


def placed(graph: Costed, nodes: Iterable[tuple[Any, list[CostedEdge]]]) -> list[tuple[int, Any]]:
    """Add some nodes, each a state and its edges, to a graph. Return their numbers and states."""
    made = []
    for state, edges in nodes:
        made.append((len(graph), state))
        graph.append(edges)
    return made


def split(costed: Costed, weigh: Weigh) -> Costed:
    """Give each node a copy for each of its states, and add what `weigh` charges to the edges' costs."""

    def expand(edges: Sequence[CostedEdge], copies: Copies) -> Iterable[tuple[Any, list[CostedEdge]]]:
        by_state: dict[Hashable, list[CostedEdge]] = {}
        for host, guest, link, before in edges:
            for h, host_state in copies[host]:
                for g, guest_state in copies[guest]:
                    if outcome := weigh(link, host_state, guest_state):
                        by_state.setdefault(outcome[0], []).append((h, g, link, before + outcome[1]))
        return by_state.items()

    return unfold(costed, expand)


def regrets(costed: Costed) -> tuple[Costed, int]:
    """Replace each edge's cost by its regret, and return the cost of the best derivation too.

    An edge's regret is how much more the best way to build its node through that edge costs than the
    best way of all. A derivation's regrets add up to its cost less that of the best derivation.
    """
    least, result = [0], costed[:1]
    for edges in costed[1:]:
        if len(edges) == 1:
            host, guest, link, cost = edges[0]
            least.append(cost + least[host] + least[guest])
            result.append([(host, guest, link, 0)])
            continue
        through = [cost + least[host] + least[guest] for host, guest, _, cost in edges]
        best = min(through)
        least.append(best)
        result.append([(e[0], e[1], e[2], cost - best) for e, cost in zip(edges, through, strict=True)])
    return result, least[-1]


def detours(regretful: Costed) -> list[int | None]:
    """Return for each node the least regret of a derivation that uses it, or None if none does."""
    above: list[Any] = [None] * (len(regretful) - 1) + [0]
    for node in range(len(regretful) - 1, 0, -1):
        if (own := above[node]) is not None:
            for host, guest, _, regret in regretful[node]:
                through = own + regret
                if above[host] is None or through < above[host]:
                    above[host] = through
                if above[guest] is None or through < above[guest]:
                    above[guest] = through
    return above


def cut(regretful: Costed, limit: int, above: Sequence[int | None] | None = None) -> Costed:
    """Keep the edges that a derivation with a regret of at most `limit` can use. `above` is `detours`."""
    numbers, result = [0] * len(regretful), regretful[:1]
    for node, own in enumerate(above or detours(regretful)):
        if node and own is not None and own <= limit:
            numbers[node], room = len(result), limit - own
            result.append([(numbers[h], numbers[g], k, c) for h, g, k, c in regretful[node] if c <= room])
    return result


def trim(costed: Costed) -> Costed:
    """Drop the nodes that the goal does not reach."""
    reached = [True] + [False] * (len(costed) - 1)
    reached[-1] = True
    for node in range(len(costed) - 1, 0, -1):
        if reached[node]:
            for edge in costed[node]:
                reached[edge[0]] = reached[edge[1]] = True
    if all(reached):
        return costed
    numbers = {node: new for new, node in enumerate(node for node, kept in enumerate(reached) if kept)}
    return [[(numbers[h], numbers[g], link, cost) for h, g, link, cost in costed[node]] for node in numbers]


def unshare(graph: Costed, silent: Callable[[int], bool]) -> Costed:
    """Copy each silent node for each place where it is used.

    A derivation can use a node with no word several times, while the solver picks one edge for each node.
    `silent` tells from a link whether its node covers no word.
    """
    shared = [bool(edges) and silent(edges[0][2]) for edges in graph]
    if not any(shared):
        return graph
    result: Costed = [[]]
    numbers = [0] * len(graph)

    def copy(node: int) -> int:
        hosts, guests = (
            {part: copy(part) if shared[part] else numbers[part] for part in {e[role] for e in graph[node]}}
            for role in (0, 1)
        )
        result.append([(hosts[host], guests[guest], k, cost) for host, guest, k, cost in graph[node]])
        return len(result) - 1

    for node in range(1, len(graph)):
        if not shared[node] or node == len(graph) - 1:
            numbers[node] = copy(node)
    return result
