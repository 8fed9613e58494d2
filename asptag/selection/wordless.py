"""Cycles of trees with no word, which would give a sentence derivations without end."""

from __future__ import annotations

from collections.abc import Iterable
from graphlib import CycleError, TopologicalSorter

from asptag.errors import GrammarError
from asptag.grammar.trees import Kind, Node, Operation, Tree


def cycle_error(trees: Iterable[Tree]) -> GrammarError:
    culprits = list(dict.fromkeys(trees))
    names = ", ".join(f"'{tree.name}'" for tree in culprits)
    return GrammarError(
        f"a cycle of trees with no word ({names}) gives infinitely many derivations",
        culprits[0].source if culprits else None,
    )


def check_wordless(trees: Iterable[Tree]) -> None:
    """Refuse a cycle that no feature could break. The parser finds the others when a sentence has one."""
    cycle = wordless_cycle(tree for tree in trees if not tree.equations)
    if cycle:
        raise cycle_error(cycle)


def wordless_cycle(trees: Iterable[Tree]) -> list[Tree]:
    """Return some trees with no word that could attach to one another in a cycle, if features allowed it."""
    wordless = [tree for tree in trees if tree.lead is None]
    silent: set[Tree] = set()
    while new := [t for t in wordless if t not in silent and not _lacking(t, silent)]:
        silent.update(new)

    guests: dict[Tree, list[Tree]] = {}
    for tree in wordless:
        if tree.sister and tree in silent:
            return [tree]
        lacking = _lacking(tree, silent)
        # Words can come in through one slot or one obligatory adjunction, if all else is silent.
        through = lacking if len(lacking) == 1 else [] if lacking else _open_nodes(tree)
        guests[tree] = [t for t in wordless if any(_takes(node, t, sisters=not lacking) for node in through)]
    try:
        TopologicalSorter(guests).prepare()
    except CycleError as error:
        return list(error.args[1])
    return []


def _open_nodes(tree: Tree) -> list[Node]:
    return [node for address, node in tree.nodes.items() if address or not tree.sister]


def _lacking(tree: Tree, silent: set[Tree]) -> list[Node]:
    """Return the nodes that must take a tree, and can take no silent one."""
    needy = (node for node in _open_nodes(tree) if node.kind is Kind.SLOT or node.obligatory)
    return [node for node in needy if not any(_takes(node, other) for other in silent)]


def _takes(node: Node, tree: Tree, sisters: bool = False) -> bool:
    if set(node.categories).isdisjoint(tree.root.categories):
        return False
    if node.kind is Kind.SLOT:
        return tree.operation is Operation.SUBSTITUTION
    admitted = node.is_site and (node.admits is None or tree.name in node.admits)
    return admitted and (tree.foot is not None or (sisters and tree.sister is not None))
