"""Fitting the supertagger's network to parsed sentences."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import starmap
from typing import NamedTuple

import numpy as np

from asptag.grammar.trees import Kind
from asptag.learning.supertagger.variations import Variation
from asptag.models.supertagger import network
from asptag.models.supertagger.network import Network
from asptag.neural.spelling import FEATURES
from asptag.neural.tape import Array, Tape, Tensor
from asptag.neural.training import Trainer, cross_entropy
from asptag.treebanks.supertags import Supertag

_WORD_DROPOUT = 0.08
"""The rate at which even a common word's identifying features are dropped, so that context is learnt."""
_WHOLE = 4
"""This many features, from the first, nearly identify a word."""
_MOST_FEATURES = 55_000
"""Unlabelled text adds its commonest features to the vocabulary, up to this size."""


class _Example(NamedTuple):
    """Each array has a row for word 0."""

    spellings: Array
    supertags: Array
    heads: Array
    number: int
    """Its place among the epoch's sentences."""


def batches(lengths: Sequence[int], words: int, random: np.random.Generator) -> Iterator[list[int]]:
    """Yield batches of sentence numbers, bucketed by length so that there is little padding."""
    batch: list[int] = []
    for number in np.argsort(lengths * random.uniform(1, 1.15, len(lengths))).tolist():
        batch.append(number)
        if len(batch) * lengths[number] >= words:
            yield batch
            batch = []
    yield from [batch] if batch else ()


def padded(arrays: Sequence[Array]) -> Array:
    table = np.zeros((len(arrays), max(map(len, arrays)), *arrays[0].shape[1:]), arrays[0].dtype)
    for row, array in zip(table, arrays, strict=True):
        row[: len(array)] = array
    return table


def _parts(supertag: Supertag, frequency: int) -> list[Hashable]:
    """Return the parts whose embeddings sum to a supertag's, so that rare ones share parameters."""
    anchor, nodes = supertag.anchor, list(supertag.root.walk())
    spine = tuple(supertag.node(anchor[:depth]).category for depth in range(len(anchor)))
    slots = [(node.category, address < anchor) for address, node in nodes if node.kind is Kind.SLOT]
    frame = tuple((address, node.category) for address, node in nodes if address != anchor)
    return [
        supertag if frequency > 2 else None,
        supertag.part_of_speech,
        supertag.relation,
        (supertag.sister, spine[: 2 if supertag.sister else 1]),
        (supertag.sister, spine[:1]),
        (spine[1:] if supertag.sister else spine)[-2:],
        tuple(slot for slot in slots if slot[1]),
        tuple(slot for slot in slots if not slot[1]),
        frame,
    ]


class Learner:
    def __init__(
        self,
        texts: Sequence[Sequence[str]],
        frequencies: Mapping[Supertag, int],
        random: np.random.Generator,
        sizes: network.Sizes,
        further: Sequence[Sequence[str]] = (),
    ) -> None:
        """`texts` has the treebank's words. The `further` ones get features only if they recur."""
        self._random = random
        self._numbers = {supertag: number for number, supertag in enumerate(frequencies)}
        tags = sorted({supertag.part_of_speech for supertag in frequencies})
        self._tags = np.array([tags.index(supertag.part_of_speech) for supertag in frequencies])
        self._drawn = np.minimum(1, 0.04 + np.array(list(frequencies.values())) / 30)
        """Each supertag's probability of being a negative sample in a step of the sampled softmax."""
        parts: dict[Hashable, int] = {}
        self._parts = np.array(
            [[parts.setdefault(p, len(parts)) for p in enumerate(_parts(*e))] for e in frequencies.items()]
        )
        counts = _counted(texts)
        counts[network.CASELESS] += 100
        # A rare word's other features would only repeat what the word itself, or its stem, tells.
        kept = {feature for feature, count in counts.items() if count > 2 or feature[0] in "01"}
        counts.update(_counted(further))
        others = [
            f for f, count in counts.most_common() if f not in kept and count > (1 if f[0] in "01" else 4)
        ]
        features = sorted([*kept, *others[: max(0, _MOST_FEATURES - len(kept))]])
        self._network = Network(tags, features, {})
        self._rates = self._network.vocabulary.dropout_rates(counts[feature] for feature in features)
        self._trainer = Trainer(network.shapes(len(features), len(tags), len(parts), sizes), random)

    def train(
        self,
        epochs: int,
        words: int,
        sentences: Callable[[], Sequence[Variation]],
        vectors: Callable[[int], Array] | None = None,
        dropout: float = 1,
    ) -> Network:
        """Train on what `sentences` gives for each epoch, in batches of `words`. `vectors` takes a number."""

        def epoch(_: int) -> list[list[_Example]]:
            examples = list(starmap(self._example, enumerate(sentences())))
            lengths = [len(each.heads) for each in examples]
            return [[examples[n] for n in batch] for batch in batches(lengths, words, self._random)]

        self._trainer.train(epochs, epoch, partial(self._loss, vectors), dropout)
        weights = self._trainer.weights
        return replace(
            self._network, weights=weights | {"supertags": weights["supertags"][self._parts].sum(1)}
        )

    def _example(self, number: int, words: Variation) -> _Example:
        random = self._random
        spellings = self._network.numbered([word.text for word in words.values()])
        hidden = random.random((len(spellings), 1)) < self._rates[spellings]
        hidden[1:, (*range(_WHOLE), 7)] |= random.random((len(words), 1)) < _WORD_DROPOUT
        moved = {position: number for number, position in enumerate([0, *words])}
        return _Example(
            np.where(hidden, np.arange(FEATURES), spellings),
            np.array([0, *(self._numbers[word.supertag] for word in words.values())]),
            np.array([0, *(moved[word.head] for word in words.values())]),
            number,
        )

    def _loss(self, vectors: Callable[[int], Array] | None, tape: Tape, batch: Sequence[_Example]) -> None:
        """Add the cross-entropies of the parts of speech, the heads and the supertags."""
        *arrays, numbers = zip(*batch, strict=True)
        spellings, supertags, heads = map(padded, arrays)
        lengths = np.array([len(example.heads) for example in batch])
        real = word_mask(lengths)
        drawn = self._random.random(len(self._drawn)) < self._drawn
        drawn[supertags[real]] = True
        samples = np.flatnonzero(drawn)

        given = padded(list(map(vectors, numbers))) if vectors else None
        encoded = network.encode(tape, spellings, lengths, vectors=given)
        cross_entropy(encoded.tags, self._tags[supertags], real)
        attached = with_heads(tape, encoded.states, cross_entropy(encoded.arcs, heads, real), heads, real)
        scores = tape.products(attached, tape.embed("supertags", self._parts[samples]))
        importance = 1 / self._drawn
        importance[supertags[real]] = 1
        scores.value += np.log(importance[samples], dtype=np.float32)
        cross_entropy(scores, np.searchsorted(samples, supertags[real]), real[real])


def word_mask(lengths: Array) -> Array:
    """Return the mask of a batch's words, without word 0 and the padding."""
    places = np.arange(lengths.max())
    mask: Array = (places > 0) & (places < lengths[:, None])
    return mask


def with_heads(tape: Tape, states: Tensor, arcs: Array, heads: Array, real: Array) -> Tensor:
    """Return a vector for each real word of a batch with its head. `arcs` has the arcs' probabilities."""
    sentences, words = np.nonzero(real)
    return network.attached(tape, network.roles(tape, states, arcs), sentences, words, heads[real])


def _counted(texts: Sequence[Sequence[str]]) -> Counter[str]:
    return Counter(feature for words in texts for word in network.spellings(words) for feature in word)
