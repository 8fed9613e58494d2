"""What a class describes, as a picture, and why it gives no tree, in words."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator

from asptag.grammar.grammar import Grammar
from asptag.metagrammar.classes import Alternative, Reason, Remark
from asptag.metagrammar.description import DOMINANCE, MOTHERHOOD, Description, Tie, TieKind
from asptag.output.layout import Figure

_REASONS = 3
"""The reasons that are given for one class."""
_ORDERS = (TieKind.JUST_BEFORE, TieKind.BEFORE, TieKind.BEFORE_OR_SAME)


def made_by(grammar: Grammar, tree: str) -> tuple[str, ...]:
    """Return the classes that made a tree, the outermost first."""
    return next((each.traces[tree] for each in grammar.classes if tree in each.traces), ())


def reasons(alternatives: Iterable[Alternative]) -> list[Reason]:
    """Return the commonest reasons why these alternatives fail. Each ends with the classes that ran."""
    counts, first = Counter[str](), dict[str, Reason]()
    for trace, _, reason in alternatives:
        if reason:
            counts[reason.summary] += 1
            ran = [Remark(f"this is in the combination of {', '.join(trace)}", None)] * (len(trace) > 1)
            first.setdefault(reason.summary, reason._replace(remarks=(*reason.remarks, *ran)))
    return [first[summary] for summary, _ in counts.most_common(_REASONS)]


def fragment(description: Description) -> tuple[list[Figure], list[Tie]]:
    """Return a figure for each connected part of a description, and the relations that those do not show."""
    points, above = description.points, dict[int, Tie]()

    def ancestors(number: int) -> Iterator[int]:
        yield number
        if number in above:
            yield from ancestors(above[number].first)

    for each in sorted(description.relations, key=lambda each: each.link not in MOTHERHOOD):
        if each.link in DOMINANCE and each.second not in above and each.second not in ancestors(each.first):
            above[each.second] = each
    orders = {(each.first, each.second) for each in description.relations if each.link in _ORDERS}

    def figures(mother: int | None) -> Iterator[Figure]:
        left = [n for n in range(len(points)) if (above[n].first if n in above else None) == mother]
        while left:
            left.remove(number := next((n for n in left if not any((m, n) in orders for m in left)), left[0]))
            point, loose = points[number], number in above and above[number].link not in MOTHERHOOD
            lines = [*["..."] * loose, point.name, *point.notes]
            yield Figure("\n".join(lines), list(figures(number)), dashed=loose)

    shown = {each for each in above.values() if each.link is TieKind.MOTHER}
    return list(figures(None)), [each for each in dict.fromkeys(description.relations) if each not in shown]
