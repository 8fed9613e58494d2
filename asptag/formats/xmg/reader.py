"""Reading an XMG grammar's files, and linking what they hold."""

from __future__ import annotations

import os
from dataclasses import replace
from pathlib import Path as File
from typing import NamedTuple

from asptag import collector
from asptag.errors import GrammarError, Source
from asptag.files import FilePath
from asptag.formats.structures import fresh
from asptag.formats.xmg import handwritten, hierarchy, leaves, lexicon
from asptag.formats.xmg.elements import RULES, Document, Element
from asptag.formats.xmg.features import Interner, resolve_references
from asptag.formats.xmg.folder import FILES, FLAGS, Folder, is_handwritten, is_source
from asptag.formats.xmg.inputs import Inputs
from asptag.formats.xmg.leaves import ANY
from asptag.formats.xmg.trees import (
    ONLY_TOP,
    for_each_word,
    with_any_category,
    with_category_features,
    with_nodes,
    without_category,
)
from asptag.grammar.equations import Address, Equation, Path, Side
from asptag.grammar.grammar import Grammar
from asptag.grammar.lexicon import Analysis, Entry
from asptag.grammar.meaningful import used_types, with_semantics, without_semantics
from asptag.grammar.trees import CATEGORY_FEATURE, Kind, Node, Tree

_CONTENT = ("root", "equations", "head", "sister", "meaning")


def load(
    path: FilePath,
    *,
    encoding: str | None = None,
    lemmas: FilePath | None = None,
    morphs: FilePath | None = None,
    frames: FilePath | None = None,
    types: FilePath | None = None,
    bare_leaves: str | None = None,
    semantics: bool = True,
    as_published: bool = False,
    dialect: str | None = None,
    jobs: int = 1,
) -> Grammar:
    """Read a folder, or a grammar file. The other files, unless they are named, are looked for beside it.

    Each file may be XML or a metagrammar, which `dialect` and `jobs` are for. `bare_leaves` is "slots" or
    "gaps", for the leaves of type `std` or `nadj`. With `as_published`, labels are read literally.
    """
    if bare_leaves not in (None, "slots", "gaps"):
        raise GrammarError(f"bare leaves are 'slots' or 'gaps', not '{bare_leaves}'")
    folder = Folder(File(path) if os.path.isdir(path) else File(path).parent, encoding)
    if (file := folder.find("grammar") if os.path.isdir(path) else File(path)) is None:
        fault = "this folder has no grammar.xml or .mg file of trees; name its files with -g, -l and -m"
        raise GrammarError(fault, Source(os.fspath(path)))
    inputs = Inputs(encoding, semantics, dialect, jobs)
    reader = _Reader(inputs, bare_leaves or ("slots" if as_published else None), as_published)
    # Elements form no cycles, and looking for some among so many costs a sixth of the time.
    with collector.paused():
        reader.read_trees(file)
    anchored = any(tree.anchors for tree in reader.trees.values())
    for given, kind in ((lemmas, "lemmas"), (morphs, "morphs")):
        if found := given or (anchored and folder.find(kind, file)):
            reader.read_lexicon(File(found), kind)
        elif anchored:
            wanted = f"file of {kind}" if is_source(file) else FILES[kind]
            lack = f"there is no {wanted} beside {file}, so no word has a tree"
            reader.notices.append(f"{lack}; name the file with {FLAGS[kind]}")
    if reader.senses:
        reader.read_frames(File(frames) if frames else folder.find("frames", file, reader.has_classes))
    elif frames and semantics:
        reader.notices.append(f"no lemma names a class, so the frames of {os.fspath(frames)} are not used")
    grammar = with_semantics(reader.grammar(file))
    if semantics and (types or (grammar.semantics and grammar.semantics.frames)):
        declared = any(each.program.types for each in inputs.metagrammars.values())
        found = types or (None if declared else folder.find("types", file))
        grammar = reader.with_types(grammar, File(found) if found else None)
    elif grammar.semantics and not grammar.semantics.flat:
        grammar = without_semantics(grammar)  # Lemmas name classes, but nothing has a meaning.
    read = [*inputs.files, *[folder.path] * folder.searched]
    return inputs.complete(replace(grammar, files=tuple(dict.fromkeys(map(os.path.abspath, read)))))


class _Leaves(NamedTuple):
    """The leaves of a tree that are still undecided: `bare` and `open_words` of `EntryFindings`."""

    bare: dict[Address, str]
    words: dict[Address, tuple[str, ...]]


class _Reader:
    def __init__(self, inputs: Inputs, bare_leaves: str | None, literal: bool) -> None:
        self.inputs, self.bare_leaves, self.literal = inputs, bare_leaves, literal
        self.encoding, self.semantics, self.pool = inputs.encoding, inputs.semantics, Interner()
        self.trees: dict[str, Tree] = {}
        self.families: dict[str, dict[str, None]] = {}
        self.entries: list[Entry] = []
        self.senses: dict[int, lexicon.Sense] = {}
        """What each entry says of its meaning, by the entry's number."""
        self.forms: dict[str, tuple[Analysis, ...]] = {}
        self.notices: list[str] = []
        self.oddities: list[tuple[Source | None, str]] = []
        self.differences: list[tuple[Source | None, str]] = []
        self.leaves: dict[str, _Leaves] = {}
        self.speaks_of_categories = self.marks_slots = False

    def read_trees(self, file: File) -> None:
        for found, trace in self.inputs.trees(file, self.pool, self.bare_leaves == "slots", self.literal):
            tree = found.tree
            self.oddities += found.oddities
            self.differences += found.differences
            self.speaks_of_categories |= found.has_own_category
            self.marks_slots |= found.marks_slots
            names = [self._add(variant) for variant in for_each_word(tree)] if tree else []
            if found.ill_formed and not self.notices:
                self.notices.append("{}: {}".format(*found.oddities[-1]))
            if trace:
                self.inputs.metagrammar(file).record.traces.update(dict.fromkeys(names, trace))
            if found.bare or found.open_words:
                self.leaves.update(dict.fromkeys(names, _Leaves(found.bare, found.open_words)))
            if tree and tree.anchors and tree.head is None:
                self.oddities.append(
                    (tree.source, f"tree '{tree.name}' has coanchors, but no anchor for a lemma")
                )
                names = []
            for family in found.families:
                self.families.setdefault(family, {}).update(dict.fromkeys(names))
        if is_source(file):  # Even with no trees it loads, so that `check` and `show` can say why.
            for family in self.inputs.metagrammar(file).program.valued:
                self.families.setdefault(family, {})
        elif not self.trees:
            why = self.inputs.misplaced(file, "grammar") or "".join(
                f"; {at}: {text}" for at, text in self.oddities[:1]
            )
            raise GrammarError(f"the grammar has no trees{why}", Source(str(file)))

    def _add(self, tree: Tree) -> str:
        """Keep a tree, and give its name. A repeated entry is one tree, maybe in several families."""
        name, number = tree.name, 1
        while other := self.trees.get(name):
            if all(getattr(other, part) == getattr(tree, part) for part in _CONTENT):
                return name
            number += 1
            name = f"{tree.name}~{number}"
        if number > 1:
            self.oddities.append((tree.source, f"another tree is named '{tree.name}'; this one is '{name}'"))
        self.trees[name] = replace(tree, name=name) if number > 1 else tree
        return name

    def read_lexicon(self, file: File, kind: str) -> None:
        if is_handwritten(file, self.encoding):
            self.inputs.files.append(file)
            records = (handwritten.lemmas if kind == "lemmas" else handwritten.morphs)(
                str(file), self.encoding
            )
        else:
            records = self.inputs.records(file, kind, kind[:-1])
        if kind == "morphs":
            for morph in records:
                form = morph.need("lex")
                self.forms[form] = (*self.forms.get(form, ()), *lexicon.analyses(morph, self.pool))
                if any(each.first("fs", "ctype") for each in morph.all("lemmaref")):
                    self.oddities.append((morph.source, f"the types of the form '{form}' are left out"))
            return
        old_name = not any(n.name == "anc" for tree in self.trees.values() for n in tree.nodes.values())
        reader = lexicon.LemmaReader(self.pool, old_name)
        for entry, sense in (pair for lemma in records for pair in reader.entries(lemma)):
            if (family := entry.families[0]) not in self.families and family in self.trees:
                self.families[family] = {family: None}
            if sense and self.semantics:
                self.senses[len(self.entries)] = sense
            self.entries.append(entry)
        self.differences += reader.differences

    def has_classes(self, file: File) -> bool:
        """Whether a frame file has a class that the lemmas name."""
        named = {each.get("name") for sense in self.senses.values() for each in sense.classes}
        if is_source(file):
            return not named.isdisjoint(
                Inputs(self.encoding, dialect=self.inputs.dialect).metagrammar(file).program.valued
            )
        return any(
            family.content() in named for family in Document(str(file), self.encoding).records("family")
        )

    def read_frames(self, file: File | None) -> None:
        """Give the entries their meanings. One whose class has several frames becomes as many entries."""
        frames: dict[str, list[Element]] = {}
        names: set[str] = set()
        for entry in self.inputs.records(file, "frames", "entry") if file else ():
            resolve_references(entry)
            families = [family.content() for family in entry.all("family")]
            entry.attributes["name"] = fresh(entry.get("name") or "+".join(families) or "frame", names, "~")
            names.add(entry.get("name"))
            for family in families:
                frames.setdefault(family, []).append(entry)
        if file and not frames:
            raise GrammarError(
                "this file has no frames" + self.inputs.misplaced(file, "frames"), Source(str(file))
            )
        entries, self.entries = self.entries, []
        for number, each in enumerate(entries):
            sense = self.senses.get(number)
            meanings = sense.meanings(frames, self.pool) if sense else [None]
            self.entries += [replace(each, meaning=meaning) if meaning else each for meaning in meanings]
            for named in sense.classes if sense and file else ():
                if named.get("name") and named.get("name") not in frames and not named.first("args", "f"):
                    fault = f"lemma '{each.lemma}' names a class '{named.get('name')}' that has no frame"
                    self.oddities.append((named.source, fault))

    def with_types(self, grammar: Grammar, file: File | None) -> Grammar:
        programs = [each.program for each in self.inputs.metagrammars.values()]
        programs = [self.inputs.metagrammar(file).program] if file and is_source(file) else programs
        if (file is None or is_source(file)) and (named := {t for each in programs for t in each.types}):
            own = dict.fromkeys(rule for each in programs for rule in each.rules)
            return with_semantics(grammar, named | used_types(grammar), own)
        if file is None or is_source(file):
            lack = "no type hierarchy was found, so all types are compatible; name its file with --types"
            return replace(grammar, notices=(*grammar.notices, *[lack] * bool(used_types(grammar))))
        with collector.paused():
            types, rules = hierarchy.read(self.inputs.records(file, "types", "entry", *RULES))
        claims = (claim for rule in rules for claim in (*rule.conditions, *(rule.consequences or ())))
        # Rules do not declare types, so if the file has no list of sets, every type in use is declared.
        return with_semantics(
            grammar, types or {*used_types(grammar), *(c.type for c in claims)} - {""}, rules
        )

    def grammar(self, file: File) -> Grammar:
        self._words_from_equations()
        self._coanchor_slots()
        self._gaps(self.bare_leaves)
        self._open_categories()
        self._slot_bottoms()
        gaps = [_counted(len(self.oddities), "odd entry", "odd entries", ""), *self._dangling()]
        if any(gaps):
            self.notices.append(f"the grammar has {', '.join(filter(None, gaps))}; `asptag check` lists them")
        return Grammar(
            file.resolve().parent.name if file.name in (FILES["grammar"], "grammar.mg") else file.stem,
            self.trees,
            {family: tuple(members) for family, members in self.families.items()},
            self.forms,
            tuple(self.entries),
            start=self.inputs.start,
            notices=tuple(self.notices),
            oddities=(*self.oddities, *self.differences),
        )

    def _words_from_equations(self) -> None:
        """An entry that gives leaves their words gets a family of its own, with copies of those trees."""
        made: dict[object, str] = {}
        worded = {name: each.words for name, each in self.leaves.items() if each.words}
        for number, entry in enumerate(self.entries if worded else ()):
            family = entry.families[0]
            if not entry.equations or worded.keys().isdisjoint(self.families.get(family, ())):
                continue
            if (family, entry.equations) not in made:
                members, words = dict[str, None](), dict[str, None]()
                for name in self.families[family]:
                    tree = self.trees[name]
                    new = leaves.words_from(entry, tree, worded[name]) if name in worded else {}
                    fixed = [node.category for node in new.values() if not node.alternatives]
                    copy = replace(leaves.with_nodes_at(tree, new), name="+".join([name, *fixed]))
                    for each in map(self._add, for_each_word(copy) if new else [tree]):
                        members[each] = None
                        self.leaves.update({each: self.leaves[name]} if new else {})
                    words.update(dict.fromkeys(word for node in new.values() for word in node.categories))
                name = "+".join([family, *words])
                name = (
                    name if self.families.get(name, members) == members else fresh(name, self.families, "~")
                )
                self.families[name], made[family, entry.equations] = members, name
            self.entries[number] = replace(entry, families=(made[family, entry.equations],))

    def _slot_bottoms(self) -> None:
        for entry in self.entries:
            for owner, side, _ in dict.fromkeys(
                equation.left._replace(features=()) for equation in entry.equations
            ):
                if side is Side.BOTTOM and isinstance(owner, str):
                    trees = (self.trees[name] for name in self.families.get(entry.families[0], ()))
                    if any(owner in t.names and t.nodes[t.names[owner]].kind is Kind.SLOT for t in trees):
                        what = f"lemma '{entry.lemma}' has an equation on the bot of the slot {owner}"
                        self.differences.append((entry.source, what + ONLY_TOP))

    def _gaps(self, chosen: str | None) -> None:
        """Make gaps of the bare leaves, or leave them slots."""
        bare = {
            name: {at: mark for at, mark in each.bare.items() if self.trees[name].nodes[at].kind is Kind.SLOT}
            for name, each in self.leaves.items()
        }
        marks = {mark for found in bare.values() for mark in found.values()}
        are_gaps = chosen == "gaps" if chosen else leaves.are_gaps(marks, self.marks_slots)
        if marks and not chosen:
            read, other = ("gaps", "slots") if are_gaps else ("slots", "gaps")
            what = f"leaves of type {' or '.join(sorted(marks))} are read as {read}"
            self.notices.append(f"{what}; --bare-leaves {other} overrules this")
        for name, found in bare.items():
            tree = self.trees[name]
            if are_gaps:
                new = {at: self.pool(leaves.gap(tree.nodes[at], mark)) for at, mark in found.items()}
                self.trees[name] = leaves.with_nodes_at(tree, new)
            elif any(tree.nodes[at].category == ANY for at in found):
                self.oddities.append((tree.source, without_category(name)))

    def _open_categories(self) -> None:
        """Resolve nodes that may have any category, and add `cat` as a feature if any equation mentions it.

        In XMG a category is a feature like any other. Here it becomes one only where that can matter.
        """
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
                    if tree.name in self.leaves:
                        self.leaves[added[-1][1]] = self.leaves[tree.name]
        for family, name in added:
            self.families[family][name] = None

    def _filled(self, tree: Tree, slots: set[str]) -> Tree:
        def fill(node: Node) -> Node:
            if node.name not in slots or node.kind is not Kind.SLOT:
                return node
            is_open = (
                tree.name in self.leaves and self.leaves[tree.name].bare.get(tree.names[node.name]) == "std"
            )
            return replace(node, kind=Kind.ANCHOR, admits=None if is_open else frozenset())

        return replace(with_nodes(tree, fill), name="+".join([tree.name, *sorted(slots)]))

    def _dangling(self) -> list[str]:
        """Record each unknown family and lemma as an oddity, and return a summary of each kind."""
        families: dict[str, None] = {}
        lemmas: dict[str, None] = {}
        for entry in self.entries:
            if (family := entry.families[0]) not in self.families:
                families[family] = None
                self.oddities.append(
                    (entry.source, f"lemma '{entry.lemma}' names an unknown family '{family}'")
                )
        known = {(entry.lemma, entry.anchors[0].word_class) for entry in self.entries}
        for form, analyses in self.forms.items() if known else ():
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
