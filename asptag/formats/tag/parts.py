"""From the text of a class and its arguments to a part of a tree."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any, NamedTuple

from asptag import limits
from asptag.errors import Source
from asptag.formats.tag import declarations as said
from asptag.formats.tag import names, trees
from asptag.formats.tag.features import Features, nodes_named
from asptag.formats.tag.meanings import LEMMA_PATH, tree_meaning
from asptag.formats.tag.tokens import EMPTY, Lexeme
from asptag.grammar.equations import Address, Equation, Path, Side
from asptag.grammar.lemmas import rewritten
from asptag.grammar.meaning import Meaning, variable
from asptag.grammar.trees import Direction, Kind
from asptag.metagrammar.description import TieKind

PRIVATE = "\0"
"""In the name of a variable or a node, this comes before the number of the part that owns it."""
_SIGNS = {"+": "plus", "-": "minus"}

Definitions = Mapping[tuple[str, str], said.ClassText]
"""All that can be used as a class, by keyword and name."""


class Argument(NamedTuple):
    words: tuple[str, ...]
    """What it stands for where a name is needed: its atoms, or the name of a node."""
    variable: str = ""
    """The variable that it is, or that holds its value. A single atom needs none."""
    value: tuple[tuple[tuple[str, ...], Path | frozenset[str]], ...] = ()


class NodeSpot(NamedTuple):
    """What a class says of one node, apart from its features and its place."""

    label: Lexeme
    categories: tuple[str, ...]
    """Empty for any category."""
    kind: Kind | None
    """None for a leaf whose mark or daughters may come from another class."""
    admits: frozenset[str] | None
    """Unless it is None or empty, these are keys of `Parts.selections`, which must all allow a tree."""
    obligatory: bool
    head: bool
    tag: str
    """What it is called in the name of a tree."""


class PartOption(NamedTuple):
    """One alternative of a choice."""

    goals: tuple[Goal, ...]
    label: str
    renames: bool
    written: str
    source: Source | None


@dataclass(eq=False)
class ClassPart:
    """A class with its arguments. Nodes are known by their names, which are made up if they have none."""

    text: said.ClassText
    number: int
    arguments: dict[tuple[str, str], Argument]
    """By the parameter's type and name."""
    identity: int
    """It is the same for the same class with the same arguments."""
    spots: list[tuple[str, NodeSpot]] = field(default_factory=list)
    links: list[tuple[TieKind, str, str, Source]] = field(default_factory=list)
    equations: list[Equation] = field(default_factory=list)
    meaning: Meaning | None = None
    needs: list[Lexeme] = field(default_factory=list)
    """The nodes that its equations name."""
    groups: tuple[str, ...] = ()
    sister: Direction | None = None
    weight: int = 0
    choice: list[PartOption] = field(default_factory=list)

    def words(self) -> list[str]:
        """Return the atoms and nodes in its arguments, as they are spelt in the name of a tree."""
        found: list[str] = []
        for each in self.arguments.values():
            atoms = (
                atom for _, value in each.value if isinstance(value, frozenset) for atom in sorted(value)
            )
            found += each.words or atoms
        return [_SIGNS.get(word, word) for word in found]

    def own(self, value: Any) -> Any:
        """Return a variable as the whole tree knows it, and anything else as it is."""
        if (
            not isinstance(value, Path)
            or value.side is not Side.VARIABLE
            or value.owner == LEMMA_PATH.features[0]
        ):
            return value
        given = self.arguments.get(("VARIABLE", str(value.owner)))
        return value._replace(owner=(given and given.variable) or f"{value.owner}{PRIVATE}{self.number}")

    def atom(self, value: object) -> str | None:
        """Return the atom that this stands for, if it is a parameter that was given just one."""
        if isinstance(value, Path) and value.side is Side.VARIABLE and not value.features:
            given = self.arguments.get(("VARIABLE", str(value.owner)))
            return given.words[0] if given and not given.variable else None
        return None

    def right(self, value: Path | frozenset[str]) -> Path | frozenset[str]:
        return self.own(value) if (atom := self.atom(value)) is None else frozenset([atom])


Goal = ClassPart | list[PartOption] | Lexeme
"""A class that must hold, a choice that must be made, or the name of a class that must not be used."""


class ClassParts:
    """Makes the part for each use of a class, once."""

    def __init__(self, definitions: Definitions, features: Features) -> None:
        self.definitions, self.features = definitions, features
        self.selections: dict[str, list[Lexeme]] = {}
        """The lists in @SA and @OA. They can only be looked up when all trees have their names."""
        self.bare_words: dict[Source, Lexeme] = {}
        self._parts: dict[object, ClassPart] = {}
        self._identities: dict[object, int] = {}
        self._open: list[said.ClassText] = []

    def alone(self, text: said.ClassText) -> ClassPart:
        """Return the part for a class whose parameters are left open."""
        given = [
            Argument((each.text,)) if each.type == "NODE" else Argument((f"?{each.text}",), each.text)
            for each in text.parameters
        ]
        return self._part(text, given, text.name)

    def _named(self, name: Lexeme) -> said.ClassText:
        kinds = {"FAMILY_NAME": ["family"], "TREE_NAME": ["tree"]}.get(name.type, ["class", "tree", "family"])
        for kind in kinds:
            if (kind, name.text) in self.definitions:
                return self.definitions[kind, name.text]
        raise names.undefined(name, kinds[0], (each for kind, each in self.definitions if kind in kinds))

    def _part(self, text: said.ClassText, arguments: list[Argument], at: Lexeme) -> ClassPart:
        if any(each is text for each in self._open):
            cycle = " -> ".join(each.name.text for each in [*self._open[self._open.index(text) :], text])
            raise at.error(f"{text.keyword.text} '{at.text}' contains itself: {cycle}")
        if (key := (text.name.source, id(text), *arguments)) in self._parts:
            return self._parts[key]
        if len(self._parts) > limits.CLASS_DESCRIPTIONS:
            raise at.error(f"classes are used in more ways than the limit of {limits.CLASS_DESCRIPTIONS:,}")
        same = (text.name.source, *(each.value or each for each in arguments))
        given = {
            (each.type, each.text): value for each, value in zip(text.parameters, arguments, strict=True)
        }
        if len(given) < len(arguments):
            raise text.name.error(f"class '{text.name.text}' has two parameters of one name")
        identity = self._identities.setdefault(same, len(self._identities))
        part = self._parts[key] = ClassPart(text, len(self._parts), given, identity)
        self._open.append(text)
        try:
            self._fill(part, _substituted(text._replace(choice=None), part) if given else text)
            part.choice = self._options(text.choice, part) if text.choice else []
        finally:
            self._open.pop()
        return part

    def _fill(self, part: ClassPart, text: said.ClassText) -> None:
        notes = names.annotated(text.annotations, f"a {text.keyword.text}", "sister", "weight", "one_of")
        part.sister, part.weight = trees.direction(notes.get("sister")), names.weight(notes.get("weight"))
        if "one_of" in notes:
            part.groups = tuple(each.text for each in notes["one_of"].arguments)
            if not part.groups:
                raise notes["one_of"].name.error(
                    "@one_of needs the name of a group, as in @one_of(extraction)"
                )
        keys: dict[Address | str, str] = {}
        for number, piece in enumerate(text.pieces):
            self._node(piece, (0, number) if number else (), part, keys)
        for node, written, token in nodes_named(
            [*text.where, *(text.means.equalities if text.means else ())]
        ):
            if isinstance(node, str):
                part.needs.append(token)
            elif node not in keys:
                raise token.error(f"{text.keyword.text} '{text.name.text}' has no node {written}")

        def placed(path: Any) -> Any:
            return (
                path._replace(owner=keys[path.owner])
                if isinstance(getattr(path, "owner", 0), tuple)
                else path
            )

        def equation(old: Equation) -> Equation:
            return Equation(placed(part.own(old.left)), placed(part.right(old.right)), old.source)

        part.equations = [equation(each) for each in (*part.equations, *self.features.where(text.where))]
        if meaning := tree_meaning(text.means):
            part.meaning = rewritten(meaning, lambda each: part.atom(each) or part.own(each), equation)
        stated = [*part.equations, *(part.meaning.equations if part.meaning else ())]
        used = {path.owner for each in stated for path in each.paths()}
        for parameter, given in zip(part.text.parameters, part.arguments.values(), strict=True):
            holder = part.own(variable(parameter.text))
            if given.variable or holder.owner in used:
                part.equations += [
                    Equation(holder._replace(features=way), value, parameter.source)
                    for way, value in given.value
                ]

    def _node(
        self, text: said.NodeText, address: Address, part: ClassPart, keys: dict[Address | str, str]
    ) -> str:
        text = trees.with_arrow_as_mark(text)
        label = text.categories[0]
        if unbound := next((each for each in text.categories if each.type == "VARIABLE"), None):
            raise unbound.error(
                f"?{unbound.text} can be a category or a word only as a parameter, given a name"
            )
        notes = names.annotated(_notes(text), "a node", "NA", "OA", "SA", "head", "empty", *_PLACES)
        name = trees.only(text.marks, "NODE", "a node has one name at most; one of any category is _#name")
        key = keys[address] = name.text if name else f"{label.text}{PRIVATE}{part.number}.{len(keys)}"
        wild = label.text == "_" and not label.quoted
        unmarked = not text.children and not any(
            isinstance(m, Lexeme) and m.type == "MARK" for m in text.marks
        )
        is_open = (name or wild) and unmarked and "empty" not in notes and label.text not in ("", EMPTY)
        kind = None if is_open else trees.kind_of(text, "empty" in notes)
        if kind is Kind.WORD and not label.quoted:
            self.bare_words[label.source] = label
        admits = trees.admitted(notes, kind or Kind.INNER, lambda each: ("",))
        if admits:
            listed = (notes.get("SA") or notes["OA"]).arguments
            admits = frozenset([selection := repr(sorted((each.type, each.text) for each in listed))])
            self.selections[selection] = listed
        categories = () if wild else tuple(each.text or EMPTY for each in text.categories)
        tag = name.text if name else "_".join(part.words()) or part.text.name.text
        part.spots.append(
            (key, NodeSpot(label, categories, kind, admits, "OA" in notes, "head" in notes, tag))
        )
        part.equations += self.features.at(address, Side.TOP, text.top)
        part.equations += self.features.at(address, Side.BOTTOM, text.bottom)
        if (not address or address[:1] == (0,) == address[:-1]) and (place := _PLACES.keys() & notes.keys()):
            raise label.error(
                f"@{min(place)} is for a daughter, so write the node inside its mother's braces"
            )
        daughters = [
            (self._node(each, (*address, i), part, keys), each)
            for i, each in enumerate(text.children or (), 1)
        ]
        part.links += _links(key, daughters)
        return key

    def _options(self, choice: said.Either, part: ClassPart) -> list[PartOption]:
        options = []
        for factors, label, renames in choice.alternatives:
            goals = tuple(self._goal(factor, part) for factor in factors)
            used = [goal for goal in goals if isinstance(goal, ClassPart)]
            words = [word for each in used for word in (each.text.name.text, *each.words())]
            text = label.text if label else "_".join(words) if choice.alternatives[1:] else ""
            places = (
                each.name.source for each in factors if isinstance(each, said.ClassUse) and not each.negated
            )
            source = next(places, None) if choice.alternatives[1:] else None
            options.append(PartOption(goals, text, renames, " & ".join(map(spelled, used)), source))
        return options

    def _goal(self, factor: said.ClassUse | said.Either, part: ClassPart) -> Goal:
        if isinstance(factor, said.Either):
            return self._options(factor, part)
        name, terms, negated = factor
        text = self._named(name)
        if negated:
            return name
        given = ["NODE" if isinstance(term, Lexeme) else "VARIABLE" for term in terms]
        if given != [each.type for each in text.parameters]:
            wanted = ", ".join(("#" if each.type == "NODE" else "?") + each.text for each in text.parameters)
            takes = f"the arguments ({wanted})" if wanted else "no arguments"
            raise name.error(
                f"{text.keyword.text} '{name.text}' takes {takes}; it is defined at {text.name.source}"
            )
        pairs = zip(terms, text.parameters, strict=True)
        return self._part(text, [self._argument(term, each.text, name, part) for term, each in pairs], name)

    def _argument(self, term: said.Term, parameter: str, at: Lexeme, part: ClassPart) -> Argument:
        if isinstance(term, Lexeme):
            return part.arguments.get(("NODE", term.text), Argument((term.text,)))
        if isinstance(term, said.Reference):
            name = term.parts[0].text
            return part.arguments.get(("VARIABLE", name), Argument((), part.own(variable(name)).owner))
        words = tuple(sorted(term.options)) if isinstance(term, said.Atoms) else ()
        value = tuple(
            (way, part.right(each)) for way, each, _ in self.features.value(_substituted(term, part), at)
        )
        holder = f"{parameter}{PRIVATE}{part.number}.{at.line}.{at.column}"
        return Argument(words, "" if len(words) == 1 else holder, value)


_PLACES = {"first": TieKind.FIRST_DAUGHTER, "last": TieKind.LAST_DAUGHTER, "next": TieKind.JUST_BEFORE}


def _notes(text: said.NodeText) -> list[said.Annotation]:
    return [mark for mark in text.marks if isinstance(mark, said.Annotation)]


def _links(
    mother: str, daughters: list[tuple[str, said.NodeText]]
) -> Iterator[tuple[TieKind, str, str, Source]]:
    for (before, _), (key, text) in pairwise([("", daughters[0][1]), *daughters] if daughters else []):
        label, places = text.categories[0], [note.name.text for note in _notes(text)]
        below = trees.only(text.marks, "BELOW", "")
        edges = [_PLACES[place] for place in places if place in ("first", "last")]
        if below and edges:
            raise label.error("@first and @last are for daughters, and a node after '...' need not be one")
        if "next" in places and not before:
            raise label.error(
                "@next puts a node just after the one that is listed before it, and there is none"
            )
        for link in edges or [TieKind.ANCESTOR if below else TieKind.MOTHER]:
            yield link, mother, key, label.source
        if before:
            yield TieKind.JUST_BEFORE if "next" in places else TieKind.BEFORE, before, key, label.source


def spelled(part: ClassPart) -> str:
    words = ", ".join("|".join(each.words) or "_" for each in part.arguments.values())
    return part.text.name.text + f"({words})" * bool(words)


def _substituted(text: Any, part: ClassPart) -> Any:
    """Put the arguments into a class's text where it needs names: nodes, categories, features and bundles."""

    def named(token: Lexeme) -> list[Lexeme]:
        given = part.arguments.get((token.type, token.text))
        kind = "NODE" if token.type == "NODE" else "NAME"
        return [
            replace(token, type=kind, text=word, quoted=True) for word in (given.words if given else ())
        ] or [token]

    if isinstance(text, Lexeme):
        return named(text)[0] if text.type == "NODE" else text
    if isinstance(text, said.NodeText):
        text = text._replace(categories=[each for token in text.categories for each in named(token)])
    elif isinstance(text, said.Formula) and not text.label and not named(text.predicate)[1:]:
        text = text._replace(predicate=named(text.predicate)[0])
    elif isinstance(text, said.Feature) and text.path and not named(text.path[0])[1:]:
        text = text._replace(path=[*named(text.path[0]), *text.path[1:]])
    elif (
        isinstance(text, said.Feature)
        and not text.path
        and isinstance(alone := text.value[0], said.Reference)
    ) and part.atom(variable(alone.parts[0].text)):
        return said.Feature([], [named(alone.parts[0])[0]])
    if isinstance(text, list):
        return [_substituted(each, part) for each in text]
    return type(text)(*(_substituted(each, part) for each in text)) if hasattr(text, "_fields") else text
