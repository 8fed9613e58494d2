"""What docs/python.md listed in the second release, beyond the names that test_contract.py holds."""

import json
from pathlib import Path

import pytest

import asptag

STORED = Path(__file__).parent
TREES = "(S (NP (N cats)) (VP (VP (V see) (NP (N dogs))) (PP (P with) (NP (N hats)))))\n"


@pytest.fixture(scope="module")
def parser(private_cache):
    return asptag.Parser(STORED / "readings-1.tag")


def test_every_public_name_is_still_there():
    for name in json.loads((STORED / "release-2.json").read_text("utf-8"))["library"]["names"]:
        assert name in asptag.__all__ and getattr(asptag, name)


def test_a_derivation_keeps_its_trees_and_dependencies(parser):
    best = parser.parse("cats see dogs").best()
    root = best.derived_tree
    assert (root.label, list(root.words), root.features) == ("S", ["cats", "see", "dogs"], {})
    assert [node.position for node in root.walk() if not node.children] == [1, 2, 3]
    assert best.to_nltk().leaves() == ["cats", "see", "dogs"]
    first = best.dependencies[0]
    assert (first.position, first.word, first.head, first.relation) == first == (1, "cats", 2, "arg")
    assert (best.frame, best.literals, best.scopes) == (None, None, None)
    assert {best} == set(parser.parse("cats see dogs"))


def test_a_forest_keeps_its_choices_results_and_reasons(parser):
    forest = parser.parse("dogs see cats with hats")
    choice = forest.choices()[0]
    assert forest.where(require=choice.demand).count() == choice.count == 1
    assert "with" in choice.text and choice.kind == "attachment"
    assert len(list(forest.result(1, best=True).derivations)) == 1
    ranked = asptag.Parser(asptag.load(STORED / "readings-1.tag", ranking=STORED / "format-1.ranking"))
    assert ranked.parse(forest.tokens).decision().reasons


def test_a_result_keeps_its_fields(parser):
    good, bad = asptag.parse_all(parser, ["dogs see cats with hats", "cats purr"], 2)
    assert (good.sentence.split(), good.status, good.count) == (list(good.tokens), "ok", 2)
    assert (good.partial, list(good.notices), good.decision.criterion) == (False, [], "depth")
    assert asptag.dumps([good], "bracket").split("\n")[:2] == [each.derived for each in good.derivations]
    assert bad.status == "unknown-word" and "purr" in bad.message


def test_faults_and_explanations_keep_their_fields(english):
    (fault,) = asptag.check(asptag.loads("tree a: S+\ntree b: S { NP* V+ }\nword x: a, b", "g"))
    assert (fault.severity, fault.source.file, fault.source.line) == ("error", "g", 2)
    assert "foot" in fault.kind and "NP" in fault.message
    found = asptag.why(english, "they loves Mary")
    assert (found.cause, found.count, found.proven, len(found.repairs)) == ("features", 0, True, 1)
    assert found.message in str(found)


def test_learning_and_scoring_keep_their_options(parser, tmp_path):
    gold, ranking, model = tmp_path / "gold.ptb", tmp_path / "own.ranking", tmp_path / "own.model"
    gold.write_text(TREES)
    assert "learnt from 1" in str(asptag.learn(parser, gold, ranking, sentences=5, longest=9, encoding=None))
    options = {"tokens": range(3, 9), "roots": "S", "encoding": None}
    assert 100 in asptag.evaluate(parser, gold, prefer="nodes", **options).percentages().values()
    assert "sentences 1" in str(asptag.train(gold, model, epochs=1))
    assert asptag.evaluate(model, gold, gold_supertags=True, **options).percentages()["UAS"] > 0
