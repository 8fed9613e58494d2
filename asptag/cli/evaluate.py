"""asptag evaluate: score a written grammar or a trained model against a treebank."""

from __future__ import annotations

import argparse
import re

from asptag.cli import options
from asptag.learning.scoring.evaluation import evaluate


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("gold", metavar="GOLD", help="a treebank: bracketed trees or CoNLL-U")
    options.add_grammar(parser)
    options.add_robust(parser)
    parser.add_argument("--prefer", metavar="NAMES", help="a written grammar's preferences, strongest first")
    parser.add_argument("--gold-supertags", action="store_true", help="give a model each word's supertag")
    parser.add_argument(
        "--tokens", type=_range, metavar="LOW-HIGH", help="score only sentences of this length"
    )
    parser.add_argument(
        "--roots", metavar="LABELS", help="score only trees with one of these at the top: S,SQ"
    )
    options.add_output(parser)
    options.add_workers(parser)


def _range(text: str) -> range:
    found = re.fullmatch("([0-9]{1,9})[-–]([0-9]{1,9})", text)
    if not found or int(found[1]) > int(found[2]):
        raise argparse.ArgumentTypeError(f"'{text}' is not a range such as 3-15")
    return range(int(found[1]), int(found[2]) + 1)


def run(args: argparse.Namespace) -> int:
    parser = options.load_parser(args)
    with options.output(args) as out:
        scores = evaluate(
            parser,
            args.gold,
            prefer=args.prefer,
            gold_supertags=args.gold_supertags,
            tokens=args.tokens,
            roots=args.roots or (),
            encoding=args.encoding,
            limits=options.limits(args),
        )
        print(scores, file=out)
    for notice in scores.notices:
        options.notice(notice)
    if scores.limited:
        options.notice(f"a limit stopped {scores.limited} of the sentences, which are scored as unparsed")
    return 3 if scores.limited else 0
