"""What each word of a sentence offers, as the polarity filter sees it: roots and leaves."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from asptag.grammar.anchored import Anchored
from asptag.grammar.grammar import Grammar
from asptag.grammar.trees import Kind, Operation, Tree
from asptag.selection.index import build_index
from asptag.selection.selector import fixed_word
from asptag.selection.tokens import Token


class Resource(NamedTuple):
    """A category, or a word that stands in another word's tree."""

    name: str
    word: bool = False

    def __str__(self) -> str:
        return f"'{self.name}'" if self.word else self.name


class Outline(NamedTuple):
    """All that polarization looks at. Hundreds of trees come down to a few dozen outlines."""

    gives: Resource | None
    before: tuple[Resource, ...] = ()
    """The slots and further words to the left of the lead word."""
    after: tuple[Resource, ...] = ()


Offers = list[dict[Outline, list[Anchored | None]]]
"""By step: 0 for the trees with no word, then one for each word, then one for the axiom.
None stands for a word's being in another word's tree, and for the axiom."""


class Outliner:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._classes = grammar.table(build_index).category_classes
        self._outlines: dict[Tree, Outline] = {}

    def offers(self, selected: Sequence[Anchored], tokens: Sequence[Token], start: Sequence[str]) -> Offers:
        offers: Offers = [{} for _ in range(len(tokens) + 2)]
        # One word can be a co-anchor of one tree and a fixed word of another: it is one resource to both.
        words = [Resource(token.fixed or token.text, word=True) for token in tokens]
        lent = {position for position, token in enumerate(tokens, 1) if token.fixed is not None}
        for anchored in selected:
            if (outline := self._outlines.get(anchored.tree)) is None:
                outline = self._outlines[anchored.tree] = self._outline(anchored.tree)
            if len(anchored.anchors) > 1:
                lead = anchored.position
                others = [placed.position for placed in anchored.anchors if placed.position != lead]
                lent.update(others)
                outline = Outline(
                    outline.gives,
                    outline.before + tuple(words[other - 1] for other in others if other < lead),
                    outline.after + tuple(words[other - 1] for other in others if other > lead),
                )
            offers[anchored.position].setdefault(outline, []).append(anchored)
        for position in lent:
            offers[position][Outline(words[position - 1])] = [None]
        offers[-1] = {Outline(None, after=(self._category(category),)): [None] for category in start}
        return offers

    def _category(self, name: str) -> Resource:
        return Resource(self._classes.get(name, name))

    def _outline(self, tree: Tree) -> Outline:
        before: list[Resource] = []
        after: list[Resource] = []
        for address, node in tree.nodes.items():
            side = before if tree.lead is not None and address < tree.lead else after
            if node.kind is Kind.SLOT:
                side.append(self._category(node.category))
            elif node.kind is Kind.WORD and address != tree.lead:
                side.append(Resource(fixed_word(self._grammar, node.category), word=True))
        gives = self._category(tree.root.category) if tree.operation is Operation.SUBSTITUTION else None
        return Outline(gives, tuple(sorted(before)), tuple(sorted(after)))


def on_offer(selected: Sequence[Anchored], offers: Offers) -> list[Anchored]:
    """Return those of the selected trees that are still offered, in their order."""
    kept = {anchored for step in offers for trees in step.values() for anchored in trees}
    return [anchored for anchored in selected if anchored in kept]
