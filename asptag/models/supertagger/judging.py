"""From the network's probabilities to a sentence's beams and their costs."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from asptag.grammar.lattice import COST_SCALE, Wishes
from asptag.models.supertagger import beams, projectivity
from asptag.models.supertagger.beams import Beam, Kept, Needs
from asptag.models.supertagger.network import Network
from asptag.models.supertagger.sites import Offer
from asptag.neural.tape import Array, Tensor, log_softmax

ENOUGH = 10
"""The beam widens until the sentence has this many derivations, if it can."""
_ROOM = 16
"""A beam is tried if it seems to have this many. The estimate runs high, since some choices clash."""

BEAMS = (
    *(Beam(width, width + 1, 1000) for width in (3, 4, 5)),
    *(Beam(width, 2 * width - 4, 150) for width in (6, 7, 8)),
    *(Beam(width, 2 * width - 4, 60) for width in (9, 10, 11)),
    Beam(13, 25, 35),
    Beam(16, 40, 20),
    Beam(80, 100, 10),
)
"""The steps are small, since a chart grows much faster than its beam."""

GOLD_BEAMS = (Beam(8, 4, 1000), Beam(12, 8, 200), Beam(20, 30, 150), Beam(200, 100, 100))
"""With one supertag for each word, there is room for more heads."""

_WEIGHTS = {32: 0.5, 64: 1.0}
"""By the network's size, the power to which its probabilities are raised beside the automata's, if not 2. A
small one has learnt from few words, and is surer of itself than it should be."""
_PRIOR = 0.5
"""The automata already favour common supertags, so each one's frequency is divided out to this power."""
_WISH = 5
"""In choosing the beam, an arc that is wished for is put this far ahead of its rivals."""
_USUAL_WIDTH = 9
"""Few sentences need pairs beyond this width, so those are looked for only on demand."""

_Pair = tuple[float, int, int]
"""How much less likely it is than the word's best pair, a supertag's number, and a head."""


class Inventory(NamedTuple):
    """What is known of each supertag, by its number."""

    needs: Sequence[Needs]
    tags: Array
    frequencies: Sequence[int]
    barred: Array
    """Infinity for the supertags that cannot be the root, stand before their head, or stand after it."""


def inventory(needs: Sequence[Needs], tags: Sequence[str], frequencies: Sequence[int]) -> Inventory:
    fits = [[bool(each.place(2, head)) for each in needs] for head in (0, 3, 1)]
    return Inventory(needs, np.array(tags), frequencies, np.where(fits, 0, np.inf).astype(np.float32))


class NetworkJudgement:
    def __init__(
        self,
        network: Network,
        known: Inventory,
        words: Sequence[str],
        tags: Sequence[str],
        gold: Sequence[int],
    ) -> None:
        self._network, self._known, self._tags, self._gold = network, known, tags, gold
        self._weight = _WEIGHTS.get(network.sizes.units, 2.0)
        self._beams = beams.allowed(GOLD_BEAMS if gold else BEAMS, len(words))
        self._encoded = network.read(words, tags)
        self._arcs = log_softmax(self._encoded.arcs.value[0])
        self._plain = self._view(frozenset())
        self._costs: dict[tuple[int, int], Array] = {}
        """For a word and a head, the negative log-probability of each supertag."""

    def beams(self, wishes: Wishes) -> Iterator[Kept]:
        view = self._view(wishes) if wishes else self._plain
        reach = tried = 0.0
        for beam in self._beams:
            if beam.width > reach:
                pairs = self._pairs(view, reach := max(beam.width, _USUAL_WIDTH))
            is_last = beam is self._beams[-1]
            if not is_last and beam.width < 1.2 * tried:
                continue
            # A chart is dear, so a beam that is unlikely to have enough derivations is not offered.
            if self._is_roomy(kept := _cut(pairs, beam)) or is_last or self._gold:
                kept = beams.consistent(kept, self._known.needs)
                if self._is_roomy(kept) or is_last or self._gold:
                    tried = beam.width
                    yield kept

    def loose(self, wishes: Wishes) -> tuple[Kept, int]:
        view, beam = self._view(wishes) if wishes else self._plain, self._beams[0]
        kept = _cut(self._pairs(view, beam.width), beam)
        for position, own in enumerate(kept, 1):
            # The beam drops a word's likeliest tree if it can attach nowhere, but a fragment need not attach.
            own.setdefault(self._gold[position - 1] if self._gold else self._likeliest[position - 1][1], [])
        return kept, int(view.regrets[:, 0].argmin())

    def offer(self, position: int, number: int, heads: Sequence[int]) -> Offer:
        arcs = {head: round(-COST_SCALE * self._weight * self._arcs.item(position, head)) for head in heads}
        if self._gold:
            return Offer(0, arcs)
        head, likeliest = self._likeliest[position - 1]
        prior = _PRIOR * math.log(self._known.frequencies[number] / self._known.frequencies[likeliest])
        own = {
            each: max(0, round(COST_SCALE * (self._weight * self._row(position, each).item(number) + prior)))
            for each in heads or [head]
        }
        least = min(own.values())  # A fragment has no head, and pays only this.
        return Offer(least, {each: arcs[each] + own[each] - least for each in heads})

    def _view(self, wishes: Wishes) -> _View:
        arcs = self._arcs.copy()
        for position, head in wishes:
            if 0 < position < len(arcs) and 0 <= head < len(arcs) and position != head:
                arcs[position, head] += self._plain.regrets[position, head] + _WISH
        for position, number in enumerate(self._gold, 1):
            fits = self._known.needs[number].place
            arcs[position, [head for head in range(len(arcs)) if not fits(position, head)]] -= 1000
        regrets = projectivity.regrets(arcs)
        shares = np.zeros_like(regrets)
        shares[1:] = np.exp(np.maximum(log_softmax(-regrets[1:]), -25))
        return _View(regrets, self._network.roles(self._encoded, shares))

    def _supertags(self, view: _View, words: Array, heads: Array) -> Array:
        costs = -self._network.supertags(view.roles, words, heads)
        for position, tag in enumerate(self._tags, 1):
            if tag:
                rows = words == position
                costs[rows] = -log_softmax(np.where(self._known.tags == tag, -costs[rows], -np.inf))
        if view is self._plain:
            self._costs.update(zip(zip(words.tolist(), heads.tolist(), strict=True), costs, strict=True))
        return costs

    def _row(self, position: int, head: int) -> Array:
        if (position, head) not in self._costs:
            self._supertags(self._plain, np.array([position]), np.array([head]))
        return self._costs[position, head]

    @cached_property
    def _likeliest(self) -> list[tuple[int, int]]:
        """Each word's best head, and its best supertag with that head."""
        heads = self._plain.regrets[1:].argmin(1).tolist()
        return [(head, int(self._row(at, head).argmin())) for at, head in enumerate(heads, 1)]

    def _pairs(self, view: _View, width: float) -> list[list[_Pair]]:
        """Return each word's pairs within a width, the likeliest first."""
        words, heads = np.nonzero(view.regrets <= width)
        regrets = view.regrets[words, heads]
        if self._gold:
            arcs, numbers = np.arange(len(words)), np.array(self._gold)[words - 1]
        else:
            costs = self._supertags(view, words, heads) + regrets[:, None]
            costs += self._known.barred[(heads > 0) * (1 + (heads < words))]
            least = np.full(len(view.regrets), 1e9, np.float32)
            np.minimum.at(least, words, costs.min(1))
            costs -= least[words, None]
            arcs, numbers = np.nonzero(costs <= width)
            regrets = costs[arcs, numbers]
        order = regrets.argsort(kind="stable")
        pairs: list[list[_Pair]] = [[] for _ in view.regrets[1:]]
        found = zip(
            regrets[order].tolist(), numbers[order].tolist(), heads[arcs[order]].tolist(), strict=True
        )
        for word, pair in zip(words[arcs[order]].tolist(), found, strict=True):
            pairs[word - 1].append(pair)
        return pairs

    def _is_roomy(self, kept: Kept) -> bool:
        """Estimate whether there are enough derivations, as if each word chose its head and role alone."""
        needs = self._known.needs
        choices = ({(needs[number].role, h) for number, heads in own.items() for h in heads} for own in kept)
        return math.prod(map(len, choices)) >= _ROOM


class _View(NamedTuple):
    regrets: Array
    roles: tuple[Tensor, Tensor]


def _cut(pairs: Sequence[Sequence[_Pair]], beam: Beam) -> Kept:
    kept: Kept = []
    for own in pairs:
        kept.append({})
        for regret, number, head in own[: beam.pairs]:
            if regret > beam.width:
                break
            kept[-1].setdefault(number, []).append(head)
    return kept
