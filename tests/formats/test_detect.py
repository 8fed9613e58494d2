import zipfile

import pytest

from asptag import formats
from asptag.errors import GrammarError


@pytest.mark.parametrize(
    ("name", "data", "kind"),
    [
        ("g.txt", b"tree a: S+", "tag"),
        ("g", "\ufeff\n <grammar/>".encode("utf-16-be"), "xmg"),
        ("g.tag", b"<?xml version='1.0'?><grammar/>", "xmg"),
        ("g.gram", b"(defgrammar)", "xtag"),
    ],
)
def test_file_is_known_by_its_content(tmp_path, name, data, kind):
    (tmp_path / name).write_bytes(data)
    assert formats.detect(tmp_path / name)[0] == kind


def test_zip_file_is_a_model(tmp_path):
    with zipfile.ZipFile(tmp_path / "m", "w") as archive:
        archive.writestr("a", "b")
    assert formats.detect(tmp_path / "m")[0] == "model"


@pytest.mark.parametrize(
    ("names", "kind", "found"),
    [
        (["english.gram", "other.gram"], "xtag", ""),
        (["grammar.xml", "g.tag"], "xmg", ""),
        (["g.tag", "._g.tag", "notes.xml"], "tag", "g.tag"),
    ],
)
def test_folder_is_known_by_its_files(tmp_path, names, kind, found):
    for name in names:
        (tmp_path / name).touch()
    assert formats.detect(tmp_path) == (kind, tmp_path / found)


def test_folder_with_no_grammar_or_several_is_refused(tmp_path):
    with pytest.raises(GrammarError, match="has no grammar"):
        formats.read(tmp_path)
    for name in ("a.tag", "b.tag"):
        (tmp_path / name).touch()
    with pytest.raises(GrammarError, match=r"name one of a.tag, b.tag"):
        formats.read(tmp_path)
    with pytest.raises(GrammarError, match="only with an XMG grammar"):
        formats.read(tmp_path / "a.tag", lemmas=tmp_path / "b.tag")
