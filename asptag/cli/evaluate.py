"""asptag evaluate: score a trained model against a treebank."""

from __future__ import annotations

import argparse

from asptag.cli import options
from asptag.errors import AsptagError, Source
from asptag.loading import load
from asptag.supertagging import treebank
from asptag.supertagging.evaluation import evaluate
from asptag.supertagging.heads import HeadRules
from asptag.supertagging.lattices import supertagger_of


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("gold", metavar="GOLD", help="a treebank of the kind that the model was trained on")
    parser.add_argument("-g", "--grammar", required=True, metavar="MODEL", help="a model from asptag train")
    parser.add_argument("--gold-supertags", action="store_true", help="give the parser each word's supertag")
    parser.add_argument("--encoding", help="the encoding of files that are not Unicode, such as cp1252")
    options.add_output(parser)
    options.add_workers(parser)


def run(args: argparse.Namespace) -> int:
    options.protect(args.output, args.gold, args.grammar)
    grammar = load(args.grammar, encoding=args.encoding)
    rules = supertagger_of(grammar).model.head_rules
    sentences = treebank.read(args.gold, args.encoding, HeadRules(rules or ""))
    if (rules is None) != (sentences[0].phrase is None):
        kind = "CoNLL-U" if rules is None else "bracketed trees"
        raise AsptagError(
            f"the model was trained on {kind}, and must be scored on the same", Source(args.gold)
        )
    gold = []
    for sentence in sentences:
        if max(sentence.heads, default=-1) >= 0:
            gold.append(sentence)
        else:
            options.notice(f"{sentence.source}: not scored: {sentence.fault}")
    if not gold:
        raise AsptagError("no sentence has heads to score against", Source(args.gold))
    with options.output(args) as out:
        scores = evaluate(grammar, gold, args.gold_supertags, args.timeout, args.jobs)
        print("sentences", scores.sentences, file=out)
        print("tokens", scores.tokens, file=out)
        for name, percentage in scores.percentages().items():
            print(f"{name} {percentage:.1f}", file=out)
        print(f"speed {scores.speed:.1f} sentences/s", file=out)
    if scores.limited:
        options.notice(f"a limit stopped {scores.limited} of the sentences, which are scored as unparsed")
    return 3 if scores.limited else 0
