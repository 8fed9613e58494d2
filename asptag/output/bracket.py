"""Derived trees in labelled brackets, one a line, as the Penn Treebank and NLTK have them.

A sentence's derivations share most of their nodes, so each elementary tree is assembled once for each way of
filling it, and its text is kept as a pattern.
"""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterator
from typing import NamedTuple

from asptag.grammar.derivation import Attachment, BareDerivation, DerivationNode
from asptag.grammar.derived import DerivedNode, Part, combined
from asptag.grammar.trees import Kind, Tree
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
    """The categories that a finished tree's root and foot may have. Its site may still narrow them."""

    root: tuple[str, ...]
    foot: tuple[str, ...]


_Text = tuple[_Ends, str, str]
"""A tree's root and foot categories, its text before the foot, and its text after it. Words are `%s`."""

_FOOT = "\0"


class Brackets:
    """Gives the derived trees of one sentence's derivations."""

    def __init__(self) -> None:
        self._fold = Fold(self._combine)
        self._patterns: dict[Hashable, _Text] = {}
        self._tokens: tuple[str, ...] = ()
        self._words: tuple[str, ...] = ()

    def __call__(self, derivation: BareDerivation) -> str:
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
    attached = []
    for number, (attachment, ends) in enumerate(zip(attachments, below, strict=True)):
        # The attached part's text is already known, so only its root, its foot and two format fields are
        # built.
        before, after = (DerivedNode(f"{{{2 * number + i}}}", Kind.SLOT, []) for i in (0, 1))
        foot = DerivedNode("", Kind.INNER, [], categories=ends.foot) if ends.foot else None
        root = DerivedNode("", Kind.INNER, [], [before, foot, after] if foot else [before], 0, ends.root)
        attached.append((attachment, Part(root, foot)))
    root, foot = combined(tree, attached)

    def text(node: DerivedNode) -> str:
        if node.kind is Kind.INNER and node is not foot:
            return f" ({_label(node.label)}{''.join(map(text, node.children))})"
        leaves = {Kind.WORD: " %s", Kind.INNER: _FOOT, Kind.EMPTY: " " + _label(node.label or "ε")}
        return leaves.get(node.kind, node.label)

    left, _, right = "".join(map(text, root.children)).partition(_FOOT)
    return _Ends(root.categories, foot.categories if foot else ()), left, right


def _label(label: str) -> str:
    return atom(label).replace("%", "%%").replace("{", "{{").replace("}", "}}")
