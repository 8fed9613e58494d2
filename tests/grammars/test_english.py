from itertools import cycle, islice
from math import comb

import pytest

import asptag
from asptag.grammar.derived import derived_tree
from asptag.resources import GRAMMARS


def governor(derivation, word):
    """The word whose tree takes the tree of this word."""
    (parent,) = [
        node
        for node in derivation.tree.walk()
        for attachment in node.children
        if derivation.tokens[attachment.child.anchored.position - 1] == word
    ]
    return derivation.tokens[parent.anchored.position - 1]


def words_above(derivation, word):
    """All the words of the tree that takes the tree of this word."""
    return [
        derivation.tokens[position - 1]
        for node in derivation.tree.walk()
        for attachment in node.children
        if word in [derivation.tokens[position - 1] for position in attachment.child.anchors]
        for position in node.anchors
    ]


def test_john_sleeps_has_the_plainest_analysis(english):
    (derivation,) = english.parse("John sleeps")
    assert [node.name for node in derivation.tree.walk()] == ["intransitive", "name"]
    labels = [node.label for node in derived_tree(derivation).walk()]
    assert labels == ["S", "NP", "John", "VP", "V", "sleeps"]
    assert derivation.cost == {"nodes": 2, "depth": 1, "auxiliary": 0}


def test_the_idiom_wins_by_its_fewer_nodes(english):
    forest = english.parse("Yesterday John kicked the bucket")
    assert {d.tree.name: d.cost["nodes"] for d in forest} == {"idiom": 3, "transitive": 5}
    assert forest.best().tree.name == "idiom"


@pytest.mark.parametrize(
    ("sentence", "word", "preferred", "other"),
    [
        ("John suspects the organizer of the demonstration", "demonstration", "organizer", "suspects"),
        ("To whom does Mary say that John gives flowers", "whom", "say", "gives"),
    ],
)
def test_depth_decides_where_the_nodes_tie(english, sentence, word, preferred, other):
    forest = english.parse(sentence)
    costs = {governor(derivation, word): derivation.cost for derivation in forest}
    assert costs[preferred]["nodes"] == costs[other]["nodes"]
    assert costs[preferred]["depth"] > costs[other]["depth"]
    assert governor(forest.best(), word) == preferred


@pytest.mark.parametrize(
    ("sentence", "word", "only"),
    [
        ("John suspects Bill of the crime", "crime", "suspects"),
        ("To whom does Mary think that John gives flowers", "whom", "gives"),
    ],
)
def test_an_argument_attaches_to_the_only_word_that_takes_it(english, sentence, word, only):
    assert [governor(derivation, word) for derivation in english.parse(sentence)] == [only]


def test_fewer_auxiliary_trees_alone_prefer_the_argument_to_the_modifier(english):
    forest = english.parse("John prefers his daughter to be honest")
    assert {d.tree.name: d.cost["auxiliary"] for d in forest} == {"infinitival": 0, "transitive": 1}
    assert [derivation.tree.name for derivation in forest.ties(["auxiliary"])] == ["infinitival"]


def test_the_beneficiary_goes_with_the_verb(english):
    assert governor(english.parse("Tom bought the flowers for Sue").best(), "Sue") == "bought"


def test_weights_make_the_telescope_an_instrument(english):
    forest = english.parse("John saw the man with a telescope")
    assert governor(forest.best(), "with") == "man"
    assert governor(forest.best(["weights"]), "with") == "saw"


@pytest.mark.parametrize("k", [1, 2, 5, 8])
def test_prepositional_phrases_attach_in_catalan_many_ways(english, k):
    phrases = cycle(["with a telescope", "in the big park", "on the hill", "near the river"])
    sentence = " ".join(["John saw the man", *islice(phrases, k)])
    assert english.parse(sentence).count() == comb(2 * k + 2, k + 1) // (k + 2)


@pytest.mark.parametrize(
    ("sentence", "word", "head"),
    [
        ("Time flies like an arrow", "Time", "flies"),
        ("Water boils in the pot", "Water", "boils"),
        ("Fruit flies like a banana", "banana", "like"),
        ("I saw Anna in Paris", "in", "saw"),
        ("I saw the man on Monday", "on", "saw"),
        ("I saw the man at the station", "at", "saw"),
        ("We ate rice with chopsticks", "chopsticks", "ate"),
        ("She reads books about history", "about", "books"),
        ("I bought the train tickets", "train", "tickets"),
        ("I bought the children tickets", "children", "bought"),
        ("He gave some advice", "some", "advice"),
        ("They are cooking dinner", "are", "cooking"),
        ("It is going to snow", "going", "snow"),
        ("I want something to eat", "eat", "something"),
        ("Where is the nearest hospital", "nearest", "hospital"),
        ("We moved two years ago", "two", "ago"),
        ("They elected her president", "her", "elected"),
        ("A little girl sleeps", "little", "girl"),
        ("The man whose car was stolen called the police", "whose", "car"),
        ("The old train stops", "train", "stops"),
        ("We sat by the fire and told stories", "and", "by"),
    ],
)
def test_the_reading_that_is_meant_is_preferred(english, sentence, word, head):
    ties = list(english.parse(sentence).ties())
    assert ties and all(head in words_above(derivation, word) for derivation in ties)


def test_a_degree_word_goes_with_its_adverb(english):
    assert governor(english.parse("She speaks more slowly").best(), "more") == "slowly"


def test_an_order_costs_a_node_for_its_understood_subject(english):
    costs = [(d.tree.name, d.cost["nodes"]) for d in english.parse("time flies like an arrow").ranked(3)]
    assert costs == [("intransitive", 5), ("transitive", 5), ("transitive_imperative", 6)]


def test_names_and_numbers_are_guessed_but_a_misspelt_word_is_not(english):
    assert english.parse("Oyelaran sold 1,250 tickets in Reykjavik").count() == 2
    assert english.parse("Oyelaran sold 1,250 tikets").unknown == ("tikets",)


def test_words_that_a_user_adds_attach_as_often_as_the_others(tmp_path):
    words = "forms wug/N { wug [singular], wugs [plural] }  word twixt: <preposition>"
    (tmp_path / "mine.tag").write_text(f"#include '{GRAMMARS / 'english.tag'}'\n{words}")
    parser = asptag.Parser(asptag.load(tmp_path / "mine.tag"))
    assert parser.parse("John saw the wug twixt wugs twixt a wug").count() == 5
