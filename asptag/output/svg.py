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
from asptag.output.layout import Figure, arrange, in_rows
from asptag.output.meaning import Matrix, Shown, shown
from asptag.output.result import Result
from asptag.output.steps import DerivationSteps

_FONT, _LINE, _BRANCH, _GAP, _MARGIN = 14, 18, 22, 14, 12
_PAD = 4
_ROW = 600
"""Matrices stand side by side until they pass this width, or that of the trees."""
_TREES = 900
"""The width of a row of elementary trees."""
_NEW = "#c2410c"
_SIZE = re.compile(r'<svg width="(\d+)" height="(\d+)"')


def draw(derivation: BareDerivation) -> str:
    """The derivation tree and the derived tree side by side, over the meaning, as a whole SVG document."""
    return "".join(assemble([_derivation(derivation, footnotes(derivation))]))


def _derivation(derivation: BareDerivation, title: Sequence[str], features: Sequence[str] = ()) -> str:
    return panel(
        [derivation_figure(derivation), derived_figure(derivation, features)], title, shown(derivation)
    )


def steps(listed: DerivationSteps) -> Iterator[str]:
    """Yield the panels that show a derivation step by step."""
    for title, figures in listed:
        for number, row in enumerate(in_rows(figures, lambda each: _tree(each)[1] + 3 * _GAP, _TREES)):
            yield panel(row, [title] * (not number))


def header(width: int = 1, height: int = 1) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" font-family="Helvetica, Arial, sans-serif" font-size="{_FONT}">\n'
        '<rect width="100%" height="100%" fill="white"/>\n'
    )


def render(result: Result) -> Iterator[str]:
    yield panel([], heading(result))
    style = result.style
    for rank, derivation in enumerate(result.derivations, style.first):
        title = caption(derivation, rank, style.features)
        yield _derivation(derivation, title, () if style.steps else style.features)
        if style.steps:
            yield from steps(DerivationSteps(derivation, style.features))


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


def _label(node: Figure) -> tuple[str, int, int]:
    """Draw a node's lines and matrices, centred on x = 0. Gives their width and their height too."""
    style = ' font-style="italic"' * node.word + ' font-weight="bold"' * node.new
    style += f' fill="{_NEW}"' if node.new else ' fill="#17508c"' * node.word
    width, height = max(map(_width, node.lines)) + 2 * _PAD * node.new, _LINE * len(node.lines)
    box = f'<rect x="{-width // 2}" width="{width}" height="{height}" rx="3" fill="#ffedd5" stroke="{_NEW}"/>'
    text = box * node.site + "".join(
        f'<text y="{_FONT + row * _LINE}"{style}>{markup(line)}</text>' for row, line in enumerate(node.lines)
    )
    if not node.matrices:
        return text, width, height
    elements, right = list[str](), 0
    for name, matrix in node.matrices:
        height += _PAD
        elements.append(f'<text y="{height + _FONT}" font-style="italic">{name}</text>' * bool(name))
        own = _matrix(matrix, left := _GAP * bool(name), height, elements)
        right, height = max(right, left + own[0]), height + own[1]
    text += f'<g transform="translate({-right // 2})" text-anchor="start">{"".join(elements)}</g>'
    return text, max(width, right), height + _PAD


def _tree(root: Figure) -> tuple[str, int, int]:
    labels = {node: _label(node) for node in root.walk()}
    named = _width(root.caption) if root.caption else 0
    centres, width = arrange(root, lambda node: max(labels[node][1], named * (node is root)), _GAP)
    elements, top = [], 0
    if root.caption:
        elements.append(f'<text x="{centres[root]}" y="{_FONT}" fill="#59636e">{markup(root.caption)}</text>')
        top = _LINE + 2 * _PAD
    paths: dict[str, list[str]] = {}
    for level in root.levels():
        bottom = top + max(labels[node][2] for node in level)
        for node in level:
            x, (label, _, height) = centres[node], labels[node]
            elements.append(f'<g transform="translate({x} {top})">{label}</g>')
            # Branches fan out below the level's tallest label, so that none crosses a neighbour's.
            stem = f"M{x} {top + height + 1}V{bottom + 1}"
            for child in node.children:
                pen = f'stroke="{_NEW}" stroke-width="2"' if node.new and child.new else 'stroke="#444"'
                pen += ' stroke-dasharray="4 3"' * child.dashed
                paths.setdefault(pen, []).append(f"{stem}L{centres[child]} {bottom + _BRANCH - 1}")
                stem = f"M{x} {bottom + 1}"
        top = bottom + _BRANCH
    elements += [f'<path d="{"".join(lines)}" fill="none" {pen}/>' for pen, lines in paths.items()]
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
