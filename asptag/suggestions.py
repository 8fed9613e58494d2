"""Finding the known name that a user probably meant."""

from __future__ import annotations

from collections.abc import Iterable


def nearest(name: str, known: Iterable[str], most: int = 1, likeness: float = 0.6) -> list[str]:
    """Return up to `most` known names that resemble `name`, the closest first. Letter case is ignored."""
    from difflib import get_close_matches

    by_lower = {each.lower(): each for each in sorted(known)}
    return [by_lower[match] for match in get_close_matches(name.lower(), by_lower, most, likeness)]


def did_you_mean(name: str, known: Iterable[str], likeness: float = 0.6) -> str:
    """Return the end of a message, "; did you mean 'x'?", or nothing if no known name is close."""
    return "".join(f"; did you mean '{near}'?" for near in nearest(name, known, 1, likeness))
