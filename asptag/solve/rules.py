"""A user's ASP rules: checked, and made safe to stand beside ours."""

from __future__ import annotations

import os
import re
import zlib
from collections.abc import Iterator
from typing import Any

import clingo
from clingo import ast

from asptag import files
from asptag.errors import RuleError, Source
from asptag.solve.vocabulary import LOWEST_PRIORITY, OFFERED
from asptag.suggestions import nearest

_Signature = tuple[str, int]
_Type = ast.ASTType
_DEPENDENCIES = (("depends", 2), ("parent", 2), ("attach", 4))
_PREFIX = "my_"
_IGNORED = (_Type.ShowSignature, _Type.ShowTerm, _Type.ProjectAtom, _Type.ProjectSignature, _Type.Comment)
_TEXT = re.compile(r'"(?:\\.|[^"\\\n])*"|%\*.*?\*%|%[^\n]*', re.DOTALL)
_REFUSED = {
    r"#\s*script": "#script is not allowed in rule files",
    r"#\s*include": "#include is not allowed in rule files; give each file with --with",
    r"[^\t\n\x20-\x7e]": "this character may only stand in a string, between straight double quotes",
}


class Rules:
    """ASP rules over the vocabulary of docs/rules.md. Constraints filter, and optimization statements rank.

    The user's own predicates get a prefix, so they can neither clash with the parser's nor reach them.
    """

    def __init__(self, text: str, name: str = "<rules>") -> None:
        self.name = name
        self.defined: set[_Signature] = set()
        self.used: dict[_Signature, Source] = {}
        self.ranks = False
        """It has optimization statements."""
        self.outranks = False
        """One of them may come before a built-in preference."""
        self.wishes: set[tuple[int, int]] = set()
        """The dependencies that it negates by number, as a constraint does to require one."""
        self._constraint = False
        self._denied: set[_Signature] = set()
        statements = self._parse(text)
        self._constants = {node.name for node in statements if node.ast_type == _Type.Definition}
        self._prefix = (
            f"{_PREFIX}{zlib.crc32(ascii(text).encode())}_"  # A #const holds in its own file alone.
        )
        self.text = "".join(f"{self._rewrite(statement)}\n" for statement in statements)

    @classmethod
    def load(cls, path: files.FilePath, encoding: str | None = None) -> Rules:
        return cls(files.read_text(path, encoding), os.fspath(path))

    @property
    def filters(self) -> bool:
        """Whether the rules might reject a derivation. Plain definitions and weak constraints cannot."""
        return self._constraint or not self._denied <= OFFERED

    def _parse(self, text: str) -> list[ast.AST]:
        text = _plain_spaces(text)
        code = _TEXT.sub(lambda found: re.sub(r"[^\n]", " ", found[0]), text)
        for pattern, complaint in _REFUSED.items():
            if found := re.search(pattern, code):
                column = found.start() - code.rfind("\n", 0, found.start())
                raise RuleError(complaint, Source(self.name, code.count("\n", 0, found.start()) + 1, column))
        # Comments go, so that clingo reads as code just what was checked as code.
        text = _TEXT.sub(
            lambda found: found[0] if found[0][0] == '"' else re.sub(r"[^\n]", " ", found[0]), text
        )
        statements: list[ast.AST] = []
        messages: list[str] = []

        def log(code: clingo.MessageCode, message: str) -> None:
            if code == clingo.MessageCode.RuntimeError:
                messages.append(message.replace("<string>", self.name).rstrip())

        try:
            # clingo's messages may cut a character in two, and it aborts if Python cannot decode one.
            ast.parse_string(text.encode("ascii", "replace").decode(), lambda _: None, logger=log)
            ast.parse_string(text, statements.append, logger=log)
            control = clingo.Control(logger=log)
            with ast.ProgramBuilder(control) as builder:
                for statement in statements:
                    if statement.ast_type == _Type.Script:
                        raise RuleError(_REFUSED[r"#\s*script"], self._source(statement))
                    builder.add(statement)
            control.ground([])  # This grounds nothing, but finds unsafe variables.
        except RuntimeError as error:
            raise RuleError("\n".join(messages) or f"{self.name}: {error}") from None
        for statement in statements:
            if statement.ast_type == _Type.Program and (statement.name != "base" or statement.parameters):
                raise RuleError("#program parts are never grounded here", self._source(statement))
        return [node for node in statements if node.ast_type not in (*_IGNORED, _Type.Program)]

    def _source(self, node: ast.AST) -> Source:
        return Source(self.name, node.location.begin.line, node.location.begin.column)

    def _rewrite(self, statement: ast.AST) -> ast.AST:
        kind = statement.ast_type
        if kind == _Type.Minimize:
            level = statement.priority
            fixed = level.ast_type == _Type.SymbolicTerm and level.symbol.type == clingo.SymbolType.Number
            below = level.symbol.number < LOWEST_PRIORITY if fixed else re.fullmatch(r"-\d+", str(level))
            self.ranks, self.outranks = True, self.outranks or not below
        elif kind == _Type.Defined:
            self.defined.add((statement.name, statement.arity))
        elif kind == _Type.Definition:
            statement = statement.update(name=self._prefix + statement.name)
        elif kind == _Type.Rule:
            head = statement.head
            plain = head.ast_type == _Type.Literal and head.atom.ast_type == _Type.SymbolicAtom
            self._constraint |= not plain or head.sign != ast.Sign.NoSign
        else:
            self._constraint = True
        return self._visit(statement, heading=False, denied=False, ranking=kind == _Type.Minimize)

    def _visit(self, node: ast.AST, heading: bool, denied: bool, ranking: bool) -> ast.AST:
        kind = node.ast_type
        if kind == _Type.SymbolicAtom:
            symbol = self._atom(node.symbol, heading, denied and not ranking)
            return node.update(symbol=symbol)
        if kind == _Type.Function and node.external:
            raise RuleError(f"there is no external function @{node.name}", self._source(node))
        if kind == _Type.SymbolicTerm and str(node) in self._constants:
            return node.update(symbol=clingo.Function(self._prefix + str(node)))
        denied |= kind == _Type.Literal and (
            node.sign != ast.Sign.NoSign or node.atom.ast_type != _Type.SymbolicAtom
        )
        changes: dict[str, Any] = {}
        for key in node.child_keys:
            inside = (
                key == "head"
                or (kind == _Type.External and key == "atom")
                or (heading and key != "condition")
            )
            child = getattr(node, key)
            if isinstance(child, ast.AST):
                changes[key] = self._visit(child, inside, denied, ranking)
            elif child is not None:
                below = denied or key == "condition"
                changes[key] = [self._visit(each, inside, below, ranking) for each in child]
        return node.update(**changes)

    def _atom(self, term: ast.AST, heading: bool, denied: bool) -> ast.AST:
        if term.ast_type == _Type.Pool:
            return term.update(arguments=[self._atom(each, heading, denied) for each in term.arguments])
        if term.ast_type == _Type.UnaryOperation:  # Classical negation can rule answer sets out.
            self._constraint = True
            return term.update(argument=self._atom(term.argument, heading, denied))
        signature = (term.name, len(term.arguments))
        if heading and signature in OFFERED:
            raise RuleError(
                f"{_named(signature)} is given by the parser, and cannot be defined", self._source(term)
            )
        if heading:
            self.defined.add(signature)
        else:
            self.used.setdefault(signature, self._source(term))
        if denied:
            self._denied.add(signature)
            ends = [str(each) for each in term.arguments][:2]
            if signature in _DEPENDENCIES and all(map(str.isdigit, ends)):
                self.wishes.add((int(ends[0]), int(ends[1])))
        arguments = [self._visit(each, False, False, False) for each in term.arguments]
        return term.update(
            name=term.name if signature in OFFERED else _PREFIX + term.name, arguments=arguments
        )


def warnings(rules: list[Rules]) -> Iterator[str]:
    """For each predicate that some files use and none defines."""
    known = OFFERED.union(*(each.defined for each in rules))
    for each in rules:
        for signature, source in each.used.items():
            if signature not in known:
                near = nearest(_named(signature), map(_named, known))
                hint = f"; did you mean {near[0]}?" if near else ""
                yield f"{source}: warning: {_named(signature)} is never defined, so it is never true{hint}"


def _named(signature: _Signature) -> str:
    return f"{signature[0]}/{signature[1]}"


def _plain_spaces(text: str) -> str:
    return "\n".join(map(files.normalize, text.replace("\0", "\ufffd").split("\n")))
