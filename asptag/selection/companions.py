"""The default polarity filter. This works out which trees' features let them be companions at all, and
encodings/companions.lp decides, from the positions of the words, which trees have the companions they need.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import clingo

from asptag import limits, resources, terms
from asptag.grammar.anchored import Anchored
from asptag.grammar.equations import Address, Side
from asptag.grammar.trees import Kind, Operation, Tree
from asptag.terms import Term
from asptag.unification.anchoring import Port
from asptag.unification.features import FeatureStates

_Resource = tuple[Operation, str]


class _Need(NamedTuple):
    """A need, or as the last step of a profile the root that the tree gives."""

    resource: _Resource
    side: str
    """For a need, where it is, seen from the lead word: left, right, any, or "" if it is above that word.
    For an auxiliary tree's root, where the lead word is, seen from the foot."""
    obligatory: bool = False


@dataclass(eq=False, slots=True)
class _Profile:
    steps: tuple[_Need, ...]
    state: int
    term: Term
    moves: dict[_Profile | None, tuple[_Profile, Term] | None] = field(default_factory=dict)
    """For each companion, or for none: the profile that is then left, and the fact that says so."""


_Offer = tuple[_Profile, frozenset[_Resource]]
"""A tree's profile, and the sites that are left out of it because they take any auxiliary tree."""


class Companions:
    def __init__(self, quick: FeatureStates, start: str) -> None:
        self._quick, self._classes = quick, quick.anchorer.classes
        self._profiles: dict[Hashable, _Profile] = {}
        self._offers: dict[Hashable, _Offer | None] = {}
        slot = _Need((Operation.SUBSTITUTION, self._classes.get(start, start)), "any", True)
        state = quick.sentence([start])
        whole = _Need((Operation.SISTER, ""), "")  # Like a sister tree, a sentence needs no taker.
        self._sentence = None if state is None else self._profile((slot, whole), state)

    def filter(self, selected: Sequence[Anchored], length: int) -> Sequence[Anchored]:
        """Return the trees that have their companions in a sentence of this length."""
        if self._sentence is None:
            return []
        key, known = self._quick.anchorer.key, self._offers
        offered: dict[tuple[_Offer, int], None] = {}
        trees = []
        for anchored in selected:
            if (name := key(anchored)) not in known:
                known[name] = self._offer(anchored)
            if offer := known[name]:
                offered[offer, anchored.position] = None
                trees.append((anchored, offer[0].term))
        places = [(self._sentence, 0), *((offer[0], word) for offer, word in offered)]
        # A tree with no word can stand before or after any word.
        places += [(offer[0], length + 1) for offer, word in offered if not word]
        free = frozenset().union(*{offer[1] for offer, _ in offered})
        found = self._moves((profile for profile, _ in places), free)
        if found is None:
            return selected
        hopeful, facts = found
        function, number = terms.function, terms.number
        facts += [function(b"offers", o.term, number(word)) for o, word in places if o in hopeful]
        control = clingo.Control(["--warn=none"])
        control.add(resources.encoding("companions") + "#show.")
        terms.add_facts(control, facts)
        control.ground()
        kept = set(map(tuple, terms.each_arguments(terms.atoms(control, "kept", 2))))
        last = number(length + 1)
        return [
            anchored
            for anchored, term in trees
            if (term, number(anchored.position)) in kept or (not anchored.position and (term, last) in kept)
        ]

    def _moves(
        self, first: Iterable[_Profile], free: frozenset[_Resource]
    ) -> tuple[set[_Profile], list[Term]] | None:
        """Return the profiles that could be on a parse if order did not matter, and the facts on them.

        Return None if there are too many to be worth the work.
        """
        ways: dict[_Profile, list[tuple[_Profile, _Profile | None, Term]]] = {o: [] for o in first}
        needing: dict[_Resource, list[_Profile]] = {}
        giving: dict[_Resource, list[_Profile | None]] = {}
        agenda, welcome, tried = list(ways), [], 0
        for profile in agenda:
            resource = profile.steps[0].resource
            hosts, roots = needing.setdefault(resource, []), giving.setdefault(resource, [None])
            if len(profile.steps) == 1:
                roots.append(profile)
                pairs: list[tuple[_Profile, _Profile | None]] = [(host, profile) for host in hosts]
                if resource in free or resource[0] is Operation.SISTER:
                    welcome.append(profile)
            else:
                hosts.append(profile)
                pairs = [(profile, root) for root in roots]
            if (tried := tried + len(pairs)) > limits.POLARITY_ARCS:
                return None
            for host, root in pairs:
                if root not in host.moves:
                    host.moves[root] = self._move(host, root)
                if move := host.moves[root]:
                    if move[0] not in ways:
                        ways[move[0]] = []
                        agenda.append(move[0])
                    ways[move[0]].append((host, root, move[1]))
        facts, hopeful = [], set(welcome)
        for profile in (agenda := list(welcome)):
            for host, root, fact in ways[profile]:
                # Half of the moves are of modifiers that change nothing. Their sides are not worth checking.
                if host is profile and root:
                    welcome.append(root)
                else:
                    facts.append(fact)
                for part in (host, root):
                    if part and part not in hopeful:
                        hopeful.add(part)
                        agenda.append(part)
        facts += [terms.function(b"welcome", root.term) for root in dict.fromkeys(welcome)]
        return hopeful, facts

    def _move(self, host: _Profile, root: _Profile | None) -> tuple[_Profile, Term] | None:
        need, steps, apply = host.steps[0], host.steps[1:], self._quick.unifier.apply
        if root is None:
            if need.obligatory or (state := apply("close", host.state, 0)) is None:
                return None
            rest = self._profile(steps, state)
            return rest, terms.function(b"passes", host.term, rest.term)
        if (state := apply(need.resource[0].value, host.state, root.state)) is None:
            return None
        if need.resource[0] is Operation.ADJUNCTION:
            # As in the chart, the root of the tree that adjoined is the site for the next.
            steps = (need._replace(obligatory=False), *steps)
        rest, side = self._profile(steps, state), terms.constant(need.side or root.steps[0].side)
        return rest, terms.function(b"takes", host.term, side, root.term, rest.term)

    def _profile(self, steps: tuple[_Need, ...], state: int) -> _Profile:
        if (steps, state) not in self._profiles:
            self._profiles[steps, state] = _Profile(steps, state, terms.number(len(self._profiles)))
        return self._profiles[steps, state]

    def _offer(self, anchored: Anchored) -> _Offer | None:
        tree, unifier = anchored.tree, self._quick.unifier
        needs, root, shown = self._needs(tree)
        number = self._quick.tree(anchored, (*(port for _, ports in needs for port in ports), *shown))
        if number is None:
            return None
        values, cells = unifier.states[number]
        steps, kept, free, at = [], list[object](), set(), 0
        for step, ports in needs:
            own = values[at : (at := at + len(ports))]
            if not step.obligatory and all(
                type(v) is int and not cells[v] and values.count(v) == 1 for v in own
            ):
                free.add(step.resource)
            else:
                steps.append(step)
                kept += own
        state = unifier.number(list(cells), [*kept, *values[at:]])
        return self._profile((*steps, root), state), frozenset(free)

    def _needs(self, tree: Tree) -> tuple[list[tuple[_Need, list[Port]]], _Need, list[Port]]:
        """Return a tree's slots and then its sites, each with its ports; and its root, with its ports."""

        def step(operation: Operation, address: Address, side: str, obligatory: bool = False) -> _Need:
            category = tree.nodes[address].category
            return _Need((operation, self._classes.get(category, category)), side, obligatory)

        def side(address: Address, origin: Address | None) -> str:
            if origin is None:
                return "any"
            return "" if origin[: len(address)] == address else "left" if address < origin else "right"

        needs: list[tuple[_Need, list[Port]]] = [
            (step(Operation.SUBSTITUTION, at, side(at, tree.lead), True), [(at, Side.TOP)])
            for at in tree.addresses(Kind.SLOT)
        ]
        # Sites come from the bottom up, so that trees which end alike share the ends of their profiles.
        for at, node in reversed(tree.nodes.items()):
            if node.is_site and (at or tree.operation is Operation.SUBSTITUTION):
                need = step(Operation.ADJUNCTION, at, side(at, tree.lead), node.obligatory)
                needs.append((need, [(at, Side.TOP), (at, Side.BOTTOM)]))
        if tree.foot is None:
            return needs, step(tree.operation, (), ""), [((), Side.TOP)]
        root = step(tree.operation, (), "any" if tree.lead is None else side(tree.lead, tree.foot))
        return needs, root, [((), Side.TOP), (tree.foot, Side.BOTTOM), ((), Side.BOTTOM)]
