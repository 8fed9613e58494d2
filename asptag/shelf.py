"""Pickles in the user's cache folder. Each has a checksum, and only the code that wrote it reads it back."""

from __future__ import annotations

import contextlib
import hashlib
import io
import os
import pickle
import zlib
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any

from asptag.resources import ENCODINGS, cache_folder
from asptag.version import __version__

_KEPT = 40
"""Files of each kind. The oldest go."""


def fetch(kind: str, request: Sequence[object]) -> Any:
    """Return what was kept for this request, or None if it cannot be had for any reason."""
    try:
        data = memoryview(_file(kind, request).read_bytes())
        if zlib.crc32(data[4:]).to_bytes(4) != data[:4]:
            return None
        code, value = pickle.loads(data[4:])
        return value if code == _code() else None
    except Exception:
        return None


def keep(kind: str, request: Sequence[object], value: object) -> None:
    with contextlib.suppress(OSError):
        target = _file(kind, request)
        target.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        data = pickle.dumps((_code(), value))
        scratch = target.with_suffix(f".{os.getpid()}")
        scratch.write_bytes(zlib.crc32(data).to_bytes(4) + data)
        scratch.replace(target)
        for old in sorted(target.parent.glob(f"{kind}-*"), key=os.path.getmtime)[:-_KEPT]:
            old.unlink()


def _file(kind: str, request: Sequence[object]) -> Path:
    name = (__version__, __file__, *request)  # Two installations must not replace each other's files.
    return cache_folder() / f"{kind}-{hashlib.sha256(ascii(name).encode()).hexdigest()[:32]}"


@cache
def _code() -> list[tuple[str, int, int]]:
    """Return the state of the code that compiles grammars. In a checkout it changes with no new version."""
    package = os.path.dirname(__file__)
    stages = ("grammar", "metagrammar", "formats", "unification", "selection", ENCODINGS / "descriptions")
    walks = (step for stage in stages for step in os.walk(os.path.join(package, stage)))
    paths = [
        os.path.join(where, name) for where, _, names in walks for name in names if not name.endswith(".pyc")
    ]
    paths += [os.path.join(package, name) for name in ("shelf.py", "cache.py", "files.py")]
    return [(path, (stat := os.stat(path)).st_size, stat.st_mtime_ns) for path in sorted(paths)]


class Pickler(pickle.Pickler):
    @classmethod
    def dumps(cls, value: object) -> bytes:
        stream = io.BytesIO()
        cls(stream).dump(value)
        return stream.getvalue()

    def reducer_override(self, value: Any) -> Any:
        # Calling the class is several times faster than a frozen dataclass's own way of being restored.
        if (names := getattr(type(value), "__match_args__", ())) == getattr(value, "__slots__", ()) != ():
            return type(value), tuple([getattr(value, name) for name in names])
        return NotImplemented
