"""The teacher: a supertagger that also reads a language model's vectors, and so parses better.

It is too large to ship, so it parses plain text instead, and the ordinary supertagger learns from those
parses beside the treebank's. This is known as distillation (Hinton, Vinyals and Dean 2015).
"""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from typing import Protocol

import numpy as np

from asptag import files
from asptag.errors import AsptagError, Source
from asptag.learning.supertagger.learner import Learner, batches, padded, with_heads, word_mask
from asptag.learning.supertagger.variations import Variation, VariedWord, is_tree, variations_of
from asptag.models.supertagger import network, projectivity
from asptag.neural.tape import Array, log_softmax
from asptag.progress import Progress
from asptag.text import conventions
from asptag.text.sentences import read
from asptag.treebanks.supertags import Sentence, Supertag

_SIZE, _EPOCHS, _LEAST_STEPS = 128, 20, 120
_BATCH = 400
LONGEST = 80
"""Longer sentences of a text are left out."""


class Encoder(Protocol):
    width: int

    def vectors(self, sentences: Sequence[Sequence[str]]) -> Array:
        """Return an array by sentence and word, with a word 0 before each sentence."""


def read_text(
    path: files.FilePath, encoding: str | None, treebank: Sequence[Sentence]
) -> tuple[list[Sequence[str]], list[str]]:
    """Return the distinct sentences of a file, cut into tokens as a treebank is, and any notices."""
    source = Source(os.fspath(path))
    cutter = conventions.Cutter(
        {word for each in treebank for word in each.words}, (), conventions.habits(treebank)
    )
    found = dict.fromkeys(
        tuple(piece.spelling for piece in cutter.cut(files.normalize(each)))
        if isinstance(each, str)
        else each.words
        for each in read(path, encoding)
    )
    kept: list[Sequence[str]] = [words for words in found if 0 < len(words) <= LONGEST]
    if not kept:
        raise AsptagError(
            f"this text has no sentence of at most {LONGEST} tokens; put one on each line", source
        )
    long = sum(len(words) > LONGEST for words in found)
    return kept, [f"{source}: {long} left out, for having more than {LONGEST} tokens"] if long else []


class Teacher:
    def __init__(
        self, sentences: Sequence[Sentence], frequencies: Mapping[Supertag, int], encoder: Encoder
    ) -> None:
        self._encoder, self._supertags = encoder, list(frequencies)
        self._random = random = np.random.default_rng(0)
        variations = variations_of(sentences, frequencies)
        examples = [each for sentence in sentences for each in variations.of(sentence, tries=0)]
        texts = [[word.text for word in each.values()] for each in examples]
        vectors: dict[int, Array] = {}
        with Progress(len(texts)) as progress:
            for batch in batches(list(map(len, texts)), _BATCH, random):
                for number, own in zip(batch, encoder.vectors([texts[n] for n in batch]), strict=True):
                    vectors[number] = own[: len(texts[number]) + 1].astype(np.float16)
                    progress.advance()
        # A few of a language model's units are far larger than the rest, so each is standardized.
        sample = np.concatenate([vectors[n][1:] for n in random.permutation(len(texts))[:2000]], dtype="f4")
        self._mean, self._spread = sample.mean(0), sample.std(0) + 1e-3

        sizes = network.Sizes(_SIZE, _SIZE, encoder.width)
        learner = Learner([each.words for each in sentences], frequencies, random, sizes)
        epochs = max(_EPOCHS, _LEAST_STEPS * _BATCH // sum(map(len, texts)))
        self._network = learner.train(
            min(epochs, _LEAST_STEPS), _BATCH, lambda: examples, lambda n: self._scaled(vectors[n])
        )

    def _scaled(self, vectors: Array) -> Array:
        scaled: Array = (vectors.astype(np.float32) - self._mean) / self._spread
        return scaled

    def parse(self, texts: Sequence[Sequence[str]]) -> list[Variation]:
        """Give each word its head in the best tree, and its likeliest supertag with that head."""
        found: dict[int, Variation] = {}
        with Progress(len(texts)) as progress:
            for batch in batches(list(map(len, texts)), _BATCH, self._random):
                for number, words in zip(batch, self._parsed([texts[n] for n in batch]), strict=True):
                    found[number] = words
                    progress.advance()
        return [found[number] for number in sorted(found) if is_tree(found[number])]

    def _parsed(self, texts: Sequence[Sequence[str]]) -> list[Variation]:
        tagger, lengths = self._network, np.array([len(words) + 1 for words in texts])
        spellings = padded([tagger.numbered(words) for words in texts])
        vectors = self._scaled(self._encoder.vectors(texts))
        encoded = network.encode(tagger.tape, spellings, lengths, vectors=vectors)
        arcs = log_softmax(encoded.arcs.value)
        heads = padded(
            [projectivity.regrets(own[:n, :n]).argmin(1) for own, n in zip(arcs, lengths, strict=True)]
        )
        real = word_mask(lengths)
        attached = with_heads(tagger.tape, encoded.states, np.exp(arcs) * real[..., None], heads, real)
        supertags = iter((attached.value @ tagger.weights["supertags"].T).argmax(1).tolist())
        return [
            {
                at: VariedWord(text, self._supertags[next(supertags)], own[at])
                for at, text in enumerate(words, 1)
            }
            for words, own in zip(texts, heads.tolist(), strict=True)
        ]
