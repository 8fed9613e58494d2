"""XMG's feature structures, as path equations."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Any, TypeVar, cast

from asptag import limits
from asptag.errors import GrammarError, Source
from asptag.formats.xmg.elements import Element
from asptag.grammar.equations import Equation, Path, Side
from asptag.grammar.meaning import typing

T = TypeVar("T", bound=Hashable)


class Interner:
    """One copy of each path, value and node: a metagrammar's trees repeat the same few."""

    def __init__(self) -> None:
        self._kept: dict[Any, Any] = {}

    def __call__(self, thing: T) -> T:
        return cast(T, self._kept.setdefault(thing, thing))

    def equation(self, equation: Equation) -> Equation:
        """Return the one copy of a compiled equation. Those from XML each have a line of their own."""
        source = equation.source
        return self((equation, source))[0] if source and source.file.endswith(".mg") else equation


def features(structure: Element | None) -> list[tuple[str, Element]]:
    """The names and values in an `fs`."""
    found = []
    for feature in structure.children if structure else ():
        if feature.tag != "f":
            continue  # The types of frames.
        if len(feature.children) != 1:
            raise GrammarError("<f> needs one value: a <sym>, a <vAlt> or an <fs>", feature.source)
        found.append((feature.need("name"), feature.children[0]))
    return found


def variable(value: Element) -> str | None:
    return value.attributes.get("varname") or value.attributes.get("coref")


def resolve_references(record: Element) -> None:
    """Make a variable of each `<sym value="@A"/>` for which the record has a variable `@A`."""
    elements = [record]
    for element in elements:
        elements += element.children
    if references := [each for each in elements if each.attributes.get("value", "")[:1] == "@"]:
        names = set(map(variable, elements))
        for each in references:
            if each.attributes["value"] in names and not variable(each):
                each.attributes["varname"] = each.attributes.pop("value")


def atoms(value: Element) -> tuple[str, ...]:
    """What a `sym` or a `vAlt` may be, in the file's order. Nothing for a variable or a structure."""
    if value.tag == "sym":
        if "value" in value.attributes:
            return (value.get("value"),)
        if not variable(value):
            raise GrammarError("<sym> needs a 'value' or a 'varname' attribute", value.source)
        return ()
    if value.tag == "vAlt":
        if any(choice.tag != "sym" or "value" not in choice.attributes for choice in value.children):
            raise GrammarError("<vAlt> takes only <sym> elements with a 'value'", value.source)
        return tuple(dict.fromkeys(choice.get("value") for choice in value.children))
    if value.tag != "fs":
        raise GrammarError(f"<{value.tag}> is not a value: use a <sym>, a <vAlt> or an <fs>", value.source)
    return ()


class Scope:
    """The equations of one name space of variables.

    A variable is replaced by the first path at which it occurs, so one that occurs only once adds no
    equation.
    """

    def __init__(self, pool: Interner) -> None:
        self.equations: list[Equation] = []
        self.bound: dict[str, tuple[str, ...]] = {}
        """The atoms that a variable may be, where the file says."""
        self.paths: dict[str, Path] = {}
        self.types: list[Equation] = []
        """Equations that belong to a meaning wherever they stand: types, and attributes with no value."""
        self._pool = pool

    def continued(self) -> Scope:
        """A scope with the same variables, for a meaning's equations."""
        scope = Scope(self._pool)
        scope.bound, scope.paths, scope.types = dict(self.bound), dict(self.paths), list(self.types)
        return scope

    def add(self, path: Path, value: Element, source: Source, required: bool = False) -> None:
        """Say that `path` has this value."""
        if len(path.features) > limits.FEATURE_NESTING:
            fault = f"features are nested deeper than the limit of {limits.FEATURE_NESTING} levels"
            raise GrammarError(fault, value.source)
        path, name, choices = self._pool(path), variable(value), atoms(value)
        source = value.place or source
        if name and self.paths.setdefault(name, path) != path:
            self.equations.append(Equation(path, self.paths[name], source, required))
        if choices and not (name and self.bound.get(name) == choices):
            self.equations.append(Equation(path, self._pool(frozenset(choices)), source, required))
            if name:
                self.bound.setdefault(name, choices)
        if value.tag == "fs":
            listed = features(value)
            ctypes = value.all("ctype") if len(listed) < len(value.children) else []
            for ctype in ctypes:
                self.types += [typing(path, each.need("val"), each.source) for each in ctype.all("type")]
            is_frame = ctypes or path.side is Side.VARIABLE
            for feature, inner in listed:
                below = Path(path.owner, path.side, (*path.features, feature))
                self.add(below, inner, source, required)
                if is_frame and not (inner.first("f") or atoms(inner)):
                    self.types.append(Equation(below, below, source))
