"""Tree descriptions and their models, apart from any notation and from features.

Descriptions that are the same problem compare equal, whatever their nodes are called and wherever they
were written.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from asptag.errors import Source


class TieKind(StrEnum):
    """How one node stands to another. Each value is a predicate of `encodings/descriptions/`."""

    MOTHER = "mother_of"
    FIRST_DAUGHTER = "first_daughter"
    LAST_DAUGHTER = "last_daughter"
    ANCESTOR = "ancestor_of"
    DOMINATES = "dominates"
    JUST_BEFORE = "just_before"
    BEFORE = "before"
    BEFORE_OR_SAME = "before_or_same"
    NOT_JUST_BEFORE = "not_just_before"


MOTHERHOOD = (TieKind.MOTHER, TieKind.FIRST_DAUGHTER, TieKind.LAST_DAUGHTER)
DOMINANCE = (*MOTHERHOOD, TieKind.ANCESTOR, TieKind.DOMINATES)

_WORDING = {
    TieKind.MOTHER: "{0} is the mother of {1}",
    TieKind.FIRST_DAUGHTER: "{1} is the first daughter of {0}",
    TieKind.LAST_DAUGHTER: "{1} is the last daughter of {0}",
    TieKind.ANCESTOR: "{0} is above {1}",
    TieKind.DOMINATES: "{0} is {1} or above it",
    TieKind.JUST_BEFORE: "{0} comes just before {1}",
    TieKind.BEFORE: "{0} comes before {1}",
    TieKind.BEFORE_OR_SAME: "{0} is {1} or comes before it",
    TieKind.NOT_JUST_BEFORE: "{0} does not come just before {1}",
}


@dataclass(frozen=True, slots=True)
class Point:
    """A node of a description. Several may be one node of a model."""

    name: str = field(compare=False)
    source: Source | None = field(default=None, compare=False)
    colour: str = ""
    """Under the colour principle: red, black, white, or `none` for a node that lacks one."""
    rank: int | None = None
    has: frozenset[str] = frozenset()
    """The properties that it has, of those that the principles speak of."""
    leaf: bool = False
    """It may have no daughters."""
    hangs_freely: bool = True
    """If the description names no mother for it, any node may be its mother. Otherwise it is the root."""
    notes: tuple[str, ...] = field(default=(), compare=False)
    """Lines for a picture of it, such as its features."""


@dataclass(frozen=True, slots=True)
class Tie:
    """A link between two points, which are given by their numbers."""

    link: TieKind
    first: int
    second: int
    source: Source | None = field(default=None, compare=False)


@dataclass(frozen=True, slots=True)
class Principle:
    """`unicity` of one property, or `requires`, `excludes` or `precedes` between two."""

    name: str
    properties: tuple[str, ...]
    source: Source | None = field(default=None, compare=False)


@dataclass(frozen=True, slots=True)
class Description:
    points: tuple[Point, ...]
    relations: tuple[Tie, ...]
    compatible: tuple[tuple[int, int], ...] = ()
    """The pairs of points that may be one node, the lower number first.

    The pairs are judged apart, so whoever knows the features must still try each model's merges together.
    """
    principles: tuple[Principle, ...] = ()

    def spelled(self, relation: Tie) -> str:
        """Return a relation in words."""
        names = (self.points[number].name for number in (relation.first, relation.second))
        return _WORDING[relation.link].format(*names)


class TreeModel(NamedTuple):
    """A node of a model, with all that is below it."""

    points: tuple[int, ...]
    """The points that it stands for."""
    daughters: tuple[TreeModel, ...]

    def walk(self) -> Iterator[TreeModel]:
        yield self
        for daughter in self.daughters:
            yield from daughter.walk()
