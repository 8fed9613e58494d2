"""The report of `asptag lexicalize`, which compares a lexicalization with the one on head words."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from heapq import nsmallest
from itertools import zip_longest
from typing import Any

from asptag.output.characters import visible
from asptag.selection.lexicalization.rules import Lexicalization, Problem, selected

Report = dict[str, Any]
_SIDES = ("head", "optimized")
_HEAVIEST = 5


def report(problem: Problem, found: Lexicalization, text: Sequence[set[str]] | None) -> Report:
    """Return the report's figures as plain data. `text` has the words of each sentence."""
    several = [number for number, rule in enumerate(problem.rules) if rule.weight > 1]

    def side(anchors: Sequence[str]) -> Report:
        loads = problem.loads(anchors)
        figures = {
            "threshold": max(loads.values(), default=0),
            "loads": sorted(Counter(loads.values()).items()),
            "heaviest": nsmallest(_HEAVIEST, loads.items(), key=lambda pair: (-pair[1], pair[0])),
        }
        if text is not None:
            figures["selected"] = selected([anchors[number] for number in several], text)
        return figures

    return {
        "rules": len(problem.rules),
        "multiword": len(several),
        "words": len({word for rule in problem.rules for word in rule.words}),
        "bound": found.bound,
        "optimal": found.threshold == found.bound,
        "head": side(problem.heads()),
        "optimized": side(found.anchors),
    }


def blocks(figures: Report) -> Iterator[str]:
    from tabulate import tabulate

    sides, headers = [figures[name] for name in _SIDES], ["on head words", "optimized"]
    above = sides[1]["threshold"] - figures["bound"]
    yield (
        f"rules: {figures['rules']}, with several words: {figures['multiword']}, words: {figures['words']}\n"
        f"threshold: {sides[1]['threshold']}, lower bound: {figures['bound']}"
        f" ({f'at most {above} above the optimum' if above else 'optimal'})"
    )
    rows = [["threshold", *(side["threshold"] for side in sides)]]
    # Loads are grouped by their number of binary digits: 1, 2-3, 4-7 and so on.
    bands: list[Counter[int]] = [Counter() for _ in sides]
    for band, side in zip(bands, sides, strict=True):
        for load, words in side["loads"]:
            band[load.bit_length()] += words
    for size in sorted(bands[0] + bands[1]):
        span = f"{1 << size - 1}-{(1 << size) - 1}" if size > 1 else "1"
        rows.append([f"words with load {span}", *(band[size] for band in bands)])
    if "selected" in sides[0]:
        rows.append(["rules selected in the text", *(side["selected"] for side in sides)])
    yield tabulate(rows, ["", *headers])
    heaviest = ([f"{visible(word)} {load}" for word, load in side["heaviest"]] for side in sides)
    yield tabulate(zip_longest(*heaviest), [f"heaviest {headers[0]}", headers[1]], disable_numparse=True)
    if sides[0].get("selected"):
        yield f"no longer selected: {1 - sides[1]['selected'] / sides[0]['selected']:.0%}"
