"""Comparing two forests of one sentence while they stay packed.

A forest is a tree automaton over links. Each node of one is split by the set of the other's nodes that have
the same partial derivation, so the goal's empty set holds exactly the derivations that the other lacks.
"""

from __future__ import annotations

import random
from collections.abc import Callable, Collection, Hashable
from itertools import product

from asptag.chart import folds
from asptag.chart.derivations import Derivations
from asptag.chart.folds import Costed
from asptag.chart.packed import NO_TREE, Packed
from asptag.grammar.anchored import Anchored
from asptag.grammar.derivation import DerivationNode

Key = Callable[[Anchored], Hashable]
"""What two anchored trees must share to count as the same."""
Bracket = tuple[str, int, int]
"""A constituent's category, and the places before and after its words."""

_NIL = frozenset({0})


def lacking(own: Packed, graph: Costed, key: Key, other: Packed, theirs: Costed, their_key: Key) -> Costed:
    """Return the forest of the derivations in `graph` that have no counterpart in `theirs`."""
    numbers: dict[Hashable, int] = {}
    labels, their_labels = _labels(own, key, numbers), _labels(other, their_key, numbers)
    built: dict[tuple[int, ...], set[int]] = {}
    passed_on: dict[int, list[int]] = {}
    for node, edges in enumerate(theirs):
        for host, guest, link, _ in edges:
            if (label := their_labels[link]) is None:
                passed_on.setdefault(host, []).append(node)
            else:
                built.setdefault((label, host, guest), set()).add(node)
    last, goal = {edge[2] for edge in graph[-1]}, len(theirs) - 1

    def weigh(
        link: int, hosts: frozenset[int] | None, guests: frozenset[int] | None
    ) -> tuple[Hashable, int] | None:
        if (label := labels[link]) is None:
            return hosts, 0
        pairs = product(*(_NIL if nodes is None else nodes for nodes in (hosts, guests)))
        reached = [node for pair in pairs for node in built.get((label, *pair), ())]
        for node in reached:
            reached += passed_on.get(node, ())
        return None if link in last and goal in reached else (frozenset(reached), 0)

    return folds.trim(folds.split(graph, weigh))


def _labels(packed: Packed, key: Key, numbers: dict[Hashable, int]) -> list[int | None]:
    """Number each link by what it adds to a derivation, or give None if it adds nothing.

    Whether a tree has steps that add nothing depends on the rest of its grammar.
    """
    labels: list[int | None] = []
    bare = [True] * len(packed.graph)  # The node holds no word and no tree.
    for link in packed.links:
        word, tree = packed.word(link), link.tree != NO_TREE and key(packed.trees[link.tree])
        bare[link.node] &= bare[link.host] and bare[link.guest] and not (word or tree)
        idle = link.operation in ("stop", "foot") or (link.operation == "branch" and bare[link.guest])
        labels.append(None if idle else numbers.setdefault((link.operation, word, tree), len(numbers)))
    return labels


def nearest(packed: Packed, graph: Costed, brackets: Collection[Bracket]) -> Costed:
    """Return the forest of the derivations that have the fewest constituents other than these."""
    foreign = [
        item.start < item.end
        and item.step == "site"
        and not any((name, item.start, item.end) in brackets for name in packed.categories(node))
        for node, item in enumerate(packed.items)
    ]
    costed = [[(h, g, link, int(foreign[packed.links[link].node])) for h, g, link, _ in e] for e in graph]
    return folds.cut(folds.regrets(costed)[0], 0)


def some(packed: Packed, graph: Costed, most: int) -> list[DerivationNode]:
    """Return all of a forest's derivations, or a fixed random sample if there are more than `most`."""
    if not (total := folds.count(graph)):
        return []
    part = packed.rebuilt(graph)
    part.anchored = packed.anchored
    draw = random.Random(0)
    numbers = range(total) if total <= most else sorted({draw.randrange(total) for _ in range(most)})
    return list(map(Derivations(part).tree, numbers))
