"""Bounds, demands, the vocabulary and printed programs, each against plain enumeration on random grammars."""

import functools
import itertools
import os
import random
from collections import Counter
from pathlib import Path

import clingo
import pytest

import asptag
from asptag.grammar.dependencies import dependencies
from asptag.grammar.derived import derived_tree
from asptag.grammar.equations import gorn
from asptag.solve.demands import Tally
from asptag.solve.demands import written as as_demand
from tests.oracle import shape
from tests.random_grammars import WORDS, random_grammar

CASES = range(int(os.environ.get("ASPTAG_SEEDS", "15")))
NAMES = [
    "nodes",
    "depth",
    "auxiliary",
    "right-association",
    "minimal-attachment",
    "shortest-dependencies",
    "weights",
]


@functools.cache
def ambiguous(case, fold=True):
    """A forest of a few dozen derivations, and those derivations. Every third has trees with no word."""
    for seed in itertools.count(1000 * case):
        grammar = random_grammar(seed) if case % 3 else asptag.load(Path(__file__).with_name("wordless.tag"))
        parser, rng = asptag.Parser(grammar), random.Random(seed)
        for length in (3, 4, 5, 6):
            words = rng.choices(WORDS if case % 3 else ("a", "of a", "b", "m", "x"), k=length)
            if 6 <= (forest := parser.parse(" ".join(words))).count() <= 60:
                forest = forest if fold else asptag.Parser(grammar, fold=False).parse(" ".join(words))
                return forest, list(forest)


def key(derivation):
    return shape(derivation.tree), *(node.anchored.variant for node in derivation.tree.walk())


def keys(derivations):
    return Counter(map(key, derivations))


@functools.cache
def facts(derivation, with_phrases=False):
    """The vocabulary's atoms, worked out from the derivation tree and the derived tree."""
    uses, derived = list(derivation.tree.walk()), derived_tree(derivation)
    lead = [use.anchored.position or "silent" for use in uses]
    found = [("root", lead[0]), *(("depends", word.position, word.head) for word in dependencies(derivation))]
    depth = {0: 0}
    for number, use in enumerate(uses):
        kind = "initial" if use.anchored.tree.operation == "substitution" else "auxiliary"
        found += [("elementary", lead[number]), (kind, lead[number]), ("depth", lead[number], depth[number])]
        found += [("weight", lead[number], use.anchored.weight)]
        found += [
            ("lemma", position, analysis.lemma) for _, position, analysis in use.anchored.anchors if analysis
        ]
        child = number + 1
        for operation, address, below, _ in use.children:
            depth[child] = depth[number] + 1
            pair = (lead[child], lead[number])
            found += [("attach", *pair, operation.split("-")[0], gorn(address)), ("parent", *pair)]
            child += below.nodes
    for node in derived.walk():
        if node.kind == "word":
            use, word = uses[node.origins[0][0]], node.position
            found += [
                ("word", word, node.label),
                ("lead", word, use.anchored.position),
                ("tree", word, use.name),
            ]
            found += [("family", word, use.anchored.family)] * bool(use.anchored.family)
        elif words := [leaf.position for leaf in node.walk() if leaf.position]:
            # Of the elementary nodes that were merged here, the last is the one with daughters of its own.
            trees = [(uses[number].anchored.tree, address) for number, address in node.origins]
            own = [tree.nodes[address] for tree, address in trees if address or not tree.sister][-1]
            found += [("constituent", category, words[0], words[-1]) for category in own.categories]
            found += [("phrase", words[0], words[-1])] * with_phrases
    return Counter(found)


def cost(derivation, name):
    atoms = list(facts(derivation, with_phrases=True).elements())
    spans = [atom[1:] for atom in atoms if atom[0] == "phrase"]
    return {
        "nodes": derivation.cost["nodes"],
        "depth": -derivation.cost["depth"],
        "auxiliary": derivation.cost["auxiliary"],
        "right-association": sum(len(derivation.tokens) - last for _, last in spans),
        "minimal-attachment": len(spans),
        "shortest-dependencies": sum(abs(a[1] - a[2]) for a in atoms if a[0] == "depends" and a[2]),
        "weights": -sum(atom[2] for atom in atoms if atom[0] == "weight"),
    }[name]


@pytest.mark.parametrize("case", CASES)
def test_bounds_change_neither_the_optimum_nor_the_ties_nor_the_order(case):
    forest, listed = ambiguous(case)
    rng = random.Random(case)
    for prefer in (NAMES[:3], rng.sample(NAMES, 1), rng.sample(NAMES, 3)):
        costs = {key(d): [cost(d, name) for name in prefer] for d in listed}
        ordered = sorted(costs.values())
        assert keys(forest.ties(prefer)) == keys(d for d in listed if costs[key(d)] == ordered[0])
        best = list(forest.ranked(9, prefer))
        assert [costs[key(d)] for d in best] == ordered[:9]
        assert len(keys(best)) == len(best)
        assert [abs(best[0].cost[name]) for name in prefer] == list(map(abs, ordered[0]))
        deciding = (name for name, a, b in zip(prefer, *ordered[:2], strict=True) if a != b)
        assert forest.decision(prefer).criterion == next(deciding, None)


@pytest.mark.parametrize("case", CASES)
def test_rules_that_reject_the_winners_give_the_true_next_optimum(case):
    forest, listed = ambiguous(case)
    rng = random.Random(case)
    winner = facts(forest.best())
    banned = rng.sample(sorted(atom for atom in winner if atom[0] in ("depends", "tree")), 1)[0]
    disliked = rng.choice(sorted(atom for atom in facts(rng.choice(listed)) if atom[0] == "depends"))
    for level in (0, 100):
        text = f":- {written(banned)}. :~ {written(disliked)}. [1@{level}] {{ spare(1..2) }}."
        steered = forest.where(asptag.Rules(text))

        def rank(derivation, level=level):
            built_in, own = [cost(derivation, name) for name in NAMES[:3]], [facts(derivation)[disliked]]
            return own + built_in if level else built_in + own

        left = [d for d in listed if banned not in facts(d)]
        assert steered.count() == len(left)
        assert keys(steered) == keys(left)
        assert list(map(rank, steered.ranked(12))) == sorted(map(rank, left))[:12]


def written(atom):
    return (
        f"{atom[0]}({', '.join(str(clingo.String(a)) if isinstance(a, str) else str(a) for a in atom[1:])})"
    )


def answer_sets(program, *flags):
    control = clingo.Control(["0", *flags], logger=lambda code, message: pytest.fail(message))
    control.add(program)
    control.ground([("base", [])])
    with control.solve(yield_=True) as handle:
        return [model.symbols(atoms=True) for model in handle if model.optimality_proven or not model.cost]


def as_fact(symbol):
    def value(term):
        if term.type == clingo.SymbolType.Function:
            return term.name
        return term.number if term.type == clingo.SymbolType.Number else term.string

    values = tuple(map(value, symbol.arguments))
    return (symbol.name, *(values[:3] if symbol.name == "constituent" else values))


@pytest.mark.parametrize("case", CASES[: max(9, len(CASES) // 2)])
def test_a_printed_program_has_one_answer_set_for_each_derivation_and_describes_it(case):
    forest, listed = ambiguous(case)
    signatures = {
        ("attach", 4),
        ("constituent", 4),
        *((name, 1) for name in ("root", "elementary", "initial", "auxiliary")),
    }
    signatures |= {
        (name, 2)
        for name in ("word", "lead", "tree", "family", "lemma", "weight", "parent", "depends", "depth")
    }
    uses = "".join(f"used :- {name}({', '.join('_' * arity)})." for name, arity in sorted(signatures))
    found = [
        Counter(as_fact(s) for s in symbols if (s.name, len(s.arguments)) in signatures)
        for symbols in answer_sets(forest.where(asptag.Rules(uses)).program())
    ]
    assert Counter(frozenset(each.items()) for each in found) == Counter(
        frozenset(facts(d).items()) for d in listed
    )
    assert len(answer_sets(forest.program(NAMES[:3]), "--opt-mode=optN")) == len(list(forest.ties()))


@pytest.mark.parametrize("case", CASES)
def test_the_vocabulary_means_the_same_to_a_fold_and_to_the_solver(case):
    forest, listed = ambiguous(case)
    atoms = sorted(
        {atom for d in listed for atom in facts(d) if "silent" not in atom and atom[0] != "word"}, key=repr
    )
    for atom in random.Random(case).sample(atoms, 6):
        text = written(atom)
        for operation in ("substitution", "adjunction", "sister"):
            text = text.replace(f'"{operation}"', operation)
        left = keys(d for d in listed if atom not in facts(d))
        assert keys(forest.where(f":- {text}.")) == left, text
        assert keys(forest.where(f"1 {{ chosen }}. :- chosen, {text}.")) == left, text


@pytest.mark.parametrize("case", CASES)
def test_demands_keep_just_the_derivations_that_obey_them(case):
    forest, listed = ambiguous(case)
    rng, atoms = random.Random(case), {atom for d in listed for atom in facts(d)}
    for name, form in {
        "constituent": "[{} {}-{}]",
        "depends": "{1}>{0}",
        "tree": "{}={}",
        "family": "{}={}",
    }.items():
        choices = sorted(atom for atom in atoms if atom[0] == name)
        for atom in rng.sample(choices, min(2, len(choices))):
            text = form.format(*atom[1:])
            assert keys(forest.where(require=[text])) == keys(d for d in listed if atom in facts(d)), text
            assert keys(forest.where(forbid=[text])) == keys(d for d in listed if atom not in facts(d)), text
        if choices and case < 6:
            demanded = forest.where(require=[text])
            assert len(answer_sets(demanded.program())) == demanded.count()


@pytest.mark.parametrize("case", CASES)
def test_a_tally_has_the_count_that_requiring_each_atom_gives(case):
    forest, listed = ambiguous(case)
    counts = Tally(forest.answers).sums()[1]
    common = ("constituent", "depends", "tree", "family", "lemma")
    expected = Counter(atom for d in listed for atom in facts(d) if atom[0] in common)
    assert {atom: count for atom, count in counts.items() if atom[0] in common} == expected
    for atom in random.Random(case).sample(sorted(counts), 5):
        assert forest.where(require=[as_demand(atom, forest.tokens)]).count() == counts[atom], atom
        by_solver = forest.where(f"{{ spare }}. :- not {written(atom)}, spare. :- not spare.")
        assert by_solver.count() == counts[atom], atom
    by_demand = forest.where(require=[as_demand(atom, forest.tokens)])
    assert Tally(by_solver.answers).sums() == Tally(by_demand.answers).sums()
