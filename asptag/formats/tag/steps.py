"""The steps of a `change` block, as they apply to one tree, family, entry or form."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace

from asptag.formats.tag import declarations as said
from asptag.formats.tag.draft import Draft
from asptag.formats.tag.features import Features, path
from asptag.formats.tag.tokens import Lexeme
from asptag.grammar.equations import Equation, Path, Side
from asptag.grammar.lexicon import Analysis, Entry
from asptag.grammar.trees import Tree

_Spelling = Callable[[Path], Path | None]
"""A function that gives equivalent paths the same form, or None if the path's node is absent."""


@dataclass
class _Change:
    verb: Lexeme
    what: Equation | Path | Lexeme
    done: bool = False


class Steps:
    """The steps of one block.

    A step is skipped for targets that it does not fit, but must fit at least one.
    """

    def __init__(self, steps: list[said.StepText], draft: Draft, features: Features, kind: str) -> None:
        self._draft, self._kind = draft, kind
        self._steps: list[_Change] = []
        self._changed: dict[object, tuple[object, tuple[Equation, ...]]] = {}
        for verb, what in steps:
            if isinstance(what, Lexeme):
                if kind not in ("family", "entry", "default") or verb.text == "replace":
                    raise what.error(
                        "expected an equation; trees are added to or removed from a family or an entry"
                    )
                draft.trees_named(what)
                self._steps.append(_Change(verb, what))
            elif kind == "family":
                raise verb.error("a family has no equations; to change its trees, write: change tree <NAME>")
            elif isinstance(what, said.Equality):
                self._steps += [_Change(verb, equation) for equation in features.where([what])]
            elif verb.text == "remove":
                self._steps.append(_Change(verb, path(what)))
            else:
                raise verb.error(f"{verb.text} needs a whole equation, with '=' and a value")

    @property
    def has_equations(self) -> bool:
        return not all(isinstance(step.what, Lexeme) for step in self._steps)

    def check(self) -> None:
        for step in self._steps:
            if step.done:
                continue
            if isinstance(step.what, Lexeme):
                raise step.what.error(f"there is no '{step.what.text}' to remove from this {self._kind}")
            if step.verb.text == "add":
                raise step.verb.error("none of these trees has the nodes that this equation names")
            left = step.what.left if isinstance(step.what, Equation) else step.what
            feature = ".".join(left.features) or left.side
            raise step.verb.error(f"there is no such equation for '{feature}' to {step.verb.text}")

    def tree(self, tree: Tree) -> Tree:
        def by_address(path: Path) -> Path | None:
            if path.side in (Side.VARIABLE, Side.INTERFACE):
                return path
            address = tree.names.get(path.owner) if isinstance(path.owner, str) else path.owner or ()
            return path._replace(owner=address) if address in tree.nodes else None

        return replace(tree, equations=self._apply(tree.equations, by_address, by_address))

    def members(self, members: tuple[str, ...]) -> tuple[str, ...]:
        for step in self._steps:
            assert isinstance(step.what, Lexeme)
            members = _listed(members, self._draft.trees_named(step.what), step)
        return members

    def entry(self, entry: Entry) -> Entry:
        trees, families = entry.trees, entry.families
        for step in self._steps:
            if isinstance(step.what, Lexeme) and step.what.type == "FAMILY_NAME":
                families = _listed(families, [step.what.text], step)
            elif isinstance(step.what, Lexeme):
                trees = _listed(trees, [step.what.text], step)

        def present(path: Path) -> Path | None:
            if path.owner is None or path.side is Side.VARIABLE:
                return path
            named = (*trees, *(tree for family in families for tree in self._draft.families.get(family, ())))
            found = filter(None, map(self._draft.trees.get, named))
            return (
                path if any(path.owner in tree.names or path.owner in tree.nodes for tree in found) else None
            )

        # Thousands of entries share one tuple of equations, and the cache counts on that.
        key = (id(entry.equations), entry.anchors[0].node, trees, families)
        if key not in self._changed:
            self._changed[key] = entry, self._apply(entry.equations, _at_hand(entry), present)
        return replace(entry, trees=trees, families=families, equations=self._changed[key][1])

    def analysis(self, analysis: Analysis) -> Analysis:
        return replace(analysis, equations=self.equations(analysis.equations))

    def equations(self, equations: tuple[Equation, ...]) -> tuple[Equation, ...]:
        """The changed equations of a form, or of the start."""
        if id(equations) not in self._changed:
            self._changed[id(equations)] = equations, self._apply(equations, _same, _same)
        return self._changed[id(equations)][1]

    @staticmethod
    def hold(wanted: Iterable[Equation], entry: Entry) -> bool:
        """Whether the entry has each of these equations."""
        spelling = _at_hand(entry)
        return all(any(_equal(each, own, spelling) for own in entry.equations) for each in wanted)

    def _apply(
        self, equations: tuple[Equation, ...], spelling: _Spelling, present: _Spelling
    ) -> tuple[Equation, ...]:
        for step in self._steps:
            what, verb = step.what, step.verb.text
            if isinstance(what, Lexeme) or not all(
                map(present, [what] if isinstance(what, Path) else what.paths())
            ):
                continue
            kept = tuple(own for own in equations if verb == "add" or not _undoes(verb, what, own, spelling))
            if verb == "add" or len(kept) < len(equations):
                step.done = True
                equations = (*kept, what) if verb != "remove" and isinstance(what, Equation) else kept
        return equations


def _undoes(verb: str, what: Equation | Path, own: Equation, spelling: _Spelling) -> bool:
    """Whether a `remove` or `replace` step takes out the equation `own`."""
    paths = [found for found in map(spelling, own.paths()) if found]
    if isinstance(what, Path):
        top = spelling(what) or what
        return any(p[:2] == top[:2] and p.features[: len(top.features)] == top.features for p in paths)
    if verb == "remove":
        return _equal(what, own, spelling)
    return spelling(what.left) in paths and isinstance(what.right, Path) == isinstance(own.right, Path)


def _equal(one: Equation, other: Equation, spelling: _Spelling) -> bool:
    def sides(equation: Equation) -> set[object]:
        right = equation.right
        return {spelling(equation.left), spelling(right) if isinstance(right, Path) else right}

    return sides(one) == sides(other)


def _same(path: Path) -> Path:
    return path


def _at_hand(entry: Entry) -> _Spelling:
    """Return the spelling for an entry, in which `@bottom` and the first anchor's name mean the same node."""
    node = entry.anchors[0].node
    return lambda path: (
        path._replace(owner=None) if path.owner == node and path.side != Side.VARIABLE else path
    )


def _listed(names: tuple[str, ...], given: Iterable[str], step: _Change) -> tuple[str, ...]:
    if step.verb.text == "add":
        step.done = True
        return tuple(dict.fromkeys([*names, *given]))
    gone = set(given)
    step.done |= not gone.isdisjoint(names)
    return tuple(name for name in names if name not in gone)
