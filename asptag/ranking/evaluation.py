"""Scoring a written grammar's best parses against a treebank that is in another theory.

Only unlabelled brackets are compared: those of two or more words, short of the whole sentence. Punctuation
marks and empty leaves do not count as words.
"""

from __future__ import annotations

import time
from collections import Counter
from collections.abc import Sequence
from functools import partial

from asptag.errors import AsptagError, LimitError
from asptag.forest import Prefer
from asptag.grammar.derivation import Derivation
from asptag.grammar.derived import DerivedNode, derived_tree
from asptag.grammar.trees import Kind
from asptag.parser import Parser
from asptag.progress import Progress
from asptag.ranking.gold import Gold, Span, words_before
from asptag.runs.limits import Limits
from asptag.runs.pool import each


def evaluate(parser: Parser, golds: Sequence[Gold], prefer: Prefer, limits: Limits) -> Counter[str]:
    """Return the counts that `figures` takes, and as "limited" the sentences that a limit stopped."""
    total = Counter[str]()
    with Progress(len(golds)) as progress:
        for gold, scored in zip(golds, each(partial(_score, parser, prefer), golds, limits), strict=True):
            if isinstance(scored, AsptagError) and not isinstance(scored, LimitError):
                raise scored
            total.update({"limited": 1} if isinstance(scored, LimitError) else scored)
            total.update(sentences=1, wanted=len(_inner(set(gold.brackets), gold.tokens)))
            progress.advance()
    return total


def figures(total: Counter[str]) -> dict[str, float]:
    """Return the percentages, and the crossing brackets for each parsed sentence."""
    shares = {
        "coverage": (100 * total["parsed"], total["sentences"]),
        "no-crossing": (100 * total["clean"], total["sentences"]),
        "no-crossing-of-parsed": (100 * total["clean"], total["parsed"]),
        "crossing-brackets": (total["crossing"], total["parsed"]),
        "bracket-recall": (100 * total["matched"], total["wanted"]),
    }
    return {name: part / whole if whole else 0 for name, (part, whole) in shares.items()}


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


def brackets(derivation: Derivation) -> set[Span]:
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
