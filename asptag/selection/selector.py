"""Tokens select their trees, and anchor them at their positions."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise, product

from asptag.grammar.anchored import Anchored, Placed, has_required_nodes
from asptag.grammar.equations import Address
from asptag.grammar.grammar import Grammar
from asptag.grammar.lemmas import with_lemma
from asptag.grammar.lexicon import Analysis, Anchor, Entry
from asptag.grammar.trees import Tree
from asptag.selection.index import build_index
from asptag.selection.tokens import Token, index_words

_Fit = tuple[str | None, Tree, tuple[Address, ...]]
"""A family, a tree, and the node for each of an entry's anchors."""
_Match = tuple[int, Analysis | None]


class Selector:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._index = grammar.table(build_index)
        self._fits: dict[object, list[_Fit]] = {}

    def select(self, tokens: Sequence[Token]) -> list[Anchored]:
        """Return every way to anchor a tree in the sentence. Some are equal, as features are not compared."""
        by_lemma: dict[tuple[str, str], list[_Match]] = {}
        for position, token in enumerate(tokens, 1):
            for analysis in token.analyses:
                by_lemma.setdefault((analysis.lemma, analysis.word_class), []).append((position, analysis))

        def matches(anchor: Anchor) -> list[_Match]:
            if anchor.forms:
                return [
                    (i, None)
                    for i, t in enumerate(tokens, 1)
                    if not {t.text, t.form}.isdisjoint(anchor.forms)
                ]
            return by_lemma.get((anchor.lemma, anchor.word_class), [])

        selected: list[Anchored] = []
        for entry in self.entries(tokens):
            options = [matches(anchor) for anchor in entry.anchors]
            if all(options):
                selected += self._anchor(entry, options, tokens)
        for (lemma, word_class), found in by_lemma.items():
            for entry in self.defaults(lemma, word_class):
                selected += self._anchor(entry, [found], tokens)
        for name, family in self._index.unanchored.items():
            selected += self._unanchored(self._grammar.trees[name], family, tokens)
        return selected

    def entries(self, tokens: Sequence[Token]) -> list[Entry]:
        """Return the entries that are indexed under a word of the sentence."""
        numbers = [number for word in index_words(tokens) for number in self._index.entries.get(word, ())]
        return [self._grammar.entries[number] for number in sorted(numbers)]

    def defaults(self, lemma: str, word_class: str) -> list[Entry]:
        """Return the default entries that a lemma takes: none if it has its own in that word class."""
        if word_class in self._index.classes.get(lemma, ()):
            return []
        defaults = (entry for entry in self._grammar.defaults if entry.anchors[0].word_class == word_class)
        return [with_lemma(entry, lemma) for entry in defaults]

    def _anchor(
        self, entry: Entry, options: list[list[_Match]], tokens: Sequence[Token]
    ) -> Iterator[Anchored]:
        fits = self._fitting(entry)
        required = [equation for equation in entry.equations if equation.required]
        if required:
            fits = [fit for fit in fits if has_required_nodes(required, fit[1])]
        for choice in product(*options):
            plain = not any(tokens[i - 1].tag or _insists(analysis) for i, analysis in choice)
            known: dict[tuple[Address, ...], tuple[Placed, ...] | None] = {}
            for family, tree, places in fits:
                if places not in known:
                    known[places] = _place(places, choice)
                anchors = known[places]
                if anchors and (plain or all(_suits(placed, tree, tokens) for placed in anchors)):
                    lead = anchors[places.index(tree.lead)] if len(places) > 1 else anchors[0]
                    yield Anchored(tree, anchors, lead.position, entry, family)

    def _fitting(self, entry: Entry) -> list[_Fit]:
        key = (entry.trees, entry.families, *((anchor.node, anchor.category) for anchor in entry.anchors))
        if key not in self._fits:
            named = self._grammar.trees_of(entry)
            self._fits[key] = [(family, tree, at) for family, tree in named if (at := entry.places(tree))]
        return self._fits[key]

    def _unanchored(self, tree: Tree, family: str | None, tokens: Sequence[Token]) -> list[Anchored]:
        if tree.lead is None:
            return [Anchored(tree, (), 0, family=family)]
        word = fixed_word(self._grammar, tree.nodes[tree.lead].category)
        return [Anchored(tree, (), i, family=family) for i, t in enumerate(tokens, 1) if t.fixed == word]


def fixed_word(grammar: Grammar, word: str) -> str:
    """Return the value of `Token.fixed` that matches a fixed word."""
    return word.lower() if grammar.lowercase_first_only else word


def _place(places: tuple[Address, ...], choice: tuple[_Match, ...]) -> tuple[Placed, ...] | None:
    """Return the words under their nodes, unless they are out of the tree's order."""
    anchors = tuple(Placed(address, *match) for address, match in zip(places, choice, strict=True))
    in_order = sorted(anchors, key=lambda placed: placed.address)
    return anchors if all(a.position < b.position for a, b in pairwise(in_order)) else None


def _insists(analysis: Analysis | None) -> bool:
    return analysis is not None and any(equation.required for equation in analysis.equations)


def _suits(placed: Placed, tree: Tree, tokens: Sequence[Token]) -> bool:
    tag, analysis = tokens[placed.position - 1].tag, placed.analysis
    if analysis and not has_required_nodes(analysis.equations, tree):
        return False
    return not tag or bool(analysis and analysis.tag) or tag in tree.nodes[placed.address].categories
