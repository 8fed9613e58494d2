"""SVG: one picture, with a panel for each derivation. Jupyter shows a derivation with `draw`.

This uses the same layout as the terminal. The library svgling is not used, because it recurses and takes all
characters to be equally wide.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from tempfile import TemporaryFile

from asptag.grammar.derivation import BareDerivation
from asptag.output.characters import columns, markup, visible
from asptag.output.figures import caption, derivation_figure, derived_figure, footnotes, heading
from asptag.output.layout import Figure, arrange
from asptag.output.meaning import Matrix, Shown, shown
from asptag.output.result import Result

_FONT, _LINE, _BRANCH, _GAP, _MARGIN = 14, 18, 22, 14, 12
_PAD = 4
_ROW = 600
"""Matrices stand side by side until they pass this width, or that of the trees."""
_SIZE = re.compile(r'<svg width="(\d+)" height="(\d+)"')


def draw(derivation: BareDerivation) -> str:
    """The derivation tree and the derived tree side by side, over the meaning, as a whole SVG document."""
    return "".join(assemble([_derivation(derivation, footnotes(derivation))]))


def _derivation(derivation: BareDerivation, title: Sequence[str]) -> str:
    return panel([derivation_figure(derivation), derived_figure(derivation)], title, shown(derivation))


def header(width: int = 1, height: int = 1) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" font-family="Helvetica, Arial, sans-serif" font-size="{_FONT}">\n'
        '<rect width="100%" height="100%" fill="white"/>\n'
    )


def render(result: Result) -> Iterator[str]:
    yield panel([], heading(result))
    for rank, derivation in enumerate(result.derivations, 1):
        yield _derivation(derivation, caption(derivation, rank))


def footer() -> str:
    return "</svg>\n"


def assemble(parts: Iterable[str]) -> Iterator[str]:
    """Stack the panels, which come one to a line. They are kept on disk until the total size is known."""
    with TemporaryFile("w+", encoding="utf-8") as held:
        held.writelines(parts)
        width = height = top = 0
        held.seek(0)
        for size in filter(None, map(_SIZE.match, held)):
            width, height = max(width, int(size[1])), height + int(size[2])
        yield header(width or 1, height or 1)
        held.seek(0)
        for size in filter(None, map(_SIZE.match, held)):
            yield f'<svg y="{top}"{size.string.removeprefix("<svg")}'
            top += int(size[2])
    yield footer()


def panel(figures: Sequence[Figure], title: Sequence[str] = (), meaning: Shown | None = None) -> str:
    """Return one panel for `assemble`: some lines of text, trees side by side, and a meaning."""
    elements = [
        f'<text x="{_MARGIN}" y="{_MARGIN + _FONT + row * _LINE}">{markup(line)}</text>'
        for row, line in enumerate(title)
    ]
    right = _MARGIN + max(map(_width, title), default=0)
    bottom = _MARGIN + len(title) * _LINE
    left, top = _MARGIN, bottom + (_GAP if title else 0)
    for figure in figures:
        tree, width, height = _tree(figure)
        elements.append(f'<g transform="translate({left} {top})" text-anchor="middle">{tree}</g>')
        right, bottom = max(right, left + width), max(bottom, top + height)
        left += width + 3 * _GAP
    left, top = _MARGIN, bottom + _GAP
    for matrix in meaning.matrices if meaning else ():
        if left > max(right, _ROW):
            left, top = _MARGIN, bottom + _GAP
        width, height = _matrix(matrix, left, top, elements)
        right, bottom, left = max(right, left + width), max(bottom, top + height), left + width + 2 * _GAP
    for row, line in enumerate(meaning.formulas if meaning else ()):
        bottom += _LINE + _GAP * (not row)
        elements.append(f'<text x="{_MARGIN}" y="{bottom - _LINE + _FONT}">{markup(line)}</text>')
        right = max(right, _MARGIN + _width(line))
    return f'<svg width="{right + _MARGIN}" height="{bottom + _MARGIN}">{"".join(elements)}</svg>\n'


def _matrix(matrix: Matrix, x: int, y: int, elements: list[str]) -> tuple[int, int]:
    """Draw a matrix with its top left corner at a point. Gives its width and its height."""

    def write(text: str, left: int, top: int, style: str = "") -> int:
        elements.append(f'<text x="{left}" y="{top + _FONT}"{style}>{markup(text)}</text>')
        return left + _width(text)

    left = x
    if tag := matrix.tag.strip("[]"):
        left = write(tag, x + 3, y) + 2 * _PAD
        box = f'x="{x}" y="{y + 1}" width="{left - x - _PAD}" height="{_LINE - 2}"'
        elements.append(f'<rect {box} fill="none" stroke="#444"/>')
    if not matrix.bracketed:
        return (write(matrix.atom, left, y) if matrix.atom else left) - x, _LINE
    right, bottom = left + 2 * _PAD, y
    if matrix.types:
        right, bottom = write(matrix.heading, right, y, ' font-style="italic"'), y + _LINE
    margin = left + 2 * _PAD + max((_width(name) for name, _ in matrix.rows), default=0) + _PAD
    for name, value in matrix.rows:
        write(name, left + 2 * _PAD, bottom)
        width, height = _matrix(value, margin, bottom, elements)
        right, bottom = max(right, margin + width), bottom + height + _PAD
    right, height = right + 2 * _PAD, max(bottom - y, _LINE)
    brackets = f"M{left + _PAD} {y}h-{_PAD}v{height}h{_PAD}M{right - _PAD} {y}h{_PAD}v{height}h-{_PAD}"
    elements.append(f'<path d="{brackets}" fill="none" stroke="#444"/>')
    return right - x, height


def _tree(root: Figure) -> tuple[str, int, int]:
    centres, width = arrange(root, lambda node: max(map(_width, node.lines)), _GAP)
    elements, top = [], 0
    paths: dict[bool, list[str]] = {False: [], True: []}
    for level in root.levels():
        bottom = top + _LINE * max(len(node.lines) for node in level)
        for node in level:
            x = centres[node]
            style = ' font-style="italic" fill="#17508c"' if node.word else ""
            for row, line in enumerate(node.lines):
                elements.append(f'<text x="{x}" y="{top + _FONT + row * _LINE}"{style}>{markup(line)}</text>')
            # Branches fan out below the level's tallest label, so that none crosses a neighbour's.
            if node.children and (end := top + _LINE * len(node.lines)) < bottom:
                paths[False].append(f"M{x} {end + 1}V{bottom + 1}")
            for child in node.children:
                paths[child.dashed].append(f"M{x} {bottom + 1}L{centres[child]} {bottom + _BRANCH - 1}")
        top = bottom + _BRANCH
    for dashed, steps in paths.items():
        if steps:
            dashes = ' stroke-dasharray="4 3"' if dashed else ""
            elements.append(f'<path d="{"".join(steps)}" fill="none" stroke="#444"{dashes}/>')
    return "".join(elements), width, top - _BRANCH


def _width(text: str) -> int:
    """Return an upper estimate of a text's width in pixels, since the viewer chooses the font."""
    return round(_FONT * sum(map(_ems, visible(text)))) + 2


def _ems(character: str) -> float:
    if character in "fijlrtI .,:;'!|()[]/\\-":
        return 0.42
    if character.isascii() and character not in "mwMW@%":
        return 0.64 if character.islower() or character.isdigit() else 0.84
    if columns(character) != 1:
        return 0.65 * columns(character)
    return (
        0.75 if character.islower() and "\xdf" <= character <= "\u03c9" and character not in "æœω" else 1.05
    )
