"""Tokens, and looking words up in a grammar."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from asptag import limits
from asptag.errors import LimitError
from asptag.grammar.grammar import Grammar
from asptag.grammar.lexicon import Analysis, Unknown
from asptag.selection.index import build_index
from asptag.suggestions import Speller

_NUMBER = re.compile(r"[-+−$£€]?\.?\d+(?:[.,:/]\d+)*(?:st|nd|rd|th|s)?")


@dataclass(frozen=True, slots=True)
class Token:
    text: str
    """The normalized spelling, less any tag. Look-up and users' rules go by it."""
    tag: str = ""
    form: str = ""
    """The spelling under which the grammar has it."""
    analyses: tuple[Analysis, ...] = ()
    fixed: str | None = None
    """The fixed word of the trees that it matches."""
    known: bool = True
    typed: str = ""
    """What the user typed, less any tag. The output shows this."""
    span: tuple[int, int] = (0, 0)
    """Where it stands in the sentence, in characters from 0."""
    guessed: bool = False
    """Its analyses are borrowed from known words that look like it."""

    def __str__(self) -> str:
        return f"{self.text}/{self.tag}" if self.tag else self.text


class Dictionary:
    """Looks words up in a written grammar."""

    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._index = grammar.table(build_index)

    def has(self, word: str, exactly: bool = False) -> bool:
        """Whether the grammar lists the word, as it is or (unless `exactly`) in lower case."""
        if word in self._grammar.forms or word in self._index.fixed or word in self._index.literal:
            return True
        return not exactly and self.has(word.lower(), exactly=True)

    def token(self, word: str, first: bool = True, lowered: bool = False) -> Token:
        """Look up a normalized word, which may end in /TAG. With `lowered`, its lower-case twin is meant."""
        grammar, index = self._grammar, self._index
        text, tag = self._untag(word)
        form = text
        if lowered or (not self.has(text, exactly=True) and (first or not grammar.lowercase_first_only)):
            form = text.lower() if self.has(text.lower(), exactly=True) else text
        fixed = text.lower() if grammar.lowercase_first_only else form
        listed = grammar.forms.get(form, ())
        if first and grammar.first_word_in_both_cases and form != text.lower():
            listed += grammar.forms.get(text.lower(), ())
        analyses = [analysis for analysis in listed if not tag or analysis.tag in (tag, "")]
        if not analyses:
            analyses = self._guess(text, tag, unknown=not listed)
        matches = fixed if fixed in index.fixed else None
        known = bool(analyses or matches) or form in index.literal
        return Token(text, tag, form, tuple(analyses), matches, known, text)

    def as_name(self, token: Token) -> Token:
        """Read a capitalized word that was found only in lower case as a name, if the grammar guesses any."""
        lowered = token.text[:1].isupper() and token.form != token.text and not token.guessed
        guessed = self._guess(token.text, token.tag, unknown=True) if lowered else []
        return replace(token, form=token.text, analyses=tuple(guessed), fixed=None) if guessed else token

    def nearest(self, token: Token) -> list[str]:
        """Return the known words that an unknown one may be a slip for."""
        if token.tag and (listed := self._grammar.forms.get(token.form)):
            return sorted({f"{token.text}/{analysis.tag}" for analysis in listed})
        return self._speller.nearest(token.text, 3)

    @cached_property
    def _speller(self) -> Speller:
        return Speller((*self._grammar.forms, *self._index.fixed, *self._index.literal))

    def _guess(self, text: str, tag: str, unknown: bool) -> list[Analysis]:
        """Apply the grammar's own `guess` declarations."""
        fitting = {
            Unknown.NUMBER: unknown and bool(_NUMBER.fullmatch(text)),
            Unknown.CAPITALIZED: unknown and text[:1].isupper(),
            Unknown.TAGGED: bool(tag),
            Unknown.ANY: unknown and not self.has(text),
        }
        for words, fits in fitting.items():
            guesses = [g.analysis for g in self._grammar.guesses if fits and g.words is words]
            if found := [replace(each, lemma=text) for each in guesses if not tag or each.tag in (tag, "")]:
                return found
        return []

    def _untag(self, word: str) -> tuple[str, str]:
        text, _, tag = word.rpartition("/")
        return (text, tag) if text and tag in self._index.tags and not self.has(word) else (word, "")


def index_words(tokens: Sequence[Token]) -> set[str]:
    """Return the lemmas and spellings under which the tokens' entries may be indexed."""
    lemmas = {analysis.lemma for token in tokens for analysis in token.analyses}
    return lemmas | {spelling for token in tokens for spelling in (token.text, token.form)}


def check_length(tokens: int) -> None:
    if tokens > limits.SENTENCE_LENGTH:
        raise LimitError(f"the sentence has {tokens} tokens, and the limit is {limits.SENTENCE_LENGTH}")
