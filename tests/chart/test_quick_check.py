"""Trying one feature first rules out links, and never a derivation."""

import itertools
from collections import Counter

import pytest

import asptag
from asptag import terms
from tests import oracle
from tests.random_grammars import WORDS, random_grammar


def parser_of(text, tmp_path):
    (tmp_path / "g.tag").write_text(text, "utf-8")
    return asptag.Parser(asptag.load(tmp_path / "g.tag"), filter="none")


def test_random_grammars_have_the_same_derivations_without_it():
    ruled_out = parsed = 0
    for seed in range(2000, 2020):
        checking, plain = (asptag.Parser(random_grammar(seed), filter="none") for _ in range(2))
        plain.stages.features.quick = None
        for sentence in list(itertools.product(WORDS, repeat=3))[:: 1 + len(WORDS) // 2]:
            found, expected = (parser.parse(sentence) for parser in (checking, plain))
            assert found.count() == expected.count(), (seed, sentence)
            if 0 < expected.count() < 50:
                shapes = [Counter(oracle.shape(each.tree) for each in forest) for forest in (found, expected)]
                assert shapes[0] == shapes[1], (seed, sentence)
                control, parsed = found.answers.chart.control, parsed + 1
                used, viable = (len(terms.atoms(control, name, 4)) for name in ("used", "viable"))
                ruled_out += 0 < viable < used
    assert parsed > ruled_out > 0


def test_the_feature_with_the_most_clashes_is_chosen(tmp_path):
    parser = parser_of(
        """tree s: S { NP! [case=nom] V+ [mode=ind] }  tree i: S { V+ [mode=imp] }
        tree g: NP [case=acc] { V+ [mode=ger] }  word v: s, i, g""",
        tmp_path,
    )
    assert parser.stages.index.quick_feature == "mode"


@pytest.mark.parametrize("value", ["a", "[inner=a]"])
def test_a_value_that_comes_through_another_feature_is_still_checked_in_full(value, tmp_path):
    parser = parser_of(
        f"""tree s: S {{ A! [f=?x] B! [g=?x] V+ }}  tree a: A+ [f={value}]  tree other: A+ [f=b]
        tree third: A+ [f=c]  tree b: B+ [g={value}]  word v: s  word a: a, other, third  word b: b""",
        tmp_path,
    )
    assert parser.stages.index.quick_feature == "f"
    assert [each.tree.children[0].child.name for each in parser.parse("a b v")] == ["a"]
