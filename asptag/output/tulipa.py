"""TuLiPA's XML: for each parse, the derivation tree, and the derived tree with its final features."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from tempfile import TemporaryFile

from asptag.grammar.derivation import Derivation, DerivationNode
from asptag.grammar.derived import DerivedNode, derived_tree
from asptag.grammar.equations import gorn
from asptag.grammar.trees import CATEGORY_FEATURE, Kind, Operation
from asptag.output.characters import digits, markup
from asptag.output.final_features import final_features
from asptag.output.result import Result
from asptag.unification.graph import FeatureGraph

_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
_OPERATIONS = {Operation.SUBSTITUTION: "subst", Operation.ADJUNCTION: "adj", Operation.SISTER: "sister"}


def header() -> str:
    return _DECLARATION + "<corpus>\n"


def render(result: Result) -> Iterator[str]:
    attributes = _attributes(
        sentence=result.sentence,
        status=result.status.value,
        message=result.message or None,
        count=digits(result.count),
        partial="true" if result.partial else None,
    )
    yield f"<parses{attributes}>\n"
    for derivation in result.derivations:
        lines = [" <parse>", "  <derivationTree>", *_derivation(derivation), "  </derivationTree>"]
        lines += ["  <derivedTree>", *_derived(derivation), "  </derivedTree>", " </parse>", ""]
        yield "\n".join(lines)
    yield "</parses>\n"


def footer() -> str:
    return "</corpus>\n"


def assemble(parts: Iterable[str]) -> Iterator[str]:
    """A lone sentence's `parses` is the root, as TuLiPA has it. Only several need a `corpus` around them."""
    parts = iter(parts)
    sentences, tail, mark = 0, "", "<parses "
    with TemporaryFile("w+", encoding="utf-8") as held:
        for part in parts:
            held.write(part)
            sentences += (tail + part).count(mark)
            tail = (tail + part)[1 - len(mark) :]
            if sentences > 1:
                break
        yield _DECLARATION if sentences == 1 else header()
        held.seek(0)
        yield from held
    yield from parts
    if sentences != 1:
        yield footer()


def _attributes(**values: str | None) -> str:
    return "".join(f' {name}="{markup(value)}"' for name, value in values.items() if value is not None)


def _margin(depth: int) -> str:
    return " " * min(depth, 40)


def _derivation(derivation: Derivation) -> Iterator[str]:
    stack: list[tuple[DerivationNode | None, str, int]] = [(derivation.tree, "", 3)]
    while stack:
        node, how, depth = stack.pop()
        if node is None:
            yield _margin(depth) + "</tree>"
            continue
        anchors = " ".join(map(str, node.anchors))
        ours = _attributes(anchors=anchors, variant=node.anchored.variant or None)
        yield f"{_margin(depth)}<tree{_attributes(id=node.name)}{how}{ours}{'>' if node.children else '/>'}"
        if node.children:
            stack.append((None, "", depth))
        for operation, address, child, place in reversed(node.children):
            after = str(place) if operation is Operation.SISTER else None
            how = _attributes(op=_OPERATIONS[operation], node=gorn(address), place=after)
            stack.append((child, how, depth + 1))


def _derived(derivation: Derivation) -> Iterator[str]:
    features = final_features(derivation)
    uses = list(derivation.tree.walk())
    names: dict[int, str] = {}
    stack: list[tuple[DerivedNode | None, int]] = [(derived_tree(derivation), 3)]
    while stack:
        node, depth = stack.pop()
        if node is None:
            yield _margin(depth) + "</node>"
        elif node.kind is Kind.INNER:
            number, address = node.origins[0]
            choice = uses[number].anchored.tree.nodes[address].alternatives
            category = _atoms(node.label.split("|") if choice else [node.label])
            rest = "".join(_features(features.graph, features.cell(node), names))
            structure = f'<fs><f name="{CATEGORY_FEATURE}">{category}</f>{rest}</fs>'
            yield f'{_margin(depth)}<node type="std"><narg>{structure}</narg>'
            stack += [(None, depth), *((child, depth + 1) for child in reversed(node.children))]
        else:
            word = node.label if node.kind is Kind.WORD else ""
            yield f'{_margin(depth)}<node type="lex" value="{markup(word)}"><narg><fs/></narg></node>'


def _atoms(atoms: Iterable[str]) -> str:
    symbols = [f'<sym value="{markup(atom)}"/>' for atom in atoms]
    return symbols[0] if len(symbols) == 1 else f"<vAlt>{''.join(symbols)}</vAlt>"


def _features(graph: FeatureGraph, root: int, names: dict[int, str]) -> Iterator[str]:
    """A node's `f` elements. A structure met again in the node is only named, so cycles end."""
    stack: list[str | tuple[str, int]] = []
    if isinstance(content := graph.content(root), dict):
        stack += sorted((pair for pair in content.items() if pair[0] != CATEGORY_FEATURE), reverse=True)
    seen = set()
    while stack:
        if isinstance(item := stack.pop(), str):
            yield item
            continue
        yield f'<f name="{markup(item[0])}">'
        stack.append("</f>")
        cell = graph.find(item[1])
        content = graph.content(cell)
        if isinstance(content, frozenset):
            yield _atoms(sorted(content))
            continue
        name = names.setdefault(cell, f"@V{len(names) + 1}")
        if content is None:
            yield f'<sym varname="{name}"/>'
        elif cell in seen:
            yield f'<fs coref="{name}"/>'
        else:
            seen.add(cell)
            yield f'<fs coref="{name}">'
            stack += ["</fs>", *sorted(content.items(), reverse=True)]
