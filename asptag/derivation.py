"""A derivation as the library gives it to its users."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass, field
from operator import eq
from typing import TYPE_CHECKING, Any, NamedTuple

from asptag.grammar.anchored import Anchored
from asptag.grammar.derivation import BareDerivation
from asptag.grammar.derived import DerivedNode, derived_tree
from asptag.grammar.trees import Kind
from asptag.grammar.walks import preorder

if TYPE_CHECKING:
    from asptag.output.steps import DerivationSteps


@dataclass(frozen=True, repr=False)
class Constituent:
    """A node of a derived tree: a phrase, a word, or an empty leaf."""

    label: str
    """A phrase's category, or a leaf's text."""
    children: tuple[Constituent, ...] = ()
    features: dict[str, Any] = field(default_factory=dict, hash=False)
    """After all unification. A value is a string, a frozenset of the strings still possible, or a dict."""
    position: int = 0
    """For a word, its position from 1. Otherwise 0."""

    def walk(self) -> Iterator[Constituent]:
        """Yield this node and those below it, from top to bottom and left to right."""
        return preorder(self)

    @property
    def words(self) -> tuple[str, ...]:
        return tuple(node.label for node in self.walk() if node.position)

    def __repr__(self) -> str:
        return f"<{self.label} {' '.join(self.words)!r}>" if self.children else f"<{self.label!r}>"


class Arc(NamedTuple):
    """A word and its head, as CoNLL-U output gives them."""

    position: int
    word: str
    head: int
    """The head's position, or 0 for the root."""
    relation: str


class Derivation(BareDerivation):
    """One parse of a sentence. Printing it draws it, and so does Jupyter."""

    __slots__ = ()

    @property
    def derived(self) -> str:
        """The derived tree, in brackets."""
        from asptag.output.bracket import Brackets

        return Brackets()(self)

    @property
    def derived_tree(self) -> Constituent:
        """The derived tree as objects, with their features."""
        from asptag.output.final_features import final_features

        root, features = derived_tree(self), final_features(self)
        made: dict[DerivedNode, Constituent] = {}
        for node in reversed(list(root.walk())):
            own = features.plain(node) if node.kind is Kind.INNER else {}
            children = tuple(made[child] for child in node.children)
            made[node] = Constituent(node.label or "ε", children, own, node.position)
        return made[root]

    @property
    def dependencies(self) -> list[Arc]:
        """One arc for each token, in order."""
        from asptag.grammar.dependencies import dependencies

        return [Arc(w.position, self.tokens[w.position - 1], w.head, w.relation) for w in dependencies(self)]

    @property
    def frame(self) -> dict[str, Any] | None:
        """The frame's `nodes` and `relations`, as in JSON output. None if the grammar has no frames."""
        return self._meaning().get("frame")

    @property
    def literals(self) -> list[list[int | str]] | None:
        """Each literal's label, predicate and arguments. None if the grammar has no flat semantics."""
        return self._meaning().get("literals")

    @property
    def scopes(self) -> list[list[int | str]] | None:
        """Pairs of the literals' labels and variables, of which the first outscopes the second."""
        return self._meaning().get("scopes")

    def _meaning(self) -> dict[str, Any]:
        from asptag.semantics.reading import fields

        return fields(self)

    def steps(self, features: str | Iterable[str] = ()) -> DerivationSteps:
        """Return the elementary trees and the tree after each operation, to print or to show in Jupyter."""
        from asptag.output.result import Style
        from asptag.output.steps import DerivationSteps

        return DerivationSteps(self, Style.of("text", True, features).features)

    def to_nltk(self) -> Any:
        """Return the derived tree as an `nltk.Tree`. NLTK must be installed."""
        from nltk import Tree  # type: ignore[import-untyped]

        root, made = derived_tree(self), dict[DerivedNode, Any]()
        for node in reversed(list(root.walk())):
            children = [made[child] for child in node.children]
            made[node] = Tree(node.label, children) if node.kind is Kind.INNER else node.label or "ε"
        return made[root]

    def __str__(self) -> str:
        from asptag.output.text import drawn

        return "\n".join(drawn(self))

    def __repr__(self) -> str:
        return f"<Derivation {self.derived}>"

    def _repr_svg_(self) -> str:
        from asptag.output import svg

        return svg.draw(self)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Derivation):
            return NotImplemented
        mine, theirs = ((_content(node.anchored) for node in each.tree.walk()) for each in (self, other))
        return self._shape() == other._shape() and all(map(eq, mine, theirs))

    def __hash__(self) -> int:
        return hash(self._shape())

    def _shape(self) -> Hashable:
        """Return the tokens, and each tree with its words, its features and the places of its children."""
        return self.tokens, *(
            (n.name, n.anchors, n.anchored.variant, *((a.operation, a.address, a.place) for a in n.children))
            for n in self.tree.walk()
        )


def _content(anchored: Anchored) -> tuple[object, ...]:
    """Return what a name does not tell of a tree. Those that string fragments together all share names."""
    return anchored.entry, anchored.tree.root, anchored.tree.sister, anchored.relation, anchored.tag
