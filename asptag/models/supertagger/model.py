"""A trained model: a grammar of supertags, its probabilities, and its supertagger."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from asptag.models.supertagger.automata import Automata
from asptag.models.supertagger.format1.tagger import Tagger
from asptag.models.supertagger.network import Network
from asptag.text.conventions import Habits
from asptag.treebanks.supertags import Supertag


@dataclass(frozen=True, eq=False)
class Model:
    supertags: Sequence[Supertag]
    """The commonest first. Everything else knows them by their place here."""
    frequencies: Sequence[int]
    lexicon: Mapping[str, Sequence[int]]
    """The supertags that each training word had."""
    automata: Automata
    tagger: Network | Tagger
    head_rules: str | None
    """Kept so that a gold treebank is given its heads as the training one was. None for CoNLL-U."""
    habits: Habits

    def names(self) -> list[str]:
        """Each supertag's relation, and its rank among those that have it: nsubj_1, nsubj_2."""
        ranks: Counter[str] = Counter()
        names = []
        for supertag in self.supertags:
            stem = re.sub(r"\W+", "_", supertag.relation).strip("_") or "dep"
            ranks[stem] += 1
            names.append(f"{stem}_{ranks[stem]}")
        return names
