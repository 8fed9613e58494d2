"""Random samples that show each construction and each class of words in turn, the short sentences first."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from itertools import chain, cycle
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


def sketched(form: Form, random: Random) -> Iterator[Sentence]:
    """Yield a sentence for each tree in turn, from a small chart, for as long as that finds new ones."""
    sketcher, lengths = Sketcher(form.workshop, form.offers, random), form.lengths
    if lengths.stop == ANY_LENGTH.stop:
        lengths = lengths[:16]
    aims = lengths if form.lengths != ANY_LENGTH else _USUAL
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
                if wording.lengths and (sentence := wording.draw(length, random)) not in seen:
                    seen.add(sentence)
                    failures = 0
                    yield sentence
                    break


def sample(form: Form, random: Random) -> Iterator[Sentence]:
    """Yield all of a form's sentences, each once, in an order in which any first few are varied."""
    seen = set[Sentence]()
    for sentence in chain(sketched(form, random) if type(form) is Form else (), exhaustive(form, random)):
        if sentence not in seen:
            seen.add(sentence)
            yield sentence
