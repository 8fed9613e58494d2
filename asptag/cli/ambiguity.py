"""asptag ambiguity: Kinyon's two tables, for a file of sentences."""

from __future__ import annotations

import argparse
import json
from dataclasses import asdict
from functools import partial

from tabulate import tabulate

from asptag.cli import options, steering
from asptag.errors import AsptagError
from asptag.output.result import Status
from asptag.parser import Parser
from asptag.progress import Progress
from asptag.rules.mistakes import mistakes
from asptag.rules.preferences import KINYON, Preference, preferences
from asptag.rules.rules import Rules
from asptag.runs import pool
from asptag.solve.ambiguity import Column, columns


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_sentences(parser)
    steering.add_prefer(parser, "the preferences, in place of nodes,depth,auxiliary")
    options.add_format(parser, ("text", "json"))
    options.add_output(parser)
    options.add_workers(parser)
    options.add_grammar(parser)
    steering.add_constraints(parser)


def run(args: argparse.Namespace) -> int:
    sentences = list(options.sentences(args))
    parser, rules = steering.load_steered(args)
    chosen = preferences(KINYON if args.prefer is None else args.prefer)
    for warning in mistakes(rules, (), parser.grammar) if rules else ():
        options.notice(warning)
    measure = partial(_measure, parser, rules, chosen, args)
    rows, status, unfinished = [], 0, 0
    with Progress(len(sentences)) as progress:
        for number, row in enumerate(pool.each(measure, sentences, options.limits(args)), 1):
            if isinstance(row, AsptagError):
                progress.clear()
                options.notice(f"sentence {number}: {row}")
                unfinished += 1
                status = max(status, Status.of(row).exit_code)
            elif row:
                rows.append(row)
            progress.advance()
    unparsed = len(sentences) - len(rows) - unfinished

    stages = ["before", *(each.name for each in chosen)]
    tables = {
        "parsed": columns(rows, len(stages)),
        "affected": columns([row for row in rows if row[-1] < row[0]], len(stages)),
    }
    with options.output(args) as stream:
        if args.format == "json":
            figures = {
                name: dict(zip(stages, map(_figures, table), strict=True)) for name, table in tables.items()
            }
            print(json.dumps({"unparsed": unparsed, "unfinished": unfinished, **figures}), file=stream)
        else:
            headers = ["", stages[0], *(f"+ {name}" for name in stages[1:])]
            rest = f"{unparsed} have none" + f", {unfinished} unfinished" * bool(unfinished)
            print(
                f"Sentences with a parse ({rest})\n\n{_table(tables['parsed'], headers)}",
                file=stream,
            )
            print(
                f"\nSentences that a preference affects\n\n{_table(tables['affected'], headers)}", file=stream
            )
    return max(status, int(unparsed > 0))


def _measure(
    parser: Parser,
    rules: tuple[Rules, ...],
    chosen: tuple[Preference, ...],
    args: argparse.Namespace,
    sentence: str,
) -> list[int]:
    forest = parser.parse(sentence, args.tokenized).where(*rules, require=args.require, forbid=args.forbid)
    return [] if forest.partial else forest.survivors(chosen)


def _figures(column: Column) -> dict[str, float]:
    return {**asdict(column), "parses_per_sentence": round(column.parses_per_sentence, 2)}


def _table(table: list[Column], headers: list[str]) -> str:
    figures = [_figures(column) for column in table]
    rows = [
        [name.replace("_", " "), *(f"{each[name]:.2f}" if "per" in name else each[name] for each in figures)]
        for name in figures[0]
    ]
    return tabulate(rows, headers, disable_numparse=True, colalign=["left"] + ["right"] * len(table))
