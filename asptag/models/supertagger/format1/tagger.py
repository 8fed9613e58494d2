"""Three classifiers that give each word its likely parts of speech, supertags and heads."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from asptag.models.supertagger.format1.context import Tagged, Words

_SHORTLIST, _SHORTLIST_GAP = 10, 5.5
"""The head classifier sees only so many heads for a word, and none whose first odds are so far behind."""
_OFF_THE_LIST = 4.0
_UNSEEN_ODDS = -3.0
_SCALE = 100
"""Weights are stored in hundredths."""


@dataclass(frozen=True, eq=False)
class Classifier:
    classes: Sequence[int]
    weights: Mapping[str, Sequence[int]]
    """For each feature: an index into `classes`, its weight, the next index, and so on."""

    def scores(self, features: Iterable[str]) -> list[float]:
        """Each class's log-probability, but for a constant."""
        sums = [0] * len(self.classes)
        for row in filter(None, map(self.weights.get, features)):
            for at in range(0, len(row), 2):
                sums[row[at]] += row[at + 1]
        return [total / _SCALE for total in sums]


def softmax(scores: Sequence[float]) -> list[float]:
    top = max(scores)
    odds = [math.exp(max(score - top, -50)) for score in scores]
    total = sum(odds)
    return [odd / total for odd in odds]


@dataclass(frozen=True, eq=False)
class Tagger:
    tags: Sequence[str]
    classes: Mapping[str, str]
    """The parts of speech of each word that is common enough to have shown them all."""
    markers: Sequence[str]
    """The parts of speech that introduce phrases, such as prepositions."""
    tag_classifier: Classifier
    supertag_classifiers: Sequence[Classifier]
    """One for each part of speech."""
    arc_odds: Mapping[str, float]
    """The log-odds of a dependency, from its two parts of speech and its length alone."""
    head_classifier: Classifier

    def tag(self, tokens: Sequence[str], given: Sequence[str] = ()) -> tuple[Tagged, list[list[float]]]:
        """The sentence with its likeliest parts of speech, and the probabilities of all of them."""
        words = Words(tokens, self.classes)
        chosen, probabilities = _tag(words, self.tag_classifier, self.tags, given)
        return Tagged(words, chosen, self.markers), probabilities

    def with_tags(self, tokens: Sequence[str], tags: Sequence[str]) -> Tagged:
        return Tagged(Words(tokens, self.classes), tags, self.markers)

    def supertags(
        self, sentence: Tagged, position: int, tags: Sequence[float], least: float
    ) -> dict[int, float]:
        """The probabilities of a word's supertags, for its parts of speech of at least that probability."""
        features = sentence.supertag_features(position)
        found = {}
        for tag, share in zip(self.tag_classifier.classes, tags, strict=True):
            if share >= least * max(tags):
                classifier = self.supertag_classifiers[tag]
                probabilities = softmax(classifier.scores(features))
                found.update({c: share * p for c, p in zip(classifier.classes, probabilities, strict=True)})
        return found

    def heads(self, sentence: Tagged, position: int) -> dict[int, float]:
        """The probability of each other word, and of 0, as this word's head."""
        odds, shortlist = _first_look(sentence, position, self.arc_odds)
        classifier, scores = self.head_classifier, {}
        for head in shortlist:
            both = classifier.scores(sentence.arc_features(position, head))
            scores[head] = sum(
                score if c else -score for c, score in zip(classifier.classes, both, strict=True)
            )
        shift = max(scores.values()) - odds[shortlist[0]] - _OFF_THE_LIST
        return dict(
            zip(odds, softmax([scores.get(head, own + shift) for head, own in odds.items()]), strict=True)
        )


def _tag(
    words: Words, classifier: Classifier, names: Sequence[str], given: Sequence[str]
) -> tuple[list[str], list[list[float]]]:
    chosen, probabilities = ["<", "<"], []
    for position in range(1, words.length + 1):
        scores = classifier.scores(words.tag_features(position, *chosen[-2:]))
        if given and given[position - 1]:
            scores = [0 if names[tag] == given[position - 1] else -math.inf for tag in classifier.classes]
        chosen.append(names[classifier.classes[scores.index(max(scores))]])
        probabilities.append(softmax(scores))
    return chosen[2:], probabilities


def _first_look(
    sentence: Tagged, position: int, known: Mapping[str, float]
) -> tuple[dict[int, float], list[int]]:
    """The odds of each possible head from its kind of arc alone, and the few that deserve a closer look."""
    odds = {
        head: known.get(kind) or _UNSEEN_ODDS - math.log(abs(head - position) if head else 1)
        for head, kind in sentence.arc_kinds(position).items()
    }
    ranked = sorted(odds, key=odds.__getitem__, reverse=True)[:_SHORTLIST]
    return odds, [head for head in ranked if odds[head] > odds[ranked[0]] - _SHORTLIST_GAP]
