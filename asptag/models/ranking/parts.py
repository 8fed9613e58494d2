"""The parts of a derivation that a ranking weighs. Each lies on one link of the packed forest.

So a derivation's score is a sum over its links, and the best one is found exactly, however many there are.
Spans run between places, which are counted from 0 and lie between tokens.
"""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

from asptag.chart.packed import NO_TREE, Link, Packed
from asptag.grammar.anchored import Anchored
from asptag.grammar.lattice import FRAGMENTS
from asptag.grammar.trees import Kind, Tree


class Traits(NamedTuple):
    """What a tree has in common with others, so that a rare one can learn from them."""

    kind: str
    """How it attaches, its root's category and its anchors'."""
    left: str
    right: str
    """Its leaves on either side of the lead word."""
    gaps: int
    """The number of its empty leaves."""


class TreeUse(NamedTuple):
    """A tree at the words that anchor it."""

    tree: str
    family: str
    traits: Traits
    position: int
    """Of the lead word, from 1; 0 if there is none."""
    anchors: tuple[tuple[int, str, str], ...]
    """Each anchor's position, category and lemma."""


class Join(NamedTuple):
    """Two neighbouring stretches of tokens that one step puts together."""

    step: str
    """The operation, and the category at which it happens."""
    leftward: bool
    """The new stretch is the left one."""
    start: int
    middle: int
    end: int


class PhraseNode(NamedTuple):
    """A node of the derived tree."""

    category: str
    start: int
    end: int


Part = TreeUse | Join | PhraseNode


class Parts(NamedTuple):
    distinct: list[Part]
    """They are numbered from 1, and 0 stands for no part."""
    steps: list[int]
    """For each link, the number of its TreeUse or Join."""
    brackets: list[int]
    """For each link, the number of the PhraseNode that it finishes."""


def parts_of(packed: Packed) -> Parts:
    numbers: dict[Part | None, int] = {None: 0}
    categories = ["|".join(packed.categories(node)) for node in range(len(packed.graph))]
    by_node = [
        0
        if name in ("", FRAGMENTS) or item.silent
        else numbers.setdefault(PhraseNode(name, item.start, item.end), len(numbers))
        for name, item in zip(categories, packed.items, strict=True)
    ]
    steps = [numbers.setdefault(_step(packed, link, categories), len(numbers)) for link in packed.links]
    return Parts([*filter(None, numbers)], steps, [by_node[link.node] for link in packed.links])


def _step(packed: Packed, link: Link, categories: list[str]) -> TreeUse | Join | None:
    if link.tree != NO_TREE:
        return _choice(packed.trees[link.tree])
    whole, host, guest = packed.items[link.node], packed.items[link.host], packed.items[link.guest]
    span = whole.start, whole.end
    # A tree that wraps its host has joined it already, at its foot.
    if host.start == host.end or span == (host.start, host.end) or span == (guest.start, guest.end):
        return None
    step = link.operation
    if host.step in ("site", "slot", "sisters"):
        names = packed.planner.automata.states.keys[host.parts[-2]].names
        if FRAGMENTS in names:
            return None
        step += " at " + "|".join(names)
    if categories[link.node] and host.step != "site":
        step += " in " + categories[link.node]
    leftward = whole.start < host.start
    return Join(step, leftward, whole.start, host.start if leftward else host.end, whole.end)


def _choice(anchored: Anchored) -> TreeUse:
    tree = anchored.tree
    anchors = tuple(
        (position, tree.nodes[address].category, analysis.lemma if analysis else "")
        for address, position, analysis in anchored.anchors
    )
    return TreeUse(tree.name, anchored.family or tree.name, _traits(tree), anchored.position, anchors)


@lru_cache(maxsize=4096)
def _traits(tree: Tree) -> Traits:
    marks = {Kind.SLOT: "!", Kind.FOOT: "*", Kind.ANCHOR: "@", Kind.WORD: "", Kind.EMPTY: ""}
    leaves = [(at, node.category + marks[node.kind]) for at, node in tree.nodes.items() if not node.children]
    lead = tree.lead or ()
    anchors = " ".join(tree.nodes[address].category for address in tree.anchors)
    side = "" if tree.foot is None else " on the right" if tree.foot < lead else " on the left"
    return Traits(
        f"{tree.operation}{side} of {tree.root.category} by {anchors or 'no anchor'}",
        " ".join(leaf for at, leaf in leaves if at < lead) or "nothing",
        " ".join(leaf for at, leaf in leaves if at > lead) or "nothing",
        len(tree.addresses(Kind.EMPTY)),
    )
