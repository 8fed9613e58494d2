from itertools import cycle, islice
from math import comb

import pytest

from asptag.grammar.derived import derived_tree


def governor(derivation, word):
    """The word whose tree takes the tree of this word."""
    (parent,) = [
        node
        for node in derivation.tree.walk()
        for attachment in node.children
        if derivation.tokens[attachment.child.anchored.position - 1] == word
    ]
    return derivation.tokens[parent.anchored.position - 1]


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
