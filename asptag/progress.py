"""A progress bar on standard error, drawn only where that is a terminal."""

from __future__ import annotations

import sys
import threading


class Progress:
    def __init__(self, total: int | None, done: int = 0, unit: str = "sentences", shown: bool = True) -> None:
        self._bar = None
        if shown and sys.stderr is not None and sys.stderr.isatty():
            import shutil

            from tqdm import tqdm

            # Only this process draws, so tqdm needs neither its own thread nor a lock between processes.
            tqdm.monitor_interval = 0
            tqdm.set_lock(threading.RLock())
            columns, lines = shutil.get_terminal_size()  # tqdm would draw nothing if the size is 0.
            self._bar = tqdm(
                total=total,
                initial=done,
                unit=f" {unit}",
                leave=False,
                miniters=1,
                ncols=columns - 1,
                nrows=lines,
            )

    def __enter__(self) -> Progress:
        return self

    def __exit__(self, *_: object) -> None:
        if self._bar is not None:
            self._bar.close()

    def advance(self) -> None:
        if self._bar is not None:
            self._bar.update()

    def clear(self) -> None:
        """Make room for a line of other output. A later step draws the bar again."""
        if self._bar is not None:
            self._bar.clear()
