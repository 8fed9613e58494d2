"""A sentence that has derivations, all of whose meanings clash."""

from __future__ import annotations

from collections.abc import Sequence

from asptag.chart.derivations import Derivations
from asptag.chart.folds import count
from asptag.chart.grounding import Chart
from asptag.grammar.derivation import BareDerivation, DerivationNode
from asptag.semantics.chart import SemanticChart
from asptag.semantics.clashes import clashes
from asptag.semantics.graph import LenientGraph
from asptag.unification.hierarchy import hierarchy
from asptag.workbench.why.findings import Misreading, Use

_TRIED = 100
"""Derivations that are looked at, evenly spread over all."""
_SHOWN = 3


def misreadings(chart: Chart) -> tuple[int, list[Misreading]]:
    """The number of derivations before meanings are unified, and those with the fewest clashes."""
    if not (isinstance(chart, SemanticChart) and chart.grammar.semantics):
        return 0, []
    total, tokens = count(chart.syntactic.graph), tuple(token.typed for token in chart.tokens)
    derivations, found = Derivations(chart.syntactic), []
    for number in dict.fromkeys(total * i // _TRIED for i in range(_TRIED if total else 0)):
        tree, graph = derivations.tree(number), LenientGraph(hierarchy(chart.grammar.semantics))
        graph.derive(BareDerivation(tokens, tree, start_equations=chart.grammar.start_equations))
        nodes = list(tree.walk())
        broken = clashes(graph, list(enumerate(node.anchored for node in nodes)))
        found.append(Misreading(tuple(broken), tuple(_use(node, tokens) for node in nodes)))
    distinct: dict[object, Misreading] = {}
    fewest = min((len(each.clashes) for each in found), default=0)
    for each in (each for each in found if len(each.clashes) == fewest):
        parts = (part for clash in each.clashes for part in clash.parts)
        distinct.setdefault(frozenset((part.value, each.trees[part.tree].positions) for part in parts), each)
    return total, list(distinct.values())[:_SHOWN]


def _use(node: DerivationNode, tokens: Sequence[str]) -> Use:
    tree, entry = node.anchored.tree, node.anchored.entry
    words = tuple(tokens[position - 1] for position in node.anchors)
    return Use(tree.name, words, node.anchors, tree.source, entry.source if entry else None)
