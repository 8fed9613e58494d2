"""Scoring a trained model against a treebank of the kind that it was trained on."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence

from asptag.errors import AsptagError, Source
from asptag.forest import Forest
from asptag.grammar.dependencies import dependencies
from asptag.grammar.derivation import BareDerivation
from asptag.models.supertagger.lattices import supertagger_of
from asptag.parser import Parser
from asptag.treebanks import constituents, extraction, penn
from asptag.treebanks.heads import HeadRules
from asptag.treebanks.sentence import Phrase, TreebankSentence
from asptag.treebanks.supertags import Sentence

# evalb's usual parameters.
_UNSCORED = frozenset({",", ":", "``", "''", "."})
_ALIKE = {"PRT": "ADVP"}

_BY_TOKEN = {"POS": "tags", "supertags": "supertags", "UAS": "heads", "LAS": "labelled_heads"}
_OF_DEPENDENCIES = {"LAS-CoNLL18": ("universal_heads", "tokens")}
_OF_BRACKETS = {
    "bracket-precision": ("matched_brackets", "found_brackets"),
    "bracket-recall": ("matched_brackets", "gold_brackets"),
    "bracket-F1": ("twice_matched", "all_brackets"),
}


class ModelScorer:
    prefer = None

    def __init__(self, parser: Parser, gold_supertags: bool) -> None:
        self._parser, self._gold_supertags = parser, gold_supertags
        self._rules = supertagger_of(parser.grammar).model.head_rules
        self.measures = {name: (count, "tokens") for name, count in _BY_TOKEN.items()}
        self.measures |= _OF_DEPENDENCIES if self._rules is None else _OF_BRACKETS

    def golds(self, sentences: Sequence[TreebankSentence], notify: Callable[[str], object]) -> list[Sentence]:
        """Return the sentences that have heads, with their supertags, and give notice of the others."""
        if sentences and (self._rules is None) != (sentences[0].phrase is None):
            kind = "CoNLL-U" if self._rules is None else "bracketed trees"
            fault = f"the model was trained on {kind}, and must be scored on the same"
            raise AsptagError(fault, Source(sentences[0].source.file))
        golds = []
        for sentence in extraction.extracted(sentences, HeadRules(self._rules or "")):
            if max(sentence.heads, default=-1) < 0:
                notify(f"{sentence.source}: not scored: {sentence.fault}")
            else:
                golds.append(sentence)
        return golds

    def parse(self, gold: Sentence) -> Forest:
        if not self._gold_supertags:
            return self._parser.parse(gold.words)
        supertags = [use.supertag for use in gold.uses]
        lattices = (
            supertagger_of(self._parser.grammar).gold_lattices(gold.words, supertags) if supertags else ()
        )
        return self._parser.parse_lattices(gold.words, lattices)

    def compared(self, gold: Sentence, best: BareDerivation | None, full: bool) -> dict[str, int]:
        """Return one sentence's counts. `universal_heads` ignores relations' subtypes, as CoNLL 2018 did."""
        tagger = supertagger_of(self._parser.grammar)
        counts = dict.fromkeys([*_BY_TOKEN.values(), "universal_heads"], 0)
        for index, word in enumerate(dependencies(best) if best else ()):
            if word.head == gold.heads[index]:
                counts["heads"] += 1
                found, wanted = word.relation.lower(), gold.relations[index].lower()
                counts["labelled_heads"] += found == wanted
                counts["universal_heads"] += found.partition(":")[0] == wanted.partition(":")[0]
            if gold.uses:
                supertag = gold.uses[index].supertag
                counts["tags"] += word.node.anchored.tag == supertag.part_of_speech
                counts["supertags"] += tagger.supertag(word.node.anchored) == supertag
        counts |= _compared_brackets(gold.phrase, best) if gold.phrase else {}
        return counts | {"tokens": len(gold.words), "parsed": bool(best and full)}


def _compared_brackets(gold: Phrase, best: BareDerivation | None) -> dict[str, int]:
    scored = [tag not in _UNSCORED for tag in _tags(gold)]
    wanted = brackets(gold, scored)
    found = brackets(constituents.rebuilt(best), scored) if best else Counter()
    matched = (wanted & found).total()
    counts = {"gold_brackets": wanted.total(), "found_brackets": found.total(), "matched_brackets": matched}
    return counts | {"twice_matched": 2 * matched, "all_brackets": wanted.total() + found.total()}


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
