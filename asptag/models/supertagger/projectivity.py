"""How well each arc fits with the others, given that a derivation's dependencies never cross."""

from __future__ import annotations

import numpy as np

from asptag.neural.tape import Array


def regrets(scores: Array) -> Array:
    """For each arc, by how much the best projective tree that has it is worse than the best of all.

    Both arrays are indexed by word and head, with 0 for the root. This is the inside and outside pass over
    the half-constituents of Eisner (1996), which are indexed here by their width and by one of their ends.
    """
    size, arcs = len(scores) - 1, scores[1:, 1:]
    # A half spreads left or right from its head. A link is the stretch between a head and a dependent.
    inside = np.full((6, size, size), -np.inf, np.float32)
    inside[:4, 0] = 0
    left_from, left_to, right_from, right_to, left_link, right_link = inside
    for width in range(1, size):
        starts, ends, back = slice(size - width), slice(width, None), slice(width - 1, None, -1)
        facing = (right_from[:width, starts] + left_to[back, ends]).max(0)
        left_link[width, ends] = facing + arcs.diagonal(width)
        right_link[width, starts] = facing + arcs.diagonal(-width)
        left = (left_from[:width, starts] + left_link[width:0:-1, ends]).max(0)
        right = (right_link[1 : width + 1, starts] + right_to[back, ends]).max(0)
        left_from[width, starts] = left_to[width, ends] = left
        right_from[width, starts] = right_to[width, ends] = right

    # From here on, an item's value is the score of the best whole tree that has it.
    best = np.full(scores.shape, -np.inf, np.float32)
    words = np.arange(size)
    best[1:, 0] = scores[1:, 0] + left_from[:, 0] + right_to[::-1, -1]
    whole = np.full_like(inside, -np.inf)
    whole[0, :, 0] = whole[3, ::-1, -1] = best[1:, 0]

    def pass_down(total: Array, first: tuple[int, slice, slice], second: tuple[int, slice, slice]) -> None:
        through = inside[first] + inside[second]
        through += total - through.max(0)
        for part in (whole[first], whole[second]):
            np.maximum(part, through, out=part)

    for width in range(size - 1, 0, -1):
        starts, ends = slice(size - width), slice(width, None)
        forth, back = slice(width), slice(width - 1, None, -1)
        left, right = np.maximum(whole[0:4:2, width, starts], whole[1:4:2, width, ends])
        pass_down(left, (0, forth, starts), (4, slice(width, 0, -1), ends))
        pass_down(right, (5, slice(1, width + 1), starts), (3, back, ends))
        pass_down(
            np.maximum(whole[4, width, ends], whole[5, width, starts]), (2, forth, starts), (1, back, ends)
        )
    gaps = words[:, None] - words
    best[1:, 1:] = whole[4 + (gaps > 0), abs(gaps), words]
    found: Array = best.max() - best
    return found
