"""Writing a run's output, and resuming an output file after an interruption."""

from __future__ import annotations

import hashlib
import json
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import nullcontext, suppress
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import IO, Any

from asptag import cache, files, output
from asptag.errors import AsptagError, Source
from asptag.output.result import Status, Style
from asptag.runs.analysis import count_row
from asptag.runs.task import Item, Task, sentence_of


class Sink:
    """Standard output or a file. After `close`, a file holds only whole sentences.

    Until the run is finished, a journal named FILE.resume records its settings and its progress. Each line of
    JSON or of counts includes its sentence, so those files can be resumed even without a journal. A format
    that must see every sentence before it can start collects them in FILE.parts or in a temporary file.
    """

    def __init__(self, task: Task, path: str | None, grammar_files: Iterable[str]) -> None:
        self._task, self._writer = task, output.writer(task.format)
        self._target = None if path in (None, "-") else Path(str(path))
        self._gathers = hasattr(self._writer, "assemble")
        regular = self._target is not None and (self._target.is_file() or not self._target.exists())
        self._path = Path(f"{path}{'.parts' * self._gathers}") if regular else None
        """The regular file that sentences are written to, if there is one."""
        self._lines = task.format == "json" or task.command == "count"
        self._journal = Path(f"{path}.resume") if regular else None
        self._settings = _settings(task, grammar_files) if regular else ""
        self._file: IO[bytes] | None = None
        self._begun = False
        self._whole = 0
        """The place in the file where the last whole sentence ends."""
        self._seen = hashlib.sha256(repr((task.command, task.format, task.limit, task.prefer)).encode())
        self.statuses = dict.fromkeys(Status, 0)

    @property
    def done(self) -> int:
        return sum(self.statuses.values())

    def resume(self, items: Iterator[Item]) -> None:
        """Advance `items` past the sentences that the file already has."""
        if self._path is None or self._target is None or self._journal is None:
            raise AsptagError("--resume needs an output file: give -o FILE")
        if any(path.exists() and path.stat().st_size for path in (self._path, self._target)):
            with suppress(OSError, ValueError, AttributeError):
                if json.loads(self._journal.read_text()).get("settings", self._settings) != self._settings:
                    message = "cannot resume: it was begun with another command, grammar, rules or options"
                    raise AsptagError(message, Source(str(self._target)))
            if self._lines:
                self._read_lines(self._path, items)
            else:
                self._read_journal(self._journal, items)

    def open(self) -> None:
        if self._path is not None:
            self._file = self._path.open("r+b" if self._whole else "w+b")
            self._rewind()
        elif self._gathers:
            from tempfile import TemporaryFile

            self._file = TemporaryFile()  # noqa: SIM115
        elif self._target is not None:
            self._file = self._target.open("wb")
        # Only text for a terminal follows its encoding; drawings ask standard output which that is.
        if (self._target or self._task.format != "text") and hasattr(sys.stdout, "reconfigure"):
            sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
        if not self._whole:
            self.write("" if self._gathers else self._writer.header())
            self._mark()

    def write(self, piece: str | None) -> None:
        """Write a piece of output.

        None erases this sentence's output, or ends its line if that is impossible.
        """
        if piece is None and (self._rewind() or not self._begun):
            return
        self._begun = bool(piece) or self._begun
        text = "\n" if piece is None else piece
        if self._file is None:
            sys.stdout.write(text)
        else:
            self._file.write(text.encode(errors="backslashreplace"))

    def finish(self, sentence: str, status: Status) -> None:
        """Record that what was written since the last call is one whole sentence."""
        self._count(sentence, status)
        self._mark()

    def close(self, complete: bool) -> None:
        self._rewind()
        with self._file or nullcontext():
            if self._gathers and self._file is not None:
                self._file.seek(0)
                with files.replacing(self._target) if self._target else nullcontext(sys.stdout) as stream:
                    stream.writelines(output.document(self._task.format, map(bytes.decode, self._file)))
            else:
                self.write(self._writer.footer())
        sys.stdout.flush()
        if complete and self._journal and self._path:
            self._journal.unlink(missing_ok=True)
            if self._gathers:
                self._path.unlink()

    def _rewind(self) -> bool:
        if self._file is None or not (self._path or self._gathers):
            return False
        self._file.truncate(self._file.seek(self._whole))
        return True

    def _count(self, sentence: str, status: Status) -> None:
        self._seen.update(ascii(sentence).encode())
        self.statuses[status] += 1

    def _mark(self) -> None:
        self._begun = False
        (self._file or sys.stdout).flush()
        if self._file is not None and (self._path or self._gathers):
            self._whole = self._file.tell()
        if self._journal and not (self._lines and self.done):
            record = {"bytes": self._whole, "statuses": self.statuses, "input": self._seen.hexdigest()}
            record["settings"] = self._settings
            scratch = self._journal.with_suffix(".resume~")
            with suppress(PermissionError):  # The file may be writable although its folder is not.
                scratch.write_text(json.dumps(record))
                os.replace(scratch, self._journal)

    def _read_journal(self, journal: Path, items: Iterator[Item]) -> None:
        source = Source(str(self._target))
        try:
            record = json.loads(journal.read_text())
            statuses = {status: int(record["statuses"][status]) for status in Status}
            whole, digest = int(record["bytes"]), record["input"]
            size = os.path.getsize(str(self._path))
        except (OSError, ValueError, KeyError, TypeError):
            raise AsptagError(
                f"there is no interrupted run to resume: {journal} is missing or damaged", source
            ) from None
        for item in islice(items, sum(statuses.values())):
            self._count(sentence_of(item), Status.OK)
        if digest != self._seen.hexdigest() or whole > size:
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
                    message = f"cannot resume: this is not what {self._task.command} gives for that sentence"
                    raise AsptagError(message, Source(str(path), number))
                self._count(sentence_of(item), status)
                self._whole += len(line)

    def _recorded(self, line: bytes, sentence: str) -> Status | None:
        """The status that a line gives, if it is about this sentence."""
        try:
            if self._task.format == "json":
                record = json.loads(line, parse_int=str)
                status = Status.NO_PARSE if record.get("partial") else Status(record["status"])
                return status if record["sentence"] == sentence and self._fits(record) else None
            count, row = line.decode().rstrip("\r\n").split("\t")
            status = Status(count) if not count.isdigit() else Status.NO_PARSE if count == "0" else Status.OK
            return status if row == count_row(sentence) else None
        except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
            return None

    def _fits(self, record: dict[str, Any]) -> bool:
        """Whether a line of JSON lists derivations as this command does: as many, and ranked or not."""
        task, listed, count = self._task, len(record["derivations"]), float(record["count"])
        if task.command == "count" or not count:
            return not listed
        ranked = task.command == "best" or task.prefer is not None or any(each.ranks for each in task.rules)
        if count > 1 and ranked != ("decision" in record):
            return False
        ties = task.command == "best" and task.limit is None
        return listed > 0 if ties else listed == min(count, task.limit or count)


def _settings(task: Task, grammar_files: Iterable[str]) -> str:
    """A digest of all that decides what is written for a sentence. The limits may change between runs."""
    request = task.grammar and task.grammar.absolute()
    bare = replace(task, rules=(), grammar=request, stats=False, filter=None, timeout=None, memory=None)
    content = cache.digest(path for path in grammar_files if os.path.isfile(path))
    style = [task.style] * (task.style != Style())
    return hashlib.sha256(
        ascii((bare, [each.file.code for each in task.rules], content, *style)).encode()
    ).hexdigest()
