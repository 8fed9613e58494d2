"""What may attach where, as finite automata over the trees that arrive at a site."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import Protocol

from asptag.grammar.anchored import Anchored
from asptag.grammar.equations import Address
from asptag.grammar.trees import Direction, Operation, Tree


class Sites(Protocol):
    """The automata of a grammar's sites. Costs are whole numbers, never negative; less is better.

    Categories are matched by the parser: a site is only asked about trees of its own category and
    operation. A slot takes one step, and so does a site for adjunction; the root of the adjoined tree is
    then a site of its own. A site for sisters takes steps from the head daughter outward until it stops.
    """

    weighted: bool
    """Whether any cost is other than 0."""

    def key(self, anchored: Anchored) -> Hashable:
        """Return a key such that anchorings of one tree with equal keys have the same label and sites."""

    def label(self, anchored: Anchored) -> Hashable:
        """Return the tree's label, which is all that a site needs to know of a tree that attaches to it."""

    def site(
        self, anchored: Anchored, address: Address, operation: Operation, side: Direction, place: int
    ) -> Hashable | None:
        """Return a site's first state, or None if nothing attaches there. A slot always has a state.

        `side` and `place` apply to sisters. They say whether the sisters go LEFT or RIGHT of the head
        daughter, and after how many daughters.
        """

    def root(self) -> Hashable:
        """The state of the slot that the whole derivation fills."""

    def candidates(self, state: Hashable) -> Sequence[Hashable] | None:
        """The only labels that are worth asking `step` about, or None for all."""

    def step(self, state: Hashable, label: Hashable) -> tuple[Hashable, int] | None:
        """The next state and the cost if a tree with this label attaches, or None if it cannot."""

    def stop(self, state: Hashable) -> int | None:
        """Return the cost of attaching nothing more, or None if something must. Not called for slots."""

    def cost(self, anchored: Anchored) -> int:
        """The cost of using this anchored tree at all."""


class Constraints:
    """The sites of a written grammar: free, null, obligatory or selective, and at no cost."""

    weighted = False

    def __init__(self, selected: frozenset[str]) -> None:
        self._selected = selected

    def key(self, anchored: Anchored) -> Hashable:
        return None

    def label(self, anchored: Anchored) -> Hashable:
        # Trees that no site asks for by name are alike, and so share their chart items.
        return anchored.tree.name if anchored.tree.name in self._selected else None

    def site(
        self, anchored: Anchored, address: Address, operation: Operation, side: Direction, place: int
    ) -> Hashable | None:
        return _state(anchored.tree, address, operation)

    def root(self) -> Hashable:
        return _FREE

    def candidates(self, state: Hashable) -> None:
        return None

    def step(self, state: Hashable, label: Hashable) -> tuple[Hashable, int] | None:
        assert isinstance(state, tuple)
        return (state, 0) if state[0] is None or label in state[0] else None

    def stop(self, state: Hashable) -> int | None:
        assert isinstance(state, tuple)
        return None if state[1] else 0

    def cost(self, anchored: Anchored) -> int:
        return 0


_FREE = (None, False)


def _state(tree: Tree, address: Address, operation: Operation) -> Hashable | None:
    if operation is Operation.SUBSTITUTION:
        return _FREE
    node = tree.nodes[address]
    return (node.admits, node.obligatory and operation is Operation.ADJUNCTION) if node.is_site else None
