"""A sentence's whole program as text, for plain clingo."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING

from clingo import ast

from asptag import terms
from asptag.chart.grounding import Chart
from asptag.chart.packed import Link, Packed
from asptag.rules import syntax, vocabulary
from asptag.rules.context import SentenceContext
from asptag.rules.preferences import Preference, levels
from asptag.rules.rules import statements
from asptag.rules.statements import Role, Unit
from asptag.rules.syntax import Type
from asptag.solve.demands import Demand
from asptag.terms import Term, function, number

if TYPE_CHECKING:
    from asptag.rules.rules import Rules

_SHOW = """\
% Each answer set shows the derivation tree, with its trees at their lead words' positions.
#show tree/2.
#show attach/4.
#show chosen/2.
"""
_OPTIONAL = """token/3 arc/3 begins/3 unified/4 arc_cost/3 tree_cost/2 node_number/2 link_cost/5 priority/2
tree_lead/2 tree_name/2 tree_address/3 tree_family/2 tree_kind/2 tree_weight/2 tree_lemma/3 tree_category/3
tree_feature/4 tree_claim/4 packed/4"""
"""The facts that a program may lack without a remark from clingo."""
_ANSWERS = {"begin": "begins", "unify": "unified"}
"""The encodings' questions to Python, each with the predicate that has its answers as facts."""


def program(
    chart: Chart, rules: Sequence[Rules], demands: Sequence[Demand], preferences: Sequence[Preference]
) -> Iterator[str]:
    """Yield the text of the sentence's whole program, piece by piece."""
    packed, planner = chart.forest, chart.planner
    ranking = [each for preference in preferences for each in preference.statements(guarded=False)]
    own = Unit((*statements(rules, guarded=False), *(demand.statement for demand in demands)))
    used = Unit(tuple(ranking)).vocabulary | own.vocabulary | {("tree", 2), ("attach", 4)}
    defining, needed = vocabulary.closure(used)

    yield f"% {json.dumps(' '.join(token.text for token in chart.tokens))}\n"
    projects = rules or any(each.construct for each in ranking)
    optimizes = any(each.role is Role.COST for each in (*ranking, *own.statements))
    flags = " --project" * bool(projects) + " --opt-mode=optN" * optimizes
    yield f"% Run this with: python -m clingo 0 FILE{flags}\n"
    # A forest that Python has cut or split since grounding is given as facts.
    refined = packed is not chart.syntactic
    for name in ("forest", "derivation") if refined else (*chart.encodings, "forest", "derivation"):
        yield _section(f"{name}.lp", "".join(_answered(*each) for each in syntax.passages(name)))
    yield _section("vocabulary.lp, as far as it is used", defining + _SHOW)
    if ranking:
        yield _section("the preferences", "".join(dict.fromkeys(f"{each.text}\n" for each in ranking)))
    if rules or demands:
        yield _section("the user's rules", own.text)

    sites = planner.automata.states.keys.items()
    names = [function(b"site_name", key, terms.string(name)) for key, site in sites for name in site.names]
    yield _facts("the selected trees", [*chart.facts, *names])
    if refined:
        yield _facts("the forest that frames or the choice of fragments leave", _links(packed))
    else:
        yield _facts("the unifier's answers", chart.answers())
    described = [
        *vocabulary.sentence_facts(chart, levels(preferences)),
        vocabulary.most_trees(packed.graph, packed),
    ]
    described += vocabulary.tree_facts(chart, range(len(packed.trees)), needed)
    if "edge_cost" in needed:
        for tree, anchored in enumerate(packed.trees):
            described.append(
                function(b"tree_cost", number(tree), number(planner.automata.sites.cost(anchored)))
            )
        for (state, label), cost in planner.automata.costs.items():
            described.append(function(b"arc_cost", state, label or terms.constant("nil"), number(cost)))
    yield _facts("what the words and the trees are", described)
    if "likely_cost" in needed and packed.links:
        yield _facts("the learned ranking's costs", _link_costs(chart))
    yield "".join(f"#defined {signature}.\n" for signature in _OPTIONAL.split())


def _answered(statement: ast.AST, text: str) -> str:
    """Return a passage of an encoding, in which `Answer = @question(...)` has become an atom."""

    def change(node: ast.AST) -> ast.AST:
        question = node.guards[0].term if node.ast_type == Type.Comparison else None
        if question is None or question.ast_type != Type.Function or not question.external:
            return node
        answer = node.term.arguments if node.term.ast_type == Type.Function else [node.term]
        arguments = [*question.arguments, *answer]
        return ast.SymbolicAtom(ast.Function(question.location, _ANSWERS[question.name], arguments, 0))

    changed = syntax.rewritten(statement, change)
    return text if changed == statement else f"{changed}\n"


def _links(packed: Packed) -> Iterator[Term]:
    for link in packed.links:
        node, host, guest = (packed.nodes[each] for each in (link.node, link.host, link.guest))
        yield function(b"packed", node, _operation(link), host, guest)


def _operation(link: Link) -> Term:
    return (
        function(b"start", number(link.tree)) if link.operation == "start" else terms.constant(link.operation)
    )


def _link_costs(chart: Chart) -> Iterator[Term]:
    packed = chart.forest
    for node, term in enumerate(packed.nodes[1:], 1):
        yield function(b"node_number", term, number(node))
    for link, cost in zip(packed.links, SentenceContext(chart).edge_costs("likely_cost"), strict=True):
        if cost:
            parts = number(link.host), number(link.guest)
            yield function(b"link_cost", number(link.node), _operation(link), *parts, vocabulary.cost(cost))


def _section(title: str, text: str) -> str:
    return f"\n%% {title} ".ljust(80, "=") + f"\n\n{text}"


def _facts(title: str, facts: Iterable[Term]) -> str:
    return _section(title, "".join(f"{terms.symbol(fact)}.\n" for fact in facts))
