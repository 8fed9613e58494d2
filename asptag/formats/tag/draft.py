"""A grammar while it is being read: declarations add to it, and edits change it."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace

from asptag.errors import Source
from asptag.formats.tag import names
from asptag.formats.tag.tokens import Lexeme
from asptag.grammar.equations import Equation
from asptag.grammar.grammar import Grammar
from asptag.grammar.lexicon import Analysis, Entry, Guess
from asptag.grammar.trees import Tree


@dataclass
class Draft:
    trees: dict[str, Tree] = field(default_factory=dict)
    families: dict[str, tuple[str, ...]] = field(default_factory=dict)
    family_sources: dict[str, Source] = field(default_factory=dict)
    traces: dict[str, tuple[str, ...]] = field(default_factory=dict)
    """For each tree that is made of classes, their names."""
    forms: dict[str, tuple[Analysis, ...]] = field(default_factory=dict)
    defaults: list[Entry] = field(default_factory=list)
    guesses: list[Guess] = field(default_factory=list)
    start: str | None = None
    start_equations: tuple[Equation, ...] = ()
    oddities: list[tuple[Source | None, str]] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)
    phrases: dict[str, None] = field(default_factory=dict)
    """The forms with a space that tables and paradigms gave."""
    _entries: list[list[Entry]] = field(default_factory=list)
    """One list for each entry that was added. An edit may empty the list, or split its entry in two."""
    _by_lemma: dict[str, list[list[Entry]]] = field(default_factory=dict)

    def include(self, grammar: Grammar, name: Lexeme) -> None:
        """Take in a grammar that was read from another format."""
        for kind, own, other in (
            ("tree", self.trees, grammar.trees),
            ("family", self.families, grammar.families),
        ):
            if both := next((each for each in other if each in own), None):
                raise name.error(
                    f"cannot include '{name.text}': another grammar also has the {kind} '{both}'"
                )
        self.trees.update(grammar.trees)
        self.families.update(grammar.families)
        self.family_sources.update(grammar.family_sources)
        for form, analyses in grammar.forms.items():
            self.forms[form] = self.forms.get(form, ()) + analyses
        for entry in grammar.entries:
            self.add_entry(entry)
        self.defaults += grammar.defaults
        self.guesses += grammar.guesses
        self.oddities += grammar.oddities
        if not (self.start or self.start_equations):
            self.start, self.start_equations = grammar.start, grammar.start_equations

    def trees_named(self, name: Lexeme) -> tuple[str, ...]:
        return names.trees_named(name, self.trees, self.families)

    def add_form(self, form: str, analysis: Analysis) -> None:
        if " " in form:
            self.phrases[form] = None
        self.forms[form] = (*self.forms.get(form, ()), analysis)

    def add_entry(self, entry: Entry) -> None:
        self._entries.append([entry])
        self._by_lemma.setdefault(entry.lemma, []).append(self._entries[-1])

    def entries(self, lemma: str | None = None) -> list[Entry]:
        """All the entries, or those of one lemma."""
        return [entry for place in self._places(lemma) for entry in place]

    def edit_entries(self, edit: Callable[[Entry], Iterable[Entry]], lemma: str | None = None) -> None:
        """Put what `edit` returns in the place of each entry, or of each entry of one lemma."""
        for place in self._places(lemma):
            place[:] = [new for entry in place for new in edit(entry)]

    def _places(self, lemma: str | None) -> list[list[Entry]]:
        return self._entries if lemma is None else self._by_lemma.get(lemma, [])

    def classes(self, lemma: str) -> set[str]:
        """The word classes in which a lemma has an entry of its own."""
        return {a.word_class for entry in self.entries(lemma) for a in entry.anchors if a.lemma == lemma}

    def copy_defaults(self, lemma: str, word_class: str) -> None:
        """If the lemma takes default entries, make them its own, so that it can gain or lose entries."""
        if word_class not in self.classes(lemma):
            for entry in self.defaults:
                if entry.anchors[0].word_class == word_class:
                    self.add_entry(replace(entry, anchors=(replace(entry.anchors[0], lemma=lemma),)))
