"""asptag evaluate: score a written grammar or a trained model against a treebank."""

from __future__ import annotations

import argparse
import re
from collections.abc import Sequence
from functools import partial

from asptag.cli import options
from asptag.errors import AsptagError, Source
from asptag.formats import penn, treebank
from asptag.formats.treebank_sentence import Phrase
from asptag.parser import Parser

_Report = tuple[list[str], int]
"""The lines to print, and how many sentences a limit stopped."""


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
    options.protect(args.output, args.gold, args.grammar, args.ranking, *parser.grammar.files)
    with options.output(args) as out:
        lines, limited = (_trained if parser.grammar.supertagger else _written)(args, parser)
        print(*lines, sep="\n", file=out)
    if limited:
        options.notice(f"a limit stopped {limited} of the sentences, which are scored as unparsed")
    return 3 if limited else 0


def _is_wanted(args: argparse.Namespace, words: Sequence[str], phrase: Phrase | None) -> bool:
    if args.roots and phrase is None:
        raise AsptagError("--roots is for bracketed trees", Source(args.gold))
    fits = not (args.roots and phrase) or penn.split(phrase.children[0].label)[0] in args.roots.split(",")
    return fits and (args.tokens is None or len(words) in args.tokens)


def _nothing(args: argparse.Namespace) -> AsptagError:
    chosen = " of those chosen" if args.tokens or args.roots else ""
    return AsptagError(f"no sentence{chosen} has heads to score against", Source(args.gold))


def _written(args: argparse.Namespace, parser: Parser) -> _Report:
    from asptag.ranking.evaluation import evaluate, figures
    from asptag.ranking.gold import golds_of

    if args.gold_supertags:
        raise AsptagError("--gold-supertags is for trained models")
    sentences = treebank.read(args.gold, args.encoding)
    golds = golds_of(
        (each for each in sentences if _is_wanted(args, each.words, each.phrase)), options.notice
    )
    if not golds:
        raise _nothing(args)
    total = evaluate(parser, golds, args.prefer, options.limits(args))
    lines = [f"sentences {len(golds)}", f"tokens {sum(len(gold.tokens) for gold in golds)}"]
    lines += [f"{name} {figure:.1f}" for name, figure in figures(total).items()]
    seconds = total["milliseconds"] / 1000 + total["limited"] * (args.timeout or 0)
    return [*lines, f"speed {len(golds) / max(seconds, 1e-3):.1f} sentences/s"], total["limited"]


def _trained(args: argparse.Namespace, parser: Parser) -> _Report:
    from asptag.learning.model_scores import evaluate

    if args.prefer or args.start:
        raise AsptagError(
            "--prefer and --start are for written grammars; a model is scored as it was trained"
        )
    scores = evaluate(
        parser.grammar,
        args.gold,
        gold_supertags=args.gold_supertags,
        encoding=args.encoding,
        limits=options.limits(args),
        wanted=partial(_is_wanted, args),
    )
    for notice in scores.notices:
        options.notice(notice)
    return str(scores).splitlines(), scores.limited
