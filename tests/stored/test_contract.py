"""The public contract of each release. A later release may add to it, and may take nothing away.

release-N.json was written by release N, with the functions of contract.py. Never remake one.
"""

import inspect
import json
from pathlib import Path

import pytest

import asptag
from tests.stored import contract

STORED = Path(__file__).parent
RELEASES = {n: json.loads((STORED / f"release-{n}.json").read_text("utf-8")) for n in (1, 2)}
COMMANDS = [(n, command) for n, release in RELEASES.items() for command in release["flags"]]
REQUIRED = inspect.Parameter.empty


@pytest.mark.parametrize(("release", "command"), COMMANDS)
def test_a_command_keeps_its_options_and_their_values(release, command, cli):
    assert cli(command, "--help").status == 0
    today = contract.flags(command)
    for name, choices in RELEASES[release]["flags"][command].items():
        assert name in today
        assert not today[name] or set(choices) <= set(today[name]), name
        assert choices or not today[name], f"{name} took any value"


@pytest.mark.parametrize("words", contract.JSON_COMMANDS + contract.LATER_JSON_COMMANDS, ids=" ".join)
def test_json_keeps_its_fields(words, cli):
    today = contract.fields(cli(*(word.format(stored=STORED) for word in words)).out)
    released = {field for release in RELEASES.values() for field in release["json"].get(" ".join(words), ())}
    assert released and released - set(today) == set()


@pytest.mark.parametrize("name", RELEASES[2]["functions"])
def test_a_function_of_the_second_release_takes_the_calls_that_it_took(name):
    released, today = RELEASES[2]["functions"][name], contract.signature(name)
    in_order = [each for each in released if each[1] == "POSITIONAL_OR_KEYWORD"]
    assert today[: len(in_order)] == in_order
    defaults = {argument: default for argument, _, default in today}
    assert all(defaults[argument] == default for argument, _, default in released)
    old = [argument for argument, _, _ in released]
    assert all(each[2] or each[1].startswith("VAR") for each in today if each[0] not in old)


@pytest.mark.parametrize(
    ("name", "released"),
    [
        ("load", {"grammar": "english", "encoding": None, "lemmas": None, "morphs": None}),
        ("Parser", {"grammar": REQUIRED, "start": None, "filter": None}),
        ("Parser.parse", {"self": REQUIRED, "sentence": REQUIRED, "tokenized": False}),
        ("Rules", {"text": REQUIRED, "name": "<rules>"}),
        ("Rules.load", {"path": REQUIRED, "encoding": None}),
        ("Forest.best", {"self": REQUIRED, "prefer": None}),
        ("Forest.ties", {"self": REQUIRED, "prefer": None}),
        ("Forest.ranked", {"self": REQUIRED, "n": None, "prefer": None}),
        ("Forest.decision", {"self": REQUIRED, "prefer": None}),
        ("Forest.where", {"self": REQUIRED, "rules": REQUIRED, "require": (), "forbid": ()}),
        ("Forest.program", {"self": REQUIRED, "prefer": ()}),
    ],
)
def test_a_function_keeps_its_arguments_in_their_order(name, released):
    function = asptag
    for part in name.split("."):
        function = getattr(function, part)
    today = [(each.name, each.default) for each in inspect.signature(function).parameters.values()]
    assert today[: len(released)] == list(released.items())
    assert all(default is not REQUIRED for _, default in today[len(released) :])


def test_the_library_keeps_its_names_and_their_meanings(english):
    grammar = english.grammar
    assert isinstance(grammar, asptag.Grammar) and isinstance(asptag.__version__, str)
    assert grammar.name == "english" and "pp_on_noun" in grammar.trees and "saw" in grammar.forms
    assert "transitive" in grammar.families

    forest = english.parse(contract.PHRASES.split())
    assert isinstance(forest, asptag.Forest) and forest and not forest.partial
    assert (forest.tokens, forest.unknown, forest.notices) == (tuple(contract.PHRASES.split()), (), ())
    assert forest.count() == len(list(forest)) == len(list(forest.ranked())) == 2
    assert len(list(forest.ties())) == 1
    decision = forest.decision(["nodes", "depth"])
    assert (decision.criterion, decision.winner, decision.runner_up) == ("depth", 11, 9)
    assert "#minimize" in forest.program("nodes")

    best = forest.where(asptag.Rules(":- depends(5, 4)."), require=["[NP a telescope]"]).best()
    assert isinstance(best, asptag.Derivation) and best.tokens == forest.tokens
    assert best.cost == {"nodes": 7, "depth": 9, "auxiliary": 1}
    assert best.derived.startswith("(S (NP John) (VP (VP (V saw)") and "<svg" in best._repr_svg_()
    assert (best.tree.name, best.tree.anchors, len(list(best.tree.walk()))) == ("transitive", (2,), 7)
    assert [(each.operation, each.address, each.child.name) for each in best.tree.children] == [
        ("substitution", (1,), "name"),
        ("adjunction", (2,), "pp_on_verb"),
        ("substitution", (2, 2), "noun"),
    ]


def test_errors_keep_their_kinds_and_their_place(tmp_path):
    assert {asptag.GrammarError, asptag.RuleError, asptag.LimitError} <= set(
        asptag.AsptagError.__subclasses__()
    )
    (tmp_path / "broken.tag").write_text("tree pronoun: NP+\nword she: pronuon\n")
    with pytest.raises(asptag.GrammarError) as caught:
        asptag.load(tmp_path / "broken.tag")
    source = caught.value.source
    assert (Path(source.file).name, source.line, source.column) == ("broken.tag", 2, 11)


@pytest.mark.parametrize(
    "atom",
    [
        *('word(2, "saw")', "lead(3, 3)", 'tree(1, "name")', 'family(2, "transitive")', 'lemma(2, "see")'),
        *("elementary(4)", "initial(4)", "auxiliary(5)", "weight(2, 0)", "root(2)", "parent(5, 4)"),
        *('attach(4, 2, substitution, "2.2")', "depth(5, 2)", "depends(2, 0)"),
        *('constituent("NP", 3, 7)', 'constituent("NP", 3, 7, _)'),
        *('category(5, "P")', 'feature(4, "agr", "3sg")', "length(7)"),
    ],
)
def test_rules_keep_their_vocabulary(atom, english):
    low = english.parse(contract.PHRASES).where(require="man>with")
    assert low.where(asptag.Rules(f":- not {atom}.")).count() == 1
    assert low.where(asptag.Rules(f":- {atom}.")).count() == 0


def test_rules_are_told_each_preference_s_level(english):
    forest = english.parse(contract.PHRASES)
    rules = asptag.Rules(':~ priority("depth", 98), depends(5, 4). [1@100]')
    assert "(VP (VP" in forest.where(rules).best().derived
