"""The files of an XMG grammar as records, whether they are XML or metagrammars."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path as File
from typing import TYPE_CHECKING

from asptag.errors import GrammarError, Source
from asptag.formats.xmg.elements import Document, Element
from asptag.formats.xmg.features import Interner
from asptag.formats.xmg.folder import FLAGS, is_source, kind_of, was_written_here
from asptag.formats.xmg.trees import EntryFindings, read_entry
from asptag.grammar.grammar import Grammar

if TYPE_CHECKING:
    from asptag.formats.mg.source import Metagrammar

_OUTER = {
    "grammar": ("grammar", "mcgrammar"),
    "frames": ("grammar", "mcgrammar"),
    "types": ("type_info", "hierarchy"),
    "lemmas": ("lemmas",),
    "morphs": ("morphs",),
}


@dataclass
class Inputs:
    encoding: str | None
    semantics: bool = True
    dialect: str | None = None
    jobs: int = 1
    files: list[File] = field(default_factory=list)
    start: str | None = None
    metagrammars: dict[File, Metagrammar] = field(default_factory=dict)
    _unknown: dict[str, Source] = field(default_factory=dict)

    def metagrammar(self, file: File) -> Metagrammar:
        from asptag.formats.mg.source import Metagrammar

        if file not in self.metagrammars:
            self.metagrammars[file] = Metagrammar(str(file), self.encoding, self.dialect)
            self.files += map(File, self.metagrammars[file].program.files)
        return self.metagrammars[file]

    def misplaced(self, file: File, kind: str) -> str:
        """Return the end of a message, if a file is of another kind."""
        found = kind_of(file, self.encoding)
        return f"; this file is for {FLAGS[found]}" if found and found != kind else ""

    def _source(self, file: File, kind: str) -> Metagrammar:
        metagrammar = self.metagrammar(file)
        # Frames may come with trees, which are not looked at.
        if (other := self.misplaced(file, kind)) and (kind, kind_of(file, self.encoding)) != (
            "frames",
            "grammar",
        ):
            raise GrammarError(f"expected a metagrammar for {FLAGS[kind]}{other}", Source(str(file)))
        return metagrammar

    def records(self, file: File, kind: str, *tags: str) -> Iterator[Element]:
        if is_source(file):
            for name, trace, entry in self._source(file, kind).entries(
                _same, kind, self.semantics, self.jobs
            ):
                if entry.tag not in tags:
                    fault = f"the class {trace[0]} gives a <{entry.tag}>, where a <{tags[0]}> is needed"
                    raise GrammarError(fault, entry.source)
                entry.attributes |= {"name": name} if entry.tag == "entry" else {}
                yield entry
            return
        document = Document(str(file), self.encoding, self.semantics)
        self.files.append(file)
        yield from document.records(*tags)
        if document.outer_tags.isdisjoint(_OUTER[kind]):
            expected = f"expected an XMG file with a <{_OUTER[kind][0]}> element"
            raise GrammarError(expected + self.misplaced(file, kind), Source(str(file)))
        self.start = self.start or document.start
        self._unknown = document.unknown | self._unknown

    def trees(
        self, file: File, pool: Interner, only_slots: bool, literal: bool
    ) -> Iterator[tuple[EntryFindings, tuple[str, ...]]]:
        """Yield each entry of a grammar file, with the classes that made it if it is compiled here."""
        silent_phon = was_written_here(file, self.encoding)
        read = partial(read_entry, pool=pool, silent_phon=silent_phon, only_slots=only_slots, literal=literal)
        if is_source(file):
            compiled = self._source(file, "grammar").entries(
                read, (only_slots, literal), self.semantics, self.jobs
            )
            yield from ((found.named(name), trace) for name, trace, found in compiled)
            return
        for number, entry in enumerate(self.records(file, "grammar", "entry", "mcset"), 1):
            if entry.tag == "mcset":
                raise GrammarError(
                    "this is a set of trees; multi-component TAG is not supported", entry.source
                )
            yield read(entry, number=number), ()

    def complete(self, grammar: Grammar) -> Grammar:
        """Add to a grammar what is known of its files, and of the classes that made it."""
        notices = [
            f"{at}: <{tag}> is no element of XMG's, and is passed over" for tag, at in self._unknown.items()
        ]
        warnings: dict[str, Source] = {}
        sources: dict[str, Source] = {}
        for each in self.metagrammars.values():
            program, record = each.program, each.record
            warnings = program.warnings | warnings
            notices += program.notices
            sources = {
                name: record.sources[name] for name in program.valued if name in grammar.families
            } | sources
        if warnings:
            first, at = next(iter(warnings.items()))
            more = f" (`asptag check` lists {len(warnings) - 1} more)" * (len(warnings) > 1)
            notices.append(f"{at}: warning: {first}{more}")
        return replace(
            grammar,
            notices=(*grammar.notices, *notices),
            oddities=(*grammar.oddities, *((at, f"warning: {text}") for text, at in warnings.items())),
            family_sources=sources,
            classes=tuple(each.record for each in self.metagrammars.values()),
        )


def _same(entry: Element) -> Element:
    return entry
