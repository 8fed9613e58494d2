"""A trained model as a grammar: its supertagger offers the parser ever wider lattices."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from functools import cached_property

from asptag.errors import AsptagError
from asptag.grammar.anchored import Anchored
from asptag.grammar.grammar import Grammar
from asptag.grammar.lattice import Lattice, Wishes
from asptag.models.supertagger import beams, judging
from asptag.models.supertagger.format1.beams import ClassifierJudgement
from asptag.models.supertagger.fragments import fragments
from asptag.models.supertagger.lexicon import Entries, Forms
from asptag.models.supertagger.model import Model
from asptag.models.supertagger.network import Network
from asptag.models.supertagger.sites import GrammarSites, LatticeSites, cost
from asptag.text.conventions import Cutter
from asptag.treebanks.penn import ROOT
from asptag.treebanks.supertags import Supertag, anchored


class ModelTagger(Cutter):
    enough = judging.ENOUGH

    def __init__(self, model: Model) -> None:
        self.model = model
        self._sites = GrammarSites(model.automata)
        self._supertags = list(model.supertags)
        """The model's, then any gold ones that it lacks."""
        self._trees = [each.tree(name) for each, name in zip(model.supertags, model.names(), strict=True)]
        self._needs = list(map(beams.needs_of, model.supertags))
        self._numbers = {tree.name: number for number, tree in enumerate(self._trees)}
        for number, supertag in enumerate(model.supertags):
            self._sites.add(self._trees[number], number, supertag)
        tags = [supertag.part_of_speech for supertag in model.supertags]
        self._inventory = judging.inventory(self._needs, tags, model.frequencies)
        super().__init__(model.lexicon, set(tags), model.habits)
        self.trees = tuple(self._trees)
        """The grammar's, in the order of the model's supertags."""

    def lattices(
        self, tokens: Sequence[str], wishes: Wishes = frozenset(), tags: Sequence[str] = ()
    ) -> Iterator[Lattice]:
        return self._widening(tokens, self.judgement(tokens, tags), wishes)

    def gold_lattices(self, tokens: Sequence[str], supertags: Sequence[Supertag]) -> Iterator[Lattice]:
        """Yield lattices that give each word its one supertag, even one that training never saw."""
        tags = [supertag.part_of_speech for supertag in supertags]
        return self._widening(tokens, self.judgement(tokens, tags, list(map(self._number, supertags))))

    def judgement(
        self, tokens: Sequence[str], tags: Sequence[str] = (), gold: Sequence[int] = ()
    ) -> beams.Judgement:
        """`tags` has a part of speech or nothing for each word, and `gold` the number of its supertag."""
        tagger = self.model.tagger
        if isinstance(tagger, Network):
            return judging.NetworkJudgement(tagger, self._inventory, tokens, tags, gold)
        return ClassifierJudgement(tagger, self._needs, self.model.frequencies, tokens, tags, gold)

    def supertag(self, anchored: Anchored) -> Supertag | None:
        """The supertag of a tree in one of these lattices. None for a word that a fragment leaves bare."""
        number = self._numbers.get(anchored.tree.name)
        return None if number is None else self._supertags[number]

    @cached_property
    def _by_supertag(self) -> dict[Supertag, int]:
        return {supertag: number for number, supertag in enumerate(self._supertags)}

    def _number(self, supertag: Supertag) -> int:
        number = self._by_supertag.setdefault(supertag, len(self._supertags))
        if number == len(self._supertags):
            self._supertags.append(supertag)
            self._needs.append(beams.needs_of(supertag))
            self._trees.append(tree := supertag.tree(f"unseen-{number}"))
            self._numbers[tree.name] = number
            self._sites.add(tree, number, supertag)
        return number

    def _widening(
        self, tokens: Sequence[str], judgement: beams.Judgement, wishes: Wishes = frozenset()
    ) -> Iterator[Lattice]:
        tried = None
        for kept in judgement.beams(wishes):
            if all(kept) and kept != tried:
                yield self._lattice(tokens, judgement, tried := kept)
        kept, main = judgement.loose(wishes)
        yield fragments(self._lattice(tokens, judgement, kept), main, self._prior)

    @cached_property
    def _priors(self) -> list[int]:
        total = sum(self.model.frequencies)
        return [cost(frequency / total) for frequency in (*self.model.frequencies, 1)]

    def _prior(self, anchored: Anchored) -> int:
        return self._priors[min(self._numbers[anchored.tree.name], len(self.trees))]

    def _lattice(self, tokens: Sequence[str], judgement: beams.Judgement, kept: beams.Kept) -> Lattice:
        offers = {}
        for position, (token, own) in enumerate(zip(tokens, kept, strict=True), 1):
            for number, heads in own.items():
                tree = anchored(self._trees[number], self._supertags[number], token, position)
                offers[tree] = judgement.offer(position, number, heads)
        return Lattice(list(offers), LatticeSites(self._sites, offers), (ROOT,))


def grammar_of(model: Model, path: str | os.PathLike[str]) -> Grammar:
    supertagger = ModelTagger(model)
    return Grammar(
        os.path.splitext(os.path.basename(path))[0],
        {tree.name: tree for tree in supertagger.trees},
        forms=Forms(model),
        entries=Entries(model),
        start=ROOT,
        supertagger=supertagger,
        files=(os.path.abspath(path),),
    )


def supertagger_of(grammar: Grammar) -> ModelTagger:
    if not isinstance(grammar.supertagger, ModelTagger):
        raise AsptagError(f"'{grammar.name}' is not a trained model; make one with asptag train")
    return grammar.supertagger
