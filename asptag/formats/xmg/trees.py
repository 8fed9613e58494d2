"""The entries of an XMG grammar file, as elementary trees."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from itertools import product
from math import prod

from asptag import limits
from asptag.errors import GrammarError, Source
from asptag.formats.xmg.elements import UNNAMED, Element
from asptag.formats.xmg.features import Interner, Scope, atoms, features, resolve_references, variable
from asptag.formats.xmg.leaves import ANY, EMPTY, NOTHING, WORD_FEATURES, gap, with_nodes_at
from asptag.formats.xmg.meanings import MeaningReader
from asptag.grammar.equations import Address, Equation, Path, Side
from asptag.grammar.trees import CATEGORY_FEATURE, Direction, Kind, Node, Tree

SIDES = {"top": Side.TOP, "bot": Side.BOTTOM}
ONLY_TOP = ", which counts here; TuLiPA looks only at the top"

_LEAVES = {
    "std": Kind.SLOT,
    "nadj": Kind.SLOT,
    "star": Kind.SLOT,
    "subst": Kind.SLOT,
    "foot": Kind.FOOT,
    "anchor": Kind.ANCHOR,
    "nadjanc": Kind.ANCHOR,
    "coanchor": Kind.ANCHOR,
    "nadjcoanc": Kind.ANCHOR,
    "lex": Kind.WORD,
    "flex": Kind.WORD,
}
_CLOSED = ("nadj", "nadjanc", "nadjcoanc")
_TRACES = ("t", "PRO", "pro", "eps", "epsilon")
"""Further values of `phon` that make an empty leaf, which is shown as that value."""


@dataclass(slots=True)
class EntryFindings:
    """An entry's tree, if a sentence could use it, and what the lexicon needs to know of it."""

    families: list[str]
    tree: Tree | None = None
    oddities: list[tuple[Source, str]] = field(default_factory=list)
    differences: list[tuple[Source, str]] = field(default_factory=list)
    """Where TuLiPA reads the entry in another way."""
    bare: dict[Address, str] = field(default_factory=dict)
    """The leaves of type `std` or `nadj` that may be slots or gaps. In the tree they are slots."""
    open_words: dict[Address, tuple[str, ...]] = field(default_factory=dict)
    """The leaves whose word a lemma may give, with the features under which it may."""
    marks_slots: bool = False
    ill_formed: bool = False
    """The last oddity says why the entry is no tree of a TAG."""
    has_own_category: bool = False
    """Whether a top or a bottom has a `cat` of its own."""

    def named(self, name: str) -> EntryFindings:
        """Give a compiled entry its name."""
        if self.tree:
            vars(self.tree)["name"] = name
        for notes in (self.oddities, self.differences):
            notes[:] = [(source, text.replace(UNNAMED, name)) for source, text in notes]
        return self


def read_entry(
    entry: Element, pool: Interner, silent_phon: bool, only_slots: bool, literal: bool, number: int = 0
) -> EntryFindings:
    """Read one `entry`. If it has no name, it is called after its family and its `number`."""
    found = EntryFindings([name for element in entry.all("family") if (name := element.content())])
    made_up = f"{found.families[0] if found.families else 'tree'}_{number}"
    found.tree = _EntryReader(found, entry, pool, made_up, silent_phon, only_slots, literal).tree()
    return found


class _EntryReader:
    def __init__(
        self,
        found: EntryFindings,
        entry: Element,
        pool: Interner,
        name: str,
        silent_phon: bool,
        only_slots: bool,
        literal: bool,
    ) -> None:
        """`name` is for an entry that has none. With `silent_phon`, `phon` only labels empty leaves.

        With `only_slots`, not even `phon=e` makes a gap of a leaf of type `std` or `nadj`. With `literal`,
        a node's label is its `lex` or else its `cat`, and no atom is a variable.
        """
        self.found, self.oddities = found, found.oddities
        self._silent_phon, self._only_slots, self._literal = silent_phon or literal, only_slots, literal
        self._entry, self._pool, self._scope = entry, pool, Scope(pool)
        self._heads: list[Address] = []
        self._uses: Counter[str] = Counter()
        self._structures: dict[str, Element] = {}
        self._values: dict[str, tuple[str, ...]] = {}
        self._node_structures: set[str] = set()
        tree = entry.first("tree")
        self.name = entry.get("name") or (tree.get("id") if tree else "") or name

    def tree(self) -> Tree | None:
        """Return the entry's tree. If no sentence could use it, record an oddity and return None."""
        entry = self._entry
        if len(entry.all("tree")) > 1 or entry.first("mcset"):
            raise GrammarError(
                f"entry '{self.name}' is a set of trees; multi-component TAG is not supported", entry.source
            )
        roots = [node for tree in entry.all("tree") for node in tree.all("node")]
        if len(roots) > 1:
            raise GrammarError(f"tree '{self.name}' has more than one root", roots[1].source)
        if self._survey() and not self._literal:
            resolve_references(entry)
            self._survey()
        root = self._node(roots[0], ()) if roots else None
        if root is None or root.kind not in (Kind.INNER, Kind.ANCHOR):
            what = "has no tree" if root is None else f"is a bare {root.kind} node"
            self.oddities.append((entry.source, f"entry '{self.name}' {what}, and is left out"))
            return None
        if interface := entry.first("interface", "fs"):
            self._scope.add(Path(None, Side.INTERFACE), interface, interface.source)
            self._reach_nodes_from_interface()
        if len(self._heads) > 1:
            self.oddities.append(
                (entry.source, f"tree '{self.name}' has several anchors; a lemma fills only one")
            )
        head = self._heads[0] if self._heads else None
        reader = MeaningReader()
        reader.read(entry, self._scope.continued())
        equations = tuple(map(self._pool.equation, self._scope.equations))
        sister, meaning = (
            Direction.EITHER if roots[0].get("type") == "star" else None,
            reader.meaning("", entry),
        )
        try:
            return Tree(self.name, root, equations, sister, head, source=entry.source, meaning=meaning)
        except GrammarError as error:
            self.oddities.append((entry.source, f"{error.message}, and is left out"))
            self.found.ill_formed = True
            return None

    def _survey(self) -> bool:
        """Record what each variable stands for, and return whether some atom looks like a variable.

        This is a separate pass, because a variable may be used before the place that gives its value.
        """
        self._uses.clear()
        suspect = False
        for part in reversed(self._entry.children):
            elements, in_meaning = [part], part.tag in ("frame", "semantics")
            while elements:
                element = elements.pop()
                elements += element.children
                if element.tag == "f" or not (attributes := element.attributes):
                    continue
                if not (name := attributes.get("varname") or attributes.get("coref")):
                    suspect = suspect or attributes.get("value", "")[:1] == "@"
                    continue
                self._uses[name] += 1
                if in_meaning:
                    continue
                if element.tag == "fs" and element.children:
                    self._structures[name] = element
                elif (element.tag == "vAlt" or "value" in attributes) and (choices := atoms(element)):
                    self._values[name] = choices
        return suspect

    def _node(self, element: Element, address: Address) -> Node:
        if len(address) >= limits.TREE_DEPTH:
            fault = f"tree '{self.name}' is deeper than the limit of {limits.TREE_DEPTH} levels"
            raise GrammarError(fault, element.source)
        mark = element.get("type") or "std"
        mark = "std" if mark == "none" else mark
        if mark not in _LEAVES:
            raise GrammarError(
                f"unknown node type '{mark}'; the types are {', '.join(_LEAVES)}", element.source
            )
        if mark == "star" and address:
            raise GrammarError("only a root can be of type 'star', which makes a sister tree", element.source)
        daughters, name = element.all("node"), element.get("name") or None
        kind = Kind.INNER if daughters and mark != "foot" else _LEAVES[mark]
        if kind is Kind.ANCHOR and mark in ("anchor", "nadjanc"):
            self._heads.append(address)
        self.found.marks_slots |= mark == "subst"

        given = self._features(element, self._pool(address), kind)
        if kind is Kind.WORD:
            return self._pool(self._word(element, address, given))
        children = tuple(self._node(node, (*address, i)) for i, node in enumerate(daughters, 1))
        admits = frozenset[str]() if mark in _CLOSED and kind is not Kind.SLOT else None
        label = self._label(given, is_word=False)
        if label and label.tag == "fs" and label.children:
            raise GrammarError("a category is an atom, not a feature structure", label.source)
        category, *alternatives = self._atoms(label) or (ANY,)
        node = Node(category, kind, children, name, admits, alternatives=tuple(alternatives))
        if kind is Kind.SLOT and mark in ("std", "nadj") and address:
            phon = self._atoms(given.get("phon"))
            if phon and phon[0] in (*NOTHING, *_TRACES) and not self._only_slots:
                return self._pool(gap(node, mark))
            self.found.bare[address] = mark
        elif label is None:
            self.oddities.append((element.source, without_category(self.name)))
        return self._pool(node)

    def _word(self, leaf: Element, address: Address, given: dict[str, Element]) -> Node:
        """A leaf of type `lex`: a fixed word, or an empty leaf."""
        name = leaf.get("name") or None
        sources = ("lex", "cat", "phon") if self._literal else WORD_FEATURES
        feature = next((each for each in sources if self._atoms(given.get(each))), None)
        words = self._atoms(given[feature]) if feature else ()
        variables = any(self._is_shared(given[each]) for each in WORD_FEATURES if each in given)
        if (name or variables) and feature != "lex" and not self._literal:
            self.found.open_words[address] = WORD_FEATURES[
                : WORD_FEATURES.index(feature) if feature else None
            ]
        elif not words and given.keys() & WORD_FEATURES:
            self.oddities.append(
                (leaf.source, f"a word of tree '{self.name}' is a variable, and is read as empty")
            )
        if feature == "phon" and (self._silent_phon or words[0] in (*NOTHING, *_TRACES)):
            return Node(EMPTY if words[0] in NOTHING else words[0], Kind.EMPTY, name=name)
        if not any(words):
            return Node(EMPTY, Kind.EMPTY, name=name)
        return Node(words[0], Kind.WORD, name=name, alternatives=words[1:])

    def _label(self, given: dict[str, Element], is_word: bool) -> Element | None:
        first, second = ("lex", "cat") if is_word or self._literal else ("cat", "lex")
        return given.get(first) or given.get(second)

    def _atoms(self, value: Element | None) -> tuple[str, ...]:
        return (atoms(value) or self._values.get(variable(value) or "", ())) if value else ()

    def _features(self, node: Element, address: Address, kind: Kind) -> dict[str, Element]:
        """Add a node's equations. Gives the values that may name its category or its word."""
        structure, source = node.first("narg", "fs"), node.source
        if structure and (shared := variable(structure)):
            structure = structure if structure.children else self._structures.get(shared)
            self._node_structures.add(shared)
        listed = features(structure)
        plain = dict(listed)
        own = {side: dict(features(self._whole(plain.get(tag)))) for tag, side in SIDES.items()}
        top, bottom = own.values()
        self.found.has_own_category |= CATEGORY_FEATURE in top or CATEGORY_FEATURE in bottom

        is_word = kind is Kind.WORD
        label = self._label(plain, is_word)
        for feature, value in listed:
            if feature in SIDES:
                self._scope.add(Path(address, SIDES[feature]), value, source)
            elif (value is not label and not (is_word and value.tag == "sym")) or self._is_shared(value):
                for side, values in own.items():
                    if feature not in values:
                        self._scope.add(Path(address, side, (feature,)), value, source)
        if node.get("type") == "subst" and kind is Kind.SLOT:
            said = (f for f, value in bottom.items() if atoms(value) or self._is_shared(value))
            if lost := [feature for feature in said if feature not in top and feature not in plain]:
                what = f"a slot of tree '{self.name}' has {', '.join(lost)} in its bot"
                self.found.differences.append((source, what + ONLY_TOP))
        # A word's top and bottom are searched for its label only if it has no label outside them.
        if is_word and label:
            return plain
        return {**bottom, **top, **plain}

    def _whole(self, value: Element | None) -> Element | None:
        return value and (value if value.children else self._structures.get(variable(value) or ""))

    def _is_shared(self, value: Element) -> bool:
        return self._uses[variable(value) or ""] > 1

    def _reach_nodes_from_interface(self) -> None:
        """Where a value is a node's whole structure, given only by its `coref`, spell that structure out."""
        for name in sorted(self._node_structures & self._scope.paths.keys() & self._structures.keys()):
            structure = self._structures[name]
            self._scope.add(self._scope.paths[name], structure, structure.source)


def without_category(tree: str) -> str:
    return f"a node of tree '{tree}' has no category, so it matches any"


def with_nodes(tree: Tree, change: Callable[[Node], Node]) -> Tree:
    """The tree with each of its nodes changed, from the leaves up."""

    def rebuilt(node: Node) -> Node:
        return change(replace(node, children=tuple(map(rebuilt, node.children))))

    return replace(tree, root=rebuilt(tree.root))


def for_each_word(tree: Tree) -> list[Tree]:
    """The tree itself, or one for each choice where its fixed words are disjunctions."""
    choices = {a: n.categories for a, n in tree.nodes.items() if n.kind is Kind.WORD and n.alternatives}
    if prod(map(len, choices.values())) > limits.WORD_CHOICES:
        fault = f"tree '{tree.name}' has more choices of fixed words than the limit of {limits.WORD_CHOICES}"
        raise GrammarError(fault, tree.source)

    def chosen(words: dict[Address, str]) -> Tree:
        leaves = {at: replace(tree.nodes[at], category=word, alternatives=()) for at, word in words.items()}
        # The word's feature is among the equations only if a variable carries it elsewhere.
        spoken = dict.fromkeys(p for e in tree.equations for p in e.paths() if p.owner in words)
        labels = {p.owner: p for feature in ("cat", "lex") for p in spoken if p.features == (feature,)}
        settled = (Equation(labels[a], frozenset([w]), tree.source) for a, w in words.items() if a in labels)
        name = "+".join([tree.name, *words.values()])
        return replace(with_nodes_at(tree, leaves), name=name, equations=(*tree.equations, *settled))

    return (
        [chosen(dict(zip(choices, words, strict=True))) for words in product(*choices.values())]
        if choices
        else [tree]
    )


def with_any_category(tree: Tree, categories: tuple[str, ...]) -> Tree:
    """The tree with all of the grammar's categories on the nodes that may have any."""
    if all(node.category != ANY for _, node in tree.root.walk()):
        return tree
    first, rest = categories[0], categories[1:]
    return with_nodes(
        tree, lambda n: replace(n, category=first, alternatives=rest) if n.category == ANY else n
    )


def with_category_features(tree: Tree, pool: Interner) -> Tree:
    """The tree with its categories as features too, for a grammar whose equations speak of `cat`."""
    spoken = {path for equation in tree.equations for path in equation.paths()}
    added = [
        Equation(pool(path), pool(frozenset(node.categories)), tree.source)
        for address, node in tree.nodes.items()
        for side in SIDES.values()
        if node.kind not in (Kind.WORD, Kind.EMPTY)
        and (path := Path(address, side, (CATEGORY_FEATURE,))) not in spoken
    ]
    return replace(tree, equations=(*tree.equations, *added))
