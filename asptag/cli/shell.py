"""asptag shell: a prompt, with the grammar kept loaded."""

from __future__ import annotations

import argparse
import os
import signal
import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress

from asptag import files, resources
from asptag.cli import options, running
from asptag.errors import AsptagError, Source
from asptag.loading import locate
from asptag.output.characters import visible
from asptag.runs.task import Task
from asptag.workbench import suite
from asptag.workbench.session import NAMES, Session

_HISTORY = 1000


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--suite", metavar="FILE", help="the suite that keeps the chosen readings; it may be new"
    )
    options.add_tokenized(parser)
    options.add_robust(parser)
    options.add_limits(parser)
    options.add_grammar(parser)


def task(args: argparse.Namespace) -> Task:
    """A grammar or a suite that cannot be found is an error now, before any work could be lost to it."""
    locate(args.grammar)
    if args.suite is not None:
        if args.suite == "-" or not os.path.isdir(os.path.dirname(args.suite) or "."):
            raise AsptagError("a suite must be a file, in a folder that exists", Source(args.suite))
        suite.read(args.suite, args.encoding, new=True)
    return Task(
        prefer=getattr(args, "prefer", None),
        tokenized=args.tokenized,
        grammar=options.request(args),
        encoding=args.encoding,
        robust=args.robust,
        start=args.start,
        timeout=args.timeout,
        memory=args.memory,
    )


def run(args: argparse.Namespace) -> int:
    def notice(message: str) -> None:
        options.notice("\n".join(map(visible, message.split("\n"))))

    with closing(Session(task(args), notice, args.suite)) as session:
        session.refresh()
        if sys.stdin is not None and sys.stdin.isatty():
            with running.interruptible([signal.SIGINT]), _history():
                _converse(session)
        else:
            for line in files.lines("-", args.encoding):
                session.run(line)
                if session.ended:
                    break
    return 0


def _converse(session: Session) -> None:
    options.notice("type a sentence, or :help")
    while not session.ended:
        try:
            session.run(input("asptag> "))
        except KeyboardInterrupt:
            print(file=sys.stderr)
        except UnicodeError:
            options.notice("error: that line is not in the terminal's encoding")
        except EOFError:
            print(file=sys.stderr)
            return


@contextmanager
def _history() -> Iterator[None]:
    try:
        import readline
    except ImportError:
        yield
        return

    def complete(text: str, state: int) -> str | None:
        return [*(f":{name} " for name in NAMES if text and f":{name}".startswith(text)), None][state]

    readline.set_completer_delims(" ")
    readline.set_completer(complete)
    readline.parse_and_bind(
        "bind ^I rl_complete" if "libedit" in (readline.__doc__ or "") else "tab: complete"
    )
    readline.set_history_length(_HISTORY)
    path = resources.cache_folder() / "history"
    with suppress(OSError):
        readline.read_history_file(path)
    try:
        yield
    finally:
        with suppress(OSError):
            path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            readline.write_history_file(path)
