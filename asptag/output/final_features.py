"""The feature structures of a derived tree, once every top has met its bottom."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, cast

from asptag.grammar.anchored import resolve
from asptag.grammar.derivation import BareDerivation
from asptag.grammar.derived import DerivedNode
from asptag.grammar.equations import Side
from asptag.semantics.graph import joins
from asptag.unification.graph import FeatureGraph


@dataclass(frozen=True, eq=False)
class FinalFeatures:
    graph: FeatureGraph
    consistent: bool
    """Whether all unifications succeeded, as they do in every derivation that the parser gives."""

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


def final_features(derivation: BareDerivation) -> FinalFeatures:
    graph = FeatureGraph()
    uses = enumerate(derivation.tree.walk())
    solved = [graph.add(use.anchored.equations(), number) for number, use in uses]
    solved.append(
        graph.add(resolve(derivation.start_equations, derivation.tree.anchored.tree, (), "start:"), 0)
    )
    solved += [graph.unify(graph.root(first), graph.root(second)) for first, second in joins(derivation.tree)]
    return FinalFeatures(graph, all(solved))
