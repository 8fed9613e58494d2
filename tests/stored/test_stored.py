"""What users have stored must open in every later release.

Never remake these files: add one for a new format.
"""

import gzip
import json
from pathlib import Path

import pytest

import asptag

STORED = Path(__file__).parent
PARSES = json.loads((STORED / "release-2-parses.json").read_text("utf-8"))
"""The three best derivations of some sentences, with their costs, as the second release gave them."""


def assert_parses_as_released(parser, name):
    for sentence, released in PARSES[name].items():
        today = list(parser.parse(sentence).ranked(3))
        assert [each.derived for each in today] == [derived for derived, _ in released]
        # Each of a derivation's parts is rounded, and processors differ in their last digits.
        assert [each.cost for each in today] == [pytest.approx(cost, abs=0.004) for _, cost in released]


@pytest.mark.parametrize("name", ["format-1.model", "format-2.model"])
def test_a_stored_model_gives_the_parses_and_costs_that_it_always_gave(name):
    assert_parses_as_released(asptag.Parser(STORED / name), name)


def test_a_stored_ranking_with_a_reader_gives_the_parses_and_costs_that_it_always_gave(tmp_path):
    # All but ten units of each layer were held at zero in training, so that the file compresses well.
    name, ranking = "format-1-reader.ranking.gz", tmp_path / "reader.ranking"
    ranking.write_bytes(gzip.decompress((STORED / name).read_bytes()))
    assert_parses_as_released(asptag.Parser(asptag.load(STORED / "reader.tag", ranking=ranking)), name)


def test_a_grammar_with_meanings_and_edits_of_the_second_release_means_what_it_meant(cli):
    run = cli("test", "-g", STORED / "release-2.tag", STORED / "release-2.tsv")
    assert (run.status, run.out.count("7 sentences: 7 passed, 0 failed")) == (0, 1)
    forest = asptag.Parser(STORED / "release-2.tag").parse("Rex never saw dogs with hats")
    best = forest.where(require=["dogs=noun", "hats=noun", "dogs>with"]).best()
    assert best.frame == {
        "nodes": [
            {"attrs": {"actor": 1, "theme": 2}, "types": ["seeing"]},
            {"attrs": {}, "types": ["animal"]},
            {"attrs": {"size": "big"}, "types": ["animal", "dog"]},
            {"attrs": {}, "types": ["garment", "hat"]},
        ],
        "relations": [["wears", 2, 3]],
    }
    assert (best.literals, best.scopes) == ([[0, "do", 1, 2, 3], [4, "¬true", 5]], [[5, 4]])
    assert best.derived_tree.children[1].children[1].children[1].features["case"] == "acc"


def test_a_model_of_format_1_gives_the_parse_that_it_always_gave():
    # Trained on the four sentences of docs/training.md.
    parser = asptag.Parser(asptag.load(STORED / "format-1.model"))
    best = parser.parse("Peter sees the fox in a park").best()
    phrase = "(VP (VBZ sees) (NP (DT the) (NN fox)) (PP (IN in) (NP (DT a) (NN park))))"
    assert (best.derived, len(parser.grammar.trees)) == (f"(ROOT (S (NP (NNP Peter)) {phrase}))", 9)


def test_a_grammar_and_a_suite_of_the_first_release_pass(cli):
    run = cli("test", "-g", STORED / "release-1.tag", STORED / "release-1.tsv")
    assert (run.status, run.out.splitlines()[0]) == (0, "5 sentences: 5 passed, 0 failed")


def test_a_rule_file_of_the_first_release_filters_and_ranks_as_it_did(english):
    forest = english.parse("John saw the man with a telescope in the park")
    forest = forest.where(asptag.Rules.load(STORED / "release-1.lp"))
    assert forest.count() == 2
    assert "(NP (NP (D a) (N telescope)) (PP (P in)" in forest.best().derived
