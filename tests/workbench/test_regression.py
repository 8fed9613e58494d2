from dataclasses import replace
from pathlib import Path

import pytest

from asptag.errors import AsptagError
from asptag.workbench import suite
from asptag.workbench.reading import Reading


def test_three_kinds_of_row(cli, small, write):
    rows = "# good\n1\tshe barks\nthis dog barks\n\n*them barks\n0\tbarks\n"
    run = cli("test", "-g", small, write(rows, "s.tsv"))
    assert run.status == 0
    assert run.out.splitlines() == [
        "4 sentences: 4 passed, 0 failed",
        "Coverage: 2 of 2 good sentences parsed (100.0%)",
        "Overgeneration: 0 of 2 bad sentences parsed (0.0%)",
        "Trees never used: 2 of 6",
        "  transitive, auxiliary",
    ]


@pytest.mark.parametrize("jobs", [1, 3])
def test_failures_have_their_lines(cli, small, write, jobs):
    rows = write("2\tshe barks\nthem barks\n*she barks\nshe purrs\n*she purrs\n", "s.tsv")
    run = cli("test", "-g", small, rows, "-j", jobs)
    assert run.status == 1
    assert [line.removeprefix(f"{rows}:") for line in run.out.splitlines()[:8]] == [
        "1: FAIL: expected 2, found 1: she barks",
        "2: FAIL: expected a parse, found 0: them barks",
        "3: FAIL: expected no parse, found 1: she barks",
        "4: FAIL: expected a parse, found 0 (unknown word 'purrs'): she purrs",
        "5: note: rejected only for the unknown word 'purrs': she purrs",
        "5 sentences: 1 passed, 4 failed",
        "Coverage: 1 of 3 good sentences parsed (33.3%)",
        "Overgeneration: 1 of 2 bad sentences parsed (50.0%)",
    ]


def test_the_suite_beside_the_grammar_is_the_default(cli, small, write):
    assert cli("test", "-g", small).status == 2
    write("she barks", "small.tsv")
    assert cli("test", "-g", small).out.startswith("1 sentence: 1 passed")
    assert cli("test", "-g", "copy").status == 0


@pytest.mark.parametrize(
    "codec, mark, end",
    [
        ("utf-8", "", "\n"),
        ("utf-8", "\ufeff", "\r\n"),
        ("utf-16-be", "\ufeff", "\r\n"),
        ("utf-16-le", "", "\n"),
        ("cp1252", "", "\r"),
    ],
)
def test_update_changes_the_counts_and_no_other_byte(cli, small, write, codec, mark, end):
    def text(first, last):
        lines = [
            f"{mark}{first}\tshe barks",
            "# café 7",
            "",
            "she barks ",
            "*them barks",
            f" {last} \tthem barks",
        ]
        return end.join(lines).encode(codec)

    path = write(text(12, 3), "s.tsv")
    run = cli("test", "-g", small, path, "--update", "--encoding", "cp1252")
    assert (run.status, path.read_bytes()) == (0, text(1, 0))
    assert "2 updated" in run.out


def test_update_leaves_judgements_and_limits_alone(cli, small, write):
    rows = "*she barks\n5\t" + "she " * 1001 + "\n5\tshe barks\n"
    path = write(rows, "s.tsv")
    run = cli("test", "-g", small, path, "--update")
    assert (run.status, path.read_text()) == (3, rows.replace("5\tshe barks", "1\tshe barks"))


def test_update_refuses_a_suite_that_was_edited_meanwhile(write):
    read = suite.read(str(write("1\ta\n", "s.tsv")))
    path = write("1\tb\n1\ta\n", "s.tsv")
    with pytest.raises(AsptagError, match="changed during the run"):
        suite.update(read, [replace(read.rows[0], count=2)])
    assert path.read_text() == "1\tb\n1\ta\n"


def test_the_run_goes_on_after_a_time_out(cli, write):
    rows = write("John sleeps" + " with the man" * 250 + "\nJohn sleeps\n", "s.tsv")
    run = cli("test", rows, "--timeout", "1.5")
    assert run.status == 3 and "2 sentences: 1 passed, 0 failed, 1 unfinished" in run.out


@pytest.mark.parametrize(
    "rows, said", [("# none\n", "no sentence"), ("1;a\n", "not ';'"), ("a\n1,430\tb\n", "s.tsv:2: '1,430'")]
)
def test_bad_suites(cli, write, rows, said):
    run = cli("test", write(rows, "s.tsv"))
    assert run.status == 2 and said in run.err


def test_a_spreadsheets_header_and_quotes(write):
    rows = suite.read(str(write('count\tsentence\n"2"\t"a, ""b"""\n\tc\t\n\t\n"*d"\n', "s.tsv"))).rows
    assert [(row.count, row.sentence) for row in rows] == [(2, 'a, "b"'), (None, "c"), (0, "d")]


def test_fragments_of_a_trained_model_are_no_parse(cli, model, write):
    assert cli("test", "-g", model, write("dogs see cats\n*dogs\n", "s.tsv")).status == 0


STORED = Path(__file__).parents[1] / "stored"
PP = (STORED / "readings-1.tag").read_text()
KEPT = (STORED / "readings-1.tsv").read_text()


def remarks(run):
    return [line.split(": ", 1)[1].rpartition(": ")[0] for line in run.out.splitlines() if ".tsv:" in line]


def test_stored_readings_of_version_1(cli):
    rows = suite.read(str(STORED / "readings-1.tsv")).rows
    assert [(row.count, row.sentence, row.reading) for row in rows[:2]] == [
        (None, "cats see dogs with hats", Reading(("dogs>with",), (), best=True)),
        (2, "dogs see cats with hats", Reading(("see>with", "with=on_verb"), ("[NP 3-5]",))),
    ]
    run = cli("test", "-g", STORED / "readings-1.tag")
    assert (run.status, remarks(run)) == (0, ["note: the reading is not the best"])
    assert "Readings: 1 of 2 ranked best (50.0%), 1 beaten" in run.out


def test_a_reading_that_is_gone_fails_and_is_never_updated_away(cli, write):
    rows = write(KEPT, "s.tsv")
    run = cli("test", "-g", write(PP.replace("on_verb", "renamed")), rows, "--update")
    assert (run.status, rows.read_text()) == (1, KEPT)
    assert remarks(run)[0].startswith("FAIL: the reading is gone ('with=on_verb'")
    run = cli("test", "-g", write(PP.replace("word with: on_noun", "")), rows)
    assert remarks(run) == [
        "FAIL: the reading is gone (no derivation has 'dogs>with')",
        "FAIL: expected 2, found 1",
    ]


def test_a_reading_that_is_no_longer_the_best_fails_until_the_update(cli, write):
    rows = write(KEPT, "s.tsv")
    grammar = write(PP + "tree idiom: S { NP! VP { V+ NP { 'dogs' } PP { 'with' NP! } } }  word see: idiom")
    assert remarks(cli("test", "-g", grammar, rows))[0] == "FAIL: the reading is no longer the best"
    assert cli("test", "-g", grammar, rows, "--update").status == 0
    assert rows.read_text() == KEPT.replace("\tbest", "")
    assert cli("test", "-g", write(PP), rows, "--update").status == 0
    assert rows.read_text() == KEPT


def test_a_tie_is_not_the_best(cli, write):
    grammar = write(PP + "tree twin: NP { NP* PP { P+ NP! } }  word with: twin")
    rows = write("cats see dogs with hats\treading:1\trequire with=twin\n" + KEPT.split("\n")[1], "s.tsv")
    assert remarks(cli("test", "-g", grammar, rows)) == ["note: the reading only ties for the best"]


@pytest.mark.parametrize("codec, end", [("utf-8", "\n"), ("utf-16", "\r\n"), ("cp1252", "\r")])
def test_keeping_a_reading_changes_its_row_alone(write, codec, end):
    path = write(f"# café{end}7\ta  b{end}*c{end}d".encode(codec), "s.tsv")
    for reading in (Reading(("a>b",)), Reading((), ("[X é]",), True)):
        assert suite.keep(str(path), "cp1252", "a b", 9, reading).line == 2
    assert suite.keep(str(path), "cp1252", "e", 9, Reading()).line == 5
    lines = ["# café", "7\ta  b\treading:1\tbest\tforbid [X é]", "*c", "d", "e\treading:1", ""]
    assert path.read_bytes() == end.join(lines).encode(codec)
    with pytest.raises(AsptagError, match="has no parse"):
        suite.keep(str(path), "cp1252", "c", 1, Reading())


@pytest.mark.parametrize(
    "sentence", ["# 1 wins", "* is a star", '"yes"', "12", "1,a", "count sentence", "a\tb"]
)
def test_any_sentence_is_kept_as_it_is(tmp_path, sentence):
    path, reading = str(tmp_path / "new.tsv"), Reading(('"yes">1',))
    assert suite.read(path, new=True).rows == ()
    assert (suite.keep(path, None, sentence, 3, reading),) == suite.read(path).rows


@pytest.mark.parametrize(
    "cells, said",
    [
        ("reading:3", "later version"),
        ("reading:1\ta>b", "begin with"),
        ("reading:1\trequire ab", "'ab' is no"),
    ],
)
def test_a_bad_reading_is_refused_with_its_line(cli, write, cells, said):
    run = cli("test", write(f"a\na b\t{cells}\n", "s.tsv"))
    assert run.status == 2 and "s.tsv:2: " in run.err and said in run.err
