"""Which pairs of a supertag and a head each word keeps.

The classifiers judge each word alone. Before a beam is cut, each pair is weighed against the neighbours'
choices: whether its head is likely to have a site for it, and whether its slots are likely to be filled. This
only chooses what the parser sees. It has no part in the probability of a parse.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from heapq import nlargest
from itertools import islice
from typing import NamedTuple

from asptag.grammar.lattice import Wishes
from asptag.models.supertagger.beams import SENTENCE, Beam, Kept, Needs, SiteKind, allowed, consistent
from asptag.models.supertagger.format1.tagger import Tagger
from asptag.models.supertagger.sites import Offer, cost

BEAMS = (
    Beam(3, 4, 1000),
    Beam(4.5, 6, 150),
    Beam(6, 9, 90),
    Beam(8, 13, 60),
    Beam(11, 20, 35),
    Beam(15, 40, 20),
    Beam(math.inf, 100, 10),
)
"""Small steps, since a chart grows much faster than its beam."""

GOLD_BEAMS = (Beam(8, 4, 1000), Beam(12, 8, 200), Beam(20, 30, 150), Beam(math.inf, 100, 100))
"""With one supertag for each word, there is room for more heads."""

_RAREST_TAG = 1e-3
"""A part of speech is tried if it is at least this likely, beside the word's best."""
_USUAL = 3
"""Few sentences get past this many beams, so the pairs of the wider ones are weighed only on demand."""
_SUPERTAGS = 40
_SLACK = 1
"""How far outside the widest beam a pair may start, and yet be weighed."""
_UNWISHED = 1e-3
_DOUBT = 1e-4
"""What is left of a pair that no neighbour supports."""


class Chances(NamedTuple):
    """The probabilities of a word's supertags, by number, and of its heads."""

    supertags: Mapping[int, float]
    heads: Mapping[int, float]


Pairs = dict[tuple[int, int], float]
"""A weight for each pair of a supertag and a head."""


class ClassifierJudgement:
    def __init__(
        self,
        tagger: Tagger,
        needs: Sequence[Needs],
        frequencies: Sequence[int],
        tokens: Sequence[str],
        tags: Sequence[str],
        gold: Sequence[int],
    ) -> None:
        self._needs = needs
        self._beams = allowed(GOLD_BEAMS if gold else BEAMS, len(tokens))
        sentence, shares = (tagger.with_tags(tokens, tags), []) if gold else tagger.tag(tokens, tags)
        self._words, self._likelihoods = [], []
        for at in range(1, len(tokens) + 1):
            own = {gold[at - 1]: 1.0} if gold else tagger.supertags(sentence, at, shares[at - 1], _RAREST_TAG)
            self._words.append(Chances(own, tagger.heads(sentence, at)))
            # The automata already favour common supertags, so the tagger's like favour is divided out.
            ratios = {number: chance / (1 if gold else frequencies[number]) for number, chance in own.items()}
            total = sum(ratios.values())
            self._likelihoods.append({number: ratio / total for number, ratio in ratios.items()})

    def beams(self, wishes: Wishes) -> Iterator[Kept]:
        hoped = wishful(self._words, wishes)
        pairs = weighed(hoped, self._needs, self._beams[:_USUAL])
        for number, beam in enumerate(self._beams):
            own = pairs if number < _USUAL else weighed(hoped, self._needs, [beam])
            yield consistent(cut(own, beam), self._needs)

    def loose(self, wishes: Wishes) -> tuple[Kept, int]:
        words = self._words
        kept = cut(weighed(wishful(words, wishes), self._needs, self._beams[:_USUAL]), self._beams[0])
        for own, word in zip(kept, words, strict=True):
            # The beam drops a word's likeliest tree if it can attach nowhere, but a fragment need not attach.
            own.setdefault(max(word.supertags, key=word.supertags.__getitem__), [])
        return kept, max(range(len(words)), key=lambda index: words[index].heads[0]) + 1

    def offer(self, position: int, number: int, heads: Sequence[int]) -> Offer:
        chances = self._words[position - 1].heads
        return Offer(cost(self._likelihoods[position - 1][number]), {h: cost(chances[h]) for h in heads})


def wishful(words: Sequence[Chances], wishes: Wishes) -> list[Chances]:
    """The words as if the heads wished for were all but certain. This only serves to choose the beam."""
    hoped = list(words)
    for position, word in enumerate(words, 1):
        if heads := [head for head in word.heads if (position, head) in wishes]:
            others = {head: chance * _UNWISHED for head, chance in word.heads.items()}
            hoped[position - 1] = word._replace(heads=others | dict.fromkeys(heads, 1 / len(heads)))
    return hoped


def weighed(words: Sequence[Chances], needs: Sequence[Needs], beams: Sequence[Beam]) -> list[Pairs]:
    """Each word's pairs, the likeliest first, after one round of hearing from its dependents and its head."""
    least = math.exp(-_SLACK - max(beam.width for beam in beams))
    alone = [_alone(word, position, needs, least) for position, word in enumerate(words, 1)]
    # The chance that no word asks each head for each kind of site.
    unasked: list[dict[SiteKind | None, float]] = [{} for _ in range(len(words) + 1)]
    for position, pairs in enumerate(alone, 1):
        asked: defaultdict[tuple[int, SiteKind | None], float] = defaultdict(float)
        for (number, head), share in pairs.items():
            asked[head, needs[number].place(position, head)] += share
        for (head, place), share in asked.items():
            unasked[head][place] = unasked[head].get(place, 1) * max(0, 1 - share)

    offered: list[dict[SiteKind | None, float]] = [{SENTENCE: 1}]
    for position, pairs in enumerate(alone, 1):
        shares: defaultdict[int, float] = defaultdict(float)
        for (number, _), share in pairs.items():
            shares[number] += share
        likely = {place: chance for place, chance in unasked[position].items() if chance < 0.99}
        support = {
            number: math.prod(1 + _DOUBT - unasked[position].get(slot, 1) for slot in needs[number].slots)
            * math.prod(
                0.01 + chance for place, chance in likely.items() if place not in needs[number].places
            )
            for number in shares
        }
        total = sum(shares[number] * support[number] for number in shares) or 1
        offered.append(defaultdict(float))
        for number, share in shares.items():
            for place in needs[number].places:
                offered[position][place] += share * support[number] / total
        alone[position - 1] = {pair: share * support[pair[0]] for pair, share in pairs.items()}

    found = []
    for position, pairs in enumerate(alone, 1):
        for number, head in pairs:
            pairs[number, head] *= _DOUBT + offered[head].get(needs[number].place(position, head), 0)
        found.append(dict(sorted(pairs.items(), key=lambda pair: -pair[1])))
    return found


def _alone(word: Chances, position: int, needs: Sequence[Needs], least: float) -> Pairs:
    heads = sorted(word.heads.items(), key=lambda pair: -pair[1])
    pairs, best = {}, 0.0
    for number in nlargest(_SUPERTAGS, word.supertags, key=word.supertags.__getitem__):
        own = word.supertags[number]
        for head, chance in heads:
            if own * chance < best * least:
                break
            if needs[number].place(position, head):
                pairs[number, head] = own * chance
                best = max(best, own * chance)
    total = sum(pairs.values())
    return {pair: share / total for pair, share in pairs.items()}


def cut(words: Sequence[Pairs], beam: Beam) -> Kept:
    kept: Kept = []
    for pairs in words:
        kept.append({})
        least = next(iter(pairs.values()), 0) * math.exp(-beam.width)
        for (number, head), weight in islice(pairs.items(), beam.pairs):
            if weight >= least:
                kept[-1].setdefault(number, []).append(head)
    return kept
