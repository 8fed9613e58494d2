"""Keeping Python's garbage collector away from work that makes many objects and no cycles."""

from __future__ import annotations

import gc
from collections.abc import Iterator
from contextlib import contextmanager


def settle() -> None:
    """Prepare a process that will only parse from now on.

    What it has loaded will not change, so the collector need not look at it, and its pages stay shared with
    the parent. Parsing keeps many objects and makes few cycles, so collections can be rare.
    """
    gc.freeze()
    gc.set_threshold(200_000, 10, 10)


@contextmanager
def paused() -> Iterator[None]:
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if collecting:
            gc.enable()
