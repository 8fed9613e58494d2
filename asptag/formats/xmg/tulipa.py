"""What asptag reads back from XMG's files, but TuLiPA cannot use."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from asptag.formats.structures import Losses, Value, structures
from asptag.grammar.trees import Kind, Tree


def add_differences(trees: Mapping[str, Tree], families: Iterable[str], losses: Losses) -> None:
    lexicalized = any(tree.anchors for tree in trees.values())
    for name, tree in trees.items():
        if tree.lead is None:
            losses.add("TuLiPA selects no tree that has no word, so it finds no parse that needs", name)
        elif lexicalized and not tree.anchors:
            losses.add("TuLiPA selects no tree of fixed words alone, so it finds no parse that needs", name)
        if tree.sister:
            losses.add("TuLiPA has sister trees only when it parses RRG, so it cannot use", name)
        if any(node.alternatives and node.kind is not Kind.WORD for node in tree.nodes.values()):
            losses.add("TuLiPA takes only the first of a node's categories, in", name)
        if any(_shares_nested(side) for side in (structures(tree.equations) or {}).values()):
            losses.add("TuLiPA may lose parses where nodes share a nested structure, as in", name)
    for family in families:
        if "." in family:
            losses.add("TuLiPA cannot find a family with a dot in its name", family)


def _shares_nested(value: Value) -> bool:
    return any(inner.features and (inner.variable or _shares_nested(inner)) for _, inner in value.features)
