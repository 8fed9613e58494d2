"""Finding the known name that a user probably meant."""

from __future__ import annotations

from collections.abc import Iterable


def nearest(name: str, known: Iterable[str], most: int = 1, likeness: float = 0.6) -> list[str]:
    """Return up to `most` known names that resemble `name`, the closest first. Letter case is ignored."""
    from difflib import SequenceMatcher

    matcher, scored = SequenceMatcher(b=name.lower()), list[tuple[float, bool, str]]()
    for each in dict.fromkeys(known):
        matcher.set_seq1(each.lower())
        if matcher.quick_ratio() >= likeness and (ratio := matcher.ratio()) >= likeness:
            scored.append((-ratio, each[:1].lower() != name[:1].lower(), each))  # First letters seldom slip.
            if len(scored := sorted(scored)[:most]) == most:
                likeness = -scored[-1][0]
    return [each for *_, each in scored]


def did_you_mean(name: str, known: Iterable[str], likeness: float = 0.6) -> str:
    """Return the end of a message, "; did you mean 'x'?", or nothing if no known name is close."""
    return "".join(f"; did you mean '{near}'?" for near in nearest(name, known, 1, likeness))


class Speller:
    """Finds near words in a whole dictionary, for which `nearest` alone would be slow."""

    def __init__(self, known: Iterable[str]) -> None:
        self._known: dict[int, list[str]] = {}
        for each in known:
            self._known.setdefault(len(each), []).append(each)
        self._letters: dict[int, list[int]] = {}

    def nearest(self, word: str, most: int) -> list[str]:
        """Only words of nearly the same length and letters are compared."""
        own, alike = _letters(word), list[tuple[int, str]]()
        for length in self._known.keys() & range(len(word) - 2, len(word) + 3):
            if length not in self._letters:
                self._letters[length] = list(map(_letters, self._known[length]))
            others = zip(self._letters[length], self._known[length], strict=True)
            alike += [
                (apart, each) for letters, each in others if (apart := (own ^ letters).bit_count()) <= 4
            ]
        return nearest(word, (each for _, each in sorted(alike)), most)


def _letters(word: str) -> int:
    """Return the set of a word's letters, as bits."""
    return sum({1 << (ord(letter) & 127) for letter in word.lower()})
