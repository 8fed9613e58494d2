"""The same run on a Dask cluster. Each of Dask's threads hands its sentences to a worker process of ours."""

from __future__ import annotations

import multiprocessing
import threading
import uuid
from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import replace
from importlib import import_module
from multiprocessing.connection import wait
from typing import Any

from asptag import cache, resources
from asptag.errors import AsptagError
from asptag.output.result import Status
from asptag.parser import Parser
from asptag.runs.analysis import failure
from asptag.runs.pool import Feed
from asptag.runs.task import Item, Outcome, Task
from asptag.runs.worker import PATIENCE, Worker
from asptag.version import __version__

CONNECTING = 10
"""Seconds to wait for the scheduler."""

_AHEAD = 32
"""Sentences under way for each thread of the cluster."""

_local = threading.local()
_starting = threading.Lock()

_Stamp = tuple[str, tuple[str, ...], list[bytes]]
"""The version, the grammar's files, and their digests."""


def run(
    task: Task, parser: Parser, items: Iterable[tuple[int, Item]], address: str
) -> Iterator[str | Outcome]:
    """For each numbered sentence in turn, its text and then its outcome."""
    try:
        distributed = import_module("distributed")
    except ImportError:
        raise AsptagError("--scheduler needs Dask, which comes with asptag's extra 'cluster'") from None
    try:
        client = distributed.Client(address, timeout=CONNECTING, set_as_default=False)
    except (OSError, ValueError, TypeError) as error:
        raise AsptagError(f"cannot reach a Dask scheduler at {address}: {error}") from None

    bundled = task.grammar is not None and task.grammar.grammar in resources.bundled_grammars()
    files = () if bundled else parser.grammar.files
    stamp = (__version__, files, cache.digest(files))
    task = replace(task, grammar=task.grammar and task.grammar.absolute())
    name, feed = uuid.uuid4().hex, Feed(items)
    waiting: deque[tuple[Any, Item, int]] = deque()
    with client:
        room = _AHEAD * max(8, sum(client.nthreads().values()))
        while waiting or not feed.ended:
            while len(waiting) < room and (job := feed.next(0.001 if waiting else PATIENCE)):
                number, item = job
                # Dask would look for futures inside a bare tuple, so the arguments travel in an object.
                call = _Call(name, stamp, task, item, number)
                waiting.append(
                    (client.submit(call, key=f"asptag-{name}-{number}", priority=-number), item, number)
                )
            while waiting:
                future, item, number = waiting[0]
                try:
                    answer = future.result(timeout=PATIENCE)
                except TimeoutError:
                    break
                except distributed.KilledWorker:
                    answer = failure(
                        task, item, number, Status.ERROR, "every worker that took this sentence died"
                    )
                except AsptagError:
                    raise
                except Exception as error:
                    raise AsptagError(f"the cluster failed at sentence {number}: {error!r}") from None
                waiting.popleft()
                yield from answer
    if feed.error:
        raise feed.error


class _Call:
    def __init__(self, run: str, stamp: _Stamp, task: Task, item: Item, number: int) -> None:
        self._run, self._stamp, self._task, self._job = run, stamp, task, (item, number)

    def __call__(self) -> tuple[str, Outcome]:
        if getattr(_local, "run", None) != self._run:
            self._prepare()
        worker = _local.worker
        pieces: list[str] = []
        with _starting:
            worker.submit(*self._job)
        while True:
            wait([worker.connection], PATIENCE)
            for event in worker.events():
                if isinstance(event, Outcome):
                    return "".join(pieces), event
                if event is None:
                    pieces.clear()
                else:
                    pieces.append(event)

    def _prepare(self) -> None:
        version, files, digest = self._stamp
        try:
            same = version == __version__ and cache.digest(files) == digest
        except OSError:
            same = False
        if not same:
            raise AsptagError(
                f"every worker needs asptag {version}, and the same grammar files at the same paths"
            )
        if hasattr(_local, "worker"):
            _local.worker.stop()
        # Dask marks its processes as daemons, which may have no children. Ours end when their parent does.
        multiprocessing.current_process().daemon = False
        _local.run, _local.worker = self._run, Worker(self._task, None)
