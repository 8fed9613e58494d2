"""Faults of entries and word forms."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from functools import cache

from asptag.grammar.lexicon import Analysis, Entry
from asptag.suggestions import did_you_mean
from asptag.workbench.check.faults import Fault
from asptag.workbench.check.usage import Usage, clash_text
from asptag.workbench.entries import entry_name, lemma_name, misfit, place


def names(usage: Usage) -> Iterator[Fault]:
    grammar = usage.grammar

    @cache
    def hint(name: str, family: bool) -> str:
        return did_you_mean(name, grammar.families if family else grammar.trees, 0.8)

    for entry in usage.entries:
        missing = [(f"tree '{name}'", hint(name, False)) for name in entry.trees if name not in grammar.trees]
        missing += [(f"family <{n}>", hint(n, True)) for n in entry.families if n not in grammar.families]
        for name, near in missing:
            yield Fault("undefined", f"{entry_name(entry)} names the undefined {name}{near}", entry.source)
        for anchor in entry.anchors:
            if anchor.lemma and not anchor.forms and (anchor.lemma, anchor.word_class) not in usage.analyses:
                lemma = lemma_name(anchor.lemma, anchor.word_class)
                yield Fault(
                    "no-forms",
                    f"{entry_name(entry)} needs the lemma {lemma}, which has no form",
                    entry.source,
                )

    entered = {(anchor.lemma, anchor.word_class) for entry in usage.entries for anchor in entry.anchors}
    literal = {form for entry in usage.entries for anchor in entry.anchors for form in anchor.forms}
    for form, analysis in usage.forms:
        key = analysis.lemma, analysis.word_class
        if key not in entered and form not in literal and not usage.selector.defaults(*key):
            entered.add(key)
            yield Fault(
                "no-entry",
                f"the lemma {lemma_name(*key)} has no entry, so '{form}' has no trees",
                analysis.source,
            )


def duplicates(usage: Usage) -> Iterator[Fault]:
    @cache
    def numbered(identity: int) -> int:
        return sets.setdefault(frozenset(tuples[identity]), len(sets))

    # Thousands of words share one tuple of equations, which is slow to hash.
    tuples = {id(entry.equations): entry.equations for entry in usage.entries}
    tuples |= {id(analysis.equations): analysis.equations for _, analysis in usage.forms}
    sets: dict[Hashable, int] = {}
    entries: dict[Hashable, Entry] = {}
    for entry in usage.entries:
        key = (
            entry.anchors,
            frozenset(entry.trees),
            frozenset(entry.families),
            numbered(id(entry.equations)),
            entry.meaning,
        )
        if (first := entries.setdefault(key, entry)) is not entry:
            yield Fault(
                "duplicate", f"{entry_name(entry)} repeats the one at {place(first.source)}", entry.source
            )
    analyses: dict[Hashable, Analysis] = {}
    for form, analysis in usage.forms:
        same = (form, analysis.lemma, analysis.word_class, analysis.tag, numbered(id(analysis.equations)))
        earlier = analyses.setdefault(same, analysis)
        # A repeated `word` or `lemma` of a .tag file has been reported as an entry.
        if earlier is not analysis and not (
            analysis.word_class.startswith("#") and _repeated(usage, analysis)
        ):
            yield Fault(
                "duplicate", f"the form '{form}' repeats the one at {place(earlier.source)}", analysis.source
            )


def _repeated(usage: Usage, analysis: Analysis) -> bool:
    key = (analysis.lemma, analysis.word_class)
    return sum((entry.lemma, entry.anchors[0].word_class) == key for entry in usage.entries) > 1


class Obstacles:
    """Finds entries that can anchor no tree with any form, and forms that can anchor none with any entry."""

    def __init__(self, usage: Usage) -> None:
        self._usage = usage
        self._obstacles: dict[Hashable, str | None] = {}

    def __iter__(self) -> Iterator[Fault]:
        usage, grammar = self._usage, self._usage.grammar
        sound: dict[tuple[str, str], list[tuple[Entry, int]]] = {}
        faults: dict[Hashable, str | None] = {}
        for entry in usage.entries:
            if (kind := usage.kind(entry)) not in faults:
                obstacle = misfit(grammar, entry) or self._obstacle(entry, None)
                faults[kind] = (
                    obstacle if grammar.trees_of(entry) else ""
                )  # Its names are undefined, or it has none.
            if faults[kind]:
                yield Fault("unanchorable", f"{entry_name(entry)} {faults[kind]}", entry.source)
            elif faults[kind] is None:
                for number, anchor in enumerate(entry.anchors):
                    sound.setdefault((anchor.lemma, anchor.word_class), []).append(
                        (usage.kinds[kind], number)
                    )
        for form, analysis in usage.forms:
            key = analysis.lemma, analysis.word_class
            entries = sound.get(key, []) + sound.get(("", key[1]), []) * bool(usage.selector.defaults(*key))
            obstacles = (self._obstacle(entry, (number, analysis)) for entry, number in entries)
            if (first := next(obstacles, None)) and all(obstacles):
                yield Fault(
                    "unusable-form", f"the form '{form}' of {lemma_name(*key)} {first}", analysis.source
                )

    def _obstacle(self, entry: Entry, given: tuple[int, Analysis] | None) -> str | None:
        key = (id(entry), given and (given[0], id(given[1].equations)))
        if key not in self._obstacles:
            self._obstacles[key] = self._first_obstacle(entry, given)
        return self._obstacles[key]

    def _first_obstacle(self, entry: Entry, given: tuple[int, Analysis] | None) -> str | None:
        obstacle = None
        for _, tree in self._usage.grammar.trees_of(entry):
            for anchored in self._usage.anchorings(entry, tree, given):
                if not (broken := self._usage.features(anchored)[2]):
                    return None
                obstacle = obstacle or f"can anchor no tree: in '{tree.name}', {clash_text(broken[0][1])}"
        return obstacle or "can anchor no tree: each lacks a node that is required"
