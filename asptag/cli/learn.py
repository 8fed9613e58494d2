"""asptag learn: learn to rank a written grammar's derivations."""

from __future__ import annotations

import argparse

from asptag import files
from asptag.cli import options
from asptag.errors import AsptagError
from asptag.learning.ranking.training import LONGEST, SENTENCES, TIMEOUT, learn


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "gold", nargs="+", metavar="GOLD", help="bracketed trees, CoNLL-U, or a suite with chosen readings"
    )
    parser.add_argument("-o", "--output", required=True, metavar="FILE", help="the ranking file to write")
    options.add_grammar(parser)
    options.add_robust(parser)
    options.add_workers(parser)
    parser.set_defaults(timeout=TIMEOUT)
    for flag, usual, purpose in (
        ("--sentences", SENTENCES, "parse at most N of the treebanks' sentences"),
        ("--longest", LONGEST, "parse none of them that has more than N tokens"),
    ):
        parser.add_argument(
            flag, type=options.positive_number, default=usual, metavar="N", help=f"{purpose} ({usual})"
        )


def run(args: argparse.Namespace) -> int:
    if args.output == "-":
        raise AsptagError("a ranking is not text; give -o a file")
    with files.guarding():  # The output may be the ranking that learning starts from, and `learn` guards it.
        parser = options.load_parser(args)
    report = learn(
        parser,
        args.gold,
        args.output,
        sentences=args.sentences,
        longest=args.longest,
        encoding=args.encoding,
        limits=options.limits(args),
        notify=options.notice,
    )
    print(report)
    return 0
