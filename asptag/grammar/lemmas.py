"""`$lemma`: the atom in a meaning that stands for the lemma of the entry."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from asptag.grammar.equations import Equation, Path
from asptag.grammar.lexicon import Entry
from asptag.grammar.meaning import TYPE, Argument, Meaning, Predication, Relation

LEMMA = "$lemma\u2060"
"""It ends in an invisible character that no name can have, so it differs from a quoted '$lemma'."""


def rewritten(
    meaning: Meaning, argument: Callable[[Argument], Argument], equation: Callable[[Equation], Equation]
) -> Meaning:
    """Apply one function to each of a meaning's variables, atoms and relations, and one to each equation."""
    return replace(
        meaning,
        equations=tuple(map(equation, meaning.equations)),
        frames=tuple(frame for frame in map(argument, meaning.frames) if isinstance(frame, Path)),
        relations=tuple(
            Relation(new if isinstance(new := argument(name), str) else name, tuple(map(argument, parts)))
            for name, parts in meaning.relations
        ),
        literals=tuple(
            Predication(argument(label), argument(predicate), tuple(map(argument, parts)), negated)
            for label, predicate, parts, negated in meaning.literals
        ),
        scopes=tuple((argument(above), argument(below)) for above, below in meaning.scopes),
    )


def with_lemma(entry: Entry, lemma: str) -> Entry:
    """Return the entry with this lemma for each `$lemma`. If there is none, return the entry itself."""

    def equation(old: Equation) -> Equation:
        left, right = old.left, old.right
        if left.features[-1:] == (TYPE + LEMMA,):
            left = left._replace(features=(*left.features[:-1], TYPE + lemma))
        if not isinstance(right, Path) and LEMMA in right:
            right = right - {LEMMA} | {lemma}
        return old if left is old.left and right is old.right else replace(old, left=left, right=right)

    meaning = entry.meaning and rewritten(entry.meaning, lambda a: lemma if a == LEMMA else a, equation)
    return entry if meaning == entry.meaning else replace(entry, meaning=meaning)
