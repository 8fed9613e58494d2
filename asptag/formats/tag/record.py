"""What a grammar keeps of the classes of its `.tag` files. A cached grammar imports no more than this."""

from __future__ import annotations

import pickle
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from asptag.errors import Source
from asptag.metagrammar.classes import Alternative


@dataclass(frozen=True)
class ClassRecord:
    """This follows the protocol `metagrammar.classes.Classes`."""

    sources: Mapping[str, Source]
    traces: Mapping[str, tuple[str, ...]]
    barren: bytes
    """The pickled result of `failures`."""
    definitions: bytes
    """The pickled arguments of `ClassParts`."""

    def alternatives(self, name: str) -> Iterator[Alternative]:
        from asptag.formats.tag.combinations import combinations
        from asptag.formats.tag.parts import ClassParts
        from asptag.metagrammar.solver import ModelFinder

        parts, solver = ClassParts(*pickle.loads(self.definitions)), ModelFinder()
        keys = ((keyword, name) for keyword in ("class", "family", "tree"))
        part = parts.alone(next(parts.definitions[key] for key in keys if key in parts.definitions))
        for each in combinations(part, part.choice):
            if not each.failure:
                each.trees(solver.models([each.description])[0])
            yield each.alternative()

    def failures(self) -> Iterator[tuple[str, Alternative]]:
        yield from pickle.loads(self.barren)
