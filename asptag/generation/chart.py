"""The facts for encodings/generation.lp, and the forest that the grounder makes of them."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial, reduce
from itertools import accumulate, pairwise
from operator import or_
from typing import NamedTuple

import clingo

from asptag import collector, resources, terms
from asptag.chart import packed
from asptag.chart.packed import NO_TREE, Packed
from asptag.chart.plans import Plan, Planner
from asptag.errors import GrammarError, LimitError
from asptag.generation.bounds import Bound, contexts
from asptag.generation.offers import Offers, TreeOffer, size
from asptag.generation.polarity import neutral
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
        self.fields = [(1 << end - 1) - (1 << start) for start, end in pairwise(shifts)]
        self._single = sum(unit for count, unit in zip(counts, self.units, strict=True) if count == 1)

    def counts(self, cover: int) -> list[int]:
        return [(cover & field) // unit for field, unit in zip(self.fields, self.units, strict=True)]

    def bound(self, cover: int) -> Bound:
        """Return a cover as a bound, whose bits are the members' whole fields."""
        return Bound(sum(field for field in self.fields if field & cover), cover & self._single)

    def completes(self, context: Bound, cover: int) -> bool:
        """Return whether a context could have just what a cover lacks."""
        return not (cover & context.must or (self.whole - cover) & ~context.may)

    def join(self, first: int, second: int) -> int | None:
        """Return the sum of two covers, or None if it is more than the whole."""
        return None if (first + second + self._slack) & self._guard else first + second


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
    polar: bool = True
    """Whether the trees of no neutral selection are dropped first. That never changes the forest."""

    def __post_init__(self) -> None:
        self._begins: dict[Term, list[Callable[[], Iterable[tuple[int, int, int]]]]] = {}
        self._found: dict[Anchored, TreeOffer] = {}
        self._plans: list[Plan] = []
        self._covers, self._numbers = [0], {0: terms.number(0)}
        self._started: dict[Term, list[tuple[int, int, int]]] = {}
        self._contexts: dict[Hashable, Bound] | None = None
        self._relaxed = False
        self.offered = self.reached = 0
        """The stock's fields that some tree has, and those that some sentence could have."""
        self._cycle = wordless_cycle(self.offers)
        self._largest = self._grown = 0

    def forest(self) -> Found:
        with collector.paused():
            goals = [
                self._outline(terms.constant("sentence"), n, bool(self.wanted)) for n in self.lengths or [0]
            ]
            facts = [*self._facts(), *(terms.function(b"goal", goal) for goal in goals)]
            if self.stock.units:
                self._bound(facts, goals)
            links = self._links(facts)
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

    def _links(self, facts: list[Term]) -> list[list[Term]]:
        control = clingo.Control(["--warn=none"])
        control.add("\n".join([*map(resources.encoding, ("generation-steps", "generation")), "#show."]))
        terms.add_facts(control, facts)
        terms.ground(control, "base", {"begin": self._begin, "join": self._join, "unify": self._unify})
        return list(terms.each_arguments(terms.atoms(control, "packed", 4)))

    def _bound(self, facts: list[Term], goals: list[Term]) -> None:
        """Keep the trees of neutral selections, and find their items' contexts in the forest without sets."""
        stock, shop = self.stock, self.workshop
        begun = [
            (outline, start)
            for outline in self._begins
            for start in self._starts(outline)
            if start[0] != NO_TREE
        ]
        self.offered = reduce(or_, (stock.bound(cover).may for _, (_, cover, _) in begun), 0)
        trees, classes = [each.tree for each in self._found], shop.features.anchorer.classes
        uses = [(trees[tree], stock.counts(cover)) for _, (tree, cover, _) in begun]
        kept = neutral(uses, stock.counts(stock.whole), shop.start, classes) if self.polar else ()
        dropped = {start for (_, start), keep in zip(begun, kept, strict=False) if not keep}
        self._started = {key: [s for s in some if s not in dropped] for key, some in self._started.items()}

        self._relaxed, patience = True, self.patience
        try:
            links = self._links(facts)
        except (Endless, GrammarError):  # Only the stock keeps the features from growing.
            return
        finally:
            self._relaxed, self._grown, self.patience = False, 0, patience
        nil = _item(self._outline(terms.constant("nil")), 0, 0)
        starts = [
            (_item(outline, 0, state), self.stock.bound(cover))
            for outline, found in self._started.items()
            for _, cover, state in found
        ]
        joins = list(dict.fromkeys((item, host, guest) for item, _, host, guest in links if host != nil))
        ends = (_item(goal, 0, 0) for goal in goals)
        whole = sum(self.stock.fields)
        self._contexts, self.reached = contexts([(nil, Bound(0, 0)), *starts], joins, ends, whole)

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

    def _starts(self, outline: Term) -> list[tuple[int, int, int]]:
        if outline not in self._started:
            self._started[outline] = [start for begin in self._begins.get(outline, ()) for start in begin()]
        return self._started[outline]

    def _begin(self, outline: Term) -> Sequence[Term]:
        answers = []
        for tree, cover, state in self._starts(outline):
            self._largest = max(self._largest, self.workshop.features.unifier.size(state))
            if self._viable(_item(outline, 0, state), cover):
                content = terms.function(
                    b"", self._number(0 if self._relaxed else cover), terms.number(state)
                )
                answers.append(terms.function(b"", terms.number(tree), content))
        return answers

    def _join(self, item: Term, first: Term, second: Term) -> Sequence[Term]:
        cover = self.stock.join(self._covers[terms.value(first)], self._covers[terms.value(second)])
        return (self._number(cover),) if cover is not None and self._viable(item, cover) else ()

    def _viable(self, item: Term, cover: int) -> bool:
        if self._contexts is None:
            return True
        return item in self._contexts and self.stock.completes(self._contexts[item], cover)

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


def _item(outline: Term, cover: int, state: int) -> Term:
    return terms.function(b"", outline, terms.function(b"", terms.number(cover), terms.number(state)))


def _bare(state_of: Callable[..., int | None], given: object) -> list[tuple[int, int, int]]:
    """Start a branch or a sentence, which has no tree and covers nothing."""
    state = state_of(given)
    return [] if state is None else [(NO_TREE, 0, state)]
