"""Running a generator where it can be stopped at once: only the end of its process stops the grounder."""

from __future__ import annotations

import os
import signal
import threading
import time
import traceback
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from multiprocessing.connection import Connection, Pipe
from typing import Any, NoReturn, TypeVar

from asptag.errors import AsptagError, LimitError, exhausted

T = TypeVar("T")
Row = TypeVar("Row")

_BATCH = 100
"""Rows for one process: clingo never frees a symbol."""


class OutOfTime(LimitError):
    """The time limit was reached."""


def killable(items: Iterator[T], timeout: float | None = None, each: bool = False) -> Iterator[T]:
    """The items, made in a forked process. The time limit is for all of them, or for `each`.

    Where there is no fork, the time is only looked at between items.
    """
    deadline = None if timeout is None else time.monotonic() + timeout
    late = OutOfTime(f"the time limit of {timeout or 0:g} s was reached")
    if not hasattr(os, "fork"):
        for item in items:
            yield item
            if deadline is not None and not each and time.monotonic() > deadline:
                raise late
        return
    reader, writer = Pipe(duplex=False)
    parent = os.getpid()
    if not (child := os.fork()):
        reader.close()
        _serve(items, writer, parent)
    try:
        writer.close()
        while True:
            if not reader.poll(None if deadline is None else max(0, deadline - time.monotonic())):
                raise late
            try:
                kind, content = reader.recv()
            except (EOFError, OSError):
                raise LimitError("the process that did the work was killed, perhaps for its memory") from None
            if kind == "error":
                raise content
            if kind == "end":
                return
            yield content
            if timeout is not None and each:
                deadline = time.monotonic() + timeout
    finally:
        with suppress(OSError):
            os.kill(child, signal.SIGKILL)
            os.waitpid(child, 0)
        reader.close()


def dealt(
    work: Callable[[Row], T], rows: Sequence[Row], timeout: float | None = None, jobs: int = 1
) -> Iterator[T | AsptagError]:
    """`work` on each row, in order, or what stopped it. The rows are dealt out to the processes in turn."""

    def share(own: Sequence[Row]) -> Iterator[T | AsptagError]:
        done = 0
        while done < len(own):
            try:
                for result in killable(map(work, own[done : done + _BATCH]), timeout, each=True):
                    done += 1
                    yield result
            except AsptagError as error:
                done += 1
                yield error

    shares = [share(rows[job::jobs]) for job in range(min(jobs, len(rows)))]
    for number in range(len(rows)):
        yield next(shares[number % jobs])


def _serve(items: Iterator[T], writer: Connection[Any, Any], parent: int) -> NoReturn:
    try:
        depend_on(parent)
        for item in items:
            writer.send(("item", item))
        writer.send(("end", None))
    except AsptagError as error:
        writer.send(("error", error))
    except (MemoryError, RecursionError) as error:
        writer.send(("error", exhausted(error)))
    except Exception:
        writer.send(("error", RuntimeError(traceback.format_exc())))
    finally:
        os._exit(0)


def depend_on(parent: int) -> None:
    """Leave Ctrl-C to the parent, and end when it does, even in the middle of grounding."""

    def watch() -> None:
        while os.getppid() == parent:
            time.sleep(0.2)
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=watch, daemon=True).start()
