"""SVG: one picture, with a panel for each derivation. Jupyter shows a derivation with `draw`.

svgling would be a second layout beside the terminal's, and it recurses and takes all characters to be
equally wide. With our own layout at hand, what is left to do is to write lines and text.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from tempfile import TemporaryFile

from asptag.grammar.derivation import Derivation
from asptag.output.characters import columns, markup, visible
from asptag.output.figures import caption, derivation_figure, derived_figure, footnotes, heading
from asptag.output.layout import Figure, arrange
from asptag.output.result import Result

_FONT, _LINE, _BRANCH, _GAP, _MARGIN = 14, 18, 22, 14, 12
_SIZE = re.compile(r'<svg width="(\d+)" height="(\d+)"')


def draw(derivation: Derivation) -> str:
    """The derivation tree and the derived tree side by side, as a whole SVG document."""
    return picture([derivation_figure(derivation), derived_figure(derivation)], footnotes(derivation))


def picture(figures: Sequence[Figure], title: Sequence[str] = ()) -> str:
    """Any trees side by side under some lines of text, as a whole SVG document."""
    return "".join(assemble([panel(figures, title)]))


def header(width: int = 1, height: int = 1) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" font-family="Helvetica, Arial, sans-serif" font-size="{_FONT}">\n'
        '<rect width="100%" height="100%" fill="white"/>\n'
    )


def render(result: Result) -> Iterator[str]:
    yield panel([], heading(result))
    for rank, derivation in enumerate(result.derivations, 1):
        yield panel([derivation_figure(derivation), derived_figure(derivation)], caption(derivation, rank))


def footer() -> str:
    return "</svg>\n"


def assemble(parts: Iterable[str]) -> Iterator[str]:
    """Stack the panels, which are one to a line. They wait on disk until the picture's size is known."""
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


def panel(figures: Sequence[Figure], title: Sequence[str] = ()) -> str:
    """One part for `assemble`."""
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
    return f'<svg width="{right + _MARGIN}" height="{bottom + _MARGIN}">{"".join(elements)}</svg>\n'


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
    """An upper estimate, since the viewer chooses the font."""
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
