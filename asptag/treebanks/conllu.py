"""Read CoNLL-U, and the older CoNLL-X, which has the same first eight columns."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from asptag import files
from asptag.errors import AsptagError, Source
from asptag.treebanks.sentence import Multiword, TreebankSentence

_NUMBER = re.compile(r"([0-9]{1,9})(?:([-.])([0-9]{1,9}))?")
_COLUMNS = ["ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC"]
_DECLARED = re.compile(r"#\s*global\.columns\s*=(.*)")
_ID = re.compile(r"#\s*sent_id\s*=?\s*(.*)")


def read(lines: Iterable[str], name: str) -> Iterator[TreebankSentence]:
    """The sentences with their syntactic words. Empty nodes are skipped, as the basic tree has none."""
    comments: list[str] = []
    columns = _COLUMNS
    for blank, block in groupby(enumerate(lines, 1), lambda row: not _plain(row[1])):
        rows: list[tuple[Source, str]] = []
        for number, line in () if blank else block:
            if declared := _DECLARED.match(_plain(line)):  # CoNLL-U Plus.
                columns = declared[1].upper().split()
                if "FORM" not in columns:
                    raise AsptagError("global.columns has no FORM", Source(name, number))
            elif _plain(line).startswith("#"):
                comments.append(line[line.index("#") :].rstrip())
            else:
                source = Source(name, number)
                rows.append(
                    (source, line if columns == _COLUMNS else _usual(line, columns, len(rows), source))
                )
        if rows:
            yield _sentence(rows, tuple(comments))
            comments = []


def _usual(line: str, columns: Sequence[str], before: int, source: Source) -> str:
    """Return a row with the usual ten columns."""
    if len(fields := line.strip(" ").split("\t")) != len(columns):
        raise AsptagError(
            f"global.columns names {len(columns)} columns, but this row has {len(fields)}", source
        )
    given = {"ID": str(before + 1)} | dict(zip(columns, fields, strict=True))
    return "\t".join(given.get(name, "_") for name in _COLUMNS)


def _plain(text: str) -> str:
    return files.normalize(text).strip()


def _sentence(rows: Sequence[tuple[Source, str]], comments: tuple[str, ...]) -> TreebankSentence:
    words: list[tuple[str, str, int, str, str, bool]] = []
    multiwords = []
    for source, line in rows:
        written = line.strip(" ").split("\t")
        fields = [_plain(field) or "_" for field in written]
        if len(fields) < 8:
            raise AsptagError(f"expected 10 columns with tabs between, but found {len(fields)}", source)
        if not (number := _NUMBER.fullmatch(fields[0])):
            raise AsptagError(f"this is not a row of CoNLL-U: '{fields[0]}' is no word's number", source)
        if number[2] == ".":
            continue
        if int(number[1]) != len(words) + 1:
            advice = "; a blank line must end each sentence" if int(number[1]) == 1 else ""
            raise AsptagError(f"expected word {len(words) + 1}, but found '{fields[0]}'{advice}", source)
        form, spaced = written[1].strip() or "_", "SpaceAfter=No" not in "|".join(fields[9:]).split("|")
        if number[2]:
            multiwords.append((source, Multiword(int(number[1]), int(number[3]), form, spaced)))
            continue
        if not re.fullmatch("_|-1|[0-9]{1,9}", head := fields[6]):
            raise AsptagError(f"this is not a row of CoNLL-U: the head '{head}' is no number", source)
        tag = next((field for field in fields[3:5] if field != "_"), "X")
        words.append((form, tag, -1 if head == "_" else int(head), fields[7], fields[4], spaced))
    for source, (first, last, *_) in multiwords:
        if not first < last <= len(words):
            raise AsptagError(f"the sentence has no words {first}-{last} for this token", source)
    if not words:
        raise AsptagError("this sentence has no word", rows[0][0])
    forms, tags, heads, relations, fine_tags, spaces = zip(*words, strict=True)
    name = next((found[1] for comment in comments if (found := _ID.match(comment))), "")
    ranges = tuple(multiword for _, multiword in multiwords)
    return TreebankSentence(
        rows[0][0], forms, tags, name, comments, None, heads, relations, fine_tags, spaces, ranges
    )
