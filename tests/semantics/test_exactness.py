"""The forest's count against unifying each derivation's whole frames, on random grammars."""

import os
import random

import pytest

import asptag
from asptag.chart.derivations import Derivations
from asptag.chart.folds import count
from asptag.formats import tag
from asptag.grammar.derivation import BareDerivation
from asptag.semantics.graph import FrameGraph
from asptag.unification.hierarchy import hierarchy

TREES = """
type a, b, c, d
tree clause: S { NP![i=?x] VP[][i=?e] { V+[head=?e, one=?x, two=?y] NP![i=?y] } }
tree noun: NP+[i=?x][head=?x]
tree on_noun: NP[][i=?r] { NP*[i=?x] P+[head=?r, one=?x, two=?y] NP![i=?y] }
tree on_verb: VP[][i=?r] { VP*[i=?x] P+[head=?r, one=?x, two=?y] NP![i=?y] }
tree sister @sister(left): VP[][i=?x] { A { B+[head=?x] } }
"""
RULES = [
    "disjoint a, b",
    "disjoint b, c",
    "type c: a",
    "type [c, d]: b",
    "type d: [f=[a]]",
    "type a: [f=?x, g=?x]",
    "type c: [g.f=[b]]",
    "type b: [h=one]",
    "type [g=[d]]: b",
    "type [d, g.g=[a]]: false",
    "type [f=?x, g=?x]: b",
]


def structure(rng, variables, depth=0):
    items = [name for name in "abcd" if rng.random() < 0.13]
    for attribute in "fg":
        if (roll := rng.random()) < 0.4 and variables:
            items.append(f"{attribute}={rng.choice(variables)}")
        elif roll < 0.55 and depth < 2:
            items.append(f"{attribute}={structure(rng, variables, depth + 1)}")
    items += [f"h={rng.choice(['one', 'two', 'one|two'])}"] * (rng.random() < 0.15)
    return f"[{', '.join(items)}]"


def grammar(rng):
    lines = [TREES, *rng.sample(RULES, rng.randint(0, 4))]
    for word, trees in [*[("n", "noun"), ("m", "noun"), ("q", "sister")], ("n", "noun")]:
        lines.append(f"word {word}: {trees} [head=?h] means {{ ?h {structure(rng, ['?z'])} }}")
    for word, trees in [("v", "clause"), ("p", "on_noun, on_verb"), ("r", "on_noun, on_verb")]:
        one = "?h" if word != "v" and rng.random() < 0.6 else "?x"
        frames = f"?h {structure(rng, [one, '?y', '?y'])}, ?y {structure(rng, [], 1)}"
        lines.append(f"word {word}: {trees} [head=?h, one={one}, two=?y] means {{ {frames} }}")
    return tag.loads("\n".join(lines))


@pytest.mark.parametrize("seed", range(int(os.environ.get("ASPTAG_SEEDS", 12))))
def test_the_forest_keeps_just_the_derivations_whose_whole_frames_unify(seed):
    rng = random.Random(seed)
    parser = asptag.Parser(grammar(rng))
    for size in (1, 3):
        modifiers = (f" {rng.choice('pr')} {rng.choice('nmm')}" for _ in range(size))
        sentence = f"m {'q ' * rng.randint(0, 1)}v m" + "".join(modifiers)
        chart = parser.stages.chart(parser.stages.tokenizer.read(sentence, False)[0])
        derivations, expected = Derivations(chart.syntactic), 0
        for number in range(count(chart.syntactic.graph)):
            graph = FrameGraph(hierarchy(parser.grammar.semantics))
            expected += graph.derive(BareDerivation((), derivations.tree(number)))
        assert count(chart.syntactic.graph)
        assert parser.parse(sentence).count() == expected, sentence
