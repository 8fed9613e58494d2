"""XMG's lemma and morph files, as entries and analyses."""

from __future__ import annotations

import re
from collections.abc import Iterator

from asptag.errors import GrammarError
from asptag.formats.xmg.elements import Element
from asptag.formats.xmg.features import Pool, Scope
from asptag.formats.xmg.trees import SIDES
from asptag.grammar.equations import Equation, Path, Side
from asptag.grammar.lexicon import Analysis, Anchor, Entry

_FAMILY = re.compile(r"""family\s*\[\s*@name\s*=\s*(['"]?)(.*)\1\s*\]""", re.DOTALL)


def entries(lemma: Element, pool: Pool, old_anchor_name: bool) -> Iterator[Entry]:
    """One entry for each `anchor`. With `old_anchor_name`, `anc` means the anchor node."""
    category = lemma.need("cat")
    word = Anchor(lemma.need("name"), category, category=category)
    for anchor in lemma.all("anchor"):
        family = _FAMILY.fullmatch(anchor.need("tree_id"))
        if not family:
            raise GrammarError("a 'tree_id' has the form family[@name=FAMILY]", anchor.source)
        scope = Scope(pool)
        for restriction in anchor.all("filter"):
            if structure := restriction.first("fs"):
                scope.add(Path(None, Side.INTERFACE), structure, restriction.source)
        for equation in anchor.all("equation"):
            _add_equation(equation, scope, old_anchor_name)
        anchors = (word, *map(_coanchor, anchor.all("coanchor")))
        yield Entry(anchors, (), pool((family[2].strip(),)), tuple(scope.equations), source=anchor.source)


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


def analyses(morph: Element, pool: Pool) -> Iterator[Analysis]:
    for reference in morph.all("lemmaref"):
        scope, source = Scope(pool), reference.source
        if structure := reference.first("fs"):
            scope.add(Path(None, Side.BOTTOM), structure, source)
        lemma, category = pool(reference.need("name")), pool(reference.need("cat"))
        yield Analysis(lemma, category, equations=tuple(scope.equations), source=source)
