"""Rules, preferences and demands that are easy to misread, each with the right result."""

import json
import pickle
from pathlib import Path

import pytest

import asptag
from asptag.chart import folds
from asptag.choices import held
from asptag.rules import compiling, firing, reading, syntax
from tests.solve.test_properties import NAMES, answer_sets

FIVE = "Mary saw the dog in the park with a telescope"


@pytest.fixture(scope="module", params=[True, False], ids=["folded", "solved"])
def five(request, english):
    return asptag.Parser(english.grammar, fold=request.param).parse(FIVE)


@pytest.mark.parametrize(
    ("rules", "count"),
    [
        ('near(P) :- category(P, "P"), not far(P). far(P) :- category(P, "P"), not near(P).', 5),
        ('1 { sense(P, 1..3) } 1 :- word(P, "in"). 1 { sense(P, 1..2) } 1 :- word(P, "with").', 5),
        ("a; b. a; c. -b :- a.", 5),
        ('#sum { 1, P : high(P) : category(P, "P") } >= 1. :- high(P), not depends(P, 2).', 3),
        (":- depends(5, 2; 8, 2).", 2),
        (":- #count { : } = 1, depends(5, 2).", 3),
        ("depends(9). :- depends(5; 5, 2).", 3),
        ("depends(9). :- not depends(9; 5, 2).", 2),
        ("#edge (P, 2) : depends(P, 2). #edge (2, 5).", 3),
        ("#edge (5, 5) : depends(5, 2). #edge (8, 8) : depends(8, 8).", 3),
        ("#external off. :- not off, depends(5, 2).", 3),
        (f":- root(T), T = 2{' + 1 - 1' * 600}, depends(5, T).", 3),
        (':- "#include é" != "#include é". % #include "é"', 5),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_count_is_that_of_plain_clingo(five, rules, count):
    steered = five.where(rules)
    assert steered.count() == len(set(steered)) == len(list(steered.ranked())) == count
    assert len(answer_sets(steered.program(), "--project")) == count
    assert not steered.notices


def test_a_preference_may_choose_with_an_aggregate(five, tmp_path):
    (path := tmp_path / "p.lp").write_text("#sum { P : up(P) : word(P, _) }. :~ up(5), depends(5, 2). [-3]")
    assert [each.cost["p"] for each in five.ranked(5, [path])] == [-3, -3, 0, 0, 0]


@pytest.mark.parametrize(
    ("text", "figure"),
    [
        ("#maximize { T : root(T) }. % not #minimize, and no :~", 2),
        ("%* #maximize *% #minimize { -T : root(T) }.", -2),
        ('#maximise { -T, "é#minimize" : root(T); (1) : root(_) }.', -1),
        ("%*\n#const figure_scale = 4.\n*% :~ root(T). [T] % #const figure_scale = 4.", 2),
        ("#const half = 2. #const figure_scale = 2 * half. :~ root(T). [T]", 0.5),
        ("#maximize { T@2 : root(T) }. #minimize { T@1 : root(T) }.", 2),
    ],
)
def test_a_preference_s_figure_follows_its_code_and_not_its_comments(five, tmp_path, text, figure):
    (path := tmp_path / "p.lp").write_text(text, "utf-8")
    assert set(list(five.best([path]).cost.values())[3:]) == {figure}


def test_a_pool_of_atoms_with_the_wrong_arity_gets_a_warning(five):
    assert any(
        "depends/1 is never defined" in notice for notice in five.where(":- depends(5; 8, 2).").notices
    )


def test_a_term_that_nests_too_deeply_is_refused():
    with pytest.raises(asptag.RuleError, match=r"<rules>:2:1: .* deeper than the limit"):
        asptag.Rules(f"a.\np(1{'+1' * reading.DEEPEST}).")


def test_a_kind_of_node_that_is_not_known_to_be_safe_goes_to_the_solver(english, monkeypatch):
    monkeypatch.setattr(compiling, "_FOLDABLE", compiling._FOLDABLE - {syntax.Type.Interval})
    forest = english.parse(FIVE).where(":- depends(5, 1..2). :~ depends(8, 2..4). [1]")
    assert forest.count() == 3
    assert ["unfamiliar syntax" in line for line in forest.locality()] == [True, True]


@pytest.mark.parametrize("command", [["count"], ["best"], ["best", "--prefer", ",".join(NAMES[::-1])]])
def test_no_fold_prints_the_same_with_no_fold_at_all(cli, monkeypatch, tmp_path, command):
    (path := tmp_path / "r.lp").write_text(":- depends(8, 7). :~ depends(5, 2). [1@100]")
    words = (*command, "--with", path, "--forbid", "[NP 3-10]", "-f", "json", FIVE)
    usual = cli(*words)
    monkeypatch.setattr(folds, "regrets", None)
    monkeypatch.setattr(firing, "kept", None)
    assert cli(*words, "--no-fold") == usual and json.loads(usual.out)["count"] == 2


def test_no_fold_reaches_workers_and_trained_models():
    model = asptag.load(Path(__file__).parent.parent / "stored" / "format-1.model")
    sent = pickle.loads(pickle.dumps(asptag.Parser(model, fold=False)))
    usual, solved = (each.parse("Peter sees the fox in a park") for each in (asptag.Parser(model), sent))
    assert "turned off" in solved.locality()[0]
    assert [each.cost for each in solved.ranked(2)] == [each.cost for each in usual.ranked(2)]


AWKWARD = ["N bar", "a=b", " x", "x  y", "b|a", "runs", '"q"', "1-2", "a]", "x:y>z", "a\\b"]


@pytest.mark.parametrize("name", AWKWARD)
@pytest.mark.parametrize(
    "rival",
    [
        "tree m: NP {{ '{0}' {{ N+ }} }} word Kim: n, m",
        "tree '{0}': NP {{ N+ }} word Kim: n, '{0}'",
        "word Kim: n ['{0}'=one] word Kim: n ['{0}'=two]",
        "word Kim: n [f='{0}'] word Kim: n [f='']",
    ],
)
def test_every_choice_can_be_read_back_as_a_demand(name, rival):
    grammar = asptag.loads("tree s: S { NP! V+ } tree n: NP { N+ } word runs: s " + rival.format(name))
    forest = asptag.Parser(grammar).parse("Kim runs")
    demands = set().union(*held(forest.answers, None, 2))
    counts = {
        text: [forest.where(**{way: [text]}).count() for way in ("require", "forbid")] for text in demands
    }
    assert all(has and has + lacks == 2 for has, lacks in counts.values()), counts
    assert [counts[each.demand][0] for each in forest.choices()] == [1]
    assert not any(forest.where(require=[text]).notices for text in demands)


@pytest.mark.parametrize("grammar", ["english", "frames"])
def test_the_program_of_fragments_has_one_answer_set_for_each_of_them(grammar):
    forest = asptag.Parser(grammar, robust=True).parse("the the pizza eats Kim the")
    assert forest.partial and len(answer_sets(forest.program())) == forest.count()
    assert len(answer_sets(forest.program(NAMES[:3]), "--opt-mode=optN")) == len(list(forest.ties()))


def test_fragments_that_differ_only_in_a_category_are_different_derivations():
    def fragments():
        grammar = asptag.loads("tree x: S|Q|R { 'x' } tree y: Y { 'y' }")
        return asptag.Parser(grammar, robust=True).parse("y x")

    assert len(set(fragments())) == fragments().count() == 3
    assert set(fragments()) == set(fragments())
    assert all(
        fragments().where(require=[each.demand]).count() == each.count for each in fragments().choices()
    )


def test_a_row_that_is_no_sentence_is_an_error_of_that_row_alone(english):
    rows = ["Mary sleeps", None, float("nan"), ["Mary", None], b"Mary sleeps", ("Mary", "sleeps")]
    results = list(asptag.parse_all(english, rows))
    assert [each.status for each in results] == ["ok", *["error"] * 4, "ok"]
    assert results[1].message == "a sentence must be a string or a list of strings, not None"


def test_the_key_of_a_constituent_is_never_taken_for_a_position(five):
    assert five.where(":- constituent(_, _, _, Key), Key = 0..10000.").count() == 5
