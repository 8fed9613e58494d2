"""A regression suite's file: its rows, and how they are rewritten."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from decimal import Decimal
from pathlib import Path

from asptag import files
from asptag.errors import AsptagError, Source
from asptag.loading import locate
from asptag.output.characters import digits
from asptag.workbench.reading import MARK, Reading, from_cells

_QUOTED = re.compile(r'"((?:[^"]|"")*)"')
_ALL_QUOTED = re.compile(r'^"(?:[0-9]+"\t|[*#])', re.MULTILINE)
_SEPARATED = re.compile(r'"?[0-9]+"?([;,])[^\d\s]')
_LINE = re.compile(r"[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+")
_UNICODE = ("utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be")


@dataclass(frozen=True)
class Row:
    line: int
    sentence: str
    count: int | None
    """The expected number of derivations, or None if any number above 0 will do."""
    counted: bool
    """The count is written out. Otherwise the row is a judgement: a bare sentence, or a starred one."""
    reading: Reading | None = None

    def holds(self, count: int) -> bool:
        return count > 0 if self.count is None else count == self.count


@dataclass(frozen=True)
class Suite:
    path: str
    encoding: str | None
    text: str
    rows: tuple[Row, ...]

    def row_of(self, sentence: str) -> Row | None:
        words = files.normalize(sentence).split()
        return next((row for row in self.rows if row.sentence.split() == words), None)


def beside(grammar: str) -> str:
    """A grammar's own suite: NAME.tsv next to it, or in its folder."""
    path = locate(grammar)
    name = f"{path.resolve().name if path.is_dir() else path.stem}.tsv"
    places = [path / name, path / ".." / name] if path.is_dir() else [path.with_name(name)]
    if found := next((each for each in places if each.is_file()), None):
        return str(found)
    raise AsptagError(f"there is no {places[0]}; name a suite, as in: asptag test -g {grammar} SUITE")


def read(path: str, encoding: str | None = None, new: bool = False) -> Suite:
    """Read a suite. With `new`, the file may be empty or missing."""
    text = "" if new and not os.path.exists(path) else "".join(files.pieces(path, encoding))
    name = "standard input" if path == "-" else path
    quoted = bool(_ALL_QUOTED.search(text))
    rows = (
        _row(files.normalize(line), Source(name, number), quoted)
        for number, line in enumerate(text.split("\n"), 1)
    )
    if not (found := tuple(filter(None, rows))) and not new:
        raise AsptagError("this suite has no sentence", Source(name))
    return Suite(path, encoding, text, found)


def _row(line: str, source: Source, quoted: bool) -> Row | None:
    if separated := _SEPARATED.match(line):
        raise AsptagError(f"a count needs a tab after it, not '{separated[1]}'", source)
    cells = [cell.strip() for cell in line.strip().split("\t")]
    if quoted or len(cells) > 1:  # A spreadsheet quotes every cell, or those with quotes or commas.
        cells = [found[1].replace('""', '"').strip() if (found := _QUOTED.fullmatch(c)) else c for c in cells]
    mark = next((i for i, cell in enumerate(cells) if i and MARK.fullmatch(cell)), len(cells))
    row = _judgement(cells[:mark], source)
    if row is None or mark == len(cells):
        return row
    if row.count == 0 and not row.counted:
        raise AsptagError("a starred sentence cannot have a reading", source)
    return replace(row, reading=from_cells(cells[mark:], source))


def _judgement(cells: list[str], source: Source) -> Row | None:
    first, rest = cells[0], " ".join(filter(None, cells[1:]))
    if not (first or rest) or first.startswith("#") or (first.lower(), rest.lower()) == ("count", "sentence"):
        return None
    if rest and first.isascii() and first.isdigit():
        return Row(source.line, rest, int(Decimal(first)), True)  # `int` refuses thousands of digits.
    if rest and first not in ("", "*"):
        raise AsptagError(f"'{first}' stands before a tab, but is not a count; write digits alone", source)
    sentence = first + rest
    if sentence == "*":
        raise AsptagError("this star has no sentence after it", source)
    if sentence.startswith("*"):
        return Row(source.line, sentence[1:].strip(), 0, False)
    return Row(source.line, sentence, None, False)


def update(suite: Suite, rows: Iterable[Row]) -> None:
    """Write new counts and readings on the lines of these rows."""
    old = {row.line: row for row in suite.rows}

    def edit(lines: list[str]) -> None:
        for row in rows:
            line = lines[row.line - 1]
            if row.count is not None and row.count != old[row.line].count:
                line = re.sub("[0-9]+", digits(row.count), line, count=1)
            if row.reading and row.reading != old[row.line].reading:
                text = line.rstrip("\r\n")
                head = re.split(f'\t *"?{MARK.pattern}', text)[0].rstrip("\t")
                line = "\t".join([head, *map(_cell, row.reading.cells())]) + line[len(text) :]
            lines[row.line - 1] = line

    _rewrite(suite, edit)


def keep(path: str, encoding: str | None, sentence: str, count: int, reading: Reading) -> Row:
    """Put a reading on its sentence's row, or on a new row. The file is made if there is none."""
    if path == "-" or (os.path.exists(path) and not os.path.isfile(path)):
        raise AsptagError("a reading can only be kept in a file", Source(path))
    suite = read(path, encoding, new=True)
    if row := suite.row_of(sentence):
        if row.count == 0:
            raise AsptagError("the suite says that this sentence has no parse", Source(path, row.line))
        update(suite, [replace(row, reading=reading)])
        return replace(row, reading=reading)
    sentence = " ".join(files.normalize(sentence).split())
    # A new row has no count, which would fail at every change of the grammar. But without a count before it,
    # a sentence could be taken for a comment, a star or a count.
    counted = not sentence[0].isalpha()
    cells = [*[digits(count)] * counted, sentence, *reading.cells()]

    def edit(lines: list[str]) -> None:
        end = (lines and lines[0][len(lines[0].rstrip("\r\n")) :]) or "\n"
        if lines and lines[-1] != "\ufeff" and lines[-1][-1] not in "\r\n":
            lines[-1] += end
        lines.append("\t".join(map(_cell, cells)) + end)

    _rewrite(suite, edit)
    line = suite.text.count("\n") + 1 + (suite.text[-1:] not in "\n")
    return Row(line, sentence, count if counted else None, counted, reading)


def _cell(text: str) -> str:
    return '"{}"'.format(text.replace('"', '""')) if '"' in text else text


def _rewrite(suite: Suite, edit: Callable[[list[str]], None]) -> None:
    """Apply `edit` to the file's lines. Other bytes stay as they are, and the file is replaced atomically."""
    data = Path(suite.path).read_bytes() if os.path.exists(suite.path) else b""
    for codec in (*_UNICODE, *filter(None, [suite.encoding])):
        try:
            text = data.decode(codec)
        except UnicodeError:
            continue
        if re.sub("\r\n?", "\n", text).replace("\x1a", "").lstrip("\ufeff") == suite.text:
            edit(lines := _LINE.findall(text))
            try:
                data = "".join(lines).encode(codec)
            except UnicodeError:
                message = f"the new text cannot be written in {codec}; save the suite as UTF-8"
                raise AsptagError(message, Source(suite.path)) from None
            with files.replacing(suite.path) as stream:
                stream.buffer.write(data)
            return
    raise AsptagError("the suite changed during the run, so it is not updated", Source(suite.path))
