from xml.etree import ElementTree

from asptag.workbench.catalogue import look_up
from tests.shared import shared


def names(grammar, name):
    return [exhibit.anchored.tree.name for section in look_up(grammar, name) for exhibit in section.exhibits]


def test_a_word_has_its_own_features_on_its_tree(cli, small):
    out = cli("show", "-g", small, "dogs").out
    assert "Tree noun: initial" in out and "small.tag:5" in out
    assert "N (2)   bottom: [num=pl]" in out and "D (1)   top:    [num=?num]" in out
    assert "num=" not in cli("show", "-g", small, "dogs", "--no-features").out


def test_tree_family_and_word_of_one_name(english):
    grammar = english.grammar
    assert names(grammar, "<degree>") == ["degree_of_adjective", "degree_of_adverb"]
    assert names(grammar, "pp_on_verb") == ["pp_on_verb"]
    assert names(grammar, "auxiliary") == ["auxiliary", "inverted_auxiliary"]
    assert names(grammar, "not")[:2] == ["not", "not"] and "not_before_to" in names(grammar, "not")


def test_a_word_is_shown_as_a_co_anchor_and_as_a_fixed_word(english):
    assert "particle_first" in names(english.grammar, "up")
    assert "noun_of" in names(english.grammar, "of")


def test_trees_whose_features_clash_with_the_word_are_only_counted(cli, write):
    out = cli("show", "-g", write("tree a: S+[][f=a]  tree b: S+[][f=b]  word x: a, b [f=b]"), "x").out
    assert "gives it 1 tree; in 1 more, features clash" in out and "Tree a" not in out


def test_xtag_names_need_no_greek(xtag):
    assert names(xtag.grammar, "nx0V") == names(xtag.grammar, "alphanx0V") == ["αnx0V"]
    assert "αNXN" in names(xtag.grammar, "dog/N")


def test_xmg_word(cli):
    assert "eats" in cli("show", "-g", shared("data/xmg/pizza"), "eats").out


def test_unknown_name(cli):
    run = cli("show", "intransitiv")
    assert run.status == 2 and "the nearest are intransitive" in run.err


def test_svg_keeps_words_as_text(cli, write):
    out = cli("show", "-g", write("tree t: S { X+[f='a&b'] }  word '<b>': t"), "<b>", "-f", "svg").out
    texts = [element.text for element in ElementTree.fromstring(out).iter()]
    assert "<b>" in texts and "top: [f=a&b]" in texts


def test_automata_are_for_trained_models(cli, model):
    assert "HEAD" in cli("show", "-g", model, "chase", "--automaton").out
    assert cli("show", "-g", model, "chase", "--automaton", "-f", "dot").out.startswith("digraph")
    assert "not a trained model" in cli("show", "dog", "--automaton").err


def test_in_a_sentence_a_word_has_only_the_trees_of_its_derivations(cli):
    def trees(*words):
        return [line.split()[1][:-1] for line in cli("show", *words).out.splitlines() if line[:5] == "Tree "]

    sentence = "Kim saw the man with a telescope"
    assert trees("with", "--in", sentence) == ["pp_on_noun", "pp_on_verb"]
    assert trees("2", "--in", sentence) == ["transitive"] and len(trees("saw")) > 5
    assert "noun_of" in trees("of", "--in", "Kim saw a picture of Sandy")
    assert "to choose from, and no parse" in cli("show", "saw", "--in", "saw saw the").out
    assert "'dog' is not in the sentence" in cli("show", "dog", "--in", sentence).err


def test_chosen_features_are_matrices_on_the_nodes(cli, small):
    run = cli("show", "-g", small, "dogs", "--features", "num,nmu")
    assert "b [num  pl]" in run.out and "bottom:" not in run.out
    assert "No node has the feature nmu" in run.err


def test_a_picture_names_files_without_their_folders(cli, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    for format in ("latex", "svg"):
        out = cli("show", "-f", format, "clausal_bridge", "think").out
        assert "clauses.tag:" in out and "grammars/" not in out
