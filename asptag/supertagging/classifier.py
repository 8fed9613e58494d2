"""A maximum-entropy classifier. CRFsuite fits it; using its weights needs no library."""

from __future__ import annotations

import math
import os
import tempfile
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import count
from typing import NamedTuple

from asptag.supertagging.extra import library

_SCALE = 100
"""Weights are stored in hundredths."""


@dataclass(frozen=True, eq=False)
class Classifier:
    classes: Sequence[int]
    weights: Mapping[str, Sequence[int]]
    """For each feature: an index into `classes`, its weight, the next index, and so on."""

    def scores(self, features: Iterable[str]) -> list[float]:
        """Each class's log-probability, but for a constant."""
        sums = [0] * len(self.classes)
        for row in filter(None, map(self.weights.get, features)):
            for at in range(0, len(row), 2):
                sums[row[at]] += row[at + 1]
        return [total / _SCALE for total in sums]


def softmax(scores: Sequence[float]) -> list[float]:
    top = max(scores)
    odds = [math.exp(max(score - top, -50)) for score in scores]
    total = sum(odds)
    return [odd / total for odd in odds]


class Fitting(NamedTuple):
    l1: float
    l2: float
    iterations: int
    """Fixed, not timed, so that training gives the same model each time."""


def fit(
    examples: Iterable[tuple[Sequence[str], int]], fitting: Fitting, only: Iterable[str] | None = None
) -> Classifier:
    """Weigh the examples' features, or `only` those given.

    Each example is a sequence of one item, for which a CRF is a maximum-entropy classifier.
    """
    crfsuite = library("python-crfsuite")
    trainer = crfsuite.Trainer("lbfgs", verbose=False)
    # CRFsuite gives its weights back as text, which users' words could garble. So it sees only numbers.
    names: defaultdict[str, bytes] = defaultdict((b"%d" % number for number in count()).__next__)
    for feature in only or ():
        names[feature]
    name_of = names.__getitem__ if only is None else names.get
    classes: dict[int, int] = {}
    for features, label in examples:
        item = list(filter(None, map(name_of, features)))
        trainer.append([item], [str(classes.setdefault(label, len(classes)))])
    if len(classes) < 2:
        return Classifier(list(classes), {})
    trainer.set_params({"c1": fitting.l1, "c2": fitting.l2, "max_iterations": fitting.iterations})
    with tempfile.TemporaryDirectory() as folder:
        trainer.train(path := os.path.join(folder, "weights"))
        with (tagger := crfsuite.Tagger()).open(path):
            fitted = tagger.info().state_features
    spelled = list(names)
    weights: defaultdict[str, list[int]] = defaultdict(list)
    for (name, index), weight in fitted.items():
        if abs(scaled := round(weight * _SCALE)) > 1:
            weights[spelled[int(name)]] += int(index), scaled
    return Classifier(list(classes), dict(weights))
