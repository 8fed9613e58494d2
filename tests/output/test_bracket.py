import pytest

from asptag.grammar.derived import derived_tree
from asptag.grammar.trees import Kind
from asptag.output import sharing
from asptag.output.bracket import Brackets
from tests.output.samples import AMBIGUOUS, FAILURE, ODD_WORDS, odd, parsed, random_derivations, written


def plainly(node):
    if node.kind is not Kind.INNER:
        return node.label
    return f"({node.label} {' '.join(map(plainly, node.children))})"


@pytest.mark.parametrize("capacity", [sharing.CAPACITY, 20])
def test_text_from_shared_nodes_is_that_of_the_derived_tree(capacity, monkeypatch):
    monkeypatch.setattr(sharing, "CAPACITY", capacity)
    brackets = Brackets()
    for derivation in random_derivations(capacity, 400):
        assert brackets(derivation) == plainly(derived_tree(derivation))


def test_a_fold_forgets_when_it_is_full(monkeypatch):
    (derivation,) = parsed("John sleeps").derivations
    for capacity, calls in [(100, 3), (1, 4)]:
        monkeypatch.setattr(sharing, "CAPACITY", capacity)
        seen = []
        fold = sharing.Fold(lambda node, below, seen=seen: seen.append(node))
        fold(derivation.tree), fold(derivation.tree)
        assert len(seen) == calls


def test_a_phrase_attaches_high_or_low():
    phrase = "(PP (P with) (NP (D the) (N telescope)))"
    assert set(written("bracket", parsed(AMBIGUOUS)).splitlines()) == {
        f"(S (NP John) (VP (VP (V saw) (NP (D the) (N man))) {phrase}))",
        f"(S (NP John) (VP (V saw) (NP (NP (D the) (N man)) {phrase})))",
    }


def test_a_failed_sentence_keeps_its_line():
    lines = written("bracket", parsed("go"), FAILURE, parsed("John sleeps")).splitlines()
    assert lines == ["(S (NP PRO) (VP (V go)))", "", "(S (NP John) (VP (V sleeps)))"]


def test_nltk_reads_brackets_and_spaces_in_words_and_categories():
    nltk = pytest.importorskip("nltk")
    (line,) = written("bracket", odd()).splitlines()
    pairs = nltk.Tree.fromstring(line).pos()
    assert [word for word, _ in pairs] == [category for _, category in pairs]
    leaves = dict(zip(ODD_WORDS, (word for word, _ in pairs), strict=True))
    assert [leaves[word] for word in ("(", ").", "a  b", "\\", "%s")] == [
        "-LRB-",
        "-RRB-.",
        "a__b",
        "\\",
        "%s",
    ]
