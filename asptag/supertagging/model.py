"""A trained model, and how one is made from a treebank's sentences."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from asptag.errors import AsptagError
from asptag.supertagging import tagger
from asptag.supertagging.automata import Attachments, Estimation, count_attachments
from asptag.supertagging.supertags import Sentence, Supertag


@dataclass(frozen=True, eq=False)
class Model:
    supertags: Sequence[Supertag]
    """The commonest first. Everything else knows them by their place here."""
    frequencies: Sequence[int]
    lexicon: Mapping[str, Sequence[int]]
    """The supertags that each training word had."""
    attachments: Attachments
    estimation: Estimation
    tagger: tagger.Tagger
    head_rules: str | None
    """Kept so that a gold treebank is given its heads as the training one was. None for CoNLL-U."""

    def names(self) -> list[str]:
        """Each supertag's relation, and its rank among those that have it: nsubj_1, nsubj_2."""
        ranks: Counter[str] = Counter()
        names = []
        for supertag in self.supertags:
            stem = re.sub(r"\W+", "_", supertag.relation).strip("_") or "dep"
            ranks[stem] += 1
            names.append(f"{stem}_{ranks[stem]}")
        return names


def train(sentences: Sequence[Sentence], estimation: Estimation, head_rules: str) -> Model:
    accepted = [sentence for sentence in sentences if sentence.uses]
    if not accepted:
        first = sentences[0]
        raise AsptagError(f"every sentence was rejected; this one because {first.fault}", first.source)
    for sentence in sentences:
        if (sentence.phrase is None) != (sentences[0].phrase is None):
            raise AsptagError(
                "one model cannot be trained on both CoNLL-U and bracketed trees", sentence.source
            )
    ranked = Counter(use.supertag for sentence in accepted for use in sentence.uses).most_common()
    numbers = {supertag: number for number, (supertag, _) in enumerate(ranked)}
    tags = sorted({supertag.part_of_speech for supertag in numbers})
    tag_of = [tags.index(supertag.part_of_speech) for supertag in numbers]
    examples = []
    lexicon: defaultdict[str, set[int]] = defaultdict(set)
    for sentence in accepted:
        own, heads = [numbers[use.supertag] for use in sentence.uses], [use.head for use in sentence.uses]
        examples.append(tagger.Example(sentence.words, [tag_of[number] for number in own], own, heads))
        for word, number in zip(sentence.words, own, strict=True):
            lexicon[word].add(number)
    return Model(
        list(numbers),
        [frequency for _, frequency in ranked],
        {word: sorted(own) for word, own in lexicon.items()},
        count_attachments((sentence.uses for sentence in accepted), numbers),
        estimation,
        tagger.train(examples, tags),
        head_rules if accepted[0].phrase else None,
    )
