"""A diagnosis as text, and as JSON."""

from __future__ import annotations

import json
import shlex
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict, replace

from asptag.output.characters import digits, visible
from asptag.output.result import Status
from asptag.semantics.clashes import summary
from asptag.workbench.entries import counted, place
from asptag.workbench.why.findings import (
    Cause,
    Clash,
    Diagnosis,
    Fragment,
    Imbalance,
    Repair,
    Requirement,
    Spot,
    Use,
    Violation,
)

_NUMBERS = ("no", "one", "two", "three", "four", "five")
_VERBS = {
    "substitution": "fills",
    "adjunction": "adjoins at",
    "sister-adjunction": "adjoins as a sister under",
}


class Explanation(Diagnosis):
    """A diagnosis that shows itself as the command's text does."""

    def __repr__(self) -> str:
        return as_text(self).rstrip()


def as_json(found: Diagnosis) -> str:
    fields = asdict(replace(found, message=headline(found)))
    del fields["notices"]
    return json.dumps(fields) + "\n"


def as_text(found: Diagnosis) -> str:
    lines = [found.sentence, headline(found)]
    if found.words:
        lines += [
            "",
            *(f"  {each.message}" + f" ({place(each.source)})" * bool(each.source) for each in found.words),
        ]
    sections = [_valency(found), _fragments(found), _repairs(found), _misreadings(found)]
    for section in sections[::-1] if found.cause in (Cause.FEATURES, Cause.ADJUNCTION) else sections:
        lines += section
    if found.status is Status.OK:
        lines.append(
            "If it should not, `asptag parse -f html` shows each node's features, and where they stop."
        )
    if found.categories and found.cause is not Cause.CATEGORY:
        lines += ["", _other_start(found)]
    return "".join(visible(line).rstrip() + "\n" for line in lines)


def headline(found: Diagnosis) -> str:
    if found.status is Status.OK:
        return f"It parses, with {digits(found.count)} derivation{'s' * (found.count != 1)}."
    if found.cause is None or found.status is Status.ERROR:
        return f"{'No parse' if found.status is Status.NO_PARSE else 'No answer'}: {found.message}."
    words = list(dict.fromkeys(f"'{each.word}'" for each in found.words))
    if found.cause is Cause.UNKNOWN_WORD:
        cause = f"unknown word{'s' * (len(words) > 1)} {_listed(words)}"
    elif found.cause is Cause.NO_TREES:
        cause = f"no tree for {_listed(words)}"
    elif found.cause is Cause.CATEGORY:
        return f"No parse: it is not a sentence ({found.start}). {_other_start(found)}"
    elif found.cause is Cause.MEANING:
        each = "its one derivation" if found.syntactic == 1 else f"all {digits(found.syntactic)} derivations"
        cause = f"meanings clash in {each}"
    elif found.cause is Cause.RULES:
        each = "its one derivation" if found.syntactic == 1 else f"all {digits(found.syntactic)} derivations"
        return f"No parse: the rules of {found.message} reject {each}."
    elif found.cause is Cause.VALENCY:
        cause = _listed([_too(each) for each in found.valency])
    elif found.cause is Cause.FRAGMENTS:
        slots = sum(len(fragment.open) for fragment in found.fragments)
        cause = f"it takes {counted(len(found.fragments), 'fragment')} to cover the sentence"
        cause += f", with {counted(slots, 'slot')} left open" * bool(slots)
    else:
        cause = _faults(found.repairs[0])
    doubt = (
        ""
        if found.proven
        else f" There may be fewer: {found.message or 'some trees with no word were left out'}."
    )
    return f"No parse: {cause}.{doubt or f' ({found.message})' * bool(found.message)}"


def _other_start(found: Diagnosis) -> str:
    def article(name: str) -> str:  # An abbreviation is read letter by letter.
        return (
            "an"
            if name[:1].upper() in ("AEFHILMNORSX" if name.isupper() or len(name) < 3 else "AEIO")
            else "a"
        )

    kinds = " or ".join(f"{article(name)} {name}" for name in found.categories)
    return f"It is {kinds}: --start {shlex.quote(found.categories[0])} parses it."


def _listed(names: Sequence[str]) -> str:
    return " and ".join(filter(None, [", ".join(names[:-1]), *names[-1:]]))


def _too(imbalance: Imbalance) -> str:
    size = abs(imbalance.excess)
    number = _NUMBERS[size] if size < len(_NUMBERS) else size
    return f"{number} {imbalance.category} too {'many' if imbalance.excess > 0 else 'few'}"


def _faults(repair: Repair) -> str:
    parts = [counted(len(repair.clashes), "feature clash", "feature clashes")] * bool(repair.clashes)
    parts += [counted(len(repair.violations), "adjunction constraint")] * bool(repair.violations)
    return f"{_listed(parts)} {'stands' if repair.size == 1 else 'stand'} in the way"


def _use(use: Use) -> str:
    return f"{use.tree}[{' '.join(use.words)}]" if use.words else use.tree


def _spot(spot: Spot) -> str:
    return f"{spot.node} ({spot.address}) of {_use(spot.use)}"


def _written(use: Use, margin: str, tree: bool = True) -> Iterator[str]:
    if use.entry_source:
        yield f"{margin}{'default entry' if use.default else 'entry'}: {place(use.entry_source)}"
    if tree and use.tree_source:
        yield f"{margin}tree: {place(use.tree_source)}"


def _valency(found: Diagnosis) -> Iterator[str]:
    for each in found.valency:
        yield from ("", f"{each.category}:")
        for verb, uses in (("given", each.given_by), ("needed", each.needed_by)):
            for use in uses:
                yield f"  {verb} by {_use(use)}"
                yield from _written(use, "    ")
        if each.start:
            yield "  needed by the sentence itself"


def _fragments(found: Diagnosis) -> Iterator[str]:
    if found.fragments:
        yield from ("", "Fragments:")
    for fragment in found.fragments:
        yield f"  {_bracket(fragment, found.tokens)}"
        if fragment.root:
            yield from _written(fragment.root, "    ")
        for opening in fragment.open:
            own = opening.at.use == fragment.root or not opening.at.use.tree_source
            where = "" if own else f" ({place(opening.at.use.tree_source)})"
            yield f"    open {'foot' if opening.foot else 'slot'}: {_spot(opening.at)}{where}"


def _bracket(fragment: Fragment, tokens: Sequence[str]) -> str:
    words = " ".join(tokens[fragment.first - 1 : fragment.last])
    if fragment.root is None:
        return f"{words}: no tree with this word can be finished"
    role = ", which has nothing to adjoin to" * (fragment.kind in ("auxiliary", "sister"))
    return f"[{fragment.category} {words}] from {_use(fragment.root)}{role}"


def _repairs(found: Diagnosis) -> Iterator[str]:
    aside = found.cause not in (Cause.FEATURES, Cause.ADJUNCTION)
    if aside and found.repairs and found.repairs[0].size > 1:
        return
    for rank, repair in enumerate(found.repairs):
        yield ""
        if rank or aside:
            yield f"Or, in another reading, {_faults(repair)}:"
        for clash in repair.clashes:
            yield from _clash(clash)
        for violation in repair.violations:
            yield from _violation(violation)
        yield "  Reading: " + " ".join(map(_use, repair.trees))


def _misreadings(found: Diagnosis) -> Iterator[str]:
    for rank, misreading in enumerate(found.misreadings):
        yield from ("", "In another derivation:") if rank else ("",)
        trees = misreading.trees
        for clash in misreading.clashes:
            node = f"At {'.'.join(clash.path)} in the frame" if clash.path else "In the meaning"
            yield f"  {node} of {_use(trees[clash.tree])}, {summary(clash)}."
            for part in clash.parts:
                giver = f"the rule for {part.rule}, in the frame of " * bool(part.rule) + _use(
                    trees[part.tree]
                )
                yield f"    {part.value} comes from {giver}" + f": {place(part.source)}" * bool(part.source)
            if clash.rule_source:
                yield f"    forbidden by: {place(clash.rule_source)}"
        yield "  Reading: " + " ".join(map(_use, sorted(trees, key=lambda use: use.positions)))


def _values(demand: Requirement) -> str:
    return "|".join(demand.values) or "[...]"


def _who(demand: Requirement) -> str:
    if demand.at is None:
        return "the start features"
    if demand.origin == "tree":
        return f"the tree {_use(demand.at.use)}"
    if demand.origin == "entry":
        return f"the {'default ' * demand.at.use.default}entry of '{demand.word}'"
    return f"'{demand.word}'"


def _clash(clash: Clash) -> Iterator[str]:
    sides: dict[str, Requirement] = {}
    for demand in clash.demands:
        sides.setdefault(_values(demand), demand)
    against = ", but ".join(f"{values} for {_who(demand)}" for values, demand in sides.items())
    yield f"  {clash.feature or 'A whole structure'} is {against}."
    if clash.further:
        yield f"    {_listed(clash.further)} {'clash' if clash.further[1:] else 'clashes'} too."
    if clash.guest:
        yield f"    They meet where {_use(clash.guest)} {_VERBS[clash.meeting]} {_spot(clash.at)}."
    elif clash.meeting == "top-bottom":
        yield f"    They meet as the top and the bottom of {_spot(clash.at)}."
    elif clash.meeting == "start":
        yield f"    They meet at the root of the sentence, {_spot(clash.at)}."
    else:
        yield f"    They meet in {_use(clash.at.use)} itself, before anything attaches."
    if clash.adjunction_at:
        nodes = " or ".join(f"{spot.node} ({spot.address})" for spot in clash.adjunction_at)
        yield f"    Top and bottom disagree, so something would have to adjoin at {nodes}."
    for demand in clash.demands:
        yield from _demand(demand)
    if clash.links:
        yield f"    passed on by: {_places(place(source) for source in clash.links)}"


def _demand(demand: Requirement) -> Iterator[str]:
    at = demand.at
    where = "in the start features"
    if at:
        on_node = demand.side in ("top", "bottom")
        where = (
            f"on the {demand.side} of {_spot(at)}" if on_node else f"in the {demand.side} of {_use(at.use)}"
        )
    yield f"    {demand.feature}={_values(demand)} {where}"
    if demand.source:
        yield f"      value: {place(demand.source)}"
    if demand.form_source:
        yield f"      form: {place(demand.form_source)}"
    if at:
        yield from _written(at.use, "      ", tree=demand.origin == "tree")


def _places(places: Iterable[str]) -> str:
    """Return places with the lines of each file grouped, as in `a.tag:3, 7; b.tag:9`."""
    lines: dict[str, list[str]] = {}
    for each in places:
        file, _, line = each.rpartition(":")
        lines.setdefault(file, []).append(line)
    return "; ".join(f"{file}:{', '.join(numbers)}" for file, numbers in lines.items())


def _violation(violation: Violation) -> Iterator[str]:
    admitted = _listed(violation.admits)
    if violation.guest is None:
        of = f" (of {' or '.join(violation.admits)})" * bool(admitted)
        yield f"  Adjunction{of} is obligatory at {_spot(violation.at)}, and nothing adjoins there."
    else:
        rule = (
            f"selective adjunction admits only {admitted}" if admitted else "it is marked for null adjunction"
        )
        yield f"  {_use(violation.guest)} would adjoin at {_spot(violation.at)}, but {rule}."
    yield from _written(violation.at.use, "    ")
