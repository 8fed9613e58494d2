"""Running a suite, and saying how it went."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from textwrap import wrap

from asptag.errors import AsptagError, RuleError, Source
from asptag.grammar.grammar import Grammar
from asptag.output.characters import digits, visible
from asptag.output.result import Status
from asptag.parser import Parser
from asptag.runs.limits import Limits
from asptag.runs.pool import each
from asptag.workbench.entries import counted, place
from asptag.workbench.reading import Standing
from asptag.workbench.suite import Row

SHOWN = 30
"""How many names of unused trees are shown, unless all are asked for."""


@dataclass(frozen=True)
class Trial:
    row: Row
    status: Status
    count: int = 0
    message: str = ""
    trees: frozenset[str] = frozenset()
    """The names of the trees that any of the sentence's derivations uses."""
    standing: Standing | None = None
    """Where the row's reading stands, if it has one and the sentence parses."""

    @property
    def finished(self) -> bool:
        return self.status not in (Status.LIMIT, Status.ERROR)

    @property
    def passed(self) -> bool:
        return self.finished and self.row.holds(self.count) and not self.lost

    @property
    def lost(self) -> bool:
        """Whether the reading is gone, or was the best and no longer is."""
        was_best = bool(self.row.reading and self.row.reading.best)
        return self.standing is Standing.GONE or (was_best and self.standing not in (None, Standing.BEST))

    def updated(self) -> Row:
        """Return the row with the count and standing that were found. A person's judgement is not changed."""
        row = self.row
        if row.reading and self.standing in (None, Standing.GONE):
            return row
        reading = row.reading and replace(row.reading, best=self.standing is Standing.BEST)
        return replace(row, count=self.count if row.counted and self.finished else row.count, reading=reading)


def trials(parser: Parser, rows: Sequence[Row], tokenized: bool, limits: Limits) -> Iterator[Trial]:
    """Parse each row's sentence, and yield the results in the order of the rows."""
    results = each(partial(_trial, parser, tokenized=tokenized), rows, limits)
    for row, result in zip(rows, results, strict=True):
        if isinstance(result, AsptagError):
            yield Trial(row, Status.of(result), message=str(result))
        else:
            yield result


def _trial(parser: Parser, row: Row, tokenized: bool) -> Trial:
    forest = parser.parse(row.sentence, tokenized)
    if forest.unknown:
        message = f"unknown word{'s' * (len(forest.unknown) > 1)} {', '.join(map(repr, forest.unknown))}"
        if row.sentence.split()[0].isdigit() and not row.counted:
            message += "; a count needs a tab after it"
        return Trial(row, Status.UNKNOWN_WORD, message=message)
    if not forest or forest.partial:
        return Trial(row, Status.NO_PARSE)
    trial = Trial(row, Status.OK, forest.count(), trees=forest.tree_names())
    try:
        return replace(trial, standing=row.reading.standing(forest)) if row.reading else trial
    except RuleError as error:
        return replace(trial, standing=Standing.GONE, message=str(error))


def remark(trial: Trial, path: str, updated: bool = False) -> str:
    """The lines about a row that failed, or whose passing deserves a note. Otherwise nothing."""
    row, verdict, cause = (
        trial.row,
        "UPDATE" if updated else "FAIL",
        f" ({trial.message})" * bool(trial.message),
    )
    remarks = []
    if not trial.finished:
        remarks.append(f"{trial.status.upper()}: {trial.message}")
    elif not row.holds(trial.count):
        wanted = "a parse" if row.count is None else digits(row.count) if row.counted else "no parse"
        remarks.append(f"{verdict}: expected {wanted}, found {digits(trial.count)}{cause}")
    elif trial.status is Status.UNKNOWN_WORD:
        remarks.append(f"note: rejected only for the {trial.message}")
    if trial.lost:
        remarks.append(f"{verdict}: the reading {str(trial.standing).replace('not', 'no longer')}{cause}")
    elif trial.standing not in (None, Standing.BEST):
        remarks.append(f"note: the reading {trial.standing}")
    elif updated and row.reading and not row.reading.best:
        remarks.append("UPDATE: the reading is now the best")
    return "".join(
        visible(f"{place(Source(path, row.line))}: {each}: {row.sentence}") + "\n" for each in remarks
    )


def summary(
    done: Sequence[Trial], grammar: Grammar, updated: int = 0, everything: bool = False
) -> Iterator[str]:
    passed, unfinished = sum(trial.passed for trial in done), sum(not trial.finished for trial in done)
    figures = {
        "failed": len(done) - passed - unfinished - updated,
        "updated": updated,
        "unfinished": unfinished,
    }
    rest = "".join(f", {n} {name}" for name, n in figures.items() if n or name == "failed")
    yield f"{counted(len(done), 'sentence')}: {passed} passed{rest}\n"
    for title, good in (("Coverage", True), ("Overgeneration", False)):
        if own := [trial for trial in done if (trial.row.count != 0) == good]:
            parsed = sum(trial.count > 0 for trial in own)
            kind = counted(len(own), f"{'good' if good else 'bad'} sentence")
            yield f"{title}: {parsed} of {kind} parsed ({parsed / len(own):.1%})\n"
    if chosen := [trial.standing for trial in done if trial.row.reading and trial.finished]:
        best, tied, beaten = map(chosen.count, (Standing.BEST, Standing.TIED, Standing.BEATEN))
        others = {"tied": tied, "beaten": beaten, "gone": len(chosen) - best - tied - beaten}
        rest = "".join(f", {n} {name}" for name, n in others.items() if n)
        yield f"Readings: {best} of {len(chosen)} ranked best ({best / len(chosen):.1%}){rest}\n"
    used = {name for trial in done for name in trial.trees}
    unused = [visible(name) for name in grammar.trees if name not in used]
    yield f"Trees never used: {len(unused)} of {len(grammar.trees)}\n"
    names = ", ".join(unused if everything else unused[:SHOWN])
    if not everything and len(unused) > SHOWN:
        names += f" and {len(unused) - SHOWN} more; --all lists them"
    yield from (f"  {line}\n" for line in wrap(names, 100, break_on_hyphens=False, break_long_words=False))
