"""asptag program: a sentence's ASP program, for plain clingo."""

from __future__ import annotations

import argparse

from asptag.cli import options, steering
from asptag.errors import AsptagError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_sentences(parser)
    steering.add_prefer(parser, "add the optimization statements of these preferences")
    options.add_output(parser)
    options.add_grammar(parser)
    steering.add_constraints(parser)
    steering.add_filter(parser)


def run(args: argparse.Namespace) -> int:
    sentences = options.sentences(args)
    sentence = next(sentences, None)
    if sentence is None or next(sentences, None) is not None:
        raise AsptagError("a program is for one sentence")
    parser, rules = steering.load_steered(args)
    forest = parser.parse(sentence, args.tokenized).where(*rules, require=args.require, forbid=args.forbid)
    with options.output(args) as stream:
        stream.write(forest.program(args.prefer or ()))
    result = forest.result(1, ())
    for message in (*result.notices, *filter(None, [result.message])):
        options.notice(message)
    return 0 if forest else 1
