import random
from itertools import product

import pytest

import asptag
from asptag.errors import GrammarError
from asptag.formats.tag import load
from tests.formats.tag.test_tag_paradigms import forms
from tests.shared import shared

TREES = """tree noun: NP+  tree verb: S { NP! [num=?n]  V+ [num=?n] }  family verbs: { verb }
tree split: S { NP! [num=?n]  V+ [num=?n]  Part+ }
"""
BLOCK = "{ SG: [num=sg], PL: [num=pl], MASC: [gen=m], FEM: [gen=f], V.PTCP: [vf=part] }"
SHEET = "form,lemma,class,trees,num\ncat,cat,N,noun,sg\ncats,cat,N,noun,pl\nnaps,nap,V,<verbs>,sg\n"


@pytest.fixture
def table(tmp_path):
    def read(content, rest="", encoding="utf-8"):
        (tmp_path / "t.csv").write_bytes(content.encode(encoding))
        (tmp_path / "g.tag").write_text(f"{TREES}table 't.csv' {rest}", "utf-8")
        return load(tmp_path / "g.tag")

    return read


def test_unimorph_tags_give_the_class_and_the_features(table):
    grammar = table("kind\tkinderen\tN;PL;MASC+FEM\n\nlopen\tgelopen\tV.PTCP\n", BLOCK)
    assert forms(grammar) == ["gelopen lopen vf=part", "kinderen kind gen=f|m num=pl"]
    assert [found[0].word_class for found in grammar.forms.values()] == ["V", "N"]
    assert (grammar.notices, [m for _, m in grammar.oddities]) == (
        (),
        ["no row of the table has the tag 'SG'"],
    )


def test_what_is_passed_over_gets_one_notice(table):
    grammar = table("Nouns\na\ta\tN;DU\tx\nb\tb\tN;DU\ty\n", BLOCK)
    assert [notice.split("t.csv:")[1] for notice in grammar.notices] == [
        "1: this row is taken for a title, and is passed over",
        "2: the tag DU gives no features, since the table's block lacks it",
        "2: the columns after lemma, form and tags are passed over (also on line 3)",
    ]


def test_words_that_are_names_of_columns_or_quotation_marks_are_words(table):
    grammar = table('form\tform\tN;SG\n"\t"\tPUNCT\nclass\tclass\tN;SG\n"\t"\tQUOTE\n', BLOCK)
    assert forms(grammar) == ['" "', '" "', "class class num=sg", "form form num=sg"]


@pytest.mark.parametrize(
    ("content", "encoding"),
    [
        (SHEET.replace(",", ";").replace("\n", "\r\n"), "utf-8-sig"),
        (SHEET.replace(",", "\t"), "utf-16"),
        ("My words,,,,\n,,,,\n" + SHEET.replace("\n", "\n,,,,\n\n"), "utf-8"),
        (SHEET.replace("form,lemma,class,trees,num", "Form, LEMMA ,Class,Trees,Num"), "utf-8"),
        ("".join('"' + line.replace(",", '","') + '"\n' for line in SHEET.split()), "utf-8"),
        ("".join(f",{line},,\n" for line in SHEET.split()), "utf-8"),
        (SHEET + SHEET, "utf-8"),
    ],
)
def test_a_spreadsheet_reads_the_same_however_it_was_saved(table, content, encoding):
    grammar = table(content, encoding=encoding)
    assert forms(grammar) == ["cat cat num=sg", "cats cat num=pl", "naps nap num=sg"]
    parser = asptag.Parser(grammar)
    assert (parser.parse("cat naps").count(), parser.parse("cats naps").count()) == (1, 0)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (SHEET + ",dog,N,noun,sg\n", "t.csv:5: this row has no form"),
        (SHEET + "dog,dog,N,noun,verb,sg\n", "t.csv:5: this row has 6 cells"),
        (SHEET + "dog,dog,N,nuon,sg\n", "t.csv:5: tree 'nuon' is not defined; did you mean 'noun'"),
        (SHEET + '"dog,dog,N,noun,sg\nx,x,N,noun,sg\n', "t.csv:5: a quotation mark"),
        ("word,lemma,class\na,a,N\n", "t.csv:1: this header has no column 'form'"),
        ("form,lemma,num,NUM\n", "two columns 'num'"),
        ("a\ta\tN\nb\tb\nc\tc\tN\n", "t.csv:2: a row needs a lemma, a form and tags"),
        ("a\ta\tN;SG;PL\n", "t.csv:1: the tags N;SG;PL give one feature two values"),
        ("\n", "has no rows"),
    ],
)
def test_a_bad_row_is_named_by_its_line(table, content, message):
    with pytest.raises(GrammarError, match=message):
        table(content, BLOCK)


@pytest.mark.parametrize("seed", range(20))
def test_merged_rows_have_each_combination_once_in_any_order(table, seed):
    rng = random.Random(seed)
    rows = rng.sample(list(product("abc", "de", "fgh")), rng.randint(1, 18))
    results = []
    for _ in range(2):
        rng.shuffle(rows)
        results.append(table("form,class,x,y,z\n" + "".join(f"w,N,{','.join(r)}\n" for r in rows)).forms["w"])
    assert results[0] == results[1]
    assert sorted(c for each in results[0] for c in product(*(e.right for e in each.equations))) == sorted(
        rows
    )


def test_a_form_with_a_space_needs_an_entry_with_its_other_word(table):
    rows = "er\ter\tN;SG\nanrufen\truft an\tV;SG\nanrufen\tanruft\tV;SG\n"
    [notice] = table(rows, BLOCK).notices
    assert "t.csv:2: the form 'ruft an' has a space" in notice
    grammar = table(rows, BLOCK + " default N: noun  entry anrufen/V: verb  entry anrufen/V (an): split")
    parser = asptag.Parser(grammar)
    counts = [parser.parse(f"er {words}").count() for words in ("ruft an", "anruft", "ruft", "anruft an")]
    assert (counts, grammar.notices) == ([1, 1, 0, 0], ())


def test_an_edited_table_is_read_again(table, tmp_path):
    assert "dog" not in table(SHEET).forms and "dog" not in asptag.load(tmp_path / "g.tag").forms
    (tmp_path / "t.csv").write_text(SHEET + "dog,dog,N,noun,sg\n")
    assert "dog" in asptag.load(tmp_path / "g.tag").forms


def test_every_dutch_form_is_read_or_named(tmp_path):
    path = shared("data/unimorph/nld.tsv")
    (tmp_path / "g.tag").write_text(f"{TREES} table '{path}' {BLOCK}")
    grammar = load(tmp_path / "g.tag")
    rows = [line.split("\t") for line in path.read_text("utf-8").splitlines() if line]
    read = {(a.lemma, form) for form, analyses in grammar.forms.items() for a in analyses}
    assert read == {(lemma, form) for lemma, form, _ in rows if " " not in form}
    assert "'politiek correct' has a space" in grammar.notices[-1]
