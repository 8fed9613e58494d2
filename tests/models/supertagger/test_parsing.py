import json
import math
from dataclasses import replace
from pathlib import Path

import pytest
from pytest import approx

import asptag
from asptag.grammar.dependencies import dependencies
from asptag.grammar.lattice import COST_SCALE
from asptag.grammar.trees import Direction, Operation
from asptag.models.supertagger import beams, judging
from asptag.models.supertagger.automata import STOP, Automata, Estimation, SiteModel
from asptag.models.supertagger.lattices import ModelTagger, grammar_of
from asptag.models.supertagger.sites import LatticeSites
from asptag.treebanks.supertags import Site

AMBIGUOUS = "John sees a dog with a lens"


def heads(derivation):
    return [word.head for word in dependencies(derivation)]


def log_probability(supertagger, derivation):
    """Worked out from the derivation tree and the model, with no chart and no rounding."""
    automata, judgement = supertagger.model.automata, supertagger.judgement(derivation.tokens)

    def number(node):
        return supertagger.trees.index(node.anchored.tree)

    total = math.log(automata.probability(automata.root(), number(derivation.tree)))
    for position, head, _, node, *_ in dependencies(derivation):
        offer = judgement.offer(position, number(node), [head])
        total -= (offer.cost + offer.heads[head]) / COST_SCALE
        supertag = supertagger.model.supertags[number(node)]
        for site in filter(None, supertag.sites):
            run = [
                number(child)
                for operation, address, child, place in node.children
                if site
                == Site(address, child.anchored.tree.sister, place if operation is Operation.SISTER else 0)
            ]
            state = automata.start(number(node), supertag, site)
            for outcome in run[:: -1 if site.side is Direction.LEFT else 1] + [STOP] * bool(site.side):
                total += math.log(automata.probability(state, outcome))
                state = automata.after(state, outcome)
    return total


def test_a_new_sentence_gets_its_dependencies(parser):
    best = parser.parse("the old man sees Mary").best()
    found = [(word.head, word.relation, word.node.anchored.tag) for word in dependencies(best)]
    assert found == [
        (3, "det", "DET"),
        (3, "amod", "ADJ"),
        (4, "nsubj", "NOUN"),
        (0, "root", "VERB"),
        (4, "obj", "PROPN"),
    ]


def test_unknown_words_are_tagged_by_shape_and_context(parser):
    forest = parser.parse("Xavier sees the wombat")
    assert not forest.unknown
    assert [word.node.anchored.tag for word in dependencies(forest.best())] == [
        "PROPN",
        "VERB",
        "DET",
        "NOUN",
    ]


def test_a_trace_is_put_back_and_takes_no_word(cli, bracket_model):
    out = cli("best", "-g", bracket_model, "--format", "bracket", "Mary tries to sleep.").out
    infinitive = "(S (NP-SBJ (-NONE- *)) (VP (TO to) (VP (VB sleep))))"
    assert out == f"(ROOT (S (NP (NNP Mary)) (VP (VBZ tries) {infinitive}) (. .)))\n"


@pytest.mark.parametrize("sites", SiteModel)
def test_the_n_best_are_those_of_full_enumeration(parser, sites, monkeypatch):
    monkeypatch.setattr(judging, "BEAMS", [beams.Beam(width=40, pairs=7, longest=10)])
    model = parser.grammar.supertagger.model
    model = replace(model, automata=Automata(model.supertags, model.automata.attachments, Estimation(sites)))
    grammar, tokens = grammar_of(model, "model"), AMBIGUOUS.split()
    lattice = next(grammar.supertagger.lattices(tokens))
    forest = asptag.Parser(grammar).parse_lattices(tokens, [lattice])
    assert 8 < forest.count() < 1000
    everything = sorted((log_probability(grammar.supertagger, each) for each in forest), reverse=True)
    assert len(everything) == forest.count()
    ranked = list(forest.ranked(8))
    assert [log_probability(grammar.supertagger, each) for each in ranked] == approx(everything[:8], abs=0.02)
    assert [each.scores["probability"] for each in ranked] == approx(everything[:8], abs=0.02)


def test_best_is_the_first_of_the_n_best_in_the_forest_that_parse_lists(cli, parser, dependency_model):
    tokens = ["the", "dog", "sees", "John"]

    def scores(*command):
        run = cli(*command, "-g", dependency_model, "--format", "json", *tokens)
        return [each["cost"]["probability"] for each in json.loads(run.out)["derivations"]]

    everything = sorted(scores("parse"), reverse=True)
    assert len(everything) >= 4
    assert (scores("best"), scores("best", "-n", 4)) == (everything[:1], everything[:4])


def test_a_required_dependency_is_brought_into_the_beam(parser, monkeypatch):
    monkeypatch.setattr(judging, "BEAMS", [beams.Beam(width=20, pairs=1, longest=10)])
    forest = parser.parse(AMBIGUOUS)
    assert [heads(each)[6] for each in forest] == [2]
    for steered in (forest.where(require="4>7"), forest.where(asptag.Rules(":- not depends(7, 4)."))):
        assert (steered.partial, heads(steered.best())[6]) == (False, 4)


def test_a_constraint_corrects_an_attachment(parser):
    forest = parser.parse(AMBIGUOUS)
    assert heads(forest.best())[6] == 2
    assert heads(forest.where(require="4>7").best()) == [2, 0, 4, 2, 7, 7, 4]


def test_a_rule_file_widens_the_beam_and_says_so(cli, parser, dependency_model, tmp_path, monkeypatch):
    monkeypatch.setattr(judging, "BEAMS", [beams.Beam(1, 1, 10), beams.Beam(80, 100, 10)])
    monkeypatch.setattr(judging, "_ROOM", 1)
    monkeypatch.setattr(ModelTagger, "enough", 1)
    tokens = ["the", "dog", "sees", "John"]
    narrowest = next(parser.grammar.supertagger.lattices(tokens))
    assert all(heads(each)[1] == 3 for each in parser.parse_lattices(tokens, [narrowest]))
    (tmp_path / "rule.lp").write_text(":- depends(2, 3).")
    run = cli("best", "-g", dependency_model, "--with", tmp_path / "rule.lp", "--format", "conllu", *tokens)
    assert (run.status, "the beam was widened" in run.err) == (0, True)
    assert [line.split("\t")[6] for line in run.out.splitlines() if line.startswith("2\t")] != ["3"]


def test_two_sentences_run_together_come_out_as_marked_fragments(cli, parser, dependency_model):
    supertagger, tokens = parser.grammar.supertagger, ["the", "dog", "sleeps", "Mary", "sees", "John"]
    halves = (dependencies(parser.parse(half).best()) for half in (tokens[:3], tokens[3:]))
    gold = [supertagger.supertag(word.node.anchored) for half in halves for word in half]
    last = list(supertagger.gold_lattices(tokens, gold))[-1]
    forest = parser.parse_lattices(tokens, [last])
    assert forest.partial
    assert heads(forest.best()) in ([2, 3, 0, 5, 3, 5], [2, 3, 5, 5, 0, 5])
    run = cli("best", "-g", dependency_model, "--format", "json", "the")
    assert (run.status, json.loads(run.out)["partial"]) == (1, True)


def test_any_tokens_get_a_result(parser):
    for tokens in (["."], ["with"] * 12, ["<", ">", '"', "\\", "日本"], ["sleeps", "the"] * 80):
        assert heads(parser.parse(tokens).best()).count(0) == 1


def test_a_gold_supertag_need_not_be_in_the_grammar(parser):
    supertagger = ModelTagger(parser.grammar.supertagger.model)
    known = {supertag.relation: supertag for supertag in reversed(supertagger.model.supertags)}
    gold = [replace(known["nsubj"], relation="unheard"), known["root"], known["obj"]]
    tokens = ["Mary", "sees", "dogs"]
    best = parser.parse_lattices(tokens, supertagger.gold_lattices(tokens, gold)).best()
    assert [(word.head, word.relation) for word in dependencies(best)] == [
        (2, "unheard"),
        (0, "root"),
        (2, "obj"),
    ]


def test_a_tag_restricts_a_word(parser):
    def tags(text):
        forest = parser.parse(text)
        assert forest.tokens == ("Mary", "sees", "John")
        return {dependencies(each)[2].node.anchored.tag for each in forest}

    assert "PROPN" in tags("Mary sees John")
    assert tags("Mary/PROPN sees John/NOUN") == {"NOUN"}
    assert "the model's tags are: ADJ ADP" in parser.parse("Mary sees John/NN").notices[0]


def test_a_tag_restricts_a_word_of_a_first_release_model():
    parser = asptag.Parser(Path(__file__).parents[2] / "stored/format-1.model")
    assert "(NN Mary)" in parser.parse("the Mary/NN sleeps").best().derived


def test_a_final_mark_that_training_never_saw_is_kept(parser):
    assert parser.parse("Mary sleeps ?", tokenized=True).tokens == ("Mary", "sleeps", "?")


def test_a_stored_model_of_format_2_gives_the_parse_that_it_always_gave():
    # Trained on the four sentences of docs/training.md. Never remake it.
    parser = asptag.Parser(Path(__file__).parents[2] / "stored/format-2.model")
    best = parser.parse("Peter sees the fox").best()
    assert best.derived == "(ROOT (S (NP (NNP Peter)) (VP (VBZ sees) (NP (DT the) (NN fox)))))"


def test_a_model_converts_to_an_ordinary_grammar(cli, dependency_model, tmp_path):
    assert cli("convert", "-g", dependency_model, "-o", tmp_path / "plain.tag").status == 0
    assert cli("count", "-g", tmp_path / "plain.tag", "the dog sleeps").out == "1\tthe dog sleeps\n"


def test_dropping_hopeless_pairs_and_idle_sites_changes_no_parse(parser, monkeypatch):
    monkeypatch.setattr(judging, "BEAMS", [beams.Beam(width=20, pairs=4, longest=10)])

    def parses():
        trees, found = 0, []
        for tokens in map(str.split, [AMBIGUOUS, "the dog sees John", "a cat sleeps in the park ."]):
            lattice = next(parser.grammar.supertagger.lattices(tokens))
            trees += len(lattice.anchored)
            forest = parser.parse_lattices(tokens, [lattice])
            found.append(sorted((heads(each), each.scores["probability"]) for each in forest))
        return trees, found

    fewer, quick = parses()
    monkeypatch.setattr(beams, "consistent", lambda kept, needs: kept)
    monkeypatch.setattr(LatticeSites, "_is_idle", lambda *_: False)
    monkeypatch.setattr(LatticeSites, "candidates", lambda *_: None)
    more, plain = parses()
    assert fewer < more
    assert quick == plain
    assert all(plain)
