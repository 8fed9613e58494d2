"""The features of a derivation's parts. A feature's name is its key in a ranking file, and is shown to users.

A weight whose name is no longer made here would be ignored: renaming one needs a new `storage.VERSION`.
"""

from __future__ import annotations

import math
from bisect import bisect
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple

from asptag.models.ranking.parts import Join, Part, PhraseNode, TreeUse
from asptag.selection.tokens import Token
from asptag.treebanks.words import is_word, words_before

if TYPE_CHECKING:
    from asptag.models.ranking.reader import Reader
    from asptag.neural.tape import Array

Valued = list[tuple[str, float]]
"""Features, each with its value."""

Classes = Mapping[str, Mapping[str, float]]
"""For an anchor's category and a treebank's tag: how well they go together, from 0 to 1."""

ANY_TREE = "any tree"
TAG, SPAN = "tag", "span"
"""The reader's outputs are TAG, and for each kind of treebank "KIND role", "KIND frame" and "KIND span"."""
NO_BRACKET = ("none", "crossing", "loose")
"""The first labels of a span, as `Gold` tells them apart. The others are those of the treebank's brackets."""

_UNLIKELY = 0.08
"""A label that the reader gives less than this probability makes no feature."""
_SIZES = (2, 3, 4, 6, 10)
_STRONG = 3
"""The value of a feature that all parts share. Being larger, it is learnt before the specific ones."""


class SeenToken(NamedTuple):
    text: str
    word_class: str
    """All the word classes that the grammar gives it."""


def words_of(tokens: Sequence[Token]) -> list[SeenToken]:
    return [
        SeenToken(
            token.text, "/".join(sorted({each.word_class for each in token.analyses})) or token.text.lower()
        )
        for token in tokens
    ]


class Describer:
    """Gives the features of a sentence's parts. Without a reader, the grammar's word classes are the tags."""

    def __init__(
        self, words: Sequence[SeenToken], parts: Sequence[Part], reader: Reader | None, classes: Classes
    ) -> None:
        texts = [word.text for word in words]
        # These three are indexed by position, from 1.
        self._words = ["START", *(text.lower() for text in texts), "END"]
        self._tags = ["START", *(word.word_class for word in words), "END"]
        self._labels: list[dict[str, Valued]] = [{} for _ in self._words]
        self._before = words_before(texts)
        self._mood = "a question" if "?" in texts[-2:] else "a statement"
        self._fits: dict[str, list[float]] = {}
        self._spans: dict[tuple[int, int], tuple[Valued, Valued]] = {}
        if reader and texts:
            self._read(reader, texts, parts, classes)

    def _read(self, reader: Reader, texts: Sequence[str], parts: Sequence[Part], classes: Classes) -> None:
        before, places = self._before, [i for i, text in enumerate(texts) if is_word(text)]
        spans = {(before[part.start], before[part.end]) for part in parts if not isinstance(part, TreeUse)}
        self._spans = {(i, j): ([], []) for i, j in sorted(spans) if j - i > 1}
        read = reader.read(texts, [(places[i], places[j - 1]) for i, j in self._spans])
        for name, chances in read.items():
            likely = _likely(name, reader.labels[name], chances)
            if name.endswith(SPAN):
                kind = name.removesuffix(SPAN)
                rows = zip(self._spans.values(), chances[:, : len(NO_BRACKET)].tolist(), likely, strict=True)
                for (general, labels), (neither, crossing, loose), own in rows:
                    none = neither + crossing + loose
                    general += [
                        (f"expected to cross a {kind}bracket", _STRONG * crossing),
                        (f"sure to cross a {kind}bracket", -math.log(1.002 - crossing) / 2),
                        (f"expected to be no {kind}unit", _STRONG * (crossing + loose)),
                        (f"sure to be no {kind}unit", -math.log(1.002 - crossing - loose) / 2),
                        (f"expected to be a {kind}bracket", _STRONG * (1 - none)),
                        (f"sure to be no {kind}bracket", -math.log(1.002 - none) / 2),
                    ]
                    labels += own
            else:
                for labels_of_token, own in zip(self._labels[1:], likely, strict=False):
                    labels_of_token.setdefault(name.rpartition(" ")[2], []).extend(own)
        tags = reader.labels[TAG]
        self._tags[1:-1] = [tags[number] for number in read[TAG].argmax(1)]
        for category, row in classes.items():
            self._fits[category] = [0, *(read[TAG] @ [row.get(tag, 0) for tag in tags]).tolist()]

    def __call__(self, part: Part) -> Valued:
        if isinstance(part, TreeUse):
            return self._choice(part)
        return self._join(part) if isinstance(part, Join) else self._bracket(part)

    def _choice(self, choice: TreeUse) -> Valued:
        words, tags, at, traits = self._words, self._tags, choice.position, choice.traits
        tree, family, kind = f"tree {choice.tree}", f"family {choice.family}", traits.kind
        left, right = f"leaves {traits.left} on the left", f"leaves {traits.right} on the right"
        found: Valued = [(ANY_TREE, 1), ("empty leaves", traits.gaps)]
        names = [tree, kind, left, right]
        if at:
            lemmas = " ".join(lemma or words[position] for position, _, lemma in choice.anchors) or words[at]
            names += [
                f"{tree} at '{words[at]}'",
                f"{kind} at '{words[at]}'",
                f"{family} of '{lemmas}'",
                f"{right} of '{lemmas}'",
                f"{tree} after {tags[at - 1]}",
                f"{tree} before {tags[at + 1]}",
                f"{kind} between {tags[at - 1]} and {tags[at + 1]}",
                f"{kind} after '{words[at - 1]}'",
                f"{kind} before '{words[at + 1]}'",
                f"{left} of {tags[at]} after {tags[at - 1]}",
                f"{right} of {tags[at]} before {tags[at + 1]}",
                f"{left} in {self._mood} that starts with {tags[1]}",
                f"{family} at {tags[at]}",
            ]
            labels = self._labels[at]
            for owner, sorts in ((tree, (TAG, "role")), (kind, (TAG, "role", "frame")), (right, ("frame",))):
                found += [(f"{owner} with {name}", p) for sort in sorts for name, p in labels.get(sort, ())]
        for position, category, _ in choice.anchors:
            names += [f"'{words[position]}' as {category}", f"{tags[position]} as {category}"]
            if category in self._fits:
                fit = self._fits[category][position]
                found += [("category fits the expected tag", _STRONG * fit)]
                found += [("category is far from the expected tag", -math.log(fit + 0.001))]
            if position != at:
                names.append(f"co-anchor {category} at distance {_size(abs(position - at))}")
                found += [
                    (f"co-anchor {category} with {n}", p) for n, p in self._labels[position].get("role", ())
                ]
        return found + [(name, 1) for name in names]

    def _join(self, join: Join) -> Valued:
        words, tags, before = self._words, self._tags, self._before
        step = f"{join.step} from the {'left' if join.leftward else 'right'}"
        i, k, j = before[join.start], before[join.middle], before[join.end]
        first, last, after, final = join.start + 1, join.middle, join.middle + 1, join.end
        names = [
            step,
            f"{step} between {tags[last]} and {tags[after]}",
            f"{step} after '{words[last]}'",
            f"{step} before '{words[after]}'",
            f"{step} of {tags[first]}... and {tags[after]}...",
            f"{step} of '{words[first]}...' and '{words[after]}...'",
            f"{step} of '...{words[last]}' and '{words[after]}...'",
            f"{step} of '{words[after]}...{words[final]}'",
            f"{step} up to '{words[final]}'",
            f"{step} within {tags[first - 1]} and {tags[final + 1]}",
            f"{step} of {_size(k - i)} and {_size(j - k)} words",
        ]
        found: Valued = [(name, 1) for name in names]
        if i < k < j and self._spans:
            general, labels = self._spans[i, j]
            added = (i, k) if join.leftward else (k, j)
            if added in self._spans:
                own = self._spans[added][1]
            else:
                own = self._labels[last if join.leftward else after]["role"]
            found += [(f"a join {name}", value) for name, value in general]
            found += [(f"{step} making {name}", p) for name, p in labels]
            found += [(f"{step} adding {name}", p) for name, p in own]
        return found

    def _bracket(self, bracket: PhraseNode) -> Valued:
        tags, first, last = self._tags, bracket.start + 1, bracket.end
        span, phrase = (self._before[bracket.start], self._before[bracket.end]), f"phrase {bracket.category}"
        names = [
            f"{phrase} of {_size(span[1] - span[0])} words",
            f"{phrase} from {tags[first]} to {tags[last]}",
            f"{phrase} from {tags[first]} after {tags[first - 1]}",
            f"{phrase} to {tags[last]} before {tags[last + 1]}",
            f"{phrase} from '{self._words[first]}'",
            f"{phrase} to '{self._words[last]}'",
        ]
        general, labels = self._spans.get(span, ((), ()))
        return [
            *((name, 1) for name in names),
            *((f"a phrase {name}", value) for name, value in general),
            *((f"{phrase} with {name}", p) for name, p in labels),
        ]


def _likely(output: str, labels: Sequence[str], chances: Array) -> list[Valued]:
    found: list[Valued] = [[] for _ in chances]
    likely = chances > _UNLIKELY
    rows, columns = likely.nonzero()
    for row, column, chance in zip(rows.tolist(), columns.tolist(), chances[likely].tolist(), strict=True):
        found[row].append((f"{output} {labels[column]}", chance))
    return found


def _size(words: int) -> str:
    rank = bisect(_SIZES, words)
    return str(words) if rank < 3 else f"{_SIZES[rank - 1]}+"
