"""From the lexical declarations to forms, entries, defaults and guesses."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, field, replace
from itertools import count

from asptag.formats.tag import declarations as said
from asptag.formats.tag import names
from asptag.formats.tag.draft import Draft
from asptag.formats.tag.features import Features, nodes_named
from asptag.formats.tag.meanings import meaning
from asptag.formats.tag.paradigms import Paradigms
from asptag.formats.tag.tokens import Lexeme
from asptag.formats.tag.trees import only
from asptag.grammar.equations import Equation, Side
from asptag.grammar.lexicon import Analysis, Anchor, Entry, Guess, Unknown


@dataclass
class LexiconBuilder:
    """Adds the lexical declarations to a draft whose trees are known."""

    draft: Draft
    features: Features
    paradigms: Paradigms
    _classes: dict[str, set[str]] = field(default_factory=dict)
    _private: dict[Hashable, str] = field(default_factory=dict)

    def reserve(self, text: said.Declaration) -> None:
        """Note the word classes that a declaration names, so that no `word` or `lemma` is given one."""
        text = text.definition if isinstance(text, said.Redefinition) else text
        heads = text.heads if isinstance(text, said.EntryText) else []
        for words in [text.lemmas] if isinstance(text, said.FormsText) else heads:
            for word in words:
                self._classes.setdefault(word.name.text, set()).add(word.after)

    def read(self, text: said.FormsText | said.EntryText | said.GuessText) -> None:
        if isinstance(text, said.FormsText):
            self._forms(text)
        elif isinstance(text, said.GuessText):
            self._guess(text)
        else:
            shared = self._entry(text)
            for words in text.heads:
                entry = replace(shared, anchors=tuple(map(_anchor, words))) if text.heads[1:] else shared
                if text.keyword.text == "entry":
                    for each in _with_a_sure_word(entry):
                        self.draft.add_entry(each)
                elif text.keyword.text == "default":
                    self._default(words, entry)
                else:
                    self._self_contained(text, words[0], entry)

    def _forms(self, text: said.FormsText) -> None:
        shared, listed = self.paradigms.shared(text.shared), self.paradigms.cells(text.forms)
        joined: dict[int, tuple[object, tuple[Equation, ...]]] = {}  # Equal cells share their equations.
        for lemma, word_class, _, _ in text.lemmas:
            for form, tag, own in self.paradigms.inflect(lemma, text.paradigms, listed):
                _, equations = joined.setdefault(id(own), (own, shared + own))
                if text.paradigms:
                    self.draft.add_form(
                        form.text, Analysis(lemma.text, word_class, tag, equations, form.source)
                    )
                else:
                    self._form(form, lemma.text, word_class, tag, equations)

    def _form(
        self, word: Lexeme, lemma: str, word_class: str, tag: str, equations: tuple[Equation, ...]
    ) -> None:
        form, source = word.text, word.source
        if not form or " " in form:
            self.draft.oddities.append(
                (source, f"the word '{form}' can match no token, since spaces separate tokens")
            )
        analysis = Analysis(lemma, word_class, tag, equations, source)
        self.draft.forms[form] = (*self.draft.forms.get(form, ()), analysis)

    def _guess(self, text: said.GuessText) -> None:
        if text.words.text not in list(Unknown):
            raise text.words.error(
                f"a guess is for any, capitalized, number or tagged words, not '{text.words.text}'"
            )
        word, constraints = text.form
        equations = self.features.of(Side.BOTTOM, constraints)
        analysis = Analysis("", word.name.text, word.after, equations, word.name.source)
        self.draft.guesses.append(Guess(Unknown(text.words.text), analysis))

    def _default(self, words: list[said.WordText], entry: Entry) -> None:
        word = words[0]
        if len(words) > 1 or word.forms or word.after:
            raise word.name.error("a default entry names one word class, as in: default N: noun")
        anchor = replace(entry.anchors[0], lemma="", word_class=word.name.text)
        self.draft.defaults.append(replace(entry, anchors=(anchor,)))

    def _self_contained(self, text: said.EntryText, head: said.WordText, entry: Entry) -> None:
        """Add a `word` or `lemma` declaration, as tulipac has them.

        It gets a word class of its own, so that its forms select only its own trees.
        """
        if head.forms:
            raise head.name.error(f"a {text.keyword.text} starts with its own name, without parentheses")
        forms = [(word, self.features.of(Side.BOTTOM, constraints)) for word, constraints in text.forms]
        if not forms and (text.constraints.where or text.means):
            # The features in brackets stay on the entry, since they may share variables with its blocks.
            forms = [(head, ())]
        elif not forms:
            forms, entry = [(head, entry.equations)], replace(entry, equations=())
        repeating = self._repeating(entry)
        for size, trees in repeating.items():
            for form in forms:
                anchors = (*entry.anchors, *[Anchor(forms=(form[0].name.text,))] * (size - 1))
                self._add(replace(entry, anchors=anchors, trees=tuple(trees), families=()), head, [form])
        taken = {tree for trees in repeating.values() for tree in trees}
        rest = replace(
            entry,
            trees=tuple(each for each in entry.trees if each not in taken),
            families=tuple(f for f in entry.families if taken.isdisjoint(self.draft.families[f])),
        )
        if rest.trees or rest.families or not taken:
            self._add(rest if taken else entry, head, forms)

    def _repeating(self, entry: Entry) -> dict[int, list[str]]:
        """Return the trees in which a lone word fills every anchor, as in tulipac, by their size."""
        found: dict[int, list[str]] = {}
        groups = [*((each,) for each in entry.trees), *(self.draft.families[f] for f in entry.families)]
        for group in groups if len(entry.anchors) == 1 else ():
            if all(len(self.draft.trees[name].anchors) > 1 for name in group):
                for name in group:
                    found.setdefault(len(self.draft.trees[name].anchors), []).append(name)
        return found

    def _add(
        self, entry: Entry, head: said.WordText, forms: list[tuple[said.WordText, tuple[Equation, ...]]]
    ) -> None:
        # A declaration that is repeated gets the same class, and so is seen to be a duplicate.
        key = (entry, *((word.name.text, word.after, equations) for word, equations in forms))
        if key not in self._private:
            taken = self._classes[entry.lemma]
            taken |= self.draft.classes(entry.lemma)
            self._private[key] = next(f"#{n}" for n in count(len(taken)) if f"#{n}" not in taken)
            taken.add(self._private[key])
        word_class = self._private[key]
        first = replace(entry.anchors[0], word_class=word_class)
        self.draft.add_entry(replace(entry, anchors=(first, *entry.anchors[1:])))
        for word, equations in forms:
            self._form(word.name, entry.lemma, word_class, word.after or head.after, equations)

    def _entry(self, text: said.EntryText) -> Entry:
        chosen = [self.draft.trees_named(target) for target in text.targets]
        for node, written, token in nodes_named(
            [*text.constraints.where, *(text.means.equalities if text.means else ())]
        ):
            trees = (self.draft.trees[name] for members in chosen for name in members)
            if not any(node in tree.names or node in tree.nodes for tree in trees):
                raise token.error(f"none of this entry's trees has a node {written}")
        return Entry(
            tuple(map(_anchor, text.heads[0])),
            tuple(target.text for target in text.targets if target.type != "FAMILY_NAME"),
            tuple(target.text for target in text.targets if target.type == "FAMILY_NAME"),
            self.features.of(Side.BOTTOM, text.constraints),
            names.weight(names.annotated(text.annotations, "an entry", "weight").get("weight")),
            text.keyword.source,
            meaning(text.means),
        )


def _with_a_sure_word(entry: Entry) -> list[Entry]:
    """Return the entry, or one entry for each form of its first word if all its words are choices.

    An entry is indexed under a word that the sentence must have, so it needs at least one such word.
    """
    first, *others = entry.anchors
    if any(len(anchor.forms) < 2 for anchor in entry.anchors):
        return [entry]
    return [replace(entry, anchors=(replace(first, forms=(form,)), *others)) for form in first.forms]


def _anchor(word: said.WordText) -> Anchor:
    name = only(word.marks, "NODE", "a word fills only one node")
    given = [mark for mark in word.marks if isinstance(mark, said.Annotation)]
    note = names.annotated(given, "an entry's word", "category").get("category")
    node, category = name.text if name else None, note.arguments[0].text if note else None
    if word.forms:
        return Anchor(forms=tuple(form.text for form in word.forms), node=node, category=category)
    return Anchor(word.name.text, word.after, node=node, category=category)
