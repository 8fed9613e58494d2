"""The supertagger: a small network that gives each word probabilities for its head and its supertag.

Two bidirectional LSTMs read the words' spellings, and the first one also guesses their parts of speech. Heads
are scored as in Dozat and Manning (2017). A supertag's probability is conditioned on a head, and on the
dependents that the word is likely to have.

A model's weights are stored under the names here: a change in this file needs a new `storage.VERSION`.
"""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import groupby
from typing import NamedTuple

import numpy as np

from asptag.neural.tape import Array, Tape, Tensor, log_softmax

FEATURES = 10
"""How many features a word's spelling has."""
START = FEATURES
"""The first embeddings stand for each kind of feature when it is unknown. This one precedes a sentence."""

CASELESS = "9?"

_STEPS = np.array([1, 2, 3, 4, 5, 7, 10, 15, 25])
"""Distances are told apart by how many of these they reach."""
_DISTANCES = 2 * len(_STEPS) + 1
_ENDING = re.compile(r"(?<=...)(?:ing|ie[sd]|e[sd]|[sey])$")
_DROPOUT = 0.3
_GIVEN = 0.6
"""The scale of a teacher's vectors, whose units have a spread of 1."""
_NEVER = np.float32(-1e4)


def shape(word: str) -> str:
    """Xx for Boston, d:d for 10:30."""
    kinds = ("X" if c.isupper() else "x" if c.isalpha() else "d" if c.isdigit() else c for c in word)
    return "".join(kind for kind, _ in groupby(kinds))[:6]


def stem(word: str) -> str:
    """A word without its English ending, if it seems to have one. In other languages this does no harm."""
    return _ENDING.sub("", word)


@lru_cache(maxsize=50_000)
def spelling(word: str, first: bool) -> tuple[str, ...]:
    """A word's features, each marked with its kind. `first` says that it begins the sentence."""
    lower = word.lower()
    parts = lower, stem(lower), lower[:2], lower[:4], *(lower[-n:] for n in (1, 2, 3, 4))
    case = "X" if word[:1].isupper() else "x" if word[:1].isalpha() else ""
    return tuple(f"{kind}{part}" for kind, part in enumerate((*parts, shape(word), case + "^" * first)))


def spellings(words: Sequence[str]) -> list[tuple[str, ...]]:
    found = [spelling(word, not position) for position, word in enumerate(words)]
    # That a word has no capital tells nothing, if no word has one.
    return [(*each[:-1], CASELESS) for each in found] if "".join(words).islower() else found


class Sizes(NamedTuple):
    units: int
    """Those of an LSTM in each direction."""
    word: int
    """The length of a word's embedding."""
    given: int = 0
    """The length of the vectors that a teacher is given."""


def shapes(features: int, tags: int, supertags: int, sizes: Sizes) -> dict[str, tuple[int, ...]]:
    """The network's arrays."""
    size, word, given = sizes
    wide = 2 * size
    layers = {"gates1": (word, 8 * size), "gates2": (wide, 8 * size), "tags": (wide, tags)}
    layers |= dict.fromkeys(("dependent", "head", "own"), (wide, size)) | {"arc": (size, size)}
    return {
        **layers,
        **{f"{name}-bias": (outputs,) for name, (_, outputs) in layers.items()},
        **dict.fromkeys(("recurrent1", "recurrent2"), (2, size, 4 * size)),
        **dict.fromkeys(("as-head", "from-left", "from-right"), (wide, size)),
        "embeddings": (START + 1 + features, word),
        "tag-embeddings": (tags, wide),
        "distance": (size, _DISTANCES),
        "distance-embeddings": (_DISTANCES, size),
        "supertags": (supertags, size),
        **({"projection": (given, word)} if given else {}),
    }


def distances(words: Array, heads: Array) -> Array:
    """The class of each arc's length and direction. Arcs from the root have a class of their own."""
    gaps = np.where(heads == 0, 0, heads - words)
    classes: Array = len(_STEPS) + np.sign(gaps) * np.searchsorted(_STEPS, abs(gaps), side="right")
    return classes


class Encoded(NamedTuple):
    """Sentences as the network has read them. Word 0 is the start, which as a head stands for the root."""

    states: Tensor
    tags: Tensor
    """Each word's scores for the parts of speech."""
    arcs: Tensor
    """Each word's scores for its heads."""


def encode(
    tape: Tape,
    w: Mapping[str, Tensor],
    features: Array,
    lengths: Array,
    barred: Array | None = None,
    vectors: Array | None = None,
) -> Encoded:
    """`lengths` count word 0. `barred` marks the parts of speech that a word is known not to have.

    Only a teacher is given `vectors`, which a language model has made of the words.
    """

    def layer(x: Tensor, name: str) -> Tensor:
        return tape.linear(x, w[name], w[f"{name}-bias"])

    def lstm(x: Tensor, number: int) -> Tensor:
        recurrent = tape.dropout(w[f"recurrent{number}"], _DROPOUT)
        return tape.lstm(layer(x, f"gates{number}"), recurrent, lengths)

    words = tape.dropout(tape.rows(w["embeddings"], features), _DROPOUT)
    if vectors is not None:
        given = tape.dropout(Tensor(vectors * np.float32(_GIVEN)), _DROPOUT)
        words = tape.add(words, tape.linear(given, w["projection"]))
    lower = tape.dropout(lstm(words, 1), _DROPOUT)
    tags = layer(lower, "tags")
    guessed = tape.softmax(tags if barred is None else Tensor(tags.value + _NEVER * barred))
    lower = tape.add(lower, tape.linear(guessed, w["tag-embeddings"]))
    states = tape.add(lower, tape.dropout(lstm(lower, 2), _DROPOUT))

    dependent, head = (tape.dropout(tape.rectify(layer(states, n)), _DROPOUT) for n in ("dependent", "head"))
    places = np.arange(features.shape[1])
    by_length = tape.pick(tape.linear(dependent, w["distance"]), distances(places[:, None], places))
    impossible = (places >= lengths[:, None, None]) | (places[:, None] == places)
    arcs = tape.add(tape.products(layer(dependent, "arc"), head), by_length, Tensor(_NEVER * impossible))
    return Encoded(states, tags, arcs)


def roles(tape: Tape, w: Mapping[str, Tensor], states: Tensor, heads: Array) -> tuple[Tensor, Tensor]:
    """What each word tells of its own supertag, given everyone's likely `heads`, and of its dependents'."""
    dependents = heads.swapaxes(-1, -2)
    own = tape.add(
        tape.linear(states, w["own"], w["own-bias"]),
        tape.mix(np.tril(dependents), tape.linear(states, w["from-left"])),
        tape.mix(np.triu(dependents), tape.linear(states, w["from-right"])),
    )
    return own, tape.linear(states, w["as-head"])


def attached(
    tape: Tape,
    w: Mapping[str, Tensor],
    both: tuple[Tensor, Tensor],
    words: Array,
    heads: Array,
    starts: Array,
) -> Tensor:
    """A vector for each word with its head, to be multiplied with those of the supertags.

    `starts` says how many words of the batch, padding included, come before each one's sentence.
    """
    summed = tape.add(
        tape.rows(both[0], (starts + words)[:, None]),
        tape.rows(both[1], (starts + heads)[:, None]),
        tape.rows(w["distance-embeddings"], distances(words, heads)[:, None]),
    )
    return tape.dropout(tape.rectify(summed), _DROPOUT / 2)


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
    def _numbers(self) -> dict[str, int]:
        return {feature: number for number, feature in enumerate(self.features, START + 1)}

    @cached_property
    def _tensors(self) -> dict[str, Tensor]:
        return {name: Tensor(array) for name, array in self.weights.items()}

    def numbered(self, words: Sequence[str]) -> Array:
        """The numbers of the words' features, after a row for word 0."""
        known = self._numbers.get
        return np.array(
            [[START] * FEATURES, *(list(map(known, each, range(FEATURES))) for each in spellings(words))]
        )

    def read(self, words: Sequence[str], tags: Sequence[str] = ()) -> Encoded:
        """`tags` has a part of speech, or nothing, for each word."""
        barred = None
        if any(tags):
            barred = np.array([[tag in self.tags and own != tag for own in self.tags] for tag in ("", *tags)])
        return encode(Tape(), self._tensors, self.numbered(words)[None], np.array([len(words) + 1]), barred)

    def roles(self, sentence: Encoded, heads: Array) -> tuple[Tensor, Tensor]:
        return roles(Tape(), self._tensors, sentence.states, heads[None].astype(np.float32))

    def supertags(self, both: tuple[Tensor, Tensor], words: Array, heads: Array) -> Array:
        """For each word with its head, the log-probability of every supertag."""
        vectors = attached(Tape(), self._tensors, both, words, heads, np.zeros_like(words))
        return log_softmax(vectors.value @ self.weights["supertags"].T)
