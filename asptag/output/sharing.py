"""Computing a value once for each derivation node, although thousands of derivations may share it."""

from __future__ import annotations

from collections.abc import Callable
from typing import Generic, TypeVar

from asptag.grammar.derivation import DerivationNode

T = TypeVar("T")

CAPACITY = 1_000_000
"""The limit on the total size, in trees, of the remembered nodes. A node's text grows with its size."""


class Fold(Generic[T]):
    """A value for each node, computed from the node and its children's values, in bounded memory."""

    def __init__(self, combine: Callable[[DerivationNode, list[T]], T]) -> None:
        self._combine = combine
        self._known: dict[DerivationNode, T] = {}
        self._size = 0

    def __call__(self, root: DerivationNode) -> T:
        known, combine = self._known, self._combine
        if self._size > CAPACITY:
            known.clear()
            self._size = 0
        # No recursion: a derivation may be as deep as its sentence is long.
        new = [root]
        for node in new:
            for attachment in node.children:
                if attachment.child not in known:
                    new.append(attachment.child)
        for node in reversed(new):
            known[node] = combine(node, [known[attachment.child] for attachment in node.children])
            self._size += node.nodes + 4
        return known.pop(root)  # No other derivation has this root.
