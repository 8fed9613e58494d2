import pytest

import asptag
from asptag.resources import bundled_grammars
from tests.shared import ROOT, suite_rows


@pytest.mark.parametrize("name", [name for name, path in bundled_grammars().items() if path.suffix == ".tag"])
def test_a_bundled_grammar_gives_the_counts_of_its_suite(name):
    parser = asptag.Parser(asptag.load(name))
    rows = suite_rows(bundled_grammars()[name].with_suffix(".tsv"))
    forests = [parser.parse(sentence) for _, sentence in rows]
    assert [(forest.count(), row[1]) for forest, row in zip(forests, rows, strict=True)] == rows
    # A row with the count 0 must fail for its grammar, not for its spelling.
    assert not [word for forest in forests for word in forest.unknown]


def test_french_has_the_size_that_gardent_gives():
    grammar = asptag.load("french")
    lemmas = {entry.lemma for entry in grammar.entries}
    assert (len(grammar.trees), len(lemmas), len(grammar.forms)) == (12, 9, 30)


def test_english_keeps_the_released_names_of_its_trees_and_families(english):
    grammar = english.grammar
    for line in (ROOT / "tests/stored/release-2-english.txt").read_text("utf-8").splitlines()[1:]:
        family, trees = line.split(":")
        assert set(trees.split()) <= set(grammar.families[family] if family else grammar.trees), family


def test_a_user_s_folder_german_wins_over_the_bundled_name(tmp_path, monkeypatch):
    (tmp_path / "all.tag").write_text("#include 'german'")
    assert "Maria" in asptag.load(tmp_path / "all.tag").forms
    (tmp_path / "german").mkdir()
    (tmp_path / "german/mine.tag").write_text("tree t: S+  word ja: t")
    (tmp_path / "again.tag").write_text("#include 'german'")
    assert list(asptag.load(tmp_path / "again.tag").forms) == ["ja"]
    monkeypatch.chdir(tmp_path)
    assert list(asptag.load("german").forms) == ["ja"]


def test_german_says_who_did_what_in_any_order_and_voice():
    parser = asptag.Parser("german")

    def roles(sentence):
        literals = parser.parse(sentence).best().literals
        nouns = {each[2]: each[1] for each in literals if each[1][0].isupper()}
        return {each[1]: nouns[each[3]] for each in literals if each[1] in ("agent", "theme", "goal")}

    for sentence in ("das Buch gibt dem Kind der Mann", "dem Kind wird von dem Mann das Buch gegeben"):
        assert roles(sentence) == {"agent": "Mann", "theme": "Buch", "goal": "Kind"}
