"""From the text of a `tree` declaration to an elementary tree."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace

from asptag.formats.tag import declarations as said
from asptag.formats.tag import names
from asptag.formats.tag.features import Features, nodes_named
from asptag.formats.tag.meanings import tree_meaning
from asptag.formats.tag.tokens import EMPTY, Lexeme
from asptag.grammar.equations import Address, Equation, Side
from asptag.grammar.trees import Direction, Kind, Node, Tree

_ARROW = "↓"
_MARKS = {"!": Kind.SLOT, "*": Kind.FOOT, "+": Kind.ANCHOR}

TreesNamed = Callable[[Lexeme], tuple[str, ...]]


@dataclass
class TreeBuilder:
    """Builds one tree, and gathers on the way what its nodes say about the whole."""

    text: said.TreeText
    features: Features
    trees_named: TreesNamed
    bare_words: list[Lexeme] = field(default_factory=list)
    """Fixed words written without quotes: each may be a slot that lost its mark."""
    _equations: list[Equation] = field(default_factory=list)
    _unique: set[str] = field(default_factory=set)
    _head: Address | None = None

    def build(self) -> Tree:
        text = self.text
        given = names.annotated(text.annotations, "a tree", "sister", "weight")
        root = self._node(text.root, ())
        equations = (*self._equations, *self.features.where(text.where))
        weight = names.weight(given.get("weight"))
        sister = direction(given.get("sister"))
        tree = Tree(
            text.name.text,
            root,
            equations,
            sister,
            self._head,
            weight,
            text.keyword.source,
            tree_meaning(text.means),
        )
        for node, written, token in nodes_named(
            [*text.where, *(text.means.equalities if text.means else ())]
        ):
            if node not in tree.names and node not in tree.nodes:
                raise token.error(f"tree '{tree.name}' has no node {written}")
        return tree

    def _node(self, text: said.NodeText, address: Address) -> Node:
        text = with_arrow_as_mark(text)
        label = text.categories[0]
        given = [mark for mark in text.marks if isinstance(mark, said.Annotation)]
        notes = names.annotated(given, "a node", "NA", "OA", "SA", "head", "empty")
        kind = kind_of(text, "empty" in notes)
        if kind is Kind.WORD and not label.quoted:
            self.bare_words.append(label)
        name = only(text.marks, "NODE", "a node has one name at most")
        if name:
            self._once(f"node named #{name.text}", name)
        if kind is Kind.FOOT:
            self._once("foot", label)
        if "head" in notes:
            self._once("@head", notes["head"].name)
            if kind is not Kind.ANCHOR:
                raise notes["head"].name.error("only an anchor can be the @head")
            self._head = address
        self._equations += self.features.at(address, Side.TOP, text.top)
        self._equations += self.features.at(address, Side.BOTTOM, text.bottom)
        children = [self._node(child, (*address, i)) for i, child in enumerate(text.children or (), 1)]
        return Node(
            label.text or (EMPTY if kind is Kind.EMPTY else ""),
            kind,
            tuple(children),
            name.text if name else None,
            admitted(notes, kind, self.trees_named),
            "OA" in notes,
            tuple(category.text for category in text.categories[1:]),
        )

    def _once(self, what: str, token: Lexeme) -> None:
        if what in self._unique:
            raise token.error(f"tree '{self.text.name.text}' has more than one {what}")
        self._unique.add(what)


def kind_of(text: said.NodeText, empty: bool) -> Kind:
    label = text.categories[0]
    mark = only(text.marks, "MARK", "a node has only one of the marks ! * +")
    if empty and (mark or text.children):
        raise label.error("an @empty leaf has no mark and no daughters")
    if mark and text.children:
        raise label.error(f"the {_MARKS[mark.text]} {label.text}{mark.text} cannot have daughters")
    if mark or text.children:
        return _MARKS[mark.text] if mark else Kind.INNER
    if len(text.categories) > 1:
        raise label.error("a leaf with several categories needs one of the marks ! * +")
    if empty or not label.text or (label.text == EMPTY and not label.quoted):
        return Kind.EMPTY
    return Kind.WORD


def admitted(notes: dict[str, said.Annotation], kind: Kind, trees_named: TreesNamed) -> frozenset[str] | None:
    constraints = [note for name, note in notes.items() if name in ("NA", "OA", "SA")]
    if not constraints:
        return None
    if len(constraints) > 1:
        raise constraints[1].name.error("a node has only one of @NA, @OA and @SA; @OA may list trees too")
    name, arguments = constraints[0]
    if name.text == "NA":
        return frozenset()
    if kind not in (Kind.INNER, Kind.ANCHOR):
        raise name.error(f"@{name.text} needs an inner node or an anchor: nothing adjoins at other leaves")
    if name.text == "SA" and not arguments:
        raise name.error("@SA needs the trees that may adjoin, as in @SA(adverb, <auxiliaries>)")
    return frozenset(tree for item in arguments for tree in trees_named(item)) if arguments else None


def with_arrow_as_mark(text: said.NodeText) -> said.NodeText:
    """`NP↓`, as the literature writes a slot, is `NP!`. An arrow anywhere else is part of a name."""
    last = text.categories[-1]
    marked = any(isinstance(mark, Lexeme) and mark.type == "MARK" for mark in text.marks)
    if not last.text[1:].endswith(_ARROW) or last.quoted or marked or text.children:
        return text
    categories = [*text.categories[:-1], replace(last, text=last.text[:-1])]
    return text._replace(categories=categories, marks=[replace(last, type="MARK", text="!"), *text.marks])


def only(marks: Iterable[Lexeme | said.Annotation], kind: str, complaint: str) -> Lexeme | None:
    """Return the mark of this kind, or None. A second one is an error."""
    found = [mark for mark in marks if isinstance(mark, Lexeme) and mark.type == kind]
    if len(found) > 1:
        raise found[1].error(complaint)
    return found[0] if found else None


def direction(annotation: said.Annotation | None) -> Direction | None:
    if annotation is None:
        return None
    try:
        return Direction(",".join(argument.text for argument in annotation.arguments) or "either")
    except ValueError:
        raise annotation.name.error("@sister takes left, right or either") from None
