"""Read bracketed trees: the Penn Treebank's, and the dialects of other treebanks."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from enum import Enum

from asptag import files, limits
from asptag.errors import AsptagError, Source
from asptag.treebanks import brackets
from asptag.treebanks.brackets import Bracketed
from asptag.treebanks.sentence import Phrase, TreebankSentence

ROOT = "ROOT"
"""The category of every sentence."""
EMPTY = "-NONE-"
COMMENTS = ("#", "%", "*x*", ";")

_INDEX = re.compile(r"(?:[-=][0-9]+)+$")
_MORPHOLOGY = re.compile(r"(?<=.)##.*##")
_ESCAPES = {"-LRB-": "(", "-RRB-": ")", "-LSB-": "[", "-RSB-": "]", "-LCB-": "{", "-RCB-": "}"}
_ESCAPES |= {r"\/": "/", r"\*": "*"}
_ESCAPE = re.compile("|".join(map(re.escape, _ESCAPES)))
_ROOTS = ("", ROOT, "TOP", "VROOT", "S1")
_NOTES = ("ID", "CODE", "METADATA")
"""The Penn historical corpora keep these beside a sentence, and CODE inside it too."""
_TRACE = re.compile(r"\*(?:T|ICH|EXP|RNR|PPA|NOT|OP|CL|PRO|U|pro|con|exp|arb|0|\?)\*(?:-\d+)?|\*-\d+")
_PHRASAL = re.compile(r"(?:[NVDACIT]|ADJ|ADV|Adj|Adv)P(?:[-=].*)?|S|SBAR")
_TAGGED = re.compile(r"(.*[^\\])/([A-Z][A-Z$+-]*|[^\w/]+)")


class _Leaves(Enum):
    """How a file writes a word. Its first tree decides, since a short tree could be read in several ways."""

    WORD = "(TAG word)"
    LEMMA = "(TAG word lemma)"
    HYPHENATED = "(TAG word-lemma)"
    TAGGED = "word/TAG"


def read(lines: Iterable[str], name: str) -> Iterator[TreebankSentence]:
    """Each tree under one ROOT, without coindices, and with every empty leaf under -NONE-."""
    style = None
    for tree, comments in brackets.read(lines, Source(name), limits.TREEBANK_DEPTH, COMMENTS):
        notes = [child for child in tree.children if not tree.label and child.label in _NOTES]
        identifier = " ".join(word.label for note in notes if note.label == "ID" for word in note.children)
        tree.children = [child for child in tree.children if child not in notes]
        if notes and not tree.children:
            continue
        _mark_empty(tree, historical=bool(identifier))
        _refuse_other_dialects(tree, name)
        known, style = style, style or _style(tree, historical=bool(identifier))
        notices = []
        if style and style is not known and style in (_Leaves.LEMMA, _Leaves.HYPHENATED):
            notices.append(f"{name}: leaves are read as {style.value}, and the lemmas are left out")
        leaves: list[tuple[str, str]] = []
        phrase = _phrase(tree, style, leaves, name)
        bare = phrase.label in _ROOTS and not is_preterminal(phrase)
        yield TreebankSentence(
            tree.source(name),
            tuple(word for word, _ in leaves),
            tuple(tag for _, tag in leaves),
            identifier,
            tuple(comments),
            Phrase(ROOT, phrase.children if bare else (phrase,)),
            notices=tuple(notices),
        )


def _mark_empty(tree: Bracketed, historical: bool) -> None:
    """Put -NONE- over the traces that a dialect writes bare, and drop the historical corpora's notes."""
    for bracket in list(tree.walk()):
        if historical:
            bracket.children = [c for c in bracket.children if c.is_word or c.label != "CODE"]
        if len(bracket.children) == 1 and (leaf := bracket.children[0]).is_word and bracket.label != EMPTY:
            category = split(bracket.label)[0]
            may_be_null = (
                category not in ("NUM", "CD") if historical else re.fullmatch("C|WH?[A-Z]+P", category)
            )
            if _TRACE.fullmatch(leaf.label) or (may_be_null and leaf.label in ("0", "*")):
                bracket.children = [Bracketed(EMPTY, leaf.line, leaf.column, children=[leaf])]


def _word_groups(tree: Bracketed) -> list[list[str]]:
    """The words directly under each bracket that has any."""
    groups = ([c.label for c in each.children if c.is_word] for each in tree.walk() if each.label != EMPTY)
    return list(filter(None, groups))


def _refuse_other_dialects(tree: Bracketed, name: str) -> None:
    labels = [each.label for each in tree.walk() if each.label and not each.is_word]
    words = [word for group in _word_groups(tree) for word in group]
    numbers = {word.partition("=")[0] for word in words}
    first = int("0" not in numbers and all("=" in word for word in words))
    if len(words) > 1 and numbers == set(map(str, range(first, first + len(words)))):
        raise AsptagError(
            "the leaves are numbered, as in a discontinuous treebank" + _ADVICE, tree.source(name)
        )
    if len(labels) > 1 and all(label.isdigit() for label in labels):
        raise AsptagError("the labels are scores, as in a sentiment treebank" + _ADVICE, tree.source(name))
    if {"<L", "<T", "ORTHO"}.intersection(labels):
        kind = "CorpusSearch's deep format" if "ORTHO" in labels else "a derivation of CCGbank"
        raise AsptagError(f"this is {kind}" + _ADVICE, tree.source(name))


_ADVICE = "; convert it to trees such as (S (NP (N Ada)) (VP (V naps)))"


def _style(tree: Bracketed, historical: bool) -> _Leaves | None:
    groups = _word_groups(tree)
    words = [word for group in groups for word in group]
    if not words:
        return None
    if all(_TAGGED.fullmatch(word) for word in words):
        return _Leaves.TAGGED
    # A lemma begins as its word does, mostly; that tells (nc gatos gato) from (NP the dog).
    alike = sum(group[0][0].lower() == group[-1][0].lower() for group in groups)
    phrasal = any(
        _PHRASAL.fullmatch(each.label) for each in tree.walk() if any(c.is_word for c in each.children)
    )
    if all(len(group) == 2 for group in groups) and 2 * alike >= len(groups) and not phrasal:
        return _Leaves.LEMMA
    return _Leaves.HYPHENATED if historical and all("-" in word[1:-1] for word in words) else _Leaves.WORD


def _phrase(bracket: Bracketed, style: _Leaves | None, leaves: list[tuple[str, str]], name: str) -> Phrase:
    """Also adds each word, as written, to `leaves` with its tag."""
    label = _MORPHOLOGY.sub("", files.normalize(bracket.label))
    label, children = _INDEX.sub("", label) or label, bracket.children

    def leaf(word: str, tag: str) -> Phrase:
        leaves.append((_ESCAPE.sub(lambda escape: _ESCAPES[escape[0]], word), tag))
        return Phrase(files.normalize(leaves[-1][0]))

    if not children:
        if label and not any(map(str.isalnum, label)):  # (.) is short for (. .)
            return Phrase(label, (leaf(bracket.label, label),))
        fault = f"'({label})' has nothing under it; write a bracket as -LRB- or -RRB-"
        raise AsptagError(fault, bracket.source(name))
    if style is _Leaves.LEMMA and len(children) == 2 and all(child.is_word for child in children):
        children = children[:1]
    daughters = []
    for child in children:
        word = child.label
        if not child.is_word:
            daughters.append(_phrase(child, style, leaves, name))
        elif label == EMPTY:
            daughters.append(Phrase(_INDEX.sub("", word) or word))
        elif style is _Leaves.TAGGED and (tagged := _TAGGED.fullmatch(word)):
            daughters.append(Phrase(tagged[2], (leaf(tagged[1], tagged[2]),)))
        else:
            if style is _Leaves.HYPHENATED and "-" in word[1:-1]:
                # A hyphenated word has a hyphenated lemma, so the middle hyphen parts the two.
                hyphens = [at for at in range(1, len(word) - 1) if word[at] == "-"]
                word = word[: hyphens[len(hyphens) // 2]]
            daughters.append(leaf(word, label))
    return Phrase(label, tuple(daughters))


def split(label: str) -> tuple[str, str]:
    """A label's category and its function tags: NP and SBJ for NP-SBJ."""
    category, _, functions = label.partition("-")
    return (category, functions) if category and functions and label[-1] != "-" else (label, "")


def is_preterminal(phrase: Phrase) -> bool:
    return len(phrase.children) == 1 and not phrase.children[0].children


def words(phrase: Phrase) -> list[str]:
    if phrase.label == EMPTY and phrase.children:
        return []
    return [word for child in phrase.children for word in words(child)] if phrase.children else [phrase.label]
