"""What `evaluate` still calls. It goes when that uses the pool."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from asptag.errors import AsptagError
from asptag.runs.limits import Limits
from asptag.runs.limits import OutOfTime as OutOfTime
from asptag.runs.pool import each
from asptag.runs.worker import Row, T


def dealt(
    work: Callable[[Row], T], rows: Sequence[Row], timeout: float | None, jobs: int
) -> Iterator[T | AsptagError]:
    return each(work, rows, Limits(jobs, timeout))
