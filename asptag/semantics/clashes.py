"""Why the meanings of a derivation do not unify: what clashes, and where each part came from."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass

from asptag.errors import Source
from asptag.grammar.anchored import Anchored
from asptag.grammar.equations import Path
from asptag.grammar.meaning import TypeRule, Way, type_of
from asptag.semantics.graph import LenientGraph, equations
from asptag.unification.frames import attributes, is_label
from asptag.unification.hierarchy import about_attributes, own_types


@dataclass(frozen=True)
class ClashPart:
    """One of the values that clash at a frame node, and the tree that requires it."""

    kind: str
    """type, atom, label or attribute."""
    value: str
    tree: int
    """Which of the derivation's trees asks for it."""
    source: Source | None
    implies: str = ""
    """For a type: the type that follows from it, if that is the one that clashes."""
    rule: str = ""
    """If a type rule asks for it, that rule's types. `tree` is then the one that has the rule's frame."""


@dataclass(frozen=True)
class FrameClash:
    kind: str
    """incompatible (types), undeclared (a type), rule (on attributes) or values."""
    tree: int
    path: Way
    """The attributes that lead to the clash from a frame of that tree."""
    parts: tuple[ClashPart, ...]
    rule_source: Source | None = None


def clashes(graph: LenientGraph, uses: Sequence[tuple[Hashable, Anchored]]) -> list[FrameClash]:
    """Return the clashes in a graph on which `close` has been called, with clashes of types first.

    `uses` has the graph's trees, each with the scope under which it was added.
    """
    broken = graph.clashes()
    if not broken:
        return []
    places = _places(graph, uses)
    parts: dict[int, list[ClashPart]] = {cell: [] for cell in broken}
    for cell, part in (*_given(graph, uses), *_ruled(graph, places)):
        parts.get(graph.find(cell), []).append(part)
    found = []
    for cell, rule in broken.items():
        where = places.get(cell) or (parts[cell][0].tree if parts[cell] else 0, ())
        kind, chosen = _culprits(graph, list(dict.fromkeys(parts[cell])), rule)
        found.append(FrameClash(kind, *where, tuple(chosen), rule.source if rule else None))
    return sorted(found, key=lambda clash: (clash.kind == "values", len(clash.path)))


def _culprits(
    graph: LenientGraph, parts: list[ClashPart], rule: TypeRule | None
) -> tuple[str, list[ClashPart]]:
    types = [part for part in parts if part.kind == "type"]
    if rule is None:
        atoms = {
            (p.value, p.kind == "label" and p.tree): p for p in reversed(parts) if p.kind in ("atom", "label")
        }
        others = types or [part for part in parts if part.kind == "attribute"]
        return "values", [*reversed(atoms.values()), *others[:1]]
    if about_attributes(rule.conditions):
        return "rule", types
    chosen = []
    for name in sorted(own_types(rule.conditions)):
        behind = [p for p in types if name in graph.hierarchy.implied(frozenset([p.value])).types]
        if not behind:  # It follows only from several types together.
            return "incompatible", types
        # XMG spells out all that a type implies, so the type that its writer gave is the most specific one.
        first = min(
            behind, key=lambda p: (bool(p.rule), -len(graph.hierarchy.implied(frozenset([p.value])).types))
        )
        chosen.append(
            ClashPart("type", first.value, first.tree, first.source, name * (name != first.value), first.rule)
        )
    return "incompatible" if rule in graph.hierarchy.rules else "undeclared", chosen


def _places(graph: LenientGraph, uses: Sequence[tuple[Hashable, Anchored]]) -> dict[int, tuple[int, Way]]:
    """Map each frame node to a tree's number and a path from one of its frames, non-empty if possible."""
    roots = {
        graph.find(graph.value(frame, meaning, prefix, scope)): (number, ())
        for number, (scope, anchored) in reversed(list(enumerate(uses)))
        for prefix, meaning in anchored.meanings()
        for frame in meaning.frames
    }
    found: dict[int, tuple[int, Way]] = {}
    pending: list[tuple[int, tuple[int, Way]]] = list(roots.items())
    for cell, (number, way) in pending:
        for name, below in attributes(graph.content(cell)).items():
            if (below := graph.find(below)) not in found:
                found[below] = number, (*way, name)
                pending.append((below, found[below]))
    return {**roots, **found}


def _given(graph: LenientGraph, uses: Iterable[tuple[Hashable, Anchored]]) -> Iterator[tuple[int, ClashPart]]:
    """Yield each cell with a type, atom, label or attribute that a tree or an entry gives it."""
    for number, (scope, anchored) in enumerate(uses):
        for prefix, meaning in anchored.meanings():
            for label in sorted(meaning.labels):
                yield (
                    graph.value(label, meaning, prefix, scope),
                    ClashPart("label", label, number, meaning.source),
                )
        for equation in equations(anchored):
            owner, side, way = equation.left
            root, name, source = graph.root((scope, owner, side)), type_of(equation), equation.source
            way, said = way[:-1] if name else way, list[tuple[Way, str, str]]()
            if name:
                said.append((way, "type", name))
            elif not (isinstance(equation.right, Path) or is_label(equation.right)):
                said.append((way, "atom", "|".join(sorted(equation.right))))
            said += [(way[:-1], "attribute", way[-1])] if way else []
            for to, kind, value in said:
                if (cell := graph.follow(root, to)) is not None:
                    yield cell, ClashPart(kind, value, number, source)


def _ruled(graph: LenientGraph, places: dict[int, tuple[int, Way]]) -> Iterator[tuple[int, ClashPart]]:
    """Yield each cell with a type or an atom that a type rule about attributes has given it."""
    for node, (number, _) in places.items():
        for rule in graph.applied(node):
            name = " & ".join(sorted(own_types(rule.conditions))) or "any type"
            for way, kind, atoms, _ in rule.consequences or ():
                if (kind or atoms) and (cell := graph.follow(node, way)) is not None:
                    value = kind or "|".join(sorted(atoms))
                    yield cell, ClashPart("type" if kind else "atom", value, number, rule.source, rule=name)


def summary(clash: FrameClash) -> str:
    """The clash in a few words."""
    names = [describe(part) for part in clash.parts]
    if clash.kind == "undeclared":
        return f"{names[0]} is not declared"
    if clash.kind == "rule":
        return f"a rule forbids these attributes{' for ' + ' and '.join(names) if names else ''}"
    if len(names) == 1:
        return f"a rule forbids {names[0]}"
    verb = "do not unify" if clash.kind == "values" else "are incompatible"
    return f"{' and '.join(names) or 'two values'} {verb}"


def describe(part: ClashPart) -> str:
    return f"the {part.kind} {part.value}" + f" (a kind of {part.implies})" * bool(part.implies)
