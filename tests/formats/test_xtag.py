import shutil
from pathlib import Path

import pytest

import asptag
from asptag.formats import xtag as reader
from tests.oracle import shape
from tests.shared import shared, suite_rows

SAMPLE = Path(__file__).parent / "xtag_sample"


@pytest.mark.parametrize(
    ("sentence", "count"),
    [
        ("owls hoot", 1),  # A repeated entry counts once, and "owl" takes the default entry.
        ("owl hoot", 0),  # INF does not agree with a singular.
        ("owl hoots", 1),  # The template `pres` is found whatever its case.
        ("hoot loudly", 1),
        ("café hoots", 1),
        ("owl wakes up", 1),  # It is indexed under both words, in a family whose file was renamed.
        ("owl wakes", 0),  # A lemma with an entry takes no default.
        ("owl up wakes", 0),
        ("Owls hoot BY night", 1),
        ("Zed hoots", 1),
        ("Zed hoot", 0),
        ("hoot/N hoots", 1),
        ("hoot/V hoots", 0),
        ("owls glorp/V", 1),  # An unknown word takes the defaults for its tag.
    ],
)
def test_sample_grammar(sentence, count):
    assert asptag.Parser(asptag.load(SAMPLE)).parse(sentence).count() == count


def test_only_the_first_word_is_tried_in_lower_case():
    parser = asptag.Parser(asptag.load(SAMPLE))
    assert parser.parse("Owls hoot").count() == 1
    assert parser.parse("owls Hoot").count() == 0


def test_what_is_skipped_is_recorded_with_its_line():
    oddities = {(Path(source.file).name, source.line): text for source, text in reader.load(SAMPLE).oddities}
    assert "NP_9" in oddities["Tnx0V.trees", 4]
    assert "@UNHEARD" in oddities["trunc_morph.flat", 9]


@pytest.mark.parametrize(
    ("name", "addition", "message"),
    [
        ("grammar/lex.trees", ")", r"lex.trees:13:1: this \) has no partner"),
        ("grammar/lex.trees", '("odd" (', r"lex.trees:13: this \( is never closed"),
        ("grammar/lex.trees", '("odd") ()', "lex.trees:13: expected a node's category"),
        ("syntax/syntax-coded.flat", "<<INDEX>>owl<<ENTRY>>owl", "flat:7: an entry needs"),
        ("syntax/templates.lex", "@UNHEARD @UNHEARD !", "templates.lex:9: .* in terms of itself"),
    ],
)
def test_faults_have_a_position(tmp_path, name, addition, message):
    folder = shutil.copytree(SAMPLE, tmp_path / "copy")
    with (folder / name).open("a") as stream:
        stream.write(addition)
    with pytest.raises(asptag.GrammarError, match=message):
        asptag.load(folder)


def test_the_whole_grammar_is_read(xtag):
    assert (len(xtag.grammar.trees), len(xtag.grammar.families)) == (1226, 67)


def test_every_count_of_the_report(xtag):
    rows = suite_rows(shared("suites/xtag-report.tsv"))
    assert [(xtag.parse(sentence).count(), sentence) for _, sentence in rows] == rows


def test_every_count_of_the_long_sentences(xtag):
    rows = suite_rows(shared("suites/xtag-long.tsv"))
    assert [(xtag.parse(sentence).count(), sentence) for _, sentence in rows] == rows


def test_that_many_distinct_derivations_are_listed(xtag):
    for count, sentence in suite_rows(shared("suites/xtag-report.tsv"))[::5]:
        trees = [derivation.tree for derivation in xtag.parse(sentence)]
        distinct = {(shape(tree), *(node.anchored.variant for node in tree.walk())) for tree in trees}
        assert len(trees) == len(distinct) == count, sentence


def test_clitics_are_split_off(xtag):
    forest = xtag.parse("John's sister doesn't sleep.")
    assert forest.tokens[:3] + forest.tokens[-2:] == ("John", "'s", "sister", "sleep", ".")
    assert forest.count() == xtag.parse("John 's sister does not sleep .").count() > 0
