"""Cutting typed text into pieces, where the lexicon says that words end."""

from __future__ import annotations

import re
import unicodedata
from bisect import bisect_right
from collections.abc import Callable, Iterator
from typing import NamedTuple

from asptag import files, limits

Known = Callable[[str], bool]
"""Whether the grammar has a word."""

_CLITIC = re.compile(r"(.+?)(n't|'s|'re|'ve|'ll|'d|'m)", re.IGNORECASE)
_STEMS = {"ca": "can", "wo": "will", "sha": "shall"}
_INNER_MARK = re.compile(r"(?<!\d)[,;:]|[,;:](?!\d)|[!?()—、。，！？「」]")
_UNSPACED = (
    # Thai, Lao, Tibetan, Myanmar, Khmer, kana and Han. It is slow to compile, and seldom needed.
    "[\u0e00-\u0fff\u1000-\u109f\u1780-\u17ff\u3040-\u30ff\u3400-\u9fff\uff66-\uff9f\U00020000-\U0003134f]"
)
_LONGEST_WORD = 24
WAYS = 16
"""How many ways to cut text without spaces are tried."""


class Piece(NamedTuple):
    """A stretch of the typed text, and the spelling under which it is looked up."""

    start: int
    end: int
    spelling: str


def spaced(text: str) -> Iterator[Piece]:
    """Yield what stands between the spaces. A stretch of invisible characters alone is no piece."""
    for found in re.finditer(r"\S+", text):
        if spelling := files.normalize(found[0]):
            yield Piece(*found.span(), spelling)


def cuts(text: str, piece: Piece, known: Known) -> list[list[Piece]]:
    """Return the ways to cut a piece of `text` into words, the likeliest first.

    There is only one way, unless the script has no spaces and the lexicon allows several.
    """
    ways: list[list[tuple[int, str]]] = [[]]
    for size, word in _peeled(piece.spelling, known):
        unspaced = is_unspaced(word) and not known(word)
        options = [[(len(each), each) for each in way] for way in segmented(word, known)] if unspaced else []
        ways = [way + option for way in ways for option in options or [[(size, word)]]][:WAYS]
    return [list(located(text, piece, way)) for way in ways]


def is_unspaced(word: str) -> bool:
    """Whether it is in a script that puts no spaces between words."""
    return not word.isascii() and bool(re.search(_UNSPACED, word))


def is_mark(character: str) -> bool:
    return unicodedata.category(character).startswith("P")


def _peeled(word: str, known: Known) -> list[tuple[int, str]]:
    """Peel punctuation and clitics off a word until the lexicon has what is left.

    Each part comes with the number of characters that it takes, since "ca" is looked up as "can".
    """
    before: list[tuple[int, str]] = []
    after: list[tuple[int, str]] = []

    def loose(character: str) -> bool:
        return is_mark(character) or (unicodedata.category(character) == "Sc" and known(character))

    while len(word) > 1 and not known(word) and len(before) + len(after) <= limits.SENTENCE_LENGTH:
        if loose(word[0]) and not known(word.rstrip(".,;:!?")):
            size = mark_length(word)
            before.append((size, word[:size]))
            word = word[size:]
        elif loose(word[-1]):
            size = mark_length(word[::-1])
            after.append((size, word[-size:]))
            word = word[:-size]
        elif (clitic := _CLITIC.fullmatch(word)) and (spelling := _clitic(clitic[2], known)):
            after.append((len(clitic[2]), spelling))
            word = clitic[1]
            if clitic[2].lower() == "n't" and word.lower() in _STEMS:
                return [*before, (len(word), _STEMS[word.lower()]), *reversed(after)]
        elif (cut := word.find("'") + 1) and known(word[:cut]):  # French l', qu'
            before.append((cut, word[:cut]))
            word = word[cut:]
        elif (inner := _INNER_MARK.search(word)) and "://" not in word:
            before += [*_peeled(word[: inner.start()], known), (1, inner[0])]
            word = word[inner.end() :]
        else:
            break
    return [part for part in (*before, (len(word), word), *reversed(after)) if part[0]]


def _clitic(clitic: str, known: Known) -> str | None:
    if known(clitic):
        return clitic
    return "not" if clitic.lower() == "n't" and known("not") else None


def mark_length(word: str, repeating: str = ".-") -> int:
    """Return the length of the mark that a word starts with. An ellipsis or a dash has several characters."""
    return len(word) - len(word.lstrip(word[0])) if word[0] in repeating else 1


def segmented(text: str, known: Known) -> list[tuple[str, ...]]:
    """Return the ways to cut text into known words, with the fewest words first.

    If there is none, return the one way that leaves the fewest characters unknown.
    """
    if len(text) > limits.SENTENCE_LENGTH * 2:
        return [tuple(text)]  # Too long, however it is cut.
    ways: dict[int, list[tuple[int, int, tuple[str, ...]]]] = {len(text): [(0, 0, ())]}
    for start in reversed(range(len(text))):
        found = []
        for end in range(min(len(text), start + _LONGEST_WORD), start, -1):
            word = text[start:end]
            missing = 0 if known(word) else len(word)
            found += [(unknown + missing, size + 1, (word, *rest)) for unknown, size, rest in ways[end]]
        found.sort(key=lambda way: way[:2])
        ways[start] = [way for way in found[:WAYS] if not way[0]] or found[:1]
    return [words for _, _, words in ways[0]]


def located(text: str, whole: Piece, parts: list[tuple[int, str]]) -> Iterator[Piece]:
    """Give parts of a piece's spelling their places in the text, which normalizing may have shortened."""
    typed = text[whole.start : whole.end]
    start = used = 0
    for size, spelling in parts:
        end = used = used + size
        if len(typed) != len(whole.spelling):
            end = bisect_right(range(len(typed) + 1), used, key=lambda n: len(files.normalize(typed[:n]))) - 1
        yield Piece(whole.start + start, whole.start + end, spelling)
        start = end
