"""Finding the files of an XMG grammar: by their usual names, and else by what they hold."""

from __future__ import annotations

import os
import re
from collections.abc import Callable
from contextlib import suppress
from functools import cached_property
from itertools import islice
from pathlib import Path as File

from asptag import files
from asptag.errors import AsptagError, GrammarError, Source

FILES = {
    "grammar": "grammar.xml",
    "lemmas": "lemma.xml",
    "morphs": "morph.xml",
    "frames": "frame.xml",
    "types": "type_hierarchy.xml",
}
"""The usual name of each kind of file."""
FLAGS = {"grammar": "-g", "lemmas": "-l", "morphs": "-m", "frames": "--frames", "types": "--types"}

_DIMENSIONS = {"syn": "grammar", "lemma": "lemmas", "morpho": "morphs", "frame": "frames", "sem": "frames"}
_SUFFIXES = ("", ".xml", ".mac", ".lex", ".mph")
_WRITTEN_HERE = re.compile(
    r"<\?xml[^\n]*\n(<\?asptag[^\n]*\n)?<grammar>\n  <entry name=.*<narg><fs>\n", re.DOTALL
)


def companion(grammar: File, kind: str) -> File:
    """The file that goes with a grammar file: lemma.xml with grammar.xml, X.lemma.xml with X.xml."""
    prefix = "" if grammar.name == FILES["grammar"] else f"{grammar.stem}."
    return grammar.with_name(prefix + FILES[kind])


def head(file: File, encoding: str | None) -> str:
    """The start of a file, or "" if it is no text. Only ASCII is looked for, so any code page will do."""
    with suppress(AsptagError):
        return "".join(islice(files.pieces(file, encoding or "latin-1"), 2)) if file.is_file() else ""
    return ""


def is_source(file: File) -> bool:
    """Return whether a file is a metagrammar."""
    return file.suffix.lower() == ".mg"


def _outline(file: File, encoding: str | None) -> tuple[str | None, list[str]]:
    """Return the kind of file that a metagrammar compiles to, if it values a class, and its files."""
    from asptag.formats.mg.tokens import outline

    found, read = outline(str(file), encoding)
    kinds = (kind for dimension, kind in _DIMENSIONS.items() if dimension in found and "value" in found)
    return next(kinds, None), read


def is_handwritten(file: File, encoding: str | None) -> bool:
    text = files.normalize(head(file, encoding)).lstrip()
    suffix = file.suffix.lower()
    plain = bool(text) and suffix not in (".xml", ".mg")
    return not text.startswith("<") and (suffix in (".lex", ".mph") or plain)


def was_written_here(file: File, encoding: str | None) -> bool:
    """Whether `asptag convert` wrote a grammar file, to judge by its layout."""
    return bool(_WRITTEN_HERE.match(head(file, encoding)))


def kind_of(file: File, encoding: str | None) -> str | None:
    """Return which of `FILES` a file is, or compiles to."""
    if is_source(file):
        return _outline(file, encoding)[0]
    text = files.normalize(head(file, encoding)).lstrip()
    if not text.startswith("<"):
        if re.search(r"^\s*\*\s*ENTRY\s*:", text, re.MULTILINE):
            return "lemmas"
        return "morphs" if text and file.suffix.lower() == ".mph" else None
    tags = re.findall(r"<([a-z_]+)", re.sub("<!--.*?-->", "", text, flags=re.DOTALL))
    if tags[:1] in (["type_info"], ["hierarchy"]):
        return "types"
    if tags[:1] not in (["grammar"], ["mcgrammar"], ["lemmas"], ["morphs"]):
        return None
    if lexicon := next((tag for tag in tags[:2] if tag in ("lemmas", "morphs")), None):
        return str(lexicon)
    return "grammar" if "node" in tags else "frames" if "entry" in tags else None


class Folder:
    def __init__(self, path: File, encoding: str | None) -> None:
        self.path, self._encoding = path, encoding
        self.searched = False
        """Whether the folder's files had to be listed, because a file with a usual name was missing."""

    @cached_property
    def _files(self) -> list[File]:
        self.searched = True
        with suppress(OSError):
            return [self.path / name for name in sorted(os.listdir(self.path)) if not name.startswith(".")]
        return []

    @cached_property
    def _kinds(self) -> dict[File, str | None]:
        return {f: kind_of(f, self._encoding) for f in self._files if f.suffix.lower() in _SUFFIXES}

    @cached_property
    def _sources(self) -> dict[File, tuple[str | None, list[str]]]:
        """The kind and the files of each metagrammar that no other includes."""
        found = {file: _outline(file, self._encoding) for file in self._files if is_source(file)}
        parts = {part for kind, (_, *included) in found.values() if kind for part in included}
        return {file: each for file, each in found.items() if each[1][0] not in parts}

    def newer_sources(self, compiled: File) -> list[File]:
        """Return the metagrammars of a compiled file's kind that have been edited since it was written."""
        with suppress(OSError):
            if any(map(is_source, self._files)) and (wanted := kind_of(compiled, self._encoding)):
                edited = {f: max(map(os.path.getmtime, each[1])) for f, each in self._sources.items()}
                newer = (file for file, time in edited.items() if time > os.path.getmtime(compiled))
                return [file for file in newer if self._sources[file][0] == wanted]
        return []

    def find(
        self, kind: str, grammar: File | None = None, suits: Callable[[File], bool] = bool
    ) -> File | None:
        """Return the one file of a kind, if there is any.

        A metagrammar goes with metagrammars, and XML with XML. Hand-written lexicons come after XML.
        """
        if not (grammar and is_source(grammar)):
            if found := self._compiled(kind, grammar, suits):
                return found
            sources = self._uncompiled(kind, grammar, suits) if kind != "frames" else []
            return self._one(kind, sources) if len(sources) == 1 or not grammar else None
        sources = self._uncompiled(kind, grammar, suits)
        return (
            sources[0]
            if len(sources) == 1
            else self._compiled(kind, grammar, suits) or self._one(kind, sources)
        )

    def _uncompiled(self, kind: str, grammar: File | None, suits: Callable[[File], bool]) -> list[File]:
        found = [f for f, (its, _) in self._sources.items() if its == kind and f != grammar and suits(f)]
        stem = File(FILES[kind]).stem
        usual = [f"{grammar.stem}.{stem}", stem] if grammar else [stem, self.path.resolve().name, "main"]
        return [file for name in usual for file in found if file.stem == name][:1] or found

    def _compiled(self, kind: str, grammar: File | None, suits: Callable[[File], bool]) -> File | None:
        for usual in (grammar and companion(grammar, kind), self.path / FILES[kind]):
            if usual and usual.exists() and usual != grammar:
                return usual
        # X.lemma.xml belongs to X.xml.
        free = (f for f in self._kinds if f != grammar and not f.name.endswith("." + FILES[kind]))
        found = [file for file in free if self._kinds[file] == kind and suits(file)]
        return self._one(kind, [file for file in found if not is_handwritten(file, self._encoding)] or found)

    def _one(self, kind: str, found: list[File]) -> File | None:
        if len({file.read_bytes() for file in found} if found[1:] else ()) > 1:
            names = ", ".join(file.name for file in found)
            what = kind if is_source(found[0]) else FILES[kind]
            fault = f"several files here could be the {what}: {names}; name one with {FLAGS[kind]}"
            raise GrammarError(fault, Source(str(self.path)))
        return found[0] if found else None
