"""Faults of types and meanings."""

from __future__ import annotations

from collections.abc import Iterator

from asptag.errors import LimitError
from asptag.grammar.anchored import Anchored
from asptag.grammar.meaning import Semantics, typing, variable
from asptag.grammar.meaningful import meanings, types_in
from asptag.semantics.clashes import clashes, summary
from asptag.semantics.graph import FrameGraph, LenientGraph
from asptag.suggestions import did_you_mean
from asptag.unification.hierarchy import hierarchy
from asptag.workbench.check.faults import Fault
from asptag.workbench.check.usage import Usage
from asptag.workbench.entries import entry_name


def faults(usage: Usage) -> Iterator[Fault]:
    grammar, semantics = usage.grammar, usage.grammar.semantics
    if semantics is None:
        return
    for meaning in meanings(grammar) if semantics.types else ():
        for name, source in types_in(meaning).items():
            if name not in semantics.types:
                fault = f"the type '{name}' is not declared, so this frame always fails"
                yield Fault("undeclared", fault + did_you_mean(name, semantics.types), source)
    try:
        yield from _types(semantics)
        yield from _anchorings(usage, semantics)
    except LimitError as error:
        yield Fault("inconsistent", error.message, error.source)


def _types(semantics: Semantics) -> Iterator[Fault]:
    """The types that no node can have."""
    for name in sorted(semantics.types):
        graph = LenientGraph(hierarchy(semantics))
        graph.add([typing(variable("node"), name)])
        graph.close()
        if broken := list(graph.clashes().values()):
            source = next((rule.source for rule in broken if rule), None)
            yield Fault("inconsistent", f"the rules leave no node that can have the type '{name}'", source)


def _anchorings(usage: Usage, semantics: Semantics) -> Iterator[Fault]:
    """The trees whose own meanings clash, and the entries whose meanings clash in each of their trees."""
    grammar, broken = usage.grammar, set()
    for tree in grammar.trees.values():
        if tree.meaning and (clash := _clash(Anchored(tree, (), 0), semantics)):
            broken.add(tree)
            yield Fault("inconsistent", f"tree '{tree.name}' can never be used: {clash}", tree.source)
    for entry in usage.entries:
        trees = (tree for _, tree in grammar.trees_of(entry) if tree not in broken)
        anchorings = (each for tree in trees for each in usage.anchorings(entry, tree))
        found = ((each, _clash(each, semantics)) for each in anchorings if not usage.features(each)[2])
        if (first := next(found, None)) and first[1] and all(clash for _, clash in found):
            fault = f"{entry_name(entry)} can anchor no tree: in '{first[0].tree.name}', {first[1]}"
            yield Fault("unanchorable", fault, entry.source)


def _clash(anchored: Anchored, semantics: Semantics) -> str:
    """What clashes in an anchored tree by itself, undeclared types aside."""
    graph = FrameGraph(hierarchy(semantics))
    if graph.use(anchored) and graph.close():
        return ""
    graph = LenientGraph(hierarchy(semantics))
    graph.use(anchored)
    graph.close()
    return next(
        (summary(each) for each in clashes(graph, [(None, anchored)]) if each.kind != "undeclared"), ""
    )
