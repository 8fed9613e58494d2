"""`asptag select`: what each word selects, and what each stage of the first pass leaves."""

from __future__ import annotations

import argparse
import json
import sys
from collections.abc import Iterator
from functools import partial
from textwrap import shorten

from asptag.cli import options
from asptag.errors import AsptagError
from asptag.output.characters import visible
from asptag.output.result import Status
from asptag.parser import Parser
from asptag.runs.notices import Notices
from asptag.runs.pool import Pool
from asptag.workbench.survey import dot, tables
from asptag.workbench.survey.record import Record, record
from asptag.workbench.survey.sentence import Survey


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_sentences(parser)
    options.add_grammar(parser)
    options.add_output(parser)
    options.add_format(parser, ["text", "json", "dot"], "dot draws the polarity automaton")
    options.add_workers(parser)
    parser.add_argument("--trees", action="store_true", help="list each tree, and the stage that drops it")
    parser.add_argument(
        "--passes", action="store_true", help="compare one pass with two, without and with anchor positions"
    )
    parser.add_argument(
        "--no-left-context", action="store_true", help="with dot, draw the automaton without left context"
    )


def run(args: argparse.Namespace) -> int:
    sentences = options.sentences(args)
    parser = options.load_parser(args)
    if args.passes and parser.grammar.supertagger:
        raise AsptagError("--passes needs a written grammar: a trained model cannot parse without its tagger")
    averaged = args.format == "text" and not args.trees and not options.is_single(args)
    records, status = [], 0
    with (
        Notices(options.notice, options.is_single(args)) as notices,
        options.output(args) as stream,
        Pool(partial(_survey, parser, args), options.limits(args)) as pool,
    ):
        for number, reply in enumerate(reply for reply in pool.run(sentences) if reply.done):
            found: Record = {"sentence": reply.row, "tokens": [], "status": "ok"}
            for fields in reply:
                notices.share(number + 1, fields.pop("notices", ()))
                stream.write(fields.pop("drawing", ""))
                found |= fields
            if reply.error:
                found |= {"status": Status.of(reply.error).value, "message": str(reply.error)}
            if "message" in found:
                _tell(reply.row, found["message"].partition("\n")[0])
            status = max(status, Status(found["status"]).exit_code)
            if args.format == "json":
                print(_json(found), file=stream, flush=True)
            elif "words" in found and averaged:
                records.append({**found, "words": [{"left": word["left"]} for word in found["words"]]})
            elif "words" in found:
                print("\n" * bool(number) + "\n\n".join(tables.sentence(found, args.trees)), file=stream)
        if records:
            print("\n\n".join(tables.averages(records)), file=stream)
    return status


def _survey(parser: Parser, args: argparse.Namespace, sentence: str) -> Iterator[Record]:
    """The fields of a sentence's record as they become known, with its notices and its drawing."""
    tokens, notices = parser.stages.tokenizer.read(sentence, args.tokenized)
    yield {"tokens": [token.text for token in tokens], "notices": notices}
    survey = Survey(parser.stages, tokens)
    if not tokens:
        raise AsptagError("the sentence is empty")
    if not all(token.known for token in tokens):
        message = parser.parse(sentence, args.tokenized).result().message
        yield {"status": "unknown-word", "message": message}
        return
    if not survey.derivations:
        yield {"status": "no-parse", "message": "no parse"}
    if args.format == "dot":
        yield {"drawing": "".join(dot.automaton(survey.automaton(not args.no_left_context), tokens))}
    else:
        yield record(survey, args.passes)
        if not survey.joint:
            yield {"notices": ["the joint automaton is too large, so polarity used one for each category"]}


def _tell(sentence: str, message: str) -> None:
    options.notice(
        visible(f"{shorten(sentence, 60, placeholder=' ...')}: {message}" if sentence else message)
    )


def _json(found: Record) -> str:
    limit = sys.get_int_max_str_digits()
    sys.set_int_max_str_digits(0)  # #lex is a product over the words.
    try:
        return json.dumps(found)
    finally:
        sys.set_int_max_str_digits(limit)
