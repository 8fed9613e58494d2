"""Beams: the pairs of a supertag and a head that each word keeps for the parser."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple, Protocol

from asptag.grammar.lattice import Wishes
from asptag.grammar.trees import Direction, Kind
from asptag.models.supertagger.sites import Offer
from asptag.treebanks.penn import ROOT
from asptag.treebanks.supertags import Supertag

Kept = list[dict[int, list[int]]]
"""For each word, the numbers of its supertags, each with its heads."""


class Beam(NamedTuple):
    width: float
    """How much less likely than a word's best pair another may be, as a natural logarithm."""
    pairs: int
    """The most that a word keeps."""
    longest: int
    """Longer sentences do not try this beam."""


def allowed(beams: Sequence[Beam], length: int) -> Sequence[Beam]:
    return [beam for beam in beams if length <= beam.longest] or beams[:1]


class Judgement(Protocol):
    """What a supertagger makes of one sentence."""

    def beams(self, wishes: Wishes) -> Iterator[Kept]:
        """Yield ever wider beams, each `consistent`, with room for the dependencies wished for."""

    def loose(self, wishes: Wishes) -> tuple[Kept, int]:
        """Return a narrow beam to make fragments of, and the word that is likeliest to be the root."""

    def offer(self, position: int, number: int, heads: Sequence[int]) -> Offer:
        """Return what a word pays for a supertag, and for each of these heads with it."""


SiteKind = tuple[str, bool, bool]
"""A kind of site: its category, whether it is a slot, and whether it is left of the anchor."""

SENTENCE: SiteKind = (ROOT, True, False)


class Needs(NamedTuple):
    """What a supertag asks of its neighbours, and what it offers them."""

    before: SiteKind | None
    """The site that it takes when it stands before its head, if it can."""
    after: SiteKind | None
    is_root: bool
    slots: tuple[SiteKind, ...]
    places: frozenset[SiteKind]
    role: tuple[str, str]
    """Its relation and part of speech. The rest of a supertag mostly follows from the neighbours' roles."""

    def place(self, position: int, head: int) -> SiteKind | None:
        if self.is_root or not head:
            return SENTENCE if self.is_root and not head else None
        return self.before if position < head else self.after


def needs_of(supertag: Supertag) -> Needs:
    category, side, node = supertag.root.category, supertag.sister, supertag.root
    left: list[SiteKind] = []
    right: list[SiteKind] = []
    for step in supertag.anchor:
        open_ = [(node.category, False)] * node.is_site
        before, after = (
            [(each.category, True) for each in daughters if each.kind is Kind.SLOT]
            for daughters in (node.children[: step - 1], node.children[step:])
        )
        left += [(*place, True) for place in open_ + before]
        right[:0] = [(*place, False) for place in after + open_]
        node = node.children[step - 1]
    return Needs(
        None if side is Direction.RIGHT else (category, side is None, True),
        None if side is Direction.LEFT else (category, side is None, False),
        side is None and category == ROOT,
        tuple(place for place in left + right if place[1]),
        frozenset(left + right),
        (supertag.relation, node.category),
    )


def consistent(kept: Kept, needs: Sequence[Needs]) -> Kept:
    """Drop pairs that are in no parse, because their head has no site for them or a slot has no filler."""
    while True:
        offered = [{SENTENCE}, *({p for number in own for p in needs[number].places} for own in kept)]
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
