import random
import re

import pytest

from asptag.errors import AsptagError
from asptag.grammar.dependencies import dependencies
from asptag.output.bracket import Brackets
from asptag.treebanks import extraction, reading
from asptag.treebanks.dependencies import projective
from asptag.treebanks.heads import HeadRules
from asptag.treebanks.supertags import derivation_of
from tests.models.supertagger.samples import BRACKETS, conllu, extracted, saved
from tests.shared import shared


def written(node):
    leaf = {"anchor": f"({node.category} <>)", "slot": f"{node.category}!", "empty": node.category}
    return leaf.get(node.kind) or f"({node.category} {' '.join(map(written, node.children))})"


def supertags(sentence):
    return [(written(use.supertag.root), use.supertag.sister) for use in sentence.uses]


def derivation(sentence):
    return derivation_of(sentence.words, sentence.uses, [use.supertag.tree("t") for use in sentence.uses])


def test_arguments_leave_slots_and_adjuncts_become_sisters(tmp_path):
    sentence = extracted(tmp_path, BRACKETS)[2]
    assert supertags(sentence) == [
        ("(NP (DT <>))", "left"),
        ("(NP (NN <>))", None),
        ("(ROOT (S NP! (VP (VBZ <>))))", None),
        ("(VP (PP (IN <>) NP!))", "right"),
        ("(NP (DT <>))", "left"),
        ("(NP (NN <>))", None),
        ("(S (. <>))", "right"),
    ]
    assert sentence.heads == (2, 3, 0, 3, 6, 4, 3)
    assert sentence.relations == ("mod", "sbj", "root", "loc", "mod", "arg", "punct")


def test_a_function_tag_makes_a_noun_phrase_an_adjunct_and_the_first_conjunct_heads(tmp_path):
    sentence = extracted(tmp_path, BRACKETS)[4]
    assert sentence.heads == (4, 1, 1, 0, 4, 4)
    assert supertags(sentence)[4] == ("(VP (NP (NN <>)))", "right")


def test_a_trace_stays_in_its_governors_tree(tmp_path):
    sentence = extracted(tmp_path, BRACKETS)[3]
    assert sentence.words == ("John", "tries", "to", "sleep", ".")
    assert supertags(sentence)[2] == ("(S (NP-SBJ (-NONE- *)) (VP (TO <>) VP!))", None)


def test_escaped_brackets_are_words(tmp_path):
    [sentence] = extracted(tmp_path, "(NP (-LRB- -LRB-) (NN a-RRB-) (CD 1-2))")
    assert sentence.words == ("(", "a)", "1-2")
    assert sentence.uses[0].supertag.part_of_speech == "-LRB-"


def test_head_rules_can_be_replaced(tmp_path):
    path = saved(tmp_path, "(SENT (NP-SUJ (N Jean)) (VN (CL se) (V lave)))")
    [sentence] = extraction.extracted(reading.read(path), HeadRules("# French\nSENT left VN\nVN right V"))
    assert sentence.heads == (3, 3, 0)
    assert extraction.extracted(reading.read(path))[0].heads == (0, 1, 2)
    with pytest.raises(AsptagError, match="rules:2: a head rule is"):
        HeadRules("\nVN V", "rules")


def test_core_relations_are_slots(tmp_path):
    text = conllu("Mary/PROPN/3/nsubj often/ADV/3/advmod sees/VERB/0/root him/PRON/3/obj")
    assert supertags(extracted(tmp_path, text)[0]) == [
        ("(nsubj (PROPNP (PROPN <>)))", None),
        ("(VERBP (advmod (ADVP (ADV <>))))", "left"),
        ("(ROOT (VERBP nsubj! (VERB <>) obj!))", None),
        ("(obj (PRONP (PRON <>)))", None),
    ]


def test_multiword_tokens_and_empty_nodes_are_not_words(tmp_path):
    rows = conllu("va/VERB/0/root à/ADP/4/case le/DET/4/det parc/NOUN/1/obl").splitlines(keepends=True)
    rows[1:1] = ["1.1\tva" + "\t_" * 8 + "\n", "2-3\tau" + "\t_" * 8 + "\n"]
    [sentence] = extracted(tmp_path, "# text = va au parc\n" + "".join(rows))
    assert (sentence.words, sentence.heads) == (("va", "à", "le", "parc"), (0, 4, 4, 1))


def test_an_extraposed_modifier_is_lifted_but_scored_as_it_was(tmp_path):
    text = conllu("men/NOUN/2/nsubj came/VERB/0/root from/ADP/4/case Rome/PROPN/1/nmod")
    [sentence] = extracted(tmp_path, text)
    assert sentence.lifted
    assert [use.head for use in sentence.uses] == [2, 0, 4, 2]
    assert sentence.heads == (2, 0, 4, 1)


def test_any_dependency_tree_is_accepted_and_lifting_only_raises_words(tmp_path):
    rng, trees = random.Random(7), []
    for _ in range(150):
        order = rng.sample(range(1, 9), 8)
        heads = {word: rng.choice(order[:index] or [0]) for index, word in enumerate(order)}
        trees.append([heads[word] for word in range(1, 9)])
    texts = [" ".join(f"w/X/{head}/{rng.choice(['obj', 'obl'])}" for head in heads) for heads in trees]
    for heads, sentence in zip(trees, extracted(tmp_path, conllu(*texts)), strict=True):
        lifted = projective(heads)
        assert tuple(word.head for word in dependencies(derivation(sentence))) == lifted
        for old, new in zip(heads, lifted, strict=True):
            while old not in (0, new):
                old = heads[old - 1]
            assert old == new


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        (conllu("a/X/2/dep b/X/1/dep c/X/0/root"), "cycle"),
        (conllu("a/X/0/root b/X/0/root"), "more than one root"),
        (conllu("a/X/_/dep b/X/0/root"), "no head"),
        (conllu("a/X/9/dep b/X/0/root"), "no head"),
        ("(S (-NONE- *))", "no word"),
        ("(S (NP the dog) (VP (V barks)))", "no part of speech"),
        ("(S " * 150 + "(V go)" + ")" * 150, "limits on depth"),
    ],
)
def test_a_tree_that_cannot_be_used_is_rejected_with_its_reason(tmp_path, text, fault):
    [sentence] = extracted(tmp_path, text)
    assert fault in sentence.fault
    assert not sentence.uses


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("(S (V go))\n(S (V go)\n", "treebank:2:1: this tree is never closed"),
        ("(S (V go)))", "treebank:1:11: ')' closes nothing"),
        ("(S (V go)) stray", "treebank:1:12: expected '('"),
        ("(S (V))", "treebank:1:4: '(V)' has nothing under it"),
        ("(S " * 5000, "deeper than the limit"),
        ("1 go _ VERB _ _ 0 root _ _", "treebank:1: expected 10 columns"),
        (conllu("a/X/zero/root"), "treebank:1: this is not a row of CoNLL-U"),
        (conllu("a/X/0/root")[:-1] * 2, "treebank:2: expected word 2, but found '1'; a blank line"),
        ("\nJohn sleeps", "treebank:2: expected a bracketed tree or a row of CoNLL-U"),
        ("# nothing\n", "has no sentence"),
    ],
)
def test_a_malformed_file_is_an_error_with_its_place(tmp_path, text, message):
    with pytest.raises(AsptagError, match=re.escape(message)):
        extracted(tmp_path, text)


def test_real_bracketed_trees_come_back_from_their_derivations(tmp_path):
    texts = shared("data/treebanks/gum/dev.ptb").read_text("utf-8").strip().split("\n\n")[::4]
    for text, sentence in zip(texts, extracted(tmp_path, "\n".join(texts)), strict=True):
        bare = re.sub(r"(?<=\()([A-Z]+)(-[A-Z]+)+(?= )", r"\1", " ".join(text.split()))
        assert Brackets()(derivation(sentence)) == bare.replace("’", "'").replace("‘", "'")


def test_real_dependency_trees_come_back_from_their_derivations():
    sentences = extraction.extracted(reading.read(shared("data/treebanks/atis/dev.conllu")))
    assert len(sentences) == 572
    for sentence in sentences:
        found = dependencies(derivation(sentence))
        assert (tuple(word.head for word in found) == sentence.heads) != sentence.lifted
        assert tuple(word.relation for word in found) == sentence.relations
