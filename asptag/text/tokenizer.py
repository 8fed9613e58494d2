"""From a sentence, as it was typed or as a treebank has it, to the tokens that are parsed."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice, product
from typing import TYPE_CHECKING, cast

from asptag import files
from asptag.errors import AsptagError
from asptag.grammar.grammar import Grammar
from asptag.grammar.lattice import Supertagger
from asptag.selection.tokens import Dictionary, Token, check_length
from asptag.text import splitting
from asptag.text.splitting import Piece
from asptag.treebanks.sentence import TreebankSentence

if TYPE_CHECKING:
    from asptag.text.guessing import Guesser

Input = str | Sequence[str] | TreebankSentence
"""Typed text, a list of tokens, or a treebank's sentence."""

_FINAL = frozenset(".!?…。！？؟।")
FINAL_DROPPED = "dropped the final"
"""How the notice about final punctuation begins."""
_QUOTES = frozenset("\"'`“”„«»‹›「」『』")
_PLAIN_MARKS = {**dict.fromkeys("“”„«»", '"'), "–": "--", "—": "--", "…": "..."}
_INITIALS = re.compile(r"(?:[^\W\d_]\.){2,}")


@dataclass(frozen=True)
class Tokenization:
    """One way to read a sentence as tokens."""

    sentence: str
    tokens: tuple[Token, ...]
    notices: tuple[str, ...] = ()
    skipped: tuple[Token, ...] = ()
    """The punctuation that is not parsed."""
    source: TreebankSentence | None = None

    def without(self, unwanted: Sequence[Token], notice: str) -> Tokenization:
        """Return this with some tokens skipped. `{}` in the notice stands for them."""
        if not unwanted:
            return self
        listed = " ".join(dict.fromkeys(f"'{token.typed}'" for token in unwanted))
        return replace(
            self,
            tokens=tuple(token for token in self.tokens if token not in unwanted),
            notices=(*self.notices, notice.format(listed)),
            skipped=(*self.skipped, *unwanted),
        )


class Tokenizer:
    """Reads sentences for a written grammar. With `robust`, no word stays unknown."""

    def __init__(self, grammar: Grammar, robust: bool = False) -> None:
        self._grammar, self.robust = grammar, robust
        self._published = bool(grammar.request and grammar.request.as_published)
        """With `--as-published`, skip the fallback tokenizations."""
        self.dictionary = Dictionary(grammar)

    def read(self, sentence: Input, tokenized: bool = False) -> tuple[list[Token], list[str]]:
        """Return the tokens of a sentence's first tokenization, and the notices about them."""
        found = next(self.tokenizations(sentence, tokenized))
        return list(found.tokens), list(found.notices)

    def tokenizations(self, sentence: Input, tokenized: bool = False) -> Iterator[Tokenization]:
        """Yield the ways to read a sentence. A later one is only for when the earlier ones have no parse."""
        seen = set()
        for plain in self._looked_up(sentence, tokenized):
            # A list of tokens is taken just as it is.
            whole = not (isinstance(sentence, str | TreebankSentence) or self.robust)
            for found in self._variants(plain, whole):
                if (key := tuple((token.span, token.form) for token in found.tokens)) not in seen:
                    seen.add(key)
                    yield found

    def _looked_up(self, sentence: Input, tokenized: bool) -> Iterator[Tokenization]:
        if isinstance(sentence, str):
            ways = list(self._cut(sentence, tokenized))
            for pieces in ways:
                check_length(len(pieces))
                words = [sentence[start:end] for start, end, _ in pieces]
                notices = (f"read as the words {' '.join(words)}",) * (len(ways) > 1)
                yield Tokenization(sentence, self._tokens(words, pieces), notices)
            return
        source = sentence if isinstance(sentence, TreebankSentence) else None
        words = tokens_of(source.written if source else sentence)
        check_length(len(words))
        text, spans = source.layout if source else TreebankSentence.laid_out(words)
        pieces = [Piece(*span, files.normalize(word)) for span, word in zip(spans, words, strict=True)]
        yield Tokenization(text, self._tokens(words, pieces), source.notices if source else (), source=source)
        if source and source.multiwords:  # A written grammar may know "can't", and not its parts.
            yield from self._looked_up([text[start:end] for start, end in dict.fromkeys(spans)], True)

    def _cut(self, text: str, tokenized: bool) -> Iterator[list[Piece]]:
        pieces = list(splitting.spaced(text))
        check_length(len(pieces))
        options = [
            [[piece]]
            if tokenized or (self.robust and _INITIALS.fullmatch(piece.spelling))
            else splitting.cuts(text, piece, self.dictionary.has)
            for piece in pieces
        ]
        for choice in islice(product(*options), splitting.WAYS):
            yield [piece for way in choice for piece in way]

    def _tokens(self, words: Sequence[str], pieces: Sequence[Piece]) -> tuple[Token, ...]:
        tokens: list[Token] = []
        for typed, (start, end, spelling) in zip(words, pieces, strict=True):
            opening = bool(tokens) and (tokens[-1].text == ":" or _QUOTES.issuperset(tokens[-1].text))
            token = self._token(spelling, not tokens or (opening and self._grammar.first_word_in_both_cases))
            if token.tag:
                typed, end = typed.rpartition("/")[0], end - len(token.tag) - 1
            tokens.append(replace(token, typed=typed, span=(start, end)))
        return tuple(tokens)

    def _token(self, spelling: str, first: bool) -> Token:
        token = self.dictionary.token(spelling, first)
        if not (token.known or self._published) and self.dictionary.has(_PLAIN_MARKS.get(spelling, "")):
            return self.dictionary.token(_PLAIN_MARKS[spelling])
        return token

    def _variants(self, plain: Tokenization, whole: bool) -> Iterator[Tokenization]:
        if self._published and not self.robust:
            yield plain if whole else self._trimmed(plain)
            return
        bare = plain if whole else self._trimmed(self._unquoted(plain))
        quoted = plain if whole else self._trimmed(plain)
        for found in [quoted] * all(token.known for token in quoted.tokens) + [bare]:
            yield (found := self._guessed(found))
            yield (found := self._lowered(found))
            if self.robust or self._grammar.first_word_in_both_cases:
                named = tuple(map(self.dictionary.as_name, found.tokens))
                yield replace(found, tokens=found.tokens[:1] + named[1:])
                # Any first word has a capital, so a strict parser that tried this would accept "Dogs barks".
                if self.robust and named[:1] != found.tokens[:1]:
                    notice = f"read '{named[0].typed}' as a name"
                    yield replace(found, tokens=named, notices=(*found.notices, notice))
        if self.robust and len(marks := _marks(found.tokens)) < len(found.tokens):
            yield found.without(marks, "skipped {}, as there is no parse with the punctuation")

    def _trimmed(self, found: Tokenization) -> Tokenization:
        """Drop the final punctuation that the grammar lacks."""
        while len(found.tokens) > 1:
            last = found.tokens[-1]
            if not _FINAL.issuperset(last.text) or self.dictionary.has(last.text):
                break
            found = found.without([last], FINAL_DROPPED + " {}, which the grammar does not know")
        return found

    def _unquoted(self, found: Tokenization) -> Tokenization:
        """Drop a pair of quotation marks around the whole sentence."""
        inner = list(found.tokens)
        while inner and _FINAL.issuperset(inner[-1].text):
            inner.pop()
        if len(inner) < 3 or not _QUOTES.issuperset(inner[0].text + inner[-1].text):
            return found
        found = found.without([inner[0], inner[-1]], "dropped the enclosing {}")
        return self._with_first(found, lowered=False)

    def _lowered(self, found: Tokenization) -> Tokenization:
        """Read the first word as its twin in lower case, if the grammar has one."""
        text = found.tokens[0].text if found.tokens else ""
        twin = text != text.lower() and not self._grammar.first_word_in_both_cases
        return self._with_first(found, lowered=True) if twin and self.dictionary.has(text.lower()) else found

    def _with_first(self, found: Tokenization, lowered: bool) -> Tokenization:
        old = found.tokens[0]
        new = replace(self.dictionary.token(str(old), True, lowered), typed=old.typed, span=old.span)
        return replace(found, tokens=(new, *found.tokens[1:]))

    def _guessed(self, found: Tokenization) -> Tokenization:
        if not self.robust or all(token.known for token in found.tokens):
            return found
        marks = [token for token in _marks(found.tokens) if not token.known]
        if len(marks) < len(found.tokens):
            found = found.without(marks, "skipped {}, which the grammar does not know")
        guesses = [(token, "") if token.known else self._guesser.guess(token) for token in found.tokens]
        notices = dict.fromkeys(notice for _, notice in guesses if notice)
        return replace(found, tokens=tuple(token for token, _ in guesses), notices=(*found.notices, *notices))

    @cached_property
    def _guesser(self) -> Guesser:
        from asptag.text.guessing import Guesser

        return Guesser(self._grammar)


class LatticeTokenizer(Tokenizer):
    """Reads sentences whose trees no lexicon chooses, so that every token is known and none is dropped."""

    def _token(self, spelling: str, first: bool) -> Token:
        return Token(spelling, form=spelling, fixed=spelling)

    def _variants(self, plain: Tokenization, whole: bool) -> Iterator[Tokenization]:
        yield plain


class ModelTokenizer(LatticeTokenizer):
    """Reads sentences for a trained model, which cuts text as its treebank did."""

    def __init__(self, grammar: Grammar, tagger: Supertagger, robust: bool = False) -> None:
        super().__init__(grammar, robust)
        self._tagger = tagger

    def _cut(self, text: str, tokenized: bool) -> Iterator[list[Piece]]:
        check_length(len(pieces := list(splitting.spaced(text))))
        yield pieces if tokenized else [Piece(*piece) for piece in self._tagger.cut(text)]

    def _token(self, spelling: str, first: bool) -> Token:
        text, tag = self._tagger.untagged(spelling)
        return Token(text, tag, text)

    def _variants(self, plain: Tokenization, whole: bool) -> Iterator[Tokenization]:
        # The words of a token such as "au" share its place, and are shown by their own spellings.
        places = Counter(token.span for token in plain.tokens if not plain.source)
        tokens = tuple(replace(t, typed=t.text) if places[t.span] > 1 else t for t in plain.tokens)
        notices = filter(None, (self._tagger.doubt(t.text) for t in tokens if not plain.source))
        yield replace(plain, tokens=tokens, notices=(*plain.notices, *notices))


def tokens_of(given: object) -> list[str]:
    """Return a caller's tokens as a list. A table's missing value, such as None or NaN, is an error."""
    tokens = list(given) if isinstance(given, Iterable) else [None]
    if not all(isinstance(token, str) for token in tokens):
        raise AsptagError(f"a sentence is a string or a list of strings, not {given!r:.60}")
    return cast(list[str], tokens)


def _marks(tokens: Sequence[Token]) -> list[Token]:
    """Return the tokens that have no letter and no digit."""
    return [token for token in tokens if not re.search(r"\w", token.text)]
