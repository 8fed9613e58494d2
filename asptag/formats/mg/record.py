"""What a grammar keeps of a `.mg` file. The file is read again when a class is asked about."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from typing import TYPE_CHECKING

from asptag.errors import Source
from asptag.metagrammar.classes import Alternative

if TYPE_CHECKING:
    from asptag.formats.mg.program import Program

_TRIED = 20
"""The alternatives that are searched for reasons, for each class that gives nothing."""


@dataclass
class MetagrammarRecord:
    """This follows the protocol `metagrammar.classes.Classes`."""

    file: str
    absolute: str
    encoding: str | None
    dialect: str | None
    sources: Mapping[str, Source]
    traces: dict[str, tuple[str, ...]] = field(default_factory=dict)
    fruitful: set[str] = field(default_factory=set)
    """The classes that take part in some entry."""
    families: set[str] = field(default_factory=set)
    """The valued classes that have an entry."""

    @cached_property
    def _program(self) -> Program:
        from asptag.formats.mg.reader import read

        still_there = os.path.abspath(self.file) == self.absolute
        return read(self.file if still_there else self.absolute, self.encoding, self.dialect)

    def alternatives(self, name: str, through: str = "") -> Iterator[Alternative]:
        """Yield the alternatives of a class, or only those that run the class `through`."""
        from asptag.formats.mg.machine import runs
        from asptag.formats.mg.models import alternative
        from asptag.metagrammar.solver import ModelFinder

        program, solver = self._program, ModelFinder()
        for run in runs(program, program.classes.get(name, ())):
            if not through or through in run.trace:
                yield alternative(program, run, solver)

    def failures(self) -> Iterator[tuple[str, Alternative]]:
        from asptag.formats.mg.program import calls

        program = self._program
        valued = sorted(dict.fromkeys(program.valued), key=lambda name: program.classes[name][0].ways)
        seen: set[str] = set()
        for family in valued:
            if family not in self.families:
                yield from ((family, each) for each in islice(self.alternatives(family), _TRIED))
                continue
            # The search stops at a class that gives nothing, as its own parts need not be at fault.
            pending = [family]
            for name in pending:
                for called in (c.called.name for each in program.classes[name] for c in calls(each.body)):
                    if called not in seen and called in self.fruitful:
                        pending.append(called)
                    elif called not in seen and called not in valued:
                        found = islice(self.alternatives(family, called), _TRIED)
                        yield from ((called, each) for each in found)
                    seen.add(called)
