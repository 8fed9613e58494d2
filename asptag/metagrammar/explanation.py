"""Why a description has no model: a minimal set of its demands that cannot all be met."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import combinations

import clingo

from asptag.metagrammar import solver
from asptag.metagrammar.classes import Reason, Remark
from asptag.metagrammar.description import DOMINANCE, MOTHERHOOD, Description, Point, Principle, Tie

Obstacle = Callable[[int, int], Reason | None]
"""Gives the reason why the features of two points do not unify, if they do not."""

_PRINCIPLES = {
    "unicity": "only one node may have {0}",
    "requires": "a node with {0} requires one with {1}",
    "excludes": "a node with {0} excludes one with {1}",
    "precedes": "a node with {0} comes before one with {1}",
}


def explain(description: Description, obstacle: Obstacle = lambda first, second: None) -> Reason:
    """Return the reason why a description has no model."""
    return _colours(description, obstacle) or _loose(description) or _contradiction(description, obstacle)


def _colours(description: Description, obstacle: Obstacle) -> Reason | None:
    points = description.points
    blacks = [number for number, point in enumerate(points) if point.colour == "black"]
    for number, point in enumerate(points):
        if point.colour == "none":
            return Reason("a node has no colour", (Remark(f"{point.name} needs one", point.source),))
        pairs = {(min(number, black), max(number, black)) for black in blacks}
        if point.colour == "white" and pairs.isdisjoint(description.compatible):
            remarks = [Remark(f"{point.name} is white", point.source)]
            clashes = [(black, found) for black in blacks if (found := obstacle(number, black))]
            # A black node of the same category is the one that was meant.
            meant = [pair for pair in clashes if pair[1].feature != "cat"]
            for black, clash in meant[:1] or clashes[:3]:
                text = f"{points[black].name} is black, but {clash.summary}"
                remarks += [Remark(text, points[black].source), *clash.remarks]
            return Reason(f"the white node {point.name} has no black node to merge with", tuple(remarks))
    return None


def _loose(description: Description) -> Reason | None:
    """Find two points that must both be the root."""
    attached = {each.second for each in description.relations if each.link in MOTHERHOOD}
    attached |= {number for pair in description.compatible for number in pair}
    roots = [p for n, p in enumerate(description.points) if n not in attached and not p.hangs_freely]
    if len(roots) < 2:
        return None
    remarks = tuple(Remark(f"{point.name} has no mother", point.source) for point in roots)
    return Reason(f"nothing connects {roots[0].name} and {roots[1].name}", remarks)


def _contradiction(description: Description, obstacle: Obstacle) -> Reason:
    core = _minimal_core(description)
    relations = [each for each in core if isinstance(each, Tie)]
    remarks = [remark for each in core for remark in _remarks(description, each)]
    rivals = [
        (a.first, b.first)
        for a, b in combinations(relations, 2)
        if a.second == b.second and a.link in MOTHERHOOD and b.link in MOTHERHOOD and a.first != b.first
    ]
    principle = next((each for each in core if isinstance(each, Principle)), None)
    if principle and principle.name == "unicity":
        having = (n for n, point in enumerate(description.points) if principle.properties[0] in point.has)
        rivals = list(combinations(having, 2))
    remarks += [remark for pair in rivals[:1] for remark in _kept_apart(description, *pair, obstacle)]

    dominance = sum(each.link in DOMINANCE for each in relations)
    orders = len(core) - dominance
    if principle:
        summary = f"the principle {principle.name} is broken"
    elif orders > 1:
        summary = "these orders contradict each other"
    elif rivals and not orders:
        summary = "a node would have two mothers"
    elif orders == len(core) == 1:
        summary = "no node can be above both of two ordered nodes"
    else:
        summary = "no tree meets all of these demands" if core else "its nodes do not make one tree"
    named = {number for each in relations for number in (each.first, each.second)}
    for number, point in enumerate(description.points):
        if point.leaf and (not core or (number in named and not orders)):
            remarks.append(Remark(f"{point.name} can have no daughters", point.source))
    return Reason(summary, tuple(dict.fromkeys(remarks)))


def _minimal_core(description: Description) -> list[solver.Demand]:
    """Return demands that have no model together, but have one when any of them is left out."""
    demands = dict(solver.demands(description))
    # Without the relation that names its mother, a point must be free to find one.
    freed = (f"hangs_freely({each.second})." for each in description.relations if each.link in MOTHERHOOD)
    control = solver.grounded([*solver.facts(description), *freed, *(f"{{{atom}}}." for atom in demands)])
    kept = list(demands)
    # Dominance goes first, so that orders which contradict each other in any tree are left alone.
    for atom in sorted(demands, key=lambda atom: getattr(demands[atom], "link", None) not in DOMINANCE):
        rest = [each for each in kept if each != atom]
        with control.solve([(clingo.parse_term(each), True) for each in rest], yield_=True) as answers:
            if answers.model() is None:
                kept = rest
    return [demands[atom] for atom in kept]


def _remarks(description: Description, demand: solver.Demand) -> Iterator[Remark]:
    if isinstance(demand, Tie):
        yield Remark(description.spelled(demand), demand.source)
    elif isinstance(demand, Point):
        yield Remark(f"{demand.name} has rank {demand.rank}", demand.source)
    else:
        yield Remark(_PRINCIPLES[demand.name].format(*demand.properties), demand.source)
        for name in demand.properties:
            having = [point for point in description.points if name in point.has]
            yield from (Remark(f"{point.name} has {name}", point.source) for point in having)
            if not having:
                yield Remark(f"no node has {name}", None)


def _kept_apart(description: Description, first: int, second: int, obstacle: Obstacle) -> Sequence[Remark]:
    """Say why two points cannot be one node, if their colours or features show it."""
    one, other = description.points[first], description.points[second]
    both = f"{one.name} and {other.name} cannot be one node"
    if "red" in (one.colour, other.colour):
        red = one if one.colour == "red" else other
        return [Remark(f"{both}, as {red.name} is red", red.source)]
    if one.colour == other.colour == "black":
        return [Remark(f"{both}, as both are black", one.source)]
    clash = obstacle(first, second)
    return [Remark(f"{both}, as {clash.summary}", one.source), *clash.remarks] if clash else []
