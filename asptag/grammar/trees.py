"""Elementary trees, before they are anchored."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property

from asptag import limits
from asptag.errors import GrammarError, Source
from asptag.grammar.equations import Address, Equation
from asptag.grammar.meaning import Meaning


class Kind(StrEnum):
    INNER = "inner"
    SLOT = "slot"
    FOOT = "foot"
    ANCHOR = "anchor"
    """A leaf that gets a word as its daughter."""
    WORD = "word"
    """A fixed word; the node's `category` is the word."""
    EMPTY = "empty"
    """An empty leaf; the node's `category` is what is shown for it, such as ε or PRO."""


class Operation(StrEnum):
    SUBSTITUTION = "substitution"
    ADJUNCTION = "adjunction"
    SISTER = "sister-adjunction"


class Direction(StrEnum):
    """Where a sister tree may stand, seen from the head daughter of the node that takes it."""

    LEFT = "left"
    RIGHT = "right"
    EITHER = "either"


CATEGORY_FEATURE = "cat"
"""Where nodes have `alternatives`, this feature holds the categories that are still possible."""


@dataclass(frozen=True, slots=True)
class Node:
    """A node of an elementary tree. Only inner nodes and anchors are sites for adjunction."""

    category: str
    kind: Kind = Kind.INNER
    children: tuple[Node, ...] = ()
    name: str | None = None
    admits: frozenset[str] | None = None
    """The names of the trees that may adjoin here, also as sisters.

    None allows all, and an empty set none.
    """
    obligatory: bool = False
    """An auxiliary tree must adjoin here."""
    alternatives: tuple[str, ...] = ()
    """Further categories that the node may have. The choice does not multiply derivations."""

    @property
    def categories(self) -> tuple[str, ...]:
        return (self.category, *self.alternatives)

    @property
    def is_site(self) -> bool:
        """Whether anything may adjoin here."""
        return self.kind in (Kind.INNER, Kind.ANCHOR) and self.admits != frozenset()

    def walk(self, address: Address = ()) -> Iterator[tuple[Address, Node]]:
        """This node and those below it, from top to bottom and left to right."""
        stack = [(address, self)]
        while stack:
            address, node = stack.pop()
            yield address, node
            stack += [((*address, i), node.children[i - 1]) for i in range(len(node.children), 0, -1)]


@dataclass(frozen=True, eq=False)
class Tree:
    """A tree schema. It is auxiliary if it has a foot, a sister tree if `sister` is set, else initial.

    A sister tree's root stands for the node that takes it: its daughters become daughters of that node,
    and its features unify with that node's bottom. A tree with no anchor needs no lexicon entry.
    Trees are compared by identity; in one grammar no two have the same name.
    """

    name: str
    root: Node
    equations: tuple[Equation, ...] = ()
    sister: Direction | None = None
    head: Address | None = None
    """The anchor whose word stands for the tree in dependencies, if it is not the first."""
    weight: int = 0
    """Added to the entry's weight. The `weights` preference favours the greatest sum."""
    source: Source | None = field(default=None, repr=False)
    meaning: Meaning | None = field(default=None, repr=False)

    def __post_init__(self) -> None:
        if fault := self._fault():
            raise GrammarError(f"tree '{self.name}' {fault}", self.source)

    def _fault(self) -> str | None:
        feet = 0
        for size, (address, node) in enumerate(self.root.walk(), 1):
            if len(address) >= limits.TREE_DEPTH:
                return f"is deeper than the limit of {limits.TREE_DEPTH} levels"
            if size > limits.TREE_SIZE:
                return f"is larger than the limit of {limits.TREE_SIZE} nodes"
            if bool(node.children) != (node.kind is Kind.INNER):
                lack = "daughters under the" if node.children else "no daughters under the"
                return f"has {lack} {node.kind} node {node.category}"
            if node.obligatory and (not node.is_site or (self.sister and not address)):
                return f"requires adjunction at {node.category}, where nothing can adjoin"
            feet += node.kind is Kind.FOOT
        if feet > 1:
            return "has more than one foot"
        if self.root.kind not in (Kind.INNER, Kind.ANCHOR):
            return f"is a bare {self.root.kind} node"
        if self.sister and (feet or self.root.kind is not Kind.INNER):
            return "adjoins as a sister, so it needs daughters and no foot"
        if self.head is not None and self.head not in self.anchors:
            return "has a head that is not an anchor"
        return None

    @cached_property
    def nodes(self) -> dict[Address, Node]:
        """Every node, from top to bottom and left to right."""
        return dict(self.root.walk())

    @cached_property
    def names(self) -> dict[str, Address]:
        return {node.name: address for address, node in self.nodes.items() if node.name}

    def addresses(self, kind: Kind) -> tuple[Address, ...]:
        return tuple(address for address, node in self.nodes.items() if node.kind is kind)

    @cached_property
    def anchors(self) -> tuple[Address, ...]:
        return self.addresses(Kind.ANCHOR)

    @cached_property
    def closed(self) -> tuple[Address, ...]:
        """The nodes where nothing can adjoin, so that their top and bottom are unified from the start."""
        return tuple(at for at, node in self.nodes.items() if not node.is_site or (self.sister and not at))

    @cached_property
    def foot(self) -> Address | None:
        return next(iter(self.addresses(Kind.FOOT)), None)

    @cached_property
    def lead(self) -> Address | None:
        """The address of the lead word, which stands for the tree: its head anchor, or else its first anchor.

        A tree with no anchor is led by its first fixed word. For a tree with no word at all this is None.
        """
        if self.head is not None:
            return self.head
        return next(iter(self.anchors or self.addresses(Kind.WORD)), None)

    @cached_property
    def operation(self) -> Operation:
        """How this tree attaches to another."""
        if self.sister:
            return Operation.SISTER
        return Operation.SUBSTITUTION if self.foot is None else Operation.ADJUNCTION

    def head_daughter(self, address: Address) -> int:
        """Return the number of a node's head daughter, counted from 1.

        That is the daughter above the lead word. If there is none, it is the first daughter that has a word,
        or else the first daughter.
        """
        if self.lead is not None and len(self.lead) > len(address) and self.lead[: len(address)] == address:
            return self.lead[len(address)]
        for i, child in enumerate(self.nodes[address].children, 1):
            if any(node.kind in (Kind.ANCHOR, Kind.WORD) for _, node in child.walk()):
                return i
        return 1
