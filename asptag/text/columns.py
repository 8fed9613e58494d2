"""The cells of a suite's rows, and the header that names them. `test` and `-i` both read them here."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from asptag import files
from asptag.errors import AsptagError, Source

NAMES = ("sentence", "id", "count", "judgement", "phenomenon", "comment")
PLAIN = ("count", "sentence")
"""The header that a suite is taken to have if it has none."""
MARK = re.compile(r"reading:([0-9]+)")
"""The cell that ends the columns, and gives the version of the reading that follows."""
VERSION = "suite:2"
"""The cell by which a header may give its version."""

_QUOTED = re.compile(r'"((?:[^"]|"")*)"')
_UNCLOSED = re.compile(r'"(?:[^"]|"")*')
_FAILED = re.compile(r"#(?:N/A|NV|NAME\?|(?:REF|VALUE|DIV/0|NUM|NULL|ERROR|SPILL|BEZUG|WERT)!)")
_COUNTED = re.compile(r"[0-9]+ *\t\s*(?=\S)")
READING = re.compile(rf"\t{MARK.pattern}\s*(?:\t.*)?$")
_STARRED = re.compile(r"\*\t?\w[^*]*")


def cells(line: str, quoted: bool = True) -> list[str]:
    """Split a row at its tabs. With `quoted`, remove the quotes that a spreadsheet puts around a cell."""
    found = [cell.strip() for cell in line.split("\t")]
    return [m[1].replace('""', '"').strip() if quoted and (m := _QUOTED.fullmatch(c)) else c for c in found]


def is_blank(row: Sequence[str], source: Source) -> bool:
    """Return whether a row is empty or a comment. A spreadsheet's error value is no comment."""
    first = next(filter(None, row), "#")
    if _FAILED.fullmatch(first):
        raise AsptagError(f"'{first}' is a spreadsheet's error value; mend the cell", source)
    return first.startswith("#")


def header(row: Sequence[str], source: Source) -> tuple[str, ...] | None:
    """Return the names of the columns, or None if a suite's first row is not a header."""
    names = tuple(cell.lower().replace("judgment", "judgement") for cell in row)
    if "sentence" not in names or len(list(filter(None, names))) < 2 or any(map(MARK.fullmatch, names)):
        return None
    if re.fullmatch(r"[0-9]*|\*", names[0]) and len(set(names) & set(NAMES)) < 2:
        return None
    if tuple(filter(None, names)) == PLAIN:
        return PLAIN
    for name in names:
        if name in NAMES and names.count(name) > 1:
            raise AsptagError(f"the header has two columns called '{name}'", source)
        if re.fullmatch("suite:[0-9]+", name) and name != VERSION:
            raise AsptagError(f"'{name}' is a kind of suite from a later version of asptag", source)
    return names


def fields(names: Sequence[str], line: str, source: Source) -> dict[str, str]:
    """Return a row's cell for each of NAMES. A `*` or `?` before the sentence counts as its judgement."""
    row = cells(READING.sub("", re.sub(f'\t *"({MARK.pattern})"', r"\t\1", line)))
    found = dict.fromkeys(NAMES, "")
    for at, cell in enumerate(row):
        name = names[at] if at < len(names) else VERSION
        if cell and name == VERSION:
            raise AsptagError(f"the header has no column for '{cell}'; is there a tab too many?", source)
        if name != "sentence" and _UNCLOSED.fullmatch(line.split("\t")[at].strip()):
            raise AsptagError("a quoted cell is not closed; a cell cannot hold a line break or a tab", source)
        found[name] = cell
    marked = re.fullmatch(r"([*?]*)\s*(.*)", found["sentence"], re.DOTALL)
    if marked and marked[1] and found["judgement"] in ("", marked[1]) and not found["count"].strip("0"):
        found["judgement"], found["sentence"] = marked.groups()
    if not found["sentence"] or _FAILED.fullmatch(found["sentence"]):
        column = names.index("sentence") + 1
        raise AsptagError(f"this row has no sentence in column {column}; tabs must part its cells", source)
    return found


def sentences(lines: Iterable[str], name: str) -> Iterator[str]:
    """Yield each line's sentence, without blank lines, `#` comments, or the rest of a suite's row."""
    names, is_suite = None, name.lower().endswith(".tsv")
    for number, line in enumerate(lines, 1):
        source, plain = Source(name, number), files.normalize(line)
        if is_blank(row := cells(plain, "\t" in plain), source):
            continue
        if names is None:
            names = header(row, source) or ()
            if names:
                continue
        text = READING.sub("", line).strip().lstrip("\ufeff")
        if names not in ((), PLAIN):
            yield fields(names, line, source)["sentence"]
        elif _COUNTED.match(plain.strip()):
            yield text.split("\t", 1)[1].strip()
        # In other files than suites, a star may be a bullet, an operator or emphasis.
        elif _STARRED.fullmatch(text) or ((is_suite or names) and text[0] == "*" and text[1:]):
            yield text[1:].strip()
        else:
            yield text
