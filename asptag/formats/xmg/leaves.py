"""Deciding whether a leaf is a gap and which word it is, which takes the whole grammar or its lexicon."""

from __future__ import annotations

from collections.abc import Container, Mapping
from dataclasses import replace

from asptag.grammar.anchored import resolve
from asptag.grammar.equations import Address, Path, Side
from asptag.grammar.lexicon import Entry
from asptag.grammar.trees import Kind, Node, Tree
from asptag.unification.graph import FeatureGraph

ANY = ""
"""The category of a node that may have any, until all of the grammar's categories are known."""
EMPTY = "ε"
NOTHING = ("", "e", EMPTY)
"""The values of `phon` that say that a leaf has no sound."""
WORD_FEATURES = ("lex", "phon", "lemma", "cat")
"""The features that may hold a leaf's word. The first that has a value is used."""


def with_nodes_at(tree: Tree, new: Mapping[Address, Node]) -> Tree:
    def rebuilt(node: Node, address: Address) -> Node:
        if address in new or not node.children:
            return new.get(address, node)
        return replace(
            node, children=tuple(rebuilt(n, (*address, i)) for i, n in enumerate(node.children, 1))
        )

    return replace(tree, root=rebuilt(tree.root, ())) if new else tree


def gap(leaf: Node, mark: str) -> Node:
    """A leaf of type `std` or `nadj`, as a constituent with no words."""
    if leaf.category == ANY:
        return Node(EMPTY, Kind.EMPTY, name=leaf.name)
    admits = frozenset[str]() if mark == "nadj" else None
    return replace(leaf, kind=Kind.INNER, children=(Node(EMPTY, Kind.EMPTY),), admits=admits)


def are_gaps(marks: Container[str], marks_slots: bool) -> bool:
    """Return whether a grammar means its bare leaves to be gaps rather than slots.

    `marks` has the node types of those leaves. A grammar that marks its slots `subst` can only mean a `nadj`
    leaf as a gap. If only `std` leaves are bare, they are taken for slots whose mark was left out.
    """
    return marks_slots and "nadj" in marks


def words_from(entry: Entry, tree: Tree, leaves: Mapping[Address, tuple[str, ...]]) -> dict[Address, Node]:
    """The leaves to which an entry's equations give a word, under one of the features named for each."""
    graph = FeatureGraph()
    if not graph.add(
        [*resolve(tree.equations, tree), *resolve(entry.equations, tree, tree.head or (), "entry:")]
    ):
        return {}
    found = {}
    for address, names in leaves.items():
        cells = (
            graph.cell(Path(address, side, (name,))) for name in names for side in (Side.TOP, Side.BOTTOM)
        )
        contents = (graph.content(cell) for cell in cells if cell is not None)
        words = sorted(next((content for content in contents if isinstance(content, frozenset)), ()))
        if words and words[0] not in NOTHING and tuple(words) != tree.nodes[address].categories:
            found[address] = Node(
                words[0], Kind.WORD, name=tree.nodes[address].name, alternatives=tuple(words[1:])
            )
    return found
