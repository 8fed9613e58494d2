"""Counting the derivations of a generator's forest, as the parser would count them sentence by sentence.

One derivation can be in the forest several times: two entries may give a word the same tree, and a tree's
literals may map onto a meaning in several ways. So the forest is taken as a tree automaton, and made
deterministic by the subset construction: each derivation then has one set of nodes.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator
from heapq import heappop, heappush

from asptag.chart.packed import NO_TREE
from asptag.generation.wording import Wording
from asptag.grammar.anchored import Anchored
from asptag.unification.anchoring import Anchorer, identity

_Nodes = frozenset[int]


def derivations(wording: Wording, anchorer: Anchorer) -> int:
    as_host, as_guest = defaultdict(list), defaultdict(list)
    for node, edges in enumerate(wording.graph):
        for host, guest, _, _ in edges:
            if host:
                as_host[host].append((guest, node))
                as_guest[guest].append((host, node))
    ways = Counter(_starts(wording, anchorer))
    sets = [frozenset([0]), *ways]
    ways[sets[0]] = 1
    # A set's least node comes after the least node of each of its parts, so this takes children first.
    pending = sorted((min(nodes), number) for number, nodes in enumerate(sets))
    holding: dict[int, list[int]] = defaultdict(list)
    while pending:
        _, mine = heappop(pending)
        built: dict[tuple[int, int], set[int]] = defaultdict(set)
        for node in sets[mine]:
            holding[node].append(mine)
        for node in sets[mine]:
            for guest, parent in as_host[node]:
                for theirs in holding[guest]:
                    built[mine, theirs].add(parent)
            for host, parent in as_guest[node]:
                for theirs in holding[host]:
                    built[theirs, mine].add(parent)
        for (hosts, guests), parents in built.items():
            if (made := frozenset(parents)) not in ways:
                heappush(pending, (min(made), len(sets)))
                sets.append(made)
            ways[made] += ways[sets[hosts]] * ways[sets[guests]]
    goal = len(wording.graph) - 1
    return sum(number for nodes, number in ways.items() if goal in nodes) if goal else 0


def _starts(wording: Wording, anchorer: Anchorer) -> Iterator[_Nodes]:
    """Yield the nodes that start with each branch, and with each distinct tree with its words."""
    packed = wording.packed
    nodes: dict[Anchored, set[int]] = defaultdict(set)
    for node, edges in enumerate(wording.graph):
        for link in (packed.links[number] for host, _, number, _ in edges if not host):
            if link.tree == NO_TREE:
                yield frozenset([node])
            else:
                nodes[packed.trees[link.tree]].add(node)
    alike: dict[Hashable, list[Anchored]] = defaultdict(list)
    for anchored in nodes:
        alike[identity(anchored)].append(anchored)
    for group in alike.values():
        by_words: dict[Hashable, list[Anchored]] = defaultdict(list)
        for anchored in group:
            offer = wording.offers[anchored]
            for words in offer.lexeme.words:
                by_words[offer.in_order(words)].append(anchored)
        for rivals, times in Counter(map(tuple, by_words.values())).items():
            merged: dict[int, set[int]] = defaultdict(set)
            for anchored in rivals:
                merged[len(rivals) > 1 and anchorer.signature(anchored)] |= nodes[anchored]
            yield from [*map(frozenset, merged.values())] * times
