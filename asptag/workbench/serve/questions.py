"""The page's questions: checking them, and passing them to the worker one at a time."""

from __future__ import annotations

import os
import threading
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from asptag import files
from asptag.errors import AsptagError
from asptag.output.characters import digits
from asptag.output.result import Status
from asptag.runs.task import Task
from asptag.workbench import suite
from asptag.workbench.reading_desk import Bench, Desk, Verdict, View, chosen, verdicts_of
from asptag.workbench.serve import views
from asptag.workbench.serve.views import Fields
from asptag.workbench.watching import Watched
from asptag.workbench.why import report
from asptag.workbench.why.diagnosis import diagnoses, stopped
from asptag.workbench.why.findings import Diagnosis

T = TypeVar("T")

PICTURES = ("svg", "latex", "bracket")


class Questions:
    """Answers the page's questions. Each brings its sentence and the user's answers, and names no file."""

    def __init__(self, task: Task, rules: Sequence[str], suite_path: str | None) -> None:
        self._task, self._rules, self._suite = task, rules, suite_path
        self._bench = Bench(Watched(task))
        self._turn, self._cancel = threading.Lock(), threading.Event()
        self._version = 0
        self.messages = self._bench.watched.refresh()

    def close(self) -> None:
        self._cancel.set()
        with self._turn:  # A suite that is being saved is finished first.
            self._bench.close()

    def answer(self, question: Fields) -> Fields:
        """Return the answer. A malformed question raises, and any other error goes in the `error` field."""
        action = _field(question, "action", "")
        if action == "stop":
            self._cancel.set()
            return {}
        if action == "status":
            return self._status()
        work = self._work(action, question)
        fields: Fields = {}
        with self._turn:
            self._cancel.clear()
            self._refresh()
            try:
                for more in work():
                    fields |= more
            except (AsptagError, OSError) as error:
                fields["error"] = str(error)
        return fields

    def _work(self, action: str, question: Fields) -> Callable[[], Iterator[Fields]]:
        answers = _field(question, "answers", list[Any]())
        if not all(isinstance(each, dict) for each in answers):
            raise AsptagError("each answer must be an object")
        verdicts = tuple(Verdict(_field(each, "demand", ""), _field(each, "yes", True)) for each in answers)
        box, name = _field(question, "rules", ""), _field(question, "name", "")
        view = View(_field(question, "sentence", ""), verdicts, (), self._task.prefer)
        rank, format = _field(question, "rank", 0), _field(question, "format", "svg")
        features = _field(question, "features", False)
        if not 0 <= rank < views.SHOWN or format not in PICTURES:
            raise AsptagError("there is no such rank or format")

        def ruled() -> View:
            rules = [(files.read_text(path, self._task.encoding), path) for path in self._rules]
            return replace(view, rules=(*rules, *[(box, "rules")] * bool(box.strip())))

        works: dict[str, Callable[[], Iterator[Fields]]] = {
            "parse": lambda: self._ask(views.parse, ruled()),
            "pick": lambda: self._ask(views.pick, ruled(), rank),
            "picture": lambda: self._ask(views.picture, ruled(), rank, format),
            "trees": lambda: self._ask(views.trees, view, name, features),
            "why": lambda: self._why(view),
            "save": lambda: self._save(ruled()),
            "suite": self._rows,
        }
        if action not in works:
            raise AsptagError(f"the action must be one of: status, stop, {', '.join(works)}")
        return works[action]

    def _ask(self, work: Callable[..., Iterator[T]], view: View, *more: object) -> Iterator[T]:
        return self._bench.ask(work, view, *more, cancel=self._cancel)

    def _refresh(self) -> None:
        watched, before = self._bench.watched, self._bench.watched.parser
        if (messages := watched.refresh()) and (messages != self.messages or watched.parser is not before):
            self._version, self.messages = self._version + 1, messages

    def _status(self) -> Fields:
        """Return the workbench's state. The page asks every second, and parses again if `version` changed."""
        watched = self._bench.watched
        if self._turn.acquire(blocking=False):
            try:
                if watched.changed():
                    self._refresh()
            finally:
                self._turn.release()
        return {
            "version": ascii([self._version, *(_saved(path) for path in self._rules)]),
            "messages": self.messages,
            "broken": watched.broken,
            "grammar": watched.parser.grammar.name if watched.parser else "",
            "suite": self._suite,
            "ruleFiles": self._rules,
        }

    def _why(self, view: View) -> Iterator[Fields]:
        best = Diagnosis(view.sentence, status=Status.LIMIT, proven=False)
        try:
            for better in self._ask(_diagnoses, view):
                best = better
        except AsptagError as error:
            best = stopped(best, error)
        yield {"headline": report.headline(best), "why": report.as_text(best).split("\n", 2)[2].strip("\n")}

    def _save(self, view: View) -> Iterator[Fields]:
        if self._suite is None:
            raise AsptagError("to keep readings, start asptag serve with --suite FILE")
        ((reading, fitting, total),) = self._ask(chosen, view)
        row = suite.keep(self._suite, self._task.encoding, view.sentence, total, reading)
        yield {"line": row.line, "fitting": digits(fitting), "best": reading.best}

    def _rows(self) -> Iterator[Fields]:
        rows = suite.read(self._suite, self._task.encoding, new=True).rows if self._suite else ()
        yield {
            "rows": [
                {
                    "sentence": row.sentence,
                    "bad": row.count == 0,
                    "kept": row.reading and verdicts_of(row.reading),
                }
                for row in rows
            ]
        }


def _diagnoses(desk: Desk, view: View) -> Iterator[Diagnosis]:
    return diagnoses(desk.parser, view.sentence, desk.tokenized)


def _field(question: Fields, name: str, default: T) -> T:
    value: T = question.get(name, default)
    if type(value) is not type(default):
        raise AsptagError(f"'{name}' must be of the type {type(default).__name__}")
    if isinstance(value, str) and ("\0" in value or value != value.encode(errors="replace").decode()):
        raise AsptagError(f"'{name}' has a character that is not text")
    return value


def _saved(path: str) -> int:
    return os.stat(path).st_mtime_ns if os.path.exists(path) else 0
