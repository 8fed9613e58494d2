"""Users' words as printable text, and the room that they take."""

from __future__ import annotations

import re

_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\ud800-\udfff\ufffe\uffff]")
_UNEVEN = re.compile("[^ -\u02ff\u0370-\u0482\u1e00-\u1fff\u2010-\u2027\u2190-\u22ff\u2500-\u25fc]")
"""Anything but the Latin, Greek and Cyrillic letters, arrows and lines that are all one column wide."""
_MARKUP = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"})


def visible(text: str) -> str:
    """Spell out control characters, which would command a terminal, end a line or make XML invalid."""
    return text if text.isprintable() else _UNPRINTABLE.sub(lambda found: ascii(found[0])[1:-1], text)


def markup(text: str) -> str:
    """As the content of an XML or HTML element, or of an attribute in double quotes."""
    return visible(text).translate(_MARKUP)


def columns(text: str) -> int:
    """The width on a terminal: two for a Chinese character, none for a combining accent."""
    if text.isascii() or not _UNEVEN.search(text):  # wcwidth takes long to import.
        return len(text)
    from wcwidth import wcswidth

    return max(0, wcswidth(text))


def digits(count: int) -> str:
    """A whole number of any size. `str` refuses those of several thousand digits."""
    if count.bit_length() < 2000:
        return str(count)
    from decimal import Decimal

    return str(Decimal(count))
