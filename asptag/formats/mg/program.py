"""A metagrammar as a logic program without recursion: classes whose bodies are goals of four kinds."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from asptag.errors import Source
from asptag.grammar.meaning import TypeRule
from asptag.metagrammar.description import Principle

GLOBAL = 0
"""The variable that is one structure in all classes. It holds the dimensions that are feature structures."""
PROPERTIES, FEATURES = " properties", " features"
"""A node is a structure with these two features, which no file can name."""


class WrittenSet(frozenset[str]):
    """The members of `@{...}`. Even a single one is written out as a set, until it is unified."""


class AtomTerm(NamedTuple):
    """A constant, or a set of them."""

    values: frozenset[str]
    source: Source


class StructureTerm(NamedTuple):
    features: tuple[tuple[str, Term], ...]
    source: Source


Term = int | AtomTerm | StructureTerm
"""A number is a variable of the class."""


class Unify(NamedTuple):
    variable: int
    term: Term
    source: Source


class Call(NamedTuple):
    """Run a class with new variables. An import is a call that shares the exported ones."""

    called: Class
    shared: tuple[tuple[int, int], ...]
    """Variables of the called class, each with the caller's variable that it is."""
    instance: int | None
    """The caller's variable for the structure of the exports."""
    source: Source


class Disjunction(NamedTuple):
    options: tuple[tuple[Goal, ...], ...]


class Addition(NamedTuple):
    """Add something to a dimension, such as a node, a relation or a literal."""

    kind: str
    text: str
    variables: tuple[int, ...]
    source: Source


Goal = Unify | Call | Disjunction | Addition


def calls(goals: tuple[Goal, ...]) -> Iterator[Call]:
    """Yield the calls among some goals, in all alternatives."""
    for goal in goals:
        if isinstance(goal, Call):
            yield goal
        elif isinstance(goal, Disjunction):
            yield from (call for option in goal.options for call in calls(option))


@dataclass(eq=False, repr=False)
class Class:
    name: str
    source: Source
    size: int
    """The number of its variables."""
    parameters: tuple[int, ...]
    exports: dict[str, int]
    body: tuple[Goal, ...]
    mutexes: tuple[str, ...]
    ways: int
    """The number of ways through its disjunctions, including those that fail."""
    digest: bytes
    """It changes with the text of this class or of any class that it runs, but not with their layout."""


@dataclass(eq=False, repr=False)
class Program:
    files: list[str]
    old: bool
    """Whether the dialect is XMG-1."""
    classes: dict[str, list[Class]] = field(default_factory=dict)
    """A name that is defined twice has two alternatives."""
    valued: list[str] = field(default_factory=list)
    """The classes that give entries, in XMG's order: the last `value` comes first."""
    colour: bool = False
    rank: bool = False
    principles: list[Principle] = field(default_factory=list)
    """Their properties are written `name=value`."""
    abbreviations: dict[str, tuple[str, str]] = field(default_factory=dict)
    """The property and the value that each abbreviation stands for."""
    types: set[str] = field(default_factory=set)
    """The types of frames, declared or used."""
    rules: list[TypeRule] = field(default_factory=list)
    places: dict[str, list[Source]] = field(default_factory=dict)
    """Where the tokens of each class stand."""
    warnings: dict[str, Source] = field(default_factory=dict)
    """Each message, with the first place that it is about."""
    notices: list[str] = field(default_factory=list)

    def warn(self, message: str, source: Source) -> None:
        self.warnings.setdefault(message, source)
