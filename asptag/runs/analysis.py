"""One sentence, from its text to what is written about it."""

from __future__ import annotations

import shlex
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import chain, islice

from asptag import output
from asptag.errors import AsptagError, exhausted
from asptag.forest import Forest, answers
from asptag.output.characters import digits, visible
from asptag.output.result import Result, Status
from asptag.parser import Parser, stages
from asptag.runs.memory import peak_memory
from asptag.runs.task import Item, Outcome, Task, sentence_of
from asptag.solve import measures
from asptag.solve.answers import Answers, decide, ties

_COUNTED = 20_000
"""When only a few derivations are asked for, no more than these are gone through to count them."""


def analyse(parser: Parser, task: Task, item: Item, number: int = 1) -> tuple[Result, list[str]]:
    """The result, whose derivations are found as they are read, and notices for the user."""
    forest = parser.parse(item, task.tokenized) if isinstance(item, str) else parser.parse_lattices(*item)
    if task.rules or task.require or task.forbid:
        steered = forest.where(*task.rules, require=task.require, forbid=task.forbid)
    else:
        steered = forest
    result, notices = Result(sentence_of(item), forest.tokens, number=number), list(steered.notices)
    if forest.unknown:
        return replace(result, status=Status.UNKNOWN_WORD, message=unknown_words(parser, forest)), notices
    if (found := answers(steered)) is None:
        return replace(result, status=Status.NO_PARSE, message=_no_parse(task, item, forest)), notices
    if steered.partial and task.command == "count":
        return replace(result, status=Status.NO_PARSE, message="no full parse"), notices

    count = found.count if task.command == "count" or (task.command, task.limit) == ("parse", None) else None
    if count is None and (count := found.count_up_to(max(_COUNTED, task.limit or 0))) is None:
        count = found.size
        notices.append("the count is from before the rules; `asptag count` goes through all that they leave")
    result = replace(result, count=count, partial=steered.partial)
    return result if task.command == "count" else _with_derivations(result, found, task), notices


def _with_derivations(result: Result, found: Answers, task: Task) -> Result:
    ordered = task.prefer is not None or task.format == "html" or any(rules.ranks for rules in task.rules)
    if task.command == "parse" and not ordered:
        listed = islice(found.all(), task.limit)
        # The first is found now, so that whatever goes wrong with it does so before anything is written.
        return replace(result, derivations=chain(list(islice(listed, 1)), listed))
    preferences = found.usual if task.prefer is None else measures.preferences(task.prefer)
    all_ties = task.command == "best" and task.limit is None
    wanted = 2 if all_ties else max(2, task.limit or found.size)
    decision, ranked = decide(found.ranked(preferences, wanted), preferences)
    chosen = ties(ranked) if all_ties else islice(ranked, task.limit)
    return replace(result, derivations=(each.derivation for each in chosen), ranked=True, decision=decision)


def unknown_words(parser: Parser, forest: Forest) -> str:
    """Names the words that the grammar lacks, with the nearest that it has."""
    tokenizer = stages(parser).tokenizer
    described: list[str] = []
    for word in forest.unknown:
        near = tokenizer.nearest(tokenizer.token(word, first=False)) if len(described) < 5 else []
        described.append(f"'{word}'" + (f" (nearest: {', '.join(near)})" if near else ""))
    return f"unknown word{'s' * (len(described) > 1)} {', '.join(described)}"


def _no_parse(task: Task, item: Item, unsteered: Forest) -> str:
    if unsteered:
        return f"no parse: the constraints reject every derivation (there were {digits(unsteered.count())})"
    if not unsteered.tokens:
        return "no parse: the sentence is empty"
    if not isinstance(item, str):
        return "no parse"
    options = (("-g", task.grammar), ("-l", task.lemmas), ("-m", task.morphs), ("--start", task.start))
    given = [word for flag, value in options if value not in (None, "english") for word in (flag, str(value))]
    return f"no parse; to see why: {shlex.join(['asptag', 'why', *given, item])}"


def render(task: Task, result: Result) -> Iterator[str]:
    if task.command == "count" and task.format == "text":
        known = result.status not in (Status.LIMIT, Status.ERROR)
        return iter([f"{digits(result.count) if known else result.status}\t{count_row(result.sentence)}\n"])
    return output.writer(task.format).render(result)


def count_row(sentence: str) -> str:
    """A sentence as it stands after its count."""
    return visible(" ".join(sentence.split()))


def failure(task: Task, item: Item, number: int, status: Status, message: str) -> tuple[str, Outcome]:
    """The text and the outcome for a sentence that could not be finished."""
    sentence = sentence_of(item)
    result = Result(sentence, tuple(sentence.split()), status, message, number=number)
    return "".join(render(task, result)), Outcome(status, (message,))


def process(
    parser: Parser, task: Task, item: Item, number: int, write: Callable[[str | None], object]
) -> Outcome:
    """Parse a sentence and write its text, in which None voids what went before.

    A fault in the sentence becomes its outcome, and is not raised.
    """
    clock, begun = stages(parser).clock, False
    try:
        result, notices = analyse(parser, task, item, number)
        with clock("print"):
            for piece in render(task, result):
                begun = True
                write(piece)
        if result.partial:
            notices.append("no full parse: the result strings fragments together")
        status = Status.NO_PARSE if result.partial else result.status
        outcome = Outcome(status, (*notices, *filter(None, [result.message])))
    except (AsptagError, MemoryError, RecursionError) as error:
        cause = error if isinstance(error, AsptagError) else exhausted(error)
        text, outcome = failure(task, item, number, Status.of(cause), str(cause))
        if begun:
            write(None)
        write(text)
    return replace(outcome, seconds=clock.take(), memory=peak_memory())
