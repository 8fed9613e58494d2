"""`asptag convert`: write a grammar as .tag or as XMG."""

from __future__ import annotations

import argparse
import os
from dataclasses import replace

from asptag import files
from asptag.cli import options
from asptag.errors import AsptagError, Source
from asptag.loading import with_start


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_grammar(parser)
    options.add_jobs(parser)
    parser.add_argument(
        "-o",
        "--output",
        metavar="OUT",
        help="a .tag file, or a folder or .xml file for XMG (standard output)",
    )
    parser.add_argument(
        "-f", "--format", choices=["tag", "xmg"], help="the format to write, if OUT does not tell"
    )


def run(args: argparse.Namespace) -> int:
    path = None if args.output == "-" else args.output
    kind = args.format or _format_of(path)
    if kind == "xmg" and not path:
        raise AsptagError("an XMG grammar is several files; name their folder with -o")
    grammar = options.load_grammar(args)
    if args.start:
        grammar, category = with_start(grammar, args.start)
        grammar = replace(grammar, start=category or grammar.start)
    if kind == "xmg" and path:
        from asptag.formats.xmg import writer as xmg

        with files.guarding(*xmg.targets(path)):
            files.protect(*grammar.files)
        warnings = xmg.dump(grammar, path)
    else:
        from asptag.formats.tag import writer as tag

        with options.output(args, utf8=True) as stream:
            warnings = tag.write(grammar, stream)
    for warning in warnings:
        options.notice(f"warning: {warning}")
    return 0


def _format_of(path: str | None) -> str:
    if path is None or (os.path.exists(path) and not os.path.isfile(path) and not os.path.isdir(path)):
        return "tag"
    suffix = os.path.splitext(path)[1].lower()
    if os.path.isdir(path) or suffix in (".xml", ".xmg") or not (suffix or os.path.exists(path)):
        return "xmg"
    if suffix != ".tag":
        raise AsptagError(
            "the name does not tell the format; give --format tag or --format xmg", Source(path)
        )
    return "tag"
