"""Comparing what two parsers make of one sentence."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import cache, cached_property, lru_cache, partial
from itertools import islice, product
from typing import TYPE_CHECKING

from asptag.chart import folds
from asptag.chart.folds import Costed
from asptag.chart.packed import NO_TREE
from asptag.derivation import Derivation
from asptag.errors import AsptagError
from asptag.forest import Forest, Prefer
from asptag.grammar.anchored import Anchored
from asptag.grammar.grammar import Grammar
from asptag.grammar.trees import Tree
from asptag.output.bracket import Brackets
from asptag.output.result import Status
from asptag.parser import Parser
from asptag.runs import pool
from asptag.runs.limits import Limits
from asptag.semantics.reading import fields
from asptag.solve.demands import _listed
from asptag.unification.anchoring import with_meanings
from asptag.workbench.diff import matching, wording
from asptag.workbench.diff.report import Change, Difference
from asptag.workbench.diff.wording import Facts

if TYPE_CHECKING:
    from asptag.rules.rules import Rules

_LISTED = 500
"""Derived trees and meanings are compared among all derivations if there are no more than this."""
_WITNESSES = 20
"""In a larger forest, this many of the affected derivations are tried."""
_Wording = Callable[[Derivation], Facts]


@lru_cache(10_000)
def _shape(tree: Tree) -> str:
    nodes = [(address, node.kind.value, sorted(node.categories)) for address, node in tree.nodes.items()]
    return repr((nodes, tree.sister, tree.lead))


@lru_cache(10_000)
def _content(tree: Tree | None) -> Hashable:
    """Return a tree's shape, features and meaning, which a renaming keeps."""
    return tree and (_shape(tree), with_meanings(Anchored(tree, (), 0)))


def _places(anchored: Anchored) -> Hashable:
    return anchored.position, *sorted(placed[:2] for placed in anchored.anchors)


class _Version:
    """The sentence under one of the grammars."""

    def __init__(self, parser: Parser, forest: Forest) -> None:
        self.parser, self.grammar, self.forest = parser, parser.grammar, forest
        self.count = 0 if forest.partial else forest.count()
        self.renamed: dict[str, str] = {}
        self.derived, self.meant = cache(Brackets()), cache(fields)
        self.graph: Costed = [[]]
        if self.count and (answers := forest.answers):
            self.packed = answers.chart.forest
            self.graph = answers.graph if answers.exact else _listed(answers, None)

    def name(self, tree: str) -> str:
        return self.renamed.get(tree, tree)

    def key(self, anchored: Anchored) -> Hashable:
        return self.name(anchored.tree.name), _shape(anchored.tree), _places(anchored)

    def full_key(self, anchored: Anchored) -> Hashable:
        """Return all that the grammar says of an anchored tree."""
        nodes = anchored.tree.nodes.values()
        limits = [(n.admits and frozenset(map(self.name, n.admits)), n.obligatory) for n in nodes]
        return self.key(anchored), with_meanings(anchored), anchored.weight, *limits

    def identity(self, derivation: Derivation) -> Hashable:
        uses = derivation.tree.walk()
        return tuple((self.key(u.anchored), u.anchors, *((a[:2], a.place) for a in u.children)) for u in uses)

    def lacked_by(self, other: _Version, fully: bool = False) -> Costed:
        if not (self.count and other.count):
            return self.graph
        ours, theirs = (each.full_key if fully else each.key for each in (self, other))
        return matching.lacking(self.packed, self.graph, ours, other.packed, other.graph, theirs)

    def trees(self, graph: Costed) -> list[Anchored]:
        numbers = {self.packed.links[edge[2]].tree for edges in graph for edge in edges} - {NO_TREE}
        return [self.packed.trees[number] for number in sorted(numbers)]

    def some(self, graph: Costed, most: int = _LISTED) -> list[Derivation]:
        rest = self.grammar.start_equations, self.grammar.semantics
        found = matching.some(self.packed, graph, most) if self.count else ()
        return [Derivation(self.forest.tokens, tree, {}, *rest) for tree in found]

    @cached_property
    def _all(self) -> list[Derivation]:
        return self.some(self.graph)

    def near(self, derivation: Derivation) -> tuple[list[Derivation], bool]:
        """Return the derivations to compare another with, and whether all with its tree are among them."""
        if self.count <= _LISTED:
            return self._all, True
        graph = matching.nearest(self.packed, self.graph, set(wording.brackets(derivation)))
        whole = folds.count(graph) <= _LISTED
        return self.some(graph, _LISTED if whole else _WITNESSES), whole

    def edited(self, trees: Iterable[Anchored], other: _Version) -> list[Anchored]:
        """Return those of our trees that the other grammar does not give to their words, or gives changed."""
        stages, tokens = other.parser.stages, other.forest.tokenization.tokens
        offer: dict[Hashable, list[Anchored]] = {}
        for each in stages.selector.select(tokens) if stages.source is stages else other.trees(other.graph):
            offer.setdefault(other.key(each), []).append(each)
        return [a for a in trees if self.full_key(a) not in map(other.full_key, offer.get(self.key(a), ()))]

    def wordings(self, kind: str) -> list[_Wording]:
        """Return the ways to put a kind of difference into words, the plainest first."""
        if kind in ("derived", "meaning"):
            return (
                [wording.meaning] if kind == "meaning" else [wording.constituents, lambda d: {d.derived: ""}]
            )
        return [partial(wording.attachments, name=self.name, exactly=exactly) for exactly in (False, True)]


def compare(
    old: Parser,
    new: Parser,
    sentence: str,
    tokenized: bool = False,
    rules: Sequence[Rules] = (),
    prefer: Prefer = None,
) -> Change:
    """Return how the analyses of a sentence differ. This runs in the calling process."""
    before, after = (_Version(each, each.parse(sentence, tokenized).where(*rules)) for each in (old, new))
    lost, gained = before.lacked_by(after), after.lacked_by(before)
    if len(lost) > 1 and len(gained) > 1 and (renamed := _renamed(before, after)):
        before.renamed = renamed
        lost, gained = before.lacked_by(after), after.lacked_by(before)
    sides = _Side(before, after, lost), _Side(after, before, gained)
    if before.count and after.count:
        found = [_difference(kind, *sides) for kind in ("derivations", "derived", "meaning")]
        differences = tuple(filter(None, [*found, _best(*sides, prefer)]))
    else:
        unknown = (tuple(f"'{word}' is unknown" for word in it.forest.unknown) for it in (before, after))
        differences = (Difference("parse", *unknown),) * (before.count != after.count)
    edited = [each for side in sides for each in side.blamed()] if differences else []
    return Change(
        sentence,
        before.count,
        after.count,
        differences,
        tuple(sorted({each.tree.name for each in edited})),
        tuple(sorted({each.family or each.tree.name for each in edited})),
        tuple(before.renamed.items()),
        any(side.sampled - {each.kind for each in differences} for side in sides),
    )


def _renamed(before: _Version, after: _Version) -> dict[str, str]:
    """Pair the trees in use that are the same but for their names, unless both grammars have both."""

    def moved(own: _Version, other: _Version) -> list[Anchored]:
        used = own.trees(own.graph)
        return [a for a in used if _content(a.tree) != _content(other.grammar.trees.get(a.tree.name))]

    names: dict[str, str] = {}
    for old, new in product(moved(before, after), moved(after, before)):
        same = (_places(old), _content(old.tree)) == (_places(new), _content(new.tree))
        if same and new.tree.name not in names.values():
            names.setdefault(old.tree.name, new.tree.name)
    return names


class _Side:
    """What one version has and the other lacks."""

    def __init__(self, own: _Version, other: _Version, lacked: Costed) -> None:
        self.own, self._other, self._lacked = own, other, lacked
        self.witnesses: list[Derivation] = []
        self.sampled: set[str] = set()
        """The kinds of difference that were sought in a sample only."""

    def blamed(self) -> list[Anchored]:
        """Return the edited trees among those that take part in a difference."""
        shown = (use.anchored for each in self.witnesses for use in each.tree.walk())
        trees = dict.fromkeys([*self.own.trees(self._lacked), *shown])
        return self.own.edited(trees, self._other) if trees else []

    def _suspects(self, kind: str) -> Costed:
        """Return the forest of the derivations that could show a kind of difference."""
        own, other = self.own, self._other
        if kind == "meaning":
            if not own.grammar.semantics:
                return [[]]
            return (
                own.lacked_by(other, True) if _context(own.grammar) == _context(other.grammar) else own.graph
            )
        if kind == "derivations" and len(self._lacked) == 1 and own.count > other.count:
            return own.lacked_by(other, True)  # Some differ from those that remain only in features.
        return self._lacked

    def smallest(self, kind: str) -> Facts | None:
        """Return what sets a derivation, tree or meaning that only this side has apart from the nearest."""
        own, other, graph = self.own, self._other, self._suspects(kind)
        listed = other.count <= _LISTED
        if kind != "derivations" and folds.count(graph) > (_LISTED if listed else 0):
            self.sampled.add(kind)
        pairs: list[tuple[Derivation, list[Derivation]]] = []
        for each in own.some(graph, _LISTED if listed and kind != "derivations" else _WITNESSES):
            near, whole = other.near(each)
            if kind == "derivations":
                alone = True
            elif kind == "derived":
                alone = whole and own.derived(each) not in map(other.derived, near)
            else:
                comparable = listed or (whole and own.derived(each) in map(other.derived, near))
                alone = comparable and own.meant(each) not in map(other.meant, near)
            if alone:
                self.witnesses.append(each)
                pairs.append((each, near))
                if len(pairs) == (_WITNESSES if listed else 1):
                    break
        if not pairs:
            return None
        wordings: list[list[_Wording]] = [[cache(say) for say in it.wordings(kind)] for it in (own, other)]
        found = (_apart(each, rival, *wordings) for each, near in pairs for rival in near)
        return min(found, key=lambda facts: (not facts[0], len(facts[0]) + len(facts[1])))[0]


def _context(grammar: Grammar) -> object:
    """Return all that meanings depend on besides the trees."""
    equations = [(each.left, each.right) for each in grammar.start_equations]
    return grammar.semantics and (grammar.semantics.types, grammar.semantics.rules, *equations)


def _apart(a: Derivation, b: Derivation, ours: list[_Wording], theirs: list[_Wording]) -> tuple[Facts, Facts]:
    """Return what holds of only one of two derivations, in the plainest words that tell them apart."""
    for say, they_say in zip(ours, theirs, strict=True):
        if (first := say(a)).keys() != (second := they_say(b)).keys():
            return {k: first[k] for k in first if k not in second}, {
                k: second[k] for k in second if k not in first
            }
    return {}, {}


def _difference(kind: str, old: _Side, new: _Side) -> Difference | None:
    found = old.smallest(kind), new.smallest(kind)
    if found == (None, None) and (kind != "derivations" or old.own.count == new.own.count):
        return None
    lost, gained = (each or {} for each in found)
    return Difference(kind, tuple(lost), tuple(gained), tuple(sorted({*lost.values(), *gained.values()})))


def _best(old: _Side, new: _Side, prefer: Prefer) -> Difference | None:
    """Compare the best derivations. Two that merely change places in a tie are no difference."""
    before, after = old.own, new.own
    if before.count == after.count == 1 and not old.witnesses:
        return None

    def among_ties(own: _Version, other: _Version, best: Derivation) -> bool:
        return own.identity(best) in map(other.identity, islice(other.forest.ties(prefer), _LISTED))

    was, now = (next(each.forest.ranked(1, prefer)) for each in (before, after))
    if before.identity(was) == after.identity(now):
        return None
    if among_ties(before, after, was) and among_ties(after, before, now):
        return None
    old.witnesses.append(was)
    new.witnesses.append(now)
    lost, gained = _apart(was, now, *(it.wordings("best") + it.wordings("derived") for it in (before, after)))
    return Difference("best", tuple(lost), tuple(gained), tuple(sorted({*lost.values(), *gained.values()})))


def compare_each(
    old: Parser,
    new: Parser,
    sentences: Sequence[str],
    limits: Limits,
    tokenized: bool = False,
    rules: Sequence[Rules] = (),
    prefer: Prefer = None,
) -> Iterator[Change]:
    """Compare in worker processes. A sentence that fails or hits a limit gets that status."""
    work = partial(compare, old, new, tokenized=tokenized, rules=rules, prefer=prefer)
    for sentence, found in zip(sentences, pool.each(work, sentences, limits), strict=True):
        yield (
            Change(sentence, status=Status.of(found), message=str(found))
            if isinstance(found, AsptagError)
            else found
        )
