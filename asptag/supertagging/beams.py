"""Which pairs of a supertag and a head each word keeps.

The classifiers judge each word alone. Before a beam is cut, each pair is weighed against the neighbours'
choices: whether its head is likely to have a site for it, and whether its slots are likely to be filled. This
only chooses what the parser sees. It has no part in the probability of a parse.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from heapq import nlargest
from itertools import islice
from typing import NamedTuple

from asptag.formats.penn import ROOT
from asptag.grammar.lattice import Wishes
from asptag.grammar.trees import Direction
from asptag.supertagging.supertags import Supertag


class Beam(NamedTuple):
    width: float
    """How much less likely than a word's best pair another may be, as a natural logarithm."""
    pairs: int
    """For each word."""
    longest: int
    """Longer sentences do not try this beam."""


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

_SUPERTAGS = 40
_SLACK = 1
"""How far outside the widest beam a pair may start, and yet be weighed."""
_UNWISHED = 1e-3
_DOUBT = 1e-4
"""What is left of a pair that no neighbour supports."""


class Word(NamedTuple):
    """The probabilities of a word's supertags, by number, and of its heads."""

    supertags: Mapping[int, float]
    heads: Mapping[int, float]


Place = tuple[str, bool, bool]
"""A kind of site: its category, whether it is a slot, and whether it is left of the anchor."""

Pairs = dict[tuple[int, int], float]
"""A weight for each pair of a supertag and a head."""


class Needs(NamedTuple):
    """What a supertag asks of its neighbours, and what it offers them."""

    before: Place | None
    """The site that it takes when it stands before its head, if it can."""
    after: Place | None
    is_root: bool
    slots: tuple[Place, ...]
    places: frozenset[Place]

    def place(self, position: int, head: int) -> Place | None:
        if self.is_root or not head:
            return _SENTENCE if self.is_root and not head else None
        return self.before if position < head else self.after


_SENTENCE: Place = (ROOT, True, False)


def needs_of(supertag: Supertag) -> Needs:
    anchor, category, side = supertag.sites.index(None), supertag.root.category, supertag.sister
    places = [
        (supertag.node(site.address).category, site.side is None, index < anchor)
        for index, site in enumerate(supertag.sites)
        if site
    ]
    return Needs(
        None if side is Direction.RIGHT else (category, side is None, True),
        None if side is Direction.LEFT else (category, side is None, False),
        side is None and category == ROOT,
        tuple(place for place in places if place[1]),
        frozenset(places),
    )


def wishful(words: Sequence[Word], wishes: Wishes) -> list[Word]:
    """The words as if the heads wished for were all but certain. This only serves to choose the beam."""
    hoped = list(words)
    for position, word in enumerate(words, 1):
        if heads := [head for head in word.heads if (position, head) in wishes]:
            others = {head: chance * _UNWISHED for head, chance in word.heads.items()}
            hoped[position - 1] = word._replace(heads=others | dict.fromkeys(heads, 1 / len(heads)))
    return hoped


def weighed(words: Sequence[Word], needs: Sequence[Needs], beams: Sequence[Beam]) -> list[Pairs]:
    """Each word's pairs, the likeliest first, after one round of hearing from its dependents and its head."""
    least = math.exp(-_SLACK - max(beam.width for beam in beams))
    alone = [_alone(word, position, needs, least) for position, word in enumerate(words, 1)]
    # The chance that no word asks each head for each kind of site.
    unasked: list[dict[Place | None, float]] = [{} for _ in range(len(words) + 1)]
    for position, pairs in enumerate(alone, 1):
        asked: defaultdict[tuple[int, Place | None], float] = defaultdict(float)
        for (number, head), share in pairs.items():
            asked[head, needs[number].place(position, head)] += share
        for (head, place), share in asked.items():
            unasked[head][place] = unasked[head].get(place, 1) * max(0, 1 - share)

    offered: list[dict[Place | None, float]] = [{_SENTENCE: 1}]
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


def _alone(word: Word, position: int, needs: Sequence[Needs], least: float) -> Pairs:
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


Kept = list[dict[int, list[int]]]
"""For each word, its supertags, each with its heads."""


def cut(words: Sequence[Pairs], beam: Beam) -> Kept:
    kept: Kept = []
    for pairs in words:
        kept.append({})
        least = next(iter(pairs.values()), 0) * math.exp(-beam.width)
        for (number, head), weight in islice(pairs.items(), beam.pairs):
            if weight >= least:
                kept[-1].setdefault(number, []).append(head)
    return kept


def consistent(kept: Kept, needs: Sequence[Needs]) -> Kept:
    """Without the pairs that are in no parse, as their head has no site for them or a slot has no filler."""
    while True:
        offered = [{_SENTENCE}, *({p for number in own for p in needs[number].places} for own in kept)]
        asked = {
            (head, needs[number].place(position, head))
            for position, own in enumerate(kept, 1)
            for number, heads in own.items()
            for head in heads
        }
        fewer = [
            {
                number: left
                for number, heads in own.items()
                if all((position, slot) in asked for slot in needs[number].slots)
                and (left := [h for h in heads if needs[number].place(position, h) in offered[h]])
            }
            for position, own in enumerate(kept, 1)
        ]
        if fewer == kept or not all(fewer):
            return fewer
        kept = fewer
