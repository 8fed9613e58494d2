"""A metagrammar's declarations: its principles, its frame constraints, and the types that give warnings."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Sequence

from asptag.errors import Source
from asptag.formats.mg.program import Program
from asptag.formats.mg.syntax import Phrase
from asptag.formats.mg.tokens import PlacedToken
from asptag.grammar.meaning import FALSE, Claim, TypeRule
from asptag.metagrammar.description import Principle
from asptag.suggestions import did_you_mean

_PRINCIPLES = {"color": 0, "rank": 0, "unicity": 1, "requires": 2, "excludes": 2, "precedes": 2}
"""Each principle, with its number of arguments."""
_BUILT_IN = ("bool", "int", "string", "label")


def is_old(phrases: Sequence[Phrase], files: Sequence[str]) -> bool:
    """Return whether a metagrammar has syntax that only XMG-1 accepts."""

    def shows_it(phrase: Phrase) -> bool:
        parts = phrase.children
        match phrase.data:
            case "node_property":
                return parts[1] is None
            case "node_parts":
                return [each.data for each in parts[:2]] == ["structure", "properties"]
            case "enumeration":
                return not parts
            case "use":
                return not any(isinstance(each, PlacedToken) for each in parts[2:])
            case "predication":
                return any(each.data == "reference" and each.children[1:] for each in parts[2:])
            case "scope" | "other_tool":
                return "<*" in parts or parts[0] == "semantics"
        return bool(phrase.data == "lone_variable")

    dotted = any(re.search(r"\w\.\w+\.mg$", file) for file in files[1:])
    return dotted or any(shows_it(each) for phrase in phrases for each in phrase.iter_subtrees_topdown())


class Declarations:
    """Reads the declarations into a program, and checks names and values against them."""

    def __init__(self, program: Program, phrases: Sequence[Phrase]) -> None:
        self.program = program
        self.mutexes: dict[str, list[str]] = {}
        """The sets that each class is a member of."""
        self.constants = {"+", "-"}
        self._kinds: dict[str, dict[str, list[Phrase]]] = {"feature": {}, "property": {}}
        self._names: dict[str, set[str]] = {"frame type": set(), "frame relation": set(), "attribute": set()}
        said: dict[str, list[list[Phrase]]] = {}
        for phrase in phrases:
            said.setdefault(phrase.data, []).append(phrase.children)
        self._types = {str(name): kind for name, *kinds in said.get("type", ()) for kind in kinds or [None]}
        for phrase in (phrase for phrase in phrases if phrase.data != "class"):
            for part in phrase.iter_subtrees_topdown():
                self._declare(part.data, part.children)
        for left, arrow, right in (c.children for each in said.get("frame_constraints", ()) for c in each):
            for a, b in [(left, right)] * (arrow != "<-") + [(right, left)] * (arrow != "->"):
                program.rules += self._rules(a.children, b.children, arrow.source)
        program.types |= self._names["frame type"]
        sets = {name for name, member in said.get("mutex", ()) if member is None}
        for name in (name for name, _ in said.get("mutex", ()) if name not in sets):
            program.warn(f"the mutex '{name}' is not declared{did_you_mean(name, sets)}", name.source)
        if program.old and "use" not in said:
            self._assume_principles(phrases)

    def _declare(self, kind: str, parts: list[Phrase]) -> None:
        if kind in ("feature", "field", "property"):
            name, type_, *settings = parts
            self._kinds[kind.replace("field", "feature")].setdefault(str(name), []).append(type_)
            for short, value in (each.children for each in settings if each):
                self.program.abbreviations[str(short)] = str(name), str(value or "+")
            if isinstance(type_, PlacedToken) and type_ not in (*self._types, *_BUILT_IN):
                near = did_you_mean(type_, [*self._types, *_BUILT_IN])
                self.program.warn(f"the type '{type_}' is not declared{near}", type_.source)
        elif kind == "enumeration":
            self.constants.update(map(str, parts))
        elif kind == "use":
            self._use(parts[1], [each.children for each in parts[2:] if not isinstance(each, PlacedToken)])
        elif kind == "mutex" and parts[1]:
            self.mutexes.setdefault(parts[1], []).append(str(parts[0]))
        elif kind in ("frame_types", "frame_attributes"):
            self._names["frame type" if kind == "frame_types" else "attribute"].update(map(str, parts))
        elif kind == "signature":
            self._names["frame relation"].add(str(parts[0]))

    def _use(self, name: PlacedToken, settings: list[list[PlacedToken]]) -> None:
        if name == "dimtype":  # It only tells XMG's type checker what a dimension holds.
            return
        if name not in _PRINCIPLES:
            known = did_you_mean(name, _PRINCIPLES) or f"; the principles are {', '.join(_PRINCIPLES)}"
            raise name.error(f"there is no principle '{name}'{known}")
        if len(settings) != (wanted := _PRINCIPLES[name]):
            raise name.error(f"{name} takes {('no argument', 'one argument', 'two arguments')[wanted]}")
        self.program.colour |= name == "color"
        self.program.rank |= name == "rank"
        if settings:
            properties = tuple(f"{feature}={value or '+'}" for feature, value in settings)
            self.program.principles.append(Principle(str(name), properties, name.source))

    def _assume_principles(self, phrases: Sequence[Phrase]) -> None:
        """The oldest files have no `use` lines, as their principles were built in."""
        found = [each.children for phrase in phrases for each in phrase.find_data("node_property")]
        if any(name == "color" for name, _ in found):
            self.program.colour = self.program.rank = True
            ranks = sorted({str(value.children[0]) for name, value in found if name == "rank" and value})
            unique = ["extracted=+", *(f"rank={rank}" for rank in ranks)]
            self.program.principles += [Principle("unicity", (each,)) for each in unique]
            assumed = "color, rank, and unicity of ranks and of extracted are assumed"
            self.program.notices.append(
                f"{self.program.files[0]} is for XMG-1 and has no `use`, so {assumed}"
            )

    def _rules(self, left: list[Phrase], right: list[Phrase], source: Source) -> Iterator[TypeRule]:
        conditions, denied = self._claims(left)
        if denied:
            self.program.warn("a constraint cannot have '-' as a condition, so this one is left out", source)
            return
        consequences, denied = self._claims(right)
        yield from (TypeRule((*conditions, *[claim] * bool(claim.way)), None, source) for claim in denied)
        if consequences:
            yield TypeRule(conditions, consequences, source)

    def _claims(self, side: list[Phrase]) -> tuple[tuple[Claim, ...], list[Claim]]:
        """Return what one side of a constraint claims, and the attributes that it denies with `-`."""
        claims, denied = [], []
        for claim in side:
            *before, last = claim.children
            way = tuple(map(str, before[0].children)) if before else ()
            if claim.data == "shares":
                claims.append(Claim(way, same=tuple(map(str, last.children))))
            elif last in ("-", FALSE):
                denied.append(Claim(way))
            elif last not in ("+", "true"):
                claims.append(Claim(way, self.frame_type(last)))
            elif way:
                claims.append(Claim(way))
        return tuple(claims), denied

    def frame_type(self, name: PlacedToken) -> str:
        self.check_name("frame type", name)
        self.program.types.add(str(name))
        return str(name)

    def check_name(self, what: str, name: PlacedToken) -> None:
        """Warn of a name that is not declared, unless the file declares none of its kind."""
        known: Collection[str] = self._names[what] if what in self._names else self._kinds[what]
        if known and name not in known:
            self.program.warn(f"the {what} '{name}' is not declared{did_you_mean(name, known)}", name.source)

    def check_value(
        self, what: str, name: str, value: str, source: Source, variables: Collection[str]
    ) -> None:
        """Warn of a constant that is not in its feature's type, or that may be a misspelt variable."""
        types = [self._values(kind) for kind in self._kinds.get(what, {}).get(name, ())]
        if types and None not in types:
            if value not in (values := {each for some in types for each in some or ()}):
                near = did_you_mean(value, [*sorted(values), *variables])
                self.program.warn(f"'{value}' is not in the type of the {what} {name}{near}", source)
        elif (
            value not in self.constants
            and not value.islower()
            and (near := did_you_mean(value, variables, 0.8))
        ):
            self.program.warn(f"'{value}' is no variable here, so it is a constant{near}", source)

    def _values(self, kind: Phrase) -> Collection[str] | None:
        """Return the constants of a type, or None if it is open."""
        for _ in self._types:
            kind = self._types.get(kind, kind) if isinstance(kind, PlacedToken) else kind
            if not isinstance(kind, PlacedToken) or kind not in self._types:
                break
        if kind is None or isinstance(kind, PlacedToken):
            return ("+", "-") if kind == "bool" else None
        if kind.data == "range" and all(re.fullmatch(r"-?[0-9]{1,3}", end) for end in kind.children):
            return [str(number) for number in range(int(kind.children[0]), int(kind.children[1]) + 1)]
        return (kind.children or None) if kind.data == "enumeration" else None
