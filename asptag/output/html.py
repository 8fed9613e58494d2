"""One page that works offline. It holds each shared node once, and draws a derivation when it is chosen."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from json import dumps
from pathlib import Path

from asptag.grammar.anchored import Anchored, resolve
from asptag.grammar.derivation import BareDerivation, DerivationNode
from asptag.grammar.equations import Side, gorn
from asptag.grammar.trees import Tree
from asptag.output.characters import digits, visible
from asptag.output.figures import branch_label, footnote, node_label, number, summary
from asptag.output.result import Result
from asptag.output.sharing import Fold
from asptag.unification.graph import FeatureGraph

SHARED_SCRIPTS = ("page_model.js", "page_drawing.js", "page_trees.js", "page_choices.js")
"""The scripts that the page of `asptag serve` also uses."""


def source(*names: str, folder: Path = Path(__file__).parent) -> str:
    """Return the text of some of the page's files."""
    return "\n".join((folder / name).read_text("utf-8") for name in names)


def header() -> str:
    page = source("page.html").replace("/* style */", source("page.css"))
    return page.replace("/* script */", source(*SHARED_SCRIPTS, "page_narrowing.js", "page.js"))


def render(result: Result) -> Iterator[str]:
    yield '<script type="application/json" class="result">'
    yield from data(result)
    yield "</script>\n"


def data(result: Result) -> Iterator[str]:
    """Yield the pieces of a JSON object with all that the scripts need to draw a result."""
    about = {
        "sentence": visible(result.sentence),
        "status": result.status.value,
        "count": digits(result.count),
        "summary": summary(result),
        "ranked": result.ranked,
        "notices": list(map(visible, result.notices)),
        "steps": result.style.steps,
        "features": list(map(visible, result.style.features)),
    }
    yield f'{_json(about)[:-1]},"records":['
    records, comma = _Records(), "\n"
    for derivation in result.derivations:
        yield comma + records.add(derivation)
        comma = ",\n"
    yield "]}"


def footer() -> str:
    return "</body>\n</html>\n"


def _json(value: object) -> str:
    return dumps(value, separators=(",", ":")).replace("<", "\\u003c")  # No word may end the script.


class _Records:
    """The page's data, as page_model.js describes it. Records refer to earlier ones by their number."""

    def __init__(self) -> None:
        self._numbers: dict[Hashable, int] = {}
        self._fold = Fold(self._node)
        self._new: list[object] = []
        self._written = 0
        self._tokens: tuple[str, ...] = ()

    def add(self, derivation: BareDerivation) -> str:
        """The records that this derivation needs and no earlier one did."""
        self._tokens, tree = derivation.tokens, derivation.tree.anchored.tree
        words = self._once(derivation.tokens, lambda: list(map(visible, derivation.tokens)))

        def start() -> object:
            graph = FeatureGraph()
            graph.add(resolve(derivation.start_equations, tree))
            return _structures(graph, tree)

        demands = self._once((tree, derivation.start_equations), start)
        cost = derivation.cost
        names = self._once(("cost", tuple(cost)), lambda: list(map(visible, cost)))
        root = self._fold(derivation.tree)
        record = {"root": root, "with": [words, demands, names], "cost": list(map(number, cost.values()))}
        if derivation.semantics is not None:
            from asptag.output.meaning import lines

            text = "\n".join(map(visible, lines(derivation)))
            record["meaning"] = self._once(("meaning", text), lambda: text)
        self._put(record)
        new, self._new = self._new, []
        self._written += len(new)
        return _json(new)[1:-1]

    def _put(self, record: object) -> int:
        self._new.append(record)
        return self._written + len(self._new) - 1

    def _once(self, key: Hashable, make: Callable[[], object]) -> int:
        if key not in self._numbers:
            self._numbers[key] = self._put(make())
        return self._numbers[key]

    def _node(self, node: DerivationNode, below: list[int]) -> int:
        record = [self._once((node.anchored, node.anchors), lambda: self._anchored(node))]
        tree = node.anchored.tree
        for attachment, child in zip(node.children, below, strict=True):
            operation, address, _, place = attachment
            branch = self._numbers.get(key := (tree, operation, address, place))
            if branch is None:
                site = list(tree.nodes).index(address)
                branch = self._put([operation.value, site, place, branch_label(attachment)])
                self._numbers[key] = branch
            record += branch, child
        return self._put(record)

    def _anchored(self, node: DerivationNode) -> object:
        anchored, graph = node.anchored, FeatureGraph()
        graph.add(anchored.equations())
        return {
            "tree": self._once(anchored.tree, lambda: _nodes(anchored.tree)),
            "label": node_label(node, self._tokens),
            "footnote": footnote(node),
            "worded": bool(node.anchors),
            "about": _about(anchored),
            "features": _structures(graph, anchored.tree),
        }


def _about(anchored: Anchored) -> str:
    facts = {"tree": anchored.tree.name, "family": anchored.family, "lemma": anchored.lemma}
    return visible(", ".join(f"{name} {value}" for name, value in facts.items() if value))


def _nodes(tree: Tree) -> object:
    index = {address: i for i, address in enumerate(tree.nodes)}
    return [
        [
            node.kind.value,
            [visible(category or "ε") for category in node.categories],
            [index[(*address, i + 1)] for i in range(len(node.children))],
            gorn(address),
        ]
        for address, node in tree.nodes.items()
    ]


def _structures(graph: FeatureGraph, tree: Tree) -> object:
    """The cells that the tree's nodes reach. Node n's top is root 2n, and its bottom root 2n + 1."""
    order: list[int] = []
    numbers: dict[int, int] = {}

    def refer(cell: int) -> int:
        if (cell := graph.find(cell)) not in numbers:
            numbers[cell] = len(order)
            order.append(cell)
        return numbers[cell]

    roots = [refer(graph.root((None, a, side))) for a in tree.nodes for side in (Side.TOP, Side.BOTTOM)]
    cells: list[object] = []
    for cell in order:  # It grows as we go.
        content = graph.content(cell)
        if isinstance(content, dict):
            cells.append({visible(feature): refer(value) for feature, value in content.items()})
        else:
            cells.append(0 if content is None else sorted(map(visible, content)))
    return {"roots": roots, "cells": cells}
