"""asptag parse: the number of derivations, and the derivations."""

from __future__ import annotations

import argparse

from asptag.cli import options, running, steering
from asptag.output import FORMATS

_SHOWN_AS_TEXT = 10


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--limit",
        type=options.whole_number,
        metavar="N",
        help="give N derivations; 0 for all (text: 10, else all)",
    )
    steering.add_prefer(parser, "list them in the order of these preferences")
    running.add_arguments(parser, FORMATS)


def run(args: argparse.Namespace) -> int:
    usual = _SHOWN_AS_TEXT if args.format == "text" else None
    return running.run(args, usual if args.limit is None else args.limit or None)
