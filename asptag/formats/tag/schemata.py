"""Puts a grammar's trees and families into the draft, whether they are written out or made of classes."""

from __future__ import annotations

import pickle
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, suppress
from dataclasses import replace
from functools import cache

from asptag.errors import Source
from asptag.formats.structures import fresh
from asptag.formats.tag import declarations as said
from asptag.formats.tag import names, products
from asptag.formats.tag.combinations import Combination, combinations
from asptag.formats.tag.draft import Draft
from asptag.formats.tag.features import Features
from asptag.formats.tag.parts import ClassParts
from asptag.formats.tag.record import ClassRecord
from asptag.formats.tag.tokens import Lexeme
from asptag.formats.tag.trees import TreeBuilder
from asptag.grammar.trees import Kind, Node, Tree
from asptag.metagrammar.classes import Alternative
from asptag.metagrammar.solver import ExplosionError, ModelFinder

Text = said.TreeText | said.Family | said.ClassText


class Schemata:
    """Making one declares all the trees and families, so that any declaration may name them."""

    def __init__(
        self,
        draft: Draft,
        features: Features,
        skippable: Callable[[], AbstractContextManager[None]],
        declarations: Sequence[said.Declaration],
    ) -> None:
        self._draft, self._features, self._skippable = draft, features, skippable
        self._addressed = cache(lambda: set(_nodes_in([d for d in declarations if not isinstance(d, Text)])))
        self._builders: dict[str, TreeBuilder] = {}
        self._solver = ModelFinder()
        self._tried: list[Combination] = []
        self._failures: list[tuple[str, Alternative]] = []
        self._allowed: dict[str, frozenset[str]] = {}
        self._members: dict[str, list[Lexeme]] = {}
        texts, latest = self._definitions(declarations)
        self._parts = ClassParts({key: _as_class(text) for key, text in latest.items()}, features)
        self._known: dict[str, object] = {
            **draft.trees,
            **{name: None for kind, name in texts if kind == "tree"},
        }
        self._made: dict[str, Tree] = {}
        self._make([text for text in texts.values() if isinstance(text, said.ClassText)])
        self._members |= {
            text.name.text: text.members for text in texts.values() if isinstance(text, said.Family)
        }
        for (kind, _), text in texts.items():
            if kind == "family":
                with skippable():
                    self._family(text.name, ())
        self._listed = {name: draft.families.get(name, ()) for kind, name in texts if kind == "family"}
        for text in texts.values():
            if isinstance(text, said.TreeText):
                with skippable():
                    self._tree(text)
        self._store(self._made)

    def _definitions(
        self, declarations: Sequence[said.Declaration]
    ) -> tuple[dict[tuple[str, str], Text], ...]:
        """Return the texts to declare, and the last text of each name.

        A class that is replaced has its new text everywhere, and so has a family that is replaced by classes.
        """
        draft, texts = self._draft, dict[tuple[str, str], Text]()
        included = {("tree", name): tree.source for name, tree in draft.trees.items()}
        included |= {("family", name): draft.family_sources.get(name) for name in draft.families}
        for text in (each for each in declarations if isinstance(each, Text)):
            with self._skippable():
                if (key := (text.keyword.text, text.name.text)) in texts or key in included:
                    raise names.twice(
                        text.name, key[0], texts[key].name.source if key in texts else included[key]
                    )
                texts[key] = text
        latest = dict(texts)
        for new in (each.definition for each in declarations if isinstance(each, said.Redefinition)):
            if isinstance(new, Text):
                latest[key := (new.keyword.text, new.name.text)] = new
                if isinstance(new, said.ClassText) and key[0] != "tree":
                    if key not in texts and key not in included:
                        raise names.undefined(new.name, key[0], (n for kind, n in texts if kind == key[0]))
                    texts[key] = new
        return texts, latest

    def replace(self, text: Text) -> None:
        """Carry out a `replace` at its place among the edits."""
        draft, name = self._draft, text.name
        self._known = dict(draft.trees)
        if text.keyword.text == "tree":
            draft.trees_named(name)
            draft.traces.pop(name.text, None)
        if isinstance(text, said.TreeText):
            self._tree(text)
        elif isinstance(text, said.Family):
            draft.trees_named(replace(name, type="FAMILY_NAME"))
            self._members[name.text] = text.members
            self._family(name, ())
        elif text.keyword.text == "tree":
            self._make([text])
            self._store({name.text: self._made[name.text]})
        elif text.keyword.text == "family":
            draft.families[name.text] = tuple(each for each in self._listed[name.text] if each in draft.trees)

    def _tree(self, text: said.TreeText) -> None:
        builder = self._builders[text.name.text] = TreeBuilder(text, self._features, self._trees_named)
        self._draft.trees[text.name.text] = builder.build()

    def _trees_named(self, name: Lexeme) -> tuple[str, ...]:
        return names.trees_named(name, self._known, self._draft.families)

    def _family(self, name: Lexeme, above: tuple[str, ...]) -> None:
        """List a family's trees, after those of the families in it."""
        draft = self._draft
        if name.text in above:
            raise name.error(f"family '{name.text}' contains itself: {' -> '.join([*above, name.text])}")
        if not above:
            draft.family_sources[name.text] = name.source
        if name.text not in self._members:
            return
        found: dict[str, None] = {}
        for member in self._members[name.text]:
            if member.type == "MEMBER":
                is_family = (
                    member.text in (*self._members, *draft.families) and member.text not in self._known
                )
                if not is_family and member.text not in self._known:
                    raise names.undefined(member, "class", (name for _, name in self._parts.definitions))
                member = replace(member, type="FAMILY_NAME" if is_family else "NAME")
            if member.type == "FAMILY_NAME":
                self._family(member, (*above, name.text))
            found |= dict.fromkeys(self._trees_named(member))
        if any(member.type != "MADE" for member in self._members.pop(name.text)):
            distinct = products.Distinct(self._addressed)
            equal = [each for each in found if each in self._made and not distinct.is_new(self._made[each])]
            found = {each: None for each in found if each not in equal}
        draft.families[name.text] = tuple(found)

    def _make(self, texts: list[said.ClassText]) -> None:
        ways: list[tuple[said.ClassText, list[Combination | Lexeme]]] = []
        for text in texts:
            with self._skippable():
                ways.append((text, list(self._ways(text))))
        # The solver is faster on many descriptions at once. If it refuses them, `_product` finds the culprit.
        with suppress(ExplosionError):
            found = (each for _, some in ways for each in some if isinstance(each, Combination))
            self._solver.models([each.description for each in found if not each.failure])
        for text, some in ways:
            with self._skippable():
                if text.keyword.text != "class":
                    self._product(text, some)

    def _ways(self, text: said.ClassText) -> Iterator[Combination | Lexeme]:
        """Yield the combinations, and the names of the trees and families that a family takes as they are."""
        alternatives = text.choice.alternatives if text.choice else []
        plain = text.keyword.text == "family" and not (text.annotations or text.where or text.means)
        members = [self._member(each) if plain else None for each in alternatives]
        if any(members):
            rest = [
                said.AlternativeText([]) if member else each
                for each, member in zip(alternatives, members, strict=True)
            ]
            text = text._replace(choice=said.Either(rest))
        part = self._parts.alone(text)
        if text.keyword.text != "class":
            for option, member in zip(part.choice, members, strict=True):
                yield from [member] if member else combinations(part, [option])

    def _member(self, alternative: said.AlternativeText) -> Lexeme | None:
        match alternative:
            case ([said.ClassUse(name, [], False)], None, _) if name.type == "FAMILY_NAME":
                return name
            case ([said.ClassUse(name, [], False)], None, _) if (
                "class",
                name.text,
            ) not in self._parts.definitions:
                return replace(name, type="MEMBER")
        return None

    def _product(self, text: said.ClassText, ways: list[Combination | Lexeme]) -> None:
        kind, name = text.keyword.text, text.name
        tried = [each for each in ways if isinstance(each, Combination)]
        try:
            alive = [each for each in tried if not each.failure]
            solved = dict(zip(alive, self._solver.models([each.description for each in alive]), strict=True))
        except ExplosionError as error:
            raise name.error(f"{kind} '{name.text}' {error.message}") from None
        distinct, members = products.Distinct(self._addressed), list[Lexeme]()
        for way in ways:
            if isinstance(way, Lexeme):
                members.append(way)
            elif way in solved:
                found = [pair for pair in way.trees(solved[way]) if distinct.is_new(pair[1])]
                for (_, tree), order in zip(found, products.orders(way, [m for m, _ in found]), strict=True):
                    own = tree.name + order if kind == "tree" else self._free_name(tree.name + order, name)
                    members.append(replace(name, type="MADE", text=own))
                    own = name.text if kind == "tree" else own
                    self._made[own] = tree if own == tree.name else replace(tree, name=own)
                    self._known[own], self._draft.traces[own] = None, way.trace
        if not members:
            why = products.examples(tried)
            message = f"{kind} '{name.text}' gives no tree{products.explained(why)}"
            if kind == "tree":
                raise name.error(message)
            self._draft.notices.append(f"{name.source}: {message}")
            self._failures += [(name.text, each) for each in why]
            tried = []
        if kind == "tree" and members[1:]:
            some = ", ".join(each.text for each in members[:4]) + ", ..." * bool(members[4:])
            raise name.error(
                f"tree '{name.text}' gives {len(members)} trees ({some}); write 'family' for several"
            )
        if kind == "family":
            self._members[name.text] = members
        self._tried += tried

    def _free_name(self, wanted: str, family: Lexeme) -> str:
        if (name := fresh(wanted, self._known)) != wanted:
            advice = "label an alternative, or name a node, to give it a name that lasts"
            self._draft.oddities.append(
                (family.source, f"a second tree '{wanted}' is called '{name}'; {advice}")
            )
        return name

    def _store(self, made: Mapping[str, Tree]) -> None:
        """Add trees to the draft, now that the trees and families in their @SA and @OA can be looked up."""
        for key, listed in self._parts.selections.items():
            if key not in self._allowed:
                self._allowed[key] = frozenset(tree for each in listed for tree in self._trees_named(each))

        def resolved(node: Node) -> Node:
            admits = node.admits and frozenset.intersection(*(self._allowed[key] for key in node.admits))
            return replace(node, admits=admits, children=tuple(map(resolved, node.children)))

        for name, tree in made.items():
            selective = any(node.admits for node in tree.nodes.values())
            self._draft.trees[name] = replace(tree, root=resolved(tree.root)) if selective else tree

    def record(self) -> list[ClassRecord]:
        """Return what `check`, `show` and `why` need to know of the classes, if there are any."""
        draft, definitions = self._draft, self._parts.definitions
        traces = {name: trace for name, trace in draft.traces.items() if name in draft.trees}
        used = {name for trace in draft.traces.values() for name in trace} | {
            name for name, _ in self._failures
        }
        texts = sorted(definitions.values(), key=lambda text: text.keyword.text, reverse=True)
        sources = {
            t.name.text: t.name.source for t in texts if t.keyword.text == "class" or t.name.text in used
        }
        if not sources:
            return []
        failures = [*self._failures, *products.barren(self._tried)]
        return [
            ClassRecord(sources, traces, pickle.dumps(failures), pickle.dumps((definitions, self._features)))
        ]

    def lost_marks(self) -> Iterator[tuple[Source, str]]:
        """Yield a warning for each fixed word without quotes that is also a category."""
        nodes = (node for tree in self._draft.trees.values() for node in tree.nodes.values())
        categories = {node.category for node in nodes if node.kind not in (Kind.WORD, Kind.EMPTY)}
        builders = (builder for name, builder in self._builders.items() if name in self._draft.trees)
        words = {
            word.source: word for builder in builders for word in builder.bare_words
        } | self._parts.bare_words
        for source, word in words.items():
            if word.text in categories:
                yield (
                    source,
                    f"the leaf {word.text} has no mark (! * +), so it is the fixed word '{word.text}'",
                )


def _as_class(text: Text) -> said.ClassText:
    if isinstance(text, said.TreeText):
        return said.ClassText(text.keyword, text.name, [], text.annotations, [text.root], None, *text[4:])
    if isinstance(text, said.Family):
        members = (
            each if each.type == "FAMILY_NAME" else replace(each, type="TREE_NAME") for each in text.members
        )
        choice = said.Either([said.AlternativeText([said.ClassUse(each, [])]) for each in members])
        return said.ClassText(text.keyword, text.name, [], [], [], choice, [], None)
    return text


def _nodes_in(text: object) -> Iterator[str]:
    if isinstance(text, Lexeme) and text.type == "NODE":
        yield text.text
    elif isinstance(text, (list, tuple)) and not isinstance(text, said.FormsText | Text):
        for each in text:
            yield from _nodes_in(each)
