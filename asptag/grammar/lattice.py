"""Weighted choices of trees for a sentence, which a supertagger gives in place of a lexicon."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Protocol

from asptag.grammar.anchored import Anchored
from asptag.grammar.sites import Sites

COST_SCALE = 1000
"""A probability p costs round(-COST_SCALE * ln p). clingo's integers have 32 bits."""

FRAGMENTS = "FRAGMENTS"
"""The category of the node that holds the fragments of a sentence with no full parse."""

Wishes = frozenset[tuple[int, int]]
"""Words, each with a head that a user's constraint may ask for."""


@dataclass(frozen=True, eq=False)
class Lattice:
    """The anchored trees on offer for one sentence, and the automata of their sites."""

    anchored: Sequence[Anchored]
    sites: Sites
    start: tuple[str, ...]
    """The categories that the root may have."""
    partial: bool = False
    """Its derivations only string fragments together."""


class Supertagger(Protocol):
    enough: int
    """The beam widens until the sentence has this many derivations, if it can."""

    def lattices(self, tokens: Sequence[str], wishes: Wishes = frozenset()) -> Iterator[Lattice]:
        """Ever wider lattices. They should offer the dependencies wished for, at their true cost."""
