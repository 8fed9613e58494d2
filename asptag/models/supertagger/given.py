"""Lattices that another supertagger chose, from a file in ParTAGe's format."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from asptag import files
from asptag.formats import partage
from asptag.grammar.anchored import Anchored, Placed
from asptag.grammar.lattice import Lattice
from asptag.grammar.lexicon import Analysis
from asptag.grammar.sites import Constraints
from asptag.grammar.trees import Operation
from asptag.models.supertagger.fragments import fragments
from asptag.models.supertagger.sites import LatticeSites, Offer, cost
from asptag.treebanks.penn import ROOT


def read(path: files.FilePath, encoding: str | None = None) -> Iterator[tuple[list[str], list[Lattice]]]:
    """Each sentence's tokens, with its lattice and then one for its fragments. Read as they are needed."""
    return (([row.word for row in rows], _lattices(rows)) for rows in partage.read(path, encoding))


def _lattices(rows: Sequence[partage.LatticeRow]) -> list[Lattice]:
    offers = {}
    for position, (word, heads, trees) in enumerate(rows, 1):
        prices = None if heads is None else {head: cost(chance) for head, chance in heads.items()}
        for tree, chance in trees.items():
            tag = tree.nodes[tree.anchors[0]].category
            placed = Placed(tree.anchors[0], position, Analysis(word, tag, tag))
            offers[Anchored(tree, (placed,), position, tag=tag)] = Offer(cost(chance), prices)
    roots = {
        anchored.tree.root.category
        for anchored, offer in offers.items()
        if anchored.tree.operation is Operation.SUBSTITUTION and (offer.heads is None or 0 in offer.heads)
    }
    start = tuple(sorted(roots & {ROOT, "TOP"} or roots)) or (ROOT,)
    lattice = Lattice(list(offers), LatticeSites(Constraints(frozenset()), offers), start)
    as_root = {i: row.heads[0] for i, row in enumerate(rows, 1) if row.heads and 0 in row.heads}
    return [lattice, fragments(lattice, max(as_root, key=as_root.__getitem__, default=None))]
