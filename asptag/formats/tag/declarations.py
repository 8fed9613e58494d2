"""What a `.tag` file says, as written: names are still tokens, and nothing is looked up yet."""

from __future__ import annotations

from typing import NamedTuple, TypeAlias

from asptag.formats.tag.tokens import Lexeme


class Feature(NamedTuple):
    """A feature such as `a.b = value`. With no path, it is a bundle or a variable alone in brackets."""

    path: list[Lexeme]
    value: list[Term]
    """All of these hold: they were joined by `&`."""


class StructureText(NamedTuple):
    features: list[Feature]


class Atoms(NamedTuple):
    options: frozenset[str]


class Reference(NamedTuple):
    """`#node.top.a`, `@2.1.top.a`, `@interface.a` or `?x.a`."""

    parts: list[Lexeme]


Term: TypeAlias = StructureText | Atoms | Reference | Lexeme
"""A value as it is written. A bare Lexeme is the name of a bundle."""


class Annotation(NamedTuple):
    name: Lexeme
    arguments: list[Lexeme]


class Equality(NamedTuple):
    left: Reference
    value: list[Term]
    annotations: list[Annotation]


class ConstraintsText(NamedTuple):
    """The `[features]` and the `where` block of a declaration."""

    structure: StructureText | None
    where: list[Equality]


class NodeText(NamedTuple):
    categories: list[Lexeme]
    marks: list[Lexeme | Annotation]
    top: StructureText | None
    bottom: StructureText | None
    children: list[NodeText] | None


class WordText(NamedTuple):
    """`name/after`, where `after` is a word class or a part of speech; or else `(literal|forms)`."""

    name: Lexeme
    after: str = ""
    forms: tuple[Lexeme, ...] = ()
    marks: tuple[Lexeme | Annotation, ...] = ()


class FormText(NamedTuple):
    word: WordText
    constraints: ConstraintsText


class FrameText(NamedTuple):
    variable: Lexeme | None
    structure: StructureText


class Formula(NamedTuple):
    """`label: not predicate(arguments)`. Without a label, it is a relation."""

    label: Lexeme | None
    negation: Lexeme | None
    predicate: Lexeme
    arguments: list[Lexeme]


class ScopeText(NamedTuple):
    above: Lexeme
    verb: Lexeme
    below: Lexeme


class Means(NamedTuple):
    keyword: Lexeme
    name: Lexeme | None
    items: list[Equality | FrameText | Formula | ScopeText]

    @property
    def equalities(self) -> list[Equality]:
        return [item for item in self.items if isinstance(item, Equality)]


class TypeText(NamedTuple):
    """`type LEFT: RIGHT`, or `disjoint LEFT`."""

    keyword: Lexeme
    left: list[Lexeme | StructureText]
    right: list[Lexeme | StructureText]


class TreeText(NamedTuple):
    keyword: Lexeme
    name: Lexeme
    annotations: list[Annotation]
    root: NodeText
    where: list[Equality]
    means: Means | None


class Family(NamedTuple):
    keyword: Lexeme
    name: Lexeme
    members: list[Lexeme]


class ClassUse(NamedTuple):
    """A class, a tree or a <family> in a combination of classes."""

    name: Lexeme
    arguments: list[Term]
    """Here a bare Lexeme is a #node."""
    negated: bool = False


class AlternativeText(NamedTuple):
    factors: list[ClassUse | Either]
    label: Lexeme | None = None
    renames: bool = False
    """The label takes the place of the family's name."""


class Either(NamedTuple):
    alternatives: list[AlternativeText]


class ClassText(NamedTuple):
    """A class; or a `tree` or `family` that is made of classes, as its keyword says."""

    keyword: Lexeme
    name: Lexeme
    parameters: list[Lexeme]
    annotations: list[Annotation]
    pieces: list[NodeText]
    choice: Either | None
    where: list[Equality]
    means: Means | None


class BundleText(NamedTuple):
    name: Lexeme
    structure: StructureText


class EntryText(NamedTuple):
    """A `word`, `lemma`, `entry` or `default`, as its keyword says."""

    keyword: Lexeme
    heads: list[list[WordText]]
    """The words of each entry that it declares. Commas separate entries."""
    targets: list[Lexeme]
    annotations: list[Annotation]
    constraints: ConstraintsText
    forms: list[FormText]
    means: Means | None


class FormsText(NamedTuple):
    lemmas: list[WordText]
    shared: list[StructureText]
    paradigms: list[Lexeme]
    forms: list[FormText]


class ParadigmText(NamedTuple):
    name: Lexeme
    pattern: Lexeme | None
    shared: list[StructureText]
    bases: list[Lexeme]
    """The paradigms that it builds on."""
    forms: list[FormText]


class TableText(NamedTuple):
    name: Lexeme
    tags: list[tuple[Lexeme, StructureText]]
    file: str = ""
    """The table's path. This and `content` are filled in once the file is found."""
    content: str = ""


class GuessText(NamedTuple):
    words: Lexeme
    form: FormText


class StartText(NamedTuple):
    keyword: Lexeme
    category: Lexeme | None
    constraints: ConstraintsText


OPTIONS = ("lowercase_first_only", "first_word_in_both_cases")
"""The names that `option` takes. Each is also a field of `Grammar`."""


class Option(NamedTuple):
    name: Lexeme


class Include(NamedTuple):
    name: Lexeme


Definition: TypeAlias = (
    TreeText | Family | ClassText | BundleText | EntryText | FormsText | ParadigmText | GuessText | StartText
)


class Redefinition(NamedTuple):
    """A definition after `add` or `replace`."""

    verb: Lexeme
    definition: Definition


class TargetSet(NamedTuple):
    """What an edit applies to. The keyword says which kind of thing, and the rest says which ones."""

    keyword: Lexeme
    patterns: list[list[WordText]]
    names: list[Lexeme]
    constraints: ConstraintsText


class StepText(NamedTuple):
    """One item of a `change` block: add, replace or remove an equation, a feature, a tree or a family."""

    verb: Lexeme
    what: Equality | Reference | Lexeme


class Edit(NamedTuple):
    """`remove TARGETS`, or `change TARGETS { STEPS }`."""

    verb: Lexeme
    targets: TargetSet
    steps: list[StepText]


Declaration: TypeAlias = Definition | Option | Include | Redefinition | Edit | TypeText | TableText
