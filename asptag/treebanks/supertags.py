"""Supertags, and a treebank's sentences as derivations over them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from asptag.errors import Source
from asptag.grammar.anchored import Anchored, Placed
from asptag.grammar.derivation import Attachment, BareDerivation, DerivationNode
from asptag.grammar.equations import Address
from asptag.grammar.lexicon import Analysis
from asptag.grammar.trees import Direction, Kind, Node, Operation, Tree
from asptag.treebanks.sentence import Multiword, Phrase


class Site(NamedTuple):
    """A slot, or a place for sisters: on one side of the head daughter, after `place` daughters."""

    address: Address
    side: Direction | None = None
    place: int = 0


@dataclass(frozen=True)
class Supertag:
    """A tree with one anchor, and the grammatical function that it has in the tree that takes it."""

    root: Node
    sister: Direction | None
    relation: str
    functions: tuple[tuple[Address, str], ...] = ()
    """Function tags, kept apart from the categories so that a modifier of NP is one of NP-SBJ too."""

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def _hash(self) -> int:
        """Hashing walks the whole tree, and training looks each supertag up at every step."""
        return hash((self.root, self.sister, self.relation, self.functions))

    def __reduce__(self) -> tuple[type[Supertag], tuple[object, ...]]:
        """Another process hashes strings differently, so it must not be sent the hash."""
        return Supertag, (self.root, self.sister, self.relation, self.functions)

    @cached_property
    def anchor(self) -> Address:
        return next(address for address, node in self.root.walk() if node.kind is Kind.ANCHOR)

    def node(self, address: Address) -> Node:
        node = self.root
        for step in address:
            node = node.children[step - 1]
        return node

    @cached_property
    def part_of_speech(self) -> str:
        return self.node(self.anchor).category

    @cached_property
    def sites(self) -> tuple[Site | None, ...]:
        """The sites from left to right, as a depth-first walk meets them. None is the anchor."""
        return tuple(self._sites(()))

    def _sites(self, address: Address) -> Iterator[Site | None]:
        if address == self.anchor:
            yield None
            return
        head, children = self.anchor[len(address)], self.node(address).children
        for place in range(len(children) + 1):
            if place == head:
                yield from self._sites((*address, place))
            elif place and children[place - 1].kind is Kind.SLOT:
                yield Site((*address, place))
            if self.node(address).is_site:
                yield Site(address, Direction.LEFT if place < head else Direction.RIGHT, place)

    def tree(self, name: str) -> Tree:
        return Tree(name, self.root, sister=self.sister)


def closed(category: str, *children: Node) -> Node:
    """An inner node that takes no sisters."""
    return Node(category, children=children, admits=frozenset())


def anchor(category: str) -> Node:
    return Node(category, Kind.ANCHOR, admits=frozenset())


class Supertagged(NamedTuple):
    """A word's supertag and where it attaches."""

    supertag: Supertag
    head: int
    """From 1; 0 for the root, which has no site."""
    site: Site | None


@dataclass(frozen=True, eq=False)
class Sentence:
    """A treebank's sentence: what it says of the words, and the derivation that was extracted from that."""

    source: Source
    words: tuple[str, ...]
    heads: tuple[int, ...] = ()
    relations: tuple[str, ...] = ()
    phrase: Phrase | None = None
    uses: tuple[Supertagged, ...] = ()
    """Empty if it was rejected."""
    fault: str = ""
    """Why it was rejected."""
    lifted: bool = False
    """It has crossing dependencies, so the heads in `uses` are not all those in `heads`."""
    multiwords: tuple[Multiword, ...] = ()


def anchored(tree: Tree, supertag: Supertag, word: str, position: int) -> Anchored:
    tag = supertag.part_of_speech
    placed = Placed(tree.anchors[0], position, Analysis(word, tag, tag))
    return Anchored(tree, (placed,), position, relation=supertag.relation, tag=tag)


def derivation_of(words: Sequence[str], uses: Sequence[Supertagged], trees: Sequence[Tree]) -> BareDerivation:
    """The derivation in which each word has its tree and attaches as its use says."""
    dependents: list[list[int]] = [[] for _ in range(len(words) + 1)]
    for position, use in enumerate(uses, 1):
        dependents[use.head].append(position)
    order = list(dependents[0])
    for position in order:
        order += dependents[position]
    nodes: dict[int, DerivationNode] = {}
    for position in reversed(order):
        children = [
            Attachment(
                Operation.SISTER if site.side else Operation.SUBSTITUTION, site.address, nodes[d], site.place
            )
            for d in dependents[position]
            if (site := uses[d - 1].site)
        ]
        children.sort(key=lambda attachment: attachment.address)
        tree = anchored(trees[position - 1], uses[position - 1].supertag, words[position - 1], position)
        nodes[position] = DerivationNode(tree, (position,), tuple(children))
    return BareDerivation(tuple(words), nodes[order[0]])
