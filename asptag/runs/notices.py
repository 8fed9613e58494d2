"""Notices about the sentences of a run. One that many sentences share is given once, with their numbers."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from asptag.output.characters import visible
from asptag.output.result import Status

_KINDS = 1000
"""The most distinct notices that are held back. Above this number they are all printed."""

_RANGES = 8
"""The most ranges of sentence numbers that are listed for one notice."""


class Notices:
    """Collects and prints notices. With `single`, the run has one sentence, so no number is printed."""

    def __init__(self, say: Callable[[str], None], single: bool) -> None:
        self._say, self._single = say, single
        self._ranges: dict[str, list[range]] = {}
        self._counts: dict[str, int] = {}

    def __enter__(self) -> Notices:
        return self

    def __exit__(self, *_: object) -> None:
        self.flush()

    def tell(self, number: int, cause: str, status: Status) -> None:
        """Print the cause of a failure at once.

        For a sentence with no parse, hold back the lines of advice.
        """
        advised = status in (Status.NO_PARSE, Status.UNKNOWN_WORD) and not self._single
        cause, *advice = cause.split("\n") if advised else [cause]
        self._give(f"sentence {number}", cause)
        self.share(number, advice)

    def share(self, number: int, messages: Iterable[str]) -> None:
        """Hold notices back until the run ends."""
        for message in dict.fromkeys(messages):
            ranges = self._ranges.setdefault(message, [])
            self._counts[message] = self._counts.get(message, 0) + 1
            if ranges and ranges[-1].stop == number:
                ranges[-1] = range(ranges[-1].start, number + 1)
            elif len(ranges) < _RANGES:
                ranges.append(range(number, number + 1))
        if self._single or len(self._ranges) > _KINDS:
            self.flush()

    def flush(self) -> None:
        for message, ranges in self._ranges.items():
            count = self._counts.pop(message)
            numbers = ", ".join(f"{each[0]}" + f"-{each[-1]}" * (len(each) > 1) for each in ranges)
            more = count - sum(map(len, ranges))
            self._give(f"sentence{'s' * (count > 1)} {numbers}" + f" and {more} more" * bool(more), message)
        self._ranges.clear()

    def _give(self, where: str, message: str) -> None:
        text = "\n".join(map(visible, message.split("\n")))
        self._say(text if self._single else f"{where}: {text}")
