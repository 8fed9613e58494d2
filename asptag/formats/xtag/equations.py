"""XTAG's equations, and the templates that name sets of them."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterator

from asptag import limits
from asptag.errors import GrammarError, Source
from asptag.formats.xtag.folder import XtagFolder
from asptag.grammar.equations import Equation, Path, Side

_PATH = re.compile(r"(?:(?P<node>[^\s<:.]+)(?:\.(?P<side>[tb]))?\s*:)?\s*<(?P<features>[^>]*)>")


class Equations:
    def __init__(self, folder: XtagFolder) -> None:
        self._folder = folder
        self._bodies: dict[str, tuple[str, Source]] = {}
        self._expanded: dict[str, tuple[Equation, ...]] = {}
        self._lists: dict[tuple[str, ...], tuple[Equation, ...]] = {}
        self._open: list[str] = []
        file, text = folder.read("syntax/templates.lex")
        line = 1
        for definition in re.sub(";.*", "", text).split("!"):
            if found := re.match(r"\s*(\S+)\s+(?=\S)", definition):
                source = Source(file, line + definition.count("\n", 0, found.end()))
                self._bodies[found[1]] = (definition[found.end() :], source)
            line += definition.count("\n")
        self._folded = {name.lower(): name for name in reversed(self._bodies)}

    def templates(self, names: tuple[str, ...], source: Source | None) -> tuple[Equation, ...]:
        """Return the equations of some templates. Equal lists of names share one tuple, to save memory."""
        if names not in self._lists:
            self._lists[names] = tuple(e for name in names for e in self._template(name, source))
        return self._lists[names]

    def parse(self, text: str, source: Source, here: Side = Side.BOTTOM) -> Iterator[Equation]:
        """Read equations and template names, split at commas or lines. A path with no node is at `here`."""
        for offset, line in enumerate(text.split("\n")):
            for part in map(str.strip, line.split(",")):
                if part and part != "NIL":
                    place = Source(source.file, source.line + offset)
                    if part[0] in "@#":
                        yield from self._template(part, place)
                    elif equation := self._equation(part, place, here):
                        yield equation

    def _template(self, name: str, source: Source | None) -> tuple[Equation, ...]:
        if name not in self._expanded:
            known = name if name in self._bodies else self._folded.get(name.lower())
            if known is None:
                self._folder.odd(source, f"the template {name} is not defined, and is skipped")
            elif known in self._open or len(self._open) >= limits.INCLUDE_DEPTH:
                raise GrammarError(f"the template {name} is defined in terms of itself", source)
            self._open.append(known or name)
            self._expanded[name] = tuple(dict.fromkeys(self.parse(*self._bodies[known]))) if known else ()
            self._open.pop()
        return self._expanded[name]

    def _equation(self, text: str, source: Source, here: Side) -> Equation | None:
        before, _, after = (side.strip() for side in text.partition("="))
        left, right = _path(before, here, source), _path(after, here, source)
        if left is None or not after:
            self._folder.odd(source, f"'{text}' is not an equation, and is skipped")
            return None
        if right is None and after[0] == "@":
            values = (equation.right for equation in self._template(after, source))
            return next(
                (Equation(left, value, source) for value in values if isinstance(value, frozenset)), None
            )
        if right is None:
            return Equation(left, frozenset(sys.intern(atom.strip()) for atom in after.split("/")), source)
        shorter, longer = sorted((left.features, right.features), key=len)
        if shorter and shorter != longer and longer[: len(shorter)] == shorter:
            self._folder.odd(source, f"'{text}' equates a feature with a part of itself, and is skipped")
            return None
        return Equation(left, right, source)


def _path(text: str, here: Side, source: Source) -> Path | None:
    found = _PATH.fullmatch(text)
    if not found:
        return None
    features = tuple(map(sys.intern, found["features"].split()))
    if len(features) > limits.FEATURE_NESTING:
        raise GrammarError(f"features nest deeper than the limit of {limits.FEATURE_NESTING}", source)
    if not found["node"]:
        return Path(None, here, features)
    return Path(sys.intern(found["node"]), Side.BOTTOM if found["side"] == "b" else Side.TOP, features)
