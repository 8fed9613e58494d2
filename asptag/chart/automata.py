"""The sites' automata in numbers: the facts arc/3 and stop/1, and what each costs."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from functools import lru_cache
from typing import Generic, NamedTuple, TypeVar

from asptag import terms
from asptag.grammar.sites import Sites
from asptag.grammar.trees import Direction, Operation
from asptag.terms import Term

Key = TypeVar("Key", bound=Hashable)

# Python 3.11 is slow to look up an enum's members.
_SUBSTITUTION, _SISTER, _EITHER = Operation.SUBSTITUTION, Operation.SISTER, Direction.EITHER


class Numbering(Generic[Key]):
    """Gives keys integers, so that no text of a grammar's becomes part of a program."""

    def __init__(self) -> None:
        self._terms: dict[Key, Term] = {}
        self.keys: dict[Term, Key] = {}

    def __call__(self, key: Key) -> Term:
        if (term := self._terms.get(key)) is None:
            term = self._terms[key] = terms.number(len(self._terms) + 1)
            self.keys[term] = key
        return term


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
        by_key: dict[tuple[Operation, Term, Hashable], list[Term]] = {}
        for label in labels:
            operation, category, _, key, _ = self.labels.keys[label]
            offered.setdefault((operation, category), []).append(label)
            by_key.setdefault((operation, category, key), []).append(label)
        facts, sites, arcs = [], self.sites, self._arcs
        pending = list(states)
        seen = set(pending)
        for state in pending:
            operation, category, _, key, _ = self.states.keys[state]
            if operation is not _SUBSTITUTION and (cost := 0 if key is None else sites.stop(key)) is not None:
                self.costs[state, None] = cost
                facts.append(_stop(state))
            if key is None or not (fitting := offered.get((operation, category))):
                continue
            if (keys := sites.candidates(key)) is not None:
                fitting = [label for key in keys for label in by_key.get((operation, category, key), ())]
            for label in fitting:
                if (arc := arcs.get((state, label), ())) == ():
                    arc = arcs[state, label] = self._arc(state, label)
                if arc:
                    facts.append(arc[0])
                    if arc[1] not in seen:
                        seen.add(arc[1])
                        pending.append(arc[1])
        return facts

    def _arc(self, state: Term, label: Term) -> tuple[Term, Term] | None:
        operation, category, side, key, names = self.states.keys[state]
        tree = self.labels.keys[label]
        fitting = tree.side in (side, _EITHER) and (names == tree.names or set(names) & set(tree.names))
        if not fitting or (step := self.sites.step(key, tree.key)) is None:
            return None
        self.costs[state, label] = step[1]
        after = state
        if operation is _SISTER:
            after = self.states(Endpoint(operation, category, side, step[0], names))
        return terms.function(b"arc", state, label, after), after


@lru_cache(maxsize=1 << 15)
def _stop(state: Term) -> Term:
    return terms.function(b"stop", state)
