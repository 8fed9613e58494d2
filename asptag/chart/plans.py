"""A tree as a chain of steps, from its anchor outward: the Todo of encodings/chart.lp."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import NamedTuple

from asptag import terms
from asptag.chart.automata import Endpoint, Numbering, SiteTable
from asptag.grammar.anchored import Anchored
from asptag.grammar.equations import Address, Side
from asptag.grammar.sites import Sites
from asptag.grammar.trees import Direction, Kind, Operation
from asptag.selection.index import Index
from asptag.terms import Term
from asptag.unification.anchoring import Port

_LEFT, _RIGHT = Direction.LEFT, Direction.RIGHT
_SUBSTITUTION, _SISTER = Operation.SUBSTITUTION, Operation.SISTER
_ROOT_TOP: Port = ((), Side.TOP)


class Stop(NamedTuple):
    """A slot or a site, as a tree's chain comes to it."""

    address: Address
    place: int
    rest: Term
    """The steps after it. No other stop of the same tree has the same."""


class Chain(NamedTuple):
    """A tree's way from its anchor to its root, or a branch off that way."""

    todo: Term
    origin: int | str | None
    """Where it starts: at the word in this position, at this fixed word, or with nothing."""
    ports: tuple[Port, ...]
    """The feature structures that its steps settle, in order."""


@dataclass(eq=False, slots=True)
class Plan:
    todo: Term = 0
    ports: tuple[Port, ...] = ()
    """The feature structures that the steps settle, then those that the finished tree shows."""
    label: Term = 0
    branches: list[Chain] = field(default_factory=list)
    stops: list[Stop] = field(default_factory=list)
    """The slots and sites, in the order of the steps. Those of a branch come where the branch joins."""
    states: set[Term] = field(default_factory=set)
    words: set[int | str] = field(default_factory=set)
    """The co-anchors' positions and the fixed words that its steps read."""
    encodings: set[str] = field(default_factory=set)
    """The optional files of encodings/ that have rules for its steps."""


class Planner:
    """Makes plans, and keeps them: a tree has the same plan at every word that anchors it alone."""

    def __init__(self, index: Index, sites: Sites, every_sister: bool = False) -> None:
        self.automata = SiteTable(sites)
        self.categories: Numbering[str] = Numbering()
        self.words: Numbering[str] = Numbering()
        self.branches: Numbering[Hashable] = Numbering()
        self._classes = index.category_classes
        self._sisters = None if every_sister else {self.category(name) for name in index.sister_categories}
        self._plans: dict[Hashable, Plan | None] = {}

    def __len__(self) -> int:
        return len(self._plans)

    def category(self, name: str) -> Term:
        return self.categories(self._classes.get(name, name))

    def takes_sisters(self, category: Term) -> bool:
        return self._sisters is None or category in self._sisters

    def word(self, word: int | str) -> Term:
        return terms.function(b"at", terms.number(word)) if isinstance(word, int) else self.words(word)

    def plan(self, anchored: Anchored) -> Plan | None:
        """Return a tree's plan, or None if it can attach nowhere because its foot is unlike its root."""
        key: Hashable = (anchored.tree, self.automata.sites.key(anchored))
        if len(anchored.anchors) > 1:
            key = (key, *(placed[:2] for placed in anchored.anchors if placed.position != anchored.position))
        if key not in self._plans:
            self._plans[key] = _Walk(self, anchored).plan()
        return self._plans[key]

    def sentence(self, category: str) -> tuple[Term, Term]:
        """Return the Todo of a whole sentence, which is one slot, and that slot's state."""
        kind = self.category(category)
        state = self.automata.states(
            Endpoint(Operation.SUBSTITUTION, kind, _RIGHT, self.automata.sites.root(), (category,))
        )
        return terms.function(
            b"slot", terms.constant("right"), kind, state, terms.constant("sentence")
        ), state


class _PlannedStep(NamedTuple):
    term: tuple[bytes, tuple[Term, ...]]
    ports: tuple[Port, ...] = ()
    stop: tuple[Address, int] | None = None
    inner: tuple[Stop, ...] = ()


class _Walk:
    def __init__(self, planner: Planner, anchored: Anchored) -> None:
        self._planner, self._anchored, self._tree = planner, anchored, anchored.tree
        self._plan = Plan()
        self._seen: dict[Hashable, int] = {}
        self._categories: dict[Address, Term] = {}
        self._side = self._foot_side()

    def plan(self) -> Plan | None:
        tree, plan, automata = self._tree, self._plan, self._planner.automata
        category = self._category(())
        if tree.foot is not None and self._category(tree.foot) != category:
            return None
        label = automata.sites.label(self._anchored)
        plan.label = automata.labels(
            Endpoint(tree.operation, category, tree.sister or Direction.EITHER, label, tree.root.categories)
        )
        shown: tuple[Port, ...] = (_ROOT_TOP,)
        if tree.foot is not None:
            plan.encodings.add("wrapping" if self._side == "around" else "adjunction")
            root = self._state((), Operation.ADJUNCTION)
            end = terms.function(b"auxiliary", category, terms.constant(self._side), plan.label, root)
            shown = (_ROOT_TOP, (tree.foot, Side.BOTTOM), ((), Side.BOTTOM))
        else:
            end = terms.function(b"sister" if tree.sister else b"initial", category, plan.label)
        steps, _ = self._steps(())
        plan.todo, plan.stops = _chain(steps, end)
        plan.ports = (*(port for step in steps for port in step.ports), *shown)
        return plan

    def _foot_side(self) -> str:
        """Return the side of its foot on which an auxiliary tree stands, whatever attaches to it."""
        last = len(self._tree.root.children)
        if self._tree.foot == (1,) and not self._sisters((), _LEFT, 0):
            return "right"
        if self._tree.foot == (last,) and not self._sisters((), _RIGHT, last):
            return "left"
        return "around"

    def _steps(self, address: Address) -> tuple[list[_PlannedStep], int | str | None]:
        """Return the steps that build a node from its head leaf, and where they start."""
        node = self._tree.nodes[address]
        origin: int | str | None
        if node.kind is Kind.WORD:
            return [], node.category
        if node.kind is Kind.ANCHOR:
            steps: list[_PlannedStep] = []
            origin = next(placed.position for placed in self._anchored.anchors if placed.address == address)
            head = last = 1
        elif node.kind is Kind.INNER:
            head, last = self._tree.head_daughter(address), len(node.children)
            steps, origin = self._steps((*address, head))
        else:
            return self._daughter(address, _RIGHT), None
        for place in range(head, last + 1):
            steps += self._sisters(address, _RIGHT, place)
            steps += self._daughter((*address, place + 1), _RIGHT) if place < last else []
        for place in reversed(range(head)):
            steps += self._sisters(address, _LEFT, place)
            steps += self._daughter((*address, place), _LEFT) if place else []
        if address or self._tree.operation is Operation.SUBSTITUTION:
            site = (self._category(address), self._state(address, Operation.ADJUNCTION))
            steps.append(
                _PlannedStep((b"site", site), ((address, Side.TOP), (address, Side.BOTTOM)), (address, 0))
            )
        return steps, origin

    def _daughter(self, address: Address, direction: Direction) -> list[_PlannedStep]:
        node, side = self._tree.nodes[address], terms.constant(direction.value)
        if node.kind is Kind.SLOT:
            state = self._state(address, Operation.SUBSTITUTION, direction)
            return [
                _PlannedStep(
                    (b"slot", (side, self._category(address), state)), ((address, Side.TOP),), (address, 0)
                )
            ]
        if node.kind is Kind.FOOT:
            return (
                [_PlannedStep((b"foot", (side, self._category(address))))] if self._side == "around" else []
            )
        if node.kind is Kind.WORD:
            self._plan.words.add(node.category)
            return [_PlannedStep((b"word", (side, self._planner.word(node.category))))]
        if all(n.kind is Kind.EMPTY or (n.kind is Kind.INNER and not n.is_site) for _, n in node.walk()):
            return []
        steps, origin = self._steps(address)
        ports = tuple(port for step in steps for port in step.ports)
        # Equal branches of one tree are kept apart, so that what is left to do tells a node's address.
        shape = (origin, tuple(step.term for step in steps), tuple(map(ports.index, ports)))
        self._seen[shape] = self._seen.get(shape, 0) + 1
        branch = self._planner.branches((shape, self._seen[shape]))
        todo, stops = _chain(steps, terms.function(b"part", branch))
        self._plan.encodings.add("branches")
        self._plan.branches.append(Chain(todo, origin, ports))
        return [_PlannedStep((b"branch", (side, branch)), tuple(dict.fromkeys(ports)), inner=tuple(stops))]

    def _sisters(self, address: Address, direction: Direction, place: int) -> list[_PlannedStep]:
        if (key := self._key(address, _SISTER, direction, place)) is None:
            return []
        self._plan.encodings.add("sister")
        state = self._numbered(address, _SISTER, direction, key)
        site = (terms.constant(direction.value), self._category(address), state)
        return [_PlannedStep((b"sisters", site), ((address, Side.BOTTOM),), (address, place))]

    def _category(self, address: Address) -> Term:
        if (term := self._categories.get(address)) is None:
            term = self._categories[address] = self._planner.category(self._tree.nodes[address].category)
        return term

    def _key(self, address: Address, operation: Operation, side: Direction, place: int) -> Hashable:
        if operation is not _SUBSTITUTION and address in self._tree.closed:
            return None
        if operation is _SISTER and not self._planner.takes_sisters(self._category(address)):
            return None
        return self._planner.automata.sites.site(self._anchored, address, operation, side, place)

    def _state(self, address: Address, operation: Operation, side: Direction = _RIGHT) -> Term:
        return self._numbered(address, operation, side, self._key(address, operation, side, 0))

    def _numbered(self, address: Address, operation: Operation, side: Direction, key: Hashable) -> Term:
        names = self._tree.nodes[address].categories
        state = self._planner.automata.states(Endpoint(operation, self._category(address), side, key, names))
        self._plan.states.add(state)
        return state


def _chain(steps: list[_PlannedStep], todo: Term) -> tuple[Term, list[Stop]]:
    stops: list[Stop] = []
    for step in reversed(steps):
        stops += [Stop(*step.stop, todo)] if step.stop else reversed(step.inner)
        todo = terms.function(step.term[0], *step.term[1], todo)
    return todo, stops[::-1]
