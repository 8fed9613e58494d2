"""Time by stage, for `--stats` and the benchmarks."""

from __future__ import annotations

from time import perf_counter

STAGES = ("load", "select", "ground", "unify", "solve", "print")


class Stopwatch:
    """A timer. `with clock("ground"):` adds its block's time to that stage, except that of nested stages."""

    def __init__(self) -> None:
        self.seconds = dict.fromkeys(STAGES, 0.0)
        self._running: list[str] = []
        self._since = 0.0

    def __call__(self, stage: str) -> Stopwatch:
        now = perf_counter()
        if self._running:
            self.seconds[self._running[-1]] += now - self._since
        self._running.append(stage)
        self._since = now
        return self

    def __enter__(self) -> None:
        pass

    def __exit__(self, *_: object) -> None:
        now = perf_counter()
        self.seconds[self._running.pop()] += now - self._since
        self._since = now

    def charge(self, stage: str, seconds: float) -> None:
        """Move time that has just passed from the running stage to another: cheaper than `with`."""
        self.seconds[stage] += seconds
        self._since += seconds

    def take(self) -> dict[str, float]:
        """The times since the last call."""
        seconds, self.seconds = self.seconds, dict.fromkeys(STAGES, 0.0)
        return seconds
