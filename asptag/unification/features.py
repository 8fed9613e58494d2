"""The feature states that trees, branches and sentences start with, and what operations make of them."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence

from asptag.grammar.anchored import Anchored
from asptag.grammar.equations import Side
from asptag.grammar.grammar import Grammar
from asptag.unification.anchoring import Anchorer, Port
from asptag.unification.graph import FeatureGraph
from asptag.unification.states import from_graph, unify
from asptag.unification.unifier import Unifier


class FeatureStates:
    """Numbers the feature states of one grammar, and remembers them from one sentence for the next.

    `classes` has the categories that some node leaves open. With `only`, a state holds nothing but the
    values of that feature: what clashes here clashes in full too, and there are far fewer states.
    `quick` is such a table, for the chart to try before this one.
    """

    def __init__(
        self,
        grammar: Grammar,
        classes: Mapping[str, str],
        only: str | None = None,
        quick: FeatureStates | None = None,
    ) -> None:
        self._grammar, self._classes, self.quick = grammar, classes, quick
        self.anchorer = Anchorer(classes, only)
        self.unifier = Unifier()
        self.answers: dict[tuple[int, ...], tuple[int, ...]] = {}
        """The answers to the grounder's questions, as terms. Most come up again in the next sentence."""
        self._states: dict[Hashable, int | None] = {}

    def size(self) -> int:
        return len(self.answers) + len(self._states)

    def needed(self, selected: Sequence[Anchored]) -> bool:
        """Return whether any feature could constrain a derivation from these trees."""

        def constrained(anchored: Anchored) -> bool:
            words = any(analysis and analysis.equations for _, _, analysis in anchored.anchors)
            return bool(words or anchored.tree.equations or (anchored.entry and anchored.entry.equations))

        return bool(self._classes or self._grammar.start_equations) or any(map(constrained, selected))

    def tree(self, anchored: Anchored, ports: tuple[Port, ...]) -> int | None:
        """Return the state with these ports of an anchored tree, or None if its own features clash."""
        key = (self.anchorer.key(anchored), ports)
        state = self._states.get(key, -1)
        if state == -1:
            state = self._states[key] = self._tree(anchored, ports)
        return state

    def _tree(self, anchored: Anchored, ports: tuple[Port, ...]) -> int | None:
        features = self.anchorer.features(anchored)
        if features is None:
            return None
        values, closed = features.ports, anchored.tree.closed
        if not unify(features.cells, [(values[a, Side.TOP], values[a, Side.BOTTOM]) for a in closed]):
            return None
        return self.unifier.number(features.cells, [values[port] for port in ports])

    def branch(self, ports: tuple[Port, ...]) -> int | None:
        """A branch starts with no features, and shows all of its ports for its tree's to unify with."""
        if ports not in self._states:
            cells = [ports.index(port) for port in ports]
            self._states[ports] = self.unifier.number([None] * len(ports), [*cells, *dict.fromkeys(cells)])
        return self._states[ports]

    def sentence(self, categories: Sequence[str]) -> int | None:
        """Return the state of the slot that a whole sentence fills."""
        graph = FeatureGraph()
        equations = [*self._grammar.start_equations, *self.anchorer.start_equations(categories)]
        if not graph.add(self.anchorer.relevant(equations)):
            return None
        state = from_graph(graph, [(None, None, Side.TOP)])
        return self.unifier.number(list(state.cells), state.ports)
