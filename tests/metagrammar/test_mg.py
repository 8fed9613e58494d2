"""Metagrammars as their writers meet them: loading, compiling, slips, and classes that give no tree."""

import json
import os
import xml.etree.ElementTree as ET

import pytest

import asptag
from asptag import limits
from asptag.formats.mg.compiler import Compiler

TREES = """use color with () dims (syn)
class Subject
export ?VP
declare ?S ?VP ?N
{ <syn>{ node ?S (color=white) [cat=s] {
    node (color=red, mark=subst) [cat=np, top=[num=?N]]
    node ?VP (color=white) [cat=vp, top=[num=?N]] } } }
class Spine
declare ?N
{ <syn>{ node (color=black) [cat=s] { node (color=black) [cat=vp, bot=[num=?N]] {
    node (color=black, mark=anchor) [cat=v, top=[num=?N]] } } } }
class Intransitive { Subject[]; Spine[] }
class Name { <syn>{ node (color=red, mark=anchor) [cat=np] } }
value Intransitive
value Name
"""
LEMMAS = """class L {
  <lemma>{ entry <- "nap"; cat <- v; fam <- Intransitive }
| <lemma>{ entry <- "Zoé"; cat <- np; fam <- Name } }
value L
"""
FORMS = """class F[?W, ?L, ?C, ?N] { <morpho>{ morph <- ?W; lemma <- ?L; cat <- ?C; num <- ?N } }
class M { F["naps", "nap", v, sg] | F["nap", "nap", v, pl] | F["Zoé", "Zoé", np, sg] }
value M
"""


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in {"syn.mg": TREES, "lex.mg": LEMMAS, "mph.mg": FORMS}.items():
        save(tmp_path / name, text)
    return tmp_path


def save(path, text, when=1e9):
    path.write_text(text, "utf-8")
    os.utime(path, (when, when))


def counts(grammar, **options):
    parser = asptag.Parser(asptag.load(grammar, **options))
    return [parser.parse(each).count() for each in ("Zoé naps", "Zoé nap")]


def compiled(tmp_path, text, **options):
    save(tmp_path / "x.mg", text)
    warnings = asptag.compile(tmp_path / "x.mg", tmp_path / "x.xml", **options)
    return ET.parse(tmp_path / "x.xml").getroot(), warnings


def test_a_file_a_folder_and_an_include_load_alike(folder):
    assert counts("syn.mg") == counts(folder) == counts("syn.mg", lemmas="lex.mg", morphs="mph.mg") == [1, 0]
    save(folder / "more.tag", '#include "syn.mg"\n')
    assert counts("more.tag") == [1, 0]
    assert "Spine" in asptag.show("more.tag", "Intransitive_1")


def test_compiled_files_parse_as_their_sources_do(cli, folder):
    (folder / "out").mkdir()
    for source, target in {"syn": "grammar", "lex": "lemma", "mph": "morph"}.items():
        assert cli("compile", f"{source}.mg", "-o", f"out/{target}.xml") == (0, "", "")
    assert counts("out") == [1, 0]
    assert cli("compile", "syn.mg", "--jobs", 2).out == (folder / "out/grammar.xml").read_text("utf-8")
    assert "also an input" in cli("compile", "syn.mg", "-o", "syn.mg").err
    assert "also an input" in cli("compile", "syn.mg", "--hierarchy", "syn.mg").err
    assert (folder / "syn.mg").read_text("utf-8") == TREES


def test_a_folder_with_xml_loads_that_and_says_if_the_source_is_newer(cli, folder):
    for source, target in {"syn": "grammar", "lex": "lemma", "mph": "morph"}.items():
        asptag.compile(f"{source}.mg", f"{target}.xml")
    assert cli("count", "-g", ".", "Zoé naps") == (0, "1\tZoé naps\n", "")
    save(folder / "syn.mg", TREES.replace("value Intransitive", ""), when=4e9)
    run = cli("count", "-g", ".", "Zoé naps")
    assert run.out == "1\tZoé naps\n" and "syn.mg is newer than grammar.xml" in run.err


def test_an_edit_compiles_only_its_family_and_places_follow_the_text(folder, monkeypatch):
    asptag.load("syn.mg")
    done, family = [], Compiler._family
    monkeypatch.setattr(Compiler, "_family", lambda self, name: done.append(name) or family(self, name))
    save(folder / "syn.mg", "% A new line.\n" + TREES.replace("anchor) [cat=np]", "anchor) [cat=np, num=pl]"))
    grammar = asptag.load("syn.mg")
    assert done == ["Name"] and counts("syn.mg") == [0, 0]
    assert grammar.trees["Intransitive_1"].source.line == 13
    save(folder / "syn.mg", TREES.replace("top=[num=?N]] } } } }", "top=[]] } } } }"))
    assert counts("syn.mg") == [1, 1]


@pytest.mark.parametrize(
    "old, new, message",
    [
        ("Subject[]; Spine[]", "Subject[]; Spin[]", r"syn.mg:12:33: there is no class 'Spin'.*'Spine'"),
        ("value Name", "value Nmae", r"syn.mg:15:7: .*did you mean 'Name'"),
        ("use color", "use colour", r"syn.mg:1:5: .*did you mean 'color'"),
        ("declare ?N\n", "decalre ?N\n", r"syn.mg:9:1: .*did you mean 'declare'"),
        ("Subject[]; Spine[]", "Subject[] Spine[]", r"syn.mg:12:32: "),
        ("Subject[];", "Subject[a];", r"syn.mg:12:22: .*argument"),
        ("Subject[];", "Intransitive[];", "uses itself"),
        ("use color", "include lexx.mg\nuse color", r"syn.mg:1:1: .*did you mean 'lex.mg'"),
    ],
)
def test_a_slip_gets_its_place(folder, old, new, message):
    save(folder / "syn.mg", TREES.replace(old, new))
    with pytest.raises(asptag.GrammarError, match=message):
        asptag.load("syn.mg")


def test_a_type_error_is_a_warning(cli, folder):
    declared = "type CAT = {s, np, vp, v}\ntype NUM = {sg, pl}\ntype FS = [num: NUM]\n"
    features = "feature cat: CAT\nfeature num: NUM\nfeature top: FS\nfeature bot: FS\n"
    save(folder / "syn.mg", declared + features + TREES.replace("[cat=np] }", "[cat=np, nmu=sg] }"))
    run = cli("count", "-g", "syn.mg", "Zoé naps")
    assert run.status == 0 and "syn.mg:20:" in run.err and "did you mean 'num'" in run.err
    assert [each.source.line for each in asptag.check("syn.mg") if each.kind == "declaration"] == [20]


BARREN = {
    "num cannot be both sg and pl": (
        "import Subject[] { <syn>{ node ?VP [num=sg];\nnode ?VP [num=pl] }; Spine[] }",
        {16, 17},
    ),
    "has no black node": ("{ Subject[] }", {5}),
    "these orders contradict each other": (
        "declare ?A ?B { <syn>{ node (color=red) { node ?A (color=red) node ?B (color=red) };\n?B >>+ ?A } }",
        {16, 17},
    ),
    "both in the mutex": ("{ Name[];\nSpine[] } mutex X mutex X += Name mutex X += Spine", {16, 17}),
}


@pytest.mark.parametrize("reason", BARREN)
def test_check_and_show_say_why_a_class_has_no_model(cli, folder, reason):
    body, lines = BARREN[reason]
    save(folder / "syn.mg", f"{TREES}class Bad {body}\nvalue Bad\n")
    assert "no model of Bad" in cli("count", "-g", "syn.mg", "Zoé naps").err
    run = cli("check", "syn.mg", "-f", "json")
    [fault] = [each for each in map(json.loads, run.out.splitlines()) if each["kind"] == "no-model"]
    assert run.status == 1 and "Bad" in fault["message"] and reason in fault["message"]
    assert {each["source"]["line"] for each in fault["remarks"] if each["source"]} == lines
    shown = asptag.show("syn.mg", "Bad")
    assert reason in shown and all(f"syn.mg:{line}: " in shown for line in lines)


def test_an_alternative_that_never_works_is_named_and_its_sound_parts_are_not(folder):
    extra = "class Part { <iface>{[f=a]} }\nclass Never { Part[]; <iface>{[f=b]} }\n"
    save(folder / "syn.mg", extra + TREES.replace("Spine[] }", "Spine[]; {| Never[] |} }"))
    [fault] = [each for each in asptag.check("syn.mg") if each.kind == "idle-class"]
    assert "Never" in fault.message and "f cannot be both a and b" in fault.message


def test_a_grammar_with_no_tree_at_all_still_says_why(cli, tmp_path):
    save(tmp_path / "g.mg", "class A { <syn>{ node [cat=s, cat=np] } }\nvalue A\n")
    for words in (["check"], ["show", "A"]):
        assert "cat cannot be both s and np" in cli(*words, "-g", tmp_path / "g.mg").out
    assert "no model of A" in cli("parse", "-g", tmp_path / "g.mg", "x").err


def test_a_lexicon_s_class_is_checked_too(folder):
    save(folder / "mph.mg", FORMS + 'class N { F["x", "nap", v, sg]; <morpho>{ num <- pl } }\nvalue N\n')
    assert any("class N has no model: num" in each.message for each in asptag.check("syn.mg"))


@pytest.mark.parametrize("format", ["text", "svg", "latex"])
def test_show_draws_a_fragment_and_names_a_tree_s_classes(folder, format):
    fragment = asptag.show("syn.mg", "Subject", format)
    assert "white" in fragment and "comes just before" in fragment and "?1" in fragment
    assert "Intransitive, Subject, Spine" in asptag.show("syn.mg", "Intransitive_1", format).replace(
        "{,}", ","
    )


def test_why_points_into_the_metagrammar(folder):
    save(folder / "syn.mg", TREES.replace("[cat=np, top=[num=?N]]", "[cat=np, top=[num=pl]]"))
    said = str(asptag.why("syn.mg", "Zoé naps"))
    assert "value: syn.mg:6" in said and "mph.mg:2" in said


def test_a_class_that_explodes_is_refused_by_name(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "CLASS_TREES", 100)
    monkeypatch.setattr(limits, "CLASS_DESCRIPTIONS", 100)
    for body in ("<syn>{" + "; ".join(["node"] * 9) + "}", "; ".join(["{ A[] | A[] }"] * 40)):
        with pytest.raises(asptag.LimitError, match=r"x.mg:2:7: the class Big has more .* limit of 100"):
            compiled(tmp_path, f"class A {{ <iface>{{[f=a]}} }}\nclass Big {{ {body} }}\nvalue Big")
    assert not (tmp_path / "x.xml").exists()


def test_an_ill_formed_tree_is_compiled_but_not_loaded(folder):
    two_feet = (
        "class Odd { <syn>{ node (color=red) { node (color=red, mark=foot) node (color=red, mark=foot) } } }"
    )
    root, _ = compiled(folder, f"{TREES}{two_feet}\nvalue Odd")
    assert [each.get("name") for each in root] == ["Odd_0", "Name_1", "Intransitive_2"]
    assert counts("x.mg") == [1, 0]
    assert any("'Odd_0' has more than one foot" in each for each in asptag.load("x.mg").notices)


def test_the_dialect_is_told_by_syntax_unless_it_is_named(tmp_path):
    text = "class A { <syn>{ node [cat=s, cat=np] } }\nvalue A\n"

    def categories(text, **options):
        return [each.get("value") for each in compiled(tmp_path, text, **options)[0].iter("sym")]

    assert categories(text) == []
    assert categories(text, dialect="xmg-1") == categories("type T = {}\n" + text) == ["np"]
    assert categories("type T = {}\n" + text, dialect="xmg-2") == []


def test_the_hierarchy_of_the_source_holds_and_can_be_written(cli, folder):
    types = "frame-types = {act, thing}\nframe-constraints = {act thing -> -}\n"
    framed = "class Name declare ?X { <frame>{ ?X[thing] }; <iface>{[i=?X]};"
    save(folder / "syn.mg", types + TREES.replace("class Name {", framed))
    save(folder / "lex.mg", LEMMAS.replace("fam <- Name", "fam <- Name; sem <- Z"))
    for name, count in {"thing": 1, "act": 0}.items():
        save(
            folder / "fr.mg",
            f"{types}class Z declare ?X {{ <frame>{{ ?X[{name}] }}; <iface>{{[i=?X]}} }} value Z",
        )
        assert counts(".") == [count, 0]
    assert counts(".", semantics=False) == [1, 0]
    assert cli("compile", "syn.mg", "-o", "g.xml", "--hierarchy", "types.xml").status == 0
    assert counts("g.xml", frames="fr.mg", types="types.xml") == [0, 0]


def test_a_lexicon_in_the_place_of_the_trees_is_refused(folder):
    with pytest.raises(asptag.GrammarError, match="this file is for -l"):
        asptag.load("lex.mg")


@pytest.mark.parametrize("encoding", ["latin-1", "utf-8-sig", "utf-16"])
def test_a_file_reads_the_same_however_it_is_saved(folder, encoding):
    for name, text in {"syn.mg": TREES, "lex.mg": LEMMAS, "mph.mg": FORMS}.items():
        (folder / name).write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert counts(".") == [1, 0]


def test_an_edit_to_an_included_file_is_seen(folder):
    head, rest = TREES.split("class Spine")
    save(folder / "head.mg", head)
    save(folder / "syn.mg", f"include head.mg\nclass Spine{rest}")
    assert str(folder / "head.mg") in asptag.load(".").files and counts(".") == [1, 0]
    save(folder / "head.mg", head.replace("[cat=np, top=[num=?N]]", "[cat=np]"))
    assert counts(".") == [1, 1]
