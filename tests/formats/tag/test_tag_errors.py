import random
import re

import pytest

from asptag.errors import GrammarError
from asptag.formats.tag import load, loads
from asptag.resources import GRAMMARS

# In each text, § stands just before the place that the error must point to.
FAULTS = [
    ("tree t: S { A+ }\n§}\nword x: t", "stray '}'"),
    ("tree t: S+\nword x: §<fam>", "family 'fam' is not defined"),
    ("tree noun: S+\nword x: §nuon", "tree 'nuon' is not defined; did you mean 'noun'?"),
    ("tree t: S+ family f: { t, §u }", "tree 'u' is not defined"),
    ("tree t: S+ family f: { t } word x: §f", "for the family, write <f>"),
    ("tree t: S+\ntree §t: N+", "tree 't' is defined twice; the first is at g.tag:1:6"),
    ("tree t: S+ family f: { t } family §f: { t }", "family 'f' is defined twice"),
    ("features f: [] features §f: []", "feature bundle 'f' is defined twice"),
    ("tree t: S+ start S §start N", "start is defined twice"),
    ("tree t: S { A+#a B+§#a }", "more than one node named #a"),
    ("tree t: S { S* A+\n §S* }", "more than one foot"),
    ("tree t: S @SA(§u) { A+ }", "tree 'u' is not defined"),
    ("tree t: S §@SA { A+ }", "@SA needs the trees"),
    ("tree t: S { A+ B! §@OA }", "nothing adjoins"),
    ("tree t: S @NA §@OA { A+ }", "only one of @NA, @OA and @SA"),
    ("tree t: S §@na { A+ }", "@na is not an annotation of a node"),
    ("tree t: S { A+§! }", "only one of the marks"),
    ("tree t: S { §A! { B+ } }", "cannot have daughters"),
    ("tree t: S { A! §@head B+ }", "only an anchor"),
    ("§tree t: S!", "bare slot"),
    ("tree t §@sister(up): S { A+ }", "left, right or either"),
    ("tree t §@weight(heavy): S+", "whole number"),
    ("tree t: S+ where { §#a.top.f = x }", "tree 't' has no node #a"),
    ("tree t: S+ where { @top.f = §@1.2.top }", "tree 't' has no node @1.2"),
    ("tree t: S+#a where { §#a.f = x }", "a node and its side"),
    ("tree t: S+#a word x: t where { §#b.top.f = x }", "none of this entry's trees has a node #b"),
    ("tree t: S+[§plural]", "feature bundle 'plural' is not defined"),
    ("features a: [b] features b: [f=[§a]]", "'a' contains itself"),
    ("tree t: S+ guess §short: N", "any, capitalized, number or tagged"),
    ("tree t: S+ option §fast", "unknown option 'fast'"),
    ("tree t §S+", "expected an @annotation, ':' or '=', but found 'S'"),
    ("tree t: S+[a=b §c=d]", "but found 'c'"),
    ("tree t: S+\n§wrod x: t", "found 'wrod' where a declaration should start"),
    ("tree t: S+ word x:§", "but found the end of the file"),
    ("tree t: S §{ VP { V+ }\ntree u: N+", "this '{' is never closed"),
    ("tree t: S+\nlemma x: t §{ word x\ntree u: N+", "this '{' is never closed"),
    ("tree t: S §{ VP { V+ }\nword x: t\nword y: t", "this '{' is never closed"),
    ("tree t: S+\nlemma x: t §{\n  word x\nword y: t", "this '{' is never closed"),
    ("tree t:\n  S {\n    VP §{\n      V+\n  }\nword x: t", "this '{' is never closed"),
    ("tree t: S { N§'! V'! A+ }", 'double quotes, as in "N\'"'),
    ("tree t: XP { X§'' { X+ } }", "as in \"X''\""),
    ("tree t: S+\nword aujourd§’hui: t", 'as in "aujourd’hui"'),
    ("tree t: S+\nword 鳥§：t\n\nword 魚: t", "(fullwidth colon) is read as part of a name; type ':'"),
    ("tree t: S§｛ V+ }", "type '{'"),
    ("tree t: S+ word x: t [§a＝b]", "type '='"),
    ("tree t: S+\nword §x t\nword y: t", "a ':' and trees are missing"),
    ("#include §englsh", "no bundled grammar of that name; did you mean 'english'?"),
    ("tree t: S { V+§[a=b }", "this '[' is never closed"),
    ("tree t: S+\nword §'x: t\nword 'y': t", "quote is not closed"),
    ("tree t: S+ §/* word x: t", "comment is never closed"),
    ("§# a comment\ntree t: S+", "a comment starts with //"),
    ("tree t: S+§;", "unexpected character ';'"),
    ("#include §'absent.tag'", "cannot include 'absent.tag'"),
    ("tree t: " + "S { " * 99 + "S §{ " + "S { " * 5000, "deeper than the limit of 100"),
    ("tree t: S+" + "[f=" * 50 + "§[f=" + "[f=" * 5000, "deeper than the limit of 50"),
    ("tree t: S+[§" + "f." * 60 + "f=x]", "deeper than the limit of 50"),
    ("§tree t: S { " + "A! " * 600 + "}", "larger than the limit of 500"),
]


@pytest.mark.parametrize(("text", "message"), FAULTS, ids=[message for _, message in FAULTS])
def test_a_fault_is_named_at_its_line_and_column(text, message):
    before = text[: text.index("§")].split("\n")
    with pytest.raises(GrammarError, match=re.escape(message)) as caught:
        loads(text.replace("§", ""), "g.tag")
    assert str(caught.value.source) == f"g.tag:{len(before)}:{len(before[-1]) + 1}"


def test_a_file_with_no_tree_is_refused():
    with pytest.raises(GrammarError, match="defines no tree"):
        loads("// nothing yet")


def test_bundles_cannot_grow_without_bound():
    doubling = [f"features b{n + 1}: [x=[b{n}], y=[b{n}]]" for n in range(40)]
    with pytest.raises(GrammarError, match="more values than the limit"):
        loads("\n".join(["features b0: [f=x]", *doubling]))
    with pytest.raises(GrammarError, match="deeper than the limit"):
        loads("\n".join(f"features b{n}: [b{n + 1}]" for n in range(2000)))


@pytest.mark.parametrize(("files", "message"), [(1, "cycle"), (3, "cycle"), (60, "limit of 50")])
def test_includes_must_end(tmp_path, files, message):
    for n in range(files):
        (tmp_path / f"{n}.tag").write_text(f"#include '{(n + 1) % files}.tag'")
    with pytest.raises(GrammarError, match=message) as caught:
        load(tmp_path / "0.tag")
    assert (caught.value.source.line, caught.value.source.column) == (1, 10)


def test_a_damaged_grammar_loads_or_gives_our_own_error():
    text = (GRAMMARS / "french.tag").read_text("utf-8")
    text += """tree t @sister(left) @weight(1): S @SA(t) { A|B+#a @head ε } where { #a.top.f = ?x & @1.top.g }
        default N: t where { @interface = [f=+|-] @required }  guess any: N/T  word x (y|z) @category(B): t"""
    pieces = re.findall(r"\w+|\s+|.", re.sub("//.*", "", text))
    rng, refused = random.Random(5), 0
    for _ in range(200):
        damaged = list(pieces)
        at = rng.randrange(rng.choice([0, len(pieces) - 130]), len(pieces))
        damaged[at : at + rng.randrange(3)] = rng.sample(pieces, rng.randrange(3))
        try:
            loads("".join(damaged))
        except GrammarError as error:
            refused += 1
            assert error.source.line and error.source.column
    assert 0 < refused < 200


def test_full_width_punctuation_is_still_a_word_and_an_arrow_is_a_slot():
    grammar = loads("tree t: S { NP|PP↓#a  '↓'  P+ }  word ，: t  word ↓: t")
    assert list(grammar.forms) == ["，", "↓"]
    slot, arrow, _ = grammar.trees["t"].root.children
    assert (slot.kind, slot.categories, slot.name, arrow.kind) == ("slot", ("NP", "PP"), "a", "word")
