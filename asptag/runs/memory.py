"""Measuring a process's memory, in bytes. On Linux this reads /proc, to save the time to import psutil."""

from __future__ import annotations

import sys
from contextlib import suppress


def peak_memory() -> int:
    """Return the most memory that this process has held. psutil reports a peak only on Windows."""
    if held := _from_proc("self", b"VmHWM:"):
        return held
    if sys.platform == "darwin":
        with suppress(ImportError):
            import resource

            return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    import psutil

    figures = psutil.Process().memory_info()
    return int(getattr(figures, "peak_wset", figures.rss))


def resident_memory(pid: int) -> int:
    """What a process holds now, or 0 if it is gone."""
    if (held := _from_proc(pid, b"VmRSS:")) is not None:
        return held
    import psutil

    try:
        return psutil.Process(pid).memory_info().rss
    except psutil.Error:
        return 0


def _from_proc(process: int | str, field: bytes) -> int | None:
    with suppress(OSError), open(f"/proc/{process}/status", "rb") as stream:
        return int((stream.read().partition(field)[2] or b"0").split()[0]) * 1024
    return None
