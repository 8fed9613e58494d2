"""Having clingo pick the best derivations of a bounded forest, each with a different set of faults."""

from __future__ import annotations

from collections.abc import Hashable, Iterator

import clingo

from asptag import resources, terms
from asptag.chart import folds
from asptag.chart.folds import Costed, Edge
from asptag.chart.packed import Packed
from asptag.terms import Term
from asptag.workbench.why.beam import FAULT, Bounded

Taken = dict[int, Edge]
"""A derivation: the edge of each of its nodes. In the order of the keys, children come first."""

_CONFLICTS = 20_000
"""The solver's conflict limit when it seeks an alternative repair. The first repair needs no search."""


def optima(bounded: Bounded, packed: Packed, wanted: int = 1) -> Iterator[Taken]:
    """Yield derivations with the fewest faults, the most natural first. No two have the same faults."""
    kept, steps = _within_reach(bounded, wanted), bounded.steps
    graph = folds.unshare(kept, lambda step: packed.items[packed.links[steps[step][0]].node].silent)

    function, number = terms.function, terms.number
    names = [terms.constant("nil"), *map(number, range(1, len(graph)))]
    facts = [function(b"goal", names[-1])]
    edges: dict[Term, tuple[int, Edge, list[Term]]] = {}
    kinds: dict[Hashable, Term] = {}
    for node, ways in enumerate(graph):
        for host, guest, step, regret in ways:
            name, (link, faults) = number(len(edges)), steps[step]
            given_up = [kinds.setdefault(kind, number(len(kinds))) for kind in faults]
            edges[function(b"take", name)] = node, (host, guest, link), given_up
            facts.append(function(b"edge", name, names[node], names[host], names[guest]))
            facts += [function(b"gives_up", name, kind) for kind in given_up]
            if further := (regret + FAULT // 2) // FAULT:
                facts.append(function(b"faults", name, number(further)))
            elif regret:
                facts.append(function(b"oddness", name, number(regret)))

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


def _within_reach(bounded: Bounded, wanted: int) -> Costed:
    """Return the forest, with regrets as costs, cut down to what the `wanted` best repairs can use.

    The limit is set by the best derivation that has each kind of fault, for the cheapest few kinds.
    """
    regretful = folds.regrets(bounded.graph)[0]
    above = folds.detours(regretful)
    by_kind: dict[Hashable, int] = {}
    for own, edges in zip(above, regretful, strict=True):
        for _, _, step, regret in edges:
            for kind in bounded.steps[step][1] if own is not None else ():
                through = (own or 0) + regret
                by_kind[kind] = min(through, by_kind.get(kind, through))
    near = sorted(regret for regret in by_kind.values() if regret < FAULT // 2)
    return folds.cut(regretful, max(near[: bounded.faults + 2 * (wanted - 1)], default=0), above)
