"""What -i reads."""

import pytest

from asptag.text import sentences
from asptag.text.sentences import texts

CONLLU = """# newdoc id = d
# sent_id = first
# text = Mary's dog sleeps.
# translation = Marias Hund schläft.
1-2\tMary's\t_\t_\t_\t_\t_\t_\t_\t_
1\tMary\t_\tPROPN\t_\t_\t3\tnmod\t_\t_
2\t's\t_\tPART\t_\t_\t1\tcase\t_\t_
3\tdog\t_\tNOUN\t_\t_\t4\tnsubj\t_\t_
4\tsleeps\t_\tVERB\t_\t_\t0\troot\t_\tSpaceAfter=No
5\t.\t_\tPUNCT\t_\t_\t4\tpunct\t_\t_

1\tthe\t_\t_\t_\t_\t_\t_\t_\t_
2\tthe\t_\t_\t_\t_\t_\t_\t_\t_
"""


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (CONLLU, ["Mary 's dog sleeps .", "the the"]),
        ("( (S (NP (NNP John))\n  (VP (VBZ sleeps))) )\n(S (N a) (V b))", ["John sleeps", "a b"]),
        ("(ROOT\n  (S (N a) (V b)))", ["a b"]),
        ("(John sleeps)\n(1) Mary (too) sleeps", ["(John sleeps)", "(1) Mary (too) sleeps"]),
        ("(A) Mary sleeps", ["(A) Mary sleeps"]),
        ("1\tJohn sleeps\n2\tMary sleeps\treading:1\trequire 2>1", ["John sleeps", "Mary sleeps"]),
    ],
)
def test_the_kind_of_file_is_detected(tmp_path, text, expected):
    (tmp_path / "in").write_text(text, "utf-8")
    assert list(sentences.texts(tmp_path / "in")) == expected


@pytest.mark.parametrize(
    "parts",
    [
        [
            "Dr. Lee met J. R. Smith in the U.S. Senate.",
            "It cost 3.50, e.g. for tea!",
            "Why?",
            "So did I.",
            "No.",
        ],
        ['She said "Go."', '"Why?" he asked.'],
        ["猫が走る。", "犬も走る！"],
    ],
)
def test_running_text_is_split_into_sentences(parts):
    assert sentences.split(" ".join(parts)) == parts


def test_running_text_may_be_wrapped_and_a_blank_line_ends_a_sentence(tmp_path):
    (tmp_path / "in").write_text("A title\n\nJohn\nsleeps. Mary\nsleeps.\n")
    assert list(sentences.read(tmp_path / "in", running=True)) == ["A title", "John sleeps.", "Mary sleeps."]


def test_conllu_keeps_its_tokens_ids_and_comments_and_every_sentence_gets_a_tree(cli):
    first, second = cli("best", "-f", "conllu", stdin=CONLLU).out.strip().split("\n\n")
    assert first.splitlines()[:4] == CONLLU.splitlines()[:4]
    rows = [line.split("\t") for line in first.splitlines() if line[0] != "#"]
    assert [row[:2] for row in rows] == [line.split("\t")[:2] for line in CONLLU.splitlines()[4:10]]
    assert "SpaceAfter=No" in rows[4][9] and rows[5][6:8] == ["4", "punct"]
    assert "# status = no-parse" in second
    assert [line.split("\t")[6] for line in second.splitlines() if line[0] != "#"] == ["0", "1"]


def test_conllu_puts_skipped_punctuation_back_and_spells_the_text(cli):
    lines = cli("best", "-f", "conllu", "“John/NP sleeps.”").out.splitlines()
    rows = [line.split("\t") for line in lines if line[:1].isdigit()]
    assert "# text = “John sleeps.”" in lines
    assert [(row[1], row[6], "SpaceAfter=No" in row[9]) for row in rows] == [
        *[("“", "3", True), ("John", "3", False), ("sleeps", "0", True)],
        *[(".", "3", True), ("”", "3", False)],
    ]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (CONLLU.replace("\t", "    "), "tabs between"),
        ("1\tJohn\tPROPN\t2\n2\tsleeps\tVERB\t0\n", "10 columns"),
        (CONLLU.split("\n\n")[1].replace("the", "th\0e", 1) * 3, "not a text file"),
    ],
)
def test_a_damaged_treebank_is_refused_and_not_parsed_row_by_row(cli, text, cause):
    run = cli("count", stdin=text)
    assert (run.status, run.out) == (2, "") and cause in run.err


def test_running_text_has_no_comments_and_a_parenthesis_is_no_tree(tmp_path):
    (tmp_path / "t.txt").write_text("It rose to\n#2 at once. Nobody knew.\n")
    assert list(texts(tmp_path / "t.txt", running=True)) == ["It rose to #2 at once.", "Nobody knew."]
    (tmp_path / "t.txt").write_text("(Compare (b) below.)\n")
    assert list(texts(tmp_path / "t.txt")) == ["(Compare (b) below.)"]
