"""The tokens of a `.mg` file, with its includes and macros put in place."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from contextlib import suppress

import lark

from asptag import files, limits
from asptag.errors import AsptagError, GrammarError, Source
from asptag.suggestions import did_you_mean

DIMENSIONS = ("syn", "sem", "frame", "iface", "lemma", "morpho")

_LETTER = r"[\w\u00c0-\u00d6\u00d8-\u1fff\u200c\u200d\u2c00-\u2dff\u3040-\ufdff]"
_NAME = rf"{_LETTER}(?:{_LETTER}|-(?![LR]?>))*"
_TOKEN = re.compile(
    rf"""(?P<blank>\s+|[%\#].*|/\*(?s:.*?)\*/)
    | include(?:[ \t]+|\s+(?=\S+\.mg\b))(?P<include>"[^"\n]+"|[^\s%]*\.\w+|(?<=^include[ ])[\w/-]+[ \t]*$)
    | (?P<NAME>{_NAME}|-\d+) | \?\s*(?P<VARIABLE>{_NAME}) | "(?P<STRING>[^"\n]*)"
    | <[ \t]*(?P<dimension>[a-z]\w*(?::\w+)?)[ \t]*>
    | (?P<LINK>->[+*]|!?>>[+*]?|-[LR]>) | (?P<ARROW>->) | (?P<BOTH_WAYS><->) | (?P<GETS><-)
    | (?P<SCOPES><[<*]) | (?P<REACHES>>\*) | (?P<DOTS>\.\.\.\+?) | (?P<COMMAS>,,,\+?)
    | (?P<mark>\*\*|\*=|\+=|@\{{|\{{\||\|\}}|\.[ ]?\.|=~|[][(){{}},;:=|!&/.])
    | (?P<SIGN>[+-]) | (?P<STAR>\*) | (?P<NEGATION>~) | (?P<stray>.)""",
    re.VERBOSE | re.MULTILINE,
)


class PlacedToken(lark.Token):
    """A token that knows its file."""

    source: Source

    def error(self, message: str) -> GrammarError:
        return GrammarError(message, self.source)


def token(kind: str, text: str, source: Source) -> PlacedToken:
    made = PlacedToken(kind, text)
    made.source = source
    return made


def text_of(file: str, encoding: str | None) -> str:
    """Return a file's text. A file that is not Unicode is in Latin-1, as XMG-1's were.

    Strings stay as they are, since `compile` writes them out.
    """
    parts = re.split('("[^"\n]*")', "".join(files.pieces(file, encoding or "latin-1")))
    return "".join(part if number % 2 else files.normalize(part) for number, part in enumerate(parts))


def scan(text: str, file: str) -> Iterator[PlacedToken]:
    """Yield the tokens of one file as they stand. An `include` is one token: the file's name."""
    line, start = 1, 0
    for match in _TOKEN.finditer(text):
        kind = match.lastgroup or ""
        if kind != "blank":
            yield token(kind, match[kind], Source(file, line, match.start() - start + 1))
        if "\n" in match[0]:
            line, start = line + match[0].count("\n"), text.rindex("\n", 0, match.end()) + 1


def included(name: PlacedToken) -> str:
    """Return the file that an `include` names: beside the including file, or else in the working folder."""
    wanted, folder = name.strip('" \t').replace("\\", "/"), os.path.dirname(name.source.file)
    for path in (os.path.join(folder, wanted), wanted):
        if os.path.exists(path):
            return path
    beside: list[str] = []
    with suppress(OSError):
        beside = os.listdir(folder or os.curdir)
    raise name.error(f"there is no file '{wanted}' to include{did_you_mean(wanted, beside, 0.8)}")


class Tokens:
    """The tokens of a whole metagrammar. A file that is included twice is read once."""

    def __init__(self, file: str, encoding: str | None) -> None:
        self.files: list[str] = []
        self._encoding = encoding
        self._macros: dict[str, list[PlacedToken]] = {}
        self.all = list(self._read(file, 0))

    def _read(self, file: str, depth: int) -> Iterator[PlacedToken]:
        if os.path.realpath(file) in map(os.path.realpath, self.files):
            return
        self.files.append(file)
        scanned = list(scan(text_of(file, self._encoding), file))
        done = 0  # The last line that has been taken as a macro's.
        for number, each in enumerate(scanned):
            line = each.source.line
            if line == done:
                continue
            if each.type == "include":
                if depth >= limits.INCLUDE_DEPTH:
                    raise each.error(f"includes go deeper than the limit of {limits.INCLUDE_DEPTH} levels")
                yield from self._read(included(each), depth + 1)
            elif each == "macro" and _starts_macro(scanned, number):
                body = [part for part in scanned[number + 2 :] if part.source.line == line]
                self._macros[str(scanned[number + 1])] = [p for part in body for p in self._expanded(part)]
                done = line
                if len(self._macros[str(scanned[number + 1])]) > limits.STRUCTURE_SIZE:
                    raise each.error(
                        f"this macro is longer than the limit of {limits.STRUCTURE_SIZE:,} tokens"
                    )
            else:
                yield from self._expanded(each) if self._macros else [each]

    def _expanded(self, name: PlacedToken) -> list[PlacedToken]:
        if name.type != "NAME" or str(name) not in self._macros:
            return [name]
        return [token(each.type, each, name.source) for each in self._macros[str(name)]]


def _starts_macro(scanned: list[PlacedToken], number: int) -> bool:
    word, following = scanned[number], scanned[number + 1 : number + 2]
    first = not number or scanned[number - 1].source.line < word.source.line
    named = any(each.type == "NAME" and each.source.line == word.source.line for each in following)
    return word.type == "NAME" and first and named


def outline(file: str, encoding: str | None) -> tuple[set[str], list[str]]:
    """Return the dimensions that a metagrammar mentions, with "value" if it values a class, and its files.

    This only glances at the text, so that a slip in one file does not hide which kind of file it is.
    """
    found, read = set[str](), [os.path.realpath(file)]
    for path in read:
        with suppress(AsptagError):
            text = re.sub(r'"[^"\n]*"(?<!mg")|[%#].*', "", text_of(path, encoding))
            found.update(re.findall(r"<[ \t]*([a-z]+)[ \t]*>", text), re.findall(r"\b(value)\s+\w", text))
            for line in re.findall(r"\binclude\s+\S+", text):
                names = [each for each in scan(line, path) if each.type == "include"]
                read += {os.path.realpath(included(name)) for name in names} - set(read)
    return found, read
