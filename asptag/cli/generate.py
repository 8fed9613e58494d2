"""asptag generate: the sentences that a grammar accepts."""

from __future__ import annotations

import argparse

from asptag.cli import options, steering, test
from asptag.output import FORMATS
from asptag.output.result import Style
from asptag.runs.task import Task
from asptag.workbench import generating


def add_arguments(parser: argparse.ArgumentParser) -> None:
    generating.add_arguments(parser)
    test.add_rules(parser)
    steering.add_prefer(parser, "order the sentences by these preferences")
    options.add_tokenized(parser)
    options.add_format(parser, FORMATS)
    purpose = "in formats other than text, give N derivations of each sentence; 0 for all (1)"
    parser.add_argument("--limit", type=options.whole_number, default=1, metavar="N", help=purpose)
    options.add_output(parser)
    parser.add_argument(
        "--timeout", type=options.seconds, metavar="SECONDS", help="the limit for the whole run"
    )
    parser.add_argument("--memory", type=options.size, metavar="SIZE", help="the limit on memory: 500M, 2G")
    options.add_grammar(parser)
    options.add_style(parser)
    parser.set_defaults(input=None)


def run(args: argparse.Namespace) -> int:
    parser, rules = steering.load_steered(args)
    style = Style.of(args.format, args.steps, args.features)
    task = Task("generate", args.format, args.limit or None, args.prefer, args.tokenized, rules, style=style)
    causes: list[str] = []
    with options.output(args) as stream:
        for piece in generating.printed(parser, args, task, options.limits(args), causes.append):
            stream.write(piece)
            stream.flush()
    for cause in causes:
        options.notice(cause)
    return int(bool(causes))
