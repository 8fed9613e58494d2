"""A `.mg` file in the place of the XML that XMG would make of it."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from functools import partial
from typing import TypeVar

from asptag.formats.mg import reader
from asptag.formats.mg.compiler import Compiled, Compiler
from asptag.formats.mg.record import MetagrammarRecord
from asptag.formats.xmg.elements import MEANING, Element

T = TypeVar("T")


class Metagrammar:
    def __init__(self, file: str, encoding: str | None, dialect: str | None) -> None:
        self.program = reader.read(file, encoding, dialect)
        sources = {name: first.source for name, (first, *_) in self.program.classes.items()}
        self.record = MetagrammarRecord(file, os.path.abspath(file), encoding, dialect, sources)

    def entries(
        self, convert: Callable[[Element], T], key: object, semantics: bool, jobs: int
    ) -> Iterator[Compiled[T]]:
        """Yield `convert` of each entry. The `key` stands for `convert` in the cache of families."""
        convert = convert if semantics else partial(_without_meaning, convert)
        for each in Compiler(self.program, convert).entries(jobs, (key, semantics)):
            self.record.families.add(each.trace[0])
            self.record.fruitful.update(each.trace)
            yield each


def _without_meaning(convert: Callable[[Element], T], entry: Element) -> T:
    elements = [entry]
    for element in elements:
        element.children = [child for child in element.children if child.tag not in MEANING]
        elements += element.children
    return convert(entry)
