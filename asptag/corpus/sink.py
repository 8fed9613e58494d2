"""Where a run's text goes, and how an interrupted output file is carried on."""

from __future__ import annotations

import hashlib
import json
import os
import sys
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import IO

from asptag import output
from asptag.corpus.analysis import count_row
from asptag.corpus.task import Item, Task, sentence_of
from asptag.errors import AsptagError, Source
from asptag.output.result import Status


class Sink:
    """Standard output or a file. In a file, `close` leaves whole sentences only.

    A line of JSON or of counts names its sentence, so such a file is its own record of progress. Other
    formats get a journal beside them, FILE.resume, for as long as the run is not finished.
    """

    def __init__(self, task: Task, path: str | None) -> None:
        self._task, self._writer = task, output.writer(task.format)
        self._path = None if path in (None, "-") else Path(str(path))
        self._lines = task.format == "json" or task.command == "count"
        self._parts: list[str] | None = [] if hasattr(self._writer, "assemble") else None
        self._regular = self._path is not None and (self._path.is_file() or not self._path.exists())
        self._journal = (
            Path(f"{path}.resume") if self._regular and not self._lines and self._parts is None else None
        )
        self._file: IO[bytes] | None = None
        self._whole = 0
        """Where the last whole sentence ends: in bytes of the file, or in parts."""
        self._seen = hashlib.sha256(repr((task.command, task.format, task.limit, task.prefer)).encode())
        self.statuses = dict.fromkeys(Status, 0)

    @property
    def done(self) -> int:
        return sum(self.statuses.values())

    def resume(self, items: Iterator[Item]) -> None:
        """Take from `items` the sentences that the file already has."""
        if self._path is None or not self._regular:
            raise AsptagError("--resume needs an output file: give -o FILE")
        if self._parts is not None:
            raise AsptagError(f"the format {self._task.format} is written all at once, and cannot be resumed")
        if self._path.exists() and self._path.stat().st_size:
            if self._journal:
                self._read_journal(self._journal, items)
            else:
                self._read_lines(self._path, items)

    def open(self) -> None:
        if self._path is not None:
            self._file = self._path.open("r+b" if self._whole else "wb")
            if self._whole:
                self._file.truncate(self._file.seek(self._whole))
        # Only text for a terminal follows its encoding; drawings ask standard output which that is.
        if (self._path or self._task.format != "text") and hasattr(sys.stdout, "reconfigure"):
            sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
        if not self._whole and self._parts is None:
            self.write(self._writer.header())
            self._mark()

    def write(self, piece: str) -> None:
        if self._parts is not None:
            self._parts.append(piece)
        elif self._file is not None:
            self._file.write(piece.encode(errors="backslashreplace"))
        else:
            sys.stdout.write(piece)

    def finish(self, sentence: str, status: Status) -> None:
        """What was written since the last call is one whole sentence."""
        self._count(sentence, status)
        self._mark()

    def close(self, complete: bool) -> None:
        if self._parts is not None:
            parts, self._parts = self._parts[: self._whole], None
            for piece in output.document(self._task.format, parts):
                self.write(piece)
        else:
            if self._file is not None and self._regular:
                self._file.truncate(self._file.seek(self._whole))
            self.write(self._writer.footer())
        if self._file is None:
            sys.stdout.flush()
        else:
            self._file.close()
        if complete and self._journal:
            self._journal.unlink(missing_ok=True)

    def _count(self, sentence: str, status: Status) -> None:
        self._seen.update(ascii(sentence).encode())
        self.statuses[status] += 1

    def _mark(self) -> None:
        if self._parts is not None:
            self._whole = len(self._parts)
            return
        (self._file or sys.stdout).flush()
        if self._file is not None and self._regular:
            self._whole = self._file.tell()
        if self._journal:
            record = {"bytes": self._whole, "statuses": self.statuses, "input": self._seen.hexdigest()}
            scratch = self._journal.with_suffix(".resume~")
            with suppress(PermissionError):  # The folder may be closed though the file is not.
                scratch.write_text(json.dumps(record))
                os.replace(scratch, self._journal)

    def _read_journal(self, journal: Path, items: Iterator[Item]) -> None:
        source = Source(str(self._path))
        try:
            record = json.loads(journal.read_text())
            statuses = {status: int(record["statuses"][status]) for status in Status}
            whole, digest = int(record["bytes"]), record["input"]
        except (OSError, ValueError, KeyError, TypeError):
            raise AsptagError(
                f"there is no interrupted run to resume: {journal} is missing or damaged", source
            ) from None
        for item in islice(items, sum(statuses.values())):
            self._count(sentence_of(item), Status.OK)
        if digest != self._seen.hexdigest() or whole > os.path.getsize(source.file):
            raise AsptagError("cannot resume: the sentences, the options or this file have changed", source)
        self.statuses, self._whole = statuses, whole

    def _read_lines(self, path: Path, items: Iterator[Item]) -> None:
        with path.open("rb") as stream:
            for number, line in enumerate(stream, 1):
                if not line.endswith(b"\n") and (number > 1 or line[:1] in b"{0123456789le"):
                    return  # The run was cut off within this line.
                item = next(items, None)
                status = None if item is None else self._recorded(line, sentence_of(item))
                if item is None or status is None:
                    message = "cannot resume: this is not the result for the input's sentence of that number"
                    raise AsptagError(message, Source(str(path), number))
                self._count(sentence_of(item), status)
                self._whole += len(line)

    def _recorded(self, line: bytes, sentence: str) -> Status | None:
        """The status that a line gives, if it is about this sentence."""
        try:
            if self._task.format == "json":
                record = json.loads(line, parse_int=str)
                status = Status.NO_PARSE if record.get("partial") else Status(record["status"])
                return status if record["sentence"] == sentence else None
            count, row = line.decode().rstrip("\r\n").split("\t")
            status = Status(count) if not count.isdigit() else Status.NO_PARSE if count == "0" else Status.OK
            return status if row == count_row(sentence) else None
        except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
            return None
