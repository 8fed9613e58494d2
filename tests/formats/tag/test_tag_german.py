"""A German fragment whose trees and lexicon came from scripts, restated with classes and a table."""

import json
import shutil
from pathlib import Path

import pytest

import asptag
from tests.shared import shared

OURS = Path(__file__).with_name("german")


@pytest.fixture(scope="module")
def restated(tmp_path_factory):
    folder = tmp_path_factory.mktemp("german")
    for file in (*OURS.iterdir(), shared("data/german/deu.tsv")):
        shutil.copyfile(file, folder / file.name)
    # The table's word class for articles is ART.
    (folder / "de.tag").write_text(
        shared("data/german/de.tag").read_text("utf-8").replace("/D ", "/ART "), "utf-8"
    )
    return asptag.load(folder / "de.tag")


def sentences():
    rows = shared("data/german/de.tsv").read_text("utf-8").splitlines()
    return [row.split("\t")[-1].lstrip("*") for row in rows if row.strip() and row[0] != "#"]


def meanings(parser, sentence):
    return sorted(json.dumps(each.frame, sort_keys=True) for each in parser.parse(sentence))


def test_the_classes_are_short_and_give_as_many_verb_trees(restated):
    assert (OURS / "verbs.tag").stat().st_size < 6000
    names = ("intransitive", "transitive", "dative", "ditransitive", "clausal")
    trees = [restated.trees[tree] for name in names for tree in restated.families[name]]
    # The product also has particle trees for the three families that had none.
    assert sum("part" not in tree.names for tree in trees) == 158 - 6


def test_every_sentence_has_the_meanings_that_it_had(restated):
    old, new = asptag.Parser(shared("data/german/de.tag")), asptag.Parser(restated)
    assert {each: meanings(new, each) for each in sentences()} == {
        each: meanings(old, each) for each in sentences()
    }
    assert sum(bool(meanings(new, each)) for each in sentences()) > 40


@pytest.mark.parametrize("output", ["plain.tag", "xml"])
def test_convert_writes_it_with_the_same_counts(cli, restated, tmp_path, output):
    assert cli("convert", "-g", restated.files[0], "-o", tmp_path / output).status == 0
    old, new = asptag.Parser(restated), asptag.Parser(tmp_path / output)
    assert [new.parse(each).count() for each in sentences()] == [
        old.parse(each).count() for each in sentences()
    ]
