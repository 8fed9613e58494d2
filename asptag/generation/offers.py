"""The trees on offer for generation. Entries that differ only in their words are anchored once, together."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import product
from typing import NamedTuple

from asptag import collector
from asptag.grammar.anchored import Anchored, Placed, has_required_nodes
from asptag.grammar.equations import Address, Equation
from asptag.grammar.grammar import Grammar
from asptag.grammar.lexicon import Analysis, Anchor, Entry
from asptag.grammar.trees import Kind, Tree
from asptag.selection.index import build_index
from asptag.selection.selector import Selector
from asptag.selection.tokens import Token

ANY = 0
"""The position of a word that the user has not given."""


@dataclass(eq=False, slots=True)
class OfferedWord:
    """The words that anchor the same trees with the same features, such as all plural count nouns."""

    entry: Entry | None
    """One of their entries, or None for a tree with no anchor."""
    positions: tuple[int, ...] = ()
    """For each anchor, the position of the given word that fills it, or ANY."""
    analyses: tuple[Analysis | None, ...] = ()
    words: list[tuple[str, ...]] = field(default_factory=list)
    """The ways to fill the anchors, in the entry's order."""


class TreeOffer(NamedTuple):
    """A tree, with a lexeme to anchor it."""

    tree: Tree
    lexeme: OfferedWord
    places: tuple[Address, ...] = ()
    """The node for each of the lexeme's anchors."""

    def anchored(self, positions: Sequence[int] = (), lead: int = 0) -> Anchored:
        """Return the anchored tree. Without `positions` it has no place, and may be used many times."""
        anchors = map(Placed, self.places, positions or [1] * len(self.places), self.lexeme.analyses)
        return Anchored(self.tree, tuple(anchors), lead, self.lexeme.entry)

    def in_order(self, words: tuple[str, ...]) -> tuple[str, ...]:
        """Return one of the lexeme's rows of words, from left to right."""
        return tuple(w for _, w in sorted(zip(self.places, words, strict=True))) if words[1:] else words


Offers = dict[Tree, list[TreeOffer]]


def size(tree: Tree) -> int:
    """Return the number of a tree's own words."""
    return len(tree.anchors) + len(tree.addresses(Kind.WORD))


def by_tree(found: Iterable[TreeOffer]) -> Offers:
    grouped: Offers = {}
    for offer in found:
        grouped.setdefault(offer.tree, []).append(offer)
    return grouped


def spelling(token: Token) -> str:
    """Return a given word as the grammar spells it."""
    return token.form or token.text


def whole_lexicon(grammar: Grammar) -> Offers:
    """Return every tree with every lexeme. Call this as `grammar.table(whole_lexicon)`."""
    return offers(grammar, [None], grammar.entries)


def offers(grammar: Grammar, tokens: Sequence[Token | None], entries: Iterable[Entry]) -> Offers:
    """Return the trees of some entries that the tokens can anchor, in any order. None stands for any word."""
    with collector.paused():
        return by_tree(_Lexicon(grammar, tokens).offers(entries))


class _Filler(NamedTuple):
    """Words with the same features that can fill one anchor."""

    key: tuple[int, int]
    """Their position, and the number of their equations."""
    analysis: Analysis | None
    words: list[str]


class _Lexicon:
    def __init__(self, grammar: Grammar, tokens: Sequence[Token | None]) -> None:
        self._grammar, self._open = grammar, None in tokens
        self._given = {position: token for position, token in enumerate(tokens, 1) if token}
        self._numbers: dict[tuple[Equation, ...], int] = {(): 0}
        # Hashing equations is slow, so a tuple is first looked up by identity, and kept alive for that.
        self._known: dict[int, tuple[int, object]] = {}
        self._fillers: dict[tuple[str, str], dict[tuple[int, int], _Filler]] = {}
        for position, token in self._given.items():
            self._add(position, spelling(token), token.analyses)
        for form, analyses in grammar.forms.items() if self._open else ():
            self._add(ANY, form, analyses)

    def _number(self, equations: tuple[Equation, ...]) -> int:
        if id(equations) not in self._known:
            self._known[id(equations)] = self._numbers.setdefault(equations, len(self._numbers)), equations
        return self._known[id(equations)][0]

    def _add(self, position: int, word: str, analyses: Iterable[Analysis]) -> None:
        for analysis in analyses:
            key = (position, self._number(analysis.equations))
            fillers = self._fillers.setdefault((analysis.lemma, analysis.word_class), {})
            if key not in fillers:
                fillers[key] = _Filler(key, analysis, [])
            fillers[key].words.append(word)

    def _fill(self, anchor: Anchor) -> Iterable[_Filler]:
        if not anchor.forms:
            return self._fillers.get((anchor.lemma, anchor.word_class), {}).values()
        given = (each for each in self._given.items() if {each[1].text, each[1].form} & set(anchor.forms))
        fillers = [_Filler((position, 0), None, [spelling(token)]) for position, token in given]
        return fillers + [_Filler((ANY, 0), None, list(anchor.forms))] * self._open

    def _filled(self, entries: Iterable[Entry]) -> Iterator[tuple[Entry, Sequence[Iterable[_Filler]]]]:
        for entry in entries:
            yield entry, [self._fill(anchor) for anchor in entry.anchors]
        selector = Selector(self._grammar)
        for word, fillers in self._fillers.items() if self._grammar.defaults else ():
            yield from ((entry, [fillers.values()]) for entry in selector.defaults(*word))

    def offers(self, entries: Iterable[Entry]) -> Iterator[TreeOffer]:
        kinds: dict[Hashable, dict[Hashable, OfferedWord]] = {}
        for entry, options in self._filled(entries):
            nodes = [(anchor.node, anchor.category) for anchor in entry.anchors]
            lexemes = kinds.setdefault((entry.trees, entry.families, *nodes), {})
            own = (self._number(entry.equations), entry.meaning, entry.anchors[0].word_class)
            for choice in product(*options):
                key = (own, *[filler.key for filler in choice])
                if (lexeme := lexemes.get(key)) is None:
                    positions = tuple(filler.key[0] for filler in choice)
                    lexeme = lexemes[key] = OfferedWord(entry, positions, tuple(f.analysis for f in choice))
                lexeme.words += product(*[filler.words for filler in choice])
        for lexemes in kinds.values():
            yield from self._anchor(list(lexemes.values()))
        for name in self._grammar.table(build_index).unanchored:
            yield TreeOffer(self._grammar.trees[name], OfferedWord(None, words=[()]))

    def _anchor(self, lexemes: list[OfferedWord]) -> Iterator[TreeOffer]:
        """Yield the offers of lexemes whose entries name the same trees and the same nodes."""
        if not (entry := lexemes[0].entry if lexemes else None):
            return
        trees = dict.fromkeys(tree for _, tree in self._grammar.trees_of(entry))
        fits = [(tree, places) for tree in trees if (places := entry.places(tree))]
        for lexeme in lexemes:
            described = filter(None, (lexeme.entry, *lexeme.analyses))
            required = [equation for each in described for equation in each.equations if equation.required]
            # A word/TAG whose analysis has no tag asks for an anchor of that category.
            tags = [
                (number, self._given[position].tag)
                for number, (position, each) in enumerate(zip(lexeme.positions, lexeme.analyses, strict=True))
                if position and self._given[position].tag and not (each and each.tag)
            ]
            for tree, places in fits:
                if not (required or tags) or (
                    has_required_nodes(required, tree)
                    and all(tag in tree.nodes[places[number]].categories for number, tag in tags)
                ):
                    yield TreeOffer(tree, lexeme, places)
