"""XMG's type hierarchy, as type rules.

The file lists every consistent set of types, which may be thousands, with the attribute constraints of each.
The rules that the list was made from may be missing or incomplete, so this module works out rules that have
the same effect as the list.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from functools import reduce
from itertools import combinations
from operator import and_

from asptag.errors import GrammarError, Source
from asptag.formats.xmg.elements import Element
from asptag.grammar.meaning import FALSE, Claim, TypeRule, Way

_OLD_CONSTRAINT = re.compile(r"([^\s,]+)-[^\s,-]*,")

Types = frozenset[str]


def read(records: Iterable[Element]) -> tuple[Types | None, list[TypeRule]]:
    """Return the types in the file's list of sets (None if it has no list), and the rules."""
    listed: dict[Types, dict[Claim, Source]] = {}
    sources: dict[Types, Source] = {}
    older, newer = list[TypeRule](), list[TypeRule]()
    for record in records:
        if record.tag == "entry":
            types = frozenset(_types(record.first("ctype")))
            listed[types], sources[types] = dict(_constraints(record)), record.source
        elif record.first("antecedent"):
            newer.append(_rule(record, "antecedent", "consequent"))
        else:
            older.append(_rule(record, "ctype1", "ctype2"))
    if not any(listed):
        return None, list(dict.fromkeys(older + newer))
    table = _Table(listed, sources)
    # The file's own rules come first if they hold, so that messages cite rules that the author knows.
    rules = list(dict.fromkeys(newer + [rule for rule in older if table.obeys(rule)]))
    return frozenset(table.types), rules + table.type_rules(rules) + table.attribute_rules(rules)


def _types(ctype: Element | None) -> list[str]:
    names = [each.need("val") for each in ctype.all("type")] if ctype else []
    return [name for name in names if not name.startswith("@")]


def _way(element: Element) -> Way:
    way = tuple(attribute.need("val") for attribute in (element.first("path") or element).all("attr"))
    if not way and element.tag != "path":
        raise GrammarError(f"<{element.tag}> needs an <attr>, or a <path> of them", element.source)
    return way


def _constraints(entry: Element) -> Iterator[tuple[Claim, Source]]:
    shared: dict[str, list[Way]] = {}
    pending = [each for group in entry.all("constraints") for each in group.all("constraint")]
    for constraint in pending:
        pending += constraint.all("constraint")
        if old := _OLD_CONSTRAINT.findall(constraint.content()):
            yield from ((Claim((name,)), constraint.source) for name in old)
            continue
        way, value = _way(constraint), constraint.first("val")
        for name in _types(constraint) + _types(constraint.first("ctype")) or [""]:
            yield Claim(way, name), constraint.source
        if value and value.need("val").startswith("@"):
            shared.setdefault(value.need("val"), []).append(way)
        elif value:
            yield Claim(way, atoms=frozenset([value.need("val")])), constraint.source
    for ways in shared.values():
        for first, second in combinations(sorted(set(ways)), 2):
            yield Claim(first, same=second), entry.source


def _rule(record: Element, *sides: str) -> TypeRule:
    left, right = map(record.first, sides)
    if left is None or right is None:
        raise GrammarError(f"<{record.tag}> needs a <{sides[0]}> and a <{sides[1]}>", record.source)
    if record.get("type") not in ("", "implies"):
        raise GrammarError(f"a rule's 'type' is implies, not '{record.get('type')}'", record.source)
    conditions, consequences = tuple(_claims(left)), tuple(_claims(right))
    if not conditions:
        raise GrammarError(f"<{left.tag}> is empty, and a rule needs a condition", left.source)
    return TypeRule(conditions, None if Claim((), FALSE) in consequences else consequences, record.source)


def _claims(side: Element) -> Iterator[Claim]:
    tags = sorted(part.tag for part in side.children)
    if tags == ["path", "path"]:
        yield Claim(_way(side.children[0]), same=_way(side.children[1]))
    elif side.tag == "attr_type" or tags in (["path"], ["ctype", "path"]):
        yield from (Claim(_way(side), name) for name in _types(side.first("ctype") or side) or [""])
    else:
        yield from (Claim((), name) for name in _types(side))
        for part in side.children:
            identity = part.tag == "path_identity" and [c.tag for c in part.children] == ["path", "path"]
            if identity or part.tag in ("type_constraint", "ctype", "attr_type"):
                yield from _claims(part)
            elif part.tag != "type":
                known = "a <ctype>, a <path> with a <ctype>, or two paths"
                raise GrammarError(f"a side of a rule is {known}; found <{part.tag}>", part.source)


def plain(claims: Iterable[Claim]) -> Types | None:
    """The types that claims give a node, if they say nothing else."""
    claims = list(claims)
    return None if any(c.way or c.same is not None for c in claims) else frozenset(c.type for c in claims)


def closure(rules: Iterable[TypeRule]) -> Callable[[Types], Types | None]:
    """A function that adds the types that follow by the rules from types alone. It gives None for a clash."""
    steps = [
        (
            needs,
            None if rule.consequences is None else {c.type for c in rule.consequences if not c.way} - {""},
        )
        for rule in rules
        if (needs := plain(rule.conditions)) is not None
    ]

    def close(types: Types) -> Types | None:
        size = -1
        while size < len(types):
            size = len(types)
            for needs, gives in steps:
                if needs <= types:
                    if gives is None:
                        return None
                    types |= gives
        return types

    return close


class _Table:
    """The listed sets of types. A *group* of these sets is a bit mask, with one bit for each set."""

    def __init__(self, listed: dict[Types, dict[Claim, Source]], sources: dict[Types, Source]) -> None:
        self._listed, self._sources = listed, sources
        self._sets = sorted(listed, key=lambda types: (len(types), sorted(types)))
        self.types = sorted({name for types in listed for name in types})
        self._with = {name: self._group(name in types for types in self._sets) for name in self.types}

    @staticmethod
    def _group(members: Iterable[bool]) -> int:
        return int("".join("01"[member] for member in members), 2)

    def _above(self, types: Iterable[str]) -> int:
        """The listed sets that have all these types."""
        return reduce(and_, (self._with.get(name, 0) for name in types), (1 << len(self._sets)) - 1)

    def _least(self, types: Types, group: int) -> tuple[Claim, ...]:
        """Return a minimal subset of the types such that every listed set that has them is in the group."""
        for name in sorted(types, key=lambda name: -self._with[name].bit_count()):
            if len(types) > 1 and not self._above(types - {name}) & ~group:
                types -= {name}
        return tuple(Claim((), name) for name in sorted(types))

    def obeys(self, rule: TypeRule) -> bool:
        needs, gives = plain(rule.conditions), plain(rule.consequences or ())
        if needs is None or gives is None or not needs | gives <= self._with.keys():
            return False
        return not self._above(needs) & ~(0 if rule.consequences is None else self._above(gives))

    def type_rules(self, known: list[TypeRule]) -> list[TypeRule]:
        """Further rules, so that any set of types grows to the smallest listed one that contains it."""
        found: list[TypeRule] = []
        close = closure(known)
        for listed in (frozenset[str](), *self._sets):
            for name in self.types:
                types: Types | None = listed | {name}
                while (
                    types not in self._listed
                    and types
                    and (types := close(types))
                    and types not in self._listed
                ):
                    above, source = self._above(types), self._sources.get(listed)
                    gained = [t for t in self.types if t not in types and not above & ~self._with[t]]
                    if not above:
                        found.append(TypeRule(self._least(types, 0), None, source))
                    elif gained:
                        needs = self._least(types, self._with[gained[0]])
                        found.append(TypeRule(needs, (Claim((), gained[0]),), source))
                    else:
                        break  # Several listed sets contain it, and none is the smallest.
                    close = closure(known + found)
        return found

    def attribute_rules(self, known: list[TypeRule]) -> list[TypeRule]:
        """Further rules, so that each listed set has its attribute constraints."""
        stated: dict[Claim, list[Types]] = {}
        for rule in known:
            for claim in rule.consequences or () if (needs := plain(rule.conditions)) else ():
                for each in (claim, Claim(claim.way), *mirrored(claim)):
                    stated.setdefault(each, []).append(needs or frozenset())
        found: dict[tuple[Claim, ...], dict[Claim, Source]] = {}
        for types in filter(None, self._sets):
            for claim, source in self._listed[types].items():
                if not any(needs <= types for needs in stated.get(claim, ())):
                    conditions = self._least(types, self._group(claim in self._listed[s] for s in self._sets))
                    stated.setdefault(claim, []).append(frozenset(each.type for each in conditions))
                    found.setdefault(conditions, {})[claim] = source
        return [
            TypeRule(needs, tuple(claims), next(iter(claims.values()))) for needs, claims in found.items()
        ]


def mirrored(claim: Claim) -> list[Claim]:
    """Return the claims that an identity of two paths implies for its second path."""
    return [] if claim.same is None else [Claim(claim.same), Claim(claim.same, same=claim.way)]
