"""What the classifiers see of a sentence.

Stored weights go by these features' names, so none may change.
"""

from __future__ import annotations

from collections.abc import Container, Mapping, Sequence
from itertools import groupby

from asptag.neural.spelling import shape

_MARGIN = 3


def _padded(items: Sequence[str]) -> list[str]:
    """Indexed by position from 1. Positions up to _MARGIN outside the sentence read as its edges."""
    return ["<", *items, *[">"] * _MARGIN, *["<"] * _MARGIN]


class Words:
    """A sentence before its parts of speech are known."""

    def __init__(self, tokens: Sequence[str], classes: Mapping[str, str]) -> None:
        self.length = len(tokens)
        self.words = _padded([token.lower() for token in tokens])
        self.shapes = _padded([shape(token) for token in tokens])
        self.classes = _padded([classes.get(token.lower(), "?") for token in tokens])

    def spelling(self, i: int) -> list[str]:
        word = self.words[i]
        return ["", f"w {word}", f"s {self.shapes[i]} {i == 1}", f"e2 {word[-2:]}", f"e3 {word[-3:]}"]

    def tag_features(self, i: int, before: str, previous: str) -> list[str]:
        """For the part of speech of word i, after the two that were just chosen."""
        w, s, c = self.words, self.shapes, self.classes
        word = w[i]
        return [
            *self.spelling(i),
            f"e1 {word[-1:]}",
            f"e4 {word[-4:]}",
            f"b1 {word[:1]}",
            f"b3 {word[:3]}",
            f"se {s[i]} {word[-1:]} {c[i] == '?'}",
            f"sss {s[i - 1]} {s[i]} {s[i + 1]}",
            f"c {c[i]}",
            f"c+ {c[i + 1]}",
            f"c++ {c[i + 2]}",
            f"cc+ {c[i]} {c[i + 1]}",
            f"t- {previous}",
            f"t-- {before} {previous}",
            f"t-c {previous} {c[i]}",
            f"t-w {previous} {word}",
            f"w- {w[i - 1]}",
            f"w-- {w[i - 2]}",
            f"w+ {w[i + 1]}",
            f"w++ {w[i + 2]}",
            f"ww+ {word} {w[i + 1]}",
            f"wc+ {word} {c[i + 1]}",
            f"e+ {w[i + 1][-2:]}",
        ]


class Tagged:
    """A sentence with a part of speech for each word. `markers` are those that introduce phrases."""

    def __init__(self, words: Words, tags: Sequence[str], markers: Container[str]) -> None:
        self.length, self.words, self.spelling = words.length, words.words, words.spelling
        self.tags = _padded(tags)
        # Two letters tell nouns from verbs in the usual tag sets, and lose tense and number.
        self.coarse = _padded([tag if tag.startswith(("AD", "PRO")) else tag[:2] for tag in tags])
        self._markers = [0] * (self.length + 1)
        for i in range(2, self.length + 1):
            self._markers[i] = i - 1 if tags[i - 2] in markers else self._markers[i - 1]

    def _beyond(self, i: int, step: int) -> list[int]:
        """The nearest word of each of the next runs of words that have one coarse tag."""
        positions = (
            range(i + 1, min(self.length, i + 20) + 1) if step > 0 else range(i - 1, max(0, i - 21), -1)
        )
        edge = self.length + 1 if step > 0 else 0
        return [next(run) for _, run in groupby(positions, self.coarse.__getitem__)] + [edge] * 4

    def supertag_features(self, i: int) -> list[str]:
        w, t, c = self.words, self.tags, self.coarse
        word = w[i]
        left, right = self._beyond(i, -1), self._beyond(i, 1)
        l1, l2, l3, l4 = (c[j] for j in left[:4])
        r1, r2, r3, r4 = (c[j] for j in right[:4])
        return [
            *self.spelling(i),
            f"w- {w[i - 1]}",
            f"w-- {w[i - 2]}",
            f"w+ {w[i + 1]}",
            f"w++ {w[i + 2]}",
            f"w-w {w[i - 1]} {word}",
            f"ww+ {word} {w[i + 1]}",
            f"t-w {t[i - 1]} {word}",
            f"wt+ {word} {t[i + 1]}",
            f"w-t+ {w[i - 1]} {t[i + 1]}",
            f"t-- {t[i - 2]} {w[i - 1]}",
            f"t- {t[i - 1]}",
            f"t+ {t[i + 1]}",
            f"t-+ {t[i - 1]} {t[i + 1]}",
            f"tt- {t[i - 2]} {t[i - 1]}",
            f"tt+ {t[i + 1]} {t[i + 2]}",
            f"l2 {l2}",
            f"r2 {r2}",
            f"l3 {l1} {l2} {l3}",
            f"r3 {r1} {r2} {r3}",
            f"l4 {l2} {l3} {l4}",
            f"r4 {r2} {r3} {r4}",
            f"lw2 {w[left[1]]}",
            f"lw3 {w[left[2]]}",
            f"rw2 {w[right[1]]}",
            f"rw3 {w[right[2]]}",
            f"first {w[1]}",
            f"m {w[self._markers[i]]} {t[i + 1]}",
            f"mm {w[self._markers[i]]} {w[self._markers[max(0, self._markers[i] - 1)]]}",
            *sorted({f"L {c[j]}" for j in left[:-4]}),
            *sorted({f"R {c[j]}" for j in right[:-4]}),
        ]

    def arc_kinds(self, i: int) -> dict[int, str]:
        """A first look at each possible head of word i: its tag, its distance, and its nearer rivals."""
        tags, coarse = self.tags, self.coarse
        kinds = {0: tags[i]}
        for heads in (range(i - 1, 0, -1), range(i + 1, self.length + 1)):
            passed: dict[str, int] = {}
            for gap, head in enumerate(heads, 1):
                rivals = passed.get(coarse[head], 0)
                passed[coarse[head]] = rivals + (rivals < 3)
                kinds[head] = f"{tags[i]} {tags[head]} {head < i} {gap.bit_length()} {rivals}"
        return kinds

    def arc_features(self, i: int, head: int) -> list[str]:
        """For word i depending on word `head`, or being the root if that is 0."""
        w, t, c = self.words, self.tags, self.coarse
        dw, dt, dc = w[i], t[i], c[i]
        if not head:
            return self._root_features(i)
        hw, ht, hc = w[head], t[head], c[head]
        side, distance = "<" if head < i else ">", _distance(i, head)
        low, high = min(i, head), max(i, head)
        between = c[low + 1 : high]
        pair = f"{dc} {hc} {side}"
        rivals = min(between.count(hc), 3)
        marker, head_marker = w[self._markers[i]], w[self._markers[head]]
        return [
            f"a {distance}",
            f"b {dt} {ht} {distance}",
            f"c {dt} {ht} {side}",
            f"d {dw} {ht} {side}",
            f"e {dt} {hw} {side}",
            f"f {dw} {hw} {side}",
            f"g {dw} {distance}",
            f"h {hw} {distance}",
            f"i {pair} {rivals} {min(between.count(dc), 2)}",
            f"j {dw} {hc} {side} {rivals}",
            f"k {pair} {c[i - 1]} {c[head - 1]}",
            f"l {pair} {c[i + 1]} {c[head + 1]}",
            f"m {pair} {c[i - 1]} {c[head + 1]}",
            f"n {pair} {c[i + 1]} {c[head - 1]}",
            f"o {pair} {w[i - 1]}",
            f"p {pair} {w[i + 1]}",
            f"q {pair} {w[head - 1]}",
            f"r {pair} {w[head + 1]}",
            f"s {dw} {hc} {side} {c[head + 1]}",
            f"t {dw} {hc} {side} {c[head - 1]}",
            f"u {marker} {hw} {side}",
            f"v {pair} {marker} {head_marker}",
            f"w {pair} {marker} {rivals}",
            f"x {pair} {c[head + 1]} {c[head + 2]}",
            f"y {pair} {c[head - 1]} {c[head - 2]}",
            *[f"z {pair} {tag}" for tag in sorted(set(between))],
        ]

    def _root_features(self, i: int) -> list[str]:
        w, t, c = self.words, self.tags, self.coarse
        before = c[1:i]
        return [
            f"0a {t[i]} {min(i, 8)}",
            f"0b {w[i]}",
            f"0c {t[i]} {min(before.count(c[i]), 3)}",
            f"0d {t[i]} {t[i - 1]} {t[i + 1]}",
            f"0e {t[i]} {t[i - 1]} {t[i - 2]}",
            f"0f {t[i]} {w[1]} {min(before.count(c[i]), 2)}",
            f"0g {c[i]} {w[i - 1]}",
            f"0h {c[i]} {w[i - 2]}",
            *[f"0l {c[i]} {tag}" for tag in sorted(set(before))],
            *[f"0r {c[i]} {tag}" for tag in sorted(set(c[i + 1 : self.length + 1]))],
        ]


def _distance(i: int, head: int) -> str:
    gap = abs(head - i)
    return ("<" if head < i else ">") + str(gap if gap < 6 else 3 + gap.bit_length())
