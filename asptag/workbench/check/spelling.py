"""Likely slips: features and values that are written only once, and fixed words that nobody types."""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterable, Iterator

from asptag.errors import Source
from asptag.grammar.equations import Equation, Path, Side
from asptag.grammar.lexicon import Analysis, Entry
from asptag.grammar.meaningful import meanings
from asptag.grammar.trees import Kind, Tree
from asptag.suggestions import did_you_mean
from asptag.workbench.check.faults import Fault
from asptag.workbench.check.usage import Usage

_Mentions = dict[Hashable, Source | None]
_TRUTHS = frozenset({"+", "-", "yes", "no", "true", "false"})
_EMPTY = re.compile("[ϵɛєΕ𝜀𝜖∅Øø]|eps|epsilon")
_TRACE = re.compile(r"[te](_\w+|\d+|[ᵢⱼₖ₀-₉]+)?|PRO|_+|λ")
_MARKED = re.compile(r"(.+?)[^\w.'-]+")
_OPEN_CLASS = 5
"""A feature holds names if more values than this, and most of its values, are used only once."""


def used_once(usage: Usage) -> Iterator[Fault]:
    grammar = usage.grammar
    owners: tuple[Tree | Entry | Analysis, ...] = (
        *grammar.trees.values(),
        *usage.entries,
        *(analysis for _, analysis in usage.forms),
        *(g.analysis for g in grammar.guesses),
    )
    groups = {id(each.equations): each.equations for each in owners}
    features: dict[str, _Mentions] = {}
    values: dict[str, dict[str, _Mentions]] = {}
    linked = _Links()
    for equations in (*groups.values(), grammar.start_equations):
        linked.add(equations)
        for equation in equations:
            for number, path in enumerate(equation.paths()):
                for depth, name in enumerate(path.features):
                    mention = (equation.source, number, path.features[depth:], equation.right)
                    features.setdefault(name, {})[mention] = equation.source
            if isinstance(equation.right, frozenset) and equation.left.features:
                for atom in equation.right:
                    mentions = values.setdefault(equation.left.features[-1], {}).setdefault(atom, {})
                    mentions[equation.source] = equation.source

    meant = (path for meaning in meanings(grammar) for each in meaning.equations for path in each.paths())
    # What a meaning reads is used, and its values may well be names.
    read = {name for path in meant for name in path.features}
    lone = {name for name, mentions in features.items() if len(mentions) == 1} - read
    for name in sorted(lone):
        hint = _hint(name, features.keys() - lone)
        yield Fault("once", f"the feature '{name}' is used only once{hint}", *features[name].values())
    for name in sorted(values.keys() - lone - read):
        kin = [values[other] for other in linked.kin(name) if other in values]
        counts = {atom: sum(len(each.get(atom, ())) for each in kin) for table in kin for atom in table}
        lone_values = sum(count == 1 for count in counts.values())
        if _TRUTHS.issuperset(counts) or lone_values > max(_OPEN_CLASS, len(counts) / 2):
            continue
        for atom, mentions in sorted(values[name].items()):
            if counts[atom] == 1:
                hint = _hint(atom, (other for other, count in counts.items() if count > 1))
                yield Fault(
                    "once", f"the value '{atom}' of '{name}' is used only once{hint}", *mentions.values()
                )


def lone_variables(usage: Usage) -> Iterator[Fault]:
    """Variables that link nothing: they stand once in a tree, and in no other tree."""
    uses: dict[object, list[Tree]] = {}
    for tree in usage.grammar.trees.values():
        paths = [path for equation in tree.equations for path in equation.paths()]
        if meaning := tree.meaning:
            paths += [path for equation in meaning.equations for path in equation.paths()]
            # A frame, a label or a literal's argument may well be something that nothing else speaks of.
            paths += 2 * [each for each in (*meaning.frames, *meaning.arguments()) if isinstance(each, Path)]
        for path in paths:
            if path.side is Side.VARIABLE:
                uses.setdefault(path.owner, []).append(tree)
    for name, (tree, *others) in uses.items():
        if not others:
            message = f"the variable ?{name} of tree '{tree.name}' is used only once, so it links nothing"
            yield Fault("once", message, tree.source)


def symbols(usage: Usage) -> Iterator[Fault]:
    """Leaves that were meant as a trace, an empty leaf or a slot, and are read as words."""
    grammar = usage.grammar
    nodes = [(tree, node) for tree in grammar.trees.values() for node in tree.nodes.values()]
    categories = {c for _, node in nodes if node.kind not in (Kind.WORD, Kind.EMPTY) for c in node.categories}
    for tree, node in nodes:
        word = node.category
        if node.kind is not Kind.WORD or word in grammar.forms:
            continue
        what = f"tree '{tree.name}' has the fixed word '{word}', which a sentence must then have"
        if _EMPTY.fullmatch(word) or (grammar.forms and _TRACE.fullmatch(word)):
            yield Fault("symbol", f"{what}; an empty leaf is written ε, or {word} @empty", tree.source)
        elif (marked := _MARKED.fullmatch(word)) and marked[1] in categories:
            yield Fault(
                "symbol",
                f"{what}; a slot is {marked[1]}!, a foot {marked[1]}* and an anchor {marked[1]}+",
                tree.source,
            )


def _hint(name: str, others: Iterable[str]) -> str:
    return did_you_mean(name, others, 0.65)


class _Links:
    """Groups features that pass values to one another, as `assign-case` does to `case`, and so share them."""

    def __init__(self) -> None:
        self._kin: dict[str, frozenset[str]] = {}

    def add(self, equations: Iterable[Equation]) -> None:
        variables: dict[Path, str] = {}
        for equation in equations:
            left, right = equation.left, equation.right
            if isinstance(right, Path) and left.features:
                bare = right.side is Side.VARIABLE and not right.features
                other = (
                    variables.setdefault(right, left.features[-1])
                    if bare
                    else (right.features or left.features)[-1]
                )
                if other != left.features[-1]:
                    merged = self.kin(other) | self.kin(left.features[-1])
                    self._kin.update(dict.fromkeys(merged, merged))

    def kin(self, name: str) -> frozenset[str]:
        return self._kin.get(name) or frozenset({name})
