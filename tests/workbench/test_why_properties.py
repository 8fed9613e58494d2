"""`why` against enumeration, and on grammars that nobody wrote."""

import random
from itertools import product

import pytest

import asptag
from asptag.chart.derivations import Derivations
from asptag.chart.folds import count
from asptag.errors import GrammarError
from asptag.grammar.equations import Path, Side
from asptag.workbench.why import report
from asptag.workbench.why.diagnosis import diagnoses
from tests.random_grammars import random_grammar


def inconsistent_values(root):
    """In one derivation with flat features: the sets of equated places that no atom satisfies."""
    leaders, values = {}, []

    def leader(place):
        while leaders.setdefault(place, place) != place:
            place = leaders[place]
        return place

    def join(a, b):
        leaders[leader(a)] = leader(b)

    def meet(a, b):
        for feature in ("case", "num", "mode"):
            join((a[0], Path(*a[1:], (feature,))), (b[0], Path(*b[1:], (feature,))))

    for use in root.walk():
        for equation in use.anchored.equations():
            if isinstance(equation.right, Path):
                join((use, equation.left), (use, equation.right))
            else:
                values.append(((use, equation.left), equation.right))
        split = set()
        for _, address, child, _ in use.children:
            meet((use, address, Side.TOP), (child, (), Side.TOP))
            if foot := child.anchored.tree.foot:
                meet((use, address, Side.BOTTOM), (child, foot, Side.BOTTOM))
                split.add(address)
        for address in use.anchored.tree.nodes.keys() - split:
            meet((use, address, Side.TOP), (use, address, Side.BOTTOM))
    values.append(((root, Path((), Side.TOP, ("mode",))), frozenset({"ind"})))
    left = {}
    for place, atoms in values:
        left[leader(place)] = left.get(leader(place), atoms) & atoms
    return sum(not atoms for atoms in left.values())


def test_the_clashes_are_as_few_as_in_the_best_of_all_derivations(small, write):
    ambiguous = "word she: pronoun [case=acc, num=pl]  word barks: transitive [mode=ing]"
    ambiguous += " word see: intransitive [mode=ing]"
    parser = asptag.Parser(asptag.load(write(small.read_text() + ambiguous)))
    phrases = ["she", "them", "this dog", "this dogs"]
    sentences = list(product(phrases, ["", "is", "is is"], ["barks", "see"], ["", *phrases]))
    sizes = set()
    for words in random.Random(1).sample(sentences, 45):
        sentence = " ".join(words)
        tokens = parser.stages.tokenizer.read(sentence)[0]
        packed = parser.stages.chart(tokens, parser.stages.selector.select(tokens), features=False).forest
        fewest = min(inconsistent_values(Derivations(packed).tree(n)) for n in range(count(packed.graph)))
        found = list(diagnoses(parser, sentence))[-1]
        assert {len(repair.clashes) for repair in found.repairs} == ({fewest} if fewest else set()), sentence
        sizes.add(fewest)
    assert sizes >= {0, 1, 2, 3}


@pytest.mark.parametrize("seed", range(25))
def test_every_failure_in_a_random_grammar_is_explained(seed):
    try:
        parser = asptag.Parser(random_grammar(seed))
    except GrammarError:
        return
    chance, words = random.Random(seed), sorted(parser.grammar.forms)
    for length in (1, 2, 3, 4):
        sentence = " ".join(chance.choices(words, k=length))
        try:
            parses = parser.parse(sentence).count()
        except GrammarError:
            continue
        found = list(diagnoses(parser, sentence))[-1]
        assert found.count == parses and bool(found.cause) != bool(parses), sentence
        assert len({repair.size for repair in found.repairs}) <= 1
        for clash in (clash for repair in found.repairs for clash in repair.clashes):
            assert len(clash.demands) > 1
            assert not set.intersection(*(set(demand.values) for demand in clash.demands))
        if found.fragments:
            assert [n for f in found.fragments for n in range(f.first, f.last + 1)] == list(
                range(1, length + 1)
            )
        assert report.as_text(found) and report.as_json(found)
