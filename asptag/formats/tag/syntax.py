"""The syntax of `.tag`, as an LALR grammar for lark, and syntax errors in plain words."""

from __future__ import annotations

from functools import cache
from typing import Any, cast

import lark

from asptag.errors import GrammarError
from asptag.formats.tag import declarations as said
from asptag.formats.tag.tokens import DECLARATIONS, KEYWORDS, PUNCTUATION, Token, never_closed, tokenize

_GRAMMAR = r"""
file:         declaration*
?declaration: TREE name [annotations] ":" node [where]                -> tree
            | FAMILY name ":" "{" _list{name} "}"                     -> family
            | FEATURES name ":" structure                             -> bundle
            | (WORD | ENTRY | DEFAULT) anchors ":" selection          -> entry
            | LEMMA anchors ":" selection "{" lemma_word+ "}"         -> entry
            | FORMS word [structure] "{" _list{form} "}"              -> paradigm
            | GUESS name ":" form                                     -> guess
            | START name [structure] [where]                          -> start
            | START structure [where]                                 -> start_features
            | OPTION name                                             -> option
            | INCLUDE name                                            -> include

node:         categories marks [structure] ["{" nodes "}"]            -> plain_node
            | categories marks structure structure ["{" nodes "}"]
nodes:        node+
categories:   name ("|" name)*
marks:        (MARK | NODE | annotation)*
annotations:  annotation+
annotation:   ANNOTATION ("(" _list{argument} ")")?
?argument:    NAME | FAMILY_NAME

selection:    targets [structure] [annotations] [where]
targets:      target ("," target)* | "(" ")"
?target:      name | FAMILY_NAME
anchors:      anchor+
anchor:       (word | literal) (NODE | category)*
category:     ANNOTATION "(" NAME ")"                                 -> annotation
word:         name ["/" name]
literal:      "(" NAME ("|" NAME)* ")"
form:         word [structure] [where]
lemma_word:   WORD word [":" structure]

structure:    "[" _list{feature} "]"
feature:      NAME ("." NAME)* "=" term ("&" term)*
            | (NAME | VARIABLE)                                       -> spliced
?term:        structure
            | (NAME | MARK) ("|" (NAME | MARK))*                      -> atoms
            | VARIABLE                                                -> reference

where:        WHERE "{" _list{equality} "}"
equality:     reference "=" operand ("&" operand)* [annotations]
?operand:     structure | reference
            | (name | MARK) ("|" (name | MARK))*                      -> atoms
reference:    (VARIABLE | NODE | ANNOTATION) ("." name)*

_list{item}:  (item ("," item)* ","?)?

// No keyword is reserved: a tulipac file may well have a tree called start.
?name:        NAME | TREE | FAMILY | WORD | LEMMA | FORMS | ENTRY | DEFAULT | GUESS | FEATURES | START
            | OPTION | WHERE

%declare NAME VARIABLE NODE ANNOTATION FAMILY_NAME MARK INCLUDE
%declare TREE FAMILY WORD LEMMA FORMS ENTRY DEFAULT GUESS FEATURES START OPTION WHERE
"""

Parts = list[Any]


class _Builder:
    """A method for each rule, which lark calls with the rule's parts as soon as it has read them."""

    file = nodes = categories = marks = annotations = targets = anchors = selection = list

    def tree(self, parts: Parts) -> said.TreeText:
        keyword, name, annotations, root, where = parts
        return said.TreeText(keyword, name, annotations or [], root, where or [])

    def family(self, parts: Parts) -> said.Family:
        return said.Family(parts[1], parts[2:])

    def bundle(self, parts: Parts) -> said.Bundle:
        return said.Bundle(*parts[1:])

    def entry(self, parts: Parts) -> said.EntryText:
        keyword, words, (targets, structure, annotations, where), *forms = parts
        constraints = said.Constraints(structure, where or [])
        return said.EntryText(keyword, words, targets, annotations or [], constraints, forms)

    def paradigm(self, parts: Parts) -> said.Paradigm:
        return said.Paradigm(parts[1], parts[2], parts[3:])

    def guess(self, parts: Parts) -> said.GuessText:
        return said.GuessText(*parts[1:])

    def start(self, parts: Parts) -> said.Start:
        return said.Start(parts[0], parts[1], said.Constraints(parts[2], parts[3] or []))

    def start_features(self, parts: Parts) -> said.Start:
        return self.start([parts[0], None, *parts[1:]])

    def option(self, parts: Parts) -> said.Option:
        return said.Option(parts[1])

    def include(self, parts: Parts) -> said.Include:
        return said.Include(parts[1])

    def node(self, parts: Parts) -> said.NodeText:
        return said.NodeText(*parts)

    def plain_node(self, parts: Parts) -> said.NodeText:
        return said.NodeText(parts[0], parts[1], parts[2], None, parts[3])

    def annotation(self, parts: Parts) -> said.Annotation:
        return said.Annotation(parts[0], parts[1:])

    def anchor(self, parts: Parts) -> said.Word:
        word: said.Word = parts[0]
        return word._replace(marks=tuple(parts[1:])) if len(parts) > 1 else word

    def word(self, parts: Parts) -> said.Word:
        return said.Word(parts[0], parts[1].text if parts[1] else "")

    def literal(self, parts: Parts) -> said.Word:
        return said.Word(parts[0], forms=tuple(parts))

    def form(self, parts: Parts) -> said.Form:
        return said.Form(parts[0], said.Constraints(parts[1], parts[2] or []))

    def lemma_word(self, parts: Parts) -> said.Form:
        return said.Form(parts[1], said.Constraints(parts[2], []))

    def structure(self, parts: Parts) -> said.Structure:
        return said.Structure(parts)

    def feature(self, parts: Parts) -> said.Feature:
        length = 1
        while isinstance(parts[length], Token):
            length += 1
        return said.Feature(parts[:length], parts[length:])

    def spliced(self, parts: Parts) -> said.Feature:
        return said.Feature([], [said.Reference(parts)] if parts[0].type == "VARIABLE" else parts)

    def atoms(self, parts: Parts) -> said.Atoms:
        return said.Atoms(frozenset([token.text for token in parts]))

    def where(self, parts: Parts) -> Parts:
        return parts[1:]

    def equality(self, parts: Parts) -> said.Equality:
        return said.Equality(parts[0], parts[1:-1], parts[-1] or [])

    def reference(self, parts: Parts) -> said.Reference:
        return said.Reference(parts)


@cache
def _parser() -> lark.Lark:
    return lark.Lark(_GRAMMAR, parser="lalr", lexer="basic", start="file", transformer=_Builder())


def parse(text: str, file: str) -> list[said.Declaration]:
    """The declarations of one file. Lark is fed our own tokens, which is faster and gives better errors."""
    parser: Any = _parser().parse_interactive("")
    feed = parser.feed_token
    brackets: list[Token] = []
    for token in tokenize(text, file, brackets):
        try:
            result = feed(token)
        except lark.UnexpectedToken:
            raise _unexpected(token, parser.accepts(), brackets, text) from None
    return cast(list[said.Declaration], result)


_DESCRIPTIONS = {
    "NAME": "a name",
    "VARIABLE": "a ?variable",
    "FAMILY_NAME": "a <family>",
    "NODE": "a #node",
    "ANNOTATION": "an @annotation",
    **{kind: f"'{text}'" for text, kind in PUNCTUATION.items() if kind != "MARK"},
}
_WRITTEN = {"VARIABLE": "?{}", "NODE": "#{}", "INCLUDE": "#{}", "ANNOTATION": "@{}", "FAMILY_NAME": "<{}>"}


def _unexpected(token: Token, accepted: set[str], brackets: list[Token], text: str) -> GrammarError:
    # A lost closing bracket only shows where the next declaration starts, so point back at its partner.
    earlier = [bracket for bracket in brackets if bracket.line < token.line]
    first = text.split("\n", token.line)[token.line - 1].split(" ")[0]
    if brackets and token.type == "$END":
        return never_closed(brackets[-1])
    if earlier and first in (*DECLARATIONS, "#include") and not ("WORD" in accepted and first == "word"):
        return never_closed(earlier[-1])
    found = f"'{_WRITTEN.get(token.type, '{}').format(token.text)}'"
    if token.type == "$END":
        found = "the end of the file"
    if "$END" in accepted:
        return token.error(
            f"found {found} where a declaration should start: {', '.join(DECLARATIONS)} or #include"
        )
    expected = [description for kind, description in _DESCRIPTIONS.items() if kind in accepted]
    if "NAME" not in accepted:
        expected += [f"'{word}'" for word, kind in KEYWORDS.items() if kind in accepted]
    choice = " or ".join(filter(None, [", ".join(expected[:-1]), *expected[-1:]]))
    return token.error(f"expected {choice}, but found {found}")
