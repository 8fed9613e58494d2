import pytest

from asptag.cli import main
from tests.models.ranking import toy


@pytest.fixture(scope="session")
def folder(tmp_path_factory, private_cache):
    """It has toy.tag, the treebank toy.ptb, and toy.ranking, which is learnt from that."""
    path = tmp_path_factory.mktemp("ranking")
    (path / "toy.tag").write_text(toy.GRAMMAR)
    (path / "toy.ptb").write_text(toy.bracketed(toy.sentences(30)))
    assert not main(["learn", "-g", f"{path}/toy.tag", f"{path}/toy.ptb", "-o", f"{path}/toy.ranking"])
    return path


@pytest.fixture
def here(folder, tmp_path, monkeypatch):
    """The current folder is a copy of `folder`."""
    for file in folder.iterdir():
        (tmp_path / file.name).write_bytes(file.read_bytes())
    monkeypatch.chdir(tmp_path)
    return tmp_path
