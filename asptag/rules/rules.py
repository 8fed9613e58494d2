"""A user's rule files."""

from __future__ import annotations

import os
import re
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from functools import lru_cache

from clingo import ast

from asptag import files
from asptag.rules import rewriting
from asptag.rules.rewriting import File
from asptag.rules.statements import AspStatement, Units, units
from asptag.rules.vocabulary import LATER, OFFERED, Signature, named
from asptag.suggestions import nearest

_VARIABLE = re.compile(r"\b[A-Z]\w*")
_DEPENDENCY = re.compile(r"(?:depends|parent|attach)\((\d+),(\d+)[,)]")


class Rules:
    """ASP rules over the vocabulary of docs/rules.md. Constraints filter, and optimization statements rank.

    The user's own predicates get a prefix, so they can neither clash with the parser's nor reach them.
    """

    def __init__(self, text: str, name: str = "<rules>") -> None:
        self.name, self.file = name, File(text, name)
        self.ranks = any(node.ast_type == ast.ASTType.Minimize for node in self.file.nodes)
        """Whether the file has optimization statements."""
        self.levelless = any(
            node.ast_type == ast.ASTType.Minimize and str(node.priority) == "0" for node in self.file.nodes
        )
        """Whether one of them has level 0, which is that of a statement with none."""
        rules = (node for node in self.file.nodes if node.ast_type == ast.ASTType.Rule)
        denied = (str(atom) for node in rules for atom, _, denied in rewriting.atoms(node) if denied)
        self.wishes = {(int(ends[1]), int(ends[2])) for ends in map(_DEPENDENCY.match, denied) if ends}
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
    """Yield the statements of some files that are used together, and so share their constants."""
    together = [each.file for each in rules]
    for file in together:
        for node in file.resolved(rewriting.shared_constants(file, together), guarded):
            yield file, node


def statements(rules: Sequence[Rules], guarded: bool = True) -> list[AspStatement]:
    ours = given(rules)
    found = (
        (node, file.source(node)) for file, node in resolved(rules, guarded) if not rewriting.is_ignored(node)
    )
    return [rewriting.statement(node, source, ours, "my__") for node, source in found]


@lru_cache(maxsize=32)
def units_of(rules: tuple[Rules, ...]) -> Units:
    return units(statements(rules))


def warnings(rules: Sequence[Rules]) -> Iterator[str]:
    """Yield a warning for each predicate that some rule files use and none defines, or if they do nothing."""
    yield from undefined([each.file for each in rules], given(rules))
    yield from (warning for each in rules for warning in _misspelt_variables(each.file))
    if rules and units_of(tuple(rules)) == Units():
        yield f"{rules[-1].name}: warning: the rules have no constraint and no cost, so they change nothing"


def _misspelt_variables(file: File) -> Iterator[str]:
    """A variable that stands once matches anything. That is often meant, but not if it looks like another."""
    for node in file.nodes:
        names = Counter(_VARIABLE.findall(re.sub(r'"(?:\\.|[^"\\])*"', "", str(node))))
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
        for signature, source in file.used.items():
            if signature not in known:
                hint = "".join(
                    f"; did you mean {near}?" for near in nearest(named(signature), map(named, known))
                )
                yield f"{source}: warning: {named(signature)} is never defined, so it is never true{hint}"
