"""XML as a stream of records, so that only one entry of a grammar is in memory at a time."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.parsers import expat

from asptag import files
from asptag.errors import GrammarError, Source

UNNAMED = "\0name"
"""The name of a compiled entry, until its number is known."""

MEANING = frozenset({"frame", "semantics", "sem", "ctype"})
RULES = tuple(
    f"{each}_constraint"
    for each in ("type", "type_attribute", "attr_to_attr", "attr_to_path", "type_to_attr", "type_to_path")
)
_KNOWN = {
    *("grammar", "mcgrammar", "mcset", "entry", "family", "trace", "tree", "node", "narg", "interface"),
    *("fs", "f", "sym", "vAlt", "relation", "type", "literal", "label", "predicate", "arg", "semdominance"),
    *("lemmas", "lemma", "anchor", "filter", "equation", "coanchor", "lex", "semclass", "args"),
    *("morphs", "morph", "lemmaref", "type_info", "hierarchy", "constraints", "constraint", "attr", "val"),
    *("type_constraints", "ctype1", "ctype2", "antecedent", "consequent", "attr_type", "path_identity"),
    *("path", *MEANING, *RULES),
}
_TEXTS = frozenset({"family", "lex", "constraint"})
"""The elements whose text matters. Elsewhere it is only indentation, and a call for each is slow."""
_DECLARATION = re.compile(r"\s*<\?xml\s[^>]*\?>")
# If a file names a DTD, expat silently drops unknown entities from attributes, unless it is standalone.
_STANDALONE = '<?xml version="1.0" standalone="yes"?>'
_NO_ENTITIES = "entities are not expanded; write the characters themselves, or their numbers as in &#233;"


@dataclass(slots=True)
class Element:
    tag: str
    attributes: dict[str, str]
    file: str
    line: int
    column: int
    children: list[Element]
    text: str = ""
    place: Source | None = None
    """For an element that was compiled here, the place in the metagrammar that it comes from."""

    @property
    def source(self) -> Source:
        return self.place or Source(self.file, self.line, self.column)

    def get(self, attribute: str) -> str:
        """An attribute, normalized as words are; empty if it is absent."""
        value = self.attributes.get(attribute, "")
        return (value if value.isascii() else files.normalize(value)).strip()

    def need(self, attribute: str) -> str:
        if value := self.get(attribute):
            return value
        raise GrammarError(f"<{self.tag}> needs a '{attribute}' attribute", self.source)

    def content(self) -> str:
        return files.normalize(self.text).strip()

    def all(self, tag: str) -> list[Element]:
        return [child for child in self.children if child.tag == tag]

    def first(self, *tags: str) -> Element | None:
        """The first element down a path of tags."""
        for child in self.children:
            if child.tag == tags[0]:
                return child.first(*tags[1:]) if tags[1:] else child
        return None


@dataclass
class Document:
    """An XML file. What is known of it as a whole is filled in as its records are read."""

    path: str
    encoding: str | None = None
    semantics: bool = True
    """Whether frames, literals and types are read, or passed over."""
    start: str | None = None
    """From `<?asptag-start CATEGORY?>`: XMG itself has no place for a start category."""
    outer_tags: set[str] = field(default_factory=set)
    unknown: dict[str, Source] = field(default_factory=dict)
    """The tags that XMG's formats do not have, each with its first place."""

    def records(self, *tags: str) -> Iterator[Element]:
        """The outermost elements that have one of these tags, each whole."""
        builder = _Builder(self, tags)
        try:
            for piece in _standalone(files.pieces(self.path, self.encoding)):
                builder.parser.Parse(piece.replace("\xa0", " "), False)
                yield from builder.finished
                builder.finished.clear()
            builder.parser.Parse("", True)
            yield from builder.finished
        except expat.ExpatError as error:
            fault = expat.ErrorString(error.code)
            fault = {
                "undefined entity": _NO_ENTITIES,
                "no element found": "the file ends before its XML does",
            }.get(fault, f"the XML is malformed: {fault}")
            raise GrammarError(
                fault, Source(self.path, error.lineno, _column(error.lineno, error.offset))
            ) from None


def _standalone(pieces: Iterator[str]) -> Iterator[str]:
    head = next((piece for piece in pieces if piece), "")
    if declaration := _DECLARATION.match(head):
        head = re.sub(".", " ", declaration[0]) + head[declaration.end() :]
    yield _STANDALONE + head
    yield from pieces


def _column(line: int, offset: int) -> int:
    return offset + 1 - (len(_STANDALONE) if line == 1 else 0)


class _Builder:
    """Expat's handlers. With no handler for external entities, expat never opens a DTD."""

    def __init__(self, document: Document, tags: tuple[str, ...]) -> None:
        self.document, self.tags = document, tags
        self.finished: list[Element] = []
        self.open: list[Element] = []
        self.ignoring = 0
        self.ignored = {"trace"} if document.semantics else {"trace", *MEANING}
        self.parser = parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler = self.start
        parser.EndElementHandler = self.end
        parser.EntityDeclHandler = self.entity
        parser.ProcessingInstructionHandler = self.instruction

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if self.ignoring:
            self.ignoring += 1
            return
        if tag not in _KNOWN:
            self.document.unknown.setdefault(tag, Source(self.document.path, self.parser.CurrentLineNumber))
        if tag in self.ignored:
            self.ignoring = 1
        elif self.open or tag in self.tags:
            parser = self.parser
            line = parser.CurrentLineNumber
            element = Element(
                tag, attributes, self.document.path, line, _column(line, parser.CurrentColumnNumber), []
            )
            if self.open:
                self.open[-1].children.append(element)
            self.open.append(element)
            if tag in _TEXTS:
                parser.CharacterDataHandler = self.text
        else:
            self.document.outer_tags.add(tag)

    def end(self, tag: str) -> None:
        if self.ignoring:
            self.ignoring -= 1
        elif self.open:
            element = self.open.pop()
            if tag in _TEXTS and not (self.open and self.open[-1].tag in _TEXTS):
                self.parser.CharacterDataHandler = None
            if not self.open:
                self.finished.append(element)

    def text(self, text: str) -> None:
        self.open[-1].text += text

    def entity(self, *declaration: object) -> None:
        raise GrammarError(_NO_ENTITIES, Source(self.document.path, self.parser.CurrentLineNumber))

    def instruction(self, target: str, text: str) -> None:
        if target == "asptag-start":
            self.document.start = files.normalize(text).strip() or None
