"""What is done to the lexicon once all declarations and edits are read."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from asptag.formats.tag import spreadsheets
from asptag.formats.tag.draft import Draft
from asptag.formats.tag.meanings import LEMMA_PATH
from asptag.grammar.equations import Equation
from asptag.grammar.lemmas import LEMMA, with_lemma
from asptag.grammar.lexicon import Analysis, Anchor, Entry
from asptag.grammar.meaning import Meaning


def fill_lemmas(draft: Draft) -> None:
    """Put each entry's lemma for its `$lemma`, and pass it to the trees that ask for it.

    A default entry keeps its `$lemma` until a word selects it.
    """
    meanings = ((name, tree.meaning) for name, tree in draft.trees.items() if tree.meaning)
    trees = {name for name, meaning in meanings if any(e.left == LEMMA_PATH for e in meaning.equations)}
    families = {name for name, members in draft.families.items() if not trees.isdisjoint(members)}

    def passing(entry: Entry) -> Entry:
        if trees.isdisjoint(entry.trees) and families.isdisjoint(entry.families):
            return entry
        meaning = entry.meaning or Meaning(source=entry.source)
        link = Equation(LEMMA_PATH, frozenset([LEMMA]), entry.source)
        return replace(entry, meaning=replace(meaning, equations=(*meaning.equations, link)))

    draft.edit_entries(lambda entry: [with_lemma(passing(entry), entry.lemma or _first_form(entry))])
    draft.defaults = list(map(passing, draft.defaults))


def _first_form(entry: Entry) -> str:
    return next(iter(entry.anchors[0].forms), "")


def place_phrases(draft: Draft) -> None:
    """Match each form of several words, such as "ruft an", with the entries that list all its words but one.

    The remaining word becomes a form in a word class of its own, and those entries move to that class.
    """
    moves: dict[tuple[str, str], dict[Entry, dict[str, None]]] = {}
    unused: dict[str, dict[int, str]] = {}
    for phrase in draft.phrases:
        for analysis in draft.forms.pop(phrase, ()):
            found = list(_placings(phrase.split(), analysis, draft))
            for entry, word, word_class in found:
                moves.setdefault((analysis.lemma, analysis.word_class), {}).setdefault(entry, {})[
                    word_class
                ] = None
                if (new := replace(analysis, word_class=word_class)) not in draft.forms.get(word, ()):
                    draft.add_form(word, new)
            if not found and analysis.source:
                unused.setdefault(analysis.source.file, {})[analysis.source.line] = phrase
    with_defaults = {entry.anchors[0].word_class for entry in draft.defaults}
    for (lemma, word_class), moved in moves.items():
        draft.edit_entries(partial(_moved, moved), lemma)
        if word_class in with_defaults and word_class not in draft.classes(lemma):
            draft.add_entry(Entry((Anchor(lemma, word_class),), source=next(iter(moved)).source))
    for file, phrases in unused.items():
        draft.notices += spreadsheets.notice(
            file,
            sorted(phrases),
            f"the form '{phrases[min(phrases)]}' has a space, and is left out: "
            "its lemma needs an entry with its other words in parentheses",
        )


def _placings(words: list[str], analysis: Analysis, draft: Draft) -> Iterator[tuple[Entry, str, str]]:
    """Yield each entry that fits the words, with the word that is left for its lemma and its new class."""
    for entry in draft.entries(analysis.lemma):
        listed = {form for anchor in entry.anchors[1:] for form in anchor.forms}
        for i, word in enumerate(words):
            others = words[:i] + words[i + 1 :]
            if entry.anchors[0].word_class == analysis.word_class and listed.issuperset(others):
                yield entry, word, "+".join([analysis.word_class, *others])
                break


def _moved(classes: dict[Entry, dict[str, None]], entry: Entry) -> Iterator[Entry]:
    first, *others = entry.anchors
    for word_class in classes.get(entry, [first.word_class]):
        yield replace(entry, anchors=(replace(first, word_class=word_class), *others))
