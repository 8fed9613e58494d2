"""The published grammars with frames and flat semantics, against readings that TuLiPA-frames agrees with."""

import json

import pytest

import asptag
from tests.shared import shared

NAMES = "caused_motion lvc pizza pizza_rec pizza_relation sem_demo verbs verbs_adjunction verbs_flex".split()  # noqa: SIM905


def rows(name):
    return map(json.loads, shared(f"suites/semantics/{name}.jsonl").read_text(encoding="utf-8").splitlines())


def assert_readings(grammar, name):
    parser, field = asptag.Parser(grammar), "literals" if name == "sem_demo" else "frame"
    for row in rows(name):
        forest = parser.parse(row["sentence"])
        found = sorted(json.dumps(getattr(each, field), sort_keys=True) for each in forest)
        expected = sorted(json.dumps(each[field], sort_keys=True) for each in row["readings"])
        assert (forest.count(), found) == (row["count"], expected), row["sentence"]


@pytest.mark.parametrize("name", NAMES)
def test_every_sentence_has_its_readings(name):
    assert_readings(asptag.load(shared(f"data/semantics/{name}")), name)


@pytest.mark.parametrize("name", NAMES)
def test_without_semantics_the_syntax_alone_counts(name):
    parser = asptag.Parser(asptag.load(shared(f"data/semantics/{name}"), semantics=False))
    for row in rows(name):
        assert parser.parse(row["sentence"]).count() == row.get("syntactic", row["count"]), row["sentence"]


@pytest.mark.parametrize("name", ["lvc", "pizza_rec", "pizza_relation", "sem_demo", "verbs_adjunction"])
def test_readings_survive_conversion_to_tag_and_back(cli, tmp_path, name):
    assert cli("convert", "-g", shared(f"data/semantics/{name}"), "-o", tmp_path / "g.tag").status == 0
    assert_readings(asptag.load(tmp_path / "g.tag"), name)
    assert cli("convert", "-g", tmp_path / "g.tag", "-o", tmp_path / "back").status == 0
    assert_readings(asptag.load(tmp_path / "back"), name)
