"""Published metagrammars, against the entries that XMG itself makes of them."""

import csv
import gzip
import runpy
import shutil
import xml.etree.ElementTree as ET
from collections import Counter

import pytest

import asptag
from tests.semantics.test_published import assert_readings
from tests.shared import ROOT, SHARED, shared, suite_rows

SOURCES = SHARED / "data/metagrammars"


def table(name):
    path = SOURCES / name
    return list(csv.DictReader(path.read_text("utf-8").splitlines(), delimiter="\t")) if path.exists() else []


def entries(path):
    return runpy.run_path(shared("reference/same_entries.py"))["families"](str(path))


def written(path):
    opened = gzip.open if path.suffix == ".gz" else open
    with opened(path, "rb") as stream:
        return [each for each in ET.parse(stream).iter() if each.tag in ("entry", "lemma", "morph")]


# The whole French grammar takes most of a minute, and is left to benchmarks/metagrammar.py.
@pytest.mark.parametrize(
    "row", [row for row in table("index.tsv") if row["entries"] != "9045"], ids=lambda row: row["source"]
)
def test_a_published_metagrammar_gives_xmg_s_entries(row, tmp_path):
    if row["must_be"] == "refused":
        with pytest.raises(asptag.GrammarError, match=r"\.mg:\d+:\d+: "):
            asptag.compile(SOURCES / row["source"], tmp_path / "out.xml")
        return
    asptag.compile(SOURCES / row["source"], tmp_path / "out.xml")
    assert len(written(tmp_path / "out.xml")) == int(row["entries"])
    if row["must_be"] == "same":
        assert entries(tmp_path / "out.xml") == entries(SOURCES / row["expected"])


@pytest.mark.parametrize("name", sorted({row["file"] for row in table("probes/index.tsv") if row["class"]}))
def test_the_corners_of_the_language_are_as_in_xmg(name, tmp_path):
    asptag.compile(SOURCES / "probes" / name, tmp_path / "out.xml")
    if (expected := (SOURCES / "probes" / name).with_suffix(".expected.xml")).exists():
        assert entries(tmp_path / "out.xml") == entries(expected)
    found = Counter(each.findtext("family") for each in written(tmp_path / "out.xml"))
    rows = [
        row for row in table("probes/index.tsv") if row["file"] == name and row["compiler"].startswith("syn")
    ]
    assert {row["class"]: found[row["class"]] for row in rows} == {
        row["class"]: int(row["entries"]) for row in rows
    }


@pytest.mark.parametrize("name", ["pizza", "lvc", "caused_motion", "sem_demo"])
def test_the_sources_alone_give_each_sentence_its_readings(name, tmp_path):
    for file in shared(f"data/metagrammars/{name}").iterdir():
        if file.suffix in (".mg", ".lex", ".mph"):
            shutil.copyfile(file, tmp_path / file.name)
    assert_readings(asptag.load(tmp_path), name)


def test_the_french_lexicon_parses_with_the_families_that_short_sentences_need(tmp_path):
    shutil.copytree(shared("data/metagrammars/french_tag"), tmp_path / "g", copy_function=shutil.copyfile)
    text = (tmp_path / "g/all.mg").read_text("latin-1").split("\nvalue")[0]
    needed = ("n0V", "ilV", "n0Vn1", "propername", "pronoun", "CliticT")
    (tmp_path / "g/all.mg").write_text("\nvalue ".join([text, *needed]), "latin-1")
    french = ROOT / "benchmarks/french"
    grammar = asptag.load(tmp_path / "g/all.mg", lemmas=french / "lemma.mg", morphs=french / "morph.mg")
    parser = asptag.Parser(grammar, "s")
    for count, sentence in [
        *suite_rows(french / "sentences.tsv")[:9],
        (0, "ils dort"),
        (0, "Jean dort Marie"),
    ]:
        assert parser.parse(sentence).count() == count, sentence
