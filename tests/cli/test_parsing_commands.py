"""parse, best, count, program and ambiguity, as the command line promises them."""

import json
import math
import subprocess
import sys

import pytest

TELESCOPE = "John saw the man with a telescope"


def phrases(k):
    return "John saw the man" + " in the park" * k


def catalan(n):
    return math.comb(2 * n, n) // (n + 1)


def record(cli, *words):
    return json.loads(cli(*words, "--format", "json").out)


def test_the_json_of_a_simple_sentence(cli):
    john = {"name": "name", "anchors": [1], "operation": "substitution", "address": "1", "children": []}
    derivation = {
        "cost": {"nodes": 2, "depth": 1, "auxiliary": 0},
        "derived": "(S (NP John) (VP (V sleeps)))",
        "tree": {"name": "intransitive", "anchors": [2], "children": [john]},
    }
    expected = {"sentence": "John sleeps", "tokens": ["John", "sleeps"], "status": "ok", "count": 1}
    expected["spans"] = [[0, 4], [5, 11]]
    assert record(cli, "parse", "John sleeps") == {**expected, "derivations": [derivation]}


def test_counts_past_32_bits_are_exact(cli):
    assert cli("count", phrases(20)) == (0, f"{catalan(21)}\t{phrases(20)}\n", "")


def test_the_best_of_billions_is_the_lowest_attachment(cli):
    (best,) = record(cli, "best", "--all", phrases(20))["derivations"]
    assert best["derived"].count("(VP") == 1
    assert best["derived"].endswith("park" + ")" * (4 + 2 * 20))


def test_text_shows_ten_and_other_formats_all(cli):
    assert "first 10 of 14" in cli("parse", phrases(3)).out
    assert "Derivation 14" in cli("parse", "--limit", 0, phrases(3)).out
    assert len(set(cli("parse", "--format", "bracket", phrases(3)).out.splitlines())) == 14
    limited = record(cli, "parse", "--limit", 3, phrases(3))
    assert (limited["count"], len(limited["derivations"])) == (14, 3)


def test_the_n_best_come_in_order(cli):
    depths = [d["cost"]["depth"] for d in record(cli, "parse", phrases(4))["derivations"]]
    for command in (("best", "-n", 7), ("parse", "--prefer", "depth", "--limit", 7), ("best", "-n", 1000)):
        found = [d["cost"]["depth"] for d in record(cli, *command, phrases(4))["derivations"]]
        assert found == sorted(depths, reverse=True)[: command[-1]]


def test_best_says_which_principle_decided(cli):
    idiom = record(cli, "best", "Yesterday John kicked the bucket")
    assert idiom["decision"] == {"criterion": "nodes", "winner": 3, "runner_up": 5}
    tied = record(cli, "best", "--all", "--prefer", "nodes", TELESCOPE)
    assert (tied["decision"]["criterion"], len(tied["derivations"])) == (None, 2)


def test_one_bad_sentence_never_stops_a_file(cli):
    lines = ["John sleeps", "John sleep", "John slepes", "John " * 2000, "Mary sleeps."]
    run = cli("parse", "--format", "json", stdin="\n".join(lines))
    results = [json.loads(line) for line in run.out.splitlines()]
    assert [r["status"] for r in results] == ["ok", "no-parse", "unknown-word", "limit", "ok"]
    assert ["message" in r for r in results] == [False, True, True, True, False]
    assert "asptag why 'John sleep'" in results[1]["message"]
    assert "'slepes' (nearest: sleeps" in results[2]["message"]
    assert "sentence 5: dropped the final '.'" in run.err
    assert run.status == 3
    assert cli("count", stdin="\n".join(lines[:3]))[:2] == (
        1,
        "1\tJohn sleeps\n0\tJohn sleep\n0\tJohn slepes\n",
    )


def test_the_start_category_can_be_chosen(cli):
    assert cli("count", "--start", "NP", "the man in the park").out.startswith("1\t")


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (("parse", "-g", "klingon", "a"), "'klingon' is no file, folder or bundled grammar"),
        (("parse", "-i", "absent.txt"), "absent.txt"),
        (("parse", "--start", "Z", "John"), "no initial tree has the start category 'Z'"),
        (("best", "--prefer", "beauty", "John"), "no preference 'beauty'"),
        (("best", "-n", "0", "John"), "at least 1"),
        (("count", "--require", "man", "John"), "'man' is not a demand"),
        (("count", "--require", "John=nonesuch", "John"), "no tree or family 'nonesuch'"),
        (("count", "--timeout", "nan", "John"), "not a number of seconds"),
        (("count", "--memory", "lots", "John"), "not a size"),
        (("count", "--resume", "John"), "needs an output file"),
        (("count", "-o", "no/such/folder", "John"), "no/such/folder: there is no such folder"),
    ],
)
def test_bad_usage_is_named(cli, words, cause):
    run = cli(*words)
    assert run.status == 2
    assert cause in run.err


def test_the_output_never_overwrites_the_input(cli, tmp_path):
    path = tmp_path / "sentences.txt"
    path.write_text("John sleeps\n")
    assert (cli("count", "-i", path, "-o", path).status, path.read_text()) == (2, "John sleeps\n")


@pytest.mark.parametrize(
    "command",
    [
        ("select", "-i"),
        ("why", "-i"),
        ("ambiguity", "-i"),
        ("program", "-i"),
        ("test",),
        ("lexicalize",),
        ("lexicalize", "--text"),
    ],
)
def test_no_other_command_overwrites_its_input_or_its_grammar(cli, tmp_path, command):
    sentences, grammar = tmp_path / "sentences.txt", tmp_path / "g.tag"
    texts = {sentences: "a\n", grammar: "tree s: S { W+ }\nword a: s\n"}
    for path, text in texts.items():
        path.write_text(text)
    terms = command == ("lexicalize",)
    for target in [sentences] if terms else texts:
        run = cli(*command, sentences, *(() if terms else ("-g", grammar)), "-o", target)
        assert (run.status, target.read_text()) == (2, texts[target])
        assert "is also an input" in run.err


def test_an_old_output_survives_input_that_cannot_be_read(cli, tmp_path):
    path = tmp_path / "counts.tsv"
    path.write_text("1\tJohn sleeps\n")
    assert cli("count", "-o", path, stdin=b"Zo\xeb sleeps\n").status == 2
    assert path.read_text() == "1\tJohn sleeps\n"


def test_stats_go_to_standard_error(cli):
    run = cli("count", "--stats", "John sleeps")
    assert run.out == "1\tJohn sleeps\n"
    assert all(
        word in run.err for word in ("load", "select", "ground", "unify", "solve", "print", "peak memory")
    )


@pytest.mark.parametrize(("sentence", "models"), [(phrases(3), 14), ("John sleep", 0), ("John zzz", 0)])
def test_plain_clingo_finds_one_answer_set_for_each_derivation(cli, sentence, models):
    program = cli("program", sentence).out
    run = subprocess.run(
        [sys.executable, "-m", "clingo", "0", "--outf=2"], input=program, text=True, capture_output=True
    )
    assert (json.loads(run.stdout)["Models"], run.stderr) == ({"Number": models, "More": "no"}, "")


def test_kinyons_tables(cli):
    text = "\n".join(["John sleeps", "John kicked the bucket", phrases(2), "John sleep"])
    tables = json.loads(cli("ambiguity", "--format", "json", stdin=text).out)
    assert [stage["derivations"] for stage in tables["parsed"].values()] == [8, 7, 3, 3]
    assert [stage["ambiguous"] for stage in tables["parsed"].values()] == [2, 1, 0, 0]
    assert [stage["parses_per_sentence"] for stage in tables["affected"].values()] == [3.5, 3, 1, 1]
    assert tables["unparsed"] == 1
