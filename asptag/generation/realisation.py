"""Realisation: the sentences with a derivation whose literals map one to one onto a meaning's.

A tree starts with its literals matched, so that its variables are bound to the meaning's constants. From then
on the constants are features like any others, and keep each phrase in its proper role.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from asptag.chart.plans import Plan
from asptag.generation.chart import Endless, Stock
from asptag.generation.forms import Form
from asptag.generation.literals import Literal, Name
from asptag.generation.offers import Offers, TreeOffer, by_tree, whole_lexicon
from asptag.generation.wording import Wording
from asptag.grammar.anchored import Anchored
from asptag.grammar.derivation import BareDerivation
from asptag.grammar.equations import Path, Side
from asptag.grammar.grammar import Grammar
from asptag.grammar.meaning import Meaning
from asptag.semantics.graph import FrameGraph, equations
from asptag.suggestions import did_you_mean
from asptag.unification.frames import HIDDEN
from asptag.unification.hierarchy import hierarchy
from asptag.unification.states import Cells, Value, from_graph, unify

_NAME = HIDDEN + "name"
"""The feature that holds the constant of an argument that is a structure, such as a frame."""


class _Pattern(NamedTuple):
    """A literal of a tree, as values among some cells."""

    negated: bool
    values: Sequence[Value]
    """Its label, predicate and arguments."""


@dataclass(eq=False)
class Realisation(Form):
    literals: Sequence[Literal]

    @cached_property
    def _counts(self) -> Counter[Literal]:
        return Counter(self.literals)

    @cached_property
    def stock(self) -> Stock:
        return Stock(list(self._counts.values()))

    @cached_property
    def offers(self) -> Offers:
        """The offers that say nothing that the meaning lacks, as far as their atoms show."""
        names = {atom for literal in self.literals for name in literal.names for atom in name or ()}
        said = self.workshop.grammar.table(_said)
        return by_tree(offer for offer, needs in said if not any(map(names.isdisjoint, needs)))

    @cached_property
    def _atoms(self) -> set[str] | None:
        """If an argument may be a structure, the trees' atoms. Any other constant then names a structure."""
        anchored = [offer.anchored() for each in self.offers.values() for offer in each]
        every = [*self.workshop.grammar.start_equations, *(e for each in anchored for e in equations(each))]
        paths = (path for equation in every for path in equation.paths())
        if not any(len(path.features) > (path.side is not Side.VARIABLE) for path in paths):
            return None
        stated = (each for tree in anchored for _, meaning in tree.meanings() for each in meaning.arguments())
        atoms = {atom for each in every if not isinstance(each.right, Path) for atom in each.right}
        return atoms | {each for each in stated if isinstance(each, str)}

    def starts(self, offer: TreeOffer, anchored: Anchored, plan: Plan) -> Iterator[tuple[int, int]]:
        features, graph = self.workshop.features, self._graph()
        closed = [[(None, at, side) for side in (Side.TOP, Side.BOTTOM)] for at in offer.tree.closed]
        if (
            graph.add(equations(anchored))
            and graph.add(features.anchorer.category_equations(offer.tree))
            and all(graph.unify(*map(graph.root, pair)) for pair in closed)
        ):
            cells, ports, patterns = _patterns(graph, [(None, anchored)], [(None, *p) for p in plan.ports])
            for cover, bound in self._matches(cells, patterns):
                yield cover, features.unifier.number(bound, ports)

    def _graph(self) -> FrameGraph:
        assert self.workshop.grammar.semantics
        return FrameGraph(hierarchy(self.workshop.grammar.semantics))

    def _matches(self, cells: Cells, patterns: Sequence[_Pattern]) -> Iterator[tuple[int, Cells]]:
        """Yield the cover and the bound cells for each way to map the patterns onto distinct literals."""
        stack = [(0, 0, cells)]
        while stack:
            done, cover, cells = stack.pop()
            if done == len(patterns):
                yield cover, cells
                continue
            negated, values = patterns[done]
            for literal, unit in zip(self._counts, self.stock.units, strict=True):
                if (literal.negated, len(literal.arguments) + 2) != (negated, len(values)):
                    continue
                if isinstance(values[1], str) and values[1] not in literal.predicate:
                    continue
                if (more := self.stock.join(cover, unit)) is not None:
                    bound = list(cells)
                    pairs = zip(values, literal.names, strict=True)
                    if unify(bound, [(value, self._constant(name, bound)) for value, name in pairs if name]):
                        stack.append((done + 1, more, bound))

    def _constant(self, name: Name, cells: Cells) -> Value:
        if len(name) == 1 and (self._atoms is None or name <= self._atoms):
            return min(name)
        cells.append(name if len(name) > 1 else {_NAME: min(name)})
        return len(cells) - 1

    @cached_property
    def _finite(self) -> Wording | None:
        """The forest of all lengths, unless words with no literal can be added without end."""
        with suppress(Endless):
            return self.wording(self.forest(self.offers, None))
        return None

    def wordings(self) -> Iterator[tuple[Wording, int]]:
        return ((self._finite, n) for n in self._finite.lengths) if self._finite else super().wordings()

    @property
    def finite(self) -> bool:
        return super().finite or self._finite is not None

    @property
    def selective(self) -> bool:
        return True

    def whole(self) -> Wording:
        return self._finite or super().whole()

    def admits(self, derivation: BareDerivation) -> bool:
        if not super().admits(derivation):
            return False
        graph, uses = self._graph(), [node.anchored for node in derivation.tree.walk()]
        graph.label = lambda: graph.new(None)  # type: ignore[method-assign]
        graph.derive(derivation)
        cells, _, patterns = _patterns(graph, list(enumerate(uses)), [])
        return len(patterns) == len(self.literals) and any(self._matches(cells, patterns))

    def obstacle(self) -> str:
        chart = self.chart(self.offers, None)
        chart.polar = False
        with suppress(Endless):
            chart.forest()

        def lacking(fields: int) -> str:
            pairs = zip(self._counts, self.stock.fields, strict=True)
            return ", ".join(str(literal) for literal, field in pairs if not field & fields)

        start = self.workshop.start
        if unsaid := lacking(chart.offered):
            said = {
                atom for _, needs in self.workshop.grammar.table(_said) for name in needs for atom in name
            }
            first = min(next(each for each in self._counts if unsaid.startswith(str(each))).predicate)
            hint = " with these arguments" if first in said else did_you_mean(first, said)
            return f"no word expresses {unsaid}{hint}"
        if not chart.reached:
            return f"the trees for these literals make no whole {start}: a slot stays open, or features clash"
        if apart := lacking(chart.reached):
            return f"the trees for {apart} attach to no {start} that the other literals give"
        return "each literal has a tree that fits, but no sentence has them all, each once"


def _patterns(
    graph: FrameGraph, uses: Sequence[tuple[int | None, Anchored]], ports: list[object]
) -> tuple[Cells, Sequence[Value], list[_Pattern]]:
    """Return a graph's cells, the values of some of its roots, and the literals of its trees."""
    roots, shapes = list(ports), []
    for scope, anchored in uses:
        for prefix, meaning in anchored.meanings():
            for label, predicate, arguments, negated in meaning.literals:
                shapes.append((negated, slice(len(roots), len(roots) + 2 + len(arguments))))
                for each in (label, predicate, *arguments):
                    graph.roots[_NAME, len(roots)] = graph.value(each, meaning, prefix, scope)
                    roots.append((_NAME, len(roots)))
    values, cells = from_graph(graph, roots)
    return list(cells), values[: len(ports)], [_Pattern(negated, values[part]) for negated, part in shapes]


def _said(grammar: Grammar) -> list[tuple[TreeOffer, list[Name]]]:
    """Return each offer, with some of the names that a meaning must have if it is to be used.

    These are the atoms in its literals, and those that an entry gives them through the tree's interface.
    """
    assert grammar.semantics
    found = []
    for tree, offers in grammar.table(whole_lexicon).items():
        graph = FrameGraph(hierarchy(grammar.semantics))
        if not graph.add(equations(Anchored(tree, (), 0))):
            continue
        meaning = tree.meaning or Meaning()
        parts = (each for literal in meaning.literals for each in (literal.predicate, *literal.arguments))
        cells = {graph.find(graph.value(each, meaning, "", None)) for each in parts}
        own = [graph.atoms(cell) for cell in cells if graph.atoms(cell)]
        interface = graph.content(graph.root((None, None, Side.INTERFACE)))
        features = interface.items() if isinstance(interface, dict) else ()
        paths = {Path(None, Side.INTERFACE, (name,)) for name, cell in features if graph.find(cell) in cells}
        for offer in offers:
            needs, entry = list(own), offer.lexeme.entry
            if entry:
                labels = entry.meaning.labels if entry.meaning else frozenset()
                given = (each.right for each in entry.equations if each.left in paths)
                stated = (each.predicate for each in (entry.meaning.literals if entry.meaning else ()))
                needs += [each for each in given if not isinstance(each, Path) and not each & labels]
                needs += [
                    frozenset([each]) for each in stated if isinstance(each, str) and each not in labels
                ]
            found.append((offer, needs))
    return found
