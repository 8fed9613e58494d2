"""Suites with a header, saved slots, and saving under stress."""

import os
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from asptag.errors import AsptagError
from asptag.workbench import saving, suite
from asptag.workbench.reading import Reading
from asptag.workbench.reading_desk import verdicts_of

STORED = Path(__file__).parents[1] / "stored"
TABLE = """\
ID\tphenomenon\tjudgment\tsentence\tcount\tcomment
101\tcase\t\tshe barks\t7\tsee 3.1
102\tCase\t*\tthem barks
103\tagreement\t\t*this dogs barks
104\tagreement\t?\tthis dog barking\t\theadlines
105\t\t\tthem see she
"""
ORDER = """\
tree subject_first: S { NP! V+ NP! }  tree object_first: S { NP! V+ NP! }  tree name: NP+
word Ada: name  word Bo: name  word greets: subject_first
"""


def test_a_header_names_the_columns_and_phenomena_are_summed(cli, small, write):
    run = cli("test", "-g", small, write(TABLE, "s.tsv"))
    assert run.status == 1
    assert [" ".join(line.split("s.tsv:")[-1].split()) for line in run.out.splitlines()] == [
        "2: FAIL: expected 7, found 1: [101] she barks (see 3.1)",
        "5: note: doubtful, with 0 derivations: [104] this dog barking (headlines)",
        "6: FAIL: expected a parse, found 0: [105] them see she",
        "5 sentences: 2 passed, 2 failed, 1 doubtful",
        "Coverage: 1 of 2 good sentences parsed (50.0%)",
        "Overgeneration: 0 of 2 bad sentences parsed (0.0%)",
        "Trees never used: 4 of 6",
        "transitive, noun, determiner, auxiliary",
        "",
        "phenomenon passed good parsed bad parsed doubtful parsed",
        "------------ -------- ------------- ------------ -----------------",
        "case 1 of 2 1 of 1 0 of 1",
        "agreement 1 of 1 0 of 1 0 of 1",
        "(none) 0 of 1 0 of 1",
    ]


def test_a_doubtful_row_never_fails(cli, small, write):
    rows = write("sentence\tjudgement\tcount\nshe barks\t?\t4\nthem barks\t?\nshe purrs\t?\n", "s.tsv")
    run = cli("test", "-g", small, rows)
    assert run.status == 0 and "doubtful, with 1 derivation, not 4" in run.out


def test_update_writes_in_the_column_of_counts_alone(cli, small, write):
    rows = write(TABLE, "s.tsv")
    cli("test", "-g", small, rows, "--update")
    assert rows.read_text() == TABLE.replace("\t7\t", "\t1\t")


def test_item_numbers_are_not_overwritten_as_counts(cli, small, write):
    text = "10\tshe barks\n20\tthis dog barks\n30\tshe is barking\n"
    run = cli("test", "-g", small, rows := write(text, "s.tsv"), "--update")
    assert (run.status, rows.read_text()) == (2, text) and "id<TAB>sentence" in run.err
    assert cli("test", "-g", small, write("id\tsentence\n" + text, "s.tsv")).status == 0
    assert cli("test", "-g", small, write("count\tsentence\n" + text, "s.tsv"), "--update").status == 0


def test_without_a_header_a_question_mark_and_the_word_sentence_are_text(write):
    rows = suite.read(str(write("sentence\n?a\n2\tsentence\n", "s.tsv"))).rows
    assert [(row.sentence, row.doubtful) for row in rows] == [
        (s, False) for s in ("sentence", "?a", "sentence")
    ]


@pytest.mark.parametrize(
    "text, said",
    [
        ("a\n#N/A\tb\n", "2: '#N/A' is a spreadsheet's error"),
        ("id\tsentence\n1\ta\tb\n", "2: the header has no column for 'b'"),
        ("id\tsentence\n1 a\n", "2: this row has no sentence"),
        ("sentence\tjudgement\na\tok\n", "2: 'ok' is not a judgement"),
        ("sentence\tcount\na\t1.5\n", "2: '1.5' is not a count"),
        ("sentence\tjudgement\tcount\na\t*\t2\n", "2: a starred sentence cannot have the count"),
        ('sentence\tcomment\na\t"two\nlines"\n', "2: a quoted cell is not closed"),
        ("id;sentence\n1;a\n", "1: a header's columns need tabs"),
        ("id\tsentence\tid\n", "1: the header has two columns"),
        ("id\tsentence\tsuite:3\n1\ta\n", "1: 'suite:3' is a kind of suite from a later version"),
    ],
)
def test_a_malformed_table_is_refused_with_its_line(cli, small, write, text, said):
    run = cli("test", "-g", small, write(text, "s.tsv"))
    assert run.status == 2 and f"s.tsv:{said}" in run.err


def test_what_is_not_read_is_announced(cli, small, write):
    run = cli("test", "-g", small, write("id\tsentence\tphenomena\n1\tshe barks\tx\n#2\tbarks\n", "s.tsv"))
    assert (
        run.status == 0 and "did you mean 'phenomenon'" in run.err and "s.tsv:3: this row starts" in run.err
    )


def test_many_unused_trees_are_listed_only_on_request(cli, write):
    rows = write("John sleeps\n", "s.tsv")
    assert cli("test", rows).out.endswith("; --all lists them\n")
    assert "transitive" in cli("test", rows, "--all").out


def test_rules_and_preferences_hold_in_test_why_and_the_shell(cli, write):
    grammar, rows = STORED / "readings-1.tag", STORED / "readings-1.tsv"
    high = write(':~ tree(W, "on_noun"). [1, W]', "high.lp")
    assert "2: FAIL: the reading is no longer the best" in cli("test", "-g", grammar, "--prefer", high).out
    none, harmless = write(':- word(1, "cats").', "none.lp"), write(':- word(9, "cats").', "harmless.lp")
    failure = "expected 1, found 0 (the rules reject every derivation)"
    assert failure in cli("test", "-g", grammar, "--with", none).out
    typed = f":with {harmless}\n:with {none}\n:why cats see dogs\n:test {rows}\n"
    out = cli("shell", "-g", grammar, stdin=typed).out
    assert failure in out and f"the rules of {none} reject its one derivation" in out
    assert cli("why", "-g", grammar, "--with", none, "cats see dogs").status == 1


def test_a_saved_reading_holds_who_fills_which_slot(cli, write, tmp_path):
    rows = tmp_path / "s.tsv"
    cli("shell", "-g", write(ORDER), "--suite", rows, stdin="Ada greets Bo\n:save\n")
    assert cli("test", "-g", write(ORDER), rows).status == 0
    run = cli("test", "-g", write(ORDER.replace("greets: subject", "greets: object")), rows)
    assert run.status == 1 and "no derivation has 'greets=subject_first'" in run.out
    run = cli("test", "-g", write(ORDER.replace("NP! V+ NP!", "NP! VP { V+ NP! }", 1)), rows)
    assert run.status == 1 and "'greets>Bo@3'" in run.out


def test_a_reading_reopens_with_the_users_own_answers(cli, tmp_path):
    rows, typed = tmp_path / "s.tsv", ":choices cats see dogs with hats\n:no dogs>with\n:save\n"
    cli("shell", "-g", STORED / "readings-1.tag", "--suite", rows, stdin=typed)
    reading = suite.read(str(rows)).rows[0].reading
    assert verdicts_of(reading) == (("dogs>with", False),) and "see>with" in reading.implied


def test_a_reading_goes_after_the_columns(write):
    path = str(write("id\tsentence\tcomment\n1\tit’s  here\n2\tb\tkept\n", "s.tsv"))
    for sentence in ("it's here", "b", "c", "b"):
        suite.keep(path, None, sentence, 1, Reading(("1>2",)))
    tail = "\treading:1\trequire 1>2\n"
    assert (
        Path(path).read_text() == f"id\tsentence\tcomment\n1\tit’s  here\t{tail}2\tb\tkept{tail}\tc\t{tail}"
    )
    assert suite.read(path).row_of("it’s here ").id == "1"


@pytest.mark.parametrize("folder_locks", [True, False])
def test_savers_at_the_same_time_lose_no_row(tmp_path, monkeypatch, folder_locks):
    if not folder_locks:
        monkeypatch.setattr(saving, "sys", type("sys", (), {"platform": "win32"}))
    path, sentences = str(tmp_path / "s.tsv"), [f"s {number}" for number in range(40)]
    with ThreadPoolExecutor(4) as threads:
        list(threads.map(lambda sentence: suite.keep(path, None, sentence, 1, Reading()), sentences))
    assert sorted(row.sentence for row in suite.read(path).rows) == sorted(sentences)
    assert os.listdir(tmp_path) == ["s.tsv"]


@pytest.mark.skipif(sys.platform == "win32", reason="needs SIGKILL")
def test_a_kill_during_a_save_leaves_the_suite_whole_and_unlocked(write):
    path = write("a\n", "s.tsv")
    code = (
        "import os, sys; from asptag.workbench import suite, reading;"
        "os.fsync = lambda _: os.kill(os.getpid(), 9);"
        "suite.keep(sys.argv[1], None, 'b', 1, reading.Reading())"
    )
    assert subprocess.run([sys.executable, "-c", code, path]).returncode == -signal.SIGKILL
    assert path.read_text() == "a\n"
    assert suite.keep(str(path), None, "c", 1, Reading()).line == 2


def test_a_read_only_suite_is_refused_before_any_work(cli, small, write):
    (path := write("5\tshe barks\n", "s.tsv")).chmod(0o444)
    with pytest.raises(AsptagError, match="read-only"):
        suite.keep(str(path), None, "b", 1, Reading())
    run = cli("test", "-g", small, path, "--update")
    assert (run.status, run.out, path.read_text()) == (2, "", "5\tshe barks\n")


def test_the_stored_suite_of_version_2(cli):
    rows = suite.read(str(STORED / "suite-2.tsv")).rows
    assert [(row.id, row.count, row.doubtful, row.phenomenon) for row in rows] == [
        ("a1", 2, False, "attachment"),
        ("o1", None, False, "order"),
        ("o2", 0, False, "order"),
        ("o3", None, True, "order"),
    ]
    assert rows[0].reading == Reading(("dogs>with",), (), True, ("see=transitive", "see>cats@1"))
    assert cli("test", "-g", STORED / "readings-1.tag", STORED / "suite-2.tsv").status == 0
