import os
import subprocess
import sys
import zipfile

from tests.shared import ROOT


def test_the_wheel_parses_outside_the_checkout(tmp_path):
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True
    )
    (wheel,) = tmp_path.glob("*.whl")
    zipfile.ZipFile(wheel).extractall(tmp_path / "site")

    def python(*words):
        environment = {**os.environ, "PYTHONPATH": str(tmp_path / "site")}
        return subprocess.check_output(
            [sys.executable, *words], cwd=tmp_path, env=environment, encoding="utf-8"
        )

    assert python("-c", "import asptag.resources as r; print(r.ENCODINGS)").startswith(str(tmp_path))
    sentence = "John saw the man with a telescope"
    assert "Decided by depth" in python("-m", "asptag", "best", sentence)
    assert "<script>" in python("-m", "asptag", "best", "--prefer", "weights", "--format", "html", sentence)
