import pytest

import asptag
from asptag.resources import bundled_grammars
from tests.shared import suite_rows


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
