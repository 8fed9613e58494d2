"""Splitting typed text into tokens, and looking them up."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, replace

from asptag import files, limits
from asptag.errors import LimitError
from asptag.grammar.grammar import Grammar
from asptag.grammar.lexicon import Analysis, Unknown
from asptag.selection.index import build_index
from asptag.suggestions import nearest

_CLITIC = re.compile(r"(.+?)(n't|'s|'re|'ve|'ll|'d|'m)", re.IGNORECASE)
_NUMBER = re.compile(r"[-+−]?\.?\d+(?:[.,:/]\d+)*")
_STEMS = {"ca": "can", "wo": "will", "sha": "shall"}
_FINAL = frozenset(".!?…。！？؟।")


@dataclass(frozen=True, slots=True)
class Token:
    text: str
    """As typed, less any tag."""
    tag: str = ""
    form: str = ""
    """The spelling under which the grammar has it."""
    analyses: tuple[Analysis, ...] = ()
    fixed: str | None = None
    """The fixed word of the trees that it matches."""
    known: bool = True

    def __str__(self) -> str:
        return f"{self.text}/{self.tag}" if self.tag else self.text


@dataclass(frozen=True)
class Tokenization:
    """A sentence, the tokens that are parsed, and what the user should hear about them."""

    sentence: str
    tokens: tuple[Token, ...]
    notices: tuple[str, ...] = ()


class Tokenizer:
    _stems = _STEMS

    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._index = grammar.table(build_index)

    def read(self, sentence: str | Sequence[str], tokenized: bool = False) -> tuple[list[Token], list[str]]:
        """Return a sentence's tokens, and the notices about them."""
        found = self.tokenize(sentence, tokenized)
        return list(found.tokens), list(found.notices)

    def tokenize(self, sentence: str | Sequence[str], tokenized: bool = False) -> Tokenization:
        """Split text into tokens and look them up. A list of words is taken just as it is."""
        typed = isinstance(sentence, str)
        words = files.normalize(sentence).split() if isinstance(sentence, str) else list(sentence)
        if typed and not tokenized and len(words) <= limits.SENTENCE_LENGTH:
            words = [piece for word in words for piece in self._split(word)]
        check_length(len(words))
        notices = []
        while typed and len(words) > 1 and _FINAL.issuperset(words[-1]) and not self._has(words[-1]):
            notices.append(f"dropped the final '{words.pop()}', which the grammar does not know")
        tokens = tuple(self.token(files.normalize(word), not i) for i, word in enumerate(words))
        return Tokenization(
            sentence if isinstance(sentence, str) else " ".join(sentence), tokens, tuple(notices)
        )

    def token(self, word: str, first: bool = True) -> Token:
        grammar, index = self._grammar, self._index
        text, tag = self._untag(word)
        form = text
        if not self._has(text, exactly=True) and (first or not grammar.lowercase_first_only):
            form = text.lower() if self._has(text.lower(), exactly=True) else text
        fixed = text.lower() if grammar.lowercase_first_only else form
        listed = grammar.forms.get(form, ())
        analyses = [analysis for analysis in listed if not tag or analysis.tag in (tag, "")]
        if not analyses:
            analyses = self._guess(text, tag, unknown=not listed)
        otherwise = fixed in index.fixed or form in index.literal
        matches = fixed if fixed in index.fixed else None
        return Token(text, tag, form, tuple(analyses), matches, bool(analyses) or otherwise)

    def nearest(self, token: Token) -> list[str]:
        """The known words that an unknown one may be a slip for."""
        if token.tag and (listed := self._grammar.forms.get(token.form)):
            return sorted({f"{token.text}/{analysis.tag}" for analysis in listed})
        word = token.text.lower()
        known = (*self._grammar.forms, *sorted(self._index.fixed | self._index.literal))
        letters = set(word)
        # difflib is slow on a whole dictionary, and a near word has nearly the same letters.
        alike = (f for f in known if abs(len(f) - len(word)) <= 2 and len(letters ^ set(f.lower())) <= 4)
        return nearest(word, alike, 3)

    def _guess(self, text: str, tag: str, unknown: bool) -> list[Analysis]:
        fitting = {
            Unknown.NUMBER: unknown and bool(_NUMBER.fullmatch(text)),
            Unknown.CAPITALIZED: unknown and text[:1].isupper(),
            Unknown.TAGGED: bool(tag),
            Unknown.ANY: unknown and not self._has(text),
        }
        for words, fits in fitting.items():
            guesses = [g.analysis for g in self._grammar.guesses if fits and g.words is words]
            if found := [
                replace(guess, lemma=text) for guess in guesses if not tag or guess.tag in (tag, "")
            ]:
                return found
        return []

    def _has(self, word: str, exactly: bool = False) -> bool:
        if word in self._grammar.forms or word in self._index.fixed or word in self._index.literal:
            return True
        return not exactly and self._has(word.lower(), exactly=True)

    def _untag(self, word: str) -> tuple[str, str]:
        text, _, tag = word.rpartition("/")
        if text and tag in self._index.tags and not self._has(word):
            return text, tag
        return word, ""

    def _split(self, word: str) -> list[str]:
        """Peel punctuation and clitics off a word until the lexicon has what is left."""
        before: list[str] = []
        after: list[str] = []
        while len(word) > 1 and not self._has(word) and len(before) + len(after) <= limits.SENTENCE_LENGTH:
            if _is_mark(word[0]) and not self._has(word.rstrip(".,;:!?")):
                size = _run(word)
                before.append(word[:size])
                word = word[size:]
            elif _is_mark(word[-1]):
                size = _run(word[::-1])
                after.append(word[-size:])
                word = word[:-size]
            elif (clitic := _CLITIC.fullmatch(word)) and (known := self._clitic(clitic[2])):
                after.append(known)
                word = clitic[1]
                if clitic[2].lower() == "n't" and word.lower() in self._stems:
                    word = self._stems[word.lower()]
            elif (cut := word.find("'") + 1) and self._has(word[:cut]):  # French l', qu'
                before.append(word[:cut])
                word = word[cut:]
            elif (inner := re.search(r"(?<!\d)[,;:]|[,;:](?!\d)|[!?()—]", word)) and "://" not in word:
                before += [*self._split(word[: inner.start()]), inner[0]]
                word = word[inner.end() :]
            else:
                break
        return [piece for piece in (*before, word, *reversed(after)) if piece]

    def _clitic(self, clitic: str) -> str | None:
        if self._has(clitic):
            return clitic
        return "not" if clitic.lower() == "n't" and self._has("not") else None


class ModelTokenizer(Tokenizer):
    """A trained model knows every token."""

    _stems = {}  # noqa: RUF012

    def token(self, word: str, first: bool = True) -> Token:
        return Token(word, form=word)


def index_words(tokens: Sequence[Token]) -> set[str]:
    """The lemmas and spellings under which the tokens' entries may be indexed."""
    lemmas = {analysis.lemma for token in tokens for analysis in token.analyses}
    return lemmas | {spelling for token in tokens for spelling in (token.text, token.form)}


def check_length(tokens: int) -> None:
    if tokens > limits.SENTENCE_LENGTH:
        raise LimitError(f"the sentence has {tokens} tokens, and the limit is {limits.SENTENCE_LENGTH}")


def _is_mark(character: str) -> bool:
    return unicodedata.category(character).startswith("P")


def _run(word: str) -> int:
    """The length of the mark that a word starts with: an ellipsis and a dash are several characters."""
    return len(word) - len(word.lstrip(word[0])) if word[0] in ".-" else 1
