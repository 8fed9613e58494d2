"""What the readers of grammars do with things that they could pass over or misread."""

import pytest

import asptag


def test_a_lone_word_fills_every_anchor_as_in_tulipac():
    text = """tree pair: S { A+ S! B+ }  tree end: S { C+ }  family pairs: { pair }
        lemma x: <pairs> { word x  word y }  word z: end"""
    parser = asptag.Parser(asptag.loads(text))
    assert [parser.parse(each).count() for each in ("x z x", "y x z x y", "x z y")] == [1, 1, 0]


def test_another_tool_s_grammar_is_named(tmp_path):
    (tmp_path / "g.cfg").write_text("S -> NP VP\n")
    with pytest.raises(asptag.GrammarError, match=r"NLTK; asptag reads \.tag"):
        asptag.load(tmp_path / "g.cfg")
    (tmp_path / "g.cfg").write_text("tree t: S+  word a: t\n")
    assert list(asptag.load(tmp_path / "g.cfg").trees) == ["t"]


def node(kind, category, *daughters):
    label = f'<narg><fs><f name="cat"><sym value="{category}"/></f></fs></narg>'
    return f'<node type="{kind}">{label}{"".join(daughters)}</node>'


def grammar(folder, *entries):
    (folder / "grammar.xml").write_text(f"<grammar>\n{''.join(entries)}</grammar>")
    return folder


def test_one_bad_tree_or_one_unknown_element_gets_a_notice(tmp_path):
    good = f'<entry name="a"><tree>{node("std", "s", node("lex", "hi"))}</tree><interfase/></entry>\n'
    bad = f'<entry name="b"><tree>{node("std", "s", node("foot", "s"), node("foot", "s"))}</tree></entry>\n'
    loaded = asptag.load(grammar(tmp_path, good, bad))
    assert asptag.Parser(loaded).parse("hi").count() == 1
    said = "\n".join(loaded.notices)
    assert "xml:3:1: tree 'b' has more than one foot" in said and "xml:2: <interfase>" in said


def typed(name):
    return f'<ctype><type val="{name}"/></ctype>'


def path(name):
    return f'<path><attr val="{name}"/></path>'


@pytest.mark.parametrize(
    "tag, left, right, count",
    [
        ("attr_to_attr", path("a") + typed("p"), path("b") + typed("p"), 0),
        ("attr_to_attr", path("a") + typed("@0"), path("b") + typed("p"), 0),
        ("attr_to_attr", path("c") + typed("@0"), path("b") + typed("p"), 1),
        ("attr_to_path", path("a") + typed("p"), path("a") + path("b"), 0),
        ("type_to_attr", typed("e"), path("a") + typed("q"), 0),
        ("type_to_attr", typed("e"), path("a") + typed("p"), 1),
        ("type_to_path", typed("e"), path("a") + path("b"), 0),
    ],
)
def test_each_dialect_of_a_type_constraint_holds(tmp_path, tag, left, right, count):
    values = "".join(f'<f name="{name}"><fs>{typed(kind)}</fs></f>' for name, kind in ("ap", "bq"))
    frame = f"<frame><fs>{typed('e')}{values}</fs></frame>"
    grammar(tmp_path, f"<entry>{frame}<tree>{node('std', 's', node('lex', 'hi'))}</tree></entry>")
    sets = "".join(f"<entry>{typed(name)}</entry>" for name in "epq")
    sides = f"<antecedent>{left}</antecedent><consequent>{right}</consequent>"
    rule = f"<{tag}_constraint>{sides}</{tag}_constraint>"
    (tmp_path / "type_hierarchy.xml").write_text(
        f"<type_info><hierarchy>{sets}</hierarchy><type_constraints>{rule}</type_constraints></type_info>"
    )
    assert asptag.Parser(tmp_path).parse("hi").count() == count
