"""Evaluating statements on all the derivations of a forest at once, with clingo's grounder.

Each atom that some derivation has is declared external, so the grounder treats it as possibly true. The
resulting ground rules are read as a circuit, which is then folded over the forest.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from asptag import terms
from asptag.chart.folds import Costed
from asptag.rules import firing, vocabulary
from asptag.rules.circuits import Circuit, Signal
from asptag.rules.labels import Atom, Depths, Labelled, label
from asptag.rules.statements import NotLocal, Unit
from asptag.rules.vocabulary import CONSTANT
from asptag.terms import Term

if TYPE_CHECKING:
    from asptag.rules.context import SentenceContext

_RULES = 150_000
"""The most ground rules that one unit may have."""

_Weighted = Sequence[tuple[int, int]]


class Grounded:
    """A unit's ground program, which this object collects by acting as clingo's observer."""

    def __init__(
        self, unit: Unit, graph: Costed, sentence: SentenceContext, levels: Mapping[str, int]
    ) -> None:
        self.costs: dict[int, list[tuple[int, int]]] = {}
        """For each level, literals with their weights."""
        self._bodies: dict[int, list[tuple[int, _Weighted]]] = {}
        """For each atom, the bound and literals of each rule that derives it. Constraints are under 0."""
        self._size = 0
        chart, used = sentence.chart, unit.vocabulary
        self._labelled = label(graph, chart, used)
        self._depths = Depths(self._labelled, chart) if ("depth", 2) in used else None
        atoms = [*self._labelled.atoms(), *(self._depths.atoms() if self._depths else ())]
        links = self._labelled.links
        facts = [*vocabulary.sentence_facts(chart, levels)]
        facts += vocabulary.cost_facts(links, sentence.edge_costs, {name for name, _ in used})

        candidates = {_term(atom): atom for atom in atoms}
        control = vocabulary.control(sentence.notices)
        terms.add_facts(control, [*facts, *(terms.function(b"candidate", term) for term in candidates)])
        patterns = map(vocabulary.pattern, sorted(used - CONSTANT))
        control.add("".join(f"#external {each} : candidate({each})." for each in patterns) + "#show.")
        control.add(unit.text)
        control.register_observer(self, replace=True)  # type: ignore[arg-type]
        vocabulary.ground(control)
        known = ((control.symbolic_atoms[terms.symbol(term)], atom) for term, atom in candidates.items())
        self._inputs = {found.literal: atom for found, atom in known if found}

    def rule(self, choice: bool, head: Sequence[int], body: Sequence[int]) -> None:
        self.weight_rule(choice, head, len(body), [(literal, 1) for literal in body])

    def weight_rule(self, choice: bool, head: Sequence[int], bound: int, body: _Weighted) -> None:
        self._size += 1
        if self._size > _RULES:
            raise NotLocal("it has too many ground instances")
        if choice or len(head) > 1:
            raise NotLocal("clingo grounds it to a choice")
        self._bodies.setdefault(head[0] if head else 0, []).append((bound, body))

    def minimize(self, level: int, literals: _Weighted) -> None:
        self.costs.setdefault(level, []).extend(literals)

    def kept(self) -> Costed:
        """Return the forest of the derivations that obey the unit's constraints."""
        circuit, signals = Circuit(), dict[int, Signal]()
        for body in self._bodies.get(0, ()):
            circuit.forbid(self._body(body, circuit, signals))
        return firing.kept(circuit, self._for(circuit))

    def priced(self, level: int, scale: int) -> tuple[Costed, int]:
        """Return the forest with the costs of one level added, and the part that all derivations share."""
        circuit, signals = Circuit(), dict[int, Signal]()
        for literal, weight in self.costs.get(level, ()):
            circuit.charge(self._signal(literal, circuit, signals), weight)
        return firing.priced(circuit, self._for(circuit), scale), scale * circuit.base

    def _for(self, circuit: Circuit) -> Labelled:
        if self._depths is None:
            return self._labelled
        refused = {atom for atom, gate in circuit.inputs.items() if gate in circuit.fatal}
        return self._depths.label(circuit.inputs, refused)

    def _body(self, body: tuple[int, _Weighted], circuit: Circuit, signals: dict[int, Signal]) -> Signal:
        return circuit.at_least(body[0], [(self._signal(each, circuit, signals), w) for each, w in body[1]])

    def _signal(self, literal: int, circuit: Circuit, signals: dict[int, Signal]) -> Signal:
        # This uses a stack of its own, since a chain of definitions may exceed Python's recursion limit.
        stack, opened = [abs(literal)], set()
        while stack:
            atom = stack[-1]
            if atom in self._inputs:
                signals[atom] = circuit.input(self._inputs[atom])
            elif atom not in signals:
                bodies = self._bodies.get(atom, ())
                if missing := {
                    abs(each) for _, body in bodies for each, _ in body if abs(each) not in signals
                }:
                    if atom in opened:
                        raise NotLocal("clingo grounds it to a recursion")
                    opened.add(atom)
                    stack += missing
                    continue
                signals[atom] = circuit.any([self._body(body, circuit, signals) for body in bodies])
            stack.pop()
        return signals[literal] if literal > 0 else ~signals[-literal]


def _term(value: Atom | int | str) -> Term:
    if isinstance(value, tuple):
        return terms.function(value[0].encode(), *map(_term, value[1:]))
    return vocabulary.cost(value) if isinstance(value, int) else terms.string(value)
