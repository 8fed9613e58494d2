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
        """That of the last version that could be read."""
        self._stamps: _Stamps | None = None

    def refresh(self, force: bool = False) -> list[str]:
        """Read the grammar if that is due, and say what came of it."""
        known = _stamps(self.parser.grammar.files if self.parser else ())
        if known == self._stamps and not force:
            return []
        # A broken grammar is tried every time: what mends it may be a file that has never been read.
        self._stamps, again = None, self.parser is not None
        try:
            self.parser = self.task.parser()
        except AsptagError as error:
            return [f"error: {error}", *["the grammar stays as it was last read"] * again]
        grammar = self.parser.grammar
        # The earlier stamps are kept, so that a file saved while it was being read is read once more.
        self._stamps = {path: known.get(path, stamp) for path, stamp in _stamps(grammar.files).items()}
        return [
            f"{'reloaded' if again else 'loaded'} {grammar.name}: {len(grammar.trees)} trees",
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
