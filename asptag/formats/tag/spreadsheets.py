"""The rows of a table, as UniMorph publishes it or as a spreadsheet saves it."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from asptag import files
from asptag.errors import GrammarError, Source

COLUMNS = ("form", "lemma", "class", "trees", "tags")
"""The columns that are not features."""
_UNIMORPH = ["lemma", "form", "tags"]
_TOP = 30
"""The header is looked for in this many rows."""

Row = tuple[int, list[str]]
"""A line number, and the cells up to the last one that is not empty."""


class Sheet(NamedTuple):
    columns: list[str]
    """The names in the header. Those in COLUMNS are in lower case, and a column may have none."""
    rows: Iterator[Row]
    """Each has a cell for each column."""


def read(text: str, file: str, notices: list[str]) -> Sheet:
    """Find a table's separator and header. What is passed over is added to `notices` as the rows are read."""
    text = files.normalize(text)
    top = [line for line in text.split("\n", 10 * _TOP)[: 10 * _TOP] if line.strip(" \t,;")][:_TOP]
    for line in top:
        for separator in "\t;,":
            header = [cell.strip().strip('"').lower() for cell in line.split(separator)]
            # UniMorph's English has the rows "form form V;NFIN" and "class class N;SG".
            if len(set(header).intersection(COLUMNS)) > 1:
                return _with_header(_rows(text, separator, file), file, notices)
    separator = next((each for each in "\t,;" if 2 * sum(n.count(each) > 1 for n in top) > len(top)), "\t")
    return Sheet(_UNIMORPH, _unimorph(_rows(text, separator, file), separator, file, notices))


def _rows(text: str, separator: str, file: str) -> Iterator[Row]:
    if separator == "\t" and '"' not in text:
        found: Iterator[Row] = enumerate((line.split("\t") for line in io.StringIO(text)), 1)
    else:
        found = _quoted_rows(text, separator, file)
    for line, cells in found:
        cells = [cell.strip() for cell in cells]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            yield line, cells


def _quoted_rows(text: str, separator: str, file: str) -> Iterator[Row]:
    if separator == "\t":  # Among tabs a quotation mark may be a word, so only whole cells are quoted.
        text = re.sub(r'(?<![^\t\n])(?:("(?:[^"\t]|"")+")|("[^\t\n]*))(?![^\t\n])', _requoted, text)
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    line = 1
    try:
        for cells in reader:
            yield line, cells
            line = reader.line_num + 1
    except csv.Error:
        raise GrammarError(
            'a quotation mark in this row is not closed where its cell ends; the mark itself is written """"',
            Source(file, line),
        ) from None


def _requoted(cell: re.Match[str]) -> str:
    return cell[1] or (cell[2] if cell[2] == '""' else '"' + cell[2].replace('"', '""') + '"')


def _with_header(rows: Iterator[Row], file: str, notices: list[str]) -> Sheet:
    line, header = 0, list[str]()
    for line, cells in islice(rows, _TOP):
        header = [cell.lower() if cell.lower() in COLUMNS else cell for cell in cells]
        if len(set(header).intersection(COLUMNS)) > 1:
            break
        notices.append(f"{Source(file, line)}: this row is above the header, and is passed over")
    if "form" not in header:
        raise GrammarError("this header has no column 'form'", Source(file, line))
    named = [name.lower() for name in header if name]
    if twice := next((name for name in named if named.count(name) > 1), None):
        raise GrammarError(f"this header has two columns '{twice}'", Source(file, line))
    return Sheet(header, _below(header, rows, file, notices))


def _below(header: list[str], rows: Iterator[Row], file: str, notices: list[str]) -> Iterator[Row]:
    unnamed = [i for i, name in enumerate(header) if not name]
    lowered = [name.lower() for name in header]
    passed, lone = [], []
    for line, cells in rows:
        if len(cells) > len(header):
            raise GrammarError(
                f"this row has {len(cells)} cells, but the header has {len(header)}; "
                "a cell that holds the separator goes in double quotes",
                Source(file, line),
            )
        if len(cells) - cells.count("") == 1:
            lone.append(line)
        elif cells[0].lower() != lowered[0] or [cell.lower() for cell in cells] != lowered:
            cells += [""] * (len(header) - len(cells))
            if any(cells[i] for i in unnamed):
                passed.append(line)
            yield line, cells
    notices += notice(file, lone, "a row with only one cell is taken for a heading, and is passed over")
    notices += notice(file, passed, "a column with no name in the header is passed over")


def _unimorph(rows: Iterator[Row], separator: str, file: str, notices: list[str]) -> Iterator[Row]:
    longer, begun = [], False
    for line, cells in rows:
        if len(cells) == 1 and not begun:
            notices.append(f"{Source(file, line)}: this row is taken for a title, and is passed over")
            continue
        if len(cells) < len(_UNIMORPH) or not cells[0]:
            raise GrammarError(
                "a row needs a lemma, a form and tags, with tabs between them; "
                "or else the table needs a header, with the columns form, lemma, class and trees",
                Source(file, line),
            )
        begun = True
        if separator == ";" and ";" not in cells[2]:  # Tags that were not quoted fall into several cells.
            cells[2:] = [";".join(cells[2:])]
        if len(cells) > len(_UNIMORPH):
            longer.append(line)
        yield line, cells[: len(_UNIMORPH)]
    notices += notice(file, longer, "the columns after lemma, form and tags are passed over")


def notice(file: str, lines: list[int], message: str) -> list[str]:
    """Return one notice for all these lines, or none if there are none."""
    others = ", ".join(map(str, lines[1:4])) + (f" and {len(lines) - 4:,} more" if lines[4:] else "")
    also = f" (also on line{'s' * (len(lines) > 2)} {others})" if others else ""
    return [f"{Source(file, line)}: {message}{also}" for line in lines[:1]]
