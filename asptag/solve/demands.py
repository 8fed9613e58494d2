"""Requiring or forbidding a bracket, a dependency or a tree, without writing ASP.

Each demand stands for one ASP rule. It can also cut the packed forest down to the derivations that obey
it, so that counts and bounds stay exact and quick however many there are.
"""

from __future__ import annotations

import re
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

from asptag import files, terms
from asptag.chart.packed import Graph, Packed
from asptag.errors import RuleError
from asptag.grammar.grammar import Grammar
from asptag.grammar.lattice import Wishes
from asptag.solve.graphs import Weigh, costless, split, with_costs
from asptag.solve.measures import dependencies

_FORMS = "'[NP the man]', '[3-4]', 'saw>with' or 'saw=transitive'"


@dataclass(frozen=True)
class Bracket:
    category: str | None
    spans: frozenset[tuple[int, int]]

    def bodies(self) -> list[str]:
        category = "_" if self.category is None else terms.symbol(terms.string(self.category))
        return [f"constituent({category}, {first}, {last})" for first, last in sorted(self.spans)]

    def hits(self, packed: Packed) -> Weigh:
        def weigh(link: int, host: object, guest: object) -> tuple[Hashable, int]:
            node = packed.links[link].node
            item, names = packed.items[node], packed.categories(node)
            return (), bool(names) and (item.start + 1, item.end) in self.spans and self.category in (
                None,
                *names,
            )

        return weigh


@dataclass(frozen=True)
class Dependency:
    heads: frozenset[int]
    words: frozenset[int]

    def bodies(self) -> list[str]:
        return [f"depends({word}, {head})" for word in sorted(self.words) for head in sorted(self.heads)]

    def hits(self, packed: Packed) -> Weigh:
        # Words that the demand does not name are all alike, which keeps the forest small.
        named = self.heads | self.words
        follow = dependencies(packed, lambda tree: (tree.position if tree.position in named else 0, None))

        def weigh(link: int, host: Any, guest: Any) -> tuple[Hashable, int]:
            state, found = follow(link, host, guest)
            pairs = ((word, head[0] or None if head else 0) for word, head, _ in found)
            return state, any(word in self.words and head in self.heads - {word} for word, head in pairs)

        return weigh


@dataclass(frozen=True)
class TreeAtWord:
    words: frozenset[int]
    name: str

    def bodies(self) -> list[str]:
        name = terms.symbol(terms.string(self.name))
        return [
            f"{predicate}({word}, {name})" for word in sorted(self.words) for predicate in ("tree", "family")
        ]

    def hits(self, packed: Packed) -> Weigh:
        follow = dependencies(packed, lambda tree: (0, self.name in (tree.tree.name, tree.family)))

        def weigh(link: int, host: Any, guest: Any) -> tuple[Hashable, int]:
            state, found = follow(link, host, guest)
            return state, any(own and word in self.words and head[1] for word, head, own in found)

        return weigh


@dataclass(frozen=True)
class Demand:
    subject: Bracket | Dependency | TreeAtWord
    required: bool

    @property
    def wishes(self) -> Wishes:
        subject = self.subject
        return frozenset(
            product(subject.words, subject.heads) if self.required and isinstance(subject, Dependency) else ()
        )

    def rule(self) -> str:
        bodies = self.subject.bodies()
        if self.required:
            return f":- {', '.join(f'not {body}' for body in bodies) or '#true'}.\n"
        return "".join(f":- {body}.\n" for body in bodies)

    def apply(self, graph: Graph, packed: Packed) -> Graph:
        hits, goal = self.subject.hits(packed), len(packed.graph) - 1

        def weigh(link: int, host: Any, guest: Any) -> tuple[Hashable, int]:
            state, hit = hits(link, host and host[0], guest and guest[0])
            if not self.required:
                return (state, False), hit
            seen = bool(hit or (host and host[1]) or (guest and guest[1]))
            return (state, seen), packed.links[link].node == goal and not seen

        return costless(split(with_costs(graph), weigh))


def check(text: str) -> None:
    """Refuse what is not a demand in any sentence."""
    if not re.fullmatch(r"\[.*\S.*\]|.*\S.*[>=].*\S.*", text.strip()):
        raise RuleError(f"'{text}' is no bracket, dependency or tree; write {_FORMS}")


def demand(text: str, required: bool, tokens: Sequence[str], grammar: Grammar) -> tuple[Demand, str | None]:
    """The demand as it applies to a sentence, and a notice if it names words that are not there."""
    check(text)
    written = files.normalize(text).strip()
    subject: Bracket | Dependency | TreeAtWord
    if written[0] == "[" and written[-1] == "]":
        subject = _bracket(written[1:-1].split(), tokens)
    elif ">" in written[1:-1]:
        cut = written.index(">", 1)
        subject = Dependency(_positions(written[:cut], tokens, 0), _positions(written[cut + 1 :], tokens))
    else:
        cut = written.index("=", 1)
        subject = TreeAtWord(_positions(written[:cut], tokens), written[cut + 1 :].strip())
        if subject.name not in grammar.trees and subject.name not in grammar.families and grammar.trees:
            raise RuleError(f"'{text}': the grammar has no tree or family '{subject.name}'")
    return Demand(
        subject, required
    ), None if subject.bodies() else f"'{text}' names words that are not in the sentence"


def _bracket(words: list[str], tokens: Sequence[str]) -> Bracket:
    if spans := _spans(words, tokens):
        return Bracket(None, spans)
    return Bracket(words[0], _spans(words[1:], tokens))


def _spans(words: list[str], tokens: Sequence[str]) -> frozenset[tuple[int, int]]:
    if len(words) == 1 and (numbers := re.fullmatch(r"([0-9]{1,9})(?:-([0-9]{1,9}))?", words[0])):
        first, last = int(numbers[1]), int(numbers[2] or numbers[1])
        return frozenset([(first, last)] if 1 <= first <= last <= len(tokens) else [])
    wanted, folded = [word.lower() for word in words], [token.lower() for token in tokens]
    starts = (i for i in range(len(tokens)) if wanted and folded[i : i + len(wanted)] == wanted)
    return frozenset((i + 1, i + len(wanted)) for i in starts)


def _positions(word: str, tokens: Sequence[str], least: int = 1) -> frozenset[int]:
    if word.strip() == "0" and not least:
        return frozenset([0])
    return frozenset(first for first, last in _spans([word.strip()], tokens) if first == last)
