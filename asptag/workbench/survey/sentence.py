"""One sentence, taken through the first pass a stage at a time."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from math import prod
from typing import NamedTuple

from asptag.chart.folds import count
from asptag.chart.grounding import Chart
from asptag.grammar.anchored import Anchored
from asptag.grammar.lattice import Lattice
from asptag.selection import passes
from asptag.selection.order import AnchorOrder
from asptag.selection.polarity import Joint, Separate, TooLarge, neutral
from asptag.selection.polarity_offers import Offers, Outliner, on_offer
from asptag.selection.tokens import Token
from asptag.sources import Stages

STAGES = ("lexicon", "features", "order", "polarity", "left-context", "parse")


class Size(NamedTuple):
    states: int
    exact: bool = True
    """If not, the automaton was given up, and has more."""


class Figures(NamedTuple):
    """Those of table 1 in Gardent et al."""

    lexical: int
    """#lex: the ways to choose one tree for each word."""
    neutral: int | None
    """#pol: those that are neutral, or None if there are too many states to tell."""
    plain: Size
    left: Size


class Pass(NamedTuple):
    """A row of Joshi and Schabes's experiment."""

    name: str
    """The filter that parses in this way."""
    trees: int
    """The tree schemas that the parser is given."""
    items: int
    derivations: int


@dataclass(eq=False)
class Survey:
    stages: Stages
    tokens: Sequence[Token]

    @cached_property
    def _lattice(self) -> Lattice:
        return next(self.stages.source.lattices(self.tokens))

    @property
    def left(self) -> dict[str, Sequence[Anchored]]:
        """The anchored trees that each stage leaves."""
        forest = self._chart.forest
        started = {forest.trees[number] for number in forest.used}
        polarity, context = (on_offer(self._ordered, offers) for offers, _ in self._filtered)
        parsed = [anchored for anchored in self._ordered if anchored in started]
        found = (self._selected, self._distinct, self._ordered, polarity, context, parsed)
        return dict(zip(STAGES, found, strict=True))

    @property
    def derivations(self) -> int:
        return count(self._chart.forest.graph)

    @property
    def joint(self) -> bool:
        """Whether the polarity stages had the joint automaton, and not only one for each category."""
        return all(settled for _, settled in self._filtered)

    @cached_property
    def _selected(self) -> Sequence[Anchored]:
        return self._lattice.anchored

    @cached_property
    def _distinct(self) -> list[Anchored]:
        return self.stages.features.anchorer.distinct(self._selected)

    @cached_property
    def _ordered(self) -> list[Anchored]:
        return AnchorOrder(self.stages.grammar).filter(self._distinct, self.tokens)

    @cached_property
    def _filtered(self) -> list[tuple[Offers, bool]]:
        polarity = neutral(self._offers(self._ordered), left=False, joint=True)
        return [polarity, neutral(polarity[0], left=True, joint=True)]

    @cached_property
    def _chart(self) -> Chart:
        # It does not rest on the polarity stages, so that the last stage is a check on them.
        return self.chart(self._ordered)

    def chart(self, selected: Sequence[Anchored]) -> Chart:
        if self.stages.source is self.stages:
            return self.stages.chart(self.tokens, selected)
        return self.stages.source.chart_of(self.tokens, replace(self._lattice, anchored=selected))

    def _offers(self, selected: Sequence[Anchored]) -> Offers:
        start = self.chart(()).start
        return Outliner(self.stages.grammar).offers(selected, self.tokens, start)

    def automaton(self, left: bool) -> Joint:
        """As in the papers: over all the distinct trees of the words, with every state that is reached."""
        return Joint(Separate(self._offers(self._distinct), left), whole=True)

    @cached_property
    def figures(self) -> Figures:
        offers = self._offers(self._distinct)
        lexical = prod(sum(map(len, offered.values())) for offered in offers[1:-1])
        try:
            selections = Joint(Separate(offers, left=False)).selections()
        except TooLarge:
            selections = None
        return Figures(lexical, selections, self._size(left=False), self._size(left=True))

    def _size(self, left: bool) -> Size:
        try:
            return Size(self.automaton(left).size)
        except TooLarge as error:
            return Size(error.states, exact=False)

    @cached_property
    def passes(self) -> list[Pass]:
        """For a written grammar."""
        grammar = self.stages.grammar
        chosen = list(dict.fromkeys(anchored.tree for anchored in self._selected))
        pinned = self.chart(self._selected)
        modes = {
            "one-pass": (len(grammar.trees), passes.unpinned(grammar.trees.values())),
            "unpinned": (len(chosen), passes.unpinned(chosen)),
            "none": (len(chosen), []),
        }
        charts = ((name, trees, replace(pinned, unpinned=loose)) for name, (trees, loose) in modes.items())
        return [Pass(name, trees, chart.items(), count(chart.forest.graph)) for name, trees, chart in charts]
