"""The preferences as sums over the forest's edges, from which exact bounds follow.

The `.lp` files define the preferences. A measure gives every derivation the same cost as its file does.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from typing import Any

from asptag.chart.packed import NO_TREE, Packed
from asptag.errors import RuleError
from asptag.grammar.anchored import Anchored
from asptag.grammar.lattice import COST_SCALE
from asptag.grammar.trees import Operation
from asptag.solve.graphs import Weigh


def _by_tree(cost: Callable[[Anchored], int]) -> Callable[[Packed], Weigh]:
    def measure(packed: Packed) -> Weigh:
        costs = [((), cost(anchored)) for anchored in packed.trees] + [((), 0)]  # NO_TREE is -1
        return lambda link, host, guest: costs[packed.links[link].tree]

    return measure


def _by_constituent(cost: Callable[[int, int], int]) -> Callable[[Packed], Weigh]:
    def measure(packed: Packed) -> Weigh:
        def weigh(link: int, host: object, guest: object) -> tuple[Hashable, int]:
            item = packed.items[packed.links[link].node]
            return (), cost(
                item.end, packed.items[-1].end
            ) if item.step == "site" and item.start < item.end else 0

        return weigh

    return measure


def _is_initial(anchored: Anchored) -> bool:
    return anchored.tree.operation is Operation.SUBSTITUTION


def _depth(packed: Packed) -> Weigh:
    """Attaching a tree puts each initial tree in it one level deeper; the k-th at a site, k levels."""
    goal = len(packed.graph) - 1

    def weigh(link: int, host: Any, guest: Any) -> tuple[Hashable, int]:
        operation, node, _, _, tree = packed.links[link]
        if host is None:
            return (int(tree != NO_TREE and _is_initial(packed.trees[tree])), 0), 0
        below = guest[0] if guest else 0
        if operation == "adjunction":
            return (host[0] + below, host[1] + 1), -below * (host[1] + 1)
        return (host[0] + below, 0), 0 if operation == "branch" or node == goal else -below

    return weigh


Dependency = tuple[int, Any, bool]
"""A word, the key of the tree that it depends on (None at the root), and whether it is that tree's own."""


def dependencies(
    packed: Packed, key: Callable[[Anchored], tuple[int, Hashable]]
) -> Callable[[int, Any, Any], tuple[Hashable, list[Dependency]]]:
    """Follows words to their heads. A tree's key is its lead word and whatever else is to be known of it.

    A state is the key of the node's tree, that of the last tree adjoined at the node, and, in a branch,
    which does not know its tree, the words that wait for it.
    """
    goal = len(packed.graph) - 1

    def follow(number: int, host: Any, guest: Any) -> tuple[Hashable, list[Dependency]]:
        link = packed.links[number]
        owner, top, waiting = host or (
            key(packed.trees[link.tree]) if link.tree != NO_TREE else None,
            None,
            (),
        )
        if link.operation == "branch":
            words = guest[2]
        else:
            word = guest[0][0] if guest else packed.word(link)
            words = ((word, not guest),) if word else ()
        head = top if link.operation == "adjunction" and top else owner
        top = guest[0] if link.operation == "adjunction" else None
        if head is None and link.node != goal:
            return (owner, top, waiting + words), []
        return (owner, top, waiting), [(word, head, own) for word, own in words]

    return follow


def _distances(packed: Packed) -> Weigh:
    follow = dependencies(packed, lambda anchored: (anchored.position, None))

    def weigh(link: int, host: Any, guest: Any) -> tuple[Hashable, int]:
        state, found = follow(link, host, guest)
        return state, sum(abs(word - head[0]) for word, head, _ in found if head and head[0])

    return weigh


def _probability(packed: Packed) -> Weigh:
    return lambda link, host, guest: ((), packed.cost(packed.links[link]))


@dataclass(frozen=True)
class Preference:
    name: str
    encoding: str
    measure: Callable[[Packed], Weigh]
    stateless: bool = True
    unit: float = 1
    """The figure that is shown, for a cost of 1. It is negative where more is better."""

    def figure(self, cost: int) -> float:
        return round(cost * self.unit, 3) or 0


def _ready_made(
    name: str, measure: Callable[[Packed], Weigh], stateless: bool = True, unit: float = 1
) -> Preference:
    return Preference(name, f"preferences/{name}", measure, stateless, unit)


KINYON = (
    Preference("nodes", "preferences", _by_tree(lambda anchored: 1)),
    Preference("depth", "preferences", _depth, stateless=False, unit=-1),
    Preference("auxiliary", "preferences", _by_tree(lambda anchored: int(not _is_initial(anchored)))),
)
PROBABILITY = _ready_made("probability", _probability, unit=-1 / COST_SCALE)
LIKELY = _ready_made("likely", _probability, unit=-1 / COST_SCALE)
"""`Answers` gives it the costs of the grammar's ranking."""
PREFERENCES = {
    preference.name: preference
    for preference in (
        *KINYON,
        _ready_made("right-association", _by_constituent(lambda end, length: length - end)),
        _ready_made("minimal-attachment", _by_constituent(lambda end, length: 1)),
        _ready_made("shortest-dependencies", _distances, stateless=False),
        _ready_made("weights", _by_tree(lambda anchored: -anchored.weight), unit=-1),
        PROBABILITY,
        LIKELY,
    )
}


def preferences(names: str | Iterable[str]) -> tuple[Preference, ...]:
    """By name, in a list or with commas between. `none` is no preference at all."""
    listed = [name.strip() for name in (names.split(",") if isinstance(names, str) else names)]
    chosen = dict.fromkeys(name.lower().replace("_", "-") for name in listed if name not in ("", "none"))
    for name in chosen:
        if name not in PREFERENCES:
            raise RuleError(f"there is no preference '{name}'; choose from {', '.join(PREFERENCES)}, or none")
    return tuple(PREFERENCES[name] for name in chosen)


def total(weigh: Weigh, packed: Packed, links: Iterable[int]) -> int:
    """The cost of one derivation, from its links with children first."""
    states: list[Hashable] = []
    summed = 0
    for number in links:
        link = packed.links[number]
        guest = states.pop() if link.guest else None
        state, cost = weigh(number, states.pop() if link.host else None, guest)
        states.append(state)
        summed += cost
    return summed
