"""Handing a forest to clingo's solver, and reading its answer sets as derivations' numbers."""

from __future__ import annotations

from collections.abc import Generator, Iterable, Iterator, Sequence
from contextlib import closing
from itertools import islice
from typing import TYPE_CHECKING, Any

import clingo

from asptag import resources, terms
from asptag.chart.packed import Graph, counts
from asptag.errors import RuleError
from asptag.solve import vocabulary
from asptag.solve.derivations import Derivations
from asptag.solve.graphs import unshare
from asptag.solve.measures import Preference
from asptag.terms import Term, function, number

if TYPE_CHECKING:
    from asptag.solve.rules import Rules

Costs = dict[int, int]
"""By priority level."""


class Solver:
    """One ground program. It ranks by `regrets` if they are given, else by the preferences' definitions."""

    def __init__(
        self,
        graph: Graph,
        derivations: Derivations,
        tokens: Sequence[str],
        rules: Sequence[Rules] = (),
        preferences: Sequence[Preference] = (),
        regrets: list[list[tuple[int, ...]]] | None = None,
    ) -> None:
        packed = derivations.packed
        self._graph, originals = unshare(graph, packed)
        self._derivations = derivations
        ranking = vocabulary.definitions(preferences) if regrets is None else resources.encoding("bounds")
        used = frozenset(name for each in rules for name, _ in each.used.keys() & vocabulary.OFFERED)
        defining, needed = vocabulary.closure(ranking, used)

        facts = self._edges()
        if needed & {"word", "priority"}:
            facts += vocabulary.sentence_facts(tokens, preferences)
        if used or (preferences and regrets is None):
            facts += vocabulary.forest_facts(self._graph, packed, needed)
        if regrets is not None:
            facts += _regret_facts(regret for node in originals for regret in regrets[node])
        self._control = clingo.Control(["--warn=none", "--models=0"])
        self._settings: Any = self._control.configuration.solve
        program = [
            resources.encoding("derivation"),
            "#show take/1.",
            defining,
            ranking,
            *(r.text for r in rules),
        ]
        self._projects = bool(rules)
        try:
            self._control.add("\n".join(program))
            terms.add_facts(self._control, facts)
            self._control.ground([("base", [])])
        except RuntimeError as error:
            raise RuleError(f"clingo cannot ground the rules: {error}") from None

    def _edges(self) -> list[Term]:
        """The facts goal/1 and edge/4. Also sets up the reading of answer sets."""
        graph, offsets = self._graph, self._derivations.offsets
        packed = self._derivations.packed
        nodes = [terms.constant("nil"), *map(number, range(1, len(graph)))]
        facts = [function(b"goal", nodes[-1])]
        # A node with one derivation has a known number, and is never looked into.
        self._settled: list[int | None] = [0]
        self._choices: dict[Term, tuple[int, tuple[int, int, int, int]]] = {}
        for node, ways in enumerate(counts(graph)[1:], 1):
            for host, guest, link in graph[node]:
                edge = number(len(facts) - 1)
                facts.append(function(b"edge", edge, nodes[node], nodes[host], nodes[guest]))
                step = (offsets[link], host, packed.counts[packed.links[link].guest], guest)
                self._choices[function(b"take", edge)] = (node, step)
            known = step[0] + (self._settled[host] or 0) * step[2] + (self._settled[guest] or 0)
            self._settled.append(known if ways == 1 else None)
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
        """Every derivation, once."""
        return (self._read(terms.shown(model)) for model in self._models("ignore"))

    def in_order(self) -> Iterator[tuple[int, Costs]]:
        """Every derivation, once, from the best on. Each level of cost is proven before it is listed."""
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


def _regret_facts(regrets: Iterable[tuple[int, ...]]) -> Iterator[Term]:
    for edge, regret in enumerate(regrets):
        for rank, cost in enumerate(regret):
            if cost:
                yield function(
                    b"regret", number(edge), number(vocabulary.TOP_PRIORITY - rank), vocabulary.cost(cost)
                )
