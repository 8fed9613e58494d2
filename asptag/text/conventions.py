"""Cutting typed text into tokens as a model's treebank did."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from asptag import limits
from asptag.text import splitting
from asptag.text.splitting import Piece
from asptag.treebanks.supertags import Sentence

_JOINERS = "-/"
_WHOLE = re.compile(
    r"(?:\w+://|www\.|[\w.+-]+@)\S*[\w/]"  # an address
    r"|[-+−]?\.?\d+(?:[.,:/]\d+)*|'\d\ds|[@#][^\W\d]\w+"
    r"|(?:[^\W\d_]{1,2}\.){2,}"  # U.S.
)
_INNER_MARK = re.compile(r"--+|\.\.+|(?<!\d)[,;:]|[,;:](?!\d)|[!?()\[\]\"“”–—…、。，！？「」]")
_FUSED = re.compile(
    r"(can)(not)|(gon|wan)(na)|(got)(ta)"
    r"|(do|does|did|is|are|was|were|has|have|had|ca|wo|could|should|would)(nt)",
    re.IGNORECASE,
)
"""English words that the Penn Treebank's tokenizer cuts in two, though they have no apostrophe."""
_ALIKE = (("``", "“", '"'), ("''", "”", '"'), ("`", "'"), ("—", "--", "–"), ("...", "…"), ("nt", "n't"))
"""Spellings of one token. A model is given the one that its treebank had."""

_Part = tuple[int, str]
"""A token's length in the text, and its spelling."""
_REPEATING = ".-`'"
"""An ellipsis, a dash or a quote may have several of these characters."""


class Habits(NamedTuple):
    """What a treebank's list of words does not tell about its tokens."""

    joiners: str = ""
    """The marks that it cuts out of compounds, as in "eye - tracking"."""
    multiwords: Mapping[str, Sequence[str]] = {}
    """In lower case, the tokens that usually stand for several words."""


def habits(sentences: Sequence[Sentence]) -> Habits:
    words = Counter(word.lower() for sentence in sentences for word in sentence.words)
    inside = Counter(m for w in words.elements() for m in _JOINERS if re.search(rf"\w\w{m}[^\W\d]", w))
    between = Counter(
        mark
        for sentence in sentences
        for (before, mark), (_, after) in pairwise(pairwise(sentence.words))
        if before[-1].isalnum() and after[0].isalpha()
    )
    fused = Counter(
        (form.lower(), tuple(word.lower() for word in sentence.words[first - 1 : last]))
        for sentence in sentences
        for first, last, form, _ in sentence.multiwords
    )
    return Habits(
        "".join(mark for mark in _JOINERS if between[mark] > inside[mark]),
        {form: parts for (form, parts), count in reversed(fused.most_common()) if count > words[form]},
    )


class Cutter:
    def __init__(self, words: Collection[str], tags: Collection[str], habits: Habits) -> None:
        self._words, self._tags, self._habits = {word.lower() for word in words}, tags, habits

    def knows(self, word: str) -> bool:
        return word.lower() in self._words

    def untagged(self, word: str) -> tuple[str, str]:
        """Return the two parts of word/TAG. The tag is empty unless it is one of the model's."""
        text, _, tag = word.rpartition("/")
        return (text, tag) if text and tag in self._tags and not self.knows(word) else (word, "")

    def doubt(self, word: str) -> str:
        """Return a notice if a word seems to end in a tag that the model lacks."""
        found = re.fullmatch(r".*[a-z].*/([A-Z]+\$?)", word)
        if not found or self.knows(word) or _WHOLE.fullmatch(word):
            return ""
        return f"'{word}' is read as one word, since the model's tags are: {' '.join(sorted(self._tags))}"

    def cut(self, text: str) -> list[Piece]:
        """The words of a multiword token that cannot be cut apart, such as "au", all have its place."""
        pieces: list[Piece] = []
        chunks = list(splitting.spaced(text))
        for chunk in chunks:
            for piece in splitting.located(text, chunk, self._parts(chunk.spelling, chunk is chunks[-1])):
                pieces += self._expanded(piece)
        return list(self._joined([self._respelled(text, piece) for piece in pieces]))

    def _parts(self, word: str, last: bool = False) -> list[_Part]:
        before: list[_Part] = []
        after: list[_Part] = []
        while word and len(before) + len(after) <= limits.SENTENCE_LENGTH:
            if (at := self._seam(word, last and not after)) is None:
                break
            # The side that is a mark or a clitic is finished. Of two words, the first has no seam left.
            if at > 0:
                before.append((at, word[:at]))
                word = word[at:]
            else:
                after.append((-at, word[at:]))
                word = word[:at]
        core = (
            [word] if self.knows(word) or self.untagged(word)[1] or self.doubt(word) else self._compound(word)
        )
        return [*before, *((len(part), part) for part in core), *reversed(after)]

    def _seam(self, word: str, last: bool) -> int | None:
        """Return how many characters to take off a word's start, or if negative off its end."""
        lower = word.lower()
        clitic = self._clitic(lower)
        # A slip in the treebank, such as "it's" for "its", must not keep a contraction whole.
        if clitic and self.knows(word[: -len(clitic)]) and lower not in self._habits.multiwords:
            return -len(clitic)
        if self.knows(word):
            # A sentence that ends in "no." has a word and a stop, even if the treebank has the abbreviation.
            return (
                -1
                if last and re.fullmatch(r"\w+\.", word) and word.islower() and self.knows(word[:-1])
                else None
            )
        if (
            len(word) < 2
            or lower in self._habits.multiwords
            or self.untagged(word)[1]
            or _WHOLE.fullmatch(word)
        ):
            return None
        if _is_loose(word[-1]) and (size := splitting.mark_length(word[::-1], _REPEATING)) < len(word):
            initial = not last and re.fullmatch(r"[^\W\d_]\.", word) and word.isupper()
            opens = _is_loose(word[0]) and not (self.knows(word[:-size]) or _WHOLE.match(word))
            return None if initial else splitting.mark_length(word, _REPEATING) if opens else -size
        if _is_loose(word[0]) and (size := splitting.mark_length(word, _REPEATING)) < len(word):
            return size
        if clitic:
            return -len(clitic)
        if (at := word.find("'") + 1) and self.knows(word[:at]):  # French l', qu'
            return at
        if (fused := _FUSED.fullmatch(word)) and self.knows("n't"):
            return -len(fused[fused.lastindex or 0])
        return None

    def _clitic(self, word: str) -> str:
        found = re.search(r"(?<=\w)(?:n't|'[^\W\d]+)$", word)
        endings = (found[0], found[0].removeprefix("n")) if found else ()
        return next(filter(self.knows, endings), "")

    def _compound(self, word: str) -> list[str]:
        """Cut a word at the marks inside it, or by the lexicon in a script that has no spaces."""
        if _WHOLE.fullmatch(word):
            return [word]
        marks = [_INNER_MARK.search(word), *(self._joiner(word, mark) for mark in self._habits.joiners)]
        if found := next((mark for mark in marks if mark and mark[0] != word), None):
            if len(word) > limits.SENTENCE_LENGTH // 4:  # No word is so long; this bounds the recursion.
                return list(filter(None, re.split(f"({re.escape(found[0])})", word)))
            sides = (
                self._parts(side) if side else [] for side in (word[: found.start()], word[found.end() :])
            )
            left, right = ([spelling for _, spelling in side] for side in sides)
            return [*left, found[0], *right]
        return list(splitting.segmented(word, self.knows)[0]) if splitting.is_unspaced(word) else [word]

    def _joiner(self, word: str, mark: str) -> re.Match[str] | None:
        found = re.finditer(rf"(?<=\w){mark}(?=[^\W\d])|(?<=[^\W\d]){mark}(?=\d)", word)
        return next((each for each in found if word[: each.end()].lower() not in self._prefixes), None)

    @cached_property
    def _prefixes(self) -> set[str]:
        """The beginnings that stay on their word where other compounds are cut, such as "non-"."""
        starts = Counter(found[0] for word in self._words if (found := re.match(r"\w+-(?=\w)", word)))
        return {start for start, count in starts.items() if count > 1}

    def _expanded(self, piece: Piece) -> list[Piece]:
        start, end, spelling = piece
        if (words := self._habits.multiwords.get(spelling.lower())) is None:
            return [piece]
        if "".join(words) != spelling.lower() or end - start != len(spelling):
            first = words[0].capitalize() if spelling[0].isupper() else words[0]
            return [Piece(start, end, word) for word in (first, *words[1:])]
        ends = [len("".join(words[:count])) for count in range(len(words) + 1)]
        return [Piece(start + i, start + j, spelling[i:j]) for i, j in pairwise(ends)]

    def _respelled(self, text: str, piece: Piece) -> Piece:
        if self.knows(piece.spelling):
            return piece
        groups = [group for group in _ALIKE if piece.spelling in group]
        opens = not text[: piece.start].strip() or text[piece.start - 1] in " \t([{"
        spellings = groups[0 if opens else -1] if groups else ()
        return piece._replace(spelling=next(filter(self.knows, spellings), piece.spelling))

    def _joined(self, pieces: Sequence[Piece]) -> Iterator[Piece]:
        """Put together the treebank's words that have spaces in them, the longest first."""
        at = 0
        while at < len(pieces):
            for size in range(min(self._most_spaces + 1, len(pieces) - at), 0, -1):
                spelling = " ".join(piece.spelling for piece in pieces[at : at + size])
                if size == 1 or self.knows(self.untagged(spelling)[0]):
                    break
            yield Piece(pieces[at].start, pieces[at + size - 1].end, spelling)
            at += size

    @cached_property
    def _most_spaces(self) -> int:
        return max(word.count(" ") for word in self._words)


def _is_loose(character: str) -> bool:
    return splitting.is_mark(character) or character == "`" or unicodedata.category(character) in ("Sc", "So")
