"""Splitting the text of a `.tag` file into tokens that know their place."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass

from asptag import files, limits
from asptag.errors import GrammarError, Source
from asptag.grammar.lemmas import LEMMA

_STARTERS = (
    *("tree", "family", "word", "lemma"),
    *("forms", "entry", "default", "guess", "features", "start", "option"),
    *("add", "replace", "remove", "change", "type", "disjoint"),
)
DECLARATIONS = (*_STARTERS, "class", "paradigm", "table")
KEYWORDS = {word: word.upper() for word in (*_STARTERS, "where", "means")}
LATE_KEYWORDS = frozenset(DECLARATIONS) - frozenset(_STARTERS)
"""These are keywords only where a name cannot stand, or where a line looks like their declaration."""
PUNCTUATION = {
    **{"{": "LBRACE", "}": "RBRACE", "[": "LSQB", "]": "RSQB", "(": "LPAR", ")": "RPAR"},
    **{":": "COLON", ",": "COMMA", "=": "EQUAL", "|": "VBAR", "&": "AMPERSAND", ".": "DOT", "/": "SLASH"},
    **{"!": "MARK", "*": "MARK", "+": "MARK", "?": "QUESTION"},
}
EMPTY = "ε"

_OPENERS = {"}": "{", "]": "[", ")": "("}
_SIGILS = {"": "NAME", "?": "VARIABLE", "#": "NODE", "@": "ANNOTATION"}
_AFTER_PRIMES = r"[^\w'’]"
_BLANK = r"\s\u200b\u200e\u200f\u2060\ufeff"
# Defined by what it leaves out, because \w lacks the vowel signs of many scripts.
BARE = rf"[^{_BLANK}\x00-,./:-@\[-^`{{-\x9f‘’“”]+"
# tulipac has no escapes, so a backslash is itself, and a quote is doubled.
_QUOTED = r"""'(?:[^'\n]|'')*+'|"(?:[^"\n]|"")*+"|[‘’](?:[^’\n]|’(?=\w))*+’|[“”][^”\n]*+”"""
_NAME = rf"(?:{BARE}|{_QUOTED})"
# After `remove entry lay/V`, the word `table` may be the entry's next word or start a declaration.
_DECLARING = re.compile(
    rf"""[ \t]*(?: paradigm \s+ {_NAME} \s* {_NAME}? \s* [{{:\[]
                | class \s+ {_NAME} \s* (?: [=@] | \(\s*[?\#] | : \s* {_NAME} (?:\|{_NAME})* \s*
                                            (?:\[[^{{}}]*\])? \s* (?:[{{!*+@]|\#(?!include)) )
                | table \s+ (?:{_NAME} \s* \{{ | (?=\S*[./])(?:{_QUOTED})) )""",
    re.VERBOSE,
)
_TOKEN = re.compile(
    rf"""(?:[{_BLANK}]+|//[^\n]*|/\*.*?\*/)*+
    (?: (?P<bare>[?#@]?{BARE})
      | (?P<lemma>\${BARE})
      | (?P<punctuation>[][{{}}():,=|&.!*+]|/(?!\*)|\?(?!['"‘’“”]))
      | (?P<quoted>[?#]?(?:{_QUOTED}))
      | (?P<family><(?:{_QUOTED}|[^>\n]*)>)
      | (?P<end>\Z)
      | (?P<other>.) )""",
    re.VERBOSE | re.DOTALL,
)


@dataclass(slots=True)
class Lexeme:
    """A name without its quotes and sigil, a keyword, or punctuation."""

    type: str
    text: str
    file: str
    line: int
    column: int
    quoted: bool = False
    suspect: Lexeme | None = None
    """For an open brace, an inner brace whose closer is indented too little, and so was likely left open."""

    @property
    def source(self) -> Source:
        return Source(self.file, self.line, self.column)

    def error(self, message: str) -> GrammarError:
        return GrammarError(message, self.source)


def tokenize(text: str, file: str, brackets: list[Lexeme]) -> Iterator[Lexeme]:
    """Yield the tokens, then one of type `$END`. `brackets` is kept up to date with the open brackets."""
    line, line_start, line_end = 0, 0, -1
    meaning = -1  # Inside a `means` block, the number of brackets around it.
    for match in _TOKEN.finditer(text):
        kind = match.lastgroup or ""
        start, found = match.start(kind), match[kind]
        while start > line_end:
            line, line_start = line + 1, line_end + 1
            if (line_end := text.find("\n", line_start)) < 0:
                line_end = len(text)
        token = Lexeme("NAME", found, file, line, start - line_start + 1)
        if kind == "punctuation":
            token.type = PUNCTUATION[found]
            if found in "{[(":
                _open(token, brackets)
            elif found in _OPENERS:
                opener = _close(token, brackets)
                meaning = meaning if len(brackets) > meaning else -1
                if brackets and opener.line < line and _is_outdented(token, opener, text, line_start):
                    brackets[-1].suspect = brackets[-1].suspect or opener.suspect or opener
        elif kind == "bare" and found[0] not in "?#@":
            if found in KEYWORDS and not (brackets and brackets[-1].text != "{"):
                token.type = KEYWORDS[found]
                meaning = len(brackets) if found == "means" and meaning < 0 else meaning
            elif found in LATE_KEYWORDS and not text[line_start:start].strip():
                token.type = found.upper() if _DECLARING.match(text, start) else "NAME"
            elif not found.isascii():
                token.text = files.normalize(found)
        elif kind == "lemma":
            if found != "$lemma":
                raise token.error(f"found {found}; only $lemma starts with '$', and a word goes in quotes")
            if not 0 <= meaning < len(brackets):
                raise token.error("$lemma stands only in a meaning, as in means { l: $lemma(?x) }")
            token.text = LEMMA
        elif kind == "end":
            yield Lexeme("$END", "", file, line, token.column)
            return
        elif found[0] in "'’" and (name := _primed(text, line_start, start)):
            raise Lexeme("NAME", name, file, line, token.column).error(
                f'a name with a prime or an apostrophe goes in double quotes, as in "{name}"'
            )
        elif kind == "other":
            raise token.error(complaint(found))
        else:
            _unwrap(token, kind)
        yield token


def _unwrap(token: Lexeme, kind: str) -> None:
    text = token.text
    if kind == "family":
        token.type, text = "FAMILY_NAME", text[1:-1]
        token.quoted = bool(re.fullmatch(_QUOTED, text))
    else:
        sigil = text[0] if text[0] in _SIGILS else ""
        token.type = "INCLUDE" if text == "#include" else _SIGILS[sigil]
        token.quoted, text = kind == "quoted", text[len(sigil) :]
    if token.quoted:
        text = text[1:-1].replace(text[0] * 2, text[0])
    token.text = text if text.isascii() else files.normalize(text)


def _open(token: Lexeme, brackets: list[Lexeme]) -> None:
    brackets.append(token)
    # Refusing here keeps every later walk over a tree or a structure shallow.
    if len(brackets) > min(limits.FEATURE_NESTING, limits.TREE_DEPTH - 1):
        depth = sum(bracket.text == token.text for bracket in brackets)
        if token.text == "[" and depth > limits.FEATURE_NESTING:
            raise token.error(f"features are nested deeper than the limit of {limits.FEATURE_NESTING} levels")
        if token.text == "{" and depth >= limits.TREE_DEPTH:
            raise token.error(f"this tree is deeper than the limit of {limits.TREE_DEPTH} levels")


def _close(token: Lexeme, brackets: list[Lexeme]) -> Lexeme:
    opener = _OPENERS[token.text]
    if all(bracket.text != opener for bracket in brackets):
        raise token.error(f"stray '{token.text}': there is no '{opener}' for it to close")
    if brackets[-1].text != opener:
        raise never_closed(brackets[-1])
    return brackets.pop()


def _is_outdented(closer: Lexeme, opener: Lexeme, text: str, line_start: int) -> bool:
    """Whether a bracket that starts its line stands to the left of the line on which its partner is."""
    if text[line_start : line_start + closer.column - 1].strip():
        return False
    for _ in range(closer.line - opener.line):
        line_start = text.rfind("\n", 0, line_start - 1) + 1
    return text[line_start : line_start + closer.column].isspace()


def _primed(text: str, line_start: int, quote: int) -> str | None:
    """The name around a quote that is meant as a prime or an apostrophe, as in C' or don't."""
    if quote == line_start or not text[quote - 1].isalnum():
        return None
    name = re.findall(BARE, text[max(line_start, quote - 100) : quote])[-1]
    if name in (*KEYWORDS, "include") or re.match(r"'[^\s'{}!*+:\[\]]+'", text[quote : quote + 100]):
        return None  # A quoted word with no space before it.
    return f"{name}{re.split(_AFTER_PRIMES, text[quote : quote + 100])[0]}"


def lookalike(token: Lexeme) -> tuple[int, str] | None:
    """If a bare name holds full-width punctuation, its offset in the name and a complaint about it."""
    for offset, character in enumerate("" if token.quoted else token.text):
        plain = unicodedata.normalize("NFKC", character)
        if plain != character and (plain in PUNCTUATION or plain in ("<", ">", "?", "#", "@")):
            described = f"'{character}' ({unicodedata.name(character).lower()})"
            return offset, f"{described} is read as part of a name; type '{plain}'"
    return None


def never_closed(bracket: Lexeme) -> GrammarError:
    bracket = bracket.suspect or bracket
    return bracket.error(f"this '{bracket.text}' is never closed")


def complaint(character: str) -> str:
    if character in "'\"‘’“”":
        return "this quote is not closed on its line (a word with an apostrophe goes in double quotes)"
    if character == "/":
        return "this comment is never closed with */"
    if character == "<":
        return "this family's name is not closed with '>'"
    if character == "#":
        return "'#' must be followed by a node's name or by include (a comment starts with //)"
    if character in "?@":
        return f"'{character}' must be followed by a name (as a word, it goes in quotes)"
    return f"unexpected character {character!r} (in a name or a word, it needs quotes)"
