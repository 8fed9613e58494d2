"""`why` and `check` name the words and the variables that are really at fault."""

import asptag

CASES = """
tree clause: S { NP! [case=nom]  V+  NP! [case=dat] }
tree inverted: S { NP! [case=dat]  V+  NP! [case=nom] }
tree noun: NP [][case=?c] { D! [case=?c]  N+ [case=?c] }
tree article: D+
word ho: article [case=nom]  word ton: article [case=acc]  word toi: article [case=dat]
lemma Adam: noun { word Adam: [case=nom]  word Adam: [case=acc]  word Adam: [case=dat] }
word helps: clause, inverted
"""


def test_a_phrase_that_is_good_in_itself_clashes_with_the_verb():
    said = str(asptag.why(asptag.loads(CASES), "ton Adam helps toi Adam")).splitlines()[3]
    assert "case is nom for the tree clause[helps], but acc" in said


def test_of_two_phrases_that_could_be_wrong_the_later_is_blamed():
    said = str(asptag.why("german", "der Mann hilft die Frau")).splitlines()
    assert "case is dat" in said[3] and "noun[Frau] fills" in said[4]


def test_a_lone_variable_is_found_in_a_tree_with_a_meaning_and_inside_it():
    text = """tree s: S { NP! [num=?num, i=?x]  V+ [num=?nmu] } means { ?e [agent=?x, theme=?yy], l: run(?t) }
        tree n: NP+  word a: n [num=sg, i=k]  word b: s"""
    lone = [
        each.message.split()[2]
        for each in asptag.check(asptag.loads(text))
        if "links nothing" in each.message
    ]
    assert sorted(lone) == ["?nmu", "?num", "?yy"]
