"""The feature states that a chart's items start with."""

from __future__ import annotations

from collections.abc import Hashable, Sequence

import clingo

from asptag.grammar.anchored import Anchored
from asptag.grammar.equations import Side
from asptag.grammar.grammar import Grammar
from asptag.selection.index import build_index
from asptag.terms import Term
from asptag.unification.anchoring import Anchorer, Port
from asptag.unification.graph import FeatureGraph
from asptag.unification.states import from_graph, unify
from asptag.unification.unifier import Unifier


class Features:
    """The feature states that trees, branches and sentences start with. It outlives a sentence."""

    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._classes = grammar.table(build_index).category_classes
        self.anchorer = Anchorer(self._classes)
        self.unifier = Unifier()
        self.answers: dict[Term, Sequence[clingo.Symbol]] = {}
        """To the grounder's questions, most of which come up again in the next sentence."""
        self._states: dict[Hashable, int | None] = {}

    def size(self) -> int:
        return len(self.answers) + len(self._states)

    def needed(self, selected: Sequence[Anchored]) -> bool:
        def constrained(anchored: Anchored) -> bool:
            words = any(analysis and analysis.equations for _, _, analysis in anchored.anchors)
            return bool(words or anchored.tree.equations or (anchored.entry and anchored.entry.equations))

        return bool(self._classes or self._grammar.start_equations) or any(map(constrained, selected))

    def tree(self, anchored: Anchored, ports: tuple[Port, ...]) -> int | None:
        key = (self.anchorer.key(anchored), ports)
        if key not in self._states:
            self._states[key] = self._tree(anchored, ports)
        return self._states[key]

    def _tree(self, anchored: Anchored, ports: tuple[Port, ...]) -> int | None:
        features = self.anchorer.features(anchored)
        if features is None:
            return None
        values, closed = features.ports, anchored.tree.closed
        if not unify(features.cells, [(values[a, Side.TOP], values[a, Side.BOTTOM]) for a in closed]):
            return None
        return self.unifier.number(features.cells, [values[port] for port in ports])

    def branch(self, ports: tuple[Port, ...]) -> int:
        """A branch starts with no features, and shows all of its ports for its tree's to unify with."""
        cells = [ports.index(port) for port in ports]
        return self.unifier.number([None] * len(ports), [*cells, *dict.fromkeys(cells)])

    def sentence(self, categories: Sequence[str]) -> int | None:
        graph = FeatureGraph()
        if not graph.add([*self._grammar.start_equations, *self.anchorer.start_equations(categories)]):
            return None
        state = from_graph(graph, [(None, None, Side.TOP)])
        return self.unifier.number(list(state.cells), state.ports)
