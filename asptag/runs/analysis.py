"""One sentence, from its text to what is written about it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from asptag import output
from asptag.errors import AsptagError, exhausted
from asptag.output.characters import digits, visible
from asptag.output.result import Placing, Result, Status
from asptag.parser import Parser
from asptag.runs.memory import peak_memory
from asptag.runs.task import Item, Outcome, Task, sentence_of
from asptag.text.tokenizer import FINAL_DROPPED, Input
from asptag.treebanks.sentence import TreebankSentence


def analyse(parser: Parser, task: Task, item: Item, number: int = 1) -> Result:
    """Parse a sentence as the task asks. The result's derivations are found as they are read."""
    forest = parser.parse_lattices(*item) if isinstance(item, tuple) else parser.parse(item, task.tokenized)
    forest = forest.where(*task.rules, require=task.require, forbid=task.forbid)
    limit = 0 if task.command == "count" else task.limit
    result = forest.result(limit, task.prefer, best=task.command == "best", ordered=task.format == "html")
    locality = forest.locality(task.prefer) if task.stats else ()
    return replace(result, number=number, notices=(*result.notices, *locality), style=task.style)


def render(task: Task, result: Result) -> Iterator[str]:
    if task.command == "count" and task.format == "text":
        known = result.status not in (Status.LIMIT, Status.ERROR)
        return iter([f"{digits(result.count) if known else result.status}\t{count_row(result.sentence)}\n"])
    return output.writer(task.format).render(result)


def count_row(sentence: str) -> str:
    """Return a sentence as `count` prints it, on one line with single spaces."""
    return visible(" ".join(sentence.split()))


def failed(item: Item | Input, status: Status, message: str) -> Result:
    """Return the result for a sentence that could not be finished."""
    if isinstance(item, TreebankSentence):
        text, spans = item.layout
        return Result(text, item.written, status, message, placing=Placing(tuple(spans), source=item))
    try:
        sentence = sentence_of(item)
    except (TypeError, LookupError):  # A caller gave something else than a sentence.
        sentence = ""
    return Result(sentence, tuple(sentence.split()), status, message)


def failure(task: Task, item: Item, number: int, status: Status, message: str) -> tuple[str, Outcome]:
    """The text and the outcome for a sentence that could not be finished."""
    result = replace(failed(item, status, message), number=number, robust=task.robust)
    return "".join(render(task, result)), Outcome(status, (message,))


def process(parser: Parser, task: Task, item: Item, number: int) -> Iterator[str | Outcome | None]:
    """Parse a sentence, and yield the pieces of its output and then its outcome.

    If None is yielded, the pieces before it are to be discarded. An error in the sentence is not raised, but
    becomes its outcome.
    """
    clock, begun = parser.stages.clock, False
    try:
        result = analyse(parser, task, item, number)
        with clock("print"):
            for piece in render(task, result):
                begun = True
                yield piece
        status = Status.NO_PARSE if result.partial else result.status
        # Nearly every typed sentence ends in a full stop, and a reader at a terminal need not hear of it.
        notices = [
            text for text in result.notices if task.format != "text" or not text.startswith(FINAL_DROPPED)
        ]
        outcome = Outcome(status, (*notices, *filter(None, [result.message])))
    except (AsptagError, MemoryError, RecursionError) as error:
        cause = error if isinstance(error, AsptagError) else exhausted(error)
        text, outcome = failure(task, item, number, Status.of(cause), str(cause))
        if begun:
            yield None
        yield text
    yield replace(outcome, seconds=clock.take(), memory=peak_memory())
