"""Trees and feature structures as XMG's XML."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from xml.sax.saxutils import escape

from asptag.errors import GrammarError
from asptag.formats.structures import Value, fresh, structures
from asptag.formats.xmg.trees import SIDES
from asptag.grammar.equations import Address, Side, gorn
from asptag.grammar.trees import Kind, Node, Tree

_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_ESCAPES = {'"': "&quot;", "\t": "&#9;", "\n": "&#10;", "\r": "&#13;"}


def text(string: str) -> str:
    """A string as it can stand in an attribute or between tags."""
    if _FORBIDDEN.search(string):
        raise GrammarError(f"XML cannot hold the control character in {string!r}")
    return escape(string, _ESCAPES)


def indented(lines: Iterable[str]) -> Iterator[str]:
    return ("  " + line for line in lines)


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


def structure(value: Value, renamed: Mapping[str, str]) -> Iterator[str]:
    opening = f'<fs coref="@{value.variable}"' if value.variable else "<fs"
    if not value.features:
        yield opening + "/>"
        return
    yield opening + ">"
    for name, inner in value.features:
        yield from indented(_feature(renamed.get(name, name), inner, renamed))
    yield "</fs>"


def _feature(name: str, value: Value, renamed: Mapping[str, str]) -> Iterator[str]:
    opening = f'<f name="{text(name)}">'
    symbols = "".join(f'<sym value="{text(atom)}"/>' for atom in value.atoms)
    if value.features or (name in SIDES and not value.atoms):
        yield from (opening, *indented(structure(value, renamed)), "</f>")
    elif len(value.atoms) > 1:
        coref = f' coref="@{value.variable}"' if value.variable else ""
        yield f"{opening}<vAlt{coref}>{symbols}</vAlt></f>"
    else:
        yield opening + (symbols or f'<sym varname="@{value.variable}"/>') + "</f>"


def entry(tree: Tree, family: str, names: Mapping[Address, str], renamed: Mapping[str, str]) -> Iterator[str]:
    values = structures(tree.equations) or {}

    def element(address: Address) -> Iterator[str]:
        node = tree.nodes[address]
        if node.kind is Kind.EMPTY:
            label = _feature("phon", Value(atoms=("e" if node.category == "ε" else node.category,)), {})
        else:
            label = _feature("cat", Value(atoms=node.categories), {})
        lines = list(label)
        for tag, side in SIDES.items():
            if value := values.get((address, side)):
                lines += _feature(tag, value, renamed)
        name = f' name="{text(names[address])}"' if address in names else ""
        yield f'<node type="{_node_type(node, address == tree.lead)}"{name}>'
        yield from indented(("<narg><fs>", *indented(lines), "</fs></narg>"))
        for i in range(1, len(node.children) + 1):
            yield from indented(element((*address, i)))
        yield "</node>"

    interface = structure(values.get((None, Side.INTERFACE), Value()), renamed)
    yield f'<entry name="{text(tree.name)}">'
    yield f"  <family>{text(family)}</family>"
    yield f"  <trace><class>{text(family)}</class></trace>"
    yield from indented((f'<tree id="{text(tree.name)}">', *indented(element(())), "</tree>"))
    yield from indented(("<interface>", *indented(interface), "</interface>"))
    yield "</entry>"


def _node_type(node: Node, is_lead: bool) -> str:
    if node.kind is Kind.INNER:
        return "std" if node.is_site else "nadj"
    if node.kind is Kind.ANCHOR:
        return (("nadjcoanc", "coanchor"), ("nadjanc", "anchor"))[is_lead][node.is_site]
    return {Kind.SLOT: "subst", Kind.FOOT: "foot"}.get(node.kind, "lex")
