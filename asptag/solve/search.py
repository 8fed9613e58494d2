"""Derivations from the best on: solve a narrow forest, and widen it when that is used up."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from asptag.chart.packed import Graph, count
from asptag.solve.bounds import narrow
from asptag.solve.derivations import Derivations
from asptag.solve.measures import Preference
from asptag.solve.solver import Costs, Solver
from asptag.solve.vocabulary import TOP_PRIORITY

if TYPE_CHECKING:
    from asptag.solve.rules import Rules

SMALL = 16
"""A forest of no more derivations needs no bounds: the solver ranks it by the definitions alone."""

_WIDENING = 16


def search(
    graph: Graph,
    derivations: Derivations,
    tokens: Sequence[str],
    rules: Sequence[Rules],
    preferences: Sequence[Preference],
    wanted: int,
) -> Iterator[tuple[int, Costs]]:
    """Each derivation's number and costs, in order. `wanted` is a guess at how many will be asked for."""
    if not preferences or (count(graph) <= SMALL and all(each.name != "likely" for each in preferences)):
        yield from Solver(graph, derivations, tokens, rules, preferences).in_order()
        return
    levels = range(TOP_PRIORITY, TOP_PRIORITY - len(preferences), -1)
    # If the user's own ranking comes first, any derivation may be the best.
    size = None if any(each.outranks for each in rules) else wanted
    listed: set[int] = set()
    while True:
        forest = narrow(graph, derivations.packed, preferences, size, beyond=size != wanted)
        solver = Solver(forest.graph, derivations, tokens, rules, preferences, forest.regrets)
        for number, costs in solver.in_order():
            regrets = tuple(costs.get(level, 0) for level in levels)
            if forest.bound is not None and regrets > forest.bound:
                break  # Something better may lie outside this forest.
            if number not in listed:
                listed.add(number)
                true = zip(levels, regrets, forest.optimum, strict=True)
                yield number, costs | {level: regret + least for level, regret, least in true}
        if forest.bound is None or size is None:
            return
        size *= _WIDENING
