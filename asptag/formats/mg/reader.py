"""Reading a metagrammar into a program, with each call tied to its class."""

from __future__ import annotations

import hashlib
from collections.abc import Sequence

from asptag import limits
from asptag.errors import GrammarError, Source
from asptag.formats.mg import syntax
from asptag.formats.mg.declarations import Declarations, is_old
from asptag.formats.mg.lowering import Lowering
from asptag.formats.mg.program import Class, Program, calls
from asptag.formats.mg.tokens import PlacedToken, Tokens
from asptag.suggestions import did_you_mean

DIALECTS = ("xmg-1", "xmg-2")
_OUTSIDE_CLASSES = {"_TYPE", "_PROPERTY", "_FEATURE", "USE", "_MUTEX", "_VALUE", "SEMANTICS", "EXTERN"}
_OUTSIDE_CLASSES |= {f"_FRAME_{each}" for each in ("TYPES", "ATTRIBUTES", "RELATIONS", "CONSTRAINTS")}


def read(file: str, encoding: str | None = None, dialect: str | None = None) -> Program:
    """Read a `.mg` file with its includes. With no `dialect`, it is XMG-2 unless its syntax is XMG-1's."""
    if dialect not in (None, *DIALECTS):
        raise GrammarError(f"the dialect is {' or '.join(DIALECTS)}, not '{dialect}'")
    tokens = Tokens(file, encoding)
    phrases = syntax.parse(tokens.all, file)
    program = Program(tokens.files, dialect == "xmg-1" if dialect else is_old(phrases, tokens.files))
    try:
        _Linker(program, phrases, tokens.all).link()
    except RecursionError:
        raise GrammarError("its brackets or its classes are nested too deeply", Source(file)) from None
    return program


class _Linker:
    def __init__(self, program: Program, phrases: list[syntax.Phrase], tokens: Sequence[PlacedToken]) -> None:
        self._program, self._phrases = program, phrases
        self._declarations = Declarations(program, phrases)
        self._written: dict[str, list[syntax.Phrase]] = {}
        self._texts: dict[str, list[tuple[str, str]]] = {}
        self._running: list[str] = []
        classes = (phrase for phrase in phrases if phrase.data == "class")
        name = ""
        for token in tokens:
            if token.type == "CLASS":
                name = str((phrase := next(classes)).children[1])
                self._written.setdefault(name, []).append(phrase)
            elif token.type in _OUTSIDE_CLASSES:
                name = ""
            if name:
                program.places.setdefault(name, []).append(token.source)
                self._texts.setdefault(name, []).append((token.type, str(token)))

    def link(self) -> None:
        program = self._program
        for first, *others in self._written.values():
            self._classes(first.children[1])
            for name in (other.children[1] for other in others):
                program.warn(f"the class {name} is defined again, which adds an alternative", name.source)
        for member in self._declarations.mutexes:
            if isinstance(member, PlacedToken) and member not in self._written:
                program.warn(
                    f"there is no class '{member}'{did_you_mean(member, self._written)}", member.source
                )
        valued = [phrase.children[0] for phrase in self._phrases if phrase.data == "valuation"]
        program.valued = [self._classes(name)[0].name for name in valued][::-1]

    def _classes(self, used: PlacedToken) -> list[Class]:
        """Return the definitions of a class, which are lowered when they are first asked for."""
        name, known = str(used), self._program.classes
        if name in known:
            return known[name]
        if name not in self._written:
            raise used.error(f"there is no class '{name}'{did_you_mean(name, self._written)}")
        if name in self._running:
            way = " -> ".join([*self._running[self._running.index(name) :], name])
            raise used.error(f"the class {name} uses itself: {way}")
        if len(self._running) >= limits.CLASS_DEPTH:
            raise used.error(f"classes use each other deeper than the limit of {limits.CLASS_DEPTH} levels")
        self._running.append(name)
        lowering = Lowering(self._declarations, self._classes, self._written)
        made = [lowering.lowered(phrase) for phrase in self._written[name]]
        for each in made:
            below = [call.called.digest for call in calls(each.body)]
            each.digest = hashlib.sha256(ascii((self._texts[name], each.mutexes, below)).encode()).digest()
        self._running.pop()
        return known.setdefault(name, made)
