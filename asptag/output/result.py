"""What is known of one sentence, ready to be written in any format."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from asptag.errors import AsptagError, LimitError
from asptag.grammar.derivation import BareDerivation, Decision
from asptag.treebanks.sentence import TreebankSentence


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
        """The exit status for this sentence. A run exits with the highest among its sentences."""
        return {Status.OK: 0, Status.ERROR: 2, Status.LIMIT: 3}.get(self, 1)


class Placing(NamedTuple):
    """Where a sentence's tokens stand in its text, in characters from 0."""

    spans: tuple[tuple[int, int], ...] = ()
    skipped: tuple[tuple[int, int], ...] = ()
    """The spans of the punctuation that was not parsed."""
    source: TreebankSentence | None = None
    """What the treebank says of the sentence, if it came from one."""


@dataclass(frozen=True)
class Style:
    """What the pictures of a derivation show, beyond its two trees."""

    steps: bool = False
    features: tuple[str, ...] = ()
    first: int = 1
    """The rank of the first derivation that is listed."""

    @classmethod
    def of(cls, format: str, steps: bool, features: str | Iterable[str] | None) -> Style:
        """Check that a format can show this. `features` may be one string, with commas."""
        names = features.replace(",", " ").split() if isinstance(features, str) else features or ()
        for wanted, what, formats in (
            (steps, "steps", ("text", "svg", "latex", "html")),
            (names, "chosen features", ("text", "svg", "latex", "html", "dot")),
        ):
            if wanted and format not in formats:
                raise AsptagError(f"{what} are drawn in the formats {', '.join(formats)}, not in {format}")
        return cls(steps, tuple(names))


@dataclass(frozen=True, eq=False)
class Result:
    sentence: str
    tokens: tuple[str, ...]
    status: Status = Status.OK
    message: str = ""
    """Why the status is not OK."""
    count: int = 0
    """The number of all derivations, however few are listed."""
    derivations: Iterable[BareDerivation] = ()
    """The derivations to write. This may be a long, lazy iterator, so go through it only once."""
    ranked: bool = False
    """The derivations are the best ones, in order."""
    decision: Decision | None = None
    partial: bool = False
    """There is no full parse, and the derivations string fragments together."""
    notices: tuple[str, ...] = ()
    """What the user should know about how the sentence was read and counted."""
    placing: Placing = Placing()  # noqa: RUF009
    robust: bool = False
    """The user wants a tree even for a sentence that failed, in the formats that can be scored."""
    number: int = 1
    """The sentence's place in the input."""
    style: Style = Style()

    @property
    def cause(self) -> str:
        """The message's first line. Any further lines are advice."""
        return self.message.partition("\n")[0]
