"""The reader: a small network that reads a sentence and guesses what a treebank would say of it.

Two bidirectional LSTMs give each token a vector. From it come the token's labels, and from the vectors at a
span's two ends, whether the span is a phrase (Stern, Andreas and Klein 2017). The reader knows nothing of the
grammar, so it learns from every sentence of a treebank, not only from those that the grammar parses.

A ranking file stores the arrays under the names here: a change in this file needs a new `storage.VERSION`.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from asptag.models.ranking.features import SPAN
from asptag.models.supertagger.network import FEATURES, spelling
from asptag.neural.tape import Array, Tape, Tensor, log_softmax

_LENGTHS = np.array([2, 3, 4, 5, 7, 10, 15, 25])
"""The lengths of spans are told apart by how many of these they reach."""
_WORD_SIZE, _SIZE = 80, 128
_DROPOUT = 0.3


def shapes(spellings: int, labels: Mapping[str, Sequence[str]]) -> dict[str, tuple[int, ...]]:
    """The reader's arrays. The first embeddings stand for each kind of spelling when it is unknown."""
    wide = 2 * _SIZE
    layers = {"gates1": (_WORD_SIZE, 8 * _SIZE), "gates2": (wide, 8 * _SIZE)}
    layers |= dict.fromkeys(("first", "last"), (wide, _SIZE))
    layers |= {name: (_SIZE if name.endswith(SPAN) else wide, len(row)) for name, row in labels.items()}
    return {
        **layers,
        **{f"{name}-bias": (outputs,) for name, (_, outputs) in layers.items()},
        **dict.fromkeys(("recurrent1", "recurrent2"), (2, _SIZE, 4 * _SIZE)),
        "embeddings": (FEATURES + spellings, _WORD_SIZE),
        "length": (len(_LENGTHS) + 1, _SIZE),
    }


def scores(
    tape: Tape, w: Mapping[str, Tensor], spellings: Array, spans: Array, outputs: Sequence[str]
) -> dict[str, Tensor]:
    """The scores of some outputs for sentences of one length. `spans` has first tokens, then last ones."""
    count, length, _ = spellings.shape

    def layer(x: Tensor, name: str) -> Tensor:
        return tape.linear(x, w[name], w[f"{name}-bias"])

    def lstm(x: Tensor, number: int) -> Tensor:
        states = tape.lstm(layer(x, f"gates{number}"), w[f"recurrent{number}"], np.full(count, length))
        return tape.dropout(states, _DROPOUT)

    lower = lstm(tape.dropout(tape.rows(w["embeddings"], spellings), _DROPOUT), 1)
    states = tape.add(lower, lstm(lower, 2))
    found = {name: layer(states, name) for name in outputs if not name.endswith(SPAN)}
    if spans.size:
        first, last = np.eye(length, dtype=np.float32)[spans]
        sizes = np.eye(len(_LENGTHS) + 1, dtype=np.float32)[
            np.searchsorted(_LENGTHS, spans[1] - spans[0] + 1)
        ]
        vectors = tape.add(
            tape.mix(first, layer(states, "first")),
            tape.mix(last, layer(states, "last")),
            tape.linear(Tensor(np.tile(sizes, (count, 1, 1))), w["length"]),
        )
        vectors = tape.rectify(vectors)
        found |= {name: layer(vectors, name) for name in outputs if name.endswith(SPAN)}
    return found


@dataclass(frozen=True, eq=False)
class Reader:
    spellings: Sequence[str]
    """The words, endings and shapes that have an embedding."""
    labels: Mapping[str, Sequence[str]]
    """For each output: TAG, and for each kind of treebank its roles, frames and spans."""
    weights: Mapping[str, Array]

    @cached_property
    def _numbers(self) -> dict[str, int]:
        return {feature: number for number, feature in enumerate(self.spellings, FEATURES)}

    def numbered(self, tokens: Sequence[str]) -> Array:
        own = (spelling(token, not position) for position, token in enumerate(tokens))
        return np.array([list(map(self._numbers.get, each, range(FEATURES))) for each in own])

    def read(self, tokens: Sequence[str], spans: Sequence[tuple[int, int]]) -> dict[str, Array]:
        """Each output's probabilities, by token or by span. A span is its first and its last token."""
        w = {name: Tensor(array) for name, array in self.weights.items()}
        found = scores(Tape(), w, self.numbered(tokens)[None], np.array(spans).T, [*self.labels])
        return {name: np.exp(log_softmax(each.value[0])) for name, each in found.items()}
