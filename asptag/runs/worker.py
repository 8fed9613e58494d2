"""A process that works on one row at a time, and can be killed: nothing else stops clingo's grounder."""

from __future__ import annotations

import multiprocessing
import os
import pickle
import signal
import sys
import threading
import time
import warnings
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from tempfile import SpooledTemporaryFile
from types import ModuleType
from typing import Any, Generic, TypeVar

from asptag import collector
from asptag.errors import AsptagError, LimitError, exhausted
from asptag.runs.limits import Limits, OutOfTime
from asptag.runs.memory import peak_memory, resident_memory

Row = TypeVar("Row")
T = TypeVar("T")

PATIENCE = 0.05
"""Seconds between looks at a busy worker's clock and memory."""

# clingo never frees a symbol, so a process is replaced when it has grown by so much or done so many rows.
GROWTH = 300 << 20
ROWS = 500

_IN_MEMORY = 1 << 18
_BEGUN, _ITEM, _ENDED = b"b", b"i", b"e"
_starting = threading.Lock()


class Reply(Generic[Row, T]):
    """The results of one row. Iterating removes and yields the items so far, which may be spooled on disk."""

    def __init__(self, row: Row) -> None:
        self.row = row
        self.done = False
        self.error: AsptagError | None = None
        """What stopped the work, if anything did. The items are then those from before it."""
        self.held = SpooledTemporaryFile(_IN_MEMORY)  # noqa: SIM115

    def __iter__(self) -> Iterator[T]:
        end = self.held.tell()
        self.held.seek(0)
        while self.held.tell() < end:
            yield pickle.load(self.held)
        self.clear()

    def clear(self) -> None:
        self.held.truncate(self.held.seek(0))


class Worker(Generic[Row, T]):
    def __init__(self, work: Callable[[Row], Iterable[T]], limits: Limits, spawn: bool) -> None:
        self._work, self._limits, self._spawn = work, limits, spawn
        self._process: Any = None
        self.connection: Any = None
        self.reply: Reply[Row, T] | None = None
        """The reply for the row that is being worked on, or None if the worker is idle."""
        self._deadline = float("inf")
        self._rows = self._baseline = self._peak = 0

    def submit(self, reply: Reply[Row, T], keep: bool = False) -> None:
        worn = self._rows >= ROWS or self._peak > self._baseline + GROWTH
        if self._process is None or not self._process.is_alive() or (worn and not keep):
            self._start()
        self.reply, self._deadline = reply, float("inf")
        with suppress(OSError):  # `collect` will find the process dead.
            self.connection.send(reply.row)

    def collect(self) -> None:
        """Add what has arrived to the reply, and enforce the limits."""
        reply, (_, timeout, memory) = self.reply, self._limits
        assert reply is not None
        until = time.monotonic() + PATIENCE
        try:
            while not reply.done and self.connection.poll() and time.monotonic() < until:
                message = self.connection.recv_bytes()
                if message[:1] == _ITEM:
                    reply.held.write(message[1:])
                elif message[:1] == _BEGUN:  # The time that a process takes to start is not the row's.
                    self._deadline = time.monotonic() + (timeout or float("inf"))
                    self._baseline = self._baseline or pickle.loads(message[1:])
                else:
                    reply.done, (reply.error, self._peak) = True, pickle.loads(message[1:])
        except (EOFError, OSError):
            self._process.join(1)
            code = self._process.exitcode or 0
            how = f"was killed by signal {-code}" if code < 0 else f"ended with status {code}"
            return self._give_up(reply, AsptagError(f"the process that worked on this sentence {how}"))
        if memory and (self._peak if reply.done else resident_memory(self._process.pid)) > memory:
            if not self._rows:
                return self._give_up(reply, LimitError(f"the memory limit of {memory >> 20} MB was reached"))
            # Earlier rows may have left some of that memory, so this row is retried in a new process.
            self.stop()
            reply.clear()
            reply.done, reply.error = False, None
            self.submit(reply)
        elif reply.done:
            self.reply, self._rows = None, self._rows + 1
        elif time.monotonic() > self._deadline:
            self._give_up(reply, OutOfTime(f"the time limit of {timeout:g} s was reached"))

    def stop(self) -> None:
        if self._process is not None:
            self._process.kill()
            self._process.join()
            self._process.close()
            self.connection.close()
        self._process = self.connection = self.reply = None

    def _give_up(self, reply: Reply[Row, T], error: AsptagError) -> None:
        self.stop()
        reply.done, reply.error = True, error

    def _start(self) -> None:
        self.stop()
        forks = sys.platform == "linux" and hasattr(os, "fork") and not self._spawn
        forks = forks and multiprocessing.get_start_method(allow_none=True) != "spawn"
        context: Any = multiprocessing.get_context("fork" if forks else "spawn")
        with _starting:
            self.connection, theirs = context.Pipe()
            process = context.Process(target=_serve, args=(theirs, self._work), daemon=True)
            # A forked process closes standard input, whose lock another thread may hold while it waits for a
            # line. A spawned one would run the user's script again, unless that is hidden from it.
            stdin, main = sys.stdin, sys.modules["__main__"]
            sys.stdin, sys.modules["__main__"] = None, main if forks else ModuleType("__main__")
            try:
                with warnings.catch_warnings():
                    # Our only other thread reads the input, and the child takes none of its locks.
                    warnings.filterwarnings("ignore", ".*multi-threaded.*fork", DeprecationWarning)
                    process.start()
            finally:
                sys.stdin, sys.modules["__main__"] = stdin, main
                theirs.close()
        self._process, self._rows, self._baseline, self._peak = process, 0, 0, 0


def _serve(connection: Any, work: Callable[[Any], Iterable[object]]) -> None:
    def watch(parent: Any) -> None:
        parent.join()
        os._exit(1)

    def send(kind: bytes, content: object) -> None:
        try:
            connection.send_bytes(kind + pickle.dumps(content))
        except OSError:
            os._exit(1)

    # Ctrl-C is left to the parent, and this process ends when that does, even in the middle of grounding.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=watch, args=(multiprocessing.parent_process(),), daemon=True).start()
    collector.settle()
    with suppress(EOFError, ConnectionError):
        while True:
            row, error = connection.recv(), None
            send(_BEGUN, peak_memory())
            try:
                for item in work(row):
                    send(_ITEM, item)
            except (AsptagError, MemoryError, RecursionError) as cause:
                error = cause if isinstance(cause, AsptagError) else exhausted(cause)
            send(_ENDED, (error, peak_memory()))
