"""Naming the lexical features that tell two anchorings of one tree apart."""

from __future__ import annotations

from collections.abc import Sequence

from asptag.grammar.anchored import Anchored
from asptag.grammar.equations import Equation, Path, Side, gorn


def variant(anchored: Anchored, rivals: Sequence[Anchored]) -> str:
    """Return the anchored tree's lexical equations, less those that all its rivals have too."""
    mine = _described(anchored)
    shared = set(mine).intersection(*map(_described, rivals))
    return ", ".join(text for text in mine if text not in shared) or "no further features"


def _described(anchored: Anchored) -> list[str]:
    def place(path: Path) -> str:
        features = ".".join(path.features)
        if not isinstance(path.owner, tuple):
            owner = "interface" if path.owner is None else f"?{path.owner.partition(':')[2]}"
        elif path.side is Side.BOTTOM and anchored.tree.anchors == (path.owner,) and features:
            return features
        else:
            node = anchored.tree.nodes[path.owner]
            owner = f"{node.name or f'{node.category}@{gorn(path.owner)}'}.{path.side}"
        return f"{owner}:{features}" if features else owner

    def text(equation: Equation) -> str:
        right = equation.right
        return (
            f"{place(equation.left)}={place(right) if isinstance(right, Path) else '|'.join(sorted(right))}"
        )

    meant = anchored.entry.meaning.gist() if anchored.entry and anchored.entry.meaning else []
    return list(dict.fromkeys([*meant, *map(text, anchored.lexical_equations())]))
