import json
import zlib

import pytest

import asptag
from tests.models.ranking import toy
from tests.shared import ROOT

SENTENCE = "cats see dogs with hats"


def test_a_stored_ranking_of_format_1_gives_the_scores_that_it_always_gave():
    # Learnt from readings-1.tsv. Never remake it: add a file for a new format.
    stored = ROOT / "tests" / "stored"
    parser = asptag.Parser(asptag.load(stored / "readings-1.tag", ranking=stored / "format-1.ranking"))
    assert [each.cost["likely"] for each in parser.parse("dogs see cats with hats").ranked()] == [
        -2.23,
        -2.77,
    ]


def test_a_ranking_still_works_after_the_grammar_is_edited(here):
    edited = toy.GRAMMAR.replace("transitive", "two_place").replace("word bees: noun\n", "word elks: noun\n")
    (here / "edited.tag").write_text(edited + "tree adjective: N { A+ N* }\nword big: adjective\n")
    parser = asptag.Parser(asptag.load("edited.tag", ranking="toy.ranking"))
    assert "(VP (VP" in parser.parse("cats see big elks with hats").best().derived
    assert "(NP (NP" in parser.parse("cats see big elks of hats").best().derived


def test_a_ranking_for_another_grammar_is_refused(here, cli):
    (here / "german.tag").write_text(toy.GRAMMAR.partition("word")[0] + "word Katzen: noun\n")
    for grammar in ("dutch", "german.tag"):
        run = cli("count", "-g", grammar, "--ranking", "toy.ranking", "Katzen")
        assert run.status == 2
        assert "toy.ranking: this ranking was learnt for another grammar, toy" in run.err


def resealed(data, **tables):
    """The file with other tables and a checksum that fits them."""
    start, _, header, rest = data.split(b"\n", 3)
    rest = zlib.compress(json.dumps(json.loads(zlib.decompress(rest)) | tables).encode())
    body = json.dumps(json.loads(header) | {"tables": len(rest)}).encode() + b"\n" + rest
    return b"%s\n%08x\n%s" % (start, zlib.crc32(body), body)


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda data: b"", "this is not a ranking"),
        (lambda data: toy.GRAMMAR.encode(), "this is not a ranking"),
        (lambda data: data.replace(b"ranking 1", b"ranking 2"), "has format 2"),
        (lambda data: data[:-9], "damaged: it was cut short or changed"),
        (lambda data: data.replace(b"on_verb", b"on_vert"), "damaged: it was cut short or changed"),
        (lambda data: data.replace(b"\n", b"\r\n"), "damaged: its line ends were changed"),
        (lambda data: b"asptag ranking 1\n%08x\n[]" % zlib.crc32(b"[]"), "damaged: its header"),
        (lambda data: resealed(data, weights=[1]), "damaged: its weights"),
        (lambda data: resealed(data, features=["any tree"], weights=[float("nan")]), "damaged: its weights"),
        (lambda data: resealed(data, features=["any tree"], weights=[10**12]), "damaged: its weights"),
    ],
)
def test_a_damaged_ranking_gets_a_message(here, cli, spoil, message):
    (here / "bad.ranking").write_bytes(spoil((here / "toy.ranking").read_bytes()))
    run = cli("best", "-g", "toy.tag", "--ranking", "bad.ranking", SENTENCE)
    assert run.status == 2
    assert "bad.ranking: " in run.err
    assert message in run.err


def test_a_missing_ranking_is_named(here, cli):
    assert (
        "gone.ranking: cannot read" in cli("best", "-g", "toy.tag", "--ranking", "gone.ranking", SENTENCE).err
    )


def test_the_bundled_rankings_are_small_and_credited():
    paths = list((ROOT / "grammars" / "rankings").glob("*.ranking"))
    assert paths
    for path in paths:
        assert path.stat().st_size <= 3_000_000
        assert path.name in path.with_name("README.md").read_text("utf-8")
