"""The problem: rules that may each be anchored on any of their words, and the load that words then bear."""

from __future__ import annotations

from collections import Counter
from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from asptag.grammar.lexicon import Entry


class Rule(NamedTuple):
    weight: int
    words: tuple[str, ...]
    """Its potential anchors, each once. The head word comes first."""

    def without(self, empty: Container[str]) -> Rule:
        """Return the rule without the `empty` words as potential anchors. The head word always stays."""
        return Rule(self.weight, (self.words[0], *(word for word in self.words[1:] if word not in empty)))


@dataclass(frozen=True)
class Problem:
    rules: Sequence[Rule]
    frequencies: Mapping[str, int] = field(default_factory=dict)
    """How often each word occurs. A rule's weight on a word is multiplied by one plus this number."""

    def cost(self, word: str) -> int:
        """Return the factor by which a rule's weight is multiplied on this word."""
        return 1 + self.frequencies.get(word, 0)

    def heads(self) -> list[str]:
        """Return the linguistic lexicalization, which anchors each rule on its head word."""
        return [rule.words[0] for rule in self.rules]

    def loads(self, anchors: Sequence[str]) -> dict[str, int]:
        """The weight on each word that anchors a rule."""
        weights: Counter[str] = Counter()
        for rule, anchor in zip(self.rules, anchors, strict=True):
            weights[anchor] += rule.weight
        return {word: weight * self.cost(word) for word, weight in weights.items()}

    def threshold(self, anchors: Sequence[str]) -> int:
        """The greatest load on any word."""
        return max(self.loads(anchors).values(), default=0)


class Lexicalization(NamedTuple):
    anchors: list[str]
    """One for each rule."""
    threshold: int
    bound: int
    """No lexicalization has a lower threshold than this."""


def entry_rule(entry: Entry) -> Rule:
    """Return an entry as a rule whose weight is its number of words.

    A word with a choice of forms is not a potential anchor, since any one of the forms may be absent.
    """
    words = (
        anchor.forms[0] if anchor.forms else anchor.lemma for anchor in entry.anchors if len(anchor.forms) < 2
    )
    return Rule(len(entry.anchors), tuple(dict.fromkeys(words)) or (entry.lemma,))


def selected(anchors: Sequence[str], sentences: Iterable[Iterable[str]]) -> int:
    """Return how many rules the first pass looks at, summed over sentences: those whose anchor occurs."""
    rules = Counter(anchors)
    return sum(rules[word] for sentence in sentences for word in set(sentence))
