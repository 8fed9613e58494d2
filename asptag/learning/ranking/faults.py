"""How far each part of a forest is from what a treebank says.

The treebank is in another theory than the grammar, so it does not name the right derivation. It only makes
some worse than others: those that join the wrong words, and those whose trees do not go with its labels.
Which trees go with which labels is found out from the examples themselves.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cache

import numpy as np

from asptag.learning.ranking.examples import Forests, TrainingForest
from asptag.models.ranking.features import Classes
from asptag.models.ranking.parts import Join, PhraseNode, TreeUse
from asptag.neural.tape import Array
from asptag.treebanks.gold import Gold, Span
from asptag.treebanks.words import is_word, words_before

SHARPNESS = 4
"""A derivation with one fault more is taken to be exp(SHARPNESS) times less likely to be the right one."""

_CROSSING, _LOOSE = 0.7, 0.65
"""The faults of a join. A phrase over the same words has _PHRASE_SHARE as many more."""
_PHRASE_SHARE = 0.3
_TREE, _EMPTY_LEAF, _PHRASE, _INNER_STOP = 0.3, 0.2, 0.06, 0.1
"""Where the treebank cannot tell several analyses apart, these favour the plainest, and idioms."""
_CATEGORY, _KIND, _FAMILY, _LABEL, _STEP = range(5)
_MISMATCHES = np.array([1.5, 0.5, 0.5, 0.4, 0.8])
"""The faults of an anchor's category that never goes with the word's tag, of a kind of tree that never goes
with its role, of a family that never goes with its frame, of a phrase that never has the bracket's label, and
of an argument whose role is always a modifier's, or the reverse."""
_POWERS = np.array([[2, 1.5], [1.3, 1], [1.3, 1], [1, 0], [1, 0]])
"""A pair's strength is a power of how often it is taken, over a power of how often it is on offer. So what
few words have, such as the category of particles, fits if it is taken wherever it can be."""
_NEVER = 0.002
_ROUNDS = 6

_Pair = tuple[int, str, str]
"""One of the five comparisons above, the treebank's label, and the grammar's name."""


def judge(examples: Mapping[Gold, TrainingForest]) -> tuple[dict[TrainingForest, Array], Classes]:
    """Return the faults of each example's parts, after a 0 for no part, and which categories suit which tags.

    Each round counts the pairs of label and name in the derivations that the last round favours.
    """
    if not examples:
        return {}, {}
    fixed = [np.array([0, *_structural(example, gold)]) for gold, example in examples.items()]
    starts = np.cumsum([0, *map(len, fixed)])
    pairs: dict[_Pair, int] = {}
    rows = [
        (start + number, pairs.setdefault(pair, len(pairs)), start + position)
        for start, (gold, example) in zip(starts.tolist(), examples.items(), strict=False)
        for number, position, pair in _pairs(example, gold)
    ]
    parts, uses, words = np.array(rows, int).reshape(-1, 3).T
    sorts = np.array([pair[0] for pair in pairs], int)
    labels = np.unique([f"{sort} {label}" for sort, label, _ in pairs], return_inverse=True)[1]
    offered = np.bincount(np.unique(words * len(pairs) + uses) % max(len(pairs), 1), minlength=len(pairs))
    forests, faults = Forests(list(examples.values())), np.concatenate(fixed)
    for round_ in range(_ROUNDS):
        counts = np.bincount(uses, forests.expected(-SHARPNESS * faults)[parts], len(pairs))
        strengths = (counts + 0.01) ** _POWERS[sorts, 0] / (offered + 3) ** _POWERS[sorts, 1]
        greatest = np.zeros(len(pairs))
        np.maximum.at(greatest, labels, strengths)
        fits = np.maximum(strengths / greatest[labels], _NEVER)
        # The finer comparisons would only confirm themselves if they began before the categories are settled.
        prices = _MISMATCHES[sorts] * np.log(fits) / np.log(_NEVER) * ((sorts == _CATEGORY) | (round_ > 1))
        faults = np.concatenate(fixed) + np.bincount(parts, prices[uses], len(faults))
    classes: dict[str, dict[str, float]] = {}
    for (sort, tag, category), fit in zip(pairs, fits.tolist(), strict=True):
        if sort == _CATEGORY:
            classes.setdefault(category, {}).update({tag: round(fit, 3)} if fit > _NEVER else {})
    return dict(zip(examples.values(), np.split(faults, starts[1:-1]), strict=True)), classes


def _structural(example: TrainingForest, gold: Gold) -> Iterator[float]:
    @cache
    def price(span: Span) -> float:
        return _CROSSING if gold.crosses(span) else _LOOSE * gold.is_loose(span)

    before = words_before(word.text for word in example.words)
    for part in example.parts:
        if isinstance(part, TreeUse):
            # One tree for each word is no fault.
            yield _EMPTY_LEAF * part.traits.gaps + _TREE * (1 - max(len(part.anchors), bool(part.position)))
        elif isinstance(part, PhraseNode):
            span = before[part.start], before[part.end]
            yield -_PHRASE / 2 if span in gold.brackets else _PHRASE + _PHRASE_SHARE * price(span)
        elif before[part.start] < before[part.middle] < before[part.end]:
            yield price((before[part.start], before[part.end]))
        else:
            # A sentence's final mark belongs to all of it.
            yield _INNER_STOP * (before[part.start] > 0 and before[part.middle] == before[-1])


def _pairs(example: TrainingForest, gold: Gold) -> Iterator[tuple[int, int, _Pair]]:
    """Yield each part's comparisons, after its number and the position at which it is on offer."""
    before = words_before(word.text for word in example.words)
    tokens = [index for index, token in enumerate(gold.tokens) if is_word(token)]
    for number, part in enumerate(example.parts, 1):
        if isinstance(part, PhraseNode):
            if label := gold.brackets.get((before[part.start], before[part.end])):
                yield number, 0, (_LABEL, label, part.category)
        elif isinstance(part, Join):
            added = (part.start, part.middle) if part.leftward else (part.middle, part.end)
            if len(roles := gold.outward_roles((before[added[0]], before[added[1]]))) == 1:
                use = "modifier" if part.step.startswith(("adjunction", "sister")) else "argument"
                yield number, 0, (_STEP, f"{roles[0]} {part.leftward}", use)
        else:
            for position, category, _ in part.anchors:
                if before[position - 1] < before[position]:
                    at = tokens[before[position - 1]]
                    tag, role, frame = gold.tags[at], gold.roles[at], gold.frames[at]
                    yield number, position, (_CATEGORY, tag, category)
                    yield number, position, (_KIND, f"{tag} {role}", f"{category} {part.traits.kind}")
                    yield number, position, (_FAMILY, f"{tag[:2]} {frame}", f"{category} {part.family}")
