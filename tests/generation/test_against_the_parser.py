"""On random grammars, each form of generation gives exactly the sentences that the parser accepts."""

import random
from collections import Counter
from itertools import product

import pytest

import asptag
from tests.random_grammars import WORDS, random_grammar

LONGEST = 5


def accepted(parser):
    forests = (parser.parse(words, True) for n in range(1, LONGEST + 1) for words in product(WORDS, repeat=n))
    return {" ".join(forest.tokens): forest for forest in forests if not forest.unknown and forest.count()}


def listed(parser, *sentence, **options):
    found = list(asptag.generate(parser, *sentence, **options))
    assert len(set(found)) == len(found)
    return found


@pytest.mark.parametrize("seed", range(60))
def test_each_form_gives_what_parses(seed):
    rng, parser = random.Random(seed), asptag.Parser(random_grammar(seed))
    good, lengths = accepted(parser), (1, LONGEST)

    everything = listed(parser, all=True, length=lengths)
    assert set(everything) == set(good) and everything == sorted(everything, key=len)
    assert set(listed(parser, n=100, length=lengths, seed=seed)) == set(good)
    assert asptag.generate(parser, length=lengths).count() == sum(each.count() for each in good.values())

    tree = rng.choice(sorted(parser.grammar.trees))
    small = {text: forest for text, forest in good.items() if len(text) < 7}
    using = {
        text for text, forest in small.items() if any(tree in {n.name for n in d.tree.walk()} for d in forest)
    }
    assert set(listed(parser, all=True, length=(1, 3), tree=tree)) == using

    for words in (each.split() for each in rng.sample(sorted(good), min(2, len(good)))):
        orders = {text for text in good if Counter(text.split()) == Counter(words)}
        assert set(listed(parser, bag=words)) == orders
        assert asptag.generate(parser, bag=words).count() == sum(good[each].count() for each in orders)
        blanks = [rng.choice([word, "_"]) for word in words]
        fillings = {
            " ".join(each) for each in product(*(WORDS if word == "_" else [word] for word in blanks))
        }
        assert set(listed(parser, blanks, all=True)) == fillings & set(good)


def test_the_random_grammars_have_sentences():
    assert (
        sum(bool(listed(asptag.Parser(random_grammar(seed)), length=(1, 4), n=1)) for seed in range(20)) > 10
    )


def flat_grammar(rng):
    """Each word has up to two literals, and the trees pass their indices around at random."""
    lines = ["tree s: S { NP! [i=?x]  VP [i=?x][i=?x] { V+ [i=?x, j=?y]  NP! [i=?y] } }", "tree np: NP+"]
    lines += ["tree left: NP [][i=?x] { A+ [i=?x]  NP* [i=?x] }"]
    lines += [f"tree right: VP [][i=?x] {{ VP* [i=?x]  P+ [i=?x, j=?y]  NP! [i=?{rng.choice('xy')}] }}"]
    for word, tree in zip("abcd", ["s", "np", *rng.choices(["s", "np", "left", "right"], k=2)], strict=True):
        arguments = ["?x", "?y", "?x, ?y"] if tree in ("s", "right") else ["?x"]
        said = (f"l{n}: {rng.choice('pq')}({rng.choice(arguments)})" for n in range(rng.randint(1, 2)))
        lines.append(f"word {word}: {tree} [i=?x, j=?y] means {{ {', '.join(said)} }}")
    return asptag.loads("\n".join(lines))


def maps_onto(literals, wanted, bound):
    """Whether some values for the variables make the literals the wanted ones, one to one."""
    if not literals:
        return not wanted
    (_, name, *arguments), *rest = literals
    for number, (other, *values) in enumerate(wanted):
        more = dict(bound)
        fits = (name, len(arguments)) == (other, len(values))
        fits = fits and all(more.setdefault(a, v) == v for a, v in zip(arguments, values, strict=True))
        if fits and maps_onto(rest, wanted[:number] + wanted[number + 1 :], more):
            return True
    return False


@pytest.mark.parametrize("seed", range(12))
def test_a_meaning_gives_the_sentences_whose_literals_map_onto_it(seed):
    rng = random.Random(seed)
    parser = asptag.Parser(flat_grammar(rng))
    readings = {
        text: [each.literals for each in parser.parse(text)]
        for text in listed(parser, all=True, length="1-5")
    }
    for text in rng.sample(sorted(readings), min(3, len(readings))):
        wanted = [each[1:] for each in readings[text][0]]
        meaning = ", ".join(
            f"{name}({', '.join(f'x{each}' for each in arguments)})" for name, *arguments in wanted
        )
        expected = {
            each for each, some in readings.items() if any(maps_onto(one, wanted, {}) for one in some)
        }
        assert set(listed(parser, meaning=meaning, length="1-5")) == expected
