"""Handing a forest to clingo's solver, and reading its answer sets as derivations' numbers."""

from __future__ import annotations

from collections.abc import Callable, Generator, Iterator, Mapping
from contextlib import closing
from itertools import islice
from typing import Any

import clingo
from clingo import ast

from asptag import resources, terms
from asptag.chart import folds
from asptag.chart.folds import Costed
from asptag.errors import RuleError
from asptag.rules import vocabulary
from asptag.rules.context import SentenceContext
from asptag.rules.statements import Unit
from asptag.terms import Term, function, number

Costs = dict[int, int]
"""A derivation's cost at each priority level."""


class Solver:
    """One ground program: a forest, and the `rules` that were not folded over it.

    `named` has the preferences' levels, and `regrets` unpacks an edge's cost into its regret at each level.
    """

    def __init__(
        self,
        graph: Costed,
        sentence: SentenceContext,
        rules: Unit,
        named: Mapping[str, int] | None = None,
        regrets: Callable[[int], Costs] | None = None,
    ) -> None:
        packed, self._derivations = sentence.packed, sentence.derivations
        self._graph = folds.unshare(graph, lambda link: packed.items[packed.links[link].node].silent)
        edges = [edge for edges in self._graph for edge in edges]
        defining, needed = vocabulary.closure(rules.vocabulary)
        facts = self._edges()
        if needed:
            facts += vocabulary.sentence_facts(sentence.chart, named or {})
            facts += vocabulary.forest_facts(self._graph, sentence.chart, needed)
            facts += vocabulary.cost_facts([edge[2] for edge in edges], sentence.edge_costs, needed)
        for at, edge in enumerate(edges):
            for level, cost in regrets(edge[3]).items() if regrets and edge[3] else ():
                if cost:
                    facts.append(function(b"regret", number(at), number(level), vocabulary.cost(cost)))
        self._projects = bool(rules.statements)
        self._control = vocabulary.control(sentence.notices, "--models=0")
        self._settings: Any = self._control.configuration.solve
        encodings = map(resources.encoding, ("derivation", "bounds"))
        self._control.add("\n".join([*encodings, "#show take/1.", defining, _without_edges(rules.text)]))
        terms.add_facts(self._control, facts)
        vocabulary.ground(self._control)

    def _edges(self) -> list[Term]:
        """Return the facts goal/1 and edge/4, and set up the reading of answer sets."""
        graph, offset = self._graph, self._derivations.offset
        packed = self._derivations.packed
        nodes = [terms.constant("nil"), *map(number, range(1, len(graph)))]
        facts = [function(b"goal", nodes[-1])]
        # A node with one derivation has a known number, and is never looked into.
        known = zip(self._derivations.firsts(graph), folds.counts(graph), strict=True)
        self._settled = [first if ways == 1 else None for first, ways in known]
        self._choices: dict[Term, tuple[int, tuple[int, int, int, int]]] = {}
        for node, edges in enumerate(graph):
            for host, guest, link, _ in edges:
                edge = number(len(facts) - 1)
                facts.append(function(b"edge", edge, nodes[node], nodes[host], nodes[guest]))
                step = (offset(link), host, packed.counts[packed.links[link].guest], guest)
                self._choices[function(b"take", edge)] = (node, step)
        return facts

    def _read(self, taken: list[Term]) -> int:
        chosen, settled = dict(map(self._choices.__getitem__, taken)), self._settled
        total, stack = 0, [(len(settled) - 1, 1)]
        while stack:
            node, scale = stack.pop()
            while (known := settled[node]) is None:
                offset, node, ways, guest = chosen[node]
                total += scale * offset
                if guest:
                    stack.append((guest, scale))
                scale *= ways
            total += scale * known
        return total

    def _models(self, mode: str) -> Generator[clingo.Model]:
        self._settings.opt_mode = mode
        self._settings.project = "project" if self._projects and mode != "opt" else "no"
        try:
            with self._control.solve(yield_=True) as handle:
                yield from handle
        except RuntimeError as error:
            raise RuleError(f"clingo cannot solve with these rules: {error}") from None

    def count(self, most: int | None = None) -> int:
        with closing(self._models("ignore")) as models:
            return sum(1 for _ in islice(models, most))

    def all(self) -> Iterator[int]:
        """Yield the number of every derivation, once."""
        return (self._read(terms.shown(model)) for model in self._models("ignore"))

    def sorted(self) -> list[tuple[int, Costs]]:
        """Return every derivation, from the best on, by listing them all."""
        found = [
            (model.cost, model.priority, self._read(terms.shown(model))) for model in self._models("enum")
        ]
        return [(number, dict(zip(levels, cost, strict=True))) for cost, levels, number in sorted(found)]

    def in_order(self) -> Iterator[tuple[int, Costs]]:
        """Yield every derivation once, the best first. clingo proves that no cheaper one remains."""
        atoms = self._control.symbolic_atoms
        open_ = (term for term, (node, _) in self._choices.items() if len(self._graph[node]) > 1)
        literals = {
            term: atom.literal for term in open_ if (atom := atoms[terms.symbol(term)]) and atom.literal
        }
        while True:
            best = None
            for model in self._models("opt"):
                best = (terms.shown(model), dict(zip(model.priority, model.cost, strict=True)))
                if not model.cost:
                    break
            if best is None:
                return
            first, costs = self._read(best[0]), best[1]
            yield first, costs
            listed = [best[0]]
            for model in self._models(",".join(["enum", *map(str, costs.values())])):
                taken = terms.shown(model)
                if (tie := self._read(taken)) != first:
                    listed.append([term for term in taken if term in literals])
                    yield tie, costs
            with self._control.backend() as backend:
                for taken in listed:
                    backend.add_rule([], [literals[term] for term in taken if term in literals])


def _without_edges(text: str) -> str:
    """Return a program with plain rules for its `#edge` statements.

    clasp's own check for cycles can miss one, and then differs from one solving to the next.
    """
    if "#edge" not in text:
        return text
    lines: list[str] = []

    def add(node: ast.AST) -> None:
        if node.ast_type == ast.ASTType.Edge:
            body = "; ".join(["#true", *map(str, node.body)])
            lines.append(f"__edge({node.node_u}, {node.node_v}) :- {body}.")
        elif node.ast_type != ast.ASTType.Comment:
            lines.append(str(node))

    ast.parse_string(text, add)
    paths = "__path(U, V) :- __edge(U, V).  __path(U, W) :- __path(U, V), __edge(V, W).  :- __path(U, U)."
    return "\n".join([*lines, "#program base.", paths])
