"""The fewest fragments that cover a sentence, with the slots that they leave open."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from asptag import terms
from asptag.chart.grounding import Chart
from asptag.chart.packed import NO_TREE, Link, Packed
from asptag.chart.plans import Planner
from asptag.grammar.anchored import Anchored
from asptag.grammar.equations import Side
from asptag.selection.tokens import Token
from asptag.sources import Stages
from asptag.workbench.why.beam import FAULT, UNLIMITED, Widths, fold
from asptag.workbench.why.findings import Fragment, Opening
from asptag.workbench.why.lenient import Lenient
from asptag.workbench.why.optimum import optima
from asptag.workbench.why.readings import Candidate, Structure, read
from asptag.workbench.why.repairs import starts, tree_oddness
from asptag.workbench.why.sites import finite, is_wordless

# These costs choose among covers with equally few fragments. A clause that lacks its subject is taken to be
# likelier than a complete verb phrase.
_OPEN = 10_000
_COSTS = {
    "open": _OPEN,
    "main": FAULT,
    "fragment": FAULT,
    "stray": FAULT + 10 * _OPEN,
    "without": 3 * _OPEN // 2,
}
_ROW = frozenset({"nothing", "fragment", "stray", "main", "with", "without"})
_EFFORT = 30_000
"""Once a cover is proven shortest, no wider beam is tried after this many unifications."""


class _FragmentChart(Chart):
    @property
    def encodings(self) -> list[str]:
        return [*super().encodings, "fragments"]


def covers(
    stages: Stages,
    planner: Planner,
    tokens: Sequence[Token],
    selected: Sequence[Anchored],
    start: Sequence[str],
    unifier: Lenient,
) -> Iterator[tuple[list[Fragment], bool]]:
    """Yield ever better covers of the sentence, each with whether it is proven to be the shortest.

    The features within each fragment unify.
    """

    def forest(trees: Sequence[Anchored]) -> Packed:
        chart = _FragmentChart(stages.grammar, planner, None, tokens, trees, [], stages.clock)
        chart.facts += [terms.function(b"start", planner.category(category)) for category in start]
        states = planner.automata.states.keys
        chart.facts += [
            terms.function(b"wordless", state) for state in states if is_wordless(states[state].key)
        ]
        return chart.forest

    packed, whole = finite(forest, selected)
    begun, sentence, before = starts(packed, unifier), unifier.sentence()[0], unifier.work

    def step(number: int, host: int, guest: int, _: int) -> tuple[int, int, tuple[()]] | None:
        operation = packed.links[number].operation
        if operation in _ROW:
            return (
                (0, 0, ())
                if operation != "main" or unifier.apply("substitution", sentence, guest, 0)
                else None
            )
        outcome = begun.get(number) or unifier.apply(operation, host, guest, 0)
        return None if outcome is None or outcome[1] else (outcome[0], 0, ())

    costs = [_cost(packed, link) for link in packed.links]
    for width in (2, 16, UNLIMITED):
        bounded = fold(packed.graph, costs, step, UNLIMITED, Widths(width, UNLIMITED))
        reading = read(
            next(optima(bounded, packed)), packed, stages.grammar, [token.text for token in tokens]
        )
        proven = bounded.faults == 1 or (bounded.complete and whole)
        yield list(_fragments(reading, packed)), proven
        if bounded.complete or (proven and unifier.work - before > _EFFORT):
            return


def _cost(packed: Packed, link: Link) -> int:
    if link.operation == "fragment" and packed.items[link.guest].step != "initial":
        return FAULT + _OPEN  # It has nothing to adjoin to.
    return _COSTS.get(link.operation, 0) if link.tree == NO_TREE else tree_oddness(packed, link)


def _fragments(reading: Candidate, packed: Packed) -> Iterator[Fragment]:
    mothers = {m.guest: m.site.holder for m in reading.meetings if m.site and m.guest is not None}
    openings: dict[int, list[Opening]] = {}
    for link, _, site, _, _ in reading.meetings:
        if link.operation == "open" and site:
            root = site.holder
            while root in mothers:
                root = mothers[root]
            openings.setdefault(root, []).append(
                Opening(reading.node(site).category, False, reading.spot(site))
            )
    for link, _, _, guest, _ in reading.meetings:
        if link.operation == "stray":
            yield Fragment(packed.items[link.node].end, packed.items[link.node].end, None, "word")
        elif link.operation in _ROW and guest is not None:
            item, tree, left = packed.items[link.guest], reading.trees[guest].tree, openings.get(guest, [])
            if tree.foot:
                left.append(
                    Opening(tree.root.category, True, reading.spot(Structure(guest, tree.foot, Side.TOP)))
                )
            kind = "main" if link.operation == "main" else item.step
            yield Fragment(
                item.start + 1, item.end, tree.root.category, kind, reading.uses[guest], tuple(left)
            )
