"""Random samples that show each construction and each class of words in turn, the short sentences first."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, cycle, islice
from random import Random

from asptag.generation.forms import ANY_LENGTH, Form
from asptag.generation.offers import by_tree
from asptag.generation.sketches import Sketcher
from asptag.generation.wording import Sentence, Wording
from asptag.grammar.trees import Tree

_USUAL = range(2, 9)
"""The lengths that a sample aims for, if it may have any."""
_FAILURES = 40
"""After so many small charts in a row with nothing new, the whole grammar's forest is built."""
_LONGEST = 16
"""The number of lengths that are sketched, if a sentence may have any."""
_SMALL = 400
"""A grammar with at most so many anchored trees gives its shortest examples from its whole forest."""
_SEARCHES = 30
"""In a larger one, so many searches each try for a shorter example than the last."""
_DRAWS = 4
"""Of so many sentences of one small chart, the one that repeats the fewest words is taken."""
_REPEATS = 30
"""After so many draws in a row with nothing new, the rest of a forest's sentences are listed."""


def shuffled(wording: Wording, length: int, random: Random) -> Iterator[Sentence]:
    """Yield all the sentences of one length, at random while that finds new ones. Some come twice."""
    seen, repeats = set[Sentence](), 0
    while repeats < _REPEATS:
        sentence = wording.draw(length, random)
        repeats = repeats + 1 if sentence in seen else 0
        seen.add(sentence)
        yield sentence
    yield from wording.sentences(length)


def exhaustive(form: Form, random: Random) -> Iterator[Sentence]:
    """Yield all of a form's sentences, the shortest first, and within one length at random."""
    for wording, length in form.wordings():
        yield from shuffled(wording, length, random)


def in_turn(form: Form, random: Random) -> list[Tree]:
    """Return the trees to show: one of each family, then a second of each, and so on."""
    trees = [tree for tree in form.offers if not form.wanted or tree.name in form.wanted]
    random.shuffle(trees)
    family = {member: name for name, members in form.workshop.grammar.families.items() for member in members}
    shown, turns = Counter[object](), {}
    for tree in trees:
        turns[tree] = shown[family.get(tree.name, tree)]
        shown[family.get(tree.name, tree)] += 1
    return sorted(trees, key=turns.__getitem__)


def sketched(
    form: Form, sketcher: Sketcher, lengths: range, aims: range, random: Random
) -> Iterator[Sentence]:
    """Yield a sentence for each tree in turn, from a small chart, for as long as that finds new ones."""
    seen, failures = set[Sentence](), 0
    for tree in cycle(in_turn(form, random)):
        if failures == _FAILURES:
            return
        failures += 1
        for _ in range(2):
            if sketch := sketcher.sketch(tree, random.choice(aims), lengths):
                length = min(sketch.words, lengths[-1])
                small = Form(form.workshop, range(length, length + 1), frozenset([tree.name]))
                wording = small.wording(small.forest(by_tree(dict.fromkeys(sketch.offers)), small.lengths))
                drawn = (wording.draw(length, random) for _ in range(_DRAWS if wording.lengths else 0))
                if fresh := [each for each in drawn if each not in seen]:
                    seen.add(sentence := max(fresh, key=lambda words: len(set(words))))
                    failures = 0
                    yield sentence
                    break


def shortest(form: Form, random: Random) -> Iterator[Sentence]:
    """Yield examples of the wanted trees. In a large grammar they are the shortest that a search finds."""
    lengths = form.lengths[:_LONGEST]
    if sum(map(len, form.offers.values())) <= _SMALL:
        yield from exhaustive(replace(form, lengths=lengths), random)
        return
    sketcher, least = Sketcher(form.workshop, form.offers, random), None
    for tree in islice(cycle(in_turn(form, random)), _SEARCHES):
        if (shorter := range(lengths[0], least or lengths.stop)) and (
            found := sketcher.sketch(tree, 0, shorter)
        ):
            least = found.words
    for length in range(least, lengths.stop) if least else ():
        yield from sketched(form, sketcher, range(length, length + 1), range(length, length + 1), random)


def example(form: Form) -> str:
    """Return one short sentence with a wanted tree, the same each time, or "" if none is soon found."""
    return " ".join(next(shortest(form, Random(0)), ()))


def varied(form: Form, random: Random) -> Iterator[Sentence]:
    lengths = form.lengths[:_LONGEST] if form.lengths.stop == ANY_LENGTH.stop else form.lengths
    sketcher = Sketcher(form.workshop, form.offers, random)
    return sketched(form, sketcher, lengths, _USUAL if form.lengths == ANY_LENGTH else lengths, random)


def sample(form: Form, random: Random) -> Iterator[Sentence]:
    """Yield all of a form's sentences, each once, in an order in which any first few are varied."""
    seen = set[Sentence]()
    first = (shortest if form.wanted else varied)(form, random) if type(form) is Form else ()
    for sentence in chain(first, exhaustive(form, random)):
        if sentence not in seen:
            seen.add(sentence)
            yield sentence
