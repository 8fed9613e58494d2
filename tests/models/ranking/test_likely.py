import json

import clingo
import pytest

import asptag
from tests.shared import shared

LONG = "cats see dogs of hats with owls of maps with jars"


@pytest.fixture
def parser(here):
    return asptag.Parser(asptag.load("toy.tag", ranking="toy.ranking"))


def test_the_best_few_are_the_best_of_all_derivations(parser):
    forest = parser.parse(LONG)
    scores = sorted((each.cost["likely"] for each in forest), reverse=True)
    assert len(scores) == forest.count() == 42
    assert [each.cost["likely"] for each in forest.ranked(4)] == scores[:4]
    assert scores[0] > scores[1]


def test_rules_and_demands_leave_the_likeliest_derivation_that_obeys_them(parser):
    forest = parser.parse(LONG)
    for narrowed in (forest.where(':- tree(6, "on_verb").'), forest.where(require="see>4")):
        assert narrowed.best().cost["likely"] == max(each.cost["likely"] for each in narrowed)
        assert narrowed.best().cost["likely"] < forest.best().cost["likely"]


def test_plain_clingo_finds_the_same_optimum(parser):
    forest, control, costs = parser.parse(LONG), clingo.Control(["--warn=none"]), []
    control.add(forest.program("likely"))
    control.ground([("base", [])])
    control.solve(on_model=lambda model: costs.append(model.cost))
    assert costs[-1] == [round(-1000 * forest.best().cost["likely"])]


def test_the_reasons_name_the_places_that_differ_and_add_up_to_the_lead(parser):
    decision = parser.parse("cats see dogs with hats").decision()
    assert decision.criterion == "likely"
    assert sum(points for _, points in decision.reasons) == pytest.approx(
        decision.winner - decision.runner_up
    )
    places = {reason.partition(" (")[0] for reason, points in decision.reasons if points > 0}
    assert "'with' as on_verb, not as on_noun" in places


def test_the_output_gives_the_score_and_the_reasons(here, cli):
    words = "best", "-g", "toy.tag", "--ranking", "toy.ranking", "cats see dogs with hats"
    assert "'with' as on_verb, not as on_noun" in cli(*words).out
    record = json.loads(cli(*words, "-f", "json").out)
    assert record["decision"]["winner"] == record["derivations"][0]["cost"]["likely"]
    assert "on_verb" in json.dumps(record["decision"]["reasons"])
    assert "Decided by depth" in cli(*words, "--prefer", "nodes,depth,auxiliary").out


def test_fragments_are_ranked_too(here):
    parser = asptag.Parser(asptag.load("toy.tag", ranking="toy.ranking"), robust=True)
    forest = parser.parse("cats see dogs with hats see")
    assert forest.partial
    assert "(VP (VP (V see) (NP (N dogs))) (PP (P with)" in forest.best().derived


@pytest.fixture(scope="module")
def corrected():
    return asptag.Parser(asptag.load(shared("data/xtag-english")))


@pytest.mark.parametrize(
    ("sentence", "trees"),
    [
        ("Mary gave John a book", "αNXN αnx0Vnx2nx1 αNXN βDnx αNXN"),
        ("The old man reads books in the library", "βDnx βAn αNXN αnx0Vnx1 αNXN βvxPnx βDnx αNXN"),
        ("Who do you think Mary saw", "αNXN βVs αNXN βnx0Vs1 αNXN αW1nx0Vnx1"),
    ],
)
def test_xtag_has_a_ranking_that_gives_the_ordinary_reading(corrected, sentence, trees):
    nodes = sorted(corrected.parse(sentence).best().tree.walk(), key=lambda node: node.anchors)
    assert " ".join(node.name for node in nodes) == trees


def test_xtag_has_no_ranking_as_published_or_when_none_is_asked_for(xtag):
    assert xtag.grammar.ranking is None
    assert asptag.load(shared("data/xtag-english"), ranking="none").ranking is None
