"""asptag parse: the number of derivations, and the derivations."""

from __future__ import annotations

import argparse

from asptag.cli import options, running, steering
from asptag.output import FORMATS

_USUAL_LIMITS = {"text": 10, "html": 1000}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--limit",
        type=options.whole_number,
        metavar="N",
        help="give N derivations; 0 for all (text: 10, html: 1000, else all)",
    )
    steering.add_prefer(parser, "list them in the order of these preferences")
    running.add_arguments(parser, FORMATS)
    options.add_style(parser)


def run(args: argparse.Namespace) -> int:
    usual = _USUAL_LIMITS.get(args.format)
    return running.run(args, usual if args.limit is None else args.limit or None)
