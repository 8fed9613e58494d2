"""What parse, best and count share: their options, and the run over their sentences."""

from __future__ import annotations

import argparse
import os
import signal
import sys
import threading
import time
from collections import Counter, deque
from collections.abc import Generator, Iterator, Sequence
from contextlib import closing, contextmanager
from itertools import chain, islice

from asptag.cli import options, steering
from asptag.errors import AsptagError, Source
from asptag.output.result import Status, Style
from asptag.parser import Parser
from asptag.progress import Progress
from asptag.runs.analysis import process
from asptag.runs.notices import Notices
from asptag.runs.sink import Sink
from asptag.runs.task import Item, Outcome, Task, sentence_of
from asptag.timing import STAGES

_STOPS = (signal.SIGINT, signal.SIGTERM)


def add_arguments(parser: argparse.ArgumentParser, formats: Sequence[str]) -> None:
    options.add_sentences(parser)
    options.add_robust(parser)
    parser.add_argument(
        "--lattice", metavar="FILE", help="sentences with their own trees, in ParTAGe's format"
    )
    options.add_format(parser, formats)
    options.add_output(parser)
    options.add_grammar(parser)
    steering.add_constraints(parser)
    steering.add_filter(parser)
    steering.add_fold(parser)
    group = parser.add_argument_group("long runs")
    options.add_workers(group)
    group.add_argument("--scheduler", metavar="ADDRESS", help="run on the Dask cluster with this scheduler")
    group.add_argument("--resume", action="store_true", help="carry on the interrupted output file of -o")
    group.add_argument("--stats", action="store_true", help="print the time by stage and the peak memory")


def run(args: argparse.Namespace, limit: int | None = None) -> int:
    began = time.perf_counter()
    items = _items(args)
    task = Task(
        command=args.command,
        format=args.format,
        limit=limit,
        prefer=steering.load_preferences(args),
        tokenized=args.tokenized,
        rules=steering.load_rules(args),
        require=tuple(args.require),
        forbid=tuple(args.forbid),
        grammar=None if args.lattice else options.request(args),
        robust=args.robust,
        stats=args.stats,
        normalized=args.normalized,
        encoding=args.encoding,
        start=args.start,
        filter=args.filter,
        timeout=args.timeout,
        memory=args.memory,
        fold=args.fold,
        style=Style.of(args.format, getattr(args, "steps", False), getattr(args, "features", None)),
    )
    parser = task.parser()
    for message in parser.grammar.notices:
        options.notice(message)
    if args.output and not os.path.isdir(os.path.dirname(args.output) or "."):
        raise AsptagError("there is no such folder", Source(args.output))
    sink = Sink(task, args.output, parser.grammar.files)
    if args.resume:
        sink.resume(items)
    seconds, memory = Counter({"load": time.perf_counter() - began}), 0

    single = options.is_single(args)
    here = single and not (args.timeout or args.memory or args.scheduler)
    sentences: deque[str] = deque()
    numbered = enumerate(_noting(items, sentences), sink.done + 1)
    events = _events(task, parser, numbered, args, here)
    complete = False
    with (
        interruptible(() if here else _STOPS),
        Notices(options.notice, single) as notices,
        Progress(_total(args), sink.done, shown=not single) as progress,
        closing(events),
    ):
        # An old output file is not touched until there is something to put in its place.
        first = list(islice(events, int(not here)))
        sink.open()
        try:
            for event in chain(first, events):
                if args.output is None and sys.stdout.isatty():
                    progress.clear()
                if not isinstance(event, Outcome):
                    sink.write(event)
                    continue
                sink.finish(sentences.popleft(), event.status)
                shared = list(event.notices)
                cause = shared.pop() if shared and event.status is not Status.OK else None
                notices.share(sink.done, shared)
                if cause:
                    progress.clear()
                    notices.tell(sink.done, cause, event.status)
                progress.advance()
                seconds.update(event.seconds)
                memory = max(memory, event.memory)
            complete = True
        except KeyboardInterrupt:
            progress.clear()
            options.notice(
                f"interrupted after {sink.done} sentences" + "; --resume carries on" * bool(args.output)
            )
            raise
        finally:
            sink.close(complete)
    if not sink.done:
        options.notice("there is no sentence in the input")
    if args.stats:
        _report(sink.statuses, seconds, memory, time.perf_counter() - began)
    return max((status.exit_code for status, number in sink.statuses.items() if number), default=0)


def _items(args: argparse.Namespace) -> Iterator[Item]:
    if not args.lattice:
        return options.inputs(args)
    if args.sentence or args.input:
        raise AsptagError("a lattice file holds its own sentences: give no other")
    from asptag.models.supertagger import given

    return given.read(args.lattice, args.encoding)


def _noting(items: Iterator[Item], sentences: deque[str]) -> Iterator[Item]:
    for item in items:
        sentences.append(sentence_of(item))
        yield item


def _events(
    task: Task, parser: Parser, jobs: Iterator[tuple[int, Item]], args: argparse.Namespace, here: bool
) -> Generator[str | Outcome | None]:
    if here:
        for number, item in jobs:
            yield from process(parser, task, item, number)
    elif args.scheduler:
        from asptag.runs import cluster

        yield from cluster.run(task, parser, jobs, args.scheduler, options.notice)
    else:
        from asptag.runs import corpus

        yield from corpus.run(task, parser, jobs, args.jobs)


def _total(args: argparse.Namespace) -> int | None:
    """The number of sentences, if there is a bar to draw and they can be read twice."""
    if not (args.input and sys.stderr.isatty() and os.path.isfile(args.input)):
        return None
    try:
        return sum(1 for _ in options.sentences(args))
    except AsptagError:
        return None


@contextmanager
def interruptible(signals: Sequence[int] = _STOPS) -> Iterator[None]:
    """While workers do the grounding, Ctrl-C and a polite kill can both wait for us to tidy up."""
    signals = signals if threading.current_thread() is threading.main_thread() else ()
    before = [signal.signal(number, signal.default_int_handler) for number in signals]
    try:
        yield
    finally:
        for number, handler in zip(signals, before, strict=True):
            signal.signal(number, handler)


def _report(statuses: dict[Status, int], seconds: Counter[str], memory: int, elapsed: float) -> None:
    counts = ", ".join(f"{number} {status}" for status, number in statuses.items() if number)
    options.notice(f"sentences: {sum(statuses.values())} in {elapsed:.3f} s ({counts or 'none'})")
    options.notice("seconds: " + ", ".join(f"{stage} {seconds[stage]:.3f}" for stage in STAGES))
    options.notice(f"peak memory: {memory >> 20} MB")
