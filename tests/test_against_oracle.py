"""The parser against literal tree rewriting, on random grammars."""

import functools
import itertools
import os
from collections import Counter

import pytest

import asptag
from asptag.grammar.derived import derived_tree
from tests import oracle
from tests.random_grammars import WORDS, random_grammar

SEEDS = range(int(os.environ.get("ASPTAG_SEEDS", "60")))
LENGTH = 4


@functools.cache
def expected(seed):
    """The grammar, and the oracle's parses of every string up to the greatest length that it can manage."""
    grammar = random_grammar(seed)
    for length in range(LENGTH, -1, -1):
        try:
            found = oracle.derivations(grammar, length, most=300)
        except oracle.TooManyError:
            continue
        strings = (s for size in range(1, length + 1) for s in itertools.product(WORDS, repeat=size))
        return grammar, {sentence: found.get(sentence, []) for sentence in strings}
    raise AssertionError("no length is too much")


def brackets(node):
    label = "|".join(sorted(node.label.split("|")))
    return f"({label} {' '.join(map(brackets, node.children))})" if node.children else label


def as_parse(derivation):
    cost = tuple(derivation.cost[name] for name in ("nodes", "depth", "auxiliary"))
    return oracle.Parse(oracle.shape(derivation.tree), brackets(derived_tree(derivation)), cost)


def with_variants(node):
    return (
        node.name,
        node.anchors,
        node.anchored.variant,
        *((*a[:2], a.place, with_variants(a.child)) for a in node.children),
    )


def kinyon(parse):
    return parse.cost[0], -parse.cost[1], parse.cost[2]


@pytest.mark.parametrize("seed", SEEDS)
def test_same_derivations_each_once_and_same_optimum(seed):
    grammar, sentences = expected(seed)
    parser = asptag.Parser(grammar)
    for sentence, parses in sentences.items():
        forest = parser.parse(sentence)
        found = list(forest)
        assert Counter(map(as_parse, found)) == Counter(parses), sentence
        assert forest.count() == len(parses) == len({with_variants(d.tree) for d in found})
        least = min(map(kinyon, parses), default=None)
        assert Counter(map(as_parse, forest.ties())) == Counter(p for p in parses if kinyon(p) == least)


def test_the_random_grammars_exercise_everything():
    seen = Counter()

    def note(shape, grammar):
        tree = grammar.trees[shape[0]]
        seen.update(node.kind.value for node in tree.nodes.values())
        seen.update(["no word"] * (tree.lead is None) + ["co-anchor"] * (len(tree.anchors) > 1))
        seen.update(["obligatory"] * any(node.obligatory for node in tree.nodes.values()))
        seen.update(["alternatives"] * any(node.alternatives for node in tree.nodes.values()))
        for address, operation, _, child in shape[2]:
            seen.update([operation] + ["selective"] * bool(tree.nodes[address].admits))
            note(child, grammar)

    for seed in range(40):
        grammar, sentences = expected(seed)
        for parse in itertools.chain(*sentences.values()):
            note(parse.shape, grammar)
    kinds = "inner slot foot anchor word empty co-anchor obligatory alternatives selective"
    assert set(seen) == {*kinds.split(), "substitution", "adjunction", "sister-adjunction", "no word"}
