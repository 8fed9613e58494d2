"""Runs the examples of the README and of each page in docs/, a page at a time in an empty folder.

A `console` block holds commands and their output, where `...` matches anything. A `python` block is executed.
A block is saved as a file when the text before it ends with the file's name in backquotes and a colon.
`sh` blocks install things or take long, and are not run.
"""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from tests.shared import ROOT, SHARED, shared

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(
    r"(?:(?:<!-- file: |`)(\S+?\.\w+)(?: -->|`:)\n+)?^```(\w*)\n(.*?)^```$", re.DOTALL | re.MULTILINE
)


def matches(expected, actual):
    lines = [line.rstrip() for line in expected.strip("\n").splitlines()]
    parts = [
        r"(?:.*\n)*?" if line == "..." else ".*".join(map(re.escape, line.split("..."))) + "\n"
        for line in lines
    ]
    return re.fullmatch(
        "".join(parts), "".join(f"{line.rstrip()}\n" for line in actual.strip("\n").splitlines())
    )


def test_the_comparison_can_fail():
    assert matches("a\n...\nd ... f\n", "a\nb\nc\nd e f\n")
    assert not matches("a\n...\nd\n", "a\nb\nc\n")
    assert not matches("", "a\n")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_examples(page, tmp_path):
    folder = tmp_path / "work"
    folder.mkdir()
    (tmp_path / "shared").symlink_to(SHARED)
    (folder / "data").mkdir()
    for source in (*SHARED.glob("data/*"), *SHARED.glob("data/treebanks/*")):
        (folder / "data" / source.name).symlink_to(source)
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    environment = {**os.environ, "PATH": path, "COLUMNS": "100", "PYTHONUNBUFFERED": "1", "PYTHONUTF8": "1"}
    options = {"cwd": folder, "env": environment, "stdin": subprocess.DEVNULL, "encoding": "utf-8"}
    python = ""
    for name, language, text in BLOCK.findall(page.read_text("utf-8")):
        if name and language != "console":
            (folder / name).parent.mkdir(exist_ok=True)
            (folder / name).write_text(text, "utf-8")
        elif language == "python":
            python += text
        elif language == "console":
            for command, expected in re.findall(
                r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", text, re.MULTILINE
            ):
                for needed in re.findall(r"\.\./shared/(\S+)", command):
                    shared(needed)
                if re.search(r"\bdata/", command):
                    shared("data")
                run = subprocess.run(
                    ["bash", "-c", command], stdout=subprocess.PIPE, stderr=subprocess.STDOUT, **options
                )
                assert matches(expected, run.stdout), f"$ {command}\n{run.stdout}"
    if python:
        subprocess.run([sys.executable, "-c", python], check=True, **options)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    text = BLOCK.sub("", page.read_text("utf-8"))
    targets = re.findall(r"\]\((?!http)([^)#]+)", re.sub(r"`[^`]*`", "", text))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_readme_lists_every_page_and_ci_runs_its_test_command():
    readme = PAGES[0].read_text("utf-8")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []
    (command,) = re.findall(r"^python3 .*pytest$", readme, re.MULTILINE)
    assert command in (ROOT / ".ci/run").read_text()
