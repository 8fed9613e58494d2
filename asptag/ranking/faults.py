"""How far each part of a forest is from what a treebank says.

The treebank is in another theory than the grammar, so it does not name the right derivation. It only makes
some worse than others: those that cross its brackets, and those whose anchors do not go with its tags.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from functools import cache

import numpy as np

from asptag.ranking.examples import Example, Forests
from asptag.ranking.features import Classes
from asptag.ranking.gold import PHRASES, Gold, is_word, words_before
from asptag.ranking.parts import Choice, Join
from asptag.supertagging.tape import Array

SHARPNESS = 4
"""A derivation with one fault more is taken to be exp(SHARPNESS) times less likely to be the right one."""

_CROSSING_JOIN, _CROSSING_PHRASE, _WRONG_CLASS = 0.7, 0.4, 1.5
_EXTRA_PHRASE, _EMPTY_LEAF = 0.1, 0.25
"""These two make the plainest analysis the best, where the treebank cannot tell several apart."""
_NEVER = 0.002
_ROUNDS, _SAMPLE = 4, 1000


class Faults:
    """The faults of one example's parts."""

    def __init__(self, example: Example, gold: Gold) -> None:
        texts = [word.text for word in example.words]
        before, crosses = words_before(texts), cache(gold.crosses)
        tags = [tag for token, tag in zip(gold.tokens, gold.tags, strict=True) if is_word(token)]
        self._fixed = np.zeros(len(example.parts) + 1)
        self.pairs: list[tuple[int, str, str]] = []
        """For each anchor: its part's number, its category, and the treebank's tag."""
        for number, part in enumerate(example.parts, 1):
            if isinstance(part, Choice):
                self._fixed[number] = _EMPTY_LEAF * part.traits.gaps
                self.pairs += [
                    (number, c, tags[before[p - 1]]) for p, c, _ in part.anchors if is_word(texts[p - 1])
                ]
                continue
            start, end = span = before[part.start], before[part.end]
            if isinstance(part, Join):
                self._fixed[number] = _CROSSING_JOIN * (start < before[part.middle] < end and crosses(span))
            elif crosses(span):
                self._fixed[number] = _CROSSING_PHRASE
            elif end - start > 1 and span not in gold.brackets:
                self._fixed[number] = _EXTRA_PHRASE if gold.kind == PHRASES else _EXTRA_PHRASE / 2

    def under(self, classes: Classes) -> Array:
        """Return each part's faults, after a 0 for no part."""
        found = self._fixed.copy()
        for number, category, tag in self.pairs if classes else ():
            fit = max(classes.get(category, {}).get(tag, 0), _NEVER)
            found[number] += _WRONG_CLASS * math.log(fit) / math.log(_NEVER)
        return found


def correspondence(examples: Sequence[Example], faults: Sequence[Faults]) -> Classes:
    """Find out which categories of the grammar go with which tags of the treebank.

    Each round counts the pairs in the derivations that the last round's result favours. A tag's
    commonest category gets 1, and any other its frequency beside that.
    """
    step = len(examples) // _SAMPLE + 1
    examples, faults = examples[::step], faults[::step]
    forests, classes = Forests(examples), dict[str, dict[str, float]]()
    for _ in range(_ROUNDS):
        each_own = [each.under(classes) for each in faults]
        used, at = forests.expected(-SHARPNESS * np.concatenate(each_own)).tolist(), 0
        counts: dict[str, Counter[str]] = {}
        for each, own in zip(faults, each_own, strict=True):
            for number, category, tag in each.pairs:
                counts.setdefault(tag, Counter())[category] += used[at + number]
            at += len(own)
        classes = {}
        for tag, row in counts.items():
            for category, count in row.items():
                classes.setdefault(category, {})[tag] = round(count / max(*row.values(), 1e-9), 3)
    return {category: {tag: p for tag, p in row.items() if p} for category, row in classes.items()}
