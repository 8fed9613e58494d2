"""The quick check (Kiefer et al. 1999): most clashes are on one feature, so that one is tried first."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator

from asptag.grammar.equations import Equation, Path, Side
from asptag.grammar.trees import Tree

_COMPARED = 100
"""How many of a feature's commonest values are compared with one another."""


def likeliest_clash(trees: Iterable[Tree]) -> str:
    """Return the feature for which the most pairs of the trees' values clash, or "" if no pair does."""
    values: dict[str, Counter[frozenset[str]]] = {}
    for tree in trees:
        for equation in tree.equations:
            _, side, features = equation.left
            if len(features) == 1 and side is not Side.VARIABLE and not isinstance(equation.right, Path):
                values.setdefault(features[0], Counter())[equation.right] += 1

    def clashes(feature: str) -> int:
        common = values[feature].most_common(_COMPARED)
        return sum(m * n for first, m in common for second, n in common if first.isdisjoint(second))

    return max(filter(clashes, sorted(values)), key=clashes, default="")


def narrowed(equations: Iterable[Equation], feature: str) -> Iterator[Equation]:
    """Yield what the equations say of one feature, with each node standing for its value of that feature.

    Whatever nests, or passes through another feature, is left out. So there are finitely many states.
    """
    wanted = (feature,)

    def value(path: Path) -> Path | None:
        if path.features != (() if path.side is Side.VARIABLE else wanted):
            return None
        return Path(path.owner, path.side)

    for equation in equations:
        left, right = equation.left, equation.right
        if left.features and left.features != wanted:
            continue
        if isinstance(right, Path) and not any(p.features or p.side is Side.VARIABLE for p in (left, right)):
            yield equation
        elif (mine := value(left)) and (other := value(right) if isinstance(right, Path) else right):
            yield Equation(mine, other)
