"""Unifying frames: feature structures, and the type rules that then apply to them."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import replace

from asptag import limits
from asptag.errors import LimitError
from asptag.grammar.anchored import Anchored, resolve
from asptag.grammar.derivation import BareDerivation, DerivationNode
from asptag.grammar.equations import Address, Equation, Path, Side
from asptag.grammar.meaning import TYPE, Argument, Claim, Meaning, TypeRule, Way, variable
from asptag.grammar.trees import Operation
from asptag.semantics.hierarchy import Hierarchy
from asptag.unification.graph import Content, FeatureGraph

HIDDEN = "\0"
"""The prefix of the features that are not attributes, and of the atoms that stand for fresh labels."""
FRAME = "\0frame"
"""Marks the nodes of frames: type rules do not apply to the features of a tree's nodes."""
_APPLIED = "\0rule"
_ATOM = "\0="

NodeSide = tuple[int, Address, Side]
"""A side of a node of a derivation's elementary tree. The trees are numbered in the order of `walk`."""


def rule_mark(number: int) -> str:
    """The feature that says that a rule has been applied to a node."""
    return f"{_APPLIED}{number}"


def types_of(content: Content) -> frozenset[str]:
    names = content if isinstance(content, dict) else ()
    return frozenset([name[len(TYPE) :] for name in names if name.startswith(TYPE)])


def attributes(content: Content) -> dict[str, int]:
    return {k: v for k, v in sorted(content.items()) if k[:1] != HIDDEN} if isinstance(content, dict) else {}


def is_label(content: Content) -> bool:
    return isinstance(content, frozenset) and min(content).startswith(HIDDEN)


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


class FrameGraph(FeatureGraph):
    """Feature structures among which are frames. Call `close` after unifying."""

    def __init__(self, hierarchy: Hierarchy) -> None:
        super().__init__()
        self.hierarchy = hierarchy

    def __len__(self) -> int:
        return len(self._parent)

    def new(self, content: Content) -> int:
        return self._new(content)

    def structures(self) -> Iterator[tuple[int, dict[str, int]]]:
        """Yield each cell that has features, together with its features."""
        for cell, content in enumerate(self._content):
            if isinstance(content, dict) and self._parent[cell] == cell:
                yield cell, content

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

    def _mark(self, cells: list[int]) -> None:
        for cell in cells:
            if (
                isinstance(content := self.content(cell), dict)
                and FRAME not in content
                and not self.atoms(cell)
            ):
                cells += attributes(content).values()
                content[FRAME] = self._new(None)

    def derive(self, derivation: BareDerivation) -> bool:
        """Add a whole derivation. The scope of each of its trees is its number in the order of `walk`."""
        uses = list(derivation.tree.walk())
        done = [self.use(use.anchored, number) for number, use in enumerate(uses)]
        done.append(self.add(resolve(derivation.start_equations, uses[0].anchored.tree, (), "start:"), 0))
        done += [self.unify(self.root(first), self.root(second)) for first, second in joins(derivation.tree)]
        return all(done) and self.close()

    def close(self) -> bool:
        """Apply the type rules until nothing changes. Return False if they lead to a clash."""
        most, changed = len(self) + limits.STATE_SIZE, True
        while changed:
            changed = False
            for cell, content in self.structures():
                if not any(name[:1] == HIDDEN for name in content):
                    continue
                types = types_of(content)
                implied = self.hierarchy.implied(types)
                if implied.broken and not self._tolerates(cell, implied.broken):
                    return False
                for name in implied.types - types:
                    content[TYPE + name] = self._new(None)
                    changed = True
                for number in implied.pending:
                    rule, now = self.hierarchy.rules[number], self.content(cell)
                    assert isinstance(now, dict)
                    if rule_mark(number) not in now and all(self._meets(cell, c) for c in rule.conditions):
                        now[rule_mark(number)] = self._new(None)
                        changed = True
                        if not self._apply(cell, rule):
                            return False
                        if len(self) > most:
                            raise LimitError("the type rules add nodes to a frame without end", rule.source)
        return True

    def _tolerates(self, cell: int, broken: TypeRule) -> bool:
        return False

    def applied(self, cell: int) -> list[TypeRule]:
        """The rules that speak of attributes and have been applied to a node."""
        marks = (name for name in self.content(cell) or () if name.startswith(_APPLIED))
        return [self.hierarchy.rules[int(mark.removeprefix(_APPLIED))] for mark in marks]

    def follow(self, cell: int, way: Way) -> int | None:
        """The cell that some attributes lead to, if they are there."""
        for name in way:
            if not isinstance(content := self.content(cell), dict) or name not in content:
                return None
            cell = content[name]
        return self.find(cell)

    def atoms(self, cell: int) -> frozenset[str]:
        """The atoms that a cell may be, if it is one."""
        return content if isinstance(content := self.content(cell), frozenset) else frozenset()

    def atom(self, cell: int) -> str:
        """Return a cell's atom if it has exactly one and that is not a label, or else the empty string."""
        atoms = self.atoms(cell)
        return min(atoms) if len(atoms) == 1 and not is_label(atoms) else ""

    def _meets(self, cell: int, claim: Claim) -> bool:
        found = self.follow(cell, (*claim.way, TYPE + claim.type) if claim.type else claim.way)
        if found is None:
            return False
        atoms = self.atoms(found)
        if claim.same is not None:
            other = self.follow(cell, claim.same)
            return other is not None and (found == other or (len(atoms) == 1 and atoms == self.atoms(other)))
        return not claim.atoms or bool(atoms and atoms <= claim.atoms)

    def _apply(self, cell: int, rule: TypeRule) -> bool:
        if rule.consequences is None:
            return self._tolerates(cell, rule)
        for claim in rule.consequences:
            value = self._new(claim.atoms or None)
            ways = [(*claim.way, TYPE + claim.type) if claim.type else claim.way]
            for way in ways + ([] if claim.same is None else [claim.same]):
                made = value
                for name in reversed(way):
                    made = self._new({name: made, FRAME: self._new(None)})
                if not self.unify(cell, made):
                    return False
        return True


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
