"""Finding an XMG grammar's three files, and linking what they hold."""

from __future__ import annotations

import os
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path as File

from asptag import collector
from asptag.errors import GrammarError, Source
from asptag.files import FilePath
from asptag.formats.xmg import lexicon
from asptag.formats.xmg.elements import Document, Element
from asptag.formats.xmg.features import Pool
from asptag.formats.xmg.trees import (
    ANY,
    EntryReader,
    for_each_word,
    with_any_category,
    with_category_features,
    with_nodes,
)
from asptag.grammar.equations import Equation, Path, Side
from asptag.grammar.grammar import Grammar
from asptag.grammar.lexicon import Analysis, Entry
from asptag.grammar.trees import CATEGORY_FEATURE, Kind, Node, Tree

FILES = {"grammar": "grammar.xml", "lemmas": "lemma.xml", "morphs": "morph.xml"}
"""The usual name of the file that holds each outer element."""


def load(
    path: FilePath,
    *,
    encoding: str | None = None,
    lemmas: FilePath | None = None,
    morphs: FilePath | None = None,
) -> Grammar:
    """Read a folder, or a grammar file. Lexicon files that are not named are looked for beside it."""
    file = File(path) / FILES["grammar"] if os.path.isdir(path) else File(path)
    if os.path.isdir(path) and not file.exists():
        fault = "this folder has no grammar.xml; name its files with -g GRAMMAR -l LEMMAS -m MORPHS"
        raise GrammarError(fault, Source(os.fspath(path)))
    reader = _Reader(encoding)
    # Elements form no cycles, and looking for some among so many costs a sixth of the time.
    with collector.paused():
        reader.read_trees(file)
    anchored = any(tree.anchors for tree in reader.trees.values())
    for given, outer, flag in ((lemmas, "lemmas", "-l"), (morphs, "morphs", "-m")):
        own = companion(file, outer)
        beside = own if own.exists() else file.with_name(FILES[outer])
        if anchored and not given and not beside.exists():
            fault = f"the trees have anchors, but there is no {beside.name} here; name the file with {flag}"
            raise GrammarError(fault, Source(str(file)))
        if given or anchored:
            reader.read_lexicon(File(given or beside), outer)
    return reader.grammar(file.resolve().parent.name if file.name == FILES["grammar"] else file.stem)


def companion(grammar: File, outer: str) -> File:
    """The lexicon file that goes with a grammar file: lemma.xml with grammar.xml, X.lemma.xml with X.xml."""
    prefix = "" if grammar.name == FILES["grammar"] else f"{grammar.stem}."
    return grammar.with_name(prefix + FILES[outer])


class _Reader:
    def __init__(self, encoding: str | None) -> None:
        self.encoding, self.pool = encoding, Pool()
        self.documents: list[Document] = []
        self.trees: dict[str, Tree] = {}
        self.families: dict[str, dict[str, None]] = {}
        self.entries: list[Entry] = []
        self.forms: dict[str, tuple[Analysis, ...]] = {}
        self.oddities: list[tuple[Source | None, str]] = []
        self.open_slots: dict[str, tuple[str, ...]] = {}
        self.speaks_of_categories = False

    def _records(self, file: File, outer: str, *tags: str) -> Iterator[Element]:
        document = Document(str(file), self.encoding)
        self.documents.append(document)
        yield from document.records(*tags)
        if outer not in document.outer_tags:
            found = "".join(f"; it has <{tag}>" for tag in sorted(document.outer_tags))
            raise GrammarError(f"expected an XMG file with a <{outer}> element{found}", Source(str(file)))

    def read_trees(self, file: File) -> None:
        for entry in self._records(file, "grammar", "entry", "mcset"):
            if entry.tag == "mcset":
                raise GrammarError(
                    "this is a set of trees; multi-component TAG is not supported", entry.source
                )
            reader = EntryReader(entry, self.pool)
            tree = reader.tree()
            self.oddities += reader.oddities
            self.speaks_of_categories |= reader.has_own_category
            names = [self._add(variant) for variant in for_each_word(tree)] if tree else []
            if reader.open_slots:
                self.open_slots.update(dict.fromkeys(names, self.pool(tuple(reader.open_slots))))
            if tree and tree.anchors and tree.head is None:
                self.oddities.append(
                    (tree.source, f"tree '{tree.name}' has coanchors, but no anchor for a lemma")
                )
                names = []
            for family in filter(None, (element.content() for element in entry.all("family"))):
                self.families.setdefault(family, {}).update(dict.fromkeys(names))
        if not self.trees:
            raise GrammarError("the grammar has no trees", Source(str(file)))

    def _add(self, tree: Tree) -> str:
        """Keep a tree, and give its name. A repeated entry is one tree, maybe in several families."""
        name, number = tree.name, 1
        while other := self.trees.get(name):
            if (other.root, other.equations, other.head) == (tree.root, tree.equations, tree.head):
                return name
            number += 1
            name = f"{tree.name}~{number}"
        if number > 1:
            self.oddities.append((tree.source, f"another tree is named '{tree.name}'; this one is '{name}'"))
        self.trees[name] = replace(tree, name=name) if number > 1 else tree
        return name

    def read_lexicon(self, file: File, outer: str) -> None:
        if outer == "lemmas":
            old_name = not any(n.name == "anc" for tree in self.trees.values() for n in tree.nodes.values())
            for lemma in self._records(file, outer, "lemma"):
                self.entries += lexicon.entries(lemma, self.pool, old_name)
        else:
            for morph in self._records(file, outer, "morph"):
                form = morph.need("lex")
                self.forms[form] = (*self.forms.get(form, ()), *lexicon.analyses(morph, self.pool))

    def grammar(self, name: str) -> Grammar:
        self._open_categories()
        self._coanchor_slots()
        notices = []
        if any(document.has_meaning for document in self.documents):
            notices.append("the grammar's frames and semantics are ignored")
        gaps = [_counted(len(self.oddities), "odd entry", "odd entries", ""), *self._dangling()]
        if any(gaps):
            notices.append(f"the grammar has {', '.join(filter(None, gaps))}; `asptag check` lists them")
        return Grammar(
            name,
            self.trees,
            {family: tuple(members) for family, members in self.families.items()},
            self.forms,
            tuple(self.entries),
            start=self.documents[0].start,
            notices=tuple(notices),
            oddities=tuple(self.oddities),
            files=tuple(os.path.abspath(document.path) for document in self.documents),
        )

    def _open_categories(self) -> None:
        """In XMG a category is a feature like any other. Make it one only where that can matter."""
        analyses = (analysis for readings in self.forms.values() for analysis in readings)
        lexical = [item.equations for item in self.entries] + [item.equations for item in analyses]
        spoken = self.speaks_of_categories or any(
            path.features == (CATEGORY_FEATURE,) and path.side is not Side.INTERFACE
            for equations in lexical
            for equation in equations
            for path in equation.paths()
        )
        nodes = (node for tree in self.trees.values() for node in tree.nodes.values())
        known = {c for node in nodes if node.kind not in (Kind.WORD, Kind.EMPTY) for c in node.categories}
        if ANY in known:
            categories = tuple(
                sorted(known - {ANY} | {entry.anchors[0].word_class for entry in self.entries})
            )
            self.trees = {name: with_any_category(t, categories or ("s",)) for name, t in self.trees.items()}
        if spoken:
            self.trees = {name: with_category_features(tree, self.pool) for name, tree in self.trees.items()}

        undecided = {n for n, t in self.trees.items() if t.head is not None and t.nodes[t.head].alternatives}
        families = {family for family, members in self.families.items() if undecided & members.keys()}
        for i, entry in enumerate(self.entries):
            if entry.families[0] in families:
                value = frozenset([entry.anchors[0].word_class])
                paths = (Path(None, side, (CATEGORY_FEATURE,)) for side in (Side.TOP, Side.BOTTOM))
                chosen = (Equation(path, value, entry.source) for path in paths)
                self.entries[i] = replace(entry, equations=(*entry.equations, *chosen))

    def _coanchor_slots(self) -> None:
        """A coanchor may name a slot. Its family then gains a copy of the tree, with an anchor there."""
        wanted = ((e.families[0], frozenset(a.node or "" for a in e.anchors[1:])) for e in self.entries)
        added = []
        for family, names in dict.fromkeys(pair for pair in wanted if pair[1]):
            for tree in (self.trees[name] for name in self.families.get(family, ())):
                slots = {n for n in names & tree.names.keys() if tree.nodes[tree.names[n]].kind is Kind.SLOT}
                if slots and tree.head is not None:
                    added.append((family, self._add(self._filled(tree, slots))))
        for family, name in added:
            self.families[family][name] = None

    def _filled(self, tree: Tree, slots: set[str]) -> Tree:
        def fill(node: Node) -> Node:
            if node.name not in slots or node.kind is not Kind.SLOT:
                return node
            is_open = node.name in self.open_slots.get(tree.name, ())
            return replace(node, kind=Kind.ANCHOR, admits=None if is_open else frozenset())

        return replace(with_nodes(tree, fill), name="+".join([tree.name, *sorted(slots)]))

    def _dangling(self) -> list[str]:
        """Record the names that lead nowhere, and sum them up."""
        families: dict[str, None] = {}
        lemmas: dict[str, None] = {}
        for entry in self.entries:
            if (family := entry.families[0]) not in self.families:
                families[family] = None
                self.oddities.append(
                    (entry.source, f"lemma '{entry.lemma}' names an unknown family '{family}'")
                )
        known = {(entry.lemma, entry.anchors[0].word_class) for entry in self.entries}
        for form, analyses in self.forms.items():
            for analysis in analyses:
                if (analysis.lemma, analysis.word_class) not in known:
                    lemmas[analysis.lemma] = None
                    fault = f"word '{form}' names an unknown lemma '{analysis.lemma}' ({analysis.word_class})"
                    self.oddities.append((analysis.source, fault))
        return [
            _counted(len(families), "unknown family", "unknown families", _some(list(families))),
            _counted(len(lemmas), "unknown lemma", "unknown lemmas", _some(list(lemmas))),
        ]


def _counted(number: int, one: str, many: str, examples: str) -> str:
    return f"{number} {one if number == 1 else many}{examples}" if number else ""


def _some(names: list[str]) -> str:
    return f" ({', '.join(names[:3])}{', ...' if names[3:] else ''})"
