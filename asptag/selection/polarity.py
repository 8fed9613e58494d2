"""Polarity filtering: the grounder builds the automata of encodings/polarity*.lp, and this reads them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import clingo

from asptag import limits, resources, terms
from asptag.errors import LimitError
from asptag.selection.polarity_offers import Offers, Outline, Resource
from asptag.terms import Term


class TooLarge(LimitError):
    """An automaton was given up."""

    def __init__(self, step: int, states: int = 0) -> None:
        super().__init__(
            f"the polarity automaton outgrows the limit of {limits.POLARITY_ARCS} arcs at word {step}"
        )
        self.states = states
        """Those of the joint automaton that had been built."""


class Balance(NamedTuple):
    step: int
    """The number of words read."""
    sums: Term


class Transition(NamedTuple):
    source: Balance
    outlines: list[Outline]
    target: Balance


class Separate:
    """One automaton for each resource."""

    def __init__(self, offers: Offers, left: bool) -> None:
        self.offers = offers
        self.outlines = list(dict.fromkeys(outline for step in offers for outline in step))
        touched = {r for o in self.outlines for r in (o.gives, *o.before, *o.after) if r}
        self.resources = dict(enumerate(sorted(touched), len(touched)))
        """Numbered as the smallest parts of polarity-joint.lp."""
        self.control = clingo.Control(["--warn=none"])
        for name in ("polarize", "polarity", *["left-context"] * left):
            self.control.add(resources.encoding(name))
        terms.add_facts(self.control, self._facts())
        self.control.ground([("base", [])])
        given = len(self.control.symbolic_atoms)
        for step in range(1, len(offers)):
            self.control.ground([("word", [clingo.Number(step)])])
            if len(self.control.symbolic_atoms) - given > limits.POLARITY_ARCS:
                raise TooLarge(step)
        self.control.ground([("end", [])])

    def _facts(self) -> Iterator[Term]:
        def fact(name: bytes, *arguments: int) -> Term:
            return terms.function(name, *map(terms.number, arguments))

        numbers = {resource: number for number, resource in self.resources.items()}
        trees = {outline: number for number, outline in enumerate(self.outlines)}
        yield fact(b"steps", len(self.offers) - 1)
        yield from (fact(b"resource", number) for number in self.resources)
        for outline, tree in trees.items():
            if outline.gives:
                yield fact(b"gives", tree, numbers[outline.gives])
            for leaf, resource in enumerate(outline.before + outline.after):
                yield fact(b"needs", tree, leaf, numbers[resource])
            yield from (fact(b"before", tree, leaf) for leaf in range(len(outline.before)))
        for step, offered in enumerate(self.offers):
            for outline in offered:
                yield fact(b"offers", step, trees[outline]) if step else fact(b"wordless", trees[outline])

    def read(self, predicate: str, arity: int) -> Iterator[list[Term]]:
        return terms.each_arguments(terms.atoms(self.control, predicate, arity))

    def choose(self, predicate: str, listed: bool) -> Offers:
        """Return the offers that a predicate over steps and trees lists, or those that it does not."""
        found = {(terms.value(step), self.outlines[terms.value(t)]) for step, t in self.read(predicate, 2)}
        return [
            {o: trees for o, trees in offered.items() if not step or ((step, o) in found) == listed}
            for step, offered in enumerate(self.offers)
        ]

    @cached_property
    def kept(self) -> Offers:
        return self.choose("dropped", listed=False)


class Joint:
    """The automaton of the papers, over all resources at once. It takes over the program of `separate`.

    If `whole`, it has every state that can be reached, as they count them. Otherwise it never builds a
    state that is hopeless for one resource alone, and has the same neutral paths.
    """

    def __init__(self, separate: Separate, whole: bool = False) -> None:
        self._separate, self.offers = separate, separate.offers
        control = separate.control
        control.add(resources.encoding("polarity-joint") + "\n#program product. whole." * whole)
        control.ground([("product", [])])
        self.size = frontier = 1
        """The number of states."""
        tried = 0
        for step in range(1, len(self.offers)):
            tried += frontier * len(self.offers[step])
            if tried > limits.POLARITY_ARCS:
                raise TooLarge(min(step, len(self.offers) - 2), self.size)
            control.ground([("joint_word", [clingo.Number(step)])])
            if step < len(self.offers) - 1:
                frontier = len(terms.atoms(control, "joint", 2)) - self.size
                self.size += frontier
        control.ground([("joint_end", [])])

    @cached_property
    def kept(self) -> Offers:
        return self._separate.choose("kept", listed=True)

    @cached_property
    def states(self) -> list[Balance]:
        """The states, in the order of the words. The axiom's step is no part of the automaton."""
        return [state for state in self._states("joint") if state.step < len(self.offers) - 1]

    @cached_property
    def hopeful(self) -> set[Balance]:
        """The states on a neutral path. Those after the last word are the final states."""
        return set(self._states("hopeful"))

    def _states(self, predicate: str) -> Iterator[Balance]:
        return (Balance(terms.value(step), sums) for step, sums in self._separate.read(predicate, 2))

    def arcs(self) -> list[Transition]:
        """Return the transitions, in the order of the words."""
        whole = terms.number(1)
        moves = self._separate.read("moves", 5)
        return self._arcs((step, *move) for step, part, *move in moves if part == whole)

    def _arcs(self, moves: Iterator[tuple[Term, ...]]) -> list[Transition]:
        alike: dict[Term, list[Outline]] = {}
        for tree, part, charges in self._separate.read("vector", 3):
            if terms.value(part) == 1:
                alike.setdefault(charges, []).append(self._separate.outlines[terms.value(tree)])
        arcs = []
        for number, source, charges, target in moves:
            if (step := terms.value(number)) < len(self.offers) - 1:
                outlines = [outline for outline in alike[charges] if outline in self.offers[step]]
                arcs.append(Transition(Balance(step - 1, source), outlines, Balance(step, target)))
        return sorted(arcs, key=lambda arc: arc.target.step)

    def selections(self) -> int:
        """Return the number of neutral ways to choose one tree for each word."""
        ways = Counter(self.states[:1])
        for source, outlines, target in self._arcs(map(tuple, self._separate.read("taken", 4))):
            ways[target] += ways[source] * sum(len(self.offers[target.step][o]) for o in outlines)
        return sum(ways[state] for state in self.hopeful if state.step == len(self.offers) - 2)

    def sums(self, state: Balance) -> dict[Resource, tuple[int, int]]:
        """Return a state's polarity and left context, for each resource that has either."""
        found, parts = {}, [(1, state.sums)]
        for part, term in parts:
            first, second = terms.arguments(term)
            if part not in self._separate.resources:
                parts += [(2 * part, first), (2 * part + 1, second)]
            elif any(pair := (terms.value(first), terms.value(second))):
                found[self._separate.resources[part]] = pair
        return dict(sorted(found.items()))


def neutral(offers: Offers, left: bool, joint: bool) -> tuple[Offers, bool]:
    """Return the offers that polarity leaves, and whether that was settled within the limit.

    An automaton that grows too large is given up, and what the smaller ones left is kept.
    """
    try:
        separate = Separate(offers, left)
        # A tree that one resource drops may have been what kept another resource's path alive.
        while separate.kept != offers:
            offers = separate.kept
            separate = Separate(offers, left)
        return (Joint(separate).kept if joint else offers), True
    except TooLarge:
        return offers, False
