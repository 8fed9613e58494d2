"""The tables of docs/lexicalization.md: python -m benchmarks.lexicalization [random] [exact] [wordnet]"""

from __future__ import annotations

import argparse
import json
import random
import re
import resource
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path

from tabulate import tabulate

from asptag.selection.lexicalization.approximation import approximate
from asptag.selection.lexicalization.exact import optimize
from asptag.selection.lexicalization.rules import Problem, Rule

_PREPOSITIONS = {"of", "in", "on", "for", "to", "at", "by", "with", "from"}
_CLOSED = {"CC", "DT", "EX", "IN", "MD", "POS", "PRP", "PRP$", "RP", "TO", "WDT", "WP", "WRB"}
_LEAF = re.compile(r"\(([^\s()]+) ([^\s()]+)\)")


def random_problem(seed: int, rules: int, words: int, spread: int | None, skewed: bool = True) -> Problem:
    """Rules of 2 to 10 words, which are drawn uniformly, or from a Gaussian of the given spread.

    Skewed lengths average 3.5, which is what the lower bounds in Jacquemin's table 1 imply.
    """
    rng, made = random.Random(seed), []
    for _ in range(rules):
        size = min(words, 10, 2 + int(rng.expovariate(0.5)) if skewed else rng.randint(2, 10))
        chosen: dict[str, None] = {}
        while len(chosen) < size:
            word = rng.randrange(words) if spread is None else round(rng.gauss(words / 2, spread))
            if 0 <= word < words:
                chosen[str(word)] = None
        made.append(Rule(size, tuple(chosen)))
    return Problem(made)


def table_one() -> str:
    rows = []
    for words in (100, 1000):
        for spread in (None, 30, 20, 10):
            problems = [random_problem(seed, 4000, words, spread, seed < 5) for seed in range(10)]
            found = [approximate(problem) for problem in problems]
            gap = max(each.threshold - each.bound for each in found)
            kind = f"Gaussian, s = {spread}" if spread else "uniform"
            rows.append([words, kind, found[0].bound, found[0].threshold, gap])
    headers = ["words", "distribution", "lower bound", "threshold", "greatest gap in 10 grammars"]
    return tabulate(rows, headers, "github")


def against_exact() -> str:
    rows = []
    for rules, words in ((10, 5), (20, 8), (41, 11)):
        problems = [random_problem(seed, rules, words, None) for seed in range(50)]
        pairs = [(found := approximate(problem), optimize(problem, found, 1)) for problem in problems]
        excess = [found.threshold - best.threshold for found, best in pairs if best.threshold == best.bound]
        rows.append([rules, words, len(excess), excess.count(0), excess.count(1), sum(e > 1 for e in excess)])
    headers = ["rules", "words", "optimum proved, of 50", "approximation optimal", "1 above", "more"]
    return tabulate(rows, headers, "github")


def wordnet_terms(folder: Path) -> Iterator[str]:
    """Lines for `asptag lexicalize`. A verb's head is first; any other's is last before a preposition."""
    for kind in ("noun", "verb", "adj", "adv"):
        for line in (folder / f"index.{kind}").read_text().splitlines():
            words = line.partition(" ")[0].split("_")
            if len(words) > 1:
                end = next((i for i, word in enumerate(words) if i and word in _PREPOSITIONS), len(words))
                yield f"{' '.join(words)}\t{words[0 if kind == 'verb' else end - 1]}\n"


def treebank_text(path: Path) -> Iterator[str]:
    for tree in path.read_text("utf-8").split("(ROOT")[1:]:
        yield " ".join(word for _, word in _LEAF.findall(tree)) + "\n"


def function_words(path: Path) -> list[str]:
    """The words whose usual tag in a treebank is that of a closed class."""
    tagged = Counter((word.lower(), tag) for tag, word in _LEAF.findall(path.read_text("utf-8")))
    usual = dict(pair for pair, _ in reversed(tagged.most_common()))
    return [word for word, tag in usual.items() if tag in _CLOSED]


def wordnet(folder: Path, gum: Path) -> str:
    rows = []
    with tempfile.TemporaryDirectory() as scratch:
        terms, empty, train, dev = (Path(scratch, name) for name in ("terms", "empty", "train", "dev"))
        empty.write_text("\n".join(function_words(gum / "train.ptb")), "utf-8")
        terms.write_text("".join(wordnet_terms(folder)), "utf-8")
        for path in (train, dev):
            path.write_text("".join(treebank_text(gum / f"{path.name}.ptb")), "utf-8")
        for more in ([], ["--stop-words", str(empty)], ["--frequencies", str(train)]):
            name = f"`{more[0]}`" if more else "none"
            command = [sys.executable, "-m", "asptag", "lexicalize", str(terms), "--format", "json"]
            before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
            found = json.loads(subprocess.check_output([*command, "--text", str(dev), *more]))
            seconds = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before
            head, best = found["head"], found["optimized"]
            saved = f"{1 - best['selected'] / head['selected']:.0%}"
            row = [name, head["threshold"], best["threshold"], found["bound"], saved, f"{seconds:.1f} s"]
            rows.append(row)
        sentences = len(dev.read_bytes().splitlines())
    sizes = f"{found['rules']} terms, {found['words']} words, {sentences} sentences"
    headers = [
        "option",
        "threshold on head words",
        "optimized",
        "lower bound",
        "no longer selected",
        "CPU time",
    ]
    return f"{sizes}\n\n{tabulate(rows, headers, 'github')}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tables", nargs="*", default=["random", "exact", "wordnet"])
    parser.add_argument("--wordnet", type=Path, default=Path("/usr/share/wordnet"))
    parser.add_argument("--gum", type=Path, default=Path("../shared/data/treebanks/gum"))
    args = parser.parse_args()
    tables: dict[str, Callable[[], str]] = {
        "random": table_one,
        "exact": against_exact,
        "wordnet": lambda: wordnet(args.wordnet, args.gum),
    }
    for name in args.tables:
        print(tables[name](), end="\n\n", flush=True)


if __name__ == "__main__":
    main()
