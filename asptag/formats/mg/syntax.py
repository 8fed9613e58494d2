"""Parses a metagrammar by the rules in `syntax.lark`, and puts syntax errors in plain words."""

from __future__ import annotations

from collections.abc import Container, Sequence
from functools import cache, partial
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import lark

from asptag.errors import GrammarError, Source
from asptag.formats import lalr
from asptag.formats.mg.tokens import DIMENSIONS, PlacedToken, token
from asptag.suggestions import did_you_mean

Phrase = Any
"""A lark tree, or a token."""

_DROPPED = (
    "type property feature with dims mutex value import as export declare "
    "frame-types frame-attributes frame-relations frame-constraints"
)
_KEPT = "use class node props feats filter equation coanchor semantics extern"
_KEYWORDS = {word: "_" + word.upper().replace("-", "_") for word in _DROPPED.split()}
_KEYWORDS |= {word: word.upper() for word in _KEPT.split()}
_SPELLING = {
    **{kind: f"'{word}'" for word, kind in _KEYWORDS.items()},
    **{f"_{name.upper()}": "a dimension such as <syn>" for name in DIMENSIONS},
    **dict.fromkeys(("ARROW", "LINK"), "a relation such as ->"),
    **{"NAME": "a name", "VARIABLE": "a variable", "STRING": "a string", "GETS": "'<-'", "SCOPES": "'<<'"},
}
_CLOSERS = {"{": "}", "@{": "}", "{|": "|}", "[": "]", "(": ")"}
_OTHER_COMPILERS = "is for another of XMG's compilers, and describes no TAG"


def _bracketed(kind: str, parts: list[Phrase]) -> Phrase:
    """Make a phrase that may be empty. It keeps its opening bracket apart, for the sake of its place."""
    phrase: Phrase = lark.Tree(kind, [each for each in parts if getattr(each, "type", "") != "OPEN"])
    phrase.opener = place(next(filter(None, parts)))
    return phrase


_BUILDER = SimpleNamespace(structure=partial(_bracketed, "structure"), frame=partial(_bracketed, "frame"))


@cache
def _parser() -> tuple[lark.Lark, dict[str, str]]:
    """Return the parser, and the terminal of each punctuation mark."""
    parser = lalr.parser(Path(__file__).with_suffix(".lark"), _BUILDER)
    return parser, {each.pattern.value: each.name for each in parser.terminals}


def parse(tokens: Sequence[PlacedToken], file: str) -> list[Phrase]:
    """Return the declarations, classes and valuations of a metagrammar."""
    grammar, marks = _parser()
    parser: Any = grammar.parse_interactive("")
    brackets: list[PlacedToken] = []
    end = token("$END", "", tokens[-1].source if tokens else Source(file))
    _refuse_others(tokens)
    for number, each in enumerate([*tokens, end]):
        expected = parser.choices()
        if each.type == "mark":
            each.type = marks[each.replace(" ", "")]
            if each in _CLOSERS:
                brackets.append(each)
        elif each.type == "dimension":
            each.type = "TYPE_OF_DIMENSION" if "TYPE_OF_DIMENSION" in expected else f"_{each.upper()}"
            if each.type[0] == "_" and each not in DIMENSIONS:
                raise each.error(f"there is no dimension <{each}>{did_you_mean(each, DIMENSIONS)}")
        elif each.type == "NAME" and _KEYWORDS.get(str(each)) in expected:
            each.type = _KEYWORDS[str(each)]
        try:
            result = parser.feed_token(each)
        except lark.UnexpectedToken:
            raise _unexpected(each, tokens[:number], brackets, parser.accepts()) from None
        if brackets and each == _CLOSERS[str(brackets[-1])] and each.type != "STRING":
            brackets.pop()
    return list(result.children)


def place(phrase: Phrase) -> Source:
    """Return where a phrase begins."""
    if isinstance(phrase, PlacedToken):
        return phrase.source
    return phrase.opener if hasattr(phrase, "opener") else place(next(filter(None, phrase.children)))


def _refuse_others(tokens: Sequence[PlacedToken]) -> None:
    for each in tokens:
        if each.type == "dimension" and each in ("morph", "source", "target", "tf", "pg"):
            known = ", ".join(f"<{name}>" for name in DIMENSIONS)
            raise each.error(f"the dimension <{each}> {_OTHER_COMPILERS}; those that are read are {known}")
        if each.type == "mark" and each == "=~":
            raise each.error(f"the polarity '=~' {_OTHER_COMPILERS}")


def _unexpected(
    found: PlacedToken, before: Sequence[PlacedToken], brackets: list[PlacedToken], kinds: set[str]
) -> GrammarError:
    spelling = _SPELLING | {kind: f"'{text}'" for text, kind in _parser()[1].items()}
    if found.type == "stray":
        return found.error(
            "this string is never closed" if found == '"' else f"'{found}' has no meaning here"
        )
    last = before[-1] if before else found
    if brackets and (found.type == "$END" or "class" in (found, last) or "value" in (found, last)):
        return brackets[-1].error(f"this '{brackets[-1]}' is never closed")
    if last == ";" and found in ("}", "|}", "|"):
        return last.error(f"';' stands between statements, and there is none after it, only '{found}'")
    if found.type in ("ARROW", "LINK") and last in ("]", ")", "}"):
        return found.error(f"a relation is a statement of its own, between two names: node ?A; ?A {found} ?B")
    wanted = sorted({spelling[kind] for kind in kinds & spelling.keys()})
    what = "the end of the file" if found.type == "$END" else f"'{found}'"
    if "';'" in wanted and last.source.line < found.source.line and found not in _CLOSERS.values():
        return last.error(f"a ';' seems to be missing after '{last}', before {what}")
    listed = f"{', '.join(wanted[:-1])} or {wanted[-1]}" if wanted[1:] else "".join(wanted)
    return found.error(f"expected {listed}, but found {what}{_misspelt(found, before, kinds)}")


def _misspelt(found: PlacedToken, before: Sequence[PlacedToken], kinds: Container[str]) -> str:
    """Suggest a keyword for this name, or for an earlier one that has been taken for a mere name."""
    if found.type == "NAME" and (
        near := did_you_mean(found, (w for w, k in _KEYWORDS.items() if k in kinds))
    ):
        return near
    for each in reversed(before[-3:]):
        if each.type == "NAME" and (near := did_you_mean(each, _KEYWORDS.keys() - {each}, 0.74)):
            return f"{near[:-1]} for '{each}'?"
    return ""
