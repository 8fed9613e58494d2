import pickle

import pytest

import asptag
from asptag.errors import Source
from asptag.formats.tag import load, loads
from asptag.grammar.equations import Equation, Path, Side
from asptag.grammar.lexicon import Analysis, Anchor, Guess, Unknown
from asptag.grammar.trees import Direction, Kind
from tests.shared import shared


def value(owner, side, features, *atoms):
    return Equation(Path(owner, side, tuple(features.split())), frozenset(atoms))


def count(text, sentence):
    return asptag.Parser(loads(text)).parse(sentence).count()


@pytest.mark.parametrize(
    ("file", "sentence", "derivations"),
    [
        ("english", "john likes every book", 1),
        ("english", "whom does john like", 1),
        ("english", "whom john like", 0),
        ("chasing", "der hund jagt den schnellen hasen", 1),
        ("chasing", "der hund jagt der hase", 0),
        ("copy", "mer a a b c a a b c", 1),
    ],
)
def test_tulipac_grammars_parse_as_in_alto(file, sentence, derivations):
    grammar = load(shared(f"data/tulipac/{file}.tag"))
    assert asptag.Parser(grammar).parse(sentence).count() == derivations


def test_every_kind_of_node():
    tree = loads("tree t: S { NP|PP!#a  V+  P+ @head  S*  'by'  of  ε  ''  PRO @empty  'ε' }").trees["t"]
    assert [(node.kind, node.category) for node in tree.root.children] == [
        *[(Kind.SLOT, "NP"), (Kind.ANCHOR, "V"), (Kind.ANCHOR, "P"), (Kind.FOOT, "S")],
        *[(Kind.WORD, "by"), (Kind.WORD, "of")],
        *[(Kind.EMPTY, "ε"), (Kind.EMPTY, "ε"), (Kind.EMPTY, "PRO"), (Kind.WORD, "ε")],
    ]
    assert (tree.nodes[1,].categories, tree.names, tree.head) == (("NP", "PP"), {"a": (1,)}, (3,))


def test_adjunction_constraints_name_trees_and_families():
    text = "tree t: S @NA { A+ @OA  B+ @OA(x)  C+ @SA(x, <f>)  D+ }  tree x: X+  tree y: Y+  family f: { y }"
    nodes = loads(text).trees["t"].nodes.values()
    assert [(node.admits, node.obligatory) for node in nodes] == [
        *[(set(), False), (None, True), ({"x"}, True), ({"x", "y"}, False), (None, False)]
    ]


def test_sister_trees_and_weights():
    grammar = loads(
        "tree a @sister(left) @weight(-2): N { A+ }  tree b @sister: N { A+ }  word x: a @weight(5)"
    )
    a, b = grammar.trees.values()
    assert (a.sister, a.weight, b.sister, b.weight) == (Direction.LEFT, -2, Direction.EITHER, 0)
    assert grammar.entries[0].weight == 5


def test_each_value_is_an_equation_that_knows_its_place():
    tree = loads("tree t:\n  N+[case=nom|acc, wh=-]\n    [agr=?a & [num=sg], x.y=+]", "g.tag").trees["t"]
    assert tree.equations == (
        value((), Side.TOP, "case", "nom", "acc"),
        value((), Side.TOP, "wh", "-"),
        Equation(Path((), Side.BOTTOM, ("agr",)), Path("a", Side.VARIABLE)),
        value((), Side.BOTTOM, "agr num", "sg"),
        value((), Side.BOTTOM, "x y", "+"),
    )
    places = [str(equation.source) for equation in tree.equations]
    assert places == ["g.tag:2:6", "g.tag:2:20", "g.tag:3:6", "g.tag:3:16", "g.tag:3:25"]
    assert tree.source == Source("g.tag", 1, 1)


def test_bundles_stand_for_their_text_and_point_to_it():
    tree = loads("tree t: N+[agr=[third]]\nfeatures third: [sg, pers=3]\nfeatures sg: [num=sg]").trees["t"]
    assert tree.equations == (value((), Side.TOP, "agr num", "sg"), value((), Side.TOP, "agr pers", "3"))
    assert [equation.source.line for equation in tree.equations] == [3, 2]


def test_paths_reach_names_addresses_variables_and_the_interface():
    text = "tree t: S { A+#a } where { #a.top.f = @0.bottom.g.h, @1.top = ?x.f, @interface.v = word }"
    assert loads(text).trees["t"].equations == (
        Equation(Path("a", Side.TOP, ("f",)), Path((), Side.BOTTOM, ("g", "h"))),
        Equation(Path((1,), Side.TOP), Path("x", Side.VARIABLE, ("f",))),
        value(None, Side.INTERFACE, "v", "word"),
    )


@pytest.mark.parametrize(("note", "intransitive"), [("", 1), ("@required", 0)])
def test_an_equation_on_a_missing_node_is_skipped_unless_required(note, intransitive):
    text = f"""tree one: S {{ V+ }}  tree two: S {{ V+ N!#object }}  tree n: N+
        word drink: one, two where {{ #object.top.liquid = + {note} }}
        word tea: n [liquid=+]  word stone: n [liquid=-]"""
    assert [count(text, s) for s in ("drink", "drink tea", "drink stone")] == [intransitive, 1, 0]


def test_declarations_of_one_name_share_neither_words_nor_features():
    text = """tree a: S { A+[f=1] }  tree b: S { B+[f=2] 'too' }
        lemma x: a [f=1] { word one }  lemma x: b { word two }  word x: a [f=2]  word x: b [f=1]
        forms x { three }"""
    sentences = ("one", "two too", "one too", "two", "x", "x too", "three")
    assert [count(text, sentence) for sentence in sentences] == [1, 1, 0, 0, 0, 0, 0]


def test_a_repeated_declaration_is_an_equal_entry_and_counts_once():
    text = "tree t: S+  word x: t [f=1]  word x: t [f=1]  word x: t [f=2]"
    first, again, other = loads(text).entries
    assert first == again != other
    assert count(text, "x") == 2


def test_forms_are_written_once_for_several_entries():
    grammar = loads("""tree t: S+  tree idiom: S { V+ D+ N+#n }
        forms kick/V [aux=-] { kick, kicked/VBD [tense=past], }
        entry kick/V: t
        entry kick/V (the|a) @category(D) bucket/N#n: idiom
        entry dog/N: ()""")
    equations = (value(None, Side.BOTTOM, "aux", "-"), value(None, Side.BOTTOM, "tense", "past"))
    assert grammar.forms["kicked"] == (Analysis("kick", "V", "VBD", equations),)
    assert grammar.entries[1].anchors == (
        *[Anchor("kick", "V"), Anchor(forms=("the", "a"), category="D"), Anchor("bucket", "N", node="n")],
    )
    assert [entry.trees for entry in grammar.entries] == [("t",), ("idiom",), ()]


def test_unknown_words_reach_the_defaults_through_guesses():
    text = """start U [ok=+]  option lowercase_first_only  tree t: U+  default N: t
        guess capitalized: N/Name [ok=+]  forms bad/N { bad [ok=-] }  forms good/N { good }"""
    grammar = loads(text)
    guessed = Analysis("", "N", "Name", (value(None, Side.BOTTOM, "ok", "+"),))
    assert grammar.guesses == (Guess(Unknown.CAPITALIZED, guessed),)
    assert (grammar.start, grammar.lowercase_first_only) == ("U", True)
    assert [count(text, word) for word in ("Zork", "zork", "good", "bad")] == [1, 0, 1, 0]


@pytest.mark.parametrize(
    "name", ["start", "entry", "forms", "where", "default", "guess", "features", "option"]
)
def test_new_keywords_are_still_names(name):
    text = "tree X: X { X+[X=X] X! } family X: { X } word X: X lemma X: <X> { word X } tree last: X+"
    grammar = loads(text.replace("X", name))
    assert (list(grammar.trees), len(grammar.forms[name]), grammar.start) == ([name, "last"], 2, None)


@pytest.mark.parametrize(
    ("written", "word"),
    [
        *[(word, word) for word in ("हिन्दी", "猫", "собака", "كِتَاب", "3sg", "well-known")],
        *[(f"'{word}'", word) for word in ("\\", '"', "a/b", "#script", "//", "/*", "<b>", "%", ").")],
        *[("'don''t'", "don't"), ('""""', '"'), ("'don’t'", "don't"), ("‘don’t’", "don't"), ("“x”", "x")],
        ("e\u0301te\u0301", "été"),
    ],
)
def test_any_word_can_be_written(written, word):
    assert list(loads(f"tree t: S+ word {written}: t // no final newline").forms) == [word]


def test_a_foot_unlike_its_root_is_left_to_check():
    assert loads("tree t: S { A+ VP* }").trees["t"].foot == (2,)


def test_a_slot_that_lost_its_mark_is_an_oddity():
    ((source, message),) = loads("tree t: S { NP V+ by }\ntree n: NP+").oddities
    assert (source.column, "NP has no mark" in message) == (13, True)


def test_includes_are_relative_and_read_once(tmp_path):
    (tmp_path / "sub").mkdir()
    texts = {
        "main.tag": "#include 'sub/a.tag' #include \"sub/b.tag\"",
        "sub/a.tag": "#include 'b.tag' #include 'sub/b.tag'\nword x: t",
        "sub/b.tag": "tree t: S+",
    }
    for name, text in texts.items():
        (tmp_path / name).write_text(text)
    grammar = load(tmp_path / "main.tag")
    assert (grammar.name, grammar.files) == ("main", tuple(str(tmp_path / name) for name in texts))
    assert grammar.entries[0].source == Source(str(tmp_path / "sub/a.tag"), 2, 1)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_saved_on_windows_reads_the_same(tmp_path, encoding):
    (tmp_path / "g.tag").write_bytes("// é\r\ntree t:\xa0S+\r\nword 'l’été': t".encode(encoding))
    (analysis,) = load(tmp_path / "g.tag", encoding="cp1252").forms["l'été"]
    assert (analysis.source.line, analysis.source.column) == (3, 6)


def test_the_deepest_tree_allowed_loads_and_pickles():
    grammar = loads("tree t: " + "S { " * 99 + "A+" + "[f=" * 50 + "x" + "]" * 50 + " }" * 99)
    assert pickle.loads(pickle.dumps(grammar)).trees["t"].equations == grammar.trees["t"].equations
