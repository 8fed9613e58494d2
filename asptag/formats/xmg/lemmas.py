"""Restating a lexicon as XMG's: a lemma at the anchor, literal coanchors, equations on nodes that exist."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from asptag.formats.structures import Losses, Value, fresh, structures
from asptag.formats.xmg.lowering import lexical_equations
from asptag.formats.xmg.markup import node_names
from asptag.formats.xmg.meaning_markup import Frames
from asptag.formats.xmg.trees import SIDES
from asptag.formats.xmg.values import indented, structure, text
from asptag.grammar.anchored import has_required_nodes, resolve
from asptag.grammar.equations import Equation, Path, Side
from asptag.grammar.grammar import Grammar
from asptag.grammar.lemmas import with_lemma
from asptag.grammar.lexicon import Analysis, Anchor, Entry
from asptag.grammar.trees import Tree

Equations = tuple[Equation, ...]


class _Word(NamedTuple):
    """What selects a lemma element: a lemma of the grammar, or a literal form (with no word class)."""

    lemma: str
    word_class: str | None
    extra: Equations = ()
    """An analysis's equations, if a morph cannot hold them: they reach beyond the anchor's bottom."""


class _Placement(NamedTuple):
    """The trees of a family in which an entry's words fill the same nodes."""

    family: str | None
    lead: int
    category: str
    nodes: tuple[str, ...]
    trees: tuple[str, ...] = ()


class Lexicon:
    """The lemma and morph files of a grammar, and the families that they need."""

    def __init__(
        self, grammar: Grammar, trees: Mapping[str, Tree], renamed: Mapping[str, str], losses: Losses
    ) -> None:
        self.families = {
            f: tuple(n for n in dict.fromkeys(ns) if n in trees) for f, ns in grammar.families.items()
        }
        self._grammar, self._trees, self._renamed, self._losses = grammar, trees, renamed, losses
        self.frames = Frames(losses)
        entries = (*grammar.entries, *grammar.defaults)
        meant = (equation for entry in entries if entry.meaning for equation in entry.meaning.equations)
        lexical = (path for equation in (*lexical_equations(grammar), *meant) for path in equation.paths())
        addressed = sorted({path.owner for path in lexical if isinstance(path.owner, tuple)})
        self.names = {name: node_names(tree, addressed) for name, tree in trees.items()}
        self._subsets: dict[tuple[str, ...], str] = {}
        self._placed: dict[Entry, list[_Placement]] = {}
        self._bodies: dict[object, list[tuple[str, tuple[str, ...]]]] = {}
        self._lemma_names: dict[_Word, dict[str, str]] = {}
        self._lemmas: dict[tuple[str, str], dict[tuple[str, ...], None]] = {}
        self._readings: dict[tuple[str, str], dict[Equations, list[str]]] = {}
        for form, analyses in grammar.forms.items():
            for analysis in analyses:
                readings = self._readings.setdefault((analysis.lemma, analysis.word_class), {})
                readings.setdefault(analysis.equations, []).append(form)
        for entry in self._entries():
            if detached := self.frames.detach(entry):
                self._add(*detached)

    def _entries(self) -> Iterator[Entry]:
        """The entries, with the defaults spelled out for each lemma that takes them."""
        yield from self._grammar.entries
        listed = {
            (e.lemma, a.word_class) for e in self._grammar.entries for a in e.anchors if a.lemma == e.lemma
        }
        for lemma, word_class in self._readings:
            for default in self._grammar.defaults if (lemma, word_class) not in listed else ():
                if default.anchors[0].word_class == word_class:
                    own = replace(default, anchors=(replace(default.anchors[0], lemma=lemma),))
                    yield with_lemma(own, lemma)

    def _add(self, entry: Entry, sem: list[str]) -> None:
        if entry.weight:
            self._losses.add("XMG has no weights, so those of these entries are lost", entry.lemma)
        # Entries that differ only in their words have the same XML, which is worked out once.
        shape = Entry(
            tuple(Anchor(node=a.node, category=a.category) for a in entry.anchors),
            entry.trees,
            entry.families,
            entry.equations,
        )
        if shape not in self._placed:
            self._placed[shape] = self._placements(shape)
        for placement in self._placed[shape]:
            choices = [self._choices(a, i == placement.lead) for i, a in enumerate(entry.anchors)]
            for chosen in product(*choices):
                key = (shape, placement, tuple(equations for equations, _ in chosen))
                if (bodies := self._bodies.get(key)) is None:
                    bodies = self._bodies[key] = list(self._selections(*key))
                coanchors = [
                    _coanchor(node, forms)
                    for i, (node, (_, forms)) in enumerate(zip(placement.nodes, chosen, strict=True))
                    if i != placement.lead
                ]
                if any(forms[1:] for i, (_, forms) in enumerate(chosen) if i != placement.lead):
                    self._losses.add("TuLiPA takes only the first form of a coanchor, in", entry.lemma)
                anchor, (extra, forms) = entry.anchors[placement.lead], chosen[placement.lead]
                words = [_Word(form, None) for form in forms] or [
                    _Word(anchor.lemma, anchor.word_class, extra)
                ]
                for word, (family, body) in product(words, bodies):
                    lines = (
                        f'<anchor tree_id="family[@name={text(family)}]">',
                        *body,
                        *indented([*coanchors, *sem]),
                        "</anchor>",
                    )
                    self._lemma(word, placement.category)[lines] = None

    def _choices(self, anchor: Anchor, is_lead: bool) -> list[tuple[Equations, tuple[str, ...]]]:
        """The ways to fill an anchor: the equations and the forms that the lemma file must state."""
        if anchor.forms:
            return [((), anchor.forms)]
        readings = self._readings.get((anchor.lemma, anchor.word_class), {})
        if is_lead:
            return [(extra, ()) for extra in dict.fromkeys(map(_extra, readings or [()]))]
        return [(equations, tuple(dict.fromkeys(forms))) for equations, forms in readings.items()]

    def _lemma(self, word: _Word, category: str) -> dict[tuple[str, ...], None]:
        names = self._lemma_names.setdefault(word, {})
        if category not in names:
            name, number = word.lemma or "_", 1
            while (name, category) in self._lemmas:
                number += 1
                name = f"{word.lemma}_{number}"
            names[category] = name
        return self._lemmas.setdefault((names[category], category), {})

    def _placements(self, entry: Entry) -> list[_Placement]:
        groups: dict[_Placement, dict[str, None]] = {}
        for family, tree in self._grammar.trees_of(entry):
            places = entry.places(tree)
            if tree.name not in self._trees or not places or not has_required_nodes(entry.equations, tree):
                continue
            lead = next(i for i, place in enumerate(places) if place == tree.lead)
            categories, wanted = tree.nodes[places[lead]].categories, entry.anchors[lead].category
            if wanted not in categories and categories[1:]:
                self._losses.add(
                    "an XMG lemma has one category, so each of an anchor's counts apart in", tree.name
                )
            nodes = tuple("" if i == lead else self.names[tree.name][place] for i, place in enumerate(places))
            for category in [wanted] if wanted and wanted in categories else categories:
                groups.setdefault(_Placement(family, lead, category, nodes), {})[tree.name] = None
        return [placement._replace(trees=tuple(trees)) for placement, trees in groups.items()]

    def _selections(
        self, entry: Entry, placement: _Placement, words: tuple[Equations, ...]
    ) -> Iterator[tuple[str, tuple[str, ...]]]:
        """Yield each family for the entry, with the XML of its filter and equations.

        XMG drops a tree that lacks an equation's node, so the trees are grouped by the equations that apply.
        """
        groups: dict[Equations, list[str]] = {}
        for name in placement.trees:
            tree = self._trees[name]
            if not all(has_required_nodes(own, tree) for own in words):
                continue
            places = entry.places(tree) or ()
            equations = list(resolve(entry.equations, tree, places[0], "entry:"))
            for number, (place, own) in enumerate(zip(places, words, strict=True)):
                equations += resolve(own, tree, place, f"word{number}:")
            groups.setdefault(tuple(_by_name(e, self.names[name]) for e in equations), []).append(name)
        for named, trees in groups.items():
            if (values := structures(named)) is None:
                continue
            interface = structure(values.pop((None, Side.INTERFACE), Value()), self._renamed)
            lines = ["<filter>", *indented(interface), "</filter>"]
            for (node, side), value in values.items():
                tag = next(tag for tag in SIDES if SIDES[tag] is side)
                lines.append(f'<equation type="{tag}" node_id="{text(str(node))}">')
                lines += (*indented(structure(value, self._renamed)), "</equation>")
            for family in self._families(placement, tuple(trees)):
                yield family, tuple(indented(lines))

    def _families(self, placement: _Placement, trees: tuple[str, ...]) -> list[str]:
        """Return families that give the entry exactly these trees, and create them if necessary."""
        if placement.family is None:
            return [self.family_of((name,), name) for name in trees]
        coanchors = set(filter(None, placement.nodes))
        others = (name for name in self.families[placement.family] if name not in trees)
        if all(
            len(self._trees[n].anchors) > len(placement.nodes)
            or coanchors - {*self.names[n].values()}
            or not self._trees[n].anchors
            for n in others
        ):
            return [placement.family]
        return [self.family_of(trees, placement.family)]

    def family_of(self, trees: tuple[str, ...], name: str) -> str:
        if trees not in self._subsets:
            self._subsets[trees] = name if self.families.get(name) == trees else fresh(name, self.families)
            self.families[self._subsets[trees]] = trees
        return self._subsets[trees]

    def lemma_lines(self) -> Iterator[str]:
        for (name, category), anchors in self._lemmas.items():
            yield f'<lemma name="{text(name)}" cat="{text(category)}">'
            for lines in anchors:
                yield from indented(lines)
            yield "</lemma>"

    def morph_lines(self) -> Iterator[str]:
        literal = {word.lemma: None for word in self._lemma_names if word.word_class is None}
        written: dict[Equations, tuple[str, ...]] = {}
        for form in {**dict.fromkeys(self._grammar.forms), **literal}:
            readings = [(_Word(form, None), Analysis(form))] if form in literal else []
            for analysis in self._grammar.forms.get(form, ()):
                readings.append(
                    (_Word(analysis.lemma, analysis.word_class, _extra(analysis.equations)), analysis)
                )
            yield f'<morph lex="{text(form)}">'
            for word, analysis in readings:
                equations = () if word.extra else analysis.equations
                if (lines := written.get(equations)) is None:
                    lines = written[equations] = self._morph_features(equations)
                for category, name in self._lemma_names.get(word, {}).items() if lines else ():
                    if analysis.tag not in ("", category):
                        self._losses.add(
                            "in XMG `word/TAG` takes the anchor's category, not the tags", analysis.tag
                        )
                    yield from (
                        f'  <lemmaref name="{text(name)}" cat="{text(category)}">',
                        *lines,
                        "  </lemmaref>",
                    )
            yield "</morph>"

    def _morph_features(self, equations: Equations) -> tuple[str, ...]:
        if (values := structures(equations)) is None:
            return ()
        return tuple(indented(indented(structure(values.get((None, Side.BOTTOM), Value()), self._renamed))))


def _coanchor(node: str, forms: tuple[str, ...]) -> str:
    words = "".join(f"<lex>{text(form)}</lex>" for form in forms)
    return f'<coanchor node_id="{text(node)}">{words}</coanchor>'


def _extra(equations: Equations) -> Equations:
    paths = (path for equation in equations for path in equation.paths())
    fits = all(path.side is Side.VARIABLE or path[:2] == (None, Side.BOTTOM) for path in paths)
    return () if fits else equations


def _by_name(equation: Equation, names: Mapping[tuple[int, ...], str]) -> Equation:
    def named(path: Path) -> Path:
        return path._replace(owner=names[path.owner]) if isinstance(path.owner, tuple) else path

    return Equation(
        named(equation.left), named(equation.right) if isinstance(equation.right, Path) else equation.right
    )
