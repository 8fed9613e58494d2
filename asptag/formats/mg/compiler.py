"""Compiling the valued classes of a metagrammar, several at a time, and keeping each family for next time."""

from __future__ import annotations

import io
import os
import pickle
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import count, islice
from typing import Any, Generic, NamedTuple, TypeVar

from asptag import collector, limits, shelf
from asptag.errors import AsptagError, Source
from asptag.formats.mg.entries import Builder
from asptag.formats.mg.machine import descriptions, too_many
from asptag.formats.mg.models import Described, solved
from asptag.formats.mg.program import Program
from asptag.formats.xmg.elements import Element
from asptag.metagrammar.solver import ExplosionError, ModelFinder
from asptag.progress import Progress

T = TypeVar("T")

_AT_ONCE = 64
"""Descriptions that are held for the solver."""


class Compiled(NamedTuple, Generic[T]):
    name: str
    trace: tuple[str, ...]
    entry: T


@dataclass
class Compiler(Generic[T]):
    """Gives `convert(element)` for each entry. The element is not yet named, so a result can be kept."""

    program: Program
    convert: Callable[[Element], T]
    as_xmg: bool = False

    def entries(self, jobs: int = 1, key: object = None) -> Iterator[Compiled[T]]:
        """Yield all entries in XMG's order. With a `key` for `convert`, only edited families are compiled."""
        program, numbers = self.program, count(self.program.old)
        families = self._kept(jobs, key) if key else self._families(program.valued, jobs, self._family)
        empty: dict[str, None] = {}
        for family, entries in zip(program.valued, families, strict=True):
            empty |= {} if entries else {family: None}
            for trace, entry in entries:
                name = f"T{family}-{next(numbers)}" if program.old else f"{family}_{next(numbers)}"
                yield Compiled(name, trace, entry)
        if names := list(empty)[::-1]:
            listed = ", ".join(names[:3]) + ", ..." * bool(names[3:])
            program.notices.append(f"{program.files[0]} has no model of {listed}; `asptag check` says why")
        elif not program.valued:
            program.notices.append(f"{program.files[0]} gives nothing, as it has no line `value CLASS`")

    @cached_property
    def _solver(self) -> ModelFinder:
        return ModelFinder()

    def _family(self, name: str) -> list[tuple[tuple[str, ...], T]]:
        program, found = self.program, list[tuple[tuple[str, ...], T]]()
        definitions = program.classes[name]
        runs = descriptions(program, definitions)
        try:
            with collector.paused():
                while batch := [Described(program, run) for run in islice(runs, _AT_ONCE)]:
                    ready = list(solved(batch, self._solver))
                    if len(found) + sum(len(models) for _, models in ready) > limits.CLASS_TREES:
                        raise ExplosionError(f"has more trees than the limit of {limits.CLASS_TREES:,}")
                    for described, models in ready:
                        trace = described.run.trace
                        for model, store in described.outcomes(models):
                            if not store.failure:
                                element = Builder(described, store, program.old, self.as_xmg).element(model)
                                found.append((trace, self.convert(element)))
        except ExplosionError as error:
            raise too_many(definitions[0], error.message) from None
        return found

    def _families(self, names: list[str], jobs: int, work: Callable[[str], Any]) -> Iterator[Any]:
        results: Iterator[Any] = map(work, names)
        if jobs > 1 and len(names) > 1:
            from asptag.runs import pool
            from asptag.runs.limits import Limits

            results = pool.each(work, names, Limits(jobs))
        long = sum(each.ways for name in names for each in self.program.classes[name]) > 200
        with Progress(len(names), unit="families", shown=long) as progress:
            for result in results:
                if isinstance(result, AsptagError):
                    raise result
                progress.advance()
                yield result

    # Keeping families. A place is kept as a class and the number of a token, so other edits may move it.

    def _kept(self, jobs: int, key: object) -> Iterator[list[tuple[tuple[str, ...], T]]]:
        program = self.program
        principles = [(each.name, each.properties) for each in program.principles]
        rules = [(each.conditions, each.consequences) for each in program.rules]
        settings = (program.old, program.colour, program.rank, principles, rules, program.abbreviations)
        request = (os.path.realpath(program.files[0]), key)
        found = shelf.fetch("families", request)
        kept: dict[bytes, bytes] = found[1] if found and found[0] == settings else {}
        digests = {name: b"".join(each.digest for each in program.classes[name]) for name in program.valued}
        if missing := [name for name, digest in digests.items() if digest not in kept]:
            kept = {digest: kept[digest] for digest in digests.values() if digest in kept}
            try:
                for name, pickled in zip(missing, self._families(missing, jobs, self._pickled), strict=True):
                    kept[digests[name]] = pickled
            finally:  # One class that is refused does not lose the work on the others.
                shelf.keep("families", request, (settings, kept))

        class Unpickler(pickle.Unpickler):
            def find_class(self, module: str, name: str) -> Any:
                if (module, name) == (__name__, _place.__name__):
                    return lambda owner, number: program.places[owner][number]
                return super().find_class(module, name)

        return (Unpickler(io.BytesIO(kept[digests[name]])).load() for name in program.valued)

    @cached_property
    def _tokens(self) -> dict[Source, tuple[str, int]]:
        places = self.program.places.items()
        return {source: (name, number) for name, sources in places for number, source in enumerate(sources)}

    def _pickled(self, name: str) -> bytes:
        tokens, stream = self._tokens, io.BytesIO()

        class Pickler(shelf.Pickler):
            def reducer_override(self, value: Any) -> Any:
                return (_place, tokens[value]) if type(value) is Source else super().reducer_override(value)

        Pickler(stream).dump(self._family(name))
        return stream.getvalue()


def _place(owner: str, number: int) -> None:
    """Stands in a pickle for the place of a class's token."""
