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
FRAGMENT, BARE_WORD = "fragment", "bare-word"
"""The names of the trees that hang fragments from that node."""

Wishes = frozenset[tuple[int, int]]
"""Pairs of positions (word, head): the dependencies that a user's constraints may require."""


@dataclass(frozen=True, eq=False)
class Lattice:
    """The anchored trees on offer for one sentence, and the automata of their sites."""

    anchored: Sequence[Anchored]
    sites: Sites
    start: tuple[str, ...]
    """The categories that the root may have."""
    partial: bool = False
    """Whether this is a fallback lattice, whose derivations only string fragments together."""


class Supertagger(Protocol):
    enough: int
    """The beam widens until the sentence has this many derivations, if it can."""

    def cut(self, text: str) -> Sequence[tuple[int, int, str]]:
        """Return the start, end and spelling of each token, as the model's treebank would have them."""

    def untagged(self, word: str) -> tuple[str, str]:
        """Return the two parts of word/TAG. The tag is empty unless it is one of the model's."""

    def doubt(self, word: str) -> str:
        """Return a notice if a word seems to end in a tag that the model lacks, and else nothing."""

    def lattices(
        self, tokens: Sequence[str], wishes: Wishes = frozenset(), tags: Sequence[str] = ()
    ) -> Iterator[Lattice]:
        """Yield ever wider lattices. Each offers the dependencies in `wishes`, at their true cost.

        `tags` gives the part of speech that each token must have, or the empty string for any.
        """
