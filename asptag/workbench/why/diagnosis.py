"""Finding why a sentence has no parse, by checking words, valency, constraints and fragments."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from asptag.chart.grounding import Chart
from asptag.chart.plans import Planner
from asptag.errors import AsptagError, LimitError
from asptag.grammar.anchored import Anchored
from asptag.output.result import Status
from asptag.parser import Parser
from asptag.runs.limits import Limits, OutOfTime
from asptag.runs.pool import Pool
from asptag.selection.tokens import Token
from asptag.sources import Stages
from asptag.workbench.why import valency, words
from asptag.workbench.why.findings import Cause, Diagnosis, Repair
from asptag.workbench.why.fragments import covers
from asptag.workbench.why.lenient import Lenient
from asptag.workbench.why.meanings import misreadings
from asptag.workbench.why.repairs import Repairs
from asptag.workbench.why.sites import Marked, without_null_adjunction

if TYPE_CHECKING:
    from asptag.rules.rules import Rules

TIMEOUT = 30.0


def diagnose(
    parser: Parser,
    sentence: str,
    tokenized: bool = False,
    timeout: float | None = TIMEOUT,
    rules: Sequence[Rules] = (),
) -> Diagnosis:
    """Return the best diagnosis that is found in time. An error in the sentence is reported, not raised."""
    (found,) = diagnose_each(parser, [sentence], tokenized, Limits(timeout=timeout), rules)
    return found


def diagnose_each(
    parser: Parser, sentences: Iterable[str], tokenized: bool, limits: Limits, rules: Sequence[Rules] = ()
) -> Iterator[Diagnosis]:
    with Pool(partial(diagnoses, parser, tokenized=tokenized, rules=rules), limits) as pool:
        for reply in pool.run(sentences):
            if reply.done:
                *_, best = Diagnosis(reply.row, status=Status.LIMIT, proven=False), *reply
                yield stopped(best, reply.error) if reply.error else best


def stopped(best: Diagnosis, error: AsptagError) -> Diagnosis:
    if not isinstance(error, LimitError):
        return replace(best, status=Status.ERROR, message=str(error))
    if not (best.cause and best.proven):
        unexplained = "there is no parse, but " * (best.status is Status.NO_PARSE and not best.cause)
        return replace(best, status=Status.LIMIT, message=f"{unexplained}{error}", proven=False)
    return best if isinstance(error, OutOfTime) else replace(best, notices=(*best.notices, str(error)))


def diagnoses(
    parser: Parser, sentence: str, tokenized: bool = False, rules: Sequence[Rules] = ()
) -> Iterator[Diagnosis]:
    """Yield ever better diagnoses, so that the latest can be reported if the time runs out."""
    parts = parser.stages
    tokens, notices = parts.tokenizer.read(sentence, tokenized)
    found = Diagnosis(
        sentence, tuple(token.typed for token in tokens), start=parts.start, notices=tuple(notices)
    )
    if not tokens:
        yield replace(found, message="the sentence is empty")
        return
    if unknown := tuple(words.unknown(parts, tokens)):
        yield replace(found, status=Status.UNKNOWN_WORD, cause=Cause.UNKNOWN_WORD, words=unknown)
        return
    yield replace(found, status=Status.LIMIT)
    forest = parser.parse(sentence, tokenized)
    if forest and not forest.partial:
        if (ruled := forest.where(*rules)) and not ruled.partial:
            yield replace(found, status=Status.OK, count=ruled.count())
        else:
            # The culprits are what is left once each file that the others can do without is dropped.
            for file in tuple(rules):
                others = [other for other in rules if other is not file]
                rules = rules if (ruled := forest.where(*others)) and not ruled.partial else others
            names = " and ".join(file.name for file in rules)
            yield replace(found, cause=Cause.RULES, syntactic=forest.count(), message=names)
        return
    yield found
    if parts.source is not parts:
        yield from _with_a_model(parts, tokens, found)
        return
    selected = parts.selector.select(tokens)
    if parts.grammar.semantics and (ruled_out := misreadings(parts.chart(tokens)))[0]:
        yield replace(found, cause=Cause.MEANING, syntactic=ruled_out[0], misreadings=tuple(ruled_out[1]))
    elif treeless := tuple(words.treeless(parts, tokens, selected)):
        yield replace(found, cause=Cause.NO_TREES, words=treeless)
    else:
        found = replace(found, words=tuple(words.untypable(parts, tokens, selected)))
        if categories := _categories(parts, tokens, selected):
            yield _as_phrase(found := replace(found, categories=categories))
        yield from map(_as_phrase, _with_trees(parts, tokens, selected, found))


def _with_trees(
    parts: Stages, tokens: Sequence[Token], selected: Sequence[Anchored], found: Diagnosis
) -> Iterator[Diagnosis]:
    grammar, start = parts.grammar, parts.start
    unifier = Lenient(grammar, [start])
    for repairs, proven in Repairs(parts, tokens, selected, unifier):
        yield (found := _repaired(found, repairs, proven))
    if found.repairs and _convincing(found.repairs[0]):
        return
    # A reading that takes several faults, or forces a word into a tree, may be no reading at all.
    sound = unifier.anchorer.distinct(selected)
    blocked = _words(sound) != _words(selected)
    if not blocked and (imbalances := valency.imbalances(grammar, tokens, sound, start)):
        yield (found := replace(found, cause=Cause.VALENCY, valency=tuple(imbalances), proven=True))
    if not found.repairs or found.repairs[0].size > 1:
        for repairs, proven in Repairs(parts, tokens, without_null_adjunction(sound), unifier):
            if repairs[0].size == 1 and repairs[0].violations:
                yield _repaired(found, repairs, True)
                return
            if proven or repairs[0].size == 1:
                break
    if blocked and found.repairs:
        return
    planner = Planner(parts.index, Marked(parts.index.selected))
    for fragments, proven in covers(parts, planner, tokens, sound, [start], unifier):
        covered = replace(found, fragments=tuple(fragments))
        if spare := valency.left_over(fragments):
            gist = [(each.category, each.excess) for each in (*spare, *found.valency)]
            same = len(gist) == 2 and gist[0] == gist[1]
            yield replace(
                covered, cause=Cause.VALENCY, valency=found.valency if same else tuple(spare), proven=True
            )
        elif not found.cause:
            yield replace(covered, cause=Cause.FRAGMENTS, proven=proven)
        else:
            yield found if found.cause is not Cause.VALENCY and found.repairs[0].size == 1 else covered


def _categories(parts: Stages, tokens: Sequence[Token], selected: Sequence[Anchored]) -> tuple[str, ...]:
    """Return the categories, other than that of a sentence, as which all the words parse."""

    def parses(starts: Sequence[str]) -> bool:
        chart = Chart(parts.grammar, parts.planner, parts.features, tokens, selected, starts, parts.clock)
        return len(chart.forest.graph) > 1

    others = sorted(
        {c for each in selected for c in each.tree.root.categories} & parts.index.categories - {parts.start}
    )
    return tuple(category for category in others if parses([category])) if others and parses(others) else ()


def _as_phrase(found: Diagnosis) -> Diagnosis:
    """Blame the category if the words form another phrase, unless they are one fault from a sentence."""
    if found.cause is Cause.VALENCY:
        nearly = all(each.category != found.start for each in found.valency)
    else:
        nearly = found.cause is not Cause.FRAGMENTS and bool(found.repairs) and _convincing(found.repairs[0])
    if nearly or not found.categories:
        return found
    return replace(found, cause=Cause.CATEGORY, repairs=(), valency=(), proven=True)


def _repaired(found: Diagnosis, repairs: list[Repair], proven: bool) -> Diagnosis:
    cause = Cause.FEATURES if repairs[0].clashes else Cause.ADJUNCTION
    return replace(found, cause=cause, repairs=tuple(repairs), proven=proven)


def _convincing(repair: Repair) -> bool:
    """Return whether a repair has just one fault, and that is not a clash within a single tree."""
    trees = ({demand.at.use for demand in clash.demands[:2] if demand.at} for clash in repair.clashes)
    return repair.size == 1 and all(len(each) > 1 for each in trees)


def _words(selected: Sequence[Anchored]) -> set[int]:
    return {placed.position for anchored in selected for placed in anchored.anchors}


def _with_a_model(parts: Stages, tokens: Sequence[Token], found: Diagnosis) -> Iterator[Diagnosis]:
    """Yield diagnoses for a trained model. It has no features, so only fragments are sought."""
    lattice = next(parts.source.lattices(tokens))
    planner = Planner(parts.index, lattice.sites, every_sister=True)
    start = lattice.start if parts.start == parts.grammar.start else [parts.start]
    found = replace(found, cause=Cause.FRAGMENTS, message="these are fragments of the likeliest supertags")
    for fragments, proven in covers(
        parts, planner, tokens, lattice.anchored, start, Lenient(parts.grammar, start)
    ):
        yield replace(found, fragments=tuple(fragments), proven=proven)
