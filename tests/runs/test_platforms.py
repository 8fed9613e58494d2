"""Every command as on Windows and macOS: no fork, `resource` or `readline`, and a cp1252 console."""

import json
import os
import subprocess
import sys

import pytest

from asptag.runs import memory
from tests.runs.test_runs import ENDLESS, WRAPPING

# It has no `if __name__ == "__main__"`, as users' scripts do not: workers must not run it again.
ELSEWHERE = """
import os, sys
del os.fork
sys.modules["resource"] = sys.modules["readline"] = None
from asptag.cli import main
sys.exit(main())
"""


@pytest.fixture
def elsewhere(tmp_path):
    (tmp_path / "script.py").write_text(ELSEWHERE)
    (tmp_path / "g.tag").write_text(WRAPPING + "word 'żółw': word\n", encoding="utf-8")

    def run(command, *words, stdin=""):
        done = subprocess.run(
            [sys.executable, "script.py", command, "-g", "g.tag", *map(str, words)],
            input=stdin.encode(),
            capture_output=True,
            cwd=tmp_path,
            env={**os.environ, "PYTHONIOENCODING": "cp1252"},
            timeout=100,
        )
        return done.returncode, done.stdout.decode(), done.stderr.decode()

    return run


def test_the_memory_limit_holds_and_redirected_output_is_utf8(elsewhere):
    status, out, err = elsewhere("count", "--memory", "90M", stdin=f"żółw\n{ENDLESS}\n")
    assert (status, out.splitlines()) == (3, ["1\tżółw", f"limit\t{ENDLESS}"])
    assert "memory limit of 90 MB" in err
    assert "żółw" in elsewhere("program", "żółw")[1]


@pytest.mark.parametrize("command", ["why", "select", "ambiguity"])
def test_the_time_limit_holds(elsewhere, command):
    status, out, _ = elsewhere(command, "--timeout", 0.7, "-f", "json", stdin=f"żółw\n{ENDLESS}\n")
    records = [json.loads(line) for line in out.splitlines()]
    assert status == 3
    if command == "ambiguity":
        assert (records[0]["unparsed"], records[0]["unfinished"]) == (0, 1)
    else:
        assert [record["status"] for record in records] == ["ok", "limit"]


def test_psutil_gives_the_memory_where_there_is_no_proc(monkeypatch):
    held = memory.resident_memory(os.getpid())
    monkeypatch.setattr(memory, "_from_proc", lambda *_: None)
    assert memory.resident_memory(os.getpid()) == pytest.approx(held, rel=0.2)
    assert memory.peak_memory() > held * 0.8


def test_the_shell_goes_on_after_a_time_out(elsewhere):
    _, out, err = elsewhere("shell", "--timeout", 0.7, stdin=f":count {ENDLESS}\n:count żółw\n")
    assert out == "1\tżółw\n" and "time limit of 0.7 s" in err
