"""The grammars, suites and treebanks that live outside the project."""

import os
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
SHARED = Path(os.environ.get("ASPTAG_SHARED", ROOT.parent / "shared"))


def shared(relative):
    """The path of some outside data. Skips the test if it is absent."""
    path = SHARED / relative
    if not path.exists():
        pytest.skip(f"needs {relative} in ../shared, or in the folder that ASPTAG_SHARED names")
    return path


def suite_rows(path):
    """The (count, sentence) rows of a suite in which every row has a count."""
    lines = [line for line in path.read_text("utf-8").splitlines() if line.strip() and line[0] != "#"]
    return [(int(count), sentence) for count, sentence in (line.split("\t") for line in lines)]
