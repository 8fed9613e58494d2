"""The parser, which turns a sentence into its forest of derivations."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

from asptag.errors import AsptagError, GrammarError
from asptag.files import FilePath, normalize
from asptag.forest import Forest
from asptag.grammar.grammar import Grammar
from asptag.grammar.lattice import Lattice
from asptag.loading import load, load_request, with_start
from asptag.selection.index import build_index
from asptag.sources import Attempts, LatticeSource, Stages, TreeSource
from asptag.text.tokenizer import Input, LatticeTokenizer, Tokenization
from asptag.treebanks.sentence import TreebankSentence


class Parser:
    """Parses with one grammar. It gets faster as it goes, so keep it; but do not share it between threads.

    `grammar` is a loaded grammar, or whatever `load` takes. `start` is the category of a sentence. `filter`
    names the first pass's filter, which changes no result. With `robust`, unknown words are guessed,
    punctuation may be skipped, and a sentence with no parse gets its best fragments. With `normalized`,
    results show tokens as they were looked up, and not as they were typed. Without `fold`, clingo's solver
    does all counting and ranking, which is much slower and checks the usual results.
    """

    def __init__(
        self,
        grammar: Grammar | FilePath,
        start: str | None = None,
        filter: str | None = None,
        *,
        robust: bool = False,
        normalized: bool = False,
        fold: bool = True,
    ) -> None:
        self.grammar, category = with_start(grammar if isinstance(grammar, Grammar) else load(grammar), start)
        self.start = start_category(self.grammar, category)
        self.robust, self.normalized, self.fold = robust, normalized, fold
        self.stages = Stages(self.grammar, self.start, filter, start, robust)
        """The working parts, for asptag's own commands. They may change from one release to the next."""

    def __reduce__(self) -> tuple[Any, ...]:
        """A parser goes to another process without its memory, and a grammar from files as their names."""
        request = self.grammar.request and self.grammar.request.absolute()
        options = {"robust": self.robust, "normalized": self.normalized, "fold": self.fold}
        return _restored, (request or self.grammar, self.stages.given_start, self.stages.filter.name, options)

    def parse(self, sentence: Input, tokenized: bool = False) -> Forest:
        """Parse typed text, or a list of tokens. With `tokenized`, text is split on spaces alone."""
        stages = self.stages
        if not isinstance(sentence, str | TreebankSentence):
            tokens = list(sentence) if isinstance(sentence, Iterable) else [sentence]
            if not all(isinstance(token, str) for token in tokens):
                raise AsptagError(f"a sentence must be a string or a list of strings, not {sentence!r:.80}")
            sentence = tokens
        if self.normalized and isinstance(sentence, str):
            sentence = normalize(sentence)
        with stages.clock("select"):
            ways = list(stages.tokenizer.tokenizations(sentence, tokenized))
        known = [way for way in ways if all(token.known for token in way.tokens)] or ways[-1:]
        forests = [self._forest(way, stages.source) for way in known]
        if len(forests) == 1 and not self.robust:
            return forests[0]
        # Constraints name words by their positions, so the tokens are settled before any is known.
        if parsed := next(filter(None, forests), None):
            return parsed
        if self.robust and stages.source is stages and not forests[0].unknown:
            return self._forest(known[-1], self._fragments)
        return forests[0]

    @cached_property
    def _fragments(self) -> TreeSource:
        from asptag.fragments import FragmentSource

        return FragmentSource(self.stages)

    def parse_lattices(self, tokens: Sequence[str], lattices: Iterable[Lattice]) -> Forest:
        """Parse with trees that were chosen elsewhere. The first lattice that has a parse is used."""
        tokenization = next(LatticeTokenizer(self.grammar).tokenizations(tokens))
        return self._forest(tokenization, LatticeSource(self.stages, lattices))

    def _forest(self, tokenization: Tokenization, source: TreeSource) -> Forest:
        if self.normalized:
            tokens = tuple(replace(token, typed=token.text) for token in tokenization.tokens)
            tokenization = replace(tokenization, tokens=tokens)
        attempts = Attempts(source, tokenization.tokens, self.stages.clock)
        return Forest(tokenization, self.stages, attempts, self.fold)


def _restored(grammar: Any, start: str | None, filter: str, options: dict[str, bool]) -> Parser:
    return Parser(
        grammar if isinstance(grammar, Grammar) else load_request(grammar), start, filter, **options
    )


def start_category(grammar: Grammar, chosen: str | None = None) -> str:
    """Return the category of a sentence: the one chosen, else the grammar's own, else S, else s."""
    categories = grammar.table(build_index).categories
    start = chosen or grammar.start or ("s" if "s" in categories and "S" not in categories else "S")
    if grammar.supertagger and start != grammar.start:
        advice = f"to ask for a phrase below it, put the sentence's words in --require '[{start} ...]'"
        raise GrammarError(f"a trained model always starts at {grammar.start}; {advice}")
    if start not in categories and grammar.trees and not grammar.supertagger:
        known = ", ".join(sorted(categories)[:30]) or "none"
        raise GrammarError(
            f"no initial tree has the start category '{start}'; --start may be one of: {known}"
        )
    return start
