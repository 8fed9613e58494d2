"""The solver's part: the best derivations of a bounded forest, each with a different repair."""

from __future__ import annotations

from collections.abc import Hashable, Iterator

import clingo

from asptag import resources, terms
from asptag.chart.packed import Edge, Graph, Packed
from asptag.solve.graphs import unshare
from asptag.terms import Term
from asptag.workbench.why.beam import FAULT, Bounded, Way

Choice = dict[int, Edge]
"""A derivation: the edge of each of its nodes. In the order of the keys, children come first."""

_CONFLICTS = 20_000
"""The effort for an alternative. The first repair has no regret, and takes none."""


def optima(bounded: Bounded, packed: Packed, wanted: int = 1) -> Iterator[Choice]:
    """Derivations with the fewest faults, from the most natural on. No two give up the same."""
    kept, nodes = _within_reach(bounded, wanted)
    numbers = {node: number for number, node in enumerate(nodes)}
    graph: Graph = [[(numbers[way.host], numbers[way.guest], way.link) for way in ways] for ways in kept]
    graph, originals = unshare(graph, packed)

    function, number = terms.function, terms.number
    names = [terms.constant("nil"), *map(number, range(1, len(graph)))]
    facts = [function(b"goal", names[-1])]
    edges: dict[Term, tuple[int, Edge, list[Term]]] = {}
    kinds: dict[Hashable, Term] = {}
    for node, original in enumerate(originals):
        for edge, way in zip(graph[node], kept[original], strict=True):
            name, best = number(len(edges)), bounded.best[nodes[original]]
            given_up = [kinds.setdefault(kind, number(len(kinds))) for kind in way.kinds]
            edges[function(b"take", name)] = node, edge, given_up
            facts.append(function(b"edge", name, names[node], names[edge[0]], names[edge[1]]))
            facts += [function(b"gives_up", name, kind) for kind in given_up]
            if faults := way.best // FAULT - best // FAULT:
                facts.append(function(b"faults", name, number(faults)))
            elif way.best > best:
                facts.append(function(b"oddness", name, number(way.best - best)))

    control = clingo.Control(["--warn=none", "--opt-strategy=usc", f"--solve-limit={_CONFLICTS}"])
    control.add("\n".join(map(resources.encoding, ["derivation", "repairs"])))
    terms.add_facts(control, facts)
    control.ground([("base", [])])
    for _ in range(wanted):
        taken, worse = [], False
        with control.solve(yield_=True) as models:
            for model in models:
                taken = [edges[term] for term in terms.shown(model)]
                worse = bool(dict(zip(model.priority, model.cost, strict=True)).get(2))
                if not any(model.cost):
                    break
        if not taken or worse:
            return
        yield dict(sorted((node, edge) for node, edge, _ in taken))
        with control.backend() as backend:
            atoms = {function(b"given_up", kind) for _, _, given_up in taken for kind in given_up}
            backend.add_rule([], [backend.add_atom(terms.symbol(atom)) for atom in atoms])


def _within_reach(bounded: Bounded, wanted: int) -> tuple[list[list[Way]], list[int]]:
    """The nodes and edges of the derivations that are as good as the best of the first few kinds of fault."""
    regrets = bounded.regrets()
    through = [
        (node, way, regrets[node] + way.best - bounded.best[node])
        for node in sorted(regrets)
        for way in bounded.ways[node]
    ]
    by_kind: dict[Hashable, int] = {}
    for _, way, regret in through:
        for kind in way.kinds:
            by_kind[kind] = min(regret, by_kind.get(kind, regret))
    near = sorted(regret for regret in by_kind.values() if regret < FAULT // 2)
    reach = max(near[: bounded.faults + 2 * (wanted - 1)], default=0)
    kept: dict[int, list[Way]] = {0: []}
    for node, way, regret in through:
        if regret <= reach:
            kept.setdefault(node, []).append(way)
    return list(kept.values()), list(kept)
