"""Users' rule files, and demands."""

import json

import pytest

import asptag

TELESCOPE = "John saw the man with a telescope"


@pytest.fixture
def steer(cli, tmp_path):
    def run(rules, *words):
        path = tmp_path / "rules.lp"
        path.write_text(rules, "utf-8")
        return cli(*words, "--with", path)

    return run


def head_of_with(run):
    rows = [line.split("\t") for line in run.out.splitlines() if line[:1].isdigit()]
    return [rows[int(row[6]) - 1][1] for row in rows[:7] if row[1] == "with"]


def test_a_constraint_filters_parse_best_and_count(steer):
    rules = ':- attach(T, Noun, adjunction, _), word(T, "with"), lemma(Noun, "man").'
    assert steer(rules, "count", TELESCOPE).out.startswith("1\t")
    for command in ("parse", "best"):
        assert head_of_with(steer(rules, command, "-f", "conllu", TELESCOPE)) == ["saw"]
        assert json.loads(steer(rules, command, "-f", "json", TELESCOPE).out)["count"] == 1


@pytest.mark.parametrize(("level", "head"), [("", "man"), ("@9", "man"), ("@100", "saw")])
def test_a_weak_constraint_ranks_above_or_below_the_preferences(steer, level, head):
    run = steer(f":~ depends(5, 4). [1{level}]", "best", "-f", "conllu", TELESCOPE)
    assert head_of_with(run) == [head]


def test_a_weak_constraint_breaks_ties_and_is_named_as_the_reason(steer):
    run = steer(":~ depends(5, 4). [3]", "best", "--all", "--prefer", "nodes", "-f", "json", TELESCOPE)
    result = json.loads(run.out)
    assert len(result["derivations"]) == 1
    assert result["decision"] == {"criterion": "rules@0", "winner": 0, "runner_up": 3}


def test_a_choice_rule_does_not_duplicate_derivations(steer):
    rules = "{ marked(T) } :- elementary(T). :- not marked(2)."
    assert steer(rules, "count", TELESCOPE).out.startswith("2\t")
    for command in (("parse",), ("best", "-n", 9)):
        assert len(steer(rules, *command, "-f", "bracket", TELESCOPE).out.splitlines()) == 2


def test_own_names_do_not_clash_with_the_parsers(steer):
    rules = "#const nil = 3. goal(nil). take(1..9). edge(1, 2, 3, 4). needed(X) :- take(X)."
    rules += " :- not goal(3). #show take/1."
    assert steer(rules, "count", TELESCOPE) == (0, f"2\t{TELESCOPE}\n", "")


def test_rules_can_reject_everything_without_a_constraint(steer):
    run = steer("odd :- not odd.", "count", TELESCOPE)
    assert (run.status, run.out[:2]) == (1, "0\t")
    assert "reject every derivation (there were 2)" in run.err


def test_the_optimum_under_rules_among_billions(english):
    forest = english.parse("John saw the man" + " in the park" * 20)
    by_rule = forest.where(asptag.Rules(":- depends(32, 31).")).best()
    assert by_rule.cost == forest.where(forbid=["31>32"]).best().cost
    assert by_rule.cost["depth"] < forest.best().cost["depth"]


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        ("a.\nb :- a\nc.", "rules.lp:3:1-2: error: syntax error"),
        ("\nfar(X) :- not word(X, _).", "rules.lp:2:1-26: error: unsafe variables"),
        ("#script (python)\nraise SystemExit\n#end.", "rules.lp:1:1: #script is not allowed"),
        ('% fine\n#include "other.lp".', "rules.lp:2:1: #include is not allowed"),
        ("a(@f(1)).", "rules.lp:1:3: there is no external function @f"),
        ("depth(1, 2).", "rules.lp:1:1: depth/2 is given by the parser"),
        (":- word(_, “café”).", "rules.lp:1:12: this character may only stand in a string"),
        (':- word(_, "café" "é").', "rules.lp:1:"),
        (':- word(_, "caf\\é").', "rules.lp:1:"),
        ('%* %* *% " *% #script (python)\nraise SystemExit #end. % "', "rules.lp:1:"),
        ("#program later. a.", "rules.lp:1:1: #program parts are never grounded"),
    ],
)
def test_a_mistake_is_reported_with_its_line(steer, rules, message):
    run = steer(rules, "count", "John sleeps")
    assert (run.status, run.out) == (2, "")
    assert message in run.err


def test_an_undefined_predicate_gets_a_warning(steer):
    run = steer("\n:- depend(1, 2).", "count", "John sleeps")
    assert run.status == 0
    assert (
        "rules.lp:2:4: warning: depend/2 is never defined, so it is never true; did you mean depends/2?"
        in run.err
    )


def test_only_the_vocabulary_in_use_is_grounded(english):
    def program(rules):
        return english.parse(TELESCOPE).where(asptag.Rules(rules)).program()

    assert "depth(T, 0)" in program(":- depth(1, 7).")
    assert "depth(T, 0)" not in program(":- root(1).")


def test_words_are_text_in_rules_and_programs(tmp_path):
    (tmp_path / "g.tag").write_text(
        "tree t: S { W+ W+ }\ntree one: S { W+ }\nword '\").#script': one", "utf-8"
    )
    forest = asptag.Parser(asptag.load(tmp_path / "g.tag")).parse(['").#script'])
    assert forest.where(asptag.Rules(':- not word(1, "\\").#script").')).count() == 1
    assert 'word(1,"\\").#script").' in forest.program()


@pytest.mark.parametrize(
    ("demand", "head"),
    [
        ("[the man with a telescope]", "man"),
        ("[NP 3-7]", "man"),
        ("[VP saw the man]", "saw"),
        ("saw>with", "saw"),
        ("4 > 5", "man"),
    ],
)
def test_demands(cli, demand, head):
    other = {"man": "saw", "saw": "man"}[head]
    assert head_of_with(cli("parse", "-f", "conllu", "--require", demand, TELESCOPE)) == [head]
    assert head_of_with(cli("parse", "-f", "conllu", "--forbid", demand, TELESCOPE)) == [other]


def test_categories_that_share_a_slot_keep_their_own_names(english):
    forest = english.parse(TELESCOPE)
    for category, count in (("NP", 1), ("AP", 0), ("PP", 0)):
        assert forest.where(require=[f"[{category} 3-7]"]).count() == count
        assert forest.where(asptag.Rules(f':- not constituent("{category}", 3, 7).')).count() == count


def test_a_tree_can_be_forbidden_for_any_of_its_words(english):
    forest = english.parse("John kicked the bucket")
    assert forest.best().tree.name == "idiom"
    for word in ("kicked", "bucket"):
        assert forest.where(forbid=[f"{word}=idiom"]).best().tree.name == "transitive"


def test_a_demand_on_absent_words_says_so(cli):
    for option, count in (("--require", "0"), ("--forbid", "2")):
        run = cli("count", option, "[the dog]", TELESCOPE)
        assert (run.out[0], "names words that are not in the sentence" in run.err) == (count, True)
