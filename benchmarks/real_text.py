"""XTAG on real text: python -m benchmarks.real_text [count] [robust] --release COMMAND

The sentences are the clauses of a GUM file. Times are processor time, which a busy machine disturbs least.
"""

from __future__ import annotations

import argparse
import os
import resource
import statistics
import subprocess
import sys
import time
from collections.abc import Sequence
from pathlib import Path

from tabulate import tabulate

import asptag
from asptag import collector
from asptag.runs.memory import peak_memory

_LENGTHS = ((3, 15), (16, 30))


def clauses(shared: Path, part: str, low: int, high: int) -> list[str]:
    script, treebank = shared / "reference/brackets.py", shared / f"data/treebanks/gum/{part}.ptb"
    command = [sys.executable, "-B", str(script), "sentences", str(treebank), str(low), str(high)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout.splitlines()


def timed(command: Sequence[str], sentences: Sequence[str]) -> tuple[float, list[str]]:
    """Return the processor time of a new process and its workers, and the count of each sentence."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    text = "".join(f"{sentence}\n" for sentence in sentences)
    done = subprocess.run(
        [*command, "--tokenized", "-i", "-"], input=text, capture_output=True, encoding="utf-8"
    )
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    counts = [line.partition("\t")[0] for line in done.stdout.splitlines()]
    if len(counts) != len(sentences):
        sys.exit(done.stderr)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime, counts


def count_table(grammar: Path, texts: dict[str, list[str]], release: str, rounds: int) -> str:
    """The three commands take turns, and each figure is the median of the rounds."""
    ours = [sys.executable, "-m", "asptag", "count", "-g", str(grammar), "--as-published"]
    commands = [[release, "count", "-g", str(grammar)], [*ours, "--filter", "order"], ours]
    for command in commands:
        timed(command, ["John sleeps"])  # This fills the cache.
    rows = []
    for name, sentences in texts.items():
        runs = [[timed(command, sentences) for command in commands] for _ in range(rounds)]
        for sentence, *counts in zip(sentences, *(run[1] for run in runs[0]), strict=True):
            if len(set(counts)) > 1:
                sys.exit(f"the counts {', '.join(counts)} differ for: {sentence}")
        old, order, new = (statistics.median(run[0] for run in each) for each in zip(*runs, strict=True))
        parsed = sum(count != "0" for count in runs[0][0][1])
        rows.append([name, len(sentences), parsed, old, order, new, old / new])
    headers = ["text", "sentences", "parsed", "0.1.0, s", "`--filter order`, s", "default, s", "speed-up"]
    return tabulate(rows, headers, "github", floatfmt=".1f")


def robust_table(grammar: Path, texts: dict[str, list[str]]) -> str:
    """One parser takes every sentence, so the memory is the most that a worker would hold by then."""
    parser, rows = asptag.Parser(grammar, robust=True), []
    collector.settle()
    for name, sentences in texts.items():
        seconds, whole = [], 0
        for sentence in sentences:
            began = time.process_time()
            forest = parser.parse(sentence, tokenized=True)
            whole += forest.best() is not None and not forest.partial
            seconds.append(time.process_time() - began)
        spread = (statistics.median(seconds), statistics.mean(seconds), max(seconds))
        rows.append([name, len(sentences), whole, *spread, peak_memory() >> 20])
    headers = ["text", "sentences", "parsed whole", "median, s", "mean, s", "slowest, s", "peak MB"]
    return tabulate(rows, headers, "github", floatfmt=".2f")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tables", nargs="*", default=["count", "robust"])
    parser.add_argument("--release", help="the asptag command of release 0.1.0, in another environment")
    parser.add_argument("--shared", type=Path, default=os.environ.get("ASPTAG_SHARED", "../shared"))
    parser.add_argument("--part", default="dev", help="the GUM file: dev, or train for tuning")
    parser.add_argument("--every", type=int, default=1, metavar="N", help="take every Nth sentence")
    parser.add_argument("--rounds", type=int, default=3, help="how often each count command runs")
    args = parser.parse_args()
    if "count" in args.tables and not args.release:
        parser.error("the count table needs --release")
    grammar = args.shared.resolve() / "data/xtag-english"
    texts = {
        f"GUM, {low}-{high} tokens": clauses(args.shared, args.part, low, high)[:: args.every]
        for low, high in _LENGTHS
    }
    if "count" in args.tables:
        suite = (args.shared / "suites/xtag-report.tsv").read_text("utf-8").splitlines()
        report = {"xtag-report": [row.partition("\t")[2] for row in suite][:: args.every]}
        print(count_table(grammar, texts | report, args.release, args.rounds), end="\n\n", flush=True)
    if "robust" in args.tables:
        print(robust_table(grammar, texts))


if __name__ == "__main__":
    main()
