"""asptag diff: the sentences whose analyses differ under two grammars."""

from __future__ import annotations

import argparse
import json
import shlex
from copy import copy
from dataclasses import asdict

from asptag.cli import options, steering
from asptag.cli.test import add_rules
from asptag.errors import AsptagError
from asptag.parser import Parser
from asptag.progress import Progress
from asptag.rules.preferences import warnings_for
from asptag.workbench import suite
from asptag.workbench.diff.comparison import compare_each
from asptag.workbench.diff.report import Comparison


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("old", metavar="OLD", help="the grammar before the change")
    parser.add_argument("new", metavar="NEW", help="the grammar after it")
    options.add_sentences(parser)
    parser.add_argument("--all", action="store_true", help="show every sentence's differences in full")
    for side in ("old", "new"):
        purpose = f"grammar options for {side.upper()} alone, as in --{side}-options='-l lemmas.xml'"
        parser.add_argument(f"--{side}-options", default="", metavar="OPTIONS", help=purpose)
    add_rules(parser)
    steering.add_prefer(parser, "the preferences that choose the best parse")
    options.add_format(parser, ("text", "json"))
    options.add_output(parser)
    options.add_workers(parser)
    options.add_grammar(parser, named=False)


def run(args: argparse.Namespace) -> int:
    rules = steering.load_rules(args)
    old, new = _parser(args, "old"), _parser(args, "new")
    if not (args.sentence or args.input):
        args.input = suite.find(args.new) or suite.find(args.old)
        if args.input:
            options.notice(f"comparing the sentences of {args.input}")
    if not (sentences := list(options.sentences(args))):
        raise AsptagError("there is no sentence in the input")
    for message in dict.fromkeys(
        m for each in (old, new) for m in warnings_for(rules, args.prefer, each.grammar)
    ):
        options.notice(message)
    changes = []
    with options.output(args) as stream:
        with Progress(len(sentences)) as progress:
            limits = options.limits(args)
            for change in compare_each(old, new, sentences, limits, args.tokenized, rules, args.prefer):
                changes.append(change)
                progress.advance()
        if args.format == "json":
            stream.writelines(json.dumps(asdict(change)) + "\n" for change in changes)
        else:
            stream.write(Comparison(tuple(changes)).text(args.all))
    return max(change.status.exit_code or int(bool(change.differences)) for change in changes)


def _parser(args: argparse.Namespace, side: str) -> Parser:
    reader = argparse.ArgumentParser(prog=f"asptag diff --{side}-options", add_help=False)
    options.add_grammar(reader, named=False)
    try:
        own = reader.parse_args(shlex.split(getattr(args, f"{side}_options")), copy(args))
    except ValueError as error:
        raise AsptagError(f"--{side}-options: {error}") from None
    own.grammar = getattr(args, side)
    return options.load_parser(own)
