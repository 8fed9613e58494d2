import pickle
import re
from itertools import permutations

import pytest

import asptag
from asptag import limits
from asptag.errors import GrammarError
from asptag.formats import tag
from asptag.formats.tag import notation

BASE = """\
class clause:           S#s { VP#vp { V+#verb } }
class subject:          S#s { NP! [case=nom, agr=?a]  VP#vp { V+#verb [agr=?a] } }
class object(?case):    VP#vp { V+#verb  NP! [case=?case] }
class wh_object(?case): S { NP! [case=?case, wh=+]  S#s }
class middle(?case):    VP#vp { NP! [case=?case]  V+#verb }
class active = clause & subject
tree pronoun: NP+
"""


def load(text):
    return tag.loads(BASE + text, "g.tag")


def spelled(grammar, family="f"):
    """Each tree of a family as the writer spells it, without the names of nodes."""
    texts = {name: notation.tree(grammar.trees[name], grammar.trees) for name in grammar.families[family]}
    return {
        name: " ".join(re.sub(r"#\w+", "", text).partition(":")[2].split()) for name, text in texts.items()
    }


def trees(text):
    return spelled(load(text))


def reasons(text):
    return [(name, each.reason) for name, each in load(text).classes[0].failures()]


def test_a_choice_gives_a_tree_for_each_alternative():
    subject = "NP! [case=nom, agr=?agr]"
    assert trees("family f = active & (object(acc) | wh_object(acc))") == {
        "f_object_acc": f"S {{ {subject} VP {{ V+ [agr=?agr] NP! [case=acc] }} }}",
        "f_wh_object_acc": f"S {{ NP! [case=acc, wh=+] S {{ {subject} VP {{ V+ [agr=?agr] }} }} }}",
    }


@pytest.mark.parametrize(
    ("argument", "shape"),
    [
        ("middle", "S {{ VP {{ {} {} {} V+ }} }}"),
        ("layer", "S {{ VP {{ {} VP {{ {} VP {{ {} VP {{ V+ }} }} }} }} }}"),
    ],
)
def test_unordered_arguments_scramble(argument, shape):
    found = trees(f"""
        class layer(?case): S#s {{ ...VP {{ NP! [case=?case]  ...VP#vp }} }}
        class low: S#s {{ ...VP#vp {{ V+#verb }} }}
        family f = low & {argument}(nom) & {argument}(dat) & {argument}(acc)""")
    assert found == {
        "_".join(["f", *order]): shape.format(*(f"NP! [case={case}]" for case in order))
        for order in permutations(["nom", "dat", "acc"])
    }


@pytest.mark.parametrize(
    ("combination", "names"),
    [
        ("clause & object(acc)?", "f f_object_acc"),
        ("clause & object(a) | clause & object(b)", "f_clause_object_a f_clause_object_b"),
        ("clause & ('': object(a) | short: object(b) | none: ())", "f f_short f_none"),
        ("('': clause | passive = active) & (vp: object(a))?", "f f_vp passive passive_vp"),
        ("clause & (x: subject & (object(+) | object(-)))?", "f f_x_object_plus f_x_object_minus"),
        ("clause & middle(a) & middle(a)", "f"),
        ("clause & middle(a|b) & middle(b|a)", "f"),
        ("clause & either & either", "f_middle_a f_middle_b"),
        ("clause & (subject | active)", "f_subject"),
        ("clause & middle(a) & twin", "f"),
        ("clause & (middle(a) | named)", "f_middle_a"),
        ("clause & either & object(c)? & !object", "f_middle_a f_middle_b"),
        ("clause & gap(a)? & gap(b)?", "f f_gap_b f_gap_a"),
        ("clause & middle(a) & named & middle(b) & !pronoun", "f_a_o_b f_a_b_o f_b_a_o"),
    ],
)
def test_trees_are_counted_once_and_named_for_their_choices(combination, names):
    found = trees(f"""
        class either = middle(a) | middle(b)
        class twin: VP#vp {{ NP! [case=a]  V+#verb }}
        class named: VP#vp {{ NP!#o [case=a]  V+#verb }}
        class gap(?c) @one_of(gaps) = object(?c)
        family f = {combination}""")
    assert list(found) == names.split()


def test_a_name_that_the_lexicon_uses_keeps_two_trees_apart():
    text = "class named: VP#vp { NP!#o [case=a]  V+#verb }  family f = clause & (middle(a) | named)"
    assert len(trees(text + " word x: <f> where { #o.top.n = sg }")) == 2


def test_names_survive_an_edit_elsewhere():
    family = "family f = active & middle(a) & middle(b) & (object(c) | {} object(d))"
    before = trees(family.format(""))
    after = trees("family e = active & object(x)? " + family.format("wh_object(e) |"))
    assert before.items() < after.items()


def test_a_name_that_is_taken_gets_a_number_and_a_warning():
    grammar = load("family f = clause & ('': object(a) | '': object(b))")
    assert grammar.families["f"] == ("f", "f_2")
    assert "a second tree 'f' is called 'f_2'" in grammar.oddities[0][1]


@pytest.mark.parametrize(
    ("piece", "daughters"),
    [
        ("X!", ["V+ A! X!", "V+ X! A!", "X! V+ A!"]),
        ("X! @first", ["X! V+ A!"]),
        ("X! @last", ["V+ A! X!"]),
        ("_#verb  X! @next", ["V+ X! A!"]),
        ("X! @first @last", []),
    ],
)
def test_a_daughter_can_be_first_last_or_next(piece, daughters):
    found = trees(f"class a: VP#vp {{ V+#verb A! }}  class x: _#vp {{ {piece} }}  family f = a & x")
    assert sorted(found.values()) == [f"VP {{ {each} }}" for each in daughters]


def test_a_node_somewhere_below_hangs_under_each_inner_node():
    assert trees("class x: S#s { ...X!#x  ...V+#verb }  family f = clause & x") == {
        "f_x_in_s": "S { X! VP { V+ } }",
        "f_x_in_vp": "S { VP { X! V+ } }",
    }


def test_a_variable_belongs_to_one_use_unless_it_is_passed_in():
    classes = "class a(#n, ?v): VP#vp { V+#verb  NP!#n [i=?v, j=?own, k=?own] }  class o: _#vp { _#x  _#y }"
    [tree] = trees(classes + " family f = o & a(#x, ?i) & a(#y, ?i)").values()
    assert tree == "VP { V+ NP! [i=?i, j=?j, k=?j] NP! [i=?i, j=?j2, k=?j2] }"


def test_a_choice_of_values_that_is_passed_on_is_one_value():
    text = "class both(?c) = middle(?c) & object(?c)  family f = both(a|b)"
    assert trees(text) == {"f": "VP { NP! [case=?case & a|b] V+ NP! [case=?case & a|b] }"}


def test_a_parameter_can_be_a_category_a_word_a_feature_a_bundle_or_a_predicate():
    [tree] = trees("""
        features oblique: [case=dat]
        class pp(?c, ?p, ?role, ?b, ?agr): VP#vp [e=?e] { V+#verb  PP { P { ?p }  ?c! [?b, i=?x, agr=?agr] } }
          means { ?e [?role=?x], l: ?p(?x) }
        family f = pp(NP|S, by, agent, oblique, [num=sg])""").values()
    assert "P { 'by' } NP|S! [case=dat, i=?i, agr=[num=sg]]" in tree
    assert "?e [agent=?i], l: by(?i)" in tree


def test_meanings_of_classes_are_joined(tmp_path):
    (tmp_path / "g.tag").write_text("""
        class verb(?e): S#s { V+#v } means { l: $lemma(?e) }
        class argument(?e, ?role): S#s { NP! [i=?x]  V+#v } means { l: ?role(?e, ?x) }
        family f = verb(?e) & argument(?e, agent) & argument(?e, theme)
        tree name: NP+ [i=?x] where { ?x = ?y } means { ?y = $lemma }
        word sees: <f>  word Kim, Sam: name""")
    found = asptag.Parser(tmp_path / "g.tag").parse("Kim Sam sees")
    said = sorted(sorted(re.findall(r"(agent|theme)\(\w+, ?(\w+)", asptag.dumps(each))) for each in found)
    assert said == [[("agent", "Kim"), ("theme", "Sam")], [("agent", "Sam"), ("theme", "Kim")]]


def test_constraints_on_adjunction_and_annotations_of_trees_are_joined():
    grammar = load("""
        class modifier(?c) @weight(2): VP#r { ?c+  VP* }
        family adverbs @weight(1) = modifier(A) | modifier(B) | modifier(C)
        class one: _#vp @SA(<adverbs>)
        class two: _#vp @OA(adverbs_modifier_B, pronoun)
        class left @sister(left): VP { A+ }
        tree t = clause & one & two
        tree s = left""")
    node = grammar.trees["t"].nodes[(1,)]
    assert (node.admits, node.obligatory) == ({"adverbs_modifier_B"}, True)
    assert (grammar.trees["adverbs_modifier_A"].weight, grammar.trees["s"].sister) == (3, "left")


def test_a_family_in_a_family_keeps_its_trees_and_can_be_built_on():
    grammar = load("""
        family listed: { <all>, pronoun }
        family all = <f> | g | t | more: <f> & middle(x)
        family f = clause & object(a)?
        family g = clause & (same: object(a) | object(b))
        tree t: S#s { VP#vp { V+#verb } X! }
        tree u = t & object(c)""")
    names = ("f", "f_object_a", "g_object_b", "t", "all_more", "all_more_object_a")
    assert (grammar.families["all"], grammar.families["listed"]) == (names, (*names, "pronoun"))
    assert len(grammar.trees["u"].nodes) == 5


@pytest.mark.parametrize(
    ("text", "summary", "lines"),
    [
        ("_#verb [agr=a]\nclass y: _#verb [agr=b]", "agr cannot be both a and b", {8, 9}),
        ("_#vp { A!#a [c=x] }\nclass y: _#a [][c=y]", "c cannot be both x and y", {8, 9}),
        ("_#s [c=x]\nclass y: where { @top.c = y }", "c cannot be both x and y", {8, 9}),
        ("NP#vp\nclass y: _#s", "#vp cannot be both VP and NP", {1, 8}),
        ("VP!#vp\nclass y: _#s", "#vp cannot be both an inner node and a slot", {1, 8}),
        ("_#vp @NA\nclass y: _#vp @OA", "#vp cannot be both @NA and @OA", {1, 9}),
        ("_#vp { A!#a B!#b }\nclass y: _#vp { _#b _#a }", "these orders contradict each other", {8, 9}),
        ("X { A! }\nclass y: _#s", "nothing connects S#s and X", {1, 8}),
        ("_#s { X#x }\nclass y: _#s", "no class gives X#x daughters or a mark", {8}),
        ("_#s { A* @first }\nclass y: _#s { B* @last }", "it has more than one foot", {8, 9}),
        ("_#s\nclass y: where { #o.top.a = b }", "no class gives it the node #o", {9}),
    ],
)
def test_an_alternative_that_never_gives_a_tree_is_explained_by_its_lines(text, summary, lines):
    [(name, reason)] = reasons(f"class x: {text}\nfamily f = clause & (x & y)?")
    assert (name, reason.summary) == ("x & y", summary)
    assert {remark.source.line for remark in reason.remarks} == {*lines, 10}


def test_an_alternative_that_works_in_one_family_is_not_reported():
    text = "class x = (wh_object(a) | object(a)) family f = active & x & !object  family g = active & x"
    assert reasons(text) == []


def test_a_family_without_trees_gets_a_notice():
    [notice] = load("family f = clause & wh_object(a) & wh_object(b)").notices
    assert notice.startswith("g.tag:8:8: family 'f' gives no tree") and "g.tag:4:25" in notice


def test_a_stored_grammar_can_list_the_alternatives_of_a_class():
    grammar = load("class any(?c) = clause & (object(?c) | NP: pronoun)  family f = any(a)")
    [classes] = pickle.loads(pickle.dumps(grammar.classes))
    assert classes.traces == {"f_object_a": ("f", "any", "clause", "object")}
    assert classes.sources["any"].line == 8
    assert [bool(each.reason) for each in classes.alternatives("any")] == [False, True]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("family f = claus & subject", "8:12: class 'claus' is not defined; did you mean 'clause'?"),
        ("family f = claus | subject", "8:12: class 'claus' is not defined; did you mean 'clause'?"),
        ("class unused = clause & !claus", "8:26: class 'claus' is not defined"),
        ("class unused(?x): A! [nom]", "8:23: feature bundle 'nom' is not defined"),
        ("family f = object", "8:12: class 'object' takes the arguments (?case); it is defined at g.tag:3:7"),
        ("family f = object(#o)", "8:12: class 'object' takes the arguments (?case)"),
        ("family f = clause(a)", "8:12: class 'clause' takes no arguments"),
        ("class a = b  class b = clause & a?", "8:33: class 'a' contains itself: a -> b -> a"),
        ("family a = <b>  family b: { <a> }", "family 'a' contains itself: a -> b -> a"),
        ("class clause: A+", "8:7: class 'clause' is defined twice"),
        ("class a(?x, ?x): A+", "8:7: class 'a' has two parameters of one name"),
        ("class a: ?c!", "8:10: ?c can be a category or a word only as a parameter"),
        ("tree t: A+ [?f=a]", "8:13: ?f can name a feature only as a class's parameter"),
        ("class a: A! @first", "8:10: @first is for a daughter"),
        ("class a: S { A! @next }", "8:14: @next puts a node just after"),
        ("class a: S { ...A! @last }", "8:17: @first and @last are for daughters"),
        ("class a: S { A! } where { @2.top.a = b }", "8:27: class 'a' has no node @2"),
        ("tree t = clause & subject?", "8:6: tree 't' gives 2 trees (t, t_subject)"),
        (
            "tree t = wh_object(a)",
            "8:6: tree 't' gives no tree\n  with wh_object: no class gives S#s daughters",
        ),
        ("replace class clase: A+", "8:15: class 'clase' is not defined"),
        ("remove class middle", "8:14: no tree is made with the class 'middle'"),
        ("tree t: A+ [a=? ]", "8:15: '?' must be followed by a name"),
    ],
)
def test_errors_name_their_place(text, message):
    with pytest.raises(GrammarError, match=re.escape(message)):
        load(text)


@pytest.mark.parametrize(("limit", "joint"), [("CLASS_TREES", "&"), ("CLASS_DESCRIPTIONS", "? &")])
def test_an_explosion_is_refused_with_the_name_of_its_family(monkeypatch, limit, joint):
    monkeypatch.setattr(limits, limit, 50)
    with pytest.raises(GrammarError, match=r"8:26: (family )?'f' has more .* than the limit of 50"):
        load("family e = active family f = " + joint.join(f" middle({n}) " for n in range(7)))


def test_choices_that_clash_are_not_multiplied_out():
    choices = " & ".join(f"(set({n}, a) | set({n}, b))" for n in range(30))
    assert len(trees(f"class set(?n, ?v): _#s [v=?v]  family f = clause & {choices}")) == 2


@pytest.mark.parametrize(
    ("edit", "expected"),
    [
        ("remove class object", {"f": "S { VP { V+ } }"}),
        ("remove tree f", {"f_o": "S { VP { V+ NP! [case=a] } }"}),
        (
            "remove tree f change class object { replace @1.2.top.case = b }",
            {"f_o": "S { VP { V+ NP! [case=b] } }"},
        ),
        ("replace class object(?c): _#vp { ?c! @first } remove tree f", {"f_o": "S { VP { a! V+ } }"}),
        ("replace family f = clause & middle(b)", {"f": "S { VP { NP! [case=b] V+ } }"}),
        ("replace family f: { f }", {"f": "S { VP { V+ } }"}),
        ("replace tree f_o: S { V+ } remove tree f", {"f_o": "S { V+ }"}),
        ("replace tree f_o = middle(b) remove tree f", {"f_o": "VP { NP! [case=b] V+ }"}),
        ("remove tree <f> add tree t = clause change family f { add t }", {"t": "S { VP { V+ } }"}),
    ],
)
def test_an_included_grammar_of_classes_can_be_edited(tmp_path, edit, expected):
    (tmp_path / "base.tag").write_text(BASE + "family f = clause & (o: object(a))?  word x: <f>")
    assert spelled(tag.loads(f"#include 'base.tag'\n{edit}", str(tmp_path / "g.tag"))) == expected


def test_class_is_no_reserved_word():
    grammar = tag.loads("""
        tree class: class { class+ [class=class]
        class }
        family f: { class }
        entry skip/V
        class/N: class
        entry skip/V class/N, skip/V
        class trip: class
        remove entry skip/V
        class trip: class
        class c: S { V+ }
        remove entry skip/V class/N
        class d: S#s [a=[b=c]] { V+ }
        tree t = c""")
    assert (list(grammar.trees), grammar.entries) == (["class", "t"], ())
