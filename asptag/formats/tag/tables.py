"""From a `table` declaration and its file to forms and entries."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from itertools import product

from asptag.errors import GrammarError, Source
from asptag.formats.tag import declarations as said
from asptag.formats.tag import names, spreadsheets
from asptag.formats.tag.draft import Draft
from asptag.formats.tag.features import Features
from asptag.formats.tag.tokens import Lexeme
from asptag.grammar.equations import Equation, Path, Side
from asptag.grammar.lexicon import Analysis, Anchor, Entry

Cell = frozenset[Equation]
"""The features of a row. A path has at most one equation that gives it atoms."""
_Written = tuple[str, ...]
"""A row's tags, and then its values in the columns of features."""


class TableReader:
    """Reads one table. Its many rows have few sets of features, so each set is worked out once."""

    def __init__(self, text: said.TableText, draft: Draft, features: Features) -> None:
        self._text, self._draft, self._file = text, draft, text.file
        self._block: dict[str, list[Equation]] = {}
        for tag, structure in text.tags:
            if tag.text in self._block:
                raise names.twice(tag, "tag", next(t.source for t, _ in text.tags if t.text == tag.text))
            self._block[tag.text] = features.at(None, Side.BOTTOM, structure)
        self._met: set[str] = set()
        self._paths: list[Path] = []
        self._cells: dict[_Written, list[Cell]] = {}
        self._equations: dict[Cell, tuple[Equation, ...]] = {}

    def read(self) -> None:
        columns, rows = spreadsheets.read(self._text.content, self._file, self._draft.notices)
        valued = [i for i, name in enumerate(columns) if name and name not in spreadsheets.COLUMNS]
        self._paths = list(self._feature_paths(columns[i] for i in valued))
        places = [columns.index(name) if name in columns else -1 for name in spreadsheets.COLUMNS]
        words: dict[tuple[str, str, str], tuple[int, frozenset[_Written]]] = {}
        sets: dict[frozenset[_Written], frozenset[_Written]] = {}
        targets: dict[tuple[str, str], dict[str, int]] = {}
        for line, cells in rows:
            cells.append("")  # For the columns that the table lacks.
            form, lemma, word_class, trees, tags = [cells[i] for i in places]
            if not form or "\n" in form + lemma + word_class:
                fault = "has a line break in a word" if form else "has no form"
                raise GrammarError(f"this row {fault}", Source(self._file, line))
            written = (tags, *[cells[i] for i in valued])
            if written not in self._cells:
                self._cells[written] = self._row(written, Source(self._file, line), bool(word_class))
            word = (form, lemma or form, word_class or tags.partition(";")[0].partition(".")[0].strip())
            first, found = words.get(word, (line, frozenset()))
            found |= {written}
            words[word] = first, sets.setdefault(found, found)
            if trees:
                targets.setdefault(word[1:], {}).setdefault(trees, line)
        if not words:
            raise self._text.name.error(f"the table '{self._text.name.text}' has no rows")
        merged = {found: self._merged(found) for found in {found for _, found in words.values()}}
        for form, lemma, word_class in sorted(words):
            line, found = words.pop((form, lemma, word_class))
            source = Source(self._file, line)
            for equations in merged[found]:
                self._draft.add_form(form, Analysis(lemma, word_class, "", equations, source))
        for key in sorted(targets):
            self._entry(Anchor(*key), targets[key])
        for tag, _ in self._text.tags:
            if tag.text not in self._met:
                self._draft.oddities.append((tag.source, f"no row of the table has the tag '{tag.text}'"))

    def _feature_paths(self, columns: Iterable[str]) -> Iterator[Path]:
        """A column is the trees' feature of that name in any letter case, or else is read in lower case."""
        equations = (equation for tree in self._draft.trees.values() for equation in tree.equations)
        known = {name for equation in equations for path in equation.paths() for name in path.features}
        spelt = {name.lower(): name for name in sorted(known)}
        for column in columns:
            way = (
                each if each in known else spelt.get(each.lower(), each.lower()) for each in column.split(".")
            )
            yield Path(None, Side.BOTTOM, tuple(way))

    def _row(self, written: _Written, source: Source, has_class: bool) -> list[Cell]:
        """Return the features of a row: one cell, or several if its tags have a choice."""
        tags = [tag.strip() for tag in written[0].split(";") if tag.strip()]
        options = [self._tag(tag, source, not i and not has_class) for i, tag in enumerate(tags)]
        values = [
            Equation(path, atoms, source)
            for path, value in zip(self._paths, written[1:], strict=True)
            if (atoms := frozenset(" ".join(atom.split()) for atom in value.split("|")) - {""})
        ]
        cells = [_cell([*values, *(e for tag in choice for e in tag)]) for choice in product(*options)]
        if all(cell is None for cell in cells):
            raise GrammarError(f"the tags {written[0]} give one feature two values; a choice is A+B", source)
        return [cell for cell in cells if cell is not None]

    def _tag(self, tag: str, source: Source, is_class: bool) -> list[list[Equation]]:
        """Return the features of a tag, or those of each of its alternatives."""
        if tag not in self._block and "+" in tag.strip("+"):
            return [each for part in tag.split("+") for each in self._tag(part, source, is_class)]
        if tag not in self._block and is_class and tag.partition(".")[2] in self._block:
            tag = tag.partition(".")[2]
        if tag not in self._block and tag not in self._met and (not is_class or "." in tag):
            self._draft.notices.append(
                f"{source}: the tag {tag} gives no features, since the table's block lacks it"
            )
        if tag in self._block or not is_class or "." in tag:
            self._met.add(tag)
        return [self._block.get(tag, [])]

    def _merged(self, rows: frozenset[_Written]) -> list[tuple[Equation, ...]]:
        cells = _merge({cell for written in rows for cell in self._cells[written]})
        found = [self._equations.setdefault(cell, tuple(sorted(cell, key=_order))) for cell in cells]
        return sorted(found, key=lambda equations: list(map(_order, equations)))

    def _entry(self, anchor: Anchor, cells: dict[str, int]) -> None:
        """Add one entry with all the trees and families that the lemma's rows name."""
        trees, families = set[str](), set[str]()
        for cell, line in cells.items():
            for written in re.findall(r"<[^>]*>|[^\s,;|]+", cell):
                name = written.strip("<>")
                is_family = written != name or (
                    name in self._draft.families and name not in self._draft.trees
                )
                self._draft.trees_named(
                    Lexeme("FAMILY_NAME" if is_family else "NAME", name, self._file, line, 0)
                )
                (families if is_family else trees).add(name)
        source = Source(self._file, min(cells.values()))
        self._draft.add_entry(Entry((anchor,), tuple(sorted(trees)), tuple(sorted(families)), source=source))


def _cell(equations: list[Equation]) -> Cell | None:
    """Join the equations that give atoms to the same path. Return None if they leave it none."""
    valued: dict[object, Equation] = {}
    for each in equations:
        earlier = valued.setdefault(each if isinstance(each.right, Path) else each.left, each)
        if not isinstance(each.right, Path) and not isinstance(earlier.right, Path):
            valued[each.left] = Equation(each.left, each.right & earlier.right, each.source)
    return frozenset(valued.values()) if all(each.right for each in valued.values()) else None


def _merge(cells: set[Cell]) -> set[Cell]:
    """Join cells that differ in one feature, until none do. Features are tried in alphabetical order."""
    paths = sorted({each.left for cell in cells for each in cell if not isinstance(each.right, Path)})
    size = 0
    while size != len(cells):
        size = len(cells)
        for path in paths:
            groups: dict[Cell, list[Equation | None]] = {}
            for cell in cells:
                own = next((e for e in cell if e.left == path and not isinstance(e.right, Path)), None)
                groups.setdefault(cell - {own}, []).append(own)
            cells = {rest | _choice(found) for rest, found in groups.items()}
    return cells


def _choice(equations: list[Equation | None]) -> Cell:
    """The one equation that allows what any of these does. A row without the feature allows every value."""
    given = sorted(filter(None, equations), key=_order)
    if len(given) < len(equations):
        return frozenset()
    atoms = frozenset(atom for each in given if not isinstance(each.right, Path) for atom in each.right)
    return frozenset([Equation(given[0].left, atoms, given[0].source)])


def _order(equation: Equation) -> tuple[tuple[str, ...], str]:
    right = equation.right
    return equation.left.features, str(right if isinstance(right, Path) else sorted(right))
