"""What users have stored must open in every later release.

Never remake these files: add one for a new format.
"""

from pathlib import Path

import asptag

STORED = Path(__file__).parent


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
