"""A process that parses sentences, and can be killed: nothing else stops clingo's grounder."""

from __future__ import annotations

import gc
import multiprocessing
import os
import sys
import time
from collections.abc import Iterator
from multiprocessing.connection import Connection
from typing import Any

from asptag.errors import AsptagError
from asptag.output.result import Status
from asptag.parser import Parser
from asptag.runs.analysis import failure, process
from asptag.runs.killable import depend_on
from asptag.runs.memory import peak_memory, resident_memory
from asptag.runs.task import Item, Outcome, Task

PATIENCE = 0.05
"""Seconds between looks at a busy worker's clock and memory."""

# clingo never frees a symbol, so a worker is replaced when it has grown by so much or done so many.
GROWTH = 300 << 20
SENTENCES = 500

_CHUNK = 1 << 16
_READY = "ready"


class Worker:
    """Takes one sentence at a time. Given a `parser`, it is forked where it can be, and starts at once."""

    def __init__(self, task: Task, parser: Parser | None) -> None:
        self._task = task
        self._parser = parser if sys.platform == "linux" else None
        self._process: Any = None
        self.connection: Connection[Any, Any] | None = None
        self._job: tuple[Item, int] | None = None
        self._deadline: float | None = None
        self._done = self._baseline = 0

    @property
    def busy(self) -> bool:
        return self._job is not None

    def submit(self, item: Item, number: int) -> None:
        if self._process is None or not self._process.is_alive():
            self._start()
        assert self.connection is not None
        self._job = (item, number)
        self._deadline = None
        try:
            self.connection.send(self._job)
        except OSError:
            self._process.kill()  # `events` will find it dead.

    def events(self) -> Iterator[str | Outcome | None]:
        """What has come of the sentence so far: pieces of text, and at the end its outcome.

        None says that the pieces until now are void.
        """
        assert self._job is not None and self.connection is not None
        try:
            until = time.monotonic() + PATIENCE
            while self.connection.poll() and time.monotonic() < until:
                kind, content = self.connection.recv()
                if kind == _READY:
                    self._deadline = time.monotonic() + (self._task.timeout or float("inf"))
                    self._baseline = self._baseline or content
                    continue
                if isinstance(content, AsptagError):
                    raise content
                if isinstance(content, Outcome):
                    if self._task.memory and content.memory > max(self._task.memory, self._baseline):
                        yield from self._over_memory()
                    else:
                        self._finish(content)
                        yield content
                    return
                yield content
        except (EOFError, OSError):
            self._process.join(1)
            code = self._process.exitcode or 0
            how = f"was killed by signal {-code}" if code < 0 else f"ended with status {code}"
            yield from self._give_up(Status.ERROR, f"the process that parsed this sentence {how}")
            return
        if self._deadline is not None and time.monotonic() > self._deadline:
            yield from self._give_up(Status.LIMIT, f"the time limit of {self._task.timeout:g} s was reached")
        elif self._task.memory and resident_memory(self._process.pid) > self._task.memory:
            yield from self._over_memory()

    def stop(self) -> None:
        if self._process is not None and self.connection is not None:
            self._process.kill()
            self._process.join()
            self._process.close()
            self.connection.close()
        self._process = self.connection = self._job = None

    def _start(self) -> None:
        self.stop()
        context: Any = multiprocessing.get_context("spawn" if self._parser is None else "fork")
        self.connection, theirs = context.Pipe()
        arguments = (theirs, self._task, self._parser, os.getpid())
        process = context.Process(target=_serve, args=arguments, daemon=True)
        # A new process closes standard input, whose lock a thread of ours may hold while it waits for a line.
        stdin, sys.stdin = sys.stdin, None
        try:
            process.start()
        finally:
            sys.stdin = stdin
            theirs.close()
        self._process, self._done, self._baseline = process, 0, 0

    def _finish(self, outcome: Outcome) -> None:
        self._job = None
        self._done += 1
        if self._done >= SENTENCES or outcome.memory > self._baseline + GROWTH:
            self.stop()

    def _over_memory(self) -> Iterator[str | Outcome | None]:
        assert self._job is not None and self._task.memory is not None
        if self._done:  # Earlier sentences left some of that memory, so this one gets a fresh start.
            job = self._job
            self.stop()
            self.submit(*job)
            yield None
        else:
            yield from self._give_up(
                Status.LIMIT, f"the memory limit of {self._task.memory >> 20} MB was reached"
            )

    def _give_up(self, status: Status, message: str) -> Iterator[str | Outcome | None]:
        assert self._job is not None
        text, outcome = failure(self._task, *self._job, status, message)
        self.stop()
        yield from (None, text, outcome)


def _serve(connection: Connection[Any, Any], task: Task, parser: Parser | None, parent: int) -> None:
    depend_on(parent)
    pieces: list[str] = []
    size = 0

    def flush() -> None:
        nonlocal size
        connection.send(("text", "".join(pieces)))
        pieces.clear()
        size = 0

    def write(piece: str | None) -> None:
        nonlocal size
        pieces.append(piece or "")
        size += len(pieces[-1])
        if piece is None or size > _CHUNK:
            flush()
        if piece is None:
            connection.send(("void", None))

    try:
        try:
            parser = parser or task.parser()
        except AsptagError as error:
            connection.send(("error", error))
            connection.recv()
            return
        gc.freeze()  # The grammar will not change: spare the collector, and keep its pages shared.
        while True:
            item, number = connection.recv()
            connection.send((_READY, peak_memory()))
            outcome = process(parser, task, item, number, write)
            flush()
            connection.send(("outcome", outcome))
    except (EOFError, OSError):
        return
