"""Reads a `.tag` file, with all that it includes, into a grammar."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any, TypeVar

from asptag import collector
from asptag.errors import GrammarError, Source
from asptag.formats.tag import completion, names
from asptag.formats.tag import declarations as said
from asptag.formats.tag.draft import Draft
from asptag.formats.tag.edits import Editor
from asptag.formats.tag.features import Features
from asptag.formats.tag.lexicon import LexiconBuilder
from asptag.formats.tag.meanings import hierarchy
from asptag.formats.tag.paradigms import Paradigms
from asptag.formats.tag.schemata import Schemata
from asptag.formats.tag.sources import OtherFormats, Sources
from asptag.formats.tag.tables import TableReader
from asptag.formats.tag.tokens import Lexeme
from asptag.grammar.equations import Side
from asptag.grammar.grammar import Grammar
from asptag.grammar.meaningful import with_semantics

_Named = TypeVar("_Named", said.BundleText, said.ParadigmText)


def read(file: str, text: str | None, encoding: str | None, other_formats: OtherFormats | None) -> Grammar:
    """Return the grammar in `file`, or in `text` if that is given."""
    # A large lexicon is millions of small objects and no garbage: collecting would double the time.
    with collector.paused():
        sources = Sources(os.path.dirname(file), encoding, other_formats)
        declarations = list(sources.declarations(file, text, ()))
        grammar = _Assembler(sources.grammars).grammar(declarations, sources.read.values())
    if not grammar.trees:
        raise GrammarError("\n".join(["this grammar defines no tree", *grammar.notices]), Source(file))
    return replace(grammar, name=Path(file).stem)


def lay_over(grammar: Grammar, file: str) -> tuple[Grammar, list[GrammarError]]:
    """Apply a file's declarations to a grammar. Those that do not fit are skipped, and returned as errors."""
    with collector.paused():
        sources = Sources(os.path.dirname(file), None, None)
        declarations = list(sources.declarations(file, None, ()))
        skipped: list[GrammarError] = []
        reader = _Assembler([(grammar, Lexeme("NAME", grammar.name, file, 1, 1))], skipped)
        return reader.grammar(declarations, sources.read.values()), skipped


class _Assembler:
    """Builds a grammar from declarations, in order. Trees, families and what they use may come later."""

    def __init__(
        self, included: list[tuple[Grammar, Lexeme]], skipped: list[GrammarError] | None = None
    ) -> None:
        self._included = [grammar for grammar, _ in included]
        self._skipped = skipped
        self._draft = Draft()
        for grammar, name in included:
            self._draft.include(grammar, name)
        self._start: Source | None = None
        self._options: dict[str, Any] = {
            name: any(getattr(g, name) for g in self._included) for name in said.OPTIONS
        }

    def grammar(self, declarations: list[said.Declaration], paths: Iterable[str]) -> Grammar:
        self._features = Features(_by_name(declarations, said.BundleText, "feature bundle"))
        paradigms = Paradigms(_by_name(declarations, said.ParadigmText, "paradigm"), self._features)
        self._lexicon = LexiconBuilder(self._draft, self._features, paradigms)
        self._editor = Editor(self._draft, self._features, self._skippable)
        self._schemata = Schemata(
            self._draft, self._features, self._skippable, [*map(_without_add, declarations)]
        )
        for declaration in declarations:
            self._lexicon.reserve(declaration)
        for declaration in declarations:
            with self._skippable():
                self._read(declaration)
        draft, included = self._draft, self._included
        completion.place_phrases(draft)
        completion.fill_lemmas(draft)
        inherited = [grammar.semantics for grammar in included if grammar.semantics]
        texts = [each for each in declarations if isinstance(each, said.TypeText)]
        types, rules = hierarchy(texts, (name for each in inherited for name in each.types))
        grammar = replace(
            included[0] if included else Grammar("", {}),
            trees=draft.trees,
            families=draft.families,
            forms=draft.forms,
            entries=tuple(draft.entries()),
            defaults=tuple(draft.defaults),
            guesses=tuple(draft.guesses),
            start=draft.start,
            start_equations=draft.start_equations,
            notices=(*(notice for grammar in included for notice in grammar.notices), *draft.notices),
            oddities=(*self._schemata.lost_marks(), *draft.oddities),
            files=(*paths, *(file for grammar in included for file in grammar.files)),
            family_sources=draft.family_sources,
            classes=(*(each for grammar in included for each in grammar.classes), *self._schemata.record()),
            **self._options,
        )
        return with_semantics(grammar, types, [*(rule for each in inherited for rule in each.rules), *rules])

    @contextmanager
    def _skippable(self) -> Iterator[None]:
        try:
            yield
        except GrammarError as error:
            if self._skipped is None:
                raise
            self._skipped.append(error)

    def _read(self, declaration: said.Declaration) -> None:
        draft, verb = self._draft, None
        if isinstance(declaration, said.Redefinition):
            verb, declaration = declaration
        replacing = verb is not None and verb.text == "replace"
        if isinstance(declaration, (said.EntryText, said.FormsText, said.GuessText)):
            if verb:
                self._editor.make_room(verb, declaration)
            self._lexicon.read(declaration)
        elif isinstance(declaration, said.TableText):
            TableReader(declaration, draft, self._features).read()
        elif isinstance(declaration, said.Edit):
            self._editor.apply(declaration)
        elif isinstance(declaration, (said.TreeText, said.Family, said.ClassText)) and replacing:
            self._schemata.replace(declaration)
        elif isinstance(declaration, said.StartText):
            if not replacing and (self._start or draft.start or draft.start_equations):
                raise names.twice(declaration.keyword, "start", self._start)
            self._start = declaration.keyword.source
            draft.start = declaration.category.text if declaration.category else None
            draft.start_equations = self._features.of(Side.TOP, declaration.constraints)
        elif isinstance(declaration, said.Option):
            if (option := declaration.name).text not in said.OPTIONS:
                raise option.error(
                    f"unknown option '{option.text}'; the options are {', '.join(said.OPTIONS)}"
                )
            self._options[option.text] = True


def _without_add(declaration: said.Declaration) -> said.Declaration:
    if isinstance(declaration, said.Redefinition) and declaration.verb.text == "add":
        return declaration.definition
    return declaration


def _by_name(declarations: list[said.Declaration], kind: type[_Named], what: str) -> dict[str, _Named]:
    """Return the definitions of one kind. One that is replaced has its new text everywhere, even earlier."""
    found: dict[str, _Named] = {}
    for declaration in map(_without_add, declarations):
        if isinstance(declaration, kind):
            if (first := found.setdefault(declaration.name.text, declaration)) is not declaration:
                raise names.twice(declaration.name, what, first.name.source)
        elif isinstance(declaration, said.Redefinition) and isinstance(new := declaration.definition, kind):
            if new.name.text not in found:
                raise names.undefined(new.name, what, found)
            found[new.name.text] = new
    return found
