"""The options that several commands share, and what they open."""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, TextIO

from asptag import files
from asptag.errors import AsptagError
from asptag.grammar.grammar import Grammar
from asptag.grammar.request import Request
from asptag.loading import load_request

if TYPE_CHECKING:
    from asptag.parser import Parser


def notice(message: str) -> None:
    print(f"asptag: {message}", file=sys.stderr)


def whole_number(text: str) -> int:
    """An argument type: 0 or more."""
    if not (text.isascii() and text.isdigit()):
        raise argparse.ArgumentTypeError(f"'{text}' is not a whole number")
    return int(text)


def positive_number(text: str) -> int:
    """An argument type: 1 or more."""
    if not whole_number(text):
        raise argparse.ArgumentTypeError("must be at least 1")
    return int(text)


def seconds(text: str) -> float:
    """An argument type: a time above 0."""
    try:
        if 0 < float(text) < 1e6:
            return float(text)
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"'{text}' is not a number of seconds above 0")


def add_grammar(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("grammar")
    group.add_argument(
        "-g", "--grammar", default="english", help="a bundled grammar's name, a file or a folder (english)"
    )
    group.add_argument("-l", "--lemmas", metavar="FILE", help="the lemma file of an XMG grammar")
    group.add_argument("-m", "--morphs", metavar="FILE", help="the morph file of an XMG grammar")
    group.add_argument("--start", "-a", "--axiom", metavar="CATEGORY", help="the category of a sentence")
    group.add_argument("--encoding", help="the encoding of files that are not Unicode, such as cp1252")
    group.add_argument(
        "--as-published", action="store_true", help="read XTAG as it is, with no corrections and no ranking"
    )
    group.add_argument("--ranking", metavar="FILE", help="a ranking that `asptag learn` made for the grammar")
    group.add_argument(
        "--no-semantics", action="store_true", help="parse as if the grammar had no frames or literals"
    )


def add_sentences(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("sentence", nargs="*", metavar="SENTENCE", help="the sentence, in quotes or not")
    parser.add_argument("-i", "--input", metavar="FILE", help="one sentence a line; - for standard input")
    add_tokenized(parser)


def add_tokenized(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--tokenized", action="store_true", help="split sentences on spaces alone")


def add_output(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-o", "--output", metavar="FILE", help="write to a file, in UTF-8")


def add_workers(parser: argparse._ActionsContainer) -> None:
    parser.add_argument("-j", "--jobs", type=positive_number, default=1, metavar="N", help="worker processes")
    parser.add_argument("--timeout", type=seconds, metavar="SECONDS", help="the limit for each sentence")


def add_robust(parser: argparse._ActionsContainer) -> None:
    parser.add_argument(
        "--robust", action="store_true", help="guess unknown words, skip punctuation, or else give fragments"
    )


def request(args: argparse.Namespace) -> Request:
    """Return the grammar that the options of `add_grammar` ask for."""
    return Request(
        args.grammar,
        args.encoding,
        args.lemmas,
        args.morphs,
        args.as_published,
        args.ranking,
        not args.no_semantics,
    )


def load_grammar(args: argparse.Namespace) -> Grammar:
    grammar = load_request(request(args))
    for message in grammar.notices:
        notice(message)
    return grammar


def load_parser(args: argparse.Namespace) -> Parser:
    from asptag.parser import Parser

    chosen = vars(args)
    return Parser(load_grammar(args), args.start, chosen.get("filter"), robust=chosen.get("robust", False))


def sentences(args: argparse.Namespace) -> Iterator[str]:
    """The sentences that the arguments name, read as they are needed."""
    if args.sentence and args.input:
        raise AsptagError("give a sentence or -i FILE, not both")
    if args.sentence and args.sentence != ["-"]:
        return iter([" ".join(args.sentence)])
    if not args.input and not args.sentence and (sys.stdin is None or sys.stdin.isatty()):
        raise AsptagError("give a sentence, or a file of them with -i")
    return files.sentences(args.input or "-", args.encoding)


def protect(target: str | None, *inputs: str | None) -> None:
    """Refuse an output file that is one of the files being read."""
    if target and os.path.isfile(target):
        for path in inputs:
            if path and os.path.isfile(path) and os.path.samefile(path, target):
                raise AsptagError(f"the output file {target} is also an input, and would be lost")


@contextmanager
def output(args: argparse.Namespace) -> Iterator[TextIO]:
    """Standard output, or the file of -o, which is replaced only once it is written whole."""
    if args.output in (None, "-"):
        yield sys.stdout
    else:
        with files.replacing(args.output) as stream:
            yield stream
