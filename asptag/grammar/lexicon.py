"""The two lexical layers: forms have analyses, and lemmas have entries that name trees."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import StrEnum

from asptag.errors import Source
from asptag.grammar.equations import Address, Equation
from asptag.grammar.meaning import Meaning
from asptag.grammar.trees import Tree


@dataclass(frozen=True, slots=True)
class Analysis:
    """One reading of a word form. Its lemma and word class together link it to entries."""

    lemma: str
    word_class: str = ""
    tag: str = ""
    """The part of speech that `word/TAG` asks for. If empty, the anchor's category serves."""
    equations: tuple[Equation, ...] = ()
    source: Source | None = field(default=None, compare=False)


@dataclass(frozen=True, slots=True)
class Anchor:
    """One word of an entry: any form of a lemma, or else one of some literal `forms`."""

    lemma: str = ""
    word_class: str = ""
    forms: tuple[str, ...] = ()
    node: str | None = None
    """The name of the anchor node to fill."""
    category: str | None = None
    """If no anchor node has that name, the word fills the first free anchor of this category.

    With neither a name nor a category, it fills the first free anchor.
    """


@dataclass(frozen=True, slots=True)
class Entry:
    """Words that together anchor some trees. The first anchor is the lemma that the entry belongs to."""

    anchors: tuple[Anchor, ...]
    trees: tuple[str, ...] = ()
    families: tuple[str, ...] = ()
    equations: tuple[Equation, ...] = ()
    weight: int = 0
    source: Source | None = field(default=None, compare=False)
    meaning: Meaning | None = None

    @property
    def lemma(self) -> str:
        return self.anchors[0].lemma

    def places(self, tree: Tree) -> tuple[Address, ...] | None:
        """Return the address for each of the entry's anchors, or None unless they fill the tree's exactly."""
        if len(self.anchors) != len(tree.anchors):
            return None
        free = list(tree.anchors)
        found: list[Address | None] = []
        for anchor in self.anchors:
            named = tree.names.get(anchor.node or "")
            found.append(free.pop(free.index(named)) if named is not None and named in free else None)
        places = []
        for anchor, place in zip(self.anchors, found, strict=True):
            if place is None and (anchor.category is not None or anchor.node is None):
                fitting = (a for a in free if anchor.category in (None, *tree.nodes[a].categories))
                if (place := next(fitting, None)) is not None:
                    free.remove(place)
            if place is None:
                return None
            places.append(place)
        return tuple(places)


class Unknown(StrEnum):
    """Which unknown words a guess is for."""

    ANY = "any"
    CAPITALIZED = "capitalized"
    NUMBER = "number"
    """Words that are written in digits, such as 42, 3.5 and 1,000."""
    TAGGED = "tagged"
    """Words that are typed as `word/TAG`, with the analysis's tag."""


@dataclass(frozen=True, slots=True)
class Guess:
    """An analysis for words that the grammar lacks. The word itself takes the place of the lemma."""

    words: Unknown
    analysis: Analysis
