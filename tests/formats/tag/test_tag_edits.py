"""A .tag file that includes another grammar, and edits it."""

import shutil
from pathlib import Path

import pytest

import asptag
from asptag import formats
from asptag.errors import GrammarError

XTAG_SAMPLE = Path(__file__).parent.parent / "xtag_sample"
BASE = """
tree noun: NP { N+#head }
tree intransitive: S { NP!#subject [num=?n, case=nom]  VP { V+#verb [num=?n] } }
tree imperative: S { VP { V+#verb [num=pl] } }
tree transitive: S { NP!#subject [num=?n]  VP { V+#verb [num=?n]  NP! } }
tree particle: S { NP!  VP { V+  P+ } }
family plain: { intransitive, imperative }
features singular: [num=sg]
default N: noun where { #head.top.num = @0.bottom.num }
default V: transitive
guess capitalized: N [singular]
forms fox/N { fox [singular], foxes [num=pl] }
forms nap/N { nap [singular] }
forms nap/V { naps [singular], nap [num=pl] }
forms chase/V { chases [singular], chase [num=pl] }
entry nap/V: <plain>
entry nap/V (off): particle
word her: noun where { @0.top.case = acc }
lemma hiss: intransitive { word hisses: [singular] }
"""


def counts(text, *sentences):
    parser = asptag.Parser(formats.read_string(text, "g.tag"))
    return [parser.parse(sentence).count() for sentence in sentences]


@pytest.mark.parametrize(
    ("edit", "gained", "lost", "kept"),
    [
        ("remove tree imperative", "", "nap", "fox naps"),
        ("remove tree <plain>", "", "fox naps", "fox naps off"),
        ("remove family plain", "", "fox naps", "fox naps off"),
        ("replace tree imperative: S { 'do' V+ }", "do nap", "nap", "fox naps"),
        ("replace family plain: { imperative, transitive }", "fox naps fox", "fox naps", "nap"),
        ("change family plain { add transitive, remove imperative }", "fox naps fox", "nap", "fox naps"),
        ("change tree <plain> { remove #subject.top.case }", "her naps", "", "fox naps"),
        ("change tree intransitive { remove @1.top.num = ?n }", "fox nap", "", "fox naps"),
        ("change tree imperative { replace #verb.top.num = sg }", "naps", "nap", "fox naps"),
        ("change tree <plain> { add #subject.top.num = pl }", "", "fox naps", "nap"),
        ("remove entry nap/V: imperative", "", "nap", "fox naps"),
        ("remove entry nap/V (off)", "", "fox naps off", "fox naps"),
        ("remove entry */V: particle", "", "fox naps off", "fox naps"),
        ("remove entry chase/V", "", "fox chases fox", "fox naps"),
        ("replace entry nap/V: transitive", "fox naps fox", "fox naps", "fox naps off"),
        ("entry chase/V: <plain>", "fox chases", "fox chases fox", "fox naps"),
        ("add entry chase/V, nap/V: intransitive", "fox chases", "", "fox chases fox"),
        ("change entry chase { add <plain> }", "fox chases", "", "fox chases fox"),
        ("change entry nap/V: intransitive { add @bottom.num = sg }", "", "foxes nap", "nap"),
        ("change entry her { replace @0.top.case = nom }", "her naps", "", "fox chases her"),
        ("change default N { remove #head.top.num }", "fox nap", "", "fox naps"),
        ("replace default V: intransitive", "fox chases", "fox chases fox", "fox naps"),
        ("remove word nap/N", "", "nap naps", "foxes nap"),
        ("remove word * [num=pl]", "", "foxes nap", "fox naps"),
        ("change word fox { replace @bottom.num = pl }", "fox nap", "fox naps", "foxes nap"),
        ("replace word her: noun", "her naps", "", "fox chases her"),
        ("replace forms fox/N { foxen [num=pl] }", "foxen nap", "foxes nap", "nap"),
        ("change forms fox { remove @bottom.num }", "foxes naps", "", "fox naps"),
        ("remove lemma hiss", "", "fox hisses", "fox naps"),
        ("replace lemma hiss: transitive { word hisses }", "fox hisses fox", "fox hisses", "nap"),
        ("remove guess capitalized", "", "Ada naps", "fox naps"),
        ("replace guess capitalized: N [num=pl]", "Ada nap", "Ada naps", "fox naps"),
        ("change guess capitalized { remove @bottom.num }", "Ada nap", "", "Ada naps"),
        ("replace features singular: []", "fox nap", "", "fox naps"),
        ("start S  replace start NP", "fox", "fox naps", ""),
    ],
)
def test_an_edit_changes_what_it_names_and_no_more(edit, gained, lost, kept):
    cases = [(gained, 0, 1), (lost, 1, 0), (kept, 1, 1)]
    sentences, before, after = map(list, zip(*(case for case in cases if case[0]), strict=True))
    assert counts(BASE, *sentences) == before
    assert counts(BASE + edit, *sentences) == after


def test_a_lemma_that_loses_its_entries_does_not_fall_back_on_the_defaults():
    assert counts(BASE + "remove entry nap/V", "fox naps", "fox naps fox") == [0, 0]


def test_a_removed_word_leaves_no_entry_behind():
    assert not [e for e in formats.read_string(BASE + "remove word her").entries if e.lemma == "her"]


def test_an_edit_leaves_later_entries_alone():
    assert counts(BASE + "remove entry nap/V  entry nap/V: transitive", "fox naps fox") == [1]


def test_the_new_keywords_are_still_names():
    assert counts("tree add: S+  word remove: add  word change: add", "remove", "change") == [1, 1]


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        ("remove tree §nuon", "tree 'nuon' is not defined; did you mean 'noun'?"),
        ("replace tree §verb: S+", "tree 'verb' is not defined"),
        ("replace family §all: { noun }", "family 'all' is not defined"),
        ("replace features §plural: []", "feature bundle 'plural' is not defined"),
        ("remove entry §chasse/V", "there is no entry 'chasse/V' before this edit; did you mean 'chase'?"),
        ("remove entry §nap/V: transitive", "no entry 'nap/V' with these trees"),
        ("remove word §fox/V", "there is no word 'fox/V'"),
        ("remove word §fox [num=pl]", "with these features"),
        ("remove default §A", "no default entry for the class 'A'"),
        ("remove guess §number", "no guess for 'number'"),
        ("replace forms §wolf/N { wolf }", "no form of the lemma 'wolf/N'"),
        ("change tree noun { §remove #head.top.case }", "no such equation for 'case'"),
        ("change tree noun { §replace #head.top.case = nom }", "no such equation for 'case'"),
        ("change tree noun { §add #verb.top.case = nom }", "none of these trees has the nodes"),
        ("change entry nap/V { §add #head.top.case = nom }", "none of these trees has the nodes"),
        ("change entry nap/V { remove §noun }", "there is no 'noun' to remove"),
        ("change tree noun { add §transitive }", "expected an equation"),
        ("change family plain { §add @top.a = b }", "change tree <NAME>"),
        ("change §lemma hiss { add noun }", "can be replaced or removed"),
        ("remove tree noun  word it: §noun", "tree 'noun' is not defined"),
    ],
)
def test_an_edit_that_misses_its_target_is_an_error(edit, message):
    with pytest.raises(GrammarError) as caught:
        formats.read_string(BASE + edit.replace("§", ""), "g.tag")
    assert message in caught.value.message
    assert (caught.value.source.line, caught.value.source.column) == (
        BASE.count("\n") + 1,
        edit.index("§") + 1,
    )


@pytest.mark.parametrize("name", ["copy", "'copy.tag'", "'grammars/copy.tag'"])
def test_a_bundled_grammar_is_included_by_name(name, tmp_path):
    (tmp_path / "copy").mkdir()
    (tmp_path / "mine.tag").write_text(f"#include {name}")
    assert asptag.load(tmp_path / "mine.tag").trees.keys() == asptag.load("copy").trees.keys()


def test_a_file_wins_over_a_bundled_grammar(tmp_path):
    (tmp_path / "copy.tag").write_text("tree only: S+")
    (tmp_path / "mine.tag").write_text("#include 'copy.tag'")
    assert list(asptag.load(tmp_path / "mine.tag").trees) == ["only"]


def test_an_xtag_folder_is_included_and_the_cache_follows_its_files(tmp_path):
    folder = shutil.copytree(XTAG_SAMPLE, tmp_path / "owls")
    mine = tmp_path / "mine.tag"
    mine.write_text("#include owls  #include 'owls/english.gram'  remove word hoots  forms owl/N { owlet }")

    def parses():
        parser = asptag.Parser(asptag.load(mine))
        return [parser.parse(s).count() for s in ("Owlet hoot", "owl hoots", "bats hoot")]

    assert parses() == [1, 0, 0]
    with (folder / "morphology/trunc_morph.flat").open("a") as stream:
        stream.write("bats bat N\n")
    assert parses() == [1, 0, 1]


def test_an_xmg_grammar_is_included(tmp_path, cli):
    (tmp_path / "g.tag").write_text("tree s: S { N! V+ }  tree n: N+  word Bo: n  word naps: s")
    assert cli("convert", "-g", tmp_path / "g.tag", "-o", tmp_path / "x").status == 0
    assert (tmp_path / "x/grammar.xml").exists()
    (tmp_path / "mine.tag").write_text("#include x  word Ada: n  remove word Bo")
    parser = asptag.Parser(asptag.load(tmp_path / "mine.tag"))
    assert [parser.parse(sentence).count() for sentence in ("Ada naps", "Bo naps")] == [1, 0]


def test_a_name_from_an_included_grammar_must_be_replaced_not_redefined():
    with pytest.raises(GrammarError, match=r"defined twice.*write 'replace'"):
        formats.read_string(f"#include '{XTAG_SAMPLE}'  start N")


def test_an_entry_of_literal_choices_alone_is_found_and_can_be_edited():
    text = "tree t: S { A+ B+ }  entry (hi|bye) (Al|Bo): t\n"
    assert counts(text, "hi Al", "bye Bo", "Al hi") == [1, 1, 0]
    assert counts(text + "remove entry hi", "hi Al", "bye Bo") == [0, 1]
