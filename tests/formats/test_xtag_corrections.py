"""XTAG English with the corrections in grammars/xtag/."""

import shutil
from pathlib import Path

import pytest

import asptag
from asptag.formats import xtag as reader
from tests.shared import shared

SAMPLE = Path(__file__).parent / "xtag_sample"


@pytest.fixture(scope="module")
def corrected(private_cache):
    return asptag.Parser(asptag.load(shared("data/xtag-english")))


def test_every_correction_fits_the_published_grammar(corrected):
    assert not corrected.grammar.notices
    assert not [text for _, text in corrected.grammar.oddities if "correction" in text]


@pytest.mark.parametrize(
    ("sentence", "trees"),
    [
        ("a dog barks", "βDnx αNXN αnx0V"),
        ("is he happy", "βVs αNXN αnx0Ax1"),
        ("Will you sleep?", "βVs αNXN αnx0V βsPU"),
        ("Carl seems a jerk", "αNXN βVvx βDnx αnx0N1"),
        ("what is your name", "αNXN αW1Invnx0BEnx1 βDnx αNXN"),
        ("Priya bought 2 tickets", "αNXN αnx0Vnx1 βDnx αNXN"),
        ("we met in 2010", "αNXN αnx0V βvxPnx αNXN"),
        ("I'm taller than you", "αNXN βVvx αnx0Ax1 βaxPnx αNXN"),
        ("doesn't she sing", "βVs βvNEG αNXN αnx0V"),
        ("do not touch it", "βIVs βvNEG αInx0Vnx1 αNXN"),
        ("he came and saw her", "αNXN αnx0V βvx1CONJvx2 αvxVnx1 αNXN"),
        ("she left to impress him", "βvxEs αNXN αnx0V βVvx αvxVnx1 αNXN"),
        ("it is red not blue", "αNXN βVvx αnx0Ax1 βax1ARBax2 αAXA"),
        ("people who are here sing", "αNXN αNXN βVvx βN0nx0Px1 αnx0V"),
        ("she left without him", "αNXN αnx0V βvxPnx αNXN"),
        ("he has lived here", "αNXN βVvx αnx0V βvxP"),
        ("Ann, who sings, left", "αNXN βnxPU αNXN βN0nx0V βnxPU-close αnx0V"),
        ("I sang; he left!", "αNXN αnx0V βsPUs αNXN αnx0V βsPU"),
        ("it is hard to solve", "αNXN βVvx αnx0Ax1 βaxTOvx αvxVe1"),
        ("what did you talk about", "αNXN βVs αNXN αW1nx0Vpnx1 αP"),
        ("what book did you read", "βDnx αNXN βVs αNXN αW1nx0Vnx1"),
        ("where did you put it", "βVs αNXN αpW2nx0Vnx1 αNXN"),
        ("he runs faster than me", "αNXN αnx0V βvxARB βarbPnx αNXN"),
        ("it is mine", "αNXN αnx0BEnx1 αNXG"),
    ],
)
def test_the_meant_reading_is_in_the_forest(corrected, sentence, trees):
    """`trees` has the tree of each word, after any tree that has no word."""

    def names(derivation):
        used = sorted((node.anchored for node in derivation.tree.walk()), key=lambda each: each.position)
        return " ".join(anchored.tree.name for anchored in used)

    assert trees in map(names, corrected.parse(sentence))


@pytest.mark.parametrize(
    "sentence",
    [
        "is him happy",
        "John love Mary",
        "a dogs bark",
        "the letters arrives",
        "the me slept",
        "she are taller",
        "he came and see her",
        "John, sleeps",
        "my teacher seems Mary",
    ],
)
def test_what_is_not_english_has_no_parse(corrected, sentence):
    forest = corrected.parse(sentence)
    assert not forest.unknown
    assert forest.count() == 0


def test_a_determiner_fits_a_noun_in_one_way(corrected):
    assert corrected.parse("the library sleeps").count() == 1


def test_a_is_no_noun(corrected):
    assert corrected.parse("Mary gave John a book").count() == 1


def test_the_examples_of_the_report_mostly_parse_and_its_starred_ones_mostly_do_not(corrected):
    rows = [row for row in shared("suites/xtag-tagged.txt").read_text().splitlines() if row[0] != "#"]
    parsed = [row[0] == "*" for row in rows if corrected.parse(row.lstrip("*")).count()]
    assert parsed.count(False) >= 150
    assert parsed.count(True) <= 15


def test_another_grammar_in_xtag_s_format_gets_no_corrections():
    grammar = reader.load(SAMPLE)
    assert grammar.trees.keys() == reader.load(SAMPLE, as_published=True).trees.keys()
    assert not grammar.notices


@pytest.fixture
def corrections(tmp_path, monkeypatch):
    """A file of corrections for the sample grammar, which is taken for XTAG English."""
    monkeypatch.setattr(reader, "CORRECTIONS", tmp_path / "corrections.tag")
    monkeypatch.setattr(reader, "_is_english", lambda grammar: True)
    return reader.CORRECTIONS


def test_the_cache_notices_a_changed_correction(corrections, tmp_path):
    folder = shutil.copytree(SAMPLE, tmp_path / "owls")
    corrections.write_text("remove word owls")
    assert "owls" not in asptag.load(folder).forms
    assert "owls" in asptag.load(folder, as_published=True).forms
    corrections.write_text("remove word owl")
    assert "owls" in asptag.load(folder).forms


def test_an_edited_copy_takes_the_corrections_that_fit_and_hears_of_the_others(corrections):
    tree = next(iter(reader.load(SAMPLE, as_published=True).trees))
    lines = [
        "remove word wombat, owls",
        f"remove tree αgone, {tree}",
        "entry owl/N: αgone",
        "forms owl/N { owlet }",
    ]
    corrections.write_text("\n".join(lines), "utf-8")
    grammar = reader.load(SAMPLE)
    assert "owlet" in grammar.forms
    assert "owls" not in grammar.forms
    assert tree not in grammar.trees
    assert "3 of asptag's corrections" in grammar.notices[0]
    assert [source.line for source, text in grammar.oddities if "correction is skipped" in text] == [1, 2, 3]
