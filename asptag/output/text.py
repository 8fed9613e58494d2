"""For reading at a terminal: both trees of each derivation, and a table of costs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import TYPE_CHECKING

from asptag.grammar.derivation import BareDerivation
from asptag.output import meaning
from asptag.output.bracket import Brackets
from asptag.output.characters import columns, digits, visible
from asptag.output.drawing import draw, terminal_width
from asptag.output.figures import (
    absent_features,
    derivation_figure,
    derived_figure,
    footnotes,
    number,
    summary,
)
from asptag.output.layout import in_rows
from asptag.output.result import Result

if TYPE_CHECKING:
    from asptag.output.steps import DerivationSteps

_GAP = 6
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
        width, features = terminal_width() - 2, result.style.features
        lines = drawn(
            derivation, width, twin == shown or bool(features), () if result.style.steps else features
        )
        if result.style.steps:
            from asptag.output.steps import DerivationSteps

            lines += ["", *steps(DerivationSteps(derivation, features), width)]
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


def drawn(
    derivation: BareDerivation, width: int | None = None, derived: bool = True, features: Sequence[str] = ()
) -> list[str]:
    """Return the lines that show a derivation tree and, with `derived`, its derived tree."""
    width = width or terminal_width()
    lines = draw(derivation_figure(derivation), width)
    if derived:
        lines = _join([lines, draw(derived_figure(derivation, features), width)], width)
    if notes := footnotes(derivation, width) + absent_features(derivation, features, width):
        lines += ["", *notes]
    if meant := meaning.lines(derivation):
        lines += ["", *meant]
    return [line.rstrip() for line in lines]


def steps(shown: DerivationSteps, width: int | None = None) -> list[str]:
    """Return the lines that show a derivation step by step."""
    width = width or terminal_width()
    lines = ["In each step, [X] is the site and <X> is new."]
    lines += absent_features(shown.derivation, shown.features, width)
    for title, figures in shown:
        lines += ["", title]
        for row in in_rows(figures, lambda each: max(map(columns, draw(each, width - 2))) + _GAP, width):
            lines += [
                "",
                *(f"  {line}".rstrip() for line in _join([draw(each, width - 2) for each in row], width)),
            ]
    return lines


def footer() -> str:
    return ""


def _join(drawings: list[list[str]], width: int) -> list[str]:
    """Some drawings side by side if there is room, else one above the other."""
    widths = [max(map(columns, lines)) + _GAP for lines in drawings]
    if sum(widths) - _GAP > width:
        return [line for lines in drawings for line in ("", *lines)][1:]
    return [
        "".join(part + " " * (room - columns(part)) for part, room in zip(parts, widths, strict=True))
        for parts in zip_longest(*drawings, fillvalue="")
    ]


def _table(rows: list[dict[str, float]]) -> str:
    # Laid out as tabulate would, which takes longer to import than a short sentence takes to parse.
    table = []
    for name in rows[0]:
        cells = [number(row[name]) for row in rows]
        width = max(len(name) + 2, *map(len, cells))
        table.append([cell.rjust(width) for cell in (name, "-" * width, *cells)])
    return "\n" + "".join("  ".join(line) + "\n" for line in zip(*table, strict=True))
