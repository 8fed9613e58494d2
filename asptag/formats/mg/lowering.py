"""Turning the text of a class into goals, with each name resolved to a variable or a constant."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from contextlib import contextmanager
from math import prod

from asptag.errors import Source
from asptag.formats.mg.declarations import Declarations
from asptag.formats.mg.program import (
    FEATURES,
    GLOBAL,
    PROPERTIES,
    Addition,
    AtomTerm,
    Call,
    Class,
    Disjunction,
    Goal,
    StructureTerm,
    Term,
    Unify,
    WrittenSet,
)
from asptag.formats.mg.syntax import Phrase, place
from asptag.formats.mg.tokens import PlacedToken
from asptag.grammar.meaning import TYPE
from asptag.metagrammar.description import TieKind
from asptag.suggestions import did_you_mean
from asptag.unification.frames import FRAME

_LINKS = {
    **{"->": TieKind.MOTHER, "-L>": TieKind.FIRST_DAUGHTER, "-R>": TieKind.LAST_DAUGHTER},
    **dict.fromkeys(("->+", "...+"), TieKind.ANCESTOR),
    **dict.fromkeys(("->*", "..."), TieKind.DOMINATES),
    **{">>": TieKind.JUST_BEFORE, "!>>": TieKind.NOT_JUST_BEFORE},
    **dict.fromkeys((">>+", ",,,+"), TieKind.BEFORE),
    **dict.fromkeys((">>*", ",,,"), TieKind.BEFORE_OR_SAME),
}
_LEMMA_FIELDS = ("entry", "cat", "fam", "sem")


def _ways(goals: Iterable[Goal]) -> int:
    chosen = (sum(map(_ways, goal.options)) for goal in goals if isinstance(goal, Disjunction))
    return prod(chosen) * prod(goal.called.ways for goal in goals if isinstance(goal, Call))


class Lowering:
    """A statement adds goals to `_goals`. A value gives a term, and may add goals that the term needs."""

    def __init__(
        self,
        declared: Declarations,
        definitions: Callable[[PlacedToken], list[Class]],
        classes: Container[str],
    ) -> None:
        self._declared, self._definitions, self._classes = declared, definitions, classes
        self._old, self._warn = declared.program.old, declared.program.warn

    # The head of a class

    def lowered(self, phrase: Phrase) -> Class:
        _, name, *parameters, imports, exports, declarations, body = phrase.children
        self._scope: dict[str, int] = {}
        self._size, self._in_dimension = GLOBAL + 1, False
        self._goals: list[Goal] = []
        numbers = tuple(self._declare(each) for each in parameters if each)
        for each in declarations.children:
            self._declare(each)
        exported: dict[str, int] = {}
        wanted = [(each, self._imported(each)) for each in imports.children]
        for _, names in wanted:
            exported |= {own: self._variable(own) for _, own in names}
        for each, names in wanted:
            called, *arguments = (part for part in each.children if part and not _is(part, "renaming"))
            self._call(called, arguments, None, [(theirs, exported[own]) for theirs, own in names])
        for each in exports.children:
            exported |= self._scope if each == "*" else {str(each): self._known(each)}
        self._statement(body)
        goals, mutexes = tuple(self._goals), tuple(self._declared.mutexes.get(name, ()))
        return Class(str(name), name.source, self._size, numbers, exported, goals, mutexes, _ways(goals), b"")

    def _declare(self, declared: Phrase) -> int:
        variable = self._variable(name := declared.children[0])
        if declared.data == "constant_declared" and self._old:
            self._record("constant", name, name, variable)
        return variable

    def _imported(self, phrase: Phrase) -> list[tuple[str, str]]:
        """Return the names that an import takes, each with what it is called here."""
        called = phrase.children[0]
        offered = {name: None for each in self._definitions(called) for name in each.exports}
        listed = [part.children for part in phrase.children if _is(part, "renaming")]
        for name in (name for name, _ in listed if name not in offered):
            self._warn(f"{called} does not export '{name}'{did_you_mean(name, offered)}", name.source)
        return [(str(name), str(own or name)) for name, own in listed] or [(name, name) for name in offered]

    def _fresh(self) -> int:
        self._size += 1
        return self._size - 1

    def _variable(self, name: str) -> int:
        if name not in self._scope:
            self._scope[str(name)] = self._fresh()
        return self._scope[name]

    def _known(self, name: PlacedToken) -> int:
        if name not in self._scope:
            self._warn(f"the variable '{name}' is not declared{did_you_mean(name, self._scope)}", name.source)
        return self._variable(name)

    # Goals

    def _held(self, term: Term) -> int:
        """Return a variable that holds a term."""
        if isinstance(term, int):
            return term
        self._goals.append(Unify(variable := self._fresh(), term, term.source))
        return variable

    def _unify(self, first: Term, second: Term, at: Phrase) -> None:
        first, second = (second, first) if isinstance(second, int) else (first, second)
        self._goals.append(Unify(self._held(first), second, place(at)))

    def _record(self, kind: str, text: str, at: Phrase, *terms: Term) -> None:
        variables = tuple(map(self._held, terms))
        self._goals.append(Addition(kind, str(text), variables, place(at)))

    @contextmanager
    def _option(self, options: list[tuple[Goal, ...]]) -> Iterator[None]:
        outer, self._goals = self._goals, []
        yield
        options.append(tuple(self._goals))
        self._goals = outer

    def _choose(self, options: list[tuple[Goal, ...]]) -> None:
        self._goals += [Disjunction(tuple(options))] if options[1:] else options[0]

    def _call(
        self,
        name: PlacedToken,
        values: Sequence[Phrase],
        instance: int | None,
        names: Sequence[tuple[str, int]] | None = None,
    ) -> None:
        """An import has the `names` that it shares, and may leave out all of its arguments."""
        arguments = [self._held(self._value(each)) for each in values]
        options: list[tuple[Goal, ...]] = []
        for called in (definitions := self._definitions(name)):
            if len(called.parameters) == len(arguments) or (names is not None and not arguments):
                shared = [*zip(called.parameters, arguments, strict=False)]
                shared += [
                    (called.exports[theirs], own) for theirs, own in names or () if theirs in called.exports
                ]
                options.append((Call(called, tuple(shared), instance, name.source),))
        if not options:
            wanted = len(definitions[0].parameters)
            raise name.error(f"{name} takes {wanted} argument{'s' * (wanted != 1)}, not {len(arguments)}")
        self._choose(options)

    # Statements

    def _statement(self, phrase: Phrase) -> None:
        parts: list[Phrase] = phrase.children
        options: list[tuple[Goal, ...]] = []
        match phrase.data:
            case "choice" if self._in_dimension and not self._old and any(p.children[1:] for p in parts[:-1]):
                # XMG-2 groups to the right here: `a; b | c` is `a; {b | c}`.
                *before, last = parts[0].children
                if before and last.children[0].data not in ("lemma_field", "form_field"):
                    self._warn("inside a dimension, XMG-2 reads a; b | c as a; {b | c}", place(last))
                for each in before:
                    self._statement(each)
                self._either([last, type(phrase)("choice", parts[1:])])
            case "choice":
                self._either(parts)
            case "optional":
                with self._option(options):
                    self._statement(parts[0])
                self._choose([*options, ()])
            case "all" | "starred" | "dimension" | "body":
                inside = self._in_dimension
                self._in_dimension |= phrase.data == "dimension"
                for each in parts:
                    self._statement(each)
                self._in_dimension = inside
            case "interface":
                self._global("iface", self._value(parts[0]), phrase)
            case "equality" | "frame_equality":
                self._unify(self._value(parts[0]), self._value(parts[1]), phrase)
            case "call_alone":
                self._call(parts[0].children[0], parts[0].children[1:], None)
            case "tree":
                self._node(parts[0])
            case "relation":
                if parts[1] not in _LINKS:
                    raise parts[1].error(f"'{parts[1]}' is not read; of the denials, there is only '!>>'")
                self._record("link", _LINKS[parts[1]], parts[1], *map(self._reference, parts[::2]))
            case "labelled" | "unlabelled":
                negation, *terms = parts[-1].children
                label = self._value(parts[0]) if parts[1:] else self._fresh()
                self._record("literal", negation or "", phrase, label, *map(self._value, terms))
            case "scope" | "reaches" | "lone_variable":
                self._record(str(phrase.data), "", phrase, *map(self._value, parts[::2]))
            case "root_frame":
                self._value(parts[0])
            case "frame_relation":
                self._declared.check_name("frame relation", parts[0])
                self._record("relation", parts[0], phrase, *map(self._value, parts[1:]))
            case _:
                self._lexical(phrase.data, parts)

    def _either(self, statements: Sequence[Phrase]) -> None:
        options: list[tuple[Goal, ...]] = []
        for each in statements:
            with self._option(options):
                self._statement(each)
        self._choose(options)

    def _global(self, dimension: str, term: Term, at: Phrase) -> None:
        self._unify(GLOBAL, StructureTerm(((dimension, term),), place(at)), at)

    def _lexical(self, kind: str, parts: list[Phrase]) -> None:
        """Lower a statement of <lemma> or <morpho>."""
        first = parts[0]
        if kind == "form_field":
            self._global(
                "morpho",
                self._nested(
                    first.children, self._value(parts[2], "feature", first.children[-1]), place(first)
                ),
                first,
            )
        elif kind == "filter":
            self._global("filter", self._structure(parts[1:], first.source), first)
        elif kind == "lemma_equation":
            self._record("equation", parts[1], first, self._structure(parts[3:], first.source))
        elif kind == "coanchor":
            category = [AtomTerm(frozenset([str(parts[4])]), parts[4].source)] if parts[4] else []
            self._record("coanchor", parts[1], first, self._value(parts[3]), *category)
        elif first not in _LEMMA_FIELDS:
            near = did_you_mean(first, _LEMMA_FIELDS)
            self._warn(f"a lemma has no field '{first}', so it is left out{near}", first.source)
        elif kind == "lemma_class":
            pairs = [(str(_first(each)), self._value(each.children[1])) for each in parts[3:]]
            name = AtomTerm(frozenset([str(parts[2])]), parts[2].source)
            self._record("lemma", first, first, name, StructureTerm(tuple(pairs), first.source))
        else:
            self._record("lemma", first, first, self._value(parts[2], "feature", first))

    def _node(self, phrase: Phrase) -> int:
        keyword, reference, described, *daughters = phrase.children
        node, source = self._reference(reference) if reference else self._fresh(), keyword.source
        parts: list[tuple[str, Term]] = [(side, StructureTerm((), source)) for side in (PROPERTIES, FEATURES)]
        for part in described.children:
            if part.data == "named_part":
                side = PROPERTIES if part.children[0] == "props" else FEATURES
                parts.append((side, self._reference(part.children[1])))
            elif part.data == "properties":
                parts.append((PROPERTIES, self._structure(part.children, source, "property")))
            else:
                parts.append((FEATURES, self._structure(part.children, source)))
        self._unify(node, StructureTerm(tuple(parts), source), keyword)
        self._record("node", ".".join(reference.children) if reference else "", keyword, node)
        before = None
        for commas, dots, inner in (each.children for each in daughters if each):
            daughter = self._node(inner)
            self._record("link", _LINKS[dots or "->"], dots or inner, node, daughter)
            if before is not None:
                self._record("link", _LINKS[commas or ">>"], commas or inner, before, daughter)
            before = daughter
        return node

    # Values

    def _reference(self, phrase: Phrase) -> int:
        """Return the variable for a name that cannot be a constant, with any dots after it."""
        name, *way = phrase.children
        if not way:
            return self._known(name)
        self._unify(self._known(name), self._nested(way, end := self._fresh(), name.source), name)
        return end

    def _nested(self, way: Sequence[str], term: Term, source: Source) -> Term:
        for name in reversed(way):
            term = StructureTerm(((str(name), term),), source)
        return term

    def _value(self, phrase: Phrase, what: str = "", name: str = "") -> Term:
        """Return a value's term. `what` and `name` say whose value it is, such as the feature cat."""
        parts: list[Phrase] = phrase.children
        match phrase.data:
            case "reference" if parts[1:] or parts[0].type == "VARIABLE" or parts[0] in self._scope:
                return self._reference(phrase)
            case "reference" | "atoms" | "set":
                for each in (each for each in parts if each.type != "STRING"):
                    self._declared.check_value(what, name, each, each.source, self._scope)
                return AtomTerm(
                    (WrittenSet if phrase.data == "set" else frozenset)(map(str, parts)), parts[0].source
                )
            case "structure":
                return self._structure(parts, place(phrase))
            case "frame":
                return self._frame(phrase)
            case "call":
                self._call(parts[0], parts[1:], instance := self._fresh())
                return instance
        chosen, options = self._fresh(), list[tuple[Goal, ...]]()
        for each in parts:
            with self._option(options):
                self._unify(chosen, self._value(each, what, name), each)
        self._choose(options)
        return chosen

    def _structure(self, pairs: Sequence[Phrase], source: Source, what: str = "feature") -> StructureTerm:
        features: list[tuple[str, Term]] = []
        for pair in pairs:
            key, value = pair.children[0], (*pair.children, None)[1]
            first, *way = [key] if isinstance(key, PlacedToken) else key.children
            name, constant = self._declared.program.abbreviations.get(first, (first, "+"))
            if value or name == first:
                self._declared.check_name(what, first)
                name = first
            term = self._value(value, what, [name, *way][-1]) if value else None
            if self._old and not way and name in dict(features):
                self._warn(
                    f"'{name}' is given twice in one bracket; in XMG-1 only the last counts", first.source
                )
                features = [each for each in features if each[0] != name]
            term = AtomTerm(frozenset([constant]), first.source) if term is None else term
            features.append((str(name), self._nested(way, term, first.source)))
        return StructureTerm(tuple(features), source)

    def _frame(self, phrase: Phrase) -> int:
        reference, *items = phrase.children
        name = reference and reference.children[0]
        if name and name.type == "NAME" and name not in self._scope and name in self._classes:
            arguments = [type(phrase)("reference", [each]) for each in items if isinstance(each, PlacedToken)]
            if len(arguments) == len(items):
                self._call(name, arguments, instance := self._fresh())
                return instance
        frame, source = self._reference(reference) if reference else self._fresh(), place(phrase)
        self._record("frame", "", phrase, frame)
        features: list[tuple[str, Term]] = [(FRAME, self._fresh())]
        for item in items:
            if not isinstance(item, PlacedToken):
                first, *way = item.children[0].children
                self._declared.check_name("attribute", first)
                features.append((str(first), self._nested(way, self._value(item.children[1]), source)))
            elif item.type == "VARIABLE" or item in self._scope:
                self._record("typed", "", item, frame, self._known(item))
            elif item != "true":
                features.append(
                    (TYPE + self._declared.frame_type(item), AtomTerm(frozenset("+"), item.source))
                )
        self._unify(frame, StructureTerm(tuple(features), source), phrase)
        return frame


def _is(part: Phrase, kind: str) -> bool:
    return getattr(part, "data", None) == kind


def _first(phrase: Phrase) -> Phrase:
    return phrase if isinstance(phrase, PlacedToken) else _first(phrase.children[0])
