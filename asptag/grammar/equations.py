"""Feature constraints. Whatever their notation in a file, they are path equations here."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from asptag.errors import Source

Address = tuple[int, ...]
"""A Gorn address: daughters count from 1, and the root is ()."""


def gorn(address: Address) -> str:
    return ".".join(map(str, address)) or "0"


class Side(StrEnum):
    """Which feature structure a path starts from."""

    TOP = "top"
    BOTTOM = "bottom"
    VARIABLE = "variable"
    INTERFACE = "interface"
    """One more structure for each tree, on no node, which entries can reach (XMG's interface)."""


class Path(NamedTuple):
    """A feature structure, and a way down into it.

    For TOP and BOTTOM, `owner` is a node's address, or its name, or None for "the node at hand": the
    word's anchor in an analysis, the first anchor in an entry, the root in the start equations.
    For VARIABLE it is the variable's name; a variable is local to the tree, entry or analysis that has
    the equation. For INTERFACE it is None.
    """

    owner: Address | str | None
    side: Side
    features: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Equation:
    """`left` equals another path, or is one of a set of atoms."""

    left: Path
    right: Path | frozenset[str]
    source: Source | None = field(default=None, compare=False)
    required: bool = False
    """If a tree lacks a node that this names, the tree is dropped. Otherwise the equation is skipped."""

    def paths(self) -> tuple[Path, ...]:
        return (self.left, self.right) if isinstance(self.right, Path) else (self.left,)
