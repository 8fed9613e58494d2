"""Extracting supertags from a treebank. A derivation is kept only if it rebuilds its sentence."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from asptag import limits
from asptag.errors import GrammarError
from asptag.grammar.derived import derived_tree
from asptag.grammar.trees import Kind, Tree
from asptag.treebanks import constituents, dependencies
from asptag.treebanks.heads import HeadRules
from asptag.treebanks.sentence import TreebankSentence
from asptag.treebanks.supertags import Sentence, Supertag, derivation_of

_Trees = dict[Supertag, tuple[Supertag, Tree]]


def extracted(sentences: Iterable[TreebankSentence], rules: HeadRules | None = None) -> list[Sentence]:
    """Return every sentence with its supertags, or with the reason why it has none."""
    trees: _Trees = {}
    rules = rules or HeadRules()
    found = (
        constituents.extract(each.phrase, rules, each.source) if each.phrase else dependencies.extract(each)
        for each in sentences
    )
    return [_checked(sentence, trees) for sentence in found]


def _checked(sentence: Sentence, trees: _Trees) -> Sentence:
    fault = sentence.fault or _fault(sentence, trees)
    if fault:
        return replace(sentence, uses=(), fault=fault)
    # Equal supertags become one object, which saves memory and makes comparing them quick.
    return replace(
        sentence, uses=tuple(use._replace(supertag=trees[use.supertag][0]) for use in sentence.uses)
    )


def _fault(sentence: Sentence, trees: _Trees) -> str:
    if len(sentence.words) > limits.SENTENCE_LENGTH:
        return f"it is longer than the limit of {limits.SENTENCE_LENGTH} words"
    supertags = [use.supertag for use in sentence.uses]
    try:
        own = [(trees.get(each) or trees.setdefault(each, (each, each.tree(""))))[1] for each in supertags]
    except GrammarError:
        return "one of its elementary trees is past the limits on depth and size"
    derivation = derivation_of(sentence.words, sentence.uses, own)
    positions = [node.anchored.position for node in derivation.tree.walk()]
    leaves = (node for node in derived_tree(derivation).walk() if node.kind is Kind.WORD)
    in_order = [positions[leaf.origins[0][0]] for leaf in leaves] == list(range(1, len(own) + 1))
    if not in_order or (sentence.phrase and constituents.rebuilt(derivation, supertags) != sentence.phrase):
        return "its derivation does not rebuild it"
    return ""
