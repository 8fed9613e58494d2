"""The facts for encodings/generation.lp, and the forest that the grounder makes of them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import accumulate
from typing import NamedTuple

import clingo

from asptag import collector, resources, terms
from asptag.chart import packed
from asptag.chart.packed import NO_TREE, Packed
from asptag.chart.plans import Plan, Planner
from asptag.errors import GrammarError, LimitError
from asptag.generation.offers import Offers, TreeOffer, size
from asptag.grammar.anchored import Anchored
from asptag.grammar.grammar import Grammar
from asptag.grammar.sites import Constraints
from asptag.selection.index import build_index
from asptag.selection.wordless import cycle_error, wordless_cycle
from asptag.terms import Term
from asptag.unification.features import FeatureStates

_GROWN = 2000
"""Features are taken to grow without end once so many states are far larger than any tree's own."""


class Endless(LimitError):
    """A forest whose words are not counted could not be finished."""


class Stock:
    """A multiset of words or of literals that a sentence must use up. A part of it is called a cover.

    A cover is one integer, with a field for each member's count. The bit above a field is set if the
    member is used too often.
    """

    def __init__(self, counts: Sequence[int] = ()) -> None:
        shifts = list(accumulate((count.bit_length() + 1 for count in counts), initial=0))
        self.units = [1 << shift for shift in shifts[:-1]]
        self.whole = sum(count * unit for count, unit in zip(counts, self.units, strict=True))
        self._guard = sum(1 << (shift - 1) for shift in shifts[1:])
        self._slack = self._guard - sum(self.units) - self.whole

    def join(self, first: int, second: int) -> int | None:
        """Return the sum of two covers, or None if it is more than the whole."""
        return None if (first + second + self._slack) & self._guard else first + second

    def lacks(self, cover: int) -> list[int]:
        """Return the numbers of the members that a cover does not use up."""
        return [number for number, unit in enumerate(self.units) if self.join(cover, unit)]


class Found(NamedTuple):
    """A forest, and the offer that each of its trees came from."""

    packed: Packed
    offers: dict[Anchored, TreeOffer]


Starts = Callable[[TreeOffer, Anchored, Plan], Iterable[tuple[int, int]]]
"""Gives each cover and feature state with which an anchored tree can start."""


class Workshop:
    """The plans and feature states that the charts of one request share."""

    def __init__(self, grammar: Grammar, start: str) -> None:
        index = grammar.table(build_index)
        self.grammar, self.start = grammar, start
        self.planner = Planner(index, Constraints(index.selected))
        classes, feature = index.category_classes, index.quick_feature
        quick = FeatureStates(grammar, classes, only=feature) if feature else None
        self.features = FeatureStates(grammar, classes, quick=quick)


@dataclass(eq=False)
class SetChart:
    """The chart of the sentences that use up a stock, and that have one of the `wanted` trees if any is."""

    workshop: Workshop
    offers: Offers
    stock: Stock
    starts: Starts
    wanted: frozenset[str] = frozenset()
    lengths: range | None = None
    """None if words are not counted. `forest` then raises Endless unless the sentences are finitely many."""
    patience: int | None = None
    """The number of unifications after which to raise Endless in any case."""

    def __post_init__(self) -> None:
        self._begins: dict[Term, list[Callable[[], Iterable[tuple[int, int, int]]]]] = {}
        self._found: dict[Anchored, TreeOffer] = {}
        self._plans: list[Plan] = []
        self._covers, self._numbers = [0], {0: terms.number(0)}
        self._joined: dict[tuple[Term, Term], Sequence[Term]] = {}
        self._cycle = wordless_cycle(self.offers)
        self._largest = self._grown = 0

    def forest(self) -> Found:
        with collector.paused():
            goals = [
                self._outline(terms.constant("sentence"), n, bool(self.wanted)) for n in self.lengths or [0]
            ]
            control = clingo.Control(["--warn=none"])
            control.add("\n".join([*map(resources.encoding, ("generation-steps", "generation")), "#show."]))
            terms.add_facts(control, [*self._facts(), *(terms.function(b"goal", goal) for goal in goals)])
            terms.ground(control, "base", {"begin": self._begin, "join": self._join, "unify": self._unify})
            links = list(terms.each_arguments(terms.atoms(control, "packed", 4)))
            zero = terms.number(0)
            whole = terms.function(b"", self._number(self.stock.whole), zero)
            ends = {terms.function(b"", goal, whole) for goal in goals}
            goal = terms.function(b"", goals[0], whole)
            nil = terms.function(b"", self._outline(terms.constant("nil")), terms.function(b"", zero, zero))
            links = [[goal, *link[1:]] if link[0] in ends else link for link in links]
            try:
                made = packed.reached(links, goal, nil, list(self._found), self._plans, self.workshop.planner)
            except GrammarError:
                if self.lengths:
                    raise
                raise Endless("there is no end to the sentences") from None
            return Found(made, self._found)

    def covers(self) -> list[int]:
        """Return all the covers that `forest` built."""
        return self._covers

    def _outline(self, todo: Term, words: int = 0, wanted: bool = False) -> Term:
        return terms.function(b"", todo, terms.number(words), terms.number(int(wanted)))

    def _facts(self) -> list[Term]:
        planner, features = self.workshop.planner, self.workshop.features
        todo, state = planner.sentence(self.workshop.start)
        states, labels = {state: None}, dict[Term, None]()
        self._begins[self._outline(todo)] = [partial(_bare, features.sentence, [self.workshop.start])]
        longest = self.lengths[-1] if self.lengths else 0
        for tree, offers in self.offers.items():
            words = size(tree) if self.lengths else 0
            if words <= longest and (plan := planner.plan(offers[0].anchored())):
                outline = self._outline(plan.todo, words, tree.name in self.wanted)
                self._begins.setdefault(outline, []).append(partial(self._anchor, offers, plan))
                states.update(dict.fromkeys(sorted(plan.states)))
                labels[plan.label] = None
                for chain in plan.branches:
                    self._begins[self._outline(chain.todo)] = [partial(_bare, features.branch, chain.ports)]
        facts = [terms.function(b"begins", *parts) for parts in terms.each_arguments(self._begins)]
        return [
            terms.function(b"longest", terms.number(longest)),
            *facts,
            *planner.automata.facts(states, labels),
        ]

    def _anchor(self, offers: list[TreeOffer], plan: Plan) -> Iterable[tuple[int, int, int]]:
        for offer in offers:
            anchored = offer.anchored()
            if starts := dict.fromkeys(self.starts(offer, anchored, plan)):
                self._found[anchored] = offer
                self._plans.append(plan)
                yield from ((len(self._plans) - 1, *start) for start in starts)

    def _number(self, cover: int) -> Term:
        if cover not in self._numbers:
            self._numbers[cover] = terms.number(len(self._covers))
            self._covers.append(cover)
        return self._numbers[cover]

    def _begin(self, outline: Term) -> Sequence[Term]:
        answers = []
        for tree, cover, state in (start for begin in self._begins.get(outline, ()) for start in begin()):
            self._largest = max(self._largest, self.workshop.features.unifier.size(state))
            content = terms.function(b"", self._number(cover), terms.number(state))
            answers.append(terms.function(b"", terms.number(tree), content))
        return answers

    def _join(self, *question: Term) -> Sequence[Term]:
        cover = self.stock.join(
            self._covers[terms.value(question[0])], self._covers[terms.value(question[1])]
        )
        return () if cover is None else (self._number(cover),)

    def _unify(self, *question: Term) -> Sequence[Term]:
        features = self.workshop.features
        answer = features.answers.get(question)
        if answer is None:
            operation, host, guest = question
            state = features.unifier.apply(terms.name(operation), terms.value(host), terms.value(guest))
            answer = features.answers[question] = () if state is None else (terms.number(state),)
            if self._cycle or not self.lengths:
                self._watch_growth(features.unifier.size(state or 0))
        return answer

    def _watch_growth(self, cells: int) -> None:
        self._grown += cells > (self._largest + 10) * (
            len(self.stock.units) + 2 if not self.lengths else self.lengths[-1] + 2
        )
        if self.patience is not None:
            self.patience -= 1
        if self._grown > _GROWN or self.patience == 0:
            raise cycle_error(self._cycle) if self.lengths else Endless("features grow without end")


def _bare(state_of: Callable[..., int | None], given: object) -> list[tuple[int, int, int]]:
    """Start a branch or a sentence, which has no tree and covers nothing."""
    state = state_of(given)
    return [] if state is None else [(NO_TREE, 0, state)]
