"""Lattices from another supertagger, in ParTAGe's format."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from asptag import files, limits
from asptag.errors import AsptagError, GrammarError, Source
from asptag.formats.penn import EMPTY
from asptag.grammar.anchored import Anchored, Placed
from asptag.grammar.lattice import Lattice
from asptag.grammar.lexicon import Analysis
from asptag.grammar.sites import Constraints
from asptag.grammar.trees import Direction, Kind, Node, Operation, Tree
from asptag.supertagging.fragments import fragments
from asptag.supertagging.sites import LatticeSites, Offer, cost
from asptag.supertagging.supertags import ROOT

_TOKEN = re.compile(r"[()]|[^\s()]+")
_ANCHOR = "<>"


class _Row(NamedTuple):
    word: str
    heads: dict[int, int] | None
    trees: dict[Tree, int]


def read(path: files.FilePath, encoding: str | None = None) -> Iterator[tuple[list[str], list[Lattice]]]:
    """Each sentence's tokens, with its lattice and then one for its fragments. Read as they are needed."""
    name = "standard input" if path == "-" else os.fspath(path)
    return _sentences(files.lines(path, encoding), name)


def _sentences(lines: Iterator[str], name: str) -> Iterator[tuple[list[str], list[Lattice]]]:
    numbered = ((number, line) for number, line in enumerate(lines, 1) if not line.lstrip().startswith("#"))
    for blank, block in groupby(numbered, lambda row: not files.normalize(row[1]).strip()):
        if not blank:
            own = list(block)
            rows = [
                _row(line, Source(name, n), position, len(own)) for position, (n, line) in enumerate(own, 1)
            ]
            yield [row.word for row in rows], _lattices(rows)


def _lattices(rows: Sequence[_Row]) -> list[Lattice]:
    offers = {}
    for position, (word, heads, trees) in enumerate(rows, 1):
        for tree, price in trees.items():
            tag = tree.nodes[tree.anchors[0]].category
            placed = Placed(tree.anchors[0], position, Analysis(word, tag, tag))
            offers[Anchored(tree, (placed,), position, tag=tag)] = Offer(price, heads)
    roots = {
        anchored.tree.root.category
        for anchored, offer in offers.items()
        if anchored.tree.operation is Operation.SUBSTITUTION and (offer.heads is None or 0 in offer.heads)
    }
    start = tuple(sorted(roots & {ROOT, "TOP"} or roots)) or (ROOT,)
    lattice = Lattice(list(offers), LatticeSites(Constraints(frozenset()), offers), start)
    as_root = {i: row.heads[0] for i, row in enumerate(rows, 1) if row.heads and 0 in row.heads}
    return [lattice, fragments(lattice, min(as_root, key=as_root.__getitem__, default=None))]


def _row(line: str, source: Source, position: int, length: int) -> _Row:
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
    trees: dict[Tree, int] = {}
    for text, place in rest:
        end = text.rfind(")") + 1 or len(text)
        try:
            tree = _tree(text[:end])
        except _Fault as fault:
            raise AsptagError(fault.args[0], replace(place, column=place.column + fault.args[1])) from None
        if (price := _price(text[end:].strip(), replace(place, column=place.column + end))) is not None:
            same = next((other for other in trees if other.name == tree.name), tree)
            trees[same] = min(price, trees.get(same, price))
    if not trees:
        raise AsptagError(f"'{word}' has no tree with a probability above 0", fields[-1][1])
    return _Row(word, heads, trees)


def _heads(text: str, source: Source, length: int) -> dict[int, int] | None:
    if text == "_":
        return None
    heads: dict[int, int] = {}
    for choice in text.split("|"):
        head, colon, probability = choice.strip().partition(":")
        if not (head.isascii() and head.isdigit()):
            raise AsptagError(f"expected a tree, or heads such as 2:0.9|0:0.1, but found '{choice}'", source)
        if len(head) > 9 or int(head) > length:
            end = f"a blank line or the file's end follows word {length}"
            raise AsptagError(f"head {head} is past the sentence's last word: {end}", source)
        if (price := _price(colon + probability, source)) is not None:
            heads[int(head)] = min(price, heads.get(int(head), price))
        source = replace(source, column=source.column + len(choice) + 1)
    return heads


def _price(text: str, source: Source) -> int | None:
    """The cost of `:p`; of nothing, which is certain; or None for what is impossible."""
    try:
        probability = float(text[1:]) if text.startswith(":") else math.nan if text else 1
    except ValueError:
        probability = math.nan
    if not 0 <= probability <= 1.001:  # A network's outputs may round to a little over 1.
        raise AsptagError(f"expected ':' and a probability from 0 to 1, but found '{text}'", source)
    return cost(probability) if probability else None


class _Fault(Exception):
    """A message, and an offset in a tree's text."""


@lru_cache(maxsize=10_000)
def _tree(text: str) -> Tree:
    tokens = [(match[0], match.start()) for match in _TOKEN.finditer(text)][::-1]

    def take() -> tuple[str, int]:
        if not tokens:
            raise _Fault("this tree is never closed", 0)
        return tokens.pop()

    def node(depth: int) -> tuple[Node, bool]:
        """The node whose opening bracket was just read, and whether it has a star."""
        label, offset = take()
        if label in "()":
            raise _Fault("expected a category after '('", offset)
        if depth >= limits.TREE_DEPTH:
            raise _Fault(f"this tree is deeper than the limit of {limits.TREE_DEPTH} levels", offset)
        category = label.removesuffix("*") or label
        starred = category != label
        children: list[Node | None] = []
        while (token := take())[0] != ")":
            if token[0] == "(":
                children.append(node(depth + 1)[0])
            elif token[0] == _ANCHOR:
                children.append(None)
            elif EMPTY in (token[0], label):
                children.append(Node(token[0], Kind.EMPTY))
            else:
                raise _Fault(f"expected <>, {EMPTY} or '(', but found '{token[0]}'", token[1])
        if starred and children and depth:
            raise _Fault("only a root or a leaf may have a star", offset)
        if not children:
            return Node(
                category, Kind.EMPTY if label == EMPTY else Kind.FOOT if starred else Kind.SLOT
            ), False
        if children == [None] and not starred:
            return Node(category, Kind.ANCHOR), False
        if None in children:
            raise _Fault("the anchor needs a part of speech of its own, as in (N <>)", offset)
        return Node(category, children=tuple(filter(None, children))), starred

    if take()[0] != "(":
        raise _Fault(f"expected a tree, but found '{text[:40]}'", 0)
    root, starred = node(0)
    if tokens:
        raise _Fault("the tree has ended before this", tokens[-1][1])
    try:
        tree = Tree(
            " ".join(text.split()).replace(" )", ")"), root, sister=Direction.EITHER if starred else None
        )
    except GrammarError as error:
        raise _Fault(error.message, 0) from None
    if len(tree.anchors) != 1:
        raise _Fault(f"a tree needs one anchor, <>, and this has {len(tree.anchors)}", 0)
    if tree.foot is not None and tree.nodes[tree.foot].category != root.category:
        raise _Fault("this tree's foot has another category than its root", 0)
    return tree
