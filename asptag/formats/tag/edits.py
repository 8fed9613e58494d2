"""Carries out `add`, `replace`, `remove` and `change`, which edit what was declared or included before."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager
from dataclasses import dataclass, replace
from functools import partial

from asptag.formats.tag import declarations as said
from asptag.formats.tag.draft import Draft
from asptag.formats.tag.features import Features
from asptag.formats.tag.steps import Steps
from asptag.formats.tag.tokens import Lexeme
from asptag.grammar.equations import Equation, Side
from asptag.grammar.lexicon import Analysis, Anchor, Entry
from asptag.suggestions import did_you_mean

_NO_CONSTRAINTS = said.ConstraintsText(None, [])
_KINDS = {"forms": "form of the lemma", "default": "default entry for the class"}


@dataclass
class Editor:
    draft: Draft
    features: Features
    skippable: Callable[[], AbstractContextManager[None]]
    """A context around the work on each target. It lets an overlay skip a missing target and go on."""

    def apply(self, edit: said.Edit) -> None:
        """Carry out a `remove` or a `change`. Whatever it names must be there."""
        targets, kind = edit.targets, edit.targets.keyword.text
        if kind == "lemma" and edit.steps:
            raise targets.keyword.error(
                "a lemma can be replaced or removed; to change it, write change entry or change forms"
            )
        steps = Steps(edit.steps, self.draft, self.features, kind) if edit.steps else None
        if kind == "tree":
            self._trees(targets.names, steps)
        elif kind == "class":
            self._trees([tree for name in targets.names for tree in self._made_with(name)], steps)
        elif kind == "family":
            self._families(targets.names, steps)
        elif kind == "guess":
            self._guesses(targets.names, steps)
        elif kind == "start":
            self.draft.start = self.draft.start if steps else None
            self.draft.start_equations = steps.equations(self.draft.start_equations) if steps else ()
        for words in targets.patterns:
            with self.skippable():
                self._words(targets, words, steps)
        if steps:
            steps.check()

    def make_room(self, verb: Lexeme, text: said.EntryText | said.FormsText | said.GuessText) -> None:
        """Before `replace`, remove what is replaced. Before `add`, let a lemma keep its default entries."""
        if isinstance(text, said.GuessText):
            if verb.text == "replace":
                self._guesses([text.words], None)
            return
        keyword = text.keyword if isinstance(text, said.EntryText) else replace(verb, text="forms")
        for words in text.heads if isinstance(text, said.EntryText) else [[lemma] for lemma in text.lemmas]:
            if verb.text == "replace":
                self._words(said.TargetSet(keyword, [], [], _NO_CONSTRAINTS), words, None, replacing=True)
            elif keyword.text == "entry" and not words[0].forms:
                self.draft.copy_defaults(words[0].name.text, words[0].after)

    def _trees(self, given: list[Lexeme], steps: Steps | None) -> None:
        draft = self.draft
        chosen: dict[str, None] = {}
        for target in given:
            with self.skippable():
                chosen.update(dict.fromkeys(draft.trees_named(target)))
        for name in chosen:
            if steps:
                draft.trees[name] = steps.tree(draft.trees[name])
            else:
                del draft.trees[name]
        if not steps:
            for family, members in draft.families.items():
                draft.families[family] = tuple(member for member in members if member not in chosen)
            self._forget(set(chosen), set())

    def _made_with(self, name: Lexeme) -> list[Lexeme]:
        traces = {tree: trace for tree, trace in self.draft.traces.items() if tree in self.draft.trees}
        if found := [replace(name, text=tree) for tree, trace in traces.items() if name.text in trace]:
            return found
        hint = did_you_mean(name.text, {each for trace in traces.values() for each in trace})
        raise name.error(f"no tree is made with the class '{name.text}' before this edit{hint}")

    def _families(self, given: list[Lexeme], steps: Steps | None) -> None:
        for name in given:
            members = self.draft.trees_named(replace(name, type="FAMILY_NAME"))
            if steps:
                self.draft.families[name.text] = steps.members(members)
            else:
                del self.draft.families[name.text]
                self.draft.family_sources.pop(name.text, None)
        if not steps:
            self._forget(set(), {name.text for name in given})

    def _forget(self, trees: set[str], families: set[str]) -> None:
        """Take removed trees and families out of the entries."""

        def without(entry: Entry) -> Iterator[Entry]:
            if trees.isdisjoint(entry.trees) and families.isdisjoint(entry.families):
                yield entry
            else:
                kept = _keeping(entry, lambda tree: tree not in trees, lambda family: family not in families)
                yield from [kept] * bool(kept.trees or kept.families)

        self._edit_entries(without, None)
        self.draft.defaults = [new for entry in self.draft.defaults for new in without(entry)]

    def _edit_entries(self, edit: Callable[[Entry], Iterable[Entry]], lemma: str | None) -> None:
        """Edit entries. A lemma that loses its last one gets an empty entry, to keep the defaults from it."""
        lost: dict[tuple[str, str], Entry] = {}

        def watched(entry: Entry) -> list[Entry]:
            if not (new := list(edit(entry))) and entry.lemma:
                lost[entry.lemma, entry.anchors[0].word_class] = entry
            return new

        self.draft.edit_entries(watched, lemma)
        with_defaults = {entry.anchors[0].word_class for entry in self.draft.defaults}
        for (name, word_class), entry in lost.items():
            if word_class in with_defaults and word_class not in self.draft.classes(name):
                self.draft.add_entry(Entry((Anchor(name, word_class),), source=entry.source))

    def _guesses(self, given: list[Lexeme], steps: Steps | None) -> None:
        for name in given:
            if all(guess.words != name.text for guess in self.draft.guesses):
                raise name.error(f"the grammar has no guess for '{name.text}' words")
            self.draft.guesses = [
                replace(guess, analysis=steps.analysis(guess.analysis)) if steps and chosen else guess
                for guess in self.draft.guesses
                if not (chosen := guess.words == name.text) or steps
            ]

    def _words(
        self,
        targets: said.TargetSet,
        words: list[said.WordText],
        steps: Steps | None,
        replacing: bool = False,
    ) -> None:
        kind, head = targets.keyword.text, words[0]
        if head.name.type == "MARK" and head.name.text != "*":
            raise head.name.error(f"'{head.name.text}' goes in quotes, or write * for any word")
        if words[1:] and kind not in ("entry", "lemma") and not replacing:
            raise words[1].name.error(f"found '{words[1].name.text}' where a declaration should start")
        having = self.features.of(Side.BOTTOM, targets.constraints)
        found = False
        if kind in ("word", "forms", "lemma"):
            found = self._analyses(kind, head, having, steps)
        if kind in ("entry", "default", "lemma"):
            found |= self._entries(targets, words, having, steps, replacing)
        if not found:
            raise head.name.error(self._missing(targets, words))

    def _analyses(
        self, kind: str, word: said.WordText, having: tuple[Equation, ...], steps: Steps | None
    ) -> bool:
        def chosen(analysis: Analysis) -> bool:
            if kind == "word":
                fits = word.after in ("", analysis.tag or analysis.word_class)
            else:
                fits = _is(word, analysis.lemma, analysis.word_class)
            return fits and all(equation in analysis.equations for equation in having)

        forms = self.draft.forms
        one = kind == "word" and word.name.type != "MARK"
        listed = [(word.name.text, forms.get(word.name.text, ()))] if one else forms.items()
        if not one and word.name.type != "MARK":  # A quick test first, since this goes through every form.
            listed = [(form, found) for form, found in listed for a in found if a.lemma == word.name.text]
        touched = {form: found for form, found in listed if any(map(chosen, found))}
        for form, found in touched.items():
            if steps:
                forms[form] = tuple(steps.analysis(a) if chosen(a) else a for a in found)
            elif kept := tuple(analysis for analysis in found if not chosen(analysis)):
                forms[form] = kept
            else:
                del forms[form]
        if not steps:  # A `word` has an entry that nothing else uses, and that goes with it.
            for gone in (a for found in touched.values() for a in found if chosen(a)):
                if gone.word_class.startswith("#") and not any(
                    (a.lemma, a.word_class) == (gone.lemma, gone.word_class)
                    for f in forms.values()
                    for a in f
                ):
                    self.draft.edit_entries(partial(_outside, gone.word_class), gone.lemma)
        return bool(touched)

    def _entries(
        self,
        targets: said.TargetSet,
        words: list[said.WordText],
        having: tuple[Equation, ...],
        steps: Steps | None,
        replacing: bool,
    ) -> bool:
        draft, head, found = self.draft, words[0], []
        default = targets.keyword.text == "default"
        trees = {tree for name in targets.names for tree in draft.trees_named(name)}

        def edit(entry: Entry) -> Iterator[Entry]:
            first = entry.anchors[0]
            fits = _is(head, first.word_class, "") if default else _is_anchor(head, first)
            fits = fits and all(any(_is_anchor(word, a) for a in entry.anchors[1:]) for word in words[1:])
            if replacing and targets.keyword.text == "entry":  # A verb's idioms stay when it is replaced.
                fits = fits and len(words) == len(entry.anchors)
            chosen, rest = self._split(entry, trees) if fits and trees else (entry, None)
            if chosen and steps and not steps.has_equations:
                chosen, rest = entry, None
            if not (fits and chosen and Steps.hold(having, entry)):
                yield entry
                return
            found.append(entry)
            yield from filter(None, [rest, steps and steps.entry(chosen)])

        lemma = None if head.name.type == "MARK" else head.name.text
        if default:
            draft.defaults = [new for entry in draft.defaults for new in edit(entry)]
            return bool(found)
        if lemma and any(a.lemma == lemma for a in draft.forms.get(lemma, ())) and not words[1:]:
            for analysis in draft.forms[lemma]:
                if analysis.lemma == lemma and head.after in ("", analysis.word_class):
                    draft.copy_defaults(lemma, analysis.word_class)
        run = draft.edit_entries if replacing or targets.keyword.text == "lemma" else self._edit_entries
        run(edit, lemma)
        if lemma and not head.after:  # An entry that starts with a literal form has no lemma.
            run(edit, "")
        return bool(found)

    def _split(self, entry: Entry, trees: set[str]) -> tuple[Entry | None, Entry | None]:
        """The part of an entry that has these trees, and the part that has the others."""
        members = {family: self.draft.families.get(family, ()) for family in entry.families}
        if trees.isdisjoint(entry.trees) and all(map(trees.isdisjoint, members.values())):
            return None, entry
        cut = [f for f, some in members.items() if not (trees.isdisjoint(some) or trees.issuperset(some))]
        entry = replace(
            entry,
            trees=(*entry.trees, *(tree for family in cut for tree in members[family])),
            families=tuple(family for family in entry.families if family not in cut),
        )
        rest = _keeping(entry, lambda t: t not in trees, lambda f: trees.isdisjoint(members[f]))
        chosen = _keeping(entry, lambda t: t in trees, lambda f: f not in rest.families)
        return chosen, rest if rest.trees or rest.families else None

    def _missing(self, targets: said.TargetSet, words: list[said.WordText]) -> str:
        kind, head = targets.keyword.text, words[0]
        written = " ".join(
            f"{word.name.text}/{word.after}" if word.after else word.name.text for word in words
        )
        narrowed = " with these trees" if targets.names else ""
        if targets.constraints != _NO_CONSTRAINTS:
            narrowed += " and features" if narrowed else " with these features"
        if kind == "default":
            known: Iterable[str] = {entry.anchors[0].word_class for entry in self.draft.defaults}
        elif kind == "word":
            known = self.draft.forms
        else:
            known = {analysis.lemma for found in self.draft.forms.values() for analysis in found}
        near = (each for each in known if abs(len(each) - len(head.name.text)) <= 1)
        exists = head.name.text in known or head.name.type == "MARK"
        hint = "" if exists else did_you_mean(head.name.text, near, 0.75)
        return f"there is no {_KINDS.get(kind, kind)} '{written}'{narrowed} before this edit{hint}"


def _is(word: said.WordText, name: str, word_class: str) -> bool:
    return (word.name.type == "MARK" or word.name.text == name) and word.after in ("", word_class)


def _is_anchor(word: said.WordText, anchor: Anchor) -> bool:
    if word.forms:
        return any(form.text in anchor.forms for form in word.forms)
    return _is(word, anchor.lemma, anchor.word_class) or word.name.text in anchor.forms


def _outside(word_class: str, entry: Entry) -> list[Entry]:
    return [entry] * (entry.anchors[0].word_class != word_class)


def _keeping(entry: Entry, tree: Callable[[str], bool], family: Callable[[str], bool]) -> Entry:
    return replace(
        entry, trees=tuple(filter(tree, entry.trees)), families=tuple(filter(family, entry.families))
    )
