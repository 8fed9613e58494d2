"""The supertagger: a small network that gives each word probabilities for its head and its supertag.

The encoder's first layer also predicts parts of speech, which are fed to the second. Heads get biaffine
scores (Dozat and Manning 2017). A supertag's probability is conditioned on a head, and on the word's
expected dependents.

A model's weights are stored under the names here: a change in this file needs a new `storage.VERSION`.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from asptag.neural import encoder, spelling
from asptag.neural.encoder import DROPOUT
from asptag.neural.spelling import FEATURES, Vocabulary
from asptag.neural.tape import Array, Shapes, Tape, Tensor, log_softmax

START = FEATURES
"""The embedding of word 0, which precedes a sentence and as a head stands for the root."""
CASELESS = "9?"
"""The case feature of a sentence that has no capital, where a word's lack of one tells nothing."""

_STEPS = np.array([1, 2, 3, 4, 5, 7, 10, 15, 25])
"""The lower bounds of the distance buckets."""
_DISTANCES = 2 * len(_STEPS) + 1
_GIVEN = 0.6
"""The scale of a teacher's vectors, which are standardized."""
_NEVER = np.float32(-1e4)


def spellings(words: Sequence[str]) -> list[tuple[str, ...]]:
    found = spelling.spellings(words)
    return [(*each[:-1], CASELESS) for each in found] if "".join(words).islower() else found


class Sizes(NamedTuple):
    units: int
    """Those of an LSTM in each direction."""
    word: int
    """The length of a word's embedding."""
    given: int = 0
    """The length of the vectors that a teacher is given."""


def shapes(features: int, tags: int, supertags: int, sizes: Sizes) -> Shapes:
    size, word, given = sizes
    wide = 2 * size
    layers = {"tags": (wide, tags), **dict.fromkeys(("dependent", "head", "own"), (wide, size))}
    return {
        **encoder.shapes(word, size, layers | {"arc": (size, size)}),
        **dict.fromkeys(("as-head", "from-left", "from-right"), (wide, size)),
        "embeddings": (START + 1 + features, word),
        "tag-embeddings": (tags, wide),
        "distance": (size, _DISTANCES),
        "distance-embeddings": (_DISTANCES, size),
        "supertags": (supertags, size),
        **({"projection": (given, word)} if given else {}),
    }


def distances(words: Array, heads: Array) -> Array:
    """Return the bucket of each arc's length and direction. Arcs from the root have one of their own."""
    gaps = np.where(heads == 0, 0, heads - words)
    classes: Array = len(_STEPS) + np.sign(gaps) * np.searchsorted(_STEPS, abs(gaps), side="right")
    return classes


class Encoded(NamedTuple):
    """A batch of encoded sentences, each after its word 0."""

    states: Tensor
    tags: Tensor
    """Each word's scores for the parts of speech."""
    arcs: Tensor
    """Each word's scores for its heads."""


def encode(
    tape: Tape, features: Array, lengths: Array, barred: Array | None = None, vectors: Array | None = None
) -> Encoded:
    """`lengths` count word 0, `barred` masks parts of speech, and `vectors` are a language model's."""
    tags: list[Tensor] = []

    def with_tags(lower: Tensor) -> Tensor:
        tags.append(scores := tape.dense(lower, "tags"))
        guessed = tape.softmax(scores if barred is None else Tensor(scores.value + _NEVER * barred))
        return tape.add(lower, tape.dense(guessed, "tag-embeddings"))

    vectors = None if vectors is None else vectors * np.float32(_GIVEN)
    states = encoder.encode(tape, features, lengths, vectors=vectors, between=with_tags, drop_connect=True)
    dependent, head = (
        tape.dropout(tape.leaky_relu(tape.dense(states, name)), DROPOUT) for name in ("dependent", "head")
    )
    places = np.arange(features.shape[1])
    by_length = tape.pick(tape.dense(dependent, "distance"), distances(places[:, None], places))
    impossible = (places >= lengths[:, None, None]) | (places[:, None] == places)
    arcs = tape.add(tape.products(tape.dense(dependent, "arc"), head), by_length, Tensor(_NEVER * impossible))
    return Encoded(states, tags[0], arcs)


def roles(tape: Tape, states: Tensor, heads: Array) -> tuple[Tensor, Tensor]:
    """Return each word's vectors as a dependent and as a head. `heads` has the probability of each arc."""
    dependents = heads.swapaxes(-1, -2)
    own = tape.add(
        tape.dense(states, "own"),
        tape.mix(np.tril(dependents), tape.dense(states, "from-left")),
        tape.mix(np.triu(dependents), tape.dense(states, "from-right")),
    )
    return own, tape.dense(states, "as-head")


def attached(
    tape: Tape, both: tuple[Tensor, Tensor], sentences: Array | int, words: Array, heads: Array
) -> Tensor:
    """Return a vector for each word with its head. Its dot product with a supertag's embedding is a score."""
    starts = sentences * both[0].value.shape[1]
    summed = tape.add(
        tape.rows(both[0], (starts + words)[:, None]),
        tape.rows(both[1], (starts + heads)[:, None]),
        tape.rows(tape["distance-embeddings"], distances(words, heads)[:, None]),
    )
    return tape.dropout(tape.leaky_relu(summed), DROPOUT / 2)


@dataclass(frozen=True, eq=False)
class Network:
    """A trained network, which reads one sentence at a time."""

    tags: Sequence[str]
    features: Sequence[str]
    weights: Mapping[str, Array]

    @property
    def sizes(self) -> Sizes:
        return Sizes(len(self.weights["arc"]), self.weights["embeddings"].shape[1])

    @cached_property
    def vocabulary(self) -> Vocabulary:
        return Vocabulary(self.features, START + 1)

    @cached_property
    def tape(self) -> Tape:
        """A tape for inference, which records nothing and so can be used again."""
        return Tape(self.weights)

    def numbered(self, words: Sequence[str]) -> Array:
        """Return the embedding rows of the words' features, after those of word 0."""
        return np.array([[START] * FEATURES, *self.vocabulary.numbered(spellings(words))])

    def read(self, words: Sequence[str], tags: Sequence[str] = ()) -> Encoded:
        """`tags` has a part of speech, or nothing, for each word."""
        barred = None
        if any(tags):
            barred = np.array([[tag in self.tags and own != tag for own in self.tags] for tag in ("", *tags)])
        return encode(self.tape, self.numbered(words)[None], np.array([len(words) + 1]), barred)

    def roles(self, sentence: Encoded, heads: Array) -> tuple[Tensor, Tensor]:
        return roles(self.tape, sentence.states, heads[None].astype(np.float32))

    def supertags(self, both: tuple[Tensor, Tensor], words: Array, heads: Array) -> Array:
        """For each word with its head, the log-probability of every supertag."""
        vectors = attached(self.tape, both, 0, words, heads)
        return log_softmax(vectors.value @ self.weights["supertags"].T)
