"""The sites' automata in numbers: the facts arc/3 and stop/1, and what each costs."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from typing import Generic, NamedTuple, TypeVar

from asptag import terms
from asptag.grammar.sites import Sites
from asptag.grammar.trees import Direction, Operation
from asptag.terms import Term

Key = TypeVar("Key", bound=Hashable)


class Numbering(Generic[Key]):
    """Gives keys integers, so that no text of a grammar's becomes part of a program."""

    def __init__(self) -> None:
        self._terms: dict[Key, Term] = {}
        self.keys: dict[Term, Key] = {}

    def __call__(self, key: Key) -> Term:
        if key not in self._terms:
            term = self._terms[key] = terms.number(len(self._terms) + 1)
            self.keys[term] = key
        return self._terms[key]


class Endpoint(NamedTuple):
    """A site in some state, or a tree with some label: the two ends of an attachment."""

    operation: Operation
    category: Term
    """The class that the chart matches, which is more than one category where nodes have alternatives."""
    side: Direction
    key: Hashable
    """For a site, None if nothing attaches there."""
    names: tuple[str, ...]
    """The node's own categories."""


class SiteTable:
    """The states and arcs of the sites' automata that have been needed so far."""

    def __init__(self, sites: Sites) -> None:
        self.sites = sites
        self.states: Numbering[Endpoint] = Numbering()
        self.labels: Numbering[Endpoint] = Numbering()
        self.costs: dict[tuple[Term, Term | None], int] = {}
        """By state and label; None stands for stopping."""
        self._arcs: dict[tuple[Term, Term], tuple[Term, Term] | None] = {}

    def facts(self, states: Iterable[Term], labels: Iterable[Term]) -> list[Term]:
        """Return the arc/3 and stop/1 facts that some states lead to, given the labels of the trees."""
        offered: dict[tuple[Operation, Term], list[Term]] = {}
        by_key: dict[Hashable, list[Term]] = {}
        for label in labels:
            offered.setdefault(self.labels.keys[label][:2], []).append(label)
            by_key.setdefault(self.labels.keys[label].key, []).append(label)
        facts = []
        pending = list(states)
        seen = set(pending)
        for state in pending:
            site = self.states.keys[state]
            if (
                site.operation is not Operation.SUBSTITUTION
                and (cost := 0 if site.key is None else self.sites.stop(site.key)) is not None
            ):
                self.costs[state, None] = cost
                facts.append(terms.function(b"stop", state))
            fitting = offered.get(site[:2], []) if site.key is not None else []
            if fitting and (keys := self.sites.candidates(site.key)) is not None:
                named = (label for key in keys for label in by_key.get(key, ()))
                fitting = [label for label in named if self.labels.keys[label][:2] == site[:2]]
            for label in fitting:
                if (state, label) not in self._arcs:
                    self._arcs[state, label] = self._arc(state, label)
                if arc := self._arcs[state, label]:
                    facts.append(arc[0])
                    if arc[1] not in seen:
                        seen.add(arc[1])
                        pending.append(arc[1])
        return facts

    def _arc(self, state: Term, label: Term) -> tuple[Term, Term] | None:
        site, tree = self.states.keys[state], self.labels.keys[label]
        fitting = tree.side in (Direction.EITHER, site.side) and not set(site.names).isdisjoint(tree.names)
        if not fitting or (step := self.sites.step(site.key, tree.key)) is None:
            return None
        self.costs[state, label] = step[1]
        after = self.states(site._replace(key=step[0])) if site.operation is Operation.SISTER else state
        return terms.function(b"arc", state, label, after), after
