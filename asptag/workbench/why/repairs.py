"""The fewest constraints, on features or on adjunction, that stand in the way of a parse."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence

from asptag.chart.grounding import Chart
from asptag.chart.packed import NO_TREE, Link, Packed
from asptag.chart.plans import Planner
from asptag.grammar.anchored import Anchored
from asptag.grammar.trees import CATEGORY_FEATURE, Operation
from asptag.selection.tokens import Token
from asptag.sources import Stages
from asptag.workbench.why.beam import FAULT, UNLIMITED, Bounded, Widths, fold
from asptag.workbench.why.clashes import Tracer
from asptag.workbench.why.findings import Repair, Violation
from asptag.workbench.why.lenient import Lenient, Outcome
from asptag.workbench.why.optimum import optima
from asptag.workbench.why.readings import Candidate, read
from asptag.workbench.why.sites import NOTHING, Negotiable, finite

# The oddness of each kind of fault and tree, which ranks readings with equally few faults. In a large grammar
# almost any word can be forced into a tree that is not meant for it, and almost any phrase can be called a
# sentence, so such faults are odd. A clash between two words, which a reader would see first, adds nothing.
_CATEGORY, _OWN_TREE, _START, _TOP_BOTTOM, _TREE, _AUXILIARY = 8000, 4000, 2000, 1000, 100, 10
_INNER, _EARLY = 80, 10

_WIDTHS = (2, 8, 32, 128, UNLIMITED)
_EFFORT = 8000
"""Once the number of faults is proven least, no wider beam is tried after this many unifications."""
_SHOWN = 3


def starts(packed: Packed, unifier: Lenient) -> dict[int, Outcome]:
    """The state of each link that starts a tree, a branch or the sentence."""
    found: dict[int, Outcome] = {n: (unifier.branch(ports), ()) for n, ports in packed.branch_ports.items()}
    for number, link in enumerate(packed.links):
        if link.tree != NO_TREE:
            found[number] = unifier.tree(packed.trees[link.tree], packed.plans[link.tree].ports)
        elif link.operation == "start" and number not in found:
            found[number] = unifier.sentence()
    return found


def tree_oddness(packed: Packed, link: Link) -> int:
    if link.tree == NO_TREE:
        return 0
    return _TREE + _AUXILIARY * (packed.trees[link.tree].tree.operation is not Operation.SUBSTITUTION)


class Repairs:
    """The search for one sentence, which is known to have no parse."""

    def __init__(
        self, stages: Stages, tokens: Sequence[Token], selected: Sequence[Anchored], unifier: Lenient
    ) -> None:
        self._grammar, self._unifier = stages.grammar, unifier
        self._tokens = [token.text for token in tokens]

        def forest(trees: Sequence[Anchored]) -> Packed:
            planner = Planner(stages.index, Negotiable(stages.index.selected))
            return Chart(stages.grammar, planner, None, tokens, trees, [stages.start], stages.clock).forest

        packed, self._whole = finite(forest, selected)
        self._packed, self._starts = packed, starts(packed, unifier)
        self._costs = [tree_oddness(packed, link) for link in packed.links]
        self._violated: set[int] = set()
        if any(packed.planner.automata.costs.values()):
            self._violated = {number for number, link in enumerate(packed.links) if packed.cost(link)}
        for number in self._violated:
            self._costs[number] += FAULT

    def __iter__(self) -> Iterator[tuple[list[Repair], bool]]:
        """Yield ever better lists of repairs, each with whether no repair can have fewer faults."""
        graph, before = self._packed.graph, self._unifier.work
        best = fold(graph, self._costs, self._step, UNLIMITED, Widths(1, 1))
        if not best.found:
            return
        least = 1
        for width in _WIDTHS:
            yield self._explain(best), best.faults <= least and (self._whole or least == 1)
            if best.faults <= least and (
                best.complete or (width > 2 and self._unifier.work - before > _EFFORT)
            ):
                return
            for budget in range(least, best.faults + 1):
                bounded = fold(graph, self._costs, self._step, budget, Widths(UNLIMITED, width))
                if bounded.found:
                    best = bounded if bounded.best[-1] <= best.best[-1] else best
                    break
                if bounded.complete:
                    least = budget + 1
        yield self._explain(best), self._whole or best.faults == 1

    def _step(
        self, number: int, host: int, guest: int, allowed: int
    ) -> tuple[int, int, Sequence[Hashable]] | None:
        link = self._packed.links[number]
        outcome = self._starts.get(number) or self._unifier.apply(link.operation, host, guest, allowed)
        if outcome is None or len(outcome[1]) > allowed:
            return None
        state, clashes = outcome
        if not clashes and number not in self._violated:
            return state, 0, ()
        oddness = self._oddness(link) + _CATEGORY * any(each.way == (CATEGORY_FEATURE,) for each in clashes)
        kinds: list[Hashable] = [(each.way, frozenset(each[1:])) for each in clashes]
        return state, len(clashes) * (FAULT + oddness), kinds + [link.operation] * (number in self._violated)

    def _oddness(self, link: Link) -> int:
        if link.operation == "close":
            item = self._packed.items[link.node]
            return _OWN_TREE if item.end - item.start <= 1 else _TOP_BOTTOM
        if link.operation == "start" or link.node == len(self._packed.graph) - 1:
            return _OWN_TREE if link.operation == "start" else _START
        # The larger the phrase that does not fit, the more is good in itself: "den Hund" is no faulty
        # nominative. Of two such phrases, a reader takes the first to be right.
        guest, words = self._packed.items[link.guest or link.node], len(self._tokens)
        return (_INNER * (words - (guest.end - guest.start)) + _EARLY * (words - guest.end)) // words

    def _explain(self, bounded: Bounded) -> list[Repair]:
        repairs: dict[Hashable, Repair] = {}
        for choice in optima(bounded, self._packed, _SHOWN):
            reading = read(choice, self._packed, self._grammar, self._tokens)
            clashes = tuple(Tracer(reading, self._unifier).clashes())
            violations = tuple(self._violations(reading))
            trees = tuple(sorted(reading.uses.values(), key=lambda use: use.positions))
            gist = frozenset((c.feature, each.word, each.origin) for c in clashes for each in c.demands[:2])
            repairs.setdefault((gist, violations), Repair(clashes, violations, trees))
        return list(repairs.values())

    def _violations(self, reading: Candidate) -> Iterator[Violation]:
        for link, _, site, guest, _ in reading.meetings:
            if site and self._violated and self._packed.cost(link):
                admits = reading.node(site).admits or frozenset()
                constraint = "obligatory" if guest is None else "null" if admits == NOTHING else "selective"
                names = tuple(sorted(admits - NOTHING))
                yield Violation(
                    constraint, reading.spot(site), names, None if guest is None else reading.uses[guest]
                )
