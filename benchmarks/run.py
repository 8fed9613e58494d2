"""The speed table of docs/performance.md: python -m benchmarks.run [--no-reference] [--shared FOLDER]

Every figure comes from the installed command, in a process of its own, with the grammar cached.
"""

from __future__ import annotations

import argparse
import compileall
import math
import os
import random
import re
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from tabulate import tabulate

from asptag import resources
from asptag.runs.memory import resident_memory
from asptag.timing import STAGES

COMMAND = [sys.executable, "-m", "asptag"]
Word = str | int | Path


@dataclass(frozen=True)
class Run:
    whole: float
    """Seconds, from the start of the process to its end."""
    loaded: float
    """Seconds, once the grammar is loaded."""
    stages: dict[str, float]
    megabytes: int
    output: str


@dataclass(frozen=True)
class Row:
    work: str
    result: str
    target: str
    met: bool | None
    run: Run | None = None


def asptag(*words: Word, times: int = 1) -> Run:
    """The median of some runs."""
    runs = []
    for _ in range(times):
        with tempfile.TemporaryFile("w+", encoding="utf-8") as output:
            began = time.perf_counter()
            done = subprocess.run(
                [*COMMAND, *map(str, words), "--stats"], stdout=output, stderr=subprocess.PIPE
            )
            whole, report = time.perf_counter() - began, done.stderr.decode()
            output.seek(0)
            found = re.search(r"sentences: \d+ in (\S+) s.*\n.*seconds: (.*)\n.*memory: (\d+)", report)
            if done.returncode > 1 or not found:
                sys.exit(report)
            stages = {name: float(value) for name, value in map(str.split, found[2].split(", "))}
            runs.append(Run(whole, float(found[1]) - stages["load"], stages, int(found[3]), output.read()))
    return sorted(runs, key=lambda run: run.whole)[times // 2]


def phrases(count: int) -> str:
    return "John saw the man" + " with the telescope" * count


def xtag_rows(shared: Path, with_reference: bool) -> Iterator[Row]:
    grammar = ("-g", shared / "data/xtag-english")
    asptag("count", *grammar, "John sleeps")
    for name, factor in (("report", 10), ("long", 8)):
        suite = shared / f"suites/xtag-{name}.tsv"
        run = asptag("count", *grammar, "-i", suite, times=3)
        if run.output != suite.read_text():
            sys.exit(f"a count of {suite} is wrong")
        result, met = f"{run.loaded:.1f} s", None
        if with_reference:
            slow = reference(shared, suite)
            result += f", {slow / run.loaded:.1f}× the reference ({slow:.0f} s)"
            met = slow / run.loaded >= factor and run.megabytes < 1024
        yield Row(f"count xtag-{name}", result, f"{factor}×", met, run)
    best = asptag("best", *grammar, "-i", suite, times=3)
    ratio = best.loaded / run.loaded
    yield Row("best xtag-long", f"{best.loaded:.1f} s, {ratio:.2f}× count", "2× at most", ratio <= 2, best)
    run = asptag("best", *grammar, "John loves Mary", times=7)
    yield Row("short sentence, XTAG", f"{run.whole:.2f} s", "1 s", run.whole < 1, run)


def reference(shared: Path, suite: Path) -> float:
    command = [
        sys.executable,
        "-B",
        str(shared / "reference/reference.py"),
        str(shared / "data/xtag-english"),
    ]
    output = subprocess.run(
        command, input=suite.read_text(), capture_output=True, text=True, check=True
    ).stdout
    return sum(float(line.split("\t")[2]) for line in output.splitlines())


def small_rows(shared: Path) -> Iterator[Row]:
    grammar = ("-g", shared / "data/xmg/pp")
    run = asptag("best", phrases(1), times=7)
    yield Row("short sentence, english", f"{run.whole:.2f} s", "0.35 s", run.whole < 0.35, run)
    run = asptag("parse", *grammar, "--format", "json", phrases(8), times=5)
    yield Row("4,862 derivations as JSON", f"{run.whole:.2f} s", "1.5 s", run.whole < 1.5, run)
    run = asptag("count", *grammar, phrases(10), times=5)
    yield Row("count 10 phrases, loaded", f"{run.loaded:.3f} s", "0.15 s", run.loaded < 0.15, run)
    for count, limit in ((12, 2), (20, 10)):
        run = asptag("best", phrases(count), times=3)
        yield Row(
            f"best {count} phrases, english", f"{run.whole:.2f} s", f"{limit} s", run.whole < limit, run
        )


def growth_row(name: str, grammar: Word, times: int) -> Row:
    sizes = (2, 4, 7, 12, 17, 22, 27, 32)
    runs = [asptag("count", "-g", grammar, phrases(count), times=times) for count in sizes]
    points = [(math.log(4 + 3 * count), math.log(run.loaded)) for count, run in zip(sizes, runs, strict=True)]
    # Fixed costs flatten the start of the curve, so its upper half is fitted apart too.
    whole, late = (
        statistics.linear_regression(*zip(*some, strict=True)).slope for some in (points, points[-4:])
    )
    return Row(f"growth, {name}", f"n^{whole:.1f} (n^{late:.1f} from 55 tokens)", "n^3", whole <= 3, runs[-1])


def jobs_row(shared: Path, copies: int) -> Row:
    """The machine's speed drifts, so runs take turns, and the ratio is the median of three pairs."""
    with tempfile.NamedTemporaryFile("w") as corpus:
        sentences = (shared / "suites/xtag-report.tsv").read_text().splitlines(keepends=True) * copies
        corpus.writelines(sentences)
        corpus.flush()
        words: Sequence[Word] = ("count", "-g", shared / "data/xtag-english", "-i", corpus.name)
        pairs = [(asptag(*words), asptag(*words, "--jobs", 2)) for _ in range(3)]
    one, two = sorted(pairs, key=lambda pair: pair[0].loaded / pair[1].loaded)[1]
    ratio = one.loaded / two.loaded
    result = f"{ratio:.2f}× ({one.loaded:.1f} s against {two.loaded:.1f} s)"
    return Row(f"--jobs 2, {len(sentences):,} sentences", result, "1.7×", ratio >= 1.7, two)


def memory_row() -> Row:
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
    early, late = max(held[:100]) >> 20, max(held[100:]) >> 20
    return Row("10,000 sentences", f"{early} MB by 1,000, {late} MB by 10,000", "flat", late <= early * 1.1)


def _family_memory(pid: int) -> int:
    children = subprocess.run(["pgrep", "-P", str(pid)], capture_output=True).stdout.split()
    return sum(map(resident_memory, [pid, *map(int, children)]))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--shared", type=Path, default=os.environ.get("ASPTAG_SHARED", "../shared"))
    parser.add_argument("--no-reference", action="store_true", help="skip the reference, which takes minutes")
    args = parser.parse_args()
    if not (args.shared / "data/xtag-english").is_dir():
        sys.exit(
            f"the benchmarks need the grammars and suites in {args.shared}; name their folder with --shared"
        )
    compileall.compile_dir(Path(resources.__file__).parent, quiet=2)  # As installing a wheel does.
    asptag("count", "John sleeps")
    rows = [*xtag_rows(args.shared, not args.no_reference), *small_rows(args.shared)]
    rows += [growth_row("xmg/pp", args.shared / "data/xmg/pp", 5), growth_row("english", "english", 5)]
    rows += [growth_row("XTAG", args.shared / "data/xtag-english", 1)]
    rows += [jobs_row(args.shared, 1), jobs_row(args.shared, 5), memory_row()]
    verdicts = {True: "yes", False: "no", None: ""}
    results = [(row.work, row.result, row.target, verdicts[row.met]) for row in rows]
    print(tabulate(results, ["work", "result", "target", "met"], "github"), end="\n\n")
    stages = [(row.work, *row.run.stages.values(), row.run.megabytes) for row in rows if row.run]
    print(tabulate(stages, ["work", *STAGES, "peak MB"], "github", floatfmt=".2f"))


if __name__ == "__main__":
    main()
