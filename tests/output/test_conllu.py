from dataclasses import replace
from urllib.parse import unquote

import pytest

from asptag.grammar.dependencies import dependencies
from asptag.grammar.derivation import BareDerivation
from asptag.output.characters import visible
from asptag.output.result import Placing, Result
from tests.output.samples import FAILURE, ODD_WORDS, odd, parsed, random_derivations, result_of, written


def read(*results):
    return pytest.importorskip("conllu").parse(written("conllu", *results))


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("the old man can sleep", [(3, "arg"), (3, "mod"), (5, "arg"), (5, "mod"), (0, "root")]),
        ("John kicked the bucket", [(2, "arg"), (0, "root"), (2, "fixed"), (2, "coanchor")]),
        ("money nothing", [(0, "root"), (1, "arg")]),
    ],
)
def test_words_depend_on_the_lead_word_of_the_tree_that_takes_them(sentence, expected):
    (rows,) = read(parsed(sentence))
    assert [(row["head"], row["deprel"]) for row in rows] == expected


def test_every_word_has_one_way_up_to_the_one_root():
    for derivation in random_derivations(2, 200):
        heads = {word.position: word.head for word in dependencies(derivation)}
        assert list(heads) == list(range(1, len(derivation.tokens) + 1))
        assert list(heads.values()).count(0) == 1
        for position in heads:
            for _ in heads:
                position = heads.get(position, 0)
            assert position == 0


def test_a_row_has_the_lemma_the_category_and_the_tree():
    (rows,) = read(parsed("John sleeps"))
    assert (rows[1]["lemma"], rows[1]["xpos"], rows[1]["misc"]) == ("sleep", "V", {"Tree": "intransitive"})
    assert rows[0]["misc"] == {"Tree": "name", "Operation": "substitution", "Address": "1"}


def test_a_trained_tree_gives_its_own_relation_and_tag():
    (derivation,) = parsed("John sleeps").derivations
    (branch,) = derivation.tree.children
    subject = replace(branch.child, anchored=replace(branch.child.anchored, relation="nsubj", tag="PROPN"))
    tree = replace(derivation.tree, children=(branch._replace(child=subject),))
    (rows,) = read(result_of([BareDerivation(derivation.tokens, tree)]))
    assert (rows[0]["deprel"], rows[0]["upos"]) == ("nsubj", "PROPN")


def test_a_failed_sentence_has_rows_without_heads():
    _, rows = read(parsed("go"), FAILURE)
    assert rows.metadata["status"] == "unknown-word"
    assert [(row["form"], row["head"]) for row in rows] == [("zzz", None), ("<b>", None)]


def test_odd_words_stay_in_their_columns():
    (rows,) = read(odd())
    assert [row["form"] for row in rows] == [visible(word).replace("  ", " ") for word in ODD_WORDS]
    assert [unquote(row["misc"]["Tree"]) for row in rows] == list(map(visible, ODD_WORDS))
    assert [row["head"] for row in rows] == list(range(len(ODD_WORDS)))


def test_words_that_were_typed_as_one_token_get_its_range():
    placing = Placing(((0, 2), (3, 5), (3, 5), (6, 9)))
    lines = written("conllu", Result("va au lit", ("va", "à", "le", "lit"), placing=placing)).splitlines()
    assert "# text = va au lit" in lines
    rows = [line.split("\t") for line in lines if line[:1].isdigit()]
    assert [(row[0], row[1]) for row in rows] == [
        ("1", "va"),
        ("2-3", "au"),
        ("2", "à"),
        ("3", "le"),
        ("4", "lit"),
    ]
