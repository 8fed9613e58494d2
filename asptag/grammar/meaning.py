"""What trees and entries mean: frames (Kallmeyer and Osswald 2013) and flat semantics (Gardent and
Kallmeyer 2003).

A frame is a feature structure whose nodes have types. A type is stored as one more feature, under a name that
no file can contain. Plain unification then merges the types of two nodes, and fails between a typed node and
an atom.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from asptag.errors import Source
from asptag.grammar.equations import Equation, Path, Side

Way = tuple[str, ...]
"""Attributes that lead from one frame node to another."""

Argument = Path | str
"""A variable, or an atom."""

TYPE = "\0:"
"""The prefix of the name of a feature that stands for a type."""
HOLDS = frozenset("+")
"""The value of such a feature."""
FALSE = "false"
"""How the formats write the consequence of a rule that forbids something."""


def variable(name: str) -> Path:
    return Path(name, Side.VARIABLE)


def typing(path: Path, name: str, source: Source | None = None) -> Equation:
    """The equation that gives the node at `path` a type."""
    return Equation(path._replace(features=(*path.features, TYPE + name)), HOLDS, source)


def type_of(equation: Equation) -> str | None:
    """The type that an equation gives, if it was made by `typing`."""
    features = equation.left.features
    return features[-1].removeprefix(TYPE) if features and features[-1].startswith(TYPE) else None


class Relation(NamedTuple):
    """A relation between frame nodes. Relations are collected, and never clash."""

    name: str
    arguments: tuple[Argument, ...]


class Predication(NamedTuple):
    """A labelled literal of flat semantics."""

    label: Argument
    predicate: Argument
    arguments: tuple[Argument, ...]
    negated: bool = False


@dataclass(frozen=True, slots=True)
class Meaning:
    """The meaning of a tree or an entry. It shares its variables with the equations of that tree or entry."""

    equations: tuple[Equation, ...] = ()
    """These build the frames, and tie variables to the nodes' features and to the interface."""
    frames: tuple[Path, ...] = ()
    """The variables that the frames start from."""
    relations: tuple[Relation, ...] = ()
    literals: tuple[Predication, ...] = ()
    scopes: tuple[tuple[Argument, Argument], ...] = ()
    """In each pair, the first outscopes the second."""
    name: str = ""
    source: Source | None = field(default=None, compare=False)

    @property
    def labels(self) -> frozenset[str]:
        """The labels that are written as atoms. Each use of the tree or entry has new constants for them."""
        found = (
            *(literal.label for literal in self.literals),
            *(each for pair in self.scopes for each in pair),
        )
        return frozenset(each for each in found if isinstance(each, str))

    def arguments(self) -> Iterator[Argument]:
        """Yield every variable and atom in the frames, relations, literals and scope constraints."""
        yield from self.frames
        for relation in self.relations:
            yield from relation.arguments
        for label, predicate, arguments, _ in self.literals:
            yield from (label, predicate, *arguments)
        for pair in self.scopes:
            yield from pair

    def prefixed(self, prefix: str) -> Meaning:
        """The frames, relations, literals and scope constraints, with a prefix on each variable."""

        def moved(argument: Argument) -> Argument:
            return variable(f"{prefix}{argument.owner}") if isinstance(argument, Path) else argument

        return Meaning(
            (),
            tuple(variable(f"{prefix}{frame.owner}") for frame in self.frames),
            tuple(Relation(name, tuple(map(moved, arguments))) for name, arguments in self.relations),
            tuple(Predication(moved(a), moved(b), tuple(map(moved, c)), d) for a, b, c, d in self.literals),
            tuple((moved(above), moved(below)) for above, below in self.scopes),
        )

    def outline(self) -> tuple[object, ...]:
        """Return a key for comparing meanings apart from their equations and the names of their variables.

        The key is empty if the meaning has no name, frame, relation, literal or scope constraint.
        """
        shape = [(each.name, len(each.arguments)) for each in self.relations]
        shape += [(f":{each.negated}", len(each.arguments)) for each in self.literals]
        atoms = [each if isinstance(each, str) else None for each in self.arguments()]
        return (self.name, len(self.frames), *shape, *atoms) if self.name or atoms or shape else ()

    def gist(self) -> list[str]:
        """Return words that identify the meaning: its name, or else its types, atoms and predicates."""
        if self.name:
            return [self.name]
        valued = (each for each in self.equations if isinstance(each.right, frozenset) and each.left.features)
        words = [type_of(e) or f"{e.left.features[-1]}={'|'.join(sorted(map(str, e.right)))}" for e in valued]
        words += [relation.name for relation in self.relations]
        return words + [each.predicate for each in self.literals if isinstance(each.predicate, str)]


class Claim(NamedTuple):
    """A condition on a frame node: following the attributes in `way` leads to a value.

    At most one of `type`, `atoms` and `same` is set, and says more about that value.
    """

    way: Way
    type: str = ""
    atoms: frozenset[str] = frozenset()
    """The value is one of these."""
    same: Way | None = None
    """A second path of attributes, which must lead to the same value."""


@dataclass(frozen=True, slots=True)
class TypeRule:
    """A constraint of the type hierarchy: a node that meets all the conditions has the consequences too."""

    conditions: tuple[Claim, ...]
    consequences: tuple[Claim, ...] | None
    """None if no node may meet the conditions."""
    source: Source | None = field(default=None, compare=False)


@dataclass(frozen=True, eq=False)
class Semantics:
    """What holds of all of a grammar's meanings."""

    types: frozenset[str] = frozenset()
    """The declared types. If there are any, a node of another type is a clash."""
    rules: tuple[TypeRule, ...] = ()
    frames: bool = False
    """Whether some meaning has a frame or a relation."""
    flat: bool = False
    """Whether some meaning has a literal or a scope constraint."""
