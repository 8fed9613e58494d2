"""What a run does to each sentence. It is all that a worker needs to be told."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from asptag.grammar.grammar import Grammar
from asptag.grammar.lattice import Lattice
from asptag.grammar.request import Request
from asptag.loading import load_request
from asptag.output.result import Status, Style
from asptag.parser import Parser
from asptag.rules.preferences import Preference
from asptag.treebanks.sentence import TreebankSentence

if TYPE_CHECKING:
    from asptag.rules.rules import Rules

Item = str | TreebankSentence | tuple[Sequence[str], Iterable[Lattice]]
"""A sentence as it was typed or as a treebank has it, or its tokens with their lattices."""


def sentence_of(item: Item | Sequence[str]) -> str:
    if isinstance(item, TreebankSentence):
        return item.layout[0]
    if isinstance(item, str):
        return item
    tokens = item[0] if isinstance(item, tuple) and item and isinstance(item[0], list | tuple) else item
    return " ".join(map(str, tokens)) if isinstance(tokens, Iterable) else ""


@dataclass(frozen=True)
class Task:
    command: str = "parse"
    """parse, best or count."""
    format: str = "text"
    limit: int | None = None
    """How many derivations to give. None is all of them, or for `best` all that tie."""
    prefer: str | tuple[Preference, ...] | None = None
    tokenized: bool = False
    rules: tuple[Rules, ...] = ()
    require: tuple[str, ...] = ()
    forbid: tuple[str, ...] = ()
    grammar: Request | None = None
    """None where the sentences bring their own trees."""
    encoding: str | None = None
    robust: bool = False
    normalized: bool = False
    stats: bool = False
    start: str | None = None
    filter: str | None = None
    timeout: float | None = None
    memory: int | None = None
    """In bytes."""
    fold: bool = field(default=True, repr=False)
    """It changes no result, so it stays out of the repr, by which --resume knows a run."""
    style: Style = field(default=Style(), repr=False)

    def parser(self) -> Parser:
        if self.grammar is None:
            return Parser(Grammar("lattice", {}), self.start, robust=self.robust, fold=self.fold)
        options = {"robust": self.robust, "normalized": self.normalized, "fold": self.fold}
        return Parser(load_request(self.grammar), self.start, self.filter, **options)


@dataclass(frozen=True)
class Outcome:
    """How one sentence went."""

    status: Status
    notices: tuple[str, ...] = ()
    """For standard error; the cause of a failure is the last."""
    seconds: dict[str, float] = field(default_factory=dict)
    """By stage."""
    memory: int = 0
    """The peak of the process that parsed it, in bytes."""
