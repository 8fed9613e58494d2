"""Lattices from another supertagger, in ParTAGe's format."""

from __future__ import annotations

import math
import os
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from asptag import files, limits
from asptag.errors import AsptagError, Source
from asptag.grammar.trees import Direction, Kind, Node, Tree
from asptag.treebanks import brackets
from asptag.treebanks.brackets import Bracketed
from asptag.treebanks.penn import EMPTY

_ANCHOR = "<>"


class LatticeRow(NamedTuple):
    """A word, with the probabilities of its heads and of its trees."""

    word: str
    heads: dict[int, float] | None
    """None allows any head."""
    trees: dict[Tree, float]


def read(path: files.FilePath, encoding: str | None = None) -> Iterator[list[LatticeRow]]:
    """Each sentence's rows, read as they are needed."""
    return _sentences(files.lines(path, encoding), "standard input" if path == "-" else os.fspath(path))


def _sentences(lines: Iterator[str], name: str) -> Iterator[list[LatticeRow]]:
    numbered = ((number, line) for number, line in enumerate(lines, 1) if not line.lstrip().startswith("#"))
    for blank, block in groupby(numbered, lambda row: not files.normalize(row[1]).strip()):
        if not blank:
            own = list(block)
            yield [_row(line, Source(name, n), at, len(own)) for at, (n, line) in enumerate(own, 1)]


def _row(line: str, source: Source, position: int, length: int) -> LatticeRow:
    fields, column = [], 1
    for field in line.split("\t"):
        indent = len(field) - len(field.lstrip())
        if text := files.normalize(field).strip():
            fields.append((text, replace(source, column=column + indent)))
        column += len(field) + 1
    if len(fields) < 3:
        raise AsptagError(
            "a row needs a number, a word and a tree, with tabs between", replace(source, column=1)
        )
    (number, place), (word, _), *rest = fields
    if number != str(position):
        advice = "; a blank line must end each sentence" if number == "1" else ""
        raise AsptagError(f"expected word {position}, but found '{number}'{advice}", place)
    heads = None if rest[0][0].startswith("(") else _heads(*rest.pop(0), length)
    trees: dict[Tree, float] = {}
    for text, place in rest:
        end = text.rfind(")") + 1 or len(text)
        tree = _tree(text[:end], place)
        if chance := _probability(text[end:].strip(), replace(place, column=place.column + end)):
            same = next((other for other in trees if other.name == tree.name), tree)
            trees[same] = max(chance, trees.get(same, 0))
    if not trees:
        raise AsptagError(f"'{word}' has no tree with a probability above 0", fields[-1][1])
    return LatticeRow(word, heads, trees)


def _heads(text: str, source: Source, length: int) -> dict[int, float] | None:
    if text == "_":
        return None
    heads: dict[int, float] = {}
    for choice in text.split("|"):
        head, colon, probability = choice.strip().partition(":")
        if not (head.isascii() and head.isdigit()):
            raise AsptagError(f"expected a tree, or heads such as 2:0.9|0:0.1, but found '{choice}'", source)
        if len(head) > 9 or int(head) > length:
            end = f"a blank line or the file's end follows word {length}"
            raise AsptagError(f"head {head} is past the sentence's last word: {end}", source)
        if chance := _probability(colon + probability, source):
            heads[int(head)] = max(chance, heads.get(int(head), 0))
        source = replace(source, column=source.column + len(choice) + 1)
    return heads


def _probability(text: str, source: Source) -> float:
    """The value of `:p`. If nothing is written, it is 1."""
    try:
        probability = float(text[1:]) if text.startswith(":") else math.nan if text else 1
    except ValueError:
        probability = math.nan
    if not 0 <= probability <= 1.001:  # A network's outputs may round to a little over 1.
        raise AsptagError(f"expected ':' and a probability from 0 to 1, but found '{text}'", source)
    return probability


def _tree(text: str, source: Source) -> Tree:
    try:
        return _known_tree(text)
    except AsptagError as error:
        column = source.column + (error.source.column - 1 if error.source else 0)
        raise AsptagError(error.message, replace(source, column=column)) from None


def _node(bracket: Bracketed, is_root: bool = False) -> Node:
    label, source = bracket.label, bracket.source("")
    if not label:
        raise AsptagError("expected a category after '('", source)
    category = label.removesuffix("*") or label
    starred, children = category != label, bracket.children
    if not children:
        return Node(category, Kind.EMPTY if label == EMPTY else Kind.FOOT if starred else Kind.SLOT)
    if starred and not is_root:
        raise AsptagError("only a root or a leaf may have a star", source)
    if any(child.is_word and child.label == _ANCHOR for child in children):
        if len(children) > 1 or starred:
            raise AsptagError("the anchor needs a part of speech of its own, as in (N <>)", source)
        return Node(category, Kind.ANCHOR)
    daughters = (
        Node(child.label, Kind.EMPTY if EMPTY in (child.label, label) else Kind.WORD)
        if child.is_word
        else _node(child)
        for child in children
    )
    return Node(category, children=tuple(daughters))


@lru_cache(maxsize=10_000)
def _known_tree(text: str) -> Tree:
    """An error's column is counted within the text."""
    (bracket, _), *others = brackets.read([text], Source(""), limits.TREE_DEPTH)
    if others:
        raise AsptagError("the tree has ended before this", others[0][0].source(""))
    root = _node(bracket, is_root=True)
    sister = Direction.EITHER if root.children and root.category != bracket.label else None
    tree = Tree(" ".join(text.split()).replace(" )", ")"), root, sister=sister)
    if len(tree.anchors) != 1:
        raise AsptagError(f"a tree needs one anchor, <>, and this has {len(tree.anchors)}")
    if tree.foot is not None and tree.nodes[tree.foot].category != root.category:
        raise AsptagError("this tree's foot has another category than its root")
    return tree
