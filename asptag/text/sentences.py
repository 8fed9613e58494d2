"""Files of sentences: plain text, suites, CoNLL-U or bracketed trees. The first lines tell which."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator
from itertools import chain, groupby

from asptag import files
from asptag.text import columns
from asptag.treebanks.sentence import TreebankSentence

_COLOUR = re.compile("\x1b\\[[0-9;]*[mK]")  # As grep --color leaves in a pipe.
_SUITE_ROW = re.compile(r"[0-9]+ *\t\s*(?=\S)")
_CONLLU_ROW = re.compile(
    r"[0-9]+(?:[-.][0-9]+)?(?:\t[^\t]*){3}|1(?:-[0-9]+)?(?:[ ,;]+\S+){8}[ ,;]+(?:_|\w+=\S+)$"
)
_CONLLU_COMMENT = re.compile(r"\W*(?:sent_id|text|newdoc id|global\.columns) *=")
_TREE = re.compile(r"\(\s*(?:[^\s()]+\s*)?\((?![^\s()]+\))|\(\s*(?:[A-Z][A-Z0-9-]*\s*)?$")
_END = re.compile(r"""[.!?…؟।]+["'”’»)\]]*\s+(?=["'“‘«(¿¡\[]*([^\W_]))|[。！？]+[」』”）]*\s*(?=(\S))""")
_ABBREVIATION = re.compile(
    r"(?:^|[\s(])(?:[^\W\d_]\.[^\W\d_]|(?!I)[A-Z]|Mrs?|Ms|Dr|Prof|St|Mt|Jr|Sr|Gen|Sen|Rev|No|Fig|Mme|vs|cf|ca)$"
)


def read(
    path: files.FilePath, encoding: str | None = None, running: bool = False
) -> Iterator[str | TreebankSentence]:
    """Yield a file's sentences as they are needed. `running` text has paragraphs, not a sentence a line."""
    name = "standard input" if path == "-" else os.fspath(path)
    return _sentences((_COLOUR.sub("", line) for line in files.lines(path, encoding)), name, running)


def texts(path: files.FilePath, encoding: str | None = None, running: bool = False) -> Iterator[str]:
    """The same as `read`, with a treebank's words joined by spaces."""
    return map(text_of, read(path, encoding, running))


def text_of(sentence: str | TreebankSentence) -> str:
    return sentence if isinstance(sentence, str) else " ".join(sentence.written)


def split(text: str) -> list[str]:
    """Cut running text into sentences. A full stop ends one before a capital, except in an abbreviation."""
    found, start = [], 0
    for end in _END.finditer(text):
        abbreviated = end[0].strip() == "." and _ABBREVIATION.search(text[start : end.start()][-12:])
        if not (abbreviated or (end[1] or "").islower()):
            found.append(text[start : end.end()].strip())
            start = end.end()
    return [sentence for sentence in (*found, text[start:].strip()) if sentence]


def _sentences(lines: Iterator[str], name: str, running: bool) -> Iterator[str | TreebankSentence]:
    seen = []
    for line in lines:
        seen.append(line)
        if (start := files.normalize(line).strip()) and not start.startswith(("#", "*x*", "%%")):
            announced = start[0].isdigit() and any(map(_CONLLU_COMMENT.match, seen[:-1]))
            announced |= "global.columns" in seen[0] and "\t" in line
            if announced or _CONLLU_ROW.match(columns.READING.sub("", start)) or _TREE.match(start):
                from asptag.treebanks import reading

                yield from reading.sentences(chain(seen, lines), name)
                return
            break
    yield from _paragraphs(chain(seen, lines)) if running else columns.sentences(chain(seen, lines), name)


def _rows(lines: Iterable[str]) -> Iterator[str]:
    """Yield each line's sentence, without blank lines or the other columns of a suite."""
    for line in lines:
        plain = files.normalize(line).strip()
        if plain:
            text = columns.READING.sub("", line).strip().lstrip("\ufeff")
            yield text.split("\t", 1)[1].strip() if _SUITE_ROW.match(plain) else text


def _paragraphs(lines: Iterable[str]) -> Iterator[str]:
    for blank, block in groupby(lines, lambda line: not files.normalize(line).strip()):
        if not blank:
            yield from split(" ".join(_rows(block)))
