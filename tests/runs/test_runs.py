"""Corpus runs, as real processes: limits, dying workers, Ctrl-C and resuming."""

import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from asptag.runs import worker

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="finds worker processes through /proc")

# Trees that wrap in every way make the chart grow as n^6: a long string keeps the grounder busy for hours.
WRAPPING = """
tree word: S { A+ }
tree left: S { S { A+ S { S* } } }
tree right: S { S { S { S* } A+ } }
word 'a': word
word 'a': left
word 'a': right
"""
ENDLESS = " ".join(["a"] * 150)
SENTENCES = [f"John saw the man{' in the park' * (i % 4)}" if i % 5 else "John sleep" for i in range(1, 31)]


@pytest.fixture
def wrapping(tmp_path):
    path = tmp_path / "wrapping.tag"
    path.write_text(WRAPPING)
    return path


def start(*words):
    command = [sys.executable, "-m", "asptag", *map(str, words)]
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    return subprocess.Popen(command, text=True, start_new_session=True, **pipes)


def until(condition):
    for _ in range(3000):
        if found := condition():
            return found
        time.sleep(0.02)
    pytest.fail("waited for a minute in vain")


def children(pid):
    return [
        int(child)
        for path in Path(f"/proc/{pid}/task").glob("*/children")
        for child in path.read_text().split()
    ]


def is_gone(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2][0] == "Z"
    except OSError:
        return True


def send(process, *sentences):
    process.stdin.write("".join(f"{sentence}\n" for sentence in sentences))
    process.stdin.flush()


def statuses(text):
    return [json.loads(line)["status"] for line in text.splitlines()]


def test_jobs_and_recycled_workers_give_the_same_output_in_order(cli, monkeypatch):
    text = "\n".join(SENTENCES)
    alone = cli("parse", "--format", "json", stdin=text)
    assert [json.loads(line)["sentence"] for line in alone.out.splitlines()] == SENTENCES
    started, begin = [], worker.Worker._start
    monkeypatch.setattr(worker, "ROWS", 4)
    monkeypatch.setattr(worker.Worker, "_start", lambda self: (started.append(self), begin(self)))
    assert cli("parse", "--format", "json", "--jobs", 3, stdin=text) == alone
    assert len(started) >= len(SENTENCES) / 4


def test_a_time_limit_holds_in_grounding_and_the_run_goes_on(cli, wrapping):
    run = cli("count", "-g", wrapping, "--timeout", 1, "--format", "json", stdin=f"a\n{ENDLESS}\na\n")
    assert (run.status, statuses(run.out)) == (3, ["ok", "limit", "ok"])
    assert "sentence 2: the time limit of 1 s" in run.err


def test_a_time_limit_leaves_no_half_written_sentence(cli):
    sentence = "John saw the man" + " in the park" * 20
    run = cli("parse", "--timeout", 1.5, "--format", "json", sentence)
    assert (run.status, statuses(run.out)) == (3, ["limit"])


def test_a_memory_limit_holds_in_grounding(wrapping):
    out, err = start("count", "-g", wrapping, "--memory", "120M").communicate(f"a\n{ENDLESS}\na\n")
    assert out.splitlines() == ["1\ta", f"limit\t{ENDLESS}", "1\ta"]
    assert "memory limit of 120 MB" in err


def test_a_sentence_that_kills_its_worker_is_an_error_and_the_run_goes_on(wrapping):
    process = start("count", "-g", wrapping, "--format", "json")
    send(process, "a", ENDLESS, "a")
    first = process.stdout.readline()  # Results stream out while the input is still open.
    time.sleep(0.2)
    os.kill(children(process.pid)[0], signal.SIGKILL)
    out, err = process.communicate()
    assert (process.returncode, statuses(first + out)) == (2, ["ok", "error", "ok"])
    assert "killed by signal 9" in err


def test_workers_end_with_their_parent(wrapping):
    process = start("count", "-g", wrapping)
    send(process, ENDLESS)
    (child,) = until(lambda: children(process.pid))
    process.kill()
    process.communicate()
    assert until(lambda: is_gone(child))


@pytest.mark.parametrize(("format", "ending"), [("json", "\n"), ("html", "</html>\n"), ("svg", "</svg>\n")])
def test_ctrl_c_keeps_what_was_finished_and_resume_carries_on(cli, tmp_path, wrapping, format, ending):
    target, options = tmp_path / "out", ("best", "-g", wrapping, "--format", format)
    process = start(*options, "-o", target, "--jobs", 2)
    send(process, "a", "a b", ENDLESS)
    assert "sentence 2: unknown word" in process.stderr.readline()
    workers = children(process.pid)
    os.killpg(process.pid, signal.SIGINT)
    assert process.wait(20) == 130
    assert process.communicate()[1] == "asptag: interrupted after 2 sentences; --resume carries on\n"
    assert all(map(is_gone, workers))
    assert target.read_text() == cli(*options, stdin="a\na b\n").out
    assert target.read_text().endswith(ending)

    assert cli(*options, "-o", target, "--resume", stdin="a a\na b\na a a\n").status == 2
    resumed = cli(*options, "-o", target, "--resume", stdin="a\na b\na a a\n")
    assert (resumed.status, resumed.err) == (1, "")  # The status counts the earlier sentences too.
    assert target.read_text() == cli(*options, stdin="a\na b\na a a\n").out
    assert sorted(path.name for path in tmp_path.iterdir()) == ["out", "wrapping.tag"]


def test_ctrl_c_stops_the_grounding_of_a_single_sentence(wrapping):
    process = start("count", "-g", wrapping, ENDLESS)
    until(lambda: int(Path(f"/proc/{process.pid}/statm").read_text().split()[1]) > 20_000)
    process.send_signal(signal.SIGINT)
    assert process.communicate(timeout=20) == ("", "")


@pytest.mark.parametrize("command", [("count",), ("parse", "--format", "json")])
def test_resume_mends_a_file_that_was_cut_within_a_line(cli, tmp_path, command):
    target, text = tmp_path / "out", "\n".join(SENTENCES[:8])
    whole = cli(*command, stdin=text).out
    for size in (0, 3, len(whole) // 2, len(whole)):
        target.write_text(whole[:size])
        assert cli(*command, "-o", target, "--resume", stdin=text).status == 1
        assert target.read_text() == whole


def test_resume_leaves_a_file_of_something_else_alone(cli, tmp_path):
    target = tmp_path / "notes.txt"
    for text in ("my notes", "1\tMary sleeps\n"):
        target.write_text(text)
        for command in ("count", "parse"):
            run = cli(command, "-o", target, "--resume", "John sleeps")
            assert (run.status, target.read_text()) == (2, text)


def test_a_closed_pipe_ends_an_endless_listing_quietly():
    process = start("parse", "--format", "bracket")
    send(process, "John saw the man" + " in the park" * 20)
    assert process.stdout.readline().startswith("(S ")
    process.stdout.close()
    assert (process.wait(60), process.stderr.read()) == (0, "")
