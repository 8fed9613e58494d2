"""Unifying the frames of anchored trees and derivations."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import replace

from asptag.grammar.anchored import Anchored, resolve
from asptag.grammar.derivation import BareDerivation, DerivationNode
from asptag.grammar.equations import Address, Equation, Path, Side
from asptag.grammar.meaning import Argument, Meaning, TypeRule, variable
from asptag.grammar.trees import Operation
from asptag.unification.frames import HIDDEN, TypedGraph
from asptag.unification.graph import Content
from asptag.unification.hierarchy import Hierarchy

_ATOM = "\0="

NodeSide = tuple[int, Address, Side]
"""A side of a node of a derivation's elementary tree. The trees are numbered in the order of `walk`."""


def equations(anchored: Anchored) -> Iterator[Equation]:
    """All of an anchored tree's equations and its meanings', with a variable in place of each label."""
    tree, entry = anchored.tree, anchored.entry
    yield from _labelled(resolve(tree.equations, tree), tree.meaning, "")
    if tree.meaning:
        yield from _labelled(resolve(tree.meaning.equations, tree), tree.meaning, "")
    if entry:
        own = (*entry.equations, *(entry.meaning.equations if entry.meaning else ()))
        yield from _labelled(
            resolve(own, tree, anchored.anchors[0].address, "entry:"), entry.meaning, "entry:"
        )
    yield from replace(anchored, entry=None).lexical_equations()


def _labelled(given: Iterable[Equation], meaning: Meaning | None, prefix: str) -> Iterator[Equation]:
    labels = {frozenset([label]): label for label in meaning.labels} if meaning else {}
    for equation in given:
        label = None if isinstance(equation.right, Path) else labels.get(equation.right)
        yield equation if label is None else replace(equation, right=variable(prefix + HIDDEN + label))


class FrameGraph(TypedGraph):
    """The features and frames of anchored trees and of whole derivations."""

    def use(self, anchored: Anchored, scope: Hashable = None) -> bool:
        """Add an anchored tree with its meanings."""
        consistent = self.add(equations(anchored), scope)
        for prefix, meaning in anchored.meanings():
            for label in meaning.labels:
                cell = self.root((scope, prefix + HIDDEN + label, Side.VARIABLE))
                consistent &= self.unify(cell, self.label())
            nodes = (*meaning.frames, *(each for _, arguments in meaning.relations for each in arguments))
            self._mark([self.value(each, meaning, prefix, scope) for each in nodes])
        return consistent

    def label(self) -> int:
        """A new constant, which is equal to nothing else."""
        return self._new(frozenset([f"{HIDDEN}{len(self)}"]))

    def value(self, argument: Argument, meaning: Meaning, prefix: str, scope: Hashable) -> int:
        """Return the cell of a variable, label or atom that occurs in a meaning."""
        if isinstance(argument, Path):
            return self.root((scope, f"{prefix}{argument.owner}", Side.VARIABLE))
        if argument in meaning.labels:
            return self.root((scope, prefix + HIDDEN + argument, Side.VARIABLE))
        return self._new(frozenset([argument]))

    def derive(self, derivation: BareDerivation) -> bool:
        """Add a whole derivation. The scope of each of its trees is its number in the order of `walk`."""
        uses = list(derivation.tree.walk())
        done = [self.use(use.anchored, number) for number, use in enumerate(uses)]
        done.append(self.add(resolve(derivation.start_equations, uses[0].anchored.tree, (), "start:"), 0))
        done += [self.unify(self.root(first), self.root(second)) for first, second in joins(derivation.tree)]
        return all(done) and self.close()


class LenientGraph(FrameGraph):
    """A graph in which everything unifies, and whose clashes can be asked for afterwards.

    Atoms are held as features, as types are, so that a cell can hold several.
    """

    def __init__(self, hierarchy: Hierarchy) -> None:
        super().__init__(hierarchy)
        self._broken: dict[int, TypeRule] = {}

    def _new(self, content: Content) -> int:
        if isinstance(content, frozenset):
            content = {_ATOM + HIDDEN.join(sorted(content)): super()._new(None)}
        return super()._new(content)

    def _tolerates(self, cell: int, broken: TypeRule) -> bool:
        self._broken.setdefault(cell, broken)
        return True

    def choices(self, cell: int) -> list[frozenset[str]]:
        """Return the sets of atoms that were unified into the cell. Its value must be in all of them."""
        content = self.content(cell)
        texts = (name[len(_ATOM) :] for name in content or () if name.startswith(_ATOM))
        return [frozenset([text] if text[:1] == HIDDEN else text.split(HIDDEN)) for text in texts]

    def atoms(self, cell: int) -> frozenset[str]:
        return frozenset.intersection(*choices) if (choices := self.choices(cell)) else frozenset()

    def clashes(self) -> dict[int, TypeRule | None]:
        """The cells that break a type rule, with the rule, and those whose values do not unify."""
        found: dict[int, TypeRule | None] = {self.find(cell): rule for cell, rule in self._broken.items()}
        for cell, content in self.structures():
            if (choices := self.choices(cell)) and (len(choices) < len(content) or not self.atoms(cell)):
                found.setdefault(cell, None)
        return found


def joins(tree: DerivationNode) -> Iterator[tuple[NodeSide, NodeSide]]:
    """The pairs of feature structures that a derivation unifies."""
    top, bottom = Side.TOP, Side.BOTTOM
    for number, use in enumerate(tree.walk()):
        unsplit = dict(use.anchored.tree.nodes)
        child = number + 1
        for operation, address, guest, _ in use.children:
            yield (number, address, bottom if operation is Operation.SISTER else top), (child, (), top)
            if (foot := guest.anchored.tree.foot) is not None:
                yield (number, address, bottom), (child, foot, bottom)
                del unsplit[address]
            child += guest.nodes
        for address in unsplit:
            yield (number, address, top), (number, address, bottom)
