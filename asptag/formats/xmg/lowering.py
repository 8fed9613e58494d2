"""Restating a grammar's trees with only what XMG has: constraints on adjunction become features."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from asptag.formats.structures import Losses, fresh, structures
from asptag.grammar.anchored import resolve
from asptag.grammar.equations import Address, Equation, Path, Side
from asptag.grammar.grammar import Grammar
from asptag.grammar.trees import Direction, Kind, Node, Tree


def lexical_equations(grammar: Grammar) -> Iterator[Equation]:
    groups = [entry.equations for entry in (*grammar.entries, *grammar.defaults)]
    groups += [analysis.equations for analyses in grammar.forms.values() for analysis in analyses]
    # A large lexicon shares a few tuples among all its words.
    for equations in {id(group): group for group in groups}.values():
        yield from equations


def all_equations(grammar: Grammar) -> Iterator[Equation]:
    yield from grammar.start_equations
    yield from lexical_equations(grammar)
    for tree in grammar.trees.values():
        yield from tree.equations


def lowered(grammar: Grammar, used: set[str], losses: Losses) -> tuple[dict[str, Tree], str | None]:
    """The trees that XMG can hold, and the start category. `used` has the names of the grammar's features."""
    trees = {}
    constraints = _Constraints(grammar, used)
    for name, tree in grammar.trees.items():
        equations = (*resolve(tree.equations, tree), *constraints.equations(tree))
        meaning = tree.meaning and replace(
            tree.meaning, equations=tuple(resolve(tree.meaning.equations, tree))
        )
        if tree.sister and (tree.sister is not Direction.EITHER or constraints.selective):
            losses.add(
                "XMG cannot keep sister trees to one side or to some nodes, so these are left out", name
            )
        elif structures((*equations, *(meaning.equations if meaning else ()))) is None:
            losses.add("trees whose own features clash can never be used, and are left out", name)
        else:
            trees[name] = replace(tree, equations=equations, meaning=meaning)
            if tree.weight:
                losses.add("XMG has no weights, so those of these trees are lost", name)
    if constraints.needed and any(map(_shares_whole_side, all_equations(grammar))):
        losses.add(
            "obligatory and selective adjunction are written as features, which may block derivations "
            "where nodes share a whole top or bottom"
        )

    start = grammar.start
    categories = {
        category for tree in trees.values() for node in tree.nodes.values() for category in node.categories
    }
    if grammar.start_equations:
        slot = Node(start or ("S" if "S" in categories else "s"), Kind.SLOT)
        start, name = fresh("ROOT", categories), fresh("start", {*grammar.trees, *grammar.families})
        top = Tree(name, Node(start, children=(slot,), admits=frozenset()))
        trees[name] = replace(top, equations=tuple(resolve(grammar.start_equations, top, (1,))))
        losses.add(f"XMG has no start features, so a new tree '{name}' holds them, above every derivation")
    if start and start != ("S" if "S" in categories else "s"):
        advice = f", and TuLiPA needs -a {start}" * (not grammar.start_equations)
        losses.add(f"XMG has no start category; asptag finds it in a note{advice}")
        return trees, start
    return trees, None


def _shares_whole_side(equation: Equation) -> bool:
    sides = (Side.TOP, Side.BOTTOM)
    return equation.left != equation.right and any(
        p.side in sides and not p.features for p in equation.paths()
    )


class _Constraints:
    """Obligatory and selective adjunction as features, after Vijay-Shanker and Joshi (1988)."""

    def __init__(self, grammar: Grammar, used: set[str]) -> None:
        nodes = [node for tree in grammar.trees.values() for node in tree.nodes.values() if node.is_site]
        self.selective = {category for node in nodes if node.admits for category in node.categories}
        self._adjoined, self._adjunct = fresh("adjoined", used), fresh("adjunct", used)
        self.needed = any(node.admits or node.obligatory for node in nodes)

    def equations(self, tree: Tree) -> Iterator[Equation]:
        def says(address: Address, side: Side, feature: str, *values: str) -> Equation:
            return Equation(Path(address, side, (feature,)), frozenset(values))

        for address, node in tree.nodes.items():
            if node.obligatory:  # Only an adjunction keeps this top from meeting this bottom.
                yield says(address, Side.TOP, self._adjoined, "+")
                yield says(address, Side.BOTTOM, self._adjoined, "-")
            if node.is_site and node.admits:
                yield says(address, Side.BOTTOM, self._adjunct, *node.admits)
            if node.kind is Kind.FOOT and self.selective.intersection(node.categories):
                yield says(address, Side.BOTTOM, self._adjunct, tree.name)
