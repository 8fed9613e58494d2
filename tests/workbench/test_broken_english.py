"""One slip at a time in `english`: `why` or `check` has to point at its line."""

import re
import shutil

import pytest

from asptag.resources import GRAMMARS

# The file, what it says, what it is made to say, and a sentence that then fails (or None, for `check`).
SLIPS = {
    "wrong case": ("function-words", "word he: [case=nom]", "word he: [case=acc]", "he sleeps"),
    "wrong number": (
        "function-words",
        "lemma they: pronoun [agr=pl",
        "lemma they: pronoun [agr=3sg",
        "they sleep",
    ),
    "wrong bundle on a form": ("verbs", "sleeps [third]", "sleeps [present]", "John sleeps"),
    "wrong value in a bundle": ("features", "object:    [case=acc", "object:    [case=nom", "John sees him"),
    "wrong default": ("nouns", "default Name: name [agr=3sg]", "default Name: name [agr=pl]", "John sleeps"),
    "wrong complement": ("function-words", "head.form = perfect }", "head.form = ing }", "John has slept"),
    "wrong start": ("../english", "main=+, comp=-", "main=+, comp=+", "John sleeps"),
    "wrong family": (
        "verbs",
        "entry love/V: <transitive>,",
        "entry love/V: <intransitive>,",
        "John loves Mary",
    ),
    "lemma misspelled in its forms": ("verbs", "forms sleep/V", "forms slep/V", "John sleeps"),
    "wrong link": (
        "phrases",
        "N[][plural] { Num+  N*[agr=pl] }",
        "N[][plural] { Num+  N*[agr=3sg] }",
        "two dogs sleep",
    ),
    "stray obligatory adjunction": ("phrases", "tree pronoun: NP+", "tree pronoun: NP+ @OA", "he sleeps"),
    "stray null adjunction": (
        "phrases",
        "tree predicative:\n  AP[][wh=-] { A+ }",
        "tree predicative: AP[][wh=-] { A+ @NA }",
        "John is very happy",
    ),
    "wrong order": (
        "phrases",
        "tree adverb_question:\n  S[][question] { Adv+ @NA  "
        "S*[head.form=finite, type=[wh=-, inv=?inv, comp=-, gap=-]] }",
        "tree adverb_question: S[][question] { S*  Adv+ @NA }",
        "why does John sleep",
    ),
    "undefined family": ("verbs", "entry sleep/V: <intransitive>", "entry sleep/V: <intransitiv>", None),
    "lost bracket": ("verbs", "sleeps [third]", "sleeps third]", None),
    "foot unlike its root": ("phrases", "{ Deg+  A*[gradable=+] }", "{ Deg+  AP*[gradable=+] }", None),
    "slot misspelled": ("phrases", "tree place: PP+", "tree place: PP { Adv+ PN! }", None),
    "feature misspelled": ("function-words", "word him: [case=acc]", "word him: [csae=acc]", None),
    "value misspelled": ("function-words", "word him: [case=acc]", "word him: [case=accusative]", None),
    "entry that cannot anchor": (
        "function-words",
        "word it: pronoun [agr=3sg",
        "word it: pronoun [pronoun=-, agr=3sg",
        None,
    ),
    "duplicate entry": (
        "verbs",
        "entry bark/V: <intransitive>",
        "entry bark/V: <intransitive> entry bark/V: <intransitive>",
        None,
    ),
}


@pytest.mark.parametrize("slip", SLIPS)
def test_the_broken_line_is_named(cli, tmp_path, slip):
    name, right, wrong, sentence = SLIPS[slip]
    shutil.copy(GRAMMARS / "english.tag", tmp_path)
    shutil.copytree(GRAMMARS / "english", tmp_path / "english")
    path = (tmp_path / "english" / f"{name}.tag").resolve()
    text = path.read_text("utf-8")
    line = text[: text.index(right)].count("\n") + 1
    path.write_text(text.replace(right, wrong, 1), "utf-8")
    grammar = tmp_path / "english.tag"
    run = cli("why", "-g", grammar, sentence) if sentence else cli("check", grammar)
    first = run.out.split("Or, in another reading")[0]
    assert re.search(rf"{path.name}:{line}\b", first), run.out
