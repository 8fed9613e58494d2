"""A trained model as a grammar: its supertagger offers the parser ever wider lattices."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from asptag.errors import AsptagError
from asptag.model.anchored import Anchored
from asptag.model.grammar import Grammar
from asptag.model.lattice import Lattice
from asptag.model.lexicon import Analysis, Anchor, Entry
from asptag.model.trees import Tree
from asptag.statistics import beams
from asptag.statistics.automata import Automata
from asptag.statistics.fragments import fragments
from asptag.statistics.model import Model
from asptag.statistics.sites import GrammarSites, LatticeSites, Offer, cost
from asptag.statistics.supertags import ROOT, Supertag, anchored

_RAREST_TAG = 1e-3
"""A part of speech is tried if it is at least this likely, beside the word's best."""
_USUAL = 2
"""Few sentences get past this many beams, so the pairs of the wider ones are weighed only on demand."""


class Weights(NamedTuple):
    """The powers of the three probabilities whose product ranks the parses."""

    grammar: float = 0.3
    supertags: float = 1
    heads: float = 1


class Supertagger:
    def __init__(self, model: Model, weights: Weights | None = None) -> None:
        self.model, self.weights = model, weights or Weights()
        self.automata = Automata(model.supertags, model.attachments, model.estimation)
        self._sites = GrammarSites(self.automata, self.weights.grammar)
        self._supertags: list[Supertag] = []
        self._trees: list[Tree] = []
        self._needs: list[beams.Needs] = []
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
            beams.Word(
                tagger.supertags(sentence, position, own, _RAREST_TAG), tagger.heads(sentence, position)
            )
            for position, own in enumerate(tags, 1)
        ]
        return self._widening(tokens, words, beams.BEAMS)

    def gold_lattices(self, tokens: Sequence[str], supertags: Sequence[Supertag]) -> Iterator[Lattice]:
        """Lattices that give each word its one supertag, be it one that training never saw."""
        tagger = self.model.tagger
        sentence = tagger.with_tags(tokens, [supertag.part_of_speech for supertag in supertags])
        words = [
            beams.Word({self._number(supertag): 1.0}, tagger.heads(sentence, position))
            for position, supertag in enumerate(supertags, 1)
        ]
        return self._widening(tokens, words, beams.GOLD_BEAMS)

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
        self._needs.append(beams.needs_of(supertag))
        self._trees.append(supertag.tree(name))
        self._sites.add(self._trees[number], number, supertag)

    def _widening(
        self, tokens: Sequence[str], words: Sequence[beams.Word], widths: Sequence[beams.Beam]
    ) -> Iterator[Lattice]:
        if not words:
            return
        widths = [beam for beam in widths if len(words) <= beam.longest] or widths[:1]
        tried, pairs = None, beams.weighed(words, self._needs, widths[:_USUAL])
        for number, beam in enumerate(widths):
            weighed = pairs if number < _USUAL else beams.weighed(words, self._needs, [beam])
            kept = beams.consistent(beams.cut(weighed, beam), self._needs)
            if all(kept) and kept != tried:
                yield self._lattice(tokens, words, tried := kept)
        # A word that can attach nowhere still needs a tree, to be a fragment.
        kept = [
            own or {max(word.supertags, key=word.supertags.__getitem__): []}
            for own, word in zip(beams.cut(pairs, widths[0]), words, strict=True)
        ]
        main = max(range(len(words)), key=lambda index: words[index].heads[0]) + 1
        yield fragments(self._lattice(tokens, words, kept), main)

    def _lattice(self, tokens: Sequence[str], words: Sequence[beams.Word], kept: beams.Kept) -> Lattice:
        offers = {}
        for position, (token, word, own) in enumerate(zip(tokens, words, kept, strict=True), 1):
            for number, heads in own.items():
                tree = anchored(self._trees[number], self._supertags[number], token, position)
                prices = {head: cost(word.heads[head], self.weights.heads) for head in heads}
                offers[tree] = Offer(cost(word.supertags[number], self.weights.supertags), prices)
        return Lattice(list(offers), LatticeSites(self._sites, offers), (ROOT,))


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
