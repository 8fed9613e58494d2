"""Training the reader on treebanks."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from threadpoolctl import threadpool_limits  # type: ignore[import-untyped]

from asptag.models.ranking import reader
from asptag.models.ranking.features import NO_BRACKET, SPAN, TAG
from asptag.models.ranking.reader import Reader
from asptag.models.supertagger.network import FEATURES, spelling
from asptag.neural.descent import Descent, renumbered, teach
from asptag.neural.tape import Array, Tape
from asptag.progress import Progress
from asptag.treebanks.gold import Gold
from asptag.treebanks.words import is_word

_EARLY, _LATE = 7, 4
"""The epochs before and after the held-out sentences join the others."""
_PLENTY = 60_000
"""With fewer tokens than this, an epoch goes through the sentences two or three times."""
_LONGEST = 45
_MOST_SPELLINGS, _MOST_LABELS, _MOST_SPAN_LABELS = 18_000, 60, 16
_BATCH = 400
"""Tokens in a step."""
_RARE = 0.7
"""A spelling that occurs n times is hidden with probability _RARE / (_RARE + n), as if the word were new."""
_UNLABELLED = -1
_NONE, _CROSSING, _LOOSE = range(len(NO_BRACKET))


class _Lesson(NamedTuple):
    kind: str
    spellings: Array
    labels: dict[str, Array]
    marked: bool
    """Its last token is a punctuation mark, which people often leave out."""


def train(golds: Sequence[Gold], held_out: Sequence[Gold]) -> tuple[Reader, Reader]:
    """Return a reader that has not seen `held_out`, and the same after more training on all sentences.

    The first errs on those sentences much as the second will on new ones, so the ranking can learn from it
    how far to trust the second. The result is always the same.
    """
    usable = [gold for gold in golds if 0 < len(gold.tokens) <= _LONGEST]
    teacher = _Teacher(usable)
    lessons = {gold: teacher.lesson(gold) for gold in usable}
    late = [lessons.pop(gold) for gold in held_out if gold in lessons]
    repeats = min(3, 1 + _PLENTY // sum(len(gold.tokens) for gold in usable))
    with Progress(_EARLY + _LATE, unit="epochs") as progress, threadpool_limits(1):
        for epoch in range(_EARLY + _LATE):
            if epoch == _EARLY:
                early = replace(
                    teacher.reader, weights={k: a.copy() for k, a in teacher.reader.weights.items()}
                )
            batches = list(teacher.batches([*lessons.values(), *(late if epoch >= _EARLY else ())] * repeats))
            for done, number in enumerate(teacher.random.permutation(len(batches))):
                teacher.step(batches[number], (epoch + (done + 0.5) / len(batches)) / (_EARLY + _LATE))
            progress.advance()
    return early, teacher.reader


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


class _Teacher:
    def __init__(self, golds: Sequence[Gold]) -> None:
        self.random = np.random.default_rng(0)
        seen = Counter(
            s for gold in golds for i, word in enumerate(gold.tokens) for s in spelling(word, not i)
        )
        known, labels = dict(seen.most_common(_MOST_SPELLINGS)), _labels(golds)
        self._hidden = np.array([0] * FEATURES + [_RARE / (_RARE + count) for count in known.values()])
        self._numbers = {name: {label: i for i, label in enumerate(row)} for name, row in labels.items()}
        self._descent = Descent(reader.shapes(len(known), labels), self.random)
        self.reader = Reader(list(known), labels, self._descent.weights)

    def lesson(self, gold: Gold) -> _Lesson:
        def numbers(name: str, given: Sequence[str]) -> list[int]:
            return [self._numbers[name].get(label, len(self.reader.labels[name]) - 1) for label in given]

        labels = {name: np.array(numbers(name, given)) for name, given in _token_labels(gold).items()}
        name, words = f"{gold.kind} {SPAN}", [i for i, token in enumerate(gold.tokens) if is_word(token)]
        by_word = np.full((len(words),) * 2, _NONE, np.int8)
        for start, end in gold.brackets:
            by_word[:start, start : end - 1] = by_word[start + 1 : end, end:] = _CROSSING
        for start, last in np.argwhere(np.triu(by_word == _NONE, 1)).tolist():
            by_word[start, last] = _LOOSE if gold.is_loose((start, last + 1)) else _NONE
        for (start, end), label in zip(gold.brackets, numbers(name, [*gold.brackets.values()]), strict=True):
            by_word[start, end - 1] = label
        labels[name] = np.full((len(gold.tokens),) * 2, _UNLABELLED, np.int8)
        labels[name][np.ix_(words, words)] = by_word
        marked = len(gold.tokens) > 1 and not is_word(gold.tokens[-1])
        return _Lesson(gold.kind, self.reader.numbered(gold.tokens), labels, marked)

    def batches(self, lessons: Sequence[_Lesson]) -> Iterator[list[_Lesson]]:
        """Sentences of one kind and one length go together, so that nothing is padded."""
        groups: dict[tuple[str, int], list[_Lesson]] = {}
        for index in self.random.permutation(len(lessons)):
            lesson = lessons[index]
            if lesson.marked and self.random.random() < 0.25:
                labels = {name: a[(slice(-1),) * a.ndim] for name, a in lesson.labels.items()}
                lesson = lesson._replace(spellings=lesson.spellings[:-1], labels=labels)
            groups.setdefault((lesson.kind, len(lesson.spellings)), []).append(lesson)
        for (_, length), group in groups.items():
            count = -(-len(group) * length // _BATCH)
            yield from (group[i::count] for i in range(count))

    def step(self, batch: Sequence[_Lesson], share: float) -> None:
        spellings = np.stack([lesson.spellings for lesson in batch])
        hidden = self.random.random((*spellings.shape[:2], 1)) < self._hidden[spellings]
        used, spellings = renumbered(np.where(hidden, np.arange(FEATURES), spellings))
        spans = np.array(np.triu_indices(spellings.shape[1], 1))
        # Long spans are many and nearly all cross a bracket, so a sample of them will do.
        spans = spans[:, self.random.random(spans.shape[1]) * (spans[1] - spans[0]) < 6]
        tape, w = Tape(self.random), self._descent.tensors({"embeddings": used})
        for name, found in reader.scores(tape, w, spellings, spans, [*batch[0].labels]).items():
            right = np.stack([lesson.labels[name] for lesson in batch])
            right = right[:, spans[0], spans[1]] if name.endswith(SPAN) else right
            teach(found, right, right != _UNLABELLED, 0.6 if name.endswith(SPAN) else 1)
        tape.backward()
        self._descent.update(w, {"embeddings": used}, share)
