"""XMG's lemma and morph files, as entries and analyses."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from itertools import product
from typing import NamedTuple

from asptag.errors import GrammarError, Source
from asptag.formats.xmg.elements import Element
from asptag.formats.xmg.features import Interner, Scope, features, resolve_references
from asptag.formats.xmg.meanings import MeaningReader
from asptag.formats.xmg.trees import SIDES
from asptag.grammar.equations import Equation, Path, Side
from asptag.grammar.lexicon import Analysis, Anchor, Entry
from asptag.grammar.meaning import Meaning

_FAMILY = re.compile(r"""family\s*\[\s*@name\s*=\s*(['"]?)(.*)\1\s*\]""", re.DOTALL)


class LemmaReader:
    """Makes entries of `lemma` elements. With `old_anchor_name`, `anc` means the anchor node."""

    def __init__(self, pool: Interner, old_anchor_name: bool) -> None:
        self._pool, self._old_anchor_name = pool, old_anchor_name
        self.differences: list[tuple[Source, str]] = []
        """Where TuLiPA reads a lemma in another way."""

    def entries(self, lemma: Element) -> Iterator[tuple[Entry, Sense | None]]:
        """One entry for each `anchor`, with what it says of its meaning."""
        category = lemma.need("cat")
        word = Anchor(lemma.need("name"), category, category=category)
        for anchor in lemma.all("anchor"):
            resolve_references(anchor)
            named = anchor.need("tree_id")
            if not (family := _FAMILY.fullmatch(named)) and "[" in named:
                raise GrammarError("a 'tree_id' is family[@name=FAMILY], or just the name", anchor.source)
            scope = Scope(self._pool)
            for restriction in anchor.all("filter"):
                if structure := restriction.first("fs"):
                    scope.add(Path(None, Side.INTERFACE), structure, restriction.source)
            for equation in anchor.all("equation"):
                _add_equation(equation, scope, self._old_anchor_name)
            if any(isinstance(e.right, Path) and e.right[:2] != e.left[:2] for e in scope.equations):
                what = f"two equations of lemma '{word.lemma}' share a variable"
                self.differences.append((anchor.source, f"{what}, which is one value here; TuLiPA has two"))
            anchors = (word, *map(_coanchor, anchor.all("coanchor")))
            families = self._pool((family[2].strip() if family else named,))
            entry = Entry(anchors, (), families, tuple(scope.equations), source=anchor.source)
            yield entry, _sense(anchor, scope)


class Sense(NamedTuple):
    """What a lemma says of its meaning, before the frame file is read."""

    classes: list[Element]
    scope: Scope
    """It has the equations of the classes' arguments."""
    anchor: Element

    def meanings(self, frames: Mapping[str, list[Element]], pool: Interner) -> Iterator[Meaning | None]:
        """One for each way to choose an entry of the frame file for each class."""
        names = [each.get("name") for each in self.classes]
        for chosen in product(*(frames[name] for name in names if name in frames)):
            reader = MeaningReader()
            reader.include(self.scope)
            for entry in chosen:
                scope = Scope(pool)
                reader.read(entry, scope)
                if interface := entry.first("interface", "fs"):
                    scope.add(Path(None, Side.INTERFACE), interface, interface.source)
            name = "+".join(entry.get("name") for entry in chosen)
            yield reader.meaning(name, chosen[0] if chosen else self.anchor)


def _sense(anchor: Element, scope: Scope) -> Sense | None:
    classes = [each for sem in anchor.all("sem") for each in sem.all("semclass")]
    if not (classes or scope.types):
        return None
    scope = scope.continued()
    for arguments in (each for semclass in classes for each in semclass.all("args")):
        for name, value in features(arguments.first("fs") or arguments):
            scope.add(Path(None, Side.INTERFACE, (name,)), value, value.source)
    return Sense(classes, scope, anchor)


def _add_equation(equation: Element, scope: Scope, old_anchor_name: bool) -> None:
    side, node = SIDES.get(equation.need("type")), equation.need("node_id")
    if side is None:
        raise GrammarError("an equation's 'type' is top or bot", equation.source)
    path = Path(None if node == "anc" and old_anchor_name else node, side)
    before = len(scope.equations)
    if structure := equation.first("fs"):
        scope.add(path, structure, equation.source, required=True)
    if len(scope.equations) == before and path.owner:  # It says nothing, but still asks for the node.
        scope.equations.append(Equation(path, path, equation.source, required=True))


def _coanchor(coanchor: Element) -> Anchor:
    forms = tuple(dict.fromkeys(filter(None, (lex.content() for lex in coanchor.all("lex")))))
    if not forms:
        raise GrammarError("<coanchor> needs a <lex> with its word", coanchor.source)
    return Anchor(forms=forms, node=coanchor.need("node_id"))


def analyses(morph: Element, pool: Interner) -> Iterator[Analysis]:
    for reference in morph.all("lemmaref"):
        resolve_references(reference)
        scope, source = Scope(pool), reference.source
        if structure := reference.first("fs"):
            scope.add(Path(None, Side.BOTTOM), structure, source)
        lemma, category = pool(reference.need("name")), pool(reference.need("cat"))
        yield Analysis(lemma, category, equations=tuple(scope.equations), source=source)
