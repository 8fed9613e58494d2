"""asptag show: the elementary trees of a word, a tree or a family, or what a class describes."""

from __future__ import annotations

import argparse
from collections.abc import Iterator, Sequence

from asptag.cli import options
from asptag.errors import AsptagError
from asptag.grammar.grammar import Grammar
from asptag.output.result import Style
from asptag.parser import Parser
from asptag.workbench import display
from asptag.workbench.catalogue import Section, look_up, look_up_in, with_examples


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "names",
        nargs="+",
        metavar="NAME",
        help="a word, a tree, a class, or a family (<NAME> for that alone)",
    )
    parser.add_argument(
        "--in", dest="within", metavar="SENTENCE", help="only the trees that the word has in this sentence"
    )
    parser.add_argument("--example", action="store_true", help="give a short sentence with each tree")
    features = parser.add_mutually_exclusive_group()
    features.add_argument("--no-features", action="store_true", help="draw the trees alone")
    features.add_argument("--features", metavar="A,B", help="draw these features as matrices, or `all`")
    parser.add_argument(
        "--automaton", action="store_true", help="with a trained model: each tree's automaton"
    )
    options.add_format(
        parser, ["text", "svg", "latex", "dot"], "svg and latex are for trees, dot for automata"
    )
    options.add_output(parser)
    options.add_grammar(parser)
    options.add_jobs(parser)


def run(args: argparse.Namespace) -> int:
    if args.format in (("svg", "latex") if args.automaton else ("dot",)):
        raise AsptagError("trees are drawn as text, svg or latex, and with --automaton as text or dot")
    if args.within is None:
        grammar = options.load_grammar(args)
        sections = [section for name in args.names for section in look_up(grammar, name)]
    else:
        parser = options.load_parser(args)
        grammar, forest = parser.grammar, parser.parse(args.within)
        sections = [section for name in args.names for section in look_up_in(parser, forest, name)]
    if args.example:
        sections = with_examples(Parser(grammar, args.start), sections)
    if args.automaton:
        pieces = _automata(grammar, sections, args.format)
    else:
        features = Style.of(args.format, False, args.features).features
        for line in display.absent_features(sections, features):
            options.notice(line)
        pieces = display.WRITERS[args.format](sections, features or not args.no_features)
    with options.output(args) as stream:
        stream.writelines(pieces)
    return 0


def _automata(grammar: Grammar, sections: Sequence[Section], format: str) -> Iterator[str]:
    from asptag.workbench.automata import automaton_dot, automaton_text

    exhibits = {each.anchored.tree: each for section in sections for each in section.exhibits}
    for number, (tree, exhibit) in enumerate(exhibits.items()):
        if format == "dot":
            yield automaton_dot(grammar, tree)
        else:
            table = automaton_text(grammar, tree)
            yield "\n" * bool(number) + "".join(display.as_text([Section((), (exhibit,))])) + f"\n{table}"
