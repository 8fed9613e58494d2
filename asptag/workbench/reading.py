"""The reading that someone chose for a sentence, and how it is written in a suite's row."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import TYPE_CHECKING

from asptag.errors import AsptagError, Source

if TYPE_CHECKING:
    from asptag.forest import Forest

MARK = re.compile(r"reading:([0-9]+)")
"""The cell that ends the sentence and gives the version of what follows."""


class Standing(StrEnum):
    """Where a reading stands among its sentence's derivations, under the usual preferences."""

    BEST = "is the best"
    TIED = "only ties for the best"
    BEATEN = "is not the best"
    GONE = "is gone"


@dataclass(frozen=True)
class Reading:
    """Demands as `--require` and `--forbid` take them. Several derivations may meet them all."""

    require: tuple[str, ...] = ()
    forbid: tuple[str, ...] = ()
    best: bool = False
    """It was the best when the row was written, and so has to stay the best."""

    def of(self, forest: Forest) -> Forest:
        return forest.where(require=self.require, forbid=self.forbid)

    def standing(self, forest: Forest) -> Standing:
        """A reading is the best if every derivation that ties for the best has it."""
        own = self.of(forest)
        ours, theirs = own.best(), forest.best()
        if ours is None or theirs is None or forest.answers is None or own.partial:
            return Standing.GONE
        if any(ours.cost[each.name] != theirs.cost[each.name] for each in forest.answers.usual):
            return Standing.BEATEN
        return Standing.BEST if own.survivors(None)[-1] >= forest.survivors(None)[-1] else Standing.TIED

    def cells(self) -> list[str]:
        demands = [*(f"require {text}" for text in self.require), *(f"forbid {text}" for text in self.forbid)]
        return ["reading:1", *["best"] * self.best, *demands]


def from_cells(cells: Sequence[str], source: Source) -> Reading:
    """Read a row's cells from the mark on."""
    from asptag.solve.demands import check

    if cells[0] != "reading:1":
        raise AsptagError(f"'{cells[0]}' is a kind of row from a later version of asptag", source)
    demands: dict[str, list[str]] = {"require": [], "forbid": []}
    for cell in cells[1:]:
        if cell not in ("", "best"):
            verb, _, text = cell.partition(" ")
            if verb not in demands:
                raise AsptagError(f"'{cell}' must be 'best', or begin with 'require' or 'forbid'", source)
            try:
                check(text)
            except AsptagError as error:
                raise AsptagError(error.message, source) from None
            demands[verb].append(text.strip())
    return Reading(tuple(demands["require"]), tuple(demands["forbid"]), "best" in cells)
