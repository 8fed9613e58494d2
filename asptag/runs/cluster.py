"""The same run on a Dask cluster. Each of Dask's threads hands its sentences to a worker process of ours."""

from __future__ import annotations

import multiprocessing
import threading
import time
import uuid
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from importlib import import_module
from typing import Any

from asptag import cache, resources
from asptag.errors import AsptagError
from asptag.output.result import Status
from asptag.parser import Parser
from asptag.runs import corpus
from asptag.runs.analysis import failure
from asptag.runs.pool import Feed
from asptag.runs.task import Task
from asptag.runs.worker import PATIENCE
from asptag.version import __version__

CONNECTING = 10
"""Seconds to wait for the scheduler."""

IDLE = 2
"""Seconds that the cluster may be without a worker before the user hears of it."""

_AHEAD = 32
"""Sentences under way for each thread of the cluster."""

_local = threading.local()

_Stamp = tuple[str, tuple[str, ...], list[bytes]]
"""The version, the grammar's files, and their digests."""


def run(
    task: Task, parser: Parser, jobs: Iterable[corpus.Job], address: str, notice: Callable[[str], None]
) -> Iterator[corpus.Event]:
    """The events of each sentence in turn."""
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
    name, feed = uuid.uuid4().hex, Feed(jobs)
    waiting: deque[tuple[Any, corpus.Job]] = deque()
    with client:
        room = _AHEAD * max(8, sum(client.nthreads().values()))
        due = time.monotonic() + IDLE
        while waiting or not feed.ended:
            while len(waiting) < room and (taken := feed.take(0.001 if waiting else PATIENCE)):
                number, _ = job = taken[0]
                # Dask would look for futures inside a bare tuple, so the arguments travel in an object.
                call = _Call(name, stamp, task, job)
                waiting.append((client.submit(call, key=f"asptag-{name}-{number}", priority=-number), job))
            while waiting:
                future, (number, item) = waiting[0]
                try:
                    # Only the wait is timed. A fetch that is cut short breaks the client's next fetch too.
                    future.exception(timeout=PATIENCE)
                    answer = future.result()
                except TimeoutError:
                    if time.monotonic() > due:
                        due = time.monotonic() + IDLE if client.nthreads() else float("inf")
                        if due == float("inf"):
                            notice(f"the scheduler has no workers; waiting for one: dask worker {address}")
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
                due = time.monotonic() + IDLE
                yield from answer
    if feed.error:
        raise feed.error


@dataclass(frozen=True)
class _Call:
    run: str
    stamp: _Stamp
    task: Task
    job: corpus.Job

    def __call__(self) -> list[corpus.Event]:
        if getattr(_local, "run", None) != self.run:
            self._prepare()
        return [event for reply in _local.pool.run([self.job]) for event in corpus.events(self.task, reply)]

    def _prepare(self) -> None:
        version, files, digest = self.stamp
        try:
            same = version == __version__ and cache.digest(files) == digest
        except OSError:
            same = False
        if not same:
            raise AsptagError(
                f"every worker needs asptag {version}, and the same grammar files at the same paths"
            )
        if hasattr(_local, "pool"):
            _local.pool.close()
        # Dask marks its processes as daemons, which may have no children. Ours end when their parent does.
        multiprocessing.current_process().daemon = False
        _local.run, _local.pool = self.run, corpus.pool(self.task, self.task.parser(), spawn=True)
