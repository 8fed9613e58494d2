"""What a `.tag` file says, as written: names are still tokens, and nothing is looked up yet."""

from __future__ import annotations

from typing import NamedTuple, TypeAlias

from asptag.formats.tag.tokens import Token


class Feature(NamedTuple):
    """`a.b = value`. With no path, a bundle's name or a variable that stands alone between brackets."""

    path: list[Token]
    value: list[Term]
    """All of these hold: they were joined by `&`."""


class Structure(NamedTuple):
    features: list[Feature]


class Atoms(NamedTuple):
    options: frozenset[str]


class Reference(NamedTuple):
    """`#node.top.a`, `@2.1.top.a`, `@interface.a` or `?x.a`."""

    parts: list[Token]


Term: TypeAlias = Structure | Atoms | Reference | Token
"""A token is the name of a bundle."""


class Annotation(NamedTuple):
    name: Token
    arguments: list[Token]


class Equality(NamedTuple):
    left: Reference
    value: list[Term]
    annotations: list[Annotation]


class Constraints(NamedTuple):
    """The `[features]` and the `where` block of a declaration."""

    structure: Structure | None
    where: list[Equality]


class NodeText(NamedTuple):
    categories: list[Token]
    marks: list[Token | Annotation]
    top: Structure | None
    bottom: Structure | None
    children: list[NodeText] | None


class Word(NamedTuple):
    """`name/after`, where `after` is a word class or a part of speech; or else `(literal|forms)`."""

    name: Token
    after: str = ""
    forms: tuple[Token, ...] = ()
    marks: tuple[Token | Annotation, ...] = ()


class Form(NamedTuple):
    word: Word
    constraints: Constraints


class FrameText(NamedTuple):
    variable: Token | None
    structure: Structure


class Formula(NamedTuple):
    """`label: not predicate(arguments)`. Without a label, it is a relation."""

    label: Token | None
    negation: Token | None
    predicate: Token
    arguments: list[Token]


class ScopeText(NamedTuple):
    above: Token
    verb: Token
    below: Token


class Means(NamedTuple):
    keyword: Token
    name: Token | None
    items: list[Equality | FrameText | Formula | ScopeText]

    @property
    def equalities(self) -> list[Equality]:
        return [item for item in self.items if isinstance(item, Equality)]


class TypeText(NamedTuple):
    """`type LEFT: RIGHT`, or `disjoint LEFT`."""

    keyword: Token
    left: list[Token | Structure]
    right: list[Token | Structure]


class TreeText(NamedTuple):
    keyword: Token
    name: Token
    annotations: list[Annotation]
    root: NodeText
    where: list[Equality]
    means: Means | None


class Family(NamedTuple):
    name: Token
    members: list[Token]


class Bundle(NamedTuple):
    name: Token
    structure: Structure


class EntryText(NamedTuple):
    """A `word`, `lemma`, `entry` or `default`, as its keyword says."""

    keyword: Token
    heads: list[list[Word]]
    """The words of each entry that it declares. Commas separate entries."""
    targets: list[Token]
    annotations: list[Annotation]
    constraints: Constraints
    forms: list[Form]
    means: Means | None


class Paradigm(NamedTuple):
    lemma: Word
    shared: Structure | None
    forms: list[Form]


class GuessText(NamedTuple):
    words: Token
    form: Form


class Start(NamedTuple):
    keyword: Token
    category: Token | None
    constraints: Constraints


OPTIONS = ("lowercase_first_only", "first_word_in_both_cases")
"""Each is also a field of `Grammar`."""


class Option(NamedTuple):
    name: Token


class Include(NamedTuple):
    name: Token


Definition: TypeAlias = TreeText | Family | Bundle | EntryText | Paradigm | GuessText | Start


class Redefinition(NamedTuple):
    """A definition after `add` or `replace`."""

    verb: Token
    definition: Definition


class TargetSet(NamedTuple):
    """What an edit applies to. The keyword says which kind of thing, and the rest says which ones."""

    keyword: Token
    patterns: list[list[Word]]
    names: list[Token]
    constraints: Constraints


class Step(NamedTuple):
    """One item of a `change` block: add, replace or remove an equation, a feature, a tree or a family."""

    verb: Token
    what: Equality | Reference | Token


class Edit(NamedTuple):
    """`remove TARGETS`, or `change TARGETS { STEPS }`."""

    verb: Token
    targets: TargetSet
    steps: list[Step]


Declaration: TypeAlias = Definition | Option | Include | Redefinition | Edit | TypeText
