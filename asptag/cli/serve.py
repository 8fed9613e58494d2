"""asptag serve: the workbench in a browser."""

from __future__ import annotations

import argparse
import os
import sys
import threading
import webbrowser
from contextlib import closing, suppress

from asptag.cli import options, running, shell, steering
from asptag.output.characters import visible
from asptag.workbench.serve.questions import Questions
from asptag.workbench.serve.server import Server

_TIMEOUT = 120.0


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--port", type=_port, default=0, metavar="N", help="on 127.0.0.1 (any free port)")
    parser.add_argument("--no-browser", action="store_true", help="only print the address")
    parser.add_argument(
        "--with", dest="rules", action="append", default=[], metavar="FILE.lp", help="your ASP rules"
    )
    steering.add_prefer(parser, "the preferences, in place of the grammar's usual ones")
    shell.add_arguments(parser)
    parser.set_defaults(timeout=_TIMEOUT, require=[], forbid=[])


def _port(text: str) -> int:
    if options.whole_number(text) > 65535:
        raise argparse.ArgumentTypeError("must be at most 65535")
    return int(text)


def run(args: argparse.Namespace) -> int:
    steering.load_rules(args)
    with (
        closing(Questions(shell.task(args), args.rules, args.suite)) as questions,
        Server(args.port, questions.answer) as server,
        suppress(KeyboardInterrupt),
        running.interruptible(),
    ):
        for message in questions.messages:
            options.notice(visible(message))
        options.notice("the workbench is at this address, until Ctrl-C:")
        print(server.url, flush=True)
        # With no desktop, Python would start a text browser in this terminal.
        desktop = sys.platform != "linux" or os.environ.keys() & {"DISPLAY", "WAYLAND_DISPLAY"}
        if desktop and sys.stdout.isatty() and not args.no_browser:
            threading.Thread(target=webbrowser.open, args=(server.url,), daemon=True).start()
        server.serve_forever()
    return 0
