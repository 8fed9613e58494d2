"""No filter changes the set of derivations."""

import itertools
import os
from collections import Counter

import pytest

import asptag
from asptag import limits
from asptag.selection.filters import FILTERS
from tests import oracle
from tests.random_grammars import WORDS, random_grammar
from tests.shared import ROOT, shared, suite_rows

SEEDS = range(1000, 1000 + int(os.environ.get("ASPTAG_SEEDS", "30")))
POLARITY = ("polarity", "left-context", "joint", "joint-left-context")


def left_by(parser, sentence):
    parts = parser.stages
    tokens = parts.tokenizer.read(sentence)[0]
    return [(a.tree.name, a.position) for a in parts.filter(parts.selector.select(tokens), tokens)]


def parses(grammar):
    for length in range(4, -1, -1):
        try:
            return oracle.derivations(grammar, length, most=300)
        except oracle.TooManyError:
            continue


@pytest.mark.parametrize("seed", SEEDS)
def test_no_filter_loses_a_derivation(seed):
    grammar = random_grammar(seed)
    found = parses(grammar)
    sentences = sorted(found, key=lambda sentence: (-len(sentence), sentence))[:4]
    for name in FILTERS:
        parser = asptag.Parser(grammar, filter=name)
        for sentence in sentences:
            shapes = Counter(oracle.shape(derivation.tree) for derivation in parser.parse(sentence))
            assert shapes == Counter(parse[0] for parse in found[sentence]), (name, sentence)


@pytest.mark.parametrize("seed", SEEDS[:10])
def test_trying_trees_everywhere_adds_no_derivation(seed):
    grammar = random_grammar(seed)
    parsers = [asptag.Parser(grammar, filter=name) for name in ("none", "unpinned", "one-pass")]
    for sentence in itertools.product(WORDS, repeat=3):
        assert len({parser.parse(sentence).count() for parser in parsers}) == 1, sentence


def test_each_filter_drops_trees_of_random_grammars_that_a_weaker_one_leaves():
    left = Counter()
    for seed in SEEDS[:12]:
        for name in ("none", "order", "companions", *POLARITY):
            left[name] += len(left_by(asptag.Parser(random_grammar(seed), filter=name), "a b a b"))
    assert left["none"] > left["order"] > left["polarity"] > left["joint"] > left["joint-left-context"]
    assert left["order"] > left["companions"]
    assert left["polarity"] > left["left-context"] >= left["joint-left-context"]


AWKWARD = {
    "the foot comes before the word, and its filler's word after": (
        "tree s: S { NP { ε } V+ } tree m: NP { NP* A+ } word v: s word a: m",
        "a v",
    ),
    "an adjoined tree brings a slot of its own on the left": (
        "tree s: S { NP! VP { V+ } } tree n: NP+ tree m: VP { NP! A+ VP* } word v: s word n: n word a: m",
        "n n a v",
    ),
    "a tree with no word fills slots on the left": (
        "tree s: S { NP! NP! V+ } tree pro: NP { ε } word v: s",
        "v",
    ),
    "a tree with no word changes a category": (
        "tree s: S { NP! V+ } tree bare: NP { N! } tree n: N+ word v: s word n: n",
        "n v",
    ),
    "a sister tree gives nothing and has a slot": (
        "tree s: S { V+ } tree n: NP+ tree p @sister(left): S { NP! P+ } word v: s word n: n word p: p",
        "n p v",
    ),
    "the head is the second anchor": (
        "tree s: S { P+ NP! V+ @head } tree n: NP+ word p (v): s word n: n",
        "p n v",
    ),
    "one word is a co-anchor, a fixed word and an anchor": (
        "tree s: S { 'to' V+ P+ PP! } tree p: PP+ word v (to): s word to: p",
        "to v to to",
    ),
    "a tree has fixed words alone": ("tree s: S { NP! 'x' 'x' } tree n: NP { 'x' }", "x x x"),
    "a slot leaves its category open": ("tree s: S { NP|PP! V+ } tree p: PP+ word v: s word p: p", "p v"),
}


@pytest.mark.parametrize("case", AWKWARD)
def test_what_the_papers_pass_over_keeps_its_parse(case, tmp_path):
    text, sentence = AWKWARD[case]
    (tmp_path / "g.tag").write_text(text, "utf-8")
    grammar = asptag.load(tmp_path / "g.tag")
    counts = {name: asptag.Parser(grammar, filter=name).parse(sentence).count() for name in FILTERS}
    assert counts == dict.fromkeys(FILTERS, 1)


def test_left_context_drops_a_neutral_tree_whose_subject_comes_too_late(tmp_path):
    (tmp_path / "g.tag").write_text(
        """tree plain: S { NP! V+ }  tree inverted: S { V+ NP! }  tree name: NP+  tree adverb: S { A+ S* }
        word comes: plain, inverted  word John: name  word here: adverb"""
    )
    grammar, sentence = asptag.load(tmp_path / "g.tag"), "here comes John"
    plain, left = (left_by(asptag.Parser(grammar, filter=f), sentence) for f in ("polarity", "left-context"))
    assert set(plain) - set(left) == {("plain", 2)}


CLAUSES = """
    tree clause: S [mode=?m] { NP! VP [mode=?m] [mode=?v] { V+ [mode=?v] } }
    tree name: NP+
    tree auxiliary: VP [] [mode=ind] { V+ VP* [mode=ger] }
    tree modifier: AP { A+ AP* }
    start S [mode=ind]
    word John: name  word is: auxiliary  word very: modifier
    word sleeps: clause [mode=ind]  word sleeping: clause [mode=ger]
"""


@pytest.mark.parametrize(
    ("sentence", "left"),
    [
        ("John is sleeping", ["auxiliary", "clause", "name"]),
        ("John sleeping is", []),  # The auxiliary that the gerund needs is on the wrong side.
        ("John is sleeps", ["clause", "name"]),  # Nothing can take the auxiliary.
        ("John very sleeps", ["clause", "name"]),
        ("very sleeps John", []),  # No subject is on the left.
    ],
)
def test_a_tree_needs_companions_on_the_proper_side(sentence, left, tmp_path):
    (tmp_path / "g.tag").write_text(CLAUSES)
    parser = asptag.Parser(asptag.load(tmp_path / "g.tag"))
    assert sorted(name for name, _ in left_by(parser, sentence)) == left


@pytest.mark.parametrize("name", ["companions", "joint"])
def test_an_automaton_that_outgrows_the_limit_is_done_without(name, monkeypatch):
    monkeypatch.setattr(limits, "POLARITY_ARCS", 3)
    grammar, sentence = asptag.load("french"), "Jean qui dort aime Marie"
    parser = asptag.Parser(grammar, filter=name)
    assert left_by(parser, sentence) == left_by(asptag.Parser(grammar, filter="order"), sentence)
    assert parser.parse(sentence).count() == 1


@pytest.mark.parametrize("name", FILTERS)
def test_counts_are_unchanged_on_french_and_xtag(name, xtag):
    rows = suite_rows(shared("suites/xtag-report.tsv"))
    short = [row for row in rows if row[0] > 1 and len(row[1].split()) <= (3 if name == "one-pass" else 5)]
    suites = {
        asptag.load("french"): suite_rows(ROOT / "grammars/french.tsv")[::3],
        xtag.grammar: short[:1] if name == "one-pass" else short[::20],
    }
    for grammar, suite in suites.items():
        parser = asptag.Parser(grammar, filter=name)
        assert suite and [(parser.parse(sentence).count(), sentence) for _, sentence in suite] == suite
