"""All the checks, and their report."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from itertools import groupby

from asptag import collector
from asptag.errors import GrammarError, Source
from asptag.grammar.grammar import Grammar
from asptag.loading import with_start
from asptag.output.characters import visible
from asptag.parser import start_category
from asptag.workbench.check import classes, lexicon, meanings, spelling, trees
from asptag.workbench.check.faults import ERRORS, WARNINGS, Fault
from asptag.workbench.check.usage import Usage
from asptag.workbench.entries import counted, place, remarked

SHOWN = 10
"""How many faults of one kind are shown, unless all are asked for."""


def check(grammar: Grammar, start: str | None = None) -> list[Fault]:
    """Return a grammar's faults, with errors first, and then ordered by kind and by place."""
    with collector.paused():  # A large lexicon is decoded here: many objects, and no garbage.
        return _check(*with_start(grammar, start))


def _check(grammar: Grammar, start: str | None) -> list[Fault]:
    usage = Usage(grammar)
    faults = [*trees.shapes(usage), *trees.Slots(usage), *lexicon.names(usage), *lexicon.Obstacles(usage)]
    faults += [
        *trees.unused(usage),
        *lexicon.duplicates(usage),
        *spelling.used_once(usage),
        *spelling.lone_variables(usage),
    ]
    faults += [*spelling.symbols(usage), *meanings.faults(usage), *classes.faults(grammar)]
    if grammar.supertagger is None:  # A model's sentences may have any category that its treebank's had.
        try:
            faults += trees.unreachable(usage, start_category(grammar, start))
        except GrammarError as error:
            faults.append(Fault("start", error.message, Source(grammar.files[0]) if grammar.files else None))
    told = {fault.source for fault in faults if fault.kind in ("undefined", "no-entry")}
    faults += [
        Fault(_kind(message), message.removeprefix("warning: "), source)
        for source, message in grammar.oddities
        if source not in told
    ]
    order = [*ERRORS, *WARNINGS]

    def key(fault: Fault) -> tuple[int, str, int, int]:
        source = fault.source or Source("")
        return order.index(fault.kind), source.file, source.line, source.column

    return sorted(dict.fromkeys(faults), key=key)


def _kind(oddity: str) -> str:
    return (
        "declaration" if oddity.startswith("warning: ") else "tulipa" if "; TuLiPA " in oddity else "skipped"
    )


def as_text(faults: Sequence[Fault], everything: bool = False) -> Iterator[str]:
    for kind, group in groupby(faults, key=lambda fault: fault.kind):
        listed = list(group)
        for fault in listed if everything else listed[:SHOWN]:
            where = f"{place(fault.source)}: " * bool(fault.source)
            yield visible(f"{where}{fault.severity}: {fault.message} [{kind}]") + "\n"
            yield from (f"  {visible(remarked(each))}\n" for each in fault.remarks)
        if not everything and len(listed) > SHOWN:
            yield f"... and {len(listed) - SHOWN} more of [{kind}]; --all lists them\n"
    totals = Counter(fault.severity for fault in faults)
    yield f"{counted(totals['error'], 'error')}, {counted(totals['warning'], 'warning')}\n"


def as_json(faults: Sequence[Fault]) -> Iterator[str]:
    for fault in faults:
        fields = {"severity": fault.severity, **asdict(fault)}
        if remarks := fields.pop("remarks"):
            fields["remarks"] = [remark._asdict() for remark in remarks]
        yield json.dumps(fields) + "\n"
