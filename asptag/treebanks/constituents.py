"""Cut a bracketed tree into one supertag for each word.

A word's tree is its spine: the phrases that it heads. Arguments leave slots in it, adjuncts become sister
trees (as in Chiang 2000), and phrases with no word, such as traces, stay in it whole.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from asptag.errors import Source
from asptag.grammar.derivation import BareDerivation
from asptag.grammar.derived import DerivedNode, derived_tree
from asptag.grammar.equations import Address
from asptag.grammar.trees import Direction, Kind, Node
from asptag.treebanks import penn
from asptag.treebanks.heads import HeadRules, arguments, is_punctuation
from asptag.treebanks.sentence import Phrase
from asptag.treebanks.supertags import Sentence, Site, Supertag, Supertagged, anchor, closed


def extract(phrase: Phrase, rules: HeadRules, source: Source) -> Sentence:
    sentence = Sentence(source, tuple(penn.words(phrase)), phrase=phrase)
    if not sentence.words:
        return replace(sentence, fault="it has no word")
    if fault := _fault(phrase):
        return replace(sentence, fault=fault)
    cutter = _Cutter(rules)
    cutter.cut(phrase, 1, None, "root")
    uses = tuple(
        Supertagged(cutter.supertags[p], *cutter.links.get(p, (0, None))) for p in sorted(cutter.supertags)
    )
    heads, relations = tuple(use.head for use in uses), tuple(use.supertag.relation for use in uses)
    return replace(sentence, heads=heads, relations=relations, uses=uses)


def _fault(phrase: Phrase) -> str:
    if not phrase.label:
        return "a phrase has no label"
    if penn.is_preterminal(phrase):
        return ""
    if not all(child.children for child in phrase.children):
        return "a word has no part of speech of its own"
    return next(filter(None, map(_fault, phrase.children)), "")


class _Cutter:
    def __init__(self, rules: HeadRules) -> None:
        self.rules = rules
        self.supertags: dict[int, Supertag] = {}
        self.links: dict[int, tuple[int, Site]] = {}

    def cut(self, phrase: Phrase, start: int, host: tuple[str, Direction] | None, relation: str) -> int:
        """Extract the trees of a maximal phrase that begins at word `start`. Gives its head word."""
        functions: list[tuple[Address, str]] = []
        root, position = self._spine(phrase, start, (1,) if host else (), functions)
        relation = penn.split(phrase.label)[1].lower().replace("-", ":") or relation
        root, side = (closed(host[0], root), host[1]) if host else (root, None)
        self.supertags[position] = Supertag(root, side, relation, tuple(functions))
        return position

    def _spine(
        self, phrase: Phrase, start: int, address: Address, functions: list[tuple[Address, str]]
    ) -> tuple[Node, int]:
        category, tags = penn.split(phrase.label)
        if tags:
            functions.append((address, tags))
        if penn.is_preterminal(phrase):
            return anchor(category), start
        lengths = [len(penn.words(child)) for child in phrase.children]
        labels = [child.label for child, length in zip(phrase.children, lengths, strict=True) if length]
        head = self.rules.head(category, labels)
        required = arguments(category, labels, head)
        daughters: list[Node] = []
        dependents: list[tuple[int, Site]] = []
        index = position = 0
        for child, length in zip(phrase.children, lengths, strict=True):
            below = (*address, len(daughters) + 1)
            if not length:
                daughters.append(_empty(child))
                continue
            if index == head:
                node, position = self._spine(child, start, below, functions)
                daughters.append(node)
            elif index in required:
                daughters.append(Node(penn.split(child.label)[0], Kind.SLOT))
                dependents.append((self.cut(child, start, None, "arg"), Site(below)))
            else:
                side = Direction.LEFT if index < head else Direction.RIGHT
                relation = "punct" if is_punctuation(child.label) else "mod"
                site = Site(address, side, len(daughters))
                dependents.append((self.cut(child, start, (category, side), relation), site))
            index, start = index + 1, start + length
        self.links.update((dependent, (position, site)) for dependent, site in dependents)
        return Node(category, children=tuple(daughters)), position


def _empty(phrase: Phrase) -> Node:
    if not phrase.children:
        return Node(phrase.label, Kind.EMPTY)
    return closed(phrase.label, *map(_empty, phrase.children))


def rebuilt(derivation: BareDerivation, supertags: Sequence[Supertag] = ()) -> Phrase:
    """The derived tree as a treebank has it, with the function tags of the words' supertags if given."""
    positions = [node.anchored.position for node in derivation.tree.walk()]
    functions = [dict(supertags[position - 1].functions) if supertags else {} for position in positions]

    def phrase(node: DerivedNode) -> Phrase:
        tags = [functions[n][address] for n, address in node.origins if address in functions[n]]
        label = "-".join([node.label, *tags]) if node.kind is Kind.INNER else node.label
        return Phrase(label, tuple(map(phrase, node.children)))

    return phrase(derived_tree(derivation))
