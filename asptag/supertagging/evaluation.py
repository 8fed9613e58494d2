"""Score a trained model against a treebank."""

from __future__ import annotations

import operator
import time
from collections import Counter
from collections.abc import Sequence
from dataclasses import astuple, dataclass

from asptag.errors import AsptagError, LimitError
from asptag.forest import Forest
from asptag.formats import penn
from asptag.formats.treebank_sentence import Phrase
from asptag.grammar.dependencies import dependencies
from asptag.grammar.derivation import Derivation
from asptag.grammar.grammar import Grammar
from asptag.parser import Parser
from asptag.progress import Progress
from asptag.runs.killable import OutOfTime, dealt
from asptag.supertagging import constituents
from asptag.supertagging.lattices import Supertagger, supertagger_of
from asptag.supertagging.supertags import Sentence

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
    gold_brackets: int = 0
    found_brackets: int = 0
    matched_brackets: int = 0
    seconds: float = 0
    """Processor time, from the words to the best derivations."""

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
        return {name: 100 * part / whole if whole else 0 for name, (part, whole) in shares.items()}

    @property
    def speed(self) -> float:
        return self.sentences / max(self.seconds, 1e-6)


def evaluate(
    grammar: Grammar,
    gold: Sequence[Sentence],
    gold_supertags: bool = False,
    timeout: float | None = None,
    jobs: int = 1,
) -> Scores:
    """The parser is given each sentence's words, and with `gold_supertags` their supertags: nothing else."""
    supertagger, parser = supertagger_of(grammar), Parser(grammar)

    def parse(sentence: Sentence) -> Forest:
        if not gold_supertags:
            return parser.parse(sentence.words)
        supertags = [use.supertag for use in sentence.uses]
        return parser.parse_lattices(
            sentence.words, supertagger.gold_lattices(sentence.words, supertags) if supertags else ()
        )

    def scored(sentence: Sentence, best: Derivation | None, scores: Scores) -> Scores:
        _score_words(scores, sentence, best, supertagger)
        if sentence.phrase:
            _score_brackets(scores, sentence.phrase, best)
        return scores

    def attempt(sentence: Sentence) -> Scores:
        began = time.process_time()
        forest = parse(sentence)
        best = forest.best()
        parsed = int(best is not None and not forest.partial)
        return scored(sentence, best, Scores(parsed=parsed, seconds=time.process_time() - began))

    total = Scores()
    with Progress(len(gold)) as progress:
        for sentence, result in zip(gold, dealt(attempt, gold, timeout, jobs), strict=True):
            if isinstance(result, LimitError):
                spent = timeout if timeout and isinstance(result, OutOfTime) else 0
                result = scored(sentence, None, Scores(limited=1, seconds=spent))
            elif isinstance(result, AsptagError):
                raise result
            total = Scores(*map(operator.add, astuple(total), astuple(result)))
            progress.advance()
    return total


def _score_words(scores: Scores, gold: Sentence, best: Derivation | None, supertagger: Supertagger) -> None:
    scores.sentences += 1
    scores.tokens += len(gold.words)
    for index, word in enumerate(dependencies(best) if best else ()):
        if word.head == gold.heads[index]:
            scores.heads += 1
            scores.labelled_heads += word.relation.lower() == gold.relations[index].lower()
        if gold.uses:
            supertag = gold.uses[index].supertag
            scores.tags += word.node.anchored.tag == supertag.part_of_speech
            scores.supertags += supertagger.supertag(word.node.anchored) == supertag


def _score_brackets(scores: Scores, gold: Phrase, best: Derivation | None) -> None:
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
