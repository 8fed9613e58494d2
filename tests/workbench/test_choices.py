"""Choices, against `--require` and against lists of derivations."""

import json
import os
import random
from itertools import islice
from pathlib import Path

import pytest

import asptag
from asptag.choices import held
from tests.shared import shared
from tests.solve.test_properties import ambiguous

PP = Path(__file__).parents[1] / "stored" / "readings-1.tag"
LONG = (
    "the old woman that the doctor met in the hospital said that her son would give the book to the teacher "
    "after the meeting ."
)


@pytest.mark.parametrize("case", range(int(os.environ.get("ASPTAG_SEEDS", "9"))))
def test_each_count_is_that_of_requiring_the_choice_and_no_two_say_the_same(case):
    forest, _ = ambiguous(case)
    for _ in range(2):  # The second time, under an answer.
        offered = forest.choices()
        for choice in random.Random(case).sample(offered, min(5, len(offered))):
            assert 0 < choice.count == forest.where(require=[choice.demand]).count() < forest.count(), choice
        facts = held(forest.answers, None, forest.count())
        splits = {d: tuple((d in each) == (d in facts[0]) for each in facts) for d in set().union(*facts)}
        own = [splits[choice.demand] for choice in offered]
        assert len(set(own)) == len(own)
        assert all(all(split) or split in own for demand, split in splits.items() if "@" not in demand)
        forest = forest.where(forbid=[choice.demand for choice in offered[:1]])


def narrowed(forest, meant):
    """Say yes or no to the first choice, again and again."""
    while offered := forest.choices():
        demand = offered[0].demand
        forest = forest.where(require=[demand]) if demand in meant else forest.where(forbid=[demand])
        yield forest


def test_every_derivation_can_be_reached(english):
    forest = english.parse("John saw her duck in the park with a telescope")
    count = forest.count()
    assert count > 4
    for derivation, meant in zip(forest.ranked(count), held(forest.answers, None, count), strict=True):
        *_, last = narrowed(forest, meant)
        assert list(last) == [derivation]


@pytest.mark.parametrize(
    "more, demands",
    [
        ("word a: s [n=sg]  word a: s [n=pl]", {"a:n=sg", "a:n=pl"}),
        (
            "word a: s where { #top.top.n = sg }  word a: s where { #top.top.n = pl }",
            {"a:top.top:n=sg", "a:top.top:n=pl"},
        ),
        ("tree t: S { S { A+ } }  word a: t", {"a>b@0", "a>b@1"}),
    ],
)
def test_derivations_with_the_same_words_and_brackets_are_told_apart(write, more, demands):
    grammar = "tree s: S#top { A+ }  tree m: S { S* B+ }  word b: m  " + more
    forest = asptag.Parser(write(grammar)).parse("a b")
    (choice,) = forest.choices()
    assert choice.demand in demands
    assert (forest.count(), choice.count, forest.where(require=[choice.demand]).count()) == (2, 1, 1)


def test_counts_are_exact_under_a_rule_that_only_the_solver_can_check():
    forest = asptag.Parser(PP).parse("cats see dogs with hats with cats with dogs")
    forest = forest.where('{ spare }. :- not spare. :- spare, tree(4, "on_verb").')
    assert not forest.answers.exact and len(forest.choices()) > 5
    for choice in forest.choices():
        assert choice.count == forest.where(require=[choice.demand]).count()


def test_the_command_gives_counts_that_count_confirms(cli):
    words = ("-g", PP, "--forbid", "see>4", "cats see dogs with hats with cats with dogs")
    record = json.loads(cli("choices", "-f", "json", *words).out)
    assert record["count"] == int(cli("count", *words).out.split()[0]) > len(record["choices"]) / 4 > 0
    for choice in record["choices"]:
        assert cli("count", "--require", choice["demand"], *words).out.split()[0] == str(choice["count"])
    assert f"the first 2 of {len(record['choices'])} choices" in cli("choices", "--limit", 2, *words).out


def test_a_failure_has_its_status_and_the_run_goes_on(cli):
    run = cli("choices", "-g", PP, "-f", "json", stdin="cats purr\ncats see\ncats see dogs\n")
    records = [json.loads(line) for line in run.out.splitlines()]
    assert [(each["status"], each["count"], each["choices"]) for each in records] == [
        ("unknown-word", 0, []),
        ("no-parse", 0, []),
        ("ok", 1, []),
    ]
    assert run.status == 1


def test_a_dozen_answers_find_the_meant_tree_among_a_million():
    forest = asptag.Parser(asptag.load(shared("data/xtag-english"), as_published=True)).parse(LONG)
    demands = ["old/A", "meeting/N", "12/Comp", "4/Comp", "[NP 1-10]", "[VP 7-10]", "give>teacher"]
    meant = forest.where(require=[*demands, "[VP 16-24]", "[VP 16-21]"], forbid=["[NP 20-24]"])
    steps = islice(narrowed(forest, held(meant.answers, None, 1)[0]), 12)
    assert forest.count() == 1_372_800
    assert any(step.best().derived == meant.best().derived for step in steps)
