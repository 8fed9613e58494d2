import os
import subprocess
import sys
import zipfile

import pytest

from tests.pages import run_examples
from tests.shared import ROOT


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """The folder of an unpacked wheel."""
    folder = tmp_path_factory.mktemp("wheel")
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder], cwd=ROOT, check=True
    )
    (wheel,) = folder.glob("*.whl")
    zipfile.ZipFile(wheel).extractall(folder / "site")
    return folder / "site"


def test_the_wheel_parses_outside_the_checkout(site, tmp_path):
    def python(*words):
        environment = {**os.environ, "PYTHONPATH": str(site)}
        return subprocess.check_output(
            [sys.executable, *words], cwd=tmp_path, env=environment, encoding="utf-8"
        )

    assert python("-c", "import asptag.resources as r; print(r.ENCODINGS)").startswith(str(site))
    sentence = "John saw the man with a telescope"
    assert "Decided by depth" in python("-m", "asptag", "best", sentence)
    assert "<script>" in python("-m", "asptag", "best", "--prefer", "weights", "--format", "html", sentence)


@pytest.mark.parametrize("page", ["README.md", "docs/tutorial.md"])
def test_a_newcomer_s_pages_run_on_the_wheel(page, site, tmp_path):
    run_examples(ROOT / page, tmp_path, PYTHONPATH=str(site))
