import json
import time

import pytest

import asptag
from asptag.workbench.why import diagnosis, report
from asptag.workbench.why.diagnosis import diagnose, diagnoses
from tests.shared import shared, suite_rows


def why(parser, sentence):
    return list(diagnoses(parser, sentence))[-1]


def parser_of(path):
    return asptag.Parser(asptag.load(path))


def sides(clash):
    return {demand.word: demand.values for demand in clash.demands[:2]}


def line_of(source):
    with open(source.file, encoding="latin-1") as file:
        return file.read().split("\n")[source.line - 1]


def test_xtag_subject_and_verb_disagree(xtag):
    found = why(xtag, "they loves Mary")
    [clash] = found.repairs[0].clashes
    assert (found.cause, found.proven, clash.feature) == ("features", True, "agr.num")
    assert sides(clash) == {"they": ("plur",), "loves": ("sing",)}
    assert (clash.at.node, clash.at.use.tree) == ("NP_0", "αnx0Vnx1")
    assert [line_of(demand.form_source).split()[0] for demand in clash.demands] == ["they", "loves"]


def test_xtag_accusative_is_no_subject(xtag):
    [clash] = why(xtag, "him sleeps").repairs[0].clashes
    assert clash.feature == "case"
    assert sides(clash) == {"him": ("acc",), "sleeps": ("nom",)}


def test_xtag_default_noun_is_definite(xtag):
    found = why(xtag, "which dog ran")
    [clash] = found.repairs[0].clashes
    assert clash.feature == "definite"
    assert sides(clash) == {"dog": ("+",), "which": ("-",)}
    assert "the default entry of 'dog'" in report.as_text(found)
    assert "syndefaults.dat:1" in report.as_text(found)


def test_xtag_finds_one_wrong_word_in_a_long_sentence(xtag):
    found = why(xtag, "the company said that it would buys the plant from the government")
    [clash] = found.repairs[0].clashes
    assert sides(clash) == {"would": ("base",), "buys": ("ind",)}


def test_a_sentence_that_parses_is_told_so(cli):
    run = cli("why", "John saw the man with a telescope")
    assert (run.status, run.out.splitlines()[1]) == (0, "It parses, with 2 derivations.")


def test_unknown_word_comes_with_the_nearest(cli):
    run = cli("why", "John slep")
    assert run.status == 1
    assert "unknown word 'slep'" in run.out and "sleeps" in run.out


@pytest.mark.parametrize(
    "added, sentence, said",
    [
        ("forms purr/V { purrs }", "she purrs", "the lemma 'purr/V', which has no entry"),
        ("word purrs: ()", "she purrs", "names no tree"),
        (
            "word purrs (up): intransitive",
            "she purrs up",
            "has 2 words, but its tree 'intransitive' has 1 anchor",
        ),
        ("tree up: S { NP! V+ P+ }  word gives (up): up", "she gives", "also needs 'up'"),
        ("tree up: S { NP! V+ P+ }  word gives (up): up", "she up gives", "in the order"),
        ("tree by: S { NP! V+ 'by' }", "she barks by", "a fixed word of the tree 'by'"),
    ],
)
def test_word_with_no_trees(small, write, added, sentence, said):
    found = why(parser_of(write(small.read_text() + added)), sentence)
    assert found.cause == "no-trees"
    assert said in found.words[0].message and found.words[0].source.line == 17


@pytest.mark.parametrize(
    "sentence, headline",
    [
        ("she barks them", "one NP too many"),
        ("she barks them them", "two NP too many"),
        ("barks", "one NP too few"),
        ("dog barks", "one D too few"),
        ("them", "it is not a sentence (S). It is an NP: --start NP parses it"),
    ],
)
def test_valency(small, sentence, headline):
    assert report.headline(why(parser_of(small), sentence)) == f"No parse: {headline}."


def test_a_missing_object_is_not_taken_for_a_passive(english):
    assert report.headline(why(english, "John loves")) == "No parse: one NP too few."


def test_a_tree_with_no_word_makes_up_for_a_missing_subject(write):
    grammar = write("tree pro: NP { ε }  tree v: S { NP! V+ D! }  tree d: D+  word v: v  word d: d")
    assert [(each.category, each.excess) for each in why(parser_of(grammar), "v").valency] == [("D", -1)]


def test_one_noun_that_clashes_twice_is_one_fault(small):
    [clash] = why(parser_of(small), "this dogs barks").repairs[0].clashes
    assert sides(clash) == {"this": ("sg",), "dogs": ("pl",)}


def test_every_clash_is_listed(small):
    found = why(parser_of(small), "them barks")
    assert found.proven
    assert {clash.feature for clash in found.repairs[0].clashes} == {"case", "num"}


def test_start_features_ask_for_an_auxiliary(small):
    [clash] = why(parser_of(small), "she barking").repairs[0].clashes
    assert (clash.meeting, [spot.node for spot in clash.adjunction_at]) == ("start", ["VP"])
    assert {(demand.origin, demand.source.line) for demand in clash.demands} == {("start", 1), ("form", 14)}


def test_top_against_bottom(write):
    grammar = write("tree v: S { VP[f=a][f=b] { V+ } }\ntree x: VP[][f=a] { X+ VP* }\nword v: v  word x: x")
    [clash] = why(parser_of(grammar), "v").repairs[0].clashes
    assert (clash.meeting, clash.at.address, clash.adjunction_at) == ("top-bottom", "1", (clash.at,))


def test_word_against_its_own_tree(write):
    grammar = write("tree v: S { V+[][f=a] }\nword v: v [f=b]")
    found = why(parser_of(grammar), "v")
    [clash] = found.repairs[0].clashes
    assert (found.cause, clash.meeting) == ("features", "anchoring")
    assert {(demand.values, demand.source.line) for demand in clash.demands} == {(("a",), 1), (("b",), 2)}


def test_three_choices_that_clash_only_together(write):
    grammar = write(
        "tree v: S { X![f=?f] V+[][f=?f] X![f=?f] }  tree x: X+\n"
        "word v: v [f=a|b]  word x: x [f=b|c]  word y: x [f=a|c]"
    )
    [clash] = why(parser_of(grammar), "x v y").repairs[0].clashes
    assert {demand.word for demand in clash.demands} == {"x", "v", "y"}


def test_atom_against_structure(write):
    grammar = write("tree v: S { X![f=a] V+ }  tree x: X+  word v: v  word x: x [f.g=b]")
    assert sides(why(parser_of(grammar), "x v").repairs[0].clashes[0]) == {"v": ("a",), "x": ()}


def test_readings_that_tie_are_all_shown(small, write):
    grammar = write(
        small.read_text() + "word her: pronoun [case=acc, num=sg]  word her: pronoun [case=nom, num=pl]"
    )
    assert {repair.clashes[0].feature for repair in why(parser_of(grammar), "her barks").repairs} == {
        "case",
        "num",
    }


@pytest.mark.parametrize(
    "mark, sentence, constraint",
    [("@OA", "v", "obligatory"), ("@SA(y)", "x v", "selective"), ("@NA", "x v", "null")],
)
def test_adjunction_constraints(write, mark, sentence, constraint):
    grammar = write(
        f"tree x: VP {{ X+ VP* }}  tree y: VP {{ Y+ VP* }}\n"
        f"tree v: S {{ VP {mark} {{ V+ }} }}\nword v: v  word x: x"
    )
    found = why(parser_of(grammar), sentence)
    [violation] = found.repairs[0].violations
    assert (found.cause, violation.constraint) == ("adjunction", constraint)
    assert (violation.at.node, violation.at.use.tree_source.line) == ("VP", 2)
    assert constraint in report.as_text(found)


def test_wrong_order_gives_fragments_with_their_open_slots(small):
    found = why(parser_of(small), "barks this dog")
    assert (found.cause, found.proven) == ("fragments", True)
    assert [(f.category, f.first, f.last) for f in found.fragments] == [("S", 1, 1), ("NP", 2, 3)]
    assert [(o.category, o.at.address) for f in found.fragments for o in f.open] == [("NP", "1")]


def test_fragments_respect_features(small):
    fragments = why(parser_of(small), "barks this dogs").fragments
    assert [fragment.category for fragment in fragments] == ["S", "D", "NP"]


def test_auxiliary_with_nothing_to_adjoin_to(small):
    fragments = why(parser_of(small), "she barks is").fragments
    assert (fragments[1].kind, fragments[1].open[0].foot) == ("auxiliary", True)


def test_fragments_with_recursive_trees_that_have_no_word(write):
    grammar = write(
        "tree s: S { NP! VP! }  tree n: NP { NP! NP! }  tree a: NP+  tree v: VP+  word a: a  word v: v"
    )
    found = why(parser_of(grammar), "v a a")
    assert ([(f.category, f.last) for f in found.fragments], found.proven) == ([("VP", 1), ("NP", 3)], True)


def test_time_limit_gives_the_best_so_far_as_unproven(small, monkeypatch):
    def slow(*arguments, **options):
        for found in diagnoses(*arguments, **options):
            yield found
            if found.repairs:
                time.sleep(60)

    monkeypatch.setattr(diagnosis, "diagnoses", slow)
    found = diagnose(parser_of(small), "them barks", timeout=2)
    assert (found.status, found.proven, found.repairs[0].size) == ("limit", False, 2)
    assert "There may be fewer: the time limit of 2 s was reached" in report.as_text(found)


def test_time_limit_holds_while_grounding(cli):
    run = cli("why", "--timeout", "0.2", "John sleep" + " with the man" * 150)
    assert run.status == 3 and "time limit" in run.out


def test_json_has_a_line_for_each_sentence_and_one_bad_sentence_stops_nothing(cli, small):
    run = cli("why", "-g", small, "-f", "json", stdin="she " * 1001 + "\nshe see them\nshe barks\n")
    rows = [json.loads(line) for line in run.out.splitlines()]
    assert (run.status, [row["status"] for row in rows]) == (3, ["limit", "no-parse", "ok"])
    clash = rows[1]["repairs"][0]["clashes"][0]
    assert (clash["feature"], clash["demands"][0]["source"]["file"]) == ("num", str(small))


@pytest.mark.parametrize("name", ["pizza", "copy", "verbs_flex"])
def test_every_failure_of_an_xmg_grammar_has_a_cause(name):
    parser = parser_of(shared(f"data/xmg/{name}"))
    for count, sentence in suite_rows(shared(f"suites/xmg-{name}.tsv")):
        if not count:
            assert why(parser, sentence).cause, sentence


def test_trained_model(cli, model):
    assert "It parses" in cli("why", "-g", model, "dogs see cats").out
    run = cli("why", "-g", model, "dogs")
    assert run.status == 1 and "1 fragment" in run.out
