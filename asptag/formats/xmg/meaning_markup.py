"""Meanings and type hierarchies as XMG's XML."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from asptag.formats.meanings import Statement, statement
from asptag.formats.structures import Losses, Value, fresh
from asptag.formats.xmg.hierarchy import Types, closure, mirrored, plain
from asptag.formats.xmg.values import indented, structure, text
from asptag.grammar.equations import Equation, Path, Side
from asptag.grammar.lexicon import Entry
from asptag.grammar.meaning import FALSE, TYPE, Claim, Meaning, Semantics, Way, variable

_SETS = 20_000
"""The most sets of types that are listed."""


def interface(stated: Statement) -> Value:
    """Return the interface. It also holds the variables that are in no frame, for want of another place."""
    own = stated.sides.get((None, Side.INTERFACE), Value())
    features = dict(own.features)
    for name, value in stated.bindings:
        features[fresh(name, features)] = replace(value, variable=name)
    return replace(own, features=tuple(features.items()))


def meaning(stated: Statement) -> Iterator[str]:
    """An entry's `frame` and `semantics`."""
    frame = [line for each in stated.frames for line in structure(each, {})]
    for name, arguments in stated.relations:
        frame.append(f'<relation name="{text(name)}">{"".join(map(symbol, arguments))}</relation>')
    flat = [literal(parts, negated) for parts, negated in stated.literals]
    flat += [f"<semdominance>{''.join(map(symbol, pair))}</semdominance>" for pair in stated.scopes]
    for tag, lines in (("frame", frame), ("semantics", flat)):
        yield from (f"<{tag}>", *indented(lines), f"</{tag}>") if lines else ()


def symbol(value: Value) -> str:
    return (
        f'<sym varname="@{value.variable}"/>' if value.variable else f'<sym value="{text(value.atoms[0])}"/>'
    )


def literal(parts: Sequence[Value], negated: bool) -> str:
    tags = ["label", "predicate", *["arg"] * (len(parts) - 2)]
    inner = "".join(f"<{tag}>{symbol(part)}</{tag}>" for tag, part in zip(tags, parts, strict=True))
    return f'<literal negated="{"yes" if negated else "no"}">{inner}</literal>'


class Frames:
    """The frame file: a class for each meaning that entries have."""

    def __init__(self, losses: Losses) -> None:
        self._losses = losses
        self._names: dict[Meaning, str] = {}
        self.classes: dict[str, list[str]] = {}

    def detach(self, entry: Entry) -> tuple[Entry, list[str]] | None:
        """The entry without its meaning, and its `sem` element. None if the meaning clashes."""
        if entry.meaning is None:
            return entry, []
        links, own = _through_interface(entry.meaning, entry.equations)
        if (stated := statement((), own)) is None:
            self._losses.add(
                "entries whose own meanings clash can never be used, and are left out", entry.lemma
            )
            return None
        if links:
            self._losses.add(
                "TuLiPA links a lemma's frame only to the interface, and not to nodes as in", entry.lemma
            )
        if stated.literals or stated.scopes:
            self._losses.add(
                "TuLiPA takes literals only from trees, and will pass over those of", entry.lemma
            )
        reached = structure(interface(stated), {})
        if not own.outline():
            lines = ['<semclass name="arguments"><args>', *list(reached)[1:-1], "</args></semclass>"]
        else:
            if own not in self._names:
                name = self._names[own] = fresh(own.name or entry.lemma or "frame", self.classes)
                body = [*meaning(stated), "<tree/>", "<interface>", *indented(reached), "</interface>"]
                family = f"<family>{text(name)}</family>"
                self.classes[name] = [f'<entry name="{text(name)}">', *indented([family, *body]), "</entry>"]
            lines = [f'<semclass name="{text(self._names[own])}"/>']
        detached = replace(entry, equations=(*entry.equations, *links), meaning=None)
        return detached, ["<sem>", *indented(lines), "</sem>"]


def _through_interface(own: Meaning, equations: Sequence[Equation]) -> tuple[list[Equation], Meaning]:
    """Restate a meaning so that it reaches its entry's variables and nodes only by new interface features."""
    outer = {path.owner for each in equations for path in each.paths() if path.side is Side.VARIABLE}
    links: dict[Path, Path] = {}

    def link(path: Path) -> Path:
        return links.setdefault(path, Path(None, Side.INTERFACE, (f"link{len(links) + 1}",)))

    def moved(path: Path) -> Path:
        if path.side in (Side.VARIABLE, Side.INTERFACE):
            return path
        way = tuple(name for name in path.features if not name.startswith(TYPE))
        return Path(
            None, Side.INTERFACE, link(path._replace(features=way)).features + path.features[len(way) :]
        )

    restated = [
        Equation(moved(e.left), moved(e.right) if isinstance(e.right, Path) else e.right)
        for e in own.equations
    ]
    used = {path.owner for each in own.equations for path in each.paths() if path.side is Side.VARIABLE}
    used |= {each.owner for each in own.arguments() if isinstance(each, Path)}
    restated += [Equation(link(variable(name)), variable(name)) for name in sorted(map(str, used & outer))]
    return [Equation(*pair) for pair in links.items()], replace(own, equations=tuple(restated))


def hierarchy(semantics: Semantics, losses: Losses) -> Iterator[str]:
    """The content of `type_info`: every consistent set of types, and the rules."""
    sets = _closed_sets(semantics)
    if sets is None:
        losses.add(
            f"the types combine in over {_SETS} ways, too many to list for TuLiPA; only rules are written"
        )
    yield "<hierarchy>"
    for types in sets or ():
        claims = [
            claim
            for rule in semantics.rules
            if (needs := plain(rule.conditions)) is not None and needs <= types
            for claim in rule.consequences or ()
        ]
        constraints = "".join(_constraints(claims))
        yield f"  <entry>{_ctype(sorted(types))}<constraints>{constraints}</constraints></entry>"
    yield from ("</hierarchy>", "<type_constraints>")
    for rule in semantics.rules:
        then = (Claim((), FALSE),) if rule.consequences is None else rule.consequences
        listed = sets and plain(rule.conditions) is not None
        if any(c.atoms for c in rule.conditions) or any(len(c.atoms) > bool(listed) for c in then):
            losses.add("XMG's type rules cannot speak of atoms, so these are left out", str(rule.source))
            continue
        tag = "type_constraint" if plain((*rule.conditions, *then)) else "type_attribute_constraint"
        left, right = ("".join(map(_claim, side)) for side in (rule.conditions, then))
        yield f"  <{tag}><antecedent>{left}</antecedent><consequent>{right}</consequent></{tag}>"
    yield "</type_constraints>"


def _closed_sets(semantics: Semantics) -> list[Types] | None:
    close, found = closure(semantics.rules), [frozenset[str]()]
    seen: set[Types | None] = {None, found[0]}
    for types in found:
        for name in sorted(semantics.types - types):
            if (more := close(types | {name})) not in seen and more:
                seen.add(more)
                found.append(more)
        if len(found) > _SETS:
            return None
    return found


def _ctype(types: Iterable[str]) -> str:
    return "<ctype>" + "".join(f'<type val="{text(name)}"/>' for name in types if name) + "</ctype>"


def _path(way: Way) -> str:
    return "<path>" + "".join(f'<attr val="{text(name)}"/>' for name in way) + "</path>"


def _claim(claim: Claim) -> str:
    if claim.same is not None:
        return f"<path_identity>{_path(claim.way)}{_path(claim.same)}</path_identity>"
    if claim.way:
        return f"<attr_type>{_path(claim.way)}{_ctype([claim.type])}</attr_type>"
    return f"<type_constraint>{_ctype([claim.type])}</type_constraint>"


def _constraints(claims: list[Claim]) -> Iterator[str]:
    claims = [each for claim in claims for each in (claim, *mirrored(claim)) if each.way and each.same != ()]
    values = {claim.way: number for number, claim in enumerate(claims)}
    for claim in claims:
        if claim.same:
            old, new = values[claim.way], values[claim.same]
            values = {way: new if value == old else value for way, value in values.items()}
    said = {(c.way, c.type, min(c.atoms) if len(c.atoms) == 1 else f"@{values[c.way]}"): None for c in claims}
    for number, (way, name, value) in enumerate(said, len(claims)):
        place = _path(way) if way[1:] else f'<attr val="{text(way[0])}"/>'
        kind = text(name) or f"@{number}"
        yield f'<constraint>{place}<type val="{kind}"/><val val="{text(value)}"/></constraint>'
