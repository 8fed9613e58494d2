"""Running a class. Each way through its disjunctions ends in a description, or fails for a reason."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from copy import copy
from dataclasses import dataclass

from asptag import limits
from asptag.errors import LimitError
from asptag.formats.mg.program import GLOBAL, Addition, Call, Class, Disjunction, Goal, Program, Unify
from asptag.formats.mg.store import Store
from asptag.grammar.meaning import Semantics
from asptag.metagrammar.classes import Reason, Remark
from asptag.unification.frames import HIDDEN
from asptag.unification.hierarchy import Hierarchy

Pending = tuple[Goal, list[int], "Pending"] | None
"""The goals that are still to run, as a linked list. Each has the cells of its class's variables."""


@dataclass(slots=True)
class Run:
    """One way through a class."""

    store: Store
    records: list[tuple[Addition, list[int]]]
    calls: list[Call]
    members: dict[str, Call]
    """The member of each mutex that has been run."""
    pending: Pending

    @property
    def trace(self) -> tuple[str, ...]:
        """The classes that ran, each once. After a failure, also those that were sure to run."""
        names, pending = [call.called.name for call in self.calls], self.pending
        while pending:
            goal, _, pending = pending
            names += [goal.called.name] if isinstance(goal, Call) else []
        return tuple(dict.fromkeys(names))

    def said(self, *kinds: str) -> Iterator[tuple[Addition, list[int]]]:
        """Yield the records of some kinds, each with the cells of its variables."""
        for record, cells in self.records:
            if record.kind in kinds:
                yield record, [cells[variable] for variable in record.variables]


def too_many(definition: Class, what: str) -> LimitError:
    return LimitError(f"the class {definition.name} {what}", definition.source)


def runs(program: Program, definitions: Sequence[Class]) -> Iterator[Run]:
    """Yield every way through a class. One that failed stops there, and its store has the reason."""
    start = Store(Hierarchy(Semantics(rules=tuple(program.rules))))
    cells = [start.new({})]
    options = tuple((Call(each, (), None, each.source),) for each in definitions)
    stack: list[tuple[Run, Pending]] = [(Run(start, [], [], {}, None), (Disjunction(options), cells, None))]
    steps = 0
    while stack:
        shared, pending = stack.pop()
        store = copy(shared.store)
        run = Run(store, shared.records[:], shared.calls[:], shared.members, None)
        while pending and not store.failure:
            goal, cells, pending = pending
            if (steps := steps + 1) > limits.CLASS_STEPS:
                raise too_many(definitions[0], f"needs more steps than the limit of {limits.CLASS_STEPS:,}")
            if isinstance(goal, Unify):
                store.impose(cells[goal.variable], goal.term, cells, "", goal.source)
            elif isinstance(goal, Call):
                pending = _before(goal.called.body, _enter(run, goal, cells), pending)
            elif isinstance(goal, Disjunction):
                stack += [(run, _before(option, cells, pending)) for option in reversed(goal.options)]
                break
            elif goal.kind == "constant":
                label = store.new(frozenset([f"{HIDDEN}{goal.text}{HIDDEN}{len(store)}"]), goal.source)
                store.unify(cells[goal.variables[0]], label, "", goal.source)
            else:
                run.records.append((goal, cells))
        else:
            run.pending = pending
            yield run


def _before(goals: Sequence[Goal], cells: list[int], pending: Pending) -> Pending:
    for goal in reversed(goals):
        pending = (goal, cells, pending)
    return pending


def _enter(run: Run, call: Call, outer: list[int]) -> list[int]:
    """Note a call, and return the cells of the called class's variables."""
    store, called = run.store, call.called
    run.calls.append(call)
    for mutex in called.mutexes:
        if (rival := run.members.get(mutex, call)).called.name != called.name:
            both = (Remark(f"{each.called.name} is used here", each.source) for each in (rival, call))
            summary = f"{rival.called.name} and {called.name} are both in the mutex {mutex}"
            store.failure = Reason(summary, tuple(both))
        run.members = {**run.members, mutex: rival}
    cells = [-1] * called.size
    cells[GLOBAL] = outer[GLOBAL]
    for own, theirs in call.shared:
        if cells[own] < 0:
            cells[own] = outer[theirs]
        else:
            store.unify(cells[own], outer[theirs], "", call.source)
    cells = [store.new(None) if cell < 0 else cell for cell in cells]
    if call.instance is not None:
        exports = {name: cells[variable] for name, variable in called.exports.items()}
        store.unify(outer[call.instance], store.new(exports, call.source), "", call.source)
    return cells


def descriptions(program: Program, definitions: Sequence[Class]) -> Iterator[Run]:
    """Yield the runs that do not fail. If they could be too many, they are counted first."""
    if sum(each.ways for each in definitions) > (most := limits.CLASS_DESCRIPTIONS):
        for number, _ in enumerate(run for run in runs(program, definitions) if not run.store.failure):
            if number == most:
                raise too_many(definitions[0], f"has more descriptions than the limit of {most:,}")
    return (run for run in runs(program, definitions) if not run.store.failure)
