"""A derivation and its meaning as short statements about words, so that two can be told apart by a few."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from asptag.grammar.derivation import BareDerivation, DerivationNode
from asptag.grammar.derived import derived_tree
from asptag.grammar.equations import gorn
from asptag.grammar.meaning import Argument
from asptag.grammar.trees import Kind, Operation
from asptag.semantics.reading import reading, solved
from asptag.workbench.diff.matching import Bracket

Facts = dict[str, str]
"""Statements, each with its topic: the tree, category, attribute or predicate that it is about."""

_VERBS = {Operation.SUBSTITUTION: "fills a slot of", Operation.ADJUNCTION: "adjoins to"}


def _words(tokens: Sequence[str], use: DerivationNode) -> str:
    repeated = (f"({at})" * (tokens.count(tokens[at - 1]) > 1) for at in use.anchors)
    return " ".join(tokens[at - 1] + mark for at, mark in zip(use.anchors, repeated, strict=True)) or "ε"


def attachments(derivation: BareDerivation, name: Callable[[str], str], exactly: bool = False) -> Facts:
    """Say which tree each word has, and where it goes. `exactly` adds addresses and entries' features."""

    def said(use: DerivationNode) -> str:
        variant = f" ({use.anchored.variant})" * bool(exactly and use.anchored.variant)
        return f"{name(use.name)}[{_words(derivation.tokens, use)}]{variant}"

    facts = {f"{said(derivation.tree)} heads the sentence": name(derivation.tree.name)}
    for use in derivation.tree.walk():
        for operation, address, child, _ in use.children:
            site = f"'{_words(derivation.tokens, use)}'" + f" at {gorn(address)}" * exactly
            facts[f"{said(child)} {_VERBS.get(operation, 'is a sister under')} {site}"] = name(child.name)
    return facts


def brackets(derivation: BareDerivation) -> Iterator[Bracket]:
    for node in derived_tree(derivation).walk():
        if node.kind is Kind.INNER and (words := [each.position for each in node.walk() if each.position]):
            yield from ((category, words[0] - 1, words[-1]) for category in node.categories)


def constituents(derivation: BareDerivation) -> Facts:
    """Give the constituents, the shortest first."""
    spans = sorted(brackets(derivation), key=lambda each: each[2] - each[1])
    return {f"[{name} {' '.join(derivation.tokens[start:end])}]": name for name, start, end in spans}


def meaning(derivation: BareDerivation) -> Facts:
    """Give the types, attributes, relations and literals, with each node or variable named by its word."""
    if (graph := solved(derivation)) is None:
        return {}
    found, names = reading(derivation, graph), dict[int, str]()
    claims = []
    for scope, use in enumerate(derivation.tree.walk()):
        for prefix, own in use.anchored.meanings():
            # A node is named by the word that it is most plainly about: a noun before its verb or modifier.
            ranked: list[tuple[tuple[int, int], Argument]] = [((0, scope), frame) for frame in own.frames[:1]]
            stated = [each.arguments for each in own.literals] + [each.arguments for each in own.relations]
            for arguments in filter(None, stated):
                ranked.append(((len(arguments), -scope), arguments[0]))
            ranked += [((0, -scope), literal.label) for literal in own.literals]
            for rank, each in ranked:
                cell = graph.find(graph.value(each, own, prefix, scope))
                claims.append(
                    (use.anchored.tree.foot is not None, rank, cell, _words(derivation.tokens, use))
                )
    for *_, cell, words in sorted(claims):
        names.setdefault(cell, f"'{words}'")

    def said(value: int | str, cells: Sequence[int]) -> str:
        return value if isinstance(value, str) else names.get(cells[value], "_")

    facts: Facts = {}
    for number, (types, attributes) in enumerate(found.nodes):
        node = said(number, found.cells)
        facts |= {f"{node} has the type {name}": name for name in types}
        for name, value in attributes.items():
            if isinstance(value, int) and found.cells[value] not in names:
                names[found.cells[value]] = f"the {name} of {node}"
                facts[f"{node} has a {name} that no word fills"] = name
            else:
                facts[f"the {name} of {node} is {said(value, found.cells)}"] = name
    rows = [(row, found.cells) for row in found.relations]
    rows += [(row[1:], found.variables) for row in found.literals]
    rows += [(("outscopes", *row), found.variables) for row in found.scopes]
    for row, cells in rows:
        name, *values = (said(value, cells) for value in row)
        facts[f"{name}({', '.join(values)})"] = name
    return facts
