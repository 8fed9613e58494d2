"""From `means` blocks to meanings, and from `type` and `disjoint` to the type hierarchy."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import combinations

from asptag.errors import GrammarError
from asptag.formats.tag import declarations as said
from asptag.formats.tag import names
from asptag.formats.tag.features import Features, Found
from asptag.formats.tag.tokens import Lexeme
from asptag.grammar.equations import Equation, Path, Side
from asptag.grammar.lemmas import LEMMA, rewritten, with_lemma
from asptag.grammar.lexicon import Entry
from asptag.grammar.meaning import (
    FALSE,
    HOLDS,
    TYPE,
    Argument,
    Claim,
    Meaning,
    Predication,
    Relation,
    TypeRule,
    Way,
    variable,
)

LEMMA_PATH = Path(None, Side.INTERFACE, ("$lemma",))
"""Where an entry tells its trees its lemma."""


class _FrameBuilder(Features):
    """In a frame a bare name is a type and not a bundle, and `a=[]` says that the attribute exists."""

    def __init__(self) -> None:
        super().__init__({})
        self._made = 0

    def fresh(self) -> Path:
        self._made += 1
        return variable(f" {self._made}")  # No variable in a file starts with a space.

    def of_structure(self, structure: said.StructureText) -> list[Found]:
        return self._structure(structure, 0)

    def _bundle(self, name: Lexeme, depth: int) -> list[Found]:
        return [((TYPE + name.text,), HOLDS, name.source)]

    def _values(self, above: Way, terms: list[said.Term], at: Lexeme, depth: int) -> list[Found]:
        return super()._values(above, terms, at, depth) or [(above, self.fresh(), at.source)]


def meaning(text: said.Means | None) -> Meaning | None:
    if text is None:
        return None
    frames = _FrameBuilder()
    equations, roots = frames.where(text.equalities), []
    relations, literals, scopes = list[Relation](), list[Predication](), list[tuple[Argument, Argument]]()
    for item in text.items:
        if isinstance(item, said.FrameText):
            roots.append(root := variable(item.variable.text) if item.variable else frames.fresh())
            found = frames.of_structure(item.structure)
            equations += [
                Equation(root._replace(features=way), value, source) for way, value, source in found
            ]
        elif isinstance(item, said.ScopeText):
            _expect(item.verb, "outscopes", "?h outscopes l1")
            scopes.append((_argument(item.above), _argument(item.below)))
        elif isinstance(item, said.Formula):
            arguments = tuple(map(_argument, item.arguments))
            if item.negation:
                _expect(item.negation, "not", "l1: not sleep(?x)")
            if item.label:
                label, predicate = _argument(item.label), _argument(item.predicate)
                literals.append(Predication(label, predicate, arguments, bool(item.negation)))
            elif item.predicate.type == "VARIABLE":
                raise item.predicate.error("a relation has a name; a literal has a label, as in l1: ?p(?x)")
            else:
                relations.append(Relation(item.predicate.text, arguments))
    parts = (tuple(roots), tuple(relations), tuple(literals), tuple(scopes))
    return Meaning(tuple(equations), *parts, text.name.text if text.name else "", text.keyword.source)


def tree_meaning(text: said.Means | None) -> Meaning | None:
    """A tree serves many lemmas, so its `$lemma` is a variable, which entries bind through the interface."""
    if (found := meaning(text)) is None:
        return None
    own = variable("$lemma")

    def equation(old: Equation) -> Equation:
        return replace(old, right=own) if old.right == frozenset([LEMMA]) else old

    new = rewritten(found, lambda each: own if each == LEMMA else each, equation)
    if (probe := Entry((), meaning=new)) is not with_lemma(probe, ""):
        raise GrammarError(
            "in a tree, $lemma is a value or a literal's predicate; "
            "only an entry can have it as a type, a relation or one of a choice",
            found.source,
        )
    link = Equation(LEMMA_PATH, own, found.source)
    return found if new == found else replace(new, equations=(*new.equations, link))


def _argument(token: Lexeme) -> Argument:
    return variable(token.text) if token.type == "VARIABLE" else token.text


def _expect(token: Lexeme, word: str, example: str) -> None:
    if (token.type, token.text) != ("NAME", word):
        raise token.error(f"expected '{word}', as in {example}; commas separate the parts of a meaning")


def hierarchy(texts: list[said.TypeText], known: Iterable[str]) -> tuple[set[str], list[TypeRule]]:
    """The declared types, among them those `known` from an included grammar; and the rules."""
    declaring = (text for text in texts if text.keyword.type == "TYPE")
    types = {*known, *(each.text for text in declaring for each in text.left if isinstance(each, Lexeme))}
    rules = []
    for keyword, left, right in texts:
        conditions = [tuple(_claims(each, types)) for each in left]
        if not all(conditions):
            raise keyword.error("a rule needs a type or an attribute to apply to, and [] has neither")
        if keyword.type == "DISJOINT":
            rules += [TypeRule(a + b, None, keyword.source) for a, b in combinations(conditions, 2)]
        elif any(isinstance(each, Lexeme) and each.text == FALSE for each in right):
            rules += [TypeRule(each, None, keyword.source) for each in conditions]
        elif consequences := tuple(claim for each in right for claim in _claims(each, types)):
            rules += [TypeRule(each, consequences, keyword.source) for each in conditions]
        elif not all(isinstance(each, Lexeme) for each in left):
            raise keyword.error("a rule says after a ':' what follows, as in type [food, person]: false")
    return types, rules


def _claims(text: Lexeme | said.StructureText, types: set[str]) -> Iterator[Claim]:
    structure = said.StructureText([said.Feature([], [text])]) if isinstance(text, Lexeme) else text
    found, ways = _FrameBuilder().of_structure(structure), dict[object, list[Way]]()
    for way, value, _ in found:
        ways.setdefault(value, []).append(way)
    for way, value, source in found:
        if way and way[-1].startswith(TYPE):
            name = Lexeme("NAME", way[-1].removeprefix(TYPE), source.file, source.line, source.column)
            if name.text == FALSE:
                raise name.error("'false' is no type; it stands alone after a ':', to forbid what is before")
            if name.text not in types:
                raise names.undefined(name, "type", types)
            yield Claim(way[:-1], name.text)
        elif not isinstance(value, Path):
            yield Claim(way, atoms=value)
        elif (first := ways[value][0]) != way:
            yield Claim(first, same=way)
        elif way and not ways[value][1:]:
            yield Claim(way)
