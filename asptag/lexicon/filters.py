"""The filters of the first pass, by name. None of them changes the set of derivations."""

from __future__ import annotations

from collections.abc import Sequence

from asptag.errors import AsptagError
from asptag.lexicon.order import AnchorOrder
from asptag.lexicon.tokens import Token
from asptag.model.anchored import Anchored
from asptag.model.grammar import Grammar

FILTERS = ("none", "order")
DEFAULT_FILTER = "order"


class Filter:
    def __init__(self, grammar: Grammar, start: str, name: str | None = None) -> None:
        self.name = name or DEFAULT_FILTER
        if self.name not in FILTERS:
            raise AsptagError(f"there is no filter '{name}'; choose from {', '.join(FILTERS)}")
        self._order = AnchorOrder(grammar)

    def __call__(self, selected: Sequence[Anchored], tokens: Sequence[Token]) -> Sequence[Anchored]:
        return selected if self.name == "none" else self._order.filter(selected, tokens)
