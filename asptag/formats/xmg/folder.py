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


def is_handwritten(file: File, encoding: str | None) -> bool:
    text = files.normalize(head(file, encoding)).lstrip()
    suffix = file.suffix.lower()
    return not text.startswith("<") and (suffix in (".lex", ".mph") or (bool(text) and suffix != ".xml"))


def was_written_here(file: File, encoding: str | None) -> bool:
    """Whether `asptag convert` wrote a grammar file, to judge by its layout."""
    return bool(_WRITTEN_HERE.match(head(file, encoding)))


def kind_of(file: File, encoding: str | None) -> str | None:
    """Which of `FILES` a file is."""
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
    def _kinds(self) -> dict[File, str | None]:
        self.searched = True
        try:
            names = sorted(name for name in os.listdir(self.path) if not name.startswith("."))
        except OSError:
            return {}
        found = (self.path / name for name in names)
        return {file: kind_of(file, self._encoding) for file in found if file.suffix.lower() in _SUFFIXES}

    def find(
        self, kind: str, grammar: File | None = None, suits: Callable[[File], bool] = bool
    ) -> File | None:
        """The one file of a kind, if there is any. Compiled files come before hand-written ones."""
        for usual in (grammar and companion(grammar, kind), self.path / FILES[kind]):
            if usual and usual.exists() and usual != grammar:
                return usual
        # X.lemma.xml belongs to X.xml.
        free = (f for f in self._kinds if f != grammar and not f.name.endswith("." + FILES[kind]))
        found = [file for file in free if self._kinds[file] == kind and suits(file)]
        found = [file for file in found if not is_handwritten(file, self._encoding)] or found
        if len({file.read_bytes() for file in found} if found[1:] else ()) > 1:
            names = ", ".join(file.name for file in found)
            fault = f"several files here could be the {FILES[kind]}: {names}; name one with {FLAGS[kind]}"
            raise GrammarError(fault, Source(str(self.path)))
        return found[0] if found else None
