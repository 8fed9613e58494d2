import math
import pickle
import re

import pytest

import asptag
from asptag.errors import AsptagError
from asptag.grammar.dependencies import dependencies
from asptag.grammar.grammar import Grammar
from asptag.models.supertagger import given
from asptag.output.bracket import Brackets
from tests.models.supertagger.samples import saved
from tests.shared import shared


def forests(path):
    parser = asptag.Parser(Grammar("lattice", {}))
    return [parser.parse_lattices(*pickle.loads(pickle.dumps(item))) for item in given.read(path)]


def rows(folder, *lines):
    return saved(folder, "".join(f"{n}\t{line}\n" for n, line in enumerate(lines, 1)), "lattice")


def heads(derivation):
    return [word.head for word in dependencies(derivation)]


def test_john_eats_an_apple():
    [forest] = forests(shared("data/supertags/little.tsv"))
    assert heads(forest.best()) == [2, 0, 4, 2]
    assert forest.best().scores["probability"] == pytest.approx(math.log(0.4 * 0.5 * 0.5), abs=0.005)


def test_french_sentences_parse_in_full_with_the_heads_that_they_list():
    path = shared("data/supertags/french.tsv")
    listed = [int(head) for head in re.findall(r"\t(\d+):1", path.read_text("utf-8"))]
    found = forests(path)
    assert [forest.partial for forest in found] == [False, False]
    assert [head for forest in found for head in heads(forest.best())] == listed


@pytest.mark.parametrize(("listed", "head"), [("1:0.9|2:0.1", 1), ("1:0.1|2:0.9", 2), ("1:0|2:0.001", 2)])
def test_head_probabilities_settle_an_attachment(tmp_path, listed, head):
    modifier = f"here\t{listed}\t(VP* (Adv <>)):0.5\t(NP* (Adv <>)):0.5"
    [forest] = forests(rows(tmp_path, "see\t0:1\t(VP (V <>) (NP )):1", "men\t1:1\t(NP (N <>)):1", modifier))
    assert heads(forest.best()) == [0, 1, head]


def test_feet_and_empty_leaves_without_heads(tmp_path):
    verb = "go\t(S (NP -NONE-) (VP (V <>))):0.7\t(S (NP ) (VP (V <>))):0.3"
    [forest] = forests(rows(tmp_path, "please\t(VP (Adv <>) (VP* )):1", verb))
    assert Brackets()(forest.best()) == "(S (NP -NONE-) (VP (Adv please) (VP (V go))))"


@pytest.mark.parametrize("listed", ["", "0:0.5|1:0.2|2:0.2|4:0.1\t"])
def test_without_a_full_parse_the_fewest_fragments_come_back(tmp_path, listed):
    noun, verb = f"{listed}(NP (N <>)):1", f"{listed}(S (NP ) (V <>)):1"
    words = [
        f"dogs\t{noun}",
        f"bark\t{verb}",
        f"the\t{listed}(NP* (D <>)):1",
        f"cat\t{noun}",
        f"of\t{listed}(PP (P <>) (NP )):1",
    ]
    [forest] = forests(rows(tmp_path, *words))
    assert forest.partial
    if not listed:
        assert (
            Brackets()(forest.best()) == "(FRAGMENTS (S (NP (N dogs)) (V bark)) (NP (D the) (N cat)) (P of))"
        )
    assert heads(forest.best()).count(0) == 1


def test_sentences_are_read_only_as_they_are_needed(tmp_path):
    items = given.read(saved(tmp_path, "1\tgo\t(S (V <>)):1\n\nnonsense\n"))
    assert next(items)[0] == ["go"]
    with pytest.raises(AsptagError, match=":3:1: a row needs"):
        next(items)


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("go\t(S (V <>):1", ":1:6: this tree is never closed"),
        ("go\t(S (V <>))):1", ":1:16: ')' closes nothing"),
        ("go\t(S (V )):1", ":1:6: a tree needs one anchor"),
        ("go\t(S (V <>) (NP* )):1", "foot has another category"),
        ("go\t(S (V <>) (S* ) (S* )):1", "more than one foot"),
        ("go\t(S (V* <>)):1", "only a root or a leaf"),
        ("go\t(S (V <>)):1.5", ":1:16: expected ':' and a probability"),
        ("go\t(S (V <>)):nan", "a probability from 0 to 1"),
        ("go\t(S (V <>)):0", "has no tree"),
        ("go\t0:0.5|7:0.5\t(S (V <>)):1", ":1:12: head 7 is past"),
        ("go\tverb\t(S (V <>)):1", ":1:6: expected a tree, or heads"),
        ("go\t" + "(S " * 3000 + ")", "deeper than the limit"),
    ],
)
def test_a_fault_has_its_line_and_column(tmp_path, row, message):
    with pytest.raises(AsptagError, match=re.escape(message)):
        forests(rows(tmp_path, row))


def test_fragments_are_not_counted_as_parses(cli, tmp_path):
    path = saved(tmp_path, "1\tgo\t(S (V <>)):1\n2\tgo\t(S (V <>)):1\n")
    assert cli("count", "--lattice", path)[:2] == (1, "0\tgo go\n")


def test_a_tree_may_have_a_fixed_word(tmp_path):
    verb, particle = "ran\t(S (NP ) (V <>) (P off)):1", "(P <>):1"
    [found] = forests(rows(tmp_path, "Bo\t(NP (N <>)):1", verb, f"off\t{particle}"))
    assert (Brackets()(found.best()), found.partial) == ("(S (NP (N Bo)) (V ran) (P off))", False)
    [other] = forests(rows(tmp_path, "Bo\t(NP (N <>)):1", verb, f"out\t{particle}"))
    assert other.partial


@pytest.mark.parametrize("start", [["--start", "NP S"], ["--start", "NP", "--start", "S"]])
def test_the_root_may_have_any_of_several_categories(cli, tmp_path, start):
    path = rows(tmp_path, "go\t(S (V <>)):0.3\t(NP (N <>)):0.2\t(X (V <>)):0.5")
    assert cli("count", "--lattice", path, *start).out == "2\tgo\n"
