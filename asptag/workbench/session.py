"""What the shell does with a line: a sentence is parsed, and a command starts with a colon."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial

from asptag import output
from asptag.errors import AsptagError
from asptag.grammar.request import Request
from asptag.output.result import Status
from asptag.parser import Parser
from asptag.runs.analysis import analyse, render
from asptag.runs.limits import Limits
from asptag.runs.pool import Pool
from asptag.runs.task import Task
from asptag.solve.measures import preferences
from asptag.solve.rules import Rules, warnings
from asptag.workbench import display, regression, suite
from asptag.workbench.catalogue import look_up
from asptag.workbench.check import findings
from asptag.workbench.watching import Watched
from asptag.workbench.why import report
from asptag.workbench.why.diagnosis import TIMEOUT, diagnose_each

COMMANDS = {
    "parse [SENTENCE]": "list the derivations, as a bare sentence does",
    "best [SENTENCE]": "a preferred derivation",
    "count [SENTENCE]": "the number of derivations",
    "why [SENTENCE]": "why there is no parse",
    "show NAME": "the trees of a word, tree or family",
    "check": "the grammar's faults",
    "test [SUITE]": "run a suite",
    "prefer [A,B]": "set the preferences",
    "with [FILE.lp]": "add a file of rules",
    "limit [N]": "how many derivations to list; 0 for all",
    "format [NAME]": "the format of derivations",
    "start [CATEGORY]": "the category of a sentence",
    "grammar NAME": "change to another grammar",
    "reload": "read the grammar again",
    "help": "this list",
    "quit": "leave, as Ctrl-D does",
}
NAMES = tuple(usage.split()[0] for usage in COMMANDS)
_LIMIT = 10


class Session:
    def __init__(self, task: Task, notice: Callable[[str], None]) -> None:
        self._notice = notice
        self._watched = Watched(task)
        self._settings = replace(task, limit=_LIMIT)
        self._limits = Limits(1, task.timeout, task.memory)
        self._rules: list[str] = []
        self._sentence = ""
        self.ended = False

    def refresh(self, force: bool = False) -> None:
        for message in self._watched.refresh(force):
            self._notice(message)

    def run(self, line: str) -> None:
        """Do what a line says. Its faults are told, and not raised."""
        line = line.strip()
        if not line or line.startswith("#"):
            return
        if line in ("help", "?", "quit", "exit"):
            line = ":help" if line in ("help", "?") else ":quit"
        typed, _, rest = (
            " ".join(line[1:].split(None, 1)).partition(" ") if line[0] == ":" else ("parse", "", line)
        )
        # The first that fits, so that :p is :parse and :w is :why.
        name = next((name for name in NAMES if typed and name.startswith(typed)), None)
        try:
            if name is None:
                raise AsptagError(f"there is no command ':{typed}'; :help lists them")
            sys.stdout.writelines(self._command(name, rest))
        except AsptagError as error:
            self._notice(f"error: {error}")
        sys.stdout.flush()

    def _command(self, name: str, argument: str) -> Iterable[str]:
        if name in ("parse", "best", "count", "why"):
            self._sentence = argument or self._sentence
            if not self._sentence:
                raise AsptagError(f"give a sentence, as in :{name} John sleeps")
            return self._why() if name == "why" else self._parse(name)
        if name in ("show", "grammar") and not argument:
            raise AsptagError(f":{name} needs a name")
        if name == "show":
            grammar = self._parser().grammar
            return display.as_text(
                [section for each in argument.split() for section in look_up(grammar, each)]
            )
        if name == "check":
            return findings.as_text(findings.check(self._parser().grammar, self._watched.task.start))
        if name == "test":
            return self._test(argument)
        if name == "help":
            lines = [f":{usage:17} {purpose}\n" for usage, purpose in COMMANDS.items()]
            return [
                *lines,
                "Without its argument, a command takes the last sentence, and a setting its default.\n",
            ]
        self._set(name, argument)
        return ()

    def _set(self, name: str, value: str) -> None:
        if name == "quit":
            self.ended = True
        elif name == "reload":
            self.refresh(force=True)
        elif name == "prefer":
            preferences(value or ())
            self._settings = replace(self._settings, prefer=value or None)
        elif name == "format":
            output.writer(value or "text")
            self._settings = replace(self._settings, format=value or "text")
        elif name == "limit":
            if value and not (value.isascii() and value.isdigit() and len(value) < 16):
                raise AsptagError(f"'{value}' is not a whole number")
            self._settings = replace(self._settings, limit=int(value or _LIMIT) or None)
        elif name == "with":
            paths = list(dict.fromkeys([*self._rules, value])) if value else []
            for warning in warnings([Rules.load(path, self._settings.encoding) for path in paths]):
                self._notice(warning)
            self._rules = paths
        else:
            task = replace(self._watched.task, start=value or None)
            watched = Watched(
                task if name == "start" else replace(task, grammar=Request(value, task.encoding), start=None)
            )
            for message in watched.refresh():
                self._notice(message)
            self._watched = watched if watched.parser else self._watched

    def _parser(self) -> Parser:
        self.refresh()
        if self._watched.parser is None:
            raise AsptagError("there is no grammar until that is mended")
        return self._watched.parser

    def _parse(self, command: str) -> Iterator[str]:
        parser, task = self._parser(), self._settings
        rules = tuple(Rules.load(path, task.encoding) for path in self._rules)
        task = replace(task, command=command, rules=rules, limit=1 if command == "best" else task.limit)
        if command == "count":
            task = replace(task, format="text")
        with Pool(partial(_answer, parser, task), self._limits) as pool:
            for reply in pool.run([self._sentence]):
                for is_notice, text in reply:
                    if is_notice:
                        sys.stdout.flush()
                        self._notice(text)
                    else:
                        yield text
                if reply.error:
                    raise reply.error

    def _why(self) -> Iterator[str]:
        limits = self._limits._replace(timeout=self._limits.timeout or TIMEOUT)
        (found,) = diagnose_each(self._parser(), [self._sentence], self._settings.tokenized, limits)
        for message in found.notices:
            self._notice(message)
        yield report.as_json(found) if self._settings.format == "json" else report.as_text(found)

    def _test(self, path: str) -> Iterator[str]:
        parser, task = self._parser(), self._settings
        read = suite.read(
            path or suite.beside((self._watched.task.grammar or Request()).grammar), task.encoding
        )
        done = []
        for trial in regression.trials(parser, read.rows, task.tokenized, self._limits):
            done.append(trial)
            yield regression.remark(trial, read.path)
        yield from regression.summary(done, parser.grammar)


def _answer(parser: Parser, task: Task, sentence: str) -> Iterator[tuple[bool, str]]:
    """Pieces of output and notices, each with whether it is a notice."""
    result = analyse(parser, task, sentence)
    notices = result.notices
    pieces = render(task, result)
    for piece in pieces if task.format == "text" else output.document(task.format, pieces):
        yield False, piece.replace("; --limit 0 gives all.", "; :limit 0 gives all.")
    pointer = result.status is Status.NO_PARSE and "asptag why" in result.message
    for message in filter(None, [*notices, "no parse; :why gives the cause" if pointer else result.message]):
        yield True, message
