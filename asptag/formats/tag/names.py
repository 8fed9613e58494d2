"""Looking up what a file names, and saying so when it is missing or defined twice."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from asptag.errors import GrammarError, Source
from asptag.formats.tag import declarations as said
from asptag.formats.tag.tokens import Lexeme, lookalike
from asptag.suggestions import did_you_mean


def twice(name: Lexeme, kind: str, first: Source | None) -> GrammarError:
    what = kind if kind == name.text else f"{kind} '{name.text}'"
    place = f"; the first is at {first}" if first else ""
    advice = "" if first and first.file == name.file else " (to override it, write 'replace' before this one)"
    return name.error(f"{what} is defined twice{place}{advice}")


def undefined(name: Lexeme, kind: str, known: Iterable[str]) -> GrammarError:
    if mistyped := lookalike(name):
        return name.error(f"{kind} '{name.text}' is not defined: {mistyped[1]}")
    return name.error(f"{kind} '{name.text}' is not defined{did_you_mean(name.text, known)}")


def trees_named(
    name: Lexeme, trees: Mapping[str, object], families: Mapping[str, tuple[str, ...]]
) -> tuple[str, ...]:
    """Return the name of the tree, or the names of the members of the <family>."""
    if name.type == "FAMILY_NAME":
        if name.text in families:
            return families[name.text]
        if name.text in trees:
            raise name.error(
                f"family '{name.text}' is not defined; for the tree, leave out the angle brackets"
            )
        raise undefined(name, "family", families)
    if name.text in trees:
        return (name.text,)
    if name.text in families:
        raise name.error(f"tree '{name.text}' is not defined; for the family, write <{name.text}>")
    raise undefined(name, "tree", trees)


def annotated(given: Iterable[said.Annotation], place: str, *allowed: str) -> dict[str, said.Annotation]:
    found: dict[str, said.Annotation] = {}
    for annotation in given:
        name = annotation.name
        if name.text not in allowed:
            choice = ", ".join(f"@{option}" for option in allowed)
            raise name.error(f"@{name.text} is not an annotation of {place}, which takes {choice}")
        if found.setdefault(name.text, annotation) is not annotation:
            raise name.error(f"@{name.text} is given twice")
        if annotation.arguments and name.text in ("NA", "head", "empty", "required", "first", "last", "next"):
            raise name.error(f"@{name.text} takes nothing in parentheses")
    return found


def weight(annotation: said.Annotation | None) -> int:
    if annotation is None:
        return 0
    text = ",".join(argument.text for argument in annotation.arguments)
    digits = text.removeprefix("-")
    # Six digits for each tree of the longest sentence still fit the solver's 32 bits.
    if not digits.isdecimal() or len(digits) > 6:
        raise annotation.name.error("@weight needs a whole number of at most 6 digits, as in @weight(-2)")
    return int(text)
