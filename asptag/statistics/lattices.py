"""A trained model as a grammar: its supertagger offers the parser ever wider lattices."""

from __future__ import annotations

import math
import os
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from asptag.errors import AsptagError
from asptag.model.anchored import Anchored
from asptag.model.grammar import Grammar
from asptag.model.lattice import Lattice
from asptag.model.lexicon import Analysis, Anchor, Entry
from asptag.model.trees import Direction, Tree
from asptag.statistics.automata import Automata
from asptag.statistics.fragments import fragments
from asptag.statistics.model import Model
from asptag.statistics.sites import GrammarSites, LatticeSites, Offer, cost
from asptag.statistics.supertags import ROOT, Supertag, anchored


class Beam(NamedTuple):
    """What a word keeps of its pairs of a supertag and a head."""

    width: float
    """How much less likely than its best pair another may be, as a natural logarithm."""
    supertags: int
    heads: int
    longest: int
    """Longer sentences do not try this beam."""


BEAMS = (Beam(5, 6, 4, 1000), Beam(8, 12, 6, 120), Beam(12, 24, 10, 50), Beam(40, 40, 20, 20))


class Weights(NamedTuple):
    """The powers of the three probabilities whose product ranks the parses."""

    grammar: float = 0.3
    supertags: float = 1
    heads: float = 1


class _Word(NamedTuple):
    form: str
    supertags: Mapping[int, float]
    heads: Mapping[int, float]


class Supertagger:
    def __init__(self, model: Model, weights: Weights | None = None) -> None:
        self.model, self.weights = model, weights or Weights()
        self.automata = Automata(model.supertags, model.attachments, model.estimation)
        self._sites = GrammarSites(self.automata, self.weights.grammar)
        self._supertags: list[Supertag] = []
        self._trees: list[Tree] = []
        self._numbers: dict[Supertag, int] = {}
        self._named: dict[str, Supertag] = {}
        for supertag, name in zip(model.supertags, model.names(), strict=True):
            self._add(supertag, name)
        self.trees = tuple(self._trees)
        """The grammar's, in the order of the model's supertags."""

    def lattices(self, tokens: Sequence[str]) -> Iterator[Lattice]:
        tagger = self.model.tagger
        sentence, tags = tagger.tag(tokens)
        words = [
            _Word(token, tagger.supertags(sentence, i, tags[i - 1], 1e-4), tagger.heads(sentence, i))
            for i, token in enumerate(tokens, 1)
        ]
        return self._widening(words)

    def gold_lattices(self, tokens: Sequence[str], supertags: Sequence[Supertag]) -> Iterator[Lattice]:
        """Lattices that give each word its one supertag, be it one that training never saw."""
        tagger = self.model.tagger
        sentence = tagger.with_tags(tokens, [supertag.part_of_speech for supertag in supertags])
        words = [
            _Word(token, {self._number(supertags[i - 1]): 1.0}, tagger.heads(sentence, i))
            for i, token in enumerate(tokens, 1)
        ]
        return self._widening(words, last=Beam(math.inf, 1, len(tokens), len(tokens)))

    def supertag(self, anchored: Anchored) -> Supertag | None:
        """The supertag of a tree in one of these lattices. None for a word that a fragment leaves bare."""
        return self._named.get(anchored.tree.name)

    def _number(self, supertag: Supertag) -> int:
        if supertag not in self._numbers:
            self._add(supertag, f"unseen-{len(self._supertags)}")
        return self._numbers[supertag]

    def _add(self, supertag: Supertag, name: str) -> None:
        number = self._numbers[supertag] = len(self._supertags)
        self._named[name] = supertag
        self._supertags.append(supertag)
        self._trees.append(supertag.tree(name))
        self._sites.add(self._trees[number], number, supertag)

    def _widening(self, words: Sequence[_Word], last: Beam | None = None) -> Iterator[Lattice]:
        if not words:
            return
        tried = []
        for beam in (*BEAMS, last) if last else BEAMS:
            if len(words) <= beam.longest or not tried:
                tried.append(self._lattice(words, beam))
                yield tried[-1]
        main = max(range(len(words)), key=lambda index: words[index].heads[0]) + 1
        yield fragments(tried[0], main)

    def _lattice(self, words: Sequence[_Word], beam: Beam) -> Lattice:
        offers = {}
        for position, word in enumerate(words, 1):
            for number, heads in self._pairs(word, position, beam).items():
                tree = anchored(self._trees[number], self._supertags[number], word.form, position)
                prices = {head: cost(word.heads[head], self.weights.heads) for head in heads}
                offers[tree] = Offer(cost(word.supertags[number], self.weights.supertags), prices)
        return Lattice(list(offers), LatticeSites(self._sites, offers), (ROOT,))

    def _pairs(self, word: _Word, position: int, beam: Beam) -> dict[int, list[int]]:
        """The supertags that the beam keeps, each with the heads that it keeps for it."""
        numbers = sorted(word.supertags, key=word.supertags.__getitem__, reverse=True)[: beam.supertags]
        heads = sorted(word.heads, key=word.heads.__getitem__, reverse=True)
        fitting = {
            n: [h for h in heads if _fits(self._supertags[n], position, h)][: beam.heads] for n in numbers
        }
        best = max((word.supertags[n] * word.heads[own[0]] for n, own in fitting.items() if own), default=0)
        least = best * math.exp(-beam.width)
        kept = {
            n: [h for h in own if word.supertags[n] * word.heads[h] >= least] for n, own in fitting.items()
        }
        # A word that can attach nowhere still needs a tree, to be a fragment.
        return {number: own for number, own in kept.items() if own} or {numbers[0]: []}


def _fits(supertag: Supertag, position: int, head: int) -> bool:
    if supertag.sister:
        return head > position if supertag.sister is Direction.LEFT else 0 < head < position
    return (supertag.root.category == ROOT) == (head == 0)


def grammar_of(model: Model, path: str | os.PathLike[str]) -> Grammar:
    supertagger = Supertagger(model)
    forms, entries = {}, []
    for word, numbers in model.lexicon.items():
        trees: dict[str, list[str]] = {}
        for number in numbers:
            trees.setdefault(model.supertags[number].part_of_speech, []).append(
                supertagger.trees[number].name
            )
        forms[word] = tuple(Analysis(word, tag, tag) for tag in trees)
        entries += [Entry((Anchor(word, tag),), tuple(names)) for tag, names in trees.items()]
    return Grammar(
        os.path.splitext(os.path.basename(path))[0],
        {tree.name: tree for tree in supertagger.trees},
        forms=forms,
        entries=entries,
        start=ROOT,
        supertagger=supertagger,
        files=(os.path.abspath(path),),
    )


def supertagger_of(grammar: Grammar) -> Supertagger:
    if not isinstance(grammar.supertagger, Supertagger):
        raise AsptagError(f"'{grammar.name}' is not a trained model; make one with asptag train")
    return grammar.supertagger
