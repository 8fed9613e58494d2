"""What `asptag generate` and the shell's `:generate` share: their options, and what they print."""

from __future__ import annotations

import argparse
import re
import shlex
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import chain, islice
from typing import TYPE_CHECKING, NoReturn

from asptag import output
from asptag.errors import AsptagError
from asptag.generation import samples
from asptag.generation.generator import SAMPLE, Generation
from asptag.generation.query import Query
from asptag.output.characters import digits
from asptag.output.result import Style
from asptag.parser import Parser
from asptag.runs.limits import Limits

if TYPE_CHECKING:
    from asptag.runs.task import Task


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "sentence",
        nargs="*",
        metavar="SENTENCE",
        help="a sentence with blanks, each for one word: 'the _ sleeps'",
    )
    add("--bag", nargs="+", metavar="WORDS", help="give the grammatical orders of these words")
    add("--meaning", nargs="+", metavar="LITERALS", help="realise a meaning: 'see(e, a, b), cat(a), dog(b)'")
    add("--like", nargs="+", metavar="SENTENCE", help="realise the meaning of this sentence's best parse")
    add("-n", type=int, metavar="N", help=f"give at most N sentences (a sample has {SAMPLE})")
    add("--all", action="store_true", help="give every sentence, the shortest first")
    add("--length", metavar="3-8", help="the number of words, or the least and the most")
    add("--seed", type=int, metavar="N", help="the same seed gives the same sample")
    add("--tree", action="append", default=[], metavar="NAME", help="give examples of a tree or family")
    add("--count", action="store_true", help="give only the number of derivations")


def printed(
    parser: Parser, args: argparse.Namespace, task: Task, limits: Limits, fail: Callable[[str], None]
) -> Iterator[str]:
    """Yield the output in pieces. If there is no sentence, `fail` is told why."""
    given = (" ".join(each) if each else None for each in (args.sentence, args.bag, args.meaning, args.like))
    sentence, bag, meaning, like = given
    if args.count and task.format not in ("text", "json"):
        raise AsptagError(f"a count is written as text or json, not as {task.format}")
    chosen = (args.n, args.all, args.length, args.seed, args.tree, task.rules, task.prefer, task.tokenized)
    generation = Generation(parser, Query(sentence, bag, meaning, like, *chosen), limits)
    pieces: Iterator[str]
    if args.count:
        count = generation.count()
        yield f'{{"count": {digits(count)}}}\n' if task.format == "json" else f"{digits(count)}\n"
        pieces = iter([""] * bool(count))
    elif task.format == "text" and task.style == Style():
        pieces = (_row(parser, each) for each in generation)
    else:
        results = (replace(each, style=task.style) for each in generation.results(task.limit))
        pieces = ("".join(output.writer(task.format).render(each)) for each in results)
    if first := list(islice(pieces, 1)):
        yield from output.document(task.format, chain(first, pieces))
    else:
        fail(generation.obstacle())


def example(parser: Parser, tree: str) -> str:
    """Return a short sentence that has a tree, or else say that none was found."""
    # Query would also take the family of this name.
    return samples.example(replace(Query().form(parser), wanted=frozenset([tree]))) or "(none was found)"


def _row(parser: Parser, sentence: str) -> str:
    """Return a row of a suite. A count keeps a sentence from being read as a comment or a judgement."""
    return (
        f"{digits(parser.parse(sentence).count())}\t{sentence}\n" if sentence[0] in "*#" else sentence + "\n"
    )


class _Options(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise AsptagError(message)


def in_shell(parser: Parser, line: str, task: Task) -> Iterator[tuple[bool, str]]:
    """Yield what `:generate` prints, each piece with whether it is a notice."""
    add_arguments(options := _Options(add_help=False))
    try:
        # An apostrophe within a word is no quotation mark.
        args = options.parse_args(shlex.split(re.sub(r"(?<=\w)'(?=\w)", "’", line)))
    except ValueError:
        raise AsptagError("a quotation mark is not closed") from None
    causes: list[str] = []
    yield from ((False, piece) for piece in printed(parser, args, task, Limits(), causes.append))
    yield from ((True, cause) for cause in causes)
