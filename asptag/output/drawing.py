"""Any labelled tree, drawn in characters."""

from __future__ import annotations

import shutil
import sys
from itertools import zip_longest

from asptag.output.characters import columns, visible
from asptag.output.layout import Figure, arrange
from asptag.output.meaning import named_lines

__all__ = ["Figure", "draw", "terminal_width"]

_LINES = "─│┌┐┬┴┼├└"
_ASCII = "-|+++++|`"
_SYMBOLS = {"α": "alpha", "β": "beta", "ε": "eps", "↓": "!", "◇": "<>"}


def terminal_width() -> int:
    """COLUMNS if it is set, else the terminal's width, else 100."""
    return shutil.get_terminal_size((100, 24)).columns


def draw(root: Figure, width: int | None = None, encoding: str | None = None) -> list[str]:
    """The lines of a drawing: top-down if that fits the width, else indented.

    Branches are ASCII unless the encoding is Unicode. Both default to those of standard output.
    """
    encoding = encoding or getattr(sys.stdout, "encoding", None) or "utf-8"
    pen = dict(zip(_LINES, _LINES if encoding.lower().startswith("utf") else _ASCII, strict=True))
    # What the terminal cannot show is spelled out now, so that it is measured as it will appear.
    labels = {node: [_spelled(line, encoding) for line in _label(node, encoding)] for node in root.walk()}
    caption = [_spelled(root.caption, encoding), ""] * bool(root.caption)
    centres, needed = arrange(root, lambda node: max(map(columns, labels[node])), gap=2)
    if needed <= (width or terminal_width()):
        return caption + _top_down(root, labels, centres, pen)
    return caption + _indented(root, labels, pen)


def _label(node: Figure, encoding: str) -> list[str]:
    marked = f"[{node.label}]" if node.site else f"<{node.label}>" if node.new else node.label
    return marked.split("\n") + (named_lines(node.matrices, encoding) if node.matrices else [])


def _spelled(text: str, encoding: str) -> str:
    if not text.isascii():
        for symbol, name in _SYMBOLS.items():
            if not symbol.encode(encoding, "ignore"):
                text = text.replace(symbol, name)
    return visible(text).encode(encoding, "backslashreplace").decode(encoding)


def _top_down(
    root: Figure, labels: dict[Figure, list[str]], centres: dict[Figure, int], pen: dict[str, str]
) -> list[str]:
    lines = []
    for level in root.levels():
        for texts in zip_longest(*(labels[node] for node in level)):
            cells = []
            for node, text in zip(level, texts, strict=True):
                if text is None:
                    text = pen["│"] if node.children else ""
                cells.append((centres[node] - columns(text) // 2, text))
            lines.append(_row(cells))
        if forks := [_fork(node, centres, pen) for node in level if node.children]:
            lines.append(_row(forks))
    return lines


def _fork(node: Figure, centres: dict[Figure, int], pen: dict[str, str]) -> tuple[int, str]:
    first, *others = (centres[child] for child in node.children)
    if not others:
        return first, pen["│"]
    marks = ["┌", *"─" * (others[-1] - first - 1), "┐"]
    for centre in others[:-1]:
        marks[centre - first] = "┬"
    marks[centres[node] - first] = "┼" if centres[node] in others else "┴"
    return first, "".join(pen[mark] for mark in marks)


def _row(cells: list[tuple[int, str]]) -> str:
    line, used = "", 0
    for start, text in cells:
        line += " " * (start - used) + text
        used = start + columns(text)
    return line.rstrip()


def _indented(root: Figure, labels: dict[Figure, list[str]], pen: dict[str, str]) -> list[str]:
    lines = []
    stack = [(root, "", "")]
    while stack:
        node, branch, margin = stack.pop()
        text = "  ".join(labels[node][: len(node.lines)])
        # A category over a lone word takes one line: "N ─ dog".
        while len(node.children) == 1 and len(labels[node]) == 1 and _is_chain(node):
            node = node.children[0]
            text += f" {pen['─']} " + "  ".join(labels[node][: len(node.lines)])
        lines.append((branch + text).rstrip())
        stem = margin + (pen["│"] if node.children else " ")
        lines += [f"{stem} {line}".rstrip() for line in labels[node][len(node.lines) :]]
        for child in reversed(node.children):
            last = child is node.children[-1]
            branch = margin + pen["└" if last else "├"] + pen["─"] + " "
            stack.append((child, branch, margin + ("   " if last else pen["│"] + "  ")))
    return lines


def _is_chain(node: Figure) -> bool:
    """Whether a leaf is a few steps down, with no branching on the way."""
    for _ in range(4):
        if len(node.children) != 1:
            break
        node = node.children[0]
    return not node.children
