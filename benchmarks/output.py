"""CPU time and size of each output format, for derivations that are already at hand.

python -m benchmarks.output GRAMMAR SENTENCE
"""

from __future__ import annotations

import argparse
import time

from tabulate import tabulate

import asptag
from asptag.output import FORMATS, document, writer
from asptag.output.result import Result


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("grammar")
    options.add_argument("sentence")
    options.add_argument("--format", action="append", choices=FORMATS)
    args = options.parse_args()
    forest = asptag.Parser(asptag.load(args.grammar)).parse(args.sentence)
    derivations = list(forest)
    result = Result(args.sentence, tuple(forest.tokens), count=len(derivations), derivations=derivations)
    rows = []
    for name in args.format or FORMATS:
        render = writer(name).render
        start = time.process_time()
        size = sum(len(part.encode()) for part in document(name, render(result)))
        rows.append((name, time.process_time() - start, size / 1e6))
    print(f"{len(derivations)} derivations of {len(result.tokens)} words")
    print(tabulate(rows, headers=("format", "seconds", "MB"), floatfmt=".2f"))


if __name__ == "__main__":
    main()
