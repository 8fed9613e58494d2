"""asptag show: the elementary trees of a word, a tree or a family."""

from __future__ import annotations

import argparse
from collections.abc import Iterator, Sequence

from asptag.cli import options
from asptag.errors import AsptagError
from asptag.grammar.grammar import Grammar
from asptag.workbench import display
from asptag.workbench.catalogue import Section, look_up


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "names", nargs="+", metavar="NAME", help="a word, a tree, or a family (<NAME> for that alone)"
    )
    parser.add_argument("--no-features", action="store_true", help="draw the trees alone")
    parser.add_argument(
        "--automaton", action="store_true", help="with a trained model: each tree's automaton"
    )
    options.add_format(
        parser, ["text", "svg", "latex", "dot"], "svg and latex are for trees, dot for automata"
    )
    options.add_output(parser)
    options.add_grammar(parser)


def run(args: argparse.Namespace) -> int:
    if args.format in (("svg", "latex") if args.automaton else ("dot",)):
        raise AsptagError("trees are drawn as text, svg or latex, and with --automaton as text or dot")
    grammar = options.load_grammar(args)
    options.protect(args.output, *grammar.files)
    sections = [section for name in args.names for section in look_up(grammar, name)]
    if args.automaton:
        pieces = _automata(grammar, sections, args.format)
    else:
        write = {"text": display.as_text, "svg": display.as_svg, "latex": display.as_latex}[args.format]
        pieces = write(sections, not args.no_features)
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
