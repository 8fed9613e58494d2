"""Parses a `.tag` file by the rules in `syntax.lark`, and puts syntax errors in plain words."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any, cast

import lark

from asptag.errors import GrammarError
from asptag.formats import lalr
from asptag.formats.tag import declarations as said
from asptag.formats.tag.tokens import (
    DECLARATIONS,
    KEYWORDS,
    LATE_KEYWORDS,
    PUNCTUATION,
    Lexeme,
    complaint,
    lookalike,
    never_closed,
    tokenize,
)

Parts = list[Any]


class _DeclarationBuilder:
    """A method for each rule, which lark calls with the rule's parts as soon as it has read them."""

    file = nodes = categories = marks = annotations = targets = selection = list
    heads = patterns = pattern = parts = kinds = words = cells = paradigms = inflection = list
    parameters = pieces = values = list

    def tree(self, parts: Parts) -> said.TreeText:
        keyword, name, annotations, root, where, means = parts
        return said.TreeText(keyword, name, annotations or [], root, where or [], means)

    def family(self, parts: Parts) -> said.Family:
        return said.Family(parts[0], parts[1], parts[2:])

    def class_(self, parts: Parts) -> said.ClassText:
        keyword, name, parameters, annotations, (pieces, choice, where, means) = parts
        return said.ClassText(
            keyword, name, parameters or [], annotations or [], pieces, choice, where or [], means
        )

    def product(self, parts: Parts) -> said.ClassText:
        return self.class_([*parts[:2], [], parts[2], self.combined(parts[3:])])

    def described(self, parts: Parts) -> Parts:
        return [parts[0], None, *parts[1:]]

    def constrained(self, parts: Parts) -> Parts:
        return [[], None, *parts]

    def meant(self, parts: Parts) -> Parts:
        return [[], None, None, *parts]

    def combined(self, parts: Parts) -> Parts:
        return [[], *parts]

    def descendant(self, parts: list[said.NodeText]) -> said.NodeText:
        [node] = parts
        return node._replace(marks=[*node.marks, replace(node.categories[0], type="BELOW")])

    def choice(self, parts: Parts) -> said.Either:
        return said.Either(parts)

    def unlabelled(self, parts: Parts) -> said.AlternativeText:
        return said.AlternativeText(parts[0])

    def labelled(self, parts: Parts) -> said.AlternativeText:
        return said.AlternativeText(parts[1], parts[0])

    def renamed(self, parts: Parts) -> said.AlternativeText:
        return said.AlternativeText(parts[1], parts[0], renames=True)

    def factors(self, parts: list[Parts]) -> Parts:
        return [factor for each in parts for factor in each]

    def use(self, parts: Parts) -> Parts:
        return [said.ClassUse(parts[0], parts[1] or [])]

    def group(self, parts: list[said.Either | None]) -> Parts:
        first, *others = parts[0].alternatives if parts[0] else [said.AlternativeText([])]
        return parts if others or first.label else first.factors

    def optional(self, parts: Parts) -> Parts:
        return [said.Either([said.AlternativeText([]), said.AlternativeText(parts[0])])]

    def without(self, parts: list[Lexeme]) -> Parts:
        if parts[0].text != "!":
            raise parts[0].error(f"expected a class, but found '{parts[0].text}'")
        return [said.ClassUse(parts[1], [], negated=True)]

    def bundle(self, parts: Parts) -> said.BundleText:
        return said.BundleText(*parts[1:])

    def entry(self, parts: Parts) -> said.EntryText:
        keyword, heads, (targets, structure, annotations, where, means), *forms = parts
        constraints = said.ConstraintsText(structure, where or [])
        return said.EntryText(keyword, heads, targets, annotations or [], constraints, forms, means)

    def forms(self, parts: Parts) -> said.FormsText:
        _, lemmas, before, (paradigms, after, forms) = parts
        for word, _ in forms or ():
            if word.name.type == "MARK":
                raise word.name.error(f"'{word.name.text}' goes in quotes; only a paradigm has a stem")
        return said.FormsText(lemmas, list(filter(None, [before, after])), paradigms, forms or [])

    def paradigm(self, parts: Parts) -> said.ParadigmText:
        _, name, pattern, before, (bases, after, forms) = parts
        return said.ParadigmText(name, pattern, list(filter(None, [before, after])), bases, forms or [])

    def plain_inflection(self, parts: Parts) -> Parts:
        return [[], None, *parts]

    def table(self, parts: Parts) -> said.TableText:
        return said.TableText(parts[1], list(filter(None, parts[2:])))

    def tag(self, parts: Parts) -> tuple[Lexeme, said.StructureText]:
        return replace(parts[0], text=".".join(token.text for token in parts[:-1])), parts[-1]

    def guess(self, parts: Parts) -> said.GuessText:
        return said.GuessText(*parts[1:])

    def start(self, parts: Parts) -> said.StartText:
        return said.StartText(parts[0], parts[1], said.ConstraintsText(parts[2], parts[3] or []))

    def start_features(self, parts: Parts) -> said.StartText:
        return self.start([parts[0], None, *parts[1:]])

    def option(self, parts: Parts) -> said.Option:
        return said.Option(parts[1])

    def include(self, parts: Parts) -> said.Include:
        return said.Include(parts[1])

    def redefinition(self, parts: Parts) -> said.Redefinition:
        return said.Redefinition(*parts)

    def edit(self, parts: Parts) -> said.Edit:
        return said.Edit(parts[0], parts[1], parts[2:])

    def target_set(self, parts: Parts) -> said.TargetSet:
        keyword, patterns, trees, structure, where = parts
        return said.TargetSet(keyword, patterns, trees or [], said.ConstraintsText(structure, where or []))

    def named_set(self, parts: Parts) -> said.TargetSet:
        return self.target_set([parts[0], [], parts[1] if parts[1:] else [], None, None])

    def word_set(self, parts: Parts) -> said.TargetSet:
        return self.target_set([*parts[:2], [], *parts[2:]])

    def step(self, parts: Parts) -> said.StepText:
        return said.StepText(*parts)

    def type_rule(self, parts: Parts) -> said.TypeText:
        return said.TypeText(parts[0], parts[1], (parts[2:] and parts[2]) or [])

    def means(self, parts: Parts) -> said.Means:
        return said.Means(parts[0], parts[1], parts[2:])

    def frame(self, parts: Parts) -> said.FrameText:
        return said.FrameText(*parts)

    def relation(self, parts: Parts) -> said.Formula:
        return said.Formula(None, None, *parts)

    def predication(self, parts: Parts) -> said.Formula:
        return said.Formula(*parts)

    def scope(self, parts: Parts) -> said.ScopeText:
        return said.ScopeText(*parts)

    def node(self, parts: Parts) -> said.NodeText:
        return said.NodeText(*parts)

    def plain_node(self, parts: Parts) -> said.NodeText:
        return said.NodeText(parts[0], parts[1], parts[2], None, parts[3])

    def annotation(self, parts: Parts) -> said.Annotation:
        return said.Annotation(parts[0], parts[1:])

    def anchors(self, parts: list[said.WordText]) -> list[said.WordText]:
        for word in parts[1:]:
            if word.name.column == 1 and word.name.type != "NAME":
                raise parts[0].name.error(f"a ':' and trees are missing before the next '{word.name.text}'")
        return parts

    def anchor(self, parts: Parts) -> said.WordText:
        word: said.WordText = parts[0]
        return word._replace(marks=tuple(parts[1:])) if len(parts) > 1 else word

    def word(self, parts: Parts) -> said.WordText:
        return said.WordText(parts[0], parts[1].text if parts[1] else "")

    def literal(self, parts: Parts) -> said.WordText:
        return said.WordText(parts[0], forms=tuple(parts))

    def form(self, parts: Parts) -> said.FormText:
        return said.FormText(parts[0], said.ConstraintsText(parts[1], parts[2] or []))

    def lemma_word(self, parts: Parts) -> said.FormText:
        return said.FormText(parts[1], said.ConstraintsText(parts[2], []))

    def structure(self, parts: Parts) -> said.StructureText:
        return said.StructureText(parts)

    def feature(self, parts: Parts) -> said.Feature:
        length = 1
        while isinstance(parts[length], Lexeme):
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
    return lalr.parser(Path(__file__).with_suffix(".lark"), _DeclarationBuilder())


def parse(text: str, file: str) -> list[said.Declaration]:
    """The declarations of one file. Lark is fed our own tokens, which is faster and gives better errors."""
    parser: Any = _parser().parse_interactive("")
    feed = parser.feed_token
    brackets: list[Lexeme] = []
    tokens = tokenize(text, file, brackets)
    unusual: list[Lexeme] = []
    try:
        for token in tokens:
            if not token.text.isascii():
                unusual.append(token)
            try:
                result = _either_way(feed, token) if token.text in LATE_KEYWORDS else feed(token)
            except lark.UnexpectedToken:
                raise _unclosed(token, tokens, brackets, text) or _unexpected(
                    token, parser.accepts()
                ) from None
    except GrammarError as error:
        raise _mistyped(unusual, error.source.line if error.source else 0, text) or error from None
    return cast(list[said.Declaration], result)


def _either_way(feed: Callable[[Lexeme], object], token: Lexeme) -> object:
    """Feed a word that may be a name or a keyword, first as what the tokenizer took it for."""
    try:
        return feed(token)
    except lark.UnexpectedToken:
        if token.quoted or token.type not in ("NAME", token.text.upper()):
            raise
        return feed(replace(token, type=token.text.upper() if token.type == "NAME" else "NAME"))


def _mistyped(unusual: list[Lexeme], line: int, text: str) -> GrammarError | None:
    """The error for full-width punctuation on this line or on the last one before it that is not blank."""
    earlier = text.split("\n", line)[: line - 1]
    previous = next((number for number in range(len(earlier), 0, -1) if earlier[number - 1].strip()), line)
    for token in unusual:
        # A name that is just one such character is likely a word of the language.
        if previous <= token.line <= line and (found := lookalike(token)):
            if len(token.text) == 1 and ":" in text.split("\n", token.line)[token.line - 1]:
                continue
            return replace(token, column=token.column + found[0]).error(found[1])
    return None


def _unclosed(
    token: Lexeme, rest: Iterator[Lexeme], brackets: list[Lexeme], text: str
) -> GrammarError | None:
    """Return an error at an unclosed bracket, if that explains why the next declaration was unexpected."""
    if brackets and token.type == "$END":
        return never_closed(brackets[-1])
    earlier = [bracket for bracket in brackets if bracket.line < token.line]
    first = text.split("\n", token.line)[token.line - 1].split()[:1]
    if not earlier or not first or first[0] not in (*DECLARATIONS, "#include"):
        return None
    error = never_closed(earlier[-1])
    with suppress(GrammarError):
        for _ in rest:
            pass
    return error if earlier[0] in brackets else None


_DESCRIPTIONS = {
    "NAME": "a name",
    "VARIABLE": "a ?variable",
    "FAMILY_NAME": "a <family>",
    "NODE": "a #node",
    "ANNOTATION": "an @annotation",
    **{kind: f"'{text}'" for text, kind in PUNCTUATION.items() if kind not in ("MARK", "QUESTION")},
}
_WRITTEN = {"VARIABLE": "?{}", "NODE": "#{}", "INCLUDE": "#{}", "ANNOTATION": "@{}", "FAMILY_NAME": "<{}>"}


def _unexpected(token: Lexeme, accepted: set[str]) -> GrammarError:
    found = f"'{_WRITTEN.get(token.type, '{}').format(token.text)}'"
    if token.type == "QUESTION":
        return token.error(complaint("?"))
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
