"""The weighted automata of the supertags' sites (Nasr and Rambow, sections 5 and 6.2).

The three models of a repeatable site differ only in what a state remembers: nothing, how many adjuncts have
attached, or the last few of them. A state's distribution is add-X over all the sites of its category,
refined by Witten-Bell interpolation with the sites that are like it and then with the site itself. Without
those steps most sites, which a small treebank shows once or twice, would have nearly uniform distributions.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

from asptag.grammar.trees import Direction, Kind
from asptag.treebanks.penn import ROOT
from asptag.treebanks.supertags import Site, Supertag, Supertagged

STOP = -1
"""The outcome that leaves a site for adjuncts. The others are the numbers of supertags."""

_START, _GO_ON = -2, -3

Attachments = Mapping[tuple[int, Site] | None, Mapping[tuple[int, ...], int]]
"""For a supertag's site, or None for the root: how often each run of supertags attached, head outward."""

Counts = Mapping[tuple[Hashable, ...], Mapping[int, int]]
"""For each context, how often each outcome followed it."""

_Evidence = list[tuple[Mapping[int, int], int]]
"""The counts that a state's distribution rests on, from the widest context inward, each with its total."""


class SiteModel(StrEnum):
    INDEPENDENT = "independent"
    POSITIONAL = "positional"
    NGRAM = "ngram"


@dataclass(frozen=True, slots=True)
class Estimation:
    sites: SiteModel = SiteModel.POSITIONAL
    positions: int = 2
    """How many adjuncts the positional model tells apart."""
    order: int = 2
    """The n of the n-gram model."""
    smoothing: float = 0.1
    """The X of add-X."""


class SiteClass(NamedTuple):
    """The sites that take the same supertags: the slots of a category, or its sisters on one side."""

    category: str
    side: Direction | None


class SiteState(NamedTuple):
    pool: SiteClass
    likeness: Hashable
    """What the site has in common with the sites that it borrows counts from."""
    site: tuple[int, Site] | None
    """None if the treebank never showed it."""
    memory: tuple[int, ...] = ()


class Automata:
    def __init__(
        self,
        supertags: Sequence[Supertag],
        attachments: Attachments,
        estimation: Estimation,
        pooled: Counts | None = None,
    ) -> None:
        """`pooled` is slow to work out from the attachments, so a model file keeps it."""
        self.supertags = supertags
        self.attachments = attachments
        self.estimation = estimation
        self._pooled = pooled
        self._own: dict[tuple[int, Site], Counts] = {}
        self._evidence: dict[SiteState, _Evidence] = {}
        self._positional = estimation.sites is SiteModel.POSITIONAL

    def root(self) -> SiteState:
        return SiteState(SiteClass(ROOT, None), None, None)

    def start(self, number: int, supertag: Supertag, site: Site) -> SiteState:
        """A site's first state. The supertag need not be one of the grammar's."""
        state = self._first(number, supertag, site)
        return self._forget(state if (number, site) in self.attachments else state._replace(site=None))

    def after(self, state: SiteState, number: int) -> SiteState:
        """The state once this supertag has attached."""
        return self._forget(self._remember(state, number))

    def outcomes(self, state: SiteState) -> Sequence[int]:
        """The supertags that may attach, and STOP unless this is a slot."""
        return self._outcomes.get(state.pool, [STOP] if state.pool.side else [])

    def probability(self, state: SiteState, outcome: int) -> float:
        probability = 1.0
        for where, chosen, among in self._choices(state, outcome):
            (counts, total), *narrower = self._evidence.get(where) or self._gather(where)
            added = self.estimation.smoothing
            estimate = (counts.get(chosen, 0) + added) / (total + added * among)
            for counts, total in narrower:
                estimate = (counts.get(chosen, 0) + len(counts) * estimate) / (total + len(counts))
            probability *= estimate
        return probability

    def _choices(self, state: SiteState, outcome: int) -> list[tuple[SiteState, int, int]]:
        """The choices that make up a transition: where each is made, what is chosen, and among how many."""
        options = max(1, len(self.outcomes(state)))
        pool, likeness, site, memory = state
        if not self._positional or pool.side is None or options == 1:
            return [(state, outcome, options)]
        # The positional model chooses the number of adjuncts apart from what stands in each position.
        if outcome == STOP:
            return [(state, STOP, 2)]
        position = SiteState(pool, likeness, site, (_GO_ON, *memory[: self.estimation.positions]))
        return [(state, _GO_ON, 2), (position, outcome, options - 1)]

    def _gather(self, state: SiteState) -> _Evidence:
        widest, *narrower = self._contexts(state)
        own = self._counts_of(state.site) if state.site else {}
        found = [self.pooled.get(widest, {})]
        found += [seen for each in narrower for table in (self.pooled, own) if (seen := table.get(each))]
        evidence = self._evidence[state] = [(counts, sum(counts.values())) for counts in found]
        return evidence

    def _first(self, number: int, supertag: Supertag, site: Site) -> SiteState:
        node = supertag.node(site.address)
        if site.side is None:
            mother = supertag.node(site.address[:-1]).category
            likeness: Hashable = (mother, site.address < supertag.anchor, supertag.part_of_speech)
            return SiteState(SiteClass(node.category, None), likeness, (number, site))
        head = supertag.anchor[len(site.address)]
        daughter = node.children[head - 1]
        below = daughter.category, daughter.kind is Kind.ANCHOR
        likeness = (below, site.place in (head - 1, head), site.place in (0, len(node.children)))
        memory = (_START,) * (self.estimation.order - 1) if self.estimation.sites is SiteModel.NGRAM else ()
        return SiteState(SiteClass(node.category, site.side), likeness, (number, site), memory)

    def _remember(self, state: SiteState, number: int) -> SiteState:
        model, (pool, likeness, site, memory) = self.estimation, state
        if pool.side is None or model.sites is SiteModel.INDEPENDENT:
            return state
        if self._positional:
            return SiteState(pool, likeness, site, (*memory, 0)[: model.positions + 1])  # A tally.
        return SiteState(pool, likeness, site, (*memory, number)[max(0, len(memory) + 2 - model.order) :])

    def _forget(self, state: SiteState) -> SiteState:
        """Drop the part of a history that no count depends on, so that the chart has fewer states."""
        if self.estimation.sites is not SiteModel.NGRAM:
            return state
        pool, likeness, site, memory = state
        while memory and (pool, likeness, memory) not in self.pooled:
            memory = memory[1:]
        return SiteState(pool, likeness, site, memory)

    def _contexts(self, state: SiteState) -> list[tuple[Hashable, ...]]:
        """What a state's distribution is conditioned on, from least to most."""
        pool, likeness, _, memory = state
        if self.estimation.sites is SiteModel.NGRAM:
            histories = [memory[start:] for start in range(len(memory), -1, -1)]
        else:
            histories = [memory]
        return [(pool, histories[0]), *((pool, likeness, history) for history in histories if likeness)]

    @cached_property
    def _outcomes(self) -> dict[SiteClass, list[int]]:
        outcomes: dict[SiteClass, list[int]] = {}
        for number, supertag in enumerate(self.supertags):
            pool = SiteClass(supertag.root.category, supertag.sister)
            outcomes.setdefault(pool, [STOP] if pool.side else []).append(number)
        return outcomes

    @property
    def pooled(self) -> Counts:
        """The counts of all the sites together."""
        if self._pooled is None:
            self._pooled = self._counted(self.attachments)
        return self._pooled

    def _counts_of(self, site: tuple[int, Site]) -> Counts:
        if site not in self._own:
            self._own[site] = self._counted([site])
        return self._own[site]

    def _counted(self, sites: Iterable[tuple[int, Site] | None]) -> Counts:
        counts: defaultdict[tuple[Hashable, ...], dict[int, int]] = defaultdict(dict)
        for (state, outcome), count in self._events(sites).items():
            for context in self._contexts(state):
                seen = counts[context]
                seen[outcome] = seen.get(outcome, 0) + count
        return dict(counts)

    def _events(self, sites: Iterable[tuple[int, Site] | None]) -> Counter[tuple[SiteState, int]]:
        events: Counter[tuple[SiteState, int]] = Counter()
        for key in sites:
            first = self._first(key[0], self.supertags[key[0]], key[1]) if key else self.root()
            for run, count in self.attachments[key].items():
                state = first
                for outcome in (*run, STOP) if first.pool.side else run:
                    for where, chosen, _ in self._choices(state, outcome):
                        events[where, chosen] += count
                    state = self._remember(state, outcome)
        return events


def count_attachments(
    sentences: Iterable[Sequence[Supertagged]], numbers: Mapping[Supertag, int]
) -> Attachments:
    counts: defaultdict[tuple[int, Site] | None, Counter[tuple[int, ...]]] = defaultdict(Counter)
    for uses in sentences:
        tags = [numbers[use.supertag] for use in uses]
        runs: defaultdict[tuple[int, Site | None], list[int]] = defaultdict(list)
        for use, tag in zip(uses, tags, strict=True):
            runs[use.head, use.site].append(tag)
        counts[None][tuple(runs[0, None])] += 1
        for position, (use, tag) in enumerate(zip(uses, tags, strict=True), 1):
            for site in filter(None, use.supertag.sites):
                run = runs[position, site]
                counts[tag, site][tuple(run[::-1] if site.side is Direction.LEFT else run)] += 1
    return dict(counts)
