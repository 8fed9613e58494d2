"""A preference is its file: edit the file, and the winner changes."""

import json
import re
import shutil
from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace

import pytest

import asptag
from asptag import resources
from asptag.rules import preferences
from tests.solve.test_properties import answer_sets

# Every preference tells some of these parses apart: a b may be an argument, a modifier, or part of an idiom.
GRAMMAR = """start S
tree leaf: S { W+ }
tree right @weight(1): S { W+ S! }
tree modifier: S { S* X { W+ } }
tree idiom: S { W+ 'a' }
tree joining: S { S* W+ S! }
word a: joining, leaf, right, modifier, idiom
"""


class Ranking:
    """In place of a learned ranking: each auxiliary tree costs 1."""

    def weigh(self, packed, tokens):
        costs = [1000 * (link.operation == "adjunction") for link in packed.links]
        return SimpleNamespace(costs=costs, reasons=lambda winner, runner_up: (("adjunction", 1.0),))


@pytest.fixture(scope="module")
def parser(tmp_path_factory):
    path = tmp_path_factory.mktemp("preferences") / "g.tag"
    path.write_text(GRAMMAR, "utf-8")
    return asptag.Parser(replace(asptag.load(path), ranking=Ranking()))


@pytest.fixture(scope="module")
def forests(parser, english):
    model = asptag.Parser(asptag.load(Path(__file__).parent.parent / "stored" / "format-1.model"))
    written = [parser.parse(["a"] * length) for length in (2, 19)]
    trained = [model.parse("Peter sees the fox" + " in a park" * phrases) for phrases in (1, 8)]
    assert written[0].count() <= 5 and written[1].count() > 10**9
    five = english.parse("John saw the man with a telescope in the park")
    return {"probability": trained, "shortest-dependencies": [five, written[1]], None: written}


def reversed_copy(name, folder):
    """The encodings, with one preference's #minimize and #maximize exchanged."""
    shutil.copytree(resources.ENCODINGS, folder)
    path = folder / preferences.built_in()[name].file
    pattern = rf'#(min|max)imize(?=[^.]*"{name}")'
    text, edits = re.subn(
        pattern, lambda m: "#maximize" if m[1] == "min" else "#minimize", path.read_text("utf-8")
    )
    assert edits == 1
    path.write_text(text, "utf-8")
    return path


@pytest.fixture
def install(monkeypatch):
    def use(folder):
        monkeypatch.setattr(resources, "ENCODINGS", folder)
        preferences.built_in.cache_clear()

    yield use
    preferences.built_in.cache_clear()


@pytest.mark.parametrize("name", preferences.built_in())
def test_editing_a_preferences_file_changes_the_winner_at_any_size(name, forests, tmp_path, install):
    both = forests.get(name, forests[None])
    before = [forest.best(name) for forest in both]
    reversed_copy(name, tmp_path / "encodings")
    install(tmp_path / "encodings")
    for forest, old in zip(both, before, strict=True):
        new = forest.best(name)
        assert abs(new.cost[name]) != abs(old.cost[name])
        assert (new.derived, new.cost) != (old.derived, old.cost)
    assert both[0].best(name).cost[name] in {each.cost[name] for each in both[0].ties(name)}
    assert len(answer_sets(both[0].program(name), "--opt-mode=optN")) == len(list(both[0].ties(name)))


@pytest.mark.parametrize("name", preferences.built_in())
def test_a_plain_sum_means_what_the_grounder_and_the_solver_make_of_it(name, forests, tmp_path, parser):
    forest = forests[name][0] if name in forests else parser.parse("a a a a")
    expected = [each.cost[name] for each in forest.ranked(12, name)]
    for detour in ("1 < 2,", "chosen,"):
        text = preferences.built_in()[name].text.replace("Level),", f"Level), {detour}")
        (path := tmp_path / "copy.lp").write_text(f"{text} chosen :- a. chosen :- not a. {{ a }}.", "utf-8")
        own = [each for each in preferences.preferences([path]) if each.name == name]
        assert [each.cost[name] for each in forest.ranked(12, own)] == expected
        assert bool(forest.locality(own)) == (detour == "chosen,")


def test_a_new_file_is_a_new_preference(english, tmp_path, install):
    shutil.copytree(resources.ENCODINGS, tmp_path / "encodings")
    text = '#minimize { 1@Level, W : priority("high", Level), tree(W, "pp_on_noun") }.'
    (tmp_path / "encodings" / "preferences" / "high.lp").write_text(text, "utf-8")
    install(tmp_path / "encodings")
    assert english.parse("John saw the man in the park").decision("high").criterion == "high"


def test_prefer_takes_a_file_of_the_users_in_any_place(cli, tmp_path):
    (path := tmp_path / "high.lp").write_text('low(P) :- tree(P, "pp_on_noun").\n:~ low(P). [1, P]', "utf-8")

    def decided(prefer):
        run = cli("best", "-f", "json", "--prefer", prefer, "John saw the man in the park in the park")
        result = json.loads(run.out)
        return result["decision"]["criterion"], result["derivations"][0]["cost"]["high"]

    assert decided(f"nodes,{path},depth") == ("high", 0)
    assert decided(f"depth,{path}") == ("depth", 2)
    assert cli("best", "--prefer", path, "-o", path, "John sleeps").status == 2


def test_each_level_of_a_file_is_a_preference(english, tmp_path):
    (path := tmp_path / "two.lp").write_text(
        "#maximize { T@1 : root(T) }. #maximize { 1@7, T : initial(T) }."
    )
    cost = english.parse("John sleeps").best([path]).cost
    assert list(cost.items())[3:] == [("two@7", 2), ("two@1", 2)]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (":~ root(T). [1]\n:- root(2).", "p.lp:2:1: a preference only ranks"),
        ("low(T) :- root(T).", "p.lp: a preference needs a weak constraint"),
        (":~ root(T). [1@T]", "p.lp:1:1: in a preference, a level must be a number"),
        (":~ root(T) [1]", "p.lp:1:12-13: error: syntax error"),
        (':~ tree(W, "nmae"). [1]', "did you mean 'name'?"),
        (":~ rot(T). [1]", "did you mean root/1?"),
    ],
)
def test_a_mistake_in_a_preference_is_reported(cli, tmp_path, text, message):
    (tmp_path / "p.lp").write_text(text, "utf-8")
    assert message in cli("best", "--prefer", tmp_path / "p.lp", "John sleeps").err


def test_likely_comes_first_where_there_is_a_ranking_and_needs_one(parser, english):
    decision = parser.parse("a a").where(forbid=["1=idiom"]).decision()
    assert (decision.criterion, decision.runner_up, decision.reasons) == (
        "likely",
        -1,
        (("adjunction", 1.0),),
    )
    with pytest.raises(asptag.RuleError, match="needs a ranking"):
        english.parse("John sleeps").best("likely")


def test_of_derivations_that_tie_the_one_that_attaches_low_comes_first(english):
    forest = english.parse("Tom said that Joe left yesterday")
    assert forest.decision().criterion is None
    assert forest.best().derived == forest.best("right-association").derived


def test_a_file_is_read_in_the_given_encoding_and_does_not_take_a_built_in_name(cli, tmp_path):
    (path := tmp_path / "depth.lp").write_text("% café\n:~ root(T). [T]", "cp1252")
    run = cli("best", "-f", "json", "--encoding", "cp1252", "--prefer", path, "--timeout", 60, "John sleeps")
    assert json.loads(run.out)["derivations"][0]["cost"] == {
        "nodes": 2,
        "depth": 1,
        "auxiliary": 0,
        "depth.lp": 2,
    }
