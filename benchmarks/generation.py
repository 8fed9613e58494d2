"""The table of docs/generation.md: python -m benchmarks.generation [--shared FOLDER]"""

from __future__ import annotations

import argparse
import json
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path

from tabulate import tabulate

import asptag


def command(*words: object) -> float:
    """Return the seconds of one `asptag generate`, the best of three, with the grammar in the cache."""

    def once() -> float:
        began, run = time.perf_counter(), [sys.executable, "-m", "asptag", "generate", *map(str, words)]
        subprocess.run(run, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        return time.perf_counter() - began

    return min(once() for _ in range(3))


def cases(*files: Path) -> list[dict[str, str]]:
    return [json.loads(line) for file in files for line in file.read_text("utf-8").splitlines()]


def rows(data: Path) -> Iterator[tuple[str, float, float | None]]:
    kbgen, scaling = data / "generation/kbgen", data / "generation/scaling"
    listed, began = cases(kbgen / "cases.jsonl", kbgen / "large.jsonl"), time.perf_counter()
    grammar = asptag.load(kbgen / "grammar.tag")
    for case in listed:
        found = sum(
            1 for _ in asptag.generate(asptag.Parser(grammar, case["start"]), meaning=case["meaning"])
        )
        if found != int(case["count"]):
            raise SystemExit(f"{case['case']}: {found} sentences in place of {case['count']}")
    geni = sum(float(case["geni_seconds"]) for case in listed)
    yield f"KBGen's {len(listed)} meanings, in one process", time.perf_counter() - began, geni

    eight = cases(scaling / "cases.jsonl")[-1]
    words = ("-g", scaling / "grammar.tag", "--start", eight["start"], "--meaning")
    yield (
        "a noun with 8 adjectives: all 40,320 orders",
        command(*words, eight["meaning"]),
        float(eight["geni_seconds"]),
    )
    ten = f"{eight['meaning']}, clever(s9, a), brave(s10, a)"
    yield "with 10 adjectives: `--count`", command(*words, ten, "--count"), None
    yield "with 10 adjectives: the first sentence", command(*words, ten, "-n", 1), None
    for name, chosen in (("`english`", "english"), ("XTAG", data / "xtag-english")):
        seconds = command("-g", chosen, "-n", 20, "--length", "4-8", "--seed", 1)
        yield f"20 sentences of 4 to 8 words, {name}", seconds, None
    yield "a bag of 8 words, `english`", command("--bag", "the old man saw a dog with Mary"), None


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--shared", type=Path, default=Path("../shared"))
    found = rows(parser.parse_args().shared / "data")
    print(tabulate(found, ["task", "seconds", "GenI"], "github", floatfmt=".1f"))


if __name__ == "__main__":
    main()
