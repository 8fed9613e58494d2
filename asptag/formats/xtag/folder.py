"""The files of one XTAG grammar, and what was odd about them."""

from __future__ import annotations

import codecs
from dataclasses import dataclass, field
from pathlib import Path

from asptag import files
from asptag.errors import GrammarError, Source


@dataclass
class XtagFolder:
    path: Path
    files: list[str] = field(default_factory=list)
    oddities: dict[tuple[Source | None, str], None] = field(default_factory=dict)

    def read(self, name: str) -> tuple[str, str]:
        """Return a file's name, as error messages give it, and its text."""
        path = self.path / name
        try:
            with files.open_input(path) as stream:
                data = stream.read()
        except OSError as error:
            raise GrammarError(f"cannot read it: {error.strerror}", Source(str(path))) from None
        self.files.append(str(path.resolve()))
        if data.startswith((codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            return str(path), files.read_text(path)
        try:
            text = files.normalize(data.decode()) if not data.isascii() else data.decode()
        except UnicodeDecodeError:
            text = data.decode("latin-1")
        return str(path), text.replace("\r\n", "\n").replace("\r", "\n")

    def odd(self, source: Source | None, message: str) -> None:
        self.oddities[source, message] = None


def tree_name(name: str) -> str:
    return name.replace("\x02", "α").replace("\x03", "β")
