import json

from asptag.grammar.derivation import Decision
from tests.output.samples import FAILURE, ODD_WORDS, odd, parsed, written


def test_a_parse_has_the_documented_shape():
    subject = {"name": "name", "anchors": [1], "operation": "substitution", "address": "1", "children": []}
    derivation = {
        "cost": {"nodes": 2, "depth": 1, "auxiliary": 0},
        "derived": "(S (NP John) (VP (V sleeps)))",
        "tree": {"name": "intransitive", "anchors": [2], "children": [subject]},
    }
    expected = {"sentence": "John sleeps", "tokens": ["John", "sleeps"], "status": "ok", "count": 1}
    assert (
        written("json", parsed("John sleeps")) == json.dumps({**expected, "derivations": [derivation]}) + "\n"
    )


def test_a_failure_has_a_status_and_a_message():
    found = json.loads(written("json", FAILURE))
    assert (found["status"], found["message"], found["derivations"]) == ("unknown-word", FAILURE.message, [])


def test_only_sisters_have_a_place():
    (derivation,) = json.loads(written("json", parsed("the big old man sleeps")))["derivations"]
    branches = derivation["tree"]["children"][0]["children"]
    assert {(*child["anchors"], child.get("place")) for child in branches} == {(1, None), (2, 1), (3, 1)}


def test_the_decision_and_partial_results_are_recorded():
    found = json.loads(written("json", parsed("go", decision=Decision("depth", 7, 5), partial=True)))
    assert found["decision"] == {"criterion": "depth", "winner": 7, "runner_up": 5}
    assert found["partial"] is True


def test_any_word_comes_back_as_it_was():
    text = written("json", odd())
    assert text.isascii() and text.count("\n") == 1
    assert tuple(json.loads(text)["tokens"]) == ODD_WORDS
