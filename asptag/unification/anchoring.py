"""The features of anchored trees: a schema's, unified with those of an entry and its words."""

from __future__ import annotations

import pickle
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import fields
from functools import cached_property
from itertools import product
from typing import NamedTuple

from asptag.grammar.anchored import Anchored, resolve
from asptag.grammar.equations import Address, Equation, Path, Side
from asptag.grammar.trees import CATEGORY_FEATURE, Kind, Tree
from asptag.unification.graph import FeatureGraph
from asptag.unification.quick import narrowed
from asptag.unification.states import Cells, State, Value, fingerprint, freeze, from_graph, renumber, unify

Port = tuple[Address | None, Side]
_INTERFACE: Port = (None, Side.INTERFACE)


class TreeFeatures(NamedTuple):
    """An anchored tree's structures, before any top meets a bottom."""

    cells: Cells
    ports: Mapping[Port, Value]

    def signature(self) -> Hashable:
        """Return a key that two anchorings of a tree share just if their nodes have the same constraints."""
        nodes = [value for port, value in self.ports.items() if port != _INTERFACE]
        return freeze(self.cells, nodes)


class SolvedTree(Tree):
    """A tree from the cache. Its equations come solved, so they are only decoded if someone asks for them."""

    decode: Callable[[], tuple[Equation, ...]]
    solved: Mapping[str | None, bytes] = {}
    """The pickled results of `Anchorer.solve`, by the value of `only`. A changed copy has none."""

    @cached_property
    def equations(self) -> tuple[Equation, ...]:
        return self.decode()

    def __reduce__(self) -> tuple[object, ...]:
        return Tree, tuple(getattr(self, each.name) for each in fields(Tree))


class _Bundle:
    """The equations of an entry or an analysis. Many words have the same ones."""

    def __init__(self, equations: tuple[Equation, ...]) -> None:
        self.equations = equations
        self.owners = {owner for equation in equations for owner in _nodes(equation)}
        self._solved: dict[frozenset[Hashable], tuple[list[Path], State] | None] = {}

    def solved(self, tree: Tree) -> tuple[list[Path], State] | None:
        """Return the structures that the equations describe in this tree, and where each belongs."""
        absent = frozenset(o for o in self.owners if o not in tree.names and o not in tree.nodes)
        if absent not in self._solved:
            kept = [equation for equation in self.equations if absent.isdisjoint(_nodes(equation))]
            paths = (path for equation in kept for path in equation.paths() if path.side != Side.VARIABLE)
            places = list(dict.fromkeys(Path(path.owner, path.side) for path in paths))
            graph = FeatureGraph()
            roots = [(None, owner, side) for owner, side, _ in places]
            self._solved[absent] = (places, from_graph(graph, roots)) if graph.add(kept) else None
        return self._solved[absent]


def _ports(tree: Tree) -> list[Port]:
    return [*product(tree.nodes, (Side.TOP, Side.BOTTOM)), _INTERFACE]


def _nodes(equation: Equation) -> list[Hashable]:
    return [p.owner for p in equation.paths() if p.owner is not None and p.side in (Side.TOP, Side.BOTTOM)]


class Anchorer:
    """Unifies anchored trees' features. `classes` has the categories that some node leaves open.

    With `only`, every other feature is ignored.
    """

    def __init__(self, classes: Mapping[str, str], only: str | None = None) -> None:
        self.classes, self.only = classes, only
        self._schemas: dict[Tree, TreeFeatures | None] = {}
        self._bundles: dict[tuple[Equation, ...], _Bundle] = {}
        self._signatures: dict[Hashable, int] = {}
        self._numbers: dict[Hashable, int] = {}
        # Hashing equations is slow, so a tuple is first looked up by identity, and kept alive for that.
        self._known: dict[int, tuple[object, _Bundle]] = {}
        self._last: tuple[object, object, Hashable] = (None, None, ())

    def key(self, anchored: Anchored) -> Hashable:
        """Return a key that is cheap to compute. Trees with equal keys have equal features."""
        entry, anchors = anchored.entry, anchored.anchors
        if len(anchors) != 1:
            return (anchored.tree, *self._lexical(anchored))
        # A word's trees come one after another, so most have the entry and the analysis of the one before.
        analysis = anchors[0].analysis
        if entry is not self._last[0] or analysis is not self._last[1]:
            bundles = [each and each.equations and self._bundle(each.equations) for each in (entry, analysis)]
            self._last = (entry, analysis, tuple(each for each in bundles if each and each.equations))
        return anchored.tree, self._last[2]

    def features(self, anchored: Anchored) -> TreeFeatures | None:
        """Return the unified features of the tree, its entry and its words, or None if they clash."""
        tree = anchored.tree
        if tree not in self._schemas:
            self._schemas[tree] = self._schema(tree)
        schema = self._schemas[tree]
        if schema is None:
            return None
        cells, pairs = list(schema.cells), []
        for bundle, here in self._lexical(anchored):
            if (solved := bundle.solved(tree)) is None:
                return None
            state = renumber(solved[1], len(cells))
            cells += state.cells
            for (owner, side, _), value in zip(solved[0], state.ports, strict=True):
                address = tree.names[owner] if isinstance(owner, str) else here if owner is None else owner
                pairs.append((schema.ports[_INTERFACE if side is Side.INTERFACE else (address, side)], value))
        return TreeFeatures(cells, schema.ports) if unify(cells, pairs) else None

    def distinct(self, candidates: Iterable[Anchored]) -> list[Anchored]:
        """Drop the anchored trees whose features clash, and keep one of each that are the same."""
        return self.merge(anchored for anchored in candidates if self.features(anchored))

    def merge(self, consistent: Iterable[Anchored]) -> list[Anchored]:
        """Of anchored trees that are the same, keep the first with the greatest weight."""
        alike: dict[Hashable, list[Anchored]] = {}
        for anchored in consistent:
            alike.setdefault(identity(anchored), []).append(anchored)
        kept: dict[Hashable, Anchored] = {}
        for name, group in alike.items():
            for anchored in sorted(group, key=lambda anchored: -anchored.weight):
                kept.setdefault((name, len(group) > 1 and self.signature(anchored)), anchored)
        return list(kept.values())

    def signature(self, anchored: Anchored) -> int:
        """Return a number that two consistent anchorings of a tree share just if they are the same."""
        key = (self.key(anchored), anchored.entry and anchored.entry.meaning)
        if key not in self._signatures:
            features = self.features(anchored)
            assert features is not None
            signature = with_meanings(anchored) if anchored.meanings() else features.signature()
            self._signatures[key] = self._numbers.setdefault(signature, len(self._numbers))
        return self._signatures[key]

    def _lexical(self, anchored: Anchored) -> list[tuple[_Bundle, Address]]:
        found = []
        if anchored.entry and anchored.entry.equations:
            found.append((self._bundle(anchored.entry.equations), anchored.anchors[0].address))
        for address, _, analysis in anchored.anchors:
            if analysis and analysis.equations:
                found.append((self._bundle(analysis.equations), address))
        return found

    def _bundle(self, equations: tuple[Equation, ...]) -> _Bundle:
        if id(equations) not in self._known:
            kept = tuple(self.relevant(equations))
            self._known[id(equations)] = (equations, self._bundles.setdefault(kept, _Bundle(kept)))
        return self._known[id(equations)][1]

    def _schema(self, tree: Tree) -> TreeFeatures | None:
        stored = tree.solved.get(self.only) if isinstance(tree, SolvedTree) else None
        state = pickle.loads(stored) if stored else self.solve(tree)
        return state and TreeFeatures(list(state.cells), dict(zip(_ports(tree), state.ports, strict=True)))

    def solve(self, tree: Tree) -> State | None:
        """Return the structures that a tree's own equations describe, or None if they clash."""
        graph = FeatureGraph()
        equations = resolve(self.relevant(tree.equations), tree)
        if not (graph.add(equations) and graph.add(self.relevant(self.category_equations(tree)))):
            return None
        return from_graph(graph, [(None, *port) for port in _ports(tree)])

    def relevant(self, equations: Iterable[Equation]) -> Iterable[Equation]:
        """Return the equations as far as they are not ignored."""
        return equations if self.only is None else narrowed(equations, self.only)

    def start_equations(self, categories: Sequence[str]) -> list[Equation]:
        """Return what `category_equations` does, for the root of a sentence with these categories."""
        if not any(category in self.classes for category in categories):
            return []
        return [Equation(Path(None, Side.TOP, (CATEGORY_FEATURE,)), frozenset(categories))]

    def category_equations(self, tree: Tree) -> Sequence[Equation]:
        """The chart matches classes of categories; these equations tell a class's members apart."""
        return [
            Equation(Path(address, side, (CATEGORY_FEATURE,)), frozenset(node.categories), tree.source)
            for address, node in (tree.nodes.items() if self.classes else ())
            if node.category in self.classes and node.kind not in (Kind.WORD, Kind.EMPTY)
            for side in (Side.TOP, Side.BOTTOM)
        ]


def with_meanings(anchored: Anchored) -> Hashable:
    """As `TreeFeatures.signature`, with all that the tree's and the entry's meanings speak of."""
    graph, meanings = FeatureGraph(), anchored.meanings()
    if not (graph.add(anchored.equations()) and graph.add(anchored.meaning_equations())):
        return None
    roots: list[Hashable] = [
        (None, at, side) for at in anchored.tree.nodes for side in (Side.TOP, Side.BOTTOM)
    ]
    for prefix, meaning in meanings:
        variables = (each for each in meaning.arguments() if isinstance(each, Path))
        roots += [(None, f"{prefix}{each.owner}", Side.VARIABLE) for each in variables]
    return tuple(filter(None, (meaning.outline() for _, meaning in meanings))), fingerprint(
        from_graph(graph, roots)
    )


def identity(anchored: Anchored) -> Hashable:
    """Return the tree and its positions: all that tells anchored trees apart, but for their features."""
    if len(anchored.anchors) < 2:
        return anchored.tree, anchored.position
    return anchored.tree, *sorted(placed.position for placed in anchored.anchors)
