"""Compiling metagrammars, and parsing French: python -m benchmarks.metagrammar [time] [figure]"""

from __future__ import annotations

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections import Counter, defaultdict
from pathlib import Path
from statistics import mean

from tabulate import tabulate

import asptag
from benchmarks.selection import check, read_suite, surveyed

_FRENCH = Path(__file__).with_name("french")
_FILTERS = ("none", "joint", "joint-left-context", "companions")


def _command(cache: Path, *words: object) -> list[float]:
    """Run a command, and return its seconds and its peak memory in MB."""
    began, settings = time.perf_counter(), os.environ | {"ASPTAG_CACHE": str(cache)}
    command = [sys.executable, "-m", "asptag", *map(str, words)]
    with subprocess.Popen(command, env=settings, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as run:
        _, status, usage = os.wait4(run.pid, 0)
    if status:
        raise SystemExit(f"this failed: {' '.join(command)}")
    return [time.perf_counter() - began, usage.ru_maxrss / 1024]


def times(sources: Path) -> str:
    with tempfile.TemporaryDirectory() as scratch:
        cache, out, french = (Path(scratch) / name for name in ("cache", "out.xml", "french"))
        shutil.copytree(sources / "french_tag", french, copy_function=shutil.copyfile)
        lexicon = ("-l", _FRENCH / "lemma.mg", "-m", _FRENCH / "morph.mg", "--start", "s")
        parse = ("parse", "-g", french / "all.mg", *lexicon, "Jean donne un livre à Marie")
        rows = [
            [
                "`compile` Guadeloupean, 622 trees",
                *_command(cache, "compile", sources / "guadeloupean/gwada.mg", "-o", out),
            ],
            ["`compile` French, 9,045 trees", *_command(cache, "compile", french / "all.mg", "-o", out)],
            ["the first `parse` with French", *_command(cache, *parse)],
            ["the next `parse`", *_command(cache, *parse)],
        ]
        edited = french / "misc.mg"
        edited.write_bytes(edited.read_bytes().replace(b"pers = 3, wh = -", b"pers = 3, wh = -, bar = 0", 1))
        rows.append(["`parse` after an edit to the family `propername`", *_command(cache, *parse)])
    return tabulate(rows, ["command", "seconds", "peak MB"], "github", floatfmt=("", ".1f", ".0f"))


def figure(sources: Path) -> str:
    """Return figure 4 of Gardent et al. as a table, with the milliseconds of a parse under each filter."""
    grammar = asptag.load(
        sources / "french_tag/all.mg", lemmas=_FRENCH / "lemma.mg", morphs=_FRENCH / "morph.mg"
    )
    parsers = [asptag.Parser(grammar, "s", name) for name in _FILTERS]
    found: dict[int, list[list[float]]] = defaultdict(list)
    given_up = Counter[tuple[int, int]]()
    for expected, sentence in read_suite(_FRENCH / "sentences.tsv"):
        survey = surveyed(parsers[0].stages, sentence)
        lexical, _, plain, left = survey.figures
        for column, size in enumerate((plain, left), 1):
            given_up[len(sentence.split()), column] += not size.exact
        row: list[float] = [lexical, plain.states, left.states]
        for name, parser in zip(_FILTERS, parsers, strict=True):
            parser.parse(sentence).count()  # Trees are decoded and solved on first use, for any filter.
            began = time.process_time()
            check(parser.parse(sentence).count(), expected, sentence, name)
            row.append(1000 * (time.process_time() - began))
        found[len(sentence.split())].append(row)
    rows = []
    for words, some in sorted(found.items()):
        means = enumerate(f"{mean(column):,.0f}" for column in zip(*some, strict=True))
        rows.append([words, *(f"> {x} ({n})" if (n := given_up[words, at]) else x for at, x in means)])
    heads = ["words", "#lex", "#st.1", "#st.2", *(f"`{name}`" for name in _FILTERS)]
    return tabulate(rows, heads, "github", stralign="right", disable_numparse=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tables", nargs="*", default=["time"])
    parser.add_argument("--shared", type=Path, default=Path("../shared"))
    args = parser.parse_args()
    for name in args.tables:
        print({"time": times, "figure": figure}[name](args.shared / "data/metagrammars"), end="\n\n")


if __name__ == "__main__":
    main()
