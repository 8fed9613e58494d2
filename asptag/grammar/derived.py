"""The derived tree: what a derivation's substitutions and adjunctions build."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from asptag.grammar.derivation import Derivation, DerivationNode
from asptag.grammar.equations import Address
from asptag.grammar.trees import Kind, Operation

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

    def walk(self) -> Iterator[DerivedNode]:
        """This node and those below it, from top to bottom and left to right."""
        stack = [self]
        while stack:
            node = stack.pop()
            yield node
            stack += reversed(node.children)


def derived_tree(derivation: Derivation) -> DerivedNode:
    """Carry out the derivation. Works from a stack, since a derivation may be as deep as it is long."""
    uses = list(derivation.tree.walk())
    roots: dict[int, DerivedNode] = {}
    feet: dict[int, DerivedNode] = {}
    for number in reversed(range(len(uses))):
        _build(uses[number], number, roots, feet)
    root = roots[0]
    words = (node for node in root.walk() if node.kind is Kind.WORD)
    for position, word in enumerate(words, 1):
        word.label, word.position = derivation.tokens[position - 1], position
    for node in root.walk():
        options = [uses[number].anchored.tree.nodes[address] for number, address in node.origins]
        if node.kind is Kind.INNER and any(option.alternatives for option in options):
            node.label = "|".join(c for c in options[0].categories if all(c in o.categories for o in options))
    return root


def _build(
    use: DerivationNode, number: int, roots: dict[int, DerivedNode], feet: dict[int, DerivedNode]
) -> None:
    tree = use.anchored.tree
    built: dict[Address, DerivedNode] = {}
    for address, node in reversed(tree.nodes.items()):
        kind = node.kind if node.kind in (Kind.WORD, Kind.EMPTY) else Kind.INNER
        new = built[address] = DerivedNode(node.category, kind, [(number, address)])
        new.children = [built[(*address, i)] for i in range(1, len(node.children) + 1)]
        if node.kind is Kind.ANCHOR:
            new.children = [DerivedNode("", Kind.WORD, [(number, address)])]
    roots[number] = built[()]
    if tree.foot is not None:
        feet[number] = built[tree.foot]

    numbered, child_number = [], number + 1
    for attachment in use.children:
        numbered.append((attachment, child_number))
        child_number += attachment.child.nodes
    # Sisters go in from the right, which keeps the places on their left valid, and before an
    # adjunction moves the node's daughters under a foot.
    for attachment, child in reversed(numbered):
        if attachment.operation is Operation.SISTER:
            site = built[attachment.address]
            site.children[attachment.place : attachment.place] = roots[child].children
            site.origins += roots[child].origins
    for attachment, child in numbered:
        if attachment.operation is Operation.SISTER:
            continue
        site, root = built[attachment.address], roots[child]
        if attachment.operation is Operation.ADJUNCTION:
            feet[child].children = site.children
            feet[child].origins += site.origins
        site.children = root.children
        site.origins = [(number, attachment.address), *root.origins]
