"""Reading sentences off a forest: all of them, each once and the shortest first, or one at random.

The yield of a node is a string in which each word ends with a line break. An auxiliary tree has `_FOOT`
under its foot. A tree with several anchors has `_ANCHOR` under each but the lead, which holds the words of
them all until the tree is finished.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import islice
from random import Random

from asptag import terms
from asptag.chart import folds
from asptag.chart.folds import Costed, CostedEdge
from asptag.chart.packed import NO_TREE
from asptag.generation.chart import Found
from asptag.generation.offers import size
from asptag.grammar.trees import Tree

Sentence = tuple[str, ...]

_FOOT, _ANCHOR, _HELD = "\0", "\1", "\2"
_ENDS = frozenset({"initial", "auxiliary", "sister"})
_FIRST = 16
"""So many sentences are found first, and then eight times as many each time."""


class Wording:
    """A forest's derivations that have one of some `lengths`, and one of the `wanted` trees if any is."""

    def __init__(self, found: Found, lengths: range, wanted: frozenset[str] = frozenset()) -> None:
        self.packed, self.offers = packed, _ = found
        goal, sizes = len(packed.graph) - 1, {tree: size(tree) for tree in {a.tree for a in packed.trees}}

        def weigh(number: int, host: tuple[int, bool], guest: tuple[int, bool]) -> tuple[object, int] | None:
            link = packed.links[number]
            if link.tree != NO_TREE:
                tree = packed.trees[link.tree].tree
                return (sizes[tree], tree.name in wanted), 0
            if not guest:
                return host or (0, False), 0
            words, has = host[0] + guest[0], host[1] or guest[1]
            if link.node != goal:
                return (words, has), 0
            return (None, words) if words in lengths and has == bool(wanted) else None

        self.graph: Costed = folds.trim(folds.split(folds.with_costs(packed.graph), weigh)) if goal else [[]]
        """The cost of each of the goal's edges is its number of words."""
        self._yields: dict[int, tuple[list[str], bool]] = {0: ([""], True)}
        self._steps: dict[int, tuple[str, list[terms.Term]]] = {}

    @property
    def lengths(self) -> list[int]:
        return sorted({edge[3] for edge in self.graph[-1]})

    def sentences(self, length: int) -> Iterator[Sentence]:
        """Yield each sentence of one length once. The first comes soon, however many there are."""
        edges, seen, most, whole = self._ends(length), set[str](), _FIRST, False
        while not whole:
            texts, whole = self._some(edges, most)
            yield from (tuple(text[:-1].split("\n")) for text in texts if text not in seen)
            seen.update(texts)
            most *= 8

    def draw(self, length: int, random: Random) -> Sentence:
        """Return a sentence of one length. All the ways to build a node are as likely as each other."""
        chosen, pending = [], [self._ends(length)]
        while pending:
            chosen.append(edge := random.choice(pending.pop()))
            pending += [self.graph[part] for part in edge[:2] if part]
        texts: list[str] = []
        for host, guest, link, _ in reversed(chosen):
            guests = [texts.pop() if guest else ""]
            hosts = [texts.pop()] if host else self._start(link, lambda rows: [random.choice(rows)])
            texts += self._joined(link, hosts, guests)
        return tuple(texts[0][:-1].split("\n"))

    def _ends(self, length: int) -> list[CostedEdge]:
        return [edge for edge in self.graph[-1] if edge[3] == length]

    def _some(self, edges: list[CostedEdge], most: int) -> tuple[list[str], bool]:
        """Return up to `most` yields of some edges, and whether those are all."""
        known = self._yields = {node: found for node, found in self._yields.items() if found[1]}
        # A derivation may be deeper than Python's stack.
        stack = [(-1, self._gather(-1, edges, most))]
        while stack:
            if (part := next(stack[-1][1], None)) is None:
                stack.pop()
            else:
                stack.append((part, self._gather(part, self.graph[part], most)))
        return known.pop(-1)

    def _gather(self, node: int, edges: list[CostedEdge], most: int) -> Iterator[int]:
        """Store a node's yields. Each part whose own are not yet known is yielded first."""
        known, found, whole = self._yields, dict[str, None](), True
        for host, guest, link, _ in edges:
            for part in (host, guest):
                if part not in known:
                    yield part
            (hosts, all_hosts), (guests, all_guests) = known[host], known[guest]
            texts = self._joined(link, hosts if host else self._start(link, iter), guests)
            while len(found) < most and (more := dict.fromkeys(islice(texts, most))):
                found |= more
            whole &= all_hosts and all_guests and len(found) < most
            if len(found) >= most:
                break
        known[node] = list(found), whole

    def _step(self, node: int) -> tuple[str, list[terms.Term]]:
        """Return the name and the arguments of the next step of one of the packed forest's nodes."""
        if node not in self._steps:
            todo = self._todo(node)
            self._steps[node] = terms.name(todo), terms.arguments(todo)
        return self._steps[node]

    def _todo(self, node: int) -> terms.Term:
        return terms.arguments(terms.arguments(self.packed.nodes[node])[0])[0]

    @cached_property
    def _origins(self) -> dict[terms.Term, int | str | None]:
        return {chain.todo: chain.origin for plan in set(self.packed.plans) for chain in plan.branches}

    def _start(self, number: int, pick: Callable[[Sequence[Sentence]], Iterable[Sentence]]) -> list[str]:
        """Return the yields with which a tree, a branch or a sentence starts."""
        link = self.packed.links[number]
        if link.tree == NO_TREE:
            return [_leaf(self._origins.get(self._todo(link.node)))]
        offer = self.offers[self.packed.trees[link.tree]]
        return [_lead(offer.tree, offer.in_order(words)) for words in pick(offer.lexeme.words)]

    def _joined(self, number: int, hosts: list[str], guests: list[str]) -> Iterator[str]:
        """Yield what a link makes of the yields of its host and its guest."""
        operation, node, host, guest, _ = self.packed.links[number]
        texts: Iterator[str] = iter(hosts)
        if operation not in ("start", "close", "stop"):
            parts = self._step(host)[1]
            side = terms.name(self._step(guest)[1][1] if operation == "adjunction" else parts[0])
            if not guest:
                word = self.packed.planner.words.keys.get(parts[1], 0)
                guests = [_FOOT if operation == "foot" else _leaf(word)]
            if side == "right":
                texts = (mine + theirs for mine in hosts for theirs in guests)
            elif side == "left":
                texts = (theirs + mine for mine in hosts for theirs in guests)
            else:
                texts = (theirs.replace(_FOOT, mine) for mine in hosts for theirs in guests)
        return map(_finished, texts) if self._step(node)[0] in _ENDS else texts


def _leaf(origin: int | str | None) -> str:
    """Return the yield of a co-anchor, which a plan knows by a number, or of a fixed word, or of nothing."""
    return "" if origin is None else _ANCHOR if isinstance(origin, int) else origin + "\n"


def _lead(tree: Tree, words: Sentence) -> str:
    if len(words) > 1:
        return _HELD + "\n".join(words) + _HELD
    return _leaf(words[0] if words else None if tree.lead is None else tree.nodes[tree.lead].category)


def _finished(text: str) -> str:
    """Put the words of a tree with several anchors in their places."""
    if _HELD not in text:
        return text
    before, held, after = text.split(_HELD)
    first, *rest = f"{before}{_ANCHOR}{after}".split(_ANCHOR)
    return first + "".join([f"{word}\n{part}" for word, part in zip(held.split("\n"), rest, strict=True)])
