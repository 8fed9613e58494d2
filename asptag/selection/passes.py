"""Joshi and Schabes's (1990) three ways to parse, as what the chart tries besides the selected trees.

Without a first pass, or without its positions, the parser cannot know where a tree belongs. It tries the
tree at every word, and only asks the lexicon once the tree lies on a parse.
"""

from __future__ import annotations

from collections.abc import Iterable

from asptag.grammar.anchored import Anchored, Placed
from asptag.grammar.trees import Tree

_ANYWHERE = -1


def unpinned(trees: Iterable[Tree]) -> list[Anchored]:
    """Return each tree that has anchors once, with anchors that match any word."""
    return [
        Anchored(tree, tuple(Placed(a, 1 if a == tree.lead else _ANYWHERE) for a in tree.anchors), 1)
        for tree in dict.fromkeys(trees)
        if tree.anchors
    ]
