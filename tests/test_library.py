"""What a notebook can do, as the command line can."""

import json
import pickle
import re
import subprocess
import sys
from collections import Counter
from pathlib import Path

import pytest

import asptag
from asptag.output import FORMATS

PHRASES = "John saw the man with a telescope"
SMALL = """
tree clause: S { NP! [agr=?a]  VP { V+ [agr=?a, tense=present|past] } }
tree noun: NP+
word she: noun [agr.num=sg]
word they: noun [agr.num=pl]
word naps: clause [agr.num=sg]
"""


def test_a_grammar_can_be_a_string_and_its_errors_have_a_place():
    assert asptag.Parser(asptag.loads(SMALL)).parse("she naps").count() == 1
    with pytest.raises(asptag.GrammarError, match=r"mine:1:11: tree 'nuon'"):
        asptag.loads("word she: nuon", "mine")


def test_a_parser_takes_a_name_and_a_forest_takes_rules_as_text():
    assert asptag.Parser("english").parse(PHRASES).where(":- depends(5, 4).").count() == 1


def test_the_derived_tree_has_the_features_that_unification_leaves():
    root = asptag.Parser(asptag.loads(SMALL)).parse("she naps").best().derived_tree
    assert [(node.label, node.position) for node in root.walk()] == [
        *[("S", 0), ("NP", 0), ("she", 1)],
        *[("VP", 0), ("V", 0), ("naps", 2)],
    ]
    verb = root.children[1].children[0]
    assert verb.features == {"agr": {"num": "sg"}, "tense": {"present", "past"}}
    assert verb.words == ("naps",)


def test_a_derivation_gives_its_dependencies_and_a_tree_for_nltk(english):
    best = english.parse("John loves Mary").best()
    assert best.dependencies == [(1, "John", 2, "arg"), (2, "loves", 0, "root"), (3, "Mary", 2, "arg")]
    assert best.to_nltk() == pytest.importorskip("nltk").Tree.fromstring(best.derived)


def test_printing_a_derivation_draws_it(english):
    best = english.parse("John sleeps").best()
    assert "intransitive" in str(best) and "┴" in str(best) and len(str(best)) < 500
    assert repr(best) == "<Derivation (S (NP John) (VP (V sleeps)))>"


def test_equal_derivations_compare_equal_and_hash_alike(english):
    sentence = f"{PHRASES} in the park"
    first, second = set(english.parse(sentence)), set(asptag.Parser("english").parse(sentence))
    assert len(first) == 5 and first == second
    assert english.parse(sentence).best() in first
    assert english.parse("John sleeps").best() != english.parse("Mary sleeps").best()
    assert pickle.loads(pickle.dumps(first)) == first


@pytest.mark.parametrize("format", FORMATS)
def test_any_format_is_written_as_the_command_writes_it(format, english, cli):
    result = english.parse(PHRASES).result(1, best=True)
    assert asptag.dumps(result, format) == cli("best", "-f", format, PHRASES).out


def test_a_forest_and_a_derivation_can_be_written(english):
    forest = english.parse(PHRASES)
    assert sorted(asptag.dumps(forest, "bracket").splitlines()) == sorted(each.derived for each in forest)
    assert asptag.dumps(forest.best(), "bracket") == forest.best().derived + "\n"


def test_notices_hold_all_that_the_command_would_say(english, cli, tmp_path):
    (tmp_path / "r.lp").write_text(":- depend(1, 2).")
    forest = english.parse("John slepes.").where(asptag.Rules.load(tmp_path / "r.lp"))
    said = cli("count", "--with", tmp_path / "r.lp", "John slepes.").err
    misspelt, dropped, unknown = forest.notices
    assert "dropped the final '.'" in dropped  # Text leaves this one out, as every sentence would have it.
    assert f"asptag: {misspelt}\nasptag: {unknown}\n" == said


def test_many_sentences_are_parsed_in_order_with_rules(english):
    sentences = ["John sleeps", ["Mary", "sleeps"], "John slepes", PHRASES]
    results = list(asptag.parse_all(english, sentences, n=2, rules=":- depends(5, 4).", jobs=2))
    assert [(each.status, each.count) for each in results] == [
        ("ok", 1),
        ("ok", 1),
        ("unknown-word", 0),
        ("ok", 1),
    ]
    assert results[3].derivations == [english.parse(PHRASES).where(forbid="man>with").best()]
    assert len(asptag.dumps(results, "json").splitlines()) == 4


def test_a_sentence_that_takes_too_long_does_not_stop_the_others(english):
    endless = 'n(0). n(N + 1) :- n(N), word(1, "Mary"). :- n(-1).'
    results = asptag.parse_all(english, ["Mary sleeps", "John sleeps"], rules=endless, timeout=2, jobs=2)
    assert [each.status for each in results] == ["limit", "ok"]


def test_why_prints_as_the_command_does_and_has_its_fields(english, cli):
    found = asptag.why(english, "they loves Mary")
    assert f"{found}\n" == cli("why", "they loves Mary").out
    assert found.cause == json.loads(cli("why", "-f", "json", "they loves Mary").out)["cause"] == "features"


def test_check_finds_a_tree_that_nothing_uses():
    faults = asptag.check(asptag.loads(SMALL + "tree spare: NP { D+ }"))
    assert [fault.severity for fault in faults if "spare" in fault.message] == ["warning"]


def test_no_class_name_has_two_meanings():
    texts = (path.read_text("utf-8") for path in Path(asptag.__file__).parent.rglob("*.py"))
    names = Counter(name for text in texts for name in re.findall(r"^class ([A-Z]\w*)", text, re.MULTILINE))
    assert [name for name, number in names.items() if number > 1] == []


def test_a_script_can_parse_in_spawned_processes_with_a_grammar_from_a_string(tmp_path):
    (tmp_path / "script.py").write_text(
        f"""import multiprocessing, asptag
multiprocessing.set_start_method("spawn")
grammar = asptag.loads({SMALL!r})
print([each.count for each in asptag.parse_all(grammar, ["she naps", "they naps"], jobs=2)])
print(asptag.why(grammar, "they naps").cause)
"""
    )
    assert (
        subprocess.check_output([sys.executable, tmp_path / "script.py"], text=True) == "[1, 0]\nfeatures\n"
    )
