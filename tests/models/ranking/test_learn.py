import math
from collections import Counter

import numpy as np
import pytest

import asptag
from asptag.learning.ranking import training
from asptag.learning.ranking.examples import Forests, example
from asptag.models.ranking.parts import parts_of
from tests.models.ranking import toy

UNSEEN = [words for words in toy.sentences(12, seed=1) if words not in list(toy.sentences(60))]


def best(ranking, rows=UNSEEN):
    parser = asptag.Parser(asptag.load("toy.tag", ranking=ranking))
    return [parser.parse(words).best().derived for words in rows]


MEANT = list(map(toy.tree, UNSEEN))


def test_bracketed_trees_teach_what_the_usual_preferences_get_wrong(here):
    assert best("toy.ranking") == MEANT != best(None)


def test_dependency_trees_teach_the_same_with_any_number_of_jobs(here, cli):
    (here / "toy.conllu").write_text(toy.conllu(toy.sentences(30)))
    run = cli("learn", "-g", "toy.tag", "toy.conllu", "-o", "one.ranking")
    assert (run.status, run.out.splitlines()[:3]) == (0, ["sentences 30", "tried 30", "  learnt from 30"])
    assert best("one.ranking") == MEANT
    cli("learn", "-g", "toy.tag", "toy.conllu", "-o", "two.ranking", "-j", 2)
    assert (here / "one.ranking").read_bytes() == (here / "two.ranking").read_bytes()


def test_a_large_treebank_trains_a_reader_which_is_stored_with_the_weights(here, cli, monkeypatch):
    monkeypatch.setattr(training, "READER_TOKENS", 100)
    (here / "toy.conllu").write_text(toy.conllu(toy.sentences(60)))
    assert not cli("learn", "-g", "toy.tag", "toy.ptb", "toy.conllu", "-o", "read.ranking").status
    assert best("read.ranking") == MEANT
    learnt = asptag.load("toy.tag", ranking="read.ranking").ranking.learnt
    assert (learnt.classes["V"], learnt.classes["P"]) == ({"V": 1, "VB": 1}, {"P": 1, "IN": 1})
    words = ["owls", "chase", "bees", "of", "maps", "with", "kites"]
    crossing = learnt.reader.read(words, [(5, 6), (0, 2)])["phrase span"][:, 1]
    assert crossing[0] < 0.5 < crossing[1]


def readings(rows, demand):
    return "".join(f"{' '.join(words[:5])}\treading:1\trequire {demand}\n" for words in rows)


@pytest.mark.parametrize(("demand", "phrase"), [("2>4", "(VP (VP "), ("3>4", "(NP (NP ")])
def test_25_chosen_readings_of_one_kind_rank_unseen_sentences_of_that_kind(here, cli, demand, phrase):
    (here / "chosen.tsv").write_text(readings(toy.sentences(25), demand))
    assert not cli("learn", "-g", "toy.tag", "chosen.tsv", "-o", "chosen.ranking").status
    assert all(phrase in tree for tree in best("chosen.ranking", [words[:5] for words in UNSEEN]))


def test_readings_correct_an_earlier_ranking_and_leave_the_rest_of_it(here, cli):
    (here / "chosen.tsv").write_text(readings([w for w in toy.sentences(50) if w[3] == "with"], "3>4"))
    run = cli("learn", "-g", "toy.tag", "--ranking", "toy.ranking", "chosen.tsv", "-o", "toy.ranking")
    assert "starting from toy.ranking" in run.err
    short = [words[:5] for words in UNSEEN]
    assert {words[3] for words in short} == {"with", "of"}
    assert all("(NP (NP " in tree for tree in best("toy.ranking", short))


def test_rows_that_teach_nothing_are_named(here, cli):
    rows = ["cats see dogs with hats\treading:1\trequire 2>4", "cats see\treading:1\trequire 2>1"]
    rows += ["cats see dogs of hats\treading:1\trequire 1>4", "cats see dogs\treading:1\trequire 2>1"]
    (here / "chosen.txt").write_text("\n".join(rows))
    run = cli("learn", "-g", "toy.tag", "chosen.txt", "-o", "chosen.ranking")
    assert "chosen.txt:2: left out: no parse" in run.err
    assert "chosen.txt:3: left out: reading not found" in run.err
    assert "  nothing to choose 1\n" in run.out


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("a.ptb", "(S (NP (N unicorns)) (VP (V see) (NP (N cats))))", "nothing to learn from (no parse: 1)"),
        ("a.tsv", "1\tcats see dogs\n", "a.tsv: no row of this suite has a chosen reading"),
        ("a.txt", "cats see dogs\n", "a.txt:1: expected a bracketed tree"),
        ("a.conllu", "1\tcats\t_\tN\t_\t_\t1\tx\t_\t_\n", "a.conllu:1: left out, as its heads make no tree"),
    ],
)
def test_useless_gold_is_an_error_and_the_old_ranking_stays(here, cli, name, text, message):
    (here / name).write_text(text)
    before = (here / "toy.ranking").read_bytes()
    run = cli("learn", "-g", "toy.tag", name, "-o", "toy.ranking")
    assert (run.status, (here / "toy.ranking").read_bytes()) == (2, before)
    assert message in run.err


@pytest.mark.parametrize("target", ["toy.tag", "toy.ptb"])
def test_an_input_is_not_overwritten(here, cli, target):
    assert "is also an input" in cli("learn", "-g", "toy.tag", "toy.ptb", "-o", target).err


def test_expected_uses_are_those_of_all_the_derivations_listed(english):
    def derivations(graph, node):
        if not node:
            return [[]]
        return [
            [*a, *b, link]
            for h, g, link in graph[node]
            for a in derivations(graph, h)
            for b in derivations(graph, g)
        ]

    texts = "John saw the man with a telescope in the park", "who do you think Mary saw in the park"
    charts = [english.parse(text).answers.chart for text in texts]
    scores = [np.random.default_rng(0).normal(size=len(parts_of(c.forest).distinct) + 1) for c in charts]
    wanted = []
    for chart, own in zip(charts, scores, strict=True):
        parts, graph = parts_of(chart.forest), chart.forest.graph
        listed = [
            Counter(part for link in links for part in (parts.steps[link], parts.brackets[link]))
            for links in derivations(graph, len(graph) - 1)
        ]
        odds = [math.exp(sum(own[part] * n for part, n in used.items())) for used in listed]
        assert len(odds) > 1
        wanted += [
            sum(p * used[part] for p, used in zip(odds, listed, strict=True)) / sum(odds)
            for part in range(len(own))
        ]
    assert Forests(list(map(example, charts))).expected(np.concatenate(scores)) == pytest.approx(wanted)


def test_sentences_too_long_for_the_reader_are_learnt_from_without_one(here, cli, monkeypatch):
    monkeypatch.setattr(training, "READER_TOKENS", 20)
    monkeypatch.setattr(training.reader_training, "LONGEST", 6)
    assert cli("learn", "-g", "toy.tag", "toy.ptb", "-o", "long.ranking", "--longest", 50).status == 0
    assert best("long.ranking") == MEANT
