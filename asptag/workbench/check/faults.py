"""The kinds of fault, and one fault."""

from __future__ import annotations

from dataclasses import dataclass

from asptag.errors import Source

ERRORS = ("load", "start", "undefined", "undeclared", "foot", "unfillable", "unanchorable", "inconsistent")
"""The kinds of fault that are errors: part of the grammar can never take part in a parse."""
WARNINGS = (
    "skipped",
    "tulipa",
    "symbol",
    "unused",
    "unreachable",
    "no-forms",
    "no-entry",
    "unusable-form",
    "once",
    "duplicate",
    "cycle",
)


@dataclass(frozen=True)
class Fault:
    kind: str
    message: str
    source: Source | None

    @property
    def severity(self) -> str:
        return "error" if self.kind in ERRORS else "warning"
