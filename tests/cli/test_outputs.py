"""No command writes over a file that it has read."""

import pytest

GRAMMAR = "tree s: S { W+ V! }\ntree v: V+\ntree u: V { V+ }\nword a: s\nword b: v, u\nword c: s\n"
FILES = {"g.tag": '#include "part.tag"\n', "part.tag": GRAMMAR, "suite.tsv": "2\ta b\treading:1\n"}
FILES |= {"in.txt": "a b\n", "gold.ptb": "(S (W a) (V b))\n", "rules.lp": "x.\n"}


@pytest.fixture
def here(tmp_path, monkeypatch, pytestconfig):
    for name, text in FILES.items():
        (tmp_path / name).write_text(text)
    (tmp_path / "own.ranking").write_bytes(
        (pytestconfig.rootpath / "tests/stored/format-1.ranking").read_bytes()
    )
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize(
    "command",
    [
        *(f"{name} -i in.txt" for name in ("best", "count", "why", "select", "ambiguity", "choices")),
        *(
            "program a",
            "check",
            "show a",
            "test suite.tsv",
            "evaluate gold.ptb",
            "convert -f tag",
            "generate",
        ),
    ],
)
@pytest.mark.parametrize("target", ["own.ranking", "part.tag"])
def test_a_ranking_and_an_included_file_are_inputs_even_if_the_grammar_is_cached(here, cli, command, target):
    before = (here / target).read_bytes()
    cli("count", "-g", "g.tag", "a")
    run = cli(*command.split(), "-g", "g.tag", *["--ranking", target] * (target != "part.tag"), "-o", target)
    assert (run.status, (here / target).read_bytes()) == (2, before)
    assert "is also an input" in run.err


@pytest.mark.parametrize("target", ["rules.lp", "in.txt"])
def test_an_input_is_known_under_another_name(here, cli, target):
    (here / "link").hardlink_to(here / target)
    run = cli("best", "-g", "g.tag", "--with", "rules.lp", "-i", "in.txt", "-o", "link")
    assert "is also an input" in run.err
    assert (here / target).read_text() == FILES[target]
