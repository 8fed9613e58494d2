"""What a treebank says of one sentence, whichever format it is in."""

from __future__ import annotations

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

    @cached_property
    def words(self) -> tuple[str, ...]:
        """The words as they are looked up: with composed accents, plain apostrophes and single spaces."""
        return tuple(" ".join(files.normalize(word).split()) or "_" for word in self.written)
