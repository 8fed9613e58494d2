"""A regression suite's file: its rows, and how they are rewritten."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from pathlib import Path

from asptag import files
from asptag.errors import AsptagError, Source
from asptag.loading import locate
from asptag.output.characters import digits
from asptag.suggestions import did_you_mean
from asptag.text import columns
from asptag.text.columns import MARK, NAMES, PLAIN
from asptag.workbench import saving
from asptag.workbench.reading import Reading, from_cells

_ALL_QUOTED = re.compile(r'^"(?:[0-9]+"\t|[*#])', re.MULTILINE)
_SEPARATED = re.compile(r'"?[0-9]+"?([;,])[^\d\s]')


@dataclass(frozen=True)
class Row:
    line: int
    sentence: str
    count: int | None
    """The expected number of derivations, or None if any number above 0 will do."""
    counted: bool
    """The count is written out. Otherwise the row is a judgement: a bare sentence, or a starred one."""
    reading: Reading | None = None
    doubtful: bool = False
    """The judgement is `?`, so the row is reported but never fails."""
    id: str = ""
    phenomenon: str = ""
    comment: str = ""

    def holds(self, count: int) -> bool:
        return count > 0 if self.count is None else count == self.count


@dataclass(frozen=True)
class Suite:
    path: str
    encoding: str | None
    text: str
    rows: tuple[Row, ...]
    header: tuple[str, ...] = ()
    """The names of the columns, if the suite has a header."""
    notices: tuple[str, ...] = ()

    @property
    def has_columns(self) -> bool:
        return self.header not in ((), PLAIN)

    def row_of(self, sentence: str) -> Row | None:
        """Return the row that holds a sentence's reading, or would hold it.

        Spacing, the form of accents and curly apostrophes make no difference. Of several rows for one
        sentence, this is the first that has a reading, or else the first that may parse.
        """
        words = files.normalize(sentence).split()
        own = (row for row in self.rows if row.sentence.split() == words)
        return min(own, key=lambda row: (not row.reading, row.count == 0), default=None)


def find(grammar: str) -> str | None:
    """Return a grammar's own suite, if it has one: NAME.tsv next to it, or in its folder."""
    return next((str(each) for each in _places(grammar) if each.is_file()), None)


def beside(grammar: str) -> str:
    """The same as `find`, for a suite that must be there."""
    if found := find(grammar):
        return found
    raise AsptagError(
        f"there is no {_places(grammar)[0]}; name a suite, as in: asptag test -g {grammar} SUITE"
    )


def _places(grammar: str) -> list[Path]:
    path = locate(grammar)
    name = f"{path.resolve().name if path.is_dir() else path.stem}.tsv"
    return [path / name, path / ".." / name] if path.is_dir() else [path.with_name(name)]


def read(path: str, encoding: str | None = None, new: bool = False) -> Suite:
    """Read a suite. With `new`, the file may be empty or missing."""
    text = "" if new and not os.path.exists(path) else "".join(files.pieces(path, encoding))
    name = "standard input" if path == "-" else path
    quoted = bool(_ALL_QUOTED.search(text))
    names: tuple[str, ...] | None = None
    rows, notices = [], []
    for number, line in enumerate(map(files.normalize, text.split("\n")), 1):
        source, tabled = Source(name, number), names not in (None, (), PLAIN)
        # A spreadsheet quotes every cell, or those with quotes or commas.
        cells = columns.cells(line if tabled else line.strip(), tabled or quoted or "\t" in line.strip())
        if columns.is_blank(cells, source):
            if tabled and len(list(filter(None, cells))) > 1:
                notices.append(f"{source}: this row starts with #, so it is skipped as a comment")
            continue
        if names is None and (names := _header(line, source)):
            notices += _unread(names, source)
        elif row := _in_columns(names, line, source) if tabled else _judgement(cells, line, source):
            rows.append(_with_reading(row, cells, source))
    if not rows and not new:
        raise AsptagError("this suite has no sentence", Source(name))
    return Suite(path, encoding, text, tuple(rows), names or (), tuple(notices))


def _header(line: str, source: Source) -> tuple[str, ...]:
    for sign in () if "\t" in line.strip() else ";,":
        if len(set(NAMES) & set(columns.header(columns.cells(line.replace(sign, "\t")), source) or ())) > 1:
            raise AsptagError(f"a header's columns need tabs between them, not '{sign}'", source)
    return columns.header(columns.cells(line), source) or ()


def _unread(names: Sequence[str], source: Source) -> Iterator[str]:
    for name in names:
        if name not in (*NAMES, "", "reading", columns.VERSION):
            hint = did_you_mean(name, NAMES) or f"; those that are read are {', '.join(NAMES)}"
            yield f"{source}: the column '{name}' is not read{hint}"


def _mark(cells: Sequence[str]) -> int:
    """Return the index of the cell that begins a row's reading, or the number of cells."""
    return next((at for at, cell in enumerate(cells) if at and MARK.fullmatch(cell)), len(cells))


def _with_reading(row: Row, cells: Sequence[str], source: Source) -> Row:
    if not (reading := cells[_mark(cells) :]):
        return row
    if row.count == 0 and not row.counted:
        raise AsptagError("a starred sentence cannot have a reading", source)
    return replace(row, reading=from_cells(reading, source))


def _in_columns(names: Sequence[str], line: str, source: Source) -> Row | None:
    if columns.header(columns.cells(line), source) == names:  # As when two suites are joined.
        return None
    found = columns.fields(names, line, source)
    count, judgement = re.sub(r"(?<=[0-9])\.0$", "", found["count"]), found["judgement"]  # pandas writes 2.0.
    if judgement not in ("", "*", "?"):
        raise AsptagError(f"'{judgement}' is not a judgement; write * or ?, or leave it empty", source)
    if count and not (count.isascii() and count.isdigit()):
        raise AsptagError(f"'{count}' is not a count; write digits alone", source)
    if judgement == "*" and count.strip("0"):
        raise AsptagError(f"a starred sentence cannot have the count {count}", source)
    number = 0 if judgement == "*" else int(Decimal(count)) if count else None
    notes = found["id"], found["phenomenon"], found["comment"]
    counted = bool(count) and judgement != "*"
    return Row(source.line, found["sentence"], number, counted, None, judgement == "?", *notes)


def _judgement(cells: list[str], line: str, source: Source) -> Row | None:
    """Read a row of a suite that has no columns but the count and the sentence."""
    if separated := _SEPARATED.match(line):
        raise AsptagError(f"a count needs a tab after it, not '{separated[1]}'", source)
    first, rest = cells[0], " ".join(filter(None, cells[1 : _mark(cells)]))
    if not (first or rest) or (first.lower(), rest.lower()) == PLAIN:
        return None
    if rest and first.isascii() and first.isdigit():
        return Row(source.line, rest, int(Decimal(first)), True)  # `int` refuses thousands of digits.
    if rest and first not in ("", "*"):
        advice = "write digits alone, or name the columns in a first row, as in id<TAB>sentence"
        raise AsptagError(f"'{first}' stands before a tab, but is not a count; {advice}", source)
    sentence = first + rest
    if sentence == "*":
        raise AsptagError("this star has no sentence after it", source)
    if sentence.startswith("*"):
        return Row(source.line, sentence[1:].strip(), 0, False)
    return Row(source.line, sentence, None, False)


def update(suite: Suite, rows: Iterable[Row]) -> None:
    """Write new counts and readings on the lines of these rows."""
    with saving.locked(suite.path):
        _update(suite, rows)


def _update(suite: Suite, rows: Iterable[Row]) -> None:
    old = {row.line: row for row in suite.rows}

    def edit(lines: list[str]) -> None:
        for row in rows:
            text = lines[row.line - 1].rstrip("\r\n")
            cells = text.split("\t")
            if row.count is not None and row.count != old[row.line].count:
                first = next(at for at, cell in enumerate(cells) if re.search("[0-9]", cell))
                at = suite.header.index("count") if suite.has_columns else first
                cells[at] = re.sub("[0-9]+", digits(row.count), cells[at], count=1)
            if row.reading and row.reading != old[row.line].reading:
                cells = "\t".join(cells[: _mark(columns.cells(text))]).rstrip("\t").split("\t")
                cells += [*[""] * (_width(suite) - len(cells)), *map(_cell, row.reading.cells())]
            lines[row.line - 1] = "\t".join(cells) + lines[row.line - 1][len(text) :]

    saving.rewrite(suite.path, suite.encoding, suite.text, edit)


def keep(path: str, encoding: str | None, sentence: str, count: int, reading: Reading) -> Row:
    """Put a reading on its sentence's row, or on a new row. The file is made if there is none."""
    with saving.locked(path):
        suite = read(path, encoding, new=True)
        if not (row := suite.row_of(sentence)):
            return _append(suite, " ".join(files.normalize(sentence).split()), count, reading)
        if row.count == 0:
            raise AsptagError("the suite says that this sentence has no parse", Source(path, row.line))
        _update(suite, [replace(row, reading=reading)])
        return replace(row, reading=reading)


def _append(suite: Suite, sentence: str, count: int, reading: Reading) -> Row:
    # A new row has no count, which would fail at every change of the grammar. But without a count before it,
    # a sentence could be taken for a comment, a judgement or a count.
    counted = sentence[0] in "*?#" if suite.has_columns else not sentence[0].isalpha()
    cells = [*[digits(count)] * counted, sentence]
    if suite.has_columns:
        if counted and "count" not in suite.header[: suite.header.index("sentence")]:
            message = f"a sentence that starts with {sentence[0]} needs a column of counts before it"
            raise AsptagError(message, Source(suite.path))
        own = {"sentence": sentence, "count": digits(count) * counted}
        cells = [own.get(name, "") for name in suite.header[: _width(suite)]]

    def edit(lines: list[str]) -> None:
        end = (lines and lines[0][len(lines[0].rstrip("\r\n")) :]) or "\n"
        if lines and lines[-1] != "\ufeff" and lines[-1][-1] not in "\r\n":
            lines[-1] += end
        lines.append("\t".join(map(_cell, [*cells, *reading.cells()])) + end)

    saving.rewrite(suite.path, suite.encoding, suite.text, edit)
    line = suite.text.count("\n") + 1 + (suite.text[-1:] not in "\n")
    return Row(line, sentence, count if counted else None, counted, reading)


def _width(suite: Suite) -> int:
    """Return the number of cells that stand before a reading."""
    named = (at for at, name in enumerate(suite.header, 1) if name not in ("", "reading", columns.VERSION))
    return max(named) if suite.has_columns else 0


def _cell(text: str) -> str:
    return '"{}"'.format(text.replace('"', '""')) if '"' in text else text
