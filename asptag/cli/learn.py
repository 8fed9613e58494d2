"""asptag learn: learn to rank a written grammar's derivations."""

from __future__ import annotations

import argparse
import os

from asptag import files
from asptag.cli import options
from asptag.errors import AsptagError, Source
from asptag.formats import treebank
from asptag.ranking import storage
from asptag.ranking.gold import golds_of
from asptag.ranking.learning import Chosen, Course, learn
from asptag.ranking.model import LearntRanking
from asptag.workbench import suite
from asptag.workbench.reading import MARK

_TIMEOUT = 10


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "gold", nargs="+", metavar="GOLD", help="bracketed trees, CoNLL-U, or a suite with chosen readings"
    )
    parser.add_argument("-o", "--output", required=True, metavar="FILE", help="the ranking file to write")
    options.add_grammar(parser)
    options.add_robust(parser)
    options.add_workers(parser)
    parser.set_defaults(timeout=_TIMEOUT)
    for flag, usual, purpose in (
        ("--sentences", Course.most, "parse at most N of the treebanks' sentences"),
        ("--longest", Course.longest, "parse none of them that has more than N tokens"),
    ):
        parser.add_argument(
            flag, type=options.positive_number, default=usual, metavar="N", help=f"{purpose} ({usual})"
        )


def run(args: argparse.Namespace) -> int:
    if args.output == "-":
        raise AsptagError("a ranking is not text; give -o a file")
    parser = options.load_parser(args)
    grammar = parser.grammar
    if grammar.supertagger:
        raise AsptagError("a trained model has its own probabilities; `learn` is for written grammars")
    options.protect(args.output, *args.gold, *grammar.files)
    course = Course(most=args.sentences, longest=args.longest)
    with files.replacing(args.output) as stream:  # Opened first, so that a bad path wastes no learning.
        for path in args.gold:
            _add(course, path, args.encoding)
        first = None
        # A few readings are too little to replace a bundled ranking, but a treebank is meant to.
        if isinstance(grammar.ranking, LearntRanking) and (args.ranking or not course.treebanks):
            first = grammar.ranking.learnt
            options.notice(f"starting from {args.ranking or 'the bundled ranking'}; --ranking none would not")
        learnt, outcomes = learn(parser, course, options.limits(args), first, options.notice)
        storage.write(learnt, grammar, [os.path.basename(path) for path in args.gold], stream.buffer)
    print("sentences", sum(map(len, course.treebanks)) + len(course.readings))
    print("tried", outcomes.total())
    for outcome, number in outcomes.most_common():
        print(f"  {outcome} {number}")
    print("weights", len(learnt.weights))
    return 0


def _add(course: Course, path: str, encoding: str | None) -> None:
    lines = list(files.lines(path, encoding))
    name = "standard input" if path == "-" else path
    marked = any(MARK.fullmatch(cell.strip(' "')) for line in lines for cell in line.split("\t")[1:3])
    if not (marked or path.lower().endswith(".tsv")):
        course.treebanks.append(golds_of(treebank.sentences(lines, name), options.notice))
        return
    if not os.path.isfile(path):
        raise AsptagError("a suite must be given as a file", Source(name))
    rows = suite.read(path, encoding).rows
    chosen = [Chosen(Source(name, row.line), row.sentence, row.reading.of) for row in rows if row.reading]
    if not chosen:
        raise AsptagError(
            "no row of this suite has a chosen reading; `asptag serve` saves them", Source(name)
        )
    course.readings += chosen
