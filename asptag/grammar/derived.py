"""The derived tree: what a derivation's substitutions and adjunctions build."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from asptag.grammar.derivation import Attachment, BareDerivation
from asptag.grammar.equations import Address
from asptag.grammar.trees import Kind, Operation, Tree
from asptag.grammar.walks import preorder

Origin = tuple[int, Address]
"""A node of an elementary tree: the tree's number in `derivation.tree.walk()`, and the address."""


@dataclass(eq=False, slots=True)
class DerivedNode:
    """An inner node (its label is a category), a word, or an empty leaf."""

    label: str
    kind: Kind
    """INNER, WORD or EMPTY."""
    origins: list[Origin]
    """The elementary nodes that were merged here: a slot and a root, say, or a site and a foot."""
    children: list[DerivedNode] = field(default_factory=list)
    position: int = 0
    """For a word, its position from 1."""
    categories: tuple[str, ...] = ()
    """The categories that an inner node may still have. Its label joins them with `|`."""

    def walk(self) -> Iterator[DerivedNode]:
        """This node and those below it, from top to bottom and left to right."""
        return preorder(self)


class Part(NamedTuple):
    """The derived tree of one elementary tree and all that attaches to it."""

    root: DerivedNode
    foot: DerivedNode | None


def derived_tree(derivation: BareDerivation) -> DerivedNode:
    """Build the derived tree. This does not recurse, since a derivation may be as deep as it is long."""
    uses = list(derivation.tree.walk())
    parts: list[Part] = []
    for number in reversed(range(len(uses))):
        use = uses[number]
        parts.append(combined(use.anchored.tree, [(each, parts.pop()) for each in use.children], number))
    root = parts[0].root
    words = (node for node in root.walk() if node.kind is Kind.WORD)
    for position, word in enumerate(words, 1):
        word.label, word.position = derivation.tokens[position - 1], position
    return root


def combined(tree: Tree, attached: Sequence[tuple[Attachment, Part]], number: int = 0) -> Part:
    """Substitute and adjoin finished parts into an elementary tree. `number` is the tree's, for `origins`."""
    built: dict[Address, DerivedNode] = {}
    for address, node in reversed(tree.nodes.items()):
        kind = node.kind if node.kind in (Kind.WORD, Kind.EMPTY) else Kind.INNER
        new = built[address] = DerivedNode("|".join(node.categories), kind, [(number, address)])
        new.categories = node.categories
        new.children = [built[(*address, i)] for i in range(1, len(node.children) + 1)]
        if node.kind is Kind.ANCHOR:
            new.children = [DerivedNode("", Kind.WORD, [(number, address)])]
    # Sisters are inserted from right to left, so that the places to their left stay valid. They are inserted
    # first, because an adjunction moves the node's daughters under a foot.
    for attachment, (root, _) in reversed(attached):
        if attachment.operation is Operation.SISTER:
            site = built[attachment.address]
            site.children[attachment.place : attachment.place] = root.children
            site.origins += root.origins
            _narrow(site, site.categories, root.categories)
    for attachment, (root, foot) in attached:
        if attachment.operation is not Operation.SISTER:
            site = built[attachment.address]
            if foot:
                foot.children = site.children
                foot.origins += site.origins
                _narrow(foot, foot.categories, site.categories)
            site.children, site.origins = root.children, [(number, attachment.address), *root.origins]
            _narrow(site, tree.nodes[attachment.address].categories, root.categories)
    return Part(built[()], None if tree.foot is None else built[tree.foot])


def _narrow(node: DerivedNode, first: tuple[str, ...], second: tuple[str, ...]) -> None:
    """Give a node the categories that the two nodes which meet in it share."""
    node.categories = tuple(category for category in first if category in second) or first
    node.label = "|".join(node.categories)
