"""The command line. Each command is a module with `add_arguments(parser)` and `run(args)`."""

from __future__ import annotations

import argparse
import os
import signal
import sys
import threading
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module

from asptag import collector
from asptag.cli.abbreviations import spelled_out
from asptag.errors import AsptagError, LimitError
from asptag.version import __version__

_JOBS = {
    "parse sentences": {
        "parse": "list a sentence's derivations",
        "best": "find the preferred derivations",
        "count": "count derivations without listing them",
        "choices": "list what tells the derivations of a sentence apart",
    },
    "write a grammar": {
        "show": "draw the elementary trees of a word, tree or family, or a class",
        "check": "look for faults in a grammar",
        "why": "explain why a sentence has no parse",
        "test": "run a regression suite",
        "generate": "give sentences that the grammar accepts",
        "diff": "show what a change of grammar does to some sentences",
        "shell": "parse at a prompt, with the grammar kept loaded",
        "serve": "open the workbench in a browser",
    },
    "exchange grammars": {
        "compile": "write a metagrammar's entries as XMG's XML",
        "convert": "write a grammar in another format",
    },
    "study the parser": {
        "ambiguity": "measure how much ambiguity each preference removes",
        "select": "show the trees that each word selects, and what the filters leave",
        "lexicalize": "choose computational anchors for entries with several words",
        "program": "print a sentence's ASP program, for plain clingo",
    },
    "learn from treebanks": {
        "train": "extract a probabilistic grammar from a treebank",
        "learn": "learn to rank a written grammar's derivations",
        "evaluate": "score a grammar or a trained model against a treebank",
    },
}
COMMANDS = {name: summary for commands in _JOBS.values() for name, summary in commands.items()}


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command and give its exit status."""
    if argv is not None:
        return _run(list(argv))
    _own_the_process()
    status = _run(sys.argv[1:])
    collector.settle()  # Python would search a whole grammar for cycles as it exits.
    if threading.active_count() > 1:
        # A thread may still wait for a line of input, and Python would abort over its lock as it exits.
        with suppress(OSError):
            sys.stdout.flush()
        os._exit(status)
    return status


def _run(words: list[str]) -> int:
    groups = (
        f"to {job}:" + "".join(f"\n  {name:12}{summary}" for name, summary in commands.items())
        for job, commands in _JOBS.items()
    )
    parser = argparse.ArgumentParser(
        prog="asptag",
        description="Write Tree-Adjoining Grammars, and parse and generate with them.",
        epilog="\n\n".join(groups),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"asptag {__version__}")
    commands = parser.add_subparsers(
        dest="command", required=True, metavar="COMMAND", help="one of those below; each has its own --help"
    )
    for name, summary in COMMANDS.items():
        command = commands.add_parser(name, description=summary[0].upper() + summary[1:] + ".")
        if words[:1] == [name]:  # Importing every command would slow each of them down.
            module = import_module(f"asptag.cli.{name}")
            module.add_arguments(command)
            command.set_defaults(run=module.run)
    try:
        args = parser.parse_args(spelled_out(words))
        (options := import_module("asptag.cli.options")).settle(args)
        status: int = options.run_guarded(args)
        sys.stdout.flush()
    except SystemExit as stop:
        return stop.code if isinstance(stop.code, int) else 2
    except BrokenPipeError:
        # The reader has what it wanted. Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except KeyboardInterrupt:
        return 130
    except MemoryError:
        print("asptag: error: out of memory", file=sys.stderr)
        return 3
    except AsptagError as error:
        print(f"asptag: error: {error}", file=sys.stderr)
        return 3 if isinstance(error, LimitError) else 2
    except OSError as error:
        where = f"{error.filename}: " if error.filename else ""
        print(f"asptag: error: {where}{error.strerror or error}", file=sys.stderr)
        return 2
    return status


def _own_the_process() -> None:
    collector.settle()
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # numpy starts faster, and --jobs uses the cores.
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            # Only a terminal keeps its own encoding: files and pipes get UTF-8 on every system.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")
    # Python's own handler would wait for the grounder, which cannot be interrupted.
    if threading.current_thread() is threading.main_thread():
        signal.signal(signal.SIGINT, signal.SIG_DFL)
