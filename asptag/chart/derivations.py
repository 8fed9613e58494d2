"""Numbering a forest's derivations, and building the derivation tree that has a given number.

An answer set is read as such a number, and parts that derivations share are built only once. A node's
derivations are numbered edge by edge. Within an edge they are ordered by the number of the host (the part
that is being extended), and then by that of the guest (the part that is added to it).
"""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate

from asptag.chart.folds import Costed
from asptag.chart.packed import NO_TREE, Link, Packed
from asptag.grammar.derivation import Attachment, DerivationNode
from asptag.grammar.trees import Operation

_Part = tuple[int, int]
"""A node, and the number of one of its derivations."""

OPERATIONS = {each.name.lower(): each for each in Operation}
"""The operations, by the names that links and rules use for them."""
_REMEMBERED = 200_000


class Derivations:
    def __init__(self, packed: Packed) -> None:
        self.packed = packed
        self._firsts: dict[int, list[int]] = {}
        self._built: dict[_Part, DerivationNode] = {}
        self._stacked: dict[tuple[DerivationNode, DerivationNode], DerivationNode] = {}

    def _first_numbers(self, node: int) -> list[int]:
        """Return the number of a node's first derivation through each of its edges."""
        if node not in self._firsts:
            ways = self.packed.counts
            sizes = (ways[host] * ways[guest] for host, guest, _ in self.packed.graph[node][:-1])
            self._firsts[node] = list(accumulate(sizes, initial=0))
        return self._firsts[node]

    def offset(self, link: int) -> int:
        """Return the number of the first derivation of a link's node that goes through the link."""
        node = self.packed.links[link].node
        # The links of a node have consecutive numbers.
        return self._first_numbers(node)[link - self.packed.graph[node][0][2]]

    def firsts(self, graph: Costed) -> list[int]:
        """Return the number of each node's first derivation, in a forest made from the packed one."""
        numbers, packed = [0], self.packed
        for (host, guest, link, _), *_ in graph[1:]:
            ways = packed.counts[packed.links[link].guest]
            numbers.append(self.offset(link) + numbers[host] * ways + numbers[guest])
        return numbers

    def graph(self, number: int) -> Costed:
        """Return the forest that has just this derivation."""
        graph: Costed = [[]]
        nodes: list[int] = []
        for at in self.links(number):
            link = self.packed.links[at]
            guest = nodes.pop() if link.guest else 0
            graph.append([(nodes.pop() if link.host else 0, guest, at, 0)])
            nodes.append(len(graph) - 1)
        return graph

    def choice(self, node: int, number: int) -> tuple[int, int, int]:
        """Return the top link of a node's derivation, and the derivation numbers of its host and guest."""
        firsts = self._first_numbers(node)
        at = bisect_right(firsts, number) - 1
        _, guest, link = self.packed.graph[node][at]
        host_number, guest_number = divmod(number - firsts[at], self.packed.counts[guest])
        return link, host_number, guest_number

    def links(self, number: int) -> list[int]:
        """Return the links of a whole derivation: each comes after those of its host and then its guest."""
        found, stack = [], [(len(self.packed.graph) - 1, number)]
        while stack:
            link, host_number, guest_number = self.choice(*stack.pop())
            found.append(link)
            _, _, host, guest, _ = self.packed.links[link]
            stack += [part for part in ((host, host_number), (guest, guest_number)) if part[0]]
        return found[::-1]

    def tree(self, number: int) -> DerivationNode:
        """Return the derivation tree with this number."""
        if len(self._built) + len(self._stacked) > _REMEMBERED:
            self._built.clear()
            self._stacked.clear()
        link, _, guest_number = self.choice(len(self.packed.graph) - 1, number)
        root, built = (self.packed.links[link].guest, guest_number), self._built
        # A derivation may be deeper than Python's stack.
        stack = [(root, self._chain(*root))]
        while stack:
            part, chain = stack[-1]
            missing = [(guest, self._chain(*guest)) for _, guest in chain if guest[0] and guest not in built]
            if missing:
                stack += missing
            else:
                built[part] = self._node(chain)
                stack.pop()
        return built.pop(root)

    def _chain(self, node: int, number: int) -> list[tuple[Link, _Part]]:
        """Return one elementary tree's links in order, with those of each branch where the branch joins."""
        chain, links = [], self.packed.links
        hosts: list[_Part] = []
        while node or hosts:
            if not node:
                node, number = hosts.pop()
            at, number, guest_number = self.choice(node, number)
            link = links[at]
            node = link.host
            if link.operation == "branch":
                hosts.append((node, number))
                node, number = link.guest, guest_number
            else:
                chain.append((link, (link.guest, guest_number)))
        return chain[::-1]

    def _node(self, chain: list[tuple[Link, _Part]]) -> DerivationNode:
        packed, number = self.packed, chain[0][0].tree
        assert number != NO_TREE
        anchored, stops = packed.anchored[number], packed.plans[number].stops
        attached, adjoined, at = [], [], 0
        substitution, adjunction = Operation.SUBSTITUTION, Operation.ADJUNCTION
        for link, guest in chain:
            operation = OPERATIONS.get(link.operation)
            if operation is adjunction:
                adjoined.append(self._built[guest])
            elif operation:
                address, place, _ = stops[at]
                attachment = Attachment(operation, address, self._built[guest], place)
                attached.append((address, place, packed.items[guest[0]].start, attachment))
                at += operation is substitution
            elif link.operation in ("close", "stop"):
                if adjoined:
                    address = stops[at].address
                    attached.append((address, -1, 0, Attachment(adjunction, address, self._stack(adjoined))))
                at += 1
        anchors = [placed.position for placed in anchored.anchors] or self._words(chain)
        attached.sort()
        return DerivationNode(anchored, tuple(sorted(anchors)), tuple([row[3] for row in attached]))

    def _words(self, chain: list[tuple[Link, _Part]]) -> Iterator[int]:
        return filter(None, (self.packed.word(link) for link, _ in chain))

    def _stack(self, adjoined: list[DerivationNode]) -> DerivationNode:
        """Empty a list of trees that adjoined at one node; return the first with the rest stacked on it."""
        above = adjoined.pop()
        while adjoined:
            below = adjoined.pop()
            if (below, above) not in self._stacked:
                children = (Attachment(Operation.ADJUNCTION, (), above), *below.children)
                self._stacked[below, above] = DerivationNode(below.anchored, below.anchors, children)
            above = self._stacked[below, above]
        return above
