"""asptag shell: a prompt, with the grammar kept loaded."""

from __future__ import annotations

import argparse
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from asptag import cache, files
from asptag.cli import options
from asptag.loading import locate
from asptag.output.characters import visible
from asptag.runs.task import Task
from asptag.workbench.session import NAMES, Session

_HISTORY = 1000


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_tokenized(parser)
    options.add_limits(parser)
    options.add_grammar(parser)


def run(args: argparse.Namespace) -> int:
    locate(args.grammar)
    task = Task(
        tokenized=args.tokenized,
        grammar=options.request(args),
        encoding=args.encoding,
        start=args.start,
        timeout=args.timeout,
        memory=args.memory,
    )
    session = Session(task, lambda message: options.notice("\n".join(map(visible, message.split("\n")))))
    session.refresh()
    if sys.stdin is not None and sys.stdin.isatty():
        with _interrupts(), _history():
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
def _interrupts() -> Iterator[None]:
    """Ctrl-C ends what is running, not the shell."""
    main = threading.current_thread() is threading.main_thread()
    before = signal.signal(signal.SIGINT, signal.default_int_handler) if main else None
    try:
        yield
    finally:
        if before is not None:
            signal.signal(signal.SIGINT, before)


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
    path = cache.folder() / "history"
    with suppress(OSError):
        readline.read_history_file(path)
    try:
        yield
    finally:
        with suppress(OSError):
            path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            readline.write_history_file(path)
