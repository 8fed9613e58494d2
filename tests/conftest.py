import io
import os
import sys
from typing import NamedTuple

import pytest

from tests.shared import shared


class Run(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture(scope="session", autouse=True)
def private_cache(tmp_path_factory):
    os.environ["ASPTAG_CACHE"] = str(tmp_path_factory.mktemp("cache"))


@pytest.fixture
def cli(capsys, monkeypatch):
    """Run the command line in this process: cli("count", "John sleeps", stdin="...")."""
    from asptag.cli import main

    def run(*words, stdin=""):
        data = stdin.encode() if isinstance(stdin, str) else stdin
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BufferedReader(io.BytesIO(data))))
        status = main([str(word) for word in words])
        return Run(status, *capsys.readouterr())

    return run


@pytest.fixture(scope="session")
def english(private_cache):
    import asptag

    return asptag.Parser(asptag.load("english"))


@pytest.fixture(scope="session")
def xtag(private_cache):
    import asptag

    return asptag.Parser(asptag.load(shared("data/xtag-english"), as_published=True))
