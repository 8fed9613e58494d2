"""Sites at which a grammar's constraints may be broken, at a cost.

Constraints are never lifted for trees with no word. With an open slot or a lifted constraint, such trees
could attach to one another without end.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from contextlib import suppress
from dataclasses import replace

from asptag.chart.packed import Packed
from asptag.errors import GrammarError
from asptag.grammar.anchored import Anchored
from asptag.grammar.equations import Address
from asptag.grammar.sites import Constraints
from asptag.grammar.trees import Direction, Kind, Node, Operation
from asptag.selection.wordless import wordless_cycle

NOTHING = frozenset({""})
"""A value for `admits` that names no tree but keeps the node a site, so that its constraint can be broken."""
_WORDLESS = "wordless"


class Marked(Constraints):
    """The grammar's own sites. Those of trees with no word have states of their own."""

    def site(
        self, anchored: Anchored, address: Address, operation: Operation, side: Direction, place: int
    ) -> Hashable | None:
        state = super().site(anchored, address, operation, side, place)
        return (*state, _WORDLESS) if isinstance(state, tuple) and not anchored.position else state


def is_wordless(key: Hashable) -> bool:
    """Whether a state or a label is that of a tree with no word."""
    return isinstance(key, tuple) and key[-1] == _WORDLESS


class Negotiable(Marked):
    """An adjunction constraint may be broken, for a cost of 1."""

    def label(self, anchored: Anchored) -> Hashable:
        return super().label(anchored), "" if anchored.position else _WORDLESS

    def step(self, state: Hashable, label: Hashable) -> tuple[Hashable, int] | None:
        assert isinstance(label, tuple)
        return super().step(state, label[0]) or (None if is_wordless(label) else (state, 1))

    def stop(self, state: Hashable) -> int | None:
        cost = super().stop(state)
        return 1 if cost is None and not is_wordless(state) else cost


def finite(
    build: Callable[[Sequence[Anchored]], Packed], selected: Sequence[Anchored]
) -> tuple[Packed, bool]:
    """Return a forest built without features, and whether it has all the selected trees.

    If only features keep trees with no word from attaching to one another without end, some of those trees
    are left out.
    """
    with suppress(GrammarError):
        return build(selected), True
    kept = list(selected)
    while cycle := wordless_cycle(anchored.tree for anchored in kept):
        kept = [anchored for anchored in kept if anchored.tree is not cycle[0]]
    with suppress(GrammarError):
        return build(kept), False
    # The cycle goes through a choice of categories, which is a feature too.
    leaves = (
        a for a in kept if a.tree.operation is Operation.SUBSTITUTION and not a.tree.addresses(Kind.SLOT)
    )
    return build([*(a for a in kept if a.position), *(a for a in leaves if not a.position)]), False


def without_null_adjunction(selected: Sequence[Anchored]) -> list[Anchored]:
    """Return the same trees with null adjunction made breakable, except at nodes over only empty leaves."""

    def opened(node: Node) -> Node:
        solid = any(below.kind not in (Kind.INNER, Kind.EMPTY) for _, below in node.walk())
        null = solid and node.kind in (Kind.INNER, Kind.ANCHOR) and not node.is_site
        children = tuple(map(opened, node.children))
        return replace(node, children=children, admits=NOTHING if null else node.admits)

    trees = {tree: replace(tree, root=opened(tree.root)) for tree in {each.tree for each in selected}}
    return [replace(anchored, tree=trees[anchored.tree]) for anchored in selected]
