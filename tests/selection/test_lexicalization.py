import itertools
import json
import random

import pytest

import asptag
from asptag.selection.lexicalization.approximation import approximate
from asptag.selection.lexicalization.exact import optimize
from asptag.selection.lexicalization.rules import Lexicalization, Problem, Rule
from benchmarks.lexicalization import random_problem

G1 = Problem(
    [
        Rule(4, ("time",)),
        Rule(2, ("time", "high")),
        Rule(2, ("grade", "high")),
        Rule(3, ("steel", "grade", "high")),
    ]
)
ALLOYS = "iron alloy\ncopper alloy\nzinc alloy\nlead alloy\n"


def is_valid(problem, found):
    anchored = all(anchor in rule.words for rule, anchor in zip(problem.rules, found.anchors, strict=True))
    return anchored and problem.threshold(found.anchors) == found.threshold


def test_g1_has_optimum_four():
    assert approximate(G1)[1:] == (4, 4)
    assert optimize(G1, Lexicalization(G1.heads(), 6, 4), 10)[1:] == (4, 4)


@pytest.mark.parametrize("seed", range(60))
def test_bound_approximation_and_optimum_agree_with_trying_everything(seed):
    rng = random.Random(seed)
    rules = [Rule(rng.randint(1, 6), tuple(rng.sample("abcde", rng.randint(1, 3)))) for _ in range(7)]
    problem = Problem(rules, {word: rng.randint(0, 9) for word in "abcd" if seed % 2})
    optimum = min(map(problem.threshold, itertools.product(*(rule.words for rule in rules))))
    found = approximate(problem)
    assert is_valid(problem, found) and found.bound <= optimum <= found.threshold
    heads = Lexicalization(problem.heads(), problem.threshold(problem.heads()), found.bound)
    best = optimize(problem, heads, 20)
    assert is_valid(problem, best) and best.threshold == best.bound == optimum


@pytest.mark.parametrize("words", [100, 1000])
@pytest.mark.parametrize("spread", [None, 30, 20, 10])
def test_random_grammars_come_within_two_of_the_bound(words, spread):
    problem = random_problem(99, 4000, words, spread)
    found = approximate(problem)
    assert is_valid(problem, found) and found.threshold - found.bound <= 2


@pytest.fixture
def file(tmp_path):
    def write(name, text):
        (tmp_path / name).write_text(text, "utf-8")
        return tmp_path / name

    return write


def test_terms_leave_their_common_head(cli, file):
    text = file("text", "This alloy is hard.\nZinc, an alloy?\n")
    run = cli("lexicalize", file("terms", ALLOYS), "--text", text, "--format", "json")
    found = json.loads(run.out)
    assert (found["head"]["threshold"], found["optimized"]["threshold"], found["bound"]) == (8, 2, 2)
    assert (found["head"]["selected"], found["optimized"]["selected"]) == (8, 1)
    assert "no longer selected: 88%" in cli("lexicalize", file("terms", ALLOYS), "--text", text).out


@pytest.mark.parametrize("option", ["--frequencies", "--stop-words"])
def test_a_common_word_anchors_nothing(cli, file, option):
    def anchor(*more):
        return cli("lexicalize", "-", "--format", "tsv", *more, stdin="lead alloy\niron alloy\n").out

    assert "lead alloy\tlead\n" in anchor()
    assert "lead alloy\talloy\n" in anchor(option, file("words", "lead\nlead\n"))


def test_a_head_may_be_given_and_must_be_in_its_term(cli, file):
    run = cli("lexicalize", "-", "--format", "json", stdin="take_off\ttake\nTake up\ttake\n")
    assert json.loads(run.out)["head"]["heaviest"] == [["take", 4]]
    run = cli("lexicalize", file("terms", "# verbs\ntake off\t12\n"))
    assert run.status == 2 and "terms:2" in run.err and "'12'" in run.err


def test_a_search_that_runs_out_of_time_keeps_its_best(cli):
    # 325 rules that weigh 2 fill 26 words to 25 on average. That 25 is odd is hard for a solver to use.
    pairs = itertools.combinations("abcdefghijklmnopqrstuvwxyz", 2)
    run = cli(
        "lexicalize", "-", "--exact", "--timeout", "0.05", stdin="".join(f"{a} {b}\n" for a, b in pairs)
    )
    assert run.status == 3 and "threshold: 26" in run.out and "from 25 to 26" in run.err


def test_the_first_pass_finds_an_idiom_under_its_rare_word(file):
    grammar = """
    tree verb: S { V+ }  tree idiom: S { V+ N+ }  forms take { take, took }  forms heart { heart }
    entry take: verb  entry take heart: idiom  entry take (place): idiom  entry take (aim|care): idiom
    """
    parser = asptag.Parser(asptag.load(file("g.tag", grammar)))
    parts = parser.stages
    looked_at = parts.selector.entries(parts.tokenizer.read("took")[0])
    assert [anchor.forms for entry in looked_at for anchor in entry.anchors[1:]] == [("aim", "care")]
    assert [parser.parse(f"took {noun}").count() for noun in ("", "heart", "place", "aim", "care")] == [1] * 5
