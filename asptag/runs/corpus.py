"""The run of `parse`, `best` or `count` over many sentences, on this machine."""

from __future__ import annotations

from collections.abc import Generator, Iterable, Iterator
from functools import partial

from asptag.output.result import Status
from asptag.parser import Parser
from asptag.runs.analysis import failure, process
from asptag.runs.limits import Limits
from asptag.runs.pool import Pool
from asptag.runs.task import Item, Outcome, Task
from asptag.runs.worker import Reply

Job = tuple[int, Item]
"""A sentence with its place in the input."""

Event = str | Outcome | None
"""A piece of a sentence's output, its final outcome, or None to discard the pieces so far."""

_CHUNK = 1 << 16


def run(task: Task, parser: Parser, jobs: Iterable[Job], count: int) -> Generator[Event]:
    """The events of each sentence in turn, from `count` workers."""
    with pool(task, parser, count) as workers:
        for reply in workers.run(jobs):
            yield from events(task, reply)


def pool(task: Task, parser: Parser, count: int = 1, spawn: bool = False) -> Pool[Job, Event]:
    return Pool(partial(_work, parser, task), Limits(count, task.timeout, task.memory), spawn)


def events(task: Task, reply: Reply[Job, Event]) -> Iterator[Event]:
    if reply.error is None:
        return iter(reply)
    number, item = reply.row
    return iter([None, *failure(task, item, number, Status.of(reply.error), str(reply.error))])


def _work(parser: Parser, task: Task, job: Job) -> Iterator[Event]:
    """Yield a sentence's events, with small pieces of text joined to save messages between processes."""
    text = ""
    for event in process(parser, task, job[1], job[0]):
        if isinstance(event, str):
            text += event
            if len(text) < _CHUNK:
                continue
        yield text
        text = ""
        if not isinstance(event, str):
            yield event
