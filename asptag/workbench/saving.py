"""Editing the lines of a suite in place, so that no other byte changes and no other writer's work is lost."""

from __future__ import annotations

import os
import re
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from asptag import files
from asptag.errors import AsptagError, Source

_LINE = re.compile(r"[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+")
_UNICODE = ("utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be")
_PATIENCE = 20
"""How many seconds to wait for another writer."""


def check_writable(path: str) -> None:
    if path == "-" or (os.path.exists(path) and not os.path.isfile(path)):
        raise AsptagError("only a suite that is a file can be written to", Source(path))
    if os.path.exists(path) and not (os.access(path, os.W_OK) and os.stat(path).st_mode & 0o222):
        raise AsptagError("cannot write it: it is read-only", Source(path))


@contextmanager
def locked(path: str) -> Iterator[None]:
    """Keep asptag's other processes and threads from writing this file."""
    check_writable(path)
    folder, name = os.path.split(os.path.realpath(path))
    marker, deadline = os.path.join(folder, f".{name}.lock"), time.monotonic() + _PATIENCE
    with ExitStack() as held:
        while not _acquire(marker, held):
            if time.monotonic() > deadline:
                advice = f"; if none is, remove {marker}" * os.path.exists(marker)
                raise AsptagError(f"another program is writing it{advice}", Source(path))
            time.sleep(0.01)
        yield


def _acquire(marker: str, held: ExitStack) -> bool:
    """Lock the folder, since the file is replaced. Where the system cannot do that, make the marker."""
    try:
        if sys.platform != "win32":
            import fcntl

            with ExitStack() as opened, suppress(FileNotFoundError):
                opened.callback(os.close, folder := os.open(os.path.dirname(marker), os.O_RDONLY))
                fcntl.flock(folder, fcntl.LOCK_EX | fcntl.LOCK_NB)
                opened.callback(fcntl.flock, folder, fcntl.LOCK_UN)  # A forked worker may hold a copy.
                held.push(opened.pop_all())
            return True
    except BlockingIOError:
        return False
    except OSError:
        pass
    with suppress(FileExistsError):
        os.mkdir(marker)
        held.callback(os.rmdir, marker)
        return True
    return False


def rewrite(path: str, encoding: str | None, known: str, edit: Callable[[list[str]], None]) -> None:
    """Apply `edit` to the lines of a file whose text is still `known`, and replace the file atomically."""
    data = Path(path).read_bytes() if os.path.exists(path) else b""
    for codec in (*_UNICODE, *filter(None, [encoding])):
        try:
            text = data.decode(codec)
        except UnicodeError:
            continue
        if re.sub("\r\n?", "\n", text).replace("\x1a", "").lstrip("\ufeff") == known:
            edit(lines := _LINE.findall(text))
            try:
                data = "".join(lines).encode(codec)
            except UnicodeError:
                message = f"the new text cannot be written in {codec}; save the suite as UTF-8"
                raise AsptagError(message, Source(path)) from None
            with files.replacing(path) as stream:
                stream.buffer.write(data)
            return
    raise AsptagError("the suite changed during the run, so it is not updated", Source(path))
