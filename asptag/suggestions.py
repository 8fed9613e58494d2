"""Finding the known name that a user probably meant."""

from __future__ import annotations

from collections.abc import Iterable


def nearest(name: str, known: Iterable[str], most: int = 1, likeness: float = 0.6) -> list[str]:
    """Return up to `most` known names that resemble `name`, the closest first. Letter case is ignored."""
    from difflib import SequenceMatcher

    matcher, scored = SequenceMatcher(b=name.lower()), []
    for each in set(known):
        matcher.set_seq1(each.lower())
        if matcher.quick_ratio() >= likeness and (ratio := matcher.ratio()) >= likeness:
            scored.append((-ratio, each[:1].lower() != name[:1].lower(), each))  # First letters seldom slip.
    return [each for *_, each in sorted(scored)[:most]]


def did_you_mean(name: str, known: Iterable[str], likeness: float = 0.6) -> str:
    """Return the end of a message, "; did you mean 'x'?", or nothing if no known name is close."""
    return "".join(f"; did you mean '{near}'?" for near in nearest(name, known, 1, likeness))
