import json
import subprocess
import sys

import pytest

import asptag
from asptag.generation.chart import SetChart

GRAMMAR = """
tree clause: S { NP! [num=?n, i=?x]  VP { V+ [num=?n, i=?x] } }
tree name: NP+
tree adverb: VP { Adv+  VP* }
tree spare: X { Y+ }
word Kim: name [num=sg, i=?x] means { l: kim(?x) }
word they: name [num=pl, i=?x] means { l: they(?x) }
lemma nap: clause [i=?x] means { l: nap(?x) } { word naps: [num=sg]  word nap: [num=pl] }
word often: adverb means { l: often(yes) }
"""


@pytest.fixture
def generate(cli, tmp_path):
    (tmp_path / "g.tag").write_text(GRAMMAR)
    return lambda *words: cli("generate", "-g", tmp_path / "g.tag", *words)


def lines(run):
    assert run.status == 0, run.err
    return sorted(run.out.splitlines())


def test_the_forms(generate):
    assert lines(generate("--all", "--length", 2)) == ["Kim naps", "they nap"]
    assert lines(generate("_ often nap")) == ["they often nap"]
    assert lines(generate("--bag", "naps often Kim")) == ["Kim often naps"]
    assert lines(generate("--meaning", "nap(a), they(a)")) == ["they nap"]
    assert lines(generate("--like", "Kim often naps")) == ["Kim often naps"]
    assert lines(generate("--count", "--length", "2-4")) == ["6"]
    assert all("often" in each for each in lines(generate("--tree", "adverb", "-n", 2)))


def test_a_seed_repeats_a_sample(cli):
    first, again, other = (cli("generate", "-g", "german", "-n", 4, "--seed", n).out for n in (1, 1, 2))
    assert first == again != other and len(set(first.splitlines())) == 4


def test_a_sample_of_english_parses_and_is_a_suite(cli, tmp_path):
    assert cli("generate", "-n", 12, "--length", "4-8", "--seed", 3, "-o", tmp_path / "s.tsv").status == 0
    assert all(4 <= len(each.split()) <= 8 for each in (tmp_path / "s.tsv").read_text().splitlines())
    assert "12 passed" in cli("test", tmp_path / "s.tsv").out


@pytest.mark.parametrize(
    "words, status, message",
    [
        (["--meaning", "nap(a), dog(a)"], 1, "dog(a)"),
        (["--meaning", "nap(a"], 2, "meaning"),
        (["--bag", "Kim nap"], 1, "no order"),
        (["--bag", "Kim nappp"], 2, "unknown word"),
        (["--count"], 2, "needs a length"),
        (["--tree", "clase"], 2, "did you mean 'clause'"),
        (["--tree", "spare"], 1, "no such sentence"),
        (["--length", "5-2"], 2, "least"),
        (["--bag", "Kim", "--like", "Kim"], 2, "only one"),
        (["-g", "frames", "--meaning", "eat(e)"], 2, "only frames"),
        (["-g", "english-treebank"], 2, "written grammar"),
    ],
)
def test_what_is_in_the_way_is_named(generate, words, status, message):
    run = generate(*words)
    assert (run.status, run.out) == (status, "") and message in run.err


def test_rules_preferences_and_formats(generate, tmp_path):
    (tmp_path / "r.lp").write_text(':- word(_, "Kim").')
    assert lines(generate("--all", "--length", "2-3", "--with", tmp_path / "r.lp")) == [
        "they nap",
        "they often nap",
    ]
    assert generate("-n", 4, "--length", "2-3", "--prefer", "nodes").out.count("often", 0, 18) == 0
    assert lines(generate("they _", "-f", "bracket")) == ["(S (NP they) (VP (V nap)))"]
    assert json.loads(generate("they _", "-f", "json").out)["tokens"] == ["they", "nap"]


def test_frames_are_respected():
    found = list(asptag.generate("frames", "_ eats the pizza", all=True))
    parser = asptag.Parser("frames")
    assert found and all(parser.parse(each).count() for each in found)
    plain = asptag.load("frames", semantics=False)
    assert set(asptag.generate("frames", "the _ eats the pizza", all=True)) < set(
        asptag.generate(plain, "the _ eats the pizza", all=True)
    )


def test_an_endless_run_streams_and_ends_with_its_pipe_or_its_time(generate, tmp_path):
    command = f"'{sys.executable}' -m asptag generate -g copy --all | head -n 3"
    run = subprocess.run(command, shell=True, capture_output=True, text=True, timeout=60)
    assert (len(run.stdout.splitlines()), run.stderr) == (3, "")
    run = generate("-g", "copy", "--all", "--timeout", 1)
    assert run.status == 3 and run.out


def test_show_and_test_offer_the_shortest_example(cli, generate, tmp_path):
    (tmp_path / "g.tsv").write_text("Kim naps\n")
    said = cli("test", "-g", tmp_path / "g.tag", "--examples").out
    assert "An example of spare: (none was found)" in said
    assert {"An example of adverb: Kim often naps", "An example of adverb: they often nap"} & set(
        said.splitlines()
    )
    [line] = [
        each for each in asptag.show("english", "passive", example=True).splitlines() if "Example: " in each
    ]
    assert len(line.split()) == 4


@pytest.mark.parametrize("seed", range(6))
def test_the_filters_lose_no_sentence(seed, monkeypatch):
    [sentence] = asptag.generate("german", n=1, length="4-6", seed=seed)

    def found():
        return [sorted(asptag.generate("german", **{form: sentence})) for form in ("like", "bag")]

    filtered = found()
    monkeypatch.setattr(SetChart, "_bound", lambda *_: None)
    assert found() == filtered and all(sentence in each for each in filtered)


def test_an_example_has_the_tree_itself_and_not_another_of_the_family_of_its_name():
    text = """tree verb: S { NP!  V+  NP! }  tree short: S { V+ }  family verb: { verb, short }
        tree name: NP+  word Kim: name  word sees: <verb>"""
    shown = asptag.show(asptag.loads(text), "verb", example=True).splitlines()
    assert [each for each in shown if each.startswith("Example")] == [
        "Example: Kim sees Kim",
        "Example: sees",
    ]
