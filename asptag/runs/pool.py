"""Several workers on one machine, with their results put back in the input's order."""

from __future__ import annotations

import queue
import threading
from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from multiprocessing.connection import wait
from tempfile import SpooledTemporaryFile
from typing import IO

from asptag.parser import Parser
from asptag.runs.task import Item, Outcome, Task
from asptag.runs.worker import PATIENCE, Worker

AHEAD = 200
"""For each worker: how many sentences may be finished while an earlier one is still being parsed."""

_IN_MEMORY = 1 << 18
_HELD = 1 << 20


class Feed:
    """The input, read by a thread: waiting for the next line of a pipe must not hold up results."""

    def __init__(self, items: Iterable[tuple[int, Item]]) -> None:
        self._queue: queue.Queue[tuple[int, Item] | BaseException | None] = queue.Queue(64)
        self.ended = False
        self.error: BaseException | None = None
        """What ended the input early. It is raised once the sentences before it are done."""
        threading.Thread(target=self._read, args=(items,), daemon=True).start()

    def _read(self, items: Iterable[tuple[int, Item]]) -> None:
        try:
            for item in items:
                self._queue.put(item)
            self._queue.put(None)
        except Exception as error:
            self._queue.put(error)

    def next(self, patience: float) -> tuple[int, Item] | None:
        """The next number and sentence, if one comes in time."""
        try:
            item = None if self.ended else self._queue.get(timeout=patience)
        except queue.Empty:
            return None
        if isinstance(item, tuple):
            return item
        self.ended, self.error = True, self.error or item
        return None


@dataclass(eq=False)
class _Pending:
    """A sentence's text is held until it is whole, since a limit may yet cut it short."""

    text: IO[str] = field(
        default_factory=lambda: SpooledTemporaryFile(  # noqa: SIM115
            _IN_MEMORY, "w+", encoding="utf-8", errors="surrogatepass", newline=""
        )
    )
    outcome: Outcome | None = None
    released: bool = False

    def take(self, event: str | Outcome | None) -> None:
        if isinstance(event, Outcome):
            self.outcome = event
        elif event is None:
            self._clear()
            self.text.write("\n" * self.released)
        else:
            self.text.write(event)

    def release(self) -> Iterator[str]:
        self.text.seek(0)
        while piece := self.text.read(_IN_MEMORY):
            yield piece
        self._clear()
        self.released = True

    def _clear(self) -> None:
        self.text.seek(0)
        self.text.truncate()


def run(task: Task, parser: Parser, items: Iterable[tuple[int, Item]], jobs: int) -> Iterator[str | Outcome]:
    """For each numbered sentence in turn, the pieces of its text and then its outcome."""
    feed, workers = Feed(items), [Worker(task, parser) for _ in range(jobs)]
    waiting: deque[_Pending] = deque()
    running: dict[Worker, _Pending] = {}
    try:
        while waiting or not feed.ended:
            for worker in workers:
                if not worker.busy and len(waiting) < AHEAD * jobs:
                    if (job := feed.next(0.001 if waiting else PATIENCE)) is None:
                        break
                    waiting.append(running.setdefault(worker, _Pending()))
                    worker.submit(job[1], job[0])
            while waiting and (outcome := waiting[0].outcome):
                with waiting[0].text:
                    yield from waiting.popleft().release()
                yield outcome
            if waiting and not (task.timeout or task.memory) and waiting[0].text.tell() > _HELD:
                yield from waiting[0].release()  # There may be no end to it, and no limit will void it.
            if running:
                wait([worker.connection for worker in running if worker.connection], PATIENCE)
            for worker, pending in list(running.items()):
                for event in worker.events():
                    pending.take(event)
                if pending.outcome:
                    del running[worker]
    finally:
        for worker in workers:
            worker.stop()
        for pending in waiting:
            pending.text.close()
    if feed.error:
        raise feed.error
