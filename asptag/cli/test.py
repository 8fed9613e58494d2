"""asptag test: a regression run."""

from __future__ import annotations

import argparse

from asptag.cli import options, steering
from asptag.errors import AsptagError, Source
from asptag.output.result import Status
from asptag.progress import Progress
from asptag.rules.preferences import warnings_for
from asptag.workbench import regression, saving, suite


def add_arguments(parser: argparse.ArgumentParser) -> None:
    rows = "rows of COUNT<TAB>sentence, sentence or *sentence (NAME.tsv beside the grammar)"
    parser.add_argument("suite", nargs="?", metavar="SUITE", help=rows)
    parser.add_argument("--update", action="store_true", help="rewrite the counts and the best readings")
    parser.add_argument("--all", action="store_true", help="list the trees that no sentence uses")
    parser.add_argument("--examples", action="store_true", help="offer a sentence for each of those trees")
    add_rules(parser)
    steering.add_prefer(parser, "the preferences that rank the readings")
    options.add_workers(parser)
    options.add_tokenized(parser)
    options.add_output(parser)
    options.add_grammar(parser)


def add_rules(parser: argparse.ArgumentParser) -> None:
    """Add `--with` alone. Demands name a sentence's words, so they make no sense for a whole suite."""
    parser.add_argument(
        "--with", dest="rules", action="append", default=[], metavar="FILE.lp", help="your ASP rules"
    )
    parser.set_defaults(require=[], forbid=[])


def run(args: argparse.Namespace) -> int:
    read = suite.read(args.suite or suite.beside(args.grammar), args.encoding)
    if args.update:
        saving.check_writable(read.path)
    parser, rules = steering.load_steered(args)
    for message in (*read.notices, *warnings_for(rules, args.prefer, parser.grammar)):
        options.notice(message)
    trials = regression.trials(parser, read.rows, args.tokenized, options.limits(args), rules, args.prefer)
    done, changed = [], {}
    with options.output(args) as stream:
        with Progress(len(read.rows)) as progress:
            for trial in trials:
                done.append(trial)
                if args.update and trial.updated() != trial.row:
                    changed[trial.row.line] = trial.updated()
                if remark := regression.remark(trial, read.path, trial.row.line in changed):
                    progress.clear()
                    stream.write(remark)
                    stream.flush()
                progress.advance()
        if warning := regression.numbered(read, done):
            if changed:
                raise AsptagError(f"nothing is updated, as {warning}", Source(read.path))
            options.notice(f"{read.path}: {warning}")
        if changed:
            suite.update(read, changed.values())
        mended = sum(not trial.passed and trial.row.line in changed for trial in done)
        stream.writelines(regression.summary(done, parser.grammar, mended, args.all))
        stream.writelines(regression.examples(done, parser) if args.examples else ())
    statuses = {trial.status for trial in done if not trial.passed and trial.row.line not in changed}
    return 3 if Status.LIMIT in statuses else 2 if Status.ERROR in statuses else int(bool(statuses))
