"""What `shell` and `serve` share: a worker that keeps a sentence's chart while its reading is chosen."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, NamedTuple, TypeVar

from asptag import choices
from asptag.errors import AsptagError
from asptag.forest import Forest, Prefer
from asptag.grammar.equations import gorn
from asptag.grammar.trees import Kind
from asptag.parser import Parser
from asptag.rules.rules import Rules
from asptag.runs.limits import Limits
from asptag.runs.pool import Pool
from asptag.workbench.reading import Reading, Standing
from asptag.workbench.watching import Watched

T = TypeVar("T")

_FORESTS = 8
"""How many narrowed forests are kept, so that undoing an answer costs nothing."""


class Verdict(NamedTuple):
    """Yes or no to a choice."""

    demand: str
    yes: bool


@dataclass(frozen=True)
class View:
    """A sentence, and all that narrows and orders its derivations."""

    sentence: str = ""
    verdicts: tuple[Verdict, ...] = ()
    rules: tuple[tuple[str, str], ...] = ()
    """The text and the name of each file of rules."""
    prefer: Prefer = None


def verdicts_of(reading: Reading) -> tuple[Verdict, ...]:
    """Return the answers that the user gave, without the demands that they implied."""
    return (
        *(Verdict(each, True) for each in reading.require),
        *(Verdict(each, False) for each in reading.forbid),
    )


class Desk:
    """The worker's side of a session. It keeps forests, and runs the functions that `Bench.ask` sends."""

    def __init__(self, parser: Parser, tokenized: bool) -> None:
        self.parser, self.tokenized = parser, tokenized
        self._forests: dict[View, Forest] = {}

    def __call__(self, call: tuple[Any, ...]) -> Iterator[object]:
        yield from call[0](self, *call[1:])

    def forest(self, view: View) -> Forest:
        view, bare = replace(view, prefer=None), View(view.sentence)
        if bare not in self._forests:
            self._forests = {bare: self.parser.parse(view.sentence, self.tokenized)}
        if view not in self._forests:
            if len(self._forests) > _FORESTS:
                del self._forests[list(self._forests)[1]]
            require, forbid = (
                [each.demand for each in view.verdicts if each.yes == yes] for yes in (True, False)
            )
            self._forests[view] = self._forests[bare].where(*rules_of(view), require=require, forbid=forbid)
        return self._forests[view]


_rules = lru_cache(16)(Rules)


def rules_of(view: View) -> list[Rules]:
    return [_rules(*each) for each in view.rules]


def picked(desk: Desk, view: View, rank: int, among: int) -> Iterator[tuple[choices.Choice, bool]]:
    """Yield the further answers that single out one of the `among` best derivations, counted from 0.

    Features are hard to see in a picture, so they are only answered if nothing else was left to answer.
    """
    forest, first = desk.forest(view), True
    if forest.answers is None or not (held := choices.held(forest.answers, view.prefer, among)[rank:]):
        raise AsptagError("there is no such derivation")
    while (every := forest.choices()) and (
        offered := [c for c in every if c.kind != "feature"] or every * first
    ):
        true = [each for each in offered if each.demand in held[0]]
        choice = min(true, key=lambda each: each.count) if true else max(offered, key=lambda each: each.count)
        yield choice, bool(true)
        view = replace(view, verdicts=(*view.verdicts, Verdict(choice.demand, bool(true))))
        forest, first = desk.forest(view), first and choice.kind == "feature"


def chosen(desk: Desk, view: View) -> Iterator[tuple[Reading, int, int]]:
    """Yield the reading to keep, the number of derivations that have it, and the total number.

    Besides the user's answers, the reading requires the attachments and slots on which the derivations agree.
    Otherwise the new derivations of a later grammar could match it just because nobody was asked about them.
    """
    forest, bare = desk.forest(view), desk.forest(View(view.sentence))
    if forest.answers is None or forest.partial:
        raise AsptagError("there is no derivation to keep")
    if 1 < forest.count() == bare.count():
        raise AsptagError("no reading has been chosen yet: answer a choice, or pick a derivation")
    require, forbid = (tuple(dict.fromkeys(d for d, yes in view.verdicts if yes == w)) for w in (True, False))
    agreed = (*choices.agreed(forest.answers), *_slots(forest))
    reading = Reading(require, forbid, implied=tuple(each for each in agreed if each not in require))
    fitting = desk.forest(replace(view, rules=())).count()
    if fitting != forest.count():  # Rules are not saved, so what they implied must count as answers.
        reading = Reading(require + reading.implied, forbid)
        fitting = reading.of(bare).count()
    yield replace(reading, best=reading.standing(bare) is Standing.BEST), fitting, bare.count()


def _slots(forest: Forest) -> Iterator[str]:
    """Yield the demands that say which word fills which slot, in each tree that has several.

    Two trees may have slots of one category at the same addresses, but in other roles. So a tree with two
    slots of one category is named too.
    """
    from asptag.solve.demands import SITES, Tally, written

    assert forest.answers is not None
    total, counts = Tally(forest.answers, [*SITES, ("tree", 2)]).sums()
    tokens = [token.text for token in forest.tokenization.tokens]
    for use in sorted(next(iter(forest)).tree.walk(), key=lambda use: use.anchored.position):
        tree, head = use.anchored.tree, use.anchored.position
        slots = {at: tree.nodes[at].category for at in tree.addresses(Kind.SLOT)}
        atoms: list[tuple[Any, ...]] = [("tree", head, tree.name)] * (len(set(slots.values())) < len(slots))
        for each in use.children if len(slots) > 1 else ():
            if each.address in slots:
                atoms.append(("attach", each.child.anchored.position, head, None, gorn(each.address)))
        yield from (written(atom, tokens) for atom in atoms if counts.get(atom) == total)


class Bench:
    """The main process's side of a session. It starts a new worker whenever the grammar is reloaded."""

    def __init__(self, watched: Watched) -> None:
        self.watched = watched
        self.limits = Limits(1, watched.task.timeout, watched.task.memory)
        self._parser: Parser | None = None
        self._pool: Pool[tuple[Any, ...], Any] | None = None
        self._sentence = ""

    @property
    def parser(self) -> Parser:
        if self.watched.parser is None:
            raise AsptagError("there is no grammar until that is mended")
        return self.watched.parser

    def ask(
        self,
        work: Callable[..., Iterator[T]],
        view: View,
        *more: object,
        cancel: threading.Event | None = None,
    ) -> Iterator[T]:
        """Yield what `work(desk, view, *more)` yields in the worker, then raise whatever stopped it."""
        if self._pool is None or self._parser is not self.parser:
            self.close()
            self._parser = self.parser
            self._pool = Pool(Desk(self.parser, self.watched.task.tokenized), self.limits)
        same, self._sentence = view.sentence == self._sentence, view.sentence
        for reply in self._pool.run([(work, view, *more)], keep=same, cancel=cancel):
            yield from reply
            if reply.error:
                raise reply.error
        if cancel and cancel.is_set():
            raise AsptagError("stopped")

    def close(self) -> None:
        if self._pool is not None:
            self._pool.close()
