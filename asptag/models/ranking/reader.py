"""The reader: a small network that predicts a treebank's token labels and brackets for a sentence.

The shared encoder gives each token a vector. From it come the token's labels, and from the vectors at a
span's two ends, whether the span is a phrase (Stern, Andreas and Klein 2017). The reader knows nothing of the
grammar, so it learns from every sentence of a treebank, not only from those that the grammar parses.

A ranking file stores the arrays under the names here: a change in this file needs a new `storage.VERSION`.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from asptag.models.ranking.features import SPAN
from asptag.neural import encoder
from asptag.neural.spelling import FEATURES, Vocabulary, spellings
from asptag.neural.tape import Array, Shapes, Tape, Tensor, log_softmax

_LENGTHS = np.array([2, 3, 4, 5, 7, 10, 15, 25])
"""The upper bounds of the buckets of a span's length."""
_WORD_SIZE, _SIZE = 80, 128


def shapes(features: int, labels: Mapping[str, Sequence[str]]) -> Shapes:
    layers = dict.fromkeys(("first", "last"), (2 * _SIZE, _SIZE))
    layers |= {name: (_SIZE if name.endswith(SPAN) else 2 * _SIZE, len(row)) for name, row in labels.items()}
    tables = {"embeddings": (FEATURES + features, _WORD_SIZE), "length": (len(_LENGTHS) + 1, _SIZE)}
    return encoder.shapes(_WORD_SIZE, _SIZE, layers) | tables


def scores(tape: Tape, features: Array, spans: Array, outputs: Sequence[str]) -> dict[str, Tensor]:
    """Return some outputs' logits for sentences of one length. `spans` has first tokens, then last ones."""
    count, length, _ = features.shape
    states = encoder.encode(tape, features, np.full(count, length))
    found = {name: tape.dense(states, name) for name in outputs if not name.endswith(SPAN)}
    if spans.size:
        first, last = np.eye(length, dtype=np.float32)[spans]
        buckets = np.searchsorted(_LENGTHS, spans[1] - spans[0] + 1)
        sizes = np.eye(len(_LENGTHS) + 1, dtype=np.float32)[buckets]
        vectors = tape.add(
            tape.mix(first, tape.dense(states, "first")),
            tape.mix(last, tape.dense(states, "last")),
            tape.dense(Tensor(np.tile(sizes, (count, 1, 1))), "length"),
        )
        vectors = tape.leaky_relu(vectors)
        found |= {name: tape.dense(vectors, name) for name in outputs if name.endswith(SPAN)}
    return found


@dataclass(frozen=True, eq=False)
class Reader:
    vocabulary: Vocabulary
    labels: Mapping[str, Sequence[str]]
    """For each output: TAG, and for each kind of treebank its roles, frames and spans."""
    weights: Mapping[str, Array]

    def numbered(self, tokens: Sequence[str]) -> Array:
        return np.array(self.vocabulary.numbered(spellings(tokens)))

    def read(self, tokens: Sequence[str], spans: Sequence[tuple[int, int]]) -> dict[str, Array]:
        """Each output's probabilities, by token or by span. A span is its first and its last token."""
        found = scores(Tape(self.weights), self.numbered(tokens)[None], np.array(spans).T, [*self.labels])
        return {name: np.exp(log_softmax(each.value[0])) for name, each in found.items()}
