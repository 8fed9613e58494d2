"""Derived trees in labelled brackets, one a line, as the Penn Treebank and NLTK have them.

The text is put together from that of the derivations' shared nodes; no derived tree is built.
"""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterator
from typing import NamedTuple

from asptag.grammar.derivation import Attachment, Derivation, DerivationNode
from asptag.grammar.equations import Address
from asptag.grammar.trees import Kind, Operation, Tree
from asptag.output.characters import visible
from asptag.output.result import Result
from asptag.output.sharing import Fold


def header() -> str:
    return ""


def render(result: Result) -> Iterator[str]:
    brackets, line = Brackets(), ""
    for derivation in result.derivations:
        yield (line := brackets(derivation) + "\n")
    if not line:
        yield "\n"  # With one tree a sentence, line N still belongs to sentence N.


def footer() -> str:
    return ""


def atom(text: str) -> str:
    """A word or category with no bracket or space in it."""
    text = re.sub(r"\s", "_", visible(text)).replace("(", "-LRB-").replace(")", "-RRB-")
    # Some readers take a backslash before a bracket for an escape.
    return text + " " if text.endswith("\\") else text or "_"


class _Ends(NamedTuple):
    """The categories that a finished tree's root and foot may have. Its site may narrow them yet."""

    root: tuple[str, ...]
    foot: tuple[str, ...]


_Text = tuple[_Ends, str, str]
"""A tree's ends, the text from its root's label to its foot, and that from the foot on. Words are `%s`."""

_FOOT = "\0"


class Brackets:
    """Gives the derived trees of one sentence's derivations."""

    def __init__(self) -> None:
        self._fold = Fold(self._combine)
        self._patterns: dict[Hashable, _Text] = {}
        self._tokens: tuple[str, ...] = ()
        self._words: tuple[str, ...] = ()

    def __call__(self, derivation: Derivation) -> str:
        if derivation.tokens != self._tokens:
            self._tokens, self._words = derivation.tokens, tuple(map(atom, derivation.tokens))
        ends, text, _ = self._fold(derivation.tree)
        pattern = self._patterns.get(ends)
        if pattern is None:
            pattern = self._patterns[ends] = ends, "(" + atom("|".join(ends.root)), ")"
        return pattern[1] + text % self._words + pattern[2]

    def _combine(self, node: DerivationNode, below: list[_Text]) -> _Text:
        key: list[Hashable] = [node.anchored.tree]
        texts: list[str] = []
        for (operation, address, _, place), (ends, left, right) in zip(node.children, below, strict=True):
            key += operation, address, place, ends
            texts += left, right
        pattern = self._patterns.get(frozen := tuple(key))
        if pattern is None:
            pattern = _pattern(node.anchored.tree, node.children, [text[0] for text in below])
            self._patterns[frozen] = pattern
        ends, left, right = pattern
        return ends, left.format(*texts), right and right.format(*texts)


def _pattern(tree: Tree, attachments: tuple[Attachment, ...], below: list[_Ends]) -> _Text:
    """A tree's text for `str.format`, with the fields 2n and 2n + 1 for the text of attachment n."""
    arrivals: dict[Address, list[int]] = {}
    for number, attachment in enumerate(attachments):
        arrivals.setdefault(attachment.address, []).append(number)
    texts: dict[Address, str] = {}
    for address, node in reversed(tree.nodes.items()):
        if node.kind in (Kind.WORD, Kind.EMPTY, Kind.FOOT):
            leaves = {Kind.WORD: " %s", Kind.FOOT: _FOOT, Kind.EMPTY: " " + _label((node.category or "ε",))}
            texts[address] = leaves[node.kind]
            continue
        daughters = [texts[(*address, i + 1)] for i in range(len(node.children))]
        if node.kind is Kind.ANCHOR:
            daughters = [" %s"]
        upper = lower = node.categories
        main = None
        for number in reversed(arrivals.get(address, ())):
            if attachments[number].operation is Operation.SISTER:
                daughters.insert(attachments[number].place, f"{{{2 * number}}}")
                upper = lower = _meet(lower, below[number].root)
            else:
                main = number
        text = "".join(daughters)
        if main is not None:
            upper = _meet(node.categories, below[main].root)
            foot = below[main].foot
            text = f"{{{2 * main}}}" + (
                f" ({_label(_meet(foot, lower))}{text}){{{2 * main + 1}}}" if foot else ""
            )
        texts[address] = f" ({_label(upper)}{text})"
    left, _, right = text.partition(_FOOT)  # The root came last.
    return _Ends(upper, () if tree.foot is None else tree.nodes[tree.foot].categories), left, right


def _meet(first: tuple[str, ...], second: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(category for category in first if category in second) or first


def _label(categories: tuple[str, ...]) -> str:
    return atom("|".join(categories)).replace("%", "%%").replace("{", "{{").replace("}", "}}")
