"""What the first pass needs to know of a whole grammar. It is computed once, and cached."""

from __future__ import annotations

from dataclasses import dataclass

from asptag.grammar.grammar import Grammar
from asptag.grammar.lexicon import Entry
from asptag.grammar.trees import Kind
from asptag.selection.wordless import check_wordless
from asptag.unification.quick import likeliest_clash


@dataclass(frozen=True, eq=False)
class Index:
    entries: dict[str, tuple[int, ...]]
    """The numbers of the entries to look at when a word has this lemma or this form."""
    classes: dict[str, tuple[str, ...]]
    """For each lemma, the word classes in which it has an entry of its own."""
    fixed: frozenset[str]
    """The fixed words of the trees."""
    literal: frozenset[str]
    """The forms that entries ask for as they are."""
    tags: frozenset[str]
    """Whatever may follow the slash of `word/TAG`."""
    unanchored: dict[str, str | None]
    """The trees that need no entry, each with a family that has it."""
    categories: frozenset[str]
    """The categories of the initial trees' roots."""
    category_classes: dict[str, str]
    """Categories that a node leaves open form a class. This gives each member the class's name."""
    sister_categories: frozenset[str]
    selected: frozenset[str]
    """The trees that some node's selective adjunction names."""
    silent_fillers: bool
    """Whether a slot can be filled without a word."""
    quick_feature: str
    """The feature that the quick check tries first, or "" if there is none."""


def build_index(grammar: Grammar) -> Index:
    """Call this as `grammar.table(build_index)`."""
    trees = list(grammar.trees.values())
    nodes = [node for tree in trees for node in tree.nodes.values()]
    entries = [] if grammar.supertagger else list(grammar.entries)  # A model selects no entries.
    check_wordless(trees)

    by_word: dict[str, list[int]] = {}
    for number, word in enumerate(computational_anchors(entries)):
        by_word.setdefault(word, []).append(number)
    classes: dict[str, set[str]] = {}
    for entry in entries:
        own = (anchor.word_class for anchor in entry.anchors if anchor.lemma == entry.lemma)
        classes.setdefault(entry.lemma, set()).update(own)

    analyses = [] if grammar.supertagger else [each for found in grammar.forms.values() for each in found]
    analyses += [guess.analysis for guess in grammar.guesses]
    tags = {analysis.tag for analysis in analyses}
    if "" in tags or grammar.supertagger:
        tags |= {category for node in nodes if node.kind is Kind.ANCHOR for category in node.categories}
    initial = [tree for tree in trees if tree.foot is None and not tree.sister]
    fold = str.lower if grammar.lowercase_first_only else str
    family = {member: name for name, members in grammar.families.items() for member in members}
    return Index(
        entries={word: tuple(numbers) for word, numbers in by_word.items()},
        classes={lemma: tuple(sorted(found)) for lemma, found in classes.items()},
        fixed=frozenset(fold(node.category) for node in nodes if node.kind is Kind.WORD),
        literal=frozenset(form for entry in entries for anchor in entry.anchors for form in anchor.forms),
        tags=frozenset(tags - {""}),
        unanchored={tree.name: family.get(tree.name) for tree in trees if not tree.anchors},
        categories=frozenset(category for tree in initial for category in tree.root.categories),
        category_classes=_category_classes([node.categories for node in nodes if node.alternatives]),
        sister_categories=frozenset(c for tree in trees if tree.sister for c in tree.root.categories),
        selected=frozenset(name for node in nodes for name in node.admits or ()),
        silent_fillers=any(tree.lead is None for tree in initial),
        quick_feature=likeliest_clash(trees),
    )


def computational_anchors(entries: list[Entry]) -> list[str]:
    """Return for each entry the word under which it is indexed: one that it cannot do without."""
    from asptag.selection.lexicalization.approximation import (
        approximate,  # A cached grammar has no need of it.
    )
    from asptag.selection.lexicalization.rules import Problem, entry_rule

    return approximate(Problem([entry_rule(entry) for entry in entries])).anchors


def _category_classes(choices: list[tuple[str, ...]]) -> dict[str, str]:
    members: dict[str, frozenset[str]] = {}
    for choice in set(choices):
        merged = frozenset(choice).union(*(members.get(category, ()) for category in choice))
        members.update(dict.fromkeys(merged, merged))
    return {category: min(merged) for category, merged in members.items()}
