"""Which types and attributes can take part in a clash, in some derivation of a forest.

All the forest's unifications are made at once, in one graph that refuses none. Whatever meets in some
derivation meets there too, so what is free of clashes there is free of them in every derivation.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence

from asptag.chart.packed import Link, Packed
from asptag.errors import LimitError
from asptag.grammar.equations import Side
from asptag.grammar.meaning import TYPE
from asptag.semantics.graph import HIDDEN, FrameGraph, LenientGraph, attributes, is_label, types_of
from asptag.semantics.hierarchy import Hierarchy, own_types
from asptag.semantics.states import Relevance
from asptag.unification.unifier import meet

Begin = Callable[[FrameGraph, Link], Sequence[int] | None]
"""Adds what a `start` link begins with to a graph. Gives the ports' cells, or None for a clash."""


def relevance(packed: Packed, hierarchy: Hierarchy, begin: Begin) -> Relevance:
    paths = (path for tree in packed.used for each in packed.trees[tree].equations() for path in each.paths())
    syntactic = frozenset(name for path in paths if path.side is not Side.INTERFACE for name in path.features)
    if hierarchy.watched:  # A node's values then change the node, and what is harmless is harder to tell.
        return Relevance(syntactic | hierarchy.watched, frozenset())
    graph = _merged(packed, hierarchy, begin)
    try:
        graph.close()
    except LimitError:
        return Relevance(syntactic, frozenset())
    unsafe = _unsafe(graph)
    names, needed = set[str](), set[str]()
    for cell, content in graph.structures():
        names.update(content)
        if cell in unsafe:
            needed.update(name for name, below in attributes(content).items() if graph.find(below) in unsafe)
            needed.update(TYPE + name for name in _decisive(types_of(content), hierarchy))
            needed.update(name for name in content if name[:1] == HIDDEN and not name.startswith(TYPE))
    return Relevance(syntactic, frozenset(names - needed))


def _merged(packed: Packed, hierarchy: Hierarchy, begin: Begin) -> LenientGraph:
    graph, ports = LenientGraph(hierarchy), list[Sequence[int]]([()])
    for edges in packed.graph[1:]:
        found: list[Sequence[int]] = []
        for host, guest, number in edges:
            link = packed.links[number]
            if link.operation == "start":
                found.append(begin(graph, link) or ())
            elif link.operation in ("word", "foot"):
                found.append(ports[host])
            else:
                pairs, rest = meet(link.operation, ports[host], ports[guest])
                for pair in pairs:
                    graph.unify(*pair)
                found.append(rest)
        for other in found[1:]:
            for pair in zip(found[0], other, strict=True):
                graph.unify(*pair)
        ports.append(found[0])
    return graph


def _unsafe(graph: LenientGraph) -> set[int]:
    """The cells that clash, and those that lead to one. Two uses of one tree may bring two labels."""
    parents: dict[int, list[int]] = {}
    unsafe = list(graph.clashes())
    for cell, content in graph.structures():
        for below in attributes(content).values():
            parents.setdefault(graph.find(below), []).append(cell)
        if any(map(is_label, graph.choices(cell))):
            unsafe.append(cell)
    for cell in unsafe:
        unsafe += parents.pop(cell, ())
    return set(unsafe)


def _decisive(types: frozenset[str], hierarchy: Hierarchy) -> set[str]:
    """Those of a node's types that lead to a clash, or to a rule that does more than ask for attributes."""
    found: set[str] = set()
    rules = [(needs, rule.consequences) for needs, rule in zip(hierarchy.needs, hierarchy.rules, strict=True)]
    while more := {
        name
        for needs, then in rules
        if needs <= types
        and (
            then is None
            or own_types(then) & found
            or any(c.way[1:] or c.same is not None or (c.way and (c.type or c.atoms)) for c in then)
            or (hierarchy.declared and own_types(then) - hierarchy.declared)
        )
        for name in needs - found
    }:
        found |= more
    return found
