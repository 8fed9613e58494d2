"""A model's training words as a grammar's forms and entries. Parsing uses neither, so they are made late."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any

from asptag.grammar.lexicon import Analysis, Anchor, Entry
from asptag.models.supertagger.model import Model


class Forms(Mapping[str, tuple[Analysis, ...]]):
    def __init__(self, model: Model) -> None:
        self._model = model

    def __getitem__(self, word: str) -> tuple[Analysis, ...]:
        return tuple(Analysis(word, tag, tag) for tag in _by_tag(self._model, word))

    def __iter__(self) -> Iterator[str]:
        return iter(self._model.lexicon)

    def __len__(self) -> int:
        return len(self._model.lexicon)


class Entries(Sequence[Entry]):
    def __init__(self, model: Model) -> None:
        self._model = model

    @cached_property
    def _all(self) -> list[Entry]:
        names = self._model.names()
        return [
            Entry((Anchor(word, tag),), tuple(names[number] for number in numbers))
            for word in self._model.lexicon
            for tag, numbers in _by_tag(self._model, word).items()
        ]

    def __getitem__(self, index: int | slice) -> Any:
        return self._all[index]

    def __len__(self) -> int:
        return len(self._all)


def _by_tag(model: Model, word: str) -> dict[str, list[int]]:
    """Return the numbers of a word's supertags, by their parts of speech."""
    found: dict[str, list[int]] = {}
    for number in model.lexicon[word]:
        found.setdefault(model.supertags[number].part_of_speech, []).append(number)
    return found
