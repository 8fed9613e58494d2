"""A trained model as a grammar: its supertagger offers the parser ever wider lattices."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping, Sequence

from asptag.errors import AsptagError
from asptag.formats.penn import ROOT
from asptag.grammar.anchored import Anchored
from asptag.grammar.grammar import Grammar
from asptag.grammar.lattice import Lattice, Wishes
from asptag.grammar.lexicon import Analysis, Anchor, Entry
from asptag.grammar.trees import Tree
from asptag.supertagging import beams
from asptag.supertagging.automata import Automata
from asptag.supertagging.fragments import fragments
from asptag.supertagging.model import Model
from asptag.supertagging.sites import GrammarSites, LatticeSites, Offer, cost
from asptag.supertagging.supertags import Supertag, anchored

_RAREST_TAG = 1e-3
"""A part of speech is tried if it is at least this likely, beside the word's best."""
_USUAL = 3
"""Few sentences get past this many beams, so the pairs of the wider ones are weighed only on demand."""


class Supertagger:
    enough = 10

    def __init__(self, model: Model) -> None:
        self.model = model
        self.automata = Automata(model.supertags, model.attachments, model.estimation)
        self._sites = GrammarSites(self.automata)
        self._tokens = sum(model.frequencies)
        self._supertags: list[Supertag] = []
        self._trees: list[Tree] = []
        self._needs: list[beams.Needs] = []
        self._numbers: dict[Supertag, int] = {}
        self._named: dict[str, Supertag] = {}
        for supertag, name in zip(model.supertags, model.names(), strict=True):
            self._add(supertag, name)
        self.trees = tuple(self._trees)
        """The grammar's, in the order of the model's supertags."""

    def lattices(self, tokens: Sequence[str], wishes: Wishes = frozenset()) -> Iterator[Lattice]:
        tagger = self.model.tagger
        sentence, tags = tagger.tag(tokens)
        words = [
            beams.Word(
                tagger.supertags(sentence, position, own, _RAREST_TAG), tagger.heads(sentence, position)
            )
            for position, own in enumerate(tags, 1)
        ]
        return self._widening(tokens, words, beams.BEAMS, wishes)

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

    def likelihoods(self, probabilities: Mapping[int, float]) -> dict[int, float]:
        """What a word adds to the grammar's probability of each supertag, scaled to sum to 1.

        The automata already favour common supertags, so the tagger's like favour is divided out (Bayes).
        """
        ratios = {n: p / self._frequency(n) for n, p in probabilities.items()}
        total = sum(ratios.values())
        return {number: ratio / total for number, ratio in ratios.items()}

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
        self,
        tokens: Sequence[str],
        words: Sequence[beams.Word],
        widths: Sequence[beams.Beam],
        wishes: Wishes = frozenset(),
    ) -> Iterator[Lattice]:
        if not words:
            return
        widths = [beam for beam in widths if len(words) <= beam.longest] or widths[:1]
        hoped = beams.wishful(words, wishes)
        tried, pairs = None, beams.weighed(hoped, self._needs, widths[:_USUAL])
        for number, beam in enumerate(widths):
            weighed = pairs if number < _USUAL else beams.weighed(hoped, self._needs, [beam])
            kept = beams.consistent(beams.cut(weighed, beam), self._needs)
            if all(kept) and kept != tried:
                yield self._lattice(tokens, words, tried := kept)
        kept = beams.cut(pairs, widths[0])
        for own, word in zip(kept, words, strict=True):
            # The beam drops a word's likeliest tree if it can attach nowhere, but a fragment need not attach.
            own.setdefault(max(word.supertags, key=word.supertags.__getitem__), [])
        main = max(range(len(words)), key=lambda index: words[index].heads[0]) + 1
        yield fragments(self._lattice(tokens, words, kept), main, self._prior)

    def _prior(self, anchored: Anchored) -> int:
        return cost(self._frequency(self._numbers[self._named[anchored.tree.name]]) / self._tokens)

    def _frequency(self, number: int) -> int:
        return self.model.frequencies[number] if number < len(self.trees) else 1

    def _lattice(self, tokens: Sequence[str], words: Sequence[beams.Word], kept: beams.Kept) -> Lattice:
        offers = {}
        for position, (token, word, own) in enumerate(zip(tokens, words, kept, strict=True), 1):
            likelihoods = self.likelihoods(word.supertags)
            for number, heads in own.items():
                tree = anchored(self._trees[number], self._supertags[number], token, position)
                prices = {head: cost(word.heads[head]) for head in heads}
                offers[tree] = Offer(cost(likelihoods[number]), prices)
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
