"""`diff` names the sentences whose analyses an edit changes, and says how."""

import json
import random
from collections import Counter
from dataclasses import replace
from itertools import product

import pytest

import asptag
from asptag.grammar.trees import Kind
from asptag.workbench.diff import comparison
from tests.random_grammars import random_grammar

BASE = """\
tree verb: S [e=?e] { NP![i=?x]  VP [e=?e] { V+[e=?e]  NP![i=?y] } } means { ?e [giver=?x, gift=?y] }
tree reversed: S [e=?e] { NP![i=?y]  VP [e=?e] { V+[e=?e]  NP![i=?x] } } means { ?e [giver=?x, gift=?y] }
tree alone: S { NP!  VP { V+ } }
tree name: NP+
tree on_noun: NP [i=?x] { NP*[i=?x]  PP { P+  NP! } }
tree on_verb: VP { VP*  PP { P+  NP! } }
word Ada: name [i=?x] means { ?x [name=Ada] }
word tea: name [i=?x] means { ?x [name=tea] }
word Rome: name
word sends: verb
word sleeps: alone
word from: on_noun
word from: on_verb
"""
SENTENCES = ["Ada sends tea", "Ada sleeps", "Ada sends tea from Rome", "Ada sends Ada", "sleeps Ada"]
LONG = "Ada sends tea" + " from Rome" * 14


def compared(text, sentence, base=BASE, **options):
    old, new = (asptag.Parser(asptag.loads(each)) for each in (base, text))
    return comparison.compare(old, new, sentence, **options)


def kinds(change):
    return [each.kind for each in change.differences]


def test_exchanged_roles_change_the_meaning_alone_and_only_where_the_fillers_differ():
    edited = BASE.replace("giver=?x, gift=?y", "giver=?y, gift=?x", 1)
    found = asptag.diff(asptag.loads(BASE), asptag.loads(edited), SENTENCES)
    assert [each.sentence for each in found.changed] == ["Ada sends tea", "Ada sends tea from Rome"]
    (difference,) = found.changed[0].differences
    assert difference.old == ("the gift of 'sends' is 'tea'", "the giver of 'sends' is 'Ada'")
    assert difference.new == ("the gift of 'sends' is 'Ada'", "the giver of 'sends' is 'tea'")
    assert "Changed meaning (gift, giver): 2 sentences\n  trees: verb\n" in str(found)


@pytest.mark.parametrize("label", ["", "l: "])
def test_relations_and_literals_are_worded_with_the_words_of_their_arguments(label):
    base = "tree v: S { NP![i=?x] V+ NP![i=?y] } means { like(?e, ?x, ?y) }  tree n: NP+  word likes: v\n"
    base += "word Ada: n [i=?x] means { ada(?x) }  word tea: n [i=?x] means { tea(?x) }"
    base = base.replace("means { ", "means { " + label)
    (found,) = compared(base.replace("?x, ?y)", "?y, ?x)"), "Ada likes tea", base).differences
    assert (found.old, found.new) == (("like('likes', 'Ada', 'tea')",), ("like('likes', 'tea', 'Ada')",))


def test_a_lost_index_or_a_new_type_rule_changes_the_meaning():
    change = compared(BASE.replace("NP [i=?x] { NP*", "NP { NP*"), SENTENCES[2])
    assert (kinds(change), change.trees) == (["meaning"], ("on_noun",))
    typed = BASE.replace("[name=tea]", "[drink]") + "type drink, liquid\n"
    assert kinds(compared(typed + "type drink: liquid", SENTENCES[0], typed)) == ["meaning"]


def test_a_renamed_tree_is_no_change_but_another_tree_of_the_same_shape_is():
    change = compared(BASE.replace("on_noun", "low"), SENTENCES[2])
    assert (change.differences, change.renamed) == ((), (("on_noun", "low"),))
    swapped = BASE.replace("on_noun", "X").replace("on_verb", "on_noun").replace("X", "on_verb")
    assert compared(swapped, SENTENCES[2]).differences == ()
    other = compared(BASE.replace("sends: verb", "sends: reversed"), SENTENCES[0])
    assert (kinds(other), other.trees) == (["derivations", "meaning", "best"], ("reversed", "verb"))


def test_a_lost_attachment_is_named_with_its_tree_and_its_bracket():
    change = compared(BASE.replace("word from: on_noun", ""), SENTENCES[2])
    derivations, derived, *_ = change.differences
    assert (change.old_count, change.new_count, change.trees) == (2, 1, ("on_noun",))
    assert (derivations.old, derivations.new) == (("on_noun[from] adjoins to 'tea'",), ())
    assert derived.old == ("[NP tea from Rome]",)


def test_a_second_entry_for_the_same_tree_changes_only_the_derivations():
    change = compared(BASE + "word sleeps: alone [mood=calm]", "Ada sleeps")
    assert (kinds(change), change.new_count, change.trees) == (["derivations"], 2, ("alone",))
    assert "mood=calm" in change.differences[0].new[0]


def test_a_weight_changes_only_the_best_parse():
    heavy = [BASE.replace(f"from: {name}", f"from: {name} @weight(3)") for name in ("on_noun", "on_verb")]
    assert kinds(compared(heavy[1], SENTENCES[2], heavy[0], prefer="weights")) == ["best"]
    assert kinds(compared(heavy[1], SENTENCES[2], heavy[0], prefer="nodes")) == []


def test_millions_of_derivations_are_compared_without_listing_them():
    assert compared(BASE, LONG).old_count > 9_000_000
    assert compared(BASE.replace("on_verb", "high"), LONG).differences == ()
    assert kinds(compared(BASE.replace("giver=", "sender=", 1), LONG)) == ["meaning"]
    assert kinds(compared(BASE.replace("on_verb: VP", "on_verb: VP @NA"), LONG))[:2] == [
        "derivations",
        "derived",
    ]
    harmless = compared(BASE.replace("V+[e=?e]", "V+[e=?e, tense=now]", 1), LONG)
    assert (harmless.differences, harmless.sampled) == ((), True)


@pytest.mark.parametrize("rule", [':- tree(_, "on_verb").', '{ p }. :- tree(_, "on_verb"), p. :- not p.'])
def test_rules_hold_for_both_grammars(rule):
    change = compared(BASE.replace("word from: on_verb", ""), SENTENCES[2], rules=[asptag.Rules(rule)])
    assert (change.old_count, change.differences) == (1, ())


def test_the_command_reads_the_suite_beside_the_grammar_and_exits_with_1_on_a_change(cli, write):
    old, new = write(BASE, "old.tag"), write(BASE.replace("word sleeps: alone", ""), "new.tag")
    write("Ada sleeps\n*sleeps Ada\nAda sends tea\n", "old.tsv")
    result = cli("diff", old, new)
    assert result.status == 1
    assert "Lost its parse (alone): 1 sentence\n" in result.out and "'sleeps' is unknown" in result.out
    assert result.out.endswith("3 sentences: 1 changed, 1 the same, 1 with no parse in either\n")
    row = json.loads(cli("diff", new, old, "Ada sleeps", "-f", "json").out)
    assert (row["old_count"], row["new_count"], row["trees"]) == (0, 1, ["alone"])
    assert cli("diff", old, old).status == 0
    assert "Gained a parse" in cli("diff", old, old, "Ada", "--new-options=--start NP").out


def edited(grammar, rng):
    """Drop an entry, a tree's equations, or its adjunction constraints, or close its nodes."""

    def opened(node, admits):
        own = {"admits": admits, "obligatory": False} if node.kind in (Kind.INNER, Kind.ANCHOR) else {}
        return replace(node, children=tuple(opened(child, admits) for child in node.children), **own)

    tree = rng.choice([tree for tree in grammar.trees.values() if tree.anchors] or [*grammar.trees.values()])
    edits = [{"equations": ()}, {"root": opened(tree.root, None)}, {"root": opened(tree.root, frozenset())}]
    trees = {**grammar.trees, tree.name: replace(tree, **rng.choice(edits))}
    return replace(grammar, trees=trees, entries=tuple(e for e in grammar.entries if rng.random() < 0.9))


@pytest.mark.parametrize("seed", range(20))
def test_the_packed_comparison_agrees_with_listing_every_derivation(seed):
    def listed(parser, sentence):
        found = list(parser.parse(sentence))
        trees = (
            tuple((n.name, n.anchors, *((a[:2], a.place) for a in n.children)) for n in each.tree.walk())
            for each in found
        )
        return (Counter(trees).keys(), len(found)), {each.derived for each in found}

    grammar = random_grammar(seed)
    parsers = asptag.Parser(grammar), asptag.Parser(edited(grammar, random.Random(seed)))
    for sentence in (" ".join(words) for size in (2, 3) for words in product("ab", repeat=size)):
        change = comparison.compare(*parsers, sentence)
        if change.old_count and change.new_count and max(change.old_count, change.new_count) < 200:
            old, new = (listed(parser, sentence) for parser in parsers)
            expected = ["derivations"] * (old[0] != new[0]) + ["derived"] * (old[1] != new[1])
            assert [kind for kind in kinds(change) if kind != "best"] == expected, sentence
