"""XTAG's morphology and its syntactic lexicon."""

from __future__ import annotations

import re
import sys
from functools import cache

from asptag.errors import GrammarError, Source
from asptag.formats.xtag.equations import Equations
from asptag.formats.xtag.folder import XtagFolder, tree_name
from asptag.grammar.lexicon import Analysis, Anchor, Entry, Guess, Unknown

_FIELD = re.compile(r"<<(\w+)>>([^<]*)")


def read_word_classes(folder: XtagFolder) -> dict[str, str]:
    """The lexicon's part of speech for each of the morphology's."""
    rows = (line.partition("->") for line in folder.read("syntax_morph.mapping")[1].split("\n"))
    return {tag: word_class.strip() for word_class, _, tags in rows for tag in tags.split()}


def read_morphology(
    folder: XtagFolder, equations: Equations, classes: dict[str, str]
) -> dict[str, tuple[Analysis, ...]]:
    file, text = folder.read("morphology/trunc_morph.flat")
    forms: dict[str, tuple[Analysis, ...]] = {}
    for number, line in enumerate(text.split("\n"), 1):
        if not line.strip():
            continue
        source = Source(file, number)
        form, *rest = line.split(None, 1)
        readings = [fields for reading in "".join(rest).split("#") if len(fields := reading.split()) > 1]
        if not readings:
            folder.odd(source, f"'{form}' has no lemma and part of speech, and is skipped")
            continue
        forms[form] = forms.get(form, ()) + tuple(
            Analysis(
                lemma, classes.get(tag, tag), sys.intern(tag), equations.templates(names, source), source
            )
            for lemma, tag, *features in readings
            for names in _template_lists(lemma, features)
        )
    return forms


def _template_lists(lemma: str, features: list[str]) -> list[tuple[str, ...]]:
    # Read as the one template @INF, a bare verb would agree with any subject: "John love Mary".
    if "INF" in features:
        return [("@BASE",)] if lemma == "be" else [("@BASE",), ("@IND",)]
    return [tuple(f"@{feature}" for feature in features)]


def read_guesses(equations: Equations, classes: dict[str, str]) -> tuple[Guess, ...]:
    singular = equations.templates(("@3sg",), None)
    name = Analysis("", classes.get("PropN", "N"), "PropN", singular)
    tagged = [
        name if tag == "PropN" else Analysis("", word_class, tag) for tag, word_class in classes.items()
    ]
    return (Guess(Unknown.CAPITALIZED, name), *(Guess(Unknown.TAGGED, analysis) for analysis in tagged))


def read_entries(folder: XtagFolder, name: str, equations: Equations) -> tuple[Entry, ...]:
    file, text = folder.read(name)
    names = cache(lambda field: tuple(tree_name(field).split()))
    entries = []
    for number, line in enumerate(text.split("\n"), 1):
        if not line.strip():
            continue
        source, pairs = Source(file, number), _FIELD.findall(line)
        fields = dict(pairs)
        words, parts = ([value for key, value in pairs if key == wanted] for wanted in ("ENTRY", "POS"))
        if "INDEX" not in fields or not words or len(words) != len(parts):
            raise GrammarError("an entry needs <<INDEX>>, and a <<POS>> for each <<ENTRY>>", source)
        if any(word.startswith("\x06") for word in words):
            folder.odd(source, "an entry with an empty anchor is left out")
        elif fields["INDEX"] not in words:
            folder.odd(
                source, f"the index '{fields['INDEX']}' is none of the entry's words, so it is left out"
            )
        else:
            anchors = list(map(_anchor, words, parts))
            anchors.insert(0, anchors.pop(words.index(fields["INDEX"])))
            trees, families, templates = (
                names(fields.get(key, "")) for key in ("TREES", "FAMILY", "FEATURES")
            )
            entries.append(
                Entry(tuple(anchors), trees, families, equations.templates(templates, source), 0, source)
            )
    return tuple(entries)


def _anchor(lemma: str, part_of_speech: str) -> Anchor:
    category = sys.intern(part_of_speech.rstrip("0123456789"))
    subscript = part_of_speech[len(category) :]
    return Anchor(
        lemma, category, node=f"{category}_{subscript}" if subscript else category, category=category
    )
