"""Fitting the weights: a log-linear model over each forest, by stochastic gradient descent with AdaGrad.

Each step moves the weights towards the good derivations and away from all (Riezler et al. 2002). Among all,
the faulty ones are given a head start, so that they end up beaten by a margin (Gimpel and Smith 2010).
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from itertools import chain, count
from typing import NamedTuple

import numpy as np

from asptag.learning.ranking.examples import Forests, TrainingForest
from asptag.learning.ranking.faults import SHARPNESS
from asptag.models.ranking.features import ANY_TREE, Describer
from asptag.neural.tape import Array
from asptag.progress import Progress

_BATCH = 40
_EPOCHS, _LEAST_STEPS = 6, 150
_RATE, _MARGIN = 0.05, 3
_PULL = 15
"""The strength of the pull of each weight towards its first value: 1 over the variance of its prior."""
_FRICTION = 0.3
"""A weight stays where it was unless the examples pull harder than this, which keeps out coincidences."""
_TOLERATED = 0.33
"""An example counts half if its best derivations have this many faults for each word."""
_READING = 10
"""A reading was chosen among this grammar's own derivations, so it counts as many sentences of a treebank."""
_STIFFNESS = 100
"""A weight that an earlier ranking made heavy moves slowly at first, so that a few readings do not undo a
treebank where lighter weights can account for them."""
_MOST_WEIGHTS = 40_000


class Target(NamedTuple):
    example: TrainingForest
    describer: Callable[[], Describer]
    faults: Array | None
    """Those of each part, for a treebank's sentence."""


class _Batch:
    def __init__(self, targets: Sequence[Target], numbers: Mapping[str, int]) -> None:
        examples = [target.example for target in targets]
        self._all = Forests(examples)
        self._chosen = self._all if all(e.chosen is e.edges for e in examples) else Forests(examples, True)
        sizes = [len(example.parts) + 1 for example in examples]
        self._faults = np.concatenate(
            [np.zeros(size) if t.faults is None else t.faults for t, size in zip(targets, sizes, strict=True)]
        )
        described = [row for t in targets for row in ([], *map(t.describer(), t.example.parts))]
        self._counts = np.array([len(row) for row in described])
        names, values = zip(*chain.from_iterable(described), strict=True)
        self.features, places = np.unique(
            np.array(list(map(numbers.__getitem__, names))), return_inverse=True
        )
        self._places, self._values = places.astype(np.int32), np.array(values, np.float32)
        # Where even the best derivation is faulty, the grammar lacks the right one, and it teaches less.
        least = self._chosen.expected(-5 * SHARPNESS * self._faults) * self._faults
        rates = np.add.reduceat(least, np.cumsum([0, *sizes[:-1]])) / [len(e.words) for e in examples]
        self.trust = np.array([_READING if target.faults is None else 1 for target in targets])
        self._shares = self.trust / (1 + (rates / _TOLERATED) ** 4)

    def gradient(self, weights: Array) -> Array:
        """Takes and returns a figure for each of `features`."""
        rows = np.repeat(np.arange(len(self._counts)), self._counts)
        scores = np.bincount(rows, weights[self._places] * self._values, len(self._counts))
        wanted = self._chosen.expected(scores - SHARPNESS * self._faults, self._shares)
        wanted -= self._all.expected(scores + _MARGIN * self._faults, self._shares)
        return np.bincount(self._places, wanted[rows] * self._values, len(weights))


def fit(targets: Sequence[Target], earlier: Mapping[str, float]) -> dict[str, float]:
    """Return the weights, starting from those of an `earlier` ranking, if any. They are always the same."""
    # Where the examples say nothing, the derivation with the fewest trees stays the best.
    first = earlier or {ANY_TREE: -0.5}
    random = np.random.default_rng(0)
    numbers: dict[str, int] = defaultdict(count(len(first)).__next__, zip(first, count()))
    order, batches = random.permutation(len(targets)), []
    with Progress(-(-len(targets) // _BATCH), unit="batches") as progress:
        for start in range(0, len(targets), _BATCH):
            batches.append(_Batch([targets[i] for i in order[start : start + _BATCH]], numbers))
            progress.advance()
    prior = np.array([*first.values(), *[0.0] * (len(numbers) - len(first))])
    weights = descend(batches, prior, _STIFFNESS * abs(prior) * bool(earlier), random)
    heaviest = np.argsort(-abs(weights), kind="stable")[: max(_MOST_WEIGHTS, 2 * len(first))]
    names = list(numbers)
    return {names[number]: float(weights[number]) for number in heaviest if weights[number]}


def descend(batches: Sequence[_Batch], prior: Array, stiffness: Array, random: np.random.Generator) -> Array:
    moved, squares = np.zeros(len(prior)), np.full(len(prior), 0.3)
    # A weight is only held back in the batches that use it, so each of those does its share of that.
    shares = 1 / np.maximum(1, np.bincount(np.concatenate([b.features for b in batches]), None, len(prior)))
    friction = _FRICTION * np.concatenate([batch.trust for batch in batches]).mean()
    epochs = max(_EPOCHS, _LEAST_STEPS // len(batches))
    with Progress(epochs, unit="epochs") as progress:
        for epoch in range(epochs):
            for number in random.permutation(len(batches)):
                own = batches[number].features
                gradient = (
                    batches[number].gradient(prior[own] + moved[own]) - _PULL * shares[own] * moved[own]
                )
                squares[own] += gradient * gradient
                rates = _RATE / np.sqrt(squares[own]) / (1 + stiffness[own] * (1 - epoch / epochs) ** 4)
                free = moved[own] + rates * gradient
                moved[own] = np.sign(free) * np.maximum(0, abs(free) - rates * friction * shares[own])
            progress.advance()
    weights: Array = prior + moved
    return weights
