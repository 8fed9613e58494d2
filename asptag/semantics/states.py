"""Frame states: the parts of a chart item's frames that can still take part in a clash.

If states held whole frames, there would be as many states as derivations. So a state leaves out what
`relevance` shows to be harmless, and below some depth it cuts off every value that is not an atom. Cutting a
value off is safe until something is unified with it. When that happens, the attribute is added to
`too_shallow`, and the caller tries again with a greater depth.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

from asptag import limits
from asptag.errors import LimitError
from asptag.semantics.graph import FrameGraph
from asptag.semantics.relevance import Relevance, Roles, Values
from asptag.unification.frames import HIDDEN, is_label
from asptag.unification.hierarchy import Hierarchy
from asptag.unification.unifier import meet

_Value = int | str | None
"""A cell's number, an atom, or None for a value that was cut off."""
_Cell = tuple[tuple[str, _Value], ...] | frozenset[str] | None
_State = tuple[tuple[_Value, ...], tuple[_Cell, ...], tuple[frozenset[str] | None, ...]]
"""The ports, the cells, and while `Values` are gathered, the attributes that each cell is a value of."""
_LABEL = frozenset([HIDDEN])


class States:
    """Numbers the states, and remembers what their operations give. State 0 has no ports."""

    def __init__(
        self,
        hierarchy: Hierarchy,
        relevance: Relevance,
        depths: Mapping[str, int],
        values: Values | None = None,
    ) -> None:
        self.values = values
        self._hierarchy, self._relevance, self._depths = hierarchy, relevance, depths
        self._states: list[_State] = [((), (), ())]
        self._numbers = {self._states[0]: 0}
        self.results: dict[tuple[str, int, int], int | None] = {}
        self.too_shallow: set[str] = set()
        """The attributes whose values were cut off and needed. If there are any, results are unsound."""

    def apply(self, operation: str, host: int, guest: int) -> int | None:
        """The host's state after one of the chart's operations, or None for a clash."""
        if operation in ("word", "foot"):
            return host
        key = (operation, host, guest)
        if key not in self.results:
            self.results[key] = self._apply(*key)
        return self.results[key]

    def _apply(self, operation: str, host: int, guest: int) -> int | None:
        graph, cut = FrameGraph(self._hierarchy), dict[int, str]()
        roles: dict[int, frozenset[str]] = {}
        pairs, rest = meet(operation, *(self._thaw(state, graph, cut, roles) for state in (host, guest)))
        if not (all(graph.unify(*pair) for pair in pairs) and graph.close()):
            return None
        if cut:
            sizes = Counter(map(graph.find, range(len(graph))))
            self.too_shallow.update(name for cell, name in cut.items() if sizes[graph.find(cell)] > 1)
        return self.number(graph, rest, cut, roles)

    def _thaw(
        self, number: int, graph: FrameGraph, cut: dict[int, str], roles: dict[int, frozenset[str]]
    ) -> list[int]:
        ports, cells, known = self._states[number]
        roles.update((len(graph) + i, names) for i, names in enumerate(known) if names)
        first, contents = len(graph), [dict[str, int]() for _ in cells]
        for cell, content in zip(cells, contents, strict=True):
            if cell == _LABEL:
                graph.label()
            else:
                graph.new(content if isinstance(cell, tuple) else cell)

        def made(name: str, value: _Value) -> int:
            if isinstance(value, int):
                return first + value
            cell = graph.new(None if value is None else frozenset([value]))
            if value is None and name[:1] != HIDDEN:
                cut[cell] = name
            return cell

        for cell, content in zip(cells, contents, strict=True):
            if isinstance(cell, tuple):
                content.update([(name, made(name, value)) for name, value in cell])
        return [made("", port) for port in ports]

    def number(self, graph: FrameGraph, ports: Sequence[int], cut: Iterable[int], roles: Roles) -> int:
        """Return the number of the state whose ports are these cells.

        `cut` has the cells of cut-off values.
        """
        ports, missing = list(map(graph.find, ports)), set(map(graph.find, cut))
        arcs, uses = self._reach(graph, ports, missing)
        roles = self.values.note(graph, roles, self._relevance, (*ports, *missing)) if self.values else {}
        numbers: dict[int, int] = {}
        watched = self._hierarchy.watched

        def says_nothing(name: str, cell: int, whole: bool) -> bool:
            """Return whether a feature's value is an unshared variable that no rule or later pass needs."""
            awaited = name in watched or (whole and cell in roles)
            return uses[cell] == 1 and graph.content(cell) is None and cell not in missing and not awaited

        def value(cell: int) -> _Value:
            if atom := graph.atom(cell):
                return atom
            if cell not in numbers:
                numbers[cell] = len(order)
                order.append(cell)
            return numbers[cell]

        order: list[int] = []
        shown, cells = tuple(map(value, ports)), list[_Cell]()
        for cell in arcs if watched else ():
            value(cell)
        for cell in order:
            content = graph.content(cell)
            if isinstance(content, dict):
                kept = (arc for arc in arcs[cell] if arc[0][:1] == HIDDEN or not says_nothing(*arc))
                cells.append(tuple([(name, value(below) if whole else None) for name, below, whole in kept]))
            else:
                cells.append(_LABEL if is_label(content) else content)
        if len(cells) > limits.STATE_SIZE:
            raise LimitError(f"a frame grew past the limit of {limits.STATE_SIZE} values")
        state = (shown, tuple(cells), tuple(map(roles.get, order)))
        number = self._numbers.setdefault(state, len(self._states))
        if number == len(self._states):
            self._states.append(state)
        return number

    def _reach(
        self, graph: FrameGraph, ports: list[int], missing: set[int]
    ) -> tuple[dict[int, list[tuple[str, int, bool]]], Counter[int]]:
        """Return the features to keep for each cell, and how often each cell is reached.

        Each feature comes with its value's cell, and with whether that value is kept or cut off.
        """
        (always, never), watched = self._relevance, self._hierarchy.watched
        arcs: dict[int, list[tuple[str, int, bool]]] = {}
        uses, queue = Counter(ports), [(port, 0) for port in ports]
        while queue:
            for cell, depth in queue:
                content = graph.content(cell)
                if cell in arcs or not isinstance(content, dict):
                    continue
                arcs[cell] = []
                for name in sorted(content.keys() - never):
                    below, free = graph.find(content[name]), name in always
                    near = free or depth < self._depths.get(name, 0)
                    whole = below not in missing and (near or bool(graph.atom(below)))
                    arcs[cell].append((name, below, whole))
                    uses[below] += 1
                    if whole:
                        queue.append((below, depth + (not free)))
            # A rule that watches an attribute can still come to apply to a node that no port leads to.
            queue = [
                (cell, 0)
                for cell, content in (graph.structures() if watched else ())
                if cell not in arcs
                and any(_may_change(graph, content[n], uses) for n in watched & content.keys())
            ]
            uses.update(cell for cell, _ in queue)
        return arcs, uses


def _may_change(graph: FrameGraph, cell: int, reached: Counter[int]) -> bool:
    return graph.find(cell) in reached and not graph.atom(cell)
