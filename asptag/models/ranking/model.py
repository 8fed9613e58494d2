"""A ranking: weights for the features of a derivation's parts, and what they make of a forest."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING

from asptag.chart.packed import Packed
from asptag.grammar.lattice import COST_SCALE
from asptag.models.ranking.features import Classes, Describer, words_of
from asptag.models.ranking.parts import Join, Part, TreeUse, parts_of
from asptag.selection.tokens import Token

if TYPE_CHECKING:
    from asptag.models.ranking.reader import Reader

_REASONS = 6


@dataclass(frozen=True, eq=False)
class Learnt:
    weights: Mapping[str, float]
    """By feature. More is better."""
    reader: Reader | None = None
    classes: Classes = field(default_factory=dict)


class LearntRanking:
    """What a grammar holds. Its weights are decoded only when a forest is first ranked."""

    def __init__(self, decode: Callable[[], Learnt]) -> None:
        self._decode = decode

    @cached_property
    def learnt(self) -> Learnt:
        return self._decode()

    def weigh(self, packed: Packed, tokens: Sequence[Token]) -> Weighing:
        return Weighing(self.learnt, packed, tokens)


class Weighing:
    """One forest under a ranking."""

    def __init__(self, learnt: Learnt, packed: Packed, tokens: Sequence[Token]) -> None:
        self._texts, self._weights = [token.text for token in tokens], learnt.weights
        self._parts = parts = parts_of(packed)
        self._describe = Describer(words_of(tokens), parts.distinct, learnt.reader, learnt.classes)
        weight = learnt.weights.get
        scores = (sum([weight(name, 0) * value for name, value in self._describe(p)]) for p in parts.distinct)
        self._costs = costs = [0, *(round(-COST_SCALE * score) for score in scores)]
        self.costs = [costs[a] + costs[b] for a, b in zip(parts.steps, parts.brackets, strict=True)]
        """For each link. Less is better."""

    def reasons(self, winner: Iterable[int], runner_up: Iterable[int]) -> tuple[tuple[str, float], ...]:
        """Return where two derivations, given as links, differ most, and how far each favours the winner.

        A place is a word, or a span. Each description ends with the weight that counts most there.
        """
        parts, uses = self._parts, Counter[int]()
        for sign, links in ((1, winner), (-1, runner_up)):
            for link in links:
                uses[parts.steps[link]] += sign
                uses[parts.brackets[link]] += sign
        places: dict[object, dict[int, int]] = {}
        for number, times in uses.items():
            if number and times:
                part = parts.distinct[number - 1]
                place = part.position if isinstance(part, TreeUse) else (part.start, part.end)
                places.setdefault(place, {})[number] = times
        found = sorted(map(self._reason, places.values()), key=lambda reason: -abs(reason[1]))
        return tuple(sorted((each for each in found[:_REASONS] if each[1]), key=lambda reason: -reason[1]))

    def _reason(self, uses: Mapping[int, int]) -> tuple[str, float]:
        total = -sum(self._costs[number] * times for number, times in uses.items()) / COST_SCALE
        shares: dict[str, float] = {}
        sides: dict[bool, list[Part]] = {True: [], False: []}
        for number, times in uses.items():
            part = self._parts.distinct[number - 1]
            sides[times > 0].append(part)
            for name, value in self._describe(part):
                shares[name] = shares.get(name, 0) + self._weights.get(name, 0) * value * times
        if isinstance(part, TreeUse):
            subject = f"'{self._texts[part.position - 1]}'" if part.position else "a tree with no word"
        else:
            subject = f"[{' '.join(self._texts[part.start : part.end])}]"
        has, lacks = (" and ".join(_names(sides[side])) for side in (True, False))
        contrast = ", ".join(filter(None, [has and f"as {has}", lacks and f"not as {lacks}"]))
        chief = max(shares, key=lambda name: shares[name] * total)
        return f"{subject} {contrast} ({chief}: {shares[chief]:+.2f})", total


def _names(parts: Sequence[Part]) -> Iterable[str]:
    named = [part[0] for part in parts if not isinstance(part, Join)]
    return named or [part[0] for part in parts]
