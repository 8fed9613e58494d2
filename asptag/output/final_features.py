"""The feature structures of a derived tree, once every top has met its bottom."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, cast

from asptag.grammar.anchored import resolve
from asptag.grammar.derivation import Derivation
from asptag.grammar.derived import DerivedNode, Origin
from asptag.grammar.equations import Side
from asptag.grammar.trees import Operation
from asptag.unification.graph import FeatureGraph


@dataclass(frozen=True, eq=False)
class FinalFeatures:
    graph: FeatureGraph
    consistent: bool
    """True of every derivation that the parser gives."""

    def cell(self, node: DerivedNode) -> int:
        """The structure of a node of `derived_tree(derivation)`. It may contain itself."""
        # The first origin is the slot, site or foot, whose top belongs here in each case.
        return self.graph.root((*node.origins[0], Side.TOP))

    def plain(self, node: DerivedNode) -> dict[str, Any]:
        """Return a node's features as nested dicts. Features that have no value are left out."""
        made: dict[int, dict[str, Any]] = {(root := self.cell(node)): {}}
        pending = [root] if isinstance(self.graph.content(root), dict) else []
        for cell in pending:
            for feature, inner in sorted(cast(dict[str, int], self.graph.content(cell)).items()):
                content = self.graph.content(inner := self.graph.find(inner))
                if isinstance(content, frozenset):
                    made[cell][feature] = min(content) if len(content) == 1 else content
                elif content:
                    pending += [inner] * (inner not in made)
                    made[cell][feature] = made.setdefault(inner, {})
        return made[root]


def final_features(derivation: Derivation) -> FinalFeatures:
    graph = FeatureGraph()
    top, bottom = Side.TOP, Side.BOTTOM
    pairs: list[tuple[Origin, Side, Origin, Side]] = []
    solved = []
    for number, use in enumerate(derivation.tree.walk()):
        solved.append(graph.add(use.anchored.equations(), number))
        unsplit = dict(use.anchored.tree.nodes)
        child = number + 1
        for attachment in use.children:
            site, foot = (number, attachment.address), attachment.child.anchored.tree.foot
            pairs.append(
                (site, bottom if attachment.operation is Operation.SISTER else top, (child, ()), top)
            )
            if foot is not None:
                pairs.append((site, bottom, (child, foot), bottom))
                del unsplit[attachment.address]
            child += attachment.child.nodes
        pairs += [((number, address), top, (number, address), bottom) for address in unsplit]
    solved.append(
        graph.add(resolve(derivation.start_equations, derivation.tree.anchored.tree, (), "start:"), 0)
    )
    for first, first_side, second, second_side in pairs:
        solved.append(graph.unify(graph.root((*first, first_side)), graph.root((*second, second_side))))
    return FinalFeatures(graph, all(solved))
