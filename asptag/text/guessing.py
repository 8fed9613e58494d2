"""Guessing an unknown word from the known words that look like it.

It needs nothing but the grammar, in any language. Known words of the same shape and with the same ending
vote on the word's class and features, and lend it their entries. The open classes, being large, win.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace

from asptag.grammar.anchored import Anchored
from asptag.grammar.grammar import Grammar
from asptag.grammar.lexicon import Analysis, Entry
from asptag.selection.selector import Selector
from asptag.selection.tokens import Token

_FEWEST_VOTERS, _MOST_VOTERS = 20, 80
_GROUP = 4
_SHARE = 0.1
"""A reading needs this share of the votes that the commonest reading has."""
_READINGS = 5
_SECOND_FRAME = 0.25
"""A reading also borrows its second commonest set of trees, if this share of its voters have that set."""


class Guesser:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar, self._selector = grammar, Selector(grammar)
        self._shapes: dict[str, list[str]] = {}
        for form in grammar.forms:
            self._shapes.setdefault(_shape(form), []).append(form)

    def guess(self, token: Token) -> tuple[Token, str]:
        """Return the token with borrowed analyses, and a notice that says so. It may stay unknown."""
        voters = self._voters(token.text)
        lenders = list(self._lenders(voters, token.tag))
        # "well-made" is what "made" is, as well as what its ending suggests.
        if (last := token.text.rpartition("-")[2].lower()) in self._grammar.forms and last != token.text:
            lenders += self._lenders([last], token.tag)
        if not lenders:
            return token, ""
        like = {kind: form for form, kind, _ in reversed(lenders)}
        kinds = " or ".join(
            f"{kind} (like '{like[kind]}')" for kind in dict.fromkeys(k for _, k, _ in lenders)
        )
        analyses = tuple(dict.fromkeys(analysis for _, _, analysis in lenders))
        guessed = replace(token, analyses=analyses, known=True, guessed=True)
        return guessed, f"guessed that '{token.typed}' is {kinds}"

    def _voters(self, word: str) -> list[str]:
        """Return known words of the same shape, which share the longest ending that enough of them share."""
        alike = self._shapes.get(_shape(word)) or self._shapes.get("lower") or list(self._grammar.forms)
        shared = 0
        for size in range(1, len(word)):
            closer = [form for form in alike if form.endswith(word[-size:].lower()) and len(form) > size]
            if len(closer) < min(_FEWEST_VOTERS, max(3, len(self._grammar.forms) // 100)):
                break
            alike, shared = closer, size
        # A longer ending that the word lacks gets few votes, or "-ing" would make a verb of "wug".
        groups: dict[str, list[str]] = {}
        for form in alike:
            groups.setdefault(form[-shared - 2 :], []).append(form)
        voters = [form for group in groups.values() for form in group[:: len(group) // _GROUP + 1]]
        return voters[:: len(voters) // _MOST_VOTERS + 1]

    def _lenders(self, voters: Sequence[str], tag: str) -> Iterator[tuple[str, str, Analysis]]:
        """Yield a known form for each common reading, with its part of speech and its analysis."""
        readings: dict[tuple[str, Hashable], dict[Hashable, list[tuple[str, Analysis]]]] = {}
        for form in voters:
            for analysis in self._grammar.forms[form]:
                entries = self._entries(analysis)
                trees = [tree for entry in entries[:1] for _, tree in self._grammar.trees_of(entry)]
                categories = [tree.nodes[tree.anchors[0]].category for tree in trees if tree.anchors]
                if categories and tag in ("", kind := analysis.tag or categories[0]):
                    frame = frozenset((entry.trees, entry.families) for entry in entries)
                    frames = readings.setdefault((kind, analysis.equations), {})
                    frames.setdefault(frame, []).append((form, analysis))
        votes = Counter({reading: sum(map(len, frames.values())) for reading, frames in readings.items()})
        for reading, number in votes.most_common(_READINGS):
            if number >= _SHARE * max(votes.values()):
                first, *others = sorted(readings[reading].values(), key=len, reverse=True)
                for (form, analysis), *_ in [
                    first,
                    *(o for o in others[:1] if len(o) >= _SECOND_FRAME * number),
                ]:
                    yield form, reading[0], analysis

    def _entries(self, analysis: Analysis) -> list[Entry]:
        """Return the entries that an analysis anchors with no other word."""
        wanted = [(analysis.lemma, analysis.word_class)]
        listed = self._selector.entries([Token(analysis.lemma, form=analysis.lemma)])
        own = [entry for entry in listed if [(a.lemma, a.word_class) for a in entry.anchors] == wanted]
        return own or self._selector.defaults(*wanted[0])


def adopted(selected: Sequence[Anchored], tokens: Sequence[Token]) -> Iterator[Anchored]:
    """Give each guessed word's trees its own lemma, and drop the idioms and the meaning of their lender."""
    for anchored in selected:
        if not any(tokens[placed.position - 1].guessed for placed in anchored.anchors):
            yield anchored
        elif len(anchored.anchors) == 1 and (analysis := (placed := anchored.anchors[0]).analysis):
            own = replace(analysis, lemma=tokens[placed.position - 1].text)
            entry = anchored.entry
            if entry and entry.meaning:
                entry = replace(entry, meaning=None)
            yield replace(anchored, anchors=(placed._replace(analysis=own),), entry=entry)


def _shape(word: str) -> str:
    if any(character.isdigit() for character in word):
        return "digits"
    return (
        "capital"
        if word[:1].isupper()
        else "lower"
        if any(map(str.isalpha, word[:1] + word[3:]))
        else "other"
    )
