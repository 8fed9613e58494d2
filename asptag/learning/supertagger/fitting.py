"""The supertagger's hyperparameters and training data, by the size of the treebank."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from itertools import cycle, islice

import numpy as np

from asptag.learning.supertagger.learner import Learner
from asptag.learning.supertagger.variations import Variation, variations_of
from asptag.models.supertagger.network import Network, Sizes
from asptag.treebanks.supertags import Sentence, Supertag

_BATCH = 400
"""Words in a step, unless the treebank is tiny."""
_TINY = 1000
"""A treebank with fewer words gets a tiny network, and no clauses as augmented data."""
_LEAST_STEPS = 120
_READINGS = 10
"""The number of passes over the sentences that a teacher has parsed."""
_LARGE = Sizes(160, 64)
_LARGE_TREEBANK, _LARGE_TEXT = 250_000, 300_000
"""With this many words, the network is the large one. So much teacher-parsed text also needs less dropout."""


def _usual_epochs(words: int) -> int:
    """A small treebank gets more epochs than a large one."""
    return max(3, min(30, round(5500 / math.sqrt(words))))


def fit(
    sentences: Sequence[Sentence],
    frequencies: Mapping[Supertag, int],
    epochs: int | None,
    taught: Sequence[Variation] = (),
) -> Network:
    """The network's supertags are numbered in the order of `frequencies`. Training is deterministic.

    `taught` has the sentences that a teacher has parsed.
    """
    random, words = np.random.default_rng(0), sum(frequencies.values())
    size = 32 if words < _TINY else 64 if words < 20_000 else 96
    further = [[word.text for word in each.values()] for each in taught]
    plenty = sum(map(len, taught)) >= _LARGE_TEXT
    sizes = _LARGE if plenty or words >= _LARGE_TREEBANK else Sizes(size, size)
    learner = Learner([each.words for each in sentences], frequencies, random, sizes, further)
    batch = min(_BATCH, max(60, words // 20))
    epochs = epochs or max(_usual_epochs(words), math.ceil(_LEAST_STEPS / math.ceil(words / batch)))
    variations, plain = variations_of(sentences, frequencies), 0 if words < _TINY else 2
    in_turn = cycle([taught[number] for number in random.permutation(len(taught))])
    share = math.ceil(len(taught) * min(1, _READINGS / epochs))

    def examples() -> list[Variation]:
        own = [each for sentence in sentences for each in variations.of(sentence, plain)]
        return own + [variations.typed(each) for each in islice(in_turn, share)]

    return learner.train(epochs, batch, examples, dropout=0.6 if plenty else 1)
