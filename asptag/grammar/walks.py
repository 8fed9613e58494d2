"""Visiting the nodes of any kind of tree."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Protocol, Self, TypeVar


class Branching(Protocol):
    @property
    def children(self) -> Sequence[Self]: ...


T = TypeVar("T", bound=Branching)


def preorder(root: T) -> Iterator[T]:
    """Yield a tree's nodes from top to bottom and left to right. This does not recurse."""
    stack = [root]
    while stack:
        yield (node := stack.pop())
        stack += reversed(node.children)
