"""Every error that asptag raises on purpose, and the place in a file that it points to."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Source:
    """A place in a user's file. Lines and columns count from 1; 0 means unknown."""

    file: str
    line: int = 0
    column: int = 0

    def __str__(self) -> str:
        return ":".join([self.file, *(str(n) for n in (self.line, self.column) if n)])


class AsptagError(Exception):
    """Bad input or usage. The message names the cause, after its place if it has one."""

    def __init__(self, message: str, source: Source | None = None) -> None:
        super().__init__(message, source)
        self.message = message
        self.source = source

    def __str__(self) -> str:
        return f"{self.source}: {self.message}" if self.source else self.message


class GrammarError(AsptagError):
    """A grammar cannot be read, written or used."""


class RuleError(AsptagError):
    """A user's ASP rules, or a constraint or preference given by name, cannot be used."""


class LimitError(AsptagError):
    """A stated limit was reached."""


def exhausted(error: MemoryError | RecursionError) -> LimitError:
    """Running out of memory or of stack, as the limit that it is to a user."""
    return LimitError("out of memory" if isinstance(error, MemoryError) else "a tree is nested too deeply")
