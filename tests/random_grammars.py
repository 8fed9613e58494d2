"""Small random grammars with features and every kind of node. None has a cycle of trees with no word."""

import random

from asptag.grammar.equations import Equation, Path, Side
from asptag.grammar.grammar import Grammar
from asptag.grammar.lexicon import Analysis, Anchor, Entry
from asptag.grammar.trees import Direction, Kind, Node, Tree

WORDS = ("a", "b")
CATEGORIES = ("S", "A", "B")
ATOMS = ("x", "y", "z")
LEAF_PATHS = (("f",), ("g",), ("agr", "num"), ("agr", "per"))
NULL = frozenset()
EMPTY = Node("ε", Kind.EMPTY)


def random_grammar(seed):
    return _Maker(random.Random(seed)).grammar(f"random-{seed}")


class _Maker:
    def __init__(self, rng):
        self.rng = rng
        self.features = rng.random() < 0.8
        self.open_categories = rng.random() < 0.15
        self.kinds = ["initial", "initial", "initial", "auxiliary"]
        self.kinds += rng.choices(["initial", "auxiliary", "sister"], k=rng.randint(1, 3))
        self.names = [f"{kind}{i}" for i, kind in enumerate(self.kinds)]

    def chance(self, probability):
        return self.rng.random() < probability

    def grammar(self, name):
        roots = [*CATEGORIES, *self.rng.choices(CATEGORIES, k=len(self.kinds) - 3)]
        trees = [self.tree(*spec) for spec in zip(self.names, self.kinds, roots, strict=True)]
        entries = [self.entry(tree) for tree in trees if tree.anchors for _ in range(self.rng.randint(1, 2))]
        entries += entries[:1]  # A repeated entry must count once.
        trees += self.wordless()
        forms = {
            word: tuple(Analysis(word, equations=self.lexical()) for _ in range(1 + self.chance(0.25)))
            for word in WORDS
        }
        start = self.lexical(Side.TOP) if self.chance(0.3) else ()
        families = {f"all_{tree.name}": (tree.name,) for tree in trees}
        by_name = {tree.name: tree for tree in trees}
        return Grammar(name, by_name, families, forms, tuple(entries), start="S", start_equations=start)

    def tree(self, name, kind, category):
        rng = self.rng
        leaves = [self.anchor() if self.chance(0.85) else Node(rng.choice(WORDS), Kind.WORD)]
        small = kind == "initial" and category != "S"
        for _ in range(rng.choice((0, 0, 1) if small else (0, 1, 1, 2))):
            slot = self.node(Kind.SLOT)
            leaves.append(rng.choice([slot, slot, slot, EMPTY, EMPTY, self.anchor(), Node("b", Kind.WORD)]))
        if kind == "auxiliary":
            leaves.append(self.node(Kind.FOOT, category))
        rng.shuffle(leaves)
        for _ in range(rng.randint(0, 2)):
            first = rng.randrange(len(leaves))
            last = rng.randint(first + 1, len(leaves))
            leaves[first:last] = [self.node(Kind.INNER, children=leaves[first:last])]
        root = (
            self.node(Kind.INNER, category, leaves)
            if kind != "sister"
            else Node(category, children=tuple(leaves))
        )
        sister = rng.choice(list(Direction)) if kind == "sister" else None
        anchors = [address for address, node in root.walk() if node.kind is Kind.ANCHOR]
        head = rng.choice(anchors) if anchors else None
        return Tree(name, root, self.equations(root), sister, head, weight=rng.choice((0, 0, 1, -2)))

    def anchor(self):
        return self.node(Kind.ANCHOR, self.rng.choice(("A", "X", "X")))

    def node(self, kind, category=None, children=()):
        category = category or self.rng.choice(CATEGORIES)
        others = (
            tuple(c for c in ("A", "B") if c != category)[:1]
            if self.open_categories and self.chance(0.3)
            else ()
        )
        admits, obligatory = None, False
        if kind in (Kind.INNER, Kind.ANCHOR):
            admits = self.rng.choice([None] * 5 + [NULL, frozenset(self.rng.sample(self.names[3:], 1))])
            obligatory = admits != NULL and category != "X" and self.chance(0.05)
        return Node(category, kind, tuple(children), None, admits, obligatory, others)

    def wordless(self):
        slot = Node("B", Kind.SLOT)
        roots = {
            "nothing": Node("B", children=(EMPTY,)),
            "nothing_again": Node("B", children=(Node("B", children=(EMPTY,)),), admits=NULL),
            "pair": Node("A", children=(slot, slot), admits=NULL),
            "silent_modifier": Node("S", children=(Node("S", Kind.FOOT), EMPTY), admits=NULL),
            "silent_wrapper": Node("B", children=(Node("X", children=(Node("B", Kind.FOOT),)),), admits=NULL),
        }
        chosen = [name for name in roots if self.chance(0.3)] if self.chance(0.5) else []
        return [Tree(name, roots[name], self.equations(roots[name])) for name in chosen]

    def atoms(self):
        return frozenset(self.rng.sample(ATOMS, self.rng.choice((1, 1, 2))))

    def equations(self, root):
        rng = self.rng
        nodes = [address for address, node in root.walk() if node.kind not in (Kind.WORD, Kind.EMPTY)]

        def place(features):
            return Path(rng.choice(nodes), rng.choice((Side.TOP, Side.BOTTOM)), features)

        equations = []
        for _ in range(rng.randint(0, 5) * self.features):
            if self.chance(0.35):
                equations.append(Equation(place(rng.choice(LEAF_PATHS)), self.atoms()))
            elif self.chance(0.3):
                equations.append(Equation(place(("agr",)), place(("agr",))))
            elif self.chance(0.5):
                equations.append(Equation(place(rng.choice(LEAF_PATHS)), place(rng.choice(LEAF_PATHS))))
            else:
                equations += [Equation(place(("f",)), Path("v", Side.VARIABLE)) for _ in range(2)]
        return tuple(equations)

    def lexical(self, side=Side.BOTTOM):
        size = self.rng.randint(0, 2) * self.features
        return tuple(
            Equation(Path(None, side, self.rng.choice(LEAF_PATHS)), self.atoms()) for _ in range(size)
        )

    def entry(self, tree):
        words = self.rng.choices(WORDS, k=len(tree.anchors))
        anchors = [
            Anchor(words[0]),
            *(Anchor(w) if self.chance(0.5) else Anchor(forms=(w,)) for w in words[1:]),
        ]
        named = {"families": (f"all_{tree.name}",)} if self.chance(0.5) else {"trees": (tree.name,)}
        return Entry(tuple(anchors), equations=self.lexical(), **named)
