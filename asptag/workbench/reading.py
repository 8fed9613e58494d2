"""The reading that someone chose for a sentence, and how it is written in a suite's row."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import TYPE_CHECKING

from asptag.errors import AsptagError, RuleError, Source
from asptag.rules.preferences import preferences
from asptag.text.columns import MARK

if TYPE_CHECKING:
    from asptag.forest import Forest, Prefer

__all__ = ["MARK", "Reading", "Standing", "from_cells"]

_VERBS = {"reading:1": ("require", "forbid"), "reading:2": ("require", "forbid", "implied")}


class Standing(StrEnum):
    """Where a reading stands among its sentence's derivations, under some preferences."""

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
    implied: tuple[str, ...] = ()
    """What else held of all the derivations that the user's answers left. These demands are required too."""

    def of(self, forest: Forest) -> Forest:
        return forest.where(require=(*self.require, *self.implied), forbid=self.forbid)

    def standing(self, forest: Forest, prefer: Prefer = None) -> Standing:
        """A reading is the best if every derivation that ties for the best has it."""
        return self.standings(forest, [prefer])[0]

    def standings(self, forest: Forest, orders: Sequence[Prefer]) -> list[Standing]:
        own = self.of(forest)
        if own.answers is None or forest.answers is None or own.partial:
            return [Standing.GONE] * len(orders)
        found = []
        for prefer in orders:
            chosen = forest.answers.usual if prefer is None else preferences(prefer)
            ours, theirs = (next(each.ranked(chosen, 1)).costs for each in (own.answers, forest.answers))
            levels = sorted({*ours, *theirs}, reverse=True)
            if [ours.get(at, 0) for at in levels] > [theirs.get(at, 0) for at in levels]:
                found.append(Standing.BEATEN)
            else:
                alone = own.answers.count_best(chosen) >= forest.answers.count_best(chosen)
                found.append(Standing.BEST if alone else Standing.TIED)
        return found

    def obstacle(self, forest: Forest) -> str:
        """Return which demand keeps a reading that is gone from being found."""
        required = (*self.require, *self.implied)
        singles = [*(Reading((each,)) for each in required), *(Reading((), (each,)) for each in self.forbid)]
        try:
            for single in singles:
                if not (left := single.of(forest)) or left.partial:
                    who = "no" if single.require else "every"
                    return f"{who} derivation has '{(single.require or single.forbid)[0]}'"
            for single in singles:
                if not (forest := single.of(forest)) or forest.partial:
                    return f"'{single.cells()[1]}' conflicts with the demands before it"
        except RuleError as error:
            return str(error)
        return ""

    def cells(self) -> list[str]:
        demands = [f"{verb} {text}" for verb in _VERBS["reading:2"] for text in getattr(self, verb)]
        return ["reading:2" if self.implied else "reading:1", *["best"] * self.best, *demands]


def from_cells(cells: Sequence[str], source: Source) -> Reading:
    """Read a row's cells from the mark on."""
    from asptag.solve.demands import check

    if cells[0] not in _VERBS:
        raise AsptagError(f"'{cells[0]}' is a kind of row from a later version of asptag", source)
    demands: dict[str, tuple[str, ...]] = dict.fromkeys(_VERBS[cells[0]], ())
    for cell in cells[1:]:
        if cell not in ("", "best"):
            verb, _, text = cell.partition(" ")
            if verb not in demands:
                verbs = " or ".join(map(repr, demands))
                raise AsptagError(f"'{cell}' must be 'best', or begin with {verbs}", source)
            try:
                check(text)
            except AsptagError as error:
                raise AsptagError(error.message, source) from None
            demands[verb] += (text.strip(),)
    return Reading(demands["require"], demands["forbid"], "best" in cells, demands.get("implied", ()))
