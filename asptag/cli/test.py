"""asptag test: a regression run."""

from __future__ import annotations

import argparse
import os

from asptag.cli import options
from asptag.errors import AsptagError
from asptag.output.result import Status
from asptag.progress import Progress
from asptag.workbench import regression, suite


def add_arguments(parser: argparse.ArgumentParser) -> None:
    rows = "rows of COUNT<TAB>sentence, sentence or *sentence (NAME.tsv beside the grammar)"
    parser.add_argument("suite", nargs="?", metavar="SUITE", help=rows)
    parser.add_argument("--update", action="store_true", help="rewrite the counts and the best readings")
    parser.add_argument("--all", action="store_true", help=f"list every unused tree, not {regression.SHOWN}")
    options.add_workers(parser)
    options.add_tokenized(parser)
    options.add_output(parser)
    options.add_grammar(parser)


def run(args: argparse.Namespace) -> int:
    read = suite.read(args.suite or suite.beside(args.grammar), args.encoding)
    if args.update and not os.path.isfile(read.path):
        raise AsptagError("--update needs a suite that is a file")
    parser = options.load_parser(args)
    options.protect(args.output, read.path, *parser.grammar.files)
    done, changed = [], {}
    with options.output(args) as stream:
        with Progress(len(read.rows)) as progress:
            for trial in regression.trials(parser, read.rows, args.tokenized, options.limits(args)):
                done.append(trial)
                if args.update and trial.updated() != trial.row:
                    changed[trial.row.line] = trial.updated()
                if remark := regression.remark(trial, read.path, trial.row.line in changed):
                    progress.clear()
                    stream.write(remark)
                    stream.flush()
                progress.advance()
        if changed:
            suite.update(read, changed.values())
        mended = sum(not trial.passed and trial.row.line in changed for trial in done)
        stream.writelines(regression.summary(done, parser.grammar, mended, args.all))
    statuses = {trial.status for trial in done if not trial.passed and trial.row.line not in changed}
    return 3 if Status.LIMIT in statuses else 2 if Status.ERROR in statuses else int(bool(statuses))
