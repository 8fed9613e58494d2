"""The filters of the first pass, by name. None of them changes the set of derivations."""

from __future__ import annotations

from collections.abc import Sequence

from asptag.errors import AsptagError
from asptag.grammar.anchored import Anchored
from asptag.grammar.grammar import Grammar
from asptag.selection import passes
from asptag.selection.companions import Companions
from asptag.selection.order import AnchorOrder
from asptag.selection.polarity_offers import Outliner, on_offer
from asptag.selection.tokens import Token
from asptag.unification.features import FeatureStates

_POLARITY = {
    # name: (with left context, with the joint automaton)
    "polarity": (False, False),
    "left-context": (True, False),
    "joint": (False, True),
    "joint-left-context": (True, True),
}
PASSES = ("one-pass", "unpinned", "none")
"""Joshi and Schabes's one pass, two passes without anchor positions, and two passes with them."""
FILTERS = (*PASSES, "order", "companions", *_POLARITY)
DEFAULT_FILTER = "companions"


class Filter:
    def __init__(self, grammar: Grammar, start: str, quick: FeatureStates, name: str | None = None) -> None:
        self.name = name or DEFAULT_FILTER
        if self.name not in FILTERS:
            raise AsptagError(f"there is no filter '{name}'; choose from {', '.join(FILTERS)}")
        self._grammar, self._start = grammar, start
        self._order = AnchorOrder(grammar)
        self._companions = Companions(quick, start)
        self._outliner = Outliner(grammar)

    def __call__(self, selected: Sequence[Anchored], tokens: Sequence[Token]) -> Sequence[Anchored]:
        if self.name in PASSES:
            return selected
        selected = self._order.filter(selected, tokens)
        if self.name == "companions":
            return self._companions.filter(selected, len(tokens))
        if self.name not in _POLARITY:
            return selected
        from asptag.selection.polarity import neutral

        offers, _ = neutral(self._outliner.offers(selected, tokens, [self._start]), *_POLARITY[self.name])
        return on_offer(selected, offers)

    def unpinned(self, selected: Sequence[Anchored]) -> Sequence[Anchored]:
        """Return the trees that the chart is to try at every word."""
        if self.name == "one-pass":
            return passes.unpinned(self._grammar.trees.values())
        return passes.unpinned(anchored.tree for anchored in selected) if self.name == "unpinned" else ()
