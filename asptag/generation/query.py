"""What a user asks of the generator, and the form that answers it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from asptag import files
from asptag.errors import AsptagError
from asptag.forest import Prefer
from asptag.generation import literals
from asptag.generation.chart import Workshop
from asptag.generation.forms import ANY_LENGTH, Bag, Blanks, Form
from asptag.generation.realisation import Realisation
from asptag.grammar.grammar import Grammar
from asptag.parser import Parser
from asptag.rules.rules import Rules
from asptag.selection.tokens import Token
from asptag.suggestions import did_you_mean

Length = int | str | range | tuple[int, int]
"""A number of words, the least and the most, or text such as `3-8`, `-8` and `3-`."""

BLANK = "_"


@dataclass(frozen=True)
class Query:
    """The options of `asptag generate`. `sentence` is one with blanks."""

    sentence: str | Sequence[str] | None = None
    bag: str | Sequence[str] | None = None
    meaning: str | None = None
    like: str | Sequence[str] | None = None
    n: int | None = None
    all: bool = False
    length: Length | None = None
    seed: int | None = None
    tree: str | Sequence[str] = ()
    rules: tuple[Rules, ...] = ()
    prefer: Prefer = None
    tokenized: bool = False

    def __post_init__(self) -> None:
        if sum(each is not None for each in (self.sentence, self.bag, self.meaning, self.like)) > 1:
            raise AsptagError("give only one of a sentence with blanks, --bag, --meaning and --like")
        if self.n is not None and self.n < 1:
            raise AsptagError("the number of sentences must be at least 1")
        _lengths(self.length)

    def form(self, parser: Parser) -> Form:
        """Return the form that has the sentences. Whatever is wrong with the query is raised here."""
        grammar = parser.grammar
        if grammar.supertagger:
            raise AsptagError("generation needs a written grammar, and this is a trained model")
        common = Workshop(grammar, parser.start), _lengths(self.length), _trees(grammar, self.tree)
        if self.sentence is not None:
            return Blanks(*common, _tokens(parser, self.sentence, self.tokenized, blanks=True))
        if self.bag is not None:
            return Bag(*common, list(filter(None, _tokens(parser, self.bag, self.tokenized))))
        if self.meaning is None and self.like is None:
            return Form(*common)
        if not (grammar.semantics and grammar.semantics.flat):
            has = "only frames" if grammar.semantics and grammar.semantics.frames else "none"
            raise AsptagError(f"realisation needs flat semantics (literals), and this grammar has {has}")
        return Realisation(
            *common, self._like(parser) if self.meaning is None else literals.read(self.meaning)
        )

    def _like(self, parser: Parser) -> list[literals.Literal]:
        forest = parser.parse(self.like or "", self.tokenized)
        if (best := forest.best(self.prefer)) is None:
            raise AsptagError(f"the sentence to paraphrase has no meaning: {forest.result(0).cause}")
        if not (found := literals.of(best)):
            raise AsptagError("the sentence to paraphrase has no literal in its meaning")
        return found


def _lengths(length: Length | None) -> range:
    if length is None:
        return ANY_LENGTH
    if isinstance(length, range):
        length = length.start, length.stop - 1
    text = "-".join(map(str, length)) if isinstance(length, tuple | list) else str(length)
    found = re.fullmatch(r"(?=.*[0-9])([0-9]{0,9})(?: *(-|–|\.\.) *([0-9]{0,9}))?", text.strip())
    if not found:
        raise AsptagError(f"'{text}' is not a length; write a number of words, or a range such as 3-8")
    least, most = int(found[1] or 1), int(found[3] or ANY_LENGTH[-1]) if found[2] else int(found[1])
    if not max(least, 1) <= most <= ANY_LENGTH[-1]:
        raise AsptagError(
            f"a sentence has 1 to {ANY_LENGTH[-1]} words, and a range starts with its least: '{text}'"
        )
    return range(max(least, 1), most + 1)


def _trees(grammar: Grammar, names: str | Iterable[str]) -> frozenset[str]:
    """Return the trees that some names of trees and of families stand for."""
    found: set[str] = set()
    for name in map(files.normalize, [names] if isinstance(names, str) else names):
        family = grammar.families.get(grammar.family_called(name) or "", ())
        named = grammar.trees_called(name) if name in grammar.trees or not family else []
        if not (trees := [each for each in (*named, *family) if each in grammar.trees]):
            hint = did_you_mean(name, [*grammar.trees, *grammar.families])
            raise AsptagError(f"'{name}' is no tree or family of this grammar{hint}")
        found.update(trees)
    return frozenset(found)


def _tokens(
    parser: Parser, text: str | Sequence[str], tokenized: bool, blanks: bool = False
) -> list[Token | None]:
    """Look up the words that the user gave. With `blanks`, each blank is None."""
    tokenizer = parser.stages.tokenizer
    if blanks and isinstance(text, str):
        # A blank may be drawn longer, and have punctuation beside it.
        text = re.sub(r"(?<!\w)_+(?!\w)", f" {BLANK} ", text)
    tokens = next(tokenizer.tokenizations(text, tokenized)).tokens
    if not tokens:
        raise AsptagError("no word is given")
    found = [None if blanks and token.text == BLANK else token for token in tokens]
    if unknown := [token.typed for token in found if token and not token.known]:
        raise AsptagError(parser.parse(unknown).result(0).cause)
    # Whether a capital is the word's own or the sentence's cannot be told, so the word has both readings.
    return [
        _in_both_cases(token, tokenizer.dictionary.token(str(token), True, True))
        if token and token is tokens[0]
        else token and replace(token, span=(0, 0))
        for token in found
    ]


def _in_both_cases(token: Token, lowered: Token) -> Token:
    analyses = tuple(dict.fromkeys(token.analyses + lowered.analyses))
    return replace(token, analyses=analyses, fixed=token.fixed or lowered.fixed, span=(0, 0))
