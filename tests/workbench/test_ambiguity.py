import json

import asptag

SUITE = """John saw the man with a telescope\treading:1\trequire saw>with
John saw the man with a hat\treading:1\trequire man>with
John kicked the bucket
John sleeps\treading:1\trequire sleeps>John
"""


def test_the_row_of_correct_parses_and_the_sentences_that_each_order_gets_wrong(cli, tmp_path):
    (tmp_path / "s.tsv").write_text(SUITE)
    (tmp_path / "high.lp").write_text(':~ word(P, "with"), depends(P, H), not category(H, "V"). [1, P]')
    words = ("ambiguity", "-i", tmp_path / "s.tsv", "--compare", tmp_path / "high.lp")
    found = json.loads(cli(*words, "-f", "json").out)
    assert [each["with_a_correct_parse"] for each in found["parsed"].values()] == [3, 3, 2, 2]
    assert [each["with_only_correct_parses"] for each in found["parsed"].values()] == [1, 1, 2, 2]
    assert [each["wrong"] for each in found["orders"]] == [
        ["John saw the man with a telescope"],
        ["John saw the man with a hat"],
    ]
    text = cli(*words).out
    assert "with a correct parse" in text and "side by side" in text
    assert text == f"{asptag.ambiguity('english', tmp_path / 's.tsv', compare=[str(tmp_path / 'high.lp')])}\n"


def test_a_misspelt_tree_in_a_preference_gets_a_warning(cli, tmp_path):
    (tmp_path / "p.lp").write_text(':~ tree(P, "transitiv"). [1, P]')
    for flag in ("--prefer", "--compare"):
        assert "did you mean 'transitive'" in cli("ambiguity", flag, tmp_path / "p.lp", "John sleeps").err
