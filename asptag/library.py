"""The library's functions, which do in Python what the commands do."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from os import PathLike, fspath
from typing import TYPE_CHECKING, Any

from asptag import files, formats, output
from asptag.derivation import Derivation
from asptag.errors import AsptagError
from asptag.files import FilePath
from asptag.forest import Forest, Prefer
from asptag.grammar.grammar import Grammar
from asptag.loading import load
from asptag.output.result import Result, Status, Style
from asptag.parser import Parser
from asptag.runs.analysis import failed
from asptag.runs.limits import Limits
from asptag.selection.index import build_index
from asptag.text.tokenizer import Input

if TYPE_CHECKING:
    from asptag.generation.generator import Generation
    from asptag.learning.ranking.training import LearningReport
    from asptag.learning.scoring.evaluation import Scores
    from asptag.rules.rules import Rules
    from asptag.workbench.ambiguity import Ambiguity
    from asptag.workbench.check.faults import Fault
    from asptag.workbench.diff.report import Comparison
    from asptag.workbench.why.report import Explanation

Parsing = Parser | Grammar | FilePath
"""A parser, or whatever one can be made from."""


def loads(text: str, name: str = "<string>") -> Grammar:
    """Read a grammar in `.tag` notation from a string. Errors call it `name`."""
    grammar = formats.read_string(text, name)
    grammar.table(build_index)  # This finds the faults that `load` would.
    return grammar


def compile(
    source: FilePath,
    output: FilePath,
    *,
    hierarchy: FilePath | None = None,
    dialect: str | None = None,
    encoding: str | None = None,
    jobs: int = 1,
) -> list[str]:
    """Write a metagrammar's entries to `output` as XMG's XML, and return the warnings."""
    from asptag.formats.mg import reader, writer

    with files.guarding(output):
        program = reader.read(fspath(source), encoding, dialect)
    with files.replacing(output) as stream:
        return writer.write(program, stream, hierarchy, _limits(jobs, None).jobs)


def dumps(
    parsed: Forest | Derivation | Result | Iterable[Forest | Derivation | Result],
    format: str = "text",
    *,
    steps: bool = False,
    features: str | Iterable[str] = (),
) -> str:
    """Return a whole document in an output format. A forest gives all of its derivations.

    `steps` and `features` are the options `--steps` and `--features`.
    """
    style = Style.of(format, steps, features)

    def result(each: Forest | Derivation | Result) -> Result:
        if isinstance(each, Derivation):
            return Result(" ".join(each.tokens), each.tokens, count=1, derivations=[each])
        return each.result(ordered=format == "html") if isinstance(each, Forest) else each

    listed = [parsed] if isinstance(parsed, Forest | Derivation | Result) else parsed
    return output.written(
        format, (replace(result(each), number=n, style=style) for n, each in enumerate(listed, 1))
    )


def show(
    parser: Parsing,
    name: str,
    format: str = "text",
    *,
    within: str | None = None,
    features: bool | str | Iterable[str] = True,
    example: bool = False,
) -> str:
    """Return the elementary trees of a word, a tree or a family, drawn as text, svg or latex.

    `within` is a sentence, as for `asptag show --in`. `features` may name those to draw as matrices.
    With `example`, each tree gets a sentence that uses it.
    """
    from asptag.workbench import catalogue, display

    if format not in display.WRITERS:
        raise AsptagError(f"trees are drawn in the formats {', '.join(display.WRITERS)}")
    if within is None:
        grammar = parser.grammar if isinstance(parser, Parser) else parser
        sections = catalogue.look_up(grammar if isinstance(grammar, Grammar) else load(grammar), name)
    else:
        sections = catalogue.look_up_in(made := _parser(parser), made.parse(within), name)
    sections = catalogue.with_examples(_parser(parser), sections) if example else sections
    wanted = features if isinstance(features, bool) else Style.of(format, False, features).features
    return "".join(display.WRITERS[format](sections, wanted))


def parse_all(
    parser: Parsing,
    sentences: Iterable[Input] | FilePath,
    n: int = 1,
    *,
    prefer: Prefer = None,
    rules: Iterable[Rules | str] | Rules | str = (),
    tokenized: bool = False,
    jobs: int = 1,
    timeout: float | None = None,
    memory: int | None = None,
) -> Iterator[Result]:
    """Parse in worker processes, and yield each sentence's result, with its `n` best derivations, in order.

    `sentences` may be the path of any file that `-i` reads. A sentence that fails, or takes more than
    `timeout` seconds or `memory` bytes, gets a result that says so.
    """
    from asptag.runs.pool import Pool
    from asptag.text.sentences import read

    limits = _limits(jobs, timeout, memory)
    checked = _rules(rules)
    chosen = prefer if prefer is None or isinstance(prefer, str) else list(prefer)
    work: Callable[[Input], list[Result]] = partial(_best, _parser(parser), n, chosen, checked, tokenized)
    rows = read(sentences) if isinstance(sentences, str | PathLike) else sentences

    def results() -> Iterator[Result]:
        with Pool(work, limits) as pool:
            for number, reply in enumerate((reply for reply in pool.run(rows) if reply.done), 1):
                (found,) = (
                    [failed(reply.row, Status.of(reply.error), str(reply.error))] if reply.error else reply
                )
                yield replace(found, number=number)

    return results()


def _best(
    parser: Parser, n: int, prefer: Prefer, rules: Sequence[Rules], tokenized: bool, sentence: Input
) -> list[Result]:
    result = parser.parse(sentence, tokenized).where(*rules).result(n, prefer, best=True)
    return [replace(result, derivations=list(result.derivations))]


def generate(
    parser: Parsing,
    sentence: str | Sequence[str] | None = None,
    *,
    rules: Iterable[Rules | str] | Rules | str = (),
    timeout: float | None = None,
    memory: int | None = None,
    **options: Any,
) -> Generation:
    """Return an iterator over sentences of a grammar. It also has `count()`, `results()` and `obstacle()`.

    `sentence` has blanks. `bag`, `meaning`, `like`, `n`, `all`, `length`, `seed`, `tree`, `prefer` and
    `tokenized` are the options of `asptag generate`.
    """
    from asptag.generation.generator import Generation
    from asptag.generation.query import Query

    query = Query(sentence, rules=_rules(rules), **options)
    return Generation(_parser(parser), query, _limits(1, timeout, memory))


def _rules(rules: Iterable[Rules | str] | Rules | str) -> tuple[Rules, ...]:
    from asptag.rules.rules import Rules

    given = [rules] if isinstance(rules, str | Rules) else rules
    return tuple(Rules(each) if isinstance(each, str) else each for each in given)


def why(
    parser: Parsing, sentence: str, *, tokenized: bool = False, timeout: float | None = 30
) -> Explanation:
    """Return why a sentence has no parse. It prints as `asptag why` does, and has the fields of its JSON."""
    from asptag.workbench.why.diagnosis import diagnose
    from asptag.workbench.why.report import Explanation

    return Explanation(**vars(diagnose(_parser(parser), sentence, tokenized, timeout)))


def check(grammar: Grammar | FilePath, start: str | None = None) -> list[Fault]:
    """Return the faults that `asptag check` finds in a grammar, the errors first."""
    from asptag.workbench.check import findings

    return findings.check(grammar if isinstance(grammar, Grammar) else load(grammar), start)


def diff(
    old: Parsing,
    new: Parsing,
    sentences: Iterable[str] | FilePath,
    *,
    prefer: Prefer = None,
    rules: Iterable[Rules | str] | Rules | str = (),
    tokenized: bool = False,
    jobs: int = 1,
    timeout: float | None = None,
) -> Comparison:
    """Return how the sentences' analyses differ under two grammars. It prints as `asptag diff` does."""
    from asptag.workbench.diff.comparison import compare_each
    from asptag.workbench.diff.report import Comparison

    parsers, rows, limits = (_parser(old), _parser(new)), _texts(sentences), _limits(jobs, timeout)
    return Comparison(tuple(compare_each(*parsers, rows, limits, tokenized, _rules(rules), prefer)))


def ambiguity(
    parser: Parsing,
    sentences: Iterable[str] | FilePath,
    *,
    prefer: Prefer = None,
    compare: Iterable[Prefer] = (),
    tokenized: bool = False,
) -> Ambiguity:
    """Return Kinyon's tables for some sentences, or for a suite. It prints as `asptag ambiguity` does."""
    from asptag.rules.preferences import KINYON, preferences
    from asptag.workbench.ambiguity import Ambiguity, measure, with_readings

    report = Ambiguity([preferences(KINYON if each is None else each) for each in (prefer, *compare)])
    made = _parser(parser)
    meant = with_readings(sentences, None) if isinstance(sentences, str | PathLike) else None
    for sentence in _texts(sentences):
        report.add(measure(made.parse(sentence, tokenized), sentence, meant, report.orders))
    return report


def _texts(sentences: Iterable[str] | FilePath) -> list[str]:
    from asptag.text.sentences import texts

    return list(texts(sentences) if isinstance(sentences, str | PathLike) else sentences)


def _parser(given: Parsing) -> Parser:
    return given if isinstance(given, Parser) else Parser(given)


def learn(
    parser: Parsing,
    gold: FilePath | Iterable[FilePath],
    output: FilePath,
    *,
    jobs: int = 1,
    timeout: float | None = 10,
    **options: Any,
) -> LearningReport:
    """Learn a ranking from treebanks or suites, and write it to `output`. The report can be printed.

    `sentences`, `longest` and `encoding` are the options of `asptag learn`.
    """
    from asptag.learning.ranking import training

    return training.learn(parser, gold, output, limits=_limits(jobs, timeout), **options)


def evaluate(
    parser: Parsing,
    gold: FilePath | Iterable[FilePath],
    *,
    jobs: int = 1,
    timeout: float | None = None,
    **options: Any,
) -> Scores:
    """Score a grammar or a model against a treebank. The result has `percentages()`, and can be printed.

    `prefer`, `gold_supertags`, `tokens`, `roots` and `encoding` are the options of `asptag evaluate`.
    """
    from asptag.learning.scoring import evaluation

    return evaluation.evaluate(parser, gold, limits=_limits(jobs, timeout), **options)


def _limits(jobs: int, timeout: float | None, memory: int | None = None) -> Limits:
    if jobs < 1 or (timeout is not None and timeout <= 0):
        raise AsptagError("jobs must be at least 1, and timeout above 0")
    return Limits(jobs, timeout, memory)
