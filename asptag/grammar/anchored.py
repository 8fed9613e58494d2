"""A tree together with the words of a sentence that anchor it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from asptag.grammar.equations import Address, Equation, Path, Side
from asptag.grammar.lexicon import Analysis, Entry
from asptag.grammar.meaning import Meaning
from asptag.grammar.trees import Tree


class Placed(NamedTuple):
    """A token under an anchor node."""

    address: Address
    position: int
    """The token's position in the sentence, counted from 1."""
    analysis: Analysis | None = None
    """None where the entry asked for a literal form."""


@dataclass(eq=False, slots=True)
class Anchored:
    """An anchored tree. It is never changed, and is compared by identity since selection merges equals."""

    tree: Tree
    anchors: tuple[Placed, ...]
    """The tokens under the anchors, in the order of the entry's anchors."""
    position: int
    """The position of the tree's lead word, or 0 if it has no word."""
    entry: Entry | None = None
    family: str | None = None
    variant: str = ""
    """The lexical features that tell this from another anchoring of the same tree at the same words."""
    relation: str = ""
    """From a treebank: the lead word's dependency relation."""
    tag: str = ""
    """From a treebank: the lead word's part of speech."""

    @property
    def lemma(self) -> str:
        return (self.anchors and self.anchors[0].analysis and self.anchors[0].analysis.lemma) or ""

    @property
    def weight(self) -> int:
        return self.tree.weight + (self.entry.weight if self.entry else 0)

    def lexical_equations(self) -> Iterator[Equation]:
        """Yield the equations that the entry and the words add, with nodes given by address."""
        if self.entry:
            yield from resolve(self.entry.equations, self.tree, self.anchors[0].address, "entry:")
        for number, (address, _, analysis) in enumerate(self.anchors):
            if analysis:
                yield from resolve(analysis.equations, self.tree, address, f"word{number}:")

    def equations(self) -> Iterator[Equation]:
        """All of the anchored tree's equations, with nodes given by address."""
        yield from resolve(self.tree.equations, self.tree)
        yield from self.lexical_equations()

    def meanings(self) -> list[tuple[str, Meaning]]:
        """The tree's meaning and the entry's, each with the prefix that its variables have in `equations`."""
        found = (("", self.tree.meaning), ("entry:", self.entry and self.entry.meaning))
        return [(prefix, meaning) for prefix, meaning in found if meaning]

    def meaning_equations(self) -> Iterator[Equation]:
        """Yield the equations that the meanings add to `equations`."""
        for prefix, meaning in self.meanings():
            here = self.anchors[0].address if prefix else ()
            yield from resolve(meaning.equations, self.tree, here, prefix)

    def meaning(self) -> Meaning:
        """The tree's meaning and the entry's as one, with the variables of `equations`."""
        parts = [meaning.prefixed(prefix) for prefix, meaning in self.meanings()]
        return Meaning(
            tuple(self.meaning_equations()),
            tuple(each for part in parts for each in part.frames),
            tuple(each for part in parts for each in part.relations),
            tuple(each for part in parts for each in part.literals),
            tuple(each for part in parts for each in part.scopes),
        )


def resolve(
    equations: Iterable[Equation], tree: Tree, here: Address = (), scope: str = ""
) -> Iterator[Equation]:
    """Give each node by its address and each variable a prefix. Skip equations on absent nodes."""

    def place(path: Path) -> Path | None:
        owner, side, features = path
        if side is Side.VARIABLE:
            return Path(f"{scope}{owner}", side, features) if scope else path
        if side is Side.INTERFACE or isinstance(owner, tuple):
            return path if owner is None or owner in tree.nodes else None
        address = here if owner is None else tree.names.get(owner)
        return None if address is None else Path(address, side, features)

    for equation in equations:
        left = place(equation.left)
        right = place(equation.right) if isinstance(equation.right, Path) else equation.right
        if left is equation.left and right is equation.right:
            yield equation
        elif left is not None and right is not None:
            yield replace(equation, left=left, right=right)


def has_required_nodes(equations: Iterable[Equation], tree: Tree) -> bool:
    """Return whether the tree has every node that a `required` equation names."""
    return all(any(resolve([equation], tree)) for equation in equations if equation.required)
