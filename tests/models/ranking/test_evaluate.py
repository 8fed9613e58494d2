import pytest

from tests.models.ranking import toy

GOLD = """\
(S (NP cats) (VP (V see) (NP dogs) (PP (P with) (NP hats))))
(S (NP cats) (VP (VP (V see) (NP dogs)) (PP (P of) (NP hats))))
(S (NP cats) (VP (V see) (NP (NP dogs) (PP (P of) (NP hats))) (V draw)) (. .))
(NP (NP cats) (PP (P of) (NP hats)))
"""


@pytest.fixture
def scores(here, cli):
    (here / "gold.ptb").write_text(GOLD)

    def run(*flags, gold="gold.ptb"):
        result = cli("evaluate", "-g", "toy.tag", "--ranking", "toy.ranking", gold, *flags)
        assert result.status == 0, result.err
        return {name: float(figure) for name, figure, *_ in map(str.split, result.out.splitlines()[:-1])}

    return run


def test_coverage_crossings_and_recall(scores):
    # The second parse has [dogs of hats], which crosses [see dogs]. The parses find 2 + 2 of 2 + 3 + 3 + 1.
    assert scores() == {
        "sentences": 4,
        "tokens": 20,
        "coverage": 50,
        "no-crossing": 25,
        "no-crossing-of-parsed": 50,
        "crossing-brackets": 0.5,
        "bracket-recall": 44.4,
    }


def test_fragments_count_for_recall_but_not_for_coverage(scores):
    figures = scores("--robust")
    assert (figures["coverage"], figures["no-crossing"], figures["bracket-recall"]) == (50, 25, 77.8)


def test_sentences_are_chosen_by_length_and_by_root(scores):
    assert scores("--tokens", "3-5")["sentences"] == scores("--roots", "S,SQ")["sentences"] == 3
    assert scores("--tokens", "3-5", "--roots", "S")["coverage"] == 100


def test_preferences_are_compared_on_dependency_trees(scores, here):
    (here / "gold.conllu").write_text(toy.conllu(toy.sentences(8, seed=2)))
    assert scores(gold="gold.conllu")["bracket-recall"] == 100
    assert scores("--prefer", "nodes,depth", gold="gold.conllu")["bracket-recall"] < 100


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--tokens", "40-50"], "no sentence is of those chosen"),
        (["--gold-supertags"], "is for trained models"),
        (["--prefer", "likely"], "ranking"),
    ],
)
def test_options_that_do_not_fit_are_refused(here, cli, flags, message):
    run = cli("evaluate", "-g", "toy.tag", "toy.ptb", *flags)
    assert run.status == 2
    assert message in run.err
