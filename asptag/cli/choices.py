"""asptag choices: what tells a sentence's derivations apart."""

from __future__ import annotations

import argparse
import json
from functools import partial
from typing import TYPE_CHECKING

from asptag import choices
from asptag.cli import options, steering
from asptag.errors import AsptagError
from asptag.output.characters import digits, visible
from asptag.output.result import Result, Status
from asptag.parser import Parser
from asptag.runs import pool
from asptag.runs.notices import Notices

if TYPE_CHECKING:
    from asptag.rules.rules import Rules

_SHOWN_AS_TEXT = 20

_Found = tuple[Result, list[choices.Choice]]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_sentences(parser)
    parser.add_argument(
        "--limit",
        type=options.whole_number,
        metavar="N",
        help=f"give N choices; 0 for all (text: {_SHOWN_AS_TEXT}, json: all)",
    )
    options.add_format(parser, ["text", "json"])
    options.add_output(parser)
    options.add_workers(parser)
    options.add_grammar(parser)
    options.add_robust(parser)
    steering.add_constraints(parser)


def run(args: argparse.Namespace) -> int:
    sentences = list(options.sentences(args))
    parser, rules = steering.load_steered(args)
    limit = _SHOWN_AS_TEXT if args.limit is None and args.format == "text" else args.limit or None
    status, answers = 0, pool.each(partial(_find, parser, rules, args), sentences, options.limits(args))
    with Notices(options.notice, options.is_single(args)) as notices, options.output(args) as stream:
        for number, (sentence, found) in enumerate(zip(sentences, answers, strict=True), 1):
            if isinstance(found, AsptagError):
                found = Result(sentence, tuple(sentence.split()), Status.of(found), str(found)), []
            result, offered = found
            text = _json(result, offered[:limit]) if args.format == "json" else _text(result, offered, limit)
            print("\n" * (number > 1 and args.format == "text") + text, end="", file=stream, flush=True)
            notices.share(number, result.notices)
            if result.message:
                notices.tell(number, result.message, result.status)
            status = max(status, result.status.exit_code)
    return status


def _find(parser: Parser, rules: tuple[Rules, ...], args: argparse.Namespace, sentence: str) -> _Found:
    forest = parser.parse(sentence, args.tokenized).where(*rules, require=args.require, forbid=args.forbid)
    result = forest.result(0)
    return result, forest.choices() if result.count else []


def _text(result: Result, offered: list[choices.Choice], limit: int | None) -> str:
    count = f"{digits(result.count)} derivation{'s' * (result.count != 1)}"
    lines = [f"{visible(result.sentence)}\n{count if result.status is Status.OK else result.status}\n"]
    if offered:
        lines += ["\n", *choices.table(offered[:limit], result.count)]
    elif result.count > 1:
        lines.append("No choice tells them apart.\n")
    if limit and len(offered) > limit:
        lines.append(f"\nShowing the first {limit} of {len(offered)} choices; --limit 0 gives all.\n")
    return "".join(lines)


def _json(result: Result, offered: list[choices.Choice]) -> str:
    def record(count: int, **fields: object) -> str:
        return f'{json.dumps(fields)[:-1]}, "count": {digits(count)}'  # `dumps` refuses the longest numbers.

    listed = (
        record(each.count, demand=each.demand, kind=each.kind, text=each.text, words=each.words) + "}"
        for each in offered
    )
    failure = {"message": result.message} if result.message else {}
    head = record(
        result.count, sentence=result.sentence, tokens=result.tokens, status=result.status, **failure
    )
    return f'{head}, "choices": [{", ".join(listed)}]}}\n'
