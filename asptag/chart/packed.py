"""The packed forest that the grounder leaves, as a graph in Python."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from asptag import terms
from asptag.chart.folds import AnyGraph, Graph, counts
from asptag.chart.plans import Plan, Planner
from asptag.grammar.anchored import Anchored
from asptag.grammar.trees import Tree
from asptag.selection.wordless import cycle_error
from asptag.terms import Term
from asptag.unification.anchoring import Port, identity
from asptag.unification.variants import variant

NO_TREE = -1
_NONE = terms.constant("none")
_new = tuple.__new__
"""Makes a NamedTuple from a tuple, in half the time that its own constructor takes."""
_FREE = frozenset({"start", "word", "foot", "branch"})


class Link(NamedTuple):
    operation: str
    """start, word, foot, branch, substitution, adjunction, close, sister or stop: see encodings/."""
    node: int
    host: int
    guest: int
    tree: int
    """For the start of a tree, its number among the forest's trees. Otherwise NO_TREE."""


class ChartItem(NamedTuple):
    step: str
    """The name of the next step, or of the chain's end."""
    parts: Sequence[Term]
    """That step's arguments."""
    start: int
    end: int
    silent: bool
    """It covers no word, so that one derivation may use it several times."""


@dataclass(eq=False)
class Packed:
    graph: Graph
    links: list[Link]
    nodes: list[Term]
    """Each node's term, (Item, State)."""
    trees: list[Anchored]
    plans: list[Plan]
    planner: Planner

    @cached_property
    def counts(self) -> list[int]:
        return counts(self.graph)

    @cached_property
    def items(self) -> list[ChartItem]:
        """Each node's chart item."""
        pairs, value = terms.each_arguments(self.nodes[1:]), terms.value
        steps: dict[Term, tuple[str, list[Term]]] = {}
        items = [ChartItem("nil", (), 0, 0, False)]
        for todo, start, end, gap in terms.each_arguments(item for item, _ in pairs):
            if todo not in steps:
                steps[todo] = terms.name(todo), terms.arguments(todo)
            silent = start == end or (gap != _NONE and terms.arguments(gap) == [start, end])
            step, parts = steps[todo]
            items.append(_new(ChartItem, (step, parts, value(start), value(end), silent)))
        return items

    @property
    def used(self) -> list[int]:
        """The numbers of the trees that are in some derivation."""
        return sorted({link.tree for link in self.links} - {NO_TREE})

    @cached_property
    def anchored(self) -> list[Anchored]:
        """The trees, with `variant` set where another on a parse differs from one in its features alone."""
        rivals: dict[object, list[int]] = {}
        for number in self.used:
            rivals.setdefault(identity(self.trees[number]), []).append(number)
        anchored = list(self.trees)
        for numbers in rivals.values():
            group = [self.trees[number] for number in numbers]
            for number in numbers if len(group) > 1 else ():
                anchored[number] = replace(self.trees[number], variant=variant(self.trees[number], group))
        return anchored

    @cached_property
    def branch_ports(self) -> dict[int, tuple[Port, ...]]:
        """For each link that starts a branch, that branch's ports.

        Several trees may share a branch. Their ports have the same pattern, so those of any one will do.
        """
        chains = {chain.todo: chain.ports for plan in self.plans for chain in plan.branches}
        starts = (pair for pair in enumerate(self.links) if pair[1].operation == "start")
        items = ((n, terms.arguments(self.nodes[link.node])[0]) for n, link in starts if link.tree == NO_TREE)
        return {n: chains[todo] for n, item in items if (todo := terms.arguments(item)[0]) in chains}

    def rebuilt(self, graph: AnyGraph) -> Packed:
        """Return the forest of a graph that was cut or split from this one's, with links of its own.

        The graph's goal must reach all its nodes. Each node but the goal gets its number as its state.
        """
        result = replace(self, graph=[[]], links=[], nodes=self.nodes[:1])
        for node, edges in enumerate(graph[1:], 1):
            first = len(result.links)
            result.graph.append([(edge[0], edge[1], link) for link, edge in enumerate(edges, first)])
            result.links += [self.links[e[2]]._replace(node=node, host=e[0], guest=e[1]) for e in edges]
            item = terms.arguments(self.nodes[self.links[edges[0][2]].node])[0]
            result.nodes.append(terms.function(b"", item, terms.number(node % (len(graph) - 1))))
        return result

    def cost(self, link: Link) -> int:
        """Return what the sites' automata charge for a link."""
        operation, _, host, guest, tree = link
        automata, items, label = self.planner.automata, self.items, None
        if operation in _FREE:
            return 0 if tree == NO_TREE else automata.sites.cost(self.trees[tree])
        if guest:
            label = items[guest].parts[2 if items[guest].step == "auxiliary" else 1]
        return automata.costs[items[host].parts[-2], label]

    def categories(self, node: int) -> tuple[str, ...]:
        """Return a node's categories if it is a finished constituent."""
        item = self.items[node]
        return self.planner.automata.states.keys[item.parts[1]].names if item.step == "site" else ()

    def word(self, link: Link) -> int:
        """Return the position of the word that a link reads, or 0."""
        item = self.items[link.node]
        if link.operation == "word":
            return item.end if item.end != self.items[link.host].end else item.start + 1
        return item.end if link.operation == "start" and not item.silent else 0


_Raw = dict[Term, list[list[Term]]]


def read(
    given: list[list[Term]],
    goal: Term,
    stateful: bool,
    trees: list[Anchored],
    plans: list[Plan],
    planner: Planner,
) -> Packed:
    """Return the part of some links that the item `goal` reaches, children first.

    Each link is the arguments of packed/4. Unless they are `stateful`, its nodes are bare items, in state 0.
    """
    nil, zero = terms.constant("nil"), terms.number(0)
    if stateful:
        nil, goal = terms.function(b"", nil, zero), terms.function(b"", goal, zero)
    packed = reached(given, goal, nil, trees, plans, planner)
    if not stateful:
        packed.nodes = [terms.function(b"", item, zero) for item in packed.nodes]
    return packed


def reached(
    given: list[list[Term]], goal: Term, nil: Term, trees: list[Anchored], plans: list[Plan], planner: Planner
) -> Packed:
    """As `read`, for nodes of any form. A cycle is a GrammarError."""
    raw: _Raw = {}
    for link in given:
        raw.setdefault(link[0], []).append(link)
    graph: Graph = [[]]
    links: list[Link] = []
    numbers = {nil: 0}
    operations: dict[Term, tuple[str, int]] = {}
    stack, opened = [goal] if goal in raw else [], {}
    while stack:
        node = stack[-1]
        if node in numbers:
            stack.pop()
        elif node not in opened:
            opened[node] = True
            for _, _, host, guest in raw[node]:
                for child in (host, guest):
                    if child not in numbers:
                        if child in opened:
                            raise cycle_error(_culprits(list(opened), child, raw, trees))
                        stack.append(child)
        else:
            del opened[stack.pop()]
            number = numbers[node] = len(graph)
            edges = []
            for _, term, host, guest in raw[node]:
                if term not in operations:
                    operations[term] = _operation(term)
                operation, tree = operations[term]
                host, guest = numbers[host], numbers[guest]
                edges.append((host, guest, len(links)))
                links.append(_new(Link, (operation, number, host, guest, tree)))
            graph.append(edges)
    return Packed(graph, links, list(numbers), trees, plans, planner)


def _operation(term: Term) -> tuple[str, int]:
    name = terms.name(term)
    return name, terms.value(terms.arguments(term)[0]) if name == "start" else NO_TREE


def _culprits(path: list[Term], repeated: Term, raw: _Raw, trees: list[Anchored]) -> list[Tree]:
    """Return the trees with no word that start at or below a cycle."""
    pending = path[path.index(repeated) :]
    seen, found = set(pending), []
    for node in pending:
        for _, term, host, guest in raw.get(node, ()):
            number = _operation(term)[1]
            if number != NO_TREE and trees[number].tree.lead is None:
                found.append(trees[number].tree)
            pending += [child for child in (host, guest) if child not in seen]
            seen.update((host, guest))
    return found
