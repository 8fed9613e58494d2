import os
from dataclasses import replace
from itertools import product
from pathlib import Path

import pytest

import asptag
from asptag import formats
from asptag.formats import tag
from asptag.formats.xmg import writer
from asptag.grammar.trees import Kind, Node, Tree
from asptag.text.sentences import texts
from tests.random_grammars import WORDS, random_grammar
from tests.shared import ROOT, shared, suite_rows

EVERYTHING = Path(__file__).with_name("everything.tag")
COUNTS = {
    "Zoë walks aujourd'hui": 1,
    "they walks": 0,
    "them walk": 0,
    "Zoë walk": 0,
    "walk": 0,
    "please walk": 1,
    "please drink": 1,
    "walk aujourd'hui": 0,
    "Zoë drinks": 1,
    "Zoë drink": 0,
    "Zoë drinks milk": 1,
    "Zoë drinks stone": 0,
    "Zoë takes": 0,
    "Zoë takes them": 1,
    "Zoë takes they": 0,
    "Zoë takes at them": 1,
    "Zoë takes at they": 0,
    "Zoë takes off": 1,
    "Zoë takes out aujourd'hui": 1,
    "Zoë please takes off": 0,
    "Zoë takes a walk": 1,
    "Zoë takes a walks": 0,
}


def counts(path, sentences):
    parser = asptag.Parser(formats.read(path))
    return {sentence: parser.parse(sentence).count() for sentence in sentences}


@pytest.fixture
def convert(cli, tmp_path):
    def convert(source, name):
        run = cli("convert", "-g", source, "-o", tmp_path / name)
        assert (run.status, run.out) == (0, ""), run.err
        return tmp_path / name, run.err

    return convert


@pytest.mark.parametrize(
    "route", [[], ["a.tag"], ["a"], ["a.xml", "b.tag"], ["a", "b", "c.tag", "d"]], ids=str
)
def test_conversions_keep_the_language_and_its_ambiguity(convert, route):
    path = EVERYTHING
    for name in route:
        path, _ = convert(path, name)
    assert counts(path, COUNTS) == COUNTS


@pytest.mark.parametrize("grammar", sorted((ROOT / "grammars").glob("*.tag")), ids=lambda path: path.stem)
def test_bundled_grammar_survives_xmg(convert, grammar):
    rows = [sentence.lstrip("*") for sentence in texts(grammar.with_suffix(".tsv"))]
    # XMG has no guesses for unknown words, and convert warns of that.
    parser = asptag.Parser(replace(formats.read(grammar), guesses=()))
    expected = {sentence: parser.parse(sentence).count() for sentence in rows[:: len(rows) // 25 + 1]}
    back, _ = convert(convert(grammar, "xmg")[0], "back.tag")
    assert counts(back, expected) == expected
    assert any(expected.values())


@pytest.mark.parametrize("name", ["lvc", "copy", "verbs_extraction", "caused_motion"])
def test_published_xmg_grammar_survives_tag(convert, name):
    rows = {sentence: count for count, sentence in suite_rows(shared(f"suites/xmg-{name}.tsv"))[:12]}
    converted, _ = convert(shared(f"data/xmg/{name}"), "g.tag")
    assert counts(converted, rows) == rows
    assert counts(convert(converted, "xmg")[0], rows) == rows


def test_xtag_format_survives_tag_with_its_defaults_guesses_and_tags(convert):
    sample = EVERYTHING.with_name("xtag_sample")
    rows = {"Owls hoot BY night": 1, "owls Hoot": 0, "owl hoot": 0, "owl wakes up": 1, "owl wakes": 0}
    rows |= {"Zed hoots": 1, "café hoots": 1, "hoot/N hoots": 1, "hoot/V hoots": 0, "owls glorp/V": 1}
    converted, _ = convert(sample, "g.tag")
    assert counts(converted, rows) == rows
    assert formats.read(converted).forms.keys() == formats.read(sample).forms.keys()


@pytest.mark.parametrize("seed", range(int(os.environ.get("ASPTAG_SEEDS", 8))))
def test_random_grammar_has_the_same_counts_in_both_formats(seed, tmp_path):
    def language(grammar):
        parser = asptag.Parser(grammar)
        return [parser.parse(words).count() for size in (1, 2, 3) for words in product(WORDS, repeat=size)]

    grammar = random_grammar(seed)
    # One sentence tree must survive: XMG leaves out those whose features clash.
    sound = Tree("sound", Node("S", children=(Node("c", Kind.WORD),)))
    grammar = replace(grammar, trees={**grammar.trees, "sound": sound})
    assert language(tag.loads(tag.dumps(grammar))) == language(grammar)
    apart = any("counts apart" in warning for warning in writer.dump(grammar, tmp_path))
    back = formats.read(tmp_path)
    held = {name: tree for name, tree in grammar.trees.items() if not tree.sister or name in back.trees}
    found, expected = language(back), language(replace(grammar, trees=held))
    assert [*map(bool, found)] == [*map(bool, expected)] if apart else found == expected


def test_tag_output_is_written_as_a_person_would(cli, tmp_path):
    text = (
        "tree clause:\n  S { NP! [num=?num]  V+ [num=?num] }\n\ntree noun:\n  NP+\n\n"
        "word she: noun [num=sg]\nlemma run: clause {\n  word runs: [num=sg]\n  word ran\n}\n"
    )
    (tmp_path / "g.tag").write_text(text)
    assert cli("convert", "-g", tmp_path / "g.tag") == (0, text, "")


def test_tag_holds_what_xmg_names_as_lost(convert, tmp_path):
    (tmp_path / "g.tag").write_text(
        """option lowercase_first_only
        tree noun @weight(2): S { N+ }   tree adjective @sister(left): S { A+ }
        word big: adjective   word dog/NN: noun @weight(-1)
        default N: noun   guess capitalized: N/Name [num=sg]"""
    )
    copy, warnings = convert(tmp_path / "g.tag", "copy.tag")
    grammar = formats.read(copy)
    assert not warnings
    assert counts(copy, ["big big Rex", "dog/NN big"]) == {"big big Rex": 1, "dog/NN big": 0}
    assert (grammar.trees["noun"].weight, grammar.entries[1].weight, grammar.lowercase_first_only) == (
        2,
        -1,
        True,
    )
    _, warnings = convert(copy, "xmg")
    for loss in (
        "left out: adjective",
        "trees are lost: noun",
        "lost: dog",
        "unknown words",
        "case",
        "tags: NN",
    ):
        assert loss in warnings


def test_any_text_passes_through_both_formats(convert, tmp_path):
    words = [
        '"',
        "\\",
        "%",
        ").",
        "<script>",
        "#script",
        "'",
        "'\"",
        "&amp;",
        "]]>",
        "tree",
        "ε",
        "//",
        "a]b",
    ]
    quoted = ["'" + word.replace("'", "''") + "'" for word in words]
    (tmp_path / "g.tag").write_text(
        "".join(
            f"tree {w}: S {{ {w}+#{w} [{w}={w}] {w} }} family {w}: {{ {w} }} word {w}: <{w}> [{w}={w}]\n"
            for w in quoted
        ),
        "utf-8",
    )
    grammar = formats.read(convert(convert(tmp_path / "g.tag", "xmg")[0], "back.tag")[0])
    assert list(grammar.trees) == list(grammar.forms) == list(grammar.families) == words
    parser = asptag.Parser(grammar)
    assert [parser.parse([word, word]).count() for word in words] == [1] * len(words)


def test_feature_called_cat_stays_apart_from_the_category(convert, tmp_path):
    (tmp_path / "g.tag").write_text("tree s: S { N! [cat=pet] } tree n: N+ word a: n word b: n [cat=wild]")
    folder, warnings = convert(tmp_path / "g.tag", "xmg")
    assert "renamed 'cat_2'" in warnings
    assert counts(folder, "ab") == {"a": 1, "b": 0}


def test_cyclic_and_clashing_features_are_kept():
    text = "tree a: S+ [?x, self=?x] tree b: S+ [n=sg, n=pl] word a: a [self.self.n=sg] word b: b"
    parser = asptag.Parser(tag.loads(tag.dumps(tag.loads(text + " word c: a [n=sg, self.n=pl]"))))
    assert [parser.parse(word).count() for word in "abc"] == [1, 0, 0]


def test_failed_conversion_leaves_the_old_files(cli, convert, tmp_path):
    folder, _ = convert(EVERYTHING, "xmg")
    before = {file.name: file.read_bytes() for file in folder.iterdir()}
    (tmp_path / "g.tag").write_text("tree a: S+ lemma a: a { word 'a\x01' }")
    run = cli("convert", "-g", tmp_path / "g.tag", "-o", folder)
    assert (run.status, "XML cannot hold" in run.err) == (2, True)
    assert {file.name: file.read_bytes() for file in folder.iterdir()} == before


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["-o", "g.tag"], "is also an input"),
        (["-o", "g.txt"], "give --format"),
        (["--format", "xmg"], "with -o"),
    ],
)
def test_doubtful_target_is_refused(cli, tmp_path, monkeypatch, words, cause):
    monkeypatch.chdir(tmp_path)
    Path("g.tag").write_text("// mine\ntree a: S { 'a' }")
    run = cli("convert", "-g", "g.tag", *words)
    assert (run.status, cause in run.err) == (2, True)
    assert Path("g.tag").read_text().startswith("// mine")


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("", None),
        ("tree t: S { A|B! 'x' V+ }", "only the first of a node's categories"),
        ("tree t: S { V+ P+ }  word go (on|off): t", "only the first form of a coanchor"),
        ("family 'a.b': { s }", "a dot in its name"),
        ("tree t: S { 'rain' }", "no tree of fixed words alone"),
        ("tree t: S[][a=?a & [b=c]] { V+[a=?a] }", "share a nested structure"),
        ("start S [m=fin]", "no tree that has no word"),
    ],
)
def test_what_tulipa_cannot_use_gets_a_warning(cli, tmp_path, text, warning):
    (tmp_path / "g.tag").write_text(f"tree s: S {{ V+ }}  word go: s  {text}")
    err = cli("convert", "-g", tmp_path / "g.tag", "-o", tmp_path / "out").err
    assert warning in err if warning else not err
