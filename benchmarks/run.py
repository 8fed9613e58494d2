"""The tables of docs/performance.md: python -m benchmarks.run [reference] [commands] [growth] [jobs] [memory]

Times are processor time, with the grammar cached, except where two jobs are compared with one.
"""

from __future__ import annotations

import argparse
import compileall
import math
import os
import random
import re
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from tabulate import tabulate

import asptag
from asptag import resources
from asptag.runs.memory import resident_memory
from asptag.timing import STAGES

COMMAND = [sys.executable, "-m", "asptag"]
Word = str | int | Path
Row = tuple[object, ...]


class Run(NamedTuple):
    seconds: float
    """The processor time of the process and its workers, from start to end."""
    wall: float
    output: str
    report: str


def run(*command: Word, times: int = 1, given: str = "") -> Run:
    """Return the median of some runs of a command."""
    runs = []
    for _ in range(times):
        before, began = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter()
        done = subprocess.run(list(map(str, command)), input=given, capture_output=True, encoding="utf-8")
        after, wall = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter() - began
        if done.returncode > 1:
            sys.exit(done.stderr)
        seconds = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
        runs.append(Run(seconds, wall, done.stdout, done.stderr))
    return sorted(runs)[times // 2]


def phrases(count: int) -> str:
    return "John saw the man" + " with the telescope" * count


def published(shared: Path) -> tuple[Word, ...]:
    return ("-g", shared / "data/xtag-english", "--as-published")


def reference_rows(shared: Path, every: int) -> Iterator[Row]:
    """Each parser's time for one short sentence is taken off, so that starting and loading do not count."""
    ours = (*COMMAND, "count", *published(shared), "--stats", "-i", "-")
    reference = (sys.executable, "-B", shared / "reference/reference.py", shared / "data/xtag-english")
    loading = run(*ours, given="John sleeps\n", times=3).seconds
    slow_loading = run(*reference, given="John sleeps\n").seconds
    rows = (shared / "suites/xtag-report.tsv").read_text("utf-8").splitlines(keepends=True)[::every]
    counted = run(*ours, given=(suite := "".join(rows)), times=3)
    if counted.output != suite:
        sys.exit("a count of xtag-report is wrong")
    slow = run(*reference, given=suite).seconds - slow_loading
    ratio = f"{slow:.0f} s, {slow / (counted.seconds - loading):.0f} times as long"
    stages = {stage: float(value) for stage, value in re.findall(r"(\w+) (\d+\.\d+)", counted.report)}
    shares = [f"{stages[each] / sum(stages[s] for s in STAGES[1:4]):.0%}" for each in STAGES[1:4]]
    megabytes = counted.report.rpartition("memory: ")[2].strip()
    yield len(rows), f"{counted.seconds - loading:.1f} s", ratio, *shares, megabytes


def command_rows(shared: Path) -> Iterator[Row]:
    commands: dict[str, tuple[Word, ...]] = {
        "`best`, 7 words, `english`": ("best", phrases(1)),
        "`best`, 3 words, XTAG as published": ("best", *published(shared), "John loves Mary"),
        "`best`, 3 words, XTAG corrected and ranked": ("best", *published(shared)[:2], "John loves Mary"),
        "`best`, 20 prepositional phrases, `english`": ("best", phrases(20)),
        "`parse --format json`, 4,862 derivations, `xmg/pp`": (
            *("parse", "-g", shared / "data/xmg/pp", "--format", "json", phrases(8)),
        ),
    }
    for name, words in commands.items():
        yield name, f"{run(*COMMAND, *words, times=5).seconds:.2f} s"


def growth_rows(shared: Path) -> Iterator[Row]:
    grammars = {
        "`xmg/pp`": asptag.load(shared / "data/xmg/pp"),
        "`english`": asptag.load("english"),
        "XTAG as published": asptag.load(shared / "data/xtag-english", as_published=True),
    }
    for name, grammar in grammars.items():
        parser, points = asptag.Parser(grammar), []
        parser.parse(phrases(4)).count()
        for count in (7, 12, 17, 22, 27, 32):
            began = time.process_time()
            parser.parse(phrases(count)).count()
            points.append((math.log(4 + 3 * count), math.log(seconds := time.process_time() - began)))
        slope = statistics.linear_regression(*zip(*points, strict=True)).slope
        yield name, f"n^{slope:.1f}", f"{seconds:.2f} s"


def jobs_rows(shared: Path) -> Iterator[Row]:
    """This is wall time, so it needs a machine with two idle cores."""
    corpus = (shared / "suites/xtag-report.tsv").read_text("utf-8") * 5
    for jobs in (1, 2):
        wall = run(*COMMAND, "count", *published(shared), "--jobs", jobs, "-i", "-", given=corpus).wall
        yield jobs, f"{wall:.1f} s"


def memory_rows() -> Iterator[Row]:
    """The command and its worker together, looked at after every tenth of 10,000 different sentences."""
    rng = random.Random(0)

    def noun() -> str:
        return f"the {rng.choice(['', 'old ', 'quick '])}{rng.choice(['man', 'woman', 'dog', 'cat', 'book'])}"

    def sentence() -> str:
        modifiers = (f" {rng.choice(['with', 'in', 'near'])} {noun()}" for _ in range(rng.randint(1, 3)))
        return (
            f"{noun()} {rng.choice(['saw', 'likes', 'has seen', 'will kick'])} {noun()}{''.join(modifiers)}\n"
        )

    sentences: dict[str, None] = {}
    while len(sentences) < 10_000:
        sentences[sentence()] = None
    with tempfile.NamedTemporaryFile("w") as corpus:
        corpus.writelines(sentences)
        corpus.flush()
        command = [*COMMAND, "best", "--format", "json", "-i", corpus.name]
        with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
            assert process.stdout is not None
            held = [_family_memory(process.pid) for i, _ in enumerate(process.stdout) if i % 10 == 0]
    yield f"{max(held[:100]) >> 20} MB", f"{max(held[100:]) >> 20} MB"


def _family_memory(pid: int) -> int:
    children = subprocess.run(["pgrep", "-P", str(pid)], capture_output=True).stdout.split()
    return sum(map(resident_memory, [pid, *map(int, children)]))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tables", nargs="*", default=["reference", "commands", "growth", "jobs", "memory"])
    parser.add_argument("--shared", type=Path, default=os.environ.get("ASPTAG_SHARED", "../shared"))
    parser.add_argument("--every", type=int, default=1, metavar="N", help="every Nth sentence of the suite")
    args = parser.parse_args()
    if not (args.shared / "data/xtag-english").is_dir():
        sys.exit(
            f"the benchmarks need the grammars and suites in {args.shared}; name their folder with --shared"
        )
    compileall.compile_dir(Path(resources.__file__).parent, quiet=2)  # As installing a wheel does.
    tables = {
        "reference": (
            reference_rows(args.shared, args.every),
            ["sentences", "`count`", "the reference", *STAGES[1:4], "peak memory"],
        ),
        "commands": (command_rows(args.shared), ["command", "whole process"]),
        "growth": (growth_rows(args.shared), ["grammar", "growth", "100 tokens"]),
        "jobs": (jobs_rows(args.shared), ["`--jobs`", "1,025 sentences"]),
        "memory": (memory_rows(), ["by 1,000 sentences", "by 10,000"]),
    }
    for name in args.tables:
        print(tabulate(*tables[name], "github"), end="\n\n", flush=True)


if __name__ == "__main__":
    main()
