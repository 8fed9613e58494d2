"""TuLiPA's XML: for each parse, both trees, the final features and the meaning."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from tempfile import TemporaryFile

from asptag.grammar.derivation import BareDerivation, DerivationNode
from asptag.grammar.derived import DerivedNode, derived_tree
from asptag.grammar.equations import Side, gorn
from asptag.grammar.trees import CATEGORY_FEATURE, Kind, Operation
from asptag.output.characters import digits, markup
from asptag.output.final_features import final_features
from asptag.output.result import Result
from asptag.semantics.graph import FrameGraph
from asptag.semantics.reading import NOT, Referent, reading, solved
from asptag.unification.frames import attributes, is_label, types_of

_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
_OPERATIONS = {Operation.SUBSTITUTION: "subst", Operation.ADJUNCTION: "adj", Operation.SISTER: "sister"}


def header() -> str:
    return _DECLARATION + "<corpus>\n"


def render(result: Result) -> Iterator[str]:
    attributes = _attributes(
        sentence=result.sentence,
        status=result.status.value,
        message=result.cause or None,
        count=digits(result.count),
        partial="true" if result.partial else None,
    )
    yield f"<parses{attributes}>\n"
    for derivation in result.derivations:
        lines = [" <parse>", "  <derivationTree>", *_derivation(derivation), "  </derivationTree>"]
        values = _Values(derivation)
        lines += ["  <derivedTree>", *_derived(derivation, values), "  </derivedTree>"]
        yield "\n".join([*lines, *_meaning(derivation, values), " </parse>", ""])
    yield "</parses>\n"


def footer() -> str:
    return "</corpus>\n"


def assemble(parts: Iterable[str]) -> Iterator[str]:
    """Yield the document. One sentence has `parses` as its root, as in TuLiPA, and several have `corpus`."""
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


def _derivation(derivation: BareDerivation) -> Iterator[str]:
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


def _derived(derivation: BareDerivation, values: _Values) -> Iterator[str]:
    uses = list(derivation.tree.walk())
    stack: list[tuple[DerivedNode | None, int]] = [(derived_tree(derivation), 3)]
    while stack:
        node, depth = stack.pop()
        if node is None:
            yield _margin(depth) + "</node>"
        elif node.kind is Kind.INNER:
            number, address = node.origins[0]
            choice = uses[number].anchored.tree.nodes[address].alternatives
            category = _atoms(node.label.split("|") if choice else [node.label])
            rest = values.features(values.graph.root((number, address, Side.TOP)))
            structure = f'<fs><f name="{CATEGORY_FEATURE}">{category}</f>{rest}</fs>'
            yield f'{_margin(depth)}<node type="std"><narg>{structure}</narg>'
            stack += [(None, depth), *((child, depth + 1) for child in reversed(node.children))]
        else:
            word = node.label if node.kind is Kind.WORD else ""
            yield f'{_margin(depth)}<node type="lex" value="{markup(word)}"><narg><fs/></narg></node>'


def _atoms(atoms: Iterable[str]) -> str:
    symbols = [f'<sym value="{markup(atom)}"/>' for atom in atoms]
    return symbols[0] if len(symbols) == 1 else f"<vAlt>{''.join(symbols)}</vAlt>"


class _Values:
    """Writes the values of one parse. A variable or a structure has one name throughout."""

    def __init__(self, derivation: BareDerivation) -> None:
        graph = solved(derivation)
        self.graph = final_features(derivation).graph if graph is None else graph
        self._names: dict[int, str] = {}

    def name(self, cell: int) -> str:
        return self._names.setdefault(self.graph.find(cell), f"@V{len(self._names) + 1}")

    def symbol(self, cell: int) -> str:
        if is_label(self.graph.content(cell)):
            return _atoms([f"L{self.name(cell)[2:]}"])
        return f'<sym varname="{self.name(cell)}"/>'

    def features(self, root: int) -> str:
        """Return a node's `f` elements, except the one for its category."""
        pairs = [pair for pair in attributes(self.graph.content(root)).items() if pair[0] != CATEGORY_FEATURE]
        return "".join(self.written(pairs, set()))

    def written(self, pairs: Sequence[tuple[str | None, int]], seen: set[int]) -> Iterator[str]:
        """Yield the XML of each value, inside an `f` element if it has a name.

        A structure that was already written is only referred to, so cyclic structures end.
        """
        stack: list[str | tuple[str | None, int]] = list(reversed(pairs))
        while stack:
            if isinstance(item := stack.pop(), str):
                yield item
                continue
            if item[0] is not None:
                yield f'<f name="{markup(item[0])}">'
                stack.append("</f>")
            cell = self.graph.find(item[1])
            content = self.graph.content(cell)
            if is_label(content) or (content is None and item[0] is not None):
                yield self.symbol(cell)
            elif isinstance(content, frozenset):
                yield _atoms(sorted(content))
            elif cell in seen or content is None:
                yield f'<fs coref="{self.name(cell)}"/>'
            else:
                seen.add(cell)
                types = "".join(f'<type val="{markup(name)}"/>' for name in sorted(types_of(content)))
                yield f'<fs coref="{self.name(cell)}">' + f"<ctype>{types}</ctype>" * bool(types)
                stack += ["</fs>", *reversed(attributes(content).items())]


def _meaning(derivation: BareDerivation, values: _Values) -> Iterator[str]:
    if not isinstance(graph := values.graph, FrameGraph):
        return
    found = reading(derivation, graph)

    def symbols(row: Iterable[Referent], cells: Sequence[int]) -> list[str]:
        return [
            values.symbol(cells[each]) if isinstance(each, int) else _atoms(each.split("|")) for each in row
        ]

    yield "  <semantics>"
    for label, predicate, *arguments in found.literals:
        negated = str(predicate).startswith(NOT)
        parts = symbols(
            [label, str(predicate).removeprefix(NOT) if negated else predicate, *arguments], found.variables
        )
        tags = ["label", "predicate", *["arg"] * len(arguments)]
        inner = "".join(f"<{tag}>{part}</{tag}>" for tag, part in zip(tags, parts, strict=True))
        yield f'   <literal negated="{"yes" if negated else "no"}">{inner}</literal>'
    for pair in found.scopes:
        yield f"   <semdominance>{''.join(symbols(pair, found.variables))}</semdominance>"
    yield from ("  </semantics>", "  <specified_semantics/>", "  <frame>")
    seen: set[int] = set()
    for cell in found.cells:
        if cell not in seen and isinstance(graph.content(cell), dict):
            yield "   " + "".join(values.written([(None, cell)], seen))
    for name, *arguments in found.relations:
        inner = "".join(symbols(arguments, found.cells))
        yield f"   <relation{_attributes(name=str(name))}>{inner}</relation>"
    yield "  </frame>"
