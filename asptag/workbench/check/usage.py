"""What several checks need to know: which trees are in use, by which words, and with what features."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from itertools import islice, product

from asptag.grammar.anchored import Anchored, Placed, has_required_nodes
from asptag.grammar.equations import Address, Equation, Path, Side, gorn
from asptag.grammar.grammar import Grammar
from asptag.grammar.lexicon import Analysis, Anchor, Entry
from asptag.grammar.trees import Node, Operation, Tree
from asptag.selection.selector import Selector
from asptag.unification.states import Cells
from asptag.workbench.entries import as_default
from asptag.workbench.why.lenient import Break, Lenient, Ports, impose

_COMBINATIONS = 500
"""How many combinations of forms are tried for an entry, for each form of its first word."""


class Usage:
    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self.entries = [*grammar.entries, *map(as_default, grammar.defaults)]
        self.forms = [(form, analysis) for form, analyses in grammar.forms.items() for analysis in analyses]
        self.selector = Selector(grammar)
        self.analyses: dict[tuple[str, str], list[Analysis]] = {}
        """The analyses by lemma and word class. Those that use a default entry are also under lemma ""."""
        for analysis in [*(each for _, each in self.forms), *(guess.analysis for guess in grammar.guesses)]:
            self.analyses.setdefault((analysis.lemma, analysis.word_class), []).append(analysis)
            if analysis.lemma and self.selector.defaults(analysis.lemma, analysis.word_class):
                self.analyses.setdefault(("", analysis.word_class), []).append(analysis)

        self.kinds: dict[Hashable, Entry] = {}
        """One entry for each group of entries that differ only in the spelling of their words."""
        for entry in self.entries:
            self.kinds.setdefault(self.kind(entry), entry)
        self.named: dict[str, list[Entry]] = {}
        for entry in self.kinds.values():
            for _, tree in grammar.trees_of(entry):
                self.named.setdefault(tree.name, []).append(entry)
        # Trees are written before words, so until there is an entry, all trees count as used.
        self.used = [
            t for t in grammar.trees.values() if t.name in self.named or not (t.anchors and self.entries)
        ]
        self._offered: dict[tuple[Operation, str], list[Tree]] = {}
        for tree in self.used:
            for category in tree.root.categories:
                self._offered.setdefault((tree.operation, category), []).append(tree)
        self._unifier = Lenient(grammar, ())
        self._closures: dict[Tree, list[Equation]] = {}

    def options(self, anchor: Anchor) -> list[Analysis | None]:
        """The analyses that can fill an anchor, one for each set of features."""
        found = () if anchor.forms else self.analyses.get((anchor.lemma, anchor.word_class), ())
        return [*{id(analysis.equations): analysis for analysis in found}.values()] or [None]

    def kind(self, entry: Entry) -> Hashable:
        anchors = (
            (anchor.node, anchor.category, *(each and id(each.equations) for each in self.options(anchor)))
            for anchor in entry.anchors
        )
        return entry.trees, entry.families, id(entry.equations), *anchors

    def guests(self, node: Node, operation: Operation) -> list[Tree]:
        """The trees in use that may attach at a node, features aside."""
        trees = (
            tree for category in node.categories for tree in self._offered.get((operation, category), ())
        )
        free = operation is Operation.SUBSTITUTION or node.admits is None
        return [tree for tree in trees if free or tree.name in (node.admits or ())]

    def anchorings(
        self, entry: Entry, tree: Tree, given: tuple[int, Analysis] | None = None
    ) -> Iterator[Anchored]:
        """The tree with each choice of the entry's forms; `given` fixes the form of one of its words."""
        places = entry.places(tree)
        if places is None or not has_required_nodes(entry.equations, tree):
            return
        options = [
            [given[1]] if given and given[0] == i else self.options(a) for i, a in enumerate(entry.anchors)
        ]
        for choice in islice(product(*options), _COMBINATIONS * len(options[0])):
            if all(has_required_nodes(each.equations, tree) for each in choice if each):
                yield Anchored(
                    tree,
                    tuple(Placed(at, 0, each) for at, each in zip(places, choice, strict=True)),
                    0,
                    entry,
                )

    def features(self, anchored: Anchored) -> tuple[Cells, Ports, list[tuple[Path, Break]]]:
        """Return a tree's structures and clashes, with top and bottom unified where nothing can adjoin."""
        tree = anchored.tree
        if tree not in self._closures:
            self._closures[tree] = [
                Equation(Path(address, Side.TOP), Path(address, Side.BOTTOM))
                for address, node in tree.nodes.items()
                if node.is_site and not node.obligatory and not self.guests(node, Operation.ADJUNCTION)
            ]
        cells, ports, broken = self._unifier.anchor(anchored)
        return cells, ports, broken + impose(cells, ports, self._closures[tree])


def node_name(tree: Tree, address: Address) -> str:
    return f"{'|'.join(tree.nodes[address].categories)} ({gorn(address)})"


def clash_text(each: Break) -> str:
    left, right = ("|".join(sorted(value)) if value else "a structure" for value in each[1:])
    return f"{'.'.join(each.way) or 'a value'} would be both {left} and {right}"
