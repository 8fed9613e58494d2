import json
import re

import pytest

from asptag import limits
from tests.models.supertagger.conftest import trained
from tests.models.supertagger.samples import DEPENDENCIES, conllu

EATS = """
tree name: NP+  tree determiner: Det+  tree noun: NP { Det! N+ }
tree intransitive: S { NP! VP { V+ } }  tree transitive: S { NP! VP { V+ NP! } }
word John: name  word eats: intransitive, transitive  word a: determiner  word cake: noun
"""
SAY = """
tree pronoun: NP+  tree preposition: PP { P+ NP! }
tree imperative: S { VP { V+ NP! PP! } }
tree transitive: S { NP! VP { V+ NP! } }
tree ditransitive: S { NP! VP { V+ NP! PP! } }
word say: imperative, transitive, ditransitive  word it: pronoun  word her: pronoun  word to: preposition
"""


@pytest.fixture
def select(cli, tmp_path):
    def run(grammar, *words, **more):
        if isinstance(grammar, str) and "tree" in grammar:
            (tmp_path / "g.tag").write_text(grammar, "utf-8")
            grammar = tmp_path / "g.tag"
        return cli("select", "-g", grammar, *words, **more)

    return run


def figures(run):
    found = json.loads(run.out)
    return found["lex"], found["pol"], found["automaton"]["states"], found["left_automaton"]["states"]


def states(dot):
    return re.findall(r'^  (\d+) \[label="\d+(?:\\n)?(.*?)"(.*)\];', dot, re.MULTILINE)


def test_john_eats_a_cake_has_two_last_states_and_one_is_neutral(select):
    drawn = select(EATS, "John eats a cake", "--format", "dot", "--no-left-context").out
    assert [label for _, label, _ in states(drawn)] == [
        *("", "NP+1", "S+1", "NP-1 S+1", "Det+1 S+1", "Det+1 NP-1 S+1", "NP+1 S+1", "S+1")
    ]
    assert [number for number, _, style in states(drawn) if "peripheries" in style] == ["7"]
    assert drawn.count("->") == 7


def test_say_it_to_her_builds_only_the_imperative_with_left_context(select):
    assert figures(select(SAY, "say it to her", "--format", "json")) == (3, 1, 13, 5)
    drawn = select(SAY, "say it to her", "--format", "dot").out
    assert "imperative" in drawn and "transitive" not in drawn


@pytest.mark.parametrize(
    ("sentence", "lexical", "neutral"),
    [
        ("Jean aime Marie", 12, 2),
        ("Marie dort", 3, 1),
        ("Ils dorment", 3, 1),
        ("Jean qui dort aime Marie", 36, 4),
        ("Marie est appelée par Jean", 6, 1),
        ("Jean qui dort est aimé par Marie", 18, 2),
    ],
)
def test_left_context_shrinks_the_automata_of_table_one(select, sentence, lexical, neutral):
    found = figures(select("french", sentence, "--format", "json"))
    assert found[:2] == (lexical, neutral) and found[3] < found[2]


def test_the_table_has_what_each_stage_leaves(select):
    run = select("french", "Jean qui dort aime Marie", "--trees")
    rows = [line.split() for line in run.out.splitlines()]
    assert run.status == 0
    assert ["4", "aime", "12", "12", "6", "4", "4", "1", "active_canonical"] in rows
    assert ["all", "17", "17", "11", "8", "8", "4"] in rows
    assert ["3", "dort", "intransitive_clitic", "3", "polarity"] in rows


def test_features_drop_a_clash_and_merge_a_repeat(select):
    grammar = "tree s: S { V+[][n=a] }  forms v { v }  entry v: s  entry v: s [n=a]  entry v: s [n=b]"
    left = json.loads(select(grammar, "v", "--format", "json").out)["words"][0]["left"]
    assert (left["lexicon"], left["features"]) == (3, 1)


def test_trees_with_no_word_have_a_row(select):
    run = select("tree s: S { NP! V+ }  tree pro: NP { ε }  word v: s", "v")
    assert re.search(r"\(no word\)( +1){6} +pro", run.out)


def test_each_pass_has_fewer_items_and_the_same_derivations(select):
    found = json.loads(
        select("english", "John saw the man with a telescope", "--passes", "--format", "json").out
    )
    one, loose, pinned = found["passes"]
    assert one["trees"] > loose["trees"] == pinned["trees"]
    assert one["items"] > loose["items"] > pinned["items"]
    assert one["derivations"] == loose["derivations"] == pinned["derivations"] == found["count"] > 1


def test_a_file_gives_averages_by_length_and_goes_on_after_a_bad_sentence(select):
    run = select("french", stdin="Marie dort\nMarie ronfle\nJean aime\nJean aime Marie\n")
    rows = [line.split() for line in run.out.splitlines()]
    assert run.status == 1 and "'ronfle'" in run.err and "Jean aime: no parse" in run.err
    assert [row[:4] for row in rows[-3:]] == [
        ["2", "2", "7.5", "0.5"],
        ["3", "1", "12.0", "2.0"],
        ["all", "3", "9.0", "1.0"],
    ]


def test_too_large_an_automaton_is_a_lower_bound_in_a_table_and_an_error_in_a_drawing(select, monkeypatch):
    monkeypatch.setattr(limits, "POLARITY_ARCS", 3)
    run = select("french", "Jean aime Marie")
    assert run.status == 0 and "too large" in run.err
    assert re.search(r"neutral selections +unknown\n.* >\d", run.out)
    run = select("french", "Jean aime Marie", "--format", "dot")
    assert (run.status, run.out) == (3, "") and "limit of 3 arcs" in run.err


def test_words_stay_text_in_a_drawing(select):
    drawn = select(
        """tree s: S { V+ '"];' }  word '\\N': s""", '\\N "];', "--tokenized", "--format", "dot"
    ).out
    assert r'label="\\N\ns"' in drawn and r"""'\"];'-1""" in drawn


def test_a_trained_model_offers_its_first_lattice(select, tmp_path, capsys):
    model = trained(tmp_path, conllu(*DEPENDENCIES * 3))
    capsys.readouterr()
    rows = conllu(DEPENDENCIES[0]).splitlines()
    words = [row.split("\t")[1] for row in rows if row[:1].isdigit()]
    found = json.loads(select(model, *words, "--format", "json").out)
    assert found["count"] > 0 and len(found["words"]) == len(words)
    for word in found["words"]:
        assert list(word["left"].values()) == sorted(word["left"].values(), reverse=True)
        assert word["left"]["parse"] > 0
    assert select(model, *words, "--passes").status == 2
