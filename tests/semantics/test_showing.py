"""Meanings in the output formats, and in `why`, `check` and `show`."""

import json
import subprocess
from xml.etree import ElementTree

import pytest

from tests.output.samples import program

GRAMMAR = r"""
type thing, event    disjoint thing, event    type cat, 'α<&>': thing
tree clause: S { NP![i=?x] V+[][e=?e] }
  means { ?e [event, by=?x, to=?x], r(?x), l: not p(?x, ?h), ?h outscopes l }
tree noun: NP+[i=?x][i=?x]
word cat: noun [i=?x] means { ?x [cat, 'α<&>', a_b='\N]]>%'] }
word naps: clause [e=?e] means { ?e [] }
"""


@pytest.fixture
def run(cli, tmp_path):
    def run(command, *words, more=""):
        (tmp_path / "g.tag").write_text(GRAMMAR + more, "utf-8")
        return cli(command, "-g", tmp_path / "g.tag", *words).out

    return run


def test_text_has_a_matrix_with_the_most_specific_types(run):
    text = run("parse", "cat naps")
    for line in (
        "┌ event",
        "by  [1] ┌ cat & α<&>",
        "to  [1]",
        "r([1])",
        "l1: ¬p([1], h1)",
        "h1 outscopes l1",
    ):
        assert line in text


def test_json_has_all_types_and_the_literals(run):
    (found,) = json.loads(run("parse", "-f", "json", "cat naps"))["derivations"]
    assert found["frame"]["nodes"][1] == {"attrs": {"a_b": r"\N]]>%"}, "types": ["cat", "thing", "α<&>"]}
    assert (found["frame"]["relations"], found["literals"]) == ([["r", 1]], [[0, "¬p", 1, 2]])
    assert found["scopes"] == [[2, 0]]


def test_tulipa_names_a_node_alike_in_the_tree_the_frame_and_the_literals(run):
    parse = ElementTree.fromstring(run("parse", "-f", "tulipa", "cat naps")).find("parse")
    cat = parse.find("frame/fs/f[@name='by']/fs")
    assert [each.get("val") for each in cat.iter("type")] == ["cat", "thing", "α<&>"]
    places = ["derivedTree//f[@name='i']/fs", "frame/fs/f[@name='to']/fs", "frame/relation/sym", ".//arg/sym"]
    assert {parse.find(at).get("coref") or parse.find(at).get("varname") for at in places} == {
        cat.get("coref")
    }
    assert parse.find("semantics/literal").get("negated") == "yes"
    assert len(parse.find("semantics/semdominance")) == 2


def test_svg_and_dot_keep_the_frames_text(run):
    drawn = subprocess.check_output(
        [program("dot"), "-Tsvg"], input=run("parse", "-f", "dot", "cat naps").encode()
    )
    for picture in (run("parse", "-f", "svg", "cat naps").encode(), drawn):
        texts = {each.text for each in ElementTree.fromstring(picture).iter() if each.tag.endswith("text")}
        assert {"cat & α<&>", r"\N]]>%", "h1 outscopes l1"} <= texts


@pytest.mark.parametrize(("engine", "command"), [("pdflatex", "parse"), ("xelatex", "show")])
def test_latex_compiles_and_keeps_words_whole(run, tmp_path, engine, command):
    more = "word Маша, مرحبا: noun [i=?x] means { ?x [cat] }"
    text = run(
        command, "-f", "latex", *(["cat naps"] if command == "parse" else ["Маша", "مرحبا"]), more=more
    )
    assert r"\begin{avm}" in text
    assert command == "parse" or ("{Маша}" in text and "{مرحبا}" in text)
    (tmp_path / "a.tex").write_text(text, "utf-8")
    done = subprocess.run(
        [program(engine), "-interaction=nonstopmode", "-no-shell-escape", "a.tex"],
        cwd=tmp_path,
        capture_output=True,
    )
    assert done.returncode == 0, done.stdout


def test_show_ties_the_meaning_to_the_nodes_by_its_variables(run):
    text = run("show", "naps")
    assert "top:    [i=?i]" in text
    assert all(part in text.partition("Meaning:")[2] for part in ("by  ?i", "r(?i)", "l: ¬p(?i, ?x)"))


def test_why_names_the_types_and_where_each_came_from(run):
    more = "word purrs: clause [e=?e] means { ?e [by=[event]] }"
    text = run("why", "cat purrs", more=more)
    assert "At by in the frame of clause[purrs], the type " in text
    assert "event and the type cat (a kind of thing) are incompatible" in text
    assert [line.rpartition(":")[2] for line in text.splitlines() if "g.tag" in line] == ["8", "6", "2"]
    assert json.loads(run("why", "-f", "json", "cat purrs", more=more))["cause"] == "meaning"


@pytest.mark.parametrize(
    ("more", "message"),
    [
        ("", "0 errors, 0 warnings"),
        ("word a: noun [i=?x] means { ?x [cta] }", "'cta' is not declared, so this frame always fails; did"),
        ("type odd: thing, event", "no node that can have the type 'odd'"),
        (
            "word a: clause [e=?e] means { ?e [cat] }",
            "the entry 'a' can anchor no tree: in 'clause', the type",
        ),
        ("tree t: S { 'x' } means { [a=b, a=c] }", "tree 't' can never be used: the atom b and the atom c"),
        ("type cat: [mother=[cat]]", "without end"),
        ("tree t: S { NP! ϵ }", "the fixed word 'ϵ', which a sentence must then have"),
        ("tree t: S { NP！ 'x' }", "a slot is NP!"),
    ],
)
def test_check_finds(run, more, message):
    assert message in run("check", more=more)
