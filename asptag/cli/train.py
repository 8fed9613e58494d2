"""asptag train: extract a probabilistic grammar from a treebank."""

from __future__ import annotations

import argparse
from collections import Counter
from collections.abc import Sequence

from asptag import files
from asptag.cli import options
from asptag.errors import AsptagError
from asptag.supertagging import model, storage, treebank
from asptag.supertagging.automata import Estimation, SiteModel
from asptag.supertagging.extra import library
from asptag.supertagging.heads import HeadRules
from asptag.supertagging.supertags import Sentence

_NAMED = 10
"""How many of the rejected sentences get a notice each."""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    usual = Estimation()
    parser.add_argument("treebanks", nargs="+", metavar="TREEBANK", help="CoNLL-U, or bracketed trees")
    parser.add_argument("-o", "--output", required=True, metavar="MODEL", help="the model file to write")
    parser.add_argument("--encoding", help="the encoding of files that are not Unicode, such as cp1252")
    parser.add_argument(
        "--head-rules", metavar="FILE", help="for bracketed trees whose labels are not Penn's"
    )
    group = parser.add_argument_group("probabilities")
    group.add_argument(
        "--sites",
        choices=[kind.value for kind in SiteModel],
        help=f"the model of a repeatable site ({usual.sites})",
    )
    group.add_argument(
        "--positions", type=_small, metavar="N", help=f"how many the positional model has ({usual.positions})"
    )
    group.add_argument("--order", type=_small, metavar="N", help=f"the n of the n-gram model ({usual.order})")
    group.add_argument(
        "--smoothing",
        type=_added,
        default=usual.smoothing,
        metavar="X",
        help=f"for add-X ({usual.smoothing})",
    )


def _small(text: str) -> int:
    if options.positive_number(text) > 20:
        raise argparse.ArgumentTypeError("must be at most 20")
    return int(text)


def _added(text: str) -> float:
    try:
        if 1e-12 <= float(text) <= 1e6:
            return float(text)
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"'{text}' is not a number from 1e-12 to 1e6")


def run(args: argparse.Namespace) -> int:
    estimation = _estimation(args)
    library("python-crfsuite")
    if args.output == "-":
        raise AsptagError("a model is not text; give -o a file")
    options.protect(args.output, *args.treebanks, args.head_rules)
    rules = HeadRules()
    if args.head_rules:
        rules = HeadRules(files.normalize(files.read_text(args.head_rules, args.encoding)), args.head_rules)
    with files.replacing(args.output) as stream:  # Opened first, so that a bad path wastes no training.
        sentences = [
            sentence for path in args.treebanks for sentence in treebank.read(path, args.encoding, rules)
        ]
        rejected = [sentence for sentence in sentences if sentence.fault]
        for sentence in rejected[:_NAMED]:
            options.notice(f"{sentence.source}: rejected: {sentence.fault}")
        for fault, count in Counter(sentence.fault for sentence in rejected[_NAMED:]).items():
            options.notice(f"{count} more rejected: {fault}")
        trained = model.train(sentences, estimation, rules.text)
        storage.write(trained, stream.buffer)
    _report(sentences, trained)
    return 0


def _estimation(args: argparse.Namespace) -> Estimation:
    usual = Estimation()
    implied = SiteModel.POSITIONAL if args.positions else SiteModel.NGRAM if args.order else usual.sites
    sites = SiteModel(args.sites or implied)
    for option, owner in (("positions", SiteModel.POSITIONAL), ("order", SiteModel.NGRAM)):
        if getattr(args, option) and sites is not owner:
            raise AsptagError(f"--{option} is for --sites {owner}")
    return Estimation(sites, args.positions or usual.positions, args.order or usual.order, args.smoothing)


def _report(sentences: Sequence[Sentence], trained: model.Model) -> None:
    def share(count: int) -> str:
        return f"{count} ({count / len(sentences):.1%})"

    print("sentences", len(sentences))
    print("rejected", share(sum(bool(sentence.fault) for sentence in sentences)))
    if not sentences[0].phrase:
        print(
            "non-projective, lifted", share(sum(sentence.lifted for sentence in sentences if sentence.uses))
        )
    print("tokens", sum(trained.frequencies))
    print("words", len(trained.lexicon))
    print(f"supertags {len(trained.supertags)} ({trained.frequencies.count(1)} seen once)")
