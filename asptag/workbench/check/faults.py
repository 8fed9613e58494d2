"""The kinds of fault, and one fault."""

from __future__ import annotations

from dataclasses import dataclass, field

from asptag.errors import Source
from asptag.metagrammar.classes import Remark

ERRORS = (
    "load",
    "start",
    "undefined",
    "undeclared",
    "foot",
    "unfillable",
    "unanchorable",
    "inconsistent",
    "no-model",
)
"""The kinds of fault that are errors: part of the grammar can never take part in a parse."""
WARNINGS = (
    "skipped",
    "declaration",
    "idle-class",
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
    remarks: tuple[Remark, ...] = field(default=(), kw_only=True)
    """The lines that take part in it."""

    @property
    def severity(self) -> str:
        return "error" if self.kind in ERRORS else "warning"
