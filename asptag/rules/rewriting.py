"""Reading a file of ASP: checking it, and making its statements safe to stand beside the parser's."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

import clingo
from clingo import ast

from asptag import files
from asptag.errors import RuleError, Source
from asptag.rules import sums
from asptag.rules.statements import AspStatement, Role
from asptag.rules.vocabulary import OFFERED, Arithmetic, Signature, named

Type = ast.ASTType
_IGNORED = (
    *(Type.ShowSignature, Type.ShowTerm, Type.ProjectAtom, Type.ProjectSignature),
    *(Type.Comment, Type.Program, Type.Heuristic),
)
_DIVISIONS = {ast.BinaryOperator.Division: "divide", ast.BinaryOperator.Modulo: "remainder"}
_IN_CODE = re.compile(r'"(?:\\.|[^"\\\n])*"|%\*|(?:%|#!)[^\n]*')
_IN_COMMENT = re.compile(r"\*%|%\*|%[^\n]*")
_REFUSED = {
    r"#\s*script": "#script is not allowed in rule files",
    r"#\s*include": "#include is not allowed in rule files; give each file with --with",
    r"#\s*theory": "#theory is not allowed in rule files",
    r"[^\t\n\x20-\x7e]": "this character may only stand in a string, between straight double quotes",
}
_HINTS = {
    r"unsafe variables": "a variable must also occur in a predicate that is not under `not`",
    r"unexpected /[^$]*//": "a comment starts with %",
    r"\n\S+\.lp$": "this looks like a file's name, which goes to Rules.load",
    r"\n[^\s:.]+>[^\s:.]+$": "this looks like a demand, which goes to `require` or `forbid`",
    r"unexpected EOF": "each rule ends with a full stop",
}
"""Advice for a newcomer, by what clingo's message and the code after it look like."""
_INTERNALS = re.compile(r"(?<=unsafe variables) in:\n.*")
_PRIORITY = re.compile(r'priority\("([^"\\]*)",([A-Z]\w*)\)')


class File:
    """A file's statements as clingo parses them, and the predicates and constants that it defines."""

    def __init__(self, text: str, name: str) -> None:
        self.name, self.nodes = name, list[ast.AST]()
        self.constants: dict[str, ast.AST] = {}
        self.defined: set[Signature] = set()
        self.used: dict[Signature, Source] = {}
        self.code = self._without_comments(text)
        parsed: list[ast.AST] = []
        # clingo's messages may cut a character in two, and it aborts if Python cannot decode one.
        self._run(
            lambda log: ast.parse_string(self.code.encode("ascii", "replace").decode(), _drop, logger=log)
        )
        self._run(lambda log: ast.parse_string(self.code, parsed.append, logger=log))
        for node in parsed:
            kind = node.ast_type
            if kind == Type.Program and (node.name != "base" or node.parameters):
                raise RuleError("#program parts are never grounded here", self.source(node))
            if kind == Type.Definition:
                known = self.constants.get(node.name)
                if known is not None and known.is_default == node.is_default:
                    raise RuleError(f"the constant {node.name} is defined twice", self.source(node))
                self.constants[node.name] = node if known is None or known.is_default else known
            elif kind == Type.Defined:
                self.defined |= {(node.name, node.arity)} - OFFERED
            elif kind not in _IGNORED:
                self.nodes.append(node)
                for atom, heading, _ in atoms(node):
                    if heading and signature(atom) in OFFERED:
                        given = f"{named(signature(atom))} is given by the parser, and cannot be defined"
                        raise RuleError(given, self.source(atom))
                    if heading:
                        self.defined.add(signature(atom))
                    else:
                        self.used.setdefault(signature(atom), self.source(atom))
        self._run(self._check)

    def source(self, node: ast.AST) -> Source:
        return Source(self.name, node.location.begin.line, node.location.begin.column)

    def _without_comments(self, text: str) -> str:
        """Return the text with its comments blanked out, so that clingo and the checks see the same code."""
        text = "\n".join(map(files.normalize, text.replace("\0", "\ufffd").split("\n")))
        code, bare, opened, at = list(text), list(text), list[int](), 0

        def place(offset: int) -> Source:
            return Source(self.name, text.count("\n", 0, offset) + 1, offset - text.rfind("\n", 0, offset))

        while found := (_IN_COMMENT if opened else _IN_CODE).search(text, at):
            start, at = found.span()
            if found[0] == "%*":
                opened.append(start)
                continue
            start = opened.pop() if found[0] == "*%" else start
            bare[start:at] = re.sub(r"[^\n]", " ", text[start:at])
            code[start:at] = found[0] if found[0][0] == '"' else bare[start:at]
        if opened:
            hint = "block comments nest, and a % inside one hides the rest of its line"
            raise RuleError(f"this comment is never closed with *% ({hint})", place(opened[0]))
        for pattern, complaint in _REFUSED.items():
            if found := re.search(pattern, "".join(bare)):
                raise RuleError(complaint, place(found.start()))
        return "".join(code)

    def _run(self, work: Callable[[Callable[[clingo.MessageCode, str], None]], object]) -> None:
        messages: list[str] = []

        def log(code: clingo.MessageCode, message: str) -> None:
            if code == clingo.MessageCode.RuntimeError:
                messages.append(message.replace("<string>", self.name).rstrip())

        try:
            work(log)
        except RuntimeError as error:
            told = "\n".join(messages) or f"{self.name}: {error}"
            hint = next(
                (hint for sign, hint in _HINTS.items() if re.search(sign, told + "\n" + self.code)), ""
            )
            raise RuleError(_INTERNALS.sub("", told) + f"\n{hint}" * bool(hint)) from None

    def _check(self, log: Callable[[clingo.MessageCode, str], None]) -> None:
        control = clingo.Control(logger=log)
        with ast.ProgramBuilder(control) as builder:
            for node in self.resolved(self.constants):
                builder.add(node)
        control.ground([])  # This grounds nothing, but finds unsafe variables.

    def resolved(self, constants: Mapping[str, ast.AST], guarded: bool = True) -> list[ast.AST]:
        """Return the statements with each constant's value in its place.

        A division that overflows kills clingo's process, so `guarded` leaves divisions to `Arithmetic`.
        """

        def visit(node: ast.AST, inside: tuple[str, ...] = ()) -> ast.AST:
            kind = node.ast_type
            if kind == Type.Function and node.external:
                raise RuleError(f"there is no external function @{node.name}", self.source(node))
            if kind == Type.SymbolicTerm and (name := str(node)) in constants:
                if name in inside:
                    raise RuleError(f"the constant {name} is defined by itself", self.source(node))
                value = visit(constants[name].value, (*inside, name))
                return value.update(location=node.location)
            node = _mapped(node, lambda child: visit(child, inside))
            if kind != Type.BinaryOperation or node.operator_type not in _DIVISIONS:
                return node
            name, place = _DIVISIONS[node.operator_type], clingo.String(str(self.source(node)))
            left, right = value_of(node.left), value_of(node.right)
            if left is not None and right is not None:
                getattr(Arithmetic, name)(left, right, place)
            elif guarded and (right is None or str(right) == "-1"):
                operands = [node.left, node.right, ast.SymbolicTerm(node.location, place)]
                return ast.Function(node.location, name, operands, 1)
            return node

        return list(map(visit, self.nodes)) if constants or re.search(r"[/\\@]", self.code) else self.nodes


def _drop(_: ast.AST) -> None:
    pass


def _mapped(node: ast.AST, change: Callable[[ast.AST], ast.AST]) -> ast.AST:
    changes: dict[str, Any] = {}
    for key in node.child_keys:
        if (child := getattr(node, key)) is not None:
            changes[key] = change(child) if isinstance(child, ast.AST) else list(map(change, child))
    return node.update(**changes) if changes else node


def children(node: ast.AST) -> Iterator[tuple[str, ast.AST]]:
    for key in node.child_keys:
        child = getattr(node, key)
        yield from ((key, each) for each in ([child] if isinstance(child, ast.AST) else child or ()))


def value_of(term: ast.AST) -> clingo.Symbol | None:
    """Return the value of a constant term, or None if it has variables, several values or no value."""
    if term.ast_type == Type.SymbolicTerm:
        symbol: clingo.Symbol = term.symbol
        return symbol
    if term.ast_type not in (Type.UnaryOperation, Type.BinaryOperation, Type.Function):
        return None
    if any(value_of(child) is None for _, child in children(term)):
        return None
    divides = term.ast_type == Type.BinaryOperation and term.operator_type in _DIVISIONS
    if divides and str(value_of(term.right)) == "0":  # parse_term would kill the process.
        return None
    try:
        return clingo.parse_term(str(term), logger=lambda code, message: None)
    except RuntimeError:
        return None


def signature(atom: ast.AST) -> Signature:
    return atom.name, len(atom.arguments)


def atoms(node: ast.AST, heading: bool = False, denied: bool = False) -> Iterator[tuple[ast.AST, bool, bool]]:
    """Yield a statement's atoms, each with whether it is defined here, and whether it is used negatively."""
    kind = node.ast_type
    if kind == Type.SymbolicAtom:
        pending = [node.symbol]
        for term in pending:
            if term.ast_type == Type.Function:
                yield term, heading, denied
            else:
                pending += [child for _, child in children(term)]
    elif kind != Type.Comparison:
        if kind == Type.Literal and (node.sign != ast.Sign.NoSign or node.atom.ast_type != Type.SymbolicAtom):
            heading, denied = False, True
        for key, child in children(node):
            head = key == "head" or (kind, key) == (Type.External, "atom")
            yield from atoms(child, head or (heading and key != "condition"), denied or key == "condition")


def shared_constants(own: File, others: Sequence[File]) -> dict[str, ast.AST]:
    """Return the constants that hold in a file: those of all files, where its own come first."""
    ordered = [pair for each in (*others, own) for pair in each.constants.items()]
    return dict(sorted(ordered, key=lambda pair: not pair[1].is_default))


def statement(node: ast.AST, source: Source, given: Collection[Signature], prefix: str) -> AspStatement:
    """Return a statement in which each predicate that is not `given` by the parser has the prefix."""
    negated = []

    def rename(node: ast.AST, atom: bool = False) -> ast.AST:
        kind = node.ast_type
        if atom and kind == Type.Function:
            return node if signature(node) in given else node.update(name=prefix + node.name)
        if atom and kind == Type.UnaryOperation:
            negated.append(node)
        return _mapped(node, lambda child: rename(child, atom or kind == Type.SymbolicAtom))

    node = rename(node)
    found = [(signature(atom), heading, denied) for atom, heading, denied in atoms(node)]
    role, construct = _role(node)
    if negated and any(heading for _, heading, _ in found):
        role, construct = Role.CONDITION, "classical negation"
    made = AspStatement(
        source,
        str(node),
        role,
        frozenset(name for name, heading, _ in found if heading),
        frozenset(name for name, heading, _ in found if not heading),
        frozenset(name for name, _, denied in found if denied),
        construct,
    )
    if role is not Role.COST:
        return made
    level, body = value_of(node.priority), [str(literal) for literal in node.body]
    key = tuple(
        None if (value := value_of(term)) is None else str(value) for term in (node.weight, *node.terms)
    )
    made = replace(made, key=key)
    if level is not None and level.type == clingo.SymbolType.Number:
        made = replace(made, level=level.number)
    elif named_level := priority(node):
        made = replace(made, level=named_level[0])
        del body[named_level[1]]
    else:
        return made
    return replace(
        made,
        sum=sums.read(
            _unbracketed(node.weight), str(node.priority), [str(term) for term in node.terms], body
        ),
    )


def is_ignored(node: ast.AST) -> bool:
    """Return whether a statement is a cost whose weight or level is a constant, but no number."""
    values = map(value_of, (node.weight, node.priority)) if node.ast_type == Type.Minimize else ()
    return any(value is not None and value.type != clingo.SymbolType.Number for value in values)


def priority(node: ast.AST) -> tuple[str, int] | None:
    """Return the name in a cost's priority/2 atom and that atom's index in the body, or None."""
    for place, literal in enumerate(node.body):
        if (found := _PRIORITY.fullmatch(str(literal))) and found[2] == str(node.priority):
            return found[1], place
    return None


def _unbracketed(term: ast.AST) -> str:
    return re.sub(r"^\((.*)\)$", r"\1", str(term))


def _role(node: ast.AST) -> tuple[Role, str]:
    if node.ast_type == Type.Minimize:
        return Role.COST, ""
    if node.ast_type == Type.External:
        return Role.CHOICE, "#external"
    if node.ast_type != Type.Rule:
        return Role.CONDITION, "#edge"
    head = node.head
    if head.ast_type == Type.Literal:
        defines = head.atom.ast_type == Type.SymbolicAtom and head.sign == ast.Sign.NoSign
        return Role.DEFINITION if defines else Role.CONSTRAINT, ""
    if head.ast_type == Type.Disjunction:
        return Role.CONDITION, "a disjunction"
    return Role.CONDITION if head.left_guard or head.right_guard else Role.CHOICE, "a choice"
