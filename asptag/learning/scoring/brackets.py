"""Scoring a written grammar's best parses against a treebank that is in another theory.

Only unlabelled brackets are compared: those of two or more words, short of the whole sentence. Punctuation
marks and empty leaves do not count as words.
"""

from __future__ import annotations

from collections.abc import Sequence

from asptag.forest import Forest, Prefer
from asptag.grammar.derivation import BareDerivation
from asptag.grammar.derived import DerivedNode, derived_tree
from asptag.grammar.trees import Kind
from asptag.parser import Parser
from asptag.treebanks.gold import Gold, Span, golds_of
from asptag.treebanks.words import words_before


class GrammarScorer:
    golds = staticmethod(golds_of)

    def __init__(self, parser: Parser, prefer: Prefer) -> None:
        self._parser, self.prefer = parser, prefer
        self.measures = {
            "no-crossing": ("clean", "sentences"),
            "no-crossing-of-parsed": ("clean", "parsed"),
            "bracket-recall": ("matched", "wanted"),
        }

    def parse(self, gold: Gold) -> Forest:
        return self._parser.parse(gold.tokens)

    def compared(self, gold: Gold, best: BareDerivation | None, full: bool) -> dict[str, int]:
        """Return one sentence's counts. Fragments, which are not `full`, count only towards recall."""
        counts = {"tokens": len(gold.tokens), "wanted": len(_inner(set(gold.brackets), gold.tokens))}
        if best is None or words_before(best.tokens)[-1] != words_before(gold.tokens)[-1]:
            return counts
        found = brackets(best)
        counts["matched"] = len(found & gold.brackets.keys())
        crossing = sum(map(gold.crosses, found))
        return counts | {"parsed": 1, "crossing": crossing, "clean": not crossing} if full else counts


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
