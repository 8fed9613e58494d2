"""Elementary trees with their features, as text and as SVG. The notation is that of .tag files."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from textwrap import wrap

from asptag.formats.structures import Value, structures
from asptag.grammar.equations import Address, Side, gorn
from asptag.grammar.trees import Kind, Node, Operation
from asptag.output import svg
from asptag.output.characters import columns, visible
from asptag.output.drawing import draw, terminal_width
from asptag.output.layout import Figure
from asptag.workbench.catalogue import Exhibit, Section
from asptag.workbench.entries import place

_MARKS = {Kind.SLOT: "!", Kind.FOOT: "*", Kind.ANCHOR: "+"}
_KINDS = {Operation.SUBSTITUTION: "initial", Operation.ADJUNCTION: "auxiliary", Operation.SISTER: "sister"}

_Features = dict[tuple[Address | None, Side], list[str]]


def as_text(sections: Sequence[Section], features: bool = True) -> Iterator[str]:
    blocks = (block for section in sections for block in _blocks(section, features))
    for number, block in enumerate(filter(None, blocks)):
        yield "\n" * bool(number) + "".join(visible(line).rstrip() + "\n" for line in block)


def as_svg(sections: Sequence[Section], features: bool = True) -> Iterator[str]:
    def panels() -> Iterator[str]:
        for section in sections:
            if section.heading:
                yield svg.panel([], section.heading)
            for exhibit in section.exhibits:
                found = _features(exhibit) if features else {}
                lines = [title(exhibit)] + ["Its features clash."] * (found is None)
                lines += [f"interface: {item}" for item in (found or {}).get((None, Side.INTERFACE), ())]
                yield svg.panel([_figure(exhibit, (), found or {})], lines)

    return svg.assemble(panels())


def title(exhibit: Exhibit) -> str:
    tree = exhibit.anchored.tree
    notes = [_KINDS[tree.operation] + f" ({tree.sister})" * bool(tree.sister)]
    notes += [f"weight {exhibit.anchored.weight}"] * bool(exhibit.anchored.weight)
    notes += [place(tree.source)] * bool(tree.source)
    return f"Tree {tree.name}: {', '.join(notes)}"


def _blocks(section: Section, features: bool) -> Iterator[Sequence[str]]:
    yield section.heading
    width = terminal_width()
    for exhibit in section.exhibits:
        yield [title(exhibit), *(f"  {line}" for line in draw(_figure(exhibit, (), {}), width - 2))]
        if features:
            yield list(_table(exhibit, width))


def _table(exhibit: Exhibit, width: int) -> Iterator[str]:
    if (found := _features(exhibit)) is None:
        yield "  Its features clash; `asptag check` says where."
        return
    nodes = exhibit.anchored.tree.nodes
    names = {a: "" if a is None else f"{nodes[a].name or nodes[a].category} ({gorn(a)})" for a, _ in found}
    for (address, side), items in found.items():
        padding = " " * (max(map(columns, names.values())) - columns(names[address]))
        label = f"  {names[address]}{padding}  {side + ':':7} "
        room = max(30, width - columns(label))
        lines = wrap(f"[{', '.join(items)}]", room, break_long_words=False, break_on_hyphens=False)
        yield from (label + lines[0], *(" " * (columns(label) + 1) + line for line in lines[1:]))


def _features(exhibit: Exhibit) -> _Features | None:
    """The items of each structure that has any, in reading order."""
    if (values := structures(exhibit.anchored.equations())) is None:
        return None
    owners: list[tuple[Address | None, Side]] = [
        (address, side) for address in exhibit.anchored.tree.nodes for side in (Side.TOP, Side.BOTTOM)
    ]
    owners.append((None, Side.INTERFACE))
    return {owner: items for owner in owners if owner in values and (items := _items(values[owner]))}


def _items(value: Value) -> list[str]:
    own = [f"?{value.variable}"] * bool(value.variable) + ["|".join(sorted(value.atoms))] * bool(value.atoms)
    return own + [f"{name}={_text(inner)}" for name, inner in value.features]


def _text(value: Value) -> str:
    inner = ", ".join(f"{name}={_text(below)}" for name, below in value.features)
    content = f"[{inner}]" if inner else "|".join(sorted(value.atoms))
    return " & ".join(filter(None, [value.variable and f"?{value.variable}", content])) or "[]"


def _label(node: Node) -> str:
    if node.kind in (Kind.WORD, Kind.EMPTY):
        return f"'{node.category}'" if node.kind is Kind.WORD else node.category or "ε"
    label = "|".join(node.categories) + _MARKS.get(node.kind, "")
    if node.name and node.name != node.category:
        # XTAG's names are the category with a subscript.
        named = node.name.startswith(f"{node.category}_")
        label = node.name + _MARKS.get(node.kind, "") if named else f"{label}#{node.name}"
    admitted = f"({', '.join(sorted(node.admits))})" if node.admits else ""
    if node.obligatory or admitted:
        return f"{label} @{'OA' if node.obligatory else 'SA'}{admitted}"
    return label + " @NA" * (node.kind in (Kind.INNER, Kind.ANCHOR) and not node.is_site)


def _figure(exhibit: Exhibit, address: Address, features: _Features) -> Figure:
    node = exhibit.anchored.tree.nodes[address]
    lines = [_label(node)]
    for side in (Side.TOP, Side.BOTTOM):
        if items := features.get((address, side)):
            lines += wrap(f"{side}: [{', '.join(items)}]", 32, break_long_words=False, break_on_hyphens=False)
    children = [_figure(exhibit, (*address, i), features) for i in range(1, len(node.children) + 1)]
    if address in exhibit.words:
        children.append(Figure(visible(exhibit.words[address]), word=True))
    return Figure("\n".join(map(visible, lines)), children, word=node.kind in (Kind.WORD, Kind.EMPTY))
