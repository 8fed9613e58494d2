"""XMG's frames and flat semantics, as meanings."""

from __future__ import annotations

from asptag.errors import GrammarError
from asptag.formats.xmg.elements import Element
from asptag.formats.xmg.features import Scope, atoms, variable
from asptag.grammar import meaning as model
from asptag.grammar.equations import Path
from asptag.grammar.meaning import Argument, Meaning, Predication, Relation


class MeaningReader:
    """Gathers one meaning. Each `entry` that it reads has its own `scope` of variables."""

    def __init__(self) -> None:
        self._scopes: list[Scope] = []
        self._variables = 0
        self._frames: list[Path] = []
        self._relations: list[Relation] = []
        self._literals: list[Predication] = []
        self._dominance: list[tuple[Argument, Argument]] = []

    def include(self, scope: Scope) -> None:
        """Make a scope's equations and types part of the meaning."""
        self._scopes.append(scope)

    def read(self, entry: Element, scope: Scope) -> None:
        self.include(scope)
        for element in (
            child for part in entry.all("frame") + entry.all("semantics") for child in part.children
        ):
            if element.tag == "fs":
                self._frames.append(self._variable(element))
            elif element.tag == "relation":
                self._relations.append(Relation(element.need("name"), self._arguments(element.children)))
            elif element.tag == "literal":
                self._literals.append(self._literal(element))
            elif element.tag == "semdominance":
                if len(pair := self._arguments(element.children)) != 2:
                    raise GrammarError("<semdominance> needs two <sym> elements", element.source)
                self._dominance.append((pair[0], pair[1]))
            elif element.tag != "sym":  # A variable that stands alone says nothing.
                known = "<fs>, <relation>, <literal> or <semdominance>"
                fault = f"a meaning is made of {known}, not <{element.tag}>; --no-semantics passes over it"
                raise GrammarError(fault, element.source)

    def meaning(self, name: str, element: Element) -> Meaning | None:
        """Return the meaning that was gathered, or None if it is empty."""
        equations = tuple(each for scope in self._scopes for each in (*scope.equations, *scope.types))
        parts = (tuple(self._frames), tuple(self._relations), tuple(self._literals), tuple(self._dominance))
        return Meaning(equations, *parts, name, element.source) if name or equations or any(parts) else None

    def _literal(self, literal: Element) -> Predication:
        predicate, label = (self._arguments(literal.all(tag)) for tag in ("predicate", "label"))
        if len(predicate) != 1 or len(label) > 1:
            raise GrammarError("<literal> needs one <predicate>, and at most one <label>", literal.source)
        negated = literal.get("negated") in ("yes", "true")
        arguments = self._arguments(literal.all("arg"))
        return Predication(label[0] if label else self._fresh(), predicate[0], arguments, negated)

    def _arguments(self, elements: list[Element]) -> tuple[Argument, ...]:
        found: list[Argument] = []
        for element in elements:
            if element.tag in ("arg", "label", "predicate"):
                if len(element.children) != 1:
                    raise GrammarError(f"<{element.tag}> needs one value, such as a <sym>", element.source)
                element = element.children[0]
            plain = len(choices := atoms(element)) == 1 and not variable(element)
            found.append(choices[0] if plain else self._variable(element))
        return tuple(found)

    def _variable(self, value: Element) -> Path:
        scope, name = self._scopes[-1], variable(value)
        known = scope.paths.get(name or "")
        path = known if known and known == model.variable(str(known.owner)) else self._fresh()
        scope.add(path, value, value.source)
        if name:
            scope.paths[name] = path
        return path

    def _fresh(self) -> Path:
        self._variables += 1
        return model.variable(f"v{self._variables}")
