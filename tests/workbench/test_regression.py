import pytest

from asptag.errors import AsptagError
from asptag.workbench import suite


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
        suite.update(read, {1: 2})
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
