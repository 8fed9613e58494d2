"""What XTAG's ranking costs: the times of docs/ranking.md.

    python -m benchmarks.ranking XTAG

Times are processor time. The grammar is cached first, and Python must be allowed to keep its bytecode.
"""

from __future__ import annotations

import argparse
import os
import statistics
import subprocess
import sys
import time

import asptag

SHORT = "The old man reads books in the library"
LONG = (
    "The students who passed the exam in the spring said that they would like to visit the old town and "
    "the museum with their teacher before the end of the year"
)


def whole_process(*words: str) -> float:
    before = os.times()
    subprocess.run([sys.executable, "-m", "asptag", *words], check=True, stdout=subprocess.DEVNULL)
    after = os.times()
    return after.children_user + after.children_system - before.children_user - before.children_system


def main() -> None:
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("xtag")
    xtag = arguments.parse_args().xtag
    parser = asptag.Parser(xtag)
    for flags in ([], ["--ranking", "none"]):
        seconds = statistics.median(whole_process("best", "-g", xtag, *flags, SHORT) for _ in range(7))
        print(f"best {' '.join(flags)}: {seconds:.2f} s for the whole process")
    parser.parse(SHORT).best()
    began = time.process_time()
    forest = parser.parse(LONG)
    count, parsed = forest.count(), time.process_time()
    forest.best()
    print(f"{len(forest.tokens)} tokens, {count} derivations:", end=" ")
    print(f"{parsed - began:.2f} s to parse, {time.process_time() - parsed:.2f} s to rank")


if __name__ == "__main__":
    main()
