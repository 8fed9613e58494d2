"""Random rules, local and not, at any level: asptag against plain clingo on the printed program."""

import os
import random
from collections import Counter

import clingo
import pytest

from asptag.rules import firing
from asptag.rules.preferences import preferences
from tests.solve.test_properties import NAMES, ambiguous, facts

CASES = range(int(os.environ.get("ASPTAG_SEEDS", "40")))
LEVELS = ("0", "5", "-1", "50", "98", "99", "100", "100", "101", "N+98")


class Writer:
    """Writes statements about the trees T and P, which also bind the number N."""

    def __init__(self, rng, listed):
        self.rng, self.definitions = rng, []
        self.atoms = sorted({atom for derivation in listed for atom in facts(derivation)}, key=repr)

    def name(self, predicate, place):
        names = [atom[place] for atom in self.atoms if atom[0] == predicate] or ["none"]
        return f'"{self.rng.choice(names)}"'

    def quality(self, tree):
        rng = self.rng
        return rng.choice(
            [
                *(f"{name}({tree}, {self.name(name, 2)})" for name in ("tree", "tree", "family", "word")),
                f"{rng.choice(('initial', 'auxiliary', 'root'))}({tree})",
                f'category({tree}, "{rng.choice("AX")}")',
                f'feature({tree}, "{rng.choice(("f", "g", "agr.num"))}", _)',
                f"depth({tree}, {rng.randint(1, 3)})",
                f"parent(_, {tree})",
                f"attach({tree}, _, {rng.choice(('substitution', 'adjunction', 'sister'))}, _)",
                f"attach({tree}, _, _, {self.name('attach', 4)})",
                f"depends({tree}, {rng.randint(0, 3)})",
                f"constituent({self.name('constituent', 1)}, {tree}, _)",
            ]
        )

    def own(self, tree):
        name, kind = f"own{len(self.definitions)}", self.rng.random()
        self.definitions.append("")
        if kind < 0.5:
            rules = [f"{name}(T) :- {self.body(nested=True)}." for _ in range(self.rng.randint(1, 2))]
        elif kind < 0.7:
            rules = [
                f"{name}(T) :- elementary(T), {self.quality('T')}.",
                f"{name}(T) :- parent(T, P), {name}(P).",
            ]
        elif kind < 0.9:
            rules = [f"{self.rng.choice(('', '1'))} {{ {name}(T) : elementary(T), {self.quality('T')} }} 1."]
        else:
            rules = [f"{name}(T) :- elementary(T), not {name}(P) : parent(T, P)."]
        self.definitions += rules
        return f"{name}({tree})"

    def body(self, nested=False):
        rng = self.rng
        start = rng.choice(
            [
                "elementary(T), N = 1",
                "weight(T, N)",
                "depth(T, N)",
                f"depth(T, N), N > {rng.randint(1, 2)}",
                "parent(T, P), N = 2",
                "parent(T, P), depth(P, N)",
                "depends(T, P), N = |T - P|",
                "lead(P, T), N = P / T",
                f"constituent({self.name('constituent', 1)}, T, P), N = P - T",
                "constituent(_, T, P, Node), N = P",
                f"elementary(T), elementary(P), word(P, _), word(T, _), T < P, {self.quality('P')}, N = 1",
                f"root(T), N = #count {{ P : elementary(P), {self.quality('P')} }}, N > 0, P = T",
            ]
        )
        literals = [start]
        for _ in range(rng.choice((0, 1, 1, 2))):
            tree = rng.choice("TP" if "P" in start else "T")
            atom = self.own(tree) if rng.random() < (0.1 if nested else 0.45) else self.quality(tree)
            literals.append(rng.choice(("", "", "not ", "not not ")) + atom)
        return "; ".join(literals)

    def statement(self):
        rng, body = self.rng, self.body()
        if rng.random() < 0.1:
            name = f"some{len(self.definitions)}"
            self.definitions.append(f"{name} :- {body}.")
            return rng.choice((f":- not {name}.", f":~ not {name}. [2@{rng.choice(LEVELS[:-1])}]"))
        if rng.random() < 0.3:
            return f":- {body}; {self.quality('T')}."
        terms = rng.choice(("", ", T", ", T", ", T, N", ", N", ", Node" if "Node" in body else ", T"))
        return f":~ {body}. [{rng.choice(('1', '1', '-2', 'N', '-N', 'N * N'))}@{rng.choice(LEVELS)}{terms}]"

    def text(self):
        statements = [self.statement() for _ in range(self.rng.randint(1, 3))]
        return "\n".join([*self.definitions, *statements])


def by_clingo(program):
    """The least costs of each derivation by level, as plain clingo finds them."""
    control = clingo.Control(["0", "--opt-mode=enum", "--warn=none"], logger=lambda code, message: None)
    control.add(program + "#show take/1.")
    control.ground([("base", [])])
    least = {}
    with control.solve(yield_=True) as models:
        for model in models:
            taken = frozenset(symbol for symbol in model.symbols(shown=True) if symbol.name == "take")
            least[taken] = min(least.get(taken, model.cost), model.cost)
            levels = model.priority
    return [nonzero(dict(zip(levels, cost, strict=True))) for cost in sorted(least.values())]


def nonzero(costs):
    return {level: cost for level, cost in costs.items() if cost}


@pytest.mark.parametrize("case", CASES)
def test_count_optimum_ties_and_order_are_those_of_plain_clingo(case, monkeypatch):
    forest, listed = ambiguous(case % max(15, len(CASES) // 8))
    rng = random.Random(case)
    if case % 4 == 3:  # Folds are given up half way, as they are on a large forest.
        monkeypatch.setattr(firing, "STATES", rng.randint(1, 2))
    text, prefer = Writer(rng, listed).text(), rng.choice([NAMES[:3], [], rng.sample(NAMES, 2)])
    steered = forest.where(text)
    expected = by_clingo(steered.program(prefer))
    assert steered.count() == len(expected), text
    if expected:
        for wanted in (1, len(expected)):
            ranked = list(steered.answers.ranked(preferences(prefer), wanted))
            assert [nonzero(each.costs) for each in ranked] == expected, text
            assert len({each.number for each in ranked}) == len(expected)
        assert len(list(steered.ties(prefer))) == expected.count(expected[0]), text
        assert steered.survivors(prefer)[-1] == (expected.count(expected[0]) if prefer else len(expected))


def test_the_random_rules_go_both_ways():
    verdicts = Counter()
    for case in range(15):
        forest, listed = ambiguous(case)
        verdicts.update(
            "solver" in line for line in forest.where(Writer(random.Random(case), listed).text()).locality()
        )
    assert min(verdicts[True], verdicts[False]) >= 2
