"""One slip at a time in `english`: `why` or `check` has to point at its line."""

import re
import shutil

import pytest

from asptag.resources import GRAMMARS

# The file, what it says, what it is made to say, and a sentence that then fails (or None, for `check`).
SLIPS = {
    "wrong case": ("function-words/pronouns", "word he: [case=nom]", "word he: [case=acc]", "he sleeps"),
    "wrong number": (
        "function-words/pronouns",
        "lemma they: pronoun [agr=pl",
        "lemma they: pronoun [agr=3sg",
        "they sleep",
    ),
    "wrong bundle on a form": ("verbs/living", "{ slept [ed]", "{ slept [present]", "John slept"),
    "wrong value in a bundle": ("features", "object:    [case=acc", "object:    [case=nom", "John sees him"),
    "wrong default": (
        "nouns/names",
        "default Name: name [agr=3sg]",
        "default Name: name [agr=pl]",
        "John sleeps",
    ),
    "wrong complement": (
        "function-words/auxiliaries",
        "head.form = perfect }",
        "head.form = ing }",
        "John has slept",
    ),
    "wrong start": ("../english", "main=+, comp=-", "main=+, comp=+", "John sleeps"),
    "wrong family": (
        "verbs/feeling",
        "entry love/V: <transitive>,",
        "entry love/V: <intransitive>,",
        "John loves Mary",
    ),
    "class misspelled in the forms": ("verbs/living", "forms sleep/V", "forms sleep/v", "John sleeps"),
    "wrong link": (
        "phrases/determiners",
        "{ Num+  N*[agr=pl,",
        "{ Num+  N*[agr=3sg,",
        "two dogs sleep",
    ),
    "stray obligatory adjunction": (
        "phrases/nouns",
        "tree pronoun: NP+",
        "tree pronoun: NP+ @OA",
        "he sleeps",
    ),
    "stray null adjunction": (
        "phrases/adjectives",
        "tree predicative:\n  AP[][same_ap, participle=?participle] { A+[",
        "tree predicative: AP[][same_ap, participle=?participle] { A+ @NA [",
        "John is very happy",
    ),
    "wrong order": (
        "phrases/nouns",
        "tree noun:\n  NP[][determined] { D![determiner]  N+[head_noun] }",
        "tree noun: NP[][determined] { N+[head_noun]  D![determiner] }",
        "the dog sleeps",
    ),
    "undefined family": (
        "verbs/living",
        "entry sleep/V: <intransitive>",
        "entry sleep/V: <intransitiv>",
        None,
    ),
    "lost bracket": ("verbs/living", "{ slept [ed]", "{ slept ed]", None),
    "foot unlike its root": ("phrases/adjectives", "A*[gradee]", "AP*[gradee]", None),
    "slot misspelled": (
        "phrases/prepositions",
        "tree place: PP+[][adverb=+]",
        "tree place: PP { Adv+ PN! }",
        None,
    ),
    "feature misspelled": ("function-words/pronouns", "word him: [case=acc]", "word him: [csae=acc]", None),
    "value misspelled": (
        "function-words/pronouns",
        "word him: [case=acc]",
        "word him: [case=accusative]",
        None,
    ),
    "entry that cannot anchor": (
        "function-words/pronouns",
        "word it: pronoun [agr=3sg",
        "word it: pronoun [pronoun=-, agr=3sg",
        None,
    ),
    "duplicate entry": (
        "verbs/living",
        "entry bark/V: <intransitive>",
        "entry bark/V: <intransitive> entry bark/V: <intransitive>",
        None,
    ),
}

DECLARATION = re.compile(r"^(?=\w|//)", re.MULTILINE)
NEEDED = re.compile(r"default |\w+[^:]* (bark|dog|happy|John|love|Mary|see|sleep)/")


@pytest.fixture(scope="module")
def abridged(tmp_path_factory):
    """`english` with few nouns, verbs and adjectives, since each slip means reading it again."""
    folder = tmp_path_factory.mktemp("abridged")
    shutil.copy(GRAMMARS / "english.tag", folder)
    shutil.copytree(GRAMMARS / "english", folder / "english")
    for words in ("nouns", "verbs", "adjectives"):
        for path in (folder / "english" / words).iterdir():
            path.write_text(
                "".join(filter(NEEDED.match, DECLARATION.split(path.read_text("utf-8")))), "utf-8"
            )
    return folder


@pytest.mark.parametrize("slip", SLIPS)
def test_the_broken_line_is_named(cli, abridged, tmp_path, slip):
    name, right, wrong, sentence = SLIPS[slip]
    shutil.copytree(abridged, tmp_path, dirs_exist_ok=True)
    path = (tmp_path / "english" / f"{name}.tag").resolve()
    text = path.read_text("utf-8")
    line = text[: text.index(right)].count("\n") + 1
    path.write_text(text.replace(right, wrong, 1), "utf-8")
    grammar = tmp_path / "english.tag"
    run = cli("why", "-g", grammar, sentence) if sentence else cli("check", grammar)
    first = run.out.split("Or, in another reading")[0]
    assert re.search(rf"{path.name}:{line}\b", first), run.out
