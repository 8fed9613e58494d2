"""The options that filter and rank derivations."""

from __future__ import annotations

import argparse
from typing import TYPE_CHECKING

from asptag.cli.options import load_parser, notice
from asptag.rules.preferences import Preference, built_in, paths, preferences
from asptag.selection.filters import DEFAULT_FILTER, FILTERS

if TYPE_CHECKING:
    from asptag.parser import Parser
    from asptag.rules.rules import Rules


def add_constraints(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("constraints")
    forms = "a bracket '[NP the man]', a dependency 'saw>with', a tree 'saw=transitive', a class 'saw/V'"
    group.add_argument(
        "--with", dest="rules", action="append", default=[], metavar="FILE.lp", help="your ASP rules"
    )
    group.add_argument("--require", action="append", default=[], metavar="WHAT", help=forms)
    group.add_argument(
        "--forbid", action="append", default=[], metavar="WHAT", help="the same, to rule it out"
    )


def add_filter(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--filter", choices=FILTERS, help=f"the first pass's filter ({DEFAULT_FILTER})")


def add_fold(parser: argparse.ArgumentParser) -> None:
    purpose = "have clingo's solver do all counting and ranking: much slower, with the same results"
    parser.add_argument("--no-fold", dest="fold", action="store_false", help=purpose)


def add_prefer(parser: argparse.ArgumentParser, purpose: str) -> None:
    parser.add_argument(
        "--prefer", metavar="A,B", help=f"{purpose}, the strongest first: {', '.join(built_in())}, or FILE.lp"
    )


def load_preferences(args: argparse.Namespace) -> str | tuple[Preference, ...] | None:
    """Check --prefer. Its files are read once, into `args`, so that no worker has to find them."""
    prefer = getattr(args, "prefer", None)
    if isinstance(prefer, str):
        chosen = preferences(prefer, args.encoding)
        if paths(prefer):
            args.prefer = prefer = chosen
    return prefer


def load_rules(args: argparse.Namespace) -> tuple[Rules, ...]:
    """Read the rule files. Any mistake in these options is found here, before a sentence is parsed."""
    load_preferences(args)
    if args.require or args.forbid:
        from asptag.solve.demands import check

        for text in (*args.require, *args.forbid):
            check(text)
    if not args.rules:
        return ()
    from asptag.rules.rules import Rules, warnings

    rules = [Rules.load(path, args.encoding) for path in args.rules]
    for warning in warnings(rules):
        notice(warning)
    return tuple(rules)


def load_steered(args: argparse.Namespace) -> tuple[Parser, tuple[Rules, ...]]:
    """Return the parser and the rules that the options name."""
    rules = load_rules(args)
    return load_parser(args), rules
