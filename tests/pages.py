"""Running the examples on a page of the manual.

A `console` block holds commands and their output, where `...` matches anything. A `python` block is executed.
A block is saved as a file when the text before it ends with the file's name in backquotes and a colon.
`sh` blocks install things or take long, and are not run.
"""

import os
import re
import subprocess
import sys
from pathlib import Path

from tests.shared import SHARED, shared

BLOCK = re.compile(r"(?:`(\S+?\.\w+)`:\n+)?^```(\w*)\n(.*?)^```$", re.DOTALL | re.MULTILINE)
COMMAND = re.compile(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)


def matches(expected, actual):
    lines = [line.rstrip() for line in expected.strip("\n").splitlines()]
    parts = [
        r"(?:.*\n)*?" if line == "..." else ".*".join(map(re.escape, line.split("..."))) + "\n"
        for line in lines
    ]
    return re.fullmatch(
        "".join(parts), "".join(f"{line.rstrip()}\n" for line in actual.strip("\n").splitlines())
    )


def has_examples(page):
    return any(language in ("console", "python") for _, language, _ in BLOCK.findall(page.read_text("utf-8")))


def run_examples(page, folder, **variables):
    """Run a page's examples in an empty folder, with some more environment variables."""
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    variables |= {"PATH": path, "COLUMNS": "100", "PYTHONUNBUFFERED": "1", "PYTHONUTF8": "1"}
    options = {"cwd": folder, "env": os.environ | variables, "stdin": subprocess.DEVNULL, "encoding": "utf-8"}
    python, commands = "", 0
    for name, language, text in BLOCK.findall(page.read_text("utf-8")):
        if language == "console":
            for command, expected in COMMAND.findall(text):
                if re.search(r"\bdata/", command):
                    _link_data(folder)
                run = subprocess.run(
                    ["bash", "-c", command], stdout=subprocess.PIPE, stderr=subprocess.STDOUT, **options
                )
                assert matches(expected, run.stdout), f"$ {command}\n{run.stdout}"
                commands += 1
        elif name:
            (folder / name).parent.mkdir(exist_ok=True)
            (folder / name).write_text(text, "utf-8")
        elif language == "python":
            python += text
    assert commands or python, "nothing was run"
    if python:
        subprocess.run([sys.executable, "-c", python], check=True, **options)


def _link_data(folder):
    """Put the outside data where docs/data.md does."""
    if not (folder / "data").exists():
        (folder / "data").mkdir()
        for source in (*shared("data").iterdir(), *SHARED.glob("data/treebanks/*")):
            (folder / "data" / source.name).symlink_to(source)
