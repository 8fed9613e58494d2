"""Output formats, one module each. A document is the header, each sentence's text, and the footer."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from importlib import import_module
from typing import TYPE_CHECKING, Protocol, cast

from asptag.errors import AsptagError

if TYPE_CHECKING:
    from asptag.output.result import Result

FORMATS = ("text", "json", "bracket", "conllu", "tulipa", "dot", "latex", "svg", "html")


class Writer(Protocol):
    """A format's module. One that must see every sentence before it starts also has `assemble(parts)`."""

    def header(self) -> str: ...

    def render(self, result: Result) -> Iterator[str]:
        """One sentence, in pieces. No state is kept, so any process can render any sentence."""

    def footer(self) -> str: ...


def writer(name: str) -> Writer:
    if name not in FORMATS:
        raise AsptagError(f"there is no format '{name}'; the formats are {', '.join(FORMATS)}")
    return cast(Writer, import_module(f"asptag.output.{name}"))


def document(name: str, parts: Iterable[str]) -> Iterator[str]:
    """A whole file, from what `render` gave for each sentence, joined or in pieces."""
    module = writer(name)
    if hasattr(module, "assemble"):
        yield from module.assemble(parts)
    else:
        yield module.header()
        yield from parts
        yield module.footer()


def written(name: str, results: Iterable[Result]) -> str:
    """Return a whole file for some results."""
    return "".join(document(name, ("".join(writer(name).render(result)) for result in results)))
