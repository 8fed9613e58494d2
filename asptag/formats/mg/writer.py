"""Writing a compiled metagrammar as XMG's XML."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TextIO

from asptag import files
from asptag.errors import GrammarError, Source
from asptag.files import FilePath
from asptag.formats.mg.compiler import Compiler
from asptag.formats.mg.program import Program
from asptag.formats.structures import Losses
from asptag.formats.xmg import meaning_markup
from asptag.formats.xmg.elements import UNNAMED, Element
from asptag.formats.xmg.values import text
from asptag.grammar.meaning import Semantics

_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="no" ?>\n'
_AROUND = {"entry": ("grammar",), "lemma": ("mcgrammar", "lemmas"), "morph": ("mcgrammar", "morphs")}


def written(program: Program, jobs: int = 1) -> Iterator[str]:
    """Yield the XML in pieces: the head, each entry, and the end."""
    yield _DECLARATION
    kind = ""
    for name, trace, (tag, xml) in Compiler(program, _xml, as_xmg=True).entries(jobs):
        if kind not in ("", tag):
            fault = f"{trace[0]} gives a <{tag}>, and another class a <{kind}>; each kind needs its own file"
            raise GrammarError(fault, program.classes[trace[0]][0].source)
        opening = "" if kind else "".join(f"<{each}>\n" for each in _AROUND[tag])
        yield opening + xml.replace(UNNAMED, text(name))
        kind = tag
    yield "".join(f"</{each}>\n" for each in reversed(_AROUND[kind])) if kind else "<grammar>\n</grammar>\n"


def hierarchy(program: Program) -> Iterator[str]:
    """Yield the lines of the file of types. What that format cannot hold is added to the notices."""
    losses, semantics = Losses(), Semantics(frozenset(program.types), tuple(program.rules))
    lines = meaning_markup.hierarchy(semantics, losses)
    yield _DECLARATION
    yield from (f"{line}\n" for line in ("<type_info>", *lines, "</type_info>"))
    program.notices += losses.messages()


def write(program: Program, stream: TextIO, types: FilePath | None, jobs: int) -> list[str]:
    """Write the entries to a stream and the hierarchy to the file `types`. Return warnings and notices."""
    if types:
        with files.guarding(types):
            files.protect(*program.files)
    stream.writelines(written(program, jobs))
    if types:
        with files.replacing(types) as second:
            second.writelines(hierarchy(program))
    return [*(f"{at}: warning: {text}" for text, at in program.warnings.items()), *program.notices]


def _xml(element: Element) -> tuple[str, str]:
    lines: list[str] = []

    def write(element: Element, indent: str) -> None:
        given = "".join(
            [f' {key}="{_escaped(value, element.source)}"' for key, value in element.attributes.items()]
        )
        if element.children:
            lines.append(f"{indent}<{element.tag}{given}>\n")
            for child in element.children:
                write(child, indent + " ")
            lines.append(f"{indent}</{element.tag}>\n")
        else:
            rest = f">{_escaped(element.text, element.source)}</{element.tag}>" if element.text else "/>"
            lines.append(f"{indent}<{element.tag}{given}{rest}\n")

    write(element, "")
    return element.tag, "".join(lines)


def _escaped(value: str, source: Source) -> str:
    try:
        return value if value == UNNAMED or value.lstrip("@").isalnum() else text(value)
    except GrammarError as error:
        raise GrammarError(error.message, source) from None
