"""--robust: guessed words, skipped punctuation, and fragments."""

import json

import pytest

import asptag

GRAMMAR = """
tree clause: S { NP! [num=?n]  VP { V+ [num=?n] } }
tree noun: NP [] [num=?n] { D!  N+ [num=?n] }
tree determiner: D+
tree adverb: VP { VP*  Adv+ }
tree idiom: S { NP!  VP { V+  P+ } }
tree silent: D { ε }
tree comma: X+
word the: determiner    word ',': comma
word cat: noun [num=sg]  word dog: noun [num=sg]  word hen: noun [num=sg]  word cow: noun [num=sg]
lemma walk: clause { word walked }  lemma jump: clause { word jumped }  lemma bark: clause { word barked }
word bark: clause [num=pl]
word slowly: adverb  word quickly: adverb  word loudly: adverb
"""


@pytest.fixture(scope="module")
def parser():
    return asptag.Parser(asptag.loads(GRAMMAR), robust=True)


def test_unknown_words_are_guessed_from_their_endings(parser):
    forest = parser.parse("the wug blorked glumly")
    assert forest.best().derived == "(S (NP (D the) (N wug)) (VP (VP (V blorked)) (Adv glumly)))"
    assert not forest.partial and not forest.unknown
    assert "guessed that 'blorked' is V (like 'walked')" in forest.notices
    assert forest.where(':- not lemma(3, "blorked").').count() == forest.count()


def test_without_robust_an_unknown_word_stays_unknown():
    assert asptag.Parser(asptag.loads(GRAMMAR)).parse("the wug walked").unknown == ("wug",)


def test_a_sentence_that_parses_is_left_as_it_is(english):
    sentence = "John saw the man with a telescope in the park"
    robust = asptag.Parser(english.grammar, robust=True).parse(sentence)
    assert set(robust) == set(english.parse(sentence)) and not robust.notices


@pytest.mark.parametrize(
    ("typed", "notice"), [("the cat ; walked", "does not know"), ("the cat, walked", "no parse with")]
)
def test_punctuation_is_skipped_with_a_notice(parser, typed, notice):
    forest = parser.parse(typed)
    assert (forest.tokens, forest.count(), forest.partial) == (("the", "cat", "walked"), 1, False)
    assert notice in forest.notices[0]


def test_failing_that_the_fewest_fragments_are_given_and_features_still_hold(parser):
    forest = parser.parse("slowly the dog walked the cat bark")
    assert forest.partial
    assert [each.derived for each in forest] == [
        "(FRAGMENTS (X slowly) (S (NP (D the) (N dog)) (VP (V walked))) (NP (D the) (N cat)) (X bark))"
    ]
    assert [arc.head for arc in forest.best().dependencies].count(0) == 1


def test_fragments_are_no_parse_to_the_command_line(cli):
    best = cli("best", "--robust", "-f", "json", "they loves Mary")
    assert best.status == 1
    assert [json.loads(best.out)[field] for field in ("status", "partial")] == ["no-parse", True]
    assert cli("count", "--robust", "they loves Mary").out == "0\tthey loves Mary\n"


@pytest.mark.parametrize("typed", ["", "?!", ",", "42", "☺ ☺"])
def test_a_sentence_with_no_word_to_speak_of_has_no_full_parse(parser, typed):
    forest = parser.parse(typed)
    assert forest.partial or not forest


def test_a_guessed_word_does_not_take_its_lender_s_meaning():
    parser = asptag.Parser("frames", robust=True)
    known, guessed = (str(parser.parse(f"Kim eats the {noun}").best().frame) for noun in ("pizza", "blorp"))
    assert "pizza" in known and "eating" in guessed
    assert not any(noun in guessed for noun in ("pizza", "dog", "fork"))


def test_a_first_word_is_tried_as_a_name_only_if_the_parser_is_robust(cli):
    run = cli("best", "--robust", "-f", "bracket", "Bush visited China")
    assert (run.out, run.err) == (
        "(S (NP Bush) (VP (V visited) (NP China)))\n",
        "asptag: read 'Bush' as a name\n",
    )
    assert "name" not in cli("best", "--robust", "Dogs bark").err
    assert cli("count", "Dogs barks").out.startswith("0")
