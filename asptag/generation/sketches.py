"""Choosing a few trees that fit together, from which a chart can make a sample sentence.

The forest of a whole grammar takes too long to build, and a uniform sample of it would be nearly all rare
constructions. So each sample has a small chart of its own. Its trees are found by a short random search
outward from one tree. That search ignores frames, and gives up early: only the chart says what is a sentence.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence, Set
from functools import cache, lru_cache, partial
from itertools import accumulate, islice, product
from random import Random
from typing import Any, NamedTuple

from asptag.generation.chart import Workshop
from asptag.generation.offers import OfferedWord, Offers, TreeOffer, size
from asptag.grammar.equations import Address, Side
from asptag.grammar.meaning import Way
from asptag.grammar.trees import Kind, Operation, Tree
from asptag.unification.anchoring import Port
from asptag.unification.states import Cells, State, Value, renumber, unify

_TRIALS, _COST = 1200, 10
"""Trees that one search may try, and how many of those it costs to go on with one."""
_FORMS = 5
"""Lexemes with which the search goes on, for a tree that has slots."""
_TREES, _LEXEMES = 16, 8
"""Trees that are tried for one node, and lexemes for one tree."""
_OPEN_ANCHORS = 0.25
"""The chance that the node of a word is left open for a modifier."""
_LARGE = 12
"""Trees with more words and slots than this are all taken to be equally large."""
_TOP, _BOTTOM = Side.TOP, Side.BOTTOM
_NO_WORDS = OfferedWord(None)
_Kinds = tuple[tuple[bool | Operation, str], ...]
"""Categories, each with an operation for guests, or for hosts with whether the node is a slot."""


class _Node(NamedTuple):
    """A node of one use of a tree."""

    tree: Tree
    ports: dict[Port, Value]
    address: Address = ()

    @property
    def sides(self) -> tuple[Value, Value]:
        return self.ports[self.address, _TOP], self.ports[self.address, _BOTTOM]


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
        self._guests: dict[tuple[Operation, str], list[_Node]] = defaultdict(list)
        self._hosts: dict[tuple[bool, str], list[_Node]] = defaultdict(list)
        self._sizes = {tree: size(tree) + len(tree.addresses(Kind.SLOT)) for tree in offers}
        for tree in offers:
            for category in tree.root.categories:
                self._guests[tree.operation, category].append(_Node(tree, {}))
            for address, node in _attachable(tree):
                for category in tree.nodes[address].categories:
                    self._hosts[node is Kind.SLOT, category].append(_Node(tree, {}, address))
        self._weights, self._chances = cache(self._lexeme_weights), cache(self._node_weights)
        self._states = cache(self._state)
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
            elif (top := sketch.top) and (not sketch.open or self._start in top.tree.root.categories):
                stack.append(self._hosted(sketch, top))
            elif sketch.open:  # A phrase is finished before it gets a host, so that its faults show early.
                settled = self._settled(sketch._replace(open=sketch.open[1:]), sketch.open[0])
                stack.append(map(partial(Sketch._replace, top=top), settled))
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
        for new in self._order(tuple(product([initial], categories)), sketch):
            for more, host in self._added(sketch, new, top, True):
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
            yield from islice(modified, 2)
        cells = list(sketch.cells)
        if not node.obligatory and unify(cells, [site.sides]):
            yield sketch._replace(cells=cells)
            modified = islice(modified, 2 * (sketch.words < self._lengths[0]))
        yield from modified

    def _filled(self, sketch: Sketch, site: _Node, operations: Sequence[Operation]) -> Iterator[Sketch]:
        """Where top and bottom clash, only a tree is taken that mends some of that."""
        node = site.tree.nodes[site.address]
        faults = set() if node.kind is Kind.SLOT else set(_clashes(sketch.cells, *site.sides))
        for new in self._order(tuple(product(operations, node.categories)), sketch, every=bool(faults)):
            for more, guest in self._added(sketch, new, site, mending=faults):
                yield more._replace(open=(site, *more.open)) if guest.tree.sister else more

    def _order(self, kinds: _Kinds, sketch: Sketch, every: bool = False) -> list[_Node]:
        """Return some of the nodes of these kinds, in a random order that favours the likely ones."""
        room = min(self._lengths[-1] - sketch.words + 1, _LARGE)
        nodes, weights = self._chances(kinds, room, sketch.words + 1 < self._words)
        drawn = self._random.choices(range(len(nodes)), cum_weights=weights, k=_TREES) if nodes else []
        rest = self._random.sample(range(len(nodes)), len(nodes) if every else min(len(nodes), _TREES))
        used = {offer.tree for offer in sketch.offers}
        order = [nodes[number] for number in dict.fromkeys(drawn + rest)]
        return sorted(order, key=lambda node: node.tree in used and node.tree.foot is not None)

    def _node_weights(self, kinds: _Kinds, room: int, growing: bool) -> tuple[list[_Node], list[float]]:
        """A tree is likely if it is small, if many words have it, and, as a host, if it is a sentence."""
        hosting = isinstance(kinds[0][0], bool)
        table: dict[Any, list[_Node]] = self._hosts if hosting else self._guests
        nodes = [n for kind in kinds for n in table[kind] if room == _LARGE or self._sizes[n.tree] <= room]
        weights = (
            self._weights(tree)[-1]
            * (2 if growing else 6) ** -min(self._sizes[tree], _LARGE)
            * (20 if hosting and self._start in tree.root.categories else 1)
            for tree, _, _ in nodes
        )
        return nodes, list(accumulate(weights))

    def _added(
        self,
        sketch: Sketch,
        new: _Node,
        old: _Node | None,
        hosts: bool = False,
        mending: Set[Way] = frozenset(),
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
        # The tree is tried with no words first, which saves trying each of them in vain.
        self._trials -= 1
        bare = self._joined(sketch.cells, TreeOffer(tree, _NO_WORDS), new, old, hosts)
        if not bare or (mending and mending <= set(_clashes(bare[0], *bare[1].sides))):
            return
        offers, left = self._offers[tree], _FORMS if self._sizes[tree] > 1 or not old else 1
        chosen = self._random.choices(offers, cum_weights=self._weights(tree), k=_LEXEMES)
        chosen += self._random.sample(offers, min(len(offers), 3 * _LEXEMES))
        taken = new.address if hosts and old and not old.tree.sister else None
        for offer in dict.fromkeys(chosen):
            if joined := self._joined(sketch.cells, offer, new, old, hosts):
                cells, made = joined
                nodes = [made._replace(address=at) for at, _ in _attachable(tree) if at != taken]
                # A word must fit its node as it is. Only now and then is the node left open for a modifier.
                anchors = [
                    n for n in nodes if n.address in tree.anchors and not tree.nodes[n.address].obligatory
                ]
                if not unify(closed := list(cells), [n.sides for n in anchors]):
                    continue
                if tree.root.children and self._random.random() > _OPEN_ANCHORS:
                    cells, nodes = closed, [n for n in nodes if n not in anchors]
                # A site that needs an adjunction is settled first, and needs room for a word.
                needy = [n for n in nodes if n.address not in tree.closed and any(_clashes(cells, *n.sides))]
                if not needy or words + len(needy) <= self._lengths[-1]:
                    rest = (*needy, *(n for n in nodes if n not in needy), *sketch.open)
                    self._trials -= _COST
                    yield Sketch((*sketch.offers, offer), words, cells, None, rest), made
                    if not (left := left - 1):
                        return

    def _joined(
        self, cells: Cells, offer: TreeOffer, new: _Node, old: _Node | None, hosts: bool
    ) -> tuple[Cells, _Node] | None:
        names, state = self._states(offer)
        if state is None:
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

    def _state(self, offer: TreeOffer) -> tuple[tuple[Port, ...], int | None]:
        names = tuple(product(offer.tree.nodes, (_TOP, _BOTTOM)))
        return names, self._features.tree(offer.anchored(), names)

    def _lexeme_weights(self, tree: Tree) -> list[float]:
        """A large class of words is more likely than a small one, but not in proportion."""
        return list(accumulate(len(offer.lexeme.words) ** 0.5 for offer in self._offers[tree]))


@lru_cache(4096)
def _attachable(tree: Tree) -> list[tuple[Address, Kind]]:
    """Return a tree's sites, each before its mother, and then its slots."""
    sites = [(at, node.kind) for at, node in reversed(tree.nodes.items()) if at not in tree.closed]
    return sites + [(at, Kind.SLOT) for at in tree.addresses(Kind.SLOT)]


def _clashes(cells: Cells, first: Value, second: Value, way: Way = ()) -> Iterator[Way]:
    """Yield the paths at which two structures have different atoms."""
    a, b = _content(cells, first), _content(cells, second)
    if type(a) is dict and type(b) is dict:
        for name in a.keys() & b.keys() if a is not b and len(way) < _LARGE else ():
            yield from _clashes(cells, a[name], b[name], (*way, name))
    elif type(a) is frozenset and type(b) is frozenset and a.isdisjoint(b):
        yield (*way, "")


def _content(cells: Cells, value: Value) -> Any:
    while type(value) is int:
        value = cells[value]
    return frozenset([value]) if type(value) is str else value


def _beside(cells: Cells, state: State) -> tuple[Cells, Sequence[Value]]:
    ports, more = renumber(state, len(cells))
    return [*cells, *more], ports
