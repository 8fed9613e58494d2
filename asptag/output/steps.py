"""A derivation step by step: its elementary trees, and then the tree as each operation leaves it.

One tree grows from the root of the derivation. A tree's slots are filled before anything adjoins to it.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from asptag.grammar.derivation import Attachment, BareDerivation, DerivationNode
from asptag.grammar.derived import DerivedNode, Origin, Part, combined, derived_tree
from asptag.grammar.equations import Side, gorn
from asptag.grammar.trees import Kind, Operation
from asptag.output.characters import visible
from asptag.output.figures import derived_figure, node_label
from asptag.output.layout import Figure
from asptag.output.matrices import Matrices
from asptag.unification.graph import FeatureGraph

_MARKS = {Kind.SLOT: "↓", Kind.FOOT: "*"}
_VERBS = {
    Operation.SUBSTITUTION: "Substitute {} at",
    Operation.ADJUNCTION: "Adjoin {} at",
    Operation.SISTER: "Adjoin {} as a sister under",
}


class Step(NamedTuple):
    title: str
    figures: Sequence[Figure]


@dataclass(frozen=True, repr=False)
class DerivationSteps:
    """The steps of a derivation. Printing draws them, and so does Jupyter."""

    derivation: BareDerivation
    features: tuple[str, ...] = ()

    def __iter__(self) -> Iterator[Step]:
        return _Growth(self.derivation, self.features).steps()

    def __repr__(self) -> str:
        from asptag.output import text

        return "\n".join(text.steps(self))

    def _repr_svg_(self) -> str:
        from asptag.output import svg

        return "".join(svg.assemble(svg.steps(self)))


class _Growth:
    """A derivation under way. Its trees are known by their numbers in `derivation.tree.walk()`."""

    def __init__(self, derivation: BareDerivation, features: tuple[str, ...]) -> None:
        self._derivation, self._features = derivation, features
        self._uses = list(derivation.tree.walk())
        self._words = {n.origins[0]: n.label for n in derived_tree(derivation).walk() if n.position}
        self._graph = FeatureGraph()
        self._matrices = Matrices(self._graph, features)
        for number, use in enumerate(self._uses if features else ()):
            self._graph.add(use.anchored.equations(), number)

    def steps(self) -> Iterator[Step]:
        order = [0, *(guest for *_, guest in self._operations())]
        trees = [self._tree({number}) for number in order]
        figures = self._figures(trees, elementary=True)
        for tree, number in zip(trees, order, strict=True):
            figures[tree].caption = visible(self._uses[number].name)
        yield Step("The elementary trees", [figures[tree] for tree in trees])

        done = {0}
        for count, (host, attachment, guest) in enumerate(self._operations(), 1):
            done.add(guest)
            self._unify(host, attachment, guest)
            figures = self._figures([tree := self._tree(done)])
            for node, figure in figures.items():
                figure.new = any(number == guest for number, _ in node.origins)
                figure.site = figure.new and (host, attachment.address) in node.origins
            site = self._uses[host].anchored.tree.nodes[attachment.address]
            place = visible(f"{'|'.join(site.categories)} ({gorn(attachment.address)})")
            action = _VERBS[attachment.operation].format(self._name(attachment.child))
            yield Step(f"Step {count}. {action} {place} of {self._name(self._uses[host])}", [figures[tree]])
        if self._features:
            final = derived_figure(self._derivation, self._features)
            yield Step(f"Step {len(done)}. Unify the top and the bottom of every node", [final])

    def _name(self, use: DerivationNode) -> str:
        words = node_label(use, self._derivation.tokens)[0]
        return visible(use.name) + f"[{words}]" * bool(use.anchors)

    def _guests(self, host: int) -> Iterator[tuple[Attachment, int]]:
        guest = host + 1
        for attachment in self._uses[host].children:
            yield attachment, guest
            guest += attachment.child.nodes

    def _operations(self) -> Iterator[tuple[int, Attachment, int]]:
        def waiting(host: int) -> list[tuple[int, Attachment, int]]:
            own = sorted(self._guests(host), key=lambda pair: pair[0].operation is not Operation.SUBSTITUTION)
            return [(host, attachment, guest) for attachment, guest in reversed(own)]

        stack = waiting(0)
        while stack:
            yield (operation := stack.pop())
            stack += waiting(operation[2])

    def _tree(self, done: set[int]) -> DerivedNode:
        """Return what these trees build. The first of them is the root, and each other has its host here."""
        parts: dict[int, Part] = {}
        for number in sorted(done, reverse=True):
            attached = [(each, parts.pop(guest)) for each, guest in self._guests(number) if guest in done]
            parts[number] = combined(self._uses[number].anchored.tree, attached, number)
        return parts[min(done)].root

    def _cell(self, origin: Origin, side: Side) -> int:
        return self._graph.root((*origin, side))

    def _unify(self, host: int, attachment: Attachment, guest: int) -> None:
        site, root, foot = (host, attachment.address), (guest, ()), attachment.child.anchored.tree.foot
        top, bottom = self._cell(site, Side.TOP), self._cell(site, Side.BOTTOM)
        if foot is not None:
            meeting = [(top, root, Side.TOP), (bottom, (guest, foot), Side.BOTTOM)]
        elif attachment.operation is Operation.SISTER:
            meeting = [(bottom, root, Side.TOP), (bottom, root, Side.BOTTOM)]
        else:
            meeting = [(top, root, Side.TOP), (bottom, root, Side.TOP)]
        for cell, origin, side in meeting:
            self._graph.unify(cell, self._cell(origin, side))

    def _figures(self, trees: Sequence[DerivedNode], elementary: bool = False) -> dict[DerivedNode, Figure]:
        figures = {node: self._figure(node, elementary) for tree in trees for node in tree.walk()}
        sides = []
        for node, figure in figures.items():
            figure.children = [figures[child] for child in node.children]
            if node.kind is Kind.INNER:
                # An adjunction leaves the first origin's top here, over the last one's bottom.
                sides.append((figure, "t", self._cell(node.origins[0], Side.TOP)))
                sides.append((figure, "b", self._cell(node.origins[-1], Side.BOTTOM)))
        if self._features:
            self._matrices.attach(sides)
        return figures

    def _figure(self, node: DerivedNode, elementary: bool) -> Figure:
        number, address = node.origins[0]
        if node.kind is not Kind.INNER:
            label = self._words[number, address] if node.kind is Kind.WORD else node.label or "ε"
            return Figure(visible(label), word=True)
        own = self._uses[number].anchored.tree.nodes[address]
        label = visible(node.label) + _MARKS.get(own.kind, "") * (len(node.origins) == 1)
        if elementary and own.kind not in _MARKS and (own.obligatory or own.admits is not None):
            label += " @OA" if own.obligatory else " @SA" if own.admits else " @NA"
        return Figure(label)
