"""Score a trained model against a treebank."""

from __future__ import annotations

import operator
import os
import time
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import astuple, dataclass
from functools import partial

from asptag.errors import AsptagError, LimitError, Source
from asptag.files import FilePath, several
from asptag.grammar.dependencies import dependencies
from asptag.grammar.derivation import BareDerivation
from asptag.grammar.grammar import Grammar
from asptag.models.supertagger.lattices import ModelTagger, supertagger_of
from asptag.parser import Parser
from asptag.progress import Progress
from asptag.runs.limits import Limits, OutOfTime
from asptag.runs.pool import each
from asptag.treebanks import constituents, extraction, penn
from asptag.treebanks.heads import HeadRules
from asptag.treebanks.sentence import Phrase
from asptag.treebanks.supertags import Sentence

# evalb's usual parameters.
_UNSCORED = frozenset({",", ":", "``", "''", "."})
_ALIKE = {"PRT": "ADVP"}


@dataclass
class Scores:
    sentences: int = 0
    parsed: int = 0
    """In full, not as fragments."""
    limited: int = 0
    """Those that a limit stopped."""
    tokens: int = 0
    tags: int = 0
    supertags: int = 0
    heads: int = 0
    labelled_heads: int = 0
    universal_heads: int = 0
    """With the right relation, its subtype aside. This is the LAS of the CoNLL 2018 shared task."""
    gold_brackets: int = 0
    found_brackets: int = 0
    matched_brackets: int = 0
    seconds: float = 0
    """Processor time, from the words to the best derivations."""
    notices: tuple[str, ...] = ()
    """About the sentences that were left out."""

    def __str__(self) -> str:
        """The report of `asptag evaluate`."""
        lines = [f"sentences {self.sentences}", f"tokens {self.tokens}"]
        lines += [f"{name} {percentage:.1f}" for name, percentage in self.percentages().items()]
        return "\n".join([*lines, f"speed {self.speed:.1f} sentences/s"])

    def percentages(self) -> dict[str, float]:
        shares = {
            "coverage": (self.parsed, self.sentences),
            "POS": (self.tags, self.tokens),
            "supertags": (self.supertags, self.tokens),
            "UAS": (self.heads, self.tokens),
            "LAS": (self.labelled_heads, self.tokens),
        }
        if self.gold_brackets:
            shares["bracket-precision"] = self.matched_brackets, self.found_brackets
            shares["bracket-recall"] = self.matched_brackets, self.gold_brackets
            shares["bracket-F1"] = 2 * self.matched_brackets, self.found_brackets + self.gold_brackets
        else:
            shares["LAS-CoNLL18"] = self.universal_heads, self.tokens
        return {name: 100 * part / whole if whole else 0 for name, (part, whole) in shares.items()}

    @property
    def speed(self) -> float:
        return self.sentences / max(self.seconds, 1e-6)


def evaluate(
    grammar: Grammar,
    gold: FilePath | Iterable[FilePath],
    *,
    gold_supertags: bool = False,
    encoding: str | None = None,
    limits: Limits = Limits(),  # noqa: B008
    wanted: Callable[[Sequence[str], Phrase | None], bool] = lambda words, phrase: True,
) -> Scores:
    """Score a model on one treebank or several. The parser is given the words, or the supertags too.

    Only the sentences that are `wanted` are scored.
    """
    rules, sentences, notices = supertagger_of(grammar).model.head_rules, [], []
    for path in several(gold):
        found = extraction.read(path, encoding, HeadRules(rules or ""))
        if (rules is None) != (found[0].phrase is None):
            kind = "CoNLL-U" if rules is None else "bracketed trees"
            fault = f"the model was trained on {kind}, and must be scored on the same"
            raise AsptagError(fault, Source(os.fspath(path)))
        found = [sentence for sentence in found if wanted(sentence.words, sentence.phrase)]
        headless = [sentence for sentence in found if max(sentence.heads, default=-1) < 0]
        if len(headless) == len(found):
            fault = "no sentence has heads to score against" if found else "no sentence is of those chosen"
            raise AsptagError(fault, Source(os.fspath(path)))
        notices += [f"{sentence.source}: not scored: {sentence.fault}" for sentence in headless]
        sentences += [sentence for sentence in found if sentence not in headless]
    scores = scored(grammar, sentences, gold_supertags, limits)
    scores.notices = tuple(notices)
    return scores


def scored(grammar: Grammar, gold: Sequence[Sentence], gold_supertags: bool, limits: Limits) -> Scores:
    total, results = Scores(), each(partial(_attempt, Parser(grammar), gold_supertags), gold, limits)
    with Progress(len(gold)) as progress:
        for sentence, result in zip(gold, results, strict=True):
            if isinstance(result, LimitError):
                spent = limits.timeout if limits.timeout and isinstance(result, OutOfTime) else 0
                result = _compared(grammar, sentence, None, Scores(limited=1, seconds=spent))
            elif isinstance(result, AsptagError):
                raise result
            total = Scores(*map(operator.add, astuple(total), astuple(result)))
            progress.advance()
    return total


def _attempt(parser: Parser, gold_supertags: bool, sentence: Sentence) -> Scores:
    began, words = time.process_time(), sentence.words
    if gold_supertags:
        supertags = [use.supertag for use in sentence.uses]
        lattices = supertagger_of(parser.grammar).gold_lattices(words, supertags) if supertags else ()
        forest = parser.parse_lattices(words, lattices)
    else:
        forest = parser.parse(words)
    best = forest.best()
    scores = Scores(parsed=int(best is not None and not forest.partial), seconds=time.process_time() - began)
    return _compared(parser.grammar, sentence, best, scores)


def _compared(grammar: Grammar, gold: Sentence, best: BareDerivation | None, scores: Scores) -> Scores:
    _score_words(scores, gold, best, supertagger_of(grammar))
    if gold.phrase:
        _score_brackets(scores, gold.phrase, best)
    return scores


def _score_words(
    scores: Scores, gold: Sentence, best: BareDerivation | None, supertagger: ModelTagger
) -> None:
    scores.sentences += 1
    scores.tokens += len(gold.words)
    for index, word in enumerate(dependencies(best) if best else ()):
        if word.head == gold.heads[index]:
            scores.heads += 1
            found, wanted = word.relation.lower(), gold.relations[index].lower()
            scores.labelled_heads += found == wanted
            scores.universal_heads += found.partition(":")[0] == wanted.partition(":")[0]
        if gold.uses:
            supertag = gold.uses[index].supertag
            scores.tags += word.node.anchored.tag == supertag.part_of_speech
            scores.supertags += supertagger.supertag(word.node.anchored) == supertag


def _score_brackets(scores: Scores, gold: Phrase, best: BareDerivation | None) -> None:
    scored = [tag not in _UNSCORED for tag in _tags(gold)]
    wanted = brackets(gold, scored)
    found = brackets(constituents.rebuilt(best), scored) if best else Counter()
    scores.gold_brackets += wanted.total()
    scores.found_brackets += found.total()
    scores.matched_brackets += (wanted & found).total()


def _tags(phrase: Phrase) -> list[str]:
    if penn.is_preterminal(phrase):
        return [phrase.label] * len(penn.words(phrase))
    return [tag for child in phrase.children for tag in _tags(child)]


def brackets(root: Phrase, scored: Sequence[bool]) -> Counter[tuple[str, int, int]]:
    """The category and span of each phrase below the root that has a scored word."""
    found: Counter[tuple[str, int, int]] = Counter()

    def walk(phrase: Phrase, start: int) -> int:
        if penn.is_preterminal(phrase):
            return start + len(penn.words(phrase))
        end = start
        for child in phrase.children:
            end = walk(child, end)
        if phrase is not root and any(scored[start:end]):
            category = penn.split(phrase.label)[0]
            found[_ALIKE.get(category, category), sum(scored[:start]), sum(scored[:end])] += 1
        return end

    walk(root, 0)
    return found
