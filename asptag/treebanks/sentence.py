"""What a treebank says of one sentence, whichever format it is in."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from asptag import files
from asptag.errors import Source


@dataclass(frozen=True, slots=True)
class Phrase:
    """A node of a bracketed tree, or with no children a leaf."""

    label: str
    children: tuple[Phrase, ...] = ()


class Multiword(NamedTuple):
    """A written token that stands for several words, as French "au" does for "à le"."""

    first: int
    last: int
    """Both are positions of words, from 1."""
    form: str
    space_after: bool = True


@dataclass(frozen=True, eq=False)
class TreebankSentence:
    """Each tuple has one item for each word, unless it is empty because the format does not give it."""

    source: Source
    written: tuple[str, ...]
    """The words as the file spells them, but without the escapes of bracketed trees, such as -LRB-."""
    tags: tuple[str, ...]
    """The parts of speech. In CoNLL-U they are UPOS, or XPOS where that is empty."""
    id: str = ""
    comments: tuple[str, ...] = ()
    """The comment lines before the sentence, whole."""
    phrase: Phrase | None = None
    """A bracketed tree, under one ROOT. Its words are those of `words`."""
    heads: tuple[int, ...] = ()
    """0 for the root, and -1 where the file gives none."""
    relations: tuple[str, ...] = ()
    fine_tags: tuple[str, ...] = ()
    """XPOS."""
    space_after: tuple[bool, ...] = ()
    multiwords: tuple[Multiword, ...] = ()
    notices: tuple[str, ...] = ()
    """What the reader guessed about the file. Only its first sentence has these."""

    @cached_property
    def words(self) -> tuple[str, ...]:
        """The words as they are looked up: with composed accents, plain apostrophes and single spaces."""
        return tuple(" ".join(files.normalize(word).split()) or "_" for word in self.written)

    @cached_property
    def layout(self) -> tuple[str, list[tuple[int, int]]]:
        """The sentence as running text, and where each word stands in it."""
        return self.laid_out(self.written, self.space_after, self.multiwords)

    @staticmethod
    def laid_out(
        words: Sequence[str], space_after: Sequence[bool] = (), multiwords: Sequence[Multiword] = ()
    ) -> tuple[str, list[tuple[int, int]]]:
        """Join words into text. The words of a multiword token all have that token's place."""
        text, spans = "", list[tuple[int, int]]()
        tokens = {token.first: token for token in multiwords}
        while (position := len(spans) + 1) <= len(words):
            spaced = space_after[position - 1] if space_after else True
            _, last, form, spaced = tokens.get(position) or (position, position, words[position - 1], spaced)
            spans += [(len(text), len(text) + len(form))] * (last + 1 - position)
            text += form + " " * (spaced and last < len(words))
        return text, spans
