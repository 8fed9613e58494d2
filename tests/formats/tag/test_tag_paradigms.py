import pytest

import asptag
from asptag.errors import GrammarError
from asptag.formats.tag import dumps, loads

TREES = "tree t: S { V+ }  tree two: S { V+  P+ }\n"
WEAK = TREES + "paradigm weak '*en' { '*e' [pers=1], '*t' [pers=3], 'ge*t' [form=participle] }\n"


def forms(grammar):
    """Each form with its lemma and its features, as text."""
    return sorted(
        " ".join(
            [form, a.lemma, *(f"{e.left.features[-1]}={'|'.join(sorted(e.right))}" for e in a.equations)]
        )
        for form, analyses in grammar.forms.items()
        for a in analyses
    )


def test_a_paradigm_puts_the_stem_into_each_cell():
    assert forms(loads(WEAK + "forms machen/V, sagen/V: weak")) == [
        *("gemacht machen form=participle", "gesagt sagen form=participle"),
        *("mache machen pers=1", "macht machen pers=3", "sage sagen pers=1", "sagt sagen pers=3"),
    ]


def test_without_a_pattern_the_stem_is_the_lemma():
    text = (
        TREES + "forms cat/N [kind=animal]: noun [count=+]  paradigm noun [pers=3] { * [n=sg], '*s' [n=pl] }"
    )
    assert forms(loads(text)) == [
        "cat cat kind=animal count=+ pers=3 n=sg",
        "cats cat kind=animal count=+ pers=3 n=pl",
    ]


def test_a_listed_form_replaces_the_cells_that_have_all_its_features():
    found = forms(loads(WEAK + "forms studieren/V: weak { studiert [form=participle], x [pers=1, old=+] }"))
    assert [each.split()[0] for each in found] == ["studiere", "studiert", "studiert", "x"]


def test_a_cell_with_a_choice_keeps_the_values_that_are_not_replaced():
    text = TREES + "paradigm p { '*n' [c=a|b, n=sg|pl] }  forms x: p { y [c=a, n=pl] }"
    assert forms(loads(text)) == ["xn x c=a n=sg", "xn x c=b n=pl|sg", "y x c=a n=pl"]


def test_a_paradigm_builds_on_another_and_can_be_replaced():
    text = WEAK + "paradigm dental: weak { '*et' [pers=3], 'ge*et' [form=participle] }  forms reden/V: dental"
    assert sorted(loads(text).forms) == ["geredet", "rede", "redet"]
    assert "red" in loads(text + "\nreplace paradigm weak '*en' { * [pers=1] }").forms


def test_a_cell_with_a_space_goes_with_the_entry_that_has_its_other_word():
    text = (
        TREES
        + """paradigm an 'an*en' { '*t an' [pers=3], 'an*t' [pers=3] }  forms anrufen/V: an
        entry anrufen/V: t  entry anrufen/V (an): two"""
    )
    parser = asptag.Parser(loads(text))
    assert [parser.parse(s).count() for s in ("ruft an", "anruft", "ruft", "anruft an")] == [1, 1, 0, 0]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("forms tun/V: weak", "3:7: the lemma 'tun' does not fit the pattern '\\*en'"),
        ("forms en/V: weak", "does not fit"),
        ("forms sagen/V: waek", "paradigm 'waek' is not defined; did you mean 'weak'"),
        ("paradigm weak { x }", "defined twice"),
        ("paradigm p 'en' { x }", "one \\* for the stem"),
        ("paradigm p: q  paradigm q: p", "builds on itself"),
        ("forms sagen/V: weak { sag }", "needs features"),
        ("default V: t [pred=$lemma]", "only in a meaning"),
        ("default V: t means { l: $form(?x) }", "only \\$lemma"),
        ("tree u: V+ means { $lemma(?x) }", "only an entry"),
    ],
)
def test_mistakes_are_named(text, message):
    with pytest.raises(GrammarError, match=message):
        loads(WEAK + text)


@pytest.mark.parametrize("word", ["table", "paradigm", "class", "exclusive", "as", "except", "named"])
@pytest.mark.parametrize("gap", [" ", "\n"])
def test_the_newer_keywords_are_names_wherever_they_were(word, gap):
    text = f"""{TREES} tree {word}: S {{ {word} V+ }}  forms {word}/N {{ {word} }}  forms lay/V {{ lay }}
        entry lay/V{gap}{word}/N: two  entry lay/V{gap}{word}: two  entry lay/V:{gap}{word}
        remove entry lay/V{gap}{word}/N  remove entry lay/V{gap}{word}"""
    assert [entry.trees for entry in loads(text).entries] == [(word,)]


def test_a_paradigm_may_follow_an_edit():
    text = TREES + "entry a/V: t  remove entry a/V\nparadigm p { '*s' }  forms a/V: p"
    assert list(loads(text).forms) == ["as"]


def predicates(text, sentence):
    return [literal[1] for literal in asptag.Parser(loads(text)).parse(sentence).best().literals]


def test_each_entry_means_its_own_lemma():
    text = WEAK + "forms sagen/V, lachen/V: weak  entry sagen/V, lachen/V: t means { l: $lemma(?e) }"
    assert predicates(text, "sagt") + predicates(text, "lache") == ["sagen", "lachen"]
    assert predicates(TREES + "word a: t means { l: '$lemma'(?e) }", "a") == ["$lemma"]


def test_a_tree_means_the_lemma_of_its_entry():
    text = "tree t: S { V+ } means { l: $lemma(?e) }  lemma go: t { word went }"
    assert predicates(text, "went") == predicates(dumps(loads(text)), "went") == ["go"]
