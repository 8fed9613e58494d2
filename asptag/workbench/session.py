"""What the shell does with a line: a sentence is parsed, and a command starts with a colon."""

from __future__ import annotations

import re
import sys
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from asptag import choices, files, output
from asptag.errors import AsptagError, Source
from asptag.grammar.request import Request
from asptag.output.characters import digits, visible
from asptag.output.result import Result
from asptag.parser import Parser
from asptag.rules.preferences import preferences, warnings_for
from asptag.rules.rules import Rules, warnings
from asptag.runs.analysis import render
from asptag.runs.task import Task
from asptag.workbench import display, regression, suite
from asptag.workbench.catalogue import look_up
from asptag.workbench.check import findings
from asptag.workbench.entries import counted, place
from asptag.workbench.reading_desk import Bench, Desk, Verdict, View, chosen, picked, rules_of, verdicts_of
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
    "choices [SENTENCE]": "what tells the derivations apart",
    "yes N...": "keep the derivations that have these choices",
    "no N...": "keep those that lack them",
    "more": "list further choices",
    "undo": "take the last answer back",
    "prefer [A,B]": "set the preferences",
    "with [FILE.lp]": "add a file of rules",
    "limit [N]": "how many derivations to list; 0 for all",
    "format [NAME]": "the format of derivations",
    "start [CATEGORY]": "the category of a sentence",
    "pick": "keep only the derivation that :best shows",
    "save [SUITE]": "write the chosen reading in a suite",
    "grammar NAME": "change to another grammar",
    "reload": "read the grammar again",
    "help": "this list",
    "generate [OPTIONS]": "sentences of the grammar, with the options of `asptag generate`",
    "quit": "leave, as Ctrl-D does",
}
NAMES = tuple(usage.split()[0] for usage in COMMANDS)
_LIMIT = 10
_ANSWER = re.compile(r"(y|yes|n|no)( +[0-9]+)+|undo")
"""The answers that need no leading colon while choices are listed."""


class Session:
    def __init__(self, task: Task, notice: Callable[[str], None], suite_path: str | None = None) -> None:
        self._notice, self._suite = notice, suite_path
        self._bench = Bench(Watched(task))
        self._settings = replace(task, limit=_LIMIT)
        self._rules: list[str] = []
        self._sentence = ""
        self._steps: list[tuple[Verdict, ...]] = []
        """The answers for this sentence, as they were given and will be undone."""
        self._offered: list[choices.Choice] | None = None
        self._listed = self._count = 0
        self.ended = False

    def close(self) -> None:
        self._bench.close()

    def refresh(self, force: bool = False) -> None:
        for message in self._bench.watched.refresh(force):
            self._notice(message)

    def run(self, line: str) -> None:
        """Run one line of input. Errors are printed as notices, and not raised."""
        line = line.strip()
        if not line or line.startswith("#"):
            return
        if line in ("help", "?", "quit", "exit"):
            line = ":help" if line in ("help", "?") else ":quit"
        if self._offered is not None and _ANSWER.fullmatch(line):
            line = f":{line}"
        typed, _, rest = (
            " ".join(line[1:].split(None, 1)).partition(" ") if line[0] == ":" else ("parse", "", line)
        )
        # An abbreviation means the first command that starts with it, so :p is :parse and :w is :why.
        name = next((name for name in NAMES if typed and name.startswith(typed)), None)
        try:
            if name is None:
                raise AsptagError(f"there is no command ':{typed}'; :help lists them")
            sys.stdout.writelines(self._command(name, rest))
        except AsptagError as error:
            self._notice(f"error: {error}")
        sys.stdout.flush()

    def _command(self, name: str, argument: str) -> Iterable[str]:
        if name in ("parse", "best", "count", "why", "choices"):
            if argument and argument.split() != self._sentence.split():
                self._sentence, self._steps, self._offered = argument, [], None
            if not self._sentence:
                raise AsptagError(f"give a sentence, as in :{name} John sleeps")
            return (
                self._why() if name == "why" else self._choose() if name == "choices" else self._parse(name)
            )
        if name in ("yes", "no", "more", "undo", "pick", "save"):
            if not self._sentence:
                raise AsptagError("there is no sentence yet; begin with :choices SENTENCE")
            if name == "save":
                return self._save(argument)
            return self._list() if name == "more" else self._answer(name, argument)
        if name in ("show", "grammar") and not argument:
            raise AsptagError(f":{name} needs a name")
        if name == "show":
            grammar = self._parser().grammar
            return display.as_text(
                [section for each in argument.split() for section in look_up(grammar, each)]
            )
        if name == "check":
            return findings.as_text(findings.check(self._parser().grammar, self._bench.watched.task.start))
        if name == "generate":
            return self._shown(self._bench.ask(_generated, self._view(), argument, self._settings))
        if name == "test":
            return self._test(argument)
        if name == "help":
            lines = [f":{usage:19} {purpose}\n" for usage, purpose in COMMANDS.items()]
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
            self._settings = replace(self._settings, limit=_number(value or str(_LIMIT)) or None)
        elif name == "with":
            paths = list(dict.fromkeys([*self._rules, value])) if value else []
            for warning in warnings([Rules.load(path, self._settings.encoding) for path in paths]):
                self._notice(warning)
            self._rules = paths
        else:
            task = replace(self._bench.watched.task, start=value or None)
            watched = Watched(
                task if name == "start" else replace(task, grammar=Request(value, task.encoding), start=None)
            )
            for message in watched.refresh():
                self._notice(message)
            if watched.parser:
                self._bench.watched, self._steps, self._offered = watched, [], None

    def _parser(self) -> Parser:
        self.refresh()
        return self._bench.parser

    def _view(self) -> View:
        self.refresh()
        rules = tuple((files.read_text(path, self._settings.encoding), path) for path in self._rules)
        return View(self._sentence, sum(self._steps, ()), rules, self._settings.prefer)

    def _parse(self, command: str) -> Iterator[str]:
        task = replace(
            self._settings, command=command, format="text" if command == "count" else self._settings.format
        )
        return self._shown(self._bench.ask(_parsed, self._view(), task))

    def _shown(self, pieces: Iterator[tuple[bool, str]]) -> Iterator[str]:
        for is_notice, text in pieces:
            if is_notice:
                sys.stdout.flush()
                self._notice(text)
            else:
                yield text

    def _choose(self) -> Iterator[str]:
        if self._offered is None and self._suite and not self._steps:
            row = suite.read(self._suite, self._settings.encoding, new=True).row_of(self._sentence)
            if row and row.reading:
                self._steps = [verdicts_of(row.reading)]
                self._notice(f"{place(Source(self._suite, row.line))} has a reading; :undo sets it aside")
        self._offered, self._listed = [], 0
        ((self._count, self._offered, notices),) = self._bench.ask(_offer, self._view())
        for message in notices:
            self._notice(message)
        if self._offered:
            yield f"{counted(self._count, 'derivation')}\n"
            yield from self._list()
        elif self._count:
            yield from self._parse("best")
            self._notice("no choice is left; :save keeps this reading")

    def _list(self) -> Iterator[str]:
        if not self._offered or self._listed >= len(self._offered):
            raise AsptagError("there are no more choices; :choices lists them from the first")
        first, self._listed = self._listed, self._listed + (self._settings.limit or len(self._offered))
        yield from choices.table(self._offered[first : self._listed], self._count, first + 1)
        more = len(self._offered) - self._listed
        yield (
            "Answer as in 'y 1' or 'n 2 3', or 'undo'."
            + f" :more lists the other {more}." * (more > 0)
            + "\n"
        )

    def _answer(self, name: str, argument: str) -> Iterator[str]:
        if name == "undo":
            if not self._steps:
                raise AsptagError("there is no answer to take back")
            self._steps.pop()
        elif name == "pick":
            if argument:
                raise AsptagError(":pick takes no argument; :yes N answers a choice")
            found = self._bench.ask(picked, self._view(), 0, 1)
            self._steps.append(tuple(Verdict(choice.demand, yes) for choice, yes in found))
        else:
            view = self._view()
            step = tuple(Verdict(demand, name == "yes") for demand in self._demands(argument))
            if not all(self._bench.ask(_parses, replace(view, verdicts=view.verdicts + step))):
                raise AsptagError("that would leave no derivation, so the answer is not taken")
            self._steps.append(step)
        self._offered = []
        return self._choose()

    def _demands(self, argument: str) -> list[str]:
        """Return the demands that an answer names: choices by their numbers, or one demand written out."""
        if not re.fullmatch("[0-9, ]*", argument):
            return [argument]
        offered, numbers = self._offered or [], [_number(each) for each in argument.replace(",", " ").split()]
        if not numbers or not all(0 < number <= len(offered) for number in numbers):
            raise AsptagError(
                f"give a number from 1 to {len(offered)}" if offered else "no choice is on show"
            )
        return [offered[number - 1].demand for number in numbers]

    def _save(self, path: str) -> Iterator[str]:
        if not (path := path or self._suite or ""):
            raise AsptagError("name a suite, as in :save readings.tsv")
        ((reading, fitting, total),) = self._bench.ask(chosen, self._view())
        row = suite.keep(path, self._settings.encoding, self._sentence, total, reading)
        self._suite = path
        among = f" of {counted(total, 'derivation')}" if fitting <= total else " derivations in a wider beam"
        yield visible(f"{place(Source(path, row.line))}: saved the reading, which {digits(fitting)}{among}")
        yield f" {'has' if fitting == 1 else 'have'}\n"

    def _why(self) -> Iterator[str]:
        limits = self._bench.limits._replace(timeout=self._bench.limits.timeout or TIMEOUT)
        rules = rules_of(self._view())
        (found,) = diagnose_each(self._parser(), [self._sentence], self._settings.tokenized, limits, rules)
        for message in found.notices:
            self._notice(message)
        yield report.as_json(found) if self._settings.format == "json" else report.as_text(found)

    def _test(self, path: str) -> Iterator[str]:
        parser, task = self._parser(), self._settings
        read = suite.read(
            path or suite.beside((self._bench.watched.task.grammar or Request()).grammar), task.encoding
        )
        done, rules = [], rules_of(self._view())
        for message in (*read.notices, *warnings_for(rules, task.prefer, parser.grammar)):
            self._notice(message)
        for trial in regression.trials(
            parser, read.rows, task.tokenized, self._bench.limits, rules, task.prefer
        ):
            done.append(trial)
            yield regression.remark(trial, read.path)
        for line in regression.summary(done, parser.grammar):
            yield line.replace("; --all lists them", "; `asptag test --all` lists them")


def _number(text: str) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 16):
        raise AsptagError(f"'{text}' is not a whole number")
    return int(text)


def _parsed(desk: Desk, view: View, task: Task) -> Iterator[tuple[bool, str]]:
    """Pieces of output and notices, each with whether it is a notice."""
    limit = {"count": 0, "best": 1}.get(task.command, task.limit)
    result = desk.forest(view).result(limit, task.prefer, task.command == "best", task.format == "html")
    pieces = render(task, result)
    for piece in pieces if task.format == "text" else output.document(task.format, pieces):
        yield False, piece.replace("; --limit 0 gives all.", "; :limit 0 gives all.")
    yield from ((True, message) for message in _notices(result))


def _generated(desk: Desk, view: View, line: str, task: Task) -> Iterator[tuple[bool, str]]:
    from asptag.workbench.generating import in_shell

    return in_shell(desk.parser, line, replace(task, rules=tuple(rules_of(view))))


def _offer(desk: Desk, view: View) -> Iterator[tuple[int, list[choices.Choice], list[str]]]:
    forest = desk.forest(view)
    result = forest.result(0)
    yield result.count, forest.choices() if result.count else [], _notices(result)


def _parses(desk: Desk, view: View) -> Iterator[bool]:
    yield bool(desk.forest(view))


def _notices(result: Result) -> list[str]:
    pointer = result.message == "no parse" or "asptag why" in result.message
    return [*filter(None, [*result.notices, "no parse; :why gives the cause" if pointer else result.message])]
