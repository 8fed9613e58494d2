"""The ranking file. It is data, and nothing in it is ever run.

A first line names the format and its version, and a second has the checksum of the rest. A line of JSON
follows, which tells the grammar and the sources. Then come the weights and the reader's labels, as JSON
compressed with zlib, and last the reader's arrays: for each row a 16-bit scale, and a byte for each number.
"""

from __future__ import annotations

import io
import json
import math
import os
import re
import zlib
from collections.abc import Sequence
from functools import partial
from typing import IO, TYPE_CHECKING, Any

from asptag import resources
from asptag.errors import AsptagError, Source
from asptag.files import FilePath, open_input
from asptag.grammar.grammar import Grammar
from asptag.models.ranking.features import NO_BRACKET, SPAN, TAG
from asptag.models.ranking.model import Learnt, LearntRanking

if TYPE_CHECKING:
    from asptag.models.ranking.reader import Reader

VERSION = 1

_START = re.compile(rb"asptag ranking ([0-9]{1,9})(\r?)\n")
_SAMPLE = 100
"""How many of the grammar's word forms are kept, to know it by."""
_LARGEST = 1 << 27
"""The weights may take this many bytes when they are decompressed."""
_HEAVIEST = 10_000
"""Far beyond the length of any learnt vector of weights."""
_UNIT = 1000
"""Weights are stored as whole numbers of 1/_UNIT."""


class OtherGrammarError(AsptagError):
    """A ranking was learnt for a different grammar."""


def write(learnt: Learnt, grammar: Grammar, sources: Sequence[str], stream: IO[bytes]) -> None:
    reader, forms = learnt.reader, sorted(grammar.forms)
    weights = {
        name: whole for name in sorted(learnt.weights) if (whole := round(learnt.weights[name] * _UNIT))
    }
    tables = {"features": list(weights), "weights": list(weights.values()), "classes": learnt.classes}
    arrays: dict[str, bytes] = {}
    if reader:
        from asptag.neural.arrays import packed

        arrays = {name: packed(array) for name, array in reader.weights.items()}
        sizes = {name: len(data) for name, data in arrays.items()}
        tables |= {"spellings": reader.vocabulary.features, "labels": reader.labels, "arrays": sizes}
    compressed = zlib.compress(json.dumps(tables, separators=(",", ":")).encode(), 9)
    header = {
        "grammar": grammar.name,
        "sources": list(sources),
        "tables": len(compressed),
        "trees": sorted(grammar.trees),
        "forms": forms[:: len(forms) // _SAMPLE + 1],
    }
    body = b"".join([json.dumps(header).encode(), b"\n", compressed, *arrays.values()])
    stream.write(b"asptag ranking %d\n%08x\n%s" % (VERSION, zlib.crc32(body), body))


def read(path: FilePath, grammar: Grammar) -> LearntRanking:
    """Open a ranking that was learnt for this grammar, or for an earlier or later state of it."""
    source = Source(os.fspath(path))
    try:
        with open_input(os.path.expanduser(path)) as stream:
            start = _START.fullmatch(stream.readline(64))
            if not start:
                raise AsptagError("this is not a ranking; `asptag learn` makes one", source)
            if int(start[1]) != VERSION:
                raise AsptagError(
                    f"this ranking has format {int(start[1])}, and this asptag reads format {VERSION}; "
                    "upgrade asptag, or learn the ranking again",
                    source,
                )
            checksum, body = stream.readline(64), stream.read()
    except OSError as error:
        raise AsptagError(f"cannot read the ranking: {error.strerror}", source) from None
    if checksum != b"%08x\n" % zlib.crc32(body):
        cause = (
            "its line ends were changed, as if it were text" if start[2] else "it was cut short or changed"
        )
        raise _damaged(source, cause)
    line, _, rest = body.partition(b"\n")
    try:
        header = json.loads(line)
        _check_grammar(header, grammar, source)
        tables, arrays = rest[: header["tables"]], rest[header["tables"] :]
    except (ValueError, KeyError, TypeError, RecursionError):
        raise _damaged(source, "its header cannot be read") from None
    return LearntRanking(partial(_decode, tables, arrays, source))


def shipped(grammar: Grammar) -> LearntRanking | None:
    """Return the bundled ranking that fits a grammar, if there is one."""
    for path in sorted((resources.GRAMMARS / "rankings").glob("*.ranking")):
        try:
            return read(path, grammar)
        except OtherGrammarError:
            continue
    return None


def _check_grammar(header: dict[str, Any], grammar: Grammar, source: Source) -> None:
    """An edited grammar is taken to keep at least half of its trees' names and a quarter of its words."""
    for key, own, share, what in (
        ("trees", grammar.trees, 0.5, "trees"),
        ("forms", grammar.forms, 0.25, "words that it was checked for"),
    ):
        kept = sum(name in own for name in header[key])
        if kept < share * len(header[key]):
            raise OtherGrammarError(
                f"this ranking was learnt for another grammar, {header['grammar']}: {grammar.name} has "
                f"{kept} of the {len(header[key])} {what}; make one for it with `asptag learn`",
                source,
            )


def _decode(compressed: bytes, arrays: bytes, source: Source) -> Learnt:
    try:
        tables = json.loads(zlib.decompressobj().decompress(compressed, _LARGEST))
        weights = dict(zip(tables["features"], [each / _UNIT for each in tables["weights"]], strict=True))
        classes = {c: {tag: float(p) for tag, p in row.items()} for c, row in tables["classes"].items()}
        chances = [p for row in classes.values() for p in row.values()]
        if not (math.hypot(*weights.values()) < _HEAVIEST and all(0 <= p <= 1 for p in chances)):
            raise ValueError("a figure is out of range")
        return Learnt(weights, _reader(tables, arrays) if arrays else None, classes)
    except (ValueError, KeyError, TypeError, AttributeError, OverflowError, RecursionError, zlib.error):
        raise _damaged(source, "its weights cannot be read") from None


def _reader(tables: dict[str, Any], arrays: bytes) -> Reader:
    # Only a ranking that has a reader needs numpy.
    from asptag.models.ranking.reader import Reader, shapes
    from asptag.neural.arrays import unpacked
    from asptag.neural.spelling import Vocabulary

    stream, labels = io.BytesIO(arrays), tables["labels"]
    if not labels[TAG] or any(len(labels[name]) < len(NO_BRACKET) for name in labels if name.endswith(SPAN)):
        raise ValueError("the reader lacks labels")
    sizes = shapes(len(tables["spellings"]), labels)
    weights = {name: unpacked(stream.read(tables["arrays"][name]), shape) for name, shape in sizes.items()}
    return Reader(Vocabulary(list(map(str, tables["spellings"]))), labels, weights)


def _damaged(source: Source, cause: str) -> AsptagError:
    return AsptagError(f"this ranking is damaged: {cause}; copy it or learn it again", source)
