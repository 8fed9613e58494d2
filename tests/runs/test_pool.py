"""The runner itself, and what the commands make of their output files and notices."""

import json
import multiprocessing
import os
import subprocess
import sys
from functools import partial

import pytest

import asptag
from asptag.errors import AsptagError
from asptag.runs.limits import Limits, OutOfTime
from asptag.runs.pool import Pool, each

SENTENCE = "John saw the man in the park"


def test_all_the_jobs_work_at_once():
    barrier = multiprocessing.Barrier(4)  # No row ends until four have begun.
    assert sorted(each(lambda _: barrier.wait(), range(4), Limits(4, timeout=30))) == [0, 1, 2, 3]


def test_a_stopped_row_keeps_its_items_and_the_next_gets_a_new_process():
    def work(endless):
        yield os.getpid()
        while endless:
            os.read(os.pipe()[0], 1)

    with Pool(work, Limits(timeout=0.5)) as pool:
        first, second, third = [(*reply, type(reply.error)) for reply in pool.run([False, True, False])]
    assert first[0] == second[0] != third[0]
    assert (second[1], third[1]) == (OutOfTime, type(None))


def test_an_error_is_the_result_of_its_row_alone():
    def work(row):
        if row == 1:
            raise AsptagError("not this one")
        return os._exit(7) if row == 2 else row

    results = list(map(str, each(work, iter(range(4)), Limits(2))))
    assert results[:2] == ["0", "not this one"] and "status 7" in results[2] and results[3] == "3"


def test_a_parser_reaches_a_spawned_process(english):
    with Pool(partial(type(english).parse, english), Limits(), spawn=True) as pool:
        assert [len(list(reply)) for reply in pool.run([SENTENCE])] == [2]


def test_a_shared_notice_is_given_once_and_each_failure_is_named(cli):
    text = "John sleeps.\n" * 3 + "John sleeps\nJohn zzz\nJohn sleeps.\nJohn zzz\n"
    *failures, shared, advice = cli("count", "-f", "json", stdin=text).err.splitlines()
    assert [line.split(": ")[1] for line in failures] == ["sentence 5", "sentence 7"]
    assert shared.startswith("asptag: sentences 1-3, 6: dropped the final '.'")
    assert advice.startswith("asptag: sentences 5, 7: ")
    for command in ("why", "select"):
        assert cli(command, stdin=text).err.count("dropped") == 1


@pytest.mark.parametrize(
    ("words", "name", "start"),
    [
        (["best"], "t.SVG", "<"),
        (["best", "-f", "bracket"], "t.svg", "(S"),
        (["count"], "t.jsonl", "{"),
        (["select"], "t.dot", "digraph"),
        (["why"], "t.json", "{"),
        (["best"], "t.txt", "John"),
    ],
)
def test_the_suffix_chooses_the_format_unless_the_option_does(cli, tmp_path, words, name, start):
    assert cli(*words, "-o", tmp_path / name, "John sleeps").err == ""
    assert (tmp_path / name).read_text().startswith(start)


def test_a_suffix_that_the_command_cannot_write_is_noticed(cli, tmp_path):
    assert "gets text: count writes only" in cli("count", "-o", tmp_path / "t.svg", "John sleeps").err


@pytest.mark.parametrize("tail", ["count -o f < f", "why -o f < f", "test -o f - < f", "count -i f >> f"])
def test_a_redirected_input_is_not_overwritten(tmp_path, tail):
    (tmp_path / "f").write_text("John sleeps\n")
    run = subprocess.run(
        f'"{sys.executable}" -m asptag {tail}', shell=True, cwd=tmp_path, capture_output=True
    )
    assert (run.returncode, (tmp_path / "f").read_text()) == (2, "John sleeps\n")
    assert b"is also an input" in run.stderr


def test_resume_does_not_mix_the_records_of_two_commands(cli, tmp_path):
    target, commands = tmp_path / "out.json", [["count"], ["best"], ["best", "-n", 2], ["parse"]]
    for first in commands:
        for second in commands:
            cli(*first, "-o", target, SENTENCE)
            run = cli(*second, "-o", target, "--resume", stdin=f"{SENTENCE}\nJohn sleeps\n")
            counts = [json.loads(line)["count"] for line in target.read_text().splitlines()]
            assert (run.status, counts) == ((0, [2, 1]) if first == second else (2, [2]))


def test_resume_refuses_other_constraints_than_those_of_the_interrupted_run(cli, tmp_path):
    target, text = tmp_path / "out", f"{SENTENCE}\n"
    assert cli("count", "-o", target, stdin=text.encode() + b"\xff\n").status == 2
    run = cli("count", "-o", target, "--resume", "--require", "saw>in", stdin=text * 2)
    assert run.status == 2 and "begun with another" in run.err
    (tmp_path.parent / "rules.lp").write_text(":- depends(5, 2).")
    assert (
        cli("count", "-o", target, "--resume", "--with", tmp_path.parent / "rules.lp", stdin=text).status == 2
    )
    assert cli("count", "-o", target, "--resume", "--timeout", 60, stdin=text * 2).status == 0
    assert [path.name for path in tmp_path.iterdir()] == ["out"]


def test_a_row_that_is_no_sentence_gets_an_error_and_the_others_go_on(english):
    rows = [None, "John sleeps", float("nan"), ["John", None], b"John sleeps", {"text": 1, 2: 3}]
    results = list(asptag.parse_all(english, rows))
    assert [result.status for result in results] == ["error", "ok", *["error"] * 4]
    assert "not None" in results[0].message


def test_forking_beside_the_thread_that_reads_the_input_gives_no_warning(english, recwarn):
    rows = iter(["John sleeps"] * 100)
    assert next(asptag.parse_all(english, rows)).count == 1
    assert not [each for each in recwarn if "fork" in str(each.message)]
