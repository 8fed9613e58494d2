"""Trees as XMG's XML."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping

from asptag.formats.meanings import statement
from asptag.formats.structures import Value, fresh, structures
from asptag.formats.xmg import meaning_markup
from asptag.formats.xmg.trees import SIDES
from asptag.formats.xmg.values import feature, indented, structure, text
from asptag.grammar.equations import Address, Side, gorn
from asptag.grammar.trees import Kind, Node, Tree


def node_names(tree: Tree, addressed: Iterable[Address]) -> dict[Address, str]:
    """A name for every node that the lexicon may speak of: anchors, and those that it gives by address."""
    names = {address: name for name, address in tree.names.items()}
    for address in tree.anchors:
        if address not in names:
            names[address] = fresh("anchor" if address == tree.lead else "coanchor", names.values(), "")
    for address in addressed:
        if address in tree.nodes and address not in names:
            names[address] = fresh(f"node{gorn(address)}", names.values())
    return names


def entry(tree: Tree, family: str, names: Mapping[Address, str], renamed: Mapping[str, str]) -> Iterator[str]:
    stated = statement(tree.equations, tree.meaning) if tree.meaning else None
    values = stated.sides if stated else structures(tree.equations) or {}

    def element(address: Address) -> Iterator[str]:
        node = tree.nodes[address]
        if node.kind is Kind.EMPTY:
            label = feature("phon", Value(atoms=("e" if node.category == "ε" else node.category,)), {})
        else:
            label = feature("cat", Value(atoms=node.categories), {})
        lines = list(label)
        for tag, side in SIDES.items():
            if value := values.get((address, side)):
                lines += feature(tag, value, renamed)
        name = f' name="{text(names[address])}"' if address in names else ""
        mark = "star" if tree.sister and not address else _node_type(node, address == tree.lead)
        yield f'<node type="{mark}"{name}>'
        yield from indented(("<narg><fs>", *indented(lines), "</fs></narg>"))
        for i in range(1, len(node.children) + 1):
            yield from indented(element((*address, i)))
        yield "</node>"

    reached = meaning_markup.interface(stated) if stated else values.get((None, Side.INTERFACE), Value())
    yield f'<entry name="{text(tree.name)}">'
    yield f"  <family>{text(family)}</family>"
    yield f"  <trace><class>{text(family)}</class></trace>"
    yield from indented((f'<tree id="{text(tree.name)}">', *indented(element(())), "</tree>"))
    yield from indented(meaning_markup.meaning(stated)) if stated else ()
    yield from indented(("<interface>", *indented(structure(reached, renamed)), "</interface>"))
    yield "</entry>"


def _node_type(node: Node, is_lead: bool) -> str:
    if node.kind is Kind.INNER:
        return "std" if node.is_site else "nadj"
    if node.kind is Kind.ANCHOR:
        return (("nadjcoanc", "coanchor"), ("nadjanc", "anchor"))[is_lead][node.is_site]
    return {Kind.SLOT: "subst", Kind.FOOT: "foot"}.get(node.kind, "lex")
