"""Writing any grammar as one `.tag` file."""

from __future__ import annotations

import io
import re
import warnings
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple, TextIO

from asptag import files
from asptag.files import FilePath
from asptag.formats.meanings import statement
from asptag.formats.structures import Losses, fresh
from asptag.formats.tag import notation
from asptag.formats.tag.declarations import OPTIONS
from asptag.formats.tag.notation import block, name
from asptag.grammar.equations import Equation, Side
from asptag.grammar.grammar import Grammar
from asptag.grammar.lexicon import Analysis, Anchor, Entry
from asptag.grammar.trees import Tree

_BUNDLE_USES = 20
"""Features that this many forms share are named once. It keeps a large lexicon short, and quick to read."""


def write(grammar: Grammar, stream: TextIO) -> list[str]:
    """Write the grammar. Return a warning for each kind of thing that the file does not hold."""
    losses = Losses()
    if grammar.supertagger:
        losses.add(".tag has no place for a trained model's supertagger and probabilities")
    lexicon = _LexiconWriter(grammar, losses)
    families = (
        block(f"family {name(family)}:", (name(tree) for tree in members if tree in grammar.trees))
        for family, members in grammar.families.items()
    )
    trees = ["\n\n".join(notation.tree(tree, grammar.trees) for tree in grammar.trees.values())]
    gap = ""
    for section in (
        _settings(grammar),
        notation.hierarchy(grammar.semantics) if grammar.semantics else (),
        trees,
        families,
        lexicon.bundles(),
        lexicon.words(),
        lexicon.fallbacks(),
    ):
        for number, declaration in enumerate(section):
            stream.write(f"{'' if number else gap}{declaration}\n")
            gap = "\n"
    return losses.messages()


def dumps(grammar: Grammar) -> str:
    """Return the file's text. Whatever `.tag` cannot hold is reported as a Python warning."""
    stream = io.StringIO()
    for message in write(grammar, stream):
        warnings.warn(message, stacklevel=3)
    return stream.getvalue()


def dump(grammar: Grammar, path: FilePath) -> None:
    with files.replacing(path) as stream:
        stream.write(dumps(grammar))


def _settings(grammar: Grammar) -> Iterator[str]:
    if grammar.start or grammar.start_equations:
        brackets, where = notation.constraints(grammar.start_equations, Side.TOP)
        yield _joined(
            "start",
            name(grammar.start) if grammar.start else "",
            brackets or "[]" * (not grammar.start),
            _where(where),
        )
    yield from (f"option {option}" for option in OPTIONS if getattr(grammar, option))


def _joined(*parts: str) -> str:
    return " ".join(filter(None, parts))


def _where(items: list[str]) -> str:
    return block("where", items) if items else ""


def _slashed(word: str, after: str) -> str:
    return f"{name(word)}/{name(after)}" if after else name(word)


class _Selection(NamedTuple):
    """What an entry says apart from its words."""

    marks: tuple[str, ...]
    targets: str
    brackets: str
    where: str


class _LexiconWriter:
    def __init__(self, grammar: Grammar, losses: Losses) -> None:
        self._grammar, self._losses = grammar, losses
        self._selections: dict[Entry, _Selection] = {}
        self._features: dict[tuple[Equation, ...], tuple[str, list[str]]] = {}
        self._paradigms: dict[tuple[str, str], list[tuple[str, str, str, str]]] = {}
        """For each lemma and class: its forms, each with its tag, brackets and `where` block."""
        for form, analyses in grammar.forms.items():
            for analysis in analyses:
                paradigm = self._paradigms.setdefault((analysis.lemma, analysis.word_class), [])
                paradigm.append((form, analysis.tag, *self._analysis(analysis)))
        self._bundles: dict[str, str] = {}

    def _analysis(self, analysis: Analysis) -> tuple[str, str]:
        if (found := self._features.get(analysis.equations)) is None:
            found = self._features[analysis.equations] = notation.constraints(analysis.equations, Side.BOTTOM)
        return found[0], _where(found[1])

    def bundles(self) -> Iterator[str]:
        uses = Counter(form[2] for paradigm in self._paradigms.values() for form in paradigm)
        taken: set[str] = set()
        for brackets, number in uses.most_common():
            if number >= _BUNDLE_USES and "," in brackets:
                values = dict.fromkeys(re.findall(r"=(\w+)", brackets))
                taken.add(bundle := fresh("_".join(list(values)[:4]) or "bundle", taken))
                self._bundles[brackets] = f"[{name(bundle)}]"
                yield f"features {name(bundle)}: {brackets}"

    def words(self) -> Iterator[str]:
        """Each lemma's forms, then its entries."""
        entries = list(self._grammar.entries)
        uses = Counter((anchor.lemma, anchor.word_class) for entry in entries for anchor in entry.anchors)
        unwritten = dict(self._paradigms)
        for entry in entries:
            key = (entry.lemma, entry.anchors[0].word_class)
            forms = unwritten.pop(key, [])
            # The reader gives each `word` and `lemma` a class of its own, such as #1.
            if re.fullmatch(r"#\d+", key[1]) and uses[key] == 1 and forms and not any(f[3] for f in forms):
                yield self._self_contained(entry, forms)
                continue
            if forms:
                yield self._forms(key, forms)
            yield self._entry("entry", entry, _slashed(*key))
        for key, forms in unwritten.items():
            yield self._forms(key, forms)

    def fallbacks(self) -> Iterator[str]:
        for default in self._grammar.defaults:
            yield self._entry("default", default, name(default.anchors[0].word_class))
        for guess in self._grammar.guesses:
            word = _slashed(guess.analysis.word_class, guess.analysis.tag)
            yield _joined(f"guess {guess.words}:", word, *self._analysis(guess.analysis))

    def _forms(self, key: tuple[str, str], forms: list[tuple[str, str, str, str]]) -> str:
        items = (
            _joined(_slashed(form, tag), self._bundles.get(own, own), where)
            for form, tag, own, where in forms
        )
        return block(f"forms {_slashed(*key)}", items)

    def _self_contained(self, entry: Entry, forms: list[tuple[str, str, str, str]]) -> str:
        form, tag, own, _ = forms[0]
        # With a meaning, a word's brackets are read as the entry's; otherwise as the form's.
        if len(forms) == 1 and form == entry.lemma and not (own if entry.meaning else entry.equations):
            return self._entry("word", entry, _slashed(form, tag), self._bundles.get(own, own))
        words = (
            f"  word {_slashed(form, tag)}{own and ': '}{self._bundles.get(own, own)}\n"
            for form, tag, own, _ in forms
        )
        return f"{self._entry('lemma', entry, name(entry.lemma))} {{\n{''.join(words)}}}"

    def _entry(self, keyword: str, entry: Entry, first: str, brackets: str = "") -> str:
        anchors = tuple(Anchor(node=anchor.node, category=anchor.category) for anchor in entry.anchors)
        shape = Entry(anchors, entry.trees, entry.families, entry.equations)
        if (said := self._selections.get(shape)) is None:
            said = self._selections[shape] = self._selection(shape)
        words = [
            (
                f"({'|'.join(map(notation.quoted, a.forms))})"
                if a.forms
                else _slashed(a.lemma, a.word_class)
                if i
                else first
            )
            + mark
            for i, (a, mark) in enumerate(zip(entry.anchors, said.marks, strict=True))
        ]
        weight = f"@weight({entry.weight})" if entry.weight else ""
        return _joined(
            keyword,
            " ".join(words) + ":",
            said.targets,
            brackets or said.brackets,
            weight,
            said.where,
            _means(entry),
        )

    def _selection(self, entry: Entry) -> _Selection:
        grammar = self._grammar
        unknown = [t for t in entry.trees if t not in grammar.trees]
        unknown += [f"<{family}>" for family in entry.families if family not in grammar.families]
        if unknown:
            self._losses.add("entries lose the trees and families that the grammar does not define", *unknown)
        targets = [name(tree) for tree in entry.trees if tree in grammar.trees]
        targets += [f"<{name(family)}>" for family in entry.families if family in grammar.families]

        trees = [tree for _, tree in grammar.trees_of(entry)]
        # The reader rejects an equation on a node that none of the entry's trees has.
        idle = [equation for equation in entry.equations if _is_idle(equation, trees)]
        if idle and trees:
            nodes = (str(p.owner) for e in idle for p in e.paths() if _is_idle(Equation(p, p), trees))
            self._losses.add("entries lose their equations on nodes that none of their trees has", *nodes)
        if any(equation.required for equation in idle):
            targets, idle = [], list(entry.equations)
        brackets, where = notation.constraints((e for e in entry.equations if e not in idle), Side.BOTTOM)
        marks = tuple(map(_marks, _plainest(entry, trees).anchors))
        return _Selection(marks, ", ".join(targets) or "()", brackets, _where(where))


def _means(entry: Entry) -> str:
    if entry.meaning is None:
        return ""
    kept = {
        str(path.owner) for each in entry.equations for path in each.paths() if path.side is Side.VARIABLE
    }
    return notation.means(entry.meaning, statement((), entry.meaning, kept), True)


def _is_idle(equation: Equation, trees: list[Tree]) -> bool:
    nodes = (p.owner for p in equation.paths() if p.owner is not None and p.side is not Side.VARIABLE)
    return not all(any(node in tree.names or node in tree.nodes for tree in trees) for node in nodes)


def _plainest(entry: Entry, trees: list[Tree]) -> Entry:
    """The entry without the nodes and categories that its words would find anyway."""
    if any(tree.nodes[address].alternatives for tree in trees for address in tree.anchors):
        return entry
    for anchors in ([Anchor() for _ in entry.anchors], [Anchor(category=a.category) for a in entry.anchors]):
        plain = replace(entry, anchors=tuple(anchors))
        if all(plain.places(tree) == entry.places(tree) for tree in trees):
            return plain
    return entry


def _marks(anchor: Anchor) -> str:
    node = f"#{name(anchor.node)}" if anchor.node is not None else ""
    return node + (f" @category({name(anchor.category)})" if anchor.category is not None else "")
