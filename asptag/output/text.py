"""For reading at a terminal: both trees of each derivation, and a table of costs."""

from __future__ import annotations

from collections.abc import Iterator

from asptag.grammar.derivation import BareDerivation
from asptag.output import meaning
from asptag.output.bracket import Brackets
from asptag.output.characters import columns, digits, visible
from asptag.output.drawing import draw, terminal_width
from asptag.output.figures import derivation_figure, derived_figure, footnotes, number, summary
from asptag.output.result import Result

_TABLE_ROWS = 50
"""A long listing prints a table of costs after this many derivations, to keep it near them."""


def header() -> str:
    return ""


def render(result: Result) -> Iterator[str]:
    if result.number > 1:
        yield "\n"
    # The runner gives a failure's cause on standard error, which is most often the same screen.
    yield "\n".join([visible(result.sentence), *summary(result, cause=False), ""])
    brackets, shown, rows = Brackets(), 0, list[dict[str, float]]()
    first_with: dict[str, int] = {}
    for shown, derivation in enumerate(result.derivations, 1):
        twin = first_with.setdefault(brackets(derivation), shown)
        title = f"Derivation {shown}" + f", with the derived tree of derivation {twin}" * (twin != shown)
        lines = drawn(derivation, terminal_width() - 2, derived=twin == shown)
        yield f"\n{title}\n\n" + "".join(f"  {line}".rstrip() + "\n" for line in lines)
        rows.append({"derivation": shown, **derivation.cost})
        if len(rows) == _TABLE_ROWS:
            yield _table(rows)
            rows = []
    if rows:
        yield _table(rows)
    if len(first_with) < shown:
        trees = f"{len(first_with)} different derived trees" if len(first_with) > 1 else "one derived tree"
        yield f"\nThese {shown} derivations have {trees}.\n"
    if 0 < shown < result.count and not result.ranked:
        yield f"\nShowing the first {shown} of {digits(result.count)} derivations; --limit 0 gives all.\n"


def drawn(derivation: BareDerivation, width: int | None = None, derived: bool = True) -> list[str]:
    """Return the lines that show a derivation tree and, with `derived`, its derived tree."""
    width = width or terminal_width()
    lines = draw(derivation_figure(derivation), width)
    if derived:
        lines = _join(lines, draw(derived_figure(derivation), width), width)
    if notes := footnotes(derivation, width):
        lines += ["", *notes]
    if meant := meaning.lines(derivation):
        lines += ["", *meant]
    return [line.rstrip() for line in lines]


def footer() -> str:
    return ""


def _join(left: list[str], right: list[str], width: int) -> list[str]:
    """Two drawings side by side if there is room, else one above the other."""
    start = max(map(columns, left)) + 6
    if start + max(map(columns, right)) > width:
        return [*left, "", *right]
    height = max(len(left), len(right))
    left, right = (lines + [""] * (height - len(lines)) for lines in (left, right))
    return [a + " " * (start - columns(a)) + b for a, b in zip(left, right, strict=True)]


def _table(rows: list[dict[str, float]]) -> str:
    # Laid out as tabulate would, which takes longer to import than a short sentence takes to parse.
    table = []
    for name in rows[0]:
        cells = [number(row[name]) for row in rows]
        width = max(len(name) + 2, *map(len, cells))
        table.append([cell.rjust(width) for cell in (name, "-" * width, *cells)])
    return "\n" + "".join("  ".join(line) + "\n" for line in zip(*table, strict=True))
