"""Trees with no word, features without bound, and very long sentences."""

import pytest

import asptag
from asptag.formats import tag

BASE = "tree s: S { W+ }\nword 'a': s\n"


def parser(text):
    return asptag.Parser(tag.loads(text))


@pytest.mark.parametrize(
    "trees",
    [
        "tree loop: S { S! }",
        "tree loop: S { S* '' }",
        "tree loop: S { A! }\ntree back: A { S! E! }\ntree nothing: E { '' }",
        "tree loop: S[f=x] { S![f=x] }",
        "tree loop: S[f=[g=?x]] { S![f=?x] }",
    ],
)
def test_a_cycle_of_trees_with_no_word_is_an_error(trees):
    with pytest.raises(asptag.GrammarError, match=r"<string>:\d.*cycle of trees with no word.*'loop'"):
        parser(BASE + trees).parse("a").count()


def test_features_can_keep_trees_with_no_word_finite():
    grammar = "tree s: S[level=0] { W+ }\nword 'a': s\ntree up: S[level=1] { S![level=0] }"
    assert parser(grammar).parse("a").count() == 2


def test_one_silent_tree_can_be_used_twice_in_different_ways():
    grammar = "tree s: S { E! E! W+ }\nword 'a': s\ntree one: E { '' }\ntree other: E { F { '' } }"
    forest = parser(grammar).parse("a")
    assert forest.count() == len({derivation.derived for derivation in forest}) == 4


def test_features_can_nest_as_deep_as_the_sentence_is_long():
    # Each a pushes a level and each b pops one.
    counting = parser("""
        tree s: S { X![n=?n] Y![n=?n] }
        tree a: X[n=[s=?n]] { A+ X![n=?n] }   tree a0: X[n=zero] { A+ }
        tree b: Y[n=[s=?n]] { B+ Y![n=?n] }   tree b0: Y[n=zero] { B+ }
        word 'a': a  word 'a': a0  word 'b': b  word 'b': b0
    """)
    assert [counting.parse(["a"] * 60 + ["b"] * n).count() for n in (59, 60, 61)] == [0, 1, 0]


def test_a_derivation_can_be_deeper_than_pythons_stack():
    chain = parser("tree more: S { A+ S! }\ntree last: S { B+ }\nword 'a': more\nword 'b': last")
    assert chain.parse(["a"] * 999 + ["b"]).best("nodes").cost["depth"] == sum(range(1000))


def test_derivations_that_differ_only_in_lexical_features_say_how():
    forest = parser("tree s: S { W+ }\nword 'a': s [num=sg, f=x]\nword 'a': s [num=pl, f=x]").parse("a")
    assert sorted(derivation.tree.anchored.variant for derivation in forest) == ["num=pl", "num=sg"]
