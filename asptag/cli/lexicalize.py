"""`asptag lexicalize`: choose computational anchors for a grammar's entries, or for a list of terms."""

from __future__ import annotations

import argparse
import json
import os
from collections import Counter
from collections.abc import Callable, Iterable

from asptag.cli import options
from asptag.errors import AsptagError
from asptag.grammar.lexicon import Entry
from asptag.output.characters import visible
from asptag.resources import bundled_grammars
from asptag.selection.lexicalization import terms
from asptag.selection.lexicalization.approximation import approximate
from asptag.selection.lexicalization.rules import Problem, Rule, entry_rule
from asptag.selection.tokens import index_words
from asptag.text.sentences import texts
from asptag.text.tokenizer import Tokenizer
from asptag.workbench import lexicalization as report

_SECONDS = 10.0
_Reader = Callable[[str], Iterable[str]]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "terms", nargs="?", metavar="TERMS", help="a file with one term a line, in place of a grammar"
    )
    options.add_grammar(parser)
    parser.set_defaults(grammar=None)
    options.add_output(parser)
    options.add_format(parser, ["text", "json", "tsv"], "tsv gives each rule's anchor")
    parser.add_argument(
        "--frequencies", metavar="FILE", help="a text, one sentence a line: its common words make bad anchors"
    )
    parser.add_argument("--stop-words", metavar="FILE", help="words that anchor only the rules they head")
    parser.add_argument("--text", metavar="FILE", help="count the rules that these sentences select")
    parser.add_argument("--exact", action="store_true", help="have clingo search for the optimum")
    parser.add_argument(
        "--timeout", type=options.seconds, metavar="SECONDS", help=f"for --exact ({_SECONDS:g})"
    )


def run(args: argparse.Namespace) -> int:
    if args.terms and args.grammar:
        raise AsptagError("give a list of terms or -g GRAMMAR, not both")
    if args.timeout and not args.exact:
        raise AsptagError("--timeout limits the search of --exact; give both")
    inputs = [args.terms, args.stop_words, args.frequencies, args.text]
    if inputs.count("-") > 1:
        raise AsptagError("only one file can be standard input")
    names, rules, words = _rules(args)

    def sentences(path: str) -> list[set[str]]:
        return [set(words(sentence)) for sentence in texts(path, args.encoding)]

    if args.stop_words:
        empty = set[str]().union(*sentences(args.stop_words))
        rules = [rule.without(empty) for rule in rules]
    corpus = sentences(args.frequencies) if args.frequencies else []
    text = sentences(args.text) if args.text else None
    problem = Problem(rules, Counter(word for sentence in corpus for word in sentence))
    found = approximate(problem)
    if args.exact:
        from asptag.selection.lexicalization.exact import optimize

        found = optimize(problem, found, args.timeout or _SECONDS)
    with options.output(args) as stream:
        if args.format == "tsv":
            for name, anchor in zip(names, found.anchors, strict=True):
                print(f"{visible(name)}\t{visible(anchor)}", file=stream)
        else:
            figures = report.report(problem, found, text)
            blocks = [json.dumps(figures)] if args.format == "json" else report.blocks(figures)
            print("\n\n".join(blocks), file=stream)
    if args.exact and found.bound < found.threshold:
        options.notice(f"the time ran out; the optimum is from {found.bound} to {found.threshold}")
        return 3
    return 0


def _rules(args: argparse.Namespace) -> tuple[Iterable[str], list[Rule], _Reader]:
    """The rules with their names, and how to find their words in a sentence."""
    if args.terms and not _is_grammar(args.terms):
        listed = terms.read(args.terms, args.encoding)
        return listed, list(listed.values()), terms.words
    args.grammar = args.terms or args.grammar or "english"
    grammar = options.load_grammar(args)
    entries, tokenizer = list(grammar.entries), Tokenizer(grammar)
    rules = [entry_rule(entry) for entry in entries]
    return map(_name, entries), rules, lambda sentence: index_words(tokenizer.read(sentence)[0])


def _is_grammar(path: str) -> bool:
    """A grammar that is named without -g must not be taken for terms."""
    if os.path.isfile(path):
        return path.lower().endswith((".tag", ".xml"))
    return os.path.isdir(path) or path in bundled_grammars()


def _name(entry: Entry) -> str:
    return " ".join("|".join(anchor.forms) or anchor.lemma for anchor in entry.anchors)
