"""A meaning as nested structures with variables, which is how both formats and `show` state it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Iterable
from typing import NamedTuple

from asptag.formats.structures import Owner, Value, fresh
from asptag.grammar.equations import Equation, Path, Side
from asptag.grammar.meaning import TYPE, Argument, Meaning
from asptag.unification.graph import FeatureGraph

_Arcs = Callable[[int], dict[str, int]]


class Statement(NamedTuple):
    """A structure has its features where it first occurs among the sides, and again among the rest.

    An argument is a variable or an atom, and nothing more.
    """

    sides: dict[Owner, Value]
    """The structures of the nodes and of the interface, without what only frames have."""
    frames: list[Value]
    bindings: list[tuple[str, Value]]
    """What is said of variables that are in no frame."""
    relations: list[tuple[str, list[Value]]]
    literals: list[tuple[list[Value], bool]]
    """The label, the predicate and the arguments; and whether the literal is negated."""
    scopes: list[list[Value]]


def split_types(value: Value) -> tuple[list[str], list[tuple[str, Value]]]:
    """A structure's types, and its attributes."""
    types = [name.removeprefix(TYPE) for name, _ in value.features if name.startswith(TYPE)]
    return types, [pair for pair in value.features if not pair[0].startswith(TYPE)]


def statement(syntax: Iterable[Equation], meaning: Meaning, kept: Collection[str] = ()) -> Statement | None:
    """Solve a meaning together with some equations. None if they clash. `kept` variables keep their names."""
    syntax, graph = list(syntax), FeatureGraph()
    if not graph.add([*syntax, *meaning.equations]):
        return None
    paths = [path for equation in syntax for path in equation.paths()]
    paths += [path for each in meaning.equations for path in each.paths() if path.side is not Side.VARIABLE]
    syntactic = {
        (graph.cell(path._replace(features=path.features[:i])), name)
        for path in paths
        for i, name in enumerate(path.features)
        if not name.startswith(TYPE)
    }

    def all_arcs(cell: int) -> dict[str, int]:
        content = graph.content(cell)
        return (
            {name: graph.find(below) for name, below in content.items()} if isinstance(content, dict) else {}
        )

    def syntactic_arcs(cell: int) -> dict[str, int]:
        return {name: below for name, below in all_arcs(cell).items() if (cell, name) in syntactic}

    def cell_of(variable: object) -> int:
        return graph.root((None, variable, Side.VARIABLE))

    owners: set[Owner] = {(path.owner, path.side) for path in paths if path.side is not Side.VARIABLE}
    order = sorted(
        owners, key=lambda owner: (owner[1] is Side.INTERFACE, str(owner[0]), owner[1] is Side.BOTTOM)
    )
    roots = {owner: graph.root((None, *owner)) for owner in order}
    in_syntax = _uses(roots.values(), syntactic_arcs)
    spoken = [cell_of(each.owner) for each in meaning.arguments() if isinstance(each, Path)]
    mentioned = {p.owner for each in meaning.equations for p in each.paths() if p.side is Side.VARIABLE}
    mentioned |= {each.owner for each in meaning.arguments() if isinstance(each, Path)}
    outer = {name: cell_of(name) for name in sorted(kept) if name in mentioned}
    typed = [cell for cell in in_syntax if all_arcs(cell) != syntactic_arcs(cell)]
    in_meaning = _uses([*spoken, *outer.values(), *typed], all_arcs)
    shared = {cell for cell, uses in (in_syntax + in_meaning).items() if uses > 1} | {
        *spoken[len(meaning.frames) :]
    }

    namer = _Namer(graph, shared, {cell: name for name, cell in outer.items()}, kept)
    seen: set[int] = set()
    sides = {owner: namer.value(cell, "", syntactic_arcs, seen) for owner, cell in roots.items()}
    seen = set()
    frames = [namer.value(cell, "f", all_arcs, seen) for cell in spoken[: len(meaning.frames)]]

    def argument(each: Argument, letter: str = "x") -> Value:
        if isinstance(each, str):
            return Value(atoms=(each,))
        found = namer.value(cell := cell_of(each.owner), letter, all_arcs, {cell})
        return Value(found.variable) if found.variable else found

    relations = [(name, list(map(argument, arguments))) for name, arguments in meaning.relations]
    literals = [
        ([argument(label, "l"), argument(predicate, "p"), *map(argument, arguments)], negated)
        for label, predicate, arguments, negated in meaning.literals
    ]
    scopes = [[argument(above, "h"), argument(below, "h")] for above, below in meaning.scopes]
    bindings = []
    for name, cell in [*outer.items(), *(("", cell) for cell in (*typed, *spoken))]:
        new, value = cell not in seen, namer.value(cell, "x", all_arcs, seen)
        if name and name != value.variable:
            bindings.append((name, value))
        elif new and value.variable and (value.features or value.atoms):
            bindings.append((value.variable, Value("", value.atoms, value.features)))
    sides = {owner: value for owner, value in sides.items() if value != Value()}
    return Statement(
        sides, [each for each in frames if not each.atoms], bindings, relations, literals, scopes
    )


def _uses(roots: Iterable[int], arcs: _Arcs) -> Counter[int]:
    uses, pending = Counter[int](), list(roots)
    for cell in pending:
        uses[cell] += 1
        if uses[cell] == 1:
            pending += arcs(cell).values()
    return uses


class _Namer:
    def __init__(
        self, graph: FeatureGraph, shared: set[int], names: dict[int, str], taken: Iterable[str]
    ) -> None:
        self._graph, self._shared, self._names, self._taken = graph, shared, names, set(taken)

    def value(self, cell: int, hint: str, arcs: _Arcs, seen: set[int]) -> Value:
        content = self._graph.content(cell)
        atoms = tuple(sorted(content)) if isinstance(content, frozenset) else ()
        if len(atoms) == 1:
            return Value(atoms=atoms)
        if cell in self._shared and cell not in self._names:
            self._names[cell] = fresh("".join(filter(str.isalnum, hint)) or "x", self._taken, "")
            self._taken.add(self._names[cell])
        if cell in seen:
            return Value(self._names.get(cell, ""), atoms)
        seen.add(cell)
        features = [
            (name, Value() if name.startswith(TYPE) else self.value(below, name, arcs, seen))
            for name, below in arcs(cell).items()
        ]
        return Value(self._names.get(cell, ""), atoms, tuple(features))
