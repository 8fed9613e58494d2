"""Reading off a derivation's meaning, with its nodes numbered so that equal meanings compare equal."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from json import dumps
from typing import Any, NamedTuple, TypeVar

from asptag.grammar.derivation import BareDerivation
from asptag.semantics.graph import FrameGraph
from asptag.unification.frames import attributes, is_label, types_of
from asptag.unification.hierarchy import hierarchy

T = TypeVar("T")

Referent = int | str
"""A node or a variable by its number, or an atom. A choice of atoms has `|` between them."""
Row = tuple[Referent, ...]
Numbers = dict[int, int]

NOT = "¬"
"""Stands before the predicate of a negated literal."""
_TIES = 24
"""The most numberings that are tried side by side while they are equally good."""


class FrameNode(NamedTuple):
    types: tuple[str, ...]
    attributes: dict[str, Referent]


@dataclass(frozen=True)
class Interpretation:
    nodes: tuple[FrameNode, ...]
    """In depth-first order, from the nodes that no other leads to."""
    relations: tuple[Row, ...]
    """Each is a name and arguments."""
    literals: tuple[Row, ...]
    """Each is a label, a predicate and arguments. Their numbers are not those of the nodes."""
    scopes: tuple[Row, ...]
    """In each pair, the first outscopes the second."""
    cells: tuple[int, ...] = ()
    """Each node's cell in the graph that it was read from."""
    variables: tuple[int, ...] = ()
    """The cell of each numbered variable in the literals."""


def solved(derivation: BareDerivation) -> FrameGraph | None:
    """Return a derivation's unified features and frames.

    The result is None if the grammar has no semantics, or if the meanings clash, as those of fragments may.
    """
    if derivation.semantics is None:
        return None
    graph = FrameGraph(hierarchy(derivation.semantics))
    return graph if graph.derive(derivation) else None


def fields(derivation: BareDerivation) -> dict[str, Any]:
    """Return the JSON fields `frame`, `literals` and `scopes`, or those that the grammar's meanings use."""
    if derivation.semantics is None or (graph := solved(derivation)) is None:
        return {}
    found, made = reading(derivation, graph), dict[str, Any]()
    if derivation.semantics.frames:
        made["frame"] = {
            "nodes": list(map(_plain, found.nodes)),
            "relations": list(map(list, found.relations)),
        }
    if derivation.semantics.flat:
        made.update(literals=list(map(list, found.literals)), scopes=list(map(list, found.scopes)))
    return made


def reading(derivation: BareDerivation, graph: FrameGraph) -> Interpretation:
    """The meaning of a derivation, from the graph that `solved` gives."""
    roots: list[Referent] = []
    relations, literals, scopes = list[Row](), list[Row](), list[Row]()
    for scope, use in enumerate(derivation.tree.walk()):
        for prefix, meaning in use.anchored.meanings():
            at = {
                each: _value(graph, graph.value(each, meaning, prefix, scope)) for each in meaning.arguments()
            }
            roots += [at[frame] for frame in meaning.frames]
            relations += [(name, *(at[each] for each in arguments)) for name, arguments in meaning.relations]
            for label, predicate, arguments, negated in meaning.literals:
                said = predicate if isinstance(predicate, str) else at[predicate]
                said = NOT + (said if isinstance(said, str) else "") if negated else said
                literals.append((at[label], said, *(at[each] for each in arguments)))
            scopes += [(at[above], at[below]) for above, below in meaning.scopes]
    roots += [value for row in relations for value in row[1:]]
    cells, nodes = _nodes(graph, [root for root in roots if isinstance(root, int)], relations)
    variables, rows = _literals(literals)
    scopes = _sorted([_numbered(row, variables) for row in scopes], {})
    return Interpretation(
        tuple(nodes),
        tuple(_sorted(relations, cells)),
        tuple(rows),
        tuple(scopes),
        tuple(cells),
        tuple(variables),
    )


def _value(graph: FrameGraph, cell: int) -> Referent:
    atoms = graph.atoms(cell)
    return "|".join(sorted(atoms)) if atoms and not is_label(atoms) else graph.find(cell)


def _plain(node: FrameNode) -> dict[str, Any]:
    return {"attrs": node.attributes, "types": list(node.types)}


def _numbered(row: Row, numbers: Numbers) -> Row:
    """The row with its cells' numbers, which are given out as cells are first met."""
    return tuple([numbers.setdefault(v, len(numbers)) if isinstance(v, int) else v for v in row])


def _sorted(rows: Iterable[Row], numbers: Numbers) -> list[Row]:
    distinct = {tuple([numbers.get(v, v) if isinstance(v, int) else v for v in row]) for row in rows}
    return sorted(distinct, key=lambda row: [(isinstance(value, str), value) for value in row])


def _least(
    groups: Sequence[Sequence[int]], extend: Callable[[int, Numbers], tuple[object, list[T]]]
) -> list[tuple[Numbers, list[T]]]:
    """Order the members of each group in turn so that the JSON text sorts first, and return the best orders.

    `extend` numbers a member's cells, and returns what the member adds to the text and to the result.
    """
    best: list[tuple[Numbers, list[T]]] = [({}, [])]
    for group in groups:
        ways = [(numbers, made, tuple(group)) for numbers, made in best]
        for _ in group:
            tried = []
            for numbers, made, left in ways:
                for i, member in enumerate(left):
                    more = dict(numbers)
                    shown, added = extend(member, more)
                    text = dumps(shown, separators=(",", ":"), ensure_ascii=False)
                    tried.append((text, (more, made + added, left[:i] + left[i + 1 :])))
            least = min(text for text, _ in tried)
            ways = [way for text, way in tried if text == least][: _TIES if len(group) <= 6 else 1]
        best = [way[:2] for way in ways]
    return best


def _nodes(graph: FrameGraph, roots: list[int], relations: list[Row]) -> tuple[Numbers, list[FrameNode]]:
    found: dict[int, FrameNode] = {}
    for cell in roots:
        if cell not in found:
            content = graph.content(cell)
            values = {name: _value(graph, below) for name, below in attributes(content).items()}
            found[cell] = FrameNode(tuple(sorted(types_of(content))), values)
            roots += [value for value in values.values() if isinstance(value, int)]

    def visit(start: int, numbers: Numbers) -> list[int]:
        met, stack = [], [start]
        while stack:
            if (cell := stack.pop()) not in numbers:
                numbers[cell] = len(numbers)
                met.append(cell)
                stack += [v for v in reversed(found[cell].attributes.values()) if isinstance(v, int)]
        return met

    def extend(start: int, numbers: Numbers) -> tuple[object, list[FrameNode]]:
        nodes = [
            FrameNode(types, dict(zip(values, _numbered(tuple(values.values()), numbers), strict=True)))
            for types, values in [found[cell] for cell in visit(start, numbers)]
        ]
        return list(map(_plain, nodes)), nodes

    below = {cell: set(visit(cell, {})) for cell in found}
    starts = [cell for cell in found if all(other in below[cell] for other in found if cell in below[other])]
    return min(_least([starts], extend), key=lambda way: dumps(_sorted(relations, way[0])))


def _literals(literals: list[Row]) -> tuple[Numbers, list[Row]]:
    groups: dict[str, list[int]] = {}
    for number, (_, predicate, *_) in enumerate(literals):
        groups.setdefault(predicate if isinstance(predicate, str) else "", []).append(number)

    def extend(number: int, numbers: Numbers) -> tuple[object, list[Row]]:
        row = _numbered(literals[number], numbers)
        return row, [row]

    return _least([groups[name] for name in sorted(groups)], extend)[0]
