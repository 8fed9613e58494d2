"""What holds of every format."""

import re
from dataclasses import replace

import pytest

from asptag.errors import AsptagError
from asptag.output import FORMATS, writer
from tests.output.samples import AMBIGUOUS, GRAMMAR, chain, odd, parsed, result_of, written


@pytest.mark.parametrize("name", FORMATS)
def test_a_derivation_may_be_a_thousand_trees_deep(name):
    text = written(name, result_of([chain([f"w{i}w" for i in range(1000)])]))
    assert len(set(re.findall(r"w\d+w", text))) == 1000


@pytest.mark.parametrize("name", sorted(set(FORMATS) - {"bracket"}))
def test_a_count_may_have_thousands_of_digits(name):
    assert written(name, parsed("go", count=(10**5000 - 1) // 9 * 7)).count("7" * 100) >= 50


@pytest.mark.parametrize("name", sorted(set(FORMATS) - {"bracket"}))
@pytest.mark.parametrize(("noun", "values"), [("sheep", "sg|pl"), ("deer", "one_particular|a_herd")])
def test_derivations_that_differ_only_in_lexical_features_show_them(name, noun, values):
    texts = [written(name, result_of([one])) for one in parsed(f"the {noun} sleeps").derivations]
    shown = [set(re.findall(f"(?:=|%3D)({values})(?![a-z])", text.replace("\\_", "_"))) for text in texts]
    assert sorted(shown, key=min) == [{value} for value in sorted(values.split("|"))]


@pytest.mark.parametrize("name", FORMATS)
def test_no_control_character_gets_through(name):
    assert not re.search(b"[\x00-\x08\x0b-\x1f]", written(name, odd()).encode())


@pytest.mark.parametrize("name", FORMATS)
def test_derivations_are_written_as_they_come(name):
    result = parsed(AMBIGUOUS)
    waiting = iter(result.derivations)
    parts = writer(name).render(replace(result, sentence="", tokens=(), derivations=waiting))
    next(part for part in parts if "telescope" in part)
    assert len(list(waiting)) == 1


@pytest.mark.parametrize("name", FORMATS)
def test_the_command_line_writes_it_past_a_failed_sentence(name, cli):
    run = cli("parse", "-g", GRAMMAR, "--format", name, "-i", "-", stdin=f"sleeps John\n{AMBIGUOUS}\n")
    assert run.status == 1
    assert "telescope" in run.out and run.out.endswith(writer(name).footer())


def test_an_unknown_format_is_refused():
    with pytest.raises(AsptagError, match="no format 'result'"):
        writer("result")
