"""Derivations for the output tests: real parses, and built ones for shapes that no small grammar gives."""

import random
import shutil
from functools import cache
from pathlib import Path

import pytest

import asptag
from asptag.grammar.anchored import Anchored
from asptag.grammar.derivation import Attachment, BareDerivation, DerivationNode
from asptag.grammar.equations import Equation, Side
from asptag.grammar.equations import Path as FeaturePath
from asptag.grammar.trees import Direction, Kind, Node, Operation, Tree
from asptag.output import document, writer
from asptag.output.result import Result, Status

GRAMMAR = Path(__file__).with_name("sample.tag")
AMBIGUOUS = "John saw the man with the telescope"
ODD_WORDS = (
    *('"', "\\", "%", ").", "<script>", "#script", "</script>", "<!--", "]]>", "&amp;", "%s", "{0}", "("),
    *("\\N", "a  b", "$x^2_~", "[", "*", "a=b|c,d", "--", "α", "été", "Việt", "中文", "собака", "😀"),
    *("\x00", "\x1b[2J", "a\tb\nc", "\u2028", "\udcff", "\ufffe"),
)
FAILURE = Result("zzz <b>", ("zzz", "<b>"), Status.UNKNOWN_WORD, "unknown word 'zzz' & \\", number=2)


def program(name):
    return shutil.which(name) or pytest.skip(f"needs {name}")


@cache
def parser():
    return asptag.Parser(asptag.load(GRAMMAR))


def parsed(sentence, **fields):
    return result_of(list(parser().parse(sentence)), **fields)


def result_of(derivations, **fields):
    tokens = derivations[0].tokens
    return Result(" ".join(tokens), tokens, derivations=derivations, **{"count": len(derivations), **fields})


def written(name, *results):
    return "".join(document(name, (part for result in results for part in writer(name).render(result))))


def chain(words, name=lambda word: "link", category=lambda word: "S"):
    """A derivation in which each word's tree takes the next word's."""
    node = None
    for position, word in reversed(list(enumerate(words, 1))):
        slot = (Node("S", Kind.SLOT),) if node else ()
        tree = Tree(name(word), Node("S", children=(Node(category(word), Kind.ANCHOR), *slot)))
        children = (Attachment(Operation.SUBSTITUTION, (2,), node),) if node else ()
        node = DerivationNode(Anchored(tree, (), position), (position,), children)
    return BareDerivation(tuple(words), node)


def odd():
    """Awkward text as words, as tree names and as categories."""
    return result_of([chain(ODD_WORDS, name=str, category=str)])


def random_derivations(seed, count):
    """Derivations of one sentence length or another, which share nodes and use every kind of node."""
    rng = random.Random(seed)
    made = {operation: [] for operation in Operation}

    def categories():
        options = ["X", *rng.sample("YZ", rng.randrange(3))]
        first, *others = rng.sample(options, len(options))
        return {"category": first, "alternatives": tuple(others)}

    def node(depth, foot):
        if depth and (depth > 2 or rng.random() < 0.6):
            kind = Kind.FOOT if foot else rng.choice([Kind.ANCHOR, Kind.SLOT, Kind.WORD, Kind.EMPTY])
            if kind is Kind.SLOT and not made[Operation.SUBSTITUTION]:
                kind = Kind.ANCHOR
            return Node("ε", kind) if kind in (Kind.WORD, Kind.EMPTY) else Node(kind=kind, **categories())
        size = rng.randint(1, 3)
        spine = rng.randrange(size)
        children = tuple(node(depth + 1, foot and i == spine) for i in range(size))
        return Node(children=children, **categories())

    def equations(root):
        def path(*last):
            address = rng.choice([address for address, _ in root.walk()])
            return FeaturePath(
                address, rng.choice([Side.TOP, Side.BOTTOM]), ("in",) * rng.randrange(2) + last
            )

        # All values allow "a", so nothing clashes.
        values = [Equation(path(rng.choice("fg")), frozenset(["a", *rng.sample("bcd", 2)])) for _ in range(3)]
        return (*values, Equation(path("f"), path("g")), Equation(path(), path()))

    def use(operation):
        root = node(0, operation is Operation.ADJUNCTION)
        sister = Direction.EITHER if operation is Operation.SISTER else None
        tree = Tree(f"t{rng.randrange(99)}", root, equations(root), sister)
        children = []
        for address, site in tree.nodes.items():
            wanted = [Operation.SUBSTITUTION] if site.kind is Kind.SLOT else []
            if site.is_site and (address or not sister):
                wanted = [o for o in (Operation.ADJUNCTION, *[Operation.SISTER] * 2) if rng.random() < 0.25]
            places = iter(sorted(rng.randint(0, len(site.children) or 1) for _ in wanted))
            for way in filter(made.get, wanted):
                place = next(places) if way is Operation.SISTER else 0
                children.append(Attachment(way, address, rng.choice(made[way]), place))
        new = DerivationNode(Anchored(tree, (), 0), (), tuple(children))
        if new.nodes < 6:
            made[operation].append(new)
        return new

    while count:
        use(Operation.ADJUNCTION), use(Operation.SISTER)
        root = use(Operation.SUBSTITUTION)
        trees = [part.anchored.tree for part in root.walk()]
        if length := sum(len(tree.anchors + tree.addresses(Kind.WORD)) for tree in trees):
            count -= 1
            yield BareDerivation(tuple(f"w{i + 1}" for i in range(length)), root)
