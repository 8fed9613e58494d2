"""Frames and flat semantics written in .tag: what they allow, and what they mean."""

from math import comb

import pytest

import asptag
from asptag import resources
from asptag.errors import GrammarError, LimitError
from asptag.formats import tag
from asptag.semantics import chart
from tests.shared import suite_rows

CLAUSES = """
tree clause: S { NP![i=?x] VP[][e=?e] { V+[][e=?e, subject=?x] } }
tree noun: NP+[i=?x][i=?x]
tree adverb: VP[][e=?e] { VP*[e=?e] Adv+[][e=?e] }
"""
FRAMES = resources.bundled_grammars()["frames"]


def parser(text):
    return asptag.Parser(tag.loads(CLAUSES + text))


def counts(text, *sentences):
    made = parser(text)
    return [made.parse(sentence).count() for sentence in sentences]


@pytest.fixture(scope="module")
def frames(private_cache):
    return asptag.Parser("frames")


@pytest.mark.parametrize("suffix", ["", ".tag"], ids=["xmg", "tag"])
def test_the_bundled_grammar_passes_its_suite_also_once_converted(cli, tmp_path, frames, suffix):
    assert cli("convert", "-g", "frames", "-o", tmp_path / f"out{suffix}").status == 0
    converted = asptag.Parser(tmp_path / f"out{suffix}")
    for count, sentence in suite_rows(FRAMES.with_suffix(".tsv")):
        found, expected = (sorted(str(each.frame) for each in p.parse(sentence)) for p in (converted, frames))
        assert (len(expected), found) == (count, expected), sentence


def test_without_semantics_senses_are_merged_and_nothing_clashes():
    plain = asptag.Parser(asptag.load("frames", semantics=False))
    assert [plain.parse(each).count() for each in ("the cold cook eats", "the pizza eats Kim")] == [1, 1]
    assert plain.parse("Kim eats").best().frame is None


def test_a_rule_adds_attributes_and_makes_two_of_them_one(frames):
    nodes = frames.parse("Kim walks to the garden").best().frame["nodes"]
    assert nodes[0] == {
        "attrs": {"actor": 1, "goal": 2, "mover": 1},
        "types": ["activity", "event", "motion", "walking"],
    }
    assert frames.parse("Kim eats").best().frame["nodes"][2] == {"attrs": {}, "types": ["entity", "food"]}


def test_a_rule_that_needs_types_from_two_words_can_bring_a_clash():
    text = """
    type walk, trip, dog, stone    disjoint dog, stone    type [walk, trip]: [actor=[dog]]
    word Rex: noun [i=?x] means { ?x [dog] }    word rock: noun [i=?x] means { ?x [stone] }
    word moves: clause [e=?e, subject=?x] means { ?e [walk, actor=?x] }
    word far: adverb [e=?e] means { ?e [trip] }
    """
    assert counts(text, "rock moves", "rock moves far", "Rex moves far") == [1, 0, 1]


def test_a_rule_can_look_into_attributes_after_the_node_is_out_of_reach():
    text = """
    type person, wilful, accident    type [actor=[person]]: wilful    disjoint wilful, accident
    word Ada: noun [i=?x] means { ?x [person] }    word it: noun
    word falls: clause [subject=?x] means { [accident, actor=?x] }
    word jumps: clause [subject=?x] means { [actor=?x] }
    """
    assert counts(text, "it falls", "Ada falls") == [1, 0]
    assert parser(text).parse("Ada jumps").best().frame["nodes"][0]["types"] == ["wilful"]


def test_an_atom_is_not_the_type_of_that_name_and_types_unite_without_a_hierarchy():
    text = """
    word it: noun    word runs: clause [e=?e] means { ?e [run, manner=fast] }
    word a: adverb [e=?e] means { ?e [loud, manner=fast] }
    word b: adverb [e=?e] means { ?e [manner=[fast]] }
    """
    assert counts(text, "it runs b") == [0]
    assert parser(text).parse("it runs a").best().frame["nodes"] == [
        {"attrs": {"manner": "fast"}, "types": ["loud", "run"]}
    ]


def test_frames_may_be_cyclic(cli, tmp_path):
    text = """
    word Ada: noun [i=?x] means { ?x [spouse=[spouse=?x, name=Bo]] }
    word sulks: clause [subject=?x] means { ?x [spouse.spouse.name=Ada] }
    word sighs: clause [subject=?x] means { ?x [spouse.spouse.spouse.name=Ada] }
    """
    assert counts(text, "Ada sulks", "Ada sighs") == [1, 0]
    best = parser(text).parse("Ada sulks").best()
    assert [node["attrs"] for node in best.frame["nodes"]] == [
        {"name": "Ada", "spouse": 1},
        {"name": "Bo", "spouse": 0},
    ]
    assert str(best).count("[1]") == 2


def test_an_entry_that_is_repeated_counts_once_and_one_with_another_meaning_twice():
    text = """
    word runs: clause
    word bank: noun [i=?x] means { ?x [shore] }    word bank: noun [i=?y] means { ?y [shore] }
    word bank: noun [i=?x] means { ?x [firm] }
    """
    assert sorted(d.tree.children[0].child.anchored.variant[:4] for d in parser(text).parse("bank runs")) == [
        "firm",
        "shor",
    ]


QUANTIFIERS = """
tree quantified: NP[][i=?x, scope=?s] { D+ N![i=?x, label=?n] }
  means { q: ?rel(?x, ?r, ?h), ?r outscopes ?n, ?h outscopes ?s, @interface.rel = ?rel }
tree common: N+[i=?x, label=l] means { l: ?rel(?x), @interface.rel = ?rel }
tree verb: S { NP![i=?x, scope=l] V+ } means { l: not sleep(?x) }
word every: quantified where { @interface.rel = all }
word every: quantified where { @interface.rel = each }
word cat: common where { @interface.rel = cat }    word wakes: verb
"""


@pytest.mark.parametrize("out", ["", "out.tag", "out"])
def test_literals_come_with_their_scope_constraints(cli, tmp_path, out):
    (path := tmp_path / "g.tag").write_text(QUANTIFIERS)
    if out:
        assert cli("convert", "-g", path, "-o", tmp_path / out).status == 0
        path = tmp_path / out
    first, second = sorted(asptag.Parser(path).parse("every cat wakes"), key=lambda each: str(each.literals))
    assert first.literals == [[0, "all", 1, 2, 3], [4, "cat", 1], [5, "¬sleep", 1]]
    assert (first.scopes, first.frame, second.literals[1][1]) == ([[2, 4], [3, 5]], None, "each")
    assert "h1 outscopes l2" in str(first)


def test_labels_of_two_uses_of_a_tree_are_different_constants():
    text = """
    tree same: S { NP![label=?l] V+ NP![label=?l] }    tree any: S { NP! V+ NP! }
    tree name: NP+[label=l] means { l: thing() }
    word a: name    word is: same    word sees: any
    """
    assert counts(text, "a is a") == [0]
    assert parser(text).parse("a sees a").best().literals == [[0, "thing"], [1, "thing"]]


MODIFIERS = """
#include frames
word of: <modifier> [head=?x, object=?y] means { ?x [owner=?y] }
word by: <modifier> [head=?x, object=?y] means { ?x [beside=?y] }
"""


@pytest.mark.parametrize("three", ["near Rex in the kitchen near Sam", "of Kim by the dog near Sam"])
def test_fifteen_modifiers_stay_packed(tmp_path, three):
    (tmp_path / "g.tag").write_text(MODIFIERS)
    forest = asptag.Parser(tmp_path / "g.tag").parse("Kim eats the pizza" + f" {three}" * 5)
    assert (forest.count(), forest.notices) == (comb(32, 16) // 17, ())
    assert len(forest.answers.chart.forest.links) < 20_000
    assert len(forest.best().frame["nodes"]) >= 13


def test_frames_that_must_be_told_apart_get_a_notice_and_then_reach_a_limit(tmp_path, monkeypatch):
    (tmp_path / "g.tag").write_text(MODIFIERS)
    made, sentence = (
        asptag.Parser(tmp_path / "g.tag"),
        "Kim eats the pizza" + " of Kim by Rex of Sam by Kim of Rex by Rex",
    )
    count = made.parse(sentence).count()
    monkeypatch.setattr(chart, "_QUIET", 20)
    assert (made.parse(sentence).count(), made.parse(sentence).notices) == (count, (chart.LISTING,))
    monkeypatch.setattr(chart, "_MOST", 40)
    with pytest.raises(LimitError, match="told apart"):
        made.parse(sentence).count()


def test_rules_that_never_end_are_a_limit():
    with pytest.raises(LimitError, match="without end"):
        counts("type p: [mother=[p]]  word a: noun [i=?x] means { ?x [p] }  word runs: clause", "a runs")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("type dog: anmal  type animal", "type 'anmal' is not defined; did you mean 'animal'"),
        ("type a  type [a]", "says after a ':' what follows"),
        ("type a: [f=[false]]", "'false' is no type"),
        ("word a: noun means { ?p(?x) }", "a literal has a label"),
        ("word a: noun means { ?h above l }", "expected 'outscopes'"),
        ("word a: noun means { #nowhere.top.i = ?x }", "has a node #nowhere"),
    ],
)
def test_a_fault_in_a_meaning_is_named(text, message):
    with pytest.raises(GrammarError, match=message):
        parser(text)


def test_plain_clingo_finds_the_readings(frames):
    import clingo

    control = clingo.Control(["0"])
    control.add(frames.parse("the cold cook eats the pizza with a fork in the kitchen").program())
    control.ground()
    with control.solve(yield_=True) as models:
        assert sum(1 for _ in models) == 4


def test_features_from_outside_a_meaning_can_clash_with_its_attributes():
    text = """
    tree linked: S { NP! VP[][e=?e] { V+ } } where { @interface.e = ?e }
    word it: noun    word crawls: linked where { @interface.e.speed = low }
    word fast: adverb [e=?e] means { ?e [speed=high] }
    """
    assert counts(text, "it crawls", "it crawls fast") == [1, 0]
