"""asptag why: the cause of a sentence's having no parse."""

from __future__ import annotations

import argparse

from asptag.cli import options
from asptag.output.characters import visible
from asptag.workbench.why import report
from asptag.workbench.why.diagnosis import TIMEOUT, diagnose


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_sentences(parser)
    parser.add_argument(
        "-f", "--format", choices=["text", "json"], default="text", help="the output's format (text)"
    )
    options.add_output(parser)
    parser.add_argument(
        "--timeout",
        type=options.seconds,
        default=TIMEOUT,
        metavar="SECONDS",
        help=f"for each sentence; then the best answer so far is given ({TIMEOUT:g})",
    )
    options.add_grammar(parser)


def run(args: argparse.Namespace) -> int:
    sentences = options.sentences(args)
    parser = options.load_parser(args)
    options.protect(args.output, args.input, *parser.grammar.files)
    status = 0
    with options.output(args) as stream:
        for number, sentence in enumerate(sentences):
            found = diagnose(parser, sentence, args.tokenized, args.timeout)
            for message in found.notices:
                options.notice(visible(message))
            stream.write(
                report.as_json(found)
                if args.format == "json"
                else "\n" * bool(number) + report.as_text(found)
            )
            stream.flush()
            status = max(status, found.status.exit_code)
    return status
