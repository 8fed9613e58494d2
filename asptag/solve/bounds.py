"""Narrowing a forest to the edges that its best few derivations can use.

A derivation's costs under several preferences are one number here: the first preference's cost in the
highest digit, with digits so large that no sum carries over.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from heapq import nsmallest
from typing import Any

from asptag.chart.packed import Graph, Packed, count
from asptag.solve.graphs import Costed, Weigh, split, with_costs, without_costs
from asptag.solve.measures import Preference

_DIGIT = 1 << 64


@dataclass(frozen=True)
class Narrowed:
    graph: Graph
    regrets: list[list[tuple[int, ...]]]
    """For each edge, by preference: how much worse its best derivation is than its node's best."""
    optimum: tuple[int, ...]
    bound: tuple[int, ...] | None
    """Every derivation whose regrets add up to no more than this is in the graph. None: all of them are."""


def narrow(
    graph: Graph, packed: Packed, preferences: Sequence[Preference], wanted: int | None, beyond: bool = False
) -> Narrowed:
    """Keep the `wanted` best derivations and all that tie with them, or with None keep all.

    With `beyond`, that many are wanted besides those that tie for the best, of which there may be billions.
    """
    costed = with_costs(graph)
    optimum = 0
    bound: int | None = None
    # Each preference narrows the forest before the next one splits its nodes.
    for preference in preferences:
        costed, least = _regrets(_weigh(costed, preference.measure(packed), preference.stateless))
        optimum = optimum * _DIGIT + least
        bound = None if bound is None else bound * _DIGIT + _DIGIT // 4
        costed, limit = _cut(costed, wanted, beyond)
        if limit is not None:
            bound = limit if bound is None else min(bound, limit)
    size = len(preferences)
    digits = {regret: _digits(regret, size) for regret in {edge[3] for edges in costed for edge in edges}}
    return Narrowed(
        without_costs(costed),
        [[digits[edge[3]] for edge in edges] for edges in costed],
        _digits(optimum, size),
        None if bound is None else _digits(bound, size),
    )


def _digits(number: int, size: int) -> tuple[int, ...]:
    digits = []
    for _ in range(size):
        digits.append((number + _DIGIT // 2) % _DIGIT - _DIGIT // 2)
        number = (number - digits[-1]) // _DIGIT
    return tuple(digits[::-1])


def _weigh(costed: Costed, weigh: Weigh, stateless: bool) -> Costed:
    """Add one more preference's costs as the lowest digit."""
    if stateless:
        return [
            [(h, g, link, c * _DIGIT + weigh(link, (), ())[1]) for h, g, link, c in edges] for edges in costed
        ]
    return split([[(h, g, link, c * _DIGIT) for h, g, link, c in edges] for edges in costed], weigh)


def _regrets(costed: Costed) -> tuple[Costed, int]:
    """Each edge's regret in place of its cost, and the least cost of the goal."""
    least, result = [0], costed[:1]
    for edges in costed[1:]:
        through = [cost + least[host] + least[guest] for host, guest, _, cost in edges]
        best = min(through)
        least.append(best)
        result.append(
            [(h, g, link, cost - best) for (h, g, link, _), cost in zip(edges, through, strict=True)]
        )
    return result, least[-1]


def _cut(costed: Costed, wanted: int | None, beyond: bool) -> tuple[Costed, int | None]:
    """Drop the edges that the wanted derivations cannot use. Also the regret up to which all are kept."""
    if wanted is None:
        return costed, None
    above: list[Any] = [None] * len(costed)
    above[-1] = 0
    detours = []
    for node in range(len(costed) - 1, 0, -1):
        for host, guest, _, regret in costed[node]:
            through = above[node] + regret
            if regret:
                detours.append(through)
            if above[host] is None or through < above[host]:
                above[host] = through
            if above[guest] is None or through < above[guest]:
                above[guest] = through
    # The best derivation through an edge with a regret has no such edge below it, so it is that edge's
    # alone. With the ties, that makes enough derivations to set a limit by.
    ties = 0 if beyond else count([[edge[:3] for edge in edges if not edge[3]] for edges in costed])
    lacking = wanted - ties
    if lacking > len(detours):
        return costed, None
    limit = nsmallest(lacking, detours)[-1] if lacking > 0 else 0
    numbers, result = [0] * len(costed), costed[:1]
    for node in range(1, len(costed)):
        if above[node] <= limit:
            numbers[node] = len(result)
            room = limit - above[node]
            result.append([(numbers[h], numbers[g], link, c) for h, g, link, c in costed[node] if c <= room])
    return result, limit
