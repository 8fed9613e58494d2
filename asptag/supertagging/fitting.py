"""Fitting the supertagger's network to a treebank."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Hashable, Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from asptag.grammar.trees import Kind
from asptag.progress import Progress
from asptag.supertagging import network
from asptag.supertagging.descent import Descent, renumbered, teach
from asptag.supertagging.network import FEATURES, START, Network
from asptag.supertagging.supertags import Sentence, Supertag
from asptag.supertagging.tape import Array, Tape
from asptag.supertagging.variations import Variation, variations_of

_BATCH = 400
"""Words in a step, unless the treebank is tiny."""
_TINY = 1000
"""A treebank with fewer words gets a tiny network, and is learnt as it is, with no clauses made from it."""
_LEAST_STEPS = 120
_RARE = 0.7
"""A feature that occurs n times is hidden with probability _RARE / (_RARE + n), as if the word were new."""
_HIDDEN = 0.08
"""And any word's own spelling is hidden this often, so that its context is learnt too."""
_WHOLE = 4
"""The first so many features come close to telling the whole word."""


class _Example(NamedTuple):
    """Each array has a row for word 0."""

    spellings: Array
    supertags: Array
    heads: Array


def _usual_epochs(words: int) -> int:
    """A small treebank is read more often than a large one."""
    return max(3, min(30, round(5500 / math.sqrt(words))))


def fit(sentences: Sequence[Sentence], frequencies: Mapping[Supertag, int], epochs: int | None) -> Network:
    """The network's supertags are numbered in the order of `frequencies`. The result is always the same."""
    random, words = np.random.default_rng(0), sum(frequencies.values())
    learner = _Learner(
        sentences, frequencies, random, size=32 if words < _TINY else 64 if words < 20_000 else 96
    )
    batch = min(_BATCH, max(60, words // 20))
    epochs = epochs or max(_usual_epochs(words), math.ceil(_LEAST_STEPS / math.ceil(words / batch)))
    variations, plain = variations_of(sentences, frequencies), 0 if words < _TINY else 2
    with Progress(epochs, unit="epochs") as progress:
        for epoch in range(epochs):
            examples = [
                learner.example(each) for sentence in sentences for each in variations.of(sentence, plain)
            ]
            batches = list(_batches(examples, batch, random))
            for done, number in enumerate(random.permutation(len(batches))):
                share = (epoch + (done + 0.5) / len(batches)) / epochs
                learner.learn(batches[number], share)
            progress.advance()
    return learner.finished()


def _batches(
    examples: Sequence[_Example], words: int, random: np.random.Generator
) -> Iterator[list[_Example]]:
    """Sentences of like length go together, so that little is padding."""
    batch: list[_Example] = []
    for number in np.argsort([len(e.heads) for e in examples] * random.uniform(1, 1.15, len(examples))):
        batch.append(examples[number])
        if len(batch) * len(batch[-1].heads) >= words:
            yield batch
            batch = []
    yield from [batch] if batch else ()


def _parts(supertag: Supertag, frequency: int) -> list[Hashable]:
    """A supertag's vector is the sum of its parts' vectors, so that a rare one learns from its likes."""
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


class _Learner:
    def __init__(
        self,
        sentences: Sequence[Sentence],
        frequencies: Mapping[Supertag, int],
        random: np.random.Generator,
        size: int,
    ) -> None:
        self._random = random
        self._numbers = {supertag: number for number, supertag in enumerate(frequencies)}
        tags = sorted({supertag.part_of_speech for supertag in frequencies})
        self._tags = np.array([tags.index(supertag.part_of_speech) for supertag in frequencies])
        self._drawn = np.minimum(1, 0.04 + np.array(list(frequencies.values())) / 30)
        """The chance that each supertag is among the rivals in a step. To score them all would be slow."""
        parts: dict[Hashable, int] = {}
        self._parts = np.array(
            [[parts.setdefault(p, len(parts)) for p in enumerate(_parts(*e))] for e in frequencies.items()]
        )
        counts = Counter(f for each in sentences for word in network.spellings(each.words) for f in word)
        counts[network.CASELESS] += 100
        # A rare word's other features would only repeat what the word itself, or its stem, tells.
        features = sorted(feature for feature, count in counts.items() if count > 2 or feature[0] in "01")
        self._hidden = np.array([0] * (START + 1) + [_RARE / (_RARE + counts[f]) for f in features])
        self._network = Network(tags, features, {})
        shapes = network.shapes(len(features), len(tags), len(parts), size)
        self._descent = Descent(shapes, random)

    def example(self, words: Variation) -> _Example:
        random = self._random
        spellings = self._network.numbered([word.text for word in words.values()])
        hidden = random.random((len(spellings), 1)) < self._hidden[spellings]
        hidden[1:, (*range(_WHOLE), 7)] |= random.random((len(words), 1)) < _HIDDEN
        moved = {position: number for number, position in enumerate([0, *words])}
        return _Example(
            np.where(hidden, np.arange(FEATURES), spellings),
            np.array([0, *(self._numbers[word.supertag] for word in words.values())]),
            np.array([0, *(moved[word.head] for word in words.values())]),
        )

    def learn(self, batch: Sequence[_Example], share: float) -> None:
        """Take one step. `share` says how much of the training is done."""
        lengths = np.array([len(example.heads) for example in batch])
        spellings, supertags, heads = (_padded(arrays, lengths.max()) for arrays in zip(*batch, strict=True))
        places = np.arange(lengths.max())
        real = (places > 0) & (places < lengths[:, None])
        drawn = self._random.random(len(self._drawn)) < self._drawn
        drawn[supertags[real]] = True
        rivals = np.flatnonzero(drawn)

        rows: dict[str, Array] = {}
        rows["embeddings"], spellings = renumbered(spellings)
        rows["supertags"], parts = renumbered(self._parts[rivals])
        w = self._descent.tensors(rows)

        tape = Tape(self._random)
        encoded = network.encode(tape, w, spellings, lengths)
        teach(encoded.tags, self._tags[supertags], real)
        both = network.roles(tape, w, encoded.states, teach(encoded.arcs, heads, real))
        sentences, words = np.nonzero(real)
        vectors = network.attached(tape, w, both, words, heads[real], sentences * len(places))
        scores = tape.products(vectors, tape.rows(w["supertags"], parts))
        stands_for = 1 / self._drawn
        stands_for[supertags[real]] = 1
        scores.value += np.log(stands_for[rivals], dtype=np.float32)
        teach(scores, np.searchsorted(rivals, supertags[real]), real[real])
        tape.backward()
        self._descent.update(w, rows, share)

    def finished(self) -> Network:
        weights = self._descent.weights
        weights = weights | {"supertags": weights["supertags"][self._parts].sum(1)}
        return Network(self._network.tags, self._network.features, weights)


def _padded(arrays: Sequence[Array], length: int) -> Array:
    padded = np.zeros((len(arrays), length, *arrays[0].shape[1:]), int)
    for row, array in zip(padded, arrays, strict=True):
        row[: len(array)] = array
    return padded
