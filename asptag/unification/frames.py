"""Feature structures among which are frames, and the type rules that apply to those."""

from __future__ import annotations

from collections.abc import Iterator

from asptag import limits
from asptag.errors import LimitError
from asptag.grammar.meaning import TYPE, Claim, TypeRule, Way
from asptag.unification.graph import Content, FeatureGraph
from asptag.unification.hierarchy import Hierarchy

HIDDEN = "\0"
"""The prefix of the features that are not attributes, and of the atoms that stand for fresh labels."""
FRAME = "\0frame"
"""Marks the nodes of frames: type rules do not apply to the features of a tree's nodes."""
_APPLIED = "\0rule"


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


class TypedGraph(FeatureGraph):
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

    def _mark(self, cells: list[int]) -> None:
        for cell in cells:
            if (
                isinstance(content := self.content(cell), dict)
                and FRAME not in content
                and not self.atoms(cell)
            ):
                cells += attributes(content).values()
                content[FRAME] = self._new(None)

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
