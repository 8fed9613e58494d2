"""From feature structures, bundles and `where` blocks to path equations."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from asptag import limits
from asptag.errors import GrammarError, Source
from asptag.formats.tag import declarations as said
from asptag.formats.tag import names
from asptag.formats.tag.tokens import Lexeme
from asptag.grammar.equations import Address, Equation, Path, Side, gorn

Found = tuple[tuple[str, ...], Path | frozenset[str], Source]
"""One value in a structure: the path of features to it, the value, and where it was written."""

_SIDES = {"top": Side.TOP, "bottom": Side.BOTTOM}


class Features:
    """Turns features into equations, with a grammar's bundles at hand."""

    def __init__(self, bundles: Mapping[str, said.BundleText]) -> None:
        self._bundles = bundles
        self._expanded: dict[str, list[Found]] = {}
        self._expanding: list[str] = []
        for bundle in bundles.values():
            self._bundle(bundle.name, 0)

    def at(self, owner: Address | None, side: Side, structure: said.StructureText | None) -> list[Equation]:
        """Return one equation for each `feature=value` in the brackets on one side of a node."""
        if structure is None:
            return []
        values = self._structure(structure, 0)
        return [Equation(Path(owner, side, way), value, source) for way, value, source in values]

    def value(self, term: said.Term, at: Lexeme) -> list[Found]:
        return self._values((), [term], at, 0)

    def where(self, block: Iterable[said.Equality]) -> list[Equation]:
        equations = []
        for reference, terms, given in block:
            required = "required" in names.annotated(given, "an equation", "required")
            owner, side, above = path(reference)
            for way, value, source in self._values(above, terms, reference.parts[0], 0):
                equations.append(Equation(Path(owner, side, way), value, source, required))
        return equations

    def of(self, side: Side, constraints: said.ConstraintsText) -> tuple[Equation, ...]:
        """Return the equations of a declaration's brackets, which describe `side`, and of its `where`."""
        return (*self.at(None, side, constraints.structure), *self.where(constraints.where))

    def _structure(self, structure: said.StructureText, depth: int) -> list[Found]:
        found: list[Found] = []
        for way, terms in structure.features:
            first = way[0] if way else terms[0].parts[0] if isinstance(terms[0], said.Reference) else terms[0]
            assert isinstance(first, Lexeme)
            if way and first.type == "VARIABLE":
                raise first.error(
                    f"?{first.text} can name a feature only as a class's parameter, given a name"
                )
            found += self._values(tuple([token.text for token in way]), terms, first, depth + 1)
            if len(found) > limits.STRUCTURE_SIZE:
                raise first.error(f"this structure has more values than the limit of {limits.STRUCTURE_SIZE}")
        return found

    def _values(self, above: tuple[str, ...], terms: list[said.Term], at: Lexeme, depth: int) -> list[Found]:
        if max(depth, len(above)) > limits.FEATURE_NESTING:
            raise _too_deep(at)
        found: list[Found] = []
        for term in terms:
            if isinstance(term, said.Atoms):
                found.append((above, term.options, at.source))
            elif isinstance(term, said.Reference):
                found.append((above, path(term), at.source))
            else:
                below = (
                    self._bundle(term, depth) if isinstance(term, Lexeme) else self._structure(term, depth)
                )
                if any(len(above) + len(way) > limits.FEATURE_NESTING for way, _, _ in below):
                    raise _too_deep(at)
                found += [(above + way, value, source) for way, value, source in below]
        return found

    def _bundle(self, name: Lexeme, depth: int) -> list[Found]:
        if name.text not in self._expanded:
            if name.text not in self._bundles:
                error = names.undefined(name, "feature bundle", self._bundles)
                raise name.error(f"{error.message} (a feature needs a value, as in {name.text}=yes)")
            if name.text in self._expanding:
                raise name.error(f"feature bundle '{name.text}' contains itself")
            self._expanding.append(name.text)
            self._expanded[name.text] = self._structure(self._bundles[name.text].structure, depth)
            self._expanding.pop()
        return self._expanded[name.text]


def _too_deep(at: Lexeme) -> GrammarError:
    return at.error(f"features are nested deeper than the limit of {limits.FEATURE_NESTING} levels")


def path(reference: said.Reference) -> Path:
    first = reference.parts[0]
    steps = [token.text for token in reference.parts]
    if len(steps) > limits.FEATURE_NESTING + limits.TREE_DEPTH:
        raise _too_deep(first)
    if first.type == "VARIABLE":
        return Path(first.text, Side.VARIABLE, tuple(steps[1:]))
    owner: Address | str | None = None
    if first.type == "NODE":
        owner = steps.pop(0)
    elif first.text == "interface":
        return Path(None, Side.INTERFACE, tuple(steps[1:]))
    elif first.text.isdecimal():
        numbers = []
        while steps and steps[0].isdecimal() and len(steps[0]) < 10:
            numbers.append(int(steps.pop(0)))
        owner = () if numbers == [0] else tuple(numbers)
    if not steps or steps[0] not in _SIDES:
        raise first.error(
            "a path starts with a node and its side, as in #subject.top.case or @2.1.bottom, "
            "or with @top, @bottom, @interface or a ?variable"
        )
    return Path(owner, _SIDES[steps[0]], tuple(steps[1:]))


def nodes_named(block: Iterable[said.Equality]) -> list[tuple[Address | str, str, Lexeme]]:
    """Return each node that a `where` block mentions, with how and where it is written."""
    found = []
    for equality in block:
        for term in (equality.left, *equality.value):
            if isinstance(term, said.Reference):
                owner, side, _ = path(term)
                if owner is not None and side is not Side.VARIABLE:
                    written = f"#{owner}" if isinstance(owner, str) else f"@{gorn(owner)}"
                    found.append((owner, written, term.parts[0]))
    return found
