"""Kinyon's tables: how much ambiguity each preference removes, and how often the correct parse is kept."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, field
from typing import Any, NamedTuple

from tabulate import tabulate

from asptag import files
from asptag.forest import Forest
from asptag.output.characters import visible
from asptag.rules.preferences import Preference
from asptag.solve.ambiguity import columns
from asptag.workbench import suite
from asptag.workbench.reading import Standing

Order = tuple[Preference, ...]


class Measured(NamedTuple):
    """One sentence under one order, before any preference and after each."""

    sentence: str
    survivors: list[int]
    standings: list[Standing]
    """Empty if the sentence has no reading."""


def with_readings(path: files.FilePath, encoding: str | None) -> suite.Suite | None:
    """Return a file of sentences as a suite, if any of its rows has a reading."""
    has_one = any("\treading:" in line for line in files.lines(path, encoding))
    return suite.read(str(path), encoding) if has_one else None


def measure(
    forest: Forest, sentence: str, meant: suite.Suite | None, orders: Sequence[Order]
) -> list[Measured]:
    """Return a sentence's figures under each order, or nothing if it has no parse."""
    if forest.partial or not forest:
        return []
    row = meant.row_of(sentence) if meant else None
    reading = row.reading if row else None
    return [
        Measured(
            sentence,
            forest.survivors(order),
            reading.standings(forest, [order[:n] for n in range(len(order) + 1)]) if reading else [],
        )
        for order in orders
    ]


@dataclass
class Ambiguity:
    """The figures for some sentences. It prints as `asptag ambiguity` does."""

    orders: Sequence[Order]
    """The first has a column for each of its preferences, and the others are compared with it."""
    rows: list[list[Measured]] = field(default_factory=list)
    unparsed: int = 0
    unfinished: int = 0

    def add(self, found: list[Measured]) -> None:
        self.rows += [found] * bool(found)
        self.unparsed += not found

    def figures(self) -> dict[str, Any]:
        """Return what `--format json` prints."""
        stages, first = ["before", *(each.name for each in self.orders[0])], [row[0] for row in self.rows]
        affected = [each for each in first if each.survivors[-1] < each.survivors[0]]
        tables = {"parsed": first, "affected": affected}
        found: dict[str, Any] = {"unparsed": self.unparsed, "unfinished": self.unfinished}
        found |= {
            name: dict(zip(stages, self._columns(rows, 0), strict=True)) for name, rows in tables.items()
        }
        if self.orders[1:] or self._judged:
            found["orders"] = [self._order(number) for number in range(len(self.orders))]
        return found

    @property
    def _judged(self) -> bool:
        return any(row[0].standings for row in self.rows)

    def _columns(self, rows: list[Measured], number: int) -> Iterator[dict[str, float]]:
        for stage, column in enumerate(
            columns([row.survivors for row in rows], len(self.orders[number]) + 1)
        ):
            found = {**asdict(column), "parses_per_sentence": round(column.parses_per_sentence, 2)}
            if self._judged:
                standings = [row.standings[stage] for row in rows if row.standings]
                best, tied = standings.count(Standing.BEST), standings.count(Standing.TIED)
                found |= {"with_a_reading": len(standings), "with_a_correct_parse": best + tied}
                found["with_only_correct_parses"] = best
            yield found

    def _order(self, number: int) -> dict[str, Any]:
        rows = [row[number] for row in self.rows]
        wrong = [row.sentence for row in rows if row.standings[-1:] in ([Standing.BEATEN], [Standing.GONE])]
        name = ",".join(each.name for each in self.orders[number])
        return {"order": name, "figures": list(self._columns(rows, number))[-1], "wrong": wrong}

    def __str__(self) -> str:
        found = self.figures()
        rest = f"{self.unparsed} have none" + f", {self.unfinished} unfinished" * bool(self.unfinished)
        titles = {
            "parsed": f"Sentences with a parse ({rest})",
            "affected": "Sentences that a preference affects",
        }
        parts = [
            _table(
                title, [("+ " * bool(n) + name, each) for n, (name, each) in enumerate(found[key].items())]
            )
            for key, title in titles.items()
        ]
        orders = found.get("orders", [])
        if orders[1:]:
            parts.append(
                _table("The orders side by side", [(each["order"], each["figures"]) for each in orders])
            )
        for each in (each for each in orders if each["wrong"]):
            lines = (f"\n  {visible(sentence)}" for sentence in each["wrong"])
            parts.append(f"No correct parse is left by {each['order']}:{''.join(lines)}")
        return "\n\n".join(parts)


def _table(title: str, named: list[tuple[str, dict[str, float]]]) -> str:
    rows = [
        [key.replace("_", " "), *(f"{each[key]:.2f}" if "per" in key else each[key] for _, each in named)]
        for key in named[0][1]
    ]
    headers, alignment = ["", *(name for name, _ in named)], ["left"] + ["right"] * len(named)
    return f"{title}\n\n{tabulate(rows, headers, disable_numparse=True, colalign=alignment)}"
