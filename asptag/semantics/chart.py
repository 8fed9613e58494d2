"""The forest of a grammar with semantics: the derivations whose meanings unify, still packed.

Each node of the syntactic forest is split by its frame state, and the links whose frames clash are dropped.
Counting, ranking and rules then work on the result as on any forest.
"""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property
from itertools import count

from asptag import collector
from asptag.chart import folds
from asptag.chart.folds import Costed
from asptag.chart.grounding import Chart
from asptag.chart.packed import NO_TREE, Packed
from asptag.errors import LimitError
from asptag.grammar.equations import Side
from asptag.grammar.grammar import Grammar
from asptag.semantics.graph import FrameGraph
from asptag.semantics.relevance import Values, relevance
from asptag.semantics.states import States
from asptag.unification.hierarchy import hierarchy

_QUIET = 5000
"""How much work a sentence's frames may take before the user is told why it takes long."""
_MOST = 200_000
"""The limit on that work. One unit is a unification, or `_LINKS` new links of the forest."""
_LINKS = 40

LISTING = (
    "the values of attributes can clash deep inside these frames, so derivations are told apart by their "
    "frames, which can take as long as listing them; --no-semantics counts without frames"
)
_TOO_MUCH = f"frames take more than the limit of {_MOST} unifications: {LISTING}"


class _Laborious(Exception):
    pass


class SemanticChart(Chart):
    @cached_property
    def _splitter(self) -> _Splitter:
        return _Splitter(self.syntactic, self.grammar)

    @cached_property
    def forest(self) -> Packed:
        if (forest := self._quick or self._split(_MOST)) is None:
            raise LimitError(_TOO_MUCH)
        return forest

    @property
    def notices(self) -> list[str]:
        """A notice if unifying the frames will take long."""
        return [] if self._quick else [LISTING]

    @cached_property
    def _quick(self) -> Packed | None:
        """The forest, if it takes little work. What was unified is kept, so a second try loses little."""
        return self._split(_QUIET)

    def _split(self, patience: int) -> Packed | None:
        splitter = self._splitter
        with self.clock("unify"), collector.paused(), suppress(_Laborious):
            return splitter.split(patience)
        return None


def framed(packed: Packed, grammar: Grammar) -> Packed:
    """Return the derivations of any syntactic forest whose frames unify."""
    try:
        return _Splitter(packed, grammar).split(_MOST)
    except _Laborious:
        raise LimitError(_TOO_MUCH) from None


class _Splitter:
    def __init__(self, packed: Packed, grammar: Grammar) -> None:
        assert grammar.semantics
        self._packed, self._grammar, self._hierarchy = packed, grammar, hierarchy(grammar.semantics)
        self._depths: dict[str, int] = {}
        self._relevance = relevance(
            [packed.trees[number] for number in packed.used], grammar.start_equations, self._hierarchy
        )
        values = None if self._hierarchy.watched else Values()
        self._states = States(self._hierarchy, self._relevance, self._depths, values)

    def split(self, patience: int) -> Packed:
        """Return the forest of the derivations whose frames unify. `patience` limits the work of a pass."""
        while True:
            graph = self._pass(patience)
            needed, values = self._states.too_shallow, self._states.values
            if needed and values:
                harmless = values.harmless(self._hierarchy) - self._relevance.always
                self._relevance = self._relevance._replace(never=self._relevance.never | harmless)
                needed -= harmless
            if not needed:
                return self._packed.rebuilt(folds.trim(graph))
            for name in needed:
                self._depths[name] = 2 * self._depths.get(name, 0) or 1
            self._states = States(self._hierarchy, self._relevance, self._depths)

    def _pass(self, patience: int) -> Costed:
        """Split the nodes by frame state. The new edges still carry the numbers of the syntactic links."""
        links, states, tried = self._packed.links, self._states, count(-len(self._packed.links))

        def weigh(link: int, host: int | None, guest: int | None) -> tuple[int, int] | None:
            if states.too_shallow and not states.values:
                return None  # This pass will be repeated. Only the first must finish, to see every value.
            if max(len(states.results) - len(links), next(tried) // _LINKS) > patience:
                raise _Laborious
            state = (
                self._start(link) if host is None else states.apply(links[link].operation, host, guest or 0)
            )
            return None if state is None else (state, 0)

        return folds.split(folds.with_costs(self._packed.graph), weigh)

    def _start(self, number: int) -> int | None:
        graph = FrameGraph(self._hierarchy)
        ports = self._begin(graph, number)
        return self._states.number(graph, ports, (), {}) if ports is not None and graph.close() else None

    def _begin(self, graph: FrameGraph, number: int) -> Sequence[int] | None:
        packed = self._packed
        link = packed.links[number]
        if link.tree != NO_TREE:
            anchored = packed.trees[link.tree]
            closed = (
                [graph.root((None, a, side)) for side in (Side.TOP, Side.BOTTOM)]
                for a in anchored.tree.closed
            )
            if not (graph.use(anchored) and all(graph.unify(*pair) for pair in closed)):
                return None
            return [graph.root((None, *port)) for port in packed.plans[link.tree].ports]
        if (ports := packed.branch_ports.get(number)) is not None:
            return [graph.root((None, *port)) for port in (*ports, *dict.fromkeys(ports))]
        graph.add(self._grammar.start_equations)
        return [graph.root((None, None, Side.TOP))]
