"""XMG's frame files, its three kinds of type hierarchy, and scope."""

import pytest

import asptag
from asptag import formats
from asptag.errors import GrammarError
from tests.formats.test_xmg import entry, fs, node, word


def ctype(types):
    return "<ctype>" + "".join(f'<type val="{name}"/>' for name in types.split()) + "</ctype>"


def frame(types, coref="F", **attributes):
    return fs(coref, **attributes).replace(">", ">" + ctype(types), 1)


def frame_entry(family, content, feature):
    linked = f"<interface>{fs(**{feature: '?F'})}</interface>"
    return f'<entry name="{family}"><family>{family}</family><frame>{content}</frame><tree/>{linked}</entry>'


def path(way):
    return "<path>" + "".join(f'<attr val="{name}"/>' for name in way.split()) + "</path>"


def listed(types, *constraints):
    return f"<entry>{ctype(types)}<constraints>{''.join(constraints)}</constraints></entry>"


def constraint(way, kind, value):
    return f'<constraint>{path(way)}<type val="{kind}"/><val val="{value}"/></constraint>'


def rule(left, right, tag="type_attribute_constraint"):
    return f"<{tag}><antecedent>{left}</antecedent><consequent>{right}</consequent></{tag}>"


def typed(types):
    return f"<type_constraint>{ctype(types)}</type_constraint>"


def sem(name):
    return f'<sem><semclass name="{name}"/></sem>'


@pytest.fixture
def folder(tmp_path):
    """Two nouns and a verb with two frames, in files whose names tell nothing."""
    slot, verb = node("subst", "np", i="?X"), node("anchor", "v")
    clause = entry("clause", node("std", "s", slot, verb), e="?E")
    clause = clause.replace("<tree>", f"<frame>{fs('E', theme='?X')}</frame><tree>")
    words = [word(w, "np", "noun", sem(w)) for w in ("ice", "Ada")] + [
        word("melts", "v", "clause", sem("melt"))
    ]
    frames = [
        frame_entry("ice", frame("stuff"), "i"),
        frame_entry("Ada", frame("person"), "i"),
        frame_entry("melt", frame("change"), "e"),
        frame_entry("melt", frame("feeling"), "e"),
    ]
    files = {
        "a.xml": f"<grammar>{entry('noun', node('anchor', 'np', i='?X'), i='?X')}{clause}</grammar>",
        "b.xml": f"<mcgrammar><lemmas>{''.join(lemma for lemma, _ in words)}</lemmas></mcgrammar>",
        "c.xml": f"<mcgrammar><morphs>{''.join(morph for _, morph in words)}</morphs></mcgrammar>",
        "d.xml": f"<grammar>{''.join(frames)}</grammar>",
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    return tmp_path


def readings(folder, sets, rules=""):
    text = f"<type_info><hierarchy>{''.join(sets)}</hierarchy><type_constraints>{rules}</type_constraints>"
    (folder / "more.mac").write_text(text + "</type_info>")
    parser = asptag.Parser(formats.read(folder))
    return [
        sorted((each.frame["nodes"] for each in parser.parse(f"{noun} melts")), key=lambda n: n[0]["types"])
        for noun in ("ice", "Ada")
    ]


CHANGE = [
    {"attrs": {"result": 1, "theme": 2}, "types": ["change"]},
    {"attrs": {"theme": 2}, "types": ["state"]},
    {"attrs": {}, "types": ["stuff"]},
]
FEELING = [{"attrs": {"theme": 1}, "types": ["feeling"]}, {"attrs": {}, "types": ["person"]}]
SIMPLE = [listed(types) for types in ("", "stuff", "person", "state")]


def test_listed_constraints_add_attributes_types_and_identities(folder):
    change = [constraint("theme", "stuff", "@0"), constraint("result theme", "@1", "@0")]
    change.append(constraint("result", "state", "@2"))
    sets = [*SIMPLE, listed("change", *change), listed("feeling", constraint("theme", "person", "@0"))]
    assert readings(folder, sets) == [[CHANGE], [FEELING]]


def test_the_newer_rules_do_the_same_with_no_list(folder):
    def attribute(way, types):
        return f"<attr_type>{path(way)}{ctype(types)}</attr_type>"

    same = f"<path_identity>{path('theme')}{path('result theme')}</path_identity>"
    rules = [
        rule(typed("change"), attribute("theme", "stuff") + attribute("result", "state") + same),
        rule(typed("feeling") + attribute("theme", "stuff"), typed("false")),
        rule(typed("stuff person"), typed("false"), "type_constraint"),
    ]
    assert readings(folder, [], "".join(rules)) == [[CHANGE], [FEELING]]


def test_the_oldest_constraints_only_ask_for_attributes(folder):
    nested = "<constraint>end-state-_12,_13<constraint>cause-_14,_15</constraint></constraint>"
    ice, _ = readings(folder, [*SIMPLE, listed("change", nested)])
    assert [list(nodes[0]["attrs"]) for nodes in ice] == [["cause", "end-state", "theme"]]


def test_types_grow_to_the_smallest_listed_set_even_with_no_rules(folder):
    sets = [listed(""), listed("stuff"), listed("event"), listed("change event"), listed("person stuff")]
    _, ada = readings(folder, sets)
    assert [[each["types"] for each in nodes] for nodes in ada] == [
        [["change", "event"], ["person", "stuff"]]
    ]


def test_older_rules_serve_where_there_is_no_list(folder):
    implies = (
        '<type_constraint type="implies"><ctype1><type val="{}"/></ctype1><ctype2><type val="{}"/></ctype2>'
    )
    pairs = [("feeling", "false"), ("change", "event")]
    ice, _ = readings(folder, [], "".join(implies.format(*pair) + "</type_constraint>" for pair in pairs))
    assert [nodes[0]["types"] for nodes in ice] == [["change", "event"]]


def test_a_hierarchy_that_appears_later_is_found_and_two_need_an_option(cli, folder):
    count = ["count", "-g", folder / "a.xml", "ice melts"]
    run = cli(*count)
    assert (run.out, "no type hierarchy" in run.err) == ("2\tice melts\n", True)
    readings(folder, [*SIMPLE, listed("change")])
    assert cli(*count).out == "1\tice melts\n"
    (folder / "other.xml").write_text(f"<type_info><hierarchy>{''.join(SIMPLE)}</hierarchy></type_info>")
    assert "more.mac, other.xml; name one with --types" in cli(*count).err
    assert cli(*count, "--types", folder / "other.xml").out == "0\tice melts\n"
    assert "this file is for --types" in cli(*count, "--frames", folder / "other.xml").err
    assert cli(*count, "--no-semantics") == (0, "1\tice melts\n", "")


def flat(tmp_path, content):
    tree = entry("rain", node("std", "s", node("lex", "rain")))
    text = tree.replace("</tree>", f"</tree><semantics>{content}</semantics>")
    (tmp_path / "grammar.xml").write_text(f"<grammar>{text}</grammar>")
    return asptag.Parser(formats.read(tmp_path)).parse("rain").best()


def test_scope_constraints_and_negation_are_kept(tmp_path):
    def literal(label, predicate, argument, negated):
        parts = f'<label><sym value="{label}"/></label><predicate><sym value="{predicate}"/></predicate>'
        return f'<literal negated="{negated}">{parts}<arg>{argument}</arg></literal>'

    hole = '<sym varname="@H"/>'
    content = literal("A", "maybe", hole, "no") + literal("B", "rain", '<sym value="here"/>', "yes")
    best = flat(tmp_path, f'{content}<semdominance>{hole}<sym value="B"/></semdominance>')
    assert (best.literals, best.scopes) == ([[0, "maybe", 1], [2, "¬rain", "here"]], [[1, 2]])


def test_what_is_not_understood_in_a_meaning_is_refused(tmp_path):
    with pytest.raises(GrammarError, match=r"grammar.xml:1:\d+: .* not <lambda>; --no-semantics"):
        flat(tmp_path, "<lambda/>")
