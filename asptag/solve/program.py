"""A sentence's whole program as text, for plain clingo."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING

from asptag import resources, terms
from asptag.chart.grounding import Chart
from asptag.solve import vocabulary
from asptag.solve.demands import Demand
from asptag.solve.measures import Preference
from asptag.terms import Term, function, number

if TYPE_CHECKING:
    from asptag.solve.rules import Rules

_SHOW = """\
% Each answer set shows the derivation tree, with its trees at their lead words' positions.
#show tree/2.
#show attach/4.
#show chosen/2.
"""


def program(
    chart: Chart, rules: Sequence[Rules], demands: Sequence[Demand], preferences: Sequence[Preference]
) -> Iterator[str]:
    """The pieces of the text."""
    packed, planner = chart.forest, chart.planner
    words = [token.text for token in chart.tokens]
    ranking = vocabulary.definitions(preferences)
    steering = "".join(demand.rule() for demand in demands)
    used = {"tree", "attach", *(name for each in rules for name, _ in each.used.keys() & vocabulary.OFFERED)}
    defining, needed = vocabulary.closure(ranking + steering, frozenset(used))

    yield f"% {json.dumps(' '.join(words))}\n"
    yield "% Run this with: python -m clingo 0 FILE"
    yield (
        " --project" * bool(rules)
        + " --opt-mode=optN" * (bool(ranking) or any(r.ranks for r in rules))
        + "\n"
    )
    for name in (*chart.encodings, "forest", "derivation"):
        yield _section(f"{name}.lp", resources.encoding(name))
    yield _section("vocabulary.lp, as far as it is used", defining + _SHOW)
    if ranking:
        yield _section("the preferences", ranking)
    if rules or demands:
        yield _section("the user's rules", "".join(each.text for each in rules) + steering)

    sites = planner.automata.states.keys.items()
    names = [function(b"site_name", key, terms.string(name)) for key, site in sites for name in site.names]
    yield _facts("the selected trees", [*chart.facts, *names])
    answers = [*terms.atoms(chart.control, "begins", 3), *terms.atoms(chart.control, "unified", 4)]
    yield _facts("the unifier's answers", answers)
    described = [*vocabulary.sentence_facts(words, preferences), vocabulary.most_trees(packed.graph, packed)]
    described += vocabulary.tree_facts(packed, range(len(packed.trees)), needed)
    if "edge_cost" in needed:
        for tree, anchored in enumerate(packed.trees):
            described.append(
                function(b"tree_cost", number(tree), number(planner.automata.sites.cost(anchored)))
            )
        for (state, label), cost in planner.automata.costs.items():
            described.append(function(b"arc_cost", state, label or terms.constant("nil"), number(cost)))
    yield _facts("what the words and the trees are", described)
    optional = (
        "token/3 arc/3 begins/3 unified/4 arc_cost/3 tree_cost/2 tree_lead/2 tree_name/2 tree_address/3"
    )
    optional += " tree_family/2 tree_kind/2 tree_weight/2 tree_lemma/3 priority/2"
    yield "".join(f"#defined {signature}.\n" for signature in optional.split())


def _section(title: str, text: str) -> str:
    return f"\n%% {title} ".ljust(80, "=") + f"\n\n{text}"


def _facts(title: str, facts: Iterable[Term]) -> str:
    return _section(title, "".join(f"{terms.symbol(fact)}.\n" for fact in facts))
