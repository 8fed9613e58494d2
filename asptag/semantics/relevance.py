"""Which types and attributes can take part in a clash, in some derivation of a sentence."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from asptag.errors import LimitError
from asptag.grammar.anchored import Anchored
from asptag.grammar.equations import Equation, Side
from asptag.grammar.meaning import TYPE, type_of
from asptag.semantics.graph import FrameGraph, LenientGraph
from asptag.unification.frames import FRAME, HIDDEN, attributes, is_label, rule_mark
from asptag.unification.hierarchy import Hierarchy


class Relevance(NamedTuple):
    """What the frame states of one sentence must keep."""

    always: frozenset[str]
    """The features of the trees' nodes, which lead to frames, and the attributes that rules watch."""
    never: frozenset[str]
    """The attributes, types and marks that can take part in no clash."""


def relevance(trees: Sequence[Anchored], start: Iterable[Equation], hierarchy: Hierarchy) -> Relevance:
    """Return what frame states must keep and may drop, judging each tree without combining any."""
    syntax = (*start, *(each for anchored in trees for each in anchored.equations()))
    # The interface itself stays with its tree, but its values may be frames.
    ways = (path.features[path.side is Side.INTERFACE :] for each in syntax for path in each.paths())
    always = frozenset(name for way in ways for name in way)
    if hierarchy.watched:  # A node's values can then trigger rules, so anything may matter.
        return Relevance(always | hierarchy.watched, frozenset())
    types = {name for each in trees for equation in each.meaning_equations() if (name := type_of(equation))}
    while True:
        possible = [number for number, needs in enumerate(hierarchy.needs) if needs <= types]
        claims = [claim for number in possible for claim in hierarchy.rules[number].consequences or ()]
        if not (more := {claim.type for claim in claims if claim.type} - types):
            break
        types |= more
    # A rule that needs only one type is applied as soon as a node has it, so states need not keep that type.
    decisive = {
        name for number in possible if len(hierarchy.needs[number]) > 1 for name in hierarchy.needs[number]
    }
    never = {FRAME, *(TYPE + name for name in types - decisive)}
    never |= {rule_mark(number) for number in possible if not hierarchy.needs[number] <= decisive}
    ruled = {name for claim in claims for name in (*claim.way, *(claim.same or ()))}
    return Relevance(always, frozenset(never | (_lone_attributes(trees) - ruled - always)))


def _lone_attributes(trees: Iterable[Anchored]) -> set[str]:
    """Return the attributes that no derivation has twice, whose values are thus never unified with others."""
    by_word: dict[int, Counter[str]] = {}
    for anchored in trees:
        paths = (path for equation in anchored.meaning_equations() for path in equation.paths())
        arcs = {(*p[:2], p.features[: i + 1]) for p in paths for i in range(len(p.features))}
        names = [way[-1] for _, _, way in arcs if not way[-1].startswith(TYPE)]
        # A tree with no word may be used any number of times.
        by_word[anchored.position] = by_word.get(anchored.position, Counter()) | Counter(
            names if anchored.position else names * 2
        )
    return {name for name, uses in sum(by_word.values(), Counter[str]()).items() if uses == 1}


Roles = Mapping[int, frozenset[str]]
"""For some cells of a graph, the attributes that each is a value of."""
_Seen = tuple[tuple[str, str], ...] | frozenset[str] | None
"""A summary of a value: a node's types and attributes with their atoms, a set of atoms, or None if unset."""


class Values:
    """Collects the values that each attribute takes, during a first pass that does not unify values.

    Whenever two nodes with the same attribute are unified, so are its values. An attribute is *harmless* if
    all the values that it ever takes could be unified at once, at every depth. It can then cause no clash.
    """

    def __init__(self) -> None:
        self._seen: set[tuple[frozenset[str], _Seen]] = set()

    def note(
        self, graph: FrameGraph, known: Roles, relevant: Relevance, open_cells: Iterable[int]
    ) -> dict[int, frozenset[str]]:
        """Record a graph's values, and return for each cell the attributes that it is a value of.

        The result includes those already `known`. `open_cells` may still get a value, although nothing in the
        graph shares them.
        """
        (always, never), roles = relevant, dict[int, frozenset[str]]()
        uses, pending = Counter(open_cells), list(known.items())
        for _, content in graph.structures():
            for name, cell in attributes(content).items():
                uses[graph.find(cell)] += 1
                pending += [] if name in always or name in never else [(cell, frozenset([name]))]
        for cell, names in pending:
            if (cell := graph.find(cell)) not in roles:
                below = attributes(graph.content(cell))
                pending += [(below[name], frozenset([name])) for name in always & below.keys()]
            roles[cell] = roles.get(cell, names) | names
        for cell, names in roles.items():
            if not isinstance(found := graph.content(cell), dict):
                self._seen.add((names, found))
                continue
            arcs = [(name, graph.find(found[name])) for name in found.keys() - never]
            said = (
                (name, graph.atom(to))
                for name, to in arcs
                if name.startswith(TYPE)
                or (name[:1] != HIDDEN and (uses[to] > 1 or graph.content(to) is not None))
            )
            self._seen.add((names, tuple(sorted(said))))
        return roles

    def harmless(self, hierarchy: Hierarchy) -> set[str]:
        graph = LenientGraph(hierarchy)
        for names, seen in self._seen:
            cell = graph.new({FRAME: graph.new(None)} if isinstance(seen, tuple) else seen)
            for name, atom in seen if isinstance(seen, tuple) else ():
                # An atom stays with its node: one value's name may be Kim, and another attribute's Sam.
                own = atom or name.startswith(TYPE)
                value = graph.new(frozenset([atom]) if atom else None) if own else graph.root(name)
                graph.unify(cell, graph.new({name: value}))
            for name in names:
                graph.unify(cell, graph.root(name))
        try:
            while graph.close() and _link(graph):
                pass
        except LimitError:
            return set()
        parents: dict[int, list[int]] = {}
        # Two uses of one tree bring two labels.
        unsafe = [
            *graph.clashes(),
            *(cell for cell, _ in graph.structures() if any(map(is_label, graph.choices(cell)))),
        ]
        for cell, content in graph.structures():
            for below in attributes(content).values():
                parents.setdefault(graph.find(below), []).append(cell)
        for cell in unsafe:
            unsafe += parents.pop(cell, ())
        return {str(name) for name in graph.roots if graph.root(name) not in unsafe}


def _link(graph: LenientGraph) -> bool:
    """Unify each non-atomic value with the cell that represents its attribute. Return whether any changed."""
    arcs = [arc for _, content in graph.structures() for arc in attributes(content).items()]
    apart = [
        (name, below)
        for name, below in arcs
        if not graph.choices(below) and graph.find(below) != graph.root(name)
    ]
    for name, below in apart:
        graph.unify(below, graph.root(name))
    return bool(apart)
