"""Choosing a few trees that fit together, from which a chart can make a sample sentence.

The forest of a whole grammar takes too long to build, and a uniform sample of it would be nearly all rare
constructions. So each sample has a small chart of its own. Its trees are found by a short random search
outward from one tree. That search ignores frames, and gives up early: only the chart says what is a sentence.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import accumulate, product
from random import Random
from typing import NamedTuple

from asptag.generation.chart import Workshop
from asptag.generation.offers import OfferedWord, Offers, TreeOffer, size
from asptag.grammar.equations import Address, Side
from asptag.grammar.trees import Kind, Operation, Tree
from asptag.unification.anchoring import Port
from asptag.unification.states import Cells, State, Value, renumber, unify

_TRIALS = 400
"""Trees that one search may try."""
_TREES, _LEXEMES = 40, 8
"""Trees that are tried for one node, and lexemes for one tree."""
_TOP, _BOTTOM = Side.TOP, Side.BOTTOM


class _Node(NamedTuple):
    """A node of one use of a tree."""

    tree: Tree
    ports: dict[Port, Value]
    address: Address = ()


class Sketch(NamedTuple):
    offers: tuple[TreeOffer, ...] = ()
    words: int = 0
    """The trees' words, and one for each open slot."""
    cells: Cells = []  # noqa: RUF012
    top: _Node | None = None
    """The root of the topmost tree, until that is a sentence."""
    open: tuple[_Node, ...] = ()
    """The slots and sites that are yet to be settled."""


class Sketcher:
    def __init__(self, workshop: Workshop, offers: Offers, random: Random) -> None:
        self._features, self._offers, self._random = workshop.features, offers, random
        self._start = workshop.start
        self._guests: dict[tuple[Operation, str], list[Tree]] = defaultdict(list)
        self._hosts: dict[tuple[bool, str], list[tuple[Tree, Address]]] = defaultdict(list)
        self._sizes = {tree: size(tree) + len(tree.addresses(Kind.SLOT)) for tree in offers}
        for tree in offers:
            for category in tree.root.categories:
                self._guests[tree.operation, category].append(tree)
            for address, node in _attachable(tree):
                for category in tree.nodes[address].categories:
                    self._hosts[node is Kind.SLOT, category].append((tree, address))
        self._weights = cache(self._lexeme_weights)
        self._trials = self._words = 0
        self._lengths = range(0)

    def sketch(self, tree: Tree, words: int, lengths: range) -> Sketch | None:
        """Return trees that make a derivation with this one, of about so many words, if some are found."""
        self._trials, self._words, self._lengths = _TRIALS, words, lengths
        stack: list[Iterator[Sketch]] = [
            (each._replace(top=root) for each, root in self._added(Sketch(), _Node(tree, {}), None))
        ]
        while stack and self._trials > 0:
            if (sketch := next(stack[-1], None)) is None:
                stack.pop()
            elif sketch.top:
                stack.append(self._hosted(sketch, sketch.top))
            elif sketch.open:
                stack.append(self._settled(sketch._replace(open=sketch.open[1:]), sketch.open[0]))
            elif sketch.words >= lengths[0]:
                return sketch
        return None

    def _hosted(self, sketch: Sketch, top: _Node) -> Iterator[Sketch]:
        """Make the topmost tree a sentence, or else attach it to a further one."""
        categories, initial = top.tree.root.categories, top.tree.operation is Operation.SUBSTITUTION
        if initial and self._start in categories:
            state = self._features.unifier.states[self._features.sentence([self._start]) or 0]
            cells, ports = _beside(sketch.cells, state)
            if ports and unify(cells, [(ports[0], top.ports[(), _TOP])]):
                yield sketch._replace(cells=cells, top=None)
        hosts = [host for category in categories for host in self._hosts[initial, category]]
        for number in self._order([tree for tree, _ in hosts], sketch, rootward=True):
            for more, host in self._added(sketch, _Node(hosts[number][0], {}, hosts[number][1]), top, True):
                yield more._replace(top=host._replace(address=()))

    def _settled(self, sketch: Sketch, site: _Node) -> Iterator[Sketch]:
        """Fill a slot. At a site, attach a modifier or close it, the more likely first."""
        node = site.tree.nodes[site.address]
        if node.kind is Kind.SLOT:
            yield from self._filled(sketch, site, [Operation.SUBSTITUTION])
            return
        modified = self._filled(sketch, site, [Operation.ADJUNCTION, Operation.SISTER])
        room = max(0, self._words - sketch.words)
        if self._random.random() < room / (room + 2 + 2 * len(sketch.open)):
            yield from modified
        cells, ports = list(sketch.cells), site.ports
        if not node.obligatory and unify(cells, [(ports[site.address, _TOP], ports[site.address, _BOTTOM])]):
            yield sketch._replace(cells=cells)
        yield from modified

    def _filled(self, sketch: Sketch, site: _Node, operations: Sequence[Operation]) -> Iterator[Sketch]:
        kinds = product(operations, site.tree.nodes[site.address].categories)
        guests = [tree for kind in kinds for tree in self._guests[kind]]
        for number in self._order(guests, sketch):
            for more, guest in self._added(sketch, _Node(guests[number], {}), site):
                yield more._replace(open=(site, *more.open)) if guest.tree.sister else more

    def _order(self, trees: list[Tree], sketch: Sketch, rootward: bool = False) -> list[int]:
        """Return the numbers of some of the trees, in a random order that favours the small ones."""
        sizes = [max(1, self._sizes[tree]) for tree in trees]
        rivals, base = Counter(sizes), 2 if sketch.words + 1 < self._words else 5
        keys = [
            self._random.expovariate(1)
            * rivals[words]
            * base ** min(words, 20)
            * (20 if rootward and self._start not in tree.root.categories else 1)
            for tree, words in zip(trees, sizes, strict=True)
        ]
        return sorted(range(len(trees)), key=keys.__getitem__)[:_TREES]

    def _added(
        self, sketch: Sketch, new: _Node, old: _Node | None, hosts: bool = False
    ) -> Iterator[tuple[Sketch, _Node]]:
        """Attach a new tree at an old node, or with `hosts` the reverse, and yield the result if any."""
        tree, host, guest = new.tree, new if hosts else old, old if hosts else new
        words = sketch.words + self._sizes[tree]
        if host and guest:
            node = host.tree.nodes[host.address]
            words -= node.kind is Kind.SLOT
            barred = (
                node.kind is not Kind.SLOT and node.admits is not None and guest.tree.name not in node.admits
            )
            if barred or words > max(sketch.words, self._lengths[-1]):
                return
        offers = self._offers[tree]
        # The tree is tried with no words first, which saves trying each of them in vain.
        chosen = self._random.choices(offers, cum_weights=self._weights(tree), k=_LEXEMES)
        self._trials -= 1
        for number, offer in enumerate([TreeOffer(tree, OfferedWord(None)), *dict.fromkeys(chosen)]):
            if joined := self._joined(sketch.cells, offer, new, old, hosts):
                if number:
                    cells, new = joined
                    taken = new.address if hosts and old and not old.tree.sister else None
                    nodes = [new._replace(address=at) for at, _ in _attachable(tree) if at != taken]
                    yield Sketch((*sketch.offers, offer), words, cells, None, (*nodes, *sketch.open)), new
                    return
            elif not number:
                return

    def _joined(
        self, cells: Cells, offer: TreeOffer, new: _Node, old: _Node | None, hosts: bool
    ) -> tuple[Cells, _Node] | None:
        names = tuple(product(offer.tree.nodes, (_TOP, _BOTTOM)))
        if (state := self._features.tree(offer.anchored(), names)) is None:
            return None
        cells, values = _beside(cells, self._features.unifier.states[state])
        new, pairs = new._replace(ports=dict(zip(names, values, strict=True))), []
        if old:
            host, guest = (new, old) if hosts else (old, new)
            pairs = [
                (host.ports[host.address, _BOTTOM if guest.tree.sister else _TOP], guest.ports[(), _TOP])
            ]
            if (foot := guest.tree.foot) is not None:
                pairs.append((host.ports[host.address, _BOTTOM], guest.ports[foot, _BOTTOM]))
        return (cells, new) if unify(cells, pairs) else None

    def _lexeme_weights(self, tree: Tree) -> list[float]:
        """A large class of words is more likely than a small one, but not in proportion."""
        return list(accumulate(len(offer.lexeme.words) ** 0.5 for offer in self._offers[tree]))


def _attachable(tree: Tree) -> list[tuple[Address, Kind]]:
    """Return a tree's sites, each before its mother, and then its slots."""
    sites = [(at, node.kind) for at, node in reversed(tree.nodes.items()) if at not in tree.closed]
    return sites + [(at, Kind.SLOT) for at in tree.addresses(Kind.SLOT)]


def _beside(cells: Cells, state: State) -> tuple[Cells, Sequence[Value]]:
    ports, more = renumber(state, len(cells))
    return [*cells, *more], ports
