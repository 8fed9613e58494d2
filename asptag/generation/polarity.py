"""Dropping the trees that are in no neutral selection, with encodings/generation-polarity.lp."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

import clingo

from asptag import resources
from asptag.grammar.trees import Kind, Operation, Tree

_CONFLICTS = 20_000
"""After so many conflicts the solver gives up, and every tree is kept."""


def neutral(
    uses: Sequence[tuple[Tree, Sequence[int]]], stock: Sequence[int], start: str, classes: Mapping[str, str]
) -> list[bool]:
    """Return whether each use of a tree can be in a selection. A use has its count of each member."""
    numbers: dict[str, int] = {}

    def number(category: str) -> int:
        return numbers.setdefault(classes.get(category, category), len(numbers))

    def polarity(tree: Tree) -> frozenset[tuple[int, int]]:
        sums = Counter([number(tree.root.category)] * (tree.operation is Operation.SUBSTITUTION))
        sums.subtract(number(tree.nodes[at].category) for at in tree.addresses(Kind.SLOT))
        return frozenset(sums.items())

    polarities = {tree: polarity(tree) for tree, _ in uses}
    kinds: dict[tuple[frozenset[tuple[int, int]], tuple[int, ...]], int] = {}
    found = [kinds.setdefault((polarities[tree], tuple(counts)), len(kinds)) for tree, counts in uses]

    def facts() -> Iterator[str]:
        yield f"start({number(start)})."
        yield from (f"stock({member},{count})." for member, count in enumerate(stock))
        for (sums, counts), kind in kinds.items():
            yield from (f"gives({kind},{category},{total})." for category, total in sums if total)
            yield from (f"has({kind},{member},{count})." for member, count in enumerate(counts) if count)
            room = [total // count for total, count in zip(stock, counts, strict=True) if count]
            yield f"most({kind},{min(room)})." if room else f"free({kind})."

    control = clingo.Control(["--warn=none", "--enum-mode=brave", f"--solve-limit={_CONFLICTS}", "0"])
    control.add("\n".join([resources.encoding("generation-polarity"), *facts()]))
    control.ground()
    chosen: set[int] = set()
    result = control.solve(
        on_model=lambda m: chosen.update(s.arguments[0].number for s in m.symbols(shown=True))
    )
    chosen |= {kind for (_, counts), kind in kinds.items() if not any(counts)}
    return [kind in chosen or not result.exhausted for kind in found]
