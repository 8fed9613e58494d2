"""The choices that tell a sentence's derivations apart: the discriminants of Carter (1997).

As in Packard (2015), they are counted over the packed forest, so no derivation has to be listed.
"""

from __future__ import annotations

import math
import random
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import islice

from asptag.grammar.trees import Operation
from asptag.output.characters import columns, digits, visible
from asptag.rules.labels import Atom
from asptag.rules.preferences import Names, preferences
from asptag.solve.answers import Answers
from asptag.solve.demands import KINDS, SITES, Tally, written

_KINDS = {
    "category": ("class", 1.0),
    "depends": ("attachment", 1.0),
    "constituent": ("bracket", 1.0),
    "lemma": ("feature", 0.8),
    "family": ("tree", 0.5),
    "tree": ("tree", 0.4),
    "feature": ("feature", 0.1),
    "attach": ("attachment", 0.1),
}
"""Each predicate's kind of choice, and how likely a person is to know the answer. The easiest come first."""

_TRUST = 0.5
"""How far the best derivation is believed, against a derivation drawn at random."""

_LONGEST = 8
"""Words of a bracket that are written out."""

_written = lru_cache(5000)(written)  # The same atoms come up again after every answer.


@dataclass(frozen=True)
class Choice:
    """Something that some derivations have and the others lack."""

    demand: str
    """As `--require` and `--forbid` take it."""
    count: int
    """The number of derivations that have it."""
    kind: str
    """class, attachment, bracket, tree or feature."""
    words: tuple[int, ...] = field(repr=False)
    """The positions of the words that it is about, from 1."""
    label: tuple[str, ...] = field(repr=False)
    """`text` in pieces, of which every second one is words of the sentence."""
    related: tuple[tuple[str, tuple[int, ...]], ...] = field(repr=False)
    """The kind and the words of this choice, and of each that was dropped for saying the same."""

    @property
    def text(self) -> str:
        return "".join(self.label)


def choices(answers: Answers, tokens: Sequence[str]) -> list[Choice]:
    """Return one choice for each way to split the derivations. Sites come once nothing else is left."""
    total, counts, groups = _splits(Tally(answers))
    if total > 1 and not groups:
        total, counts, groups = _splits(Tally(answers, SITES))
    if not groups:
        return []
    best = _atoms(answers, next(answers.ranked(answers.usual, 1)).number)

    packed = answers.chart.forest
    used = [packed.trees[number] for number in packed.used]
    governors = {0, *(each.position for each in used if each.tree.operation is Operation.SUBSTITUTION)}

    def ease(atom: Atom) -> float:
        # Modifiers of one node adjoin to each other, so "after" may depend on "the". A bracket is clearer.
        return _KINDS[atom[0]][1] * (0.5 if atom[0] == "depends" and atom[2] not in governors else 1)

    def worth(atom: Atom) -> float:
        """The number of halvings of the forest that an answer is expected to bring."""
        count = counts[atom]
        belief = _TRUST * (atom in best) + (1 - _TRUST) * (count / total)
        halvings = math.log2(total) - belief * math.log2(count) - (1 - belief) * math.log2(total - count)
        return halvings * ease(atom)

    for group in groups:
        group.sort(
            key=lambda atom: (-ease(atom), list(_KINDS).index(atom[0]), atom not in best, _reach(atom), atom)
        )
    groups.sort(key=lambda group: (-worth(group[0]), _reach(group[0]), group[0]))
    return [
        Choice(
            _demand(answers, group[0]),
            counts[group[0]],
            _KINDS[group[0][0]][0],
            _words(group[0]),
            _label(group[0], tokens),
            tuple(dict.fromkeys((_KINDS[atom[0]][0], _words(atom)) for atom in group)),
        )
        for group in groups
    ]


def _splits(tally: Tally) -> tuple[int, dict[Atom, int], list[list[Atom]]]:
    """Return the counts, and the atoms that some derivations lack, grouped by the split that they make.

    With a random weight on each link, two atoms have the same sum only if the same derivations have them.
    """
    total, counts = tally.sums()
    draw, weights = random.Random(0), dict[int, int]()
    whole, sums = tally.sums(lambda link: weights.setdefault(link, 1 + draw.getrandbits(24)))
    groups: dict[tuple[int, int], list[Atom]] = {}
    for atom, count in counts.items():
        if count < total:
            groups.setdefault(min((count, sums[atom]), (total - count, whole - sums[atom])), []).append(atom)
    return total, counts, list(groups.values())


def held(answers: Answers, prefer: Names | None, wanted: int) -> list[set[str]]:
    """Return for each of the best derivations all the demands that it meets."""
    ranked = answers.ranked(answers.usual if prefer is None else preferences(prefer), max(2, wanted))
    return [
        {_demand(answers, atom) for atom in _atoms(answers, each.number)} for each in islice(ranked, wanted)
    ]


def agreed(answers: Answers) -> list[str]:
    """Return the dependencies that all the derivations have, in the order of the words."""
    total, counts = Tally(answers, [("depends", 2)]).sums()
    return [_demand(answers, atom) for atom in sorted(counts) if counts[atom] == total]


def _atoms(answers: Answers, number: int) -> Collection[Atom]:
    return Tally(answers, (*KINDS, *SITES), [number]).sums()[1]


def _demand(answers: Answers, atom: Atom) -> str:
    return _written(atom, tuple(token.text for token in answers.chart.tokens))


def _words(atom: Atom) -> tuple[int, ...]:
    if atom[0] == "constituent":
        return tuple(range(atom[2], atom[3] + 1))
    return tuple(sorted(filter(None, atom[1:3]))) if atom[0] in ("depends", "attach") else (atom[1],)


def _reach(atom: Atom) -> int:
    return _words(atom)[-1] - _words(atom)[0]


def _label(atom: Atom, tokens: Sequence[str]) -> tuple[str, ...]:
    def word(position: int) -> str:
        text = tokens[position - 1]
        return text + f"({position})" * ([token.lower() for token in tokens].count(text.lower()) > 1)

    match atom:
        case "constituent", category, first, last:
            own = list(tokens[first - 1 : last])
            repeated = sum(list(tokens[at : at + len(own)]) == own for at in range(len(tokens))) > 1
            shown = own if len(own) <= _LONGEST else [*own[:4], "...", *own[-3:]]
            return f"[{category} ", " ".join(shown), f"] at {first}" if repeated else "]"
        case "depends", position, 0:
            return "", word(position), " heads the sentence"
        case "depends", position, head:
            return "", word(position), " depends on ", word(head)
        case "attach", position, head, _, address:
            return "", word(position), " attaches to ", word(head), f" at {address}"
    verbs = {"category": "has the class", "feature": "has"}
    return "", word(atom[1]), f" {verbs.get(atom[0], f'has the {atom[0]}')} {' = '.join(atom[2:])}"


def table(listed: Sequence[Choice], total: int, first: int = 1) -> Iterator[str]:
    """Yield the lines of a numbered table, with the derivations that yes and no would leave."""
    rows = [("", "yes", "no", "choice", "as a demand")] + [
        (
            str(number),
            digits(each.count),
            digits(total - each.count),
            visible(each.text),
            visible(each.demand),
        )
        for number, each in enumerate(listed, first)
    ]
    widths = [max(map(columns, column)) for column in zip(*rows, strict=True)]
    for *figures, text, demand in rows:
        cells = [*map(str.rjust, figures, widths), text + " " * (widths[3] - columns(text)), demand]
        yield "  ".join(cells) + "\n"
