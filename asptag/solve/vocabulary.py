"""The part of encodings/vocabulary.lp that some rules use, and the facts that this part takes."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cache

from asptag import resources, terms
from asptag.chart.packed import NO_TREE, Graph, Packed
from asptag.errors import GrammarError
from asptag.grammar.equations import gorn
from asptag.grammar.trees import Operation
from asptag.solve.measures import Preference
from asptag.terms import Term, constant, function, number, string

OFFERED = frozenset(
    [
        *((name, 1) for name in ("elementary", "initial", "auxiliary", "root")),
        *((name, 2) for name in ("word", "lead", "tree", "family", "lemma", "weight")),
        *((name, 2) for name in ("parent", "depends", "depth", "priority")),
        ("attach", 4),
        ("constituent", 3),
        ("constituent", 4),
    ]
)
"""The predicates that users' rules may use. Each is a promise."""

TOP_PRIORITY = 99
"""The level of the first preference in use; the next has 98, and so on."""
LOWEST_PRIORITY = 10
"""A user's level below this one comes after all preferences."""

_CALL = re.compile(r"\b([a-z]\w*)\(")


@cache
def statements(name: str) -> list[str]:
    """The statements of one of our own encodings, each with the comment above it."""
    body = resources.encoding(name).partition("\n\n")[2]
    return [found.strip() for found in re.findall(r"(?:\s*%.*\n)*[^%]*?\.\n", body)]


def _predicates(text: str) -> list[str]:
    return _CALL.findall(re.sub(r"(?m)^\s*%.*", "", text))


def definitions(preferences: Iterable[Preference]) -> str:
    """The optimization statements of some preferences."""
    return "".join(
        f"{statement}\n"
        for preference in preferences
        for statement in statements(preference.encoding)
        if f'priority("{preference.name}"' in statement
    )


@cache
def closure(rules: str, used: frozenset[str] = frozenset()) -> tuple[str, frozenset[str]]:
    """The vocabulary's rules behind our own `rules` and the `used` predicates, and all that they name."""
    needed = {*used, *_predicates(rules)}
    named = [(statement, _predicates(statement)) for statement in statements("vocabulary")]
    while new := {name for _, names in named if names[0] in needed for name in names} - needed:
        needed |= new
    return "".join(f"{text}\n" for text, names in named if names[0] in needed), frozenset(needed)


def sentence_facts(tokens: Sequence[str], preferences: Sequence[Preference]) -> Iterator[Term]:
    for position, token in enumerate(tokens, 1):
        yield function(b"word", number(position), string(token))
    for rank, preference in enumerate(preferences):
        yield function(b"priority", string(preference.name), number(TOP_PRIORITY - rank))


def tree_facts(packed: Packed, trees: Iterable[int], needed: Collection[str]) -> Iterator[Term]:
    for tree in trees:
        anchored, key = packed.trees[tree], number(tree)
        if "tree_lead" in needed:
            yield function(b"tree_lead", key, number(anchored.position))
        if "tree_name" in needed:
            yield function(b"tree_name", key, string(anchored.tree.name))
        if "tree_family" in needed and anchored.family is not None:
            yield function(b"tree_family", key, string(anchored.family))
        if "tree_kind" in needed:
            initial = anchored.tree.operation is Operation.SUBSTITUTION
            yield function(b"tree_kind", key, constant("initial" if initial else "auxiliary"))
        if "tree_weight" in needed:
            yield function(b"tree_weight", key, cost(anchored.weight))
        if "tree_lemma" in needed:
            for _, position, analysis in anchored.anchors:
                if analysis:
                    yield function(b"tree_lemma", key, number(position), string(analysis.lemma))
        if "tree_address" in needed:
            for address, _, rest in packed.plans[tree].stops:
                yield function(b"tree_address", key, rest, string(gorn(address)))


def forest_facts(graph: Graph, packed: Packed, needed: Collection[str]) -> Iterator[Term]:
    """What encodings/forest.lp would derive, with edges numbered in the graph's order."""
    links = [packed.links[edge[2]] for edges in graph for edge in edges]
    yield from tree_facts(packed, sorted({link.tree for link in links} - {NO_TREE}), needed)
    for edge, link in enumerate(links):
        if "starts" in needed and link.tree != NO_TREE:
            yield function(b"starts", number(edge), number(link.tree))
        if "does" in needed and link.guest:
            yield function(b"does", number(edge), constant(link.operation))
        if "reads" in needed and (word := packed.word(link)):
            yield function(b"reads", number(edge), number(word))
        if "edge_cost" in needed and (charge := packed.cost(link)):
            yield function(b"edge_cost", number(edge), cost(charge))
    for node, edges in enumerate(graph[1:], 1):
        original = packed.links[edges[0][2]].node
        step, parts, start, end, _ = packed.items[original]
        if "site" in needed and step == "site":
            yield from (function(b"site", number(node), string(name)) for name in packed.categories(original))
            yield function(b"span", number(node), number(start), number(end))
        if "rest" in needed and step in ("site", "slot", "sisters"):
            yield function(b"rest", number(node), parts[-1])
    if "most_trees" in needed:
        yield most_trees(graph, packed)


def most_trees(graph: Graph, packed: Packed) -> Term:
    """The size of the largest derivation tree, which keeps the grounding of depth/2 finite."""
    most = [0]
    for edges in graph[1:]:
        most.append(max(most[h] + most[g] + (packed.links[link].tree != NO_TREE) for h, g, link in edges))
    return terms.function(b"most_trees", number(most[-1]))


def cost(value: int) -> Term:
    if abs(value) >= 1 << 31:
        raise GrammarError(f"the weight {value} is too large: clingo's integers have 32 bits")
    return number(value)
