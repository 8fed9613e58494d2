"""Elementary trees with their features and meanings, as text, SVG and LaTeX, in the notation of .tag."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from dataclasses import replace
from textwrap import wrap

from asptag.errors import Source
from asptag.formats.meanings import Statement, split_types, statement
from asptag.formats.structures import Value, structures
from asptag.grammar.equations import Address, Side, gorn
from asptag.grammar.trees import Kind, Node, Operation
from asptag.output import latex, meaning, svg
from asptag.output.characters import columns, visible
from asptag.output.drawing import draw, terminal_width
from asptag.output.layout import Figure
from asptag.output.matrices import Matrices, lacking
from asptag.output.meaning import Matrix, Shown
from asptag.semantics.reading import NOT
from asptag.unification.graph import FeatureGraph
from asptag.workbench.catalogue import Exhibit, Section
from asptag.workbench.entries import place

_MARKS = {Kind.SLOT: "!", Kind.FOOT: "*", Kind.ANCHOR: "+"}
_KINDS = {Operation.SUBSTITUTION: "initial", Operation.ADJUNCTION: "auxiliary", Operation.SISTER: "sister"}

_Features = dict[tuple[Address | None, Side], list[str]]
Wanted = bool | tuple[str, ...]
"""Whether to show features, or the names of those to show as matrices."""


def as_text(sections: Sequence[Section], features: Wanted = True) -> Iterator[str]:
    blocks = (block for section in sections for block in _blocks(section, features))
    for number, block in enumerate(filter(None, blocks)):
        yield "\n" * bool(number) + "".join(visible(line).rstrip() + "\n" for line in block)


def as_svg(sections: Sequence[Section], features: Wanted = True) -> Iterator[str]:
    return svg.assemble(svg.panel(*parts) for parts in _panels(sections, features))


def as_latex(sections: Sequence[Section], features: Wanted = True) -> Iterator[str]:
    """A document with a page for each tree. A section's heading stands over its first tree."""
    yield latex.header()
    heading: list[str] = []
    for figures, lines, shown in _panels(sections, features):
        heading += map(visible, lines)
        if figures:
            yield latex.panel(figures, heading, shown)
            heading = []
    yield latex.panel([], heading) * bool(heading) + latex.footer()


WRITERS = {"text": as_text, "svg": as_svg, "latex": as_latex}


def _panels(
    sections: Sequence[Section], features: Wanted
) -> Iterator[tuple[list[Figure], Sequence[str], Shown]]:
    for section in sections:
        if section.heading:
            yield (
                list(section.fragments),
                [_folderless(line, section.sources) for line in section.heading],
                Shown(),
            )
        for exhibit in section.exhibits:
            found, shown = _features(exhibit) if features else ({}, Shown())
            lines = [_folderless(title(exhibit), [exhibit.anchored.tree.source]), *_notes(exhibit, 100)]
            lines += ["Its features clash."] * (found is None)
            lines += [f"interface: {item}" for item in (found or {}).get((None, Side.INTERFACE), ())]
            figure = _figure(exhibit, (), (features is True and found) or {})
            yield [_with_matrices(figure, exhibit, features)], lines, shown


def _folderless(line: str, sources: Sequence[Source | None]) -> str:
    """Cut the places in a line down to their files' names, since a picture is read on other machines."""
    for source in filter(None, sources):
        line = line.replace(place(source), os.path.basename(place(source)))
    return line


def _with_matrices(figure: Figure, exhibit: Exhibit, features: Wanted) -> Figure:
    graph = FeatureGraph()
    if isinstance(features, tuple) and graph.add(exhibit.anchored.equations()):
        nodes: dict[Address, Figure] = {(): figure}
        for address in list(exhibit.anchored.tree.nodes)[1:]:
            nodes[address] = nodes[address[:-1]].children[address[-1] - 1]
        sides = [(at, side) for at in nodes for side in (Side.TOP, Side.BOTTOM)]
        Matrices(graph, features).attach([(nodes[at], s[0], graph.root((None, at, s))) for at, s in sides])
    return figure


def absent_features(sections: Sequence[Section], features: Sequence[str]) -> list[str]:
    """Return a line that names the wanted features that none of these trees has, if there are any."""

    def cells(exhibit: Exhibit) -> list[tuple[FeatureGraph, int]]:
        (graph := FeatureGraph()).add(exhibit.anchored.equations())
        return [(graph, cell) for cell in graph.roots.values()]

    return lacking(features, (cell for each in sections for shown in each.exhibits for cell in cells(shown)))


def title(exhibit: Exhibit) -> str:
    tree = exhibit.anchored.tree
    notes = [_KINDS[tree.operation] + f" ({tree.sister})" * bool(tree.sister)]
    notes += [f"weight {exhibit.anchored.weight}"] * bool(exhibit.anchored.weight)
    notes += [place(tree.source)] * bool(tree.source)
    return f"Tree {tree.name}: {', '.join(notes)}"


def _notes(exhibit: Exhibit, width: int) -> list[str]:
    text = f"Classes: {', '.join(exhibit.classes)}" * bool(exhibit.classes)
    lines = wrap(text, width, subsequent_indent="  ", break_long_words=False, break_on_hyphens=False)
    return lines + [f"Example: {exhibit.example}"] * bool(exhibit.example)


def _blocks(section: Section, features: Wanted) -> Iterator[Sequence[str]]:
    yield section.heading
    width = terminal_width()
    yield from ([f"  {line}" for line in draw(figure, width - 2)] for figure in section.fragments)
    for exhibit in section.exhibits:
        figure = _with_matrices(_figure(exhibit, (), {}), exhibit, features)
        yield [title(exhibit), *_notes(exhibit, width), *(f"  {line}" for line in draw(figure, width - 2))]
        if features:
            found, shown = _features(exhibit)
            yield list(_table(exhibit, found, width)) if features is True or found is None else []
            if lines := meaning.as_text(shown):
                names = "".join(f" {each.name}" for _, each in exhibit.anchored.meanings() if each.name)
                yield [f"  Meaning{names}:", *(f"    {line}" for line in lines)]


def _table(exhibit: Exhibit, found: _Features | None, width: int) -> Iterator[str]:
    if found is None:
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


def _features(exhibit: Exhibit) -> tuple[_Features | None, Shown]:
    """Return the items of each non-empty structure in reading order (None for a clash), and the meaning."""
    anchored, shown = exhibit.anchored, Shown()
    if not anchored.meanings():
        values = structures(anchored.equations())
    elif stated := statement(anchored.equations(), anchored.meaning()):
        values, shown = stated.sides, _shown(stated)
    else:
        values = None
    if values is None:
        return None, shown
    owners: list[tuple[Address | None, Side]] = [
        (address, side) for address in exhibit.anchored.tree.nodes for side in (Side.TOP, Side.BOTTOM)
    ]
    owners.append((None, Side.INTERFACE))
    return {owner: items for owner in owners if owner in values and (items := _items(values[owner]))}, shown


def _shown(stated: Statement) -> Shown:
    def matrix(value: Value) -> Matrix:
        types, attributes = split_types(value)
        rows = tuple((visible(name), matrix(inner)) for name, inner in attributes)
        tag, atom = value.variable and f"?{value.variable}", visible("|".join(value.atoms))
        return Matrix(tag, tuple(map(visible, types)), rows, atom)

    values = [*stated.frames, *(replace(value, variable=name) for name, value in stated.bindings)]
    relations = ([name, *map(_text, arguments)] for name, arguments in stated.relations)
    literals = (
        [_text(label), NOT * negated + _text(predicate), *map(_text, arguments)]
        for (label, predicate, *arguments), negated in stated.literals
    )
    formulas = meaning.formulas(relations, literals, (list(map(_text, pair)) for pair in stated.scopes))
    return Shown([matrix(value) for value in values if value.features or value.atoms], formulas)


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
