"""Derivation trees, and the derived trees that they build."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from asptag.grammar.anchored import Anchored
from asptag.grammar.equations import Address, Equation
from asptag.grammar.meaning import Semantics
from asptag.grammar.trees import Operation


class Attachment(NamedTuple):
    """A branch of a derivation tree."""

    operation: Operation
    address: Address
    child: DerivationNode
    place: int = 0
    """For sister adjunction: how many of the node's own daughters stand before the new ones."""


@dataclass(eq=False, slots=True)
class DerivationNode:
    """An anchored tree and all that attaches to it. Derivations of a sentence share equal nodes."""

    anchored: Anchored
    anchors: tuple[int, ...]
    """The anchors' positions, in order. For a tree with no anchor, those of its fixed words."""
    children: tuple[Attachment, ...]
    """The attachments in order of address, with sisters at one node from left to right."""
    nodes: int = field(init=False)
    initial: int = field(init=False)
    depth: int = field(init=False)
    """The sum of the depths of the initial trees, with this node at depth 0."""

    def __post_init__(self) -> None:
        nodes, initial, depth = 1, int(self.anchored.tree.operation is Operation.SUBSTITUTION), 0
        for attachment in self.children:
            child = attachment.child
            nodes += child.nodes
            initial += child.initial
            depth += child.depth + child.initial
        self.nodes, self.initial, self.depth = nodes, initial, depth

    @property
    def name(self) -> str:
        return self.anchored.tree.name

    def walk(self) -> Iterator[DerivationNode]:
        """This node and those below it, parents first."""
        stack = [self]
        while stack:
            node = stack.pop()
            yield node
            stack += [attachment.child for attachment in reversed(node.children)]


@dataclass(frozen=True, eq=False, slots=True)
class BareDerivation:
    """One parse of a sentence, as data. The library's `Derivation` adds the ways to look at it."""

    tokens: tuple[str, ...]
    tree: DerivationNode
    scores: Mapping[str, float] = field(default_factory=dict)
    """Its figures under the preferences in use, other than Kinyon's three."""
    start_equations: tuple[Equation, ...] = ()
    """The grammar's equations on the top features of the root."""
    semantics: Semantics | None = None
    """The grammar's types and type rules, or None if it has no meanings."""

    @property
    def cost(self) -> dict[str, float]:
        """The figures of the preferences of Kinyon (1999), then `scores`. Sisters count as auxiliary."""
        tree = self.tree
        auxiliary = tree.nodes - tree.initial
        return {"nodes": tree.nodes, "depth": tree.depth, "auxiliary": auxiliary, **self.scores}


@dataclass(frozen=True, slots=True)
class Decision:
    """What set the best derivation apart from the runner-up."""

    criterion: str | None
    """The first preference on which they differ, or None if they tie on all."""
    winner: float = 0
    runner_up: float = 0
    reasons: tuple[tuple[str, float], ...] = ()
    """Under `likely`, the differences that weighed most, each with its points in the winner's favour."""
