"""Read Penn-style bracketed trees."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from asptag import files, limits
from asptag.errors import AsptagError, Source
from asptag.supertagging.supertags import ROOT, Phrase

EMPTY = "-NONE-"

_TOKEN = re.compile(r"[()]|[^\s()]+")
_INDEX = re.compile(r"(?:[-=][0-9]+)+$")
_BRACKETS = {"-LRB-": "(", "-RRB-": ")", "-LSB-": "[", "-RSB-": "]", "-LCB-": "{", "-RCB-": "}"}
_ESCAPE = re.compile("|".join(_BRACKETS))
_ROOTS = ("", ROOT, "TOP", "VROOT", "S1")


def read(lines: Iterable[str], name: str) -> Iterator[tuple[Source, Phrase]]:
    """Each tree under one ROOT, without coindices, and with brackets among the words spelled as such."""
    labels: list[str | None] = []
    daughters: list[list[Phrase]] = []
    start = Source(name)
    for number, line in enumerate(lines, 1):
        if not labels and line.lstrip().startswith(("#", "%", "*x*", ";")):
            continue
        for match in _TOKEN.finditer(files.normalize(line)):
            token = match[0]
            if token == "(":
                if not labels:
                    start = Source(name, number, match.start() + 1)
                elif labels[-1] is None:
                    labels[-1] = ""
                if len(labels) >= limits.TREEBANK_DEPTH:
                    limit = f"deeper than the limit of {limits.TREEBANK_DEPTH} levels"
                    raise AsptagError(f"this tree lacks closing brackets, or is {limit}", start)
                labels.append(None)
                daughters.append([])
            elif not labels:
                fault = "')' closes nothing" if token == ")" else f"expected '(' but found '{token[:40]}'"
                raise AsptagError(fault, Source(name, number, match.start() + 1))
            elif token == ")":
                phrase = Phrase(_INDEX.sub("", label := labels.pop() or "") or label, tuple(daughters.pop()))
                if not phrase.children:
                    fault = f"'({label})' has nothing under it; write a bracket as -LRB- or -RRB-"
                    raise AsptagError(fault, Source(name, number, match.start() + 1))
                if labels:
                    daughters[-1].append(phrase)
                else:
                    yield start, _rooted(phrase)
            elif labels[-1] is None:
                labels[-1] = token
            elif labels[-1] == EMPTY:
                daughters[-1].append(Phrase(_INDEX.sub("", token) or token))
            else:
                daughters[-1].append(Phrase(_ESCAPE.sub(lambda escape: _BRACKETS[escape[0]], token)))
    if labels:
        raise AsptagError("this tree is never closed", start)


def _rooted(phrase: Phrase) -> Phrase:
    bare = phrase.label in _ROOTS and not is_preterminal(phrase)
    return Phrase(ROOT, phrase.children if bare else (phrase,))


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
