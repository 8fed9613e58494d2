"""All the parses of one sentence."""

from __future__ import annotations

import shlex
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, fields, replace
from functools import cached_property
from itertools import accumulate, chain, islice
from operator import attrgetter
from typing import TYPE_CHECKING

from asptag.derivation import Derivation
from asptag.grammar.derivation import BareDerivation, Decision
from asptag.output.characters import digits
from asptag.output.result import Placing, Result, Status
from asptag.rules.preferences import Names, Preference, preferences, warnings_for
from asptag.solve.answers import Answers, Ranked, ties
from asptag.sources import Attempts, Stages
from asptag.text.tokenizer import Tokenization

if TYPE_CHECKING:
    from asptag.choices import Choice
    from asptag.rules.rules import Rules
    from asptag.solve.demands import Demand

Prefer = Names | None
"""Preferences by name or by file, the strongest first. None stands for the grammar's usual ones."""

_FRAGMENTS = "no full parse: the result strings fragments together"
_LEVELLESS = (
    "a cost with no level only breaks ties, and there was none; write @100 after its weight to put it first"
)
_COUNTED = 20_000
"""When only a few derivations are asked for, no more than these are gone through to count them."""

_CONTENT = attrgetter(*(field.name for field in fields(BareDerivation) if field.name != "tokens"))


@dataclass(frozen=True, eq=False, repr=False)
class Forest:
    """The derivations of a sentence. Iterating gives each of them once, lazily, in no particular order."""

    tokenization: Tokenization
    _stages: Stages
    _attempts: Attempts
    _fold: bool = True
    _rules: tuple[Rules, ...] = ()
    _demands: tuple[Demand, ...] = ()
    _remarks: tuple[str, ...] = ()
    """The notices about the demands."""

    def __repr__(self) -> str:
        return f"<Forest of {' '.join(self.tokens)!r}>"

    @cached_property
    def tokens(self) -> tuple[str, ...]:
        return tuple(token.typed for token in self.tokenization.tokens)

    @property
    def unknown(self) -> tuple[str, ...]:
        """The words that the grammar lacks."""
        return tuple(dict.fromkeys(str(token) for token in self.tokenization.tokens if not token.known))

    @property
    def notices(self) -> tuple[str, ...]:
        """All that the command line would say about the grammar, the rules and the sentence."""
        from asptag.rules.rules import warnings

        result = self.result(0)
        failure = filter(None, [result.message])
        return (*self._stages.grammar.notices, *warnings(list(self._rules)), *result.notices, *failure)

    def where(self, *rules: Rules | str, require: Iterable[str] = (), forbid: Iterable[str] = ()) -> Forest:
        """Return the parses that obey some rules, and have or lack some brackets, dependencies or trees."""
        if not (rules or require or forbid):
            return self
        from asptag.rules.rules import Rules
        from asptag.solve.demands import demand

        made = [
            demand(text, required, self.tokenization.tokens, self._stages.grammar)
            for texts, required in ((require, True), (forbid, False))
            for text in ([texts] if isinstance(texts, str) else texts)
        ]
        return replace(
            self,
            _remarks=self._remarks + tuple(notice for _, notice in made if notice),
            _rules=self._rules + tuple(Rules(each) if isinstance(each, str) else each for each in rules),
            _demands=self._demands + tuple(each for each, _ in made),
        )

    def count(self) -> int:
        """Return the number of derivations. Only under rules that are not local does this go through them."""
        return self.answers.count if self.answers else 0

    def __bool__(self) -> bool:
        return self.answers is not None

    def __iter__(self) -> Iterator[Derivation]:
        return map(self._public, self.answers.all()) if self.answers else iter(())

    @property
    def partial(self) -> bool:
        """Whether there is no full parse, so that the derivations only string fragments together."""
        return self._found is not None and self._found[1]

    def best(self, prefer: Prefer = None) -> Derivation | None:
        """Return a preferred derivation, or None if there is no parse."""
        return next(self.ranked(1, prefer), None)

    def ties(self, prefer: Prefer = None) -> Iterator[Derivation]:
        """Yield all the preferred derivations."""
        return self._derivations(ties(self._ranked(self._preferences(prefer), 1)))

    def ranked(self, n: int | None = None, prefer: Prefer = None) -> Iterator[Derivation]:
        """Yield the n best derivations in order, or all of them."""
        return self._derivations(islice(self._ranked(self._preferences(prefer), n), n))

    def decision(self, prefer: Prefer = None) -> Decision | None:
        """Return what sets the best derivation apart from the next, or None unless there are two."""
        return self._decided(prefer, 2)[0]

    def choices(self) -> list[Choice]:
        """Return what tells the derivations apart, the most useful first. `where` takes their demands."""
        from asptag.choices import choices

        return choices(self.answers, self.tokens) if self.answers else []

    def survivors(self, prefer: Prefer) -> list[int]:
        """Return the number of derivations, then how many the first preference leaves, the first two, ..."""
        if not self.answers:
            return []
        prefixes = accumulate((each,) for each in self._preferences(prefer))
        return [self.answers.count, *map(self.answers.count_best, prefixes)]

    def locality(self, prefer: Prefer = None) -> tuple[str, ...]:
        """Say of each of the user's statements whether it was folded over the forest, or else why not."""
        return tuple(self._tried[0].locality(preferences(prefer or ()))) if self._tried else ()

    def tree_names(self) -> frozenset[str]:
        """Return the names of the elementary trees that are in some derivation, constraints aside."""
        if not self.answers:
            return frozenset()
        packed = self.answers.chart.forest
        return frozenset(packed.trees[number].tree.name for number in packed.used)

    def program(self, prefer: Prefer = ()) -> str:
        """Return an ASP program whose answer sets are the derivations, to be ranked by `prefer`."""
        from asptag.solve.program import program

        chart = self.answers.chart if self.answers else next((a.chart for a in self._attempts()), None)
        if chart is None:
            return "% No tree is on offer.\n:- #true.\n"
        return "".join(program(chart, self._rules, self._demands, self._preferences(prefer)))

    def result(
        self, limit: int | None = None, prefer: Prefer = None, best: bool = False, ordered: bool = False
    ) -> Result:
        """Return what the output formats write: the status, the count, and `limit` derivations or all.

        With `best`, they are the best ones, and no limit means all that tie. With a limit of 0, fragments
        are no parse. `ordered` ranks them even if no preference is named. They are found as they are read.
        """
        result = self._counted(limit, prefer, whole=limit == 0 or (limit is None and not best))
        if limit == 0 or not (found := self.answers):
            return result
        decision = None
        if ranked := best or ordered or prefer is not None or any(each.ranks for each in self._rules):
            all_ties = best and limit is None
            decision, in_order = self._decided(prefer, 2 if all_ties else max(2, limit or found.size))
            listed = self._derivations(ties(in_order) if all_ties else islice(in_order, limit))
        else:
            listed = islice(self, limit)
            # The first is found now, so that whatever goes wrong with it does so before anything is written.
            listed = chain(list(islice(listed, 1)), listed)
        notices = dict.fromkeys([*result.notices, *found.sentence.notices])
        built_in_decided = decision and decision.criterion and not decision.criterion.startswith("rules@")
        if built_in_decided and any(each.levelless for each in self._rules):
            notices[_LEVELLESS] = None
        return replace(result, derivations=listed, ranked=ranked, decision=decision, notices=tuple(notices))

    def _counted(self, limit: int | None, prefer: Prefer, whole: bool) -> Result:
        """Return a result with no derivations yet. With `whole`, the count is exact, whatever it takes."""
        notices = [
            *warnings_for(self._rules, prefer, self._stages.grammar),
            *self.tokenization.notices,
            *self._remarks,
        ]
        if self._stages.grammar.semantics:
            from asptag.semantics.chart import SemanticChart

            charts = (attempt.chart for attempt in islice(self._attempts(), 1))
            notices += [text for each in charts if isinstance(each, SemanticChart) for text in each.notices]
        sentence, robust = self.tokenization.sentence, self._stages.tokenizer.robust
        result = Result(sentence, self.tokens, notices=tuple(notices), placing=self._placing, robust=robust)
        if self.unknown:
            return replace(result, status=Status.UNKNOWN_WORD, message=self._unknown_words() + self._advice())
        if (found := self.answers) is None:
            return replace(result, status=Status.NO_PARSE, message=self._no_parse())
        if self.partial and limit == 0:
            return replace(result, status=Status.NO_PARSE, message="no full parse")
        if (free := self._free.answers) and free.chart is not found.chart and not self.partial:
            notices.append("the beam was widened to meet the constraints, so the count may be higher")
        count = found.count if whole or not self._fold else found.count_up_to(max(_COUNTED, limit or 0))
        if count is None:
            count = found.size
            notices.append(
                "the count is from before the rules; `asptag count` goes through all that they leave"
            )
        if self.partial and robust:
            result = replace(result, status=Status.NO_PARSE, message=_FRAGMENTS)
        elif self.partial:
            notices.append(_FRAGMENTS)
        return replace(result, count=count, partial=self.partial, notices=(*notices, *found.sentence.notices))

    @property
    def _free(self) -> Forest:
        """The same sentence's forest, without rules and demands."""
        return replace(self, _rules=(), _demands=(), _remarks=()) if self._rules or self._demands else self

    @property
    def answers(self) -> Answers | None:
        """The solver's side of the forest, or None if there is no parse. It is not for programs to use."""
        return self._found and self._found[0]

    @cached_property
    def _found(self) -> tuple[Answers, bool] | None:
        return self._tried if self._tried and self._tried[0].any else None

    @cached_property
    def _tried(self) -> tuple[Answers, bool] | None:
        """The first attempt that has a derivation, or else the last, and whether it is partial."""
        tried = None
        wishes = frozenset().union(*(each.wishes for each in self._rules), *(d.wishes for d in self._demands))
        for chart, partial in self._attempts(wishes):
            tried = Answers(chart, self._rules, self._demands, self._fold), partial
            if tried[0].any:
                break
        return tried

    def _preferences(self, prefer: Prefer) -> tuple[Preference, ...]:
        if prefer is not None:
            return preferences(prefer)
        return self.answers.usual if self.answers else ()

    def _ranked(self, chosen: tuple[Preference, ...], wanted: int | None) -> Iterator[Ranked]:
        return self.answers.ranked(chosen, wanted or self.answers.size) if self.answers else iter(())

    def _decided(self, prefer: Prefer, wanted: int) -> tuple[Decision | None, Iterator[Ranked]]:
        chosen = self._preferences(prefer)
        return self.answers.decided(chosen, wanted) if self.answers else (None, iter(()))

    def _derivations(self, ranked: Iterable[Ranked]) -> Iterator[Derivation]:
        return (self._public(each.derivation) for each in ranked)

    def _public(self, found: BareDerivation) -> Derivation:
        return Derivation(self.tokens, *_CONTENT(found))

    def _unknown_words(self) -> str:
        tokenizer, described = self._stages.tokenizer.dictionary, list[str]()
        for word in self.unknown:
            near = tokenizer.nearest(tokenizer.token(word, first=False)) if len(described) < 5 else []
            described.append(f"'{word}'" + (f" (nearest: {', '.join(near)})" if near else ""))
        return f"unknown word{'s' * (len(described) > 1)} {', '.join(described)}"

    def _no_parse(self) -> str:
        if free := self._free:
            advice = "\n`asptag choices` lists the demands that can be met" * bool(
                self._demands and free.count() > 1
            )
            rejected = f"the constraints reject every derivation (there were {digits(free.count())})"
            return f"no parse: {rejected}{advice}"
        if not self.tokens:
            return "no parse: the sentence is empty"
        stages, request = self._stages, self._stages.grammar.request
        if request is None:
            return "no parse"
        flags = request.flags() + (["--start", stages.given_start] if stages.given_start else [])
        command = shlex.join(["asptag", "why", *flags, self.tokenization.sentence])
        return f"no parse; to see why: {command}{self._advice()}"

    def _advice(self) -> str:
        """Return further lines for a failure's message, which say what else may work."""
        from asptag.text.sentences import split

        if not self.tokenization.source and (number := len(split(self.tokenization.sentence))) > 1:
            return f"\nthis looks like {number} sentences; --split-sentences parses each by itself"
        if (request := self._stages.grammar.request) and request.grammar == "english":
            return "\nthe default grammar, `english`, is limited; try --robust or -g english-treebank"
        return ""

    @property
    def _placing(self) -> Placing:
        found = self.tokenization
        spans, skipped = (tuple(token.span for token in tokens) for tokens in (found.tokens, found.skipped))
        return Placing(spans, skipped, found.source)
