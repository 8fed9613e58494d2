"""The files of one grammar: the main `.tag` file and whatever it includes."""

from __future__ import annotations

import os
import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from asptag import files, limits, resources
from asptag.errors import AsptagError
from asptag.formats.tag import declarations as said
from asptag.formats.tag import syntax
from asptag.formats.tag.tokens import Lexeme
from asptag.grammar.grammar import Grammar
from asptag.suggestions import did_you_mean

OtherFormats = Callable[[str], Grammar | str]
"""Reads an included file or folder. If that is in `.tag` format, it returns the file's name instead."""


@dataclass
class Sources:
    """Each file is read once, however many others include it."""

    folder: str
    encoding: str | None
    other_formats: OtherFormats | None
    read: dict[str, str] = field(default_factory=dict)
    grammars: list[tuple[Grammar, Lexeme]] = field(default_factory=list)
    """The included grammars in other formats, each with the name that included it."""

    def declarations(self, file: str, text: str | None, above: tuple[str, ...]) -> Iterator[said.Declaration]:
        if text is None:
            text = files.read_text(file, self.encoding)
            self.read[os.path.realpath(file)] = os.path.abspath(file)
        else:
            text = unicodedata.normalize("NFC", re.sub("\r\n?", "\n", text.removeprefix("\ufeff")))
        for declaration in syntax.parse(text, file):
            if isinstance(declaration, said.Include):
                try:
                    yield from self._include(declaration.name, (*above, file))
                except AsptagError as error:
                    if error.source and error.source.line:
                        raise
                    name = declaration.name
                    raise name.error(f"cannot include '{name.text}': {error.message}") from None
            elif isinstance(declaration, said.TableText):
                yield self._table(declaration, file)
            else:
                yield declaration

    def _table(self, table: said.TableText, including: str) -> said.TableText:
        name, places = table.name, self._places(table.name, including)
        if not (file := next(filter(os.path.isfile, places), None)):
            raise name.error(f"cannot read the table '{name.text}': there is no file {places[0]}")
        self.read[os.path.realpath(file)] = os.path.abspath(file)
        return table._replace(file=file, content=files.read_text(file, self.encoding))

    def _places(self, name: Lexeme, including: str) -> list[str]:
        # Alto looks from where it is run, which is usually the main file's folder.
        folders = (os.path.dirname(including), self.folder)
        return [os.path.join(folder, os.path.expanduser(name.text)) for folder in folders]

    def _include(self, name: Lexeme, above: tuple[str, ...]) -> Iterator[said.Declaration]:
        file = self._find(name, above[-1])
        found = self.other_formats(file) if self.other_formats else file
        if isinstance(found, Grammar):
            if all(found.files != other.files for other, _ in self.grammars):
                self.grammars.append((found, name))
            return
        real = os.path.realpath(found)
        if real in map(os.path.realpath, above):
            raise name.error(f"these files include each other in a cycle: {' -> '.join([*above, found])}")
        if len(above) > limits.INCLUDE_DEPTH:
            raise name.error(f"includes are nested deeper than the limit of {limits.INCLUDE_DEPTH} levels")
        if real not in self.read:
            yield from self.declarations(found, None, above)

    def _find(self, name: Lexeme, including: str) -> str:
        """Return the path to include: a file, or else a bundled grammar, or else a folder.

        A folder comes last, because it may only hold the parts of a grammar of the same name.
        """
        places = self._places(name, including)
        known = resources.bundled_grammars(*map(os.path.dirname, places))
        bundled = {each: str(path) for each, path in known.items()}
        # The docs give a bundled grammar's file as grammars/NAME.tag, which is there only in a clone.
        short = name.text.removeprefix("grammars/").removesuffix(".tag")
        candidates = (
            *filter(os.path.isfile, places),
            *([bundled[short]] if short in bundled else []),
            *filter(os.path.isdir, places if name.text else []),
        )
        if not candidates:
            raise name.error(
                f"cannot include '{name.text}': there is no file {places[0]}, and no bundled grammar of that "
                f"name{did_you_mean(short, bundled, 0.75)}"
            )
        return candidates[0]
