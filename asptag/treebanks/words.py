"""Words, as against punctuation marks. Grammars and treebanks attach marks as they please, so spans are
compared by their words alone."""

from __future__ import annotations

import re
from collections.abc import Iterable
from itertools import accumulate

_WORD = re.compile(r"\w")


def is_word(token: str) -> bool:
    return bool(_WORD.search(token))


def words_before(tokens: Iterable[str]) -> list[int]:
    """For each place between tokens, the number of words before it."""
    return list(accumulate(map(is_word, tokens), initial=0))
