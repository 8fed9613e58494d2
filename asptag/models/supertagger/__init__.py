"""Probabilistic grammars extracted from treebanks (Nasr and Rambow)."""

from __future__ import annotations

import os

from asptag.grammar.grammar import Grammar


def load(path: str | os.PathLike[str]) -> Grammar:
    """A trained model, as a grammar whose trees are the supertags."""
    from asptag.models.supertagger.lattices import grammar_of
    from asptag.models.supertagger.storage import read

    return grammar_of(read(path), path)
