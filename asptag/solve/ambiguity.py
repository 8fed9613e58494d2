"""The experiment of Kinyon (1999): how much ambiguity is left after each preference."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Column:
    """The figures for some sentences at one stage: before any preference, or after the first few."""

    sentences: int
    derivations: int
    ambiguous: int
    unambiguous: int
    partly_disambiguated: int
    """The number of sentences that have fewer derivations than at first, but still several."""

    @property
    def parses_per_sentence(self) -> float:
        return self.derivations / self.sentences if self.sentences else 0.0


def columns(rows: Sequence[Sequence[int]], size: int) -> list[Column]:
    """Return a column for each of the `size` stages, from `Forest.survivors` of each sentence."""
    return [
        Column(
            sentences=len(rows),
            derivations=sum(row[stage] for row in rows),
            ambiguous=sum(row[stage] > 1 for row in rows),
            unambiguous=sum(row[stage] == 1 for row in rows),
            partly_disambiguated=sum(1 < row[stage] < row[0] for row in rows),
        )
        for stage in range(size)
    ]
