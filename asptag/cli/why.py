"""asptag why: the cause of a sentence's having no parse."""

from __future__ import annotations

import argparse

from asptag.cli import options, steering
from asptag.cli.test import add_rules
from asptag.runs.notices import Notices
from asptag.workbench.why import report
from asptag.workbench.why.diagnosis import TIMEOUT, diagnose_each


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_sentences(parser)
    options.add_format(parser, ["text", "json"])
    options.add_output(parser)
    limits = f"After {TIMEOUT:g} s, or the time of --timeout, the best answer so far is given."
    options.add_workers(parser.add_argument_group("long runs", limits))
    parser.set_defaults(timeout=TIMEOUT)
    options.add_grammar(parser)
    add_rules(parser)


def run(args: argparse.Namespace) -> int:
    sentences = options.sentences(args)
    parser, rules = steering.load_steered(args)
    status = 0
    with Notices(options.notice, options.is_single(args)) as notices, options.output(args) as stream:
        for number, found in enumerate(
            diagnose_each(parser, sentences, args.tokenized, options.limits(args), rules)
        ):
            notices.share(number + 1, found.notices)
            stream.write(
                report.as_json(found)
                if args.format == "json"
                else "\n" * bool(number) + report.as_text(found)
            )
            stream.flush()
            status = max(status, found.status.exit_code)
    return status
