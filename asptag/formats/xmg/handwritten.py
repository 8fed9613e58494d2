"""Hand-written lexicons, `.lex` and `.mph`, as the XML elements that lexConverter would make of them."""

from __future__ import annotations

import re
from collections.abc import Iterator

from asptag import files, limits
from asptag.errors import GrammarError
from asptag.formats.xmg.elements import Element

_FIELDS = ("ENTRY", "CAT", "SEM", "ACC", "FAM", "FILTERS", "EX", "EQUATIONS", "COANCHORS", "LAMBDA")
_FIELD = re.compile(r"\s*\*\s*(\w+)\s*:")
_COMMENT = re.compile(r"""("[^"\n]*")|(?:^|(?<=\s))%.*""")
_WORD = r"""(?:"[^"\n]*"|(?:(?!->)[^\s"\[\]{}<>=,;|/])+)"""
_TOKEN = re.compile(rf"@\{{|->|{_WORD}|\S")
_MORPH = re.compile(r"\s*([^\t]*?[^\s])\s*\t\s*([^\t]*?[^\s])\s*(?=\[)|\s*(\S+)\s+(\S+?)\s*(?=\[)")


class _Text:
    """Some lines of a file, read a token at a time."""

    def __init__(self, file: str, line: int, column: int = 1) -> None:
        self.file, self.line, self.column = file, line, column
        self._tokens: list[tuple[str, int, int]] = []

    def extend(self, text: str, line: int, start: int = 0) -> None:
        self._tokens += [(match[0], line, match.start() + 1) for match in _TOKEN.finditer(text, start)]

    def element(self, tag: str, *children: Element, **attributes: str) -> Element:
        return Element(tag, attributes, self.file, self.line, self.column, list(children))

    def __bool__(self) -> bool:
        return bool(self._tokens)

    def takes(self, *marks: str) -> bool:
        """Pass over the next token if it is one of these."""
        if found := bool(self._tokens) and self._tokens[0][0] in marks:
            _, self.line, self.column = self._tokens.pop(0)
        return found

    def need(self, mark: str) -> None:
        if not self.takes(mark):
            raise self.error(f"'{mark}'")

    def word(self, what: str) -> str:
        if not self._tokens or not re.fullmatch(_WORD, text := self._tokens[0][0]):
            raise self.error(what)
        self.takes(text)
        return text.strip('"')

    def words(self, what: str) -> list[str]:
        """One word, or several with `|` between them."""
        found = [self.word(what)]
        while self.takes("|"):
            found.append(self.word(what))
        return found

    def error(self, expected: str) -> GrammarError:
        found = "nothing"
        if self._tokens:
            text, self.line, self.column = self._tokens[0]
            found = f"'{text}'"
        return GrammarError(f"expected {expected}, but found {found}", self.element("").source)

    def structure(self, depth: int = 0) -> Element:
        """The features up to the next `]`, whose `[` has been read."""
        if depth > limits.FEATURE_NESTING:
            raise self.error(f"features that are nested at most {limits.FEATURE_NESTING} deep")
        found = self.element("fs")
        while not self.takes("]"):
            if not self.takes(",", ";"):
                found.children.append(self.feature(self.word("a feature or ']'").split("."), depth))
        return found

    def feature(self, way: list[str], depth: int = 0) -> Element:
        """The value that follows a feature's name, under that name."""
        if self.takes("="):
            value = self._value(depth)
        elif way[0][1:] and way[0][0] in "+-":
            value, way = self.element("sym", value=way[0][0]), [way[0][1:], *way[1:]]
        else:
            raise self.error("'='")
        for name in reversed(way[1:]):
            value = self.element("fs", self.element("f", value, name=name))
        return self.element("f", value, name=way[0])

    def _value(self, depth: int) -> Element:
        if self.takes("["):
            return self.structure(depth + 1)
        if self.takes("@{", "{"):
            choices = self.listed("}")
        elif (choices := self.words("a value"))[0].startswith("?") and len(choices) == 1:
            return self.element("sym", varname=choices[0])
        symbols = [self.element("sym", value=choice) for choice in choices]
        return symbols[0] if len(symbols) == 1 else self.element("vAlt", *symbols)

    def listed(self, end: str) -> list[str]:
        found = [self.word("a value")]
        while not self.takes(end):
            if not self.takes(","):
                found.append(self.word(f"a value or '{end}'"))
        return found


def _lines(file: str, encoding: str | None) -> Iterator[tuple[int, str]]:
    for number, line in enumerate(files.lines(file, encoding), 1):
        if (text := _COMMENT.sub(lambda match: match[1] or "", files.normalize(line))).strip():
            yield number, text


def lemmas(file: str, encoding: str | None) -> Iterator[Element]:
    """A `lemma` element for each `*ENTRY`."""
    fields: dict[str, _Text] = {}
    name, field = "", None
    for number, line in _lines(file, encoding):
        start = _FIELD.match(line)
        if start is None and re.fullmatch(r"\s*include\s+\S+\s*", line):
            continue  # The macros that it names only restate what the trees' interfaces say.
        key, here = start[1].upper() if start else "", _Text(file, number)
        if key == "ENTRY" and start:
            yield from [_lemma(name, fields)] if fields else []
            fields, name = {}, line[start.end() :].strip().strip('"')
        elif not fields or key in fields or (key and key not in _FIELDS):
            wanted = "*ENTRY:" if key in fields or not fields else "one of *" + ", *".join(_FIELDS)
            raise GrammarError(f"expected {wanted} here", here.element("").source)
        if key:
            field = fields[key] = here
        assert field is not None
        field.extend(line, number, start.end() if start else 0)
    yield from [_lemma(name, fields)] if fields else []


def _lemma(name: str, fields: dict[str, _Text]) -> Element:
    entry = fields["ENTRY"]
    for key in ("ENTRY", "CAT", "FAM"):
        if not fields.get(key):
            raise GrammarError(f"this entry needs a value for *{key}", entry.element("").source)
    nothing = _Text(entry.file, entry.line)
    filters, sem, equations, coanchors = (
        fields.get(key, nothing) for key in ("FILTERS", "SEM", "EQUATIONS", "COANCHORS")
    )
    parts = []
    while filters:
        filters.need("[")
        parts.append(filters.element("filter", filters.structure()))
    while equations:
        parts += [] if equations.takes(",", ";") else [_equation(equations)]
    while coanchors:
        parts += [] if coanchors.takes(",", ";") else [_coanchor(coanchors)]
    while sem:
        parts += [] if sem.takes(",", ";") else [sem.element("sem", _class(sem))]
    category, families = fields["CAT"].word("a category"), fields["FAM"].words("a family")
    for key in ("CAT", "FAM"):
        if fields[key]:
            raise fields[key].error(f"the end of *{key}")
    anchors = (entry.element("anchor", *parts, tree_id=f"family[@name={family}]") for family in families)
    return entry.element("lemma", *anchors, name=name, cat=category)


def _equation(text: _Text) -> Element:
    node = text.word("an equation, as in: anc -> aux = avoir")
    text.need("->")
    way = text.word("a feature").split(".")
    side = way.pop(0) if way[1:] and way[0] in ("top", "bot") else "bot"
    structure = text.element("fs", text.feature(way))
    if node == "interface":
        return text.element("filter", structure)
    return text.element("equation", structure, type=side, node_id=node)


def _coanchor(text: _Text) -> Element:
    node = text.word("a coanchor, as in: particle -> up/p")
    text.need("->")
    words = []
    for word in text.words("a word"):
        words.append(text.element("lex"))
        words[-1].text = word
    if text.takes("/"):
        text.word("a category")
    return text.element("coanchor", *words, node_id=node)


def _class(text: _Text) -> Element:
    """`name`, `name[feature=value, ...]`, or the older `predicate<role, ...>`."""
    name, arguments = text.word("the name of a semantic class"), []
    if text.takes("["):
        arguments = text.structure().children
    elif text.takes("<"):
        values = {"rel": name, **{f"theta{i}": role for i, role in enumerate(text.listed(">"), 1)}}
        arguments = [text.element("f", text.element("sym", value=v), name=f) for f, v in values.items()]
    return text.element("semclass", text.element("args", *arguments), name=name)


def morphs(file: str, encoding: str | None) -> Iterator[Element]:
    """A `morph` element for each line."""
    for number, line in _lines(file, encoding):
        text = _Text(file, number)
        if not (match := _MORPH.match(line)):
            fault = "expected a form, its lemma and its features, as in: naps nap [pos = v; num = sg;]"
            raise GrammarError(fault, text.element("").source)
        form, lemma = (word.strip('"') for word in match.groups() if word)
        reference = text.element("lemmaref", name=lemma)
        text.extend(line, number, match.end())
        text.need("[")
        structure = text.structure()
        if text:
            raise text.error("the end of the line")
        named = {feature.get("name"): feature for feature in structure.children}
        category = named.get("pos") or named.get("cat")
        if category is None or not category.children[0].get("value"):
            raise GrammarError(f"'{form}' needs one category, as in [pos = v;]", reference.source)
        structure.children.remove(category)
        reference.attributes["cat"] = category.children[0].get("value")
        reference.children.append(structure)
        yield text.element("morph", reference, lex=form)
