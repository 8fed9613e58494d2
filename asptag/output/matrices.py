"""Nodes' feature structures as attribute-value matrices, cut down to the features that the user wants."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from asptag.output.characters import visible
from asptag.output.layout import Figure
from asptag.output.meaning import Matrix
from asptag.unification.graph import FeatureGraph

ALL = "all"


class Matrices:
    """Puts the structures of one graph on figures. A shared value keeps its tag from picture to picture.

    `features` are names or paths such as `agr.num`, which are found at any depth, or else `all`.
    """

    def __init__(self, graph: FeatureGraph, features: Sequence[str]) -> None:
        self._graph, self._features = graph, features
        self._tags: dict[int, int] = {}
        self._above: set[str] = set()
        """The features on the way to a wanted one. What is shared there is tagged too."""

    def attach(self, sides: Sequence[tuple[Figure, str, int]]) -> None:
        """Draw each cell under a figure's label, with a name. All these make up one picture."""
        graph = self._graph
        found = [each for *_, root in sides for each in _paths(graph, root)]
        self._above |= {name for path, *_ in found if self._wanted(path) for name in path.split(".")}
        # A shared structure's parts are counted once, since its own tag says that they are shared.
        edges = {(mother, path.rpartition(".")[2], cell) for path, mother, cell in found if self._shown(path)}
        uses = Counter(graph.find(cell) for *_, cell in (*edges, *sides))
        # Of the tags of values that have since been unified, the oldest stays.
        tags = {graph.find(cell): tag for cell, tag in reversed(self._tags.items())}

        def matrix(cell: int, path: str, met: set[int]) -> Matrix:
            content = graph.content(cell)
            atoms = sorted(content) if self._wanted(path) and isinstance(content, frozenset) else []
            tag = ""
            settled = isinstance(content, frozenset) and len(content) == 1  # It is the same, shared or not.
            if uses[cell] > 1 and not settled and self._shown(path):
                if cell not in tags:
                    tags[cell] = self._tags[cell] = len(self._tags) + 1
                tag = f"[{tags[cell]}]"
            below = [] if cell in met else _features(graph, cell)
            met.add(cell)
            rows = [(visible(name), matrix(inner, f"{path}.{name}", met)) for name, inner in below]
            return Matrix(tag, (), tuple(row for row in rows if any(row[1])), visible("|".join(atoms)))

        for figure, name, cell in sides:
            if any(whole := matrix(graph.find(cell), "", set())):
                figure.matrices.append((name, whole))

    def _shown(self, path: str) -> bool:
        return self._wanted(path) or self._above.issuperset(path.split("."))

    def _wanted(self, path: str) -> bool:
        return bool(path) and any(_matches(name, path) for name in self._features)


def lacking(features: Sequence[str], structures: Iterable[tuple[FeatureGraph, int]]) -> list[str]:
    """Return a line that names the wanted features that none of these structures has, if there are any."""
    known = {path for graph, cell in structures for path, *_ in _paths(graph, cell)} if features else set()
    if not (missing := [name for name in features if not any(_matches(name, path) for path in known)]):
        return []
    if not known:
        return ["No node has any features."]
    names = ", ".join(sorted({path.rpartition(".")[2] for path in known}))
    return [visible(f"No node has the feature {' or '.join(missing)}. Those here are {names}.")]


def _matches(name: str, path: str) -> bool:
    return name == ALL or f".{name}." in f"{path}."


def _features(graph: FeatureGraph, cell: int) -> list[tuple[str, int]]:
    content = graph.content(cell)
    return sorted((n, graph.find(inner)) for n, inner in content.items()) if isinstance(content, dict) else []


def _paths(graph: FeatureGraph, root: int) -> Iterator[tuple[str, int, int]]:
    """Yield each feature in a structure: its path, as `.agr.num`, the cell that has it, and its value."""
    pending, met = [("", graph.find(root))], {graph.find(root)}
    for path, cell in pending:
        for name, inner in _features(graph, cell):
            yield f"{path}.{name}", cell, inner
            pending += [(f"{path}.{name}", inner)] * (inner not in met)
            met.add(inner)
