"""Paradigms: patterns of inflection, which give a lemma its forms."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from asptag.formats.tag import declarations as said
from asptag.formats.tag import names
from asptag.formats.tag.features import Features
from asptag.formats.tag.tokens import Lexeme
from asptag.grammar.equations import Equation, Path, Side

STEM = "*"


class Cell(NamedTuple):
    """A form with its part of speech and its features."""

    form: Lexeme
    tag: str
    equations: tuple[Equation, ...]


class Paradigms:
    def __init__(self, texts: Mapping[str, said.ParadigmText], features: Features) -> None:
        self._texts, self._features = texts, features
        self._own = {name: self.cells(text.forms) for name, text in texts.items()}
        self._shared = {name: self.shared(text.shared) for name, text in texts.items()}
        for text in texts.values():
            if text.pattern and text.pattern.text.count(STEM) != 1:
                raise text.pattern.error("a paradigm's pattern has one * for the stem, as in '*en'")
            self._check(text, ())

    def _check(self, text: said.ParadigmText, above: tuple[str, ...]) -> None:
        if text.name.text in above:
            raise text.name.error(f"paradigm '{text.name.text}' builds on itself")
        for base in text.bases:
            self._check(self._text(base), (*above, text.name.text))

    def _text(self, name: Lexeme) -> said.ParadigmText:
        if name.text not in self._texts:
            raise names.undefined(name, "paradigm", self._texts)
        return self._texts[name.text]

    def cells(self, forms: list[said.FormText]) -> list[Cell]:
        return [Cell(word.name, word.after, self._features.of(Side.BOTTOM, own)) for word, own in forms]

    def shared(self, structures: list[said.StructureText]) -> tuple[Equation, ...]:
        return tuple(each for text in structures for each in self._features.at(None, Side.BOTTOM, text))

    def inflect(self, lemma: Lexeme, paradigms: Sequence[Lexeme], listed: list[Cell]) -> list[Cell]:
        """Return the lemma's forms in these paradigms, with the listed forms in the place of some cells."""
        cells = [cell for name in paradigms for cell in self._forms(lemma, self._text(name))]
        for new in listed if paradigms else ():
            if not new.equations:
                raise new.form.error(f"'{new.form.text}' needs features, to say which cells it replaces")
            cells = [rest for cell in cells for rest in _without(cell, new.equations)]
        return cells + listed

    def _forms(self, lemma: Lexeme, text: said.ParadigmText) -> list[Cell]:
        stem = self._stem(lemma, text)
        own = [
            Cell(
                Lexeme("NAME", form.text.replace(STEM, stem), lemma.file, lemma.line, lemma.column),
                tag,
                given,
            )
            for form, tag, given in self._own[text.name.text]
        ]
        cells = self.inflect(lemma, text.bases, own)
        shared = self._shared[text.name.text]
        return [cell._replace(equations=shared + cell.equations) for cell in cells] if shared else cells

    def _stem(self, lemma: Lexeme, text: said.ParadigmText) -> str:
        """The stem by the paradigm's pattern, or else by that of the first paradigm that it builds on."""
        if text.pattern is None:
            return self._stem(lemma, self._text(text.bases[0])) if text.bases else lemma.text
        before, after = text.pattern.text.split(STEM)
        stem = lemma.text[len(before) : len(lemma.text) - len(after)]
        if not stem or before + stem + after != lemma.text:
            raise lemma.error(
                f"the lemma '{lemma.text}' does not fit the pattern '{text.pattern.text}' "
                f"of paradigm '{text.name.text}'"
            )
        return stem


def _without(cell: Cell, features: tuple[Equation, ...]) -> Iterator[Cell]:
    """Yield what is left of a cell when a form with these features takes over.

    A cell with a choice of values stands for several cells, and keeps the values that are not taken.
    """
    equations, shares = list(cell.equations), []
    for wanted in features:
        fitting = (i for i, own in enumerate(equations) if _overlap(own, wanted))
        if (place := next(fitting, None)) is None:
            yield cell
            return
        shares.append((place, wanted.right))
    for place, taken in shares:
        own = equations[place]
        if not isinstance(own.right, Path) and not isinstance(taken, Path) and own.right - taken:
            equations[place] = replace(own, right=own.right - taken)
            yield cell._replace(equations=tuple(equations))
            equations[place] = replace(own, right=own.right & taken)


def _overlap(one: Equation, other: Equation) -> bool:
    if isinstance(one.right, Path) or isinstance(other.right, Path):
        return one == other
    return one.left == other.left and not one.right.isdisjoint(other.right)
