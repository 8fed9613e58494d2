"""Narrowing a forest to the edges that its best few derivations can use.

An edge's *regret* is how much more the best derivation through it costs than the best derivation of its node.
A derivation's regrets add up to its distance from the optimum.

A derivation's costs at several levels are packed into one number. The highest level's cost is the highest
digit, and the base is so large that no sum carries over.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from heapq import nsmallest

from asptag.chart import folds
from asptag.chart.folds import Costed
from asptag.rules.context import SentenceContext
from asptag.rules.statements import Unit

_DIGIT = 1 << 64


@dataclass(frozen=True)
class Narrowed:
    graph: Costed
    """The narrowed forest. Each edge carries its regret in place of its cost."""
    levels: Sequence[int]
    """The level of each digit, the highest first."""
    optimum: int
    bound: int | None
    """The graph has every derivation whose regrets add up to at most this. If None, it has them all."""

    def digits(self, number: int) -> dict[int, int]:
        """Unpack a cost or a regret, and return its part at each level."""
        found = {}
        for level in reversed(self.levels):
            found[level] = (number + _DIGIT // 2) % _DIGIT - _DIGIT // 2
            number = (number - found[level]) // _DIGIT
        return found

    def within(self, regrets: Mapping[int, int]) -> bool:
        number = 0
        for level in self.levels:
            number = number * _DIGIT + regrets.get(level, 0)
        return self.bound is None or number <= self.bound


def narrow(
    graph: Costed,
    sentence: SentenceContext,
    units: Mapping[int, Sequence[Unit]],
    named: Mapping[str, int],
    wanted: int | None,
    floor: float = float("-inf"),
    beyond: bool = False,
) -> Narrowed:
    """Return the forest cut down to the `wanted` best derivations and their ties, or whole for None.

    `units` has the local statements of each level, and `named` the preferences' levels. Only the levels above
    `floor` narrow the forest. With `beyond`, the derivations that tie for the best do not count towards
    `wanted`, since there may be billions of them.
    """
    levels = sorted(units, reverse=True)
    pending: list[tuple[int, Callable[[int], int]]] = []
    optimum, bound = 0, None

    def settle(graph: Costed, done: int) -> Costed:
        """Add the pending costs, and cut the forest by its first `done` levels."""
        nonlocal optimum, bound
        for scale, cost in pending:
            graph = [[(h, g, link, c + scale * cost(link)) for h, g, link, c in edges] for edges in graph]
        pending.clear()
        graph, least = folds.regrets(graph)
        optimum += least
        if wanted is not None and done and levels[done - 1] > floor:
            graph, limit = _cut(graph, wanted, beyond)
            if limit is not None:
                limit += _DIGIT ** (len(levels) - done) // 4
                bound = limit if bound is None else min(bound, limit)
        return graph

    for done, level in enumerate(levels):
        scale = _DIGIT ** (len(levels) - done - 1)
        splits = any(not unit.sum or unit.sum.factors.get("depth") for unit in units[level])
        # The levels so far narrow the forest before its nodes are split, and before a costly level is added.
        if done and (splits or done == 1 or level <= floor < levels[done - 1]):
            graph = settle(graph, done)
        for unit in units[level]:
            if unit.sum is None:
                with sentence.grounded(unit, graph, named) as ground:
                    graph, base = ground.priced(level, scale)
                optimum += base
                continue
            if any(factor for name, factor in unit.sum.factors.items() if name != "depth"):
                pending.append((scale, unit.sum.costs(sentence.packed, sentence.edge_costs)))
            if weigh := unit.sum.by_depth(sentence.packed, scale):
                graph = folds.split(graph, weigh)
    graph = settle(graph, len(levels))
    return Narrowed(graph, levels, optimum, bound)


def _cut(graph: Costed, wanted: int, beyond: bool) -> tuple[Costed, int | None]:
    """Drop the edges that the wanted derivations cannot use. Also return the limit on their regret."""
    above = folds.detours(graph)
    best = folds.cut(graph, 0, above)
    lacking = wanted - (0 if beyond else folds.count(best))
    if lacking <= 0:
        return best, 0 if any(edge[3] for edges in graph for edge in edges) else None
    # Below an edge that has a regret, the best derivation through it takes only edges that have none. So each
    # such edge stands for a different derivation, and the cheapest `lacking` of them give a safe limit.
    detours = [(own or 0) + e[3] for own, edges in zip(above, graph, strict=True) for e in edges if e[3]]
    if lacking > len(detours):
        return graph, None
    limit = nsmallest(lacking, detours)[-1]
    return folds.cut(graph, limit, above), limit
