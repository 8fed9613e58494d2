"""A derivation read as a dependency tree over the sentence's words."""

from __future__ import annotations

from typing import NamedTuple

from asptag.grammar.derivation import Attachment, BareDerivation, DerivationNode
from asptag.grammar.derived import derived_tree
from asptag.grammar.equations import Address
from asptag.grammar.trees import Kind, Operation

_RELATIONS = {Operation.SUBSTITUTION: "arg", Operation.ADJUNCTION: "mod", Operation.SISTER: "mod"}


class Dependency(NamedTuple):
    """One word and its head."""

    position: int
    """The word's position in the sentence, counted from 1."""
    head: int
    """The position of the word's head, or 0 if the word is the root."""
    relation: str
    node: DerivationNode
    """The tree that the word is in."""
    address: Address
    """The word's anchor or fixed-word node in that tree."""
    attachment: Attachment | None = None
    """How the tree attaches to its parent. Only a lead word has this."""

    @property
    def leads(self) -> bool:
        return self.address == self.node.anchored.tree.lead


def claim(operation: Operation, address: Address) -> tuple[bool, Address, bool]:
    """Return the sort key that decides which child stands for a tree that has no word.

    The least key wins, and among equals the leftmost child. Arguments come before modifiers, and otherwise
    children come in the order of their addresses.
    """
    return operation is not Operation.SUBSTITUTION, address, operation is Operation.SISTER


def dependencies(derivation: BareDerivation) -> list[Dependency]:
    """Return one dependency for each token, in order.

    A tree's lead word depends on that of its parent, and its other words depend on the lead. In a tree with
    no word, the child with the best `claim` takes the lead word's place, and its other children depend on
    that one. This is also the meaning of depends/2 in encodings/vocabulary.lp, and of `--require 'saw>with'`.
    """
    uses = list(derivation.tree.walk())
    words: list[dict[Address, int]] = [{} for _ in uses]
    for leaf in derived_tree(derivation).walk():
        if leaf.kind is Kind.WORD:
            number, address = leaf.origins[0]
            words[number][address] = leaf.position

    found: dict[int, Dependency] = {}
    leads: dict[int, int] = {}  # The word that stands for each use, unless there is none under it.
    for number in reversed(range(len(uses))):
        use = uses[number]
        below, child = [], number + 1
        for attachment in use.children:
            if child in leads:
                below.append((attachment, leads[child]))
            child += attachment.child.nodes
        if (lead := use.anchored.tree.lead) is not None:
            head = words[number][lead]
        elif below:
            head = min((claim(each.operation, each.address), word) for each, word in below)[1]
        else:
            continue
        leads[number] = head
        for address, position in words[number].items():
            relation = "coanchor" if address in use.anchored.tree.anchors else "fixed"
            found[position] = Dependency(position, head, relation, use, address)
        for attachment, position in below:
            word = found[position]
            relation = word.node.anchored.relation
            if relation in ("", "root"):
                relation = "dep" if relation else _RELATIONS[attachment.operation]
            found[position] = word._replace(
                head=head, relation=relation, attachment=word.attachment or attachment
            )
    if 0 in leads:
        found[leads[0]] = found[leads[0]]._replace(head=0, relation="root")
    return [found[position] for position in sorted(found)]
