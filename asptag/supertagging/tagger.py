"""The supertagger: three classifiers that give each word its likely parts of speech, supertags and heads."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from asptag.progress import Progress
from asptag.supertagging.classifier import Classifier, Fitting, fit, softmax
from asptag.supertagging.context import Tagged, Words

_TAGS = Fitting(l1=0.05, l2=0.2, iterations=25)
_SUPERTAGS = Fitting(l1=0.05, l2=0.3, iterations=25)
_HEADS = Fitting(l1=0.05, l2=1.0, iterations=35)
_FOLDS = 3
_FOLDED_FROM = 100
"""Fewer sentences than this are too few to hold any out."""
_MARKERS = ("ADP", "SCONJ", "CCONJ", "IN", "TO", "CC", "P", "APPR")
_SHORTLIST, _SHORTLIST_GAP = 10, 5.5
"""The head classifier sees only so many heads for a word, and none whose first odds are so far behind."""
_OFF_THE_LIST = 4.0
_UNSEEN_ODDS = -3.0


class Example(NamedTuple):
    """A training sentence, with numbers for its parts of speech and supertags."""

    words: Sequence[str]
    tags: Sequence[int]
    supertags: Sequence[int]
    heads: Sequence[int]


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

    def tag(self, tokens: Sequence[str]) -> tuple[Tagged, list[list[float]]]:
        """The sentence with its likeliest parts of speech, and the probabilities of all of them."""
        words = Words(tokens, self.classes)
        chosen, probabilities = _tag(words, self.tag_classifier, self.tags)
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


def _tag(words: Words, classifier: Classifier, names: Sequence[str]) -> tuple[list[str], list[list[float]]]:
    chosen, probabilities = ["<", "<"], []
    for position in range(1, words.length + 1):
        scores = classifier.scores(words.tag_features(position, *chosen[-2:]))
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


def train(examples: Sequence[Example], tags: Sequence[str]) -> Tagger:
    classes, markers = _classes(examples, tags), [tag for tag in tags if tag in _MARKERS]
    with Progress(_FOLDS + len(tags) + 2, unit="classifiers") as progress:

        def fitted(
            rows: Iterable[tuple[list[str], int]], fitting: Fitting, only: Iterable[str] | None = None
        ) -> Classifier:
            classifier = fit(rows, fitting, only)
            progress.advance()
            return classifier

        # The later classifiers must learn from parts of speech as wrong as those that they will meet, so
        # each sentence is tagged by a classifier that has not seen it.
        guessed = [[tags[tag] for tag in example.tags] for example in examples]
        for fold in range(_FOLDS if len(examples) >= _FOLDED_FROM else 0):
            held = range(fold * len(examples) // _FOLDS, (fold + 1) * len(examples) // _FOLDS)
            rest = [*examples[: held.start], *examples[held.stop :]]
            known = _classes(rest, tags)
            classifier = fitted(_tag_examples(rest, tags, known), _TAGS._replace(iterations=15))
            for index in held:
                guessed[index] = _tag(Words(examples[index].words, known), classifier, tags)[0]
        pairs = [
            (Tagged(Words(e.words, classes), g, markers), e) for e, g in zip(examples, guessed, strict=True)
        ]
        odds = _arc_odds(pairs)
        heads = fitted(_arc_examples(pairs, odds), _HEADS, only=_true_arc_features(pairs))
        parts_of_speech = fitted(_tag_examples(examples, tags, classes), _TAGS)
        supertags = [fitted(_supertag_examples(pairs, tag), _SUPERTAGS) for tag in range(len(tags))]
    return Tagger(tags, classes, markers, parts_of_speech, supertags, odds, heads)


def _classes(examples: Sequence[Example], tags: Sequence[str]) -> dict[str, str]:
    seen: defaultdict[str, Counter[int]] = defaultdict(Counter)
    for example in examples:
        for word, tag in zip(example.words, example.tags, strict=True):
            seen[word.lower()][tag] += 1
    return {
        word: "|".join(tags[tag] for tag in sorted(counts) if counts[tag] * 20 > counts.total())
        for word, counts in seen.items()
        if counts.total() >= 5
    }


def _tag_examples(
    examples: Sequence[Example], tags: Sequence[str], classes: Mapping[str, str]
) -> Iterator[tuple[list[str], int]]:
    for example in examples:
        words, names = Words(example.words, classes), ["<", "<", *(tags[tag] for tag in example.tags)]
        for position, tag in enumerate(example.tags, 1):
            yield words.tag_features(position, names[position - 1], names[position]), tag


def _supertag_examples(pairs: Sequence[tuple[Tagged, Example]], tag: int) -> Iterator[tuple[list[str], int]]:
    for sentence, example in pairs:
        for position, own in enumerate(example.tags, 1):
            if own == tag:
                yield sentence.supertag_features(position), example.supertags[position - 1]


def _arc_odds(pairs: Sequence[tuple[Tagged, Example]]) -> dict[str, float]:
    chances: Counter[str] = Counter()
    arcs: Counter[str] = Counter()
    for sentence, example in pairs:
        for position, head in enumerate(example.heads, 1):
            kinds = sentence.arc_kinds(position)
            arcs[kinds[head]] += 1
            chances.update(kinds.values())
    return {kind: round(math.log((arcs[kind] + 0.1) / (n + 5)), 2) for kind, n in chances.items()}


def _true_arc_features(pairs: Sequence[tuple[Tagged, Example]]) -> Iterator[str]:
    """The features that only wrong arcs have are most of all features, and add little but time."""
    for sentence, example in pairs:
        for position, head in enumerate(example.heads, 1):
            yield from sentence.arc_features(position, head)


def _arc_examples(
    pairs: Sequence[tuple[Tagged, Example]], odds: Mapping[str, float]
) -> Iterator[tuple[list[str], int]]:
    for sentence, example in pairs:
        for position, gold in enumerate(example.heads, 1):
            yield sentence.arc_features(position, gold), 1
            for head in _first_look(sentence, position, odds)[1]:
                if head != gold:
                    yield sentence.arc_features(position, head), 0
