"""Writing a compiled metagrammar as XMG's XML."""

from __future__ import annotations

from collections.abc import Iterator

from asptag.errors import GrammarError, Source
from asptag.formats.mg.compiler import Compiler
from asptag.formats.mg.program import Program
from asptag.formats.xmg.elements import UNNAMED, Element
from asptag.formats.xmg.values import text

_AROUND = {"entry": ("grammar",), "lemma": ("mcgrammar", "lemmas"), "morph": ("mcgrammar", "morphs")}


def written(program: Program, jobs: int = 1) -> Iterator[str]:
    """Yield the XML in pieces: the head, each entry, and the end."""
    yield '<?xml version="1.0" encoding="UTF-8" standalone="no" ?>\n'
    kind = ""
    for name, trace, (tag, xml) in Compiler(program, _xml, as_xmg=True).entries(jobs):
        if kind not in ("", tag):
            fault = f"{trace[0]} gives a <{tag}>, and another class a <{kind}>; each kind needs its own file"
            raise GrammarError(fault, program.classes[trace[0]][0].source)
        opening = "" if kind else "".join(f"<{each}>\n" for each in _AROUND[tag])
        yield opening + xml.replace(UNNAMED, text(name))
        kind = tag
    yield "".join(f"</{each}>\n" for each in reversed(_AROUND[kind])) if kind else "<grammar>\n</grammar>\n"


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
