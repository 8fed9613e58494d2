"""Derivations made the slow and obvious way: by rewriting trees, with no chart and none of the parser's code.

It reads the grammars of random_grammars.py, whose features are a few flat paths.
"""

import functools
import itertools
from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

from tests.random_grammars import LEAF_PATHS

PATHS = (*LEAF_PATHS, ("cat",))


class TooManyError(Exception):
    """The grammar is too ambiguous to go through."""


class Parse(NamedTuple):
    shape: tuple
    """(name, anchor positions, ((address, operation, place, shape), ...)), as `shape` gives it."""
    derived: str
    cost: tuple
    """Nodes, depth and auxiliary trees."""


def shape(node):
    """The same form for one of the parser's derivation trees."""
    children = sorted((a.address, a.operation.value, a.place, shape(a.child)) for a in node.children)
    return (node.name, node.anchors, tuple(children))


def derivations(grammar, max_words, most=4000):
    """Each sentence of up to so many words, as a tuple, with the list of its parses."""
    found = defaultdict(list)
    generator = _Generator(grammar, most)
    for size in range(1, max_words + 1):
        for derivation in generator.trees("substitution", size):
            if parsed := _carry_out(grammar, derivation):
                found[parsed[0]].append(parsed[1])
    return dict(found)


def _walk(node, address=()):
    yield address, node
    for i, child in enumerate(node.children, 1):
        yield from _walk(child, (*address, i))


def _operation(tree):
    footed = any(node.kind == "foot" for _, node in _walk(tree.root))
    return "sister-adjunction" if tree.sister else "adjunction" if footed else "substitution"


def _flatten(equations, here):
    for equation in equations:
        left, right = equation.left, equation.right
        owner = here if left.owner is None else left.owner
        if isinstance(right, frozenset):
            yield (owner, left.side, left.features), right
        else:
            for rest in [("num",), ("per",)] if left.features == ("agr",) else [()]:
                yield (
                    (owner, left.side, left.features + rest),
                    (right.owner, right.side, right.features + rest),
                )


def _solve(equations):
    """The classes of equal places, each with the atoms that it may be, or None on a clash."""
    classes = {}
    for left, right in equations:
        places, atoms = classes.get(left, (frozenset([left]), None))
        more, others = (
            (frozenset(), right) if isinstance(right, frozenset) else classes.get(right, ({right}, None))
        )
        atoms = others if atoms is None else atoms if others is None else atoms & others
        if atoms is not None and not atoms:
            return None
        classes.update(dict.fromkeys(places | more, (places | more, atoms)))
    return set(classes.values())


def _constraints(equations):
    """What the equations say of the nodes, in a form that does not depend on how they say it."""
    classes = _solve(equations)
    if classes is None:
        return None
    said = set()
    for places, atoms in classes:
        nodes = frozenset(place for place in places if place[1] != "variable")
        if atoms and len(atoms) == 1:
            said |= {(frozenset([place]), atoms) for place in nodes}
        elif len(nodes) > 1 or (nodes and atoms):
            said.add((nodes, atoms))
    return frozenset(said)


class _Lexical(NamedTuple):
    tree: object
    words: dict
    equations: list


def _lexical_items(grammar):
    items = {}
    for tree in grammar.trees.values():
        places = [address for address, node in _walk(tree.root) if node.kind == "anchor"]
        own = list(_flatten(tree.equations, None))
        if not places:
            items[tree.name] = _Lexical(tree, {}, own)
        for entry in grammar.entries:
            if tree.name in (*entry.trees, *(name for f in entry.families for name in grammar.families[f])):
                readings = [
                    [(form, ()) for form in anchor.forms]
                    or [(anchor.lemma, a.equations) for a in grammar.forms[anchor.lemma]]
                    for anchor in entry.anchors
                ]
                for choice in itertools.product(*readings):
                    equations = [*own, *_flatten(entry.equations, places[0])]
                    for place, (_, said) in zip(places, choice, strict=True):
                        equations += _flatten(said, place)
                    words = {place: word for place, (word, _) in zip(places, choice, strict=True)}
                    items[tree.name, tuple(words.values()), _constraints(equations)] = _Lexical(
                        tree, words, equations
                    )
    return list(items.values())


def _head_daughter(tree, address, node):
    leaves = [a for a, n in _walk(tree.root) if n.kind == "anchor"] or [
        a for a, n in _walk(tree.root) if n.kind == "word"
    ]
    lead = tree.head if tree.head is not None else leaves[0] if leaves else ()
    if len(lead) > len(address) and lead[: len(address)] == address:
        return lead[len(address)]
    worded = [
        i for i, c in enumerate(node.children, 1) if any(n.kind in ("anchor", "word") for _, n in _walk(c))
    ]
    return worded[0] if worded else 1


class _Generator:
    """Derivation trees by their number of words: (item, [(address, operation, place, derivation)])."""

    def __init__(self, grammar, most):
        self.items, self.most = _lexical_items(grammar), most
        self.of_item = functools.cache(self._of_item)

    def trees(self, operation, size, node=None, side=None):
        return [
            derivation
            for number, (tree, _, _) in enumerate(self.items)
            if _operation(tree) == operation and tree.sister in (None, "either", side)
            if node is None
            or {node.category, *node.alternatives} & {tree.root.category, *tree.root.alternatives}
            if node is None or node.admits is None or tree.name in node.admits
            for derivation in self.of_item(number, size)
        ]

    def _of_item(self, number, size):
        item = self.items[number]
        left = size - sum(node.kind in ("anchor", "word") for _, node in _walk(item.tree.root))
        partial = [([], left)] if left >= 0 else []
        for address, node in _walk(item.tree.root):
            if node.kind == "slot":
                partial = self._attach(partial, address, node, "substitution")
            elif node.kind in ("inner", "anchor") and (address or not item.tree.sister):
                partial = self._attach(partial, address, node, "adjunction") + (
                    [] if node.obligatory else partial
                )
                head = _head_daughter(item.tree, address, node)
                for place in range(max(1, len(node.children)) + 1):
                    grown, side = partial, "left" if place < head else "right"
                    while grown := self._attach(grown, address, node, "sister-adjunction", place, side):
                        partial = partial + grown
        return [(item, attached) for attached, left in partial if left == 0]

    def _attach(self, partial, address, node, operation, place=0, side=None):
        grown = []
        for attached, left in partial:
            for size in range(left + 1):
                guests = self.trees(operation, size, node, side)
                grown += [([*attached, (address, operation, place, guest)], left - size) for guest in guests]
                if len(grown) > self.most:
                    raise TooManyError
        return grown


@dataclass(eq=False)
class _Node:
    categories: list
    kind: str
    top: tuple
    bottom: tuple
    children: list = field(default_factory=list)
    position: int = 0


def _same(first, second):
    return [((*first, path), (*second, path)) for path in PATHS]


def _rewrite(derivation, equations, names):
    """The derived tree of a derivation, its foot, and the derivation again with its word nodes."""
    (tree, words, own), attached = derivation
    use = next(names)
    for left, right in own:
        equations.append(
            (
                ((use, left[0]), *left[1:]),
                right if isinstance(right, frozenset) else ((use, right[0]), *right[1:]),
            )
        )
    foot, anchors, fixed, below = [], [], [], []

    def copy(node, address):
        categories = [node.category, *node.alternatives]
        new = _Node(categories, node.kind, ((use, address), "top"), ((use, address), "bottom"))
        if node.kind not in ("word", "empty"):
            equations.extend(((*side, ("cat",)), frozenset(categories)) for side in (new.top, new.bottom))
        daughters = [copy(child, (*address, i)) for i, child in enumerate(node.children, 1)]
        if node.kind == "anchor":
            daughters = [_Node([words[address]], "word", (), ())]
            anchors.extend(daughters)
        fixed.extend([new] * (node.kind == "word"))
        foot.extend([new] * (node.kind == "foot"))
        guests = [
            (op, place, *_rewrite(guest, equations, names))
            for at, op, place, guest in attached
            if at == address
        ]
        below.extend((address, op, place, record) for op, place, _, _, record in guests)
        for place in range(len(daughters) + 1):
            for op, at, root, _, _ in guests:
                if op == "sister-adjunction" and at == place:
                    new.children += root.children
                    new.categories = [c for c in new.categories if c in root.categories]
                    equations.extend(_same(root.top, root.bottom) + _same(root.top, new.bottom))
            new.children += daughters[place : place + 1]
        for op, _, root, its_foot, _ in guests:
            if op == "substitution":
                equations.extend(_same(new.top, new.bottom) + _same(new.top, root.top))
            elif op == "adjunction":
                equations.extend(_same(new.bottom, its_foot.bottom) + _same(new.top, root.top))
                its_foot.children = new.children
                its_foot.categories = [c for c in its_foot.categories if c in new.categories]
            else:
                continue
            root.categories = [c for c in categories if c in root.categories]
            return root
        return new

    root = copy(tree.root, ())
    return root, foot[0] if foot else None, (tree, anchors or fixed, below)


def _carry_out(grammar, derivation):
    equations = []
    root, _, record = _rewrite(derivation, equations, itertools.count())
    nodes = [node for _, node in _walk(root)]
    for node in nodes:
        equations += _same(node.top, node.bottom) if node.kind not in ("word", "empty") else []
    equations += [((*root.top, place[2]), atoms) for place, atoms in _flatten(grammar.start_equations, ())]
    if _solve([*equations, ((*root.top, ("cat",)), frozenset([grammar.start]))]) is None:
        return None
    words = [node for node in nodes if node.kind == "word"]
    for position, word in enumerate(words, 1):
        word.position = position
    uses = list(_uses(record, 0))
    depths = [depth for tree, depth in uses if _operation(tree) == "substitution"]
    cost = (len(uses), sum(depths), len(uses) - len(depths))
    return tuple(word.categories[0] for word in words), Parse(_shape(record), _brackets(root), cost)


def _uses(record, depth):
    yield record[0], depth
    for *_, below in record[2]:
        yield from _uses(below, depth + 1)


def _shape(record):
    tree, words, below = record
    children = sorted((address, op, place, _shape(child)) for address, op, place, child in below)
    return (tree.name, tuple(sorted(word.position for word in words)), tuple(children))


def _brackets(node):
    label = "|".join(sorted(node.categories))
    return f"({label} {' '.join(map(_brackets, node.children))})" if node.children else label
