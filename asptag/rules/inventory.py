"""The names that a grammar can give to the arguments of the vocabulary's predicates."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import chain

from asptag.grammar.equations import Path, gorn
from asptag.grammar.grammar import Grammar
from asptag.grammar.trees import Kind
from asptag.rules.vocabulary import Signature
from asptag.selection.index import build_index
from asptag.selection.tokens import Dictionary
from asptag.suggestions import did_you_mean

ARGUMENTS: dict[Signature, tuple[str, ...]] = {
    **{(name, 1): ("use",) for name in ("elementary", "initial", "auxiliary", "root")},
    **{(name, 2): ("position", name) for name in ("word", "tree", "family", "lemma")},
    **{(name, 2): ("use", "number") for name in ("weight", "depth")},
    ("lead", 2): ("position", "position"),
    ("category", 2): ("position", "word class"),
    ("feature", 3): ("position", "feature", "value"),
    ("parent", 2): ("use", "use"),
    ("depends", 2): ("position", "head"),
    ("attach", 4): ("use", "use", "operation", "address"),
    ("constituent", 3): ("category", "position", "position"),
    ("constituent", 4): ("category", "position", "position", "node"),
    ("priority", 2): ("preference", "number"),
    ("length", 1): ("number",),
}
"""For each predicate, the kind of each of its arguments."""

NAMES = ("word", "tree", "family", "lemma", "word class", "feature", "value", "address", "category")
"""The kinds of argument whose values are strings that come from the grammar."""


def complaint(grammar: Grammar, kind: str, name: str, path: str | None = None) -> str | None:
    """Return a message, with a suggestion, if the grammar lacks this name of this kind, or else None.

    If `kind` is "value", `path` is the feature that the value belongs to.
    """
    if grammar.supertagger and kind in ("lemma", "family", "feature"):
        return f"a trained model gives its words no {kind}"
    feature = name if kind == "feature" else path or ""
    if ":" in feature or feature == "meaning":
        return None
    # A lattice brings its own trees, and a trained model takes any word and makes trees for fragments.
    if not grammar.trees or (grammar.supertagger and kind in ("word", "tree", "word class", "value")):
        return None
    if kind in ("word", "lemma"):
        token = Dictionary(grammar).token(name)
        lemmas = [analysis.lemma for analysis in token.analyses]
        if token.known if kind == "word" else name in lemmas:
            return None
        if lemmas and name not in grammar.table(build_index).classes:
            return f"the grammar has no lemma '{name}'; did you mean '{lemmas[0]}'?"
    seen = set()
    for each in _names(grammar, kind, path):
        if each == name:
            return None
        seen.add(each)
    what = f"value '{name}' for {path}" if kind == "value" and path else f"{kind} '{name}'"
    if kind == "value" and not seen:
        return None  # It is the feature that is wrong.
    others = {"tree": grammar.families, "family": grammar.trees}.get(kind, ())
    if name in others:
        return (
            f"the grammar has no {what}, but it has a {'family' if kind == 'tree' else 'tree'} of that name"
        )
    hint = did_you_mean(name, seen) or did_you_mean(name, (each for each in seen if _akin(each, name)), 0)
    return f"the grammar has no {what}{hint or _choice(sorted(seen))}"


def _akin(known: str, name: str) -> bool:
    return known.endswith(f".{name}") or name.lower().startswith(known.lower())


def _choice(names: Sequence[str]) -> str:
    return f"; it has {', '.join(names)}" if 0 < len(names) <= 20 else ""


def _names(grammar: Grammar, kind: str, path: str | None) -> Iterator[str]:
    """Yield the names of one kind. A large lexicon is slow to go through, so it comes last."""
    index = grammar.table(build_index)
    analyses = chain(
        (guess.analysis for guess in grammar.guesses), chain.from_iterable(grammar.forms.values())
    )
    if kind in ("tree", "family", "word"):
        yield from {"tree": grammar.trees, "family": grammar.families}.get(
            kind, (*grammar.forms, *index.fixed)
        )
    elif kind == "lemma":
        yield from chain(index.classes, (analysis.lemma for analysis in analyses))
    elif kind in ("feature", "value"):
        for owner in chain(analyses, grammar.entries, grammar.defaults):
            for equation in owner.equations:  # type: ignore[attr-defined]
                own = ".".join(equation.left.features)
                if not isinstance(equation.right, Path) and path in (None, own):
                    yield from (
                        [own] if kind == "feature" else ["|".join(sorted(equation.right)), *equation.right]
                    )
    else:
        yield from index.tags if kind == "word class" else ()
        for tree in grammar.trees.values():
            for address, node in tree.nodes.items():
                if kind == "address":
                    yield gorn(address)
                elif kind == "category":
                    yield from node.categories if node.kind in (Kind.INNER, Kind.ANCHOR) else ()
                elif node.kind is Kind.ANCHOR or [child.kind for child in node.children] == [Kind.WORD]:
                    yield from node.categories
