import pytest

import asptag
from asptag.cli import main
from tests.models.supertagger.samples import BRACKETS, DEPENDENCIES, conllu, saved


def trained(folder, text):
    assert main(["train", str(saved(folder, text)), "-o", str(folder / "model")]) == 0
    return folder / "model"


@pytest.fixture(scope="session")
def dependency_model(tmp_path_factory):
    """The model's path. Its treebank is beside it."""
    return trained(tmp_path_factory.mktemp("dependencies"), conllu(*DEPENDENCIES * 3))


@pytest.fixture(scope="session")
def bracket_model(tmp_path_factory):
    return trained(tmp_path_factory.mktemp("brackets"), BRACKETS * 3)


@pytest.fixture(scope="session")
def parser(dependency_model):
    return asptag.Parser(asptag.load(dependency_model))
