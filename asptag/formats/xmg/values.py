"""Text and feature structures as XMG's XML."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from xml.sax.saxutils import escape

from asptag.errors import GrammarError
from asptag.formats.meanings import split_types
from asptag.formats.structures import Value

_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_ESCAPES = {'"': "&quot;", "\t": "&#9;", "\n": "&#10;", "\r": "&#13;"}


def text(string: str) -> str:
    """A string as it can stand in an attribute or between tags."""
    if _FORBIDDEN.search(string):
        raise GrammarError(f"XML cannot hold the control character in {string!r}")
    return escape(string, _ESCAPES)


def indented(lines: Iterable[str]) -> Iterator[str]:
    return ("  " + line for line in lines)


def structure(value: Value, renamed: Mapping[str, str]) -> Iterator[str]:
    opening = f'<fs coref="@{value.variable}"' if value.variable else "<fs"
    if not value.features:
        yield opening + "/>"
        return
    yield opening + ">"
    types, attributes = split_types(value)
    if types:
        yield "  <ctype>" + "".join(f'<type val="{text(name)}"/>' for name in types) + "</ctype>"
    for name, inner in attributes:
        yield from indented(feature(renamed.get(name, name), inner, renamed))
    yield "</fs>"


def feature(name: str, value: Value, renamed: Mapping[str, str]) -> Iterator[str]:
    opening = f'<f name="{text(name)}">'
    symbols = "".join(f'<sym value="{text(atom)}"/>' for atom in value.atoms)
    if value.features or (not value.atoms and (name in ("top", "bot") or not value.variable)):
        yield from (opening, *indented(structure(value, renamed)), "</f>")
    elif len(value.atoms) > 1:
        coref = f' coref="@{value.variable}"' if value.variable else ""
        yield f"{opening}<vAlt{coref}>{symbols}</vAlt></f>"
    else:
        yield opening + (symbols or f'<sym varname="@{value.variable}"/>') + "</f>"
