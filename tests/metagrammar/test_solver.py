"""The solver of tree descriptions against brute force, and its explanations."""

import os
import random
from itertools import combinations, permutations, product

import pytest

from asptag import limits
from asptag.metagrammar.description import Description, Point, Principle, Tie, TieKind, TreeModel
from asptag.metagrammar.explanation import explain
from asptag.metagrammar.solver import ExplosionError, ModelFinder


def partitions(points):
    if not points:
        yield []
        return
    for rest in partitions(points[1:]):
        yield [(points[0],), *rest]
        for i, block in enumerate(rest):
            yield [*rest[:i], (points[0], *block), *rest[i + 1 :]]


def forests(blocks):
    """Every ordered forest whose preorder is this list."""
    if not blocks:
        yield ()
    for cut in range(1, len(blocks) + 1):
        for below, rest in product(forests(blocks[1:cut]), forests(blocks[cut:])):
            yield (TreeModel(blocks[0], below), *rest)


def addresses(model, address=()):
    yield from ((point, address) for point in model.points)
    for i, daughter in enumerate(model.daughters):
        yield from addresses(daughter, (*address, i))


def holds(link, a, b, nodes):
    """The relations, stated on Gorn addresses."""
    dominates = b[: len(a)] == a
    before = a < b and not dominates
    between = any(a < c < b and c[: len(a)] != a and b[: len(c)] != c for c in nodes)
    mother = bool(b) and b[:-1] == a
    return {
        TieKind.MOTHER: mother,
        TieKind.FIRST_DAUGHTER: mother and b[-1] == 0,
        TieKind.LAST_DAUGHTER: mother and (*a, b[-1] + 1) not in nodes,
        TieKind.ANCESTOR: dominates and a != b,
        TieKind.DOMINATES: dominates,
        TieKind.JUST_BEFORE: before and not between,
        TieKind.NOT_JUST_BEFORE: not before or between,
        TieKind.BEFORE: before,
        TieKind.BEFORE_OR_SAME: before or a == b,
    }[link]


def may_be_one(description, block):
    colours = sorted(description.points[each].colour for each in block)
    allowed = not colours[0] or colours in (["red"], ["black"] + ["white"] * (len(block) - 1))
    return allowed and all(pair in description.compatible for pair in combinations(block, 2))


def obeys(description, model):
    at = dict(addresses(model))
    nodes, points = set(at.values()), description.points
    if not all(holds(each.link, at[each.first], at[each.second], nodes) for each in description.relations):
        return False
    mothers = (TieKind.MOTHER, TieKind.FIRST_DAUGHTER, TieKind.LAST_DAUGHTER)
    placed = {at[each.second] for each in description.relations if each.link in mothers}
    for number, point in enumerate(points):
        if point.leaf and (*at[number], 0) in nodes:
            return False
        if not point.hangs_freely and at[number] and at[number] not in placed:
            return False
    ranked = sorted(
        (point.rank, -number, number) for number, point in enumerate(points) if point.rank is not None
    )
    for (*_, a), (*_, b) in combinations(ranked, 2):
        if at[a] and at[b] and at[a][:-1] == at[b][:-1] and at[a] >= at[b]:
            return False
    for principle in description.principles:
        first, *others = ([at[n] for n, p in enumerate(points) if x in p.has] for x in principle.properties)
        second = others[0] if others else []
        if not {
            "unicity": len(set(first)) <= 1,
            "requires": not first or second,
            "excludes": not (first and second),
            "precedes": all(holds(TieKind.BEFORE, a, b, nodes) for a in first for b in second),
        }[principle.name]:
            return False
    return True


def brute_force(description):
    for blocks in partitions(list(range(len(description.points)))):
        if all(may_be_one(description, block) for block in blocks):
            for root, *rest in permutations(blocks):
                trees = (TreeModel(root, below) for below in forests(rest))
                yield from (tree for tree in trees if obeys(description, tree))


def random_description(rng):
    size, style = rng.randint(1, 5), rng.choice(["free", "free", "coloured", "fixed"])
    colours = ["red", "black", "black", "white"] * 8 + ["none"] if style == "coloured" else [""]
    points = [
        Point(
            f"n{number}",
            colour=rng.choice(colours),
            rank=rng.choice([None, None, None, 1, 2]),
            has=frozenset(name for name in "pq" if rng.random() < 0.25),
            leaf=rng.random() < 0.1,
            hangs_freely=style != "fixed" or rng.random() < 0.6,
        )
        for number in range(size)
    ]
    links = [*TieKind, *[TieKind.MOTHER] * 4]
    ends = [rng.choices(range(size), k=2) for _ in range(rng.randint(0, size + 1))]
    relations = [Tie(rng.choice(links), a, b) for a, b in ends if a != b or rng.random() < 0.1]
    compatible = [pair for pair in combinations(range(size), 2) if style != "fixed" and rng.random() < 0.6]
    principles = [Principle("unicity", ("p",))]
    principles += [Principle(name, ("p", "q")) for name in ("requires", "excludes", "precedes")]
    chosen = tuple(each for each in principles if rng.random() < 0.2)
    return Description(tuple(points), tuple(relations), tuple(compatible), chosen)


def normal(model):
    return TreeModel(tuple(sorted(model.points)), tuple(map(normal, model.daughters)))


def test_the_solver_finds_the_models_that_brute_force_finds():
    rng = random.Random(1)
    descriptions = [random_description(rng) for _ in range(int(os.environ.get("ASPTAG_SEEDS", 250)))]
    solver, solvable = ModelFinder(), 0
    for start in range(0, len(descriptions), 20):
        batch = descriptions[start : start + 20]
        for description, models in zip(batch, solver.models(batch), strict=True):
            assert sorted(map(normal, models)) == sorted(brute_force(description)), description
            solvable += bool(models)
            assert models or explain(description).summary
    assert len(descriptions) / 4 < solvable < len(descriptions)


def described(names, *relations, **point):
    links = tuple(Tie(link, names.index(a), names.index(b)) for a, link, b in relations)
    return Description(tuple(Point(name, **point) for name in names), links)


def test_two_orders_that_contradict_each_other_are_named_alone():
    daughters = [("S", TieKind.MOTHER, each) for each in "ABC"]
    orders = [("A", TieKind.BEFORE, "B"), ("B", TieKind.BEFORE, "C"), ("B", TieKind.JUST_BEFORE, "A")]
    reason = explain(described("SABC", *daughters, *orders))
    assert reason.summary == "these orders contradict each other"
    assert [each.text for each in reason.remarks] == ["A comes before B", "B comes just before A"]


def test_a_part_that_nothing_connects_is_named():
    reason = explain(described("SAB", ("S", TieKind.MOTHER, "A"), hangs_freely=False))
    assert reason.summary == "nothing connects S and B"


def test_a_node_with_two_mothers_is_named():
    reason = explain(described("STA", ("S", TieKind.MOTHER, "A"), ("T", TieKind.MOTHER, "A"), colour="black"))
    assert reason.summary == "a node would have two mothers"
    assert reason.remarks[-1].text == "S and T cannot be one node, as both are black"


def test_too_many_models_are_refused(monkeypatch):
    monkeypatch.setattr(limits, "CLASS_TREES", 100)
    with pytest.raises(ExplosionError, match="limit of 100"):
        ModelFinder().models([described("SABCDE", *(("S", TieKind.MOTHER, each) for each in "ABCDE"))])
