import json

import pytest

import asptag
from asptag.resources import bundled_grammars
from asptag.workbench.check import findings
from tests.shared import shared


@pytest.mark.parametrize("name", [name for name, path in bundled_grammars().items() if path.suffix == ".tag"])
def test_bundled_grammars_are_clean(cli, name):
    assert cli("check", "-g", name)[:2] == (0, "0 errors, 0 warnings\n")


@pytest.mark.parametrize(
    "added, kind, said",
    [
        ("word x: nuon", "load", "tree 'nuon' is not defined"),
        ("tree x: NP { X+ }", "unused", "the tree 'x'"),
        ("family f: { noun }", "unused", "the family <f>"),
        ("tree x: VP { X+ NP* }  word x: x", "foot", "the foot NP (2) of tree 'x' is unlike its root VP"),
        ("tree x: S { X+ PP! }  word x: x", "unfillable", "the slot PP (2)"),
        ("tree x: S { X+ D![num=pl] }  word x: x", "unfillable", "num would be both pl and sg"),
        ("tree x: S { X+ @OA }  word x: x", "unfillable", "obligatory at X (1)"),
        ("tree x: S { X+[num=sg][num=pl] }", "inconsistent", "at X (1) num would be both"),
        ("tree x: S { X+[num=sg] }  word x: x [num=pl]", "unanchorable", "num would be both pl and sg"),
        ("word x (y): noun", "unanchorable", "has 2 words"),
        (
            "tree x: S { X+[num=sg] }  lemma x: x { word x  word y: [num=pl] }",
            "unusable-form",
            "the form 'y'",
        ),
        ("tree x: PP { X+ }  word x: x", "unreachable", "no tree has a slot for PP"),
        ("tree x: PP { X+ PP* }  word x: x", "unreachable", "no PP node admits it"),
        ("entry x/N: noun", "no-forms", "'x/N'"),
        ("forms x/N { x }", "no-entry", "'x/N'"),
        ("word x: noun [nmu=sg]", "once", "the feature 'nmu' is used only once; did you mean 'num'?"),
        ("word x: noun [num=sgl]", "once", "the value 'sgl' of 'num' is used only once; did you mean 'sg'?"),
        ("word dog: noun [num=sg]", "duplicate", "g.tag:11"),
        ("forms x/N { x, x }  entry x/N: noun", "duplicate", "the form 'x'"),
        ("tree x: S { X+ }  tree y: S { X+ }  word x: x, y", "duplicate", "the same as 'x'"),
        ("tree x: S { X+ NP }  word x: x", "skipped", "the leaf NP has no mark"),
        ("tree x: NP[][num=sg] { NP![num=pl] }", "cycle", "'x'"),
    ],
)
def test_each_fault_is_found_at_its_line(cli, small, write, added, kind, said):
    assert cli("check", small).out == "0 errors, 0 warnings\n"
    run = cli("check", "-f", "json", write(small.read_text() + added))
    faults = [json.loads(line) for line in run.out.splitlines()]
    [fault] = [fault for fault in faults if fault["kind"] == kind]
    assert said in fault["message"] and fault["source"]["line"] == 17
    assert run.status == (fault["severity"] == "error")


def test_top_and_bottom_may_differ_where_something_can_adjoin(cli, small, write):
    grammar = write(small.read_text() + "tree x: S { VP[mode=ind][mode=ing] { V+ } }  word x: x")
    assert cli("check", grammar).out == "0 errors, 0 warnings\n"


def test_no_sentence_can_start(cli, write):
    run = cli("check", write("tree x: NP+  word x: x"))
    assert run.status == 1 and "start category 'S'" in run.out


def test_repeats_are_capped_until_all_are_asked_for(cli, small, write):
    grammar = write(small.read_text() + "".join(f"forms w{n}/N {{ w{n} }}\n" for n in range(25)))
    assert "... and 15 more of [no-entry]" in cli("check", grammar).out
    assert cli("check", "--all", grammar).out.count("has no entry") == 25


def test_a_missing_grammar_is_bad_usage(cli):
    assert cli("check", "-g", "no-such.tag").status == 2


def test_xtag_oddities(xtag):
    faults = findings.check(xtag.grammar)
    told = {(fault.kind, fault.message.split("'")[1]) for fault in faults if "'" in fault.message}
    assert {("unanchorable", "himself"), ("inconsistent", "βnx1Vbynx0s2-PRO"), ("unused", "αDD")} <= told
    assert {("duplicate", "intention"), ("unusable-form", "earlier"), ("no-entry", "past/PL")} <= told
    assert all(fault.source.line for fault in faults)
    assert len(list(findings.as_text(faults))) < 120


def test_xmg_lemma_with_an_unknown_family_is_told_once():
    faults = findings.check(asptag.load(shared("data/xmg/verbs_flex")))
    assert [fault.kind for fault in faults if "commonnoun" in fault.message] == ["undefined"]


def test_trained_model(cli, model):
    assert cli("check", model).status == 0


def test_a_misspelt_variable_is_named():
    grammar = asptag.loads("""
        tree clause: S { NP![num=?n]  V+[num=?nm] }   tree noun: NP[num=?n] { N+[num=?n] }
        word she: noun [num=sg]   word naps: clause [num=sg]""")
    assert [fault.message for fault in asptag.check(grammar)] == [
        "the variable ?nm of tree 'clause' is used only once, so it links nothing"
    ]
