"""A start category with features."""

import pickle

import pytest

import asptag


@pytest.fixture
def grammar(tmp_path):
    path = tmp_path / "order.tag"
    path.write_text("""
        start S [type=v2]
        tree second: S [] [type=v2] { NP!  V+  NP! }
        tree last: S [] [type=vl] { NP!  NP!  V+ }
        tree name: NP+
        word Ida: name
        word kennt: second, last
    """)
    return path


def test_the_features_of_a_start_replace_the_grammars_own(cli, grammar):
    def counts(*flags):
        return [
            line[0]
            for line in cli(
                "count", "-g", grammar, *flags, stdin="Ida kennt Ida\nIda Ida kennt"
            ).out.splitlines()
        ]

    assert counts() == counts("--start", "S") == ["1", "0"]
    assert counts("--start", "S[type=vl]") == counts("--start", "[type=vl]") == ["0", "1"]
    assert counts("--start", "S[]") == ["1", "1"]
    assert "--start 'S[type=vl]'" in cli("count", "-g", grammar, "--start", "S[type=vl]", "Ida kennt Ida").err
    assert cli("check", "-g", grammar, "--start", "S[type=vl]").status == 0
    assert "=vl]" in cli("convert", "-g", grammar, "--start", "S[type=vl]", "-f", "tag").out.splitlines()[0]
    assert (
        pickle.loads(pickle.dumps(asptag.Parser(grammar, "S[type=vl]"))).parse("Ida Ida kennt").count() == 1
    )


def test_a_faulty_start_is_named(cli, grammar):
    assert "is not of the form" in cli("count", "-g", grammar, "--start", "S[type=", "Ida").err
    assert "'typ', which no tree has" in cli("count", "-g", grammar, "--start", "S[typ=vl]", "Ida").err
