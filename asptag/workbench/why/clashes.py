"""The clashes of one reading, each traced back to the lines that it comes from."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from asptag.errors import Source
from asptag.grammar.anchored import Placed, resolve
from asptag.grammar.equations import Equation, Path, Side
from asptag.grammar.grammar import Grammar
from asptag.grammar.trees import Kind, Tree
from asptag.unification.graph import FeatureGraph
from asptag.unification.states import Cells, State, renumber
from asptag.workbench.why import lenient
from asptag.workbench.why.findings import Clash, Requirement, Spot
from asptag.workbench.why.lenient import Break, Lenient, Ports, Way
from asptag.workbench.why.readings import SENTENCE, Candidate, Meeting, Structure, address_of

_MEETINGS = {"close": "top-bottom", "sister": "sister-adjunction"}
_VISITS = 20_000
"""The most places that one search visits, since a structure that contains itself has infinitely many."""
_DEMANDS = 4

_Place = tuple[Structure, Way]


class _Value(NamedTuple):
    """What an equation says of a place: some atoms, or None if it has features of its own."""

    atoms: frozenset[str] | None
    place: _Place
    equation: Equation
    origin: str
    placed: Placed | None


class _Passage(NamedTuple):
    """A link between two places: whatever is under the path `way` is also under `to`."""

    way: Way
    to: _Place
    source: Source | None = None
    site: Structure | None = None
    """The node, if this link unifies its top and bottom because nothing adjoined there."""


class Tracer:
    """Repeats a reading's unifications step by step, and records which equation each value comes from."""

    def __init__(self, reading: Candidate, unifier: Lenient) -> None:
        self._reading, self._unifier = reading, unifier
        self._values: dict[Structure, list[_Value]] = {}
        self._passages: dict[Structure, list[_Passage]] = {}

    def clashes(self) -> Iterator[Clash]:
        reading = self._reading
        cells: Cells = []
        ports: dict[int, Ports] = {SENTENCE: {}}
        broken = lenient.impose(cells, ports[SENTENCE], self._unifier.start_equations)
        self._learn(SENTENCE, self._unifier.start_equations, "start")
        root = Structure(reading.meetings[-1].guest or 0, (), Side.TOP)
        yield from self._own(SENTENCE, broken, root)
        for holder, anchored in reading.trees.items():
            own, known, broken = self._unifier.anchor(anchored)
            ports[holder] = {key: len(cells) + cell for key, cell in known.items()}
            cells += renumber(State((), tuple(own)), len(cells)).cells
            self._learn_tree(holder)
            yield from self._own(holder, broken)
        for meeting in reading.meetings:
            places: dict[Break, Structure] = {}
            for pair in meeting.pairs:
                first, second = (lenient.port(cells, ports[each.holder], each[1:]) for each in pair)
                places.update(dict.fromkeys(lenient.unify(cells, first, second), pair[0]))
                closes = meeting.link.operation == "close"
                self._join((pair[0], ()), (pair[1], ()), site=meeting.site if closes else None)
            for group in lenient.by_feature(places):
                yield self._met(meeting, group, places[_plainest(group)], root)

    def _own(
        self, holder: int, broken: list[tuple[Path, Break]], root: Structure | None = None
    ) -> Iterator[Clash]:
        places = {each: Structure(holder, path.owner, path.side) for path, each in broken}
        for group in lenient.by_feature(places):
            place = places[_plainest(group)]
            yield self._clash(group, place, "start" if root else "anchoring", root or place)

    def _met(self, meeting: Meeting, group: list[Break], place: Structure, root: Structure) -> Clash:
        assert meeting.site is not None
        if meeting.site.holder == SENTENCE:
            return self._clash(group, place, "start", root)
        name = _MEETINGS.get(meeting.link.operation, meeting.link.operation)
        return self._clash(group, place, name, meeting.site, meeting.guest)

    def _clash(
        self, group: list[Break], place: Structure, meeting: str, at: Structure, guest: int | None = None
    ) -> Clash:
        main = _plainest(group)
        values = [value for value, _ in self._search((place, main.way))]
        core = _core(values, nested=None in main[1:])
        routes = dict(self._search(core[0].place)) if core else {}
        route = [step for value in core[1:] for step in routes.get(value, ())]
        others = [
            value for value in values if value not in core and any(value.atoms == c.atoms for c in core)
        ]
        demands = dict.fromkeys(map(self._demand, core + others))
        one_tree = len({value.place[0].holder for value in core} - {SENTENCE}) == 1
        return Clash(
            ".".join(main.way or (core[0].place[1] if core else ())),
            meeting,
            self._reading.spot(at),
            None if guest is None else self._reading.uses[guest],
            tuple(demands)[: max(_DEMANDS, len(core))],
            tuple(dict.fromkeys(Source(s.file, s.line) for step, _ in route if (s := step.source))),
            tuple(dict.fromkeys(".".join(each.way) for each in group if each.way != main.way)),
            tuple(dict.fromkeys(self._partings(route))) if one_tree else (),
        )

    def _search(self, start: _Place) -> Iterator[tuple[_Value, list[tuple[_Passage, Way]]]]:
        """Yield the values given to a place and to all places unified with it, nearest first, with routes."""
        routes: dict[_Place, list[tuple[_Passage, Way]]] = {start: []}
        queue = [start]
        for place in queue:
            structure, way = place
            for value in self._values.get(structure, ()):
                if value.place[1] == way:
                    yield value, routes[place]
            for passage in self._passages.get(structure, ()):
                if way[: len(passage.way)] == passage.way and len(queue) < _VISITS:
                    there = (passage.to[0], passage.to[1] + way[len(passage.way) :])
                    if there not in routes and len(there[1]) <= len(start[1]) + 20:
                        routes[there] = [*routes[place], (passage, way)]
                        queue.append(there)

    def _partings(self, route: list[tuple[_Passage, Way]]) -> Iterator[Spot]:
        reading = self._reading
        for passage, way in route:
            if passage.site and (node := reading.node(passage.site)).is_site and node.kind is Kind.INNER:
                trees = _auxiliaries(reading.grammar, node.category)
                if any(_parts(t, way) for t in trees if node.admits is None or t.name in node.admits):
                    yield reading.spot(passage.site)

    def _demand(self, value: _Value) -> Requirement:
        (structure, way), placed = value.place, value.placed
        at = None if structure.holder == SENTENCE else self._reading.spot(structure)
        word = self._reading.tokens[placed.position - 1] if placed else " ".join(at.use.words if at else ())
        form = placed.analysis.source if placed and placed.analysis else None
        atoms = tuple(sorted(value.atoms or ()))
        return Requirement(
            atoms, ".".join(way), value.origin, word, at, structure.side, value.equation.source, form
        )

    def _learn_tree(self, holder: int) -> None:
        anchored = self._reading.trees[holder]
        tree = anchored.tree
        for number, placed in enumerate(anchored.anchors):
            if placed.analysis:
                equations = resolve(placed.analysis.equations, tree, placed.address, f"word{number}:")
                self._learn(holder, list(equations), "form", placed)
        if anchored.entry:
            equations = resolve(anchored.entry.equations, tree, anchored.anchors[0].address, "entry:")
            self._learn(holder, list(equations), "entry")
        self._learn(holder, self._unifier.schema_equations(tree), "tree")
        for address in tree.closed:
            self._join(
                (Structure(holder, address, Side.TOP), ()), (Structure(holder, address, Side.BOTTOM), ())
            )

    def _learn(
        self, holder: int, equations: list[Equation], origin: str, placed: Placed | None = None
    ) -> None:
        for equation in equations:
            places = [(Structure(holder, owner, side), way) for owner, side, way in equation.paths()]
            said: list[tuple[frozenset[str] | None, _Place]]
            said = [(None, (structure, way[:size])) for structure, way in places for size in range(len(way))]
            if isinstance(equation.right, Path):
                self._join(places[0], places[1], equation.source)
            else:
                said.append((equation.right, places[0]))
            for atoms, place in said:
                self._values.setdefault(place[0], []).append(_Value(atoms, place, equation, origin, placed))

    def _join(
        self, a: _Place, b: _Place, source: Source | None = None, site: Structure | None = None
    ) -> None:
        for here, there in ((a, b), (b, a)):
            self._passages.setdefault(here[0], []).append(_Passage(here[1], there, source, site))


def _plainest(group: list[Break]) -> Break:
    """Return the most informative part of a clash, such as `num: plur, sing` rather than `3rdsing: -, +`."""
    return min(group, key=lambda each: {"+", "-"}.issuperset((each.left or set()) | (each.right or set())))


def _core(values: list[_Value], nested: bool) -> list[_Value]:
    """Return a minimal set of values that conflict. Values from words are preferred to those from trees."""
    ranked = sorted(values, key=lambda value: (value.origin == "tree", address_of(value.place[0]) == ()))
    atomic = [value for value in ranked if value.atoms]
    if nested:
        return atomic[:1] + [value for value in ranked if value.atoms is None][:1]

    def holds(some: list[_Value]) -> bool:
        return not some or bool(frozenset.intersection(*(value.atoms or frozenset() for value in some)))

    pairs = ([a, b] for i, b in enumerate(atomic) for a in atomic[:i])
    if pair := next((pair for pair in pairs if not holds(pair)), None):
        return sorted(pair, key=values.index)
    for value in atomic[::-1]:
        if not holds(rest := [other for other in atomic if other is not value]):
            atomic = rest
    return atomic


def _auxiliaries(grammar: Grammar, category: str) -> Iterator[Tree]:
    return (tree for tree in grammar.trees.values() if tree.foot and category in tree.root.categories)


def _parts(tree: Tree, way: Way) -> bool:
    """Whether an auxiliary tree lets a feature differ above it and below it."""
    graph = FeatureGraph()
    equations = [Equation(Path(address, Side.TOP), Path(address, Side.BOTTOM)) for address in tree.nodes]
    if not graph.add([*resolve(tree.equations, tree), *equations]):
        return False
    return graph.cell(Path((), Side.TOP, way)) != graph.cell(Path(tree.foot, Side.BOTTOM, way))
