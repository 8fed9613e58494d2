"""What the writers share: equations as nested structures with variables, and a list of what was lost."""

from __future__ import annotations

from collections import Counter
from collections.abc import Container, Iterable
from dataclasses import dataclass, field
from itertools import count

from asptag import limits
from asptag.errors import GrammarError
from asptag.grammar.equations import Address, Equation, Side
from asptag.unification.graph import FeatureGraph

Owner = tuple[Address | str | None, Side]


@dataclass(frozen=True, slots=True)
class Value:
    """Atoms, or features, or neither. A shared structure has its features only where it first occurs."""

    variable: str = ""
    atoms: tuple[str, ...] = ()
    features: tuple[tuple[str, Value], ...] = ()


def structures(equations: Iterable[Equation]) -> dict[Owner, Value] | None:
    """The structures that the equations describe, without those that say nothing. None if they clash."""
    equations = list(equations)
    graph = FeatureGraph()
    if not graph.add(equations):
        return None
    owners = {(p.owner, p.side): None for e in equations for p in e.paths() if p.side is not Side.VARIABLE}
    roots = {owner: graph.root((None, *owner)) for owner in sorted(owners, key=_reading_order)}
    uses: Counter[int] = Counter()
    stack = list(roots.values())
    while stack:
        cell = graph.find(stack.pop())
        uses[cell] += 1
        if uses[cell] == 1 and isinstance(content := graph.content(cell), dict):
            stack += content.values()
    names: dict[int, str] = {}
    taken: set[str] = set()

    def value(cell: int, path: tuple[str, ...]) -> Value:
        if len(path) > limits.FEATURE_NESTING:
            raise GrammarError(
                f"features are nested deeper than the limit of {limits.FEATURE_NESTING} levels"
            )
        cell, content = graph.find(cell), graph.content(cell)
        atoms = tuple(sorted(content)) if isinstance(content, frozenset) else ()
        if cell in names or len(atoms) == 1:  # One atom is the same whether it is shared or not.
            return Value(names.get(cell, ""), atoms)
        if uses[cell] > 1 or (content is None and len(path) > 1):
            names[cell] = fresh("".join(filter(str.isalnum, path[-1] if path else "")) or "x", taken, "")
            taken.add(names[cell])
        inner = content.items() if isinstance(content, dict) else ()
        found = ((feature, value(below, (*path, feature))) for feature, below in inner)
        return Value(names.get(cell, ""), atoms, tuple(pair for pair in found if pair[1] != Value()))

    solved = {owner: value(cell, ()) for owner, cell in roots.items()}
    return {owner: found for owner, found in solved.items() if found != Value()}


def _reading_order(owner: Owner) -> tuple[bool, Address, str, bool]:
    node, side = owner
    address, name = (node, "") if isinstance(node, tuple) else ((), node or "")
    return side is Side.INTERFACE, address, name, side is Side.BOTTOM


def fresh(name: str, taken: Container[str], joint: str = "_") -> str:
    """Return the name if it is not taken, or else the name with the first number that makes it free."""
    return name if name not in taken else next(n for i in count(2) if (n := f"{name}{joint}{i}") not in taken)


@dataclass
class Losses:
    """What a format cannot hold: each kind of loss, with the names of what it touches."""

    kinds: dict[str, dict[str, None]] = field(default_factory=dict)

    def add(self, kind: str, *names: str) -> None:
        self.kinds.setdefault(kind, {}).update(dict.fromkeys(names))

    def messages(self) -> list[str]:
        found = []
        for kind, names in self.kinds.items():
            more = f" and {len(names) - 8} more" if len(names) > 8 else ""
            found.append(f"{kind}: {', '.join(list(names)[:8])}{more}" if names else kind)
        return found
