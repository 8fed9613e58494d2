"""Running a suite, and saying how it went."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise
from textwrap import wrap
from typing import TYPE_CHECKING

from asptag.errors import AsptagError, RuleError, Source
from asptag.forest import Prefer
from asptag.grammar.grammar import Grammar
from asptag.output.characters import digits, visible
from asptag.output.result import Status
from asptag.parser import Parser
from asptag.runs.limits import Limits
from asptag.runs.pool import each
from asptag.workbench.entries import counted, place
from asptag.workbench.reading import Standing
from asptag.workbench.suite import Row, Suite

if TYPE_CHECKING:
    from asptag.rules.rules import Rules

_FEW = 5
"""Unused trees are named unasked if there are no more than this."""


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
        """Whether the row holds. A doubtful row never fails."""
        return self.row.doubtful or (self.finished and self.row.holds(self.count) and not self.lost)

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


def trials(
    parser: Parser,
    rows: Sequence[Row],
    tokenized: bool,
    limits: Limits,
    rules: Sequence[Rules] = (),
    prefer: Prefer = None,
) -> Iterator[Trial]:
    """Parse each row's sentence, and yield the results in the order of the rows."""
    results = each(partial(_trial, parser, tokenized, rules, prefer), rows, limits)
    for row, result in zip(rows, results, strict=True):
        if isinstance(result, AsptagError):
            yield Trial(row, Status.of(result), message=str(result))
        else:
            yield result


def _trial(parser: Parser, tokenized: bool, rules: Sequence[Rules], prefer: Prefer, row: Row) -> Trial:
    free = parser.parse(row.sentence, tokenized)
    forest = free.where(*rules)
    if forest.unknown:
        message = f"unknown word{'s' * (len(forest.unknown) > 1)} {', '.join(map(repr, forest.unknown))}"
        if row.sentence.split()[0].isdigit() and not row.counted:
            message += "; a count needs a tab after it"
        return Trial(row, Status.UNKNOWN_WORD, message=message)
    if not forest or forest.partial:
        rejected = "the rules reject every derivation" * bool(free and not free.partial)
        return Trial(row, Status.NO_PARSE, message=rejected)
    trial = Trial(row, Status.OK, forest.count(), trees=forest.tree_names())
    if row.reading is None:
        return trial
    try:
        standing = row.reading.standing(forest, prefer)
    except RuleError as error:
        return replace(trial, standing=Standing.GONE, message=str(error))
    cause = row.reading.obstacle(forest) if standing is Standing.GONE else ""
    return replace(trial, standing=standing, message=cause)


def numbered(suite: Suite, done: Sequence[Trial]) -> str:
    """Return a warning if a suite's counts look like item numbers: they rise evenly, and most are wrong."""
    counts = [row.count or 0 for row in suite.rows]
    steps = Counter(b - a for a, b in pairwise(counts))
    if suite.header or len(counts) < 3 or not all(row.counted for row in suite.rows) or min(steps) < 1:
        return ""
    if 2 * max(steps.values()) <= steps.total() or 2 * sum(trial.passed for trial in done) > len(done):
        return ""
    advice = "say which they are in a header, id<TAB>sentence or count<TAB>sentence"
    return f"the counts look like item numbers; {advice}"


def remark(trial: Trial, path: str, updated: bool = False) -> str:
    """The lines about a row that failed, or whose passing deserves a note. Otherwise nothing."""
    row, cause = trial.row, f" ({trial.message})" * bool(trial.message)
    verdict = "UPDATE" if updated else "note" if row.doubtful else "FAIL"
    remarks = []
    if not trial.finished:
        remarks.append(f"{trial.status.upper()}: {trial.message}")
    elif row.doubtful and not (updated and row.counted):
        expected = f", not {digits(row.count or 0)}" * (row.counted and not row.holds(trial.count))
        remarks.append(f"note: doubtful, with {counted(trial.count, 'derivation')}{expected}{cause}")
    elif not row.holds(trial.count):
        wanted = "a parse" if row.count is None else digits(row.count) if row.counted else "no parse"
        remarks.append(f"{verdict}: expected {wanted}, found {digits(trial.count)}{cause * (not trial.lost)}")
    elif trial.status is Status.UNKNOWN_WORD:
        remarks.append(f"note: rejected only for the {trial.message}")
    if trial.lost:
        remarks.append(f"{verdict}: the reading {str(trial.standing).replace('not', 'no longer')}{cause}")
    elif trial.standing not in (None, Standing.BEST):
        remarks.append(f"note: the reading {trial.standing}")
    elif updated and row.reading and not row.reading.best:
        remarks.append("UPDATE: the reading is now the best")
    where = place(Source(path, row.line))
    sentence = f"[{row.id}] " * bool(row.id) + row.sentence + f" ({row.comment})" * bool(row.comment)
    return "".join(visible(f"{where}: {each}: {sentence}") + "\n" for each in remarks)


def summary(
    done: Sequence[Trial], grammar: Grammar, updated: int = 0, everything: bool = False
) -> Iterator[str]:
    judged = [trial for trial in done if not trial.row.doubtful]
    passed, unfinished = sum(trial.passed for trial in judged), sum(not trial.finished for trial in judged)
    figures = {
        "failed": len(judged) - passed - unfinished - updated,
        "updated": updated,
        "unfinished": unfinished,
        "doubtful": len(done) - len(judged),
    }
    rest = "".join(f", {n} {name}" for name, n in figures.items() if n or name == "failed")
    yield f"{counted(len(done), 'sentence')}: {passed} passed{rest}\n"
    for title, good in (("Coverage", True), ("Overgeneration", False)):
        if own := [trial for trial in judged if (trial.row.count != 0) == good]:
            parsed = sum(trial.count > 0 for trial in own)
            kind = counted(len(own), f"{'good' if good else 'bad'} sentence")
            yield f"{title}: {parsed} of {kind} parsed ({parsed / len(own):.1%})\n"
    if chosen := [trial.standing for trial in done if trial.row.reading and trial.finished]:
        best, tied, beaten = map(chosen.count, (Standing.BEST, Standing.TIED, Standing.BEATEN))
        others = {"tied": tied, "beaten": beaten, "gone": len(chosen) - best - tied - beaten}
        rest = "".join(f", {n} {name}" for name, n in others.items() if n)
        yield f"Readings: {best} of {len(chosen)} ranked best ({best / len(chosen):.1%}){rest}\n"
    unused = list(map(visible, _unused(done, grammar)))
    named = everything or len(unused) <= _FEW
    yield f"Trees never used: {len(unused)} of {len(grammar.trees)}{'; --all lists them' * (not named)}\n"
    lines = wrap(", ".join(unused) * named, 100, break_on_hyphens=False, break_long_words=False)
    yield from (f"  {line}\n" for line in lines)
    if any(trial.row.phenomenon for trial in done):
        yield f"\n{_by_phenomenon(done)}\n"


def _unused(done: Sequence[Trial], grammar: Grammar) -> list[str]:
    used = {name for trial in done for name in trial.trees}
    return [name for name in grammar.trees if name not in used]


def examples(done: Sequence[Trial], parser: Parser) -> Iterator[str]:
    """Yield a line with a sentence for each tree that no sentence of the suite uses."""
    from asptag.workbench.generating import example

    for name in _unused(done, parser.grammar):
        yield visible(f"An example of {name}: {example(parser, name)}") + "\n"


def _by_phenomenon(done: Sequence[Trial]) -> str:
    from tabulate import tabulate

    groups: dict[str, list[Trial]] = {}
    for trial in done:
        groups.setdefault(trial.row.phenomenon.casefold(), []).append(trial)
    table = []
    for own in groups.values():
        name = visible(own[0].row.phenomenon) or "(none)"
        judged = [trial for trial in own if not trial.row.doubtful]
        kinds = [[trial for trial in judged if (trial.row.count == 0) == bad] for bad in (False, True)]
        kinds.append([trial for trial in own if trial.row.doubtful])
        parsed = [f"{sum(trial.count > 0 for trial in kind)} of {len(kind)}" * bool(kind) for kind in kinds]
        table.append([name, f"{sum(trial.passed for trial in judged)} of {len(judged)}", *parsed])
    headers = ["phenomenon", "passed", "good parsed", "bad parsed", "doubtful parsed"]
    size = 4 + any(row[-1] for row in table)
    return tabulate([row[:size] for row in table], headers[:size], disable_numparse=True)


@dataclass(frozen=True, repr=False)
class Report:
    """How a suite went. It prints as `asptag test` does."""

    trials: tuple[Trial, ...]
    suite: Suite
    grammar: Grammar

    @property
    def passed(self) -> bool:
        return all(trial.passed for trial in self.trials)

    def __repr__(self) -> str:
        remarks = (remark(trial, self.suite.path) for trial in self.trials)
        return "".join([*remarks, *summary(self.trials, self.grammar)]).rstrip()
