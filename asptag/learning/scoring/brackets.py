"""Scoring a written grammar's best parses against a treebank that is in another theory.

Only unlabelled brackets are compared: those of two or more words, short of the whole sentence. Punctuation
marks and empty leaves do not count as words.
"""

from __future__ import annotations

import time
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from asptag.errors import AsptagError, LimitError
from asptag.forest import Prefer
from asptag.grammar.derivation import BareDerivation
from asptag.grammar.derived import DerivedNode, derived_tree
from asptag.grammar.trees import Kind
from asptag.parser import Parser
from asptag.progress import Progress
from asptag.runs.limits import Limits, OutOfTime
from asptag.runs.pool import each
from asptag.treebanks.gold import Gold, Span
from asptag.treebanks.words import words_before


@dataclass(frozen=True)
class BracketScores:
    counts: Counter[str]
    notices: tuple[str, ...] = ()
    """About the sentences that were left out."""

    def __str__(self) -> str:
        """The report of `asptag evaluate`."""
        counts = self.counts
        lines = [f"sentences {counts['sentences']}", f"tokens {counts['tokens']}"]
        lines += [f"{name} {percentage:.1f}" for name, percentage in self.percentages().items()]
        lines.append(f"crossing-brackets {counts['crossing'] / max(counts['parsed'], 1):.2f}")
        speed = 1000 * counts["sentences"] / max(counts["milliseconds"], 1)
        return "\n".join([*lines, f"speed {speed:.1f} sentences/s"])

    @property
    def limited(self) -> int:
        """The number of sentences that a limit stopped."""
        return self.counts["limited"]

    def percentages(self) -> dict[str, float]:
        shares = {
            "coverage": ("parsed", "sentences"),
            "no-crossing": ("clean", "sentences"),
            "no-crossing-of-parsed": ("clean", "parsed"),
            "bracket-recall": ("matched", "wanted"),
        }
        return {name: 100 * self.counts[a] / max(self.counts[b], 1) for name, (a, b) in shares.items()}


def scored(parser: Parser, golds: Sequence[Gold], prefer: Prefer, limits: Limits) -> Counter[str]:
    total = Counter[str]()
    with Progress(len(golds)) as progress:
        for gold, found in zip(golds, each(partial(_score, parser, prefer), golds, limits), strict=True):
            if isinstance(found, LimitError):
                spent = limits.timeout if limits.timeout and isinstance(found, OutOfTime) else 0
                found = {"limited": 1, "milliseconds": round(1000 * spent)}
            elif isinstance(found, AsptagError):
                raise found
            wanted = len(_inner(set(gold.brackets), gold.tokens))
            total.update(found, sentences=1, tokens=len(gold.tokens), wanted=wanted)
            progress.advance()
    return total


def _score(parser: Parser, prefer: Prefer, gold: Gold) -> dict[str, int]:
    began = time.process_time()
    forest = parser.parse(gold.tokens)
    best = forest.best(prefer)
    counts = {"milliseconds": round(1000 * (time.process_time() - began))}
    if best is None or words_before(best.tokens)[-1] != words_before(gold.tokens)[-1]:
        return counts
    found = brackets(best)
    counts["matched"] = len(found & gold.brackets.keys())
    crossing = sum(map(gold.crosses, found))
    return counts if forest.partial else counts | {"parsed": 1, "crossing": crossing, "clean": not crossing}


def brackets(derivation: BareDerivation) -> set[Span]:
    before, spans = words_before(derivation.tokens), dict[DerivedNode, Span]()
    for node in reversed(list(derived_tree(derivation).walk())):
        if node.kind is Kind.WORD:
            spans[node] = before[node.position - 1], before[node.position]
        elif below := [spans[child] for child in node.children if child in spans]:
            spans[node] = below[0][0], below[-1][1]
    return _inner(set(spans.values()), derivation.tokens)


def _inner(spans: set[Span], tokens: Sequence[str]) -> set[Span]:
    words = words_before(tokens)[-1]
    return {(start, end) for start, end in spans if 1 < end - start < words}
