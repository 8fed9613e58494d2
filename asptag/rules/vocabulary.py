"""The predicates that rules may use, the part of encodings/vocabulary.lp behind them, and its facts."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from functools import cache

import clingo

from asptag import terms
from asptag.chart.derivations import OPERATIONS
from asptag.chart.folds import AnyGraph
from asptag.chart.grounding import Chart
from asptag.chart.packed import NO_TREE, Packed
from asptag.errors import GrammarError, RuleError
from asptag.grammar.anchored import Anchored
from asptag.grammar.dependencies import claim
from asptag.grammar.equations import Path, Side, gorn
from asptag.grammar.trees import Kind, Operation
from asptag.selection.selector import fixed_word
from asptag.terms import Term, constant, function, number, string

Signature = tuple[str, int]

EdgeCosts = Callable[[str], Sequence[int]]
"""A function from the name "edge_cost" or "likely_cost" to each link's cost under that predicate."""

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
"""The predicates that users' rules may use and cannot define."""
LATER = frozenset([("category", 2), ("feature", 3), ("length", 1)])
"""The predicates added after the first release. A rule file that defines one keeps its own definition."""
PRIVATE = frozenset([("take", 1), ("edge_cost", 2), ("likely_cost", 2)])
"""The predicates that only a preference's file may use."""
CONSTANT = frozenset([("word", 2), ("length", 1), ("priority", 2), ("edge_cost", 2), ("likely_cost", 2)])
"""The predicates that are facts, and so are the same for every derivation."""

TOP_PRIORITY = 99
"""The level of the first preference in use; the next has 98, and so on."""


def named(signature: Signature) -> str:
    """Return a predicate's name and arity as the user wrote them."""
    name, arity = signature
    return f"{name.partition('__')[2] if name.startswith('my_') and '__' in name else name}/{arity}"


def pattern(signature: Signature) -> str:
    """Return an atom of one of the parser's predicates, with a variable for each argument."""
    return f"{signature[0]}({', '.join('ABCD'[: signature[1]])})"


@cache
def closure(used: frozenset[Signature]) -> tuple[str, frozenset[str]]:
    """Return the vocabulary's rules behind some predicates, and the names of all the predicates in them."""
    if not used:
        return "", frozenset()
    from asptag.rules import syntax

    needed, rules, comment = {name for name, _ in used}, [], ""
    for node, text in syntax.passages("vocabulary"):
        if node.ast_type == syntax.Type.Rule:
            rules.append((comment + text, [each.atom.name for each in syntax.atoms(node)]))
        # A rule keeps the lines of comment that stand directly above it.
        comment = comment * (text[:1] != "\n") + text if node.ast_type == syntax.Type.Comment else ""
    while new := {name for _, names in rules if names[0] in needed for name in names} - needed:
        needed |= new
    return "".join(text for text, names in rules if names[0] in needed).lstrip(), frozenset(needed)


class Arithmetic:
    """The grounder's context for users' rules. It divides as clingo does, but survives an overflow."""

    @staticmethod
    def divide(left: clingo.Symbol, right: clingo.Symbol, place: clingo.Symbol) -> list[clingo.Symbol]:
        if not (left.type == right.type == clingo.SymbolType.Number and right.number):
            return []
        if (left.number, right.number) == (-(1 << 31), -1):
            raise RuleError(f"{place.string}: {left} divided by {right} is too large for clingo's 32 bits")
        size = abs(left.number) // abs(right.number)
        return [clingo.Number(size if (left.number < 0) == (right.number < 0) else -size)]

    @staticmethod
    def remainder(left: clingo.Symbol, right: clingo.Symbol, place: clingo.Symbol) -> list[clingo.Symbol]:
        quotients = Arithmetic.divide(left, right, place)
        return [clingo.Number(left.number - quotient.number * right.number) for quotient in quotients]


def ground(control: clingo.Control) -> None:
    """Ground a program that has users' rules in it."""
    try:
        control.ground([("base", [])], Arithmetic())
    except RuntimeError as error:
        raise RuleError(f"clingo cannot ground the rules: {error}") from None
    except Exception as error:  # clingo wraps a callback's error in another of its class.
        raise error.args[0] if error.args and isinstance(error.args[0], Exception) else error from None


def control(notices: dict[str, None], *options: str) -> clingo.Control:
    """Return a clingo Control that adds to `notices` the first cost or term that it has to ignore."""

    def log(code: clingo.MessageCode, message: str) -> None:
        if "tuple ignored" in message and not notices:
            notices[ignored(message.split("\n")[1].strip())] = None
        elif "operation undefined" in message and not notices:
            term = message.split("\n")[1].strip()
            notices[f"warning: {term} is not always defined, and its rule is ignored where it is not"] = None

    return clingo.Control(["--warn=none", "--warn=operation-undefined", *options], logger=log)


def ignored(cost: str) -> str:
    return f"warning: the cost {cost} is ignored, since a weight and a level must be integers"


def sentence_facts(chart: Chart, levels: Mapping[str, int]) -> Iterator[Term]:
    yield function(b"length", number(len(chart.tokens)))
    for position, token in enumerate(chart.tokens, 1):
        yield function(b"word", number(position), string(token.text))
    for name, level in levels.items():
        yield function(b"priority", string(name), number(level))


def categories(chart: Chart, anchored: Anchored) -> set[tuple[int, str]]:
    """Return the position and the categories of each word that a tree has, or may have as a fixed word.

    An anchor has its node's categories and its part of speech. A fixed word that is an only daughter has
    its mother's.
    """
    nodes, found = anchored.tree.nodes, set()
    for address, position, analysis in anchored.anchors:
        tags = (analysis.tag if analysis else "", anchored.tag if position == anchored.position else "")
        found |= {(position, name) for name in (*nodes[address].categories, *tags) if name}
    taken = {position for position, _ in found}
    for address in anchored.tree.addresses(Kind.WORD):
        if len((mother := nodes[address[:-1]]).children) == 1:
            word = fixed_word(chart.grammar, nodes[address].category)
            places = {position for position, token in enumerate(chart.tokens, 1) if token.fixed == word}
            if anchored.tree.lead is not None and not anchored.anchors:
                lead = {anchored.position}
                places = lead if address == anchored.tree.lead else places - lead
            found |= {(position, name) for position in places - taken for name in mother.categories}
    return found


def features(anchored: Anchored) -> Iterator[tuple[int, str, str]]:
    """Yield the position, path and value of each feature that the lexicon gives to a tree's words.

    A feature that it gives to another node is listed for the lead word, under a path such as "NP_f.top:card".
    The name of the entry's meaning is listed there too, under "meaning". Rules can then tell apart entries
    that differ in nothing else.
    """
    positions = {placed.address: placed.position for placed in anchored.anchors}
    values: dict[tuple[int, str], frozenset[str]] = {}
    for equation in anchored.lexical_equations():
        (owner, side, path), value = equation.left, equation.right
        if side is not Side.VARIABLE and not isinstance(value, Path):
            if isinstance(owner, tuple) and owner in positions:
                key = positions[owner], ".".join(path)
            else:
                node = (
                    f"{anchored.tree.nodes[owner].name or gorn(owner)}." if isinstance(owner, tuple) else ""
                )
                key = anchored.position, f"{node}{side}:{'.'.join(path)}"
            values[key] = value & values.get(key, value) or value
    yield from ((position, path, "|".join(sorted(value))) for (position, path), value in values.items())
    for part in dict.fromkeys(
        anchored.entry.meaning.gist() if anchored.entry and anchored.entry.meaning else ()
    ):
        yield anchored.position, "meaning", "|".join(sorted(part.split("|")))


def tree_facts(chart: Chart, trees: Iterable[int], needed: Collection[str]) -> Iterator[Term]:
    packed = chart.forest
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
        if "tree_category" in needed:
            for position, name in sorted(categories(chart, anchored)):
                yield function(b"tree_category", key, number(position), string(name))
        if "tree_feature" in needed:
            for position, path, value in features(anchored):
                yield function(b"tree_feature", key, number(position), string(path), string(value))
        if "tree_claim" in needed and not anchored.position:
            stops = packed.plans[tree].stops
            claims = {(s.rest, name): claim(op, s.address) for s in stops for name, op in OPERATIONS.items()}
            at_root = claim(Operation.ADJUNCTION, ())
            order = sorted({at_root, *claims.values()})
            for (rest, name), own in claims.items():
                rank = number(order.index(own) - order.index(at_root))
                yield function(b"tree_claim", key, rest, constant(name), rank)


def forest_facts(graph: AnyGraph, chart: Chart, needed: Collection[str]) -> Iterator[Term]:
    """Yield the facts that encodings/forest.lp would derive, with edges numbered in the graph's order."""
    packed = chart.forest
    links = [packed.links[edge[2]] for edges in graph for edge in edges]
    yield from tree_facts(chart, sorted({link.tree for link in links} - {NO_TREE}), needed)
    for edge, link in enumerate(links):
        if "starts" in needed and link.tree != NO_TREE:
            yield function(b"starts", number(edge), number(link.tree))
        if "does" in needed and link.guest:
            yield function(b"does", number(edge), constant(link.operation))
        if "reads" in needed and (word := packed.word(link)):
            yield function(b"reads", number(edge), number(word))
    for node, edges in enumerate(graph[1:], 1):
        original = packed.links[edges[0][2]].node
        step, parts, start, end = packed.items[original][:4]
        if "site" in needed and step == "site":
            yield from (function(b"site", number(node), string(name)) for name in packed.categories(original))
            yield function(b"span", number(node), number(start), number(end))
        if "rest" in needed and step in ("site", "slot", "sisters"):
            yield function(b"rest", number(node), parts[-1])
    if "most_trees" in needed:
        yield most_trees(graph, packed)


def cost_facts(links: Sequence[int], costs: EdgeCosts, needed: Collection[str]) -> Iterator[Term]:
    """Yield edge_cost/2 and likely_cost/2, as far as they are needed, for edges that have these links."""
    for name in ("edge_cost", "likely_cost"):
        if name in needed:
            values = costs(name)
            for edge, link in enumerate(links):
                if value := values[link]:
                    yield function(name.encode(), number(edge), cost(value))


def most_trees(graph: AnyGraph, packed: Packed) -> Term:
    """Return a fact with the size of the largest derivation tree, which bounds the grounding of depth/2."""
    most = [0]
    for edges in graph[1:]:
        most.append(max(most[e[0]] + most[e[1]] + (packed.links[e[2]].tree != NO_TREE) for e in edges))
    return terms.function(b"most_trees", number(most[-1]))


def cost(value: int) -> Term:
    if abs(value) >= 1 << 31:
        raise GrammarError(f"the weight {value} is too large: clingo's integers have 32 bits")
    return number(value)
