"""The words that bring no tree to a sentence, and why."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from asptag.errors import Source
from asptag.grammar.anchored import Anchored
from asptag.grammar.grammar import Grammar
from asptag.grammar.lexicon import Analysis, Anchor, Entry
from asptag.grammar.trees import Tree
from asptag.selection.tokens import Token
from asptag.sources import Stages
from asptag.workbench.entries import as_default, entry_name, fills, fixed_words, lemma_name, misfit
from asptag.workbench.why.findings import WordFault

_REASONS = 4


def unknown(stages: Stages, tokens: Sequence[Token]) -> Iterator[WordFault]:
    for count, (position, token) in enumerate((i, t) for i, t in enumerate(tokens, 1) if not t.known):
        near = stages.tokenizer.dictionary.nearest(token) if count < 5 else []
        hint = f"; the nearest known {'are' if near[1:] else 'is'} {', '.join(near)}" if near else ""
        yield WordFault(str(token), position, f"'{token}' is not in the grammar{hint}")


def treeless(stages: Stages, tokens: Sequence[Token], selected: Sequence[Anchored]) -> Iterator[WordFault]:
    grammar = stages.grammar
    present = {token.fixed for token in tokens}
    needs = {tree: fixed_words(grammar, tree) for tree in {anchored.tree for anchored in selected}}
    usable = [anchored for anchored in selected if present.issuperset(needs[anchored.tree])]
    anchoring = {placed.position for anchored in usable for placed in anchored.anchors}
    fixed = {word for words in needs.values() for word in words}
    for position, token in enumerate(tokens, 1):
        if position not in anchoring and token.fixed not in fixed:
            for message, source in list(dict.fromkeys(_reasons(stages, tokens, token)))[:_REASONS]:
                yield WordFault(str(token), position, message, source)


def untypable(stages: Stages, tokens: Sequence[Token], selected: Sequence[Anchored]) -> Iterator[WordFault]:
    """Name the selected trees with a fixed word that looks like a symbol, such as t for a trace."""
    present = {token.fixed for token in tokens}  # Each word is told of once, and then added.
    for tree, position in dict.fromkeys((each.tree, each.position) for each in selected if each.position):
        for word in fixed_words(stages.grammar, tree):
            odd = (len(word) == 1 and word.isascii()) or not word[-1].isalnum()
            if (
                odd
                and word not in present
                and word not in stages.grammar.forms
                and any(map(str.isalpha, word))
            ):
                token = tokens[position - 1]
                present.add(word)
                yield WordFault(str(token), position, f"'{token}' {_needs(tree, [word])}", tree.source)


def _needs(tree: Tree, words: Sequence[str]) -> str:
    listed = " and ".join(f"'{word}'" for word in words)
    return (
        f"has the tree '{tree.name}', which needs the fixed word {listed}; "
        "a leaf with no mark is a word that the sentence must have"
    )


def _reasons(stages: Stages, tokens: Sequence[Token], token: Token) -> Iterator[tuple[str, Source | None]]:
    grammar = stages.grammar
    entries = [entry for entry in grammar.entries if any(fills(token, anchor) for anchor in entry.anchors)]
    for analysis in token.analyses:
        defaults = stages.selector.defaults(analysis.lemma, analysis.word_class)
        entries += map(as_default, defaults)
        if not defaults and not any(_is(analysis, anchor) for entry in entries for anchor in entry.anchors):
            lemma = lemma_name(analysis.lemma, analysis.word_class)
            yield (
                f"'{token}' is a form of the lemma {lemma}, which has no entry, and so no trees",
                analysis.source,
            )
    for entry in sorted(entries, key=lambda entry: len(entry.anchors)):
        yield f"'{token}' is in {entry_name(entry)}, which {_obstacle(grammar, entry, tokens)}", entry.source
    if token.fixed is not None:
        for tree in grammar.trees.values():
            if token.fixed in fixed_words(grammar, tree):
                yield (
                    f"'{token}' is a fixed word of the tree '{tree.name}', which no word here selects",
                    tree.source,
                )


def _obstacle(grammar: Grammar, entry: Entry, tokens: Sequence[Token]) -> str:
    if fault := misfit(grammar, entry):
        return fault
    absent = [a for a in entry.anchors if (a.lemma or a.forms) and not any(fills(t, a) for t in tokens)]
    if absent:
        names = (
            " or ".join(f"'{form}'" for form in a.forms) or lemma_name(a.lemma, a.word_class) for a in absent
        )
        return f"also needs {' and '.join(names)}"
    present = {token.fixed for token in tokens}
    lacking = {
        t: [w for w in fixed_words(grammar, t) if w not in present] for _, t in grammar.trees_of(entry)
    }
    if all(lacking.values()):
        return _needs(*min(lacking.items(), key=lambda pair: len(pair[1])))
    if len(entry.anchors) > 1:
        return "needs its words in the order of its trees' anchors"
    return "has no tree with the part of speech or the nodes that this form asks for"


def _is(analysis: Analysis, anchor: Anchor) -> bool:
    return not anchor.forms and (analysis.lemma, analysis.word_class) == (anchor.lemma, anchor.word_class)
