"""What the supertagger's network is shown in training, and for how long."""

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
"""A treebank with fewer words gets a tiny network, and is learnt as it is, with no clauses made from it."""
_LEAST_STEPS = 120
_READINGS = 10
"""How often a sentence that a teacher has parsed is shown."""
_LARGE, _PLENTY = Sizes(160, 64), 300_000
"""The network for a teacher's parses of so many words. Its embeddings are short, since they are many, and
it needs less dropout."""


def _usual_epochs(words: int) -> int:
    """A small treebank is read more often than a large one."""
    return max(3, min(30, round(5500 / math.sqrt(words))))


def fit(
    sentences: Sequence[Sentence],
    frequencies: Mapping[Supertag, int],
    epochs: int | None,
    taught: Sequence[Variation] = (),
) -> Network:
    """The network's supertags are numbered in the order of `frequencies`. The result is always the same.

    `taught` has the sentences that a teacher has parsed.
    """
    random, words = np.random.default_rng(0), sum(frequencies.values())
    size = 32 if words < _TINY else 64 if words < 20_000 else 96
    further = [[word.text for word in each.values()] for each in taught]
    sizes, dropout = (_LARGE, 0.6) if sum(map(len, taught)) >= _PLENTY else (Sizes(size, size), 1)
    learner = Learner([each.words for each in sentences], frequencies, random, sizes, further)
    batch = min(_BATCH, max(60, words // 20))
    epochs = epochs or max(_usual_epochs(words), math.ceil(_LEAST_STEPS / math.ceil(words / batch)))
    variations, plain = variations_of(sentences, frequencies), 0 if words < _TINY else 2
    in_turn = cycle([taught[number] for number in random.permutation(len(taught))])
    share = math.ceil(len(taught) * min(1, _READINGS / epochs))

    def lessons() -> list[Variation]:
        own = [each for sentence in sentences for each in variations.of(sentence, plain)]
        return own + [variations.typed(each) for each in islice(in_turn, share)]

    learner.train(epochs, batch, lessons, dropout=dropout)
    return learner.finished()
