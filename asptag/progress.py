"""A progress bar on standard error, drawn only where that is a terminal."""

from __future__ import annotations

import sys
import time

_WIDTH = 24
_PAUSE = 0.1


class Progress:
    def __init__(self, total: int | None, done: int = 0, unit: str = "sentences", shown: bool = True) -> None:
        self._total, self._done, self._unit = total, done, unit
        self._shown = shown and sys.stderr.isatty()
        self._first, self._began, self._drawn = done, time.monotonic(), 0.0
        self._visible = False

    def __enter__(self) -> Progress:
        self.advance(0)
        return self

    def __exit__(self, *_: object) -> None:
        self.clear()

    def advance(self, steps: int = 1) -> None:
        self._done += steps
        now = time.monotonic()
        if not self._shown or (self._visible and now - self._drawn < _PAUSE):
            return
        rate = (self._done - self._first) / max(now - self._began, 1e-6)
        line = f"{self._done} {self._unit}, {rate:.1f}/s"
        if self._total:
            filled = min(_WIDTH, _WIDTH * self._done // self._total)
            line = f"[{'#' * filled:-<{_WIDTH}}] {self._done}/{self._total} {self._unit}, {rate:.1f}/s"
            if rate:
                line += ", {}:{:02} left".format(*divmod(int(max(0, self._total - self._done) / rate), 60))
        sys.stderr.write(f"\r{line}\x1b[K")
        sys.stderr.flush()
        self._drawn, self._visible = now, True

    def clear(self) -> None:
        """Make room for a line of other output. The next step draws the bar again."""
        if self._visible:
            sys.stderr.write("\r\x1b[K")
            sys.stderr.flush()
            self._visible = False
