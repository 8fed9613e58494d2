"""A grammar's type rules, arranged for asking what follows from a set of types."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from asptag.grammar.meaning import Claim, Semantics, TypeRule


class Implied(NamedTuple):
    """What follows from a node's types alone."""

    types: frozenset[str]
    pending: tuple[int, ...]
    """The numbers of the rules that may apply and that speak of attributes."""
    broken: TypeRule | None
    """A rule that forbids these types together. For an undeclared type, one is made up."""


def own_types(claims: Iterable[Claim]) -> frozenset[str]:
    """The types that claims give to the node itself."""
    return frozenset(claim.type for claim in claims if claim.type and not claim.way)


def about_attributes(claims: Iterable[Claim]) -> bool:
    return any(claim.way or claim.same is not None for claim in claims)


class Hierarchy:
    def __init__(self, semantics: Semantics) -> None:
        self.declared, self.rules = semantics.types, semantics.rules
        self.needs = [own_types(rule.conditions) for rule in self.rules]
        """For each rule, the types that a node must have for it."""
        conditions = (claim for rule in self.rules for claim in rule.conditions)
        self.watched = frozenset(name for claim in conditions for name in (*claim.way, *(claim.same or ())))
        """The attributes that some rule's conditions look into."""
        self._implied: dict[frozenset[str], Implied] = {}

    def implied(self, types: frozenset[str]) -> Implied:
        if types not in self._implied:
            self._implied[types] = self._close(types)
        return self._implied[types]

    def most_specific(self, types: frozenset[str]) -> list[str]:
        """Return the types without those that follow from the others."""
        for name in sorted(types):
            if name in self.implied(types - {name}).types:
                types -= {name}
        return sorted(types)

    def _close(self, types: frozenset[str]) -> Implied:
        broken, pending, waiting = None, [], list(range(len(self.rules)))
        while ready := [number for number in waiting if self.needs[number] <= types]:
            waiting = [number for number in waiting if not self.needs[number] <= types]
            for number in ready:
                rule = self.rules[number]
                if about_attributes((*rule.conditions, *(rule.consequences or ()))):
                    pending.append(number)
                if about_attributes(rule.conditions):
                    continue
                if rule.consequences is None:
                    broken = broken or rule
                types |= own_types(rule.consequences or ())
        if self.declared and (undeclared := types - self.declared):
            broken = TypeRule((Claim((), min(undeclared)),), None)
        return Implied(types, tuple(pending), broken)


@lru_cache(maxsize=8)
def hierarchy(semantics: Semantics) -> Hierarchy:
    return Hierarchy(semantics)
