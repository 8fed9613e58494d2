"""The polarity automaton for Graphviz, as in figures 2 and 3 of Gardent et al."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from asptag.output.characters import visible
from asptag.output.dot import quote
from asptag.selection.polarity import Joint, Transition
from asptag.selection.tokens import Token

_NAMED = 6
"""Trees that an arc names."""


def automaton(joint: Joint, tokens: Sequence[Token]) -> Iterator[str]:
    """A state shows its polarities, then any left context. What lies on no neutral path is grey."""
    yield f"digraph polarity {{\n  graph [rankdir=LR, label={_label([' '.join(map(str, tokens))])}];\n"
    yield '  node [shape=box, style=rounded, fontname="Helvetica"];\n  edge [fontname="Helvetica"];\n'
    numbers, arcs = {joint.states[0]: 0}, []
    for _, step in groupby(joint.arcs(), key=lambda arc: arc.target.step):
        for arc in sorted(step, key=lambda arc: (numbers[arc.source], _trees(joint, arc))):
            numbers.setdefault(arc.target, len(numbers))
            arcs.append(arc)
    for state, number in numbers.items():
        sums = joint.sums(state)
        polarities = " ".join(f"{resource}{n:+}" for resource, (n, _) in sums.items() if n)
        context = " ".join(f"{resource}{n:+}" for resource, (_, n) in sums.items() if n)
        lines = [str(number), polarities, context and f"left: {context}"]
        style = _GREY if state not in joint.hopeful else ", peripheries=2" * (state.step == len(tokens))
        yield f"  {number} [label={_label(filter(None, lines))}{style}];\n"
    for arc in arcs:
        label = _label([tokens[arc.source.step].text, *_trees(joint, arc)])
        style = "" if arc.target in joint.hopeful else _GREY
        yield f"  {numbers[arc.source]} -> {numbers[arc.target]} [label={label}{style}];\n"
    yield "}\n"


_GREY = ", color=gray60, fontcolor=gray60"


def _trees(joint: Joint, arc: Transition) -> list[str]:
    offered = (anchored for outline in arc.outlines for anchored in joint.offers[arc.target.step][outline])
    names = sorted({anchored.tree.name if anchored else "(co-anchor)" for anchored in offered})
    return names if len(names) <= _NAMED else [*names[:_NAMED], f"and {len(names) - _NAMED} more"]


def _label(lines: Iterable[str]) -> str:
    return quote(map(visible, lines))
