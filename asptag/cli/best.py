"""asptag best: the preferred derivations."""

from __future__ import annotations

import argparse

from asptag.cli import options, running, steering
from asptag.output import FORMATS


def add_arguments(parser: argparse.ArgumentParser) -> None:
    amount = parser.add_mutually_exclusive_group()
    amount.add_argument("--all", action="store_true", help="give every derivation that ties for the best")
    amount.add_argument(
        "-n", type=options.positive_number, default=1, metavar="N", help="give the N best, in order"
    )
    steering.add_prefer(parser, "the preferences, in place of nodes,depth,auxiliary")
    running.add_arguments(parser, FORMATS)
    options.add_style(parser)


def run(args: argparse.Namespace) -> int:
    return running.run(args, None if args.all else args.n)
