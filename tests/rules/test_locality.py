"""Local statements are exact at any size, and --stats says which statements are not local."""

from math import comb

import pytest

TELESCOPE = "John saw the man with a telescope"


def catalan(n):
    return comb(2 * n, n) // (n + 1)


@pytest.fixture(scope="module")
def billions(english):
    return english.parse("John saw the man" + " with a telescope" * 19)


def folded(forest):
    return all(line.endswith("folded over the forest") for line in forest.locality())


@pytest.mark.parametrize(
    ("rules", "count"),
    [
        (':- word(P, "with"), parent(P, N), lemma(N, "man").', catalan(19)),
        (':- tree(P, "pp_on_noun").', 1),
        ('high(P) :- parent(P, V), category(V, "V"). :- word(5, "with"), not high(5).', catalan(19)),
        ('long :- constituent("NP", 3, L), L > 4. :- not long.', catalan(20) - catalan(19)),
        # Not one tree and its parent, but a node need only remember whether it has seen one.
        (':- #count { P : tree(P, "pp_on_noun") } > 1.', 1 + 19),
    ],
)
def test_a_count_under_local_constraints_is_exact_among_billions(billions, rules, count):
    assert billions.count() == catalan(20)
    assert billions.where(rules).count() == count


def test_a_cap_on_depth_is_exact_among_billions(billions):
    def depth(node):
        return max((1 + depth(each.child) for each in node.children), default=0)

    capped = billions.where(":- depth(T, D), D > 21.")
    assert depth(capped.best().tree) <= 21 < depth(billions.best().tree)
    assert folded(capped) and 0 < capped.count() < billions.count()


def test_a_local_ranking_is_proven_among_billions(billions):
    near = billions.where(":~ depends(W, H), H > 0. [|W - H|@100, W]")
    assert near.decision().winner == billions.best("shortest-dependencies").cost["shortest-dependencies"]
    assert folded(near)


@pytest.mark.parametrize(("terms", "cost"), [("", 1), (", W", 19), (', "same"', 1), (", W / 6", 10)])
def test_equal_tuples_count_once(billions, terms, cost):
    assert billions.where(f':~ word(W, "with"), parent(W, _). [1@100{terms}]').answers.ranked(
        (), 1
    ).__next__().costs == {100: cost}


@pytest.mark.parametrize("phrases", [3, 4, 12])
def test_a_statement_at_a_preferences_level_adds_to_it_at_every_size(english, phrases):
    forest = english.parse("John saw the man" + " in the park" * phrases)
    best = forest.where(':~ tree(P, "pp_on_noun"). [1@99, P]').best()
    assert "pp_on_noun" not in {node.name for node in best.tree.walk()}
    assert best.cost["nodes"] == forest.best().cost["nodes"]


def test_stats_say_which_statements_went_to_the_solver_and_why(cli, tmp_path):
    path = tmp_path / "r.lp"
    lines = [
        ":- depends(5, 2).",
        "up(T, P) :- parent(T, P).",
        "up(T, Q) :- up(T, P), parent(P, Q).",
        ":- up(1, 7).",
    ]
    path.write_text("\n".join([*lines, "{ mark(1) }.", ":~ mark(T), root(T). [1]"]), "utf-8")
    run = cli("best", "--stats", "--with", path, TELESCOPE)
    assert f"{path}:1:1: folded over the forest" in run.err
    assert f"{path}:4:1: not local, so it went to the solver: up/2 is recursive, at line 3" in run.err
    assert f"{path}:6:1: not local, so it went to the solver: line 5 of {path} has a choice" in run.err
    assert cli("best", "--with", path, TELESCOPE).err == ""


def test_a_statement_on_distant_trees_goes_to_the_solver_when_its_states_are_too_many(english):
    rules = ':~ tree(A, "pp_on_noun"), tree(B, "pp_on_noun"), A < B. [1@1, A, B]'
    forest = english.parse("John saw the man" + " in the park" * 11).where(rules)
    assert forest.best("nodes").cost["auxiliary"] == 11
    assert sum(node.name == "pp_on_noun" for node in forest.best("nodes").tree.walk()) <= 1
    assert "went to the solver: it relates parts of a derivation that are far apart" in forest.locality()[0]
