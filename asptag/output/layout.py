"""Labelled trees, and where their nodes go in a top-down drawing."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field

from asptag.grammar.walks import preorder
from asptag.output.meaning import Matrix


@dataclass(eq=False, slots=True)
class Figure:
    """Any tree that is to be drawn. A label may have several lines."""

    label: str
    children: list[Figure] = field(default_factory=list)
    word: bool = False
    """Set in italics, where the format has them."""
    dashed: bool = False
    """The branch from its mother is dashed, where the format can do that."""
    matrices: list[tuple[str, Matrix]] = field(default_factory=list)
    """Feature structures that stand under the label, each with a short name."""
    site: bool = False
    """In a step of a derivation: the operation took place at this node."""
    new: bool = False
    """In a step of a derivation: the operation brought this node."""
    caption: str = ""
    """For a root: the name that stands over the tree."""

    @property
    def lines(self) -> list[str]:
        return self.label.split("\n")

    def walk(self) -> Iterator[Figure]:
        """This node and those below it, from top to bottom and left to right."""
        return preorder(self)

    def levels(self) -> Iterator[list[Figure]]:
        level = [self]
        while level:
            yield level
            level = [child for node in level for child in node.children]


def in_rows(figures: Iterable[Figure], measure: Callable[[Figure], int], width: int) -> list[list[Figure]]:
    """Divide figures into rows of at most this width. One that is wider has a row to itself."""
    rows: list[list[Figure]] = []
    used = width
    for figure in figures:
        if (used := used + (own := measure(figure))) > width:
            rows.append([])
            used = own
        rows[-1].append(figure)
    return rows


def arrange(root: Figure, measure: Callable[[Figure], int], gap: int) -> tuple[dict[Figure, int], int]:
    """Each node's centre, and the whole width. A node of width w starts at its centre less w // 2.

    Each subtree has a strip to itself, so that the leaves read from left to right, as a sentence does.
    """
    strips: dict[Figure, tuple[int, int]] = {}  # How far each subtree reaches to the left and right.
    centres = {root: 0}  # At first, from the mother's centre.
    order = list(root.walk())
    for node in reversed(order):
        width = max(measure(node), 1)
        left, right, edge = width // 2, width - width // 2, 0
        for child in node.children:
            centres[child] = edge + strips[child][0]
            edge = centres[child] + strips[child][1] + gap
        if node.children:
            middle = (centres[node.children[0]] + centres[node.children[-1]]) // 2
            for child in node.children[1:-1]:
                if abs(centres[child] - middle) <= gap:  # A near miss would look like a kink.
                    middle = centres[child]
                    break
            for child in node.children:
                centres[child] -= middle
            left, right = max(left, middle), max(right, edge - gap - middle)
        strips[node] = left, right
    centres[root] = strips[root][0]
    for node in order:
        for child in node.children:
            centres[child] += centres[node]
    return centres, sum(strips[root])
