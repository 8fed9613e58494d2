"""Data augmentation for the supertagger: variations on a treebank's sentences.

People type shorter and plainer sentences than treebanks have, with other words, and often with no capitals
and no final stop. A supertagger that has seen only headings of that length takes "The baby cries" for a noun
phrase. A derivation stays one when a sister tree is taken away, or a word is swapped for another of its part
of speech, so such sentences can be made from the treebank's own.
"""

from __future__ import annotations

import math
import re
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import replace
from random import Random
from typing import NamedTuple

from asptag.models.supertagger.beams import needs_of
from asptag.neural.spelling import stem
from asptag.treebanks.penn import ROOT
from asptag.treebanks.supertags import Sentence, Supertag, closed

_COMMON = 30
"""A word that occurs this often may have a syntax of its own, and is never swapped."""
_INFLECTED = re.compile(r"VB|NNP|NN")
"""Penn's tags that begin alike are forms of the same words."""


class VariedWord(NamedTuple):
    text: str
    supertag: Supertag
    head: int


Variation = dict[int, VariedWord]
"""In order, by their positions in the treebank's sentence."""


class Variations:
    def __init__(self, sentences: Sequence[Sentence], frequencies: Mapping[Supertag, int]) -> None:
        self._random = Random(0)
        self._counts = Counter(word.lower() for sentence in sentences for word in sentence.words)
        seen: defaultdict[str, dict[str, None]] = defaultdict(dict)
        tokens: Counter[str] = Counter()
        for sentence in sentences:
            for position, (word, use) in enumerate(zip(sentence.words, sentence.uses, strict=True)):
                tokens[tag := use.supertag.part_of_speech] += 1
                if word.isalpha() and self._counts[word.lower()] < _COMMON and (position or word.islower()):
                    seen[tag][word] = None
        self._words = {tag: list(own) for tag, own in seen.items() if len(own) >= max(50, tokens[tag] / 15)}
        """The rarer words of each open class."""
        self._families: defaultdict[str, list[str]] = defaultdict(list)
        for tag, own in self._words.items():
            self._families[_family(tag)] += own
        self._forms = {(stem(word), word[-1]): word for word in self._counts if stem(word) != word}
        roots = ((each, _as_root(each)) for each in frequencies)
        self._roots = {each: root for each, root in roots if root and frequencies.get(root, 0) > 2}
        """The supertags that head a clause, each with the one that it has when the clause stands alone."""

    def of(self, sentence: Sentence, tries: int) -> Iterator[Variation]:
        """Yield the sentence much as it is, and up to `tries` plain ones that are made from its clauses."""
        yield self.typed(words := _whole(sentence))
        clauses = [at for at, word in words.items() if word.supertag in self._roots]
        for _ in range(tries if clauses else 0):
            clause = self._clause(words, self._random.choice(clauses))
            if 1 < len(plain := self._pruned(clause)) < 16:
                yield self.typed({at: self._swapped(word) for at, word in plain.items()}, capital=True)

    def _clause(self, words: Variation, top: int) -> Variation:
        """The words under `top` as a sentence, with the final stop if it fits."""
        if not words[top].head:
            return words
        clause = {at: words[at] for at in _under(words, top)}
        clause[top] = VariedWord(words[top].text, root := self._roots[words[top].supertag], 0)
        while _is_link(clause, first := min(clause)) or clause[first].supertag.relation == "mark":
            clause = _without(clause, first)
        last = words[len(words)]
        if last.text == "." and needs_of(last.supertag).after in needs_of(root).places:
            clause[len(words)] = last._replace(head=top)
        return clause

    def _pruned(self, words: Variation) -> Variation:
        """Leave out most modifiers that are not function words, each with the marks that set it off."""
        for at in list(words):
            if at not in words or not words[at].supertag.sister:
                continue
            _, supertag, head = words[at]
            span = _under(words, at)
            if (len(span) > 1 or supertag.part_of_speech in self._words) and (
                self._random.random() < (0.85 if len(span) > 4 else 0.55)
            ):
                words = _without(words, at)
                for near, step in ((span[0] - 1, -1), (span[-1] + 1, 1)):
                    while (
                        _is_link(words, near) and words[near].head == head and words[near].text not in ".?!"
                    ):
                        words, near = _without(words, near), near + step
        return words

    def _swapped(self, word: VariedWord) -> VariedWord:
        """Often put another word of its class in a word's place, or another stem before its ending."""
        tag, text, draw = word.supertag.part_of_speech, word.text, self._random.random()
        if draw > 0.6 or tag not in self._words or self._counts[text.lower()] >= _COMMON:
            return word
        ending = text[len(stem(text)) :]
        if draw > 0.4 or not text.islower() or ending[-1:] not in ("s", "d", "g"):
            return word._replace(text=self._random.choice(self._words[tag]))
        other = stem(self._random.choice(self._families[_family(tag)]).lower())
        return word._replace(text=self._forms.get((other, ending[-1]), other + ending))

    def typed(self, words: Variation, capital: bool = False) -> Variation:
        """Sometimes leave out the final stop, or all capitals."""
        first, last, chance = min(words), max(words), self._random.random
        if chance() < 0.3 and words[last].text in ".?!" and _is_link(words, last):
            words = _without(words, last)
        if chance() < 0.12:
            return {at: word._replace(text=word.text.lower()) for at, word in words.items()}
        if capital and any(word.text != word.text.lower() or word.text == "." for word in words.values()):
            text = words[first].text
            return words | {first: words[first]._replace(text=text[0].upper() + text[1:])}
        return words


class PennVariations(Variations):
    """With Penn's labels more can be done, since verbs and noun phrases are known for what they are."""

    def __init__(self, sentences: Sequence[Sentence], frequencies: Mapping[Supertag, int]) -> None:
        super().__init__(sentences, frequencies)
        self._frequencies = frequencies
        for each in frequencies:
            if each.root.category == "S" and (root := _as_root(each)):
                root = replace(root, root=replace(root.root, admits=None))
                self._roots |= {each: root} if frequencies.get(root, 0) > 2 else {}
            elif each.root.category == ROOT and frequencies[each] > 2 and _is_verb(each):
                self._roots[each] = each  # Questions and commands have no subject before the verb.
        self._present = {_frame(each): each for each in self._roots.values() if each.part_of_speech == "VBZ"}
        self._phrases: defaultdict[Hashable, list[Variation]] = defaultdict(list)
        """The short noun phrases, by the kind of place that they can fill."""
        for words in map(_whole, sentences):
            for at, word in words.items():
                if (kind := _noun_kind(word)) and len(span := _under(words, at)) <= 4 and span[0] > 1:
                    self._phrases[kind].append({each: words[each] for each in span})

    def of(self, sentence: Sentence, tries: int) -> Iterator[Variation]:
        words, chance = _whole(sentence), self._random.random
        # Headings and captions are common in treebanks, and rare in what people ask a parser about.
        if not tries or any(_is_verb(word.supertag) for word in words.values()) or chance() < 0.5:
            yield self.typed(words)
        for at, (text, supertag, _) in words.items() if tries else ():
            if root := self._roots.get(supertag):
                # A rare kind of clause is shown more often, and so is a verb that can be swapped.
                wanted = 5 / math.sqrt(self._frequencies[root]) + 0.5 * (self._counts[text.lower()] < _COMMON)
                for _ in range(int(tries * wanted + chance())):
                    if 1 < len(plain := self._grafted(self._pruned(self._clause(words, at)))) < 16:
                        swapped = {at: self._swapped(word) for at, word in self._in_present(plain).items()}
                        yield self.typed(swapped, capital=True)

    def _grafted(self, words: Variation) -> Variation:
        """Put other noun phrases in some of the slots."""
        grafted = {(at, 0): (word, (word.head, 0)) for at, word in words.items()}
        for at, word in words.items():
            others = self._phrases.get(_noun_kind(word))
            if others and (at, 0) in grafted and self._random.random() < 0.45:
                gone, other = _under(words, at), self._random.choice(others)
                grafted = {key: each for key, each in grafted.items() if key[0] not in gone}
                for place, each in other.items():
                    grafted[at, place] = each, (at, each.head) if each.head in other else (word.head, 0)
        numbers = {key: number for number, key in enumerate([(0, 0), *sorted(grafted)])}
        return {
            numbers[key]: word._replace(head=numbers[head]) for key, (word, head) in sorted(grafted.items())
        }

    def _in_present(self, words: Variation) -> Variation:
        """Sometimes put a regular past tense in the present, where it looks like a plural noun."""
        top, (text, supertag, _) = next(each for each in words.items() if not each[1].head)
        singular = any(word.head == top and _noun_kind(word) == ("sbj", False) for word in words.values())
        present = self._present.get(_frame(supertag))
        if present and singular and text.endswith("ed") and self._random.random() < 0.4:
            return words | {top: VariedWord(self._forms.get((stem(text), "s"), stem(text) + "s"), present, 0)}
        return words

    def _swapped(self, word: VariedWord) -> VariedWord:
        """English makes verbs of nouns freely, so a word that was only seen as a noun may be a verb."""
        nouns = self._words.get({"VBZ": "NNS", "VBP": "NN", "VB": "NN"}.get(word.supertag.part_of_speech, ""))
        if nouns and self._counts[word.text.lower()] < _COMMON and self._random.random() < 0.2:
            return word._replace(text=self._random.choice(nouns))
        return super()._swapped(word)


def variations_of(sentences: Sequence[Sentence], frequencies: Mapping[Supertag, int]) -> Variations:
    tags = {supertag.part_of_speech for supertag in frequencies}
    is_penn = sentences[0].phrase and tags >= {"NN", "NNS", "VBZ", "VBD"}
    return (PennVariations if is_penn else Variations)(sentences, frequencies)


def is_tree(words: Variation) -> bool:
    return len(_under(words, 0)) == len(words) + 1


def _whole(sentence: Sentence) -> Variation:
    rows = zip(sentence.words, sentence.uses, strict=True)
    return {at: VariedWord(text, use.supertag, use.head) for at, (text, use) in enumerate(rows, 1)}


def _is_verb(supertag: Supertag) -> bool:
    return supertag.part_of_speech.startswith(("VB", "MD"))


def _frame(supertag: Supertag) -> Hashable:
    """A supertag's tree without its part of speech."""
    return tuple((at, node.category) for at, node in supertag.root.walk() if at != supertag.anchor)


def _noun_kind(word: VariedWord) -> tuple[str, bool] | None:
    """For the head of a noun phrase in a slot: its relation, and whether it is a subject that takes "do"."""
    text, supertag, _ = word
    tag, relation = supertag.part_of_speech, supertag.relation
    if supertag.sister or supertag.root.category != "NP" or not tag.startswith(("NN", "PRP")):
        return None
    return relation, relation == "sbj" and (tag.endswith("S") or text.lower() in ("i", "you", "we", "they"))


def _family(tag: str) -> str:
    return found[0] if (found := _INFLECTED.match(tag)) else tag


def _as_root(supertag: Supertag) -> Supertag | None:
    """The supertag that a word would have if its phrase were the sentence. None unless it has a subject."""
    phrase = supertag.root
    while not phrase.is_site and phrase.children:  # ROOT, a sister tree's root, or the node of a relation.
        phrase = phrase.children[0]
    if not any(is_left for _, _, is_left in needs_of(supertag).slots):
        return None
    return supertag if supertag.root.category == ROOT else Supertag(closed(ROOT, phrase), None, "root")


def _under(words: Variation, top: int) -> list[int]:
    found = [top]
    for head in found:
        found += [at for at, word in words.items() if word.head == head]
    return sorted(found)


def _without(words: Variation, top: int) -> Variation:
    gone = _under(words, top)
    return {at: word for at, word in words.items() if at not in gone}


def _is_link(words: Variation, at: int) -> bool:
    """Whether a word is a bare sister that only joins or ends phrases."""
    if at not in words or not words[at].supertag.sister or len(_under(words, at)) > 1:
        return False
    text, supertag, _ = words[at]
    return supertag.part_of_speech in ("CC", "CCONJ") or not any(map(str.isalnum, text))
