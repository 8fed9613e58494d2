"""A sentence's whole program as text, for plain clingo."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING

from asptag import resources, terms
from asptag.chart.grounding import Chart
from asptag.rules import vocabulary
from asptag.rules.context import SentenceContext
from asptag.rules.preferences import Preference, levels
from asptag.rules.rules import statements
from asptag.rules.statements import AspStatement, Role, Unit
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
tree_feature/4 tree_claim/4"""
"""The facts that a program may lack without a remark from clingo."""


def program(
    chart: Chart, rules: Sequence[Rules], demands: Sequence[Demand], preferences: Sequence[Preference]
) -> Iterator[str]:
    """Yield the text of the sentence's whole program, piece by piece."""
    packed, planner = chart.forest, chart.planner
    ranking = [each for preference in preferences for each in preference.statements(guarded=False)]
    own = statements(rules, guarded=False)
    used = Unit((*ranking, *own)).vocabulary.union([("tree", 2), ("attach", 4)], *(d.used for d in demands))
    defining, needed = vocabulary.closure(used)

    yield f"% {json.dumps(' '.join(token.text for token in chart.tokens))}\n"
    projects = rules or any(each.construct for each in ranking)
    optimizes = any(each.role is Role.COST for each in (*ranking, *own))
    flags = " --project" * bool(projects) + " --opt-mode=optN" * optimizes
    yield f"% Run this with: python -m clingo 0 FILE{flags}\n"
    encodings, answers = chart.standalone()
    encodings |= {name: resources.encoding(name) for name in ("forest", "derivation")}
    for name, text in encodings.items():
        yield _section(f"{name}.lp", text)
    yield _section("vocabulary.lp, as far as it is used", defining + _SHOW)
    if ranking:
        yield _section("the preferences", "".join(dict.fromkeys(map(_as_minimize, ranking))))
    if rules or demands:
        steering = "".join(demand.rule() for demand in demands)
        yield _section("the user's rules", Unit(tuple(own)).text + steering)

    sites = planner.automata.states.keys.items()
    names = [function(b"site_name", key, terms.string(name)) for key, site in sites for name in site.names]
    yield _facts("the selected trees", [*chart.facts, *names])
    yield _facts("the unifier's answers", answers)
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


def _as_minimize(statement: AspStatement) -> str:
    """Write a plain sum as a #minimize statement, which clingo's parser turned into a weak constraint."""
    if statement.sum and (weak := re.fullmatch(r":~ (.*)\. \[(.*)\]", statement.text)):
        return f"#minimize {{ {weak[2]} : {weak[1].replace('); ', '), ')} }}.\n"
    return f"{statement.text}\n"


def _link_costs(chart: Chart) -> Iterator[Term]:
    packed = chart.forest
    for node, term in enumerate(packed.nodes[1:], 1):
        yield function(b"node_number", term, number(node))
    for link, cost in zip(packed.links, SentenceContext(chart).edge_costs("likely_cost"), strict=True):
        if cost:
            starts = link.operation == "start"
            operation = function(b"start", number(link.tree)) if starts else terms.constant(link.operation)
            parts = number(link.host), number(link.guest)
            yield function(b"link_cost", number(link.node), operation, *parts, vocabulary.cost(cost))


def _section(title: str, text: str) -> str:
    return f"\n%% {title} ".ljust(80, "=") + f"\n\n{text}"


def _facts(title: str, facts: Iterable[Term]) -> str:
    return _section(title, "".join(f"{terms.symbol(fact)}.\n" for fact in facts))
