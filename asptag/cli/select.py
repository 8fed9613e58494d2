"""`asptag select`: what each word selects, and what each stage of the first pass leaves."""

from __future__ import annotations

import argparse
import json
import sys
from textwrap import shorten
from typing import TextIO

from asptag.cli import options
from asptag.errors import AsptagError
from asptag.output.characters import visible
from asptag.output.result import Status
from asptag.parser import Parser
from asptag.workbench.survey import dot, tables
from asptag.workbench.survey.record import Record, record
from asptag.workbench.survey.sentence import Survey


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_sentences(parser)
    options.add_grammar(parser)
    options.add_output(parser)
    parser.add_argument(
        "--format", choices=["text", "json", "dot"], default="text", help="dot draws the polarity automaton"
    )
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
    options.protect(args.output, args.input, *parser.grammar.files)
    if args.passes and parser.grammar.supertagger:
        raise AsptagError("--passes needs a written grammar: a trained model cannot parse without its tagger")
    averaged = args.format == "text" and not args.trees and args.sentence in ([], ["-"])
    records, status = [], 0
    with options.output(args) as stream:
        for number, sentence in enumerate(sentences):
            found = _survey(parser, sentence, args, stream)
            if "message" in found:
                _tell(sentence, found["message"])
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


def _survey(parser: Parser, sentence: str, args: argparse.Namespace, stream: TextIO) -> Record:
    """A sentence's record. A drawing is written at once instead."""
    found: Record = {"sentence": sentence, "tokens": [], "status": "ok"}
    try:
        tokens, notices = parser.stages.tokenizer.read(sentence, args.tokenized)
        for message in notices:
            options.notice(message)
        found["tokens"] = [token.text for token in tokens]
        survey = Survey(parser.stages, tokens)
        if not tokens:
            raise AsptagError("the sentence is empty")
        if not all(token.known for token in tokens):
            message = parser.parse(sentence, args.tokenized).result().message
            return found | {"status": "unknown-word", "message": message}
        if not survey.derivations:
            found |= {"status": "no-parse", "message": "no parse"}
        if args.format == "dot":
            stream.writelines(dot.automaton(survey.automaton(not args.no_left_context), tokens))
        else:
            found |= record(survey, args.passes)
            if not survey.joint:
                _tell(sentence, "the joint automaton is too large, so polarity used one for each category")
    except AsptagError as error:
        found |= {"status": Status.of(error).value, "message": str(error)}
    return found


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
