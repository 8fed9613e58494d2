"""Realisation with the grammars of GenI and ModelWriter, against GenI's own results."""

import json

import pytest

import asptag
from tests.shared import shared

NAMES = [
    "artificial",
    "chatnoir",
    "demo",
    "ej",
    "kbgen",
    "performance",
    "promettre-plain",
    "scaling",
    "transsem",
]


@pytest.mark.parametrize("name", NAMES)
def test_every_case_has_geni_s_sentences(name):
    grammar = asptag.load(shared(f"data/generation/{name}/grammar.tag"))
    for case in map(
        json.loads, shared(f"data/generation/{name}/cases.jsonl").read_text("utf-8").splitlines()
    ):
        found = list(asptag.generate(asptag.Parser(grammar, case["start"]), meaning=case["meaning"]))
        assert len(found) == case["count"], case["case"]
        assert sorted(found) == sorted(case.get("sentences", found)), case["case"]
