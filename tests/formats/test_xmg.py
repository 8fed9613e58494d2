import pickle
import tracemalloc

import pytest

import asptag
from asptag import formats, limits
from asptag.errors import AsptagError, GrammarError
from tests.shared import shared, suite_rows

PUBLISHED = [
    "caused_motion",
    "copy",
    "lvc",
    "pizza",
    "pp",
    "verbs",
    "verbs_adjunction",
    "verbs_extraction",
    "verbs_flex",
]


def value(text):
    """`sg`, `?X`, `sg|pl`, `?X=sg|pl`, or XML as it is."""
    if text.startswith("<"):
        return text
    name, _, atoms = text[1:].partition("=") if text.startswith("?") else ("", "", text)
    symbols = "".join(f'<sym value="{atom}"/>' for atom in atoms.split("|"))
    if not atoms:
        return f'<sym varname="@{name}"/>'
    return (
        (f'<vAlt coref="@{name}">' if name else "<vAlt>") + symbols + "</vAlt>" if "|" in atoms else symbols
    )


def fs(coref="", **features):
    opening = f'<fs coref="@{coref}">' if coref else "<fs>"
    return opening + "".join(f'<f name="{name}">{value(v)}</f>' for name, v in features.items()) + "</fs>"


def node(kind, cat, *daughters, name="", **features):
    features = {"cat": cat, **features} if cat else features
    return f'<node type="{kind}" name="{name}"><narg>{fs(**features)}</narg>{"".join(daughters)}</node>'


def entry(name, root, family=None, **interface):
    parts = f"<family>{family or name}</family><tree>{root}</tree><interface>{fs(**interface)}</interface>"
    return f'<entry name="{name}">{parts}</entry>\n'


def word(form, cat, family, *parts, **features):
    anchor = f'<anchor tree_id="family[@name={family}]">{"".join(parts)}</anchor>'
    reference = f'<lemmaref name="{form}" cat="{cat}">{fs(**features)}</lemmaref>'
    return (
        f'<lemma name="{form}" cat="{cat}">{anchor}</lemma>\n',
        f'<morph lex="{form}">{reference}</morph>\n',
    )


def equation(side, name, **features):
    return f'<equation type="{side}" node_id="{name}">{fs(**features)}</equation>'


def coanchor(name, *forms):
    return f'<coanchor node_id="{name}">{"".join(f"<lex>{form}</lex>" for form in forms)}</coanchor>'


NOUN = entry("noun", node("anchor", "np"))
PRONOUNS = [word("he", "np", "noun", num="sg", case="nom"), word("them", "np", "noun", num="pl", case="acc")]
ADVERB = entry("adverb", node("std", "v", node("foot", "v"), node("anchor", "adv")))
OFTEN = word("often", "adv", "adverb")


def clause(*daughters, name="verb", **rest):
    return entry(name, node("std", "s", *daughters), **rest)


@pytest.fixture
def write(tmp_path):
    def write(entries, words=(), prologue=""):
        (tmp_path / "grammar.xml").write_text(f"{prologue}<grammar>\n{''.join(entries)}</grammar>", "utf-8")
        for i, name in enumerate(["lemma", "morph"]):
            body = "".join(pair[i] for pair in words)
            (tmp_path / f"{name}.xml").write_text(
                f"<mcgrammar><{name}s>\n{body}</{name}s></mcgrammar>", "utf-8"
            )
        return tmp_path

    return write


@pytest.fixture
def counts(write):
    def counts(entries, words, *sentences):
        parser = asptag.Parser(formats.read(write([NOUN, ADVERB, *entries], [*PRONOUNS, OFTEN, *words])))
        return [parser.parse(sentence).count() for sentence in sentences]

    return counts


@pytest.mark.parametrize("name", PUBLISHED)
def test_published_grammars_give_their_suites_counts(name):
    grammar = pickle.loads(pickle.dumps(formats.read(shared(f"data/xmg/{name}"))))
    parser = asptag.Parser(grammar)
    rows = suite_rows(shared(f"suites/xmg-{name}.tsv"))
    assert [(parser.parse(sentence).count(), sentence) for _, sentence in rows] == rows


def test_tulipas_flags_name_the_three_files(cli, tmp_path):
    for name in ("grammar", "lemma", "morph"):
        (tmp_path / f"my-{name}").write_bytes(shared(f"data/xmg/pizza/{name}.xml").read_bytes())
    trees = ["-g", tmp_path / "my-grammar"]
    run = cli("count", *trees, "-l", tmp_path / "my-lemma", "-m", tmp_path / "my-morph", "-a", "np", "pizza")
    assert (run.status, run.out, run.err.count("no type hierarchy")) == (0, "1\tpizza\n", 1)
    assert cli("count", *trees, "-a", "np", "pizza").out == "1\tpizza\n"
    swapped = cli("count", *trees, "-m", tmp_path / "my-lemma", "-l", tmp_path / "my-morph", "pizza")
    assert "<lemmas> element; this file is for -m" in swapped.err


@pytest.mark.parametrize(("kind", "adjoins"), [("anchor", 1), ("nadjanc", 0)])
def test_node_type_says_whether_anything_adjoins(counts, kind, adjoins):
    trees = [clause(node("std", "np"), node(kind, "v"))]
    assert counts(trees, [word("ran", "v", "verb")], "he ran", "he ran often") == [1, adjoins]


def test_plain_feature_yields_to_a_sides_own_value(counts):
    verb = node("anchor", "v", mode="fin", bot=fs(mode="inf"))
    trees, words = [clause(node("subst", "np", case="nom"), verb)], [word("run", "v", "verb")]
    assert counts(trees, words, "he run", "he run often", "them run often") == [0, 1, 0]


def test_disjunction_carries_its_result_and_does_not_multiply(counts):
    trees = [clause(node("subst", "np", num="?N=sg|pl"), node("anchor", "v"), node("subst", "np", num="?N"))]
    assert counts(trees, [word("is", "v", "verb")], "he is he", "them is them", "he is them") == [1, 1, 0]


def test_empty_structure_with_a_coref_is_a_variable(counts):
    trees = [clause(node("subst", "np", top=fs("A")), node("anchor", "v", bot=fs("A")))]
    assert counts(trees, [word("runs", "v", "verb", num="sg")], "he runs", "them runs") == [1, 0]


@pytest.mark.parametrize(("category", "expected"), [("?C=np|adv", [1, 1, 0, 0]), ("?C", [1, 1, 0, 1])])
def test_conjuncts_share_an_open_category(counts, category, expected):
    trees = [
        clause(node("subst", category), node("anchor", "c"), node("subst", "?C")),
        entry("bare", node("anchor", "adv|p")),
    ]
    words = [word("and", "c", "verb"), word("now", "adv", "bare"), word("up", "p", "bare")]
    assert counts(trees, words, "he and he", "now and now", "he and now", "up and up") == expected


def test_lemmas_and_morphs_category_must_be_the_anchors(counts):
    words = [word("ran", "v", "verb"), word("table", "np", "verb"), word("sat", "v", "verb")]
    words[2] = (words[2][0], words[2][1].replace(fs(), fs(cat="n")))
    trees = [clause(node("subst", "np"), node("anchor", "v"))]
    assert counts(trees, words, "he ran", "he table", "he sat") == [1, 0, 0]


def test_fixed_words_may_be_a_choice_or_empty(counts):
    leaves = node("lex", "p", lex="?W=up|down"), node("flex", "", phon="e"), node("subst", "np", case="?W")
    words = [word("ran", "v", "verb"), word("high", "np", "noun", case="up"), word("it", "np", "noun")]
    trees = [clause(node("anchor", "v"), *leaves)]
    sentences = "ran up it", "ran down it", "ran up high", "ran down high", "ran it"
    assert counts(trees, words, *sentences) == [1, 1, 1, 0, 0]


def test_filter_selects_trees_and_binds_their_variables(counts):
    subject, verb = node("subst", "np", case="?C"), node("anchor", "v")
    trees = [
        clause(subject, verb, name="before", family="verb", order="sv", case="?C"),
        clause(verb, subject, name="after", family="verb", order="vs", case="?C"),
    ]
    words = [word("ran", "v", "verb", f"<filter>{fs(order='sv', case='nom')}</filter>")]
    assert counts(trees, words, "he ran", "ran he", "them ran") == [1, 0, 0]


def test_equation_reaches_its_node_or_drops_the_tree(counts):
    trees = [clause(node("subst", "np", name="Subj", num="?N"), node("anchor", "v", num="?N"))]
    words = [
        word("ran", "v", "verb", equation("top", "Subj", case="nom")),
        word("run", "v", "verb", equation("bot", "anc", num="pl")),
        word("hit", "v", "verb", equation("top", "Obj", case="acc")),
        word("put", "v", "verb", equation("top", "Obj")),
    ]
    sentences = "he ran", "them ran", "them run", "he run", "he hit", "he put"
    assert counts(trees, words, *sentences) == [1, 0, 1, 0, 0, 0]


@pytest.mark.parametrize(("kind", "unfilled"), [("coanchor", 0), ("subst", 1)])
def test_coanchor_takes_any_of_its_words_and_must_be_filled(counts, kind, unfilled):
    trees = [clause(node(kind, "np", name="It"), node("anchor", "v"))]
    words = [
        word("rains", "v", "verb", coanchor("It", "it", "that")),
        word("snows", "v", "verb", coanchor("Other", "it")),
        word("ran", "v", "verb"),
    ]
    sentences = "it rains", "that rains", "he rains", "it snows", "np ran", "it ran", "he ran"
    assert counts(trees, words, *sentences) == [1, 1, 0, 0, 0, 0, unfilled]


def test_repeated_entries_count_once_but_namesakes_both_count(counts):
    tree, ran = clause(node("subst", "np"), node("anchor", "v")), word("ran", "v", "verb")
    assert counts([tree, tree], [ran, ran], "he ran") == [1]
    assert counts([tree, clause(node("subst", "np"), node("nadjanc", "v"))], [ran], "he ran") == [2]


def test_unknown_families_and_lemmas_are_named_with_their_place(write):
    stray = ("", word("ghost", "np", "noun")[1])
    grammar = formats.read(write([NOUN], [word("he", "np", "nuon"), stray]))
    assert [(source.line, message) for source, message in grammar.oddities] == [
        (2, "lemma 'he' names an unknown family 'nuon'"),
        (3, "word 'ghost' names an unknown lemma 'ghost' (np)"),
    ]
    (notice,) = grammar.notices
    assert "1 unknown family (nuon), 1 unknown lemma (ghost)" in notice


def test_dtd_is_never_read(write, tmp_path):
    (tmp_path / "tag.dtd").write_text('<!ENTITY e "np"> this is not a DTD')
    doctype = '\n<?xml version="1.0" standalone="no"?><!DOCTYPE grammar SYSTEM "tag.dtd">'
    assert list(formats.read(write([NOUN], prologue=doctype)).trees) == ["noun"]
    with pytest.raises(GrammarError, match="entities are not expanded"):
        formats.read(write([NOUN.replace('"np"', '"n&e;"')], prologue=doctype))


@pytest.mark.parametrize("entity", ['e "np"', 'e SYSTEM "lemma.xml"', '% e SYSTEM "lemma.xml"'])
def test_entities_are_refused(write, entity):
    with pytest.raises(GrammarError, match=r"grammar.xml:1: entities are not expanded"):
        formats.read(write([NOUN], prologue=f"<!DOCTYPE grammar [<!ENTITY {entity}>]>"))


def test_declared_code_page_needs_no_option(write):
    file = write([NOUN], [word("Zoë", "np", "noun")]) / "morph.xml"
    text = file.read_text("utf-8")
    file.write_bytes(f'<?xml version="1.0" encoding="ISO-8859-1"?>{text}'.encode("latin-1"))
    assert list(formats.read(file.parent, encoding="cp1251").forms) == ["Zoë"]
    file.write_bytes(f'<?xml version="1.0" encoding="UTF-8"?>{text}'.encode("latin-1"))
    with pytest.raises(AsptagError, match=r"morph.xml:2: byte 0xEB"):
        formats.read(file.parent)


def nested(depth, opening, middle, closing):
    return opening * depth + middle + closing * depth


@pytest.mark.parametrize(
    ("root", "message"),
    [
        (node("inner", "s"), r"xml:2:41: unknown node type 'inner'"),
        (node("std", "s", node("foot", "s"), node("foot", "s")), "xml:2:1: tree 't' has more than one foot"),
        (node("anchor", "s", num="<sym/>"), "<sym> needs a 'value'"),
        (node("anchor", "s") * 2, "more than one root"),
        ("<node>", r"xml:2:\d+: the XML is malformed: mismatched tag"),
        (nested(5000, "<node>", "", "</node>"), f"limit of {limits.TREE_DEPTH} levels"),
        (
            node("anchor", "s", f=nested(5000, '<fs><f name="f">', "<fs/>", "</f></fs>")),
            f"limit of {limits.FEATURE_NESTING} levels",
        ),
        (node("std", "s", node("subst", "s") * limits.TREE_SIZE), f"limit of {limits.TREE_SIZE} nodes"),
        (node("std", "s", node("lex", "a|b") * 40), f"limit of {limits.WORD_CHOICES}"),
    ],
    ids=range(9),
)
def test_fault_is_named_with_its_place(write, root, message):
    with pytest.raises(GrammarError, match=message):
        formats.read(write([entry("t", root)]))


def test_memory_does_not_grow_with_the_xml(write):
    tree = clause(*[node("subst", "np", num="?N", top=fs(case="nom|acc"))] * 10, node("anchor", "v"))

    def peak(copies):
        folder = write([tree] * copies)
        tracemalloc.start()
        formats.read(folder)
        size = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return size

    assert peak(150) < 1.5 * peak(50)


def test_a_grammar_that_leaves_its_gaps_bare_parses_its_sentences(cli):
    folder = shared("data/xmg/sem_xtag2")
    assert cli("test", "-g", folder, folder / "sentences.txt").status == 0


@pytest.mark.parametrize(
    ("mark", "leaf", "option", "is_gap"),
    [
        ("subst", node("nadj", "np"), None, True),
        ("subst", node("std", "np"), None, False),
        ("std", node("nadj", "np"), None, False),
        ("std", node("nadj", "np", bot=fs(phon="e")), None, True),
        ("subst", node("nadj", "np", phon="e"), "slots", False),
        ("subst", node("std", "np"), "gaps", True),
    ],
)
def test_a_bare_leaf_is_a_gap_or_a_slot_by_the_grammars_habits(write, mark, leaf, option, is_gap):
    trees = [NOUN, clause(node(mark, "np"), node("anchor", "v"), leaf)]
    grammar = formats.read(write(trees, [*PRONOUNS, word("saw", "v", "verb")]), bare_leaves=option)
    assert [asptag.Parser(grammar).parse(each).count() for each in ("he saw", "he saw them")] == [
        is_gap,
        not is_gap,
    ]
    assert any("--bare-leaves" in notice for notice in grammar.notices) == (option is None)


@pytest.mark.parametrize(
    ("leaf", "part"),
    [
        (node("lex", "", name="p"), equation("top", "p", lex="up")),
        (node("lex", "prep", name="p"), equation("bot", "p", lemma="up|down")),
        (node("lex", "", lex="?P"), f"<filter>{fs(particle='up')}</filter>"),
        (node("lex", "prep", phon="up"), ""),
    ],
)
def test_a_fixed_word_may_come_from_the_lemma_or_from_phon(counts, leaf, part):
    verb = clause(node("subst", "np"), node("anchor", "v"), leaf, particle="?P")
    assert counts([verb], [word("woke", "v", "verb", part)], "he woke up", "he woke", "he woke he") == [
        1,
        0,
        0,
    ]


def test_a_lemma_keeps_its_fixed_word_to_itself(counts):
    verb = clause(node("subst", "np"), node("anchor", "v"), node("lex", "", name="p"))
    words = [word(v, "v", "verb", equation("top", "p", lex=p)) for v, p in (("woke", "up"), ("sat", "down"))]
    assert counts([verb], words, "he sat down", "he sat up") == [1, 0]


def test_an_empty_leaf_that_convert_labelled_stays_empty(cli, tmp_path):
    (tmp_path / "g.tag").write_text("tree t: S { gap @empty 'rain' }")
    cli("convert", "-g", tmp_path / "g.tag", "-f", "xmg", "-o", tmp_path / "out")
    assert cli("count", "-g", tmp_path / "out", "rain").out == "1\train\n"


def test_a_value_that_names_a_coref_is_that_variable(counts):
    verb = clause(node("subst", "np", num="@N"), node("anchor", "v", num="?N=sg|du"))
    assert counts([verb], [word("is", "v", "verb")], "he is", "them is") == [1, 0]


def test_other_tools_files_may_lack_names_and_have_sister_trees(tmp_path):
    trees = [node("std", "s", node("lex", "go")), node("star", "s", node("lex", "on"))]
    text = "".join(f"<entry><family>f</family><tree>{tree}</tree></entry>" for tree in trees)
    (tmp_path / "grammar.xml").write_text(f"<mcgrammar>{text}</mcgrammar>")
    assert asptag.Parser(tmp_path).parse("on go on").best().derived == "(s on go on)"
    assert list(formats.read(tmp_path).trees) == ["f_1", "f_2"]


def test_trees_can_be_shown_and_checked_before_there_is_a_lexicon(cli, tmp_path):
    (path := tmp_path / "g.xml").write_text(
        f"<grammar>{NOUN}{clause(node('subst', 'np'), node('anchor', 'v'))}</grammar>"
    )
    assert "np!" in cli("show", "-g", path, "verb").out
    assert cli("check", path).out == "0 errors, 0 warnings\n"


def test_check_names_what_tulipa_reads_differently(cli, write):
    slots = node("subst", "np", name="a", bot=fs(case="nom")), node("subst", "np", name="b")
    parts = equation("top", "a", num="?N"), equation("bot", "b", num="?N")
    run = cli(
        "check",
        write([NOUN, clause(*slots, node("anchor", "v"))], [*PRONOUNS, word("is", "v", "verb", *parts)]),
    )
    assert run.out.count("[tulipa]") == 3


LEX = """% Verbs
include macros.mac
*ENTRY : wake
*CAT: v
*SEM: unary[rel=wake]
*FAM: verb
*FILTERS: [voice = active]
*EX: {he wakes up}
*EQUATIONS:
subject -> top.case = nom|gen   % a comment
*COANCHORS: particle -> up/p

*ENTRY: he
*CAT: np
*FAM: noun
"""
MPH = (
    "wakes\twake\t[pos = v; num = sg;]\nhe he [pos=np; case=nom; num=sg]\nhim\the\t[pos = np; case = acc;]\n"
)


@pytest.fixture
def handwritten(tmp_path):
    def handwritten(lex=LEX, mph=MPH):
        parts = (
            node("subst", "np", name="subject"),
            node("anchor", "v"),
            node("coanchor", "p", name="particle"),
        )
        trees = [
            NOUN,
            clause(*parts, voice="active"),
            clause(*parts, name="b", family="verb", voice="passive"),
        ]
        (tmp_path / "grammar.xml").write_text(f"<grammar>{''.join(trees)}</grammar>")
        (tmp_path / "words.lex").write_text(lex)
        (tmp_path / "words.mph").write_text(mph)
        return formats.read(tmp_path)

    return handwritten


def test_handwritten_lexicons_are_found_and_read(handwritten):
    parser = asptag.Parser(handwritten())
    assert [parser.parse(each).count() for each in ("he wakes up", "him wakes up", "he wakes")] == [1, 0, 0]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("*FAM: noun", "", r"words.lex:13:1: this entry needs a value for \*FAM"),
        ("*ENTRY: he", "", r"words.lex:14:1: expected \*ENTRY:"),
        ("*EX:", "*EXAMPLE:", r"words.lex:8:1: expected one of \*ENTRY"),
        ("subject ->", "subject", "words.lex:10:9: expected '->', but found 'top.case'"),
        ("active]", "active", r"words.lex:7:\d+: expected a feature or '\]', but found nothing"),
        ("pos=np; ", "", "words.mph:2:1: 'he' needs one category"),
        ("he he", "he", "words.mph:2:1: expected a form, its lemma"),
    ],
)
def test_a_fault_in_a_handwritten_lexicon_has_its_place(handwritten, old, new, message):
    with pytest.raises(GrammarError, match=message):
        handwritten(LEX.replace(old, new), MPH.replace(old, new))


def test_published_handwritten_lexicons_are_read_whole():
    folder, trees = shared("data/lexconverter"), shared("data/xmg/verbs/grammar.xml")
    grammar = formats.read(trees, lemmas=folder / "lemma.lex", morphs=folder / "morph.mph")
    assert asptag.Parser(grammar).parse("John loves Mary").count() == 1
    large = folder / "xtag.lex"
    assert len(formats.read(trees, lemmas=large).entries) == large.read_text().count("*ENTRY")


def test_the_first_release_s_reading_of_a_word_can_be_asked_for(cli, tmp_path):
    def leaf(**values):
        features = "".join(f'<f name="{name}"><sym value="{value}"/></f>' for name, value in values.items())
        return f"<narg><fs>{features}</fs></narg>"

    words = f'<node type="lex">{leaf(cat="it")}</node><node type="lex">{leaf(cat="v", phon="rains")}</node>'
    tree = f'<tree id="t"><node type="std">{leaf(cat="s")}{words}</node></tree>'
    (tmp_path / "g.xml").write_text(f'<grammar><entry name="t">{tree}</entry></grammar>')

    def counts(*flags):
        return cli("count", "-g", tmp_path / "g.xml", *flags, stdin="it rains\nit v\n").out

    assert counts() == "1\tit rains\n0\tit v\n"
    assert counts("--as-published") == "0\tit rains\n1\tit v\n"
