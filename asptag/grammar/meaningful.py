"""The meanings of a whole grammar: finding them, and leaving them out."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace

from asptag.errors import Source
from asptag.grammar.grammar import Grammar
from asptag.grammar.lemmas import LEMMA
from asptag.grammar.meaning import Meaning, Semantics, TypeRule, type_of

_UNDECLARED = "frames that have an undeclared type always fail"


def meanings(grammar: Grammar) -> Iterator[Meaning]:
    """The meanings of the trees, and then those of the entries."""
    yield from filter(None, (tree.meaning for tree in grammar.trees.values()))
    yield from filter(None, (entry.meaning for entry in (*grammar.entries, *grammar.defaults)))


def types_in(meaning: Meaning) -> dict[str, Source | None]:
    """The types that a meaning gives, each with the first place that does."""
    typed = ((type_of(each), each.source) for each in reversed(meaning.equations))
    return {name: source for name, source in typed if name and name != LEMMA}


def used_types(grammar: Grammar) -> set[str]:
    return {name for meaning in meanings(grammar) for name in types_in(meaning)}


def with_semantics(grammar: Grammar, types: Iterable[str] = (), rules: Iterable[TypeRule] = ()) -> Grammar:
    """Complete a grammar that a reader has made: if it has meanings or types, it gets its `semantics`."""
    found, declared = list(meanings(grammar)), frozenset(types)
    if not (found or declared):
        return grammar
    used = used_types(grammar)
    frames = bool(used) or any(meaning.frames or meaning.relations for meaning in found)
    flat = any(meaning.literals or meaning.scopes for meaning in found)
    undeclared = sorted(used - declared) if declared else []
    notice = f"{_UNDECLARED}: {', '.join(undeclared[:5])}; `asptag check` says where they are"
    notices = _other_notices(grammar) + (notice,) * bool(undeclared)
    return replace(grammar, semantics=Semantics(declared, tuple(rules), frames, flat), notices=notices)


def _other_notices(grammar: Grammar) -> tuple[str, ...]:
    return tuple(notice for notice in grammar.notices if not notice.startswith(_UNDECLARED))


def without_semantics(grammar: Grammar) -> Grammar:
    """The same grammar with no meanings and no types."""
    if grammar.semantics is None:
        return grammar
    return replace(
        grammar,
        trees={name: replace(tree, meaning=None) for name, tree in grammar.trees.items()},
        entries=tuple(replace(entry, meaning=None) for entry in grammar.entries),
        defaults=tuple(replace(entry, meaning=None) for entry in grammar.defaults),
        notices=_other_notices(grammar),
        semantics=None,
    )
