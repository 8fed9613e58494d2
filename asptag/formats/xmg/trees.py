"""The entries of an XMG grammar file, as elementary trees."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from itertools import product
from math import prod

from asptag import limits
from asptag.errors import GrammarError, Source
from asptag.formats.xmg.elements import Element
from asptag.formats.xmg.features import Pool, Scope, atoms, features, variable
from asptag.grammar.equations import Address, Equation, Path, Side
from asptag.grammar.trees import CATEGORY_FEATURE, Kind, Node, Tree

ANY = ""
"""The category of a node that may have any, until all of the grammar's categories are known."""

SIDES = {"top": Side.TOP, "bot": Side.BOTTOM}

_LEAVES = {
    "std": Kind.SLOT,
    "nadj": Kind.SLOT,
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


class EntryReader:
    """Reads one `entry`. Besides its tree, it finds what the lexicon needs to know of it."""

    def __init__(self, entry: Element, pool: Pool) -> None:
        self.oddities: list[tuple[Source, str]] = []
        self.open_slots: list[str] = []
        """The named slots that would take adjunction if a coanchor put a word under them."""
        self.has_own_category = False
        """Whether a top or a bottom has a `cat` of its own."""
        self._entry, self._pool, self._scope = entry, pool, Scope(pool)
        self._heads: list[Address] = []
        self._uses: Counter[str] = Counter()
        self._structures: dict[str, Element] = {}
        self._values: dict[str, tuple[str, ...]] = {}
        self._node_structures: set[str] = set()
        tree = entry.first("tree")
        self.name = entry.get("name") or (tree.get("id") if tree else "") or entry.need("name")

    def tree(self) -> Tree | None:
        """None, with an oddity, for an entry that no sentence could use."""
        entry = self._entry
        if len(entry.all("tree")) > 1 or entry.first("mcset"):
            raise GrammarError(
                f"entry '{self.name}' is a set of trees; multi-component TAG is not supported", entry.source
            )
        roots = [node for tree in entry.all("tree") for node in tree.all("node")]
        if len(roots) > 1:
            raise GrammarError(f"tree '{self.name}' has more than one root", roots[1].source)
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
        return Tree(self.name, root, tuple(self._scope.equations), head=head, source=entry.source)

    def _survey(self) -> None:
        """Find what each variable stands for, since it may be used before the place that says so."""
        stack = [self._entry]
        while stack:
            element = stack.pop()
            stack += element.children
            if element.tag != "f" and (name := variable(element)):
                self._uses[name] += 1
                if element.tag == "fs" and element.children:
                    self._structures[name] = element
                elif element.tag in ("sym", "vAlt") and (choices := atoms(element)):
                    self._values[name] = choices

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
        daughters, name = element.all("node"), element.get("name") or None
        kind = Kind.INNER if daughters and mark != "foot" else _LEAVES[mark]
        if kind is Kind.ANCHOR and mark in ("anchor", "nadjanc"):
            self._heads.append(address)
        if kind is Kind.SLOT and mark == "std" and name:
            self.open_slots.append(name)

        categories, phon = self._features(element, self._pool(address), kind)
        if kind is Kind.WORD and not any(categories):
            kind, categories = Kind.EMPTY, ("ε" if phon in ("", "e") else phon,)
        children = tuple(self._node(node, (*address, i)) for i, node in enumerate(daughters, 1))
        admits = frozenset[str]() if mark in _CLOSED and kind is not Kind.SLOT else None
        category, *alternatives = categories or (ANY,)
        return self._pool(Node(category, kind, children, name, admits, alternatives=tuple(alternatives)))

    def _features(self, node: Element, address: Address, kind: Kind) -> tuple[tuple[str, ...], str]:
        """Add a node's equations. Gives its categories, and its `phon`, which labels an empty leaf."""
        structure, source = node.first("narg", "fs"), node.source
        if structure and (shared := variable(structure)):
            structure = structure if structure.children else self._structures.get(shared)
            self._node_structures.add(shared)
        listed = features(structure)
        plain = dict(listed)
        own = {side: dict(features(self._whole(plain.get(tag)))) for tag, side in SIDES.items()}
        self.has_own_category |= any(CATEGORY_FEATURE in values for values in own.values())

        label = plain.get("lex") or plain.get("cat")
        is_word = kind is Kind.WORD
        for feature, value in listed:
            if feature in SIDES:
                self._scope.add(Path(address, SIDES[feature]), value, source)
            elif (value is not label and not (is_word and value.tag == "sym")) or self._is_shared(value):
                for side, values in own.items():
                    if feature not in values:
                        self._scope.add(Path(address, side, (feature,)), value, source)

        if label is None and not is_word:
            label = own[Side.TOP].get("cat") or own[Side.BOTTOM].get("cat")
            if label is None:
                self.oddities.append(
                    (source, f"a node of tree '{self.name}' has no category, so it matches any")
                )
        categories = (atoms(label) or self._values.get(variable(label) or "", ())) if label else ()
        if label and label.tag == "fs" and label.children:
            raise GrammarError("a category is an atom, not a feature structure", label.source)
        if is_word and label and not categories:
            self.oddities.append(
                (source, f"a word of tree '{self.name}' is a variable, and is read as empty")
            )
        return categories, plain["phon"].get("value") if "phon" in plain else ""

    def _whole(self, value: Element | None) -> Element | None:
        return value and (value if value.children else self._structures.get(variable(value) or ""))

    def _is_shared(self, value: Element) -> bool:
        return self._uses[variable(value) or ""] > 1

    def _reach_nodes_from_interface(self) -> None:
        """Where a value is a node's whole structure, given only by its `coref`, spell that structure out."""
        for name in sorted(self._node_structures & self._scope.paths.keys() & self._structures.keys()):
            structure = self._structures[name]
            self._scope.add(self._scope.paths[name], structure, structure.source)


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
        def rebuilt(node: Node, address: Address) -> Node:
            if address in words:
                return replace(node, category=words[address], alternatives=())
            return replace(
                node, children=tuple(rebuilt(n, (*address, i)) for i, n in enumerate(node.children, 1))
            )

        # The word's feature is among the equations only if a variable carries it elsewhere.
        spoken = dict.fromkeys(p for e in tree.equations for p in e.paths() if p.owner in words)
        labels = {p.owner: p for feature in ("cat", "lex") for p in spoken if p.features == (feature,)}
        settled = (Equation(labels[a], frozenset([w]), tree.source) for a, w in words.items() if a in labels)
        name = "+".join([tree.name, *words.values()])
        return replace(tree, name=name, root=rebuilt(tree.root, ()), equations=(*tree.equations, *settled))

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


def with_category_features(tree: Tree, pool: Pool) -> Tree:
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
