"""asptag train: extract a probabilistic grammar from a treebank."""

from __future__ import annotations

import argparse

from asptag.cli import options
from asptag.learning.supertagger.training import train
from asptag.models.supertagger.automata import Estimation, SiteModel


def add_arguments(parser: argparse.ArgumentParser) -> None:
    usual = Estimation()
    parser.add_argument("treebanks", nargs="+", metavar="TREEBANK", help="CoNLL-U, or bracketed trees")
    parser.add_argument("-o", "--output", required=True, metavar="MODEL", help="the model file to write")
    parser.add_argument("--encoding", help="the encoding of files that are not Unicode, such as cp1252")
    parser.add_argument(
        "--head-rules", metavar="FILE", help="for bracketed trees whose labels are not Penn's"
    )
    parser.add_argument(
        "--epochs", type=int, metavar="N", help="how often the supertagger reads the treebank (by its size)"
    )
    group = parser.add_argument_group("learning from plain text too")
    group.add_argument(
        "--teacher", metavar="MODEL", help="a language model: its folder, or its name at the Hugging Face Hub"
    )
    group.add_argument(
        "--text", action="append", default=[], metavar="FILE", help="sentences for the teacher to parse"
    )
    group = parser.add_argument_group("probabilities")
    group.add_argument(
        "--sites",
        choices=[kind.value for kind in SiteModel],
        help=f"the model of a repeatable site ({usual.sites})",
    )
    group.add_argument(
        "--positions", type=int, metavar="N", help=f"how many the positional model has ({usual.positions})"
    )
    group.add_argument("--order", type=int, metavar="N", help=f"the n of the n-gram model ({usual.order})")
    group.add_argument(
        "--smoothing",
        type=float,
        default=usual.smoothing,
        metavar="X",
        help=f"for add-X ({usual.smoothing})",
    )


def run(args: argparse.Namespace) -> int:
    names = (
        "sites",
        "positions",
        "order",
        "smoothing",
        "epochs",
        "head_rules",
        "teacher",
        "text",
        "encoding",
    )
    print(train(args.treebanks, args.output, notify=options.notice, **{n: getattr(args, n) for n in names}))
    return 0
