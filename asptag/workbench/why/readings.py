"""Reading a derivation's edges as elementary trees, and as *meetings*, where structures are unified."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from asptag.chart.packed import NO_TREE, Link, Packed
from asptag.grammar.anchored import Anchored
from asptag.grammar.equations import Address, Side, gorn
from asptag.grammar.grammar import Grammar
from asptag.grammar.trees import Node
from asptag.workbench.why.findings import Spot, Use
from asptag.workbench.why.lenient import meet
from asptag.workbench.why.optimum import Taken

SENTENCE = -1
"""The value of `Structure.holder` for the start features, which belong to no tree."""


class Structure(NamedTuple):
    """A feature structure of one of the derivation's trees."""

    holder: int
    owner: Address | str | None
    side: Side


class Meeting(NamedTuple):
    link: Link
    node: int
    """The node of the derivation that the link builds."""
    site: Structure | None
    """The slot or the site."""
    guest: int | None
    """The tree that attaches."""
    pairs: list[tuple[Structure, Structure]]


def use_of(anchored: Anchored, tokens: Sequence[str], grammar: Grammar) -> Use:
    positions = sorted(placed.position for placed in anchored.anchors) or [anchored.position] * bool(
        anchored.position
    )
    entry = anchored.entry
    default = any(entry and entry.anchors is each.anchors for each in grammar.defaults)
    words = tuple(tokens[position - 1] for position in positions)
    return Use(
        anchored.tree.name,
        words,
        tuple(positions),
        anchored.tree.source,
        entry.source if entry else None,
        default,
    )


@dataclass(eq=False)
class Candidate:
    grammar: Grammar
    tokens: Sequence[str]
    trees: dict[int, Anchored]
    """The trees, each under its *holder*: the forest node at which the tree starts."""
    meetings: list[Meeting]
    """In the chart's order."""

    @cached_property
    def uses(self) -> dict[int, Use]:
        return {
            holder: use_of(anchored, self.tokens, self.grammar) for holder, anchored in self.trees.items()
        }

    def node(self, structure: Structure) -> Node:
        return self.trees[structure.holder].tree.nodes[address_of(structure)]

    def spot(self, structure: Structure) -> Spot:
        node = self.node(structure)
        name = node.name or ""
        label = name if name.startswith(node.category) else node.category + f"#{name}" * bool(name)
        return Spot(self.uses[structure.holder], label, gorn(address_of(structure)))


def address_of(structure: Structure) -> Address:
    """Return the address of a structure's node, or that of the root if it is on no node."""
    return structure.owner if isinstance(structure.owner, tuple) else ()


def read(choice: Taken, packed: Packed, grammar: Grammar, tokens: Sequence[str]) -> Candidate:
    branches = packed.branch_ports
    reading = Candidate(grammar, tokens, {}, [])
    stacks: dict[int, Sequence[Structure]] = {0: ()}
    holders: dict[int, int | None] = {0: None}
    # A branch is built before its tree is known, so at first it is the holder of its own structures.
    joined: dict[Structure, Structure] = {}
    for node, (host, guest, number) in choice.items():
        link = packed.links[number]
        holders[node] = holders[host]
        if link.tree != NO_TREE:
            holders[node], reading.trees[node] = node, packed.trees[link.tree]
            stacks[node] = [Structure(node, *port) for port in packed.plans[link.tree].ports]
        elif number in branches:
            own = [Structure(node, *port) for port in branches[number]]
            stacks[node] = [*own, *dict.fromkeys(own)]
        elif link.operation == "start":
            stacks[node] = [Structure(SENTENCE, None, Side.TOP)]
        else:
            mine = stacks[host]
            pairs, stacks[node] = meet(link.operation, mine, stacks[guest])
            if link.operation == "branch":
                joined.update((theirs, ours) for ours, theirs in pairs)
            elif link.operation not in ("word", "foot"):
                # After an adjunction the top is still the site's, but the bottom is the new root's.
                site = mine[link.operation in ("adjunction", "close")] if mine else None
                reading.meetings.append(Meeting(link, node, site, holders[guest], pairs))

    def real(structure: Structure) -> Structure:
        while structure in joined:
            structure = joined[structure]
        return structure

    reading.meetings = [
        each._replace(site=each.site and real(each.site), pairs=[(real(a), real(b)) for a, b in each.pairs])
        for each in reading.meetings
    ]
    return reading
