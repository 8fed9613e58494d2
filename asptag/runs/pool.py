"""Running work that may have to be stopped. Each input, or *row*, goes to a worker, and results keep order.

Where the system cannot fork, the work is pickled for each process. So it must be a function of a module, a
`functools.partial` of one, or an instance of a class, and never a closure. Rows and results must pickle.
"""

from __future__ import annotations

import queue
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Sequence
from functools import partial
from multiprocessing.connection import wait
from typing import Generic

from asptag.errors import AsptagError
from asptag.runs.limits import Limits
from asptag.runs.worker import PATIENCE, Reply, Row, T, Worker

AHEAD = 200
"""For each worker: how many rows may be finished while an earlier one is still being worked on."""

_HELD = 1 << 20


def each(work: Callable[[Row], T], rows: Iterable[Row], limits: Limits) -> Generator[T | AsptagError]:
    """`work(row)` for each row in order, or the error that stopped it. A limit gives a LimitError."""
    with Pool(partial(_once, work), limits) as pool:
        for reply in pool.run(rows):
            if reply.done:
                yield from [reply.error] if reply.error else reply


def _once(work: Callable[[Row], T], row: Row) -> list[T]:
    return [work(row)]


class Pool(Generic[Row, T]):
    """Workers for a function that yields several items for a row. They last until the pool is closed.

    A process may be replaced between two rows, so whatever `work` remembers there can only be a cache.
    With `spawn` no process is forked, which a caller with busy threads needs.
    """

    def __init__(self, work: Callable[[Row], Iterable[T]], limits: Limits, spawn: bool = False) -> None:
        self._limits = limits
        self._workers = [Worker(work, limits, spawn) for _ in range(limits.jobs)]

    def __enter__(self) -> Pool[Row, T]:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        for worker in self._workers:
            worker.stop()

    def run(
        self,
        rows: Iterable[Row],
        keep: bool = False,
        cancel: threading.Event | None = None,
        stream: bool = False,
    ) -> Generator[Reply[Row, T]]:
        """Yield each row's reply in order. Read each reply before asking for the next.

        If there is no time or memory limit, a very long reply is also yielded in parts before it is `done`.
        With `keep`, a process that has grown is not replaced, because the rows need its cache. Setting
        `cancel` ends the run. With `stream`, which is for a single row, each part is yielded as it comes.
        """
        feed, (jobs, timeout, memory) = Feed(rows), self._limits
        waiting: deque[Reply[Row, T]] = deque()
        try:
            while (waiting or not feed.ended) and not (cancel and cancel.is_set()):
                for worker in self._workers:
                    if worker.reply is None and len(waiting) < AHEAD * jobs:
                        for row in feed.take(0.001 if waiting else PATIENCE):
                            waiting.append(Reply(row))
                            worker.submit(waiting[-1], keep)
                while waiting and waiting[0].done:
                    with waiting[0].held:
                        yield waiting.popleft()
                if waiting and (stream or (not (timeout or memory) and waiting[0].held.tell() > _HELD)):
                    yield waiting[0]
                if busy := [worker for worker in self._workers if worker.reply]:
                    wait([worker.connection for worker in busy], PATIENCE)
                for worker in busy:
                    worker.collect()
        finally:
            for worker in self._workers:
                if worker.reply:
                    worker.stop()
            for reply in waiting:
                reply.held.close()
        if feed.error:
            raise feed.error


class Feed(Generic[Row]):
    """A queue of rows. A thread reads a stream, so that waiting for a pipe does not hold up results."""

    def __init__(self, rows: Iterable[Row]) -> None:
        self._queue: queue.Queue[list[Row]] = queue.Queue(0 if isinstance(rows, Sequence) else 64)
        self.ended = False
        self.error: Exception | None = None
        """What ended the input early. It is raised once the rows before it are done."""
        if isinstance(rows, Sequence):
            self._read(rows)
        else:
            threading.Thread(target=self._read, args=(rows,), daemon=True).start()

    def _read(self, rows: Iterable[Row]) -> None:
        try:
            for row in rows:
                self._queue.put([row])
        except Exception as error:
            self.error = error
        self._queue.put([])

    def take(self, patience: float) -> list[Row]:
        """The next row, or nothing if none comes in time."""
        try:
            taken = [] if self.ended else self._queue.get(timeout=patience)
        except queue.Empty:
            return []
        self.ended = not taken
        return taken
