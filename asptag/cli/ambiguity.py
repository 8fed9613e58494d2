"""asptag ambiguity: Kinyon's two tables, for a file of sentences."""

from __future__ import annotations

import argparse
import json
import os
from functools import partial

from asptag.cli import options, steering
from asptag.errors import AsptagError
from asptag.output.result import Status
from asptag.parser import Parser
from asptag.progress import Progress
from asptag.rules.preferences import KINYON, preferences, warnings_for
from asptag.rules.rules import Rules
from asptag.runs import pool
from asptag.workbench.ambiguity import Ambiguity, Measured, Order, measure, with_readings
from asptag.workbench.suite import Suite


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_sentences(parser)
    steering.add_prefer(parser, "the preferences, in place of nodes,depth,auxiliary")
    purpose = "another order of preferences, to set beside those; may be repeated"
    parser.add_argument("--compare", action="append", default=[], metavar="A,B", help=purpose)
    options.add_format(parser, ("text", "json"))
    options.add_output(parser)
    options.add_workers(parser)
    options.add_grammar(parser)
    steering.add_constraints(parser)


def run(args: argparse.Namespace) -> int:
    sentences = list(options.sentences(args))
    meant = with_readings(args.input, args.encoding) if args.input and os.path.isfile(args.input) else None
    parser, rules = steering.load_steered(args)
    named = (KINYON if args.prefer is None else args.prefer, *args.compare)
    orders = [preferences(each, args.encoding) for each in named]
    for warning in warnings_for(rules, [each for order in orders for each in order], parser.grammar):
        options.notice(warning)
    work, report, status = partial(_measure, parser, rules, meant, orders, args), Ambiguity(orders), 0
    with Progress(len(sentences)) as progress:
        for number, row in enumerate(pool.each(work, sentences, options.limits(args)), 1):
            if isinstance(row, AsptagError):
                progress.clear()
                options.notice(f"sentence {number}: {row}")
                report.unfinished += 1
                status = max(status, Status.of(row).exit_code)
            else:
                report.add(row)
            progress.advance()
    with options.output(args) as stream:
        print(json.dumps(report.figures()) if args.format == "json" else report, file=stream)
    return max(status, int(report.unparsed > 0))


def _measure(
    parser: Parser,
    rules: tuple[Rules, ...],
    meant: Suite | None,
    orders: list[Order],
    args: argparse.Namespace,
    sentence: str,
) -> list[Measured]:
    forest = parser.parse(sentence, args.tokenized).where(*rules, require=args.require, forbid=args.forbid)
    return measure(forest, sentence, meant, orders)
