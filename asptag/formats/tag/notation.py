"""Names, features and trees in `.tag` notation, for the writer."""

from __future__ import annotations

import re
from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import replace

from asptag.errors import GrammarError
from asptag.formats.meanings import Statement, split_types, statement
from asptag.formats.structures import Owner, Value, structures
from asptag.formats.tag.tokens import BARE, EMPTY, KEYWORDS
from asptag.grammar.anchored import resolve
from asptag.grammar.equations import Address, Equation, Path, Side, gorn
from asptag.grammar.lemmas import LEMMA
from asptag.grammar.meaning import FALSE, Claim, Meaning, Semantics
from asptag.grammar.trees import Direction, Kind, Node, Tree

WIDTH = 100

_BARE = re.compile(BARE)
_RESERVED = {*KEYWORDS, "include", EMPTY}
_MARKS = {Kind.SLOT: "!", Kind.FOOT: "*", Kind.ANCHOR: "+"}


def name(text: str) -> str:
    if text == LEMMA:
        return "$lemma"
    return text if _BARE.fullmatch(text) and text not in _RESERVED else quoted(text)


def quoted(text: str) -> str:
    if re.search("[\n\r\0\x1a]", text):
        raise GrammarError(f".tag cannot hold the control character in {text!r}")
    return f'"{text}"' if "'" in text and '"' not in text else "'" + text.replace("'", "''") + "'"


def block(head: str, items: Iterable[str], indent: str = "") -> str:
    """`head { a, b }`, over several lines if it is long."""
    items = list(items)
    if len(indent) + len(head) + sum(len(item) + 2 for item in items) < WIDTH or not items:
        return f"{head} {{ {', '.join(items)} }}" if items else f"{head} {{}}"
    return f"{head} {{\n{indent}  {_filled(items, indent + '  ')}\n{indent}}}"


def _filled(items: list[str], indent: str) -> str:
    """Items with commas between them, as many on each line as fit."""
    lines = items[:1]
    for item in items[1:]:
        if len(indent) + len(lines[-1]) + len(item) + 3 < WIDTH:
            lines[-1] += f", {item}"
        else:
            lines.append(item)
    return f",\n{indent}".join(lines)


def _atoms(atoms: Iterable[str]) -> str:
    return "|".join(atom if atom == "+" else name(atom) for atom in sorted(atoms))


def _path(path: Path) -> str:
    owner, side, features = path
    if side is Side.VARIABLE:
        start = f"?{name(str(owner))}"
    elif owner is None:
        start = f"@{side}"
    else:
        start = f"#{name(owner)}.{side}" if isinstance(owner, str) else f"@{gorn(owner)}.{side}"
    return ".".join([start, *map(name, features)])


def _right(equation: Equation) -> str:
    return _path(equation.right) if isinstance(equation.right, Path) else _atoms(equation.right)


def constraints(equations: Iterable[Equation], side: Side | None) -> tuple[str, list[str]]:
    """Return equations as text: brackets for one side of the declaration's own node, and `where` items.

    The equations are not unified first. Each is skipped in a tree that lacks its node, so they must stay
    separate.
    """
    groups: dict[tuple[Path, bool], list[str]] = {}
    others = []
    for equation in dict.fromkeys(equations):
        left, right = equation.left, equation.right
        required = equation.required and any(
            p.owner is not None and p.side is not Side.VARIABLE for p in equation.paths()
        )
        if left.features and (
            not isinstance(right, Path) or (right.side is Side.VARIABLE and not right.features)
        ):
            feature = f"{'.'.join(map(name, left.features))}={_right(equation)}"
            groups.setdefault((Path(left.owner, left.side), required), []).append(feature)
        else:
            others.append(f"{_path(left)} = {_right(equation)}{' @required' * required}")
    own = groups.pop((Path(None, side), False), []) if side else []
    grouped = [
        f"{_path(at)} = [{', '.join(found)}]{' @required' * must}" for (at, must), found in groups.items()
    ]
    return f"[{', '.join(own)}]" if own else "", grouped + others


def _value(value: Value) -> str:
    content = f"[{', '.join(_features(value))}]" if value.features else _atoms(value.atoms)
    return " & ".join(filter(None, [value.variable and f"?{name(value.variable)}", content]))


def _features(value: Value) -> list[str]:
    types, attributes = split_types(value)
    return [*map(name, types), *(f"{name(feature)}={_value(inner) or '[]'}" for feature, inner in attributes)]


def means(meaning: Meaning, stated: Statement | None, with_sides: bool, indent: str = "") -> str:
    """Return a `means` block. With `with_sides`, it includes its equations on nodes and the interface."""
    head = f"means {name(meaning.name)}" if meaning.name else "means"
    if stated is None:
        return block(head, ["?clash = yes & no"])
    items = [
        f"?{name(each.variable)} " * bool(each.variable) + f"[{', '.join(_features(each))}]"
        for each in stated.frames
    ]
    items += [f"?{name(variable)} = {_value(value)}" for variable, value in stated.bindings]
    items += [f"{name(relation)}({', '.join(map(_part, parts))})" for relation, parts in stated.relations]
    for (label, predicate, *parts), negated in stated.literals:
        items.append(f"{_part(label)}: {'not ' * negated}{_part(predicate)}({', '.join(map(_part, parts))})")
    items += [f"{_part(above)} outscopes {_part(below)}" for above, below in stated.scopes]
    items += [
        f"{_path(Path(*owner))} = {_value(value)}" for owner, value in stated.sides.items() if with_sides
    ]
    return block(head, items, indent)


def _part(value: Value) -> str:
    return f"?{name(value.variable)}" if value.variable else name(value.atoms[0])


def hierarchy(semantics: Semantics) -> Iterator[str]:
    """The `type` declarations."""
    if semantics.types:
        yield f"type {_filled(list(map(name, sorted(semantics.types))), '  ')}"
    for rule in semantics.rules:
        then = FALSE if rule.consequences is None else _claims(rule.consequences)
        yield f"type {_claims(rule.conditions)}: {then}"


def _claims(claims: Sequence[Claim]) -> str:
    items = []
    for number, (way, kind, atoms, same) in enumerate(claims, 1):
        value = f"?x{number}" if same is not None else _atoms(atoms) or f"[{kind and name(kind)}]"
        for each in (way, *([] if same is None else [same])):
            items.append(
                f"{'.'.join(map(name, each))}={value}" if each else value if same is not None else name(kind)
            )
    return items[0] if len(items) == 1 and not claims[0].way else f"[{', '.join(items)}]"


def tree(schema: Tree, trees: Container[str]) -> str:
    """A tree's declaration, with its features on its nodes."""
    equations = list(resolve(schema.equations, schema))
    meaning, stated = schema.meaning, None
    if meaning:
        stated = statement(equations, replace(meaning, equations=tuple(resolve(meaning.equations, schema))))
    values = stated.sides if stated else structures(equations)
    if values is None:  # Its features clash, so no sentence can use it. The equations are kept to show why.
        values, where = {}, constraints(equations, None)[1]
    else:
        apart = [owner for owner, value in values.items() if owner[1] is Side.INTERFACE or value.atoms]
        where = [f"{_path(Path(*owner))} = {_value(values.pop(owner))}" for owner in apart]

    def node(address: Address, indent: str) -> str:
        here = schema.nodes[address]
        label = _with_sides(_label(here, address, schema, trees), address, values, indent)
        daughters = [node((*address, i), indent + "  ") for i in range(1, len(here.children) + 1)]
        line = f"{label} {{ {'  '.join(daughters)} }}" if daughters else label
        if not daughters or (len(indent + line) <= WIDTH and "\n" not in line):
            return line
        return f"{label} {{\n" + "".join(f"{indent}  {daughter}\n" for daughter in daughters) + f"{indent}}}"

    head = f"tree {name(schema.name)}"
    if schema.sister:
        head += " @sister" if schema.sister is Direction.EITHER else f" @sister({schema.sister})"
    if schema.weight:
        head += f" @weight({schema.weight})"
    blocks = [block("where", where, "  ")] if where else []
    blocks += [means(meaning, stated, False, "  ")] if meaning else []
    return "\n  ".join([f"{head}:", node((), "  "), *blocks])


def _label(node: Node, address: Address, schema: Tree, trees: Container[str]) -> str:
    label = quoted(node.category) if node.kind is Kind.WORD else "|".join(map(name, node.categories))
    if node.kind is Kind.EMPTY and node.category in (EMPTY, ""):
        label = EMPTY
    label += _MARKS.get(node.kind, "")
    if node.name and schema.names[node.name] == address:
        label += f"#{name(node.name)}"
    if node.kind is Kind.EMPTY and node.category not in (EMPTY, ""):
        label += " @empty"
    if address == schema.head and address != schema.anchors[0]:
        label += " @head"
    if node.kind in (Kind.INNER, Kind.ANCHOR):
        admitted = ", ".join(name(other) for other in sorted(node.admits or ()) if other in trees)
        if admitted:
            label += f" @{'OA' if node.obligatory else 'SA'}({admitted})"
        elif node.admits is not None:
            label += " @NA"
        elif node.obligatory:
            label += " @OA"
    return label


def _with_sides(label: str, address: Address, values: dict[Owner, Value], indent: str) -> str:
    top, bottom = (values.get((address, side), Value()) for side in (Side.TOP, Side.BOTTOM))
    shown = [top, bottom] if bottom != Value() else [top] if top != Value() else []
    sides = [[f"?{name(side.variable)}"] * bool(side.variable) + _features(side) for side in shown]
    line = label + "".join(f" [{', '.join(items)}]" for items in sides)
    if len(indent + line) < WIDTH:
        return line
    margin = indent + " " * len(label)
    return label + f"\n{margin}".join(f" [{_filled(items, margin + '  ')}]" for items in sides)
