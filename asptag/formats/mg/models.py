"""The tree description that a run of a class has gathered, and the run's values in each of its models."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from copy import copy
from functools import cached_property
from itertools import combinations

from asptag import limits
from asptag.errors import Source
from asptag.formats.mg.machine import Run
from asptag.formats.mg.program import FEATURES, PROPERTIES, Program
from asptag.formats.mg.store import Store
from asptag.metagrammar.classes import Alternative, Reason, Remark
from asptag.metagrammar.description import Description, Point, Principle, Tie, TieKind, TreeModel
from asptag.metagrammar.explanation import explain
from asptag.metagrammar.solver import ModelFinder

_COLOURS = ("red", "black", "white")


class Described:
    """A run that has come to its end. If it fails before the solver is asked, its store says why."""

    def __init__(self, program: Program, run: Run, pictured: bool = False) -> None:
        """With `pictured`, each point has its properties and features as notes."""
        self.run, self.store, self._program = run, run.store, program
        store, named = run.store, dict[int, tuple[str, Source]]()
        for record, [cell] in run.said("node"):
            if not named.get(cell := store.find(cell), [""])[0]:
                named[cell] = record.text, record.source
        self.nodes = list(named)
        """The cell of each point."""
        self._parts = [[store.features(store.features(c)[p]) for p in (PROPERTIES, FEATURES)] for c in named]
        self._categories = [store.atoms(own["cat"]) if "cat" in own else None for _, own in self._parts]
        has, principles = self._principles()
        points = [
            self._point(number, *each, has[number], pictured) for number, each in enumerate(named.values())
        ]
        relations = tuple(self._relations(points))
        if program.colour:  # Nodes that merge have different colours.
            for cell in named:
                store.drop(store.features(cell)[PROPERTIES], "color")
        pairs = combinations(range(len(points)), 2) if len(points) <= limits.DESCRIPTION_SIZE else ()
        compatible = self._coloured(points, list(pairs)) if program.colour else list(filter(self._fit, pairs))
        self.description = Description(tuple(points), relations, tuple(compatible), principles)

    def _coloured(self, points: Sequence[Point], pairs: list[tuple[int, int]]) -> list[tuple[int, int]]:
        """Return the pairs that fit: a white and a black node, or two white ones that may share a black."""
        found = [
            p
            for p in pairs
            if {points[p[0]].colour, points[p[1]].colour} == {"black", "white"} and self._fit(p)
        ]
        blacks: dict[int, set[int]] = {n: set() for n, point in enumerate(points) if point.colour == "white"}
        for a, b in found:
            blacks[a if a in blacks else b].add(b if a in blacks else a)
        rivals = [(a, b) for a, b in combinations(blacks, 2) if blacks[a] & blacks[b]]
        return found + list(filter(self._fit, rivals))

    def _principles(self) -> tuple[list[frozenset[str]], tuple[Principle, ...]]:
        """Return what each node has, and the principles that could rule out a model of this description."""
        store, principles = self.store, self._program.principles
        names = {each.partition("=")[0] for principle in principles for each in principle.properties}
        has = []
        for properties, features in self._parts:
            holders = (properties, features, *(store.features(features.get(side)) for side in ("top", "bot")))
            has.append({f"{n}={store.atom(each[n])}" for each in holders for n in names if n in each})
        present = [each for some in has for each in some]
        relevant = [p for p in principles if present.count(p.properties[0]) > (p.name == "unicity")]
        spoken = frozenset(each for principle in relevant for each in principle.properties)
        return [spoken & some for some in has], tuple(relevant)

    def _point(self, number: int, name: str, source: Source, has: frozenset[str], pictured: bool) -> Point:
        store, (properties, features) = self.store, self._parts[number]
        name = f"{name or 'node'}[{'|'.join(sorted(self._categories[number] or '_'))}]"
        if len(content := store.features(self.nodes[number])) > 2:
            stray = min(content.keys() - {PROPERTIES, FEATURES})
            remark = Remark(f"it is given '{stray}', as if it were a structure", source)
            store.failure = Reason(f"the node {name} is unified with a feature structure", (remark,))
        colour, rank = (store.atom(properties[p]) if p in properties else "" for p in ("color", "rank"))
        colour = (colour if colour in _COLOURS else "none") if self._program.colour else ""
        ranked = self._program.rank and rank.isascii() and rank.removeprefix("-").isdigit() and len(rank) < 9
        notes: list[str] = []
        if pictured:
            notes += [f"({key}={store.spelled(cell)})" for key, cell in sorted(properties.items())]
            values = (
                (key, store.spelled(cell, 2, self._tags))
                for key, cell in sorted(features.items())
                if key != "cat"
            )
            notes += [f"{key}={value}" for key, value in values if value not in ("_", "[]")]
        return Point(name, source, colour, int(rank) if ranked else None, has, notes=tuple(notes))

    @cached_property
    def _tags(self) -> dict[int, str]:
        """A tag for each variable that the nodes' features have more than once."""
        store = self.store
        holders = store.below([store.features(node)[FEATURES] for node in self.nodes], True)
        uses = Counter(store.find(cell) for holder in holders for cell in store.features(holder).values())
        shared = (cell for cell, count in uses.items() if count > 1 and store.content(cell) is None)
        return {cell: f"?{number}" for number, cell in enumerate(shared, 1)}

    def _relations(self, points: Sequence[Point]) -> Iterator[Tie]:
        numbers = {cell: number for number, cell in enumerate(self.nodes)}
        for record, cells in self.run.said("link"):
            first, second = (numbers.get(self.store.find(cell)) for cell in cells)
            if first is None or second is None:
                side = "left" if first is None else "right"
                remark = Remark(f"the variable on the {side} never stands after `node`", record.source)
                self.store.failure = Reason("a relation names something that is no node", (remark,))
            elif first == second:
                remark = Remark(f"both sides are {points[first].name}", record.source)
                self.store.failure = Reason("a node is related to itself", (remark,))
            else:
                yield Tie(TieKind(record.text), first, second, record.source)

    def _fit(self, pair: tuple[int, int]) -> bool:
        first, second = self._categories[pair[0]], self._categories[pair[1]]
        return not (first and second and first.isdisjoint(second)) and not self._obstacle(*pair)

    def _obstacle(self, first: int, second: int) -> Reason | None:
        tried, (a, b) = copy(self.store), (self._parts[each][1] for each in (first, second))
        # The categories go first, as they are the plainest reason.
        if "cat" not in a or "cat" not in b or tried.unify(a["cat"], b["cat"], "cat"):
            tried.unify(self.nodes[first], self.nodes[second])
        return tried.failure

    def outcomes(self, models: Sequence[TreeModel]) -> Iterator[tuple[TreeModel | None, Store]]:
        """Yield each model with the values that it has. Where those clash, the store has failed."""
        run = self.run
        frames = [cells[0] for _, cells in run.said("frame")]
        typed = [cells for _, cells in run.said("typed")]
        reaches = [(cells, record.source) for record, cells in run.said("reaches")]
        for model in models if self.nodes else [None]:
            store = copy(self.store)
            for first, *others in (node.points for node in model.walk()) if model else ():
                for other in others:
                    store.unify(self.nodes[first], self.nodes[other])
            finished = store.with_frames(frames, typed, reaches) if frames and not store.failure else [store]
            yield from ((model, each) for each in finished)


def solved(
    described: Sequence[Described], solver: ModelFinder
) -> Iterator[tuple[Described, Sequence[TreeModel]]]:
    """Yield the descriptions that have not failed yet, each with its models."""
    described = [each for each in described if not each.store.failure]
    found = iter(solver.models([each.description for each in described if each.nodes]))
    return ((each, next(found) if each.nodes else ()) for each in described)


def alternative(program: Program, run: Run, solver: ModelFinder) -> Alternative:
    """Return what a run describes, and why it gives no entry if it gives none."""
    if run.store.failure:
        return Alternative(run.trace, None, run.store.failure)
    described = Described(program, run, pictured=True)
    reason = run.store.failure
    for _, models in solved([described], solver):
        failures = [store.failure for _, store in described.outcomes(models)]
        if all(failures):
            reason = failures[0] if failures else explain(described.description, described._obstacle)
    return Alternative(run.trace, described.description, reason)
