"""asptag check: the faults of a grammar."""

from __future__ import annotations

import argparse
from dataclasses import replace

from asptag.cli import options
from asptag.errors import GrammarError
from asptag.loading import load_request, locate
from asptag.workbench.check import findings
from asptag.workbench.check.faults import Fault


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("path", nargs="?", metavar="GRAMMAR", help="the same as -g")
    parser.add_argument(
        "--all", action="store_true", help=f"list every fault, not {findings.SHOWN} of each kind"
    )
    options.add_format(parser, ["text", "json"])
    options.add_output(parser)
    options.add_grammar(parser)
    options.add_jobs(parser)


def run(args: argparse.Namespace) -> int:
    locate(args.path or args.grammar)  # A missing file is an error, and no fault of a grammar.
    try:
        grammar = load_request(replace(options.request(args), grammar=args.path or args.grammar))
    except GrammarError as error:
        faults = [Fault("load", error.message, error.source)]
    else:
        faults = findings.check(grammar, args.start)
    with options.output(args) as stream:
        stream.writelines(
            findings.as_json(faults) if args.format == "json" else findings.as_text(faults, args.all)
        )
    return int(any(fault.severity == "error" for fault in faults))
