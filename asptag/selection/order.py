"""Anchor order (Joshi and Schabes 1990), as a filter before the chart."""

from __future__ import annotations

from collections.abc import Sequence

from asptag.grammar.anchored import Anchored
from asptag.grammar.equations import Address
from asptag.grammar.grammar import Grammar
from asptag.grammar.trees import Kind, Node, Tree
from asptag.selection.index import build_index
from asptag.selection.selector import fixed_word
from asptag.selection.tokens import Token


class AnchorOrder:
    """The filter that drops a tree whose words and slots cannot all fit around its anchors."""

    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._slot = int(not grammar.table(build_index).silent_fillers)
        self._margins: dict[Tree, tuple[int, int] | None] = {}
        self._leaves: dict[Tree, list[tuple[Address, Node]]] = {}

    def filter(self, selected: Sequence[Anchored], tokens: Sequence[Token]) -> list[Anchored]:
        kept, length, margins = [], len(tokens), self._margins
        for anchored in selected:
            if anchored.tree not in margins:
                margins[anchored.tree] = self._margin(anchored.tree)
            margin = margins[anchored.tree]
            if (
                margin[0] < anchored.position <= length - margin[1]
                if margin
                else self._fits(anchored, tokens)
            ):
                kept.append(anchored)
        return kept

    def _margin(self, tree: Tree) -> tuple[int, int] | None:
        """Return how many other words a tree needs on each side, or None unless it has just one word."""
        if tree.lead is None or len(tree.anchors) + len(tree.addresses(Kind.WORD)) > 1:
            return None
        slots = tree.addresses(Kind.SLOT)
        left = sum(slot < tree.lead for slot in slots)
        return left * self._slot, (len(slots) - left) * self._slot

    def _fits(self, anchored: Anchored, tokens: Sequence[Token]) -> bool:
        tree = anchored.tree
        if tree not in self._leaves:
            kinds = (Kind.ANCHOR, Kind.SLOT, Kind.WORD)
            self._leaves[tree] = [(at, node) for at, node in tree.nodes.items() if node.kind in kinds]
        pinned = {placed.address: placed.position for placed in anchored.anchors}
        if tree.lead is not None:
            pinned[tree.lead] = anchored.position
        used = 0
        for address, node in self._leaves[tree]:
            if address in pinned:
                if pinned[address] <= used:
                    return False
                used = pinned[address]
            elif node.kind is Kind.SLOT:
                used += self._slot
            elif node.kind is Kind.WORD:
                word = fixed_word(self._grammar, node.category)
                used = next((i + 1 for i in range(used, len(tokens)) if tokens[i].fixed == word), -1)
                if used < 0:
                    return False
        return used <= len(tokens)
