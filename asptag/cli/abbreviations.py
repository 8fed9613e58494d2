"""Keeping an abbreviated option's meaning when a later release adds an option that begins like it."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path


def spelled_out(words: Sequence[str]) -> list[str]:
    """Return a command line with each abbreviation that was unambiguous in a release written in full."""
    rows = map(str.split, Path(__file__).with_suffix(".txt").read_text("utf-8").splitlines())
    releases = [row[1:] for row in rows if row and row[:1] == [*words[:1]]]

    def in_full(word: str) -> str:
        name, equals, value = word.partition("=")
        for added in releases if name.startswith("--") else ():
            if matches := [option for option in added if option.startswith(name)]:
                return word if matches[1:] else matches[0] + equals + value
        return word

    end = words.index("--") if "--" in words else len(words)
    return [*map(in_full, words[:end]), *words[end:]]
