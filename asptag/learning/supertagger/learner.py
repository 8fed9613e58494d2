"""Fitting the supertagger's network to parsed sentences."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from asptag.grammar.trees import Kind
from asptag.learning.supertagger.variations import Variation
from asptag.models.supertagger import network
from asptag.models.supertagger.network import FEATURES, START, Network
from asptag.neural.descent import Descent, renumbered, teach
from asptag.neural.tape import Array, Tape
from asptag.progress import Progress
from asptag.treebanks.supertags import Supertag

_RARE = 0.7
"""A feature that occurs n times is hidden with probability _RARE / (_RARE + n), as if the word were new."""
_HIDDEN = 0.08
"""And any word's own spelling is hidden this often, so that its context is learnt too."""
_WHOLE = 4
"""The first so many features come close to telling the whole word."""
_MOST_FEATURES = 55_000
"""Text beside the treebank adds its commonest features, until there are so many."""


class _Example(NamedTuple):
    """Each array has a row for word 0."""

    spellings: Array
    supertags: Array
    heads: Array


def batches(lengths: Sequence[int], words: int, random: np.random.Generator) -> Iterator[list[int]]:
    """Yield the numbers of some sentences. Those of like length go together, so that little is padding."""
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
        """The chance that each supertag is among the rivals in a step. To score them all would be slow."""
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
        self._hidden = np.array([0] * (START + 1) + [_RARE / (_RARE + counts[f]) for f in features])
        self._network = Network(tags, features, {})
        shapes = network.shapes(len(features), len(tags), len(parts), sizes)
        self._descent = Descent(shapes, random)

    def train(
        self,
        epochs: int,
        words: int,
        lessons: Callable[[], Sequence[Variation]],
        vectors: Callable[[int], Array] | None = None,
        dropout: float = 1,
    ) -> None:
        """Learn what `lessons` gives for each epoch, `words` at a time. `vectors` takes a lesson's number."""
        with Progress(epochs, unit="epochs") as progress:
            for epoch in range(epochs):
                examples = list(map(self._example, lessons()))
                steps = list(batches([len(each.heads) for each in examples], words, self._random))
                for done, step in enumerate(self._random.permutation(len(steps))):
                    given = padded(list(map(vectors, steps[step]))) if vectors else None
                    share = (epoch + (done + 0.5) / len(steps)) / epochs
                    batch = [examples[number] for number in steps[step]]
                    self._learn(Tape(self._random, dropout), batch, given, share)
                progress.advance()

    def _example(self, words: Variation) -> _Example:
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

    def _learn(self, tape: Tape, batch: Sequence[_Example], vectors: Array | None, share: float) -> None:
        """Take one step. `share` says how much of the training is done."""
        lengths = np.array([len(example.heads) for example in batch])
        spellings, supertags, heads = map(padded, zip(*batch, strict=True))
        places = np.arange(lengths.max())
        real = (places > 0) & (places < lengths[:, None])
        drawn = self._random.random(len(self._drawn)) < self._drawn
        drawn[supertags[real]] = True
        rivals = np.flatnonzero(drawn)

        rows: dict[str, Array] = {}
        rows["embeddings"], spellings = renumbered(spellings)
        rows["supertags"], parts = renumbered(self._parts[rivals])
        w = self._descent.tensors(rows)

        encoded = network.encode(tape, w, spellings, lengths, vectors=vectors)
        teach(encoded.tags, self._tags[supertags], real)
        both = network.roles(tape, w, encoded.states, teach(encoded.arcs, heads, real))
        sentences, words = np.nonzero(real)
        attached = network.attached(tape, w, both, words, heads[real], sentences * len(places))
        scores = tape.products(attached, tape.rows(w["supertags"], parts))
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


def _counted(texts: Sequence[Sequence[str]]) -> Counter[str]:
    return Counter(feature for words in texts for word in network.spellings(words) for feature in word)
