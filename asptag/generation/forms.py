"""What can be asked for: any sentence, a sentence with blanks, or the orders of a bag of words."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise, product

from asptag import limits
from asptag.chart.grounding import Chart
from asptag.chart.plans import Plan
from asptag.generation.chart import Endless, Found, SetChart, Stock, Workshop
from asptag.generation.offers import Offers, TreeOffer, offers, size, whole_lexicon
from asptag.generation.wording import Sentence, Wording
from asptag.grammar.anchored import Anchored
from asptag.grammar.derivation import BareDerivation
from asptag.grammar.trees import Kind, Tree
from asptag.selection.selector import Selector, fixed_word
from asptag.selection.tokens import Token
from asptag.timing import Stopwatch

ANY_LENGTH = range(1, limits.SENTENCE_LENGTH + 1)
_PATIENCE = 100_000
"""Unifications that may be spent on showing that there is no longer sentence."""


@dataclass(eq=False)
class Form:
    """Any sentence that has one of the `lengths`, and one of the `wanted` trees if any is."""

    workshop: Workshop
    lengths: range
    wanted: frozenset[str]

    @cached_property
    def offers(self) -> Offers:
        return self.workshop.grammar.table(whole_lexicon)

    @cached_property
    def stock(self) -> Stock:
        return Stock()

    @property
    def finite(self) -> bool:
        """Whether the sentences are known to be finitely many."""
        return self.lengths.stop < ANY_LENGTH.stop

    @property
    def selective(self) -> bool:
        """Whether `admits` can refuse a derivation."""
        return bool(self.wanted)

    def starts(self, offer: TreeOffer, anchored: Anchored, plan: Plan) -> Iterator[tuple[int, int]]:
        """Yield each cover and feature state with which a tree can start."""
        if (state := self.workshop.features.tree(anchored, plan.ports)) is not None:
            yield 0, state

    def forest(self, offers: Offers, lengths: range | None, patience: int | None = None) -> Found:
        return self.chart(offers, lengths, patience).forest()

    def chart(self, offers: Offers, lengths: range | None, patience: int | None = None) -> SetChart:
        return SetChart(self.workshop, offers, self.stock, self.starts, self.wanted, lengths, patience)

    def wording(self, found: Found) -> Wording:
        """Keep the derivations whose frames unify, and which are as they were asked for."""
        packed = found.packed
        meanings = (meaning for number in packed.used for _, meaning in packed.trees[number].meanings())
        if any(each.equations or each.labels or each.frames or each.relations for each in meanings):
            from asptag.semantics.chart import framed

            packed = framed(packed, self.workshop.grammar)
        return Wording(found._replace(packed=packed), self.lengths, self.wanted)

    def wordings(self) -> Iterator[tuple[Wording, int]]:
        """Yield each length that has a sentence, the shortest first, with a forest that holds them all."""
        rest, last, tried = self.lengths, 0, False
        while rest:
            if rest[0] > 2 * last + 8 and not tried:
                tried = True
                with suppress(Endless):
                    wording = self.wording(self.forest(self.offers, None, _PATIENCE))
                    yield from ((wording, length) for length in wording.lengths if length in rest)
                    return
            # A forest holds all that is shorter too, so long sentences come several lengths at a time.
            some, rest = rest[: 1 + rest[0] // 12], rest[1 + rest[0] // 12 :]
            wording = self.wording(self.forest(self.offers, some))
            for last in wording.lengths:
                yield wording, last

    def whole(self) -> Wording:
        """Return the forest of all the sentences. Raise Endless if they may have any length."""
        if not self.finite:
            raise Endless("there may be no end to the sentences")
        return self.wording(self.forest(self.offers, self.lengths))

    def spelled(self, sentence: Sentence) -> Sentence:
        """Return a sentence of the forest as it is to be shown."""
        return sentence

    def admits(self, derivation: BareDerivation) -> bool:
        """Return whether a parse of one of the sentences is a derivation that was asked for."""
        return not self.wanted or any(node.name in self.wanted for node in derivation.tree.walk())

    def obstacle(self) -> str:
        """Say why there is no sentence."""
        return "the grammar has no such sentence"


def _only(length: int, lengths: range) -> range:
    return range(length, length + (length in lengths))


@dataclass(eq=False)
class Bag(Form):
    """The grammatical orders of some words."""

    tokens: Sequence[Token]

    def __post_init__(self) -> None:
        self.lengths = _only(len(self.tokens), self.lengths)

    @cached_property
    def _counts(self) -> Counter[Token]:
        return Counter(self.tokens)

    @cached_property
    def offers(self) -> Offers:
        grammar = self.workshop.grammar
        found = offers(grammar, list(self._counts), Selector(grammar).entries(self.tokens))
        return {tree: each for tree, each in found.items() if all(self._fixed(tree))}

    @cached_property
    def stock(self) -> Stock:
        return Stock(list(self._counts.values()))

    def _fixed(self, tree: Tree) -> list[list[int]]:
        """Return the positions of the tokens that can be each of a tree's fixed words."""
        words = (
            fixed_word(self.workshop.grammar, tree.nodes[at].category) for at in tree.addresses(Kind.WORD)
        )
        return [[i for i, token in enumerate(self._counts, 1) if token.fixed == word] for word in words]

    def starts(self, offer: TreeOffer, anchored: Anchored, plan: Plan) -> Iterator[tuple[int, int]]:
        for fixed in product(*self._fixed(offer.tree)):
            cover: int | None = 0
            for position in (*offer.lexeme.positions, *fixed):
                cover = None if cover is None else self.stock.join(cover, self.stock.units[position - 1])
            if cover is not None:
                yield from ((cover, state) for _, state in super().starts(offer, anchored, plan))

    def obstacle(self) -> str:
        anchoring = {at for each in self.offers.values() for offer in each for at in offer.lexeme.positions}
        anchoring |= {at for tree in self.offers for word in self._fixed(tree) for at in word}
        idle = [f"'{token}'" for at, token in enumerate(self._counts, 1) if at not in anchoring]
        if idle:
            return f"no tree can have {' or '.join(idle)}, given the other words"
        return "no order of these words is grammatical"


@dataclass(eq=False)
class Blanks(Form):
    """The ways to fill the blanks of a sentence. This is parsing, with positions that offer every word."""

    tokens: Sequence[Token | None]

    def __post_init__(self) -> None:
        self.lengths = _only(len(self.tokens), self.lengths)

    @cached_property
    def offers(self) -> Offers:
        grammar = self.workshop.grammar
        blanks = self.tokens.count(None)
        found = offers(grammar, self.tokens, grammar.entries)
        fitting = {
            tree: [offer for offer in each if offer.lexeme.positions.count(0) <= blanks]
            for tree, each in found.items()
            if size(tree) <= len(self.tokens)
        }
        return {tree: each for tree, each in fitting.items() if each}

    def forest(self, offers: Offers, lengths: range | None, patience: int | None = None) -> Found:
        placed = {
            anchored: offer for each in offers.values() for offer in each for anchored in self._placed(offer)
        }
        tokens, shop = [token or _BLANK for token in self.tokens], self.workshop
        chart = _OpenChart(
            shop.grammar, shop.planner, shop.features, tokens, list(placed), [shop.start], Stopwatch()
        )
        return Found(chart.forest, placed)

    @cached_property
    def _blanks(self) -> list[int]:
        return [position for position, token in enumerate(self.tokens, 1) if token is None]

    def _placed(self, offer: TreeOffer) -> Iterator[Anchored]:
        tree, places = offer.tree, offer.places
        if tree.lead is None:
            yield offer.anchored()
        elif not places:
            word = fixed_word(self.workshop.grammar, tree.nodes[tree.lead].category)
            fitting = (i for i, token in enumerate(self.tokens, 1) if token is None or token.fixed == word)
            yield from (offer.anchored((), position) for position in fitting)
        else:
            for positions in product(*([at] if at else self._blanks for at in offer.lexeme.positions)):
                if all(a[1] < b[1] for a, b in pairwise(sorted(zip(places, positions, strict=True)))):
                    yield offer.anchored(positions, positions[places.index(tree.lead)])

    def spelled(self, sentence: Sentence) -> Sentence:
        return tuple(
            token.typed if token else word for token, word in zip(self.tokens, sentence, strict=True)
        )

    def obstacle(self) -> str:
        return (
            "no words fill the blanks"
            if None in self.tokens
            else "the sentence has no blank (_), and no parse"
        )


_BLANK = Token("_")


class _OpenChart(Chart):
    def _spans(self, origin: int | str | None) -> list[tuple[int, int]]:
        blanks = [(i, i + 1) for i, token in enumerate(self.tokens) if token is _BLANK]
        return super()._spans(origin) + blanks * isinstance(origin, str)

    def _distinct(self, trees: list[Anchored]) -> list[Anchored]:
        """Trees with the same features stay apart, since each stands for its own words."""
        return trees
