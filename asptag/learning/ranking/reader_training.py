"""Training the reader on treebanks."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from asptag.models.ranking import reader
from asptag.models.ranking.features import NO_BRACKET, SPAN, TAG
from asptag.models.ranking.reader import Reader
from asptag.neural.spelling import FEATURES, Vocabulary, spellings
from asptag.neural.tape import Array, Tape
from asptag.neural.training import Trainer, cross_entropy
from asptag.treebanks.gold import Gold
from asptag.treebanks.words import is_word

_EARLY, _LATE = 7, 4
"""The epochs before and after the held-out sentences join the others."""
_PLENTY = 60_000
"""With fewer tokens than this, an epoch goes through the sentences two or three times."""
LONGEST = 45
"""Longer sentences are left out."""
_MOST_SPELLINGS, _MOST_LABELS, _MOST_SPAN_LABELS = 18_000, 60, 16
_BATCH = 400
"""Tokens in a step."""
_UNLABELLED = -1
_NONE, _CROSSING, _LOOSE = range(len(NO_BRACKET))


class _Example(NamedTuple):
    kind: str
    features: Array
    labels: dict[str, Array]
    marked: bool
    """Its last token is a punctuation mark, which people often leave out."""


def train(golds: Sequence[Gold], held_out: Sequence[Gold]) -> tuple[Reader, Reader]:
    """Return a reader that has not seen `held_out`, and the same after more training on all sentences.

    The first errs on those sentences much as the second will on new ones, so the ranking is fitted to its
    predictions, as in stacking. Training is deterministic.
    """
    usable = [gold for gold in golds if 0 < len(gold.tokens) <= LONGEST]
    random = np.random.default_rng(0)
    counts = Counter(feature for gold in usable for word in spellings(gold.tokens) for feature in word)
    known, labels = dict(counts.most_common(_MOST_SPELLINGS)), _labels(usable)
    trainer = Trainer(reader.shapes(len(known), labels), random)
    final = Reader(Vocabulary(list(known)), labels, trainer.weights)
    examples = {gold: _example(gold, final) for gold in usable}
    late = [examples.pop(gold) for gold in held_out if gold in examples]
    repeats = min(3, 1 + _PLENTY // sum(len(gold.tokens) for gold in usable))
    checkpoint: dict[str, Array] = {}

    def batches(epoch: int) -> list[list[_Example]]:
        if epoch == _EARLY:
            checkpoint.update({name: array.copy() for name, array in trainer.weights.items()})
        return list(_batches([*examples.values(), *(late if epoch >= _EARLY else ())] * repeats, random))

    rates = final.vocabulary.dropout_rates(known.values())
    trainer.train(_EARLY + _LATE, batches, partial(_loss, rates, random))
    return replace(final, weights=checkpoint), final


def _token_labels(gold: Gold) -> dict[str, Sequence[str]]:
    return {TAG: gold.tags, f"{gold.kind} role": gold.roles, f"{gold.kind} frame": gold.frames}


def _labels(golds: Sequence[Gold]) -> dict[str, list[str]]:
    counts: dict[str, Counter[str]] = {}
    for gold in golds:
        for name, given in (*_token_labels(gold).items(), (f"{gold.kind} {SPAN}", gold.brackets.values())):
            counts.setdefault(name, Counter()).update(given)
    return {
        name: [*NO_BRACKET, *dict(count.most_common(_MOST_SPAN_LABELS)), "other"]
        if name.endswith(SPAN)
        else [*dict(count.most_common(_MOST_LABELS)), "other"]
        for name, count in counts.items()
    }


def _example(gold: Gold, model: Reader) -> _Example:
    def numbers(name: str, given: Iterable[str]) -> list[int]:
        places = {label: place for place, label in enumerate(model.labels[name])}
        return [places.get(label, places["other"]) for label in given]

    labels = {name: np.array(numbers(name, given)) for name, given in _token_labels(gold).items()}
    name, words = f"{gold.kind} {SPAN}", [i for i, token in enumerate(gold.tokens) if is_word(token)]
    by_word = np.full((len(words),) * 2, _NONE, np.int8)
    for start, end in gold.brackets:
        by_word[:start, start : end - 1] = by_word[start + 1 : end, end:] = _CROSSING
    for start, last in np.argwhere(np.triu(by_word == _NONE, 1)).tolist():
        by_word[start, last] = _LOOSE if gold.is_loose((start, last + 1)) else _NONE
    for (start, end), label in zip(gold.brackets, numbers(name, gold.brackets.values()), strict=True):
        by_word[start, end - 1] = label
    labels[name] = np.full((len(gold.tokens),) * 2, _UNLABELLED, np.int8)
    labels[name][np.ix_(words, words)] = by_word
    marked = len(gold.tokens) > 1 and not is_word(gold.tokens[-1])
    return _Example(gold.kind, model.numbered(gold.tokens), labels, marked)


def _batches(examples: Sequence[_Example], random: np.random.Generator) -> Iterator[list[_Example]]:
    """Batch sentences of one kind and one length, so that nothing is padded."""
    groups: dict[tuple[str, int], list[_Example]] = {}
    for index in random.permutation(len(examples)):
        example = examples[index]
        if example.marked and random.random() < 0.25:
            labels = {name: a[(slice(-1),) * a.ndim] for name, a in example.labels.items()}
            example = example._replace(features=example.features[:-1], labels=labels)
        groups.setdefault((example.kind, len(example.features)), []).append(example)
    for (_, length), group in groups.items():
        count = -(-len(group) * length // _BATCH)
        yield from (group[i::count] for i in range(count))


def _loss(rates: Array, random: np.random.Generator, tape: Tape, batch: Sequence[_Example]) -> None:
    features = np.stack([example.features for example in batch])
    dropped = random.random((*features.shape[:2], 1)) < rates[features]
    features = np.where(dropped, np.arange(FEATURES), features)
    spans = np.array(np.triu_indices(features.shape[1], 1))
    # Long spans are many and nearly all cross a bracket, so they are subsampled.
    spans = spans[:, random.random(spans.shape[1]) * (spans[1] - spans[0]) < 6]
    for name, found in reader.scores(tape, features, spans, [*batch[0].labels]).items():
        right = np.stack([example.labels[name] for example in batch])
        right = right[:, spans[0], spans[1]] if name.endswith(SPAN) else right
        cross_entropy(found, right, right != _UNLABELLED, 0.6 if name.endswith(SPAN) else 1)
