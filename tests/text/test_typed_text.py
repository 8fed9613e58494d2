"""Text as people type it."""

import json

import pytest

import asptag

GERMAN = """
tree clause: S { NP! [num=?n]  V+ [num=?n] }
tree noun: NP+
word sie: noun [num=sg]    word Sie: noun [num=pl]    word Zoë: noun
word lacht: clause [num=sg]    word lachen: clause [num=pl]    word war: clause
"""
JAPANESE = """
tree clause: S { PP!  V+ }   tree noun: N+   tree case: PP { N!  P+ }   tree interjection: I+
word 猫: noun   word 子猫: noun   word が: case   word 走る: clause   word 猫が: interjection
"""


@pytest.fixture(scope="module")
def german():
    return asptag.Parser(asptag.loads(GERMAN))


@pytest.mark.parametrize(
    ("sentence", "count"), [("Sie lacht", 1), ("Sie lachen", 1), ("Sie war", 1), ("sie lachen", 0)]
)
def test_a_first_word_is_read_in_lower_case_only_if_it_has_no_parse_as_typed(german, sentence, count):
    assert german.parse(sentence).count() == count


@pytest.mark.parametrize("typed", ['"Sie lacht."', "„Sie lacht“.", "«Sie lacht!»", "'Sie lacht'"])
def test_quotation_marks_around_a_sentence_are_dropped_with_a_notice(german, typed):
    forest = german.parse(typed)
    assert (forest.tokens, forest.count()) == (("Sie", "lacht"), 1)
    assert "enclosing" in forest.notices[0]


def test_a_token_keeps_what_was_typed_and_where_it_stood(german):
    typed = " Zoe\u0308\u00a0la\u00adcht."
    result = german.parse(typed).result()
    assert result.tokens == ("Zoe\u0308", "la\u00adcht")
    assert tuple(typed[start:end] for start, end in result.placing.spans) == result.tokens
    assert [typed[start:end] for start, end in result.placing.skipped] == ["."]


def test_rules_and_demands_go_by_the_normalized_spelling(english):
    forest = english.parse("John’s dog sleeps")
    assert forest.best().tokens == ("John", "’s", "dog", "sleeps") and "’s" in forest.best().derived
    assert forest.where(':- not word(2, "\'s").', require=["[John 's]", "[John ’s]"]).count() == 1


def test_the_old_normalized_tokens_can_be_asked_for(cli):
    record = json.loads(cli("count", "-f", "json", "--normalized", "John’s dog sleeps").out)
    assert record["tokens"] == ["John", "'s", "dog", "sleeps"]


def test_words_are_found_by_the_lexicon_in_a_script_without_spaces():
    parser = asptag.Parser(asptag.loads(JAPANESE))
    assert parser.parse("子猫が走る。").best().tokens == ("子猫", "が", "走る")
    # The cut with the fewest words has no parse.
    assert parser.parse("猫が走る").best().tokens == ("猫", "が", "走る")
    assert parser.parse("子猫が歩く").unknown == ("歩く",)


def test_two_sentences_get_a_hint_and_can_be_split(cli):
    text = "John sleeps. Mary sleeps."
    assert "--split-sentences" in cli("count", text).err
    assert cli("count", "--split-sentences", text).out == "1\tJohn sleeps.\n1\tMary sleeps.\n"


def test_a_failure_of_english_offers_the_treebank_model(cli):
    assert "-g english-treebank" in cli("best", "the the the").err
    assert "english-treebank" not in cli("best", "-g", "french", "Jean Jean").err


def test_a_capitalized_common_word_is_tried_as_a_name_last():
    text = (
        GERMAN
        + """
        tree object: S { NP!  V+  NP! }  word sieht: object  default N: noun  guess capitalized: N
        option first_word_in_both_cases"""
    )
    parser = asptag.Parser(asptag.loads(text))
    assert [parser.parse(each).count() for each in ("Zoë sieht War", "Zoë sieht war", "Zoë War")] == [1, 0, 1]
