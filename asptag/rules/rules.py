"""A user's rule files."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from functools import lru_cache

from clingo import ast

from asptag import files
from asptag.rules import compiling, syntax
from asptag.rules.reading import File
from asptag.rules.statements import AspStatement, Role, Unit, Units, units
from asptag.rules.vocabulary import LATER, OFFERED, Signature, named
from asptag.suggestions import nearest

_DEPENDENCIES = {("depends", 2), ("parent", 2), ("attach", 4)}


class Rules:
    """ASP rules over the vocabulary of docs/rules.md. Constraints filter, and optimization statements rank.

    The user's own predicates get a prefix, so they can neither clash with the parser's nor reach them.
    """

    def __init__(self, text: str, name: str = "<rules>") -> None:
        self.name, self.file = name, File(text, name).checked()
        costs = [node for node in self.file.nodes if node.ast_type == ast.ASTType.Minimize]
        self.ranks = bool(costs)
        """Whether the file has optimization statements."""
        self.levelless = any(syntax.integer(node.priority) == 0 for node in costs)
        """Whether one of them has level 0, which is that of a statement with none."""
        rules = (node for node in self.file.nodes if node.ast_type == ast.ASTType.Rule)
        denied = (each.atom for node in rules for each in syntax.atoms(node) if each.denied)
        ends = (list(atom.arguments)[:2] for atom in denied if syntax.signature(atom) in _DEPENDENCIES)
        pairs = ((syntax.integer(word), syntax.integer(head)) for word, head in ends)
        self.wishes = {(word, head) for word, head in pairs if word is not None and head is not None}
        """The (word, head) pairs that the file negates by position, as in `:- not depends(5, 2).`"""

    def __reduce__(self) -> tuple[type[Rules], tuple[str, str]]:
        return Rules, (self.file.code, self.name)

    @classmethod
    def load(cls, path: files.FilePath, encoding: str | None = None) -> Rules:
        return cls(files.read_text(path, encoding), os.fspath(path))


def given(rules: Sequence[Rules]) -> frozenset[Signature]:
    """Return the predicates that the parser supplies to rule files that are used together."""
    return OFFERED | LATER.difference(*(each.file.defined for each in rules))


def resolved(rules: Sequence[Rules], guarded: bool = True) -> Iterator[tuple[File, ast.AST]]:
    """Return the statements of some files that are used together, and so share their constants."""
    together = [each.file for each in rules]
    return ((file, node) for file in together for node in file.resolved(together, guarded))


def statements(rules: Sequence[Rules], guarded: bool = True) -> list[AspStatement]:
    ours = given(rules)
    used = ((file, node) for file, node in resolved(rules, guarded) if not compiling.is_ignored(node))
    return [compiling.statement(node, file.source(node), ours, "my__") for file, node in used]


@lru_cache(maxsize=32)
def units_of(rules: tuple[Rules, ...]) -> Units:
    return units(statements(rules))


def unsplit(rules: Sequence[Rules], constraints: Sequence[AspStatement]) -> Units:
    """Return all the statements of some files, and some more constraints, as units for the solver alone."""
    own = statements(rules)
    costs = tuple(each for each in own if each.role is Role.COST)
    others = (*(each for each in own if each.role is not Role.COST), *constraints)
    return Units([Unit(others)], [Unit(costs)] if costs else [])


def warnings(rules: Sequence[Rules]) -> Iterator[str]:
    """Yield a warning for each predicate that some rule files use and none defines, or if they do nothing."""
    yield from undefined([each.file for each in rules], given(rules))
    yield from (warning for each in rules for warning in _misspelt_variables(each.file))
    if rules and units_of(tuple(rules)) == Units():
        yield f"{rules[-1].name}: warning: the rules have no constraint and no cost, so they change nothing"


def _misspelt_variables(file: File) -> Iterator[str]:
    """A variable that stands once matches anything. That is often meant, but not if it looks like another."""
    for node in file.nodes:
        names = Counter(name for name in map(syntax.variable, syntax.walk(node)) if name and name[0] != "_")
        for name in [name for name, uses in reversed(names.items()) if uses == 1 and len(name) > 2]:
            stem = name.rstrip("0123456789")
            others = [
                other
                for other in names
                if other.rstrip("0123456789") != stem and abs(len(other) - len(name)) < 2
            ]
            for near in nearest(name, others, likeness=0.75):
                del names[name]
                doubt = f"the variable {name} is used only once; is it the same as {near}?"
                yield f"{file.source(node)}: warning: {doubt}"


def undefined(together: Sequence[File], ours: Collection[Signature]) -> Iterator[str]:
    known = set(ours).union(*(file.defined for file in together))
    for file in together:
        unknown = [each.atom for each in file.atoms if syntax.signature(each.atom) not in known]
        first = {named(syntax.signature(atom)): atom for atom in reversed(unknown)}
        for name, atom in reversed(first.items()):
            hint = "".join(f"; did you mean {near}?" for near in nearest(name, map(named, known)))
            yield f"{file.source(atom)}: warning: {name} is never defined, so it is never true{hint}"
