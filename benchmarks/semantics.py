"""Counting and ranking a sentence with 15 modifiers that carry frames.

python -m benchmarks.semantics
"""

from __future__ import annotations

import time

from tabulate import tabulate

import asptag
from asptag import formats

GRAMMAR = """
#include frames
word of: <modifier> [head=?x, object=?y] means { ?x [owner=?y] }
word at: <modifier> [head=?x, object=?y] means { ?x [location=?y & [place]] }
"""
MODIFIERS = {
    "relations and types": "in the kitchen near Rex with a salad",
    "relations": "near the dog in the kitchen near Sam",
    "attributes whose values unify": "of Kim at the garden of Kim",
    "an attribute whose values clash": "at the kitchen at the garden at the garden",
}


def main() -> None:
    parser, rows = asptag.Parser(formats.read_string(GRAMMAR)), []
    parser.parse("Kim eats").best()
    for kind, three in MODIFIERS.items():
        began = time.process_time()
        forest = parser.parse("Kim eats the pizza" + f" {three}" * 5)
        count, _ = forest.count(), forest.best()
        rows.append([kind, f'"{three}"', f"{count:,}", f"{time.process_time() - began:.2f} s"])
    print(tabulate(rows, ["the modifiers carry", "five times", "readings", "CPU time"], "github"))


if __name__ == "__main__":
    main()
