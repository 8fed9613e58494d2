"""The check on a model file of format 1, which has no checksum to tell that a field was changed."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import chain
from typing import Any

from asptag.errors import AsptagError
from asptag.grammar.trees import Kind
from asptag.models.supertagger.automata import Automata
from asptag.models.supertagger.format1.tagger import Classifier, Tagger
from asptag.models.supertagger.model import Model
from asptag.text.conventions import Habits
from asptag.treebanks.heads import HeadRules


def checked(grammar: dict[str, Any], stored: dict[str, Any], automata: Automata) -> Model:
    """Return the model. Raises ValueError, or the error of a bad look-up, if its parts do not fit."""
    supertags, estimation, size = automata.supertags, automata.estimation, len(automata.supertags)
    frequencies, lexicon, rules = grammar["frequencies"], grammar["lexicon"], grammar["head_rules"]
    tagger = Tagger(
        stored["tags"],
        stored["classes"],
        stored["markers"],
        Classifier(**stored["tag_classifier"]),
        [Classifier(**classifier) for classifier in stored["supertag_classifiers"]],
        stored["arc_odds"],
        Classifier(**stored["head_classifier"]),
    )
    try:
        trees = [supertag.tree("") for supertag in supertags]
        HeadRules("" if rules is None else rules)
    except AsptagError as error:
        raise ValueError(error) from None
    nodes = [node for tree in trees for node in tree.nodes.values()]
    texts = [*tagger.classes.values(), *tagger.markers, *(node.category for node in nodes)]
    runs = [run for site in automata.attachments.values() for run in site.items()]
    sound = (
        _within([estimation.order, estimation.positions], 1, 21)
        and 0 < estimation.smoothing < 1e9
        and _within([*frequencies, *(count for _, count in runs)], 1, 1 << 40)
        and len(frequencies) == size
        and _within(chain(*lexicon.values(), *(run for run, _ in runs)), 0, size)
        and all(isinstance(text, str) for text in [*texts, *(each.relation for each in supertags)])
        and all(len(tree.anchors) == 1 for tree in trees)
        and not any(node.kind in (Kind.FOOT, Kind.WORD) for node in nodes)
        and all(len(pair) == 2 for each in supertags for pair in each.functions)
        and all(site in supertags[number].sites for number, site in filter(None, automata.attachments))
        and sorted({each.part_of_speech for each in supertags}) == tagger.tags
        and all(abs(odds) < 1e3 for odds in tagger.arc_odds.values())
        and len(tagger.supertag_classifiers) == len(tagger.tags)
        and _fits(tagger.tag_classifier, len(tagger.tags))
        and _fits(tagger.head_classifier, 2)
        and all(_fits(classifier, size) for classifier in tagger.supertag_classifiers)
        and lexicon
    )
    if not sound:
        raise ValueError("the parts do not fit together")
    return Model(supertags, frequencies, lexicon, automata, tagger, rules, Habits())


def _fits(classifier: Classifier, classes: int) -> bool:
    rows = classifier.weights.values()
    numbers = list(chain(*rows))
    return (
        bool(classifier.classes)
        and _within(classifier.classes, 0, classes)
        and all(len(row) % 2 == 0 for row in rows)
        and _within(numbers[::2], 0, len(classifier.classes))
        and _within(numbers[1::2], -(1 << 30), 1 << 30)
    )


def _within(numbers: Iterable[int], low: int, high: int) -> bool:
    return all(type(number) is int and low <= number < high for number in set(numbers))
