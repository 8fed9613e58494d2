"""What a treebank says of a sentence, in terms that do not depend on its theory or on the grammar's."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property

from asptag.errors import AsptagError, Source
from asptag.treebanks import penn
from asptag.treebanks.heads import HeadRules
from asptag.treebanks.sentence import Phrase, TreebankSentence
from asptag.treebanks.words import is_word, words_before

Span = tuple[int, int]
"""From one place between words to another, counted from 0. Punctuation marks are not counted."""

PHRASES, DEPENDENCIES = "phrase", "dependency"
"""The two kinds of treebank."""
_RULES = HeadRules()
_SMALL_CLAUSE = ["obj", "xcomp"]
"""Universal Dependencies makes sisters of these two, where many grammars make a clause of them."""


@dataclass(frozen=True, eq=False)
class Gold:
    source: Source
    kind: str
    tokens: tuple[str, ...]
    tags: tuple[str, ...]
    roles: tuple[str, ...]
    """For each token, its dependency relation, or the labels of the two phrases above it."""
    frames: tuple[str, ...]
    """For each token, its first two dependents on the right, or its next two sisters."""
    brackets: dict[Span, str]
    """The label of each phrase of two or more words. In a dependency tree, a phrase is a word's yield."""
    heads: tuple[int, ...]
    """For each word, the index of its head among the words, or -1. Phrases get heads by Penn's head rules."""

    def crosses(self, span: Span) -> bool:
        """Whether a span overlaps one of the brackets without containing it or lying inside it."""
        i, j = span
        return any(i < start < j < end or start < i < end < j for start, end in self.brackets)

    def is_loose(self, span: Span) -> bool:
        """Whether several of a span's words have their heads outside it.

        In "cut bread with knives", the last three words cross no bracket of a flat phrase, but are loose.
        """
        roles = self.outward_roles(span)
        return len(roles) > 1 and roles != _SMALL_CLAUSE

    def outward_roles(self, span: Span) -> list[str]:
        """Return the roles of those words of a span whose heads are outside it."""
        i, j = span
        return [self._word_roles[word] for word in range(i, j) if not i <= self.heads[word] < j]

    @cached_property
    def _word_roles(self) -> list[str]:
        return [role for token, role in zip(self.tokens, self.roles, strict=True) if is_word(token)]


def gold_of(sentence: TreebankSentence) -> Gold:
    """Raises AsptagError if the sentence's heads make no tree."""
    return _from_phrase(sentence.source, sentence.phrase) if sentence.phrase else _from_heads(sentence)


def golds_of(sentences: Iterable[TreebankSentence], notify: Callable[[str], object]) -> list[Gold]:
    """Return the sentences that have a tree, and give one notice of the others."""
    golds, faults = [], []
    for sentence in sentences:
        try:
            golds.append(gold_of(sentence))
        except AsptagError as error:
            faults.append(error)
    if faults:
        more = f" (and {len(faults) - 1} more like it)" * (len(faults) > 1)
        notify(f"{faults[0].source}: left out, as {faults[0].message}{more}")
    return golds


def _from_phrase(source: Source, root: Phrase) -> Gold:
    tokens = tuple(penn.words(root))
    before = words_before(tokens)
    rows: list[tuple[str, str, str]] = []
    brackets: dict[Span, str] = {}
    heads = [-1] * before[-1]

    def walk(phrase: Phrase, above: str) -> int:
        """Return the phrase's head word, if it has a word."""
        start, label = before[len(rows)], penn.split(phrase.label)[0]
        children = [child for child in phrase.children if penn.words(child)]
        words = []
        for number, child in enumerate(children, 1):
            if child.children and not penn.is_preterminal(child):
                words += [(child.label, walk(child, label))][: _has_word(child)]
                continue
            words += [(child.label, before[len(rows)])][: _has_word(child)]
            later = (penn.split(each.label)[0] for each in children[number:] if _has_word(each))
            tag = child.label if child.children else label
            rows.append((tag, f"{phrase.label} in {above}", _first_two(later)))
        span = (start, before[len(rows)])
        if span[1] - start > 1 and (phrase is not root or span not in brackets):
            brackets[span] = f"{label}/{brackets[span]}" if span in brackets else label
        head = words[_RULES.head(label, [name for name, _ in words])][1] if words else -1
        for _, word in words:
            heads[word] = -1 if word == head else head
        return head

    walk(root, "")
    tags, roles, frames = zip(*rows, strict=True) if rows else ((), (), ())
    return Gold(source, PHRASES, tokens, tags, roles, frames, brackets, tuple(heads))


def _from_heads(sentence: TreebankSentence) -> Gold:
    """A yield with a hole in it gives no bracket."""
    tokens, heads, relations = sentence.words, sentence.heads, sentence.relations
    before = words_before(tokens)
    yields: list[list[int]] = [[] for _ in tokens]
    right: list[list[str]] = [[] for _ in tokens]
    for index, token in enumerate(tokens):
        if is_word(token):
            if 0 < heads[index] <= index:
                right[heads[index] - 1].append(relations[index])
            above = index + 1
            while above:
                if not 0 < above <= len(tokens) or yields[above - 1][-1:] == [before[index]]:
                    raise AsptagError("its heads make no tree", sentence.source)
                yields[above - 1].append(before[index])
                above = heads[above - 1]
    brackets = {
        (words[0], words[-1] + 1): relation.partition(":")[0]
        for words, relation in zip(yields, relations, strict=True)
        if len(words) > 1 and words[-1] - words[0] + 1 == len(words)
    }
    # The fine tags tell more, and are most often those of a bracketed treebank of the same language.
    tags = tuple(
        tag if fine == "_" else fine for tag, fine in zip(sentence.tags, sentence.fine_tags, strict=True)
    )
    own = (head for token, head in zip(tokens, heads, strict=True) if is_word(token))
    by_word = tuple(before[head - 1] if head and is_word(tokens[head - 1]) else -1 for head in own)
    frames = tuple(map(_first_two, right))
    return Gold(sentence.source, DEPENDENCIES, tokens, tags, relations, frames, brackets, by_word)


def _has_word(phrase: Phrase) -> bool:
    return any(map(is_word, penn.words(phrase)))


def _first_two(labels: Iterable[str]) -> str:
    return " ".join(list(labels)[:2]) or "nothing"
