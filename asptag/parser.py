"""The parser, which turns a sentence into its forest of derivations."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from asptag.errors import GrammarError
from asptag.files import FilePath
from asptag.forest import Forest
from asptag.grammar.grammar import Grammar
from asptag.grammar.lattice import Lattice
from asptag.loading import load, load_request
from asptag.selection.index import build_index
from asptag.selection.tokens import Token, Tokenization, check_length
from asptag.sources import Attempts, LatticeSource, Stages, TreeSource


class Parser:
    """Parses with one grammar. It gets faster as it goes, so keep it; but do not share it between threads.

    `grammar` is a loaded grammar, or whatever `load` takes. `start` is the category of a sentence. `filter`
    names the first pass's filter, which changes no result.
    """

    def __init__(
        self,
        grammar: Grammar | FilePath,
        start: str | None = None,
        filter: str | None = None,
        *,
        robust: bool = False,
    ) -> None:
        self.grammar = grammar if isinstance(grammar, Grammar) else load(grammar)
        self.start = start_category(self.grammar, start)
        self.robust = robust
        self.stages = Stages(self.grammar, self.start, filter, given_start=start is not None)
        """The working parts, for asptag's own commands. They may change from one release to the next."""

    def __reduce__(self) -> tuple[Any, ...]:
        """A parser goes to another process without its memory, and a grammar from files as their names."""
        start = self.start if self.stages.given_start else None
        request = self.grammar.request and self.grammar.request.absolute()
        return _restored, (request or self.grammar, start, self.stages.filter.name, {"robust": self.robust})

    def parse(self, sentence: str | Sequence[str], tokenized: bool = False) -> Forest:
        """Parse typed text, or a list of tokens. With `tokenized`, text is split on spaces alone."""
        with self.stages.clock("select"):
            tokenization = self.stages.tokenizer.tokenize(sentence, tokenized)
        return self._forest(tokenization, self.stages.source)

    def parse_lattices(self, tokens: Sequence[str], lattices: Iterable[Lattice]) -> Forest:
        """Parse with trees that were chosen elsewhere. The first lattice that has a parse is used."""
        check_length(len(tokens))
        tokenization = Tokenization(" ".join(tokens), tuple(map(Token, tokens)))
        return self._forest(tokenization, LatticeSource(self.stages, lattices))

    def _forest(self, tokenization: Tokenization, source: TreeSource) -> Forest:
        return Forest(tokenization, self.stages, Attempts(source, tokenization.tokens, self.stages.clock))


def _restored(grammar: Any, start: str | None, filter: str, options: dict[str, bool]) -> Parser:
    return Parser(
        grammar if isinstance(grammar, Grammar) else load_request(grammar), start, filter, **options
    )


def start_category(grammar: Grammar, chosen: str | None = None) -> str:
    """Return the category of a sentence: the one chosen, else the grammar's own, else S, else s."""
    categories = grammar.table(build_index).categories
    start = chosen or grammar.start or ("s" if "s" in categories and "S" not in categories else "S")
    if start not in categories and grammar.trees and (chosen or grammar.supertagger is None):
        known = ", ".join(sorted(categories)[:30]) or "none"
        raise GrammarError(
            f"no initial tree has the start category '{start}'; --start may be one of: {known}"
        )
    return start
