"""The statements of rule files and preferences, grouped into units that can be evaluated separately."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import TYPE_CHECKING

from asptag.errors import RuleError, Source
from asptag.rules.vocabulary import CONSTANT, LATER, OFFERED, PRIVATE, Signature, named

if TYPE_CHECKING:
    from asptag.rules.sums import Sum

_GIVEN = OFFERED | LATER | PRIVATE
OPEN_EXTERNAL = "an #external that may be true"


class NotLocal(Exception):
    """A fold was given up, for the reason that is its argument."""


class Role(Enum):
    DEFINITION = auto()
    CHOICE = auto()
    """The statement lets the solver choose its head atoms, and rejects no derivation."""
    CONDITION = auto()
    """The statement lets the solver choose, and may reject a derivation, as a choice with bounds does."""
    CONSTRAINT = auto()
    COST = auto()


@dataclass(frozen=True, eq=False)
class AspStatement:
    """One statement. Its file's own predicates have a prefix, which ends in two underscores."""

    source: Source
    text: str
    role: Role
    construct: str = ""
    """What it has that cannot be folded, in words."""
    defines: frozenset[Signature] = frozenset()
    uses: frozenset[Signature] = frozenset()
    denies: frozenset[Signature] = frozenset()
    """The predicates that it uses under `not`, in an aggregate or in a condition."""
    level: int | str | None = None
    """A cost's priority level: a number, the name of its preference, or None if the grounder computes it."""
    key: tuple[object, ...] = ()
    """A cost's weight and terms, with None for each that is not a constant."""
    sum: Sum | None = None


@dataclass(frozen=True)
class Unit:
    """Statements that are evaluated together, with the definitions that they rest on."""

    statements: tuple[AspStatement, ...]
    definitions: tuple[AspStatement, ...] = ()
    obstacle: str = ""
    """Why they cannot be folded over a forest, if that shows in their text."""

    @property
    def text(self) -> str:
        return "".join(f"{each.text}\n" for each in (*self.definitions, *self.statements))

    @property
    def vocabulary(self) -> frozenset[Signature]:
        """The parser's predicates that they use."""
        return _GIVEN & {used for each in (*self.definitions, *self.statements) for used in each.uses}

    @property
    def sum(self) -> Sum | None:
        return self.statements[0].sum if len(self.statements) == 1 else None


def joined(units: Iterable[Unit]) -> Unit:
    units = list(units)
    statements = dict.fromkeys(each for unit in units for each in unit.statements)
    definitions = dict.fromkeys(each for unit in units for each in unit.definitions if each not in statements)
    return Unit(tuple(statements), tuple(definitions))


@dataclass(frozen=True)
class Units:
    filters: list[Unit] = field(default_factory=list)
    """Each statement that may reject a derivation."""
    costs: list[Unit] = field(default_factory=list)
    """The optimization statements. Those that may share a tuple form one unit, since a tuple counts once."""


def units(statements: Sequence[AspStatement]) -> Units:
    """Group statements into the units that can be evaluated apart from each other."""
    program, found = _Program(statements), Units()
    groups: list[list[AspStatement]] = []
    for statement in statements:
        # The grounder settles what is external once for the whole forest, and not for each derivation.
        if statement.construct == OPEN_EXTERNAL and program.varies(statement.uses | statement.defines):
            complaint = f"{OPEN_EXTERNAL} cannot depend on the derivation; write a rule or a choice"
            raise RuleError(complaint, statement.source)
        if statement.role is Role.COST:
            sharing = [group for group in groups if any(_may_share(statement, each) for each in group)]
            groups = [group for group in groups if group not in sharing]
            groups.append([*(each for group in sharing for each in group), statement])
        elif statement.role in (Role.CONSTRAINT, Role.CONDITION) or program.loops(
            statement, statement.denies
        ):
            found.filters.append(program.unit([statement]))
    found.costs.extend(map(program.unit, groups))
    return found


def _may_share(first: AspStatement, second: AspStatement) -> bool:
    if len(first.key) != len(second.key):
        return False
    levels = [each.level if isinstance(each.level, int) else None for each in (first, second)]
    pairs = zip((levels[0], *first.key), (levels[1], *second.key), strict=True)
    return all(one is None or other is None or one == other for one, other in pairs)


class _Program:
    def __init__(self, statements: Sequence[AspStatement]) -> None:
        self._order = {statement: number for number, statement in enumerate(statements)}
        self._definers: dict[Signature, list[AspStatement]] = {}
        for statement in statements:
            for signature in statement.defines:
                self._definers.setdefault(signature, []).append(statement)

    def _behind(self, signatures: Iterable[Signature]) -> set[Signature]:
        """Return these predicates and all that their definitions use, directly or indirectly."""
        pending = list(signatures)
        seen = set(pending)
        for signature in pending:
            new = {used for each in self._definers.get(signature, ()) for used in each.uses} - seen
            seen |= new
            pending += new
        return seen

    def loops(self, statement: AspStatement, through: Iterable[Signature]) -> bool:
        return not statement.defines.isdisjoint(self._behind(through))

    def varies(self, signatures: Iterable[Signature]) -> bool:
        """Return whether some predicates rest on one that differs from one derivation to another."""
        return bool((self._behind(signatures) & _GIVEN) - CONSTANT)

    def unit(self, statements: Sequence[AspStatement]) -> Unit:
        behind = self._behind(used for each in statements for used in (*each.uses, *each.defines))
        definers = {each for signature in behind for each in self._definers.get(signature, ())}
        definitions = sorted(definers.difference(statements), key=self._order.__getitem__)
        obstacles = filter(None, map(self._obstacle, (*statements, *definitions)))
        obstacle = next(obstacles, "")
        if not obstacle and statements[0].role is not Role.COST and ("priority", 2) in behind:
            obstacle = "it uses priority/2, which is not known until derivations are ranked"
        return Unit(tuple(statements), tuple(definitions), obstacle)

    def _obstacle(self, statement: AspStatement) -> str:
        place = f"line {statement.source.line} of {statement.source.file}"
        if statement.construct:
            return f"{place} has {statement.construct}"
        if self.loops(statement, statement.denies):
            return f"{named(min(statement.defines))} depends on its own negation or count, at {place}"
        # The grounder itself evaluates a recursion that is the same for every derivation.
        if self.loops(statement, statement.uses) and self.varies(statement.uses):
            return f"{named(min(statement.defines))} is recursive, at {place}"
        return ""
