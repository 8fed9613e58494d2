"""How the workbench speaks of entries, lemmas and places in files."""

from __future__ import annotations

import os
from dataclasses import replace

from asptag.errors import Source
from asptag.grammar.anchored import has_required_nodes
from asptag.grammar.grammar import Grammar
from asptag.grammar.lexicon import Anchor, Entry
from asptag.grammar.trees import Kind, Tree
from asptag.metagrammar.classes import Remark
from asptag.selection.selector import fixed_word
from asptag.selection.tokens import Token


def lemma_name(lemma: str, word_class: str) -> str:
    # The reader of .tag makes up classes that start with #, for words that are declared with their trees.
    return f"'{lemma}/{word_class}'" if word_class and not word_class.startswith("#") else f"'{lemma}'"


def entry_name(entry: Entry) -> str:
    first = entry.anchors[0]
    if not first.lemma and not first.forms:
        return f"the default entry for {first.word_class}"
    words = ("|".join(anchor.forms) or anchor.lemma for anchor in entry.anchors)
    return f"the entry '{' '.join(words)}'"


def as_default(entry: Entry) -> Entry:
    """Return a default entry with an empty lemma, in place of whatever placeholder its file had."""
    return replace(entry, anchors=(replace(entry.anchors[0], lemma=""), *entry.anchors[1:]))


def fills(token: Token, anchor: Anchor) -> bool:
    if anchor.forms:
        return token.text in anchor.forms or token.form in anchor.forms
    return any((each.lemma, each.word_class) == (anchor.lemma, anchor.word_class) for each in token.analyses)


def misfit(grammar: Grammar, entry: Entry) -> str | None:
    """Why an entry has no tree to anchor, features aside."""
    trees = [tree for _, tree in grammar.trees_of(entry)]
    if not trees:
        names = [*(f"'{name}'" for name in entry.trees), *(f"<{name}>" for name in entry.families)]
        return f"names only {', '.join(names)}, where there is no tree" if names else "names no tree"
    fitting = [tree for tree in trees if entry.places(tree)]
    if fitting:
        usable = any(has_required_nodes(entry.equations, tree) for tree in fitting)
        return None if usable else "requires a node that none of its trees has"
    if all(len(tree.anchors) != len(entry.anchors) for tree in trees):
        words, anchors = counted(len(entry.anchors), "word"), counted(len(trees[0].anchors), "anchor")
        return f"has {words}, but its tree '{trees[0].name}' has {anchors}"
    return f"has words whose names or categories do not match the anchors of '{trees[0].name}'"


def fixed_words(grammar: Grammar, tree: Tree) -> list[str]:
    """Return a tree's fixed words, spelled as in `Token.fixed`."""
    return [fixed_word(grammar, node.category) for node in tree.nodes.values() if node.kind is Kind.WORD]


def counted(number: int, noun: str, plural: str = "") -> str:
    return f"{number} {noun if number == 1 else plural or noun + 's'}"


def remarked(remark: Remark) -> str:
    return f"{place(remark.source)}: " * bool(remark.source) + remark.text


def place(source: Source | None) -> str:
    """`file:line`, from the current folder if the file is in it."""
    if source is None:
        return ""
    return str(Source(source.file.removeprefix(os.path.join(os.path.abspath("."), "")), source.line))
