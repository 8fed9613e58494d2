"""Training examples: each sentence is grounded once, and its forest is kept as a few arrays."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from asptag.chart.folds import Graph
from asptag.chart.grounding import Chart
from asptag.models.ranking.features import SeenToken, words_of
from asptag.models.ranking.parts import Part, Parts, parts_of
from asptag.neural.tape import Array


@dataclass(frozen=True, eq=False)
class TrainingForest:
    words: list[SeenToken]
    parts: list[Part]
    edges: Array
    """A column for each edge of the forest: its node, host, guest and two parts, and its node's height."""
    chosen: Array
    """The same for the derivations that have a suite's reading. For a treebank, all are candidates."""


def example(chart: Chart, chosen: Graph | None = None) -> TrainingForest:
    parts = parts_of(chart.forest)
    edges = _edges(chart.forest.graph, parts)
    return TrainingForest(
        words_of(chart.tokens), parts.distinct, edges, _edges(chosen, parts) if chosen else edges
    )


def _edges(graph: Graph, parts: Parts) -> Array:
    heights, rows = [0], []
    for node, edges in enumerate(graph[1:], 1):
        heights.append(height := 1 + max(max(heights[host], heights[guest]) for host, guest, _ in edges))
        rows += [(node, h, g, parts.steps[link], parts.brackets[link], height) for h, g, link in edges]
    return np.array(rows, np.int32).T.copy()


class _Level(NamedTuple):
    edges: slice
    firsts: Array
    """Where each node's edges start, within the level."""
    nodes: Array


class Forests:
    """Some examples' forests as one, so that numpy can take all the nodes of one height at a time.

    Their parts are numbered in a row, each example's after a 0 of its own that stands for no part.
    """

    def __init__(self, examples: Sequence[TrainingForest], chosen: bool = False) -> None:
        pieces, goals, nodes, parts = [], [], 0, 0
        for each in examples:
            edges = (each.chosen if chosen else each.edges).copy()
            edges[:3] += nodes * (edges[:3] > 0)
            edges[3:5] += parts
            pieces.append(edges)
            goals.append(nodes := int(edges[0, -1]))
            parts += len(each.parts) + 1
        edges = np.concatenate(pieces, 1)
        edges = edges[:, np.argsort(edges[5], kind="stable")]
        self._node, self._host, self._guest, self._step, self._bracket, heights = edges.copy()
        self._goals, self._levels = np.array(goals), []
        starts = [*np.flatnonzero(np.diff(heights, prepend=0)).tolist(), len(heights)]
        for level in map(slice, starts, starts[1:]):
            firsts = np.flatnonzero(np.diff(self._node[level], prepend=0))
            self._levels.append(_Level(level, firsts, self._node[level][firsts]))

    def expected(self, scores: Array, shares: Array | float = 1) -> Array:
        """Return how often each part is used, if a derivation is as likely as the exponential of its score.

        This is the inside-outside algorithm. `shares` says how much each example counts.
        """
        through = scores[self._step] + scores[self._bracket]
        inside, flow = np.zeros((2, self._goals[-1] + 1))
        for edges, firsts, nodes in self._levels:
            through[edges] += inside[self._host[edges]] + inside[self._guest[edges]]
            inside[nodes] = np.logaddexp.reduceat(through[edges], firsts)
        taken = np.exp(through - inside[self._node])
        flow[self._goals] = shares
        for edges, _, _ in reversed(self._levels):
            taken[edges] *= flow[self._node[edges]]
            np.add.at(flow, self._host[edges], taken[edges])
            np.add.at(flow, self._guest[edges], taken[edges])
        return np.bincount(self._step, taken, len(scores)) + np.bincount(self._bracket, taken, len(scores))
