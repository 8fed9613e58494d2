"""The text of `asptag select`."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from decimal import Decimal

from tabulate import tabulate

from asptag.output.characters import digits, visible
from asptag.workbench.survey.record import Record
from asptag.workbench.survey.sentence import STAGES

_NAMED = 4
"""Trees that a row names."""
_PASSES = {"one-pass": "one pass", "unpinned": "two passes, no positions", "none": "two passes, positions"}


def _table(rows: Sequence[Sequence[object]], headers: Sequence[str], text: Sequence[int]) -> str:
    """`text` has the columns that are not numbers."""
    align = ["left" if column in text else "right" for column in range(len(headers))]
    cells = [[visible(str(cell)) for cell in row] for row in rows]
    return tabulate(cells, headers, colalign=align if rows else None, disable_numparse=True)


def sentence(record: Record, trees: bool) -> Iterator[str]:
    """Yield the blocks of one sentence's report."""
    words = record["words"]
    rows = [[*_word(word), *word["left"].values(), _parsed(word)] for word in words]
    rows.append(["", "all", *(sum(word["left"][stage] for word in words) for stage in STAGES), ""])
    yield _table(rows, ["", "word", *STAGES, "on a parse"], text=(1, len(STAGES) + 2))
    if trees:
        yield _table(list(_fates(words)), ["", "word", "tree", "anchors", "dropped by"], text=(1, 2, 3, 4))
    figures = [
        ["#lex", "selections of one tree for each word", digits(record["lex"])],
        ["#pol", "neutral selections", "unknown" if record["pol"] is None else digits(record["pol"])],
        ["#st.1", "states without left context", _states(record["automaton"])],
        ["#st.2", "states with left context", _states(record["left_automaton"])],
        ["", "derivations", digits(record["count"])],
    ]
    yield tabulate(figures, tablefmt="plain", colalign=("left", "left", "right"), disable_numparse=True)
    if "passes" in record:
        yield passes([record])


def _word(word: Record) -> tuple[object, str]:
    return (word["position"], word["word"]) if word["position"] else ("", "(no word)")


def _parsed(word: Record) -> str:
    names = list(dict.fromkeys(tree["name"] for tree in word["trees"] if tree["last"] == STAGES[-1]))
    return " ".join(names[:_NAMED]) + (f" and {len(names) - _NAMED} more" if len(names) > _NAMED else "")


def _fates(words: Sequence[Record]) -> Iterator[list[object]]:
    dropper = dict(zip(STAGES, (*STAGES[1:], ""), strict=True))
    for word in words:
        for tree in sorted(word["trees"], key=lambda tree: (-STAGES.index(tree["last"]), tree["name"])):
            yield [*_word(word), tree["name"], ",".join(map(str, tree["anchors"])), dropper[tree["last"]]]


def _states(size: Record) -> str:
    return f"{'' if size['exact'] else '>'}{size['states']}"


def passes(records: Sequence[Record]) -> str:
    """Joshi and Schabes's figure 3, summed over the sentences. Each change is from the row above."""
    rows: list[list[object]] = []
    above: Counter[str] = Counter()
    for mode in zip(*(record["passes"] for record in records), strict=True):
        sums = Counter({key: sum(each[key] for each in mode) for key in ("trees", "items", "derivations")})
        row: list[object] = [_PASSES[mode[0]["name"]]]
        for key in ("trees", "items"):
            row += [sums[key], f"{sums[key] / above[key] - 1:+.0%}" if above[key] else ""]
        rows.append([*row, digits(sums["derivations"])])
        above = sums
    return _table(rows, ["", "trees", "change", "items", "change", "derivations"], text=(0,))


def averages(records: Sequence[Record]) -> Iterator[str]:
    """Means for each length of sentence, as in figure 4 of Gardent et al."""
    groups: dict[object, Sequence[Record]] = {}
    for length in sorted({len(record["tokens"]) for record in records}):
        groups[length] = [record for record in records if len(record["tokens"]) == length]
    groups["all"] = records
    trees, figures = [], []
    for name, group in groups.items():
        left = ([sum(word["left"][stage] for word in r["words"]) for r in group] for stage in STAGES)
        trees.append([name, len(group), *map(_mean, left)])
        neutral = [r["pol"] for r in group]
        row = [name, len(group), _mean([r["lex"] for r in group])]
        row.append("unknown" if None in neutral else _mean(neutral))
        for sizes in ([r[key] for r in group] for key in ("automaton", "left_automaton")):
            bound = "" if all(size["exact"] for size in sizes) else ">"
            row.append(bound + _mean([size["states"] for size in sizes]))
        figures.append(row)
    yield _table(trees, ["words", "sentences", *STAGES], text=())
    yield _table(figures, ["words", "sentences", "#lex", "#pol", "#st.1", "#st.2"], text=())
    if "passes" in records[0]:
        yield passes(records)


def _mean(values: Sequence[int]) -> str:
    mean = Decimal(sum(values)) / len(values)  # #lex can be beyond a float.
    return f"{mean:.1f}" if mean < 10**7 else f"{mean:.1e}"
