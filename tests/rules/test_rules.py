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
        ("%* off for now\n:- depends(2, 0).", "rules.lp:1:1: this comment is never closed"),
        ("\n%* a %* b *%\n:- depends(2, 0).", "rules.lp:2:1: this comment is never closed"),
        ("#const a = 1. #const a = 2.", "rules.lp:1:15: the constant a is defined twice"),
        ("#const a = b. #const b = a + 1. p(a).", "is defined by itself"),
        ("p(-2147483648/-1).", "rules.lp:1:3: -2147483648 divided by -1 is too large"),
        ("#const m = -1. p((-2147483647 - 1) \\ m).", "-2147483648 divided by -1 is too large"),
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


@pytest.mark.parametrize("detour", ["", "{ a }. :- not a. "])
def test_a_division_that_overflows_while_grounding_is_an_error(steer, detour):
    rules = f"{detour}q(-1). :- root(T), q(X), -2147483648 / X > T{', a' * bool(detour)}."
    run = steer(rules, "count", "John sleeps")
    assert run.status == 2 and "divided by -1 is too large" in run.err


def test_division_by_a_variable_rounds_as_in_clingo(english):
    rules = (
        "n(-2; 0). ok :- n(X), 7 / X = -3, 7 \\ X = 1, -7 \\ X = -1, root(_). :- not ok. p(1 \\ 0; 1 / 0)."
    )
    assert english.parse(TELESCOPE).where(rules).count() == 2


def test_block_comments_nest(english):
    assert english.parse(TELESCOPE).where("%* %* old *% :- depends(5, 2). *% % 5% *%\n").count() == 2
    assert english.parse(TELESCOPE).where('%* a *% :- depends(5, 2), not word(1, "%*").').count() == 1


def test_files_share_their_constants_but_prefer_their_own(english):
    forest, cap = english.parse(TELESCOPE), ':- constituent("NP", F, L), L - F >= widest.'
    assert (
        forest.where("#const widest = 4.", cap).count()
        == forest.where(cap, "#const widest = 4.").count()
        == 1
    )
    assert forest.where(cap + "#const widest = 5.", "#const widest = 4.").count() == 2
    assert forest.where(cap + "#const widest = 5.", "#const widest = 4. [override]").count() == 1
    assert forest.where("#const top = 100.", ":~ depends(5, 4). [1@top]").decision().criterion == "rules@100"


@pytest.mark.parametrize(
    ("rules", "warning"),
    [
        (
            ':- tree(W, "intransitiv").',
            '1:12: warning: "intransitiv" can never match: the grammar has no tree',
        ),
        (':- tree(W, N), N = "intransitiv".', "did you mean 'intransitive'?"),
        ('odd("pronoun"; "pronon"). :- tree(W, N), odd(N).', "did you mean 'pronoun'?"),
        (':- family(W, "pp_on_noun").', "but it has a tree of that name"),
        (':- lemma(W, "slept").', "did you mean 'sleep'?"),
        (':- word(W, "telscope").', "did you mean 'telescope'?"),
        (':- category(W, "Verb").', "did you mean 'V'?"),
        (':- feature(W, "arg", "pl").', "did you mean 'agr'?"),
        (':- feature(W, "agr", "plural").', "no value 'plural' for agr; did you mean 'pl'?"),
        (':- constituent("vp", _, _).', "did you mean 'VP'?"),
        (":- constituent(_, 0, 2).", "words are counted from 1"),
        (':- attach(_, _, "sister", _).', "with no quotes"),
        (":- attach(_, _, _, 2).", 'double quotes: "2"'),
        (':- attach(_, _, _, "2.9").', "no address '2.9'"),
        (":- lemma(W, sleep).", 'double quotes: "sleep"'),
        (':- root("sleeps").', "go by their position"),
        (":- depth(_, D), D > most.", "is '#const most = ...' missing?"),
        (':~ priority("deep", L), root(T). [1@L]', "there is no preference 'deep'"),
        (":~ tree(1, Name). [Name + 1]", "is not always defined, and its rule is ignored"),
        (":- word(_, Text), root(T), Text - 1 > T.", "is not always defined"),
        (":~ root(T). [1@high]", "1:1: warning: the cost 1@high is ignored"),
        (":~ tree(1, Name). [Name@1]", 'the cost "name"@1 is ignored'),
        ("1 { a }. :~ a, tree(1, Name). [Name@1]", 'the cost "name"@1 is ignored'),
    ],
)
def test_a_constant_that_can_never_match_gets_a_warning(english, rules, warning):
    notices = english.parse("John sleeps").where(rules).result(1, best=True).notices
    assert len(notices) == 1 and warning in notices[0]


def test_constants_that_can_match_get_no_warning(english):
    rules = """kind(W, "none") :- word(W, "Zebedee"). kind(W, N) :- tree(W, N). :- kind(9, "none").
        :- depends(9, 0), attach(silent(_), 9, sister, "0"),
        lemma(9, "telescope"), feature(9, "agr", "pl")."""
    assert english.parse("John sleeps").where(rules).notices == ()


def test_a_rule_can_forbid_a_plural_subject(english):
    rules = ':- attach(S, V, substitution, "1"), category(V, "V"), feature(S, "agr", "pl").'
    sentences = ("the dogs slept", "the dog saw the men", "the sheep slept")
    assert [english.parse(each).where(rules).count() for each in sentences] == [0, 1, 1]
    assert english.parse("the sheep slept").count() == 2


def test_rules_that_define_a_newer_predicate_keep_their_own(english):
    forest, uses = english.parse(TELESCOPE), ':- category(W, "P"), depends(W, 2).'
    assert forest.where(uses).count() == 1
    assert forest.where(uses, 'category(1, "P").').count() == 0
    assert forest.where(uses + 'category(4, "N"). feature(1, 2, 3). length(0).').count() == 2


def test_a_dependency_through_a_tree_with_no_word_is_the_one_in_conllu(cli, tmp_path):
    grammar = tmp_path / "g.tag"
    grammar.write_text("tree s: S { N! V! }  tree n: N+  tree v: V+  word Ada: n  word naps: v", "utf-8")
    rows = [
        row.split("\t") for row in cli("best", "-g", grammar, "-f", "conllu", "Ada naps").out.splitlines()
    ]
    assert [row[6] for row in rows if len(row) == 10] == ["0", "1"]
    forest = asptag.Parser(asptag.load(grammar)).parse("Ada naps")
    assert (
        forest.where(":- not depends(2, 1). :- not depends(1, 0).", require=["Ada>naps", "0>Ada"]).count()
        == 1
    )
    assert forest.where(require=["naps>Ada"]).count() == 0


@pytest.mark.parametrize(("demand", "count"), [("saw/V", 2), ("saw/N", 0), ("saw~see", 2), ("4:agr=pl", 1)])
def test_demands_on_a_words_class_lemma_and_features(english, demand, count):
    forest = english.parse("John saw the sheep")
    assert forest.where(require=[demand]).count() == count == 2 - forest.where(forbid=[demand]).count()


@pytest.mark.parametrize("demand", ["saw>\u200b", "\u200b>saw", "saw=\u00a0", "[\u200b]", "saw:agr", ">"])
def test_half_a_demand_is_refused(cli, demand):
    run = cli("count", "--require", demand, TELESCOPE)
    assert run.status == 2 and "is not a demand" in run.err


def test_a_demand_names_a_word_as_it_was_typed_or_as_it_is_looked_up(tmp_path):
    grammar = tmp_path / "g.tag"
    grammar.write_text("tree s: S { V+ Neg! }  tree neg: Neg+  word can: s  word not: neg", "utf-8")
    forest = asptag.Parser(asptag.load(grammar)).parse("can't")
    assert forest.tokens == ("ca", "n't")
    for demand in ("ca>n't", "can>not", "can>n't", "[ca n't]"):
        assert forest.where(require=[demand]).count() == 1


@pytest.mark.parametrize("rules", ["", "% :- root(2).", "low(T) :- depth(T, 1)."])
def test_rules_that_do_nothing_get_a_warning(steer, rules):
    assert "no constraint and no cost" in steer(rules, "count", "John sleeps").err


@pytest.mark.parametrize(
    ("text", "hint"),
    [
        (":- root(1)", "full stop"),
        ("// none\n:- root(1).", "starts with %"),
        (":- word(P, _), not depends(P, H).", "not under `not`"),
        ("mine.lp", "Rules.load"),
        ("saw>with", "`require`"),
    ],
)
def test_a_newcomer_s_slip_of_syntax_gets_advice(text, hint):
    with pytest.raises(asptag.RuleError, match=hint) as caught:
        asptag.Rules(text)
    assert "#void" not in str(caught.value)


def test_a_variable_that_looks_like_a_slip_for_another_gets_a_warning(english):
    forest = english.parse("John sleeps")
    (warning,) = forest.where(':- depends(1, Head), category(Haed, "P").').notices
    assert "Haed is used only once; is it the same as Head?" in warning
    assert not forest.where(
        ':- depends(Word1, Head), lead(Word2, Head), word(Head, Text), Text = "Mary".'
    ).notices


def test_a_cost_with_no_level_that_decides_nothing_gets_a_notice(english):
    forest = english.parse("John saw the man with a telescope")

    def notices(level):
        return forest.where(f':~ tree(P, "pp_on_noun"). [1{level}, P]').result(1, best=True).notices

    assert "only breaks ties" in notices("")[0] and not notices("@100") and not notices("@1")
