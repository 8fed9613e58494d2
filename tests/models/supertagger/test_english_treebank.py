import pytest

import asptag
from asptag import resources
from asptag.grammar.dependencies import dependencies


@pytest.fixture(scope="module")
def bundled():
    return asptag.Parser("english-treebank")


def test_it_is_small_and_has_its_credit_beside_it():
    path = resources.bundled_grammars()["english-treebank"]
    assert path.stat().st_size <= 8_000_000
    assert "Zeldes" in path.with_suffix(".txt").read_text("utf-8")


@pytest.mark.parametrize(
    ("text", "subject", "verb"),
    [
        ("The kitten licks its paw.", "kitten", "licks"),
        ("the kitten licks its paw", "kitten", "licks"),
        ("Where did Ola park?", "Ola", "did"),
        ("We don't need $20.", "We", "do"),
        ("The glorp snarfed a wug.", "glorp", "snarfed"),
    ],
)
def test_a_typed_sentence_gets_its_subject_and_its_verb(bundled, text, subject, verb):
    forest = bundled.parse(text)
    links = {(forest.tokens[each.position - 1], each.head) for each in dependencies(forest.best())}
    assert not forest.partial
    assert {(verb, 0), (subject, forest.tokens.index(verb) + 1)} <= links


def test_two_objects_are_two_phrases(bundled):
    assert "(NP (NNP Ola)) (NP (DT a) (NN pear))" in bundled.parse("Kim gave Ola a pear.").best().derived


def test_either_attachment_can_be_required(bundled):
    forest = bundled.parse("Ola hit the wasp with a shoe.")
    assert "(NP (DT the) (NN wasp)) (PP" in forest.where(require="hit>with").best().derived
    assert "(NP (NP (DT the) (NN wasp)) (PP" in forest.where(require="wasp>with").best().derived


@pytest.mark.parametrize(
    ("text", "phrase"),
    [
        ("Close the door.", "(VP (VB Close) (NP (DT the) (NN door)))"),
        ("Turn off the lights.", "(VP (VB Turn) (PRT (RP off)) (NP (DT the) (NNS lights)))"),
        ("My sister bakes bread every Sunday.", "(VP (VBZ bakes) (NP (NN bread)) (NP (DT every)"),
        ("The man who fixed our roof lives next door.", "(VP (VBZ lives)"),
        ("The price rose sharply yesterday.", "(ADVP (RB sharply)) (NP (NN yesterday))"),
    ],
)
def test_words_that_the_treebank_hardly_has_get_their_ordinary_reading(bundled, text, phrase):
    assert phrase in bundled.parse(text).best().derived
