"""What is known of one sentence, ready to be written in any format."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum

from asptag.errors import AsptagError, LimitError
from asptag.grammar.derivation import Decision, Derivation


class Status(StrEnum):
    OK = "ok"
    NO_PARSE = "no-parse"
    UNKNOWN_WORD = "unknown-word"
    LIMIT = "limit"
    ERROR = "error"

    @classmethod
    def of(cls, error: AsptagError) -> Status:
        return cls.LIMIT if isinstance(error, LimitError) else cls.ERROR

    @property
    def exit_code(self) -> int:
        """A run exits with the highest among its sentences."""
        return {Status.OK: 0, Status.ERROR: 2, Status.LIMIT: 3}.get(self, 1)


@dataclass(frozen=True, eq=False)
class Result:
    sentence: str
    tokens: tuple[str, ...]
    status: Status = Status.OK
    message: str = ""
    """Why the status is not OK."""
    count: int = 0
    """The number of all derivations, however few are listed."""
    derivations: Iterable[Derivation] = ()
    """May be lazy and very long: go through it once."""
    ranked: bool = False
    """The derivations are the best ones, in order."""
    decision: Decision | None = None
    partial: bool = False
    """There is no full parse, and the derivations string fragments together."""
    notices: tuple[str, ...] = ()
    """What the user should know about how the sentence was read and counted."""
    number: int = 1
    """The sentence's place in the input."""
