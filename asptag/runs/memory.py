"""How much memory a process holds."""

from __future__ import annotations

import os
import sys
from contextlib import suppress


def peak_memory() -> int:
    """The most that this process has held, in bytes, or 0 where the system does not say."""
    if sys.platform == "linux":
        # getrusage would count the program that started this one too.
        with suppress(OSError, IndexError), open("/proc/self/status", "rb") as stream:
            return int(stream.read().partition(b"VmHWM:")[2].split()[0]) * 1024
    if sys.platform == "win32":
        return 0
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def resident_memory(pid: int) -> int:
    """What a process holds now, in bytes, or 0 if it is gone or the system does not say."""
    try:
        if sys.platform == "linux":
            with open(f"/proc/{pid}/statm", "rb") as stream:
                return int(stream.read().split()[1]) * os.sysconf("SC_PAGE_SIZE")
        import subprocess

        return int(subprocess.run(["ps", "-o", "rss=", "-p", str(pid)], capture_output=True).stdout) * 1024
    except (OSError, ValueError, IndexError):
        return 0
