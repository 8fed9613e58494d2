"""Every kind of file that a command reads, saved in every way that people save them."""

import os
import subprocess
import sys
import unicodedata

import pytest

from asptag import formats, limits
from asptag.formats.xmg import writer

GRAMMAR = """// Le français
tree clause: S { NP!  VP { V+ } }
tree nom: NP+
tree adverbe: VP { VP*  Adv+ }
word Zoë: nom
word rêve: clause
word "aujourd'hui": adverbe
"""
SENTENCES = "Zoë rêve aujourd'hui\nZoë rêve\n"
SUITE = "1\tZoë rêve aujourd'hui\n*rêve Zoë\n"
RULES = """% Pas d'adverbe après Zoë.
:- word(_, "Zoë"), word(_, "aujourd'hui").
"""
SAVED = {
    "mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "unmarked utf-16": lambda text: text.encode("utf-16-be"),
    "utf-32": lambda text: text.encode("utf-32"),
    "old Mac lines": lambda text: text.replace("\n", "\r").encode(),
    "no final newline": lambda text: text.rstrip().encode(),
    "blank lines": lambda text: ("\n" + text.replace("\n", " \n\n")).encode(),
    "decomposed": lambda text: unicodedata.normalize("NFD", text).encode(),
    "no-break spaces": lambda text: text.replace(" ", "\xa0").encode(),
    "curly": lambda text: text.replace("'", "’").encode(),
}


@pytest.fixture(
    params=["g.tag", "xmg/grammar.xml", "xmg/morph.xml", "sentences.txt", "suite.tsv", "rules.lp"]
)
def resaved(request, cli, tmp_path, monkeypatch):
    """Runs a command after one of its files is saved in another way. `run.clean` is the right output."""
    monkeypatch.chdir(tmp_path)
    for name, text in {
        "g.tag": GRAMMAR,
        "sentences.txt": SENTENCES,
        "suite.tsv": SUITE,
        "rules.lp": RULES,
    }.items():
        (tmp_path / name).write_text(text.replace("Adv", "Advé"), "utf-8")
    writer.dump(formats.read("g.tag"), "xmg")
    words = ["-g", "xmg" if "xmg" in request.param else "g.tag"]
    if request.param == "suite.tsv":
        words = ["test", *words, "suite.tsv"]
        clean = cli(*words)
        assert clean.status == 0
        expected = clean.out
    else:
        # The output would otherwise show each sentence's own apostrophes.
        words = ["count", *words, "--normalized", "-i", "sentences.txt", "--with", "rules.lp"]
        expected = "0\tZoë rêve aujourd'hui\n1\tZoë rêve\n"
    file = tmp_path / request.param
    text = file.read_text("utf-8")

    def run(save, *options):
        file.write_bytes(save(text))
        return cli(*words, *options)

    run.clean, run.name = expected, request.param
    return run


def test_file_reads_the_same_however_it_was_saved(resaved):
    assert {how: resaved(save).out for how, save in SAVED.items()} == dict.fromkeys(SAVED, resaved.clean)


def test_code_page_is_named_until_the_option_settles_it(resaved):
    def save(text):
        return text.replace("'", "’").encode("cp1252")

    refused = resaved(save)
    assert refused.status == 2
    assert f"{resaved.name}:" in refused.err
    assert "--encoding" in refused.err
    assert resaved(save, "--encoding", "cp1252").out == resaved.clean


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("tree t: " + "S { " * 5000 + "V+" + " }" * 5000, f"limit of {limits.TREE_DEPTH} levels"),
        ("tree t: S+ " + "[f=" * 5000 + "x" + "]" * 5000, f"limit of {limits.FEATURE_NESTING} levels"),
        ("#include 'g.tag'", "cycle"),
        ("#include '0.tag'", f"limit of {limits.INCLUDE_DEPTH} levels"),
    ],
    ids=["tree", "features", "cycle", "includes"],
)
def test_grammar_past_a_limit_is_refused_with_its_place(cli, tmp_path, text, cause):
    for number in range(limits.INCLUDE_DEPTH + 1):
        (tmp_path / f"{number}.tag").write_text(f"#include '{number + 1}.tag'")
    (tmp_path / "g.tag").write_text(text)
    run = cli("count", "-g", tmp_path / "g.tag", "a")
    assert (run.status, cause in run.err, ".tag:1:" in run.err) == (2, True, True)


def test_grammar_at_the_limits_parses_and_converts(cli, tmp_path):
    levels, nesting = limits.TREE_DEPTH - 1, limits.FEATURE_NESTING
    features = "[f=" * nesting + "x" + "]" * nesting
    (tmp_path / "g.tag").write_text(f"tree t: {'S { ' * levels} V+ {features} {'}' * levels} word a: t")
    assert cli("convert", "-g", tmp_path / "g.tag", "-o", tmp_path / "xmg").status == 0
    assert cli("convert", "-g", tmp_path / "xmg", "-o", tmp_path / "back.tag").status == 0
    assert cli("count", "-g", tmp_path / "back.tag", "a").out == "1\ta\n"


def test_overlong_sentence_is_refused_and_the_file_goes_on(cli):
    run = cli("count", stdin="John " * (limits.SENTENCE_LENGTH + 1) + "\nJohn sleeps\n")
    assert (run.status, f"limit is {limits.SENTENCE_LENGTH}" in run.err) == (3, True)
    assert run.out.endswith("1\tJohn sleeps\n")


def test_output_survives_an_ascii_terminal_and_a_closed_pipe(tmp_path):
    (tmp_path / "g.tag").write_text(GRAMMAR, "utf-8")
    command = [sys.executable, "-m", "asptag", "convert", "-g", str(tmp_path / "g.tag")]
    ascii_only = {**os.environ, "PYTHONIOENCODING": "ascii"}
    shown = subprocess.run(command, capture_output=True, env=ascii_only, check=True)
    assert "word Zoë: nom" in shown.stdout.decode("utf-8")  # A grammar is a file, whatever the terminal.
    reading, writing = os.pipe()
    os.close(reading)
    closed = subprocess.run(command, stdout=writing, stderr=subprocess.PIPE, check=False)
    os.close(writing)
    assert (closed.returncode, closed.stderr) == (0, b"")
