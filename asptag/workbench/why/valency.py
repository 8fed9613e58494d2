"""Whether the words' trees can balance: one root for each slot, and one more for the sentence."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import Any

import clingo

from asptag import resources, terms
from asptag.grammar.anchored import Anchored
from asptag.grammar.grammar import Grammar
from asptag.selection.polarity_offers import Outline, Outliner, Resource
from asptag.selection.tokens import Token
from asptag.terms import Term
from asptag.workbench.entries import fixed_words
from asptag.workbench.why.findings import Fragment, Imbalance, Use
from asptag.workbench.why.readings import use_of

_CONFLICTS = 20_000
"""The solver's conflict limit. An imbalance that it cannot prove to be the least is not reported."""
_MOST = 12


def imbalances(
    grammar: Grammar, tokens: Sequence[Token], selected: Sequence[Anchored], start: str
) -> list[Imbalance]:
    """Return what is left over or missing in the best choice of trees, or nothing if some choice balances."""
    present = {token.fixed for token in tokens}
    usable = [each for each in selected if present.issuperset(fixed_words(grammar, each.tree))]
    offers = Outliner(grammar).offers(usable, tokens, [start])
    if not all(offers[1:]):
        return []
    outlines = list(dict.fromkeys(outline for step in offers for outline in step))
    numbers: dict[Resource, int] = {}

    def fact(name: bytes, *arguments: int | Resource) -> Term:
        plain = (
            each if isinstance(each, int) else numbers.setdefault(each, len(numbers)) for each in arguments
        )
        return terms.function(name, *map(terms.number, plain))

    facts = [fact(b"most", _MOST)]
    for tree, outline in enumerate(outlines):
        facts += [fact(b"gives", tree, outline.gives)] if outline.gives else []
        facts += [fact(b"needs", tree, *leaf) for leaf in enumerate(_needs(outline))]
        facts += [
            fact(b"offers", step, tree) if step else fact(b"wordless", tree)
            for step, offered in enumerate(offers)
            if outline in offered
        ]
    control = clingo.Control(["--warn=none", f"--solve-limit={_CONFLICTS}"])
    control.add(resources.encoding("polarize") + resources.encoding("valency"))
    terms.add_facts(control, facts)
    control.ground([("base", [])])
    chosen: list[Any] = []
    with control.solve(yield_=True) as models:
        for model in models:
            chosen = sorted(tuple(map(terms.value, terms.arguments(atom))) for atom in terms.shown(model))
        if not models.get().exhausted:
            return []

    texts = [token.text for token in tokens]
    given: dict[Resource, list[Use | None]] = {resource: [] for resource in numbers}
    needed: dict[Resource, list[Use | None]] = {resource: [] for resource in numbers}
    for step, tree in chosen:
        outline = outlines[tree]
        anchored = offers[step][outline][0]
        use = use_of(anchored, texts, grammar) if anchored else None
        if outline.gives:
            given[outline.gives].append(use)
        for resource in _needs(outline):
            needed[resource].append(use)

    def made_up(predicate: str, resource: Resource) -> bool:
        return fact(predicate.encode(), resource) in terms.atoms(control, predicate, 1)

    return [
        Imbalance(
            str(r), excess, tuple(filter(None, given[r])), tuple(filter(None, needed[r])), None in needed[r]
        )
        for r in sorted(numbers)
        if (excess := len(given[r]) - len(needed[r]))
        and not made_up("absorbed" if excess > 0 else "supplied", r)
    ]


def _needs(outline: Outline) -> tuple[Resource, ...]:
    return outline.before + outline.after


def left_over(fragments: Sequence[Fragment]) -> list[Imbalance]:
    """Return the imbalance if a cover is a sentence except for one empty slot or one spare phrase.

    Counting polarities misses these cases when another choice of trees balances, although it has the wrong
    order or clashing features.
    """
    kinds = Counter(fragment.kind for fragment in fragments)
    openings = [opening for fragment in fragments for opening in fragment.open]
    if kinds == {"main": 1} and len(openings) == 1:
        return [Imbalance(openings[0].category, -1, needed_by=(openings[0].at.use,))]
    if kinds == {"main": 1, "initial": 1} and not openings and fragments[0].category != fragments[1].category:
        spare = next(fragment for fragment in fragments if fragment.kind == "initial")
        return [Imbalance(spare.category or "", 1, given_by=(spare.root,) if spare.root else ())]
    return []
