"""Writing any grammar as XMG's files."""

from __future__ import annotations

import os
from collections.abc import Iterable
from contextlib import ExitStack
from pathlib import Path as File
from typing import TextIO

from asptag import files
from asptag.errors import GrammarError, Source
from asptag.files import FilePath
from asptag.formats.structures import Losses, fresh
from asptag.formats.xmg import markup, meaning_markup, tulipa
from asptag.formats.xmg.folder import FILES, companion
from asptag.formats.xmg.lemmas import Lexicon
from asptag.formats.xmg.lowering import all_equations, lowered
from asptag.grammar.equations import Side
from asptag.grammar.grammar import Grammar
from asptag.grammar.trees import CATEGORY_FEATURE


def targets(path: FilePath) -> list[File]:
    """The files that may be written for a folder or for a name in .xml, in the order of `FILES`."""
    named = File(path).suffix.lower() == ".xml" and not os.path.isdir(path)
    grammar = File(path) if named else File(path) / FILES["grammar"]
    return [grammar, *(companion(grammar, kind) for kind in FILES if kind != "grammar")]


def dump(grammar: Grammar, path: FilePath) -> list[str]:
    """Write all the files, or none of them. Gives a warning for each kind of thing that XMG cannot hold."""
    losses = Losses()
    used = {name for equation in all_equations(grammar) for p in equation.paths() for name in p.features}
    trees, start = lowered(grammar, used, losses)
    if not trees:
        raise GrammarError("XMG can hold none of this grammar's trees")
    renamed = _renamings(grammar, used, losses)
    _unwritable(grammar, losses)

    lexicon = Lexicon(grammar, trees, renamed, losses)
    homes: dict[str, list[str]] = {name: [] for name in trees}
    for family, names in lexicon.families.items():
        for name in names:
            homes[name].append(family)
    # An entry has exactly one family, so a tree is written once for each, or gets one of its own.
    members = ((trees[n], family) for n in trees for family in homes[n] or [lexicon.family_of((n,), n)])
    entries = (
        line
        for tree, family in members
        for line in markup.entry(tree, family, lexicon.names[tree.name], renamed)
    )

    tulipa.add_differences(trees, lexicon.families, losses)

    paths = targets(path)
    try:
        paths[0].parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise GrammarError(
            f"cannot make this folder: {error.strerror}", Source(str(paths[0].parent))
        ) from None
    with ExitStack() as stack:
        streams = (stack.enter_context(files.replacing(file)) for file in paths[:3])
        _write(next(streams), ["grammar"], entries, start)
        _write(next(streams), ["mcgrammar", "lemmas"], lexicon.lemma_lines())
        _write(next(streams), ["mcgrammar", "morphs"], lexicon.morph_lines())
        if frames := [line for lines in lexicon.frames.classes.values() for line in lines]:
            _write(stack.enter_context(files.replacing(paths[3])), ["grammar"], frames)
        if grammar.semantics and grammar.semantics.frames:
            types = meaning_markup.hierarchy(grammar.semantics, losses)
            _write(stack.enter_context(files.replacing(paths[4])), ["type_info"], types)
    return losses.messages()


def _renamings(grammar: Grammar, used: set[str], losses: Losses) -> dict[str, str]:
    """Return the renaming of the feature `cat`, if it needs one.

    In XMG `cat` is a node's category. In asptag it is that only if some node has alternative categories.
    """
    about = [
        equation
        for equation in all_equations(grammar)
        if any(CATEGORY_FEATURE in p.features and p.side is not Side.INTERFACE for p in equation.paths())
    ]
    nodes = [node for tree in grammar.trees.values() for node in tree.nodes.values()]
    if about and not any(node.alternatives for node in nodes):
        name = fresh(CATEGORY_FEATURE, used)
        losses.add(f"in XMG the feature 'cat' is a node's category, so it is renamed '{name}'")
        return {CATEGORY_FEATURE: name}
    values = {atom for equation in about if isinstance(equation.right, frozenset) for atom in equation.right}
    if odd := values.difference(*(node.categories for node in nodes)):
        losses.add("in XMG the feature 'cat' is a node's category, so these values may clash", *sorted(odd))
    return {}


def _unwritable(grammar: Grammar, losses: Losses) -> None:
    if grammar.guesses:
        losses.add("XMG has no entries for unknown words, so only the listed words parse")
    if grammar.lowercase_first_only:
        losses.add("XMG has no rule for letter case, so any unknown word is tried in lower case")
    if grammar.first_word_in_both_cases:
        losses.add("XMG has no rule for a first word, so its lower-case twin is tried only if nothing parses")
    if grammar.supertagger:
        losses.add("XMG has no place for a trained model's supertagger and probabilities")


def _write(stream: TextIO, outer: list[str], lines: Iterable[str], start: str | None = None) -> None:
    stream.write('<?xml version="1.0" encoding="UTF-8"?>\n')
    if start and "?>" in start:
        raise GrammarError(f"XML cannot hold the start category {start!r}")
    if start:
        stream.write(f"<?asptag-start {start}?>\n")
    stream.write("".join(f"<{tag}>" for tag in outer) + "\n")
    stream.writelines(f"  {line}\n" for line in lines)
    stream.write("".join(f"</{tag}>" for tag in reversed(outer)) + "\n")
    stream.flush()  # A full disk must show before any of the files is replaced.
