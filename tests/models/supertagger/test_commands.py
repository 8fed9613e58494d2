import json
import random
import threading
import zipfile
from pathlib import Path

import pytest

import asptag
from asptag.errors import AsptagError
from asptag.models.supertagger import storage
from asptag.models.supertagger.automata import Estimation, SiteModel
from tests.models.supertagger.samples import DEPENDENCIES, conllu, saved
from tests.shared import shared


def figures(run):
    assert run.status == 0, run.err
    return {name: float(value) for name, value, *_ in map(str.split, run.out.splitlines())}


def test_the_report_counts_rejected_and_lifted_sentences(cli, tmp_path):
    crossing = "men/NOUN/2/nsubj came/VERB/0/root from/ADP/4/case Rome/PROPN/1/nmod"
    path = saved(tmp_path, conllu("a/X/2/dep b/X/1/dep", crossing, *DEPENDENCIES[:2]))
    run = cli("train", path, "-o", tmp_path / "model", "--positions", "3")
    assert run.out.startswith(
        "sentences 4\nrejected 1 (25.0%)\nnon-projective, lifted 1 (25.0%)\ntokens 11\n"
    )
    assert run.err == f"asptag: {path}:1: rejected: its heads form a cycle\n"
    assert storage.read(tmp_path / "model").automata.estimation == Estimation(
        SiteModel.POSITIONAL, positions=3
    )


def test_one_treebank_always_gives_the_same_model(cli, dependency_model, tmp_path):
    assert cli("train", dependency_model.parent / "treebank", "-o", tmp_path / "again").status == 0
    assert (tmp_path / "again").read_bytes() == dependency_model.read_bytes()


def test_a_failed_training_loses_nothing(cli, tmp_path):
    old, bad = saved(tmp_path, "old", "model"), saved(tmp_path, "(S (V go)")
    assert cli("train", bad, "-o", old).status == 2
    good = saved(tmp_path, "(S (V go))")
    assert cli("train", good, "-o", good).status == 2
    assert {path.read_text() for path in tmp_path.iterdir()} == {"old", "(S (V go))"}


def test_an_option_of_another_site_model_is_refused(cli, tmp_path):
    run = cli("train", "treebank", "-o", tmp_path / "model", "--sites", "independent", "--order", "3")
    assert (run.status, run.err) == (2, "asptag: error: --order is for --sites ngram\n")


def test_a_newer_model_asks_for_an_upgrade(cli, tmp_path):
    with zipfile.ZipFile(tmp_path / "model", "w") as archive:
        archive.writestr(
            "manifest.json", json.dumps({"format": storage.FORMAT, "version": storage.VERSION + 1})
        )
    assert "upgrade asptag" in cli("best", "-g", tmp_path / "model", "go").err


def test_another_archive_is_not_a_model(cli, tmp_path):
    with zipfile.ZipFile(tmp_path / "essay.docx", "w") as archive:
        archive.writestr("word/document.xml", "")
    assert "not a model" in cli("best", "-g", tmp_path / "essay.docx", "go").err


def test_a_damaged_model_is_refused_or_unharmed(dependency_model, tmp_path):
    whole, rng, refused = dependency_model.read_bytes(), random.Random(1), 0
    for turn in range(60):
        at = rng.randrange(len(whole)) if turn % 2 else len(whole) - rng.randrange(1, 220)
        damaged = whole[:at] + (bytes([whole[at] ^ 1 << turn % 8]) + whole[at + 1 :] if turn % 5 else b"")
        (tmp_path / "model").write_bytes(damaged)
        try:
            model = storage.read(tmp_path / "model")
        except AsptagError:
            refused += 1
        else:
            with open(tmp_path / "copy", "wb") as stream:
                storage.write(model, stream)
            assert (tmp_path / "copy").read_bytes() == whole
    assert refused > 30


def test_scores_are_percentages_of_all_tokens(cli, dependency_model, tmp_path):
    # The parser gives "the dog sleeps" its usual tree, so one head and one more label are wrong.
    gold = conllu("the/DET/3/det dog/NOUN/3/obj sleeps/VERB/0/root", DEPENDENCIES[3], "the/DET/0/root")
    run = cli("evaluate", "-g", dependency_model, saved(tmp_path, gold))
    assert "\nUAS 87.5\nLAS 75.0\n" in run.out
    assert (figures(run)["tokens"], figures(run)["coverage"]) == (8, 66.7)


def test_the_conll_2018_score_ignores_subtypes_and_is_that_of_udeval(cli, dependency_model, tmp_path):
    udeval = pytest.importorskip("udtools.udeval")
    gold = saved(tmp_path, conllu("the/DET/2/det:art dog/NOUN/3/obj sleeps/VERB/0/root", DEPENDENCIES[3]))
    scores = figures(cli("evaluate", "-g", dependency_model, gold))
    assert (scores["LAS"], scores["LAS-CoNLL18"]) == (71.4, 85.7)
    found = saved(tmp_path, cli("best", "-g", dependency_model, "-i", gold, "-f", "conllu").out, "found")
    official = udeval.evaluate(*(udeval.load_conllu_file(str(path)) for path in (gold, found)))
    assert round(100 * official["LAS"].f1, 1) == scores["LAS-CoNLL18"]


def _places(value, path=()):
    """The way to every field of some JSON, but for the later items of long lists."""
    items = value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ()
    for key, inner in list(items)[: 8 if isinstance(value, dict) and len(path) < 2 and len(value) < 9 else 2]:
        yield (*path, key)
        yield from _places(inner, (*path, key))


@pytest.mark.parametrize("version", [1, 2])
def test_a_model_with_a_field_changed_or_missing_is_called_damaged(version, tmp_path):
    with zipfile.ZipFile(Path(__file__).parents[2] / f"stored/format-{version}.model") as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    places = [(n, at) for n in ("grammar.json", "supertagger.json") for at in _places(json.loads(members[n]))]
    rng, refused = random.Random(version), 0
    for name, (*way, key) in rng.choices(places, k=60):
        holder = whole = json.loads(members[name])
        for step in way:
            holder = holder[step]
        holder[key] = rng.choice(["missing", None, -7, 10**6, "x", [[]], {"x": "y"}, 0.5])
        if holder[key] == "missing":
            del holder[key]
        with zipfile.ZipFile(tmp_path / "model", "w") as archive:
            for each, data in (members | {name: json.dumps(whole)}).items():
                archive.writestr(each, data)
        try:
            grammar = asptag.load(tmp_path / "model")
        except AsptagError as error:
            refused += "damaged" in str(error)
            assert "damaged" in str(error)
        else:
            # Format 1 has no checksum, so a change that leaves a sound model goes unnoticed.
            assert version == 1 and asptag.Parser(grammar).parse("Mary sees a dog").best()
    assert refused > 30


def test_only_the_gold_words_reach_the_parser(cli, dependency_model, tmp_path):
    backwards = saved(tmp_path, conllu("the/VERB/0/root dog/NOUN/1/obj sleeps/NOUN/2/nmod"))
    assert figures(cli("evaluate", "-g", dependency_model, backwards))["UAS"] == 0
    assert figures(cli("evaluate", "-g", dependency_model, backwards, "--gold-supertags"))["UAS"] == 100


def test_a_sentence_with_no_parse_counts_against_the_score(cli, dependency_model, tmp_path):
    gold = saved(tmp_path, conllu(DEPENDENCIES[0], "a/X/0/root b/X/0/root c/X/0/root"))
    scores = figures(cli("evaluate", "-g", dependency_model, gold, "--gold-supertags"))
    assert (scores["coverage"], scores["UAS"]) == (50, 50)


def test_brackets_are_scored_without_punctuation_or_function_tags(cli, bracket_model, tmp_path):
    # The parser finds S, NP and VP. This has those, with the stop elsewhere, and one more.
    gold = saved(tmp_path, "(S-TPC (NP (DT the) (NX (NN dog))) (VP (VBZ sleeps) (. .)))")
    scores = figures(cli("evaluate", "-g", bracket_model, gold))
    assert [scores[f"bracket-{name}"] for name in ("precision", "recall", "F1")] == [100, 75, 85.7]


def test_evaluation_needs_a_model_of_the_golds_kind(cli, bracket_model, dependency_model):
    gold = dependency_model.parent / "treebank"
    assert "trained on bracketed trees" in cli("evaluate", "-g", bracket_model, gold).err


@pytest.mark.parametrize("gold_supertags", [False, True])
def test_a_little_of_atis_is_enough_to_parse_most_words(cli, tmp_path_factory, gold_supertags):
    folder = tmp_path_factory.getbasetemp()
    if not (folder / "atis").exists():
        train = shared("data/treebanks/atis/train.conllu").read_text("utf-8").split("\n\n")
        assert (
            cli("train", saved(folder, "\n\n".join(train[:300])), "-o", folder / "atis", "--epochs", 5).status
            == 0
        )
    dev = shared("data/treebanks/atis/dev.conllu").read_text("utf-8").split("\n\n")
    gold = saved(folder, "\n\n".join(dev[:25]), "dev")
    scores = figures(cli("evaluate", "-g", folder / "atis", gold, *["--gold-supertags"] * gold_supertags))
    assert scores["UAS"] > (85 if gold_supertags else 70)
    assert "boston" in asptag.load(folder / "atis").forms


def test_jobs_do_not_change_the_scores_and_a_time_limit_counts_against_them(
    cli, dependency_model, tmp_path, monkeypatch
):
    gold = saved(tmp_path, conllu(*DEPENDENCIES[:3]))
    alone, shared_out = (
        figures(cli("evaluate", "-g", dependency_model, gold, "-j", jobs)) for jobs in (1, 2)
    )
    assert {**alone, "speed": 0} == {**shared_out, "speed": 0}
    monkeypatch.setattr(asptag.Forest, "best", lambda forest, prefer: threading.Event().wait())
    run = cli("evaluate", "-g", dependency_model, gold, "--timeout", 0.05)
    assert (run.status, "UAS 0.0" in run.out, alone["UAS"] > 0) == (3, True, True)


def test_a_model_refuses_another_start_category_and_names_the_demand_to_use(cli, dependency_model):
    run = cli("best", "-g", dependency_model, "--start", "VERBP", "the dog sleeps")
    assert run.status == 2 and "--require '[VERBP ...]'" in run.err
    assert cli("best", "-g", dependency_model, "--start", "ROOT", "the dog sleeps").status == 0
