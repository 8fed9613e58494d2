"""`asptag compile`: write a metagrammar's entries as XMG's XML."""

from __future__ import annotations

import argparse
import os

from asptag.cli import options
from asptag.errors import AsptagError
from asptag.formats.mg import reader, writer


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("source", metavar="FILE.mg", help="a metagrammar of trees, frames, lemmas or forms")
    options.add_output(parser)
    parser.add_argument("--hierarchy", metavar="FILE", help="also write the type hierarchy of the frames")
    options.add_dialect(parser)
    parser.add_argument("--encoding", help="the encoding of files that are not Unicode (latin-1)")
    options.add_jobs(parser)


def run(args: argparse.Namespace) -> int:
    program = reader.read(args.source, args.encoding, args.dialect)
    if args.hierarchy and args.output and os.path.realpath(args.hierarchy) == os.path.realpath(args.output):
        raise AsptagError("the entries and the hierarchy need a file each")
    with options.output(args, utf8=True) as stream:
        messages = writer.write(program, stream, args.hierarchy, args.jobs)
    for message in messages:
        options.notice(message)
    return 0
