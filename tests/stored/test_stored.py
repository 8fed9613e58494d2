"""What users have stored must open in every later release.

Never remake these files: add one for a new format.
"""

from pathlib import Path

import asptag


def test_a_model_of_format_1_gives_the_parse_that_it_always_gave():
    # Trained on the four sentences of docs/training.md.
    parser = asptag.Parser(asptag.load(Path(__file__).parent / "format-1.model"))
    best = parser.parse("Peter sees the fox in a park").best()
    phrase = "(VP (VBZ sees) (NP (DT the) (NN fox)) (PP (IN in) (NP (DT a) (NN park))))"
    assert (best.derived, len(parser.grammar.trees)) == (f"(ROOT (S (NP (NNP Peter)) {phrase}))", 9)
