"""Reading a file of ASP with clingo's parser, and refusing what cannot stand beside the parser's rules."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property

import clingo
from clingo import ast

from asptag import files
from asptag.errors import RuleError, Source
from asptag.rules import syntax
from asptag.rules.syntax import Type, signature, value_of
from asptag.rules.vocabulary import OFFERED, Arithmetic, Signature, named

DEEPEST = 2000
"""How deeply a statement may nest. clingo's own functions recurse, and would overflow the stack."""
_CHAINED = 100
"""Through how many other constants a constant may be defined."""

_IGNORED = (Type.ShowSignature, Type.ShowTerm, Type.ProjectAtom, Type.ProjectSignature, Type.Heuristic)
"""These statements change neither which answer sets there are nor their costs."""
_REFUSED = {
    Type.Script: "#script is not allowed in rule files",
    Type.TheoryDefinition: "#theory is not allowed in rule files",
    Type.TheoryAtom: "theory atoms are not allowed in rule files",
}


class File:
    """A file's statements as clingo parses them, and the predicates and constants that it defines."""

    def __init__(self, text: str, name: str) -> None:
        self.name, self.nodes = name, list[ast.AST]()
        self.code = "\n".join(map(files.normalize, text.replace("\0", "\ufffd").split("\n")))
        self.constants: dict[str, ast.AST] = {}
        self._declared: set[Signature] = set()
        for node in self._parsed():
            kind = node.ast_type
            if kind == Type.Program and (node.name != "base" or node.parameters):
                raise RuleError("#program parts are never grounded here", self.source(node))
            if kind == Type.Definition:
                known = self.constants.get(node.name)
                if known is not None and known.is_default == node.is_default:
                    raise RuleError(f"the constant {node.name} is defined twice", self.source(node))
                self.constants[node.name] = node if known is None or known.is_default else known
            elif kind == Type.Defined:
                self._declared |= {(node.name, node.arity)} - OFFERED
            elif kind not in (Type.Program, Type.Comment, *_IGNORED):
                self.nodes.append(node)

    def source(self, node: ast.AST) -> Source:
        return Source(self.name, node.location.begin.line, node.location.begin.column)

    @cached_property
    def atoms(self) -> list[syntax.Occurrence]:
        return [each for node in self.nodes for each in syntax.atoms(node)]

    @cached_property
    def defined(self) -> set[Signature]:
        return self._declared | {signature(each.atom) for each in self.atoms if each.heading}

    def _parsed(self) -> list[ast.AST]:
        # clingo would open an included file, and it aborts if one of its messages cuts a character in two.
        # So it first reads a copy in which both are errors, except in strings and comments.
        copy = self.code if self.code.isascii() else "".join(c if c.isascii() else "$" for c in self.code)
        for text in dict.fromkeys([copy.replace("#include", "#Include"), self.code]):
            nodes, log = list[ast.AST](), _Errors()
            try:
                ast.parse_string(text, nodes.append, logger=log)
            except RuntimeError:
                raise self._lexical(log, nodes[-1].location.end) or self._error(log) from None
        return nodes

    def _lexical(self, errors: Sequence[str], last: ast.Position) -> RuleError | None:
        """Explain the first error of clingo's lexer that has a known cause. Statements reach to `last`."""
        lines = self.code.split("\n")
        for error in (each for each in errors if "lexer error" in each):
            line, column = (int(part.partition("-")[0]) for part in error.split(":")[1:3])
            rest, place = "".join(lines[line - 1 : line])[column - 1 :], Source(self.name, line, column)
            if rest.startswith("#include"):
                return RuleError("#include is not allowed in rule files; give each file with --with", place)
            if rest and not " " <= rest[0] <= "~":
                advice = "this character may only stand in a string, between straight double quotes"
                return RuleError(advice, place)
            for at, text in enumerate(lines[last.line - 1 :], last.line) if "<EOF>" in error else ():
                if column := text.find("%*", last.column - 1 if at == last.line else 0) + 1:
                    hint = "block comments nest, and a % inside one hides the rest of its line"
                    place = Source(self.name, at, column)
                    return RuleError(f"this comment is never closed with *% ({hint})", place)
        return None

    def _error(self, errors: Sequence[str]) -> RuleError:
        """Return clingo's messages as one error, with advice for a newcomer."""
        told, words = "\n".join(errors).replace("<string>", self.name), self.code.split()
        alone = words[0] if len(words) == 1 and ":-" not in self.code else ""
        hints = {
            "a variable must also occur in a predicate that is not under `not`": "unsafe variables" in told,
            "a comment starts with %": "unexpected /" in told and "//" in self.code,
            "this looks like a file's name, which goes to Rules.load": alone.endswith(".lp"),
            "this looks like a demand, which goes to `require` or `forbid`": ">" in alone,
            "each rule ends with a full stop": "unexpected EOF" in told,
        }
        return RuleError("\n".join([told, *[hint for hint, applies in hints.items() if applies][:1]]))

    def checked(self) -> File:
        """Return this file, or raise RuleError if one of its statements cannot be used."""
        for statement in (*self.nodes, *self.constants.values()):
            self._check_nodes(statement)
        for atom, heading, _ in self.atoms:
            if heading and signature(atom) in OFFERED:
                given = f"{named(signature(atom))} is given by the parser, and cannot be defined"
                raise RuleError(given, self.source(atom))
        control = clingo.Control(logger=(log := _Errors()))
        try:
            with ast.ProgramBuilder(control) as builder:
                for node in self.resolved():
                    builder.add(node)
            control.ground([])  # This grounds nothing, but finds unsafe variables.
        except RuntimeError as error:
            raise self._error(log or [f"{self.name}: {error}"]) from None
        return self

    def _check_nodes(self, statement: ast.AST) -> None:
        level = [statement]
        for _ in range(DEEPEST):
            for node in level:
                if (kind := node.ast_type) in _REFUSED:
                    raise RuleError(_REFUSED[kind], self.source(node))
                if kind == Type.Function and node.external:
                    raise RuleError(f"there is no external function @{node.name}", self.source(node))
            if not (level := [child for node in level for _, child in syntax.children(node)]):
                return
        raise RuleError(f"this statement nests deeper than the limit of {DEEPEST}", self.source(statement))

    def resolved(self, together: Sequence[File] = (), guarded: bool = True) -> list[ast.AST]:
        """Return the statements with each constant's value in its place.

        Files that are used `together` share their constants, and a file's own come first. A division that
        overflows kills clingo's process, so `guarded` leaves divisions to `Arithmetic`.
        """
        ordered = [pair for each in (*together, self) for pair in each.constants.items()]
        constants = dict(sorted(ordered, key=lambda pair: not pair[1].is_default))
        # Rewriting is slow, and a statement whose text has none of these marks would stay as it is.
        marks, texts = ("/", "\\", *constants), map(str, self.nodes)
        return [
            self._resolved(node, constants, guarded) if any(mark in text for mark in marks) else node
            for node, text in zip(self.nodes, texts, strict=True)
        ]

    def constant(self, name: str) -> int | None:
        """Return the value of one of the file's constants, if it is an integer."""
        return syntax.integer(self._resolved(self.constants[name], self.constants, True).value)

    def _resolved(
        self, statement: ast.AST, constants: Mapping[str, ast.AST], guarded: bool, *inside: str
    ) -> ast.AST:
        def change(node: ast.AST) -> ast.AST:
            if node.ast_type == Type.SymbolicTerm and (name := str(node)) in constants:
                if name in inside or len(inside) > _CHAINED:
                    how = "by itself" if name in inside else f"through more than {_CHAINED} others"
                    raise RuleError(f"the constant {name} is defined {how}", self.source(node))
                value: ast.AST = self._resolved(constants[name], constants, guarded, *inside, name).value
                return value.update(location=node.location)
            if not syntax.is_division(node):
                return node
            name, place = syntax.DIVISIONS[node.operator_type], clingo.String(str(self.source(node)))
            left, right = value_of(node.left), value_of(node.right)
            if left is not None and right is not None:
                getattr(Arithmetic, name)(left, right, place)
            elif guarded and (right is None or right == clingo.Number(-1)):
                operands = [node.left, node.right, ast.SymbolicTerm(node.location, place)]
                return ast.Function(node.location, name, operands, 1)
            return node

        return syntax.rewritten(statement, change)

    def maximizes(self, cost: ast.AST) -> bool:
        """Return whether one of `nodes` was written as #maximize, whose weights clingo's parser negates."""
        weight = cost.weight
        if weight.ast_type != Type.UnaryOperation or weight.operator_type != ast.UnaryOperator.Minus:
            return False
        begin = weight.location.begin
        first = self.code.split("\n")[begin.line - 1].encode()[begin.column - 1]
        return bool(first != ord("-") or begin == weight.argument.location.begin)


class _Errors(list[str]):
    """A logger for clingo that collects its errors."""

    def __call__(self, code: clingo.MessageCode, message: str) -> None:
        if code == clingo.MessageCode.RuntimeError:
            # This message would show the rule in the grounder's internal form.
            before, unsafe, after = message.partition("unsafe variables in:\n")
            shown = before + "unsafe variables\n" + after.partition("\n")[2] if unsafe else message
            self.append(shown.rstrip())
