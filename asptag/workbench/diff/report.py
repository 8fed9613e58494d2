"""What `diff` finds, as plain data and as text. The fields' names are those of its JSON."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from textwrap import wrap

from asptag.output.characters import digits, visible
from asptag.output.result import Status
from asptag.workbench.entries import counted

_KINDS = {
    "derivations": "derivations",
    "derived": "derived trees",
    "meaning": "meaning",
    "best": "best parse",
}
_FEW = 3
"""How many statements a difference shows unasked, and how many sentences of a group show theirs."""


@dataclass(frozen=True)
class Difference:
    kind: str
    """parse, derivations, derived, meaning or best."""
    old: tuple[str, ...] = ()
    """What holds of an analysis that only the old grammar has, and not of the nearest new one."""
    new: tuple[str, ...] = ()
    topics: tuple[str, ...] = ()
    """The trees, categories, attributes or predicates that those statements are about."""


@dataclass(frozen=True)
class Change:
    """How one sentence fares under two grammars."""

    sentence: str
    old_count: int = 0
    new_count: int = 0
    differences: tuple[Difference, ...] = ()
    trees: tuple[str, ...] = ()
    """The trees in the differences that were added, removed or edited, themselves or in their entries."""
    families: tuple[str, ...] = ()
    """The same, with its family's name for a tree that came through one."""
    renamed: tuple[tuple[str, str], ...] = ()
    sampled: bool = False
    """There are so many derivations that a difference in derived trees or meanings may have been missed."""
    status: Status = Status.OK
    message: str = ""

    @property
    def heading(self) -> str:
        """What sentences that changed alike have in common."""
        kinds = [each.kind for each in self.differences]
        if kinds == ["parse"]:
            what = "Lost its parse" if self.old_count else "Gained a parse"
        else:
            what = "Changed " + ", ".join(_KINDS[kind] for kind in kinds)
        topics = self.families if kinds[0] != "meaning" and self.families else self.differences[0].topics
        return what + f" ({_few(topics)})" * bool(topics)


@dataclass(frozen=True, repr=False)
class Comparison:
    """The outcome for each sentence, in order. It prints as `asptag diff` does."""

    sentences: tuple[Change, ...]

    @property
    def changed(self) -> list[Change]:
        return [each for each in self.sentences if each.differences]

    def lines(self, everything: bool = False) -> Iterator[str]:
        groups: dict[str, list[tuple[int, Change]]] = {}
        for number, change in enumerate(self.sentences, 1):
            if change.differences:
                groups.setdefault(change.heading, []).append((number, change))
        for heading, group in sorted(groups.items(), key=lambda pair: -len(pair[1])):
            yield f"{heading}: {counted(len(group), 'sentence')}"
            if trees := sorted({tree for _, change in group for tree in change.trees}):
                yield from wrap(
                    ", ".join(trees),
                    100,
                    initial_indent="  trees: ",
                    subsequent_indent=" " * 9,
                    break_on_hyphens=False,
                    break_long_words=False,
                )
            for rank, (number, change) in enumerate(group):
                counts = f" ({digits(change.old_count)} -> {digits(change.new_count)})"
                yield f"  {number}: {change.sentence}{counts * (change.old_count != change.new_count)}"
                yield from _details(change, everything) if everything or rank < _FEW else ()
            yield ""
        for old, new in sorted({pair for each in self.sentences for pair in each.renamed}):
            yield f"Renamed: {old} is now {new}"
        for number, each in enumerate(self.sentences, 1):
            if each.message:
                yield f"{each.status.upper()}: {each.message}: {number}: {each.sentence}"
            elif each.sampled:
                yield f"Derived trees and meanings were compared on a sample: {number}: {each.sentence}"
        unfinished = sum(each.status is not Status.OK for each in self.sentences)
        rest = [each for each in self.sentences if not each.differences and each.status is Status.OK]
        figures = {
            "changed": len(self.changed),
            "only in trees' names": sum(bool(each.renamed) for each in rest),
            "the same": sum(each.old_count > 0 and not each.renamed for each in rest),
            "with no parse in either": sum(not each.old_count for each in rest),
            "unfinished": unfinished,
        }
        said = ", ".join(f"{n} {name}" for name, n in figures.items() if n or name == "changed")
        yield f"{counted(len(self.sentences), 'sentence')}: {said}"

    def text(self, everything: bool = False) -> str:
        """Return the report. With `everything`, each sentence has all the statements of its differences."""
        return "".join(visible(line) + "\n" for line in self.lines(everything))

    def __repr__(self) -> str:
        return self.text().rstrip()


def _details(change: Change, everything: bool) -> Iterator[str]:
    for each in change.differences:
        for sign, statements in (("-", each.old), ("+", each.new)):
            if statements:
                said = "; ".join(statements) if everything else _few(statements, "; ")
                yield f"      {sign} {_KINDS.get(each.kind, each.kind)}: {said}"


def _few(items: Sequence[str], between: str = ", ") -> str:
    return between.join([*items[:_FEW], *[f"and {len(items) - _FEW} more"] * (len(items) > _FEW)])
