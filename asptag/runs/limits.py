"""What a run may use."""

from __future__ import annotations

from typing import NamedTuple

from asptag.errors import LimitError


class Limits(NamedTuple):
    jobs: int = 1
    """The number of worker processes."""
    timeout: float | None = None
    """Seconds for each row."""
    memory: int | None = None
    """Bytes for each process."""


class OutOfTime(LimitError):
    """The time limit was reached."""
