"""TuLiPA's XML, and the final feature structures that it shows."""

from itertools import islice
from xml.etree.ElementTree import fromstring

from asptag.output import document
from asptag.output.characters import visible
from asptag.output.final_features import final_features
from tests.output.samples import AMBIGUOUS, FAILURE, ODD_WORDS, odd, parsed, written


def values(root, category, feature):
    structures = root.iterfind(".//node/narg/fs")
    chosen = [fs for fs in structures if fs.find(f"f[@name='cat']/sym[@value='{category}']") is not None]
    return [[sym.get("value") for sym in fs.iterfind(f".//f[@name='{feature}']/sym")] for fs in chosen]


def test_one_sentence_is_laid_out_as_tulipa_does_it():
    root = fromstring(written("tulipa", parsed("John can sleep")))
    assert (root.tag, root.get("sentence")) == ("parses", "John can sleep")
    branches = root.findall("parse/derivationTree/tree[@id='intransitive']/tree")
    assert [(tree.get("id"), tree.get("op"), tree.get("node")) for tree in branches] == [
        ("name", "subst", "1"),
        ("modal", "adj", "2"),
    ]


def test_several_sentences_make_one_document_however_the_text_is_cut():
    text = written("tulipa", parsed(AMBIGUOUS), FAILURE)
    root = fromstring(text)
    assert [(len(parses), parses.get("status")) for parses in root] == [(2, "ok"), (0, "unknown-word")]
    assert "".join(document("tulipa", text[text.index("<parses ") : text.index("</corpus>")])) == text
    assert len(fromstring(written("tulipa"))) == 0


def test_adjunction_parts_a_site_s_top_from_its_bottom():
    root = fromstring(written("tulipa", parsed("John can sleep")))
    assert values(root, "VP", "mode") == [["ind"], ["base"]]
    assert values(root, "VP", "num") == [["sg"], []]


def test_without_adjunction_the_subject_s_number_reaches_the_verb():
    assert values(fromstring(written("tulipa", parsed("John sleeps"))), "V", "num") == [["sg"]]


def test_the_start_features_show_on_the_root():
    assert values(fromstring(written("tulipa", parsed("go"))), "S", "mode") == [["ind"]]


def test_a_structure_that_contains_itself_is_written_once():
    outer = fromstring(written("tulipa", parsed("loop"))).find(".//f[@name='self']/fs")
    inner = outer.find("f[@name='again']/fs")
    assert inner.get("coref") == outer.get("coref") and len(inner) == 0


def test_the_features_of_xtag_parses_never_clash(xtag):
    derivations = list(islice(xtag.parse("who do you think has been seen in the park"), 30))
    assert derivations and all(final_features(derivation).consistent for derivation in derivations)


def test_odd_words_are_text():
    leaves = fromstring(written("tulipa", odd()).encode()).iterfind(".//node[@type='lex']")
    assert [leaf.get("value") for leaf in leaves] == list(map(visible, ODD_WORDS))
