"""Nasr and Rambow's section 5: one site, where c1 and c2 may attach."""

import subprocess
from shutil import which

import pytest
from pytest import approx

import asptag
from asptag.grammar.trees import Direction, Node
from asptag.models.supertagger.automata import STOP, Automata, Estimation, SiteModel, count_attachments
from asptag.treebanks.supertags import Site, Supertag, anchor, closed
from asptag.workbench.automata import automaton, automaton_dot, automaton_text
from tests.models.supertagger.samples import BRACKETS, conllu, extracted

C1, C2 = 1, 2
SUPERTAGS = [
    Supertag(closed("ROOT", Node("VP", children=(anchor("V"),))), None, "root"),
    Supertag(closed("VP", anchor("Adv")), Direction.RIGHT, "c1"),
    Supertag(closed("VP", anchor("P")), Direction.RIGHT, "c2"),
]
SITE = Site((1,), Direction.RIGHT, 1)
RUNS = {(): 8, (C1,): 3, (C2,): 1, (C1, C2): 4, (C2, C1): 1, (C1, C2, C1): 2, (C1, C2, C1, C2): 1}


def probability(run, scale=1, sites=SiteModel.NGRAM, **estimation):
    runs = {seen: count * scale for seen, count in RUNS.items()}
    automata = Automata(SUPERTAGS, {(0, SITE): runs}, Estimation(sites, smoothing=1e-9, **estimation))
    state, product = automata.start(0, SUPERTAGS[0], SITE), 1
    for number in run:
        product *= automata.probability(state, number)
        state = automata.after(state, number)
    return product * automata.probability(state, STOP)


def test_positional_model_multiplies_each_position_and_the_number_of_adjuncts():
    first_is_c1, second_is_c2, two_attach = 10 / 12, 7 / 8, 5 / 20
    assert probability([C1, C2], sites=SiteModel.POSITIONAL) == approx(
        first_is_c1 * second_is_c2 * two_attach
    )


def test_positional_model_shares_one_distribution_after_its_last_position():
    first_is_c1, second_is_c2, later_is_c1, later_is_c2, more_than_two = 10 / 12, 7 / 8, 3 / 4, 1 / 4, 3 / 20
    papers = first_is_c1 * second_is_c2 * later_is_c1 * later_is_c2 * more_than_two
    # The paper's formula gives all of P(n > 2) to every longer run. The loop shares it out among them.
    goes_on = 1 / 4
    four_of_the_longer = goes_on * (1 - goes_on)
    assert probability([C1, C2, C1, C2], sites=SiteModel.POSITIONAL) == approx(papers * four_of_the_longer)


def test_bigram_model_is_a_markov_chain():
    c1_first, c2_after_c1, c1_after_c2, end_after_c2 = 10 / 20, 8 / 14, 4 / 10, 6 / 10
    chain = c1_first * c2_after_c1 * c1_after_c2 * c2_after_c1 * end_after_c2
    # With so many counts, interpolation leaves the relative frequencies alone.
    assert probability([C1, C2, C1, C2], scale=10**6) == approx(chain)
    assert probability([], scale=10**6) == approx(8 / 20)


def test_interpolation_leaves_room_for_a_bigram_never_seen():
    assert probability([C2, C2], scale=10**6) < 1e-9 < 1e-4 < probability([C2, C2])


def test_trigram_model_remembers_two_adjuncts():
    assert probability([C1, C2, C1], scale=10**6, order=3) == approx(10 / 20 * 7 / 10 * 3 / 8 * 3 / 4)


def test_independent_model_ignores_order():
    expected = 14 / 44 * 10 / 44 * 20 / 44
    assert probability([C1, C2], sites=SiteModel.INDEPENDENT) == approx(expected)
    assert probability([C2, C1], sites=SiteModel.INDEPENDENT) == approx(expected)


def test_root_probabilities_have_x_added():
    roots = [Supertag(closed("ROOT", anchor(tag)), None, "root") for tag in "VNA"]
    automata = Automata(roots, {None: {(0,): 3, (1,): 1}}, Estimation(smoothing=0.5))
    assert [automata.probability(automata.root(), n) for n in range(3)] == approx(
        [3.5 / 5.5, 1.5 / 5.5, 0.5 / 5.5]
    )


def test_left_adjuncts_are_counted_from_the_head_outward(tmp_path):
    [sentence] = extracted(tmp_path, conllu("the/DET/3/det old/ADJ/3/amod cat/NOUN/0/root"))
    counts = count_attachments([sentence.uses], {use.supertag: n for n, use in enumerate(sentence.uses)})
    assert counts[2, Site((1,), Direction.LEFT, 0)] == {(1, 0): 1}


@pytest.mark.parametrize(
    "estimation",
    [
        Estimation(SiteModel.INDEPENDENT),
        *(Estimation(SiteModel.POSITIONAL, positions=n) for n in (1, 3)),
        *(Estimation(SiteModel.NGRAM, order=n) for n in (1, 2, 3)),
    ],
)
def test_each_states_probabilities_sum_to_one(tmp_path, estimation):
    derivations = [sentence.uses for sentence in extracted(tmp_path, BRACKETS)]
    supertags = list(dict.fromkeys(use.supertag for uses in derivations for use in uses))
    counts = count_attachments(derivations, {supertag: n for n, supertag in enumerate(supertags)})
    automata = Automata(supertags, counts, estimation)
    states = [automata.root()]
    states += [automata.start(n, tag, site) for n, tag in enumerate(supertags) for site in tag.sites if site]
    for state in states:
        outcomes = automata.outcomes(state)
        assert sum(automata.probability(state, outcome) for outcome in outcomes) == approx(1)
        states += {automata.after(state, number) for number in outcomes if number != STOP} - set(states)
    assert len(states) > 50


def transitive(grammar):
    return next(
        tree
        for tree in grammar.trees.values()
        if [n.category for n in tree.nodes.values()][2:] == ["nsubj", "VERB", "obj"]
    )


def test_a_transitive_verbs_automaton_has_its_sites_in_order(parser):
    sites, final = automaton(parser.grammar, transitive(parser.grammar))
    left, right = "left adjunct VERBP at 1", "right adjunct VERBP at 1"
    lexical, subject, object_ = "lexical VERB at 1.2", "argument nsubj at 1.1", "argument obj at 1.3"
    assert [site.title for site in sites] == [left, subject, left, lexical, right, object_, right]
    arcs = [arc for site in sites for arc in site.arcs]
    for state in range(final):
        assert sum(arc.probability for arc in arcs if arc.source == state) == approx(1)
    assert any(arc.label.startswith("obl") and arc.probability > 0.2 for arc in sites[-1].arcs)
    assert f"state {final} accepts" in automaton_text(parser.grammar, transitive(parser.grammar))


@pytest.mark.skipif(not which("dot"), reason="needs Graphviz")
def test_graphviz_takes_a_category_with_quotes(cli, tmp_path):
    (tmp_path / "odd.ptb").write_text('(S (A"\\ (" x)) (V\\ y))')
    assert cli("train", tmp_path / "odd.ptb", "-o", tmp_path / "odd").status == 0
    grammar = asptag.load(tmp_path / "odd")
    dot = automaton_dot(grammar, grammar.trees["root_1"])
    drawn = subprocess.run(["dot", "-Tsvg"], input=dot, capture_output=True, text=True, check=True)
    assert "lexical &quot; at 1.1.1" in drawn.stdout
    assert "A&quot;\\ at 1.1" in drawn.stdout
