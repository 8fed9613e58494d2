"""The features of a word's spelling. A word's embedding is the sum of theirs.

Models and rankings store embeddings under these features, so a change here needs a new version of both.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache
from itertools import groupby

import numpy as np

from asptag.neural.tape import Array

FEATURES = 10
"""The number of features of a word. Embedding k stands for an unknown feature of kind k."""

_ENDING = re.compile(r"(?<=...)(?:ing|ie[sd]|e[sd]|[sey])$")
_ALPHA = 0.7


def shape(word: str) -> str:
    """Return a word's shape: Xx for Boston, d:d for 10:30."""
    kinds = ("X" if c.isupper() else "x" if c.isalpha() else "d" if c.isdigit() else c for c in word)
    return "".join(kind for kind, _ in groupby(kinds))[:6]


def stem(word: str) -> str:
    """Return a word without its English ending, if it seems to have one. Other languages are not harmed."""
    return _ENDING.sub("", word)


def spellings(words: Sequence[str]) -> list[tuple[str, ...]]:
    """Return the features of each word of a sentence. A feature begins with the digit of its kind."""
    return [_spelling(word, not position) for position, word in enumerate(words)]


@lru_cache(maxsize=50_000)
def _spelling(word: str, first: bool) -> tuple[str, ...]:
    lower = word.lower()
    parts = lower, stem(lower), lower[:2], lower[:4], *(lower[-n:] for n in (1, 2, 3, 4))
    case = "X" if word[:1].isupper() else "x" if word[:1].isalpha() else ""
    return tuple(f"{kind}{part}" for kind, part in enumerate((*parts, shape(word), case + "^" * first)))


class Vocabulary:
    """The features that have an embedding. They are numbered from `first`, after the reserved rows."""

    def __init__(self, features: Sequence[str], first: int = FEATURES) -> None:
        self.features, self._first = features, first

    @cached_property
    def _numbers(self) -> dict[str, int]:
        return {feature: number for number, feature in enumerate(self.features, self._first)}

    def numbered(self, words: Iterable[Sequence[str]]) -> list[list[int]]:
        """Return the embedding rows of each word's features."""
        return [list(map(self._numbers.get, word, range(FEATURES))) for word in words]

    def dropout_rates(self, counts: Iterable[int]) -> Array:
        """Return each row's rate of word dropout, α / (α + count) (Kiperwasser and Goldberg 2016)."""
        return np.array([0] * self._first + [_ALPHA / (_ALPHA + count) for count in counts])
