"""A regression suite's file: its rows, and how its counts are rewritten."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from asptag import files
from asptag.errors import AsptagError, Source
from asptag.loading import locate
from asptag.output.characters import digits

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
    """None where any number above 0 will do."""
    counted: bool
    """The count is written out. Otherwise the row is a judgement: a bare sentence, or a starred one."""

    def holds(self, count: int) -> bool:
        return count > 0 if self.count is None else count == self.count


@dataclass(frozen=True)
class Suite:
    path: str
    encoding: str | None
    text: str
    rows: tuple[Row, ...]


def beside(grammar: str) -> str:
    """A grammar's own suite: NAME.tsv next to it, or in its folder."""
    path = locate(grammar)
    name = f"{path.resolve().name if path.is_dir() else path.stem}.tsv"
    places = [path / name, path / ".." / name] if path.is_dir() else [path.with_name(name)]
    if found := next((each for each in places if each.is_file()), None):
        return str(found)
    raise AsptagError(f"there is no {places[0]}; name a suite, as in: asptag test -g {grammar} SUITE")


def read(path: str, encoding: str | None = None) -> Suite:
    text = "".join(files.pieces(path, encoding))
    name = "standard input" if path == "-" else path
    quoted = bool(_ALL_QUOTED.search(text))
    rows = (
        _row(files.normalize(line), Source(name, number), quoted)
        for number, line in enumerate(text.split("\n"), 1)
    )
    if not (found := tuple(filter(None, rows))):
        raise AsptagError("this suite has no sentence", Source(name))
    return Suite(path, encoding, text, found)


def _row(line: str, source: Source, quoted: bool) -> Row | None:
    if separated := _SEPARATED.match(line):
        raise AsptagError(f"a count needs a tab after it, not '{separated[1]}'", source)
    cells = [cell.strip() for cell in line.strip().split("\t")]
    if quoted or len(cells) > 1:  # A spreadsheet quotes every cell, or those with quotes or commas.
        cells = [found[1].replace('""', '"').strip() if (found := _QUOTED.fullmatch(c)) else c for c in cells]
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


def update(suite: Suite, counts: Mapping[int, int]) -> None:
    """Give some lines new counts. Every other byte stays as it is."""
    data = Path(suite.path).read_bytes()
    for codec in (*_UNICODE, *filter(None, [suite.encoding])):
        try:
            text = data.decode(codec)
        except UnicodeError:
            continue
        if re.sub("\r\n?", "\n", text).replace("\x1a", "").lstrip("\ufeff") == suite.text:
            lines = _LINE.findall(text)
            for number, count in counts.items():
                lines[number - 1] = re.sub("[0-9]+", digits(count), lines[number - 1], count=1)
            with files.replacing(suite.path) as stream:
                stream.buffer.write("".join(lines).encode(codec))
            return
    raise AsptagError("the suite changed during the run, so it is not updated", Source(suite.path))
