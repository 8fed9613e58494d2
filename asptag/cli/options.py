"""The options that several commands share, and what they open."""

from __future__ import annotations

import argparse
import io
import os
import re
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, TextIO

from asptag import files
from asptag.errors import AsptagError
from asptag.grammar.grammar import Grammar
from asptag.grammar.request import Request
from asptag.loading import load_request
from asptag.runs.limits import Limits
from asptag.text import sentences as sentence_files
from asptag.treebanks.sentence import TreebankSentence

if TYPE_CHECKING:
    from asptag.parser import Parser

_SUFFIXES = {
    **{name: name for name in ("json", "conllu", "dot", "svg", "html")},
    **{"jsonl": "json", "gv": "dot", "htm": "html", "tex": "latex", "xml": "tulipa"},
    **{"ptb": "bracket", "mrg": "bracket"},
}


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


def size(text: str) -> int:
    """An argument type: an amount of memory, in bytes."""
    found = re.fullmatch(r"([0-9]{1,9}(?:\.[0-9]+)?) ?(?:([MG])I?B?)?", text.upper())
    if not found or not float(found[1]):
        raise argparse.ArgumentTypeError(f"'{text}' is not a size such as 500M or 2G")
    return int(float(found[1]) * (1 << (30 if found[2] == "G" else 20)))


class _Start(argparse.Action):
    """Keeps every --start, as a lattice may have several."""

    def __call__(self, parser: object, args: argparse.Namespace, value: object, flag: object = None) -> None:
        args.start, args.starts = value, [*getattr(args, "starts", ()), value]


def settle(args: argparse.Namespace) -> None:
    """Work out the options that depend on others, before the command runs."""
    _settle_format(args)
    if len(starts := dict.fromkeys(getattr(args, "starts", ()))) > 1:
        if getattr(args, "lattice", None):
            args.start = " ".join(starts)
        else:
            notice(f"only a lattice file may have several start categories, so '{args.start}' is used")


def add_grammar(parser: argparse.ArgumentParser, named: bool = True) -> None:
    group = parser.add_argument_group("grammar")
    if named:
        purpose = "a bundled grammar's name, a file or a folder (english)"
        group.add_argument("-g", "--grammar", default="english", help=purpose)
    group.add_argument("-l", "--lemmas", metavar="FILE", help="the lemma file of an XMG grammar")
    group.add_argument("-m", "--morphs", metavar="FILE", help="the morph file of an XMG grammar")
    group.add_argument("--frames", metavar="FILE", help="the frame file of an XMG grammar")
    group.add_argument("--types", metavar="FILE", help="the type hierarchy of an XMG grammar")
    group.add_argument(
        "--bare-leaves", choices=["slots", "gaps"], help="what an XMG grammar's std and nadj leaves are"
    )
    add_dialect(group)
    group.add_argument(
        "--start", "-a", "--axiom", action=_Start, metavar="CATEGORY", help="the category of a sentence"
    )
    group.add_argument("--encoding", help="the encoding of files that are not Unicode, such as cp1252")
    group.add_argument(
        "--as-published", action="store_true", help="read the grammar as it is, with no corrections"
    )
    group.add_argument("--ranking", metavar="FILE", help="a ranking that `asptag learn` made, or none")
    group.add_argument(
        "--no-semantics", action="store_true", help="parse as if the grammar had no frames or literals"
    )


def add_dialect(parser: argparse._ActionsContainer) -> None:
    purpose = "how to read .mg files (by their syntax, else xmg-2)"
    parser.add_argument("--dialect", type=str.lower, choices=["xmg-1", "xmg-2"], help=purpose)


def add_sentences(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("sentence", nargs="*", metavar="SENTENCE", help="the sentence, in quotes or not")
    parser.add_argument(
        "-i",
        "--input",
        metavar="FILE",
        help="one sentence a line, CoNLL-U or bracketed trees; - for standard input",
    )
    add_tokenized(parser)
    parser.add_argument("--split-sentences", action="store_true", help="the input is running text")


def add_tokenized(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--tokenized", action="store_true", help="split sentences on spaces alone")


def add_output(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-o", "--output", metavar="FILE", help="write to a file, in UTF-8")


def add_format(parser: argparse.ArgumentParser, formats: Sequence[str], remark: str = "") -> None:
    """The first of the formats is the default. `settle` chooses before the command runs."""
    purpose = f"the output's format (by the suffix of -o, else {formats[0]})"
    parser.add_argument("-f", "--format", choices=formats, help=purpose + f"; {remark}" * bool(remark))
    parser.set_defaults(formats=formats)


def add_style(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("pictures")
    group.add_argument(
        "--steps", action="store_true", help="draw the elementary trees, then the tree after each operation"
    )
    group.add_argument("--features", metavar="A,B", help="draw these features as matrices, or `all`")


def _settle_format(args: argparse.Namespace) -> None:
    if not hasattr(args, "formats"):
        return
    suffix = os.path.splitext(args.output or "")[1][1:].lower()
    if suffix in ("pdf", "png", "jpg", "jpeg", "gif", "ps", "eps"):
        ways = {"latex": "a .tex file for pdflatex", "svg": "an .svg file", "dot": "a .dot file for Graphviz"}
        offered = " or ".join(way for name, way in ways.items() if name in args.formats)
        raise AsptagError(
            f"{args.command} cannot write {suffix.upper()}" + f"; write {offered}" * bool(offered)
        )
    if args.format is None:
        named = suffix if suffix in args.formats else _SUFFIXES.get(suffix)
        args.format = named if named in args.formats else args.formats[0]
        if named not in (None, args.format):
            notice(f"{args.output} gets {args.format}: {args.command} writes only {', '.join(args.formats)}")


def add_workers(parser: argparse._ActionsContainer) -> None:
    add_jobs(parser)
    add_limits(parser)


def add_jobs(parser: argparse._ActionsContainer) -> None:
    parser.add_argument("-j", "--jobs", type=positive_number, default=1, metavar="N", help="worker processes")


def add_limits(parser: argparse._ActionsContainer) -> None:
    parser.add_argument("--timeout", type=seconds, metavar="SECONDS", help="the limit for each sentence")
    parser.add_argument("--memory", type=size, metavar="SIZE", help="the limit for each worker: 500M, 2G")


def limits(args: argparse.Namespace) -> Limits:
    return Limits(getattr(args, "jobs", 1), args.timeout, args.memory)


def is_single(args: argparse.Namespace) -> bool:
    """Whether the command line itself holds the sentence."""
    return args.sentence not in ([], ["-"])


def add_robust(parser: argparse._ActionsContainer) -> None:
    parser.add_argument(
        "--robust", action="store_true", help="guess unknown words, skip punctuation, or else give fragments"
    )
    parser.add_argument(
        "--normalized", action="store_true", help="show tokens as they are looked up, not as they were typed"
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
        args.frames,
        args.types,
        args.bare_leaves,
        args.dialect,
        getattr(args, "jobs", None) or 1,
    )


def load_grammar(args: argparse.Namespace) -> Grammar:
    grammar = load_request(request(args))
    for message in grammar.notices:
        notice(message)
    return grammar


def load_parser(args: argparse.Namespace) -> Parser:
    from asptag.parser import Parser

    chosen = vars(args)
    return Parser(
        load_grammar(args),
        args.start,
        chosen.get("filter"),
        robust=chosen.get("robust", False),
        normalized=chosen.get("normalized", False),
    )


def inputs(args: argparse.Namespace) -> Iterator[str | TreebankSentence]:
    """Yield the sentences that the arguments name, as they are needed. A treebank's keep all that it says."""
    if args.sentence and args.input:
        raise AsptagError("give a sentence or -i FILE, not both")
    if args.sentence and args.sentence != ["-"]:
        typed = " ".join(args.sentence)
        if (
            len(args.sentence) > 1
            and any(len(each.split()) > 1 for each in args.sentence)
            and not args.split_sentences
        ):
            notice("the arguments are read as one sentence; for several, give -i FILE or --split-sentences")
        return iter((args.split_sentences and sentence_files.split(typed)) or [typed])
    if not args.input and not args.sentence and (sys.stdin is None or sys.stdin.isatty()):
        raise AsptagError("give a sentence, or a file of them with -i")
    return sentence_files.read(args.input or "-", args.encoding, args.split_sentences)


def sentences(args: argparse.Namespace) -> Iterator[str]:
    """The same as `inputs`, with a treebank's words joined by spaces."""
    return map(sentence_files.text_of, inputs(args))


def run_guarded(args: argparse.Namespace) -> int:
    """Run a command, and stop it if it reads the file that it is to write, even through a redirection."""
    target = getattr(args, "output", None)
    with files.guarding(sys.stdout if target in (None, "-") else str(target)):
        files.protect(sys.stdin)
        status: int = args.run(args)
    return status


@contextmanager
def output(args: argparse.Namespace, utf8: bool = False) -> Iterator[TextIO]:
    """Standard output, or the file of -o, which is replaced only once it is written whole.

    With `utf8` even a narrow terminal gets UTF-8, since escapes would change the words of a grammar.
    """
    if args.output in (None, "-"):
        if utf8 and isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(encoding="utf-8")
        yield sys.stdout
    else:
        with files.replacing(args.output) as stream:
            yield stream
