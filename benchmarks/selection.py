"""The tables of docs/selection.md: python -m benchmarks.selection [time] [stages] [passes] [gardent]"""

from __future__ import annotations

import argparse
import time
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from tabulate import tabulate

import asptag
from asptag.chart.folds import count
from asptag.grammar.grammar import Grammar
from asptag.selection.filters import FILTERS, PASSES
from asptag.sources import Stages
from asptag.workbench.survey.sentence import STAGES, Survey

Suite = Sequence[tuple[int, str]]
_GARDENT = {
    "Jean aime Marie": (12, 2, 26, 4),
    "Marie dort": (3, 1, 5, 3),
    "Ils dorment": (3, 1, 5, 3),
    "Jean qui dort aime Marie": (36, 8, 78, 7),
    "Marie est appelée par Jean": (6, 1, 21, 9),
    "Jean qui dort est aimé par Marie": (18, 4, 63, 13),
}


def read_suite(path: Path) -> Suite:
    rows = (line.split("\t") for line in path.read_text("utf-8").splitlines() if line[:1].isdigit())
    return [(int(derivations), sentence) for derivations, sentence in rows]


def surveyed(parts: Stages, sentence: str) -> Survey:
    return Survey(parts, parts.tokenizer.read(sentence)[0])


def check(found: int, expected: int, sentence: str, name: str) -> None:
    if found != expected:
        raise SystemExit(f"{name}: {found} derivations in place of {expected} for: {sentence}")


def by_filter(grammar: Grammar, suites: dict[str, Suite]) -> str:
    """Each filter has a parser of its own. They take turns at each sentence, so that noise falls on all."""
    names = [name for name in FILTERS if name not in PASSES[:2]]
    rows: dict[str, list[str]] = {name: [] for name in names}
    for suite in suites.values():
        parsers = {name: asptag.Parser(grammar, filter=name) for name in names}
        seconds, trees = dict.fromkeys(names, 0.0), Counter[str]()
        for turn, (expected, sentence) in enumerate(suite):
            # A cached grammar decodes its trees as they are first used, which is no filter's doing.
            parts = parsers["none"].stages
            parts.selector.select(parts.tokenizer.read(sentence)[0])
            for name in names[turn % len(names) :] + names[: turn % len(names)]:
                began, parts = time.process_time(), parsers[name].stages
                chart = parts.chart(parts.tokenizer.read(sentence)[0])
                check(count(chart.forest.graph), expected, sentence, name)
                seconds[name] += time.process_time() - began
                trees[name] += len(chart.selected)
        for name in names:
            rows[name] += [f"{trees[name] / len(suite):.0f}", f"{seconds[name] / seconds['order']:.2f}"]
    headers = [h for name, suite in suites.items() for h in (f"{name} ({len(suite)}): trees", "time")]
    table = [[f"`{name}`", *row] for name, row in rows.items()]
    return tabulate(table, ["`--filter`", *headers], "github", disable_numparse=True)


def by_stage(grammar: Grammar, suite: Suite) -> str:
    parts = asptag.Parser(grammar).stages
    trees: Counter[str] = Counter()
    items: Counter[str] = Counter()
    separate = 0
    for expected, sentence in suite:
        survey = surveyed(parts, sentence)
        separate += not survey.joint
        for stage, left in survey.left.items():
            chart = survey.chart(left)
            check(count(chart.forest.graph), expected, sentence, stage)
            trees[stage] += len(left)
            items[stage] += chart.items()
    rows = [
        [stage, *_change(trees, stage, above, len(suite)), *_change(items, stage, above, len(suite))]
        for above, stage in zip((None, *STAGES), STAGES, strict=False)
    ]
    table = tabulate(rows, ["stage", "anchored trees", "change", "items", "change"], "github")
    return f"{len(suite)} sentences, {separate} with too large a joint automaton\n\n{table}"


def by_passes(grammar: Grammar, suite: Suite) -> str:
    parts = asptag.Parser(grammar).stages
    trees: Counter[str] = Counter()
    items: Counter[str] = Counter()
    for expected, sentence in suite:
        for mode in surveyed(parts, sentence).passes:
            check(mode.derivations, expected, sentence, mode.name)
            trees[mode.name] += mode.trees
            items[mode.name] += mode.items
    rows = [
        [f"`{name}`", *_change(trees, name, above, len(suite)), *_change(items, name, above, len(suite))]
        for above, name in zip((None, *PASSES), PASSES, strict=False)
    ]
    table = tabulate(rows, ["mode", "trees", "change", "items", "change"], "github")
    return f"{len(suite)} sentences\n\n{table}"


def _change(sums: Counter[str], name: str, above: str | None, sentences: int) -> tuple[int, str]:
    return round(sums[name] / sentences), f"{sums[name] / sums[above] - 1:+.0%}" if above else ""


def gardent() -> str:
    parts, rows = asptag.Parser(asptag.load("french")).stages, []
    for sentence, hers in _GARDENT.items():
        lexical, neutral, plain, left = surveyed(parts, sentence).figures
        ours = (lexical, neutral, plain.states, left.states)
        rows.append([sentence, *(f"{a} ({b})" for a, b in zip(ours, hers, strict=True))])
    return tabulate(rows, ["sentence", "#lex", "#pol", "#st.1", "#st.2"], "github")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tables", nargs="*", default=["time"])
    parser.add_argument("--shared", type=Path, default=Path("../shared"))
    parser.add_argument("--every", type=int, metavar="N", help="take every Nth sentence; 1 for all")
    args = parser.parse_args()

    def xtag() -> Grammar:
        return asptag.load(args.shared / "data/xtag-english", as_published=True)

    def suite(name: str, every: int) -> Suite:
        return read_suite(args.shared / f"suites/xtag-{name}.tsv")[:: args.every or every]

    tables = {
        "time": lambda: by_filter(xtag(), {"report": suite("report", 4), "long": suite("long", 2)}),
        "stages": lambda: by_stage(xtag(), suite("report", 1)),
        "passes": lambda: by_passes(xtag(), suite("report", 8)),
        "gardent": gardent,
    }
    for name in args.tables:
        print(tables[name](), end="\n\n", flush=True)


if __name__ == "__main__":
    main()
