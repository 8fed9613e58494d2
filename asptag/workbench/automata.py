"""A supertag's lexicalized automaton, as text and as DOT (Nasr and Rambow, figures 2 to 6).

The sites follow each other from left to right. Within a site, adjuncts come from the head outward.
"""

from __future__ import annotations

from typing import NamedTuple

from tabulate import tabulate

from asptag.errors import AsptagError
from asptag.grammar.equations import gorn
from asptag.grammar.grammar import Grammar
from asptag.grammar.trees import Tree
from asptag.models.supertagger.automata import STOP, SiteState
from asptag.models.supertagger.lattices import ModelTagger, supertagger_of
from asptag.output.characters import visible
from asptag.output.dot import quote
from asptag.treebanks.supertags import Site

_SHOWN = 3
"""Supertags from each state; the rest are summed."""
_LEAST = 0.02
_STATES = 6
"""In each site."""
_EMPTY = "ε"


class DrawnArc(NamedTuple):
    source: int
    target: int | None
    """None for arcs that are summed and lead to different states, or to one that is not drawn."""
    label: str
    probability: float


class DrawnSite(NamedTuple):
    title: str
    arcs: list[DrawnArc]


def automaton(grammar: Grammar, tree: Tree | str) -> tuple[list[DrawnSite], int]:
    """The sites, and the accepting state. The first state is 0."""
    supertagger = supertagger_of(grammar)
    name = tree if isinstance(tree, str) else tree.name
    number = next((n for n, own in enumerate(supertagger.trees) if own.name == name), None)
    if number is None:
        raise AsptagError(f"this model has no tree '{name}'")
    supertag, sites, first = supertagger.model.supertags[number], [], 0
    for site in supertag.sites:
        if site is None:
            title = f"lexical {supertag.part_of_speech} at {gorn(supertag.anchor)}"
            arcs = [DrawnArc(first, first + 1, "HEAD", 1)]
        else:
            kind = f"{site.side} adjunct" if site.side else "argument"
            title = f"{kind} {supertag.node(site.address).category} at {gorn(site.address)}"
            arcs = _arcs(supertagger, supertagger.model.automata.start(number, supertag, site), site, first)
        sites.append(DrawnSite(title, arcs))
        first = arcs[-1].source + 1
    return sites, first


def _arcs(supertagger: ModelTagger, start: SiteState, site: Site, first: int) -> list[DrawnArc]:
    automata, states = supertagger.model.automata, [start]
    found: list[tuple[SiteState, set[SiteState | None], str, float]] = []
    for state in states:
        chances = {outcome: automata.probability(state, outcome) for outcome in automata.outcomes(state)}
        stop = chances.pop(STOP, None)
        ranked = sorted(chances, key=chances.__getitem__, reverse=True)
        shown = [number for number in ranked[:_SHOWN] if chances[number] >= _LEAST]
        rest = ranked[len(shown) :]
        for group in filter(None, [*([number] for number in shown), rest]):
            targets: set[SiteState | None] = {automata.after(state, n) if site.side else None for n in group}
            label = supertagger.trees[group[0]].name if len(group) == 1 else f"{len(group)} others"
            found.append((state, targets, label, sum(chances[number] for number in group)))
            if len(targets) == 1 and len(states) < _STATES:
                states += [target for target in targets if target and target not in states]
        if stop is not None:
            found.append((state, {None}, _EMPTY, stop))
    numbers: dict[SiteState | None, int] = {state: n for n, state in enumerate([*states, None], first)}
    return [
        DrawnArc(
            numbers[state], numbers.get(targets.pop()) if len(targets) == 1 else None, label, probability
        )
        for state, targets, label, probability in found
    ]


def automaton_text(grammar: Grammar, tree: Tree | str) -> str:
    sites, final = automaton(grammar, tree)
    rows = [
        (
            "" if index else visible(title),
            source,
            "..." if target is None else target,
            label,
            f"{probability:.3f}",
        )
        for title, arcs in sites
        for index, (source, target, label, probability) in enumerate(arcs)
    ]
    table = tabulate(rows, ("site", "from", "to", "takes", "probability"), disable_numparse=True)
    return f"{table}\nState 0 starts and state {final} accepts.\n"


def automaton_dot(grammar: Grammar, tree: Tree | str) -> str:
    sites, final = automaton(grammar, tree)
    lines = [
        "digraph automaton {",
        "  rankdir=LR;",
        "  node [shape=circle];",
        f"  {final} [shape=doublecircle];",
    ]
    edges = []
    for number, (title, arcs) in enumerate(sites):
        nodes = [f"{source};" for source in sorted({arc.source for arc in arcs})]
        if any(arc.target is None for arc in arcs):
            nodes.append(f'more{number} [label="...", shape=plaintext];')
        caption = quote([visible(title)])
        lines.append(f"  subgraph cluster{number} {{ label={caption}; color=gray; {' '.join(nodes)} }}")
        for source, target, label, probability in arcs:
            style = ", style=dotted" if label == _EMPTY else ""
            end = f"more{number}" if target is None else target
            edges.append(f"  {source} -> {end} [label={quote([f'{label} {probability:.3f}'])}{style}];")
    return "\n".join([*lines, *edges, "}\n"])
