"""A grammar that is kept loaded, and read again when its files change."""

from __future__ import annotations

import os
from collections.abc import Iterable

from asptag.errors import AsptagError
from asptag.parser import Parser
from asptag.runs.task import Task

_Stamps = dict[str, tuple[int, ...] | None]


class Watched:
    def __init__(self, task: Task) -> None:
        self.task = task
        self.parser: Parser | None = None
        """The parser for the last version of the grammar that could be read."""
        self.broken = False
        """The last try at reading it failed."""
        self._stamps: _Stamps = {}

    def changed(self) -> bool:
        """Whether a file has been saved since the last try."""
        return _stamps(self._stamps) != self._stamps

    def refresh(self, force: bool = False) -> list[str]:
        """Read the grammar if it is new, changed or broken, and return messages about the result."""
        # A broken grammar is tried every time: what mends it may be a file that has never been read.
        if self.parser and not (force or self.broken or self.changed()):
            return []
        known, last = _stamps(self._stamps), self.parser
        try:
            self.parser, self.broken = self.task.parser(), False
        except AsptagError as error:
            if last and not self.broken:  # A new worker must get this version itself, and not read the files.
                self.parser = Parser(
                    last.grammar.changed(request=None),
                    self.task.start,
                    self.task.filter,
                    robust=last.robust,
                    normalized=last.normalized,
                )
            named = [error.source.file] if error.source else []
            named += [self.task.grammar.grammar] if self.task.grammar else []
            self.broken, self._stamps = True, _stamps(named) | known
            return [f"error: {error}", *["the grammar stays as it was last read"] * bool(last)]
        grammar = self.parser.grammar
        # The earlier stamps are kept, so that a file saved while it was being read is read once more.
        self._stamps = {path: known.get(path, stamp) for path, stamp in _stamps(grammar.files).items()}
        return [
            f"{'reloaded' if last else 'loaded'} {grammar.name}: {len(grammar.trees)} trees",
            *grammar.notices,
        ]


def _stamps(paths: Iterable[str]) -> _Stamps:
    stamps: _Stamps = {}
    for path in paths:
        try:
            stat = os.stat(path)
            stamps[path] = (stat.st_mtime_ns, stat.st_ctime_ns, stat.st_size, stat.st_ino)
        except OSError:
            stamps[path] = None
    return stamps
